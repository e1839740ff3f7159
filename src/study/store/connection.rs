//! An open store: its transactions, its queries and its locks.

use super::lease::{self, Lease};
use crate::error::{AtPath, Error, Result};
use crate::message::{Message, message};
use crate::own_files::STORE;
use crate::scan::Stamp;
use crate::system;
use rusqlite::types::{Assign, FromSql, FromSqlError, FromSqlResult, ValueRef};
use rusqlite::{Connection, OptionalExtension, Params, Row, ToSql};
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

/// Another process may be gathering a large study.
pub const PATIENCE: Duration = Duration::from_secs(120);

/// A folder that holds pages, readings, decisions and the result files.
pub struct Study {
    pub(in crate::study) db: Connection,
    folder: PathBuf,
    /// The folder, absolute and without links.
    root: PathBuf,
    pub(super) templates: RefCell<KeptTemplates>,
    /// What the store's file was when it was opened, and when it was last looked at.
    identity: Option<u128>,
    stamp: Cell<Stamp>,
    /// The newest event that this process knows the store to hold.
    pub(super) last_event: RefCell<Option<String>>,
    /// These two outlive the connection.
    pub(super) lease: Option<Lease>,
    copy: Option<tempfile::TempDir>,
}

/// Templates that have been parsed, which hold until another is added.
#[derive(Default)]
pub(super) struct KeptTemplates {
    pub newest: usize,
    pub by_digest: HashMap<String, Arc<super::templates::Kept>>,
}

/// A column that holds JSON.
pub struct Json<T>(pub T);

impl<T: serde::de::DeserializeOwned> FromSql for Json<T> {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        serde_json::from_str(value.as_str()?).map(Self).map_err(|error| FromSqlError::Other(error.into()))
    }
}

/// Formats before 5 kept the English alone.
impl FromSql for Message {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        Ok(match value.as_str()? {
            "" => Self::default(),
            text => serde_json::from_str(text).unwrap_or_else(|_| Self::in_english(text)),
        })
    }
}

impl ToSql for Message {
    fn to_sql(&self, parameter: Assign) -> rusqlite::Result<()> {
        if *self == Self::default() { "".to_sql(parameter) } else { Json(self).to_sql(parameter) }
    }
}

impl<T: serde::Serialize> ToSql for Json<T> {
    fn to_sql(&self, parameter: Assign) -> rusqlite::Result<()> {
        let json = serde_json::to_string(&self.0);
        json.map_err(|error| rusqlite::Error::ToSqlConversionFailure(error.into()))?.into_sql(parameter)
    }
}

impl Study {
    /// `copy` holds the store if that is a private copy.
    pub(super) fn new(db: Connection, folder: &Path, copy: Option<tempfile::TempDir>) -> Result<Self> {
        let store = copy.as_ref().map_or(folder, |copy| copy.path()).join(STORE);
        Ok(Self {
            db,
            folder: folder.to_owned(),
            root: system::resolved(folder).at(folder)?,
            templates: RefCell::default(),
            identity: system::identity(&store),
            stamp: Cell::new(Stamp::of(&store)),
            last_event: RefCell::default(),
            lease: None,
            copy,
        })
    }

    pub(crate) fn is_in(folder: &Path) -> bool {
        folder.join(STORE).is_file()
    }

    pub(crate) fn folder(&self) -> &Path {
        &self.folder
    }

    pub(crate) fn root(&self) -> &Path {
        &self.root
    }

    pub(in crate::study) fn is_copy(&self) -> bool {
        self.copy.is_some()
    }

    /// The folder that holds the store in use.
    pub(in crate::study) fn workplace(&self) -> &Path {
        self.copy.as_ref().map_or(&self.root, |copy| copy.path())
    }

    /// A path as it is stored. One inside the study goes along when the study is copied.
    pub(in crate::study) fn stored_path(&self, path: &Path) -> Vec<u8> {
        system::path_bytes(path.strip_prefix(&self.root).unwrap_or(path))
    }

    pub(in crate::study) fn located(&self, stored: Vec<u8>) -> PathBuf {
        self.root.join(system::path_from(stored)).components().collect()
    }

    fn lock_file(&self, name: &str) -> Result<File> {
        let path = self.workplace().join(format!(".{name}.lock"));
        File::options().create(true).write(true).truncate(false).open(&path).at(&path)
    }

    /// Waits for other processes. The lock lasts as long as the file, and dies with its process.
    pub(in crate::study) fn lock(&self, name: &str) -> Result<File> {
        let file = self.lock_file(name)?;
        // A file system without locks is no reason to refuse work.
        let _ = file.lock();
        Ok(file)
    }

