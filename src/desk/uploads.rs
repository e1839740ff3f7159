//! Takes in files and archives, whose names come from outside and can never leave their folder.
//!
//! An upload is written and unpacked in a hidden folder, and moves to its place when it is whole.

use super::{INCOMING, SCANS, archive, forms};
use crate::error::{AtPath, Error, Result};
use crate::message::message;
use crate::names;
use crate::scan::walk::{self, OWN_FILES, UNPACKING_PREFIX};
use std::fs::{File, TryLockError};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// File systems allow 255 bytes, and a number may be added.
const MAX_NAME_BYTES: usize = 200;
/// Uploads share this lock and a sweep takes it alone, since several programs may serve one study.
const LOCK: &str = ".upload.lock";
/// A blank is learnt as soon as it has arrived, which takes minutes at most.
const BLANK_ABANDONED: Duration = Duration::from_secs(3600);

/// A name for a study, a form or a batch that means a plain file on every system.
pub fn safe_name(name: &str) -> String {
    let plain = name.replace(|c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c), "_");
    let plain = plain[plain.ceil_char_boundary(plain.len().saturating_sub(MAX_NAME_BYTES))..]
        .trim_start()
        .trim_end_matches(['.', ' ']);
    if plain.is_empty() || names::is_device(plain) || is_reserved(plain) { format!("_{plain}") } else { plain.into() }
}

/// A folder with one of these in it would be taken for ticksheet's own, and passed over.
fn is_reserved(name: &str) -> bool {
    OWN_FILES.iter().any(|own| name.eq_ignore_ascii_case(own))
}

/// The name itself if it is free, and otherwise with a number. Not for scans, whose names may be ids.
pub fn unused(folder: &Path, name: &str) -> PathBuf {
    let (stem, ending) = name.rfind('.').filter(|&at| at > 0).map_or((name, ""), |at| name.split_at(at));
    let names = std::iter::once(name.to_owned()).chain((2..).map(|count| format!("{stem}-{count}{ending}")));
    names.map(|name| folder.join(name)).find(|path| !is_taken(path)).unwrap_or_default()
}

