//! Erases pages, and all that must go with them.

use super::scope::{self, Erasure, Page, Remains, Subject};
use super::{mentions, paths, scrub};
use crate::error::Result;
use crate::files::short_digest;
use crate::study::gather;
use crate::study::store::events::{self, Action, NewEvent};
use crate::study::store::settings::Due;
use crate::study::store::withdrawn::{self, Withdrawn};
use crate::study::store::{Study, files};
use std::collections::BTreeSet;

/// Erases it for good. The audit trail keeps who did that, when, and how much there was.
pub fn erase(study: &Study, subject: &Subject, who: &str) -> Result<Erasure> {
    let erasure = erase_rows(study, subject, who)?;
    scrub::scrub(study).map(|()| erasure)
}

/// All of it or nothing. What it leaves for `scrub` is noted with it.
pub(in crate::study) fn erase_rows(study: &Study, subject: &Subject, who: &str) -> Result<Erasure> {
    study.write(|| {
        // A reading that is under way may have added pages.
        if Due::Gathering.is_open(study)? {
            gather::all(study)?;
        }
        let erasure = scope::preview(study, subject)?;
        let (what, owner) = match subject {
            Subject::Participant(id) => ("a participant", Some(withdrawn::remember(study, id)?)),
            Subject::Record(_) => ("a record", None),
            Subject::File(_) | Subject::FileOf(_) => ("a file", None),
        };
        let pages: usize = erasure.scans.values().map(Vec::len).sum();
        log(study, who, &format!("{what} (records: {}, pages: {pages})", erasure.records))?;
        erase_pages(study, &erasure.pages, owner.as_deref())?;
        delete_files(study, &erasure.deleted)?;
        gather::all(study)?;
        keep_erased(study).map(|()| erasure)
    })
}

/// Each keeps a stone that says which page of which form it was, so that it goes on parting its neighbours.
fn erase_pages(study: &Study, pages: &[Page], owner: Option<&str>) -> Result<()> {
    for page in pages {
        let stone = format!("erased-{}", page.key);
        study.run(
            "INSERT OR IGNORE INTO images (key, outcome, template, template_page, is_unique)
             SELECT ?1, i.outcome, i.template, i.template_page, own.is_unique IS 1
             FROM sightings s LEFT JOIN places p ON p.page = s.key JOIN images i ON i.key = coalesce(p.image, s.image)
                 LEFT JOIN images own ON own.key = s.image WHERE s.key = ?2",
            [&stone, &page.key],
        )?;
        let state = if page.same_as.is_some() { "removed" } else { "erased" };
        // The strokes that proved it to be a repeat are erased with it.
        let same_as = page.same_as.as_ref().or(Some(&page.sheet).filter(|&sheet| *sheet != page.key));
        let with =
            page.same_as.is_none().then(|| short_digest([page.record.as_ref().unwrap_or(&page.sheet).as_bytes()]));
        study.run(
            "UPDATE sightings SET state = ?1, reason = '', image = (SELECT key FROM images WHERE key = ?2),
                 same_as = coalesce(?3, same_as), erased_with = ?4, erased_owner = ?5 WHERE key = ?6",
            (state, stone, same_as, with, owner, &page.key),
        )?;
    }
    Due::Scrubbing.note(study)
}

fn delete_files(study: &Study, dropped: &[files::StoredFile]) -> Result<()> {
    dropped.iter().try_for_each(|file| file.path.iter().try_for_each(|path| files::doom(study, path, &file.sha256)))
}

fn log(study: &Study, who: &str, what: &str) -> Result<()> {
    events::append_next(study, NewEvent { who, action: Action::Erase, new: what, ..NewEvent::default() }).map(drop)
}

