//! The one answer to "am I done?": all that is still open in a study, in its store and on the disk.

use super::forms;
use crate::error::Result;
use crate::scan::Stamp;
use crate::scan::walk::{self, Found};
use crate::study::Study;
use crate::study::intake::plan;
use crate::study::results::{participants, summary};
use crate::study::store::settings::Due;
use crate::study::store::{files, form_doubts, templates};
use serde::Serialize;
use std::collections::{HashMap, HashSet};
use std::path::Path;

/// In the order in which they are best settled.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Matter {
    NoForm,
    BrokenForms,
    UnconfirmedForms,
    NoScans,
    Reading,
    FoldersAway,
    NewFiles,
    UnreadPages,
    /// Edited, or added while pages are unknown, since scans were read with them.
    ChangedForms,
    Doubts,
    UnknownPages,
    IncompleteRecords,
    Repeats,
    Nameless,
    VisitOrder,
    Erasure,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct OpenMatter {
    pub matter: Matter,
    pub count: usize,
}

/// What only a look at the folders of scans shows.
#[derive(Clone, Copy, Default)]
pub struct OnDisk {
    new_files: usize,
    folders_away: usize,
}

impl OnDisk {
    pub fn of(study: &Study) -> Result<Self> {
        let stored = files::all(study)?;
        let mut stamps: HashMap<Option<&Path>, Vec<&str>> = HashMap::new();
        for file in &stored {
            stamps.entry(file.path.as_deref()).or_default().push(&file.stamp);
        }
        // The study has forgotten the path of a file that was erased, which may still lie there.
        let is_known = |file: &Found| {
            let now = Stamp::of(&file.absolute).text();
            let known = [Some(file.absolute.as_path()), None].into_iter().filter_map(|path| stamps.get(&path));
            known.flatten().any(|&then| then == now || Stamp::is_same_writing(then, &now))
        };
        let mut disk = Self::default();
        for folder in plan::folders(study)? {
            match walk::find(&[folder]) {
                Ok(found) => disk.new_files += found.iter().filter(|file| !is_known(file)).count(),
                Err(_) => disk.folders_away += 1,
            }
        }
        Ok(disk)
    }
}

/// What the store shows.
#[derive(Clone, Copy, Default)]
pub struct InStore {
    pub records: usize,
    has_pages: bool,
    doubts: usize,
    unknown_pages: usize,
    unread_pages: usize,
    incomplete_records: usize,
    repeats: usize,
    nameless: usize,
    has_unordered_visits: bool,
    is_erasing: bool,
}

impl InStore {
    pub fn of(study: &Study) -> Result<Self> {
        study.snapshot(|| {
            let [records, doubts, unknown_pages, unread_pages] = summary::progress(study)?;
            Ok(Self {
                records,
                has_pages: summary::has_pages(study)?,
                doubts,
                unknown_pages,
                unread_pages,
                incomplete_records: summary::records_with_a_problem(study)?,
                repeats: participants::count_repeats(study)?,
                nameless: participants::count_nameless(study)?,
                has_unordered_visits: participants::has_unordered_visits(study)?,
                is_erasing: Due::Scrubbing.is_open(study)?,
            })
        })
    }
}

#[derive(Default)]
struct Forms {
    all: usize,
    broken: usize,
    unconfirmed: usize,
    changed: usize,
}

impl Forms {
    fn of(study: &Study, has_unknown_pages: bool) -> Result<Self> {
        let (in_use, tried) = (templates::in_use(study)?, templates::current(study)?);
        let mut counts = Self { all: in_use.len(), ..Self::default() };
        // Forms whose records wait for a confirmation. One that has no folder yet gets it when Forms is opened.
        let mut waiting = HashSet::new();
        for template in &in_use {
            waiting.extend((!form_doubts::of_version(study, template)?.is_empty()).then(|| template.id()));
        }
        for form in forms::listed(study.folder()) {
            counts.all += 1;
            let Ok(template) = form.template() else {
                counts.broken += 1;
                continue;
            };
            let is_unconfirmed = form.notes().is_suggested || !form_doubts::of_draft(study, &template)?.is_empty();
            let is_confirmed_since = waiting.remove(template.id()) && !is_unconfirmed;
            counts.unconfirmed += usize::from(is_unconfirmed);
            let is_untried = || {
                !form.is_as_unpacked(&template)
                    && tried.iter().all(|old| old.layout_digest() != template.layout_digest())
            };
            counts.changed += usize::from(
                is_confirmed_since || form.is_ahead(&template, &in_use) || (has_unknown_pages && is_untried()),
            );
        }
        counts.unconfirmed += waiting.len();
        Ok(counts)
    }
}

pub fn open_matters(study: &Study, store: InStore, disk: OnDisk, is_reading: bool) -> Result<Vec<OpenMatter>> {
    let forms = Forms::of(study, store.unknown_pages > 0)?;
    // A reading sees to these by itself.
    let unless_reading = |count: usize| if is_reading { 0 } else { count };
    let counts = [
        (Matter::NoForm, usize::from(forms.all == 0)),
        (Matter::BrokenForms, forms.broken),
        (Matter::UnconfirmedForms, forms.unconfirmed),
        (Matter::NoScans, unless_reading(usize::from(!store.has_pages && disk.new_files == 0))),
        (Matter::Reading, usize::from(is_reading)),
        (Matter::FoldersAway, disk.folders_away),
        (Matter::NewFiles, unless_reading(disk.new_files)),
        (Matter::UnreadPages, unless_reading(store.unread_pages)),
        (Matter::ChangedForms, unless_reading(forms.changed)),
        (Matter::Doubts, store.doubts),
        (Matter::UnknownPages, store.unknown_pages),
        (Matter::IncompleteRecords, store.incomplete_records),
        (Matter::Repeats, store.repeats),
        (Matter::Nameless, store.nameless),
        (Matter::VisitOrder, usize::from(store.has_unordered_visits)),
        (Matter::Erasure, usize::from(store.is_erasing)),
    ];
    Ok(counts.into_iter().filter(|(_, count)| *count > 0).map(|(matter, count)| OpenMatter { matter, count }).collect())
}
