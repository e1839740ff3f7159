//! REDCap's import table, and the data dictionary that makes a project for it.

use super::dataset::{Cell, Dataset, MISSING, Variable};
use crate::error::Result;
use crate::study::{Missing, RecordStatus};
use crate::table::CsvFile;
use std::collections::HashSet;
use std::path::Path;

const FORM: &str = "ticksheet";
const DICTIONARY_COLUMNS: [&str; 18] = [
    "Variable / Field Name",
    "Form Name",
    "Section Header",
    "Field Type",
    "Field Label",
    "Choices, Calculations, OR Slider Labels",
    "Field Note",
    "Text Validation Type OR Show Slider Number",
    "Text Validation Min",
    "Text Validation Max",
    "Identifier?",
    "Branching Logic (Show field only if...)",
    "Required Field?",
    "Custom Alignment",
    "Question Number (surveys only)",
    "Matrix Group Name",
    "Matrix Ranking?",
    "Field Annotation",
];

/// A choice's code may hold only letters, digits, dots, dashes and underscores.
pub fn is_code(value: &str) -> bool {
    !value.is_empty() && value.chars().all(|c| c.is_ascii_alphanumeric() || "._-".contains(c))
}

/// Codes must differ by more than case, and from those for missing answers.
fn is_radio(variable: &Variable) -> bool {
    let mut seen: HashSet<String> = MISSING.iter().map(|missing| missing.code().to_string()).collect();
    !variable.values.is_empty()
        && variable.values.iter().all(|(value, _)| is_code(value) && seen.insert(value.to_lowercase()))
}

fn name(variable: &Variable) -> &str {
    if variable.name == "record" { "record_id" } else { &variable.name }
}

/// REDCap shows labels as HTML.
fn as_text(label: &str) -> String {
    quick_xml::escape::partial_escape(label).replace(['|', '\n', '\r'], " ")
}

/// One row of a data dictionary.
pub struct Entry {
    pub name: String,
    pub form: String,
    pub kind: &'static str,
    pub label: String,
    /// Codes with their labels.
    pub choices: Vec<(String, String)>,
    pub validation: &'static str,
    pub identifying: bool,
}

impl Entry {
    pub fn text(name: &str, form: &str, label: &str) -> Self {
        let (name, form, label) = (name.into(), form.into(), label.into());
        Self { name, form, kind: "text", label, choices: Vec::new(), validation: "", identifying: false }
    }
}

pub fn write_dictionary<'a>(path: &Path, entries: impl Iterator<Item = &'a Entry>) -> Result<()> {
    let mut dictionary = CsvFile::verbatim(path, DICTIONARY_COLUMNS)?;
    for Entry { name, form, kind, label, choices, validation, identifying } in entries {
        let choices: Vec<String> = choices.iter().map(|(code, label)| format!("{code}, {}", as_text(label))).collect();
        let identifier = if *identifying { "y" } else { "" };
        let given = [name, form, "", kind, &as_text(label), &choices.join(" | "), "", validation, "", "", identifier];
        dictionary.row((0..DICTIONARY_COLUMNS.len()).map(|column| given.get(column).copied().unwrap_or_default()))?;
    }
    dictionary.finish()?.commit()
}

/// REDCap's own statuses: complete, unverified and incomplete.
pub fn completeness(status: RecordStatus) -> &'static str {
    match status {
        RecordStatus::Final => "2",
        RecordStatus::Provisional => "1",
        RecordStatus::Incomplete => "0",
    }
}

fn definition(variable: &Variable) -> Entry {
    let text = Entry { identifying: variable.identifying, ..Entry::text(name(variable), FORM, &variable.label) };
    if !is_radio(variable) {
        return Entry { validation: ["integer", "number", "date_ymd", ""][variable.kind as usize], ..text };
    }
    let missing = MISSING[1..].iter().map(|missing| (missing.code().to_string(), missing.label().into()));
    Entry { kind: "radio", choices: variable.values.iter().cloned().chain(missing).collect(), ..text }
}

pub fn write(data: &Dataset, path: &Path, dictionary_path: &Path) -> Result<()> {
    let reasons = Entry::text("missing_reasons", FORM, "Typed fields that are unreadable or whose page is missing");
    let entries: Vec<Entry> =
        data.variables.iter().map(definition).chain([Entry { kind: "notes", ..reasons }]).collect();
    let complete = format!("{FORM}_complete");
    let mut table = CsvFile::verbatim(path, data.variables.iter().map(name).chain(["missing_reasons", &complete]))?;
    for row in &data.rows {
        let mut reasons = Vec::new();
        let text = |(variable, cell): (&Variable, &Cell)| match cell {
            Cell::Missing(Missing::Unanswered) => String::new(),
            Cell::Missing(missing) if is_radio(variable) => missing.code().to_string(),
            Cell::Missing(missing) => {
                reasons.push(format!("{}: {}", variable.name, missing.word()));
                String::new()
            }
            other => other.text(),
        };
        let cells: Vec<String> = data.variables.iter().zip(&row.cells).map(text).collect();
        table.row(cells.into_iter().chain([reasons.join("; "), completeness(row.status).into()]))?;
    }
    write_dictionary(dictionary_path, entries.iter())?;
    table.finish()?.commit()
}
