//! Erasing for good, and keeping erased what scans and older shards would bring back.
//!
//! An erased page keeps its row, with the outcome `withdrawn`, its file's hash and its place in the
//! stack. A withdrawn id is kept as a salted digest. Everything else follows from those two.

use super::Study;
use crate::error::{AtPath, Error, Result};
use crate::files::{random_token, short_digest};
use crate::template::Role;
use rusqlite::params;
use std::collections::HashSet;

/// A setting that is present while erased bytes may still lie in free pages or the log.
pub(super) const UNSCRUBBED: &str = "unscrubbed";
const ERASED: &str = "(SELECT key FROM pages WHERE outcome = 'withdrawn')";

/// Salts and digests.
pub(super) struct Withdrawn(Vec<(String, String)>);

fn digest(salt: &str, id: &str) -> String {
    short_digest([salt.as_bytes(), id.trim().to_lowercase().as_bytes()])
}

impl Withdrawn {
    pub fn has(&self, id: &str) -> bool {
        self.0.iter().any(|(salt, known)| digest(salt, id) == *known)
    }
}

impl Study {
    pub(super) fn withdrawn(&self) -> Result<Withdrawn> {
        self.all("SELECT salt, digest FROM withdrawn", [], |row| row.try_into()).map(Withdrawn)
    }

    pub(super) fn has_erasures(&self) -> Result<bool> {
        Ok(self.count(&format!("SELECT EXISTS {ERASED} OR EXISTS (SELECT 1 FROM withdrawn)"), [])? > 0)
    }

    pub(super) fn refuse_withdrawn(&self, id: &str) -> Result<()> {
        let words = "That participant has withdrawn. If this form is theirs, open its record and erase it.";
        if self.withdrawn()?.has(id) { Err(Error::usage(words)) } else { Ok(()) }
    }

    pub(super) fn remember_withdrawal(&self, id: &str) -> Result<()> {
        let salt = random_token()?;
        self.run("INSERT INTO withdrawn VALUES (?, ?)", [&salt, &digest(&salt, id)]).map(drop)
    }

    /// With `keeps_place`, a page of a record goes on parting its neighbours as that form did.
    pub(super) fn mark_erased(&self, pages: &[super::PageRow], keeps_place: bool) -> Result<()> {
        let erasure = random_token()?;
        for page in pages {
            self.run(
                "UPDATE pages SET outcome = 'withdrawn', reason = ?, template = iif(?, template, NULL), homography = NULL,
                     sketch = NULL, fills_boxes = NULL, unclaimed = NULL WHERE key = ?",
                params![erasure, keeps_place && page.record.is_some(), page.key],
            )?;
        }
        self.set(UNSCRUBBED, "")
    }

    /// Erases a file's path, and remembers its place among the others.
    pub(super) fn erase_paths(&self, keys: &HashSet<String>) -> Result<()> {
        let files = self.files_in_order()?;
        for (at, file) in files.iter().enumerate().filter(|(_, file)| keys.contains(&file.key)) {
            let before = at.checked_sub(1).map_or("", |before| &files[before].key);
            self.run(
                "UPDATE files SET shown = '(erased)', absolute = x'', relative = '', participant = NULL, follows = ?, folder = ? WHERE key = ?",
                [before, &file.folder, &file.key],
            )?;
        }
        Ok(())
    }

    /// Erases whatever the study holds of erased pages and withdrawn participants. Pages must be gathered.
    pub(super) fn keep_erased(&self) -> Result<()> {
        if !self.has_erasures()? {
            return Ok(());
        }
        self.write(|| {
            let before = self.db.total_changes();
            self.erase_newcomers()?;
            self.db.execute_batch(&format!(
                "UPDATE pages SET outcome = 'withdrawn', template = NULL, homography = NULL, sketch = NULL, unclaimed = NULL
                 WHERE outcome <> 'withdrawn' AND key IN (
                     SELECT copy.key FROM pages old JOIN files a ON a.key = old.file JOIN files b ON b.sha256 = a.sha256 AND b.sha256 <> ''
                     JOIN pages copy ON copy.file = b.key AND copy.number = old.number AND copy.part = old.part WHERE old.outcome = 'withdrawn');
                 DELETE FROM readings WHERE page IN {ERASED};
                 DELETE FROM crops WHERE page IN {ERASED};
                 UPDATE decisions SET old = '', new = '', box_mm = NULL, homography = NULL
                 WHERE page IN {ERASED} AND (old <> '' OR new <> '' OR box_mm IS NOT NULL);"
            ))?;
            let sql = "SELECT key FROM files f WHERE follows IS NULL AND NOT EXISTS (SELECT 1 FROM pages WHERE file = f.key AND outcome <> 'withdrawn')";
            self.erase_paths(&self.all(sql, [], |row| row.get(0))?.into_iter().collect())?;
            self.erase_mentions()?;
            if self.db.total_changes() == before && self.setting(UNSCRUBBED)?.is_none() {
                return Ok(());
            }
            self.expect_participants(&self.expected_participants()?)?;
            self.set(UNSCRUBBED, "")?;
            self.gather()
        })
    }

