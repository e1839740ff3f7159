//! The library's functions that can fail, and their error. It has words where the program's own has messages.

use crate::batch::{self, ReadOptions};
use crate::error;
use crate::instrument::Instrument;
use crate::study::results::{records, summary};
use crate::study::{Record, Study, Summary};
use crate::template::Template;
use std::path::{Path, PathBuf};

/// Why a job could not be done. A bad scan is not an error: it becomes a `failed` page.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The operating system refused to read or write a file.
    #[error("{}: {source}. {}", path.display(), error::io_remedy(source))]
    Io {
        /// The file or folder concerned.
        path: PathBuf,
        /// The system's own error.
        source: std::io::Error,
    },
    /// A template, instrument, table or study cannot be used as it is.
    #[error("{}: {problem}", path.display())]
    Invalid {
        /// The file or folder concerned.
        path: PathBuf,
        /// What is wrong and how to mend it.
        problem: String,
    },
    /// The study's database could not be read or written.
    #[error("{}", error::store_failure(.0))]
    Store(String),
    /// The request itself makes no sense.
    #[error("{0}")]
    Usage(String),
    /// Somebody else changed the same thing first.
    #[error("{0}")]
    Conflict(String),
}

/// A result with this crate's [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        Self::Store(error.to_string())
    }
}

fn public(error: error::Error) -> Error {
    match error {
        error::Error::Io { path, source } => Error::Io { path, source },
        error::Error::Invalid { path, problem } => Error::Invalid { path, problem: problem.to_string() },
        error::Error::Store(cause) => Error::Store(cause),
        error::Error::Usage(problem) => Error::Usage(problem.to_string()),
        error::Error::Conflict(problem) => Error::Conflict(problem.to_string()),
    }
}

/// Reads files and folders of scans into the study folder, which is made if need be, and writes
/// its result files. Pages that the study already has are not read again.
///
/// A bad scan is no error: it is counted in the summary and explained in `pages.csv`.
pub fn read(
    scans: &[impl AsRef<Path>],
    templates: &[Template],
    study: impl AsRef<Path>,
    options: &ReadOptions,
) -> Result<Study> {
    batch::read_watched(scans, templates, study.as_ref(), options, &()).map(|(study, _)| study).map_err(public)
}

impl Template {
    /// Loads a template folder, or a bundled template by its name.
    pub fn load(folder_or_name: impl AsRef<Path>) -> Result<Self> {
        Self::find(folder_or_name).map_err(public)
    }
}

impl Instrument {
    /// Loads a bundled instrument by its id, or an instrument file by its path.
    pub fn load(id_or_path: impl AsRef<Path>) -> Result<Self> {
        Self::find(id_or_path).map_err(public)
    }
}

impl Study {
    /// Opens a study that exists. One on a read-only disk, or open on another machine, is read from a private copy.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self> {
        Self::open_readable(folder.as_ref()).map_err(public)
    }

    /// Every record, in the order of scanning. They are loaded one at a time.
    pub fn records(&self) -> Result<impl Iterator<Item = Result<Record>> + '_> {
        Ok(records::all(self).map_err(public)?.map(|record| record.map_err(public)))
    }

    /// Counts the study's pages, records and doubts.
    pub fn summary(&self) -> Result<Summary> {
        summary::summarise(self, |_| ()).map_err(public)
    }
}
