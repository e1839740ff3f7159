//! Routes for the scores: their spread with the answers that need attention, and their table.

use super::records::ScoreView;
use super::{App, viewing};
use crate::error::Result;
use crate::instrument::Rule;
use crate::message::Message;
use crate::study::results::records::{self, RecordName};
use crate::study::results::tally::ScoreTally;
use crate::study::store::templates;
use crate::study::{Record, RecordStatus, Study};
use crate::template::Template;
use axum::Router;
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Wanted {
    /// Of each form. Without it, all rows are sent.
    limit: Option<u32>,
    offset: u32,
    /// One form's name, or empty for all.
    form: String,
    /// `participant`, `visit`, `status`, or `score:` and a score's id. Otherwise rows are in the order of scanning.
    sort: String,
    descending: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ScoreTable {
    name: String,
    title: String,
    /// Each score's id and title.
    scores: Vec<[String; 2]>,
    total: usize,
    rows: Vec<ScoreRow>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct ScoreRow {
    id: String,
    name: RecordName,
    participant: Option<String>,
    visit: Option<String>,
    status: RecordStatus,
    scores: Vec<ScoreView>,
    attention: Vec<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Results {
    attention: Vec<(RecordName, Vec<Message>)>,
    forms: Vec<FormResults>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct FormResults {
    name: String,
    title: String,
    records: usize,
    not_final: usize,
    scores: Vec<ScoreTally>,
}

/// The template versions that records of one instrument, or of one form without any, rest on.
struct Form(Vec<Arc<Template>>);

impl Form {
    fn all(study: &Study) -> Result<BTreeMap<String, Self>> {
        let mut forms = BTreeMap::new();
        for template in templates::in_use(study)? {
            forms.entry(template.form_name().to_owned()).or_insert(Self(Vec::new())).0.push(template);
        }
        Ok(forms)
    }

    fn title(&self) -> String {
        self.0[0].instrument.as_ref().map(|instrument| instrument.0.name.clone()).unwrap_or_default()
    }

    fn rules(&self) -> Vec<&Rule> {
        let mut seen = std::collections::HashSet::new();
        self.0.iter().flat_map(|template| template.rules()).filter(|rule| seen.insert(&rule.id)).collect()
    }

    fn digests(&self) -> Vec<&str> {
        self.0.iter().map(|template| template.digest.as_str()).collect()
    }
}

impl ScoreRow {
    fn of(record: Record) -> Self {
        Self {
            name: record.name(),
            status: record.status,
            scores: ScoreView::all(&record.scores, record.template.rules()),
            attention: Message::all_in_english(&record.attention()),
            id: record.id,
            participant: record.participant,
            visit: record.visit,
        }
    }

    fn score(&self, id: &str) -> Option<f64> {
        self.scores.iter().find(|score| score.id == id)?.value
    }
}

/// Empty cells go last either way.
fn in_order(a: &ScoreRow, b: &ScoreRow, Wanted { sort, descending, .. }: &Wanted) -> Ordering {
    fn by<T>(cells: [Option<T>; 2], descending: bool, compare: impl Fn(&T, &T) -> Ordering) -> Ordering {
        match cells {
            [Some(a), Some(b)] if descending => compare(&b, &a),
            [Some(a), Some(b)] => compare(&a, &b),
            [a, b] => a.is_none().cmp(&b.is_none()),
        }
    }
    if let Some(id) = sort.strip_prefix("score:") {
        return by([a.score(id), b.score(id)], *descending, f64::total_cmp);
    }
    let text = |row: &ScoreRow| match sort.as_str() {
        "participant" => row.participant.clone(),
        "visit" => row.visit.clone(),
        _ => Some(row.status.to_string()),
    };
    by([text(a), text(b)], *descending, |a, b| natord::compare_ignore_case(a, b))
}

fn rows(study: &Study, form: &Form, wanted: &Wanted) -> Result<Vec<ScoreRow>> {
    let load = |offset: u32, limit: u32| -> Result<Vec<ScoreRow>> {
        let ids = records::read_with(study, &form.digests(), offset, limit)?;
        ids.iter().map(|id| records::get(study, id).map(ScoreRow::of)).collect()
    };
    let limit = wanted.limit.unwrap_or(u32::MAX);
    if wanted.sort.is_empty() {
        return load(wanted.offset, limit);
    }
    let mut all = load(0, u32::MAX)?;
    all.sort_by(|a, b| in_order(a, b, wanted));
    Ok(all.into_iter().skip(wanted.offset as usize).take(limit as usize).collect())
}

fn tables(study: &Study, wanted: &Wanted) -> Result<Vec<ScoreTable>> {
    let table = |(name, form): (String, Form)| {
        Ok(ScoreTable {
            name,
            title: form.title(),
            scores: form.rules().iter().map(|rule| [rule.id.clone(), rule.title().into()]).collect(),
            total: records::count_read_with(study, &form.digests())?,
            rows: rows(study, &form, wanted)?,
        })
    };
    Form::all(study)?
        .into_iter()
        .filter(|(name, _)| wanted.form.is_empty() || *name == wanted.form)
        .map(table)
        .collect()
}

fn results(study: &Study, _: &Wanted) -> Result<Results> {
    let mut results = Results { attention: Vec::new(), forms: Vec::new() };
    for (name, form) in Form::all(study)? {
        let (rules, ids) = (form.rules(), records::read_with(study, &form.digests(), 0, u32::MAX)?);
        let (mut values, mut not_final) = (vec![Vec::new(); rules.len()], 0);
        for id in &ids {
            let record = records::get(study, id)?;
            not_final += usize::from(record.status != RecordStatus::Final);
            values.iter_mut().zip(&rules).for_each(|(values, rule)| values.push(record.score(&rule.id)));
            let alerts = record.attention();
            results.attention.extend((!alerts.is_empty()).then(|| (record.name(), alerts)));
        }
        let scores = rules.iter().zip(values).map(|(rule, values)| ScoreTally::of(rule, values.into_iter())).collect();
        results.forms.push(FormResults { name, title: form.title(), records: ids.len(), not_final, scores });
    }
    Ok(results)
}

pub fn routes() -> Router<Arc<App>> {
    Router::new().route("/scores", viewing(tables)).route("/results", viewing(results))
}