    /// Forms that the study had not met, and that are certainly a withdrawn participant's.
    fn erase_newcomers(&self) -> Result<()> {
        let (withdrawn, mut ids) = (self.withdrawn()?, HashSet::new());
        for record in self.records()?.take_while(|_| !withdrawn.0.is_empty()) {
            let record = record?;
            ids.extend(record.participant.filter(|id| record.is_identified && withdrawn.has(id)));
        }
        let from_paths =
            self.all("SELECT DISTINCT participant FROM files WHERE participant IS NOT NULL", [], |row| row.get(0))?;
        ids.extend(from_paths.into_iter().filter(|id: &String| withdrawn.has(id)));
        ids.iter().try_for_each(|id| self.carry_out(&self.of_participant(id, false)?))
    }

    /// A withdrawn id where it was only ever a misreading of somebody else's.
    fn erase_mentions(&self) -> Result<()> {
        let withdrawn = self.withdrawn()?;
        let mut fields = HashSet::from([String::new()]);
        for digest in self.all("SELECT digest FROM templates", [], |row| row.get::<_, String>(0))? {
            let template = self.template(&digest)?;
            fields.extend(
                template
                    .layout
                    .fields()
                    .filter(|field| field.role() == Some(Role::Participant))
                    .map(|field| field.id.clone()),
            );
        }
        for field in fields.iter().filter(|_| !withdrawn.0.is_empty()) {
            let sql = "SELECT page, value, coalesce(rivals, '') FROM readings WHERE field = ?";
            for (page, value, rivals) in self.all(sql, [field], |row| <(String, String, String)>::try_from(row))? {
                let kept: Vec<&str> = rivals.split_terminator('|').filter(|rival| !withdrawn.has(rival)).collect();
                if withdrawn.has(&value) || kept.len() < rivals.split_terminator('|').count() {
                    self.run(
                        "UPDATE readings SET value = iif(?1, '', value), rivals = iif(rivals IS NULL, NULL, ?2), reason = 'unclear_text', degree = 0.5,
                             words = 'it could be the id of a participant who has withdrawn' WHERE page = ?3 AND field = ?4",
                        params![withdrawn.has(&value), kept.join("|"), page, field],
                    )?;
                }
            }
            let sql = "SELECT id, old, new FROM decisions WHERE field = ? AND action <> 'visit'";
            for (id, old, new) in self.all(sql, [field], |row| <(String, String, String)>::try_from(row))? {
                let [old, new] = [old, new].map(|value| withdrawn.has(&value));
                if old || new {
                    self.run(
                        "UPDATE decisions SET old = iif(?, '', old), new = iif(?, '', new) WHERE id = ?",
                        params![old, new, id],
                    )?;
                }
            }
        }
        Ok(())
    }

    /// Removes what erasing left in overlays, in the store's free pages and in its log.
    pub(super) fn scrub(&self) -> Result<()> {
        if self.copy.is_some() || self.setting(UNSCRUBBED)?.is_none() {
            return Ok(());
        }
        let sql = "SELECT substr(g.file, 1, 6), g.number, g.part FROM pages g JOIN files f ON f.key = g.file WHERE g.outcome = 'withdrawn' OR f.follows IS NOT NULL";
        let endings = self.all(sql, [], |row| {
            let (file, number, part): (String, u32, u32) = row.try_into()?;
            Ok(super::overlay_ending(&file, number, part as usize))
        })?;
        for overlay in self.folder.join(super::OVERLAYS).read_dir().into_iter().flatten().flatten() {
            if endings.iter().any(|ending| overlay.file_name().to_string_lossy().ends_with(ending)) {
                std::fs::remove_file(overlay.path()).at(overlay.path())?;
            }
        }
        self.write_results()?;
        self.draw_unclaimed()?;
        self.db.execute_batch("VACUUM")?;
        if self.count("PRAGMA wal_checkpoint(TRUNCATE)", [])? > 0 {
            let problem = "another program is reading the store, so its log still holds erased data. Close that program and do this again";
            return Err(Error::invalid(&self.folder, problem));
        }
        self.run("DELETE FROM settings WHERE key = ?", [UNSCRUBBED]).map(drop)
    }
}
