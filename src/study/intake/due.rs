//! Which pages a run has to read.

use crate::error::Result;
use crate::files::short_digest;
use crate::page::Placed;
use crate::study::store::files::sighting_key;
use crate::study::store::{Json, Study, rulings, templates};
use crate::template::Template;
use crate::text::engine::Language;
use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, Mutex, PoisonError};

/// What a run reads with.
pub struct Job {
    /// By each template's id.
    layouts: HashMap<String, String>,
    /// A digest of all the layouts.
    pub(super) tried: String,
    again: bool,
    /// By the digest of an earlier template, and whether its language was lacking.
    outdated: Mutex<HashMap<(String, bool), bool>>,
}

/// A page of a file that has to be decoded.
pub struct PageToRead {
    /// Its file's index among the arrivals.
    pub arrival: usize,
    pub file: Arc<str>,
    pub number: u32,
    pub task: Task,
}

pub enum Task {
    Read,
    /// Where a person put it, into the image with this key.
    ReadPlaced(Placed, String),
    /// Its readings stand, but an earlier format kept too little to know it by in another file or scan.
    Recognise,
    /// As `Recognise`, of a page that has been erased. Nothing on it is read.
    Digest,
}

impl Task {
    /// Whether it gives answers. The other tasks are not counted or shown.
    pub fn is_reading(&self) -> bool {
        matches!(self, Self::Read | Self::ReadPlaced(..))
    }
}

struct Stored {
    key: String,
    number: u32,
    state: String,
    image: Option<String>,
    has_digest: bool,
}

impl Job {
    /// With `again`, what these templates read before is read anew.
    pub fn new(templates: &[Arc<Template>], again: bool) -> Self {
        let layouts: HashMap<_, _> =
            templates.iter().map(|template| (template.id().to_owned(), template.layout_digest())).collect();
        let tried = short_digest(layouts.values().map(String::as_bytes).collect::<BTreeSet<_>>());
        Self { layouts, tried, again, outdated: Mutex::default() }
    }

    /// Whether an image may read differently now.
    pub(super) fn wants(&self, study: &Study, image: &str) -> Result<bool> {
        let sql = "SELECT template, lacks_language, tried, key IN (SELECT image FROM held) FROM images WHERE key = ?";
        match study.one(sql, [image], |row| <(Option<String>, bool, Option<String>, bool)>::try_from(row))? {
            // Its words differ from its template's, and its own form may have been added since.
            Some((_, _, Some(tried), true)) if tried != self.tried => Ok(true),
            Some((Some(template), lacked_language, ..)) => self.outdates(study, template, lacked_language),
            Some((None, _, tried, _)) => Ok(self.again || tried.as_ref() != Some(&self.tried)),
            None => Ok(true),
        }
    }

    /// Whether an image was read as a form that this run does not have.
    pub(super) fn lacks_form_of(&self, study: &Study, image: &str) -> Result<bool> {
        let sql = "SELECT t.layout ->> 'id' FROM images i JOIN templates t ON t.digest = i.template WHERE i.key = ?";
        Ok(study.texts(sql, [image])?.iter().any(|id| !self.layouts.contains_key(id)))
    }

    fn outdates(&self, study: &Study, digest: String, lacked_language: bool) -> Result<bool> {
        let (mut known, key) =
            (self.outdated.lock().unwrap_or_else(PoisonError::into_inner), (digest, lacked_language));
        if let Some(&is_outdated) = known.get(&key) {
            return Ok(is_outdated);
        }
        let old = templates::get(study, &key.0)?;
        let has_language = || Language::choose(old.layout.language()).0.is_exact;
        let differs = |new: &String| self.again || *new != old.layout_digest() || (lacked_language && has_language());
        Ok(*known.entry(key).or_insert(self.layouts.get(old.id()).is_some_and(differs)))
    }

    /// `parts` are the one or two sightings on a page of a file.
    fn task(&self, study: &Study, parts: &[Stored], placed: Option<&String>) -> Result<Option<Task>> {
        let is_erased = |part: &Stored| matches!(part.state.as_str(), "erased" | "removed");
        match placed.filter(|_| !is_erased(&parts[0])) {
            Some(image) if self.wants(study, image)? => return placement(study, image),
            Some(_) => {}
            None => {
                for part in parts.iter().filter(|part| !is_erased(part)) {
                    if part.image.as_ref().map_or(Ok(true), |image| self.wants(study, image))? {
                        return Ok(Some(Task::Read));
                    }
                }
            }
        }
        let task = if parts.iter().all(is_erased) { Task::Digest } else { Task::Recognise };
        Ok((!parts[0].has_digest && parts[0].state != "failed").then_some(task))
    }
}

fn placement(study: &Study, image: &str) -> Result<Option<Task>> {
    let sql = "SELECT template, template_page, homography FROM images WHERE key = ?";
    let Some((digest, page, homography)) =
        study.one(sql, [image], |row| <(String, u32, Option<Json<_>>)>::try_from(row))?
    else {
        return Ok(None);
    };
    let template_id = templates::get(study, &digest)?.id().to_owned();
    let placed = Placed { template_id, template_page: page as usize, homography: homography.map(|json| json.0) };
    Ok(Some(Task::ReadPlaced(placed, image.to_owned())))
}

/// The pages of these files that are new, failed, or may read differently now.
/// With a shard (number, total), the pages of other shards are marked as theirs.
pub fn pages_to_read(
    study: &Study,
    files: &[Arc<str>],
    job: &Job,
    shard: Option<(u32, u32)>,
) -> Result<Vec<PageToRead>> {
    study.write(|| {
        let ruled = rulings::all(study)?;
        let mut due = Vec::new();
        for (arrival, file) in files.iter().enumerate() {
            for parts in sightings_in(study, file)?.chunk_by(|a, b| a.number == b.number) {
                let number = parts[0].number;
                let is_ours = is_in_shard(file, number, shard);
                let (from, to) = if is_ours { ("elsewhere", "pending") } else { ("pending", "elsewhere") };
                if parts[0].state == from {
                    study.run("UPDATE sightings SET state = ? WHERE key = ?", [to, &sighting_key(file, number, 0)])?;
                }
                let placed = ruled.get(&parts[0].key).and_then(|ruled| Some(&ruled.placed.as_ref()?.image));
                let task = if is_ours { job.task(study, parts, placed)? } else { None };
                due.extend(task.map(|task| PageToRead { arrival, file: Arc::clone(file), number, task }));
            }
        }
        if let Some(shard) = shard {
            study.run("INSERT OR IGNORE INTO shards VALUES (?, ?)", shard)?;
        }
        Ok(due)
    })
}

fn sightings_in(study: &Study, file: &str) -> Result<Vec<Stored>> {
    let sql =
        "SELECT key, number, state, image, digest IS NOT NULL FROM sightings WHERE file = ? ORDER BY number, part";
    study.all(sql, [file], |row| {
        let (key, number, state, image, has_digest) = row.try_into()?;
        Ok(Stored { key, number, state, image, has_digest })
    })
}

fn is_in_shard(file: &str, number: u32, shard: Option<(u32, u32)>) -> bool {
    let dealt = u64::from_str_radix(&file[..8], 16).unwrap_or(0) + u64::from(number);
    shard.is_none_or(|(mine, total)| dealt % u64::from(total) + 1 == u64::from(mine))
}
