//! Finds the ids in a list of participants, whatever its header says and whether or not it has one.

use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::names;
use crate::table::{Row, Table};
use std::collections::BTreeSet;
use std::path::Path;

/// These settle which column holds the ids, the earlier before the later.
const ID_COLUMNS: [&str; 8] =
    ["participant", "participant_id", "participant id", "id", "record_id", "subject", "subject_id", "study_id"];
/// Other headers join a word for the person, in English, Dutch, Danish or German, to a word for a number.
const PERSONS: &str = "participant patient subject respondent person study record \
    deelnemer deelnemers patiënt patiënten proefpersoon studie onderzoek onderzoeks \
    deltager forsøgsperson løbe projekt teilnehmer patienten proband probanden studien";
const NUMBERS: &str = "id nr nr. no no. number nummer code kode #";
const JOINTS: [&str; 4] = ["", "_", "-", "."];
/// Over a single column, these are headers too.
const OTHER_HEADERS: &str = "ids participants patients subjects deltagere patienter pseudonym initials";
/// So many ids must be alike before a first row that differs from them is remarked on.
const LEAST_ALIKE: usize = 2;

const REMEDY: &str = "head their column \"participant\"";

pub fn read(path: &Path, warn: &mut dyn FnMut(&Message)) -> Result<BTreeSet<String>> {
    let (table, column) = table_and_column(path)?;
    table.warnings.iter().for_each(&mut *warn);
    let none =
        || Error::invalid(path, message!("list-has-no-ids", "no ids were found. Give one id a line, or {REMEDY}"));
    let mut entries = entries(&table, column.or_else(|| only_column(&table)).ok_or_else(none)?);
    if column.is_none() {
        let shown = path.display();
        drop_headings(&mut entries, &mut |words| warn(&message!("just", "{shown}: {words}", problem = words)));
    }
    if entries.is_empty() {
        return Err(none());
    }
    Ok(entries.into_iter().map(|entry| entry.text).collect())
}

/// The table, and the column that its header gives to the ids.
fn table_and_column(path: &Path) -> Result<(Table, Option<usize>)> {
    let table = Table::read(path, &ID_COLUMNS)?;
    if let Some(column) = ID_COLUMNS.iter().find_map(|name| table.column(name).transpose()).transpose()? {
        return Ok((table, Some(column)));
    }
    for headers in [numbered_persons(), PERSONS.split(' ').map(String::from).collect()] {
        let table = Table::read(path, &headers.iter().map(String::as_str).collect::<Vec<_>>())?;
        // A single column may have ids above such a word.
        if table.header.len() < 2 {
            continue;
        }
        let mut columns = BTreeSet::new();
        for header in &headers {
            columns.extend(table.column(header)?);
        }
        // A column headed "Patient" may as well hold names.
        columns.retain(|&column| is_numbered(&entries(&table, column)));
        if columns.len() > 1 {
            let names: Vec<&str> = columns.iter().map(|&column| table.header[column].as_str()).collect();
            let quoted = names.join("\" or \"");
            let problem =
                message!("list-two-columns", "the ids could be under \"{quoted}\". Say which: {REMEDY}", names);
            return Err(Error::invalid(path, problem));
        }
        if let Some(column) = columns.pop_first() {
            return Ok((table, Some(column)));
        }
    }
    Ok((table, None))
}

fn numbered_persons() -> Vec<String> {
    let joined =
        |person| NUMBERS.split(' ').flat_map(move |number| JOINTS.map(|joint| format!("{person}{joint}{number}")));
    PERSONS.split(' ').flat_map(joined).collect()
}

/// The one column that is filled, if there is just one.
fn only_column(table: &Table) -> Option<usize> {
    let filled = |row: &Row| (0..row.cells.len()).filter(|&at| !row.cells[at].is_empty()).collect::<Vec<_>>();
    let mut columns: BTreeSet<usize> = table.rows.iter().flat_map(filled).collect();
    // Under a title, and with no known header, nothing has told the delimiter.
    let unsplit = table.rows.iter().filter(|row| row.cells.iter().any(|cell| cell.contains([';', '\t', '|']))).count();
    columns.pop_first().filter(|_| columns.is_empty() && 2 * unsplit < table.rows.len())
}

struct Entry {
    line: usize,
    text: String,
}

impl Entry {
    fn has_digit(&self) -> bool {
        self.text.contains(|sign: char| sign.is_ascii_digit())
    }

    fn word_count(&self) -> usize {
        self.text.split_whitespace().count()
    }

    /// What ids of one series share.
    fn without_digits(&self) -> String {
        self.text.replace(|sign: char| sign.is_ascii_digit(), "").to_lowercase()
    }
}

fn entries(table: &Table, column: usize) -> Vec<Entry> {
    let entry = |row: &Row| {
        let cell = row.cells.get(column)?;
        // A leading apostrophe is how a spreadsheet keeps a number as text.
        let text = cell.strip_prefix('\'').filter(|rest| !rest.ends_with('\'')).unwrap_or(cell);
        // A dash or a ruled line is no id.
        text.contains(char::is_alphanumeric).then(|| Entry { line: row.line, text: names::composed(text).into_owned() })
    };
    table.rows.iter().filter_map(entry).collect()
}

