//! Entering files and what the machine read. Every page has a row before any is read, so a run
//! that is stopped at any moment leaves none unaccounted for.

use super::{Slots, Study};
use crate::error::Result;
use crate::files::short_digest;
use crate::page::{Outcome, Placed, ReadPage};
use crate::record::Stacking;
use crate::scan::{Stamp, walk::Found};
use crate::system::{path_bytes, path_from, slashed};
use crate::template::Template;
use crate::text::engine::Language;
use rusqlite::params;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A file that was found, and what is known of it before reading.
pub struct Arrival {
    pub found: Found,
    /// Empty if the file cannot be read at all.
    pub sha256: String,
    pub stamp: Stamp,
    pub page_count: usize,
    pub participant: Option<String>,
    pub visit: Option<String>,
}

/// A page that still has to be read.
pub struct PageToRead {
    /// Its file's index among the arrivals.
    pub arrival: usize,
    pub file: Arc<str>,
    pub number: u32,
    pub placed: Option<Placed>,
}

pub(super) struct StoredFile {
    pub key: String,
    pub absolute: PathBuf,
    pub relative: String,
    pub sha256: String,
    pub stack: u32,
}

fn page_key(file: &str, number: u32, part: usize) -> String {
    format!("{file}-{number}{}", if part == 0 { "" } else { "b" })
}

pub(super) fn folder_of(path: &Path) -> PathBuf {
    path.parent().unwrap_or(path).to_owned()
}

impl Study {
    pub(super) fn stored_files(&self) -> Result<Vec<StoredFile>> {
        self.all("SELECT key, absolute, relative, sha256, stack FROM files ORDER BY stack, key", [], |row| {
            Ok(StoredFile {
                key: row.get(0)?,
                absolute: path_from(row.get(1)?),
                relative: row.get(2)?,
                sha256: row.get(3)?,
                stack: row.get(4)?,
            })
        })
    }

