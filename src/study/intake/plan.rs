//! A study's sources and options as the app shows them, and changes to them.

use crate::error::Result;
use crate::record::Slots;
use crate::scan::path_ids::Patterns;
use crate::study::store::Study;
use crate::study::store::files::{self, SCANS, StoredFile};
use crate::study::store::settings::{self, Due};
use crate::study::store::sources::{Change, Preset, Sources};
use serde::{Deserialize, Serialize};
use std::collections::HashMap;
use std::path::{Path, PathBuf};

const HABITS: &str = "plan";

#[derive(Clone, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
pub struct Plan {
    /// The names of the forms, in the order of a packet.
    pub forms: Vec<String>,
    pub packet: bool,
    pub two_sided: bool,
    pub form_per_file: bool,
    /// As after `--id-from-path`, or empty.
    pub id_pattern: String,
    /// Where scans lie, beside those that were dropped into the app.
    pub folders: Vec<PathBuf>,
    pub watch: bool,
}

/// The parts of the plan that belong to no source.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Habits {
    forms: Vec<String>,
    watch: bool,
}

/// What becomes of a file's ids when a new pattern does not match its path.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unmatched {
    /// A folder with two kinds of names can be read with one pattern after the other.
    KeepsIds,
    LosesIds,
}

pub fn get(study: &Study) -> Result<Plan> {
    let (Habits { forms, watch }, options) = (settings::get(study, HABITS)?, Preset::Latest.get(study)?);
    let mut folders = Sources::load(study)?.listed();
    folders.retain(|folder| *folder != study.root().join(SCANS));
    Ok(Plan {
        forms,
        packet: options.packet.is_some(),
        two_sided: options.two_sided,
        form_per_file: options.form_per_file,
        id_pattern: options.id_pattern.unwrap_or_default(),
        folders,
        watch,
    })
}

pub fn set_forms(study: &Study, forms: Vec<String>) -> Result<()> {
    study.write(|| settings::set(study, HABITS, &Habits { forms, ..settings::get(study, HABITS)? }))
}

pub fn set_watch(study: &Study, watch: bool) -> Result<()> {
    study.write(|| settings::set(study, HABITS, &Habits { watch, ..settings::get(study, HABITS)? }))
}

/// Makes these the listed folders. What was read from the others stays.
pub fn set_folders(study: &Study, folders: &[PathBuf]) -> Result<()> {
    study.write(|| {
        let (mut sources, preset) = (Sources::load(study)?, Preset::Latest.get(study)?);
        let own = study.root().join(SCANS);
        sources.by_id.values_mut().for_each(|source| source.is_listed &= source.path.as_ref() == Some(&own));
        for folder in folders {
            let folder = crate::system::resolved_as_far_as_it_exists(folder);
            sources.at(study, &folder, &preset).1.is_listed = true;
        }
        sources.save(study)
    })
}

/// Every folder that the app reads: that of the dropped scans, if there is one, and then the listed ones.
pub fn folders(study: &Study) -> Result<Vec<PathBuf>> {
    let (own, mut folders) = (study.root().join(SCANS), Sources::load(study)?.listed());
    folders.retain(|folder| *folder != own);
    folders.splice(0..0, own.is_dir().then_some(own));
    Ok(folders)
}

/// As `folders`. That of the dropped scans gets its options when it is first met.
pub fn folders_to_read(study: &Study) -> Result<Vec<PathBuf>> {
    let own = study.root().join(SCANS);
    if own.is_dir() && !Sources::load(study)?.listed().contains(&own) {
        study.write(|| {
            let mut sources = Sources::load(study)?;
            sources.at(study, &own, &Preset::Latest.get(study)?).1.is_listed = true;
            sources.save(study)
        })?;
    }
    folders(study)
}

/// Changes options for the whole study. It takes effect when pages are next gathered.
pub fn change_options(study: &Study, change: &Change) -> Result<()> {
    study.write(|| {
        let (mut sources, before) = (Sources::load(study)?, files::all(study)?);
        let mut after = before.clone();
        apply(&mut sources, &mut after, change, |_| true, Unmatched::LosesIds);
        files::save_changed(study, &before, &after)?;
        sources.save(study)?;
        [Preset::Latest, Preset::StudyWide].into_iter().try_for_each(|preset| preset.change(study, change))
    })
}

/// Gives every source that has a packet these forms for it. Says whether that changed anything.
pub fn change_packet(study: &Study, slots: &Slots) -> Result<bool> {
    study.write(|| {
        if Preset::Latest.get(study)?.packet.is_none_or(|packet| packet == *slots) {
            return Ok(false);
        }
        let mut sources = Sources::load(study)?;
        sources
            .by_id
            .values_mut()
            .filter_map(|source| source.options.packet.as_mut())
            .for_each(|own| own.clone_from(slots));
        sources.save(study)?;
        let change = Change { packet: Some(Some(slots.clone())), ..Change::default() };
        for preset in [Preset::Latest, Preset::StudyWide] {
            if preset.get(study)?.packet.is_some() {
                preset.change(study, &change)?;
            }
        }
        Due::Writing.note(study).map(|()| true)
    })
}

/// Lets the app show the options that were given on the command line.
pub(super) fn show_latest(study: &Study, change: &Change) -> Result<()> {
    if let Some(Some(slots)) = &change.packet {
        let mut forms = slots.concat();
        let others: Vec<String> = get(study)?.forms.into_iter().filter(|name| !forms.contains(name)).collect();
        forms.extend(others);
        set_forms(study, forms)?;
    }
    Preset::Latest.change(study, change)
}

/// Changes the sources that are meant, and gives their files the ids of a new pattern.
pub(super) fn apply(
    sources: &mut Sources,
    files: &mut [StoredFile],
    change: &Change,
    is_meant: impl Fn(Option<&Path>) -> bool,
    unmatched: Unmatched,
) {
    let (mut new_patterns, mut patterns) = (HashMap::new(), Patterns::default());
    for (id, source) in sources.by_id.iter_mut().filter(|(_, source)| is_meant(source.path.as_deref())) {
        source.options = source.options.with(change);
        new_patterns.extend(change.id_pattern.as_ref().map(|pattern| (id, pattern.as_deref())));
    }
    let now = jiff::Timestamp::now().as_microsecond();
    for file in files.iter_mut().filter(|file| file.path.is_some()) {
        let Some(pattern) = new_patterns.get(&file.source) else { continue };
        let ids = patterns.ids(*pattern, &file.shown, &file.relative);
        if ids != file.ids && (ids != [None, None] || unmatched == Unmatched::LosesIds) {
            (file.ids, file.changed_at) = (ids, now);
        }
    }
}
