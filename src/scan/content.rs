//! Where a file's bytes are. An attachment stays in memory, so that no copy of it can be left on a disk.

use super::unreadable;
use crate::message::Message;
use std::fs::File;
use std::io::{Cursor, Read, Seek};
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Clone)]
pub enum Content {
    File(PathBuf),
    Attached(Arc<[u8]>),
}

pub trait Reader: Read + Seek + Send {}

impl<T: Read + Seek + Send> Reader for T {}

impl Content {
    /// A reader with a position of its own, and the number of bytes that it has.
    pub fn open(&self) -> Result<(Box<dyn Reader>, u64), Message> {
        match self {
            Self::File(path) => {
                let file = File::open(path).map_err(unreadable)?;
                let length = file.metadata().map_err(unreadable)?.len();
                Ok((Box::new(file), length))
            }
            Self::Attached(bytes) => Ok((Box::new(Cursor::new(Arc::clone(bytes))), bytes.len() as u64)),
        }
    }
}
