fn main() {
    paint_rotate::start_sample_worker();
}
