//! Routes for pages that are in no record.

use super::{App, LIST_PAGE, Params, asking, changing, viewing};
use crate::desk::alike::{self, Sorter};
use crate::error::Result;
use crate::message::message;
use crate::study::Study;
use crate::study::gather::history;
use crate::study::results::pages::{self, PageRow};
use crate::study::results::summary;
use crate::study::review::{self, Request};
use crate::web::server::locked;
use axum::Router;
use serde::Serialize;
use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

/// So many are sorted at a time, which takes some seconds. The rest follow as these are dealt with.
const PAGES_SORTED: u32 = 240;
/// One request looks at pages for this long, and the next goes on.
const LOOKING: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Looks {
    sorter: Sorter,
    /// By each page's key and the hash of its file. A page that cannot be decoded is on none.
    heaps: HashMap<(String, String), Option<usize>>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct PageView {
    #[serde(flatten)]
    page: PageRow,
    revision: String,
    /// The decision that an undo would take back.
    undo: Option<String>,
    placed: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Heaps {
    /// Of the pages that wait for a person, the largest first. None until all have been looked at.
    heaps: Option<Vec<Vec<PageView>>>,
    /// How many more wait beyond these.
    more: usize,
}

impl PageView {
    pub fn of(study: &Study, mut page: PageRow) -> Result<Self> {
        // An earlier format kept only the English, so the outcome is all that can be put in other words.
        if !page.why.is_coded() {
            let reason = &page.reason;
            page.why = match page.outcome.as_str() {
                "failed" => message!("file-damaged", "{reason}"),
                _ => message!("page-matches-none", "{reason}"),
            };
        }
        Ok(Self {
            revision: history::revision(study, &page.key, "")?,
            undo: history::last_standing(study, &page.key, "")?,
            placed: page.homography.is_some(),
            page,
        })
    }
}

fn list(study: &Study, params: &Params) -> Result<Vec<PageView>> {
    let rows = match params.outcomes.as_str() {
        "dismissed" => pages::dismissed(study, params.offset, LIST_PAGE)?,
        outcomes => pages::with_outcomes(study, outcomes, params.offset, LIST_PAGE)?,
    };
    rows.into_iter().map(|page| PageView::of(study, page)).collect()
}

fn heaps(app: &App) -> Result<Heaps> {
    let mut rows = pages::with_outcomes(&app.study(), "unknown,failed", 0, PAGES_SORTED)?;
    rows.retain(|page| !page.dismissed);
    let key = |page: &PageRow| (page.key.clone(), page.sha256.clone());
    let is_unknown = |page: &&PageRow| page.outcome == "unknown";
    let (began, mut looks) = (Instant::now(), locked(&app.looks));
    let Looks { sorter, heaps } = &mut *looks;
    for page in rows.iter().filter(is_unknown) {
        if began.elapsed() > LOOKING {
            return Ok(Heaps { heaps: None, more: 0 });
        }
        let sort = || app.originals.decode(page).ok().map(|(scan, aspect)| sorter.add(&scan, aspect));
        heaps.entry(key(page)).or_insert_with(sort);
    }
    // A page that waits for the question about its wording looks like its form, and like nothing that may be left out.
    let heap_of = |page: &PageRow| heaps.get(&key(page))?.filter(|_| !page.is_held || page.refused_by.is_some());
    let (sorted, study) = (alike::heaps(&rows.iter().map(heap_of).collect::<Vec<_>>()), app.study());
    let views = |heap: &Vec<usize>| heap.iter().map(|&at| PageView::of(&study, rows[at].clone())).collect();
    let waiting = rows.iter().filter(|page| !page.is_unread).count();
    Ok(Heaps {
        heaps: Some(sorted.iter().map(views).collect::<Result<_>>()?),
        more: summary::unsettled_pages(&study)?.saturating_sub(waiting),
    })
}

pub fn routes() -> Router<Arc<App>> {
    Router::new()
        .route("/pages", viewing(list))
        .route("/heaps", asking(heaps))
        .route("/dismiss-all", changing(|app, requests: &Vec<Request>| review::dismiss_pages(&app.study(), requests)))
}
