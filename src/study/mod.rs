//! A study folder: the SQLite store and the result files beside it.
//!
//! Each part uses only those before it. `store` keeps the facts, `intake` enters files and readings,
//! `gather` works out what follows, `results` hands that out, `erasure` takes facts away, and
//! `review` adds people's decisions.

pub(crate) mod erasure;
pub(crate) mod gather;
pub(crate) mod intake;
pub(crate) mod results;
pub(crate) mod review;
pub(crate) mod store;

#[cfg(test)]
mod model;

pub(crate) use results::record::Missing;
pub use results::record::{Answer, AnswerStatus, Record, RecordStatus};
pub use results::summary::Summary;
pub use store::Study;

use crate::error::{Error, Result};
use std::path::Path;
use store::Access;
use store::settings::Due;

impl Study {
    /// One on a read-only disk, or open on another machine, is read from a private copy.
    pub(crate) fn open_readable(folder: &Path) -> Result<Self> {
        let study = Self::open_for(folder, Access::Read)?;
        if study.is_copy() {
            study.catch_up()?;
        }
        Ok(study)
    }

    /// Opens a study to change it.
    pub(crate) fn open_writable(folder: &Path) -> Result<Self> {
        Self::open_for(folder, Access::Write)
    }

    /// A private copy in the current format, for work that must leave the study exactly as it is.
    pub(crate) fn open_copy(folder: &Path) -> Result<Self> {
        Self::open_for(folder, Access::Copy)
    }

    /// A new folder is private to its owner, unless it is to be `shared`.
    pub(crate) fn open_or_create(folder: &Path, shared: bool) -> Result<Self> {
        Self::open_for(folder, Access::Create { shared })
    }

    fn open_for(folder: &Path, access: Access) -> Result<Self> {
        let study = Self::connect(folder, access)?;
        if Due::FirstGathering.is_open(&study)? {
            gather::all(&study)?;
        }
        Ok(study)
    }

    /// Gathers all that has been entered, and erases what of it must not stay.
    fn take_in(&self) -> Result<()> {
        self.write(|| {
            gather::all(self)?;
            erasure::keep_erased(self)?;
            erasure::admit(self)?;
            Due::Gathering.done(self, Due::Gathering.token(self)?)
        })
    }

    /// Finishes the bookkeeping of a run that was killed, if there was one.
    pub(crate) fn catch_up(&self) -> Result<()> {
        if Due::Gathering.is_open(self)? {
            self.take_in()?;
        }
        erasure::scrub(self)?;
        if self.is_copy() || !Due::Writing.is_open(self)? {
            return Ok(());
        }
        match results::files::write(self) {
            // It follows once the spreadsheet lets go of it, and keeps nobody from their work meanwhile.
            Err(Error::Io { source, .. }) if crate::system::is_held_open(&source) => Ok(()),
            written => written,
        }
    }

    /// Gathers pages into records again and rewrites the result files.
    pub(crate) fn refresh(&self) -> Result<Summary> {
        self.take_in()?;
        // Scrubbing writes them too.
        if Due::Scrubbing.is_open(self)? { erasure::scrub(self) } else { results::write_all(self) }?;
        results::summary::summarise(self, |_| ())
    }
}
