//! Paint Rotate turns an angle into the whole-degree steps that rotate a picture in MS Paint.
//!
//! The crate is an application: its public items are only the entry points of its binaries.

// Each binary uses a part of the crate. Dead code is looked for in the build that has them all.
#![cfg_attr(not(all(feature = "page", feature = "worker", feature = "codecs")), allow(dead_code, unused_imports))]

mod angle;
#[cfg(feature = "bench")]
#[path = "../benches/pixels.rs"]
mod bench;
#[cfg(feature = "browser")]
mod browser;
#[cfg(feature = "codecs")]
mod picture;
mod plan;
mod preview;
mod raster;
mod recipe;
mod settings;
mod size;
mod text;
mod trigonometry;
#[cfg(feature = "page")]
mod ui;
#[cfg(feature = "worker")]
mod worker;

pub use plan::accuracy::accuracy_table;
#[cfg(feature = "page")]
pub use ui::start_page;
#[cfg(all(feature = "worker", feature = "codecs"))]
pub use worker::start_picture_worker;
#[cfg(feature = "worker")]
pub use worker::start_sample_worker;

/// A file of the outside test material, or `None`, with a notice, where that is not at hand.
#[cfg(test)]
fn shared_file(name: &str) -> Option<std::path::PathBuf> {
    use std::io::Write;
    let folder = std::env::var_os("PAINT_ROTATE_SHARED");
    if folder.is_none() {
        // Written past the test harness, which hides what a passing test prints.
        writeln!(std::io::stderr(), "skipped: {name} needs PAINT_ROTATE_SHARED").ok();
    }
    Some(std::path::Path::new(&folder?).join(name))
}
