//! A study folder: the SQLite store and the result files beside it.
//!
//! The machine's readings (`intake`) and people's decisions (`decisions`) are kept apart. `gather`
//! and `verdicts` work out what follows from both, `records` hands that out, and `results` writes it.

mod audit;
mod carry;
mod decisions;
mod erase;
mod gather;
mod intake;
mod merge;
mod opening;
mod packets;
mod pages;
mod participants;
mod plan;
mod queue;
mod records;
mod results;
mod rulings;
mod stack;
mod summary;
mod tally;
mod templates;
mod unclaimed;
mod verdicts;
mod withdrawal;
mod witness;

pub(crate) use audit::AuditRow;
pub(crate) use decisions::{Action, Request};
pub(crate) use intake::{Arrival, PageToRead};
pub(crate) use packets::Slots;
pub(crate) use pages::PageRow;
pub(crate) use participants::{Entry, Roll};
pub(crate) use plan::Plan;
pub(crate) use queue::Filter;
pub(crate) use records::Missing;
pub use records::{Answer, AnswerStatus, Record, RecordStatus};
pub use summary::Summary;
pub(crate) use tally::{FormTally, ScoreTally, Tally};
pub(crate) use withdrawal::{Erasure, Subject};

use crate::error::{AtPath, Error, Result};
use crate::template::Template;
use rusqlite::{Connection, OptionalExtension, Params, Row};
use std::cell::RefCell;
use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const STORE: &str = "study.sqlite";
pub(crate) const OVERLAYS: &str = "overlays";
/// Settings that are present while records, and result files, lag behind the store.
const UNGATHERED: &str = "ungathered";
const UNWRITTEN: &str = "unwritten";

/// How the name of a page's overlay ends.
pub(crate) fn overlay_ending(file_key: &str, number: u32, part: usize) -> String {
    format!("-{}-page-{number}{}.png", &file_key[..6], if part == 0 { "" } else { "b" })
}

/// A folder that holds pages, readings, decisions and the result files.
pub struct Study {
    db: Connection,
    folder: PathBuf,
    templates: RefCell<HashMap<String, Arc<Template>>>,
    /// Where the store is, if it is a private copy. It outlives the connection.
    copy: Option<tempfile::TempDir>,
}

impl Study {
    pub(crate) fn folder(&self) -> &Path {
        &self.folder
    }

    /// The folder that holds the store in use.
    fn workplace(&self) -> &Path {
        self.copy.as_ref().map_or(&self.folder, |copy| copy.path())
    }

    fn lock_file(&self, name: &str) -> Result<File> {
        let path = self.workplace().join(format!(".{name}.lock"));
        File::options().create(true).write(true).truncate(false).open(&path).at(&path)
    }

    /// Waits for other processes. The lock lasts as long as the file, and dies with its process.
    fn lock(&self, name: &str) -> Result<File> {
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
                "scans are being read into this study. Wait for that or stop it, or give each shard its own folder",
            ));
        }
        Ok(file)
    }

    /// A page lost in a power cut is simply read again, so pages need not wait for the disk.
    pub(crate) fn hurry(&self) -> Result<()> {
        Ok(self.db.execute_batch("PRAGMA synchronous = NORMAL")?)
    }

    pub(crate) fn is_in(folder: &Path) -> bool {
        folder.join(STORE).is_file()
    }

    /// Runs `work` in one transaction, or within the one that is open.
    fn transact<T>(&self, behaviour: rusqlite::TransactionBehavior, work: impl FnOnce() -> Result<T>) -> Result<T> {
        if !self.db.is_autocommit() {
            return work();
        }
        let transaction = rusqlite::Transaction::new_unchecked(&self.db, behaviour)?;
        let result = work()?;
        transaction.commit()?;
        Ok(result)
    }

    pub(crate) fn write<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.transact(rusqlite::TransactionBehavior::Immediate, work)
    }

    /// Sees the study as it is at one moment, whatever others write meanwhile.
    pub(crate) fn snapshot<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.transact(rusqlite::TransactionBehavior::Deferred, work)
    }

    fn run(&self, sql: &str, params: impl Params) -> Result<usize> {
        Ok(self.db.prepare_cached(sql)?.execute(params)?)
    }

    fn all<T>(&self, sql: &str, params: impl Params, read: impl FnMut(&Row) -> rusqlite::Result<T>) -> Result<Vec<T>> {
        Ok(self.db.prepare_cached(sql)?.query_map(params, read)?.collect::<rusqlite::Result<_>>()?)
    }

    fn one<T>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl FnOnce(&Row) -> rusqlite::Result<T>,
    ) -> Result<Option<T>> {
        Ok(self.db.prepare_cached(sql)?.query_row(params, read).optional()?)
    }

    fn count(&self, sql: &str, params: impl Params) -> Result<usize> {
        Ok(self.one(sql, params, |row| row.get::<_, u32>(0))?.unwrap_or(0) as usize)
    }

    fn setting(&self, key: &str) -> Result<Option<String>> {
        self.one("SELECT value FROM settings WHERE key = ?", [key], |row| row.get(0))
    }

    fn set(&self, key: &str, value: &str) -> Result<()> {
        self.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", [key, value]).map(drop)
    }

    /// Notes a change that the result files do not show yet. Each change leaves another value.
    fn outdate_results(&self) -> Result<()> {
        self.set(UNWRITTEN, &crate::files::random_token()?)
    }

    /// Whether a path names the store or a result file, which nothing else may replace.
    pub(crate) fn owns(&self, path: &Path) -> bool {
        let same = |own: PathBuf| own.canonicalize().is_ok_and(|own| path.canonicalize().is_ok_and(|path| path == own));
        let store = ["", "-wal", "-shm"].map(|suffix| format!("{STORE}{suffix}"));
        store.iter().map(String::as_str).chain(results::FILES).any(|name| same(self.folder.join(name)))
    }

    /// Finishes the bookkeeping of a run that was killed, if there was one.
    pub(crate) fn catch_up(&self) -> Result<()> {
        if self.setting(UNGATHERED)?.is_some() {
            self.gather()?;
            self.keep_erased()?;
        }
        self.scrub()?;
        if self.copy.is_some() || self.setting(UNWRITTEN)?.is_none() {
            return Ok(());
        }
        match self.write_results() {
            // It follows once the spreadsheet lets go of it, and keeps nobody from their work meanwhile.
            Err(Error::Io { source, .. }) if crate::system::is_held_open(&source) => Ok(()),
            written => written,
        }
    }

    /// Gathers pages into records again and rewrites the result files.
    pub(crate) fn refresh(&self) -> Result<Summary> {
        self.gather()?;
        self.keep_erased()?;
        self.scrub()?;
        self.write_results()?;
        self.draw_unclaimed()?;
        self.summary()
    }
}
