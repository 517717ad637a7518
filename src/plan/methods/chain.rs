//! What three resizes do to one axis.

#[derive(Clone, Copy)]
pub struct Chain {
    pub percents: [u16; 3],
    /// The axis's scale after each of them.
    pub scales: [f64; 3],
}
