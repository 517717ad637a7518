fn main() {
    paint_rotate::start_page();
}
