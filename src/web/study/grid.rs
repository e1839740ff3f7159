//! Participants by visit and form.

use super::Params;
use crate::error::Result;
use crate::record::key_of;
use crate::study::results::participants::{Entry, Roll};
use crate::study::store::templates;
use crate::study::{RecordStatus, Study};
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Grid {
    visits: Vec<String>,
    unordered: bool,
    /// Each is a visit and a form.
    columns: Vec<[String; 2]>,
    /// What the user calls each form.
    titles: BTreeMap<String, String>,
    rows: Vec<GridRow>,
    nameless: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct GridRow {
    participant: String,
    /// Whether there is a list, and they are not on it.
    unknown: bool,
    cells: Vec<GridCell>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct GridCell {
    state: CellState,
    records: Vec<String>,
    counts: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
enum CellState {
    Complete,
    #[serde(rename = "in doubt")]
    InDoubt,
    Missing,
    Repeated,
}

fn cell(entries: &[Entry]) -> GridCell {
    let counting = Entry::counting(entries);
    let state = match counting {
        Some(entry) if entry.status == RecordStatus::Final => CellState::Complete,
        Some(_) => CellState::InDoubt,
        None if entries.is_empty() => CellState::Missing,
        None => CellState::Repeated,
    };
    GridCell {
        state,
        records: entries.iter().map(|entry| entry.id.clone()).collect(),
        counts: counting.map(|entry| entry.id.clone()),
    }
}

pub fn view(study: &Study, params: &Params) -> Result<Grid> {
    let roll = Roll::of(study)?;
    let visits = roll.visits();
    let named = roll.seen.keys().filter(|[participant, ..]| !participant.is_empty());
    let used: BTreeSet<(Option<usize>, &str, &str)> = named
        .map(|[_, visit, form]| (visits.iter().position(|known| known == visit), visit.as_str(), form.as_str()))
        .collect();
    let row = |participant: &str| GridRow {
        participant: participant.into(),
        unknown: !roll.expected.is_empty() && !roll.expected.contains(participant),
        cells: used.iter().map(|(_, visit, form)| cell(roll.at(participant, visit, form))).collect(),
    };
    let is_wanted = |row: &GridRow| {
        let has = |test: fn(CellState) -> bool| row.cells.iter().any(|cell| test(cell.state));
        (!params.incomplete || has(|state| state != CellState::Complete))
            && (!params.repeated || has(|state| state == CellState::Repeated))
    };
    let found =
        roll.participants().into_iter().filter(|participant| key_of(participant).contains(&key_of(&params.text)));
    Ok(Grid {
        visits: visits.iter().filter(|visit| !visit.is_empty()).map(|&visit| visit.into()).collect(),
        unordered: roll.has_unordered_visits(),
        columns: used.iter().map(|&(_, visit, form)| [visit.into(), form.into()]).collect(),
        titles: templates::in_use(study)?
            .iter()
            .rev()
            .map(|template| (template.form_name().into(), template.id().into()))
            .collect(),
        rows: found.map(row).filter(is_wanted).skip(params.offset as usize).take(super::LIST_PAGE as usize).collect(),
        nameless: roll.nameless().iter().map(|entry| entry.id.clone()).collect(),
    })
}
