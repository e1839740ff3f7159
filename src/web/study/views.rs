//! What the review pages show, as JSON. `assets/study/types.d.ts` describes each shape.

use super::Params;
use crate::error::{Error, Result};
use crate::instrument::Score;
use crate::page::crop_area;
use crate::reading::{Reason, RemarkKind};
use crate::record::{Claim, Fault, PARTICIPANT, Source, VISIT};
use crate::study::gather::history;
use crate::study::results::pages::{self, PageRow};
use crate::study::results::{audit, participants, records, remarks, spot_checks};
use crate::study::review::queue::{self, Filter};
use crate::study::store::remarks::{PageRemark, live_on};
use crate::study::store::settings::Switch;
use crate::study::store::templates;
use crate::study::{AnswerStatus, Study, review};
use crate::template::{Field, Kind, Role, TextFormat};
use serde_json::{Value, json};
use std::collections::BTreeSet;

const QUEUE_PAGE: u32 = 25;
const LIST_PAGE: u32 = 48;
/// So many crops fit on a laptop's screen without scrolling.
const HANDWRITING_PAGE: u32 = 16;
const AUDIT_ROWS: u32 = 300;
const MAX_SAMPLE: usize = 100_000;

pub fn study(study: &Study, _: &Params) -> Result<Value> {
    let template = |template: &std::sync::Arc<crate::template::Template>| {
        let field = |field: &Field| json!({ "id": field.id, "label": template.label(field), "values": field.options.iter().map(|option| &option.value).collect::<Vec<_>>() });
        let page = |page: &crate::template::Page| {
            let boxes: Vec<_> = page
                .fields
                .iter()
                .flat_map(|field| field.options.iter().map(|option| option.box_mm).chain(field.box_mm))
                .collect();
            json!({ "size": page.size_mm, "boxes": boxes })
        };
        let fields: Vec<_> = template.layout.fields().filter(|field| field.has_options()).map(field).collect();
        json!({ "digest": template.digest, "id": template.id(), "pages": template.layout.pages.iter().map(page).collect::<Vec<_>>(), "fields": fields })
    };
    Ok(json!({
        "name": std::path::absolute(study.folder()).ok().and_then(|path| Some(path.file_name()?.to_string_lossy().into_owned())),
        "confirm_handwriting": Switch::ConfirmHandwriting.is_on(study)?,
        "two_checkers": Switch::TwoCheckers.is_on(study)?,
        "templates": templates::current(study)?.iter().map(template).collect::<Vec<_>>(),
    }))
}

/// What a typed value must look like.
fn format_hint(field: &Field) -> String {
    let mut hints = Vec::new();
    match field.kind {
        Kind::Date => hints.push("a date, as YYYY-MM-DD".into()),
        Kind::Number => hints.push("a number".into()),
        Kind::Line => hints.push(format!("millimetres along the line, from 0 to {:.0}", field.area().longer_side())),
        _ => hints.extend((field.format == Some(TextFormat::Cpr)).then(|| "a CPR number, as DDMMYY-SSSS".to_owned())),
    }
    hints.extend(field.min.map(|min| format!("at least {min}")));
    hints.extend(field.max.map(|max| format!("at most {max}")));
    hints.extend(field.earliest.as_ref().map(|day| format!("from {day}")));
    hints.extend(field.latest.as_ref().map(|day| format!("up to {day}")));
    hints.extend(field.pattern.as_ref().map(|pattern| format!("fitting {pattern}")));
    hints.join(", ")
}

/// What the other scans of a sheet show in a field, where that differs.
fn versions(study: &Study, page: &PageRow, field: &Field) -> Result<Vec<Value>> {
    let view = |version: crate::study::gather::rescans::Version| {
        let scan = pages::get(study, &version.page)?;
        Ok(json!({ "page": scan.key, "file": scan.file, "number": scan.number, "value": version.value }))
    };
    review::versions(study, &page.key, field)?.into_iter().map(view).collect()
}

/// What stands for somebody who has withdrawn is not shown.
fn claims(claims: &[Claim]) -> Vec<Value> {
    let view = |claim: &Claim| json!({ "source": claim.source, "value": (claim.source != Source::Erased).then_some(&claim.value) });
    claims.iter().map(view).collect()
}

fn are_comments(remarks: &[PageRemark]) -> bool {
    !remarks.is_empty() && remarks.iter().all(|remark| remark.kind == RemarkKind::Comment)
}