fn is_taken(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

fn stored_name(name: &str) -> String {
    if ["", ".."].contains(&name) || is_reserved(name) { safe_name(name) } else { names::stored(name) }
}

/// The names of a path's folders, and its last name.
fn split(path: &str) -> (Vec<&str>, &str) {
    let mut folders: Vec<&str> = path.split(['/', '\\']).filter(|name| !["", "."].contains(name)).collect();
    let last = folders.pop().unwrap_or_default();
    (folders, last)
}

/// Where a file with this path goes under `folder`, without replacing anything or changing an id.
pub(super) fn place(folder: &Path, path: &str) -> PathBuf {
    let (folders, last) = split(path);
    let is_no_folder = |path: &Path| path.symlink_metadata().is_ok_and(|found| !found.is_dir());
    let parent = folders.iter().fold(folder.to_owned(), |parent, name| free_place(&parent, name, is_no_folder));
    free_place(&parent, last, is_taken)
}

/// The name in this folder, or else in the first of its numbered folders that has room for it.
fn free_place(folder: &Path, name: &str, is_taken: impl Fn(&Path) -> bool) -> PathBuf {
    let name = stored_name(name);
    let place = |number: usize| match number {
        1 => folder.join(&name),
        _ => folder.join(names::namesake_folder(number)).join(&name),
    };
    // Doubling and halving, since every file of a large archive may have the same name.
    let (mut taken, mut free) = (0, 1);
    while is_taken(&place(free)) {
        (taken, free) = (free, 2 * free);
    }
    while free - taken > 1 {
        let middle = taken.midpoint(free);
        if is_taken(&place(middle)) { taken = middle } else { free = middle }
    }
    place(free)
}

/// Puts the file that `write` makes at `path` under a folder of the study.
/// A ZIP archive becomes a folder of its files: all of them, or none.
pub fn take_in(study: &Path, folder: &Path, path: &str, write: impl FnOnce(&Path) -> Result<()>) -> Result<()> {
    let lock = lock_file(study)?;
    // A file system without locks is no reason to refuse work.
    let _ = lock.lock_shared();
    std::fs::create_dir_all(folder).at(folder)?;
    let staging = tempfile::Builder::new().prefix(UNPACKING_PREFIX).tempdir_in(folder).at(folder)?;
    let (mut names, name) = split(path);
    let received = staging.path().join(stored_name(name));
    write(&received)?;
    let Some((stem, _)) = name.rsplit_once('.').filter(|(_, ending)| ending.eq_ignore_ascii_case("zip")) else {
        return move_in(&received, folder, path);
    };
    let unpacked = staging.path().join("files");
    archive::extract(&received, &unpacked).map_err(|problem| {
        Error::Usage(message!(
            "zip-unusable",
            "{name} could not be unpacked: {problem}. Unpack it yourself, and choose the folder.",
            file = name
        ))
    })?;
    // A hidden folder would be passed over.
    let is_hidden = stem.is_empty() || stem.starts_with('.');
    let stem = if is_hidden { format!("{}{stem}", names::MARK) } else { stem.into() };
    names.push(&stem);
    move_in(&unpacked, folder, &names.join("/"))
}

fn move_in(whole: &Path, folder: &Path, path: &str) -> Result<()> {
    /// Two uploads of one name must not both find it free.
    static PLACING: Mutex<()> = Mutex::new(());
    let _placing = PLACING.lock().unwrap_or_else(PoisonError::into_inner);
    let place = place(folder, path);
    let parent = place.parent().unwrap_or(folder);
    std::fs::create_dir_all(parent).at(parent)?;
    std::fs::rename(whole, &place).at(&place)
}

fn lock_file(study: &Path) -> Result<File> {
    let path = study.join(LOCK);
    File::options().create(true).read(true).write(true).truncate(false).open(&path).at(&path)
}

/// Removes what killed uploads left in a study, unless another program is taking in files there now.
/// What cannot be removed is never read, and is tried again the next time.
pub fn sweep(study: &Path) {
    let Ok(lock) = lock_file(study) else { return };
    if matches!(lock.try_lock(), Err(TryLockError::WouldBlock)) {
        return;
    }
    let incoming = forms::folder_of(study).join(INCOMING);
    let batches = incoming.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    batches.filter(|batch| is_abandoned(batch)).for_each(|batch| remove(&batch));
    for folder in [study.join(SCANS), incoming] {
        let entries = walkdir::WalkDir::new(folder).min_depth(1).contents_first(true).into_iter().flatten();
        let leftovers = entries.filter(|entry| walk::is_unfinished(&entry.file_name().to_string_lossy()));
        leftovers.for_each(|entry| remove(entry.path()));
    }
}

fn is_abandoned(batch: &Path) -> bool {
    let changed = batch.metadata().and_then(|found| found.modified());
    changed.is_ok_and(|changed| changed.elapsed().is_ok_and(|age| age > BLANK_ABANDONED))
}

fn remove(path: &Path) {
    let _ = if path.is_dir() { std::fs::remove_dir_all(path) } else { std::fs::remove_file(path) };
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files;
    use crate::scan::path_ids;
    use std::io::Write;

    fn drop_in(study: &Path, path: &str, bytes: &[u8]) {
        take_in(study, &study.join(SCANS), path, |file| files::replace(file, bytes)).unwrap();
    }

    /// Each file holds its own number. `@` in a name stands for `byte`, which can make names alike or other than UTF-8.
    fn zipped(names: &[&str], byte: u8) -> Vec<u8> {
        let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
        for (number, name) in (1..).zip(names) {
            archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
            write!(archive, "{number}").unwrap();
        }
        let mut bytes = archive.finish().unwrap().into_inner();
        for name in names {
            let changed: Vec<u8> = name.bytes().map(|own| if own == b'@' { byte } else { own }).collect();
            for at in memchr::memmem::find_iter(&bytes.clone(), name) {
                bytes[at..at + name.len()].copy_from_slice(&changed);
            }
        }
        bytes
    }

    /// The ids and the content of each scan, in the order of reading.
    fn read(study: &Path, pattern: &str) -> Vec<String> {
        let pattern = path_ids::path_pattern(pattern).unwrap();
        let row = |file: walk::Found| {
            let ids: Vec<String> =
                path_ids::in_path(Some(&pattern), &file.shown, &file.relative).into_iter().flatten().collect();
            format!("{}={}", ids.join(","), std::fs::read_to_string(file.absolute).unwrap())
        };
        walk::find(&[study.join(SCANS)]).unwrap().into_iter().map(row).collect()
    }

    #[test]
    fn no_name_leaves_its_folder_or_names_a_device() {
        let placed = ["../../x.pdf", "/etc/x", r"C:\a\..\b.", "NUL.tif", "com1", "a/template.json", "", "Åse 1.jpg"];
        let expected = ["_/_/x.pdf", "etc/x", "C：/a/_/b.‛", "‛NUL.tif", "‛com1", "a/_template.json", "_", "Åse 1.jpg"];
        assert_eq!(placed.map(|path| place(Path::new("in"), path)), expected.map(|path| Path::new("in").join(path)));
    }

    #[test]
    fn a_name_that_is_taken_or_unsafe_keeps_its_ids_and_its_turn() {
        let study = tempfile::tempdir().unwrap();
        for number in 1..=6 {
            drop_in(study.path(), "AUX/COM1.pdf", number.to_string().as_bytes());
        }
        let expected: Vec<String> = (1..=6).map(|number| format!("COM1,AUX={number}")).collect();
        let mut found = read(study.path(), "{visit}/{participant}.pdf");
        assert_eq!(found, expected);
        drop_in(study.path(), "AUX/COM1.pdf/A:1.pdf", b"7");
        found = read(study.path(), "{visit}/{participant}.pdf");
        assert!(found.len() == 7 && found.contains(&"A:1,COM1.pdf=7".into()), "{found:?}");
    }

    #[test]
    fn every_file_of_an_archive_arrives_under_its_own_ids() {
        let study = tempfile::tempdir().unwrap();
        let archive = zipped(&["scan_10.tif", "scan_2.tif", "scan_@.tif"], b'2');
        drop_in(study.path(), "01.003.ZIP", &archive);
        drop_in(study.path(), "01.003.zip", &zipped(&["scan_2.tif"], 0));
        assert_eq!(read(study.path(), "{participant}/*"), ["01.003=2", "01.003=1", "01.003=3", "01.003=1"]);
    }

    #[test]
    fn names_in_archives_keep_their_accents() {
        let study = tempfile::tempdir().unwrap();
        drop_in(study.path(), "1.zip", &zipped(&["K@GE-07.tif"], 0x9d));
        drop_in(study.path(), "2.zip", &zipped(&["M@nchen.tif"], 0xfc));
        drop_in(study.path(), "3.zip", &zipped(&["A\u{30a}RH-01.tif"], 0));
        assert_eq!(read(study.path(), "{participant}.*"), ["KØGE-07=1", "München=1", "ÅRH-01=1"]);
    }

    #[test]
    fn leftovers_are_never_scans_and_are_swept_unless_an_upload_is_under_way() {
        let study = tempfile::tempdir().unwrap();
        let left = ["scans/1/.ticksheet-partial-a", "scans/1/.unpacking-b/x.png", "forms/.incoming/1/.unpacking-c/x"]
            .map(|path| study.path().join(path));
        left.iter().for_each(|path| files::replace(path, b"\x89PNG\r\n\x1a\n").unwrap());
        let write = |file: &Path| files::replace(file, b"1").map(|()| sweep(study.path()));
        take_in(study.path(), &study.path().join(SCANS), "P1.png", write).unwrap();
        assert!(left.iter().all(|path| path.exists()));
        assert_eq!(read(study.path(), "{participant}.*"), ["P1=1"]);
        sweep(study.path());
        assert!(!left.iter().any(|path| path.exists()));
        assert_eq!(read(study.path(), "{participant}.*"), ["P1=1"]);
    }
}