    /// Claims the study for one `read` or `merge`. Review can go on meanwhile.
    pub(crate) fn claim(&self) -> Result<File> {
        let file = self.lock_file("read")?;
        if matches!(file.try_lock(), Err(std::fs::TryLockError::WouldBlock)) {
            return Err(Error::invalid(
                &self.folder,
                message!(
                    "study-being-read",
                    "scans are being read into this study. Wait for that or stop it, or give each shard its own folder"
                ),
            ));
        }
        Ok(file)
    }

    /// A page lost in a power cut is simply read again, so pages need not wait for the disk.
    pub(crate) fn hurry(&self) -> Result<()> {
        Ok(self.db.execute_batch("PRAGMA synchronous = NORMAL")?)
    }

    /// Moves the log into the store's own file, which is all that backups and cloud folders take.
    /// It waits for nobody, and says whether it got through.
    pub(crate) fn flush(&self) -> Result<bool> {
        self.ensure_current()?;
        self.db.busy_timeout(Duration::ZERO)?;
        let busy = self.count("PRAGMA wal_checkpoint(TRUNCATE)", []);
        self.db.busy_timeout(PATIENCE)?;
        Ok(busy? == 0)
    }

    /// Whether another store has been put in this one's place, or written over it.
    pub(crate) fn is_replaced(&self) -> bool {
        let store = self.workplace().join(STORE);
        if system::identity(&store) != self.identity {
            return true;
        }
        let (stamp, last) = (Stamp::of(&store), self.last_event.borrow().clone());
        if stamp == self.stamp.get() || last.is_none() || !self.db.is_autocommit() {
            return false;
        }
        // SQLite would answer from the pages that it has in memory.
        let _ = self.db.execute_batch("PRAGMA shrink_memory");
        let is_whole = self.count("SELECT count(*) FROM events WHERE id = ?", [last]).is_ok_and(|count| count > 0);
        if is_whole {
            self.stamp.set(stamp);
        }
        !is_whole
    }

    pub(in crate::study) fn ensure_current(&self) -> Result<()> {
        if self.is_replaced() {
            let problem = message!(
                "study-moved",
                "this study was moved, or replaced by a copy, while it was open. Nothing was saved. \
                           Start ticksheet again, and check your last decisions"
            );
            return Err(Error::invalid(&self.folder, problem));
        }
        if self.lease.is_some() { lease::refuse_if_elsewhere(&self.root) } else { Ok(()) }
    }

    /// Differs whenever another connection has changed the store.
    pub(crate) fn revision(&self) -> Result<i64> {
        Ok(self.db.pragma_query_value(None, "data_version", |row| row.get(0))?)
    }

    /// Runs `work` in one transaction, or within the one that is open.
    fn transact<T>(&self, behaviour: rusqlite::TransactionBehavior, work: impl FnOnce() -> Result<T>) -> Result<T> {
        if !self.db.is_autocommit() {
            return work();
        }
        self.ensure_current()?;
        let last_event = self.last_event.borrow().clone();
        let transaction = rusqlite::Transaction::new_unchecked(&self.db, behaviour)?;
        let outcome = work().and_then(|result| Ok(transaction.commit().map(|()| result)?));
        if outcome.is_err() {
            self.last_event.replace(last_event);
            self.templates.take();
        }
        outcome
    }

    pub(crate) fn write<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.transact(rusqlite::TransactionBehavior::Immediate, work)
    }

    /// Sees the study as it is at one moment, whatever others write meanwhile.
    pub(crate) fn snapshot<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.transact(rusqlite::TransactionBehavior::Deferred, work)
    }

    pub(in crate::study) fn run(&self, sql: &str, params: impl Params) -> Result<usize> {
        Ok(self.db.prepare_cached(sql)?.execute(params)?)
    }

    pub(in crate::study) fn all<T>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl FnMut(&Row) -> rusqlite::Result<T>,
    ) -> Result<Vec<T>> {
        Ok(self.db.prepare_cached(sql)?.query_map(params, read)?.collect::<rusqlite::Result<_>>()?)
    }

    /// The first column of every row.
    pub(in crate::study) fn texts(&self, sql: &str, params: impl Params) -> Result<Vec<String>> {
        self.all(sql, params, |row| row.get(0))
    }

    pub(in crate::study) fn one<T>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl FnOnce(&Row) -> rusqlite::Result<T>,
    ) -> Result<Option<T>> {
        Ok(self.db.prepare_cached(sql)?.query_row(params, read).optional()?)
    }

    pub(in crate::study) fn count(&self, sql: &str, params: impl Params) -> Result<usize> {
        Ok(self.one(sql, params, |row| row.get::<_, u32>(0))?.unwrap_or(0) as usize)
    }

    pub(in crate::study) fn exists(&self, sql: &str, params: impl Params) -> Result<bool> {
        Ok(self.db.prepare_cached(sql)?.exists(params)?)
    }
}
