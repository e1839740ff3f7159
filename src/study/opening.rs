//! Opening a study's store, and bringing it to the current format.
//!
//! Only SQLite may open the store. Closing any other handle on that file drops every POSIX lock
//! that this process holds on it, and another program then discards what is still in the log.

use super::{STORE, Study, verdicts};
use crate::error::{AtPath, Error, Result};
use crate::files::scratch_folder;
use crate::scan::Stamp;
use rusqlite::{Connection, ErrorCode};
use std::cell::RefCell;
use std::path::Path;

const FORMAT: u32 = 3;
/// "TICK", by which the file is known as a study.
const APPLICATION_ID: u32 = 0x5449_434b;
/// Another process may be gathering a large study.
const PATIENCE: std::time::Duration = std::time::Duration::from_secs(120);
/// A copy is taken again if its owner wrote to the study meanwhile.
const COPY_ATTEMPTS: usize = 5;

impl Study {
    /// Opens a study that exists. One on a read-only disk is read from a private copy.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self> {
        let folder = existing(folder.as_ref())?;
        let study = if is_writable(folder) { Self::connect(folder, None) } else { Self::connect_to_copy(folder) }?;
        if study.copy.is_some() {
            study.catch_up()?;
        }
        Ok(study)
    }

    /// Opens a study to change it.
    pub(crate) fn open_writable(folder: &Path) -> Result<Self> {
        if is_writable(existing(folder)?) {
            return Self::connect(folder, None);
        }
        let problem =
            "this study is read-only, so nothing could be saved in it. Copy the folder to a place where you may write";
        Err(Error::invalid(folder, problem))
    }

    /// A private copy in the current format, for work that must leave the study exactly as it is.
    pub(crate) fn open_copy(folder: &Path) -> Result<Self> {
        if !is_writable(existing(folder)?) {
            return Self::connect_to_copy(folder);
        }
        let scratch = scratch_folder()?;
        let db = checked_connection(&folder.join(STORE), folder)?;
        db.backup(rusqlite::MAIN_DB, scratch.path().join(STORE), None::<fn(rusqlite::backup::Progress)>)?;
        Self::connect(folder, Some(scratch))
    }

    /// Whether there is a study that can be opened, without changing it.
    pub(crate) fn check(folder: &Path) -> Result<()> {
        if is_writable(existing(folder)?) { checked_connection(&folder.join(STORE), folder).map(drop) } else { Ok(()) }
    }

    /// A new folder is private to its owner, unless it is to be `shared`.
    pub(crate) fn open_or_create(folder: &Path, shared: bool) -> Result<Self> {
        if folder.join(STORE).exists() {
            return Self::open_writable(folder);
        }
        crate::files::create_folder(folder, !shared)?;
        Self::connect(folder, None)
    }

    /// SQLite cannot read a log without writing beside it, and a killed run's last decisions are in there.
    /// This process holds no lock on a store that it cannot write, so the files may be copied.
    fn connect_to_copy(folder: &Path) -> Result<Self> {
        let names = [STORE.to_owned(), format!("{STORE}-wal")];
        let stamps = || names.each_ref().map(|name| Stamp::of(&folder.join(name)));
        for _ in 0..COPY_ATTEMPTS {
            let (scratch, before) = (scratch_folder()?, stamps());
            for name in names.iter().filter(|name| folder.join(name).exists()) {
                let (from, to) = (folder.join(name), scratch.path().join(name));
                std::io::copy(&mut std::fs::File::open(&from).at(&from)?, &mut std::fs::File::create(&to).at(&to)?)
                    .at(&to)?;
            }
            if stamps() == before {
                return Self::connect(folder, Some(scratch));
            }
        }
        Err(Error::invalid(
            folder,
            "somebody else is changing this study, and you may only read it. Try again when they pause",
        ))
    }

    fn connect(folder: &Path, copy: Option<tempfile::TempDir>) -> Result<Self> {
        let db = checked_connection(&copy.as_ref().map_or(folder, |copy| copy.path()).join(STORE), folder)?;
        db.set_prepared_statement_cache_capacity(64);
        let study = Self { db, folder: folder.to_owned(), templates: RefCell::default(), copy };
        if format_of(&study.db)? < FORMAT {
            let _creating = study.lock("results")?;
            study.db.execute_batch("PRAGMA journal_mode = WAL")?;
            study.write(|| study.migrate())?;
        }
        study.db.execute_batch(verdicts::ANSWERS_VIEW)?;
        Ok(study)
    }

    fn migrate(&self) -> Result<()> {
        let from = format_of(&self.db)?;
        if from < 1 {
            self.db.execute_batch(include_str!("schema.sql"))?;
        }
        if from < 2 {
            self.db.execute_batch(include_str!("schema-2.sql"))?;
            self.locate_old_decisions()?;
        }
        if from < 3 {
            self.db.execute_batch(include_str!("schema-3.sql"))?;
        }
        self.db.execute_batch(verdicts::ANSWERS_VIEW)?;
        // What is worked out from readings and decisions follows today's rules.
        if from > 0 {
            self.gather()?;
        }
        Ok(self
            .db
            .execute_batch(&format!("PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {FORMAT}"))?)
    }
}

fn existing(folder: &Path) -> Result<&Path> {
    let problem = "there is no study here. Give the folder that was named after --study in `ticksheet read`";
    match folder.join(STORE).metadata() {
        Err(error) if error.kind() == std::io::ErrorKind::PermissionDenied => Err(error).at(folder),
        found => {
            found.ok().filter(std::fs::Metadata::is_file).map(|_| folder).ok_or_else(|| Error::invalid(folder, problem))
        }
    }
}

fn is_writable(folder: &Path) -> bool {
    [folder, &folder.join(STORE)].into_iter().all(crate::system::may_write)
}

fn format_of(db: &Connection) -> rusqlite::Result<u32> {
    db.pragma_query_value(None, "user_version", |row| row.get(0))
}

/// Refuses what is no study, or a newer one, before anything is written.
fn checked_connection(store: &Path, folder: &Path) -> Result<Connection> {
    let db = Connection::open(store)?;
    db.busy_timeout(PATIENCE)?;
    let refusal = |problem: &str| Err(Error::invalid(folder.join(STORE), problem));
    let foreign =
        "this is not a ticksheet study, or it is damaged. Restore it from a copy, or read into another folder";
    match db.pragma_query_value(None, "application_id", |row| row.get::<_, i64>(0)) {
        Ok(id) if [0, APPLICATION_ID.into()].contains(&id) => {}
        Err(error)
            if !matches!(error.sqlite_error_code(), Some(ErrorCode::NotADatabase | ErrorCode::DatabaseCorrupt)) =>
        {
            return Err(error.into());
        }
        _ => return refusal(foreign),
    }
    match format_of(&db)? {
        format if format > FORMAT => refusal(&format!(
            "this study has format {format}, and this ticksheet knows formats up to {FORMAT}. It was left untouched. Install a newer ticksheet"
        )),
        _ => Ok(db),
    }
}