fn fields_on(study: &Study, page: &PageRow, wanted: Option<&str>) -> Result<Vec<Value>> {
    let answers = records::answers_on(study, page, 0)?;
    let mut on_sheet = live_on(study, &page.key)?;
    // A row with a remark needs a look of its own.
    let remarked: Vec<String> = on_sheet.iter().flat_map(|remark| remark.fields.clone()).collect();
    on_sheet.retain(|remark| !remark.is_of_earlier_format());
    let view = |answer: &crate::study::Answer| {
        let (template, field) = history::field_on(study, &page.key, &answer.field)?;
        let layout = &template.layout.pages[page.template_page.unwrap_or(0) as usize];
        let option = |option: &crate::template::Choice| json!({ "value": option.value, "label": template.value_label(&field, option), "box": option.box_mm });
        let is_open = answer.status == AnswerStatus::Review;
        let is_on_line = |answer: &&crate::study::Answer| {
            answer.status == AnswerStatus::Review
                && answer.doubt.as_deref().and_then(Reason::from_code) == Some(Reason::ColumnLine)
                && !remarked.contains(&answer.field)
        };
        let row = |other: &crate::study::Answer| {
            let mut options =
                layout.fields.iter().filter(|field| field.id == other.field).flat_map(|field| &field.options);
            let area = options.find(|option| option.value == other.value).map(|option| option.box_mm);
            Ok(
                json!({ "field": other.field, "value": other.value, "revision": history::revision(study, &page.key, &other.field)?, "box": area }),
            )
        };
        let line: Vec<Value> =
            answers.iter().filter(is_on_line).filter(|_| is_on_line(&answer)).map(row).collect::<Result<_>>()?;
        // In an order that does not show which is the machine's.
        let between = spot_checks::disputed_by(study, &page.key, &field.id)?
            .map(|keyed| BTreeSet::from([keyed, answer.value.clone()]));
        let revision = history::revision(study, &page.key, &field.id)?;
        // Anything on the sheet may be why somebody changed an answer, so whoever comes next sees all of it.
        let remarks =
            if revision.is_empty() { remarks::on_field(study, &page.key, &field.id)? } else { on_sheet.clone() };
        let mut reason = answer.doubt.as_deref().and_then(Reason::from_code).filter(|_| is_open).map(Reason::title);
        let mut words = answer.reason.as_str();
        if reason == Some(Reason::StrayInk.title()) && are_comments(&remarks) {
            (reason, words) = (Some("Comment"), "somebody has commented on this question");
        }
        Ok(json!({
            "versions": if is_open { versions(study, page, &field)? } else { Vec::new() },
            "remarks": remarks, "reason": reason,
            "between": between, "line": line, "page": page.key, "field": field.id, "label": template.label(&field), "kind": field.kind, "record": page.record,
            "file": page.file, "number": page.number, "revision": revision,
            "value": answer.value, "status": answer.status, "decision": answer.decision, "words": words,
            "options": field.options.iter().map(option).collect::<Vec<_>>(), "box": field.area(), "size": layout.size_mm,
            "crop": pages::crop_area(study, &page.key, &field.id)?.or(page.homography.map(|_| crop_area(layout, &field))), "hint": format_hint(&field),
            "two_marks": template.instrument.as_ref().filter(|_| template.item(&field).is_some()).and_then(|instrument| instrument.0.two_marks.as_ref()).map(|rule| rule.take),
            "candidates": if is_open && field.role() == Some(Role::Participant) { participants::ids_like(study, &answer.value)? } else { Vec::new() },
        }))
    };
    answers.iter().filter(|answer| wanted.is_none_or(|id| answer.field == id)).map(view).collect()
}

fn field_views(study: &Study, places: &[(String, String)]) -> Result<Vec<Value>> {
    let views: Vec<Vec<Value>> = places
        .iter()
        .map(|(page, field)| fields_on(study, &pages::get(study, page)?, Some(field)))
        .collect::<Result<_>>()?;
    Ok(views.concat())
}

pub fn field(study: &Study, params: &Params) -> Result<Value> {
    field_views(study, &[(params.page.clone(), params.field.clone())])?
        .pop()
        .ok_or_else(|| Error::usage("That field is no longer part of a record."))
}

pub fn queue(study: &Study, filter: &Filter) -> Result<Value> {
    let (places, total) = queue::doubts(study, filter, QUEUE_PAGE)?;
    let [reasons, fields] = queue::doubt_counts(study)?;
    let titled = |(code, count): &(String, u32)| json!([code, count, Reason::from_code(code).map(Reason::title)]);
    Ok(
        json!({ "total": total, "items": field_views(study, &places)?, "reasons": reasons.iter().map(titled).collect::<Vec<_>>(), "fields": fields,
            "handwriting": queue::handwriting_to_confirm(study, filter, 0)?.1 }),
    )
}

