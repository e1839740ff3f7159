//! Opening a study's store, and bringing it to the current format.
//!
//! Only SQLite may open the store. Closing any other handle on that file drops every POSIX lock
//! that this process holds on it, and another program then discards what is still in the log.

use super::connection::{PATIENCE, Study};
use super::lease::{self, Lease};
use super::legacy;
use crate::error::{AtPath, Error, Result};
use crate::files::scratch_folder;
use crate::message::{Message, message};
use crate::own_files::STORE;
use crate::scan::Stamp;
use rusqlite::{Connection, ErrorCode};
use std::path::Path;

const FORMAT: u32 = 5;
/// "TICK", by which the file is known as a study.
const APPLICATION_ID: u32 = 0x5449_434b;
/// A copy is taken again if its owner wrote to the study meanwhile.
const COPY_ATTEMPTS: usize = 5;

#[derive(Clone, Copy)]
pub enum Access {
    /// From a private copy if the study is read-only, or open on another machine.
    Read,
    Write,
    /// A private copy, for work that must leave the study exactly as it is.
    Copy,
    /// As `Write`, and it is made if need be: private to its owner, unless it is to be `shared`.
    Create {
        shared: bool,
    },
}

impl Study {
    pub(in crate::study) fn connect(folder: &Path, access: Access) -> Result<Self> {
        if let Access::Create { shared } = access
            && !folder.join(STORE).exists()
        {
            crate::files::create_folder(folder, !shared)?;
            return Self::connect_to(folder, None, true);
        }
        match (access, is_ours(existing(folder)?)) {
            (Access::Read | Access::Copy, false) => Self::connect_to_copy(folder),
            (Access::Read, true) => Self::connect_to(folder, None, false),
            (Access::Copy, true) => {
                let (scratch, db) = (scratch_folder()?, checked_connection(&folder.join(STORE), folder)?);
                db.backup(rusqlite::MAIN_DB, scratch.path().join(STORE), None::<fn(rusqlite::backup::Progress)>)?;
                Self::connect_to(folder, Some(scratch), false)
            }
            (_, true) => Self::connect_to(folder, None, true),
            (_, false) => {
                lease::refuse_if_elsewhere(folder)?;
                let problem = message!(
                    "study-read-only",
                    "this study is read-only, so nothing could be saved in it. Copy the folder to a place where you may write"
                );
                Err(Error::invalid(folder, problem))
            }
        }
    }

    /// Whether there is a study that can be opened, without changing it.
    pub(crate) fn check(folder: &Path) -> Result<()> {
        if is_ours(existing(folder)?) { checked_connection(&folder.join(STORE), folder).map(drop) } else { Ok(()) }
    }

    /// Refuses a study that another machine has open.
    pub(crate) fn check_is_free(folder: &Path) -> Result<()> {
        lease::refuse_if_elsewhere(folder)
    }

    /// SQLite cannot read a log without writing beside it, and a killed run's last decisions are in there.
    /// This process holds no lock on a store that is not its own to write, so the files may be copied.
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
                return Self::connect_to(folder, Some(scratch), false);
            }
        }
        Err(Error::invalid(
            folder,
            message!(
                "study-being-changed",
                "somebody else is changing this study, and you may only read it. Try again when they pause"
            ),
        ))
    }

    fn connect_to(folder: &Path, copy: Option<tempfile::TempDir>, takes_lease: bool) -> Result<Self> {
        let db = checked_connection(&copy.as_ref().map_or(folder, |copy| copy.path()).join(STORE), folder)?;
        db.set_prepared_statement_cache_capacity(128);
        let mut study = Self::new(db, folder, copy)?;
        study.lease = takes_lease.then(|| Lease::take(study.root()));
        if format_of(&study.db)? < FORMAT {
            study.upgrade()?;
        }
        study.db.execute_batch(include_str!("answers.sql"))?;
        study.last_event.replace(study.texts("SELECT id FROM events ORDER BY at DESC LIMIT 1", [])?.pop());
        Ok(study)
    }

    fn upgrade(&self) -> Result<()> {
        let _upgrading = self.lock("results")?;
        let from = format_of(&self.db)?;
        if from == FORMAT {
            return Ok(());
        }
        if from > 0 && !self.is_copy() {
            legacy::keep_backup(self, from)?;
        }
        self.db.execute_batch("PRAGMA journal_mode = WAL")?;
        self.write(|| {
            match from {
                0 => self.db.execute_batch(concat!(include_str!("schema.sql"), include_str!("remarks.sql")))?,
                _ => legacy::migrate(self, from)?,
            }
            Ok(self
                .db
                .execute_batch(&format!("PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {FORMAT}"))?)
        })
    }
}

fn existing(folder: &Path) -> Result<&Path> {
    let problem = message!(
        "study-not-in-folder",
        "there is no study here. Give the folder that was named after --study in `ticksheet read`"
    );
    match folder.join(STORE).metadata() {
        Err(error) if error.kind() == std::io::ErrorKind::PermissionDenied => Err(error).at(folder),
        found => {
            found.ok().filter(std::fs::Metadata::is_file).map(|_| folder).ok_or_else(|| Error::invalid(folder, problem))
        }
    }
}

/// Whether this process may write to it.
fn is_ours(folder: &Path) -> bool {
    lease::elsewhere(folder).is_none() && [folder, &folder.join(STORE)].into_iter().all(crate::system::may_write)
}

fn format_of(db: &Connection) -> rusqlite::Result<u32> {
    db.pragma_query_value(None, "user_version", |row| row.get(0))
}

/// Refuses what is no study, or a newer one, before anything is written.
fn checked_connection(store: &Path, folder: &Path) -> Result<Connection> {
    let db = Connection::open(store)?;
    db.busy_timeout(PATIENCE)?;
    let refusal = |problem: Message| Err(Error::invalid(folder.join(STORE), problem));
    let foreign = message!(
        "study-damaged",
        "this is not a ticksheet study, or it is damaged. Restore it from a copy, or read into another folder"
    );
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
        format if format > FORMAT => refusal(message!(
            "needs-newer-program",
            "this study has format {format}, and this ticksheet knows formats up to {FORMAT}. It was left untouched. Install a newer ticksheet"
        )),
        _ => Ok(db),
    }
}
