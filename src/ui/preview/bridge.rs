//! The bridge is now at the top of the crate.

pub use crate::bridge::*;
