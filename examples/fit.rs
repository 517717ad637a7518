//! Measures the constants in src/plan/look/sensitivity.rs against the replayed charts, and prints a fresh fit for each
//! way of resizing, as Rust. That file says why the fit differs from the shared constants. It takes about ten minutes.

fn main() {
    print!("{}", paint_rotate::fit_report());
}
