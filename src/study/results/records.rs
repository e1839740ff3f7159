//! Loads records, and scores them on the way out.

use super::pages::{self, PageRow, ScanName};
use super::record::{Answer, AnswerStatus, Record, RecordStatus};
use super::remarks;
use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::reading::Reason;
use crate::record::Fault;
use crate::study::gather::Reopened;
use crate::study::store::{Json, Study, form_doubts, templates};
use rusqlite::Row;

/// One participant or visit has one spelling: that of the study's list, or else that of the first form scanned.
const SELECT: &str = "SELECT template, faults, claims, chosen_at, chosen_among,
        coalesce((SELECT spelling FROM listed WHERE role = 'participant' AND key = r.participant_key),
            (SELECT participant FROM records WHERE participant_key = r.participant_key ORDER BY position LIMIT 1)) AS participant,
        coalesce((SELECT spelling FROM listed WHERE role = 'visit' AND key = r.visit_key),
            (SELECT visit FROM records WHERE visit_key = r.visit_key ORDER BY position LIMIT 1)) AS visit
    FROM records r WHERE id = ?";

const READ_WITH: &str = "FROM records WHERE template IN (SELECT value FROM json_each(?))";

/// What a person knows a record by.
#[derive(Clone, serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct RecordName {
    pub id: String,
    pub participant: Option<String>,
    pub visit: Option<String>,
    pub form: String,
    /// Its first page.
    pub scan: ScanName,
}

impl Record {
    pub(crate) fn name(&self) -> RecordName {
        RecordName {
            id: self.id.clone(),
            participant: self.participant.clone(),
            visit: self.visit.clone(),
            form: self.template.id().into(),
            scan: self.pages.first().map(|page| page.scan.clone()).unwrap_or_default(),
        }
    }
}

struct Stored {
    template: String,
    faults: Json<Vec<Fault>>,
    claims: Json<[Vec<crate::record::Claim>; 2]>,
    chosen_at: Option<i64>,
    chosen_among: Option<String>,
    participant: Option<String>,
    visit: Option<String>,
}

/// Every record, in the order of scanning. They are loaded one at a time.
pub fn all(study: &Study) -> Result<impl Iterator<Item = Result<Record>> + '_> {
    Ok(study.texts("SELECT id FROM records ORDER BY position", [])?.into_iter().map(|id| get(study, &id)))
}

/// Those that were read with one of these template versions, in the order of scanning.
pub fn read_with(study: &Study, digests: &[&str], offset: u32, limit: u32) -> Result<Vec<String>> {
    study.texts(&format!("SELECT id {READ_WITH} ORDER BY position LIMIT ? OFFSET ?"), (Json(digests), limit, offset))
}

pub fn count_read_with(study: &Study, digests: &[&str]) -> Result<usize> {
    study.count(&format!("SELECT count(*) {READ_WITH}"), [Json(digests)])
}

fn stored(study: &Study, id: &str) -> Result<Stored> {
    let stored = study.one(SELECT, [id], |row| {
        let (template, faults, claims, chosen_at, chosen_among, participant, visit) = row.try_into()?;
        Ok(Stored { template, faults, claims, chosen_at, chosen_among, participant, visit })
    })?;
    stored.ok_or_else(|| {
        Error::Usage(message!(
            "record-gone",
            "There is no record with that id. Its pages may have been moved to another."
        ))
    })
}

pub fn name(study: &Study, id: &str) -> Result<RecordName> {
    let Stored { participant, visit, template, .. } = stored(study, id)?;
    let scan = pages::of_record(study, id)?.into_iter().next().map(|page| page.scan).unwrap_or_default();
    Ok(RecordName { id: id.into(), participant, visit, form: templates::get(study, &template)?.id().into(), scan })
}