pub fn handwriting(study: &Study, filter: &Filter) -> Result<Value> {
    let (places, total) = queue::handwriting_to_confirm(study, filter, HANDWRITING_PAGE)?;
    Ok(json!({ "total": total, "items": field_views(study, &places)? }))
}

fn page_view(study: &Study, page: &PageRow) -> Result<Value> {
    let mut view = json!(page);
    view["revision"] = history::revision(study, &page.key, "")?.into();
    view["undo"] = history::last_standing(study, &page.key, "")?.into();
    view["placed"] = page.homography.is_some().into();
    Ok(view)
}

pub fn records(study: &Study, params: &Params) -> Result<Value> {
    let row = |id: &String| {
        let record = records::get(study, id)?;
        let file = record.pages.first().map(|page| format!("{}, page {}", page.file, page.number));
        Ok(
            json!({ "id": id, "participant": record.participant, "status": record.status, "file": file, "problem": record.problem, "open_doubts": record.open_doubts() }),
        )
    };
    queue::find_records(study, &params.text, params.incomplete, params.offset, LIST_PAGE)?.iter().map(row).collect()
}

pub fn record(study: &Study, params: &Params) -> Result<Value> {
    // Moving a page can rename its record, so a record can also be asked for by one of its pages.
    let id = if params.page.is_empty() {
        params.id.clone()
    } else {
        pages::get(study, &params.page)?.record.unwrap_or_default()
    };
    let record = records::get(study, &id)?;
    let page = |page: &PageRow| {
        let mut view = page_view(study, page)?;
        view["fields"] = fields_on(study, page, None)?.into();
        view["remarks"] = json!(remarks::on_sheet(study, &page.key)?);
        Ok(view)
    };
    let disputed = [PARTICIPANT, VISIT].map(|role| record.faults.iter().any(|fault| fault.disputes(role)));
    let rules = record.template.rules();
    let score = |(score, rule): (&Score, &crate::instrument::Rule)| json!({ "id": score.id, "label": rule.label, "value": score.value, "band": score.band, "withheld": score.withheld });
    Ok(json!({
        "id": record.id, "status": record.status, "problem": record.problem, "participant": record.participant, "visit": record.visit, "template": record.template.id(),
        "scores": record.scores.iter().zip(rules).map(score).collect::<Vec<_>>(), "pages": record.pages.iter().map(page).collect::<Result<Vec<_>>>()?,
        "claims": record.claims.each_ref().map(|role| claims(role)), "disputed": disputed,
        "may_be_lost": record.faults.iter().any(Fault::may_be_lost),
        "may_be_confirmed": record.faults.iter().any(Fault::may_be_confirmed),
        "open_doubts": record.open_doubts(), "attention": record.attention(), "neighbours": queue::records_around(study, &record.id)?,
    }))
}

pub fn pages(study: &Study, params: &Params) -> Result<Value> {
    pages::with_outcomes(study, &params.outcomes, params.offset, LIST_PAGE)?
        .iter()
        .map(|page| page_view(study, page))
        .collect()
}

pub fn contact_sheet(study: &Study, params: &Params) -> Result<Value> {
    let (places, total) =
        queue::sure_answers(study, &params.template, &params.field, &params.value, params.offset, LIST_PAGE)?;
    Ok(json!({ "total": total, "items": field_views(study, &places)? }))
}

/// The machine's reading is left out, so that the sample is keyed blind.
pub fn sample(study: &Study, params: &Params) -> Result<Value> {
    let left = spot_checks::sample(study, &params.seed, params.size.min(MAX_SAMPLE), params.handwriting)?;
    let mut items = field_views(study, &left[..left.len().min(QUEUE_PAGE as usize)])?;
    for item in &mut items {
        (item["value"], item["words"], item["decision"], item["candidates"]) =
            ("".into(), "".into(), Value::Null, json!([]));
    }
    Ok(
        json!({ "total": left.len(), "items": items, "rate": spot_checks::rate(study, false)?, "handwriting_rate": spot_checks::rate(study, true)? }),
    )
}

pub fn audit(study: &Study, params: &Params) -> Result<Value> {
    let mut rows = audit::latest(study, &params.id, params.offset, AUDIT_ROWS)?;
    for row in rows.iter_mut().filter(|row| row.pending) {
        (row.action, row.old, row.new) = ("opinion".into(), String::new(), "hidden until it is settled".into());
    }
    Ok(json!(rows))
}
