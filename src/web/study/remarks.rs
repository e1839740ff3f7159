//! Routes for doubts about pages: those that many pages share, and those of one page.

use super::{App, changing, showing, viewing};
use crate::error::{Error, Result};
use crate::study::Study;
use crate::study::gather::history;
use crate::study::results::pages;
use crate::study::results::remarks::{self, SharedDoubt, Sharing};
use crate::study::review::queue::{self, Filter};
use crate::study::review::remarks::{decide_shared, quote};
use crate::study::store::events::Action;
use crate::study::store::{self, templates};
use axum::Router;
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

/// Each decision can change the next, so only a few are sent ahead.
const DOUBTS_SENT: usize = 2;
/// So many pictures fit beside the blank on a laptop's screen.
const SAMPLES: usize = 6;

#[derive(Deserialize)]
struct Decision {
    who: String,
    id: String,
    action: Action,
}

/// From each area, spread over the stack. The largest is among them, as the likeliest to be something else.
fn samples(sharing: &[Sharing], areas: usize) -> Vec<&Sharing> {
    let (each, mut chosen) = ((SAMPLES / areas.max(1)).max(1), Vec::new());
    for area in 0..areas {
        let mut here: Vec<&Sharing> = sharing.iter().filter(|one| one.area == area).collect();
        let size = |at: &usize| here[*at].remark.area.w * here[*at].remark.area.h;
        let largest = (0..here.len()).max_by(|a, b| size(a).total_cmp(&size(b)));
        chosen.extend(largest.map(|at| here.remove(at)));
        let others = (each - 1).min(here.len());
        chosen.extend((0..others).map(|at| here[at * here.len() / others]));
    }
    chosen
}

fn shared_view(study: &Study, doubt: &SharedDoubt) -> Result<Value> {
    let (template, sharing) = (templates::get(study, &doubt.template)?, remarks::sharing(study, doubt)?);
    let sample = |one: &Sharing| {
        let page = pages::get(study, &one.remark.page)?;
        Ok(json!({ "remark": one.remark, "area": one.area, "file": page.file, "number": page.number }))
    };
    let samples: Vec<Value> =
        samples(&sharing, doubt.zone.areas.len()).into_iter().map(sample).collect::<Result<_>>()?;
    Ok(json!({
        "id": doubt.id, "kind": doubt.kind, "template": doubt.template, "template_id": template.id(), "template_page": doubt.page,
        "size": template.layout.pages.get(doubt.page as usize).map(|page| page.size_mm), "areas": doubt.zone.areas,
        "forms": sharing.iter().map(|one| &one.sheet).collect::<HashSet<_>>().len(),
        "fields": sharing.iter().flat_map(|one| &one.remark.fields).collect::<BTreeSet<_>>(), "samples": samples,
    }))
}

fn sheet_view(study: &Study, sheet: &str) -> Result<Value> {
    let (page, open) = (pages::get(study, sheet)?, remarks::on_sheet(study, sheet)?);
    let template = templates::get(study, page.template.as_deref().unwrap_or_default())?;
    let index = page.template_page.unwrap_or(0);
    Ok(json!({
        "kind": "page", "key": page.key, "file": page.file, "number": page.number, "template": template.digest, "template_page": index,
        "size": template.layout.pages.get(index as usize).map(|page| page.size_mm),
        "revision": history::revision(study, sheet, "")?, "quote": quote(&open), "remarks": open,
    }))
}

/// The shared doubts, and then the single pages.
fn list(study: &Study, filter: &Filter) -> Result<Value> {
    let is_narrowed = !filter.record.trim().is_empty() || !filter.shared.is_empty();
    let shared = if is_narrowed { Vec::new() } else { remarks::open_shared(study)? };
    let mut items = Vec::new();
    for doubt in shared.iter().skip(filter.offset as usize).take(DOUBTS_SENT) {
        items.push(shared_view(study, doubt)?);
    }
    let (offset, room) = (filter.offset.saturating_sub(shared.len() as u32), DOUBTS_SENT - items.len());
    let (sheets, single) = queue::sheets_to_look_at(study, filter, offset, room as u32)?;
    for sheet in &sheets {
        items.push(sheet_view(study, sheet)?);
    }
    Ok(json!({ "total": shared.len() + single, "items": items }))
}

pub fn routes() -> Router<Arc<App>> {
    Router::new()
        .route("/page-doubts", viewing::<Filter>(list))
        .route(
            "/remark",
            showing(|app, params| {
                store::remarks::picture(&app.study(), &params.page, params.offset)?
                    .ok_or_else(|| Error::usage("That picture is no longer there. Reload the page."))
            }),
        )
        .route(
            "/decide-shared",
            changing(|app, Decision { who, id, action }| decide_shared(&app.study(), who, id, *action)),
        )
}
