//! Who was expected, and who turned up.

use super::record::{Record, RecordStatus};
use super::records;
use crate::error::Result;
use crate::files::Staged;
use crate::study::store::listed::Listed;
use crate::study::store::{Study, templates};
use crate::table::CsvFile;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;

/// An expected id this many edits from a doubtful reading is offered to the checker.
const NEAR_EDITS: usize = 2;
const OFFERED: usize = 5;

/// The records of each participant, visit and form, against the list of expected ids.
pub struct Roll {
    pub expected: BTreeSet<String>,
    /// By participant, visit and form. A record without a participant or a visit has an empty one.
    pub seen: BTreeMap<[String; 3], Vec<Entry>>,
    /// Those that the study was told of, in that order, and then the others as they were scanned.
    visits: Vec<String>,
    pub ordered_visits: usize,
}

pub struct Entry {
    pub id: String,
    pub status: RecordStatus,
    chosen: Option<(i64, String)>,
}

impl Entry {
    /// The only record, or the one that a checker chose among exactly these.
    pub fn counting(entries: &[Self]) -> Option<&Self> {
        let ids = || entries.iter().map(|entry| entry.id.as_str());
        let chosen =
            entries.iter().filter(|entry| entry.chosen.as_ref().is_some_and(|(_, among)| names_all(among, ids())));
        chosen.max_by_key(|entry| &entry.chosen).or(entries.first().filter(|_| entries.len() == 1))
    }
}

/// Whether a choice was made with all of these records in view.
fn names_all<'a>(among: &str, mut ids: impl Iterator<Item = &'a str>) -> bool {
    ids.all(|id| among.split(' ').any(|named| named == id))
}

/// In how many places a participant has a form twice at one visit, and nobody has chosen. It loads no record.
pub fn count_repeats(study: &Study) -> Result<usize> {
    let sql = "SELECT json_array(participant_key, visit_key), template, id, chosen_among FROM records WHERE participant_key IS NOT NULL";
    let mut cells: HashMap<[String; 2], Vec<(String, Option<String>)>> = HashMap::new();
    for (owner, template, id, among) in study.all(sql, [], |row| <(String, String, _, _)>::try_from(row))? {
        cells.entry([owner, templates::get(study, &template)?.form_name().into()]).or_default().push((id, among));
    }
    let is_settled = |cell: &[(String, Option<String>)]| {
        let mut choices = cell.iter().filter_map(|(_, among)| among.as_ref());
        cell.len() == 1 || choices.any(|among| names_all(among, cell.iter().map(|(id, _)| id.as_str())))
    };
    Ok(cells.values().filter(|cell| !is_settled(cell)).count())
}

/// Records with no participant, in a study where others have one.
pub const NAMELESS: &str =
    "FROM records WHERE participant_key IS NULL AND EXISTS (SELECT 1 FROM records WHERE participant_key IS NOT NULL)";

pub fn count_nameless(study: &Study) -> Result<usize> {
    study.count(&format!("SELECT count(*) {NAMELESS}"), [])
}

/// As `Roll::has_unordered_visits`, without loading a record.
pub fn has_unordered_visits(study: &Study) -> Result<bool> {
    let sql = "SELECT count(DISTINCT visit_key) FROM records WHERE visit_key NOT IN (SELECT key FROM listed WHERE role = 'visit')";
    let ordered = Listed::Visits.all(study)?.len();
    Ok(ordered + study.count(sql, [])? > ordered.max(1))
}

impl Roll {
    pub(super) fn empty(study: &Study) -> Result<Self> {
        let (expected, visits) = (BTreeSet::from_iter(Listed::Participants.all(study)?), Listed::Visits.all(study)?);
        Ok(Self { expected, seen: BTreeMap::new(), ordered_visits: visits.len(), visits })
    }

    pub fn of(study: &Study) -> Result<Self> {
        let mut roll = Self::empty(study)?;
        records::all(study)?.try_for_each(|record| record.map(|record| roll.add(&record)))?;
        Ok(roll)
    }

