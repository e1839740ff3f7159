//! A checker says which template page an unread page is, and places it by four points or keys it.

use super::App;
use crate::error::{Error, Result};
use crate::geometry::{Freedom, Homography, Mm, ScanPx};
use crate::page::ReadPage;
use crate::study::results::pages;
use crate::study::review::{self, Request};
use crate::study::store::events::Action;
use crate::study::store::templates;

#[derive(serde::Deserialize)]
pub struct Placing {
    who: String,
    page: String,
    #[serde(default)]
    seen: String,
    template: String,
    template_page: usize,
    /// Each is x and y in millimetres on the blank, then x and y as shares of the scan.
    /// Without them the page is keyed by hand.
    points: Option<[[f32; 4]; 4]>,
}

pub fn place(app: &App, placing: &Placing) -> Result<String> {
    let (page, template) = {
        let study = app.study();
        (pages::get(&study, &placing.page)?, templates::get(&study, &placing.template)?)
    };
    let size_mm = template
        .layout
        .pages
        .get(placing.template_page)
        .ok_or_else(|| Error::usage("That template has no such page."))?
        .size_mm;
    let read = match placing.points {
        None => ReadPage::for_keying(&template, placing.template_page),
        Some(points) => {
            let scan = app.originals.decode(&page)?.0;
            let (width, height) = (scan.full().width() as f32, scan.full().height() as f32);
            let pairs =
                points.map(|[x, y, across, down]| (Mm { x, y }, ScanPx { x: across * width, y: down * height }, 1.0));
            let homography = Homography::fit(&pairs, Freedom::Projective).filter(|map| map.keeps_shape(size_mm));
            let homography = homography.ok_or_else(|| {
                Error::usage("Those points do not outline the page. Click the four places again, in their order.")
            })?;
            app.originals.prepared(&template, placing.template_page)?.read_placed(&scan, homography)
        }
    };
    let request = Request {
        who: placing.who.clone(),
        page: page.key,
        field: String::new(),
        action: Action::Place,
        value: String::new(),
        seen: placing.seen.clone(),
    };
    review::place(&app.study(), &request, &read)
}
