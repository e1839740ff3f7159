//! A row for each participant, with scores by visit and the change since the first.

use super::cohort::Cohort;
use super::dataset::{Cell, Dataset, Row, Source, Type, Variable};
use super::{Options, names};
use crate::error::Result;
use crate::instrument::Rule;
use crate::message::message;
use crate::study::{RecordStatus, Study};
use crate::template::Template;
use std::collections::BTreeMap;

/// One instrument's columns. It may be printed alone at one visit, and in a booklet at the next.
struct Block<'a> {
    name: String,
    rules: Vec<Rule>,
    /// Each form that has it, and what that calls its scores.
    forms: Vec<(&'a str, Vec<String>)>,
}

/// What a block holds for one participant at one visit.
struct Entry {
    /// The record's status, or one word for why none counts.
    state: String,
    scores: Vec<Option<f64>>,
    record: Option<(String, RecordStatus)>,
}

fn blocks<'a>(forms: &[&'a Template]) -> Vec<Block<'a>> {
    let mut blocks: BTreeMap<[String; 2], Block> = BTreeMap::new();
    let mut add = |name: &str, instrument: &str, rules: &[Rule], form: (&'a str, Vec<String>)| {
        let new = || Block { name: name.into(), rules: rules.into(), forms: Vec::new() };
        blocks.entry([name, instrument].map(String::from)).or_insert_with(new).forms.push(form);
    };
    for form in forms {
        if form.instrument.is_none() {
            add(form.form_name(), "", &[], (form.form_name(), Vec::new()));
        }
        for part in form.parts() {
            let rules = &part.instrument.0.scores;
            let ids = rules.iter().map(|rule| part.id_of(&rule.id)).collect();
            add(part.short_name(), part.instrument.id(), rules, (form.form_name(), ids));
        }
    }
    blocks.into_values().collect()
}

fn entry(cohort: &Cohort, block: &Block, participant: &str, visit: &str) -> Result<Entry> {
    let without = |state: &str| Entry { state: state.into(), scores: vec![None; block.rules.len()], record: None };
    let mut there = block.forms.iter().filter(|(form, _)| !cohort.roll.at(participant, visit, form).is_empty());
    let Some((form, ids)) = there.next() else { return Ok(without("missing")) };
    if there.next().is_some() {
        return Ok(without("repeated"));
    }
    Ok(match cohort.record(participant, visit, form)? {
        Ok(record) => Entry {
            state: record.status.to_string(),
            scores: ids.iter().map(|id| record.score(id)).collect(),
            record: Some((record.id, record.status)),
        },
        Err(state) => without(&state),
    })
}

/// With `plain_names`, names are made fit for statistics programs. Otherwise visits stay as they are written.
pub fn dataset(study: &Study, options: &Options, plain_names: bool) -> Result<Dataset> {
    let cohort = Cohort::of(study, options)?;
    let (visits, blocks) = (cohort.roll.visits(), blocks(&cohort.forms()));
    let mut variables = vec![variable("participant".into(), "Participant id".into(), Type::Text)];
    let mut rows = Vec::new();
    let has_change = |visit: &str| visit != visits[0] && !visit.is_empty();
    for &visit in &visits {
        let name = if visit.is_empty() && visits.len() > 1 { "no_visit" } else { visit };
        variables.extend(blocks.iter().flat_map(|block| columns(name, block, has_change(visit).then_some(visits[0]))));
    }
    for participant in cohort.roll.participants() {
        let mut cells = vec![Cell::Text(options.privacy.pseudonym("p", participant))];
        let mut entries: Vec<Entry> = Vec::new();
        for (&visit, (at, block)) in
            visits.iter().flat_map(|visit| blocks.iter().enumerate().map(move |own| (visit, own)))
        {
            let entry = entry(&cohort, block, participant, visit)?;
            cells.push(Cell::Text(entry.state.clone()));
            for (now, then) in entry.scores.iter().zip(&entries.get(at).unwrap_or(&entry).scores) {
                cells.push(now.map_or(Cell::Empty, Cell::Number));
                let change = now.zip(*then).map_or(Cell::Empty, |(now, then)| Cell::Number(now - then));
                cells.extend(has_change(visit).then_some(change));
            }
            entries.push(entry);
        }
        let counted: BTreeMap<String, RecordStatus> = entries.into_iter().filter_map(|entry| entry.record).collect();
        let is_final = counted.values().all(|&status| status == RecordStatus::Final);
        let status = if is_final { RecordStatus::Final } else { RecordStatus::Provisional };
        rows.push(Row { records: counted.into_keys().collect(), form: String::new(), status, cells });
    }
    let wanted = || variables.iter().map(|variable| variable.name.as_str());
    if plain_names || wanted().collect::<std::collections::HashSet<_>>().len() < variables.len() {
        let names = names::distinct(wanted());
        variables.iter_mut().zip(names).for_each(|(variable, name)| variable.name = name);
    }
    let mut notes = cohort.notes.clone();
    notes.warnings.extend(cohort.roll.has_unordered_visits().then(|| {
        message!("export-visit-order", "the order of the visits was not given for all of them, so it is taken to be {visits}. Give it with --visits, or under Participants in review", visits = visits.join(", "))
    }));
    Ok(Dataset { variables, rows, notes })
}

fn variable(name: String, label: String, kind: Type) -> Variable {
    Variable {
        source: Source::Score(name.clone()),
        name,
        label,
        kind,
        values: Vec::new(),
        form: None,
        identifying: false,
    }
}

/// Those of one visit. `first` is the visit that change is counted from.
fn columns(visit: &str, block: &Block, first: Option<&str>) -> Vec<Variable> {
    let start = if visit.is_empty() { block.name.clone() } else { format!("{visit}_{}", block.name) };
    let title = start.replace('_', " ");
    let label = format!("{title}: final, provisional, incomplete, repeated or missing");
    let mut columns = vec![variable(format!("{start}_status"), label, Type::Text)];
    for rule in &block.rules {
        let (name, label) = (format!("{start}_{}", rule.id), format!("{title}: {}", rule.title()));
        let change = first
            .map(|first| variable(format!("{name}_change"), format!("{label}, change since {first}"), Type::Decimal));
        columns.push(variable(name, label, Type::Decimal));
        columns.extend(change);
    }
    columns
}
