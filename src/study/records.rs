//! Records as they stand: the machine's readings, people's verdicts over them, and the scores.

use super::{PageRow, Study};
use crate::error::{Error, Result};
use crate::instrument::Score;
use crate::template::{Field, Kind, Role, Template};
use serde::Serialize;
use std::sync::Arc;

/// Who stands behind an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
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
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum RecordStatus {
    /// Whole, with no open doubt.
    Final,
    /// It has open doubts, and its scores rest on best guesses.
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
    /// Why it is incomplete.
    pub problem: Option<String>,
    pub(crate) template: Arc<Template>,
    pub(crate) pages: Vec<PageRow>,
    /// Whether the participant is no mere guess.
    pub(crate) is_identified: bool,
    /// The rank of a checker's choice for this record, and the records that it was chosen among.
    pub(crate) chosen: Option<(u32, String)>,
}

struct Said {
    certain: Option<String>,
    guess: Option<String>,
    /// Whether certain sources contradict each other.
    clashes: bool,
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
                let rule = self
                    .template
                    .instrument
                    .as_ref()
                    .filter(|_| answer.decision.as_deref() == Some("both") && self.template.item(field).is_some());
                rule.and_then(|instrument| instrument.settle_two_marks(marks)).ok_or(Missing::Unreadable)?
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

    /// What the path and the paper say of a role.
    fn role(&self, role: Role, from_path: impl Fn(&PageRow) -> Option<&String>) -> Said {
        let ids: Vec<&str> = self
            .template
            .layout
            .fields()
            .filter(|field| field.role() == Some(role))
            .map(|field| field.id.as_str())
            .collect();
        let written =
            || self.answers.iter().filter(|answer| ids.contains(&answer.field.as_str()) && !answer.value.is_empty());
        let mut certain = self
            .pages
            .iter()
            .filter_map(from_path)
            .chain(written().filter(|answer| answer.status != AnswerStatus::Review).map(|answer| &answer.value));
        let first = certain.next();
        let guess = written().next().map(|answer| answer.value.clone());
        Said { certain: first.cloned(), guess, clashes: certain.any(|other| Some(other) != first) }
    }

    pub(crate) fn score(&self, id: &str) -> Option<f64> {
        self.scores.iter().find(|score| score.id == id)?.value
    }

    pub(crate) fn band(&self, id: &str) -> Option<&str> {
        self.scores.iter().find(|score| score.id == id)?.band.as_deref()
    }

    /// The answers that its instrument says somebody should look at. An open doubt could be one.
    pub(crate) fn attention(&self) -> Vec<String> {
        let note = |item: &crate::instrument::Item| {
            let (attention, answer) = (item.attention.as_ref()?, self.answer(&item.id)?);
            let is_marked = answer.value.split('|').any(|mark| attention.values.iter().any(|value| value == mark));
            match answer.status {
                AnswerStatus::Review => Some(format!("{} ({} is still in doubt)", attention.note, item.id)),
                _ => is_marked.then(|| format!("{} ({} is {})", attention.note, item.id, answer.value)),
            }
        };
        self.template.instrument.iter().flat_map(|instrument| &instrument.0.items).filter_map(note).collect()
    }

    pub(crate) fn open_doubts(&self) -> usize {
        self.answers.iter().filter(|answer| answer.status == AnswerStatus::Review).count()
    }

    pub(crate) fn instrument_id(&self) -> &str {
        self.template.instrument.as_ref().map_or("", |instrument| instrument.id())
    }
}

