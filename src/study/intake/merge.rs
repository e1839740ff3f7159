//! Joins shards, or the work of several assistants, decisions included.
//!
//! Files and pages have the same keys wherever they were read, so joining is a union, and records
//! are then gathered over all pages exactly as after a single run.

use super::ranks;
use crate::error::{Error, Result};
use crate::message::Message;
use crate::own_files::STORE;
use crate::study::store::events::{self, Action, NewEvent};
use crate::study::store::files::{self, StoredFile};
use crate::study::store::settings::Due;
use crate::study::store::sources::{Source, Sources};
use crate::study::store::{Study, templates};
use crate::template::Template;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub fn absorb(study: &Study, other: &Study) -> Result<()> {
    if study.root() == other.root() {
        return Ok(());
    }
    refuse_clashing_forms(study, other)?;
    let store = crate::system::path_bytes(&other.workplace().join(STORE));
    study.db.execute("ATTACH CAST(? AS TEXT) AS other", [store])?;
    let copied = study.write(|| {
        let contested = moved_apart(study)?;
        study.db.execute_batch(include_str!("merge.sql"))?;
        contested.iter().try_for_each(|page| contest(study, page))?;
        merge_files(study, other)?;
        let mut versions = templates::current(study)?;
        versions.dedup_by(|older, newest| older.id() == newest.id());
        versions.iter().try_for_each(|newest| templates::take_over_readings(study, newest))?;
        Due::Gathering.note(study)
    });
    study.db.execute_batch("DETACH other")?;
    copied
}

/// Pages that each study has moved, to different places and without knowing of the other.
fn moved_apart(study: &Study) -> Result<Vec<String>> {
    let only_in = |own: &str, other: &str| {
        format!(
            "(SELECT page, new, max(at) FROM {own}.events e WHERE action = 'move' AND id NOT IN (SELECT id FROM {other}.events)
                AND id NOT IN (SELECT undoes FROM {own}.events WHERE undoes IS NOT NULL) GROUP BY page)"
        )
    };
    let (ours, theirs) = (only_in("main", "other"), only_in("other", "main"));
    study.texts(
        &format!("SELECT page FROM {ours} ours JOIN {theirs} theirs USING (page) WHERE ours.new <> theirs.new"),
        [],
    )
}

fn contest(study: &Study, page: &str) -> Result<()> {
    events::append_next(study, NewEvent { who: events::PROGRAM, page, action: Action::Contest, ..NewEvent::default() })
        .map(drop)
}

/// A form whose scoring alone was changed in one study is still the same form.
fn refuse_clashing_forms(study: &Study, other: &Study) -> Result<()> {
    let ours = templates::current(study)?;
    for theirs in templates::current(other)? {
        let is_another = |own: &Arc<Template>| {
            own.id() == theirs.id()
                && !own.layout.references().eq(theirs.layout.references())
                && own.layout_digest() != theirs.layout_digest()
        };
        if ours.iter().any(is_another) && !study.exists("SELECT 1 FROM templates WHERE digest = ?", [&theirs.digest])? {
            let problem = Message::in_english(format!(
                "two different forms have the template id \"{}\". Give one another id and read its scans again",
                theirs.id()
            ));
            return Err(Error::invalid(other.root(), problem));
        }
    }
    Ok(())
}

fn merge_files(study: &Study, other: &Study) -> Result<()> {
    let (before, mut sources) = (files::all(study)?, Sources::load(study)?);
    let source_ids = merge_sources(study, other, &mut sources)?;
    let index_of: HashMap<&String, usize> = before.iter().enumerate().map(|(at, file)| (&file.key, at)).collect();
    let (mut ours, mut new) = (before.clone(), Vec::new());
    for mut theirs in files::all(other)? {
        theirs.source = source_ids.get(&theirs.source).cloned().unwrap_or_default();
        match index_of.get(&theirs.key) {
            Some(&at) => ours[at] = joined(study, &ours[at], theirs),
            None => new.push(theirs),
        }
    }
    // Two assistants may each have a scans/scan_1.jpg. Their stacks must not be interleaved.
    let taken: HashSet<&Path> = before.iter().filter_map(|file| file.path.as_deref()).collect();
    let clashing = new.iter().filter(|file| file.path.as_deref().is_some_and(|path| taken.contains(path)));
    let restarted: HashSet<PathBuf> = clashing.filter_map(|file| file.parent().map(Path::to_owned)).collect();
    files::save_changed(study, &before, &ranks::insert(study, ours, new, &restarted))?;
    sources.save(study)
}

/// For each of the other's sources, its id here. A source that both have keeps the options that it has here.
fn merge_sources(study: &Study, other: &Study, sources: &mut Sources) -> Result<HashMap<String, String>> {
    let mut ids = HashMap::new();
    for (their_id, theirs) in Sources::load(other)?.by_id {
        let Some(path) = theirs.path.clone() else {
            ids.insert(their_id.clone(), their_id.clone());
            sources.by_id.entry(their_id).or_insert(theirs);
            continue;
        };
        let count = sources.by_id.len();
        let (id, _) = sources.at(study, &path, &theirs.options);
        if sources.by_id.len() > count {
            // The other study's dropped scans are not this one's to read.
            let is_listed = theirs.is_listed && !path.starts_with(other.root());
            sources.by_id.insert(id.clone(), Source { is_listed, ..theirs });
        }
        ids.insert(their_id, id);
    }
    Ok(ids)
}

/// An erased path stays erased, a later name corrects an earlier one, and a file that has grown stays so.
fn joined(study: &Study, ours: &StoredFile, theirs: StoredFile) -> StoredFile {
    let content = if theirs.page_count > ours.page_count { &theirs } else { ours };
    let (sha256, stamp, page_count) = (content.sha256.clone(), content.stamp.clone(), content.page_count);
    let named = match (&ours.path, &theirs.path) {
        (None, _) => ours.clone(),
        (Some(own), Some(_)) if files::is_dropped(study, own) && theirs.changed_at > ours.changed_at => {
            StoredFile { ids: theirs.ids, changed_at: theirs.changed_at, ..ours.clone() }
        }
        (Some(_), Some(_)) if theirs.changed_at > ours.changed_at => theirs,
        // Erasure finds that its pages are erased, and erases the path here as it did there.
        (Some(_), _) => ours.clone(),
    };
    StoredFile { sha256, stamp, page_count, rank: ours.rank, stack: ours.stack, folder: ours.folder.clone(), ..named }
}

/// Shards that were split off and are not here, such as "2/3".
pub fn missing_shards(study: &Study) -> Result<Vec<String>> {
    if !study.exists("SELECT 1 FROM sightings WHERE state IN ('pending', 'elsewhere')", [])? {
        return Ok(Vec::new());
    }
    let present: HashSet<(u32, u32)> =
        study.all("SELECT number, total FROM shards", [], |row| row.try_into())?.into_iter().collect();
    let totals: BTreeSet<u32> = present.iter().map(|shard| shard.1).collect();
    let all = totals.into_iter().flat_map(|total| (1..=total).map(move |number| (number, total)));
    Ok(all.filter(|shard| !present.contains(shard)).map(|(number, total)| format!("{number}/{total}")).collect())
}
