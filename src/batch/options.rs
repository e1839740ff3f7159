//! What a caller tells a run, and what it is told in return.

use crate::message::Message;
use crate::study::store::sources::Change;
use crate::template::Template;
use std::collections::BTreeSet;

/// How to read a batch. Start from `ReadOptions::default()`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// How many pages to read at once. All cores if `None`.
    pub jobs: Option<usize>,
    /// Both sides of each sheet were scanned, one after the other.
    pub two_sided: bool,
    /// Each file holds one respondent's form.
    pub form_per_file: bool,
    /// A new study folder gets the system's usual permissions, and is not private to its owner.
    pub shared: bool,
    /// Pages that the study already has are read again too. Decisions are kept.
    pub again: bool,
    /// From now on the study vouches for no handwriting, and a person confirms it all.
    pub confirm_handwriting: bool,
    /// Each respondent filled in all the given templates, in that order. An id or visit on one holds for all.
    pub packet: bool,
    pub(crate) shard: Option<(u32, u32)>,
    pub(crate) overlays: bool,
    /// A pattern that `path_ids` accepts.
    pub(crate) id_from_path: Option<String>,
    pub(crate) expected: Option<BTreeSet<String>>,
}

impl ReadOptions {
    /// What these options say of the scans that they come with. What they leave out stays as the study has it.
    pub(super) fn change(&self, templates: &[Template]) -> Change {
        let has_stacking = self.two_sided || self.form_per_file;
        let slots = || templates.iter().map(|template| vec![template.id().to_owned()]).collect();
        Change {
            two_sided: has_stacking.then_some(self.two_sided),
            form_per_file: has_stacking.then_some(self.form_per_file),
            packet: self.packet.then(|| Some(slots())),
            id_pattern: self.id_from_path.clone().map(Some),
        }
    }
}

/// Told how a run is going, and asked whether to stop it.
pub(crate) trait Watcher: Sync {
    fn warn(&self, _message: &Message) {}
    /// What was warned of has passed.
    fn withdraw_warning(&self, _message: &Message) {}
    fn begin(&self, _pages_to_read: usize) {}
    fn page_done(&self) {}
    /// The pages that were begun are in their records, or have been given up for now.
    fn end(&self) {}
    fn wants_to_stop(&self) -> bool {
        false
    }
    /// Whether somebody may be reviewing meanwhile, so that pages should be gathered on the way.
    fn wants_records_early(&self) -> bool {
        false
    }
}

impl Watcher for () {}
