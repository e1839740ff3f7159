//! Reads one page: aligns it, reads its marks and text, and keeps the evidence for its doubts.

mod comments;
mod dropout;
mod evidence;
mod leftover;
mod outline;
mod reader;
mod remarks;
mod reversal;
mod spread;
mod twins;

pub use evidence::{crop_area, crop_jpeg};
pub use reader::Reader;
pub use twins::twins;

use crate::account::{Account, Sight, Soft, Witnesses};
use crate::align::{self, Fit, Reference};
use crate::error::{Error, Result};
use crate::geometry::{BoxMm, Homography};
use crate::marks::sketch::Sketch;
use crate::marks::{self, Print, Seen};
use crate::message::{Message, message};
use crate::raster::resize::Pyramid;
use crate::reading::{Reading, Reason, Remark, RemarkKind};
use crate::scan;
use crate::template::{Kind, Page, Template};
use crate::text::engine::Language;
use crate::text::{self, Sheet, barcode};
use std::sync::{Arc, OnceLock};

/// What became of a page, or of one half of a spread.
pub enum Outcome {
    Read(Box<ReadPage>),
    Blank,
    Unknown(Message),
    Failed(Message),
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
    witnesses: OnceLock<Witnesses>,
}

impl Prepared {
    pub fn new(template: &Arc<Template>, index: usize) -> Result<Self> {
        let page = &template.layout.pages[index];
        let blank = scan::decode_image(&template.blanks[index]).map_err(|problem| {
            Error::invalid(
                template.origin.with_file_name(&page.blank),
                message!("blank-unusable", "this blank page cannot be used: {problem}", problem),
            )
        })?;
        let boxes: Vec<_> = page.fields.iter().flat_map(|field| &field.options).map(|option| option.box_mm).collect();
        let reference = Reference::new(
            message!("page-of-form", "page {number} of {form}", number = index + 1, form = template.id()),
            blank,
            page.size_mm,
            &boxes,
        );
        Ok(Self {
            template: Arc::clone(template),
            index,
            reference,
            print: OnceLock::new(),
            witnesses: OnceLock::new(),
        })
    }

    fn page(&self) -> &Page {
        &self.template.layout.pages[self.index]
    }

    fn print(&self) -> &Print {
        self.print.get_or_init(|| Print::new(&self.reference, self.page()))
    }

    fn witnesses(&self) -> &Witnesses {
        self.witnesses.get_or_init(|| Witnesses::new(&self.reference, self.page(), self.print()))
    }

    fn language(&self) -> Language {
        Language::choose(self.template.layout.language()).0
    }

    /// Reads the page where a person put it. Unless the fit then proves itself, nothing is vouched for.
    pub fn read_placed(&self, scan: &Pyramid, homography: Homography) -> ReadPage {
        let mut read = self.read(scan, &align::fit_from(scan, &self.reference, homography), false);
        // The person has said which form it is. Its other words are still shown to them.
        read.remarks
            .iter_mut()
            .filter(|remark| remark.kind == RemarkKind::Print)
            .for_each(|remark| remark.kind = RemarkKind::Ink);
        read
    }

    fn read(&self, scan: &Pyramid, fit: &Fit, draw: bool) -> ReadPage {
        let page = self.page();
        let (mut seen, account) = self.look_at(scan, fit);
        let lacks_language = self.read_text(scan, fit, &mut seen);
        account.vetoes.iter().for_each(|&(field, reason)| seen.readings[field].veto(reason));
        if !fit.proof.holds() {
            for reading in &mut seen.readings {
                *reading = std::mem::take(reading).doubted(Reason::PlacedByHand.doubt(0.5));
            }
        }
        let mut read = ReadPage {
            template: Arc::clone(&self.template),
            template_page: self.index,
            homography: Some(fit.placement.homography),
            crops: evidence::crops(page, &seen.readings, scan, &fit.placement),
            overlay: None,
            readings: seen.readings,
            remarks: Vec::new(),
            sketch: seen.sketch,
            fills_boxes: seen.fills_boxes,
            lacks_language,
        };
        account.findings.iter().for_each(|finding| read.add_remark(finding, scan, &fit.placement));
        read.overlay = draw.then(|| evidence::overlay(page, self.print(), fit, &seen.ink, &read));
        read
    }

    /// Other words are one question for the whole study, so the fields near them are judged again without that doubt.
    fn look_at(&self, scan: &Pyramid, fit: &Fit) -> (Seen, Account) {
        let look = |reworded: &[BoxMm]| {
            let seen = marks::read(self.page(), &self.reference, self.print(), fit, scan, reworded);
            let account = self.account_for(scan, fit, &seen);
            (seen, account)
        };
        let first = look(&[]);
        let print = first.1.findings.iter().filter(|finding| finding.kind == RemarkKind::Print);
        let reworded: Vec<BoxMm> = print.map(|finding| finding.area).collect();
        if reworded.is_empty() { first } else { look(&reworded) }
    }

    /// A fit that is not proven has nothing to vouch for, and its misplaced print would pass for ink.
    fn account_for(&self, scan: &Pyramid, fit: &Fit, seen: &Seen) -> Account {
        if !fit.proof.holds() {
            return Account::default();
        }
        let (page, reference, print) = (self.page(), &self.reference, self.print());
        let sight =
            Sight { page, reference, print, fit, scan_size: scan.full().dimensions(), seen, soft: Soft::of(&fit.ink) };
        self.witnesses().account_for(&sight, &self.language())
    }

    /// Reads the fields of text that have ink, and says whether Tesseract lacked their language.
    fn read_text(&self, scan: &Pyramid, fit: &Fit, seen: &mut Seen) -> bool {
        let strays: Vec<BoxMm> = seen.leftovers.iter().map(|left| left.stroke.bounds).collect();
        let sheet = Sheet { scan, placement: &fit.placement, blank: &self.reference.ink, strays: &strays };
        let mut lacks_language = false;
        for ((field, reading), strokes) in self.page().fields.iter().zip(&mut seen.readings).zip(&seen.writing) {
            if !field.has_options() && field.kind != Kind::Line && !strokes.is_empty() {
                let language = self.language();
                let read = text::read(field, strokes, &sheet, &language);
                lacks_language |= !language.is_exact;
                *reading = reading.doubt.take().into_iter().fold(read, Reading::doubted);
            }
            // A barcode that the blank has too adds no ink to it, and would pass as empty.
            let seems_empty = reading.value.is_empty() && reading.doubt.is_none();
            if field.kind == Kind::Barcode && seems_empty && barcode::is_on_blank(field, &self.reference.ink) {
                *reading = barcode::read(field, &sheet);
            }
        }
        lacks_language
    }
}
