//! Whether a photo says where it was taken. The place itself is never kept.

use super::{directory::Directory, tag};

/// A camera that has found no satellites still writes the directory, with no position or with zeros for one.
pub fn is_given(gps: Directory) -> bool {
    let coordinates = [tag::GPS_LATITUDE, tag::GPS_LONGITUDE];
    let has_both = coordinates.iter().all(|tag| gps.reals(*tag).next().is_some_and(f64::is_finite));
    has_both && coordinates.iter().flat_map(|tag| gps.reals(*tag)).any(f64::is_normal)
}
