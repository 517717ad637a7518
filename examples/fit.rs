//! Fits the constants in src/plan/look/sensitivity.rs again, and prints them as Rust.

fn main() {
    print!("{}", paint_rotate::fit_report());
}
