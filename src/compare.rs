//! Sets a study against a table that was keyed by hand.

use crate::error::{Error, Result};
use crate::message::Message;
use crate::stats::ErrorRate;
use crate::study::results::records;
use crate::study::store::templates;
use crate::study::{AnswerStatus, Record, Study};
use crate::table::{Cell, Codes, Row, Table};
use crate::template::{Field, Role, format};
use std::collections::{BTreeSet, HashMap};
use std::path::Path;

/// Columns that can say whose row it is, most telling first.
const KEY_COLUMNS: [&str; 5] = ["record", "participant", "participant_id", "record_id", "id"];

pub struct Disagreement {
    pub row: usize,
    pub record: String,
    pub page: String,
    pub field: String,
    pub in_study: String,
    pub in_table: String,
    pub status: AnswerStatus,
    pub identifying: bool,
}

#[derive(Default)]
pub struct Comparison {
    pub disagreements: Vec<Disagreement>,
    /// Fields compared that are sure, checked and in review.
    compared: [usize; 3],
    pub matched: usize,
    pub records_without_row: usize,
    /// Rows and cells that could not be used, each with its place.
    pub problems: Vec<String>,
    pub warnings: Vec<String>,
}

const STATUSES: [AnswerStatus; 3] = [AnswerStatus::Sure, AnswerStatus::Checked, AnswerStatus::Review];

impl Comparison {
    pub fn rate(&self, statuses: &[AnswerStatus]) -> ErrorRate {
        let fields = STATUSES
            .iter()
            .zip(self.compared)
            .filter(|(status, _)| statuses.contains(status))
            .map(|(_, count)| count)
            .sum();
        ErrorRate::new(self.disagreements.iter().filter(|found| statuses.contains(&found.status)).count(), fields)
    }
}

/// Spreadsheets drop leading zeros and people vary the case, so ids are also matched without those.
fn loosely(id: &str) -> String {
    let id = crate::record::key_of(id.trim_start_matches('\''));
    let id = id.strip_suffix(".0").or(id.strip_suffix(",0")).unwrap_or(&id);
    if id.bytes().all(|byte| byte.is_ascii_digit()) { id.trim_start_matches('0') } else { id }.to_owned()
}

struct Candidate {
    record: String,
    participant: String,
    visit: String,
    /// How many of its form's fields the table has a column for.
    overlap: usize,
}

pub fn compare(study: &Study, path: &Path, key: Option<&str>, missing: &[String]) -> Result<Comparison> {
    let templates = templates::current(study)?;
    let ids: BTreeSet<&str> =
        templates.iter().flat_map(|template| template.layout.fields()).map(|field| field.id.as_str()).collect();
    let keys = key.map_or(KEY_COLUMNS.to_vec(), |key| vec![key]);
    let table = Table::read(path, &ids.iter().chain(&keys).copied().collect::<Vec<_>>())?;
    let key_column = keys.iter().find_map(|name| table.column(name).transpose()).transpose()?;
    let key_column = key_column.ok_or_else(|| {
        Error::invalid(
            path,
            Message::in_english(
                "no column says whose each row is. Head one \"participant\" or \"record\", or name it with --key",
            ),
        )
    })?;
    let visit_column = table.column("visit")?;
    let mut columns = HashMap::new();
    for id in ids {
        columns.extend(
            table
                .column(id)?
                .filter(|&column| column != key_column && Some(column) != visit_column)
                .map(|column| (id, column)),
        );
    }
    if columns.is_empty() {
        return Err(Error::invalid(
            path,
            Message::in_english("no column is named after a field of this study. Head the columns as records.csv does"),
        ));
    }
    let (mut by_key, mut records) = (HashMap::<String, Vec<Candidate>>::new(), 0);
    for record in records::all(study)? {
        let record = record?;
        let overlap = record.template.distinct_fields().filter(|field| columns.contains_key(field.id.as_str())).count();
        let [participant, visit] = [&record.participant, &record.visit].map(|text| text.clone().unwrap_or_default());
        for name in [Some(&record.id), record.participant.as_ref()].into_iter().flatten() {
            by_key.entry(loosely(name)).or_default().push(Candidate {
                record: record.id.clone(),
                participant: participant.clone(),
                visit: visit.clone(),
                overlap,
            });
        }
        records += 1;
    }
    let mut comparison = Comparison { warnings: Message::all_in_english(&table.warnings), ..Comparison::default() };
    let mut seen = HashMap::new();
    for row in &table.rows {
        let name = &row.cells[key_column];
        let mut fitting: Vec<&Candidate> =
            by_key.get(&loosely(name)).into_iter().flatten().filter(|_| !name.is_empty()).collect();
        fitting.retain(|candidate| {
            candidate.visit.is_empty()
                || visit_column.is_none_or(|column| loosely(&row.cells[column]) == loosely(&candidate.visit))
        });
        let rank = |candidate: &Candidate| (candidate.participant == *name, candidate.overlap);
        let best = fitting.iter().map(|candidate| rank(candidate)).max();
        fitting.retain(|candidate| Some(rank(candidate)) == best);
        match fitting[..] {
            [only] => match seen.insert(&only.record, row.line) {
                Some(earlier) => comparison
                    .problems
                    .push(format!("row {} is for the same record as row {earlier}, and was left out", row.line)),
                None => comparison.add(&records::get(study, &only.record)?, row, &columns, &Codes(missing)),
            },
            [] => comparison.problems.push(format!("row {} matches no record", row.line)),
            _ => comparison.problems.push(format!(
                "row {} matches {} records. Add a \"visit\" or a \"record\" column",
                row.line,
                fitting.len()
            )),
        }
    }
    comparison.records_without_row = records - comparison.matched;
    Ok(comparison)
}

