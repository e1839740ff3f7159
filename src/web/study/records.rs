//! Routes for the list of records, for one record, and for the trail of decisions.

use super::fields::{self, FieldView};
use super::pages::PageView;
use super::{App, LIST_PAGE, Params, viewing};
use crate::error::Result;
use crate::instrument::{Rule, Score};
use crate::message::Message;
use crate::record::{Claim, Fault, PARTICIPANT, Source, VISIT};
use crate::study::results::audit::{self, AuditRow};
use crate::study::results::pages::{self, PageRow};
use crate::study::results::records::{self, RecordName};
use crate::study::results::remarks;
use crate::study::review::queue;
use crate::study::store::remarks::PageRemark;
use crate::study::{Record, RecordStatus, Study};
use axum::Router;
use serde::Serialize;
use std::sync::Arc;

const AUDIT_ROWS: u32 = 300;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct RecordRow {
    id: String,
    name: RecordName,
    participant: Option<String>,
    status: RecordStatus,
    /// The pages of the form that it has, counted from 1.
    page_numbers: Vec<u32>,
    file: Option<String>,
    problem: Option<String>,
    problems: Vec<Message>,
    open_doubts: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct RecordView {
    id: String,
    name: RecordName,
    status: RecordStatus,
    problem: Option<String>,
    problems: Vec<Message>,
    participant: Option<String>,
    visit: Option<String>,
    template: String,
    scores: Vec<ScoreView>,
    pages: Vec<RecordPage>,
    /// For the participant and for the visit.
    claims: [Vec<ClaimView>; 2],
    disputed: [bool; 2],
    /// Whether saying whose it is settles a doubt about its packet.
    needs_owner: bool,
    may_be_lost: bool,
    may_be_confirmed: bool,
    open_doubts: usize,
    attention: Vec<String>,
    alerts: Vec<Message>,
    /// The records that were scanned just before and just after it.
    neighbours: [Option<String>; 2],
    around: [Option<RecordRow>; 2],
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct RecordPage {
    #[serde(flatten)]
    page: PageView,
    fields: Vec<FieldView>,
    remarks: Vec<PageRemark>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct ClaimView {
    source: Source,
    /// None for somebody who has withdrawn.
    value: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct ScoreView {
    pub id: String,
    label: String,
    pub value: Option<f64>,
    band: Option<String>,
    withheld: Option<String>,
    why_withheld: Option<Message>,
}

impl ScoreView {
    pub fn all(scores: &[Score], rules: &[Rule]) -> Vec<Self> {
        let view = |(score, rule): (Score, &Rule)| {
            let Score { id, value, band, withheld, why_withheld } = score;
            Self { id, label: rule.label.clone(), value, band, withheld, why_withheld }
        };
        scores.iter().cloned().zip(rules).map(view).collect()
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Decision {
    #[serde(flatten)]
    row: AuditRow,
    of: Option<RecordName>,
}

fn problems(record: &Record) -> Vec<Message> {
    record.faults.iter().filter_map(Fault::message).collect()
}

fn row(study: &Study, id: &str) -> Result<RecordRow> {
    let record = records::get(study, id)?;
    Ok(RecordRow {
        name: record.name(),
        status: record.status,
        page_numbers: record.pages.iter().map(|page| page.template_page.unwrap_or(0) + 1).collect(),
        file: record.pages.first().map(|page| format!("{}, page {}", page.file, page.number)),
        problems: problems(&record),
        open_doubts: record.open_doubts(),
        id: record.id,
        participant: record.participant,
        problem: record.problem,
    })
}

fn list(study: &Study, params: &Params) -> Result<Vec<RecordRow>> {
    let ids = if params.nameless {
        queue::nameless_records(study, params.offset, LIST_PAGE)?
    } else {
        queue::find_records(study, &params.text, params.incomplete, params.offset, LIST_PAGE)?
    };
    ids.iter().map(|id| row(study, id)).collect()
}

fn claim(claim: &Claim) -> ClaimView {
    ClaimView { source: claim.source, value: (claim.source != Source::Erased).then(|| claim.value.clone()) }
}

fn record_page(study: &Study, page: &PageRow) -> Result<RecordPage> {
    Ok(RecordPage {
        page: PageView::of(study, page.clone())?,
        fields: fields::on_page(study, page, None)?,
        remarks: remarks::on_sheet(study, &page.key)?,
    })
}

fn record(study: &Study, params: &Params) -> Result<RecordView> {
    // Moving a page can rename its record, so a record can also be asked for by one of its pages.
    let id = match params.page.as_str() {
        "" => params.id.clone(),
        page => pages::get(study, page)?.record.unwrap_or_default(),
    };
    let (record, neighbours) = (records::get(study, &id)?, queue::records_around(study, &id)?);
    let [before, after] = neighbours.each_ref().map(|id| id.as_deref().map(|id| row(study, id)).transpose());
    let (alerts, faults) = (record.attention(), &record.faults);
    Ok(RecordView {
        name: record.name(),
        status: record.status,
        problems: problems(&record),
        template: record.template.id().into(),
        scores: ScoreView::all(&record.scores, record.template.rules()),
        pages: record.pages.iter().map(|page| record_page(study, page)).collect::<Result<_>>()?,
        claims: record.claims.each_ref().map(|claims| claims.iter().map(claim).collect()),
        disputed: [PARTICIPANT, VISIT].map(|role| faults.iter().any(|fault| fault.disputes(role))),
        needs_owner: faults.iter().any(Fault::is_about_packet),
        may_be_lost: faults.iter().any(Fault::may_be_lost),
        may_be_confirmed: faults.iter().any(Fault::may_be_confirmed),
        open_doubts: record.open_doubts(),
        attention: Message::all_in_english(&alerts),
        alerts,
        neighbours,
        around: [before?, after?],
        id,
        problem: record.problem,
        participant: record.participant,
        visit: record.visit,
    })
}

fn trail(study: &Study, params: &Params) -> Result<Vec<Decision>> {
    let decision = |mut row: AuditRow| {
        if row.pending {
            (row.action, row.old, row.new) = ("opinion".into(), String::new(), "hidden until it is settled".into());
        }
        let of = (!row.record.is_empty()).then(|| records::name(study, &row.record)).transpose()?;
        Ok(Decision { row, of })
    };
    audit::latest(study, &params.id, params.offset, AUDIT_ROWS)?.into_iter().map(decision).collect()
}

pub fn routes() -> Router<Arc<App>> {
    Router::new().route("/records", viewing(list)).route("/record", viewing(record)).route("/audit", viewing(trail))
}
