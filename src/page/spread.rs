//! All the paper on one scan: an open booklet, pages stitched into a strip, or sheets laid out on a table.

use super::leftover::{self, Leftover};
use super::outline::{Outline, Window};
use crate::align::{self, Fit, Located, Reference};
use crate::geometry::ScanPx;
use crate::message::{Message, message};
use crate::raster::{self, resize::Pyramid};
use std::f32::consts::SQRT_2;

/// A scan that is this many times longer than wide is a strip of pages.
const STRIP: f32 = 2.5;
/// With this many pixels on its shorter side, more than A4 has at 300 dpi, a scan can show many pages legibly...
const TABLE_PX: f32 = 2600.0;
/// ...and this share of each side holds few enough of them for one to be found.
const CORNER_SHARE: f32 = 0.67;
/// A page that a window cuts is looked at again with this margin.
const MARGIN_MM: f32 = 5.0;
/// A feeder's scan is at most this many pages wide. If it is shorter than the next, two sheets on it overlap.
const FEEDER_WIDTH: f32 = 1.15;
const TWO_SHEETS: f32 = 1.9;

fn fed_together() -> Message {
    message!(
        "page-fed-together",
        "it shows two sheets that went through the feeder together, and one hides part of the other. Scan both again, one at a time"
    )
}

fn no_match() -> Message {
    message!(
        "page-matches-none",
        "it matches no page of the given templates. Scan it on its own, or settle it in review"
    )
}

/// The pages that the scan shows, in reading order, and then an unknown one for each page's worth of other paper.
pub fn locate_all(scan: &Pyramid, pixel_aspect: f32, references: &[&Reference]) -> Vec<Located> {
    let mut search = Search { scan, pixel_aspect, references, found: Vec::new() };
    let first = match align::locate(scan, pixel_aspect, references) {
        Located::Page(fit) => *fit,
        other => match search.first_of_many(&other) {
            Some(fit) => fit,
            None => return vec![other],
        },
    };
    let page = Outline::of(&first, references);
    let mut leftover = Leftover::beside(scan, &first, page);
    search.found.push(first);
    let reason = search.find_the_rest(&mut leftover, page.hull());
    let unmatched = leftover.count_pages(page.hull());
    if search.found.len() + unmatched > 1 && is_one_feeding(search.whole(), page.hull()) {
        // The front of one sheet is scanned with the back of the other, so neither may join a form.
        return vec![Located::Unknown(fed_together())];
    }
    let unknown = || {
        Located::Unknown(message!("page-more-paper", "beside what was read there is more paper, and {reason}", reason))
    };
    let pages = in_reading_order(search.found, references).into_iter().map(|fit| Located::Page(Box::new(fit)));
    pages.chain(std::iter::repeat_with(unknown).take(unmatched)).collect()
}

/// Whether the scan is as wide as the page, and too short for two of them.
fn is_one_feeding(scan: Window, page: Window) -> bool {
    let (across, down) = (scan.width / page.width, scan.height / page.height);
    let (width, length) = if page.height > page.width { (across, down) } else { (down, across) };
    width < FEEDER_WIDTH && (FEEDER_WIDTH..TWO_SHEETS).contains(&length)
}

/// Row by row, as they lie when the first page that was found is upright.
fn in_reading_order(mut fits: Vec<Fit>, references: &[&Reference]) -> Vec<Fit> {
    let Some(first) = fits.first().map(|fit| Outline::of(fit, references)) else { return fits };
    let place = |fit: &Fit| first.map.to_mm(Outline::of(fit, references).centre());
    fits.sort_by(|a, b| place(a).y.total_cmp(&place(b).y));
    for row in fits.chunk_by_mut(|a, b| place(b).y - place(a).y < first.sheet.h / 2.0) {
        row.sort_by(|a, b| place(a).x.total_cmp(&place(b).x));
    }
    fits
}

struct Search<'a> {
    scan: &'a Pyramid,
    pixel_aspect: f32,
    references: &'a [&'a Reference],
    found: Vec<Fit>,
}