/// Erases whatever the study holds of erased sheets and withdrawn participants. Pages must be gathered.
pub fn keep_erased(study: &Study) -> Result<()> {
    study.write(|| {
        let (withdrawn, fresh) = (Withdrawn::load(study)?, Withdrawn::fresh(study)?);
        if withdrawn.is_empty() && !study.exists("SELECT 1 FROM sightings WHERE state IN ('erased', 'removed')", [])? {
            return Ok(());
        }
        erase_newcomers(study, &withdrawn, &fresh)?;
        let before = study.db.total_changes();
        study.db.execute_batch(include_str!("leftovers.sql"))?;
        mentions::erase(study, &withdrawn, &fresh)?;
        paths::erase(study, &withdrawn, &fresh)?;
        let has_erased = study.db.total_changes() > before;
        study.run("UPDATE withdrawn SET is_applied = 1 WHERE NOT is_applied", [])?;
        if has_erased { Due::Scrubbing.note(study).and_then(|()| gather::all(study)) } else { Ok(()) }
    })
}

/// Notes that what the study holds has been let stay. Only a person can have it erased from now on, since
/// a withdrawn id that turns up on it later is far more likely a slip in a name or a pattern.
pub fn admit(study: &Study) -> Result<()> {
    if files::has_pages_to_come(study)? {
        return Ok(());
    }
    let sql =
        "UPDATE sightings SET admitted = 1 + (l.placing IS NOT NULL) FROM places p JOIN places l ON l.page = p.sheet
               WHERE p.page = sightings.key AND admitted <= (l.placing IS NOT NULL) AND state <> 'pending'";
    study.run(sql, []).map(drop)
}

fn erase_newcomers(study: &Study, withdrawn: &Withdrawn, fresh: &Withdrawn) -> Result<()> {
    let mut total = 0;
    // A page that goes may show whose the page beside it is.
    loop {
        let remains = Remains::load(study)?;
        let count = match erase_copies(study, &remains)? {
            0 => erase_by_id(study, &remains, withdrawn, fresh)?,
            count => count,
        };
        if count == 0 {
            break;
        }
        total += count;
        gather::all(study)?;
    }
    if total == 0 {
        Ok(())
    } else {
        log(study, events::PROGRAM, &format!("more of what was erased before (pages: {total})"))
    }
}

/// Other scans of erased sheets. Returns how many pages that were.
fn erase_copies(study: &Study, remains: &Remains) -> Result<usize> {
    let living = remains.living_sheets();
    let copies = remains.with_their_sheets(|page| page.is_doomed(&living));
    let sql = "SELECT s.erased_owner FROM places p JOIN sightings s ON s.key = p.page WHERE p.sheet = ? AND s.erased_owner IS NOT NULL";
    let mut of_withdrawn = Vec::new();
    for page in &copies {
        let owner = study.texts(sql, [&page.sheet])?.pop();
        erase_pages(study, std::slice::from_ref(page), owner.as_deref())?;
        of_withdrawn.extend(owner.map(|_| page.clone()));
    }
    delete_files(study, &remains.emptied_drops(study, &of_withdrawn)).map(|()| copies.len())
}

/// Pages that are certainly a withdrawn participant's. Returns how many.
fn erase_by_id(study: &Study, remains: &Remains, withdrawn: &Withdrawn, fresh: &Withdrawn) -> Result<usize> {
    let named =
        |page: &Page| page.owner.clone().filter(|_| !page.owner_is_guess).into_iter().chain(remains.claim(page));
    let mut count = 0;
    for key in remains.pages.iter().flat_map(named).collect::<BTreeSet<_>>() {
        let Some(token) = withdrawn.token(&key) else { continue };
        let pages = remains.of_participant(&key, false);
        // If the id has turned up on pages that were somebody else's, it cannot be trusted on the new ones either.
        let is_trusted = (fresh.has(&key) && !withdrawn::is_token(&key)) || !pages.iter().any(|page| page.is_admitted);
        if is_trusted && !pages.is_empty() {
            erase_pages(study, &pages, Some(&token))?;
            delete_files(study, &remains.emptied_drops(study, &pages))?;
            count += pages.len();
        }
    }
    Ok(count)
}
