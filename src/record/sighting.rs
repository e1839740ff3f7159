//! One page of one file, as far as gathering needs to know it.

use std::collections::BTreeSet;
use std::sync::Arc;

/// The roles that make a record's key, as indices into `Ids` and its like.
pub const PARTICIPANT: usize = 0;
pub const VISIT: usize = 1;
pub type Ids = [Option<String>; 2];

/// For each form of a packet, the ids of the templates that may stand for it.
pub type Slots = Vec<Vec<String>>;

/// How the user says that a stack was scanned.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stacking {
    pub two_sided: bool,
    pub form_per_file: bool,
}

/// The pages that one form has.
#[derive(Debug, PartialEq)]
pub struct Form {
    pub template_id: String,
    /// For each page, whether it has fields. A cover page may be left out without loss.
    pub required: Vec<bool>,
    /// For each role, whether every such page has a field for it.
    pub on_every_page: [bool; 2],
}

impl Form {
    /// Versions of one template are one form as long as they have as many pages.
    pub fn name(&self) -> (&str, usize) {
        (&self.template_id, self.required.len())
    }

    /// The pages with fields that are not among `present`, counted from 0.
    pub fn missing(&self, present: &BTreeSet<usize>) -> Vec<usize> {
        (0..self.required.len()).filter(|page| self.required[*page] && !present.contains(page)).collect()
    }
}

/// What a page shows. Dismissing or erasing it changes nothing here, so that it goes on parting its neighbours.
#[derive(Clone, Debug, Default)]
pub enum Face {
    #[default]
    Blank,
    /// Unknown, failed or not read yet, so it may be anybody's page.
    Unread,
    Read {
        form: Arc<Form>,
        page: usize,
    },
}

impl Face {
    pub fn is_read(&self) -> bool {
        matches!(self, Self::Read { .. })
    }
}

/// Whether a file was there when its folder was last looked at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Presence {
    #[default]
    Present,
    /// Its whole source was out of reach, so it may well come back.
    Away,
    Gone,
}

impl Presence {
    pub fn code(self) -> &'static str {
        match self {
            Self::Present => "present",
            Self::Away => "away",
            Self::Gone => "gone",
        }
    }

    pub fn from_code(code: &str) -> Self {
        [Self::Away, Self::Gone].into_iter().find(|presence| presence.code() == code).unwrap_or_default()
    }
}

/// Sightings are given in the order of scanning, and name each other by their place in it.
#[derive(Clone, Debug, Default)]
pub struct Sighting {
    /// Pages of different stacks are never gathered by their order.
    pub stack: u32,
    pub folder: u32,
    pub file: usize,
    pub pages_in_file: usize,
    /// Its place in its file, or in its folder if the file has one page. It says which side it is.
    pub position: usize,
    /// Whether it is one of several pages on a single scan.
    pub is_half: bool,
    /// Rises each time that the study meets new files.
    pub wave: u32,
    pub stacking: Stacking,
    pub packet: Option<Arc<Slots>>,
    pub presence: Presence,
    /// As keys.
    pub path_ids: Ids,
    pub face: Face,
    /// Of its pixels. A page that could not be decoded has none, nor one that an earlier format stored.
    pub digest: Option<String>,
    /// Of its file's bytes.
    pub file_digest: Arc<str>,
    /// Whether no other sheet could give these very pixels.
    pub is_unique: bool,
    /// A sighting whose strokes coincide with this one's.
    pub twin: Option<usize>,
    /// It was once taken for a duplicate, on weaker proof than today's.
    pub is_suspect: bool,
    /// A person said that this is no duplicate.
    pub is_distinct: bool,
    pub is_dismissed: bool,
    pub is_erased: bool,
}

impl Sighting {
    pub fn shares_scan_with(&self, other: &Self) -> bool {
        self.is_half && other.is_half && (self.file, self.position) == (other.file, other.position)
    }
}

/// Whether both name somebody or some visit, and not the same.
pub fn differ(a: &Ids, b: &Ids) -> bool {
    a.iter().zip(b).any(|(a, b)| a.is_some() && b.is_some() && a != b)
}
