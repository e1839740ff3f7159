//! A record as it stands: the machine's readings, people's verdicts over them, and the scores.

use super::pages::PageRow;
use crate::error::Result;
use crate::instrument::Score;
use crate::message::{Message, message};
use crate::record::{Claim, Fault};
use crate::template::{Field, Kind, Template};
use serde::Serialize;
use std::sync::Arc;

/// Who stands behind an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum AnswerStatus {
    /// The program vouches for it, also when it is empty.
    Sure,
    /// A person must look; the value is the best guess.
    Review,
    /// A person decided.
    Checked,
}

/// How far a record can be relied on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum RecordStatus {
    /// Whole, with no open doubt.
    Final,
    /// It has open doubts, about its answers or about the record as a whole.
    Provisional,
    /// Pages are missing, or its pages may not belong together.
    Incomplete,
}

impl std::fmt::Display for AnswerStatus {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.serialize(f)
    }
}

impl std::fmt::Display for RecordStatus {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.serialize(f)
    }
}

/// Why a field has no usable value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[expect(clippy::enum_variant_names, reason = "the names are those of the exported codes")]
pub(crate) enum Missing {
    Unanswered,
    NotApplicable,
    /// Also two marks that no rule settles.
    Unreadable,
    PageMissing,
}

/// One field on one page.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Answer {
    /// The field's id in the template.
    pub field: String,
    /// Empty if unanswered. Several marked options are joined with `|`.
    pub value: String,
    /// Who stands behind the value.
    pub status: AnswerStatus,
    /// Why it has that status, in plain words.
    pub reason: String,
    pub(crate) machine_value: String,
    /// The code of the machine's doubt, and its degree.
    pub(crate) doubt: Option<String>,
    pub(crate) degree: Option<f64>,
    /// What more there is to say of an open doubt.
    #[serde(skip)]
    pub(crate) detail: Option<Message>,
    pub(crate) decision: Option<String>,
    pub(crate) decided_by: Option<String>,
    /// Whether the handwriting model read it.
    #[serde(skip)]
    pub(crate) is_handwritten: bool,
    /// An index into the record's pages.
    #[serde(skip)]
    pub(crate) page: usize,
}

/// One respondent's form.
#[derive(Clone)]
#[non_exhaustive]
pub struct Record {
    /// Stays the same when the study is read again or merged.
    pub id: String,
    /// How far it can be relied on.
    pub status: RecordStatus,
    /// From a checker, the file's path, a field or the packet.
    pub participant: Option<String>,
    /// From a checker, the file's path, a field or the packet.
    pub visit: Option<String>,
    /// In the form's order.
    pub answers: Vec<Answer>,
    /// In the instrument's order; none without an instrument.
    pub scores: Vec<Score>,
    /// What keeps it from being final, apart from open doubts.
    pub problem: Option<String>,
    pub(crate) template: Arc<Template>,
    pub(crate) pages: Vec<PageRow>,
    pub(crate) faults: Vec<Fault>,
    /// What path, paper and checkers say of the participant, and of the visit.
    pub(crate) claims: [Vec<Claim>; 2],
    /// When a checker chose this record, and the records that it was chosen among.
    pub(crate) chosen: Option<(i64, String)>,
}

impl Record {
    /// A field's answer. Of a field that several pages repeat, the first certain one that is not empty.
    pub fn answer(&self, field: &str) -> Option<&Answer> {
        self.answers
            .iter()
            .filter(|answer| answer.field == field)
            .min_by_key(|answer| (answer.value.is_empty(), answer.status == AnswerStatus::Review))
    }

    /// The value that counts for scores and exports, or why there is none.
    pub(crate) fn usable(&self, field: &Field) -> Result<&str, Missing> {
        let answer = self.answer(&field.id).ok_or(Missing::PageMissing)?;
        let value = match answer.value.as_str() {
            "" if answer.decision.as_deref() == Some("unreadable") => return Err(Missing::Unreadable),
            "" if answer.status == AnswerStatus::Review && !field.has_options() => return Err(Missing::Unreadable),
            "" => return Err(Missing::Unanswered),
            marks if field.kind == Kind::Choice && marks.contains('|') => {
                let instrument =
                    self.template.instrument.as_ref().filter(|_| answer.decision.as_deref() == Some("both"));
                instrument
                    .and_then(|instrument| instrument.settle_two_marks(&field.id, marks))
                    .ok_or(Missing::Unreadable)?
            }
            value => value,
        };
        if self.template.item(field).is_some_and(|item| item.is_not_applicable(value)) {
            Err(Missing::NotApplicable)
        } else {
            Ok(value)
        }
    }

    /// An item's answer as the scoring engine takes it.
    pub(crate) fn for_scoring(&self, id: &str) -> Option<&str> {
        match self.usable(self.template.field(id)?) {
            Err(Missing::NotApplicable) => Some(self.answer(id)?.value.as_str()),
            Ok(marks) if marks.contains('|') && self.answer(id)?.status != AnswerStatus::Checked => None,
            usable => usable.ok(),
        }
    }

    pub(crate) fn score(&self, id: &str) -> Option<f64> {
        self.scores.iter().find(|score| score.id == id)?.value
    }

    pub(crate) fn band(&self, id: &str) -> Option<&str> {
        self.scores.iter().find(|score| score.id == id)?.band.as_deref()
    }

    /// The answers that its instrument says somebody should look at. One that is not known could be such an answer.
    pub(crate) fn attention(&self) -> Vec<Message> {
        let alert = |item: &crate::instrument::Item| {
            let (attention, answer) = (item.attention.as_ref()?, self.answer(&item.id)?);
            let (note, item, value) = (&attention.note, &item.id, &answer.value);
            if answer.status == AnswerStatus::Review {
                return Some(message!("attention-in-doubt", "{note} ({item} is still in doubt)", note, item));
            }
            if answer.decision.as_deref() == Some("unreadable") {
                return Some(message!("attention-unreadable", "{note} ({item} is unreadable)", note, item));
            }
            let is_marked = value.split('|').any(|mark| attention.values.iter().any(|alarming| alarming == mark));
            let marks: Vec<&str> = value.split('|').collect();
            if is_marked && self.faults.iter().any(|fault| matches!(fault, Fault::UnconfirmedForm(_))) {
                return Some(message!(
                    "attention-unconfirmed",
                    "{note}? ({item} is {value}, but the form is not confirmed)",
                    note,
                    item,
                    marks
                ));
            }
            is_marked.then(|| message!("attention-marked", "{note} ({item} is {value})", note, item, marks))
        };
        self.template.instrument.iter().flat_map(|instrument| &instrument.0.items).filter_map(alert).collect()
    }

    pub(crate) fn open_doubts(&self) -> usize {
        let about_pages = self.faults.iter().filter(|fault| matches!(fault, Fault::Ink(_) | Fault::Comment(_)));
        self.answers.iter().filter(|answer| answer.status == AnswerStatus::Review).count() + about_pages.count()
    }

    pub(crate) fn instrument_id(&self) -> Option<String> {
        self.template.instrument.as_ref().map(crate::Instrument::ids)
    }
}
