//! Ids that come from elsewhere than the paper: file paths and the list of participants.

use crate::error::{Error, Result};
use crate::table::Table;
use regex::Regex;
use std::collections::BTreeSet;
use std::path::Path;

const ID_COLUMNS: [&str; 8] =
    ["participant", "participant_id", "participant id", "id", "record_id", "subject", "subject_id", "study_id"];

/// Matches the end of a path. `*` stands for anything within one name.
pub fn path_pattern(text: &str) -> Result<Regex, String> {
    if !text.contains("{participant}") && !text.contains("{visit}") {
        return Err("it must hold {participant} or {visit}, as in '{participant}_{visit}.pdf'".into());
    }
    let source = regex::escape(&text.replace(std::path::MAIN_SEPARATOR, "/"))
        .replace(r"\{participant\}", "(?<participant>[^/]+?)")
        .replace(r"\{visit\}", "(?<visit>[^/]+?)")
        .replace(r"\*", "[^/]*");
    Regex::new(&format!("(?i)(?:^|/){source}$")).map_err(|_| "use {participant} and {visit} once each".into())
}

/// The participant and the visit.
pub fn in_path(pattern: Option<&Regex>, path: &Path) -> [Option<String>; 2] {
    let path = crate::system::slashed(path);
    let parts = pattern.and_then(|pattern| pattern.captures(&path));
    ["participant", "visit"]
        .map(|name| Some(parts.as_ref()?.name(name)?.as_str().to_owned()).filter(|text| !text.is_empty()))
}

pub fn expected(path: &Path, mut warn: impl FnMut(&str)) -> Result<BTreeSet<String>> {
    let table = Table::read(path, &ID_COLUMNS)?;
    table.warnings.iter().for_each(|warning| warn(warning));
    let named = ID_COLUMNS.iter().find_map(|name| table.column(name).transpose()).transpose()?;
    let is_plain_list = table.rows.iter().all(|row| row.cells.iter().skip(1).all(String::is_empty));
    let column = named.or(is_plain_list.then_some(0)).filter(|_| !table.rows.is_empty());
    let column = column.ok_or_else(|| {
        Error::invalid(path, "no ids were found. Give one id a line, or head their column \"participant\"")
    })?;
    Ok(table.rows.iter().map(|row| row.cells[column].clone()).filter(|id| !id.is_empty()).collect())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_path_pattern_matches_whole_names_at_the_end() {
        let pattern = super::path_pattern("{visit}/{participant}_*.pdf").unwrap();
        let parts = pattern.captures("scans/week.6/007_hip (2).PDF").unwrap();
        assert_eq!((&parts["visit"], &parts["participant"]), ("week.6", "007"));
        assert!(!pattern.is_match("scans/week.6/007.pdf"));
    }
}
