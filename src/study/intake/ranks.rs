//! Gives new files their place in the order of scanning. Files that have one keep it, whatever they are called later.

use crate::files::short_digest;
use crate::scan::walk::natural_order;
use crate::study::store::Study;
use crate::study::store::files::StoredFile;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

/// For each folder, its files of the latest stack, in their order.
pub fn latest_stacks(files: &[StoredFile]) -> HashMap<&Path, Vec<usize>> {
    let mut folders: HashMap<&Path, Vec<usize>> = HashMap::new();
    for (index, file) in files.iter().enumerate() {
        let Some(parent) = file.parent() else { continue };
        let known = folders.entry(parent).or_default();
        if known.last().is_some_and(|&last| files[last].stack < file.stack) {
            known.clear();
        }
        if known.last().is_none_or(|&last| files[last].stack == file.stack) {
            known.push(index);
        }
    }
    folders
}

/// All the files, ranked. `new` are in their own order. In the `restarted` folders the scanner has
/// begun its names again, so there they make a new stack.
pub fn insert(
    study: &Study,
    old: Vec<StoredFile>,
    new: Vec<StoredFile>,
    restarted: &HashSet<PathBuf>,
) -> Vec<StoredFile> {
    let folders = latest_stacks(&old);
    let next_stack = old.iter().map(|file| file.stack + 1).max().unwrap_or(0);
    // Each with the index of the old file that it comes before.
    let mut placed: Vec<(usize, StoredFile)> = Vec::new();
    for mut file in new {
        let is_restarted = file.parent().is_some_and(|parent| restarted.contains(parent));
        let company = file.parent().and_then(|parent| folders.get(parent)).filter(|_| !is_restarted);
        let Some((neighbour, at)) = company.and_then(|company| place_among(&old, company, &file)) else {
            file.stack += if is_restarted { next_stack } else { 0 };
            if let Some(parent) = file.parent().filter(|_| file.folder.is_empty()) {
                file.folder = short_digest([&study.stored_path(parent)[..]]);
            }
            placed.push((old.len() + 1, file));
            continue;
        };
        (file.stack, file.folder) = (file.stack.max(old[neighbour].stack), old[neighbour].folder.clone());
        placed.push((at, file));
    }
    placed.extend(old.into_iter().enumerate());
    placed.sort_by_key(|(at, _)| *at);
    (0..).zip(placed).map(|(rank, (_, file))| StoredFile { rank, ..file }).collect()
}

/// The neighbour, and the index that the file comes before. Where names do not tell, it comes last.
fn place_among(old: &[StoredFile], company: &[usize], file: &StoredFile) -> Option<(usize, usize)> {
    let last = *company.last()?;
    let is_taken = |path: PathBuf| company.iter().any(|&other| old[other].path.as_ref() == Some(&path));
    let Some(ours) = telling_name(file, is_taken) else { return Some((last, last + 1)) };
    // From the end, where nearly every new file goes.
    let named = company.iter().rev().filter_map(|&other| Some((other, telling_name(&old[other], is_taken)?)));
    let later = named.take_while(|(_, theirs)| natural_order(theirs, ours).is_gt());
    Some(later.last().map_or((last, last + 1), |(next, _)| (next, next)))
}

/// A name tells the order only as the scanner gave it: not once it was changed, nor numbered because it was taken.
fn telling_name(file: &StoredFile, is_taken: impl Fn(PathBuf) -> bool) -> Option<&Path> {
    file.path.as_deref().filter(|path| !file.is_renamed && !without_number(path).is_some_and(is_taken))
}

/// `scan 1.tif` for `scan 1 (2).tif`, which is how a later batch with the same names is saved.
fn without_number(path: &Path) -> Option<PathBuf> {
    let (stem, number) = path.file_stem()?.to_str()?.strip_suffix(')')?.rsplit_once('(')?;
    number.parse::<u32>().ok()?;
    Some(path.with_file_name(stem.trim_end()).with_added_extension(path.extension().unwrap_or_default()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_new_file_takes_its_place_by_the_names_that_the_scanner_gave() {
        let file =
            |name: &str| StoredFile { path: Some(name.into()), is_renamed: name == "z.tif", ..StoredFile::default() };
        let old = ["s1.tif", "s3.tif", "s1 (2).tif", "z.tif"].map(file);
        let before = |name: &str| place_among(&old, &[0, 1, 2, 3], &file(name)).unwrap().1;
        assert_eq!(["s0.tif", "s2.tif", "s2 (2).tif", "s4.tif", "s3 (2).tif"].map(before), [0, 1, 1, 4, 4]);
    }
}
