//! The scan files that the study has met. A file is only a place where paper was seen.

use super::connection::Study;
use crate::error::Result;
use crate::files::short_digest;
use crate::record::{Ids, Presence};
use rusqlite::params;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// The folder in a study that holds the scans which were dropped into the app.
pub const SCANS: &str = "scans";

/// The `files` table says what each part means.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StoredFile {
    pub key: String,
    pub source: String,
    /// Absolute. `None` once it has been erased.
    pub path: Option<PathBuf>,
    pub shown: String,
    pub relative: String,
    pub hidden: Option<String>,
    pub sha256: String,
    pub stamp: String,
    pub page_count: u32,
    pub presence: Presence,
    pub changed_at: i64,
    pub rank: u32,
    pub stack: u32,
    pub folder: String,
    pub is_renamed: bool,
    pub ids: Ids,
}

impl StoredFile {
    pub fn parent(&self) -> Option<&Path> {
        self.path.as_deref()?.parent()
    }

    pub fn save(&self, study: &Study) -> Result<()> {
        let (path, presence) = (self.path.as_deref().map(|path| study.stored_path(path)), self.presence.code());
        let Self { key, source, shown, relative, hidden, sha256, stamp, page_count, .. } = self;
        let Self { changed_at, rank, stack, folder, is_renamed, ids: [participant, visit], .. } = self;
        let row = params![
            key,
            source,
            path,
            shown,
            relative,
            hidden,
            sha256,
            stamp,
            page_count,
            presence,
            changed_at,
            rank,
            stack,
            folder,
            is_renamed,
            participant,
            visit
        ];
        study
            .run("INSERT OR REPLACE INTO files VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", row)
            .map(drop)
    }
}

/// In the order of scanning.
pub fn all(study: &Study) -> Result<Vec<StoredFile>> {
    study.all("SELECT * FROM files ORDER BY rank, key", [], |row| {
        Ok(StoredFile {
            key: row.get("key")?,
            source: row.get("source")?,
            path: row.get::<_, Option<Vec<u8>>>("path")?.map(|path| study.located(path)),
            shown: row.get("shown")?,
            relative: row.get("relative")?,
            hidden: row.get("hidden")?,
            sha256: row.get("sha256")?,
            stamp: row.get("stamp")?,
            page_count: row.get("page_count")?,
            presence: Presence::from_code(row.get_ref("presence")?.as_str()?),
            changed_at: row.get("changed_at")?,
            rank: row.get("rank")?,
            stack: row.get("stack")?,
            folder: row.get("folder")?,
            is_renamed: row.get("is_renamed")?,
            ids: [row.get("participant")?, row.get("visit")?],
        })
    })
}

pub fn save_changed(study: &Study, before: &[StoredFile], after: &[StoredFile]) -> Result<()> {
    let before: HashMap<&String, &StoredFile> = before.iter().map(|file| (&file.key, file)).collect();
    after.iter().filter(|file| before.get(&file.key) != Some(file)).try_for_each(|file| file.save(study))
}

/// What a file is known by once its path has been erased.
pub fn hidden_name(study: &Study, sha256: &str, path: &Path) -> String {
    short_digest([sha256.as_bytes(), &study.stored_path(path)])
}

pub fn sighting_key(file: &str, number: u32, part: usize) -> String {
    format!("{file}-{number}{}", part_ending(part))
}

/// What tells the pages of one scan apart in keys and names. Studies store these, so none may change.
pub fn part_ending(part: usize) -> String {
    match part {
        0 => String::new(),
        1 => "b".into(),
        _ => format!("b{part}"),
    }
}

/// Whether a reading is unfinished. Pages whose file is not there may never come.
pub fn has_pages_to_come(study: &Study) -> Result<bool> {
    let sql = "SELECT 1 FROM sightings s JOIN files f ON f.key = s.file WHERE s.state IN ('pending', 'elsewhere') AND f.presence = 'present'";
    study.exists(sql, [])
}

/// Whether it lies among the study's own copies of dropped scans.
pub fn is_dropped(study: &Study, path: &Path) -> bool {
    path.starts_with(study.root().join(SCANS))
}

/// Has a dropped scan deleted when the study is next scrubbed.
pub fn doom(study: &Study, path: &Path, sha256: &str) -> Result<()> {
    study.run("INSERT OR REPLACE INTO doomed VALUES (?, ?)", (study.stored_path(path), sha256))?;
    super::settings::Due::Scrubbing.note(study)
}