impl Search<'_> {
    fn whole(&self) -> Window {
        Window::whole(self.scan.full().dimensions())
    }

    /// A page that is too small a part of the scan to be found in all of it.
    fn first_of_many(&self, as_a_whole: &Located) -> Option<Fit> {
        let whole @ Window { width, height, .. } = self.whole();
        let windows = match as_a_whole {
            // Pages too small to read would make a great many windows.
            _ if width.min(height) < align::FEWEST_PIXELS => Vec::new(),
            _ if height > STRIP * width => whole.tiles(width, SQRT_2 * width),
            _ if width > STRIP * height => whole.tiles(SQRT_2 * height, height),
            Located::Unknown(_) if width.min(height) >= TABLE_PX => {
                vec![Window { width: CORNER_SHARE * width, height: CORNER_SHARE * height, ..whole }]
            }
            _ => Vec::new(),
        };
        windows.into_iter().find_map(|window| self.page_in(window).ok())
    }

    /// Looks in the whole scan, which finds pages of any size, and then closely. Returns why what is left is no page.
    fn find_the_rest(&mut self, leftover: &mut Leftover, page: Window) -> Message {
        let reason = self.empty_window(self.whole(), leftover);
        for tile in self.whole().tiles(page.width, page.height) {
            if tile != self.whole() {
                self.empty_window(tile, leftover);
            }
        }
        reason.unwrap_or_else(no_match)
    }

    /// Takes pages from a window for as long as it has print. Returns why that ended early.
    fn empty_window(&mut self, window: Window, leftover: &mut Leftover) -> Option<Message> {
        while leftover.has_words_in(window) {
            match self.page_in(window) {
                Ok(fit) => {
                    leftover.take_out(Outline::of(&fit, self.references));
                    self.found.push(fit);
                }
                Err(reason) => return Some(reason),
            }
        }
        None
    }

    /// A page that has not been found yet, proven on the scan itself.
    fn page_in(&self, window: Window) -> Result<Fit, Message> {
        let (mut reference, mut page) = self.glimpse(window)?;
        let is_cut = |corner: &ScanPx| self.whole().contains(*corner) && !window.contains(*corner);
        // The part that was cut off may be all that tells it from a look-alike.
        if page.corners().iter().any(is_cut) {
            (reference, page) = self.glimpse(page.grown(MARGIN_MM).hull())?;
        }
        let fit = Fit { reference, ..align::fit_from(self.scan, self.references[reference], page.map) };
        let centre = Outline::of(&fit, self.references).centre();
        let is_new = self.found.iter().all(|other| !Outline::of(other, self.references).contains(centre));
        if fit.proof.holds() && is_new { Ok(fit) } else { Err(no_match()) }
    }

    /// Which page a window shows and where, once those that were found are painted over.
    fn glimpse(&self, window: Window) -> Result<(usize, Outline), Message> {
        let area = window.pixels(self.scan.full().dimensions());
        if (area.width().min(area.height()) as f32) < align::FEWEST_PIXELS {
            return Err(no_match());
        }
        let (left, top) = (area.left as f32, area.top as f32);
        let mut view = raster::crop(self.scan.full(), area);
        for fit in &self.found {
            let corners = Outline::of(fit, self.references).corners();
            let polygon = corners.map(|at| imageproc::point::Point::new((at.x - left) as i32, (at.y - top) as i32));
            imageproc::drawing::draw_polygon_mut(&mut view, &polygon, image::Luma([leftover::paper_level(fit)]));
        }
        match align::locate(&Pyramid::new(view), self.pixel_aspect, self.references) {
            Located::Page(fit) => {
                let in_view = Outline::of(&fit, self.references);
                Ok((fit.reference, Outline { map: in_view.map.moved(left, top), ..in_view }))
            }
            Located::Blank => Err(no_match()),
            Located::Unknown(reason) => Err(reason),
        }
    }
}
