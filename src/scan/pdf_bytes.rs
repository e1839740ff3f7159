//! A PDF's bytes, held so that nothing that happens to the file meanwhile can change them.

use super::content::Content;
use super::unreadable;
use crate::message::{Message, message};
use memmap2::Mmap;
use std::io::Read;
use std::sync::Arc;

/// A larger file is kept on disk, so that memory does not grow with the number of pages.
const IN_MEMORY_BYTES: u64 = 32 << 20;

pub enum Bytes {
    Held(Vec<u8>),
    Attached(Arc<[u8]>),
    /// A nameless copy. A map of the user's own file would kill the process if that file shrank.
    Mapped(Mmap),
}

impl AsRef<[u8]> for Bytes {
    fn as_ref(&self) -> &[u8] {
        match self {
            Self::Held(bytes) => bytes,
            Self::Attached(bytes) => bytes,
            Self::Mapped(map) => map,
        }
    }
}

impl Bytes {
    pub fn of(content: &Content) -> Result<Self, Message> {
        if let Content::Attached(bytes) = content {
            return Ok(Self::Attached(Arc::clone(bytes)));
        }
        let (mut file, length) = content.open()?;
        if length <= IN_MEMORY_BYTES {
            let mut bytes = Vec::new();
            return file.read_to_end(&mut bytes).map(|_| Self::Held(bytes)).map_err(unreadable);
        }
        let mapped = tempfile::tempfile().and_then(|mut copy| {
            std::io::copy(&mut file, &mut copy)?;
            // SAFETY: the copy has no name, so nobody else can change it.
            unsafe { Mmap::map(&copy) }
        });
        mapped.map(Self::Mapped).map_err(|error| {
            let folder = std::env::temp_dir().display().to_string();
            message!("disk-full", "a working copy of the file cannot be made in {folder}: {error}. Free some space there, or name another folder in TMPDIR")
        })
    }

    /// Drops mapped bytes from memory, which would otherwise grow to the size of the file.
    pub fn release(&self) {
        if let Self::Mapped(map) = self {
            crate::system::release(map);
        }
    }

    /// Listing the pages of a large file touches all of it, so it is released as that goes on.
    pub fn release_while<T>(&self, work: impl FnOnce() -> T) -> T {
        use std::sync::mpsc::{RecvTimeoutError, channel};
        std::thread::scope(|scope| {
            let (_working, done) = channel::<()>();
            if matches!(self, Self::Mapped(_)) {
                scope.spawn(move || {
                    while done.recv_timeout(std::time::Duration::from_millis(2)) == Err(RecvTimeoutError::Timeout) {
                        self.release();
                    }
                });
            }
            work()
        })
    }
}
