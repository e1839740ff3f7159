//! Brings a study of an earlier format to the current one, without its scans.

mod decisions;
mod files;

use super::connection::Study;
use super::listed::Listed;
use super::settings::{self, Due};
use crate::error::Result;
use crate::own_files::BACKUP_PREFIX;

const OLD_TABLES: [&str; 8] =
    ["pages", "decisions", "old_files", "old_readings", "old_crops", "old_places", "old_verdicts", "old_withdrawn"];

pub fn keep_backup(study: &Study, format: u32) -> Result<()> {
    super::backup::copy_store(study, &study.root().join(format!("{BACKUP_PREFIX}{format}.sqlite")))
}

pub fn migrate(study: &Study, from: u32) -> Result<()> {
    match from {
        4 => study.db.execute_batch(concat!(include_str!("../remarks.sql"), include_str!("unclaimed.sql")))?,
        _ => rebuild(study, from)?,
    }
    Due::FirstGathering.note(study)
}

/// Formats 1 to 3 knew pages only by their places in files.
fn rebuild(study: &Study, from: u32) -> Result<()> {
    if from < 2 {
        study.db.execute_batch(include_str!("schema-2.sql"))?;
        decisions::locate(study)?;
    }
    if from < 3 {
        study.db.execute_batch(include_str!("schema-3.sql"))?;
    }
    let schema = concat!(include_str!("../schema.sql"), include_str!("../remarks.sql"));
    for sql in [include_str!("set-aside.sql"), schema, include_str!("pages.sql")] {
        study.db.execute_batch(sql)?;
    }
    files::migrate(study)?;
    decisions::migrate(study)?;
    for (list, key) in [(Listed::Participants, "expected_participants"), (Listed::Visits, "visits")] {
        list.replace(study, &settings::get::<Vec<String>>(study, key)?)?;
        study.run("DELETE FROM settings WHERE key = ?", [key])?;
    }
    for table in OLD_TABLES {
        study.db.execute_batch(&format!("DROP TABLE {table}"))?;
    }
    Ok(())
}
