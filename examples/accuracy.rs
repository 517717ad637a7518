//! Prints the table in docs/mathematics.md.

fn main() {
    print!("{}", paint_rotate::accuracy_table());
}
