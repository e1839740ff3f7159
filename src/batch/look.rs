//! Looks at the disk: which files are there, and which of them have changed.

use crate::error::{AtPath, Error, Result};
use crate::message::message;
use crate::scan::walk::{self, Found};
use crate::scan::{Source, Stamp};
use crate::study::intake::{Arrival, Root};
use crate::study::store::files::StoredFile;
use crate::system;
use rayon::prelude::*;
use std::collections::HashMap;
use std::path::Path;

#[derive(Default)]
pub struct Look {
    pub roots: Vec<Root>,
    pub found: Vec<Found>,
    /// Why some of the folders could not be looked at.
    pub away: Vec<Error>,
}

impl Look {
    pub fn at(scans: &[impl AsRef<Path>]) -> Result<Self> {
        let roots = scans.iter().map(|path| root(path.as_ref())).collect::<Result<_>>()?;
        Ok(Self { roots, found: walk::find(scans)?, away: Vec::new() })
    }

    pub fn at_those_there(scans: &[impl AsRef<Path>]) -> Self {
        let (mut there, mut away) = (Vec::new(), Vec::new());
        for path in scans.iter().map(AsRef::as_ref) {
            match path.metadata() {
                Ok(_) => there.push(path),
                Err(cause) => {
                    let (kind, folder) = (cause.kind(), path.display().to_string());
                    away.push(Error::invalid(
                        path,
                        message!("folder-away", "this folder cannot be reached ({kind})", folder),
                    ))
                }
            }
        }
        match Self::at(&there) {
            Ok(look) => Self { away, ..look },
            Err(trouble) => Self { away: away.into_iter().chain([trouble]).collect(), ..Self::default() },
        }
    }
}

/// A file that is a link keeps its own name, as it does in `walk`.
fn root(path: &Path) -> Result<Root> {
    let is_folder = path.metadata().at(path)?.is_dir();
    let (folder, name) = if is_folder { (path, None) } else { (path.parent().unwrap_or(path), path.file_name()) };
    let mut absolute = system::resolved(folder).at(path)?;
    absolute.extend(name);
    Ok(Root { path: absolute, is_folder })
}

/// A link that leads nowhere was found too, and stays a failed file for as long as it is there.
pub fn exists(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

/// For each path, the file that the study last saw there.
pub fn by_path(stored: &[StoredFile]) -> HashMap<&Path, &StoredFile> {
    let mut by_age: Vec<&StoredFile> = stored.iter().collect();
    by_age.sort_by_key(|file| file.presence != crate::record::Presence::Gone);
    by_age.into_iter().filter_map(|file| Some((file.path.as_deref()?, file))).collect()
}

pub fn is_unchanged(file: &StoredFile, stamp: Stamp) -> bool {
    !file.sha256.is_empty() && file.stamp == stamp.text()
}

/// Files that have not changed are not opened.
pub fn arrive(found: Vec<Found>, stored: &[StoredFile]) -> Vec<(Arrival, Stamp)> {
    let known = by_path(stored);
    let one = |found: Found| {
        let (stamp, earlier) = (Stamp::of(&found.absolute), known.get(found.absolute.as_path()).copied());
        let arrival = match earlier.filter(|file| is_unchanged(file, stamp)) {
            Some(file) => Arrival {
                found,
                sha256: file.sha256.clone(),
                stamp: stamp.text(),
                page_count: file.page_count,
                digests: Vec::new(),
            },
            None => examine(found, stamp, earlier),
        };
        (arrival, stamp)
    };
    found.into_par_iter().map(one).collect()
}

fn examine(found: Found, stamp: Stamp, earlier: Option<&StoredFile>) -> Arrival {
    let (source, sha256) =
        (Source::open(&found.absolute), crate::files::sha256_of_file(&found.absolute).unwrap_or_default());
    // A file that cannot be opened has one page, which then fails with the cause.
    let page_count = source.as_ref().map_or(1, Source::page_count) as u32;
    let may_have_grown = earlier.filter(|file| file.sha256 != sha256 && file.page_count <= page_count);
    let digest = |index: u32| Some(source.as_ref().ok()?.page(index as usize).ok()?.digest());
    let digests = (0..may_have_grown.map_or(0, |file| file.page_count)).into_par_iter().map(digest).collect();
    Arrival { found, sha256, stamp: stamp.text(), page_count, digests }
}
