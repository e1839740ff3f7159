//! A file's size and times, by which a change to it is noticed without reading it.

use crate::message::{Message, message};
use std::path::Path;
use std::time::UNIX_EPOCH;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Stamp {
    /// The size, and when it was written in nanoseconds. Moving a file keeps both.
    writing: Option<(u64, u128)>,
    change_mark: i128,
}

impl Stamp {
    pub fn of(path: &Path) -> Self {
        let Ok(facts) = path.metadata() else { return Self::default() };
        let written = facts.modified().ok().and_then(|time| time.duration_since(UNIX_EPOCH).ok()).unwrap_or_default();
        Self { writing: Some((facts.len(), written.as_nanos())), change_mark: crate::system::change_mark(&facts) }
    }

    /// As a study keeps it. It is empty for a file that is not there.
    pub fn text(self) -> String {
        self.writing.map(|(size, time)| format!("{size} {time}/{}", self.change_mark)).unwrap_or_default()
    }

    /// Whether two such texts are of one writing of a file, which may have moved since.
    pub fn is_same_writing(a: &str, b: &str) -> bool {
        a.split_once('/').zip(b.split_once('/')).is_some_and(|((a, _), (b, _))| a == b)
    }

    /// What was decoded from a file that has changed may be half of it, or another scan altogether.
    pub fn check(self, path: &Path) -> Result<(), Message> {
        if self.writing == Self::of(path).writing {
            return Ok(());
        }
        Err(message!(
            "file-changed-meanwhile",
            "the file changed while it was being read. Wait until it is whole, and read it again"
        ))
    }
}
