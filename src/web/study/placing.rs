//! A checker says which template page an unread page is, and places it by four points or keys it.

use super::App;
use crate::error::{Error, Result};
use crate::geometry::{Freedom, Homography, Mm, ScanPx};
use crate::message::message;
use crate::page::ReadPage;
use crate::raster::resize::Pyramid;
use crate::scan::Scan;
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
    let layout = template.layout.pages.get(placing.template_page);
    let size_mm =
        layout.ok_or_else(|| Error::Usage(message!("out-of-date", "That template has no such page.")))?.size_mm;
    let read = match (app.originals.scan(&page), placing.points) {
        // It is keyed from the paper.
        (Err(_), None) => ReadPage::for_keying(&template, placing.template_page),
        (scan, points) => {
            let Scan { planes, comments, .. } = scan?;
            let (scan, own) = (Pyramid::from(planes), app.originals.prepared(&template, placing.template_page)?);
            let mut read = match points {
                Some(points) => own.read_placed(&scan, map_through(points, &scan, size_mm)?),
                None => ReadPage::for_keying(&template, placing.template_page),
            };
            comments.iter().for_each(|comment| read.add_comment(comment, &scan, &own));
            read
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

fn map_through(points: [[f32; 4]; 4], scan: &Pyramid, size_mm: [f32; 2]) -> Result<Homography> {
    let (width, height) = (scan.full().width() as f32, scan.full().height() as f32);
    let pairs = points.map(|[x, y, across, down]| (Mm { x, y }, ScanPx { x: across * width, y: down * height }, 1.0));
    let map = Homography::fit(&pairs, Freedom::Projective).filter(|map| map.keeps_shape(size_mm));
    map.ok_or_else(|| {
        Error::Usage(message!(
            "points-outline-nothing",
            "Those points do not outline the page. Click the four places again, in their order."
        ))
    })
}
