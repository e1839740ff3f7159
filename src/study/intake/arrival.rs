//! What a look at the disk found. Entering it needs neither the disk nor pixels.

use crate::scan::walk::Found;
use crate::study::store::sources::Change;
use std::path::{Path, PathBuf};

/// A file that was found, and what is known of it before reading.
pub struct Arrival {
    pub found: Found,
    /// Empty if the file cannot be read at all.
    pub sha256: String,
    /// From `Stamp::text`.
    pub stamp: String,
    pub page_count: u32,
    /// If it lies where another file lay: the digests of as many of its pages as that one had.
    pub digests: Vec<Option<String>>,
}

/// A folder or file that was asked for, by its absolute path.
pub struct Root {
    pub path: PathBuf,
    pub is_folder: bool,
}

pub struct Survey<'a> {
    pub roots: &'a [Root],
    /// Holds for everything under the roots.
    pub change: &'a Change,
    /// In natural order.
    pub arrivals: &'a [Arrival],
    /// For the files and sources that the study has from earlier.
    pub exists: &'a dyn Fn(&Path) -> bool,
}