/// Whether at least half of them have a digit.
fn is_numbered(entries: &[Entry]) -> bool {
    2 * entries.iter().filter(|entry| entry.has_digit()).count() >= entries.len()
}

/// Takes the title and the header off a list of one column. What is only guessed to be one is warned of.
fn drop_headings(entries: &mut Vec<Entry>, warn: &mut dyn FnMut(&Message)) {
    let words = [PERSONS, NUMBERS, OTHER_HEADERS].into_iter().flat_map(|words| words.split(' ').map(String::from));
    let headers: BTreeSet<String> = words.chain(numbered_persons()).collect();
    let is_header = |entry: &Entry| {
        headers.contains(entry.text.to_lowercase().split_whitespace().collect::<String>().trim_end_matches(':'))
    };
    let count = heading_count(entries, is_header);
    let headings: Vec<Entry> = entries.drain(..count).collect();
    if !headings.last().is_some_and(is_header) {
        for Entry { line, .. } in &headings {
            warn(&message!(
                "list-heading-assumed",
                "row {line} is unlike the ids below it, and was taken for a heading. If it is an id, {REMEDY}",
                row = line
            ));
        }
    }
    // Lists that were pasted together repeat their header.
    entries.retain(|entry| !is_header(entry) && headings.last().is_none_or(|header| header.text != entry.text));
    if let Some(Entry { line, .. }) = odd_first(entries).filter(|_| headings.is_empty()) {
        warn(&message!(
            "list-id-assumed",
            "row {line} is unlike the ids below it, and was taken for an id. If it is a header, remove it",
            row = line
        ));
    }
}

/// How many rows come before the first id. Where ids are numbered, a heading has no digit or more words.
fn heading_count(entries: &[Entry], is_header: impl Fn(&Entry) -> bool) -> usize {
    // The lower half is ids, even under a title and a header.
    let lower = &entries[entries.len() / 2..];
    let (are_numbered, most_words) = (is_numbered(lower), lower.iter().map(Entry::word_count).max().unwrap_or(0));
    let is_heading =
        |entry: &&Entry| is_header(entry) || entry.word_count() > most_words || (are_numbered && !entry.has_digit());
    entries.iter().take_while(is_heading).count()
}

/// The first entry, if all the others are of one series and it is not.
fn odd_first(entries: &[Entry]) -> Option<&Entry> {
    let (first, others) = entries.split_first().filter(|(_, others)| others.len() >= LEAST_ALIKE)?;
    let series = others[0].without_digits();
    (first.without_digits() != series && others.iter().all(|other| other.without_digits() == series)).then_some(first)
}

#[cfg(test)]
mod tests {
    /// The ids or the error, and how many warnings there were.
    fn read(text: &str) -> (String, usize) {
        let (file, mut warnings) = (tempfile::NamedTempFile::new().unwrap(), 0);
        std::fs::write(file.path(), text).unwrap();
        let ids = super::read(file.path(), &mut |_| warnings += 1);
        (ids.map_or_else(|error| error.to_string(), |ids| Vec::from_iter(ids).join(" ")), warnings)
    }

    #[test]
    fn a_known_header_is_no_id_and_marks_its_column() {
        for header in ["Patient ID", "Patiëntnummer", "Deelnemer", "Deltager-nr.", "Løbenummer", "Probanden-Nr."] {
            assert_eq!(read(&format!("Hips 2024\n\n{header}\nH-1\nH-2\n")), ("H-1 H-2".into(), 0), "{header}");
            assert_eq!(read(&format!("Hips\nWard;{header}\n7;H-1\n8;H-2\n")), ("H-1 H-2".into(), 0), "{header}");
        }
        assert_eq!(read("Code\nABC\nDEF\n"), ("ABC DEF".into(), 0));
    }

    #[test]
    fn a_list_without_a_header_keeps_its_first_id() {
        for list in ["H-1", "H-1 H-2 H-3", "ABC DEF", "007 008", "A-1 B-22 C-3"] {
            assert_eq!(read(&list.replace(' ', "\n")), (list.into(), 0));
        }
        assert_eq!(read(",H 1\n,H 2\n"), ("H 1 H 2".into(), 0));
        assert_eq!(read("H-1\n-----\nPatient ID\nH-2\n"), ("H-1 H-2".into(), 0));
    }

    #[test]
    fn a_guess_at_the_first_row_is_warned_of() {
        assert_eq!(read("Kenmerk\nH-1\n"), ("H-1".into(), 1));
        assert_eq!(read("Cohort of 2024\nH-1\nH-2\n"), ("H-1 H-2".into(), 1));
        assert_eq!(read("Column1\nH-1\nH-2\n"), ("Column1 H-1 H-2".into(), 1));
    }

    #[test]
    fn a_column_is_never_guessed() {
        assert!(read("Patient ID,Studienummer\n1,H-1\n").0.contains("\"Patient ID\" or \"Studienummer\""));
        for list in ["Patient,Ward\nAda,7\nBo,8\n", "H-1,7\nH-2,8\n", "Hips\nH-1;7\nH-2;8\n", "Patient ID\n", ""] {
            assert!(read(list).0.contains("no ids were found"), "{list}");
        }
    }
}
