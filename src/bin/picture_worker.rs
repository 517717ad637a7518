fn main() {
    paint_rotate::start_picture_worker();
}
