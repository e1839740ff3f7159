//! The program's one error type. Every message names the file, the cause and the remedy.

use crate::message::{Message, message};
use crate::own_files;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

/// The library's own `Error` says what each kind means.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("{}: {source}. {}", path.display(), io_remedy(source))]
    Io { path: PathBuf, source: std::io::Error },
    #[error("{}: {problem}", path.display())]
    Invalid { path: PathBuf, problem: Message },
    #[error("{}", store_failure(.0))]
    Store(String),
    #[error("{0}")]
    Usage(Message),
    #[error("{0}")]
    Conflict(Message),
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub fn invalid(path: impl AsRef<Path>, problem: Message) -> Self {
        Self::Invalid { path: path.as_ref().to_owned(), problem }
    }

    /// Leaves out a folder of the program's own, in which the user's file lay for a moment.
    pub fn within(self, folder: &Path) -> Self {
        let short = |path: PathBuf| path.strip_prefix(folder).map_or_else(|_| path.clone(), Path::to_owned);
        match self {
            Self::Io { path, source } => Self::Io { path: short(path), source },
            Self::Invalid { path, problem } => Self::Invalid { path: short(path), problem },
            other => other,
        }
    }

    /// The app names a file without its folders, and only one that the user knows.
    pub fn message(&self) -> Message {
        let about = |path: &Path, problem: &Message| match users_file(path) {
            Some(file) => message!("about-file", "{self}", file, problem),
            None => message!("just", "{self}", problem),
        };
        match self {
            Self::Io { path, source } => about(path, &io_remedy(source)),
            Self::Invalid { path, problem } => about(path, problem),
            Self::Store(cause) => store_failure(cause),
            Self::Usage(problem) | Self::Conflict(problem) => problem.clone(),
        }
    }
}

fn users_file(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy();
    let is_own = own_files::has_name(&name) || name.ends_with(".json") || name.starts_with('.');
    (path.extension().is_some() && !path.is_dir() && !is_own).then(|| name.into_owned())
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        Self::Store(error.to_string())
    }
}

pub fn store_failure(cause: &str) -> Message {
    message!(
        "store-failed",
        "the study's store (study.sqlite) could not be read or written: {cause}. Check that the disk \
         has room and the folder is writable, then run the same command again: finished pages are kept"
    )
}

pub fn io_remedy(error: &std::io::Error) -> Message {
    match error.kind() {
        _ if crate::system::is_held_open(error) => {
            message!(
                "file-held-open",
                "If it is open in Excel or another program, close it there and try again: nothing is lost. Otherwise check its permissions"
            )
        }
        ErrorKind::NotFound => message!("file-not-found", "Check the spelling of the path"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            message!("file-forbidden", "Check its permissions, or choose another place")
        }
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            message!("disk-full", "Free some disk space and try again: finished pages are kept")
        }
        _ => message!("disk-trouble", "Check the path and the disk, then try again"),
    }
}

/// Attaches the path that an I/O error is about.
pub trait AtPath<T> {
    fn at(self, path: impl AsRef<Path>) -> Result<T>;
}

impl<T, E: Into<std::io::Error>> AtPath<T> for Result<T, E> {
    fn at(self, path: impl AsRef<Path>) -> Result<T> {
        self.map_err(|source| Error::Io { path: path.as_ref().to_owned(), source: source.into() })
    }
}
