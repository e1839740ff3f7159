//! A row for each participant, with scores by visit and the change since the first.

use super::cohort::Cohort;
use super::dataset::{Cell, Dataset, Row, Source, Type, Variable};
use super::{Options, names};
use crate::error::Result;
use crate::message::message;
use crate::study::{Record, RecordStatus, Study};
use crate::template::Template;

/// With `plain_names`, names are made fit for statistics programs. Otherwise visits stay as they are written.
pub fn dataset(study: &Study, options: &Options, plain_names: bool) -> Result<Dataset> {
    let cohort = Cohort::of(study, options)?;
    let (visits, forms) = (cohort.roll.visits(), cohort.forms());
    let mut variables = vec![variable("participant".into(), "Participant id".into(), Type::Text)];
    let mut rows = Vec::new();
    let has_change = |visit: &str| visit != visits[0] && !visit.is_empty();
    for &visit in &visits {
        let name = if visit.is_empty() && visits.len() > 1 { "no_visit" } else { visit };
        variables.extend(forms.iter().flat_map(|form| columns(name, form, has_change(visit).then_some(visits[0]))));
    }
    for participant in cohort.roll.participants() {
        let mut cells = vec![Cell::Text(options.privacy.pseudonym("p", participant))];
        let mut counted: Vec<(&str, Record)> = Vec::new();
        for (&visit, form) in visits.iter().flat_map(|visit| forms.iter().map(move |form| (visit, form))) {
            let record = cohort.record(participant, visit, form.form_name())?;
            let first =
                counted.iter().find(|(at, first)| *at == visits[0] && first.template.form_name() == form.form_name());
            cells.push(Cell::Text(record.as_ref().map_or_else(String::clone, |record| record.status.to_string())));
            for rule in form.rules() {
                let [now, then] =
                    [record.as_ref().ok(), first.map(|(_, first)| first)].map(|record| record?.score(&rule.id));
                cells.push(now.map_or(Cell::Empty, Cell::Number));
                cells.extend(
                    has_change(visit)
                        .then(|| now.zip(then).map_or(Cell::Empty, |(now, then)| Cell::Number(now - then))),
                );
            }
            counted.extend(record.ok().map(|record| (visit, record)));
        }
        let is_final = counted.iter().all(|(_, record)| record.status == RecordStatus::Final);
        let status = if is_final { RecordStatus::Final } else { RecordStatus::Provisional };
        rows.push(Row {
            records: counted.into_iter().map(|(_, record)| record.id).collect(),
            form: String::new(),
            status,
            cells,
        });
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

/// One form's columns at one visit. `first` is the visit that change is counted from.
fn columns(visit: &str, form: &Template, first: Option<&str>) -> Vec<Variable> {
    let start = if visit.is_empty() { form.form_name().into() } else { format!("{visit}_{}", form.form_name()) };
    let title = start.replace('_', " ");
    let label = format!("{title}: final, provisional, incomplete, repeated or missing");
    let mut columns = vec![variable(format!("{start}_status"), label, Type::Text)];
    for rule in form.rules() {
        let (name, label) = (format!("{start}_{}", rule.id), format!("{title}: {}", rule.title()));
        let change = first
            .map(|first| variable(format!("{name}_change"), format!("{label}, change since {first}"), Type::Decimal));
        columns.push(variable(name, label, Type::Decimal));
        columns.extend(change);
    }
    columns
}
