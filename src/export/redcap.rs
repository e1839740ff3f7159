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

/// A choice's code may hold only letters, digits, dots, dashes and underscores. Codes must differ by
/// more than case, and from those for missing answers.
fn is_radio(variable: &Variable) -> bool {
    let mut seen: HashSet<String> = MISSING.iter().map(|missing| missing.code().to_string()).collect();
    let is_code = |(value, _): &(String, String)| {
        value.chars().all(|c| c.is_ascii_alphanumeric() || "._-".contains(c)) && seen.insert(value.to_lowercase())
    };
    !variable.values.is_empty() && variable.values.iter().all(is_code)
}

fn name(variable: &Variable) -> &str {
    if variable.name == "record" { "record_id" } else { &variable.name }
}

/// REDCap shows labels as HTML.
fn as_text(label: &str) -> String {
    quick_xml::escape::partial_escape(label).replace(['|', '\n', '\r'], " ")
}

fn entry(name: &str, kind: &str, label: &str, choices: &str, validation: &str, identifying: bool) -> [String; 18] {
    let given =
        [name, FORM, "", kind, &as_text(label), choices, "", validation, "", "", if identifying { "y" } else { "" }];
    std::array::from_fn(|column| given.get(column).copied().unwrap_or_default().to_owned())
}

fn definition(variable: &Variable) -> [String; 18] {
    if !is_radio(variable) {
        let validation = ["integer", "number", "date_ymd", ""][variable.kind as usize];
        return entry(name(variable), "text", &variable.label, "", validation, variable.identifying);
    }
    let own = variable.values.iter().map(|(value, label)| format!("{value}, {}", as_text(label)));
    let choices: Vec<String> =
        own.chain(MISSING[1..].iter().map(|missing| format!("{}, {}", missing.code(), missing.label()))).collect();
    entry(name(variable), "radio", &variable.label, &choices.join(" | "), "", variable.identifying)
}

pub fn write(data: &Dataset, path: &Path, dictionary_path: &Path) -> Result<()> {
    let mut dictionary = CsvFile::create(dictionary_path, DICTIONARY_COLUMNS)?;
    data.variables.iter().try_for_each(|variable| dictionary.row(definition(variable)))?;
    dictionary.row(entry(
        "missing_reasons",
        "notes",
        "Typed fields that are unreadable or whose page is missing",
        "",
        "",
        false,
    ))?;
    let complete = format!("{FORM}_complete");
    let mut table = CsvFile::create(path, data.variables.iter().map(name).chain(["missing_reasons", &complete]))?;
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
        // REDCap's own statuses: complete, unverified and incomplete.
        let status = match row.status {
            RecordStatus::Final => "2",
            RecordStatus::Provisional => "1",
            RecordStatus::Incomplete => "0",
        };
        table.row(cells.into_iter().chain([reasons.join("; "), status.into()]))?;
    }
    dictionary.finish()?.commit()?;
    table.finish()?.commit()
}
