//! Fits the constants in src/plan/look/sensitivity.rs again, and prints them as Rust. It takes ten minutes.

fn main() {
    print!("{}", paint_rotate::fit_report());
}
