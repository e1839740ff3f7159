//! Reads one page: aligns it, reads its marks and text, and keeps the evidence for its doubts.

mod comments;
mod dropout;
mod evidence;
mod leftover;
mod outline;
mod printed_codes;
mod reader;
mod reversal;
mod spread;

pub use evidence::{crop_area, crop_jpeg};
pub use reader::Reader;

use crate::align::{self, Fit, Reference};
use crate::error::{Error, Result};
use crate::geometry::{BoxMm, Homography};
use crate::marks::sketch::Sketch;
use crate::marks::{self, Print};
use crate::raster::resize::Pyramid;
use crate::reading::{Reading, Reason, Remark};
use crate::scan;
use crate::template::{Kind, Page, Template};
use crate::text::engine::Language;
use crate::text::{self, Sheet};
use std::sync::{Arc, OnceLock};

/// What became of a page, or of one half of a spread.
pub enum Outcome {
    Read(Box<ReadPage>),
    Blank,
    Unknown(String),
    Failed(String),
}

pub struct ReadPage {
    pub template: Arc<Template>,
    pub template_page: usize,
    /// `None` for a page that is keyed by hand without being placed.
    pub homography: Option<Homography>,
    /// One for each of the page's fields.
    pub readings: Vec<Reading>,
    /// The area and a JPEG of each doubtful field, so that review needs no scan.
    pub crops: Vec<Option<(BoxMm, Vec<u8>)>>,
    /// Marks and writing that lie in no field.
    pub unclaimed: Vec<BoxMm>,
    /// What the answers do not account for.
    pub remarks: Vec<Remark>,
    pub sketch: Sketch,
    pub fills_boxes: Option<bool>,
    /// Whether it has text that was read without Tesseract's data for its language.
    pub lacks_language: bool,
    /// A PNG with the verdicts drawn on, if one was asked for.
    pub overlay: Option<Vec<u8>>,
}

impl ReadPage {
    /// A page whose every field is left for a person to key.
    pub fn for_keying(template: &Arc<Template>, template_page: usize) -> Self {
        let count = template.layout.pages[template_page].fields.len();
        let readings = vec![Reading::default().doubted(Reason::ToKey.doubt(0.5)); count];
        let template = Arc::clone(template);
        Self {
            template,
            template_page,
            homography: None,
            readings,
            crops: vec![None; count],
            unclaimed: Vec::new(),
            remarks: Vec::new(),
            sketch: Sketch::default(),
            fills_boxes: None,
            lacks_language: false,
            overlay: None,
        }
    }
}

/// Where a person put a page that could not be found.
pub struct Placed {
    pub template_id: String,
    pub template_page: usize,
    /// `None` for a page that is keyed by hand.
    pub homography: Option<Homography>,
}

/// One page of one template, ready to be found and read.
pub struct Prepared {
    pub template: Arc<Template>,
    pub index: usize,
    pub reference: Reference,
    print: OnceLock<Print>,
}

impl Prepared {
    pub fn new(template: &Arc<Template>, index: usize) -> Result<Self> {
        let page = &template.layout.pages[index];
        let blank = scan::decode_image(&template.blanks[index]).map_err(|problem| {
            Error::invalid(
                template.origin.with_file_name(&page.blank),
                format!("this blank page cannot be used: {problem}"),
            )
        })?;
        let boxes: Vec<_> = page.fields.iter().flat_map(|field| &field.options).map(|option| option.box_mm).collect();
        let reference = Reference::new(format!("page {} of {}", index + 1, template.id()), blank, page.size_mm, &boxes);
        Ok(Self { template: Arc::clone(template), index, reference, print: OnceLock::new() })
    }

    fn page(&self) -> &Page {
        &self.template.layout.pages[self.index]
    }

    /// Reads the page where a person put it. Unless the fit then proves itself, nothing is vouched for.
    pub fn read_placed(&self, scan: &Pyramid, homography: Homography) -> ReadPage {
        self.read(scan, &align::fit_from(scan, &self.reference, homography), false)
    }

    fn read(&self, scan: &Pyramid, fit: &Fit, draw: bool) -> ReadPage {
        let page = self.page();
        let print = self.print.get_or_init(|| Print::new(&self.reference, page));
        let mut seen = marks::read(page, &self.reference, print, fit, scan);
        let sheet = Sheet { scan, placement: &fit.placement, blank: &self.reference.ink, strays: &seen.unclaimed };
        let mut lacks_language = false;
        for ((field, reading), strokes) in page.fields.iter().zip(&mut seen.readings).zip(&seen.writing) {
            if !field.has_options() && field.kind != Kind::Line && !strokes.is_empty() {
                let language = Language::choose(self.template.layout.language()).0;
                let read = text::read(field, strokes, &sheet, &language);
                lacks_language |= !language.is_exact;
                *reading = reading.doubt.take().into_iter().fold(read, Reading::doubted);
            }
            if !fit.proof.holds() {
                *reading = std::mem::take(reading).doubted(Reason::PlacedByHand.doubt(0.5));
            }
        }
        let has_line =
            |reading: &Reading| reading.doubt.as_ref().is_some_and(|doubt| doubt.reason == Reason::ColumnLine);
        let on_line = || page.fields.iter().zip(&seen.readings).filter(|(_, reading)| has_line(reading));
        // A checker who settles all of a line's rows at once must see them all.
        let whole_line = on_line().map(|(field, _)| crop_area(page, field)).reduce(BoxMm::union);
        let picture = |area: BoxMm| (area, crop_jpeg(scan, &fit.placement, area));
        let whole_line = whole_line.map(picture);
        let crop = |(field, reading): (_, &Reading)| match reading.doubt {
            Some(_) if has_line(reading) => whole_line.clone(),
            Some(_) => Some(picture(crop_area(page, field))),
            None => None,
        };
        ReadPage {
            template: Arc::clone(&self.template),
            template_page: self.index,
            homography: Some(fit.placement.homography),
            crops: page.fields.iter().zip(&seen.readings).map(crop).collect(),
            overlay: draw.then(|| evidence::overlay(page, print, fit, &seen)),
            readings: seen.readings,
            unclaimed: seen.unclaimed,
            remarks: Vec::new(),
            sketch: seen.sketch,
            fills_boxes: seen.fills_boxes,
            lacks_language,
        }
    }
}