    pub fn add(&mut self, record: &Record) {
        let [participant, visit] = [&record.participant, &record.visit].map(|text| text.clone().unwrap_or_default());
        if !visit.is_empty() && !self.visits.contains(&visit) {
            self.visits.push(visit.clone());
        }
        let entry = Entry { id: record.id.clone(), status: record.status, chosen: record.chosen.clone() };
        self.seen.entry([participant, visit, record.template.form_name().into()]).or_default().push(entry);
    }

    /// In order, with an empty one last if some record has none.
    pub fn visits(&self) -> Vec<&str> {
        let has_none = self.seen.keys().any(|[_, visit, _]| visit.is_empty());
        self.visits.iter().map(String::as_str).chain(has_none.then_some("")).collect()
    }

    /// Whether it matters that nobody has said which visit comes first.
    pub fn has_unordered_visits(&self) -> bool {
        self.visits.len() > self.ordered_visits.max(1)
    }

    /// Those who turned up and those who were expected, in natural order.
    pub fn participants(&self) -> Vec<&str> {
        let came = self.seen.keys().map(|[participant, ..]| participant).filter(|id| !id.is_empty());
        let mut all = Vec::from_iter(came.chain(&self.expected).map(String::as_str).collect::<BTreeSet<_>>());
        all.sort_by(|a, b| natord::compare(a, b));
        all
    }

    pub fn at(&self, participant: &str, visit: &str, form: &str) -> &[Entry] {
        self.seen.get(&[participant, visit, form].map(String::from)).map_or(&[], Vec::as_slice)
    }

    /// The records with no participant, if others have one.
    pub fn nameless(&self) -> Vec<&Entry> {
        let others_have_one = self.seen.keys().any(|[participant, ..]| !participant.is_empty());
        let cells = self.seen.iter().filter(|([participant, ..], _)| participant.is_empty() && others_have_one);
        cells.flat_map(|(_, entries)| entries).collect()
    }

    /// Rows of participant, visit, form, finding and records.
    fn rows(&self) -> Vec<[String; 5]> {
        let row = |([participant, visit, form], records): (&[String; 3], &Vec<Entry>)| {
            let finding = match () {
                () if participant.is_empty() => "no participant",
                () if !self.expected.is_empty() && !self.expected.contains(participant) => "unknown",
                () if Entry::counting(records).is_none() => "repeated",
                () => "present",
            };
            let ids: Vec<&str> = records.iter().map(|entry| entry.id.as_str()).collect();
            [participant.clone(), visit.clone(), form.clone(), finding.into(), ids.join(" ")]
        };
        let came: BTreeSet<&String> = self.seen.keys().map(|[participant, ..]| participant).collect();
        let absent =
            self.expected.iter().filter(|id| !came.contains(id)).map(|id| [id, "", "", "absent", ""].map(String::from));
        self.seen.iter().filter(|_| came.iter().any(|id| !id.is_empty())).map(row).chain(absent).collect()
    }

    /// How many are unknown, repeated and absent.
    pub fn counts(&self) -> [usize; 3] {
        let rows = self.rows();
        ["unknown", "repeated", "absent"].map(|finding| rows.iter().filter(|row| row[3] == finding).count())
    }

    pub fn stage(&self, path: &Path) -> Result<Staged> {
        let mut table = CsvFile::create(path, ["participant", "visit", "form", "finding", "records"])?;
        self.rows().into_iter().try_for_each(|row| table.row(row))?;
        table.finish()
    }
}

/// The expected ids that a doubtful reading could be, nearest first.
pub fn ids_like(study: &Study, reading: &str) -> Result<Vec<String>> {
    let reading = reading.to_uppercase();
    let ranked =
        Listed::Participants.all(study)?.into_iter().map(|id| (strsim::levenshtein(&id.to_uppercase(), &reading), id));
    let near: BTreeSet<(usize, String)> = ranked.filter(|(edits, _)| *edits <= NEAR_EDITS).collect();
    Ok(near.into_iter().take(OFFERED).map(|(_, id)| id).collect())
}
