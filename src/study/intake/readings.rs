//! Stores what was read. It belongs to the image, whichever files hold that.

use super::due::{Job, PageToRead, Task};
use super::images::{store_image, store_read};
use super::parts;
use crate::error::Result;
use crate::message::Message;
use crate::page::Outcome;
use crate::study::store::Study;
use crate::study::store::files::sighting_key;
use crate::study::store::settings::Due;
use rusqlite::params;

/// A page that could be decoded.
pub struct Decoded<'a> {
    /// Of its pixels.
    pub digest: &'a str,
    /// One for each page that it shows, as `parts::arrange` gives them.
    pub outcomes: &'a [Outcome],
}

/// Stores what one scanned page turned out to be, or why it failed, whole or not at all.
pub fn store_page(study: &Study, job: &Job, page: &PageToRead, decoded: Result<Decoded, &Message>) -> Result<()> {
    study.write(|| {
        Due::Gathering.note(study)?;
        let Decoded { digest, outcomes } = match decoded {
            Ok(decoded) => decoded,
            Err(reason) => return store_failure(study, page, reason),
        };
        match (outcomes, &page.task) {
            ([Outcome::Failed(reason), ..], _) => store_failure(study, page, reason),
            ([Outcome::Read(read), ..], Task::ReadPlaced(_, image)) => {
                store_digest(study, page, digest).and_then(|()| store_read(study, image, read))
            }
            (_, Task::Read) => {
                store_digest(study, page, digest).and_then(|()| store_parts(study, job, page, digest, outcomes))
            }
            _ => store_digest(study, page, digest).and_then(|()| renew_sketches(study, page, outcomes)),
        }
    })
}

/// What was read before is kept if the scan cannot be decoded now.
fn store_failure(study: &Study, page: &PageToRead, reason: &Message) -> Result<()> {
    let sql = "UPDATE sightings SET state = 'failed', reason = ?, version = ? WHERE key = ? AND state IN ('pending', 'failed')";
    study.run(sql, (reason, crate::VERSION, sighting_key(&page.file, page.number, 0))).map(drop)
}

/// Also for that page of every file with the same bytes, which may be gone by now.
fn store_digest(study: &Study, page: &PageToRead, digest: &str) -> Result<()> {
    let sql = "UPDATE sightings SET digest = ?1 || CASE part WHEN 0 THEN '' WHEN 1 THEN 'b' ELSE 'b' || part END
               WHERE +digest IS NULL AND number = ?2 AND (file = ?3 OR state IN ('seen', 'erased', 'removed'))
                   AND file IN (SELECT key FROM files WHERE sha256 = (SELECT sha256 FROM files WHERE key = ?3))";
    study.run(sql, (digest, page.number, &*page.file)).map(drop)
}

/// Today's sketches prove more than those of format 3.
fn renew_sketches(study: &Study, page: &PageToRead, outcomes: &[Outcome]) -> Result<()> {
    let sql = "UPDATE images SET sketch = ?1, has_old_sketch = 0, is_unique = NULL
               WHERE has_old_sketch AND template_page = ?2 AND key = (SELECT image FROM sightings WHERE key = ?3)
                   AND template IN (SELECT digest FROM templates WHERE layout ->> 'id' = ?4)";
    for (part, outcome) in outcomes.iter().enumerate() {
        let Outcome::Read(read) = outcome else { continue };
        let key = sighting_key(&page.file, page.number, part);
        study.run(sql, (&read.sketch.0, read.template_page as u32, key, read.template.id()))?;
    }
    Ok(())
}

/// The image that the study has for these pixels. That of a page from format 3 is not named after them.
fn image_of(study: &Study, digest: &str) -> Result<Option<String>> {
    Ok(study.texts("SELECT image FROM sightings WHERE digest = ? AND state = 'seen' LIMIT 1", [digest])?.pop())
}

fn store_parts(study: &Study, job: &Job, page: &PageToRead, digest: &str, outcomes: &[Outcome]) -> Result<()> {
    for part in 0..outcomes.len().max(parts::count(study, digest)?) {
        let digest = parts::digest_of(digest, part);
        let known = image_of(study, &digest)?;
        // Other templates may have read these pixels, and this run's cannot do better.
        let is_wanted = known.as_ref().map_or(Ok(true), |image| job.wants(study, image))?;
        let image = known.as_ref().unwrap_or(&digest);
        match outcomes.get(part) {
            Some(outcome) if is_wanted => store_image(study, image, outcome, job)?,
            None if is_wanted => {
                study.run("DELETE FROM sightings WHERE digest = ? AND state = 'seen'", [&digest])?;
                continue;
            }
            _ => {}
        }
        study.run(
            "INSERT INTO sightings (key, file, number, part, wave, state, version, digest, image)
                 SELECT ?1, file, number, ?2, wave, 'seen', ?3, ?4, ?5 FROM sightings WHERE key = ?6
             ON CONFLICT DO UPDATE SET state = 'seen', reason = '', version = ?3, digest = ?4, image = ?5
                 WHERE state NOT IN ('erased', 'removed')",
            params![
                sighting_key(&page.file, page.number, part),
                part as u32,
                crate::VERSION,
                digest,
                image,
                sighting_key(&page.file, page.number, 0)
            ],
        )?;
    }
    Ok(())
}
