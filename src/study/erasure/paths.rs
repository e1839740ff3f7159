//! Paths that would still name somebody. A path is erased only for what its own file or folder holds.

use crate::error::Result;
use crate::record::{PARTICIPANT, Presence};
use crate::study::store::Study;
use crate::study::store::files::{self, StoredFile};
use crate::study::store::sources::{Source, Sources};
use crate::study::store::withdrawn::{Withdrawn, is_token};
use std::collections::HashSet;

const ERASED: &str = "(erased)";

pub fn erase(study: &Study, withdrawn: &Withdrawn, fresh: &Withdrawn) -> Result<()> {
    let files_with = |condition: &str| -> Result<HashSet<String>> {
        Ok(study.texts(&format!("SELECT DISTINCT file FROM sightings WHERE {condition}"), [])?.into_iter().collect())
    };
    let (living, touched) = (files_with("state NOT IN ('erased', 'removed')")?, files_with("state = 'erased'")?);
    let disputed = files_with(
        "key IN (SELECT p.page FROM events e JOIN places own ON own.page = e.page JOIN places l ON l.record = own.record
             JOIN places p ON p.sheet = l.page WHERE e.action = 'dispute')",
    )?;
    let before = files::all(study)?;
    let mut after = before.clone();
    for file in &mut after {
        let token = file.ids[PARTICIPANT].as_deref().and_then(|id| withdrawn.token(id));
        if !living.contains(&file.key) {
            // It stays unlike its neighbours' ids, which keeps their pages apart from its own.
            let stand_in = file.ids[PARTICIPANT].as_ref().map(|_| format!("{ERASED} {}", file.key));
            file.ids[PARTICIPANT] = token.or(stand_in);
            erase_path(study, file);
            continue;
        }
        // A name that they get later may be a slip, and must stay there to be corrected.
        let is_theirs = file.ids[PARTICIPANT].as_deref().is_some_and(|id| !is_token(id) && fresh.has(id));
        let is_named =
            |files: &HashSet<String>, ids: &Withdrawn| files.contains(&file.key) && ids.is_named_in(&file.relative);
        if is_theirs || is_named(&touched, withdrawn) || is_named(&disputed, fresh) {
            file.ids[PARTICIPANT].take_if(|_| is_theirs);
            erase_path(study, file);
        }
    }
    files::save_changed(study, &before, &after)?;
    erase_sources(study, withdrawn, &after)
}

fn erase_path(study: &Study, file: &mut StoredFile) {
    let Some(path) = file.path.take() else { return };
    file.presence = Presence::Gone;
    file.hidden = Some(files::hidden_name(study, &file.sha256, &path));
    (file.shown, file.relative) = (ERASED.into(), String::new());
}

/// A folder that has lost all its files is still read, unless it is named after somebody who has withdrawn.
fn erase_sources(study: &Study, withdrawn: &Withdrawn, files: &[StoredFile]) -> Result<()> {
    let (named, pathless): (Vec<_>, Vec<_>) = files.iter().partition(|file| file.path.is_some());
    let [named, pathless] =
        [named, pathless].map(|files| files.into_iter().map(|file| &file.source).collect::<HashSet<_>>());
    // Their id may come from a folder further up, as with '{participant}/{visit}/*'.
    let claimed = files.iter().filter(|file| file.ids[PARTICIPANT].as_deref().is_some_and(is_token));
    let claimed: HashSet<&String> = claimed.map(|file| &file.source).collect();
    let must_go = |id: &String, source: &Source| {
        let Some(path) = &source.path else { return false };
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let searched = if claimed.contains(id) { path.to_string_lossy() } else { name.clone() };
        !source.is_listed || withdrawn.has(&name) || withdrawn.is_named_in(&searched)
    };
    let sources = Sources::load(study)?;
    for id in pathless.difference(&named).filter(|id| sources.by_id.get(**id).is_some_and(|source| must_go(id, source)))
    {
        study.run("UPDATE sources SET path = NULL, is_listed = 0 WHERE id = ?", [id])?;
    }
    Ok(())
}
