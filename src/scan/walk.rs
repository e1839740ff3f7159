//! Finds the files under the paths that the user gave.

use crate::error::{AtPath, Result};
use crate::files::STAGED_PREFIX;
use crate::names;
use crate::own_files::{self, FORMS, STORE};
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
pub const OWN_FILES: [&str; 2] = [STORE, "template.json"];
/// Marks the folder in which an upload lies until it is whole.
pub const UNPACKING_PREFIX: &str = ".unpacking-";

/// Whether ticksheet is still writing under this name, or was killed while it did.
pub fn is_unfinished(name: &str) -> bool {
    name.starts_with(STAGED_PREFIX) || name.starts_with(UNPACKING_PREFIX)
}

/// Goes by names alone: closing a handle on the store would drop SQLite's locks.
fn is_study_file(path: &Path, is_given: bool) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let is_named_so = own_files::has_name(&name) || (name == FORMS && !is_given);
    is_named_so && path.with_file_name(STORE).exists()
}

/// What is no scan even when it is given by name, as a shell's `*` does.
fn is_own(entry: &walkdir::DirEntry) -> bool {
    let is_given = entry.depth() == 0;
    let leads_there = || entry.path().canonicalize().is_ok_and(|target| is_study_file(&target, is_given));
    is_unfinished(&entry.file_name().to_string_lossy())
        || is_study_file(entry.path(), is_given)
        || (entry.path_is_symlink() && leads_there())
}

fn is_litter(entry: &walkdir::DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy().to_lowercase();
    // A hidden file that is an image after all must still be accounted for.
    let hidden = name.starts_with('.') && (entry.file_type().is_dir() || super::Source::open(entry.path()).is_err());
    let own = entry.file_type().is_dir() && OWN_FILES.iter().any(|file| entry.path().join(file).exists());
    hidden || own || name.starts_with("~$") || LITTER.contains(&name.as_str())
}

/// Natural order, folder by folder: scan_2 comes before scan_10, and namesakes follow the files that came first.
pub fn natural_order(a: &Path, b: &Path) -> Ordering {
    let parts = a.iter().zip(b).filter(|(a, b)| a != b).map(|(a, b)| {
        let (first, second) = (a.to_string_lossy(), b.to_string_lossy());
        let by_turn = names::is_namesake_folder(&first).cmp(&names::is_namesake_folder(&second));
        by_turn.then_with(|| natord::compare_ignore_case(&first, &second)).then(a.cmp(b))
    });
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
            .filter_entry(|entry| !is_own(entry) && (entry.depth() == 0 || !is_litter(entry)))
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

/// A shorter id is in many a file's name by chance, as in scan_12.
pub const SHORTEST_TELLING_WORD: usize = 4;

/// Whether a path has this word with no letter or digit next to it.
pub fn holds_word(path: &str, word: &str) -> bool {
    let (path, word) = (names::as_given(path).to_lowercase(), names::as_given(word).to_lowercase());
    let stands_alone = |(at, _): (usize, &str)| {
        !path[..at].ends_with(char::is_alphanumeric) && !path[at + word.len()..].starts_with(char::is_alphanumeric)
    };
    path.match_indices(&word).any(stands_alone)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_study_that_is_given_as_a_folder_of_scans_yields_only_its_scans() {
        let folder = tempfile::tempdir().unwrap();
        let own = "study.sqlite study.sqlite-wal study.sqlite-shm study-format-3.sqlite study-format-3.sqlite-journal \
                   .in-use .in-use-7 .read.lock records.csv records.jsonl no-field-ab12cd-page-1.png overlays/1.png";
        let scans = ["a.png", "box/forms/b.png", "box/records.csv", "scans/c.png"];
        for name in own.split(' ').chain(["forms/half/page-1.png"]).chain(scans) {
            crate::files::replace(&folder.path().join(name), b"\x89PNG\r\n\x1a\n").unwrap();
        }
        #[cfg(unix)]
        std::os::unix::fs::symlink("../study.sqlite", folder.path().join("box/link")).unwrap();
        let found: Vec<String> = find(&[folder.path()]).unwrap().into_iter().map(|file| file.relative).collect();
        assert_eq!(found, scans);
        let given = ["study.sqlite", "records.csv", "overlays"].map(|name| folder.path().join(name));
        assert!(find(&given).unwrap().is_empty());
    }

    #[test]
    fn a_word_is_looked_for_in_a_path_as_its_owner_named_it() {
        assert!(holds_word("in/A\u{30a}RH-01.tif", "årh-01") && holds_word("in/A：1.tif", "A:1"));
        assert!(!holds_word("in/‛2/scan.tif", "2"));
    }
}
