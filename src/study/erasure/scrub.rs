//! Removes what erasing leaves outside the store's rows: files, free pages and the log. It stays due until it has succeeded.

use crate::error::{AtPath, Error, Result};
use crate::message::message;
use crate::own_files::BACKUP_PREFIX;
use crate::scan::walk::holds_word;
use crate::study::results::summary::unfinished_erasure;
use crate::study::results::{self, overlays};
use crate::study::store::Study;
use crate::study::store::files::is_dropped;
use crate::study::store::settings::Due;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// Long enough for an export or the app's own writer to finish.
const READERS_PATIENCE: Duration = Duration::from_secs(15);

pub fn scrub(study: &Study) -> Result<()> {
    let token = Due::Scrubbing.token(study)?;
    if study.is_copy() || token.is_none() {
        return Ok(());
    }
    let finish = || {
        study.ensure_current()?;
        remove_files(study)?;
        results::write_all(study)?;
        // Before too, or each attempt that fails would add the whole store to the log.
        empty_log(study)?;
        study.db.execute_batch("VACUUM")?;
        empty_log(study)?;
        Due::Scrubbing.done(study, token)
    };
    finish().map_err(|error| {
        Error::Usage(message!(
            "erasure-held-up",
            "{unfinished}: {error}. It is finished as soon as that is possible",
            unfinished = unfinished_erasure(),
            problem = error.message()
        ))
    })
}

/// In short tries, since waiting inside SQLite would hold up every checker.
fn empty_log(study: &Study) -> Result<()> {
    let began = Instant::now();
    while !study.flush()? {
        if began.elapsed() > READERS_PATIENCE {
            return Err(Error::Usage(message!("store-in-use", "another program is reading the store. Close it")));
        }
        std::thread::sleep(READERS_PATIENCE / 200);
    }
    Ok(())
}

/// These come first, since they need no room on the disk and make some.
fn remove_files(study: &Study) -> Result<()> {
    let beside = study.root().read_dir().at(study.root())?.flatten();
    for backup in beside.filter(|entry| entry.file_name().to_string_lossy().starts_with(BACKUP_PREFIX)) {
        std::fs::remove_file(backup.path()).at(backup.path())?;
    }
    overlays::remove_erased(study)?;
    for (stored, sha256) in
        study.all("SELECT path, sha256 FROM doomed", [], |row| <(Vec<u8>, String)>::try_from(row))?
    {
        delete_dropped(study, &study.located(stored.clone()), &sha256)?;
        study.run("DELETE FROM doomed WHERE path = ?", [stored])?;
    }
    Ok(())
}

/// Unless it has changed since, and may hold somebody else's pages.
fn delete_dropped(study: &Study, path: &Path, sha256: &str) -> Result<()> {
    if crate::files::sha256_of_file(path).is_ok_and(|now| now == sha256) {
        // Its name may be the id, so the error leaves it out.
        std::fs::remove_file(path).at(study.root().join(crate::study::store::files::SCANS))?;
    }
    let is_subfolder = |folder: &&Path| folder.parent().is_some_and(|parent| is_dropped(study, parent));
    // Only those that are empty go.
    path.ancestors().skip(1).take_while(is_subfolder).for_each(|folder| drop(std::fs::remove_dir(folder)));
    Ok(())
}

/// Files in the study's folder that ticksheet did not write or does not erase, and that still show the id.
pub fn files_naming(study: &Study, id: &str) -> Vec<PathBuf> {
    /// Exports are smaller than this. Scans, which can be far larger, are named in any case.
    const LARGEST_SEARCHED: u64 = 64 << 20;
    let shows_id = |path: &PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let text = || crate::files::read_limited(path, LARGEST_SEARCHED).unwrap_or_default();
        !name.starts_with('.') && (holds_word(&name, id) || holds_word(&String::from_utf8_lossy(&text()), id))
    };
    let beside = study.folder().read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    beside.filter(|path| path.is_file() && !results::files::is_own(study, path)).filter(shows_id).collect()
}
