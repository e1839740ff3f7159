//! Participants by visit and form.

use super::Params;
use crate::error::Result;
use crate::record::key_of;
use crate::study::results::participants::{Entry, Roll};
use crate::study::{RecordStatus, Study};
use serde_json::{Value, json};
use std::collections::BTreeSet;

const ROWS: usize = 48;

fn state(entries: &[Entry]) -> &'static str {
    match Entry::counting(entries) {
        Some(entry) if entry.status == RecordStatus::Final => "complete",
        Some(_) => "in doubt",
        None if entries.is_empty() => "missing",
        None => "repeated",
    }
}

pub fn view(study: &Study, params: &Params) -> Result<Value> {
    let roll = Roll::of(study)?;
    let visits = roll.visits();
    let named = roll.seen.keys().filter(|[participant, ..]| !participant.is_empty());
    let used: BTreeSet<(Option<usize>, &str, &str)> = named
        .map(|[_, visit, form]| (visits.iter().position(|known| known == visit), visit.as_str(), form.as_str()))
        .collect();
    let cells = |participant| used.iter().map(|(_, visit, form)| roll.at(participant, visit, form)).collect::<Vec<_>>();
    let is_wanted = |participant: &&str| key_of(participant).contains(&key_of(&params.text));
    let has_gap = |participant| cells(participant).iter().any(|entries| state(entries) != "complete");
    let cell = |entries: &&[Entry]| {
        let ids: Vec<&String> = entries.iter().map(|entry| &entry.id).collect();
        json!({ "state": state(entries), "records": ids, "counts": Entry::counting(entries).map(|entry| &entry.id) })
    };
    let row = |participant| {
        let is_unknown = !roll.expected.is_empty() && !roll.expected.contains(participant);
        json!({ "participant": participant, "unknown": is_unknown, "cells": cells(participant).iter().map(cell).collect::<Vec<_>>() })
    };
    let wanted = roll
        .participants()
        .into_iter()
        .filter(is_wanted)
        .filter(|&participant| !params.incomplete || has_gap(participant));
    Ok(json!({
        "visits": visits.iter().filter(|visit| !visit.is_empty()).collect::<Vec<_>>(), "unordered": roll.has_unordered_visits(),
        "columns": used.iter().map(|(_, visit, form)| [visit, form]).collect::<Vec<_>>(),
        "rows": wanted.skip(params.offset as usize).take(ROWS).map(row).collect::<Vec<_>>(),
        "nameless": roll.nameless().iter().map(|entry| &entry.id).collect::<Vec<_>>(),
    }))
}
