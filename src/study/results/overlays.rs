//! Pictures of pages with their verdicts drawn on, which `read --overlays` leaves in the study.

use crate::error::{AtPath, Result};
use crate::own_files::OVERLAYS;
use crate::study::store::Study;
use crate::study::store::files::part_ending;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

const NAME_CHARS: usize = 50;

fn ending(file_key: &str, number: u32, part: usize) -> String {
    format!("-{}-page-{number}{}.png", &file_key[..6], part_ending(part))
}

/// `relative` is the scan's path under its folder.
pub fn path(study: &Path, relative: &str, file_key: &str, number: u32, part: usize) -> PathBuf {
    let name: String = relative.replace('/', "-").chars().take(NAME_CHARS).collect();
    study.join(OVERLAYS).join(name + &ending(file_key, number, part))
}

/// Those of erased pages, and those whose name has an erased path in it.
pub fn remove_erased(study: &Study) -> Result<()> {
    let sql = "SELECT s.file, s.number, s.part FROM sightings s JOIN files f ON f.key = s.file
               WHERE s.state IN ('erased', 'removed') OR f.path IS NULL";
    let endings =
        study.all(sql, [], |row| Ok(ending(row.get_ref(0)?.as_str()?, row.get(1)?, row.get::<_, u32>(2)? as usize)))?;
    let endings: HashSet<String> = endings.into_iter().collect();
    for overlay in study.folder().join(OVERLAYS).read_dir().into_iter().flatten().flatten() {
        let name = overlay.file_name().to_string_lossy().into_owned();
        if name.match_indices('-').any(|(at, _)| endings.contains(&name[at..])) {
            std::fs::remove_file(overlay.path()).at(study.folder().join(OVERLAYS))?;
        }
    }
    Ok(())
}
