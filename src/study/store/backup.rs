//! Whole copies of a study, taken while it is in use.

use super::connection::Study;
use crate::error::{AtPath, Error, Result};
use crate::files::STAGED_PREFIX;
use crate::message::message;
use crate::own_files::STORE;
use crate::scan::walk;
use std::path::{Path, PathBuf};

/// Through SQLite, since the file alone may lag behind its log. The copy appears whole or not at all.
pub(super) fn copy_store(study: &Study, to: &Path) -> Result<()> {
    let folder = to.parent().unwrap_or(to);
    let staging = tempfile::Builder::new().prefix(STAGED_PREFIX).tempdir_in(folder).at(folder)?;
    let staged = staging.path().join(STORE);
    study.db.execute("VACUUM INTO CAST(? AS TEXT)", [crate::system::path_bytes(&staged)])?;
    rusqlite::Connection::open(&staged)?.execute_batch("PRAGMA journal_mode = WAL")?;
    std::fs::File::options().write(true).open(&staged).and_then(|file| file.sync_all()).at(to)?;
    std::fs::rename(&staged, to).at(to)
}

/// Makes a dated folder in `parent` that opens as a study. It has the store and the named subfolders.
pub fn back_up(study: &Study, parent: &Path, subfolders: &[&str]) -> Result<PathBuf> {
    study.ensure_current()?;
    let parent = crate::system::resolved(parent).at(parent)?;
    if parent.starts_with(study.root()) {
        return Err(Error::Usage(message!(
            "backup-inside-study",
            "Choose a folder outside the study, best of all on another disk."
        )));
    }
    let name = study.root().file_name().unwrap_or_default().to_string_lossy();
    let backup = parent.join(format!("{name} backup {}", jiff::Timestamp::now().strftime("%Y-%m-%d %H.%M.%S UTC")));
    if backup.exists() {
        return Err(Error::Usage(message!("backup-just-made", "A backup was made there just now.")));
    }
    crate::files::create_folder(&backup, true)?;
    // The store comes last, so that half a backup never passes for a study.
    let copied = subfolders.iter().try_for_each(|name| copy_folder(&study.root().join(name), &backup.join(name)));
    let copied = copied.and_then(|()| copy_store(study, &backup.join(STORE)));
    copied.inspect_err(|_| drop(std::fs::remove_dir_all(&backup))).map(|()| backup)
}

fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    if !from.is_dir() {
        return Ok(());
    }
    let is_whole = |entry: &walkdir::DirEntry| !walk::is_unfinished(&entry.file_name().to_string_lossy());
    for entry in walkdir::WalkDir::new(from).follow_links(true).into_iter().filter_entry(is_whole) {
        let entry = entry.at(from)?;
        let target = to.join(entry.path().strip_prefix(from).unwrap_or(entry.path()));
        match entry.file_type().is_dir() {
            true => std::fs::create_dir_all(&target).at(&target)?,
            false => std::fs::copy(entry.path(), &target).map(drop).at(&target)?,
        }
    }
    Ok(())
}
