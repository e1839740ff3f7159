//! A folder of scans with their known answers: `scans/<condition>/`, `truth.csv` and `pages.csv`.

use crate::canvas::Canvas;
use crate::container::{self, Coding, Encoded};
use crate::form::Form;
use crate::hand::{BALLPOINT, GREEN_INK, HIGHLIGHTER, PALE_BLUE, RED_INK, Style};
use crate::respondent::{Respondent, Truth};
use crate::scanner::{self, Condition};
use crate::way::{self, Way};
use crate::{Chance, Result, Rng};
use rayon::prelude::*;
use std::path::Path;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Packing {
    /// A JPEG file for each page
    Jpeg,
    /// All pages in one Group 4 TIFF
    Tiff,
    /// All pages in one PDF
    Pdf,
    /// A PDF for each form
    PdfPerForm,
}

#[derive(Clone)]
pub struct Plan {
    pub conditions: Vec<Condition>,
    /// For each condition.
    pub forms: usize,
    pub seed: u64,
    pub slips: f32,
    /// The share of people who mark somewhere else than on the target.
    pub unusual: f32,
    /// The usual one for each condition if `None`.
    pub packing: Option<Packing>,
    /// Writes the pages this many times over, for trials of scale. The answers cover the first time.
    pub repeat: usize,
}

impl Plan {
    pub fn new(condition: Condition, forms: usize, seed: u64) -> Self {
        Self { conditions: vec![condition], forms, seed, slips: 1.0, unusual: 0.0, packing: None, repeat: 1 }
    }
}

/// A scanned page and its truths; `None` for a blank back.
type Page = (Encoded, Option<Vec<Truth>>);

fn scan_form(form: &Form, condition: Condition, plan: &Plan, number: usize) -> Vec<Page> {
    let rng = &mut Rng::with_seed(
        (plan.seed << 24 ^ (condition as u64) << 20 ^ number as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15),
    );
    let coding = match condition {
        _ if condition.is_bilevel() => Coding::Group4,
        Condition::Office => Coding::ColourJpeg,
        _ => Coding::GreyJpeg,
    };
    let mut person = Respondent::random(rng, form, plan.slips, condition.keeps_pencil());
    if plan.unusual > 0.0 && rng.happens(plan.unusual) {
        person.way = way::UNUSUAL[rng.usize(..way::UNUSUAL.len())];
    }
    if condition == Condition::Colour {
        return scan_form_in_colour(form, person, rng);
    }
    let mut pages = Vec::new();
    for (index, sheet) in person.fill(form, rng).into_iter().enumerate() {
        pages.push((
            container::encode(&scanner::scan(&sheet.canvas, form.pages.get(index ^ 1), condition, rng), coding),
            Some(sheet.truths),
        ));
        if condition == Condition::Photocopy {
            let back = Canvas::new(sheet.canvas.size_mm(), sheet.canvas.px_per_mm);
            pages.push((container::encode(&scanner::scan(&back, None, condition, rng), coding), None));
        }
    }
    pages
}

fn scan_form_in_colour(form: &Form, mut person: Respondent, rng: &mut Rng) -> Vec<Page> {
    let pen = [BALLPOINT, RED_INK, GREEN_INK, PALE_BLUE, HIGHLIGHTER][rng.usize(..5)];
    if pen.width == HIGHLIGHTER.width {
        (person.hand.style, person.way) = (Style::Swipe, Way::OnTarget);
    }
    let page = |page: usize| {
        let mut truths = None;
        let image = scanner::scan_in_colour(rng, |filter, rng| {
            person.hand.pen = pen.through(filter);
            let sheet = person.fill_page(form, page, rng);
            truths = Some(sheet.truths);
            sheet.canvas
        });
        (container::encode_colour(&image), truths)
    };
    (0..form.pages.len()).map(page).collect()
}

pub fn make(form: &Form, plan: &Plan, out: &Path) -> Result<()> {
    std::fs::create_dir_all(out)?;
    let (mut truths, mut ledger) =
        (csv::Writer::from_path(out.join("truth.csv"))?, csv::Writer::from_path(out.join("pages.csv"))?);
    truths.write_record(["file", "page", "field", "value", "case"])?;
    ledger.write_record(["file", "page", "outcome", "record"])?;
    for &condition in &plan.conditions {
        let folder = out.join("scans").join(condition.name());
        std::fs::create_dir_all(&folder)?;
        let packing = plan.packing.unwrap_or(match condition {
            Condition::Bilevel | Condition::Dithered => Packing::Tiff,
            Condition::Office | Condition::Photocopy => Packing::PdfPerForm,
            _ => Packing::Jpeg,
        });
        if (packing == Packing::Tiff && !condition.is_bilevel()) || (packing == Packing::Jpeg && condition.is_bilevel())
        {
            return Err("TIFF is for the black-and-white conditions, and JPEG for the others".into());
        }
        let forms: Vec<Vec<Page>> =
            (0..plan.forms).into_par_iter().map(|number| scan_form(form, condition, plan, number)).collect();
        let numbered = forms
            .iter()
            .zip(1..)
            .flat_map(|(pages, person)| pages.iter().zip(1..).map(move |(page, in_form)| (page, person, in_form)));
        for (((_, known), person, in_form), in_stack) in numbered.zip(1..) {
            let (name, page) = match packing {
                Packing::Jpeg => (format!("scan_{in_stack}.jpg"), 1),
                Packing::Tiff => ("stack.tif".into(), in_stack),
                Packing::Pdf => ("stack.pdf".into(), in_stack),
                Packing::PdfPerForm => (format!("form_{person}.pdf"), in_form),
            };
            let (file, page) = (format!("{}/{name}", condition.name()), page.to_string());
            let (outcome, record) = if known.is_some() {
                ("read", format!("{}-{person}", condition.name()))
            } else {
                ("blank", String::new())
            };
            ledger.write_record([&file, &page, outcome, &record])?;
            known
                .iter()
                .flatten()
                .try_for_each(|truth| truths.write_record([&file, &page, &truth.field, &truth.value, truth.case]))?;
        }
        let repeated = || (0..plan.repeat).flat_map(|_| &forms);
        let all = || repeated().flatten().map(|page| &page.0);
        match packing {
            Packing::Jpeg => all().zip(1..).try_for_each(|(page, number)| {
                std::fs::write(folder.join(format!("scan_{number}.jpg")), &page.bytes)
            })?,
            Packing::Tiff => container::write_tiff(&folder.join("stack.tif"), all())?,
            Packing::Pdf => container::write_pdf(&folder.join("stack.pdf"), all(), "")?,
            Packing::PdfPerForm => {
                repeated().zip(1..).try_for_each(|(pages, number)| {
                    container::write_pdf(
                        &folder.join(format!("form_{number}.pdf")),
                        pages.iter().map(|page| &page.0),
                        "",
                    )
                })?;
            }
        }
    }
    Ok(truths.flush().and(ledger.flush())?)
}
