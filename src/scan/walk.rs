//! Finds the files under the paths that the user gave.

use crate::error::{AtPath, Result};
use std::cmp::Ordering;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

pub struct Found {
    /// The path as the user would write it.
    pub shown: PathBuf,
    pub absolute: PathBuf,
    /// The part under the argument, which stays the same when the folder moves.
    pub relative: String,
}

const LITTER: [&str; 8] = [
    "thumbs.db",
    "ehthumbs.db",
    "desktop.ini",
    "__macosx",
    "@eadir",
    "$recycle.bin",
    "system volume information",
    "icon\r",
];
/// A folder that holds one of these is ticksheet's own, and its pictures are not scans.
pub const OWN_FILES: [&str; 2] = ["study.sqlite", "template.json"];

fn is_litter(entry: &walkdir::DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy().to_lowercase();
    // A hidden file that is an image after all must still be accounted for.
    let hidden = name.starts_with('.') && (entry.file_type().is_dir() || super::Source::open(entry.path()).is_err());
    let own = entry.file_type().is_dir() && OWN_FILES.iter().any(|file| entry.path().join(file).exists());
    hidden || own || name.starts_with("~$") || LITTER.contains(&name.as_str())
}

/// Natural order, folder by folder: scan_2 comes before scan_10.
pub fn natural_order(a: &Path, b: &Path) -> Ordering {
    let parts = a
        .iter()
        .zip(b)
        .map(|(a, b)| natord::compare_ignore_case(&a.to_string_lossy(), &b.to_string_lossy()).then(a.cmp(b)));
    parts.into_iter().find(|order| order.is_ne()).unwrap_or_else(|| a.cmp(b))
}

/// Every file once, in natural order. What cannot be listed is included, to fail with its cause.
pub fn find(arguments: &[impl AsRef<Path>]) -> Result<Vec<Found>> {
    let (mut found, mut seen) = (Vec::new(), HashSet::new());
    for root in arguments.iter().map(AsRef::as_ref) {
        // A file that is a link keeps its own name, which may be what orders it.
        let base = if root.metadata().at(root)?.is_dir() { root } else { root.parent().unwrap_or(root) };
        let absolute_base = crate::system::resolved(base).at(root)?;
        for entry in walkdir::WalkDir::new(root)
            .follow_links(true)
            .into_iter()
            .filter_entry(|entry| entry.depth() == 0 || !is_litter(entry))
        {
            let shown = match entry {
                Ok(entry) if entry.file_type().is_file() => entry.into_path(),
                Err(error) if error.loop_ancestor().is_none() => error.path().unwrap_or(root).to_owned(),
                _ => continue,
            };
            let relative = shown.strip_prefix(base).unwrap_or(&shown);
            let absolute = absolute_base.join(relative);
            if seen.insert(absolute.clone()) {
                found.push(Found { relative: crate::system::slashed(relative), shown, absolute });
            }
        }
    }
    found.sort_by(|a, b| natural_order(&a.absolute, &b.absolute));
    Ok(found)
}

/// Whether a path has this word with no letter or digit next to it.
pub fn holds_word(path: &str, word: &str) -> bool {
    let (path, word) = (path.to_lowercase(), word.to_lowercase());
    let stands_alone = |(at, _): (usize, &str)| {
        !path[..at].ends_with(char::is_alphanumeric) && !path[at + word.len()..].starts_with(char::is_alphanumeric)
    };
    path.match_indices(&word).any(stands_alone)
}