    /// Enters new files with a pending row for each page. Returns each arrival's key.
    pub(crate) fn register<'a>(
        &self,
        arrivals: &'a [Arrival],
        stacking: Stacking,
        packet: Option<&Slots>,
        restates: bool,
    ) -> Result<Vec<Arc<str>>> {
        let packet = packet.map(|slots| serde_json::json!(slots).to_string());
        self.write(|| {
            self.set(super::UNGATHERED, "")?;
            let stored = self.stored_files()?;
            let by_place: HashMap<_, _> = stored.iter().map(|file| ((file.absolute.as_path(), file.sha256.as_str()), file)).collect();
            let mut moved: HashMap<_, _> = stored.iter().filter(|file| !file.absolute.exists()).map(|file| ((&file.relative, &file.sha256), file)).collect();
            // A file whose path was erased is known by its content alone, wherever it turns up.
            let find = |new: &'a Arrival| {
                let at = |place: &'a Path| by_place.get(&(place, new.sha256.as_str())).copied();
                at(&new.found.absolute).or_else(|| moved.remove(&(&new.found.relative, &new.sha256))).or_else(|| at(Path::new("")).filter(|_| !new.sha256.is_empty()))
            };
            let known: Vec<Option<&StoredFile>> = arrivals.iter().map(find).collect();
            let stacks = self.stacks_for(&stored, arrivals.iter().zip(&known).filter(|(_, known)| known.is_none()).map(|(arrival, _)| arrival))?;
            let enter = |(arrival, known): (&Arrival, Option<&StoredFile>)| {
                let key = match known {
                    Some(file) => file.key.clone(),
                    None => self.add_file(arrival, stacks.get(&folder_of(&arrival.found.absolute)).copied().unwrap_or(0))?,
                };
                let found = &arrival.found;
                if restates {
                    self.run("UPDATE files SET participant = NULL, visit = NULL, two_sided = 0, form_per_file = 0, packet = NULL WHERE key = ? AND follows IS NULL", [&key])?;
                }
                self.run(
                    "UPDATE files SET shown = iif(absolute = ?3, shown, ?2), absolute = ?3, participant = coalesce(?4, participant), visit = coalesce(?5, visit),
                         two_sided = iif(?6 OR ?7, ?6, two_sided), form_per_file = iif(?6 OR ?7, ?7, form_per_file), packet = coalesce(?8, packet)
                     WHERE key = ?1 AND follows IS NULL",
                    params![key, slashed(&found.shown), path_bytes(&found.absolute), arrival.participant, arrival.visit, stacking.two_sided, stacking.form_per_file, packet],
                )?;
                Ok(key.into())
            };
            arrivals.iter().zip(known).map(enter).collect()
        })
    }

    /// The stack that each folder's new files join. A file that replaces a useless one takes its place;
    /// one that replaces a file that was read means that the scanner has begun its names again.
    fn stacks_for<'a>(
        &self,
        stored: &[StoredFile],
        new: impl Iterator<Item = &'a Arrival>,
    ) -> Result<HashMap<PathBuf, u32>> {
        let mut stacks: HashMap<PathBuf, u32> =
            stored.iter().map(|file| (folder_of(&file.absolute), file.stack)).collect();
        let latest: HashMap<&Path, &StoredFile> = stored.iter().map(|file| (file.absolute.as_path(), file)).collect();
        let next = stored.last().map_or(0, |file| file.stack + 1);
        for old in new.filter_map(|arrival| latest.get(arrival.found.absolute.as_path())) {
            if self.count("SELECT count(*) FROM pages WHERE file = ? AND (template IS NOT NULL OR outcome = 'withdrawn' OR key IN (SELECT page FROM decisions))", [&old.key])? > 0 {
                stacks.insert(folder_of(&old.absolute), next);
            } else {
                self.run("DELETE FROM pages WHERE file = ?", [&old.key])?;
                self.run("DELETE FROM files WHERE key = ?", [&old.key])?;
            }
        }
        Ok(stacks)
    }

    /// The key comes from the content and the name, so that every machine gives a file the same one.
    fn add_file(&self, arrival: &Arrival, stack: u32) -> Result<String> {
        let found = &arrival.found;
        let mut key = short_digest([arrival.sha256.as_bytes(), found.relative.as_bytes()]);
        while self.count("SELECT count(*) FROM files WHERE key = ?", [&key])? > 0 {
            key = short_digest([key.as_bytes()]);
        }
        self.run(
            "INSERT INTO files (key, shown, absolute, relative, sha256, stack, page_count) VALUES (?, ?, ?, ?, ?, ?, ?)",
            params![key, slashed(&found.shown), path_bytes(&found.absolute), found.relative, arrival.sha256, stack, arrival.page_count as u32],
        )?;
        for number in 1..=arrival.page_count as u32 {
            self.run(
                "INSERT INTO pages (key, file, number, outcome) VALUES (?, ?, ?, 'pending')",
                params![page_key(&key, number, 0), key, number],
            )?;
        }
        Ok(key)
    }

    /// The pages of these files that are new, failed, or may read differently with these templates.
    /// With a shard (number, total), the pages of other shards are marked as theirs.
    pub(crate) fn pages_to_read(
        &self,
        files: &[Arc<str>],
        templates: &[Arc<Template>],
        shard: Option<(u32, u32)>,
        again: bool,
    ) -> Result<Vec<PageToRead>> {
        let tried = tried(templates);
        let may_differ = |old: &Template, lacked_language: bool| {
            let has_language = || Language::choose(old.layout.language()).0.is_exact;
            templates.iter().any(|new| {
                new.id() == old.id() && (again || new.digest != old.digest || (lacked_language && has_language()))
            })
        };
        self.write(|| {
            let mut due = Vec::new();
            for (arrival, file) in files.iter().enumerate() {
                let sql = "SELECT number, outcome, template, tried, lacks_language, template_page, homography, part FROM pages WHERE file = ? ORDER BY number, part";
                type Row = (u32, String, Option<String>, Option<String>, bool, Option<u32>, Option<String>, u32);
                for (number, outcome, digest, earlier, lacks_language, template_page, homography, part) in
                    self.all(sql, [&**file], |row| Row::try_from(row))?
                {
                    let template = digest.map(|digest| self.template(&digest)).transpose()?;
                    let wanted = match (outcome.as_str(), &template) {
                        ("withdrawn", _) => false,
                        (_, Some(template)) => may_differ(template, lacks_language),
                        ("unknown" | "blank", None) => again || earlier.as_ref() != Some(&tried),
                        _ => true,
                    };
                    let placed = template.filter(|_| outcome != "read" && part == 0).map(|template| Placed {
                        template_id: template.id().to_owned(),
                        template_page: template_page.unwrap_or(0) as usize,
                        homography: homography.and_then(|json| serde_json::from_str(&json).ok()),
                    });
                    let dealt = u64::from_str_radix(&file[..8], 16).unwrap_or(0) + u64::from(number);
                    if shard.is_some_and(|(mine, total)| dealt % u64::from(total) + 1 != u64::from(mine)) {
                        self.run(
                            "UPDATE pages SET outcome = 'elsewhere' WHERE key = ? AND outcome = 'pending'",
                            [page_key(file, number, 0)],
                        )?;
                    } else if wanted
                        && due.last().is_none_or(|last: &PageToRead| (last.arrival, last.number) != (arrival, number))
                    {
                        self.run(
                            "UPDATE pages SET outcome = 'pending' WHERE key = ? AND outcome = 'elsewhere'",
                            [page_key(file, number, 0)],
                        )?;
                        due.push(PageToRead { arrival, file: Arc::clone(file), number, placed });
                    }
                }
            }
            if let Some(shard) = shard {
                self.run("INSERT OR IGNORE INTO shards VALUES (?, ?)", shard)?;
            }
            Ok(due)
        })
    }

    /// Stores what one scanned page turned out to be, whole or not at all.
    pub(crate) fn store_page(
        &self,
        page: &PageToRead,
        outcomes: &[Outcome],
        templates: &[Arc<Template>],
    ) -> Result<()> {
        self.write(|| {
            self.set(super::UNGATHERED, "")?;
            // What a person placed stays theirs to undo, and is kept if the scan cannot be decoded now.
            if page.placed.is_some() {
                let (key, Some(Outcome::Read(read))) = (page_key(&page.file, page.number, 0), outcomes.first()) else { return Ok(()) };
                return self.forget_readings(&key).and_then(|()| self.store_readings(&key, read));
            }
            for part in 0..2 {
                self.forget_readings(&page_key(&page.file, page.number, part))?;
            }
            self.run("DELETE FROM pages WHERE file = ? AND number = ? AND part >= ? AND outcome <> 'withdrawn'", params![&*page.file, page.number, outcomes.len() as u32])?;
            for (part, outcome) in outcomes.iter().enumerate() {
                let key = page_key(&page.file, page.number, part);
                if self.count("SELECT count(*) FROM pages WHERE key = ? AND outcome = 'withdrawn'", [&key])? > 0 {
                    continue;
                }
                let (name, reason) = match outcome {
                    Outcome::Read(_) => ("read", ""),
                    Outcome::Blank => ("blank", ""),
                    Outcome::Unknown(reason) => ("unknown", reason.as_str()),
                    Outcome::Failed(reason) => ("failed", reason.as_str()),
                };
                self.run(
                    "INSERT OR REPLACE INTO pages (key, file, number, part, outcome, reason, version, tried, names_record)
                     VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, coalesce((SELECT names_record FROM pages WHERE key = ?1), 0))",
                    params![key, &*page.file, page.number, part as u32, name, reason, crate::VERSION, tried(templates)],
                )?;
                if let Outcome::Read(read) = outcome {
                    self.store_readings(&key, read)?;
                }
            }
            Ok(())
        })
    }

    pub(super) fn forget_readings(&self, page: &str) -> Result<()> {
        self.run("DELETE FROM readings WHERE page = ?", [page])?;
        self.run("DELETE FROM crops WHERE page = ?", [page]).map(drop)
    }

    pub(super) fn store_readings(&self, key: &str, read: &ReadPage) -> Result<()> {
        let homography = read.homography.and_then(|homography| serde_json::to_string(&homography).ok());
        let unclaimed =
            serde_json::to_string(&read.unclaimed.iter().map(|area| area.rounded()).collect::<Vec<_>>()).ok();
        self.run(
            "UPDATE pages SET template = ?, template_page = ?, homography = ?, sketch = ?, fills_boxes = ?, lacks_language = ?, unclaimed = ? WHERE key = ?",
            params![read.template.digest, read.template_page as u32, homography, read.sketch.0, read.fills_boxes, read.lacks_language, unclaimed, key],
        )?;
        let fields = &read.template.layout.pages[read.template_page].fields;
        for ((field, reading), crop) in fields.iter().zip(&read.readings).zip(&read.crops) {
            let doubt = reading.doubt.as_ref();
            let degree = doubt.map(|doubt| (f64::from(doubt.degree) * 100.0).round() / 100.0);
            let row = params![
                key,
                field.id,
                reading.value,
                doubt.map(|doubt| doubt.reason.code()),
                degree,
                doubt.map(|doubt| &doubt.words),
                reading.rivals.as_ref().map(|rivals| rivals.join("|"))
            ];
            self.run("INSERT INTO readings VALUES (?, ?, ?, ?, ?, ?, ?)", row)?;
            if let Some((area, jpeg)) = crop {
                self.run(
                    "INSERT INTO crops VALUES (?, ?, ?, ?)",
                    params![key, field.id, serde_json::json!(area).to_string(), jpeg],
                )?;
            }
        }
        Ok(())
    }
}

fn tried(templates: &[Arc<Template>]) -> String {
    let digests: std::collections::BTreeSet<&[u8]> =
        templates.iter().map(|template| template.digest.as_bytes()).collect();
    short_digest(digests)
}
