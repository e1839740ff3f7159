//! Routes that list fields for a checker: doubts, handwriting, a contact sheet and the blind sample.

use super::fields::{self, FieldView};
use super::{App, LIST_PAGE, Params, viewing};
use crate::error::{Error, Result};
use crate::message::message;
use crate::reading::Reason;
use crate::stats::ErrorRate;
use crate::study::Study;
use crate::study::results::spot_checks;
use crate::study::review::queue::{self, Filter};
use axum::Router;
use serde::Serialize;
use std::sync::Arc;

const QUEUE_PAGE: u32 = 25;
/// So many crops fit on a laptop's screen without scrolling.
const HANDWRITING_PAGE: u32 = 16;
const MAX_SAMPLE: usize = 100_000;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Fields {
    total: usize,
    items: Vec<FieldView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Queue {
    total: usize,
    items: Vec<FieldView>,
    /// Of all open doubts: each reason with its count and English title, and each field with its count.
    reasons: Vec<(Reason, u32, &'static str)>,
    fields: Vec<(String, u32)>,
    handwriting: usize,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Sample {
    total: usize,
    items: Vec<FieldView>,
    rate: ErrorRate,
    handwriting_rate: ErrorRate,
}

fn field(study: &Study, params: &Params) -> Result<FieldView> {
    let gone = || Error::Usage(message!("out-of-date", "That field is no longer part of a record."));
    fields::at(study, &[(params.page.clone(), params.field.clone())])?.pop().ok_or_else(gone)
}

fn doubts(study: &Study, filter: &Filter) -> Result<Queue> {
    let (places, total) = queue::doubts(study, filter, QUEUE_PAGE)?;
    let [reasons, by_field] = queue::doubt_counts(study)?;
    let titled = |(code, count): &(String, u32)| Reason::from_code(code).map(|reason| (reason, *count, reason.title()));
    Ok(Queue {
        total,
        items: fields::at(study, &places)?,
        reasons: reasons.iter().filter_map(titled).collect(),
        fields: by_field,
        handwriting: queue::handwriting_to_confirm(study, filter, 0)?.1,
    })
}

fn handwriting(study: &Study, filter: &Filter) -> Result<Fields> {
    let (places, total) = queue::handwriting_to_confirm(study, filter, HANDWRITING_PAGE)?;
    Ok(Fields { total, items: fields::at(study, &places)? })
}

fn contact_sheet(study: &Study, params: &Params) -> Result<Fields> {
    let (places, total) =
        queue::sure_answers(study, &params.template, &params.field, &params.value, params.offset, LIST_PAGE)?;
    Ok(Fields { total, items: fields::at(study, &places)? })
}

fn sample(study: &Study, params: &Params) -> Result<Sample> {
    let left = spot_checks::sample(study, &params.seed, params.size.min(MAX_SAMPLE), params.handwriting)?;
    let next: Vec<_> = left.iter().skip(params.offset as usize).take(QUEUE_PAGE as usize).cloned().collect();
    Ok(Sample {
        total: left.len(),
        items: fields::at(study, &next)?.into_iter().map(FieldView::blinded).collect(),
        rate: spot_checks::rate(study, false)?,
        handwriting_rate: spot_checks::rate(study, true)?,
    })
}

pub fn routes() -> Router<Arc<App>> {
    Router::new()
        .route("/queue", viewing(doubts))
        .route("/handwriting", viewing(handwriting))
        .route("/field", viewing(field))
        .route("/sheet", viewing(contact_sheet))
        .route("/sample", viewing(sample))
}