/// A keyed cell as the study would store it, or what is wrong with it.
fn keyed_value(field: &Field, text: &str, stored: &str, codes: &Codes) -> Result<String, String> {
    if !field.has_options() {
        // The apostrophe that keeps a cell from being a formula is not part of it.
        let text = text.strip_prefix('\'').filter(|rest| crate::table::defused(rest) == text).unwrap_or(text);
        if codes.is_missing(text) {
            return Ok(String::new());
        }
        // The table may be the study's own, in which 72.125 has no thousands.
        let check = if text == stored { format::revalidate } else { format::normalise };
        return check(field, text).map_err(|problem| problem.to_string());
    }
    let allowed: Vec<&str> = field.options.iter().map(|option| option.value.as_str()).collect();
    match codes.read(text, &allowed) {
        Cell::Blank => Ok(String::new()),
        Cell::Value(value) => Ok(value),
        Cell::OutOfRange => {
            Err(format!("it is not one of {}. Correct it, or name it with --missing", allowed.join(", ")))
        }
    }
}

impl Comparison {
    fn add(&mut self, record: &Record, row: &Row, columns: &HashMap<&str, usize>, codes: &Codes) {
        self.matched += 1;
        for field in record.template.distinct_fields() {
            let Some((&column, answer)) = columns.get(field.id.as_str()).zip(record.answer(&field.id)) else {
                continue;
            };
            let keyed = match keyed_value(field, &row.cells[column], &answer.value, codes) {
                Ok(keyed) => keyed,
                Err(problem) => {
                    self.problems.push(format!("row {}, column {}: {problem}", row.line, field.id));
                    continue;
                }
            };
            STATUSES
                .iter()
                .zip(&mut self.compared)
                .for_each(|(status, count)| *count += usize::from(*status == answer.status));
            // Two marks that a published rule has settled may be keyed as that rule's choice.
            if keyed != answer.value && record.usable(field) != Ok(&keyed) {
                self.disagreements.push(Disagreement {
                    row: row.line,
                    record: record.id.clone(),
                    page: record.pages[answer.page].key.clone(),
                    field: field.id.clone(),
                    in_study: answer.value.clone(),
                    in_table: keyed,
                    status: answer.status,
                    identifying: field.is_identifying()
                        || field.role() == Some(Role::Participant)
                        || !field.has_options(),
                });
            }
        }
    }
}
