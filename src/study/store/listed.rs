//! The participants who are expected, and the visits in their order. Both are known by key, and keep their spelling.

use super::connection::Study;
use crate::error::Result;
use crate::record::{key_of, tidy};

#[derive(Clone, Copy)]
pub enum Listed {
    Participants,
    Visits,
}

impl Listed {
    fn role(self) -> &'static str {
        match self {
            Self::Participants => "participant",
            Self::Visits => "visit",
        }
    }

    pub fn all(self, study: &Study) -> Result<Vec<String>> {
        study.texts("SELECT spelling FROM listed WHERE role = ? ORDER BY position", [self.role()])
    }

    pub fn has(self, study: &Study, name: &str) -> Result<bool> {
        study.exists("SELECT 1 FROM listed WHERE role = ? AND key = ?", [self.role(), &key_of(name)])
    }

    /// Of several spellings of one name, the first is kept.
    pub(in crate::study) fn replace<'a>(
        self,
        study: &Study,
        names: impl IntoIterator<Item = &'a String>,
    ) -> Result<()> {
        study.write(|| {
            study.run("DELETE FROM listed WHERE role = ?", [self.role()])?;
            for (position, name) in (0u32..).zip(names).filter(|(_, name)| !key_of(name).is_empty()) {
                let row = (self.role(), key_of(name), tidy(name), position);
                study.run("INSERT OR IGNORE INTO listed VALUES (?, ?, ?, ?)", row)?;
            }
            Ok(())
        })
    }
}