pub fn get(study: &Study, id: &str) -> Result<Record> {
    let stored = stored(study, id)?;
    let (pages, mut answers) = (pages::of_record(study, id)?, Vec::new());
    for (index, page) in pages.iter().enumerate() {
        answers.extend(answers_on(study, page, index)?);
    }
    let template = templates::get(study, &stored.template)?;
    let mut faults = [stored.faults.0, remarks::faults(study, id)?].concat();
    let doubts = form_doubts::of_version(study, &template)?;
    faults.extend((!doubts.is_empty()).then(|| Fault::UnconfirmedForm(template.unconfirmed(&doubts))));
    let problems = Message::all_in_english(&Vec::from_iter(faults.iter().filter_map(Fault::message)));
    let mut record = Record {
        id: id.into(),
        status: status(&faults, &answers),
        participant: stored.participant,
        visit: stored.visit,
        answers,
        scores: Vec::new(),
        problem: (!problems.is_empty()).then(|| problems.join("; ")),
        template,
        pages,
        faults,
        claims: stored.claims.0,
        chosen: stored.chosen_at.zip(stored.chosen_among),
    };
    let instrument = record.template.instrument.as_ref();
    record.scores = instrument.map(|instrument| instrument.score(|id| record.for_scoring(id))).unwrap_or_default();
    Ok(record)
}

/// A record is final only if it has no fault and no open doubt.
fn status(faults: &[Fault], answers: &[Answer]) -> RecordStatus {
    if faults.iter().any(Fault::makes_incomplete) {
        return RecordStatus::Incomplete;
    }
    let has_doubt = answers.iter().any(|answer| answer.status == AnswerStatus::Review);
    if has_doubt || !faults.is_empty() { RecordStatus::Provisional } else { RecordStatus::Final }
}

/// In the template's order. `index` is the page's place in its record.
pub fn answers_on(study: &Study, page: &PageRow, index: usize) -> Result<Vec<Answer>> {
    let (Some(digest), Some(template_page)) = (&page.template, page.template_page) else { return Ok(Vec::new()) };
    let sql = "SELECT field, value, machine_value, reason, degree, action, who, is_handwritten, status, reopened, words
               FROM answers WHERE page = ?";
    let mut answers = study.all(sql, [&page.key], |row| answer(row, index))?;
    let template = templates::get(study, digest)?;
    let fields = &template.layout.pages[template_page as usize].fields;
    answers.sort_by_cached_key(|answer| fields.iter().position(|field| field.id == answer.field));
    Ok(answers)
}

fn answer(row: &Row, page: usize) -> rusqlite::Result<Answer> {
    let (value, decided_by, is_handwritten): (String, Option<String>, bool) = (row.get(1)?, row.get(6)?, row.get(7)?);
    let doubt: Option<String> = row.get(3)?;
    let mut detail = None;
    let (status, reason) = match row.get_ref(8)?.as_str()? {
        "checked" => (AnswerStatus::Checked, format!("decided by {}", decided_by.as_deref().unwrap_or_default())),
        "review" => {
            let reopened = row.get::<_, Option<Json<Reopened>>>(9)?.map(|reopened| reopened.0);
            let english;
            (english, detail) = why_open(reopened, doubt.as_deref().and_then(Reason::from_code), row.get(10)?);
            (AnswerStatus::Review, english)
        }
        _ if is_handwritten => (AnswerStatus::Sure, "handwritten, and read clearly".into()),
        _ => (AnswerStatus::Sure, if value.is_empty() { "nothing is marked" } else { "read clearly" }.into()),
    };
    Ok(Answer {
        field: row.get(0)?,
        value,
        status,
        reason,
        machine_value: row.get(2)?,
        doubt,
        detail,
        degree: row.get(4)?,
        decision: row.get(5)?,
        decided_by,
        is_handwritten,
        page,
    })
}

/// The whole reason in English, and what a message adds to its code.
fn why_open(reopened: Option<Reopened>, reason: Option<Reason>, stored: Option<Message>) -> (String, Option<Message>) {
    match (reopened, reason, stored) {
        (None, _, Some(whole)) if !whole.is_coded() => (whole.to_string(), None),
        (None, Some(reason), detail) => (reason.in_english(detail.as_ref()), detail),
        (reopened, ..) => {
            let message = reopened.unwrap_or(Reopened::LookAgain).message();
            (message.to_string(), Some(message))
        }
    }
}
