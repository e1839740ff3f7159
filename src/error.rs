//! The one error type. Every message names the file, the cause and the remedy.

use std::fmt::Display;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

/// Why a job could not be done. A bad scan is not an error: it becomes a `failed` page.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The operating system refused to read or write a file.
    #[error("{}: {source}. {}", path.display(), io_remedy(source))]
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
    #[error(
        "the study's store (study.sqlite) could not be read or written: {0}. Check that the disk \
         has room and the folder is writable, then run the same command again: finished pages are kept"
    )]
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

impl Error {
    pub(crate) fn invalid(path: impl AsRef<Path>, problem: impl Display) -> Self {
        Self::Invalid { path: path.as_ref().to_owned(), problem: problem.to_string() }
    }

    pub(crate) fn usage(problem: impl Display) -> Self {
        Self::Usage(problem.to_string())
    }
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        Self::Store(error.to_string())
    }
}

fn io_remedy(error: &std::io::Error) -> &'static str {
    match error.kind() {
        _ if crate::system::is_held_open(error) => {
            "If it is open in Excel or another program, close it there and try again: nothing is lost. Otherwise check its permissions"
        }
        ErrorKind::NotFound => "Check the spelling of the path",
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => "Check its permissions, or choose another place",
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            "Free some disk space and try again: finished pages are kept"
        }
        _ => "Check the path and the disk, then try again",
    }
}

/// Attaches the path that an I/O error is about.
pub(crate) trait AtPath<T> {
    fn at(self, path: impl AsRef<Path>) -> Result<T>;
}

impl<T, E: Into<std::io::Error>> AtPath<T> for Result<T, E> {
    fn at(self, path: impl AsRef<Path>) -> Result<T> {
        self.map_err(|source| Error::Io { path: path.as_ref().to_owned(), source: source.into() })
    }
}
