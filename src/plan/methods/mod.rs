//! The ways to make a turn out of an editor's steps, one file each.

pub mod classic;
pub mod gentle;
pub mod magnify;
pub mod single;
pub mod skews;
pub mod stretch;
pub mod two_pass;
