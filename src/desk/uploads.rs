//! Takes in files and archives, whose names come from outside and can never leave their folder.

use crate::error::{AtPath, Error, Result};
use crate::files::Staged;
use crate::limits::{MAX_ARCHIVE_BYTES, MAX_ARCHIVE_FILES};
use std::io::Read;
use std::path::{Path, PathBuf};

/// File systems allow 255 bytes, and a number may be added.
const MAX_NAME_BYTES: usize = 200;
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];

/// One name that means a plain file on every system.
pub fn safe_name(name: &str) -> String {
    let plain = name.replace(|c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c), "_");
    let plain = plain[plain.ceil_char_boundary(plain.len().saturating_sub(MAX_NAME_BYTES))..]
        .trim_start()
        .trim_end_matches(['.', ' ']);
    let stem = plain.split('.').next().unwrap_or_default().trim_end().to_lowercase();
    let is_device = stem.len() <= 4 && DEVICES.contains(&stem.trim_end_matches(|c: char| c.is_ascii_digit()));
    // A folder with one of these in it would be taken for ticksheet's own, and passed over.
    let is_reserved = crate::scan::walk::OWN_FILES.iter().any(|own| plain.eq_ignore_ascii_case(own));
    if plain.is_empty() || is_device || is_reserved { format!("_{plain}") } else { plain.into() }
}

/// The name itself if it is free, and otherwise with a number.
pub fn unused(folder: &Path, name: &str) -> PathBuf {
    let (stem, ending) = name.rfind('.').filter(|&at| at > 0).map_or((name, ""), |at| name.split_at(at));
    let names = std::iter::once(name.to_owned()).chain((2..).map(|count| format!("{stem}-{count}{ending}")));
    names.map(|name| folder.join(name)).find(|path| path.symlink_metadata().is_err()).unwrap_or_default()
}

/// Where a file with this path goes under `folder`, without replacing anything.
pub fn place(folder: &Path, path: &str) -> PathBuf {
    let mut names: Vec<String> =
        path.split(['/', '\\']).filter(|name| !["", "."].contains(name)).map(safe_name).collect();
    let last = names.pop().unwrap_or_else(|| safe_name(""));
    unused(&names.iter().fold(folder.to_owned(), |path, name| path.join(name)), &last)
}

/// If the file is a ZIP archive, replaces it by a folder of its files: all of them, or none.
pub fn unpack(path: &Path) -> Result<()> {
    if !path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("zip")) {
        return Ok(());
    }
    let parent = path.parent().unwrap_or(path);
    // Hidden, so that a watched folder does not show it half done.
    let staging = tempfile::Builder::new().prefix(".unpacking-").tempdir_in(parent).at(parent)?;
    let unpacked = extract(path, staging.path());
    std::fs::remove_file(path).at(path)?;
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    unpacked.map_err(|problem| {
        Error::usage(format!("{name} could not be unpacked: {problem}. Unpack it yourself, and choose the folder."))
    })?;
    let folder =
        unused(parent, safe_name(&path.file_stem().unwrap_or_default().to_string_lossy()).trim_start_matches('.'));
    std::fs::rename(staging.path(), &folder).at(&folder)
}

fn extract(path: &Path, folder: &Path) -> Result<(), Box<dyn std::error::Error>> {
    let mut archive = zip::ZipArchive::new(std::io::BufReader::new(std::fs::File::open(path)?))?;
    let too_large =
        || format!("an archive may hold {MAX_ARCHIVE_FILES} files and {} GB", MAX_ARCHIVE_BYTES >> 30).into();
    if archive.len() > MAX_ARCHIVE_FILES
        || archive.decompressed_size().is_some_and(|size| size > MAX_ARCHIVE_BYTES.into())
    {
        return Err(too_large());
    }
    // The sizes that an archive states may be false.
    let mut room = MAX_ARCHIVE_BYTES;
    for index in 0..archive.len() {
        let entry = archive.by_index(index)?;
        if entry.is_file() {
            let mut file = Staged::create(&place(folder, &entry.name()?))?;
            room = room.checked_sub(std::io::copy(&mut entry.take(room + 1), &mut file)?).ok_or_else(too_large)?;
            file.commit()?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_leaves_its_folder_or_names_a_device() {
        let placed = ["../../x.pdf", "/etc/x", r"C:\a\..\b.", "NUL.tif", "com1", "a/template.json", "", "Åse 1.jpg"];
        let expected = ["_/_/x.pdf", "etc/x", "C_/a/_/b", "_NUL.tif", "_com1", "a/_template.json", "_", "Åse 1.jpg"];
        assert_eq!(placed.map(|path| place(Path::new("in"), path)), expected.map(|path| Path::new("in").join(path)));
    }
}
