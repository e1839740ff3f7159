//! Counts over all records, for the overview and the report. It holds no value of any text field.

use super::record::{AnswerStatus, Missing, Record};
use super::summary::{Summary, summarise};
use super::{recurring, spot_checks};
use crate::error::Result;
use crate::instrument::Rule;
use crate::reading::Reason;
use crate::stats::{ErrorRate, Sample};
use crate::study::store::Study;
use serde::Serialize;
use std::collections::BTreeMap;

const BINS: usize = 12;

#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Tally {
    pub summary: Summary,
    pub sure: usize,
    pub checked: usize,
    /// Checked fields whose value is not the machine's.
    pub changed: usize,
    /// For each reason's title, its open and settled doubts.
    pub doubts: BTreeMap<&'static str, [usize; 2]>,
    /// The same by each reason's code.
    pub reasons: BTreeMap<Reason, [usize; 2]>,
    /// By instrument, or by template where there is none.
    pub forms: BTreeMap<String, FormTally>,
    /// Of marks and typed text.
    pub spot_check: Option<ErrorRate>,
    pub handwriting_check: Option<ErrorRate>,
    /// Handwritten numbers: all, vouched for, checked, and changed by that.
    pub handwriting: [usize; 4],
    pub unclaimed: Vec<recurring::Recurring>,
}

#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FormTally {
    /// What the user calls the form.
    pub title: String,
    pub records: usize,
    pub fields: Vec<FieldTally>,
    pub scores: Vec<ScoreTally>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FieldTally {
    pub id: String,
    pub label: String,
    /// Unanswered, not applicable, unreadable and page missing.
    pub missing: [usize; 4],
}

#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ScoreTally {
    pub id: String,
    pub label: String,
    pub count: usize,
    pub withheld: usize,
    pub mean: f64,
    pub sd: f64,
    /// The histogram's ends: the score's own range if it has one.
    pub span: [f64; 2],
    pub bins: [usize; BINS],
    /// How many lie at the lowest and the highest possible score.
    pub floor_and_ceiling: Option<[usize; 2]>,
    #[serde(skip)]
    range: Option<[f64; 2]>,
    #[serde(skip)]
    values: Vec<f64>,
}

impl ScoreTally {
    fn new(rule: &Rule) -> Self {
        Self { id: rule.id.clone(), label: rule.title().into(), range: rule.range, ..Self::default() }
    }

    /// `None` stands for a withheld score.
    pub fn of(rule: &Rule, values: impl Iterator<Item = Option<f64>>) -> Self {
        let mut tally = Self::new(rule);
        values.for_each(|value| tally.add(value));
        tally.finish();
        tally
    }

    fn add(&mut self, value: Option<f64>) {
        self.values.extend(value);
        self.withheld += usize::from(value.is_none());
    }

    fn finish(&mut self) {
        let values = std::mem::take(&mut self.values);
        let sample = Sample::of(values.iter().copied());
        (self.count, self.mean, self.sd) = (sample.count(), sample.mean().unwrap_or(0.0), sample.sd().unwrap_or(0.0));
        let seen = || {
            [
                values.iter().copied().fold(self.mean, f64::min).floor(),
                values.iter().copied().fold(self.mean, f64::max).ceil(),
            ]
        };
        self.span = self.range.unwrap_or_else(seen);
        for value in &values {
            self.bins
                [(((value - self.span[0]) / (self.span[1] - self.span[0]) * BINS as f64) as usize).min(BINS - 1)] += 1;
        }
        self.floor_and_ceiling =
            self.range.map(|ends| ends.map(|end| values.iter().filter(|value| (*value - end).abs() < 1e-6).count()));
    }
}

impl Tally {
    fn add(&mut self, record: &Record) {
        for answer in &record.answers {
            self.sure += usize::from(answer.status == AnswerStatus::Sure);
            self.checked += usize::from(answer.status == AnswerStatus::Checked);
            self.changed += usize::from(answer.status == AnswerStatus::Checked && answer.value != answer.machine_value);
            let is_checked = answer.status == AnswerStatus::Checked;
            let counts = [
                true,
                answer.status == AnswerStatus::Sure,
                is_checked,
                is_checked && answer.value != answer.machine_value,
            ];
            for (count, applies) in self.handwriting.iter_mut().zip(counts) {
                *count += usize::from(answer.is_handwritten && applies);
            }
            if let Some(reason) =
                answer.doubt.as_deref().and_then(Reason::from_code).filter(|_| answer.status != AnswerStatus::Sure)
            {
                self.doubts.entry(reason.title()).or_default()[usize::from(is_checked)] += 1;
                self.reasons.entry(reason).or_default()[usize::from(is_checked)] += 1;
            }
        }
        let template = &record.template;
        let form = self
            .forms
            .entry(template.form_name().into())
            .or_insert_with(|| FormTally { title: template.id().into(), ..FormTally::default() });
        form.records += 1;
        for field in template.distinct_fields() {
            let at = form.fields.iter().position(|known| known.id == field.id).unwrap_or_else(|| {
                form.fields.push(FieldTally {
                    id: field.id.clone(),
                    label: template.label(field).into(),
                    missing: [0; 4],
                });
                form.fields.len() - 1
            });
            if let Err::<_, Missing>(missing) = record.usable(field) {
                form.fields[at].missing[missing as usize] += 1;
            }
        }
        for (score, rule) in record.scores.iter().zip(template.rules()) {
            let at = form.scores.iter().position(|known| known.id == score.id).unwrap_or_else(|| {
                form.scores.push(ScoreTally::new(rule));
                form.scores.len() - 1
            });
            form.scores[at].add(score.value);
        }
    }
}

pub fn tally(study: &Study) -> Result<Tally> {
    let mut tally = Tally::default();
    tally.summary = summarise(study, |record| tally.add(record))?;
    tally.forms.values_mut().flat_map(|form| &mut form.scores).for_each(ScoreTally::finish);
    tally.spot_check = Some(spot_checks::rate(study, false)?).filter(|rate| rate.fields > 0);
    tally.handwriting_check = Some(spot_checks::rate(study, true)?).filter(|rate| rate.fields > 0);
    tally.unclaimed = recurring::find(study)?;
    Ok(tally)
}
