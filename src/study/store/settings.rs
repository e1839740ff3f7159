//! The study's switches, and its notes of work that is still to be finished.

use super::connection::{Json, Study};
use crate::error::Result;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Work that a killed run may have left. Each is noted in the transaction that makes it necessary.
#[derive(Clone, Copy)]
pub enum Due {
    /// Records lag behind what was read.
    Gathering,
    /// What follows from the facts is lacking, because the study has just been migrated.
    FirstGathering,
    /// The result files lag behind the records.
    Writing,
    /// Erased bytes may still lie in files, in free pages or in the log.
    Scrubbing,
}

impl Due {
    fn key(self) -> &'static str {
        match self {
            Self::Gathering => "ungathered",
            Self::FirstGathering => "migrated",
            Self::Writing => "unwritten",
            Self::Scrubbing => "unscrubbed",
        }
    }

    /// Each time leaves another token.
    pub fn note(self, study: &Study) -> Result<()> {
        set(study, self.key(), &crate::files::random_token()?)
    }

    pub fn token(self, study: &Study) -> Result<Option<String>> {
        study.one("SELECT value FROM settings WHERE key = ?", [self.key()], |row| row.get(0))
    }

    pub fn is_open(self, study: &Study) -> Result<bool> {
        Ok(self.token(study)?.is_some())
    }

    /// It stays due if it has been noted again since `token` was taken.
    pub fn done(self, study: &Study, token: Option<String>) -> Result<()> {
        study.run("DELETE FROM settings WHERE key = ? AND value = ?", (self.key(), token)).map(drop)
    }
}

#[derive(Clone, Copy)]
pub enum Switch {
    TwoCheckers,
    /// Takes effect when pages are next gathered.
    ConfirmHandwriting,
}

impl Switch {
    fn key(self) -> &'static str {
        match self {
            Self::TwoCheckers => "two_checkers",
            Self::ConfirmHandwriting => "confirm_handwriting",
        }
    }

    pub fn is_on(self, study: &Study) -> Result<bool> {
        get(study, self.key())
    }

    pub fn set(self, study: &Study, is_on: bool) -> Result<()> {
        set(study, self.key(), &is_on)
    }
}

pub(in crate::study) fn get<T: DeserializeOwned + Default>(study: &Study, key: &str) -> Result<T> {
    let json: Option<String> = study.one("SELECT value FROM settings WHERE key = ?", [key], |row| row.get(0))?;
    Ok(json.and_then(|json| serde_json::from_str(&json).ok()).unwrap_or_default())
}

pub(in crate::study) fn set(study: &Study, key: &str, value: &impl Serialize) -> Result<()> {
    study.write(|| study.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", (key, Json(value))).map(drop))
}