impl Study {
    /// Every record, in the order of scanning. They are loaded one at a time.
    pub fn records(&self) -> Result<impl Iterator<Item = Result<Record>> + '_> {
        let ids = self.all("SELECT id FROM records ORDER BY position", [], |row| row.get::<_, String>(0))?;
        Ok(ids.into_iter().map(|id| self.record(&id)))
    }

    pub(crate) fn record(&self, id: &str) -> Result<Record> {
        let sql = "SELECT template, problem, given_participant, given_visit, packet_participant, packet_visit, borrows_doubt, chosen_among, chosen_rank
                   FROM records WHERE id = ?";
        type Text = Option<String>;
        let stored = self
            .one(sql, [id], |row| <(String, Text, Text, Text, Text, Text, bool, Text, Option<u32>)>::try_from(row))?;
        let (digest, problem, given_who, given_visit, packet_who, packet_visit, borrows_doubt, among, rank) = stored
            .ok_or_else(|| {
                Error::usage("There is no record with that id. Its pages may have been moved to another.")
            })?;
        let pages = self.pages_of(id)?;
        let mut answers = Vec::new();
        for (index, page) in pages.iter().enumerate() {
            answers.extend(self.answers_on(page, index)?);
        }
        let (status, scores, template) = (RecordStatus::Final, Vec::new(), self.template(&digest)?);
        let (id, chosen) = (id.into(), rank.zip(among));
        let mut record = Record {
            id,
            status,
            participant: None,
            visit: None,
            answers,
            scores,
            problem,
            template,
            pages,
            is_identified: false,
            chosen,
        };
        let who = record.role(Role::Participant, |page| page.participant.as_ref());
        let visit = record.role(Role::Visit, |page| page.visit.as_ref());
        if who.clashes && given_who.is_none() {
            record.problem.get_or_insert_with(|| "its pages or its file's path give different participant ids".into());
        }
        record.is_identified = given_who.is_some()
            || (!who.clashes && (who.certain.is_some() || (packet_who.is_some() && !borrows_doubt)));
        record.participant = given_who.or(who.certain).or(packet_who).or(who.guess);
        record.visit = given_visit.or(visit.certain).or(packet_visit).or(visit.guess);
        let instrument = record.template.instrument.as_ref();
        record.scores = instrument.map(|instrument| instrument.score(|id| record.for_scoring(id))).unwrap_or_default();
        record.status = match () {
            () if record.problem.is_some() => RecordStatus::Incomplete,
            () if record.open_doubts() > 0 || borrows_doubt => RecordStatus::Provisional,
            () => RecordStatus::Final,
        };
        Ok(record)
    }

    /// In the template's order.
    pub(crate) fn answers_on(&self, page: &PageRow, index: usize) -> Result<Vec<Answer>> {
        let (Some(digest), Some(template_page)) = (&page.template, page.template_page) else { return Ok(Vec::new()) };
        let sql = "SELECT field, value, status, words, machine_value, reason, degree, action, who, is_handwritten FROM answers WHERE page = ?";
        let mut answers = self.all(sql, [&page.key], |row| {
            let (value, words, decided_by): (String, Option<String>, Option<String>) =
                (row.get(1)?, row.get(3)?, row.get(8)?);
            let is_handwritten = row.get(9)?;
            let (status, reason) = match row.get_ref(2)?.as_str()? {
                "checked" => {
                    (AnswerStatus::Checked, format!("decided by {}", decided_by.as_deref().unwrap_or_default()))
                }
                "review" => {
                    (AnswerStatus::Review, words.unwrap_or_else(|| "a checker wants it looked at again".into()))
                }
                _ if is_handwritten => (AnswerStatus::Sure, "handwritten, and read clearly".into()),
                _ => (AnswerStatus::Sure, if value.is_empty() { "nothing is marked" } else { "read clearly" }.into()),
            };
            let (field, machine_value, doubt, degree, decision) =
                (row.get(0)?, row.get(4)?, row.get(5)?, row.get(6)?, row.get(7)?);
            Ok(Answer {
                field,
                value,
                status,
                reason,
                machine_value,
                doubt,
                degree,
                decision,
                decided_by,
                is_handwritten,
                page: index,
            })
        })?;
        let template = self.template(digest)?;
        let fields = &template.layout.pages[template_page as usize].fields;
        answers.sort_by_cached_key(|answer| fields.iter().position(|field| field.id == answer.field));
        Ok(answers)
    }
}
