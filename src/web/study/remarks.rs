//! Routes for doubts about pages: those that many pages share, and those of one page.

use super::{App, changing, showing, viewing};
use crate::error::{Error, Result};
use crate::geometry::BoxMm;
use crate::message::message;
use crate::reading::RemarkKind;
use crate::study::Study;
use crate::study::gather::history;
use crate::study::results::pages::{self, ScanName};
use crate::study::results::records::{self, RecordName};
use crate::study::results::remarks::{self, SharedDoubt, Sharing};
use crate::study::review::queue::{self, Filter};
use crate::study::review::remarks::{decide_shared, quote};
use crate::study::store::events::Action;
use crate::study::store::remarks::PageRemark;
use crate::study::store::{self, templates};
use axum::Router;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

/// Each decision can change the next, so only a few are sent ahead.
const DOUBTS_SENT: usize = 2;
/// A person can look over so many pictures in a moment, and find a note among the names.
const SAMPLES: usize = 48;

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

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PageDoubts {
    total: usize,
    items: Vec<PageDoubt>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged)]
enum PageDoubt {
    Shared(SharedView),
    Single(SheetView),
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct SharedView {
    id: String,
    kind: RemarkKind,
    template: String,
    template_id: String,
    template_page: u32,
    size: [f32; 2],
    areas: Vec<BoxMm>,
    forms: usize,
    fields: BTreeSet<String>,
    samples: Vec<SharedSample>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct SharedSample {
    remark: PageRemark,
    /// An index into the doubt's areas.
    area: usize,
    file: String,
    number: u32,
    scan: ScanName,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct SheetView {
    #[cfg_attr(test, ts(type = "\"page\""))]
    kind: &'static str,
    key: String,
    of: Option<RecordName>,
    file: String,
    number: u32,
    scan: ScanName,
    template: String,
    template_page: u32,
    size: [f32; 2],
    revision: String,
    /// Stands for the remarks, so that a look settles no others.
    quote: String,
    remarks: Vec<PageRemark>,
}

fn size_of(study: &Study, template: &str, page: u32) -> Result<[f32; 2]> {
    Ok(templates::get(study, template)?.layout.pages.get(page as usize).map(|page| page.size_mm).unwrap_or_default())
}

fn shared_view(study: &Study, doubt: &SharedDoubt) -> Result<PageDoubt> {
    let sharing = remarks::sharing(study, doubt)?;
    let sample = |one: &Sharing| {
        let page = pages::get(study, &one.remark.page)?;
        Ok(SharedSample {
            remark: one.remark.clone(),
            area: one.area,
            file: page.file,
            number: page.number,
            scan: page.scan,
        })
    };
    Ok(PageDoubt::Shared(SharedView {
        id: doubt.id.clone(),
        kind: doubt.kind,
        template: doubt.template.clone(),
        template_id: templates::get(study, &doubt.template)?.id().into(),
        template_page: doubt.page,
        size: size_of(study, &doubt.template, doubt.page)?,
        areas: doubt.zone.areas.clone(),
        forms: sharing.iter().map(|one| &one.sheet).collect::<HashSet<_>>().len(),
        fields: sharing.iter().flat_map(|one| one.remark.fields.clone()).collect(),
        samples: samples(&sharing, doubt.zone.areas.len()).into_iter().map(sample).collect::<Result<_>>()?,
    }))
}

fn sheet_view(study: &Study, sheet: &str) -> Result<PageDoubt> {
    let (page, open) = (pages::get(study, sheet)?, remarks::on_sheet(study, sheet)?);
    let (template, template_page) = (page.template.unwrap_or_default(), page.template_page.unwrap_or(0));
    Ok(PageDoubt::Single(SheetView {
        kind: "page",
        key: page.key,
        of: page.record.map(|id| records::name(study, &id)).transpose()?,
        file: page.file,
        number: page.number,
        scan: page.scan,
        size: size_of(study, &template, template_page)?,
        template,
        template_page,
        revision: history::revision(study, sheet, "")?,
        quote: quote(&open),
        remarks: open,
    }))
}

/// The shared doubts, and then the single pages.
fn list(study: &Study, filter: &Filter) -> Result<PageDoubts> {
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
    Ok(PageDoubts { total: shared.len() + single, items })
}

pub fn routes() -> Router<Arc<App>> {
    Router::new()
        .route("/page-doubts", viewing(list))
        .route(
            "/remark",
            showing(|app, params| {
                store::remarks::picture(&app.study(), &params.page, params.offset)?.ok_or_else(|| {
                    Error::Usage(message!("out-of-date", "That picture is no longer there. Reload the page."))
                })
            }),
        )
        .route(
            "/decide-shared",
            changing(|app, Decision { who, id, action }| decide_shared(&app.study(), who, id, *action)),
        )
}
