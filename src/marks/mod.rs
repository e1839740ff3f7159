//! An aligned page, to the respondent's ink, to a verdict for each field. "Sure" is earned: see `verdict`.
//!
//! From the blank, once: `print` and `territory`. From each scan: `ink` finds all that the blank lacks,
//! `streaks` and `dirt` label what no pen made, `strokes` joins the rest, `claims` gives each stroke to
//! an option, `evidence` measures, `verdict` judges, and `second_look` may veto.
//!
//! Every threshold stands at the top of the file that uses it. Shares of *contrast* are relative to
//! the darkness of the print in the same scan.

mod claims;
mod colour;
mod contact;
mod dirt;
mod evidence;
mod habit;
mod ink;
mod paper;
mod print;
mod scale;
mod second_look;
pub mod sketch;
mod slots;
mod streaks;
mod strokes;
mod territory;
mod uses;
mod verdict;

pub use ink::Ink;
pub use print::Print;
pub use strokes::{Stroke, hull};
pub use uses::{Answer, Leftover};

use crate::align::{Fit, PAGE_PX_PER_MM as PX, Reference};
use crate::geometry::BoxMm;
use crate::raster::resize::Pyramid;
use crate::reading::Reading;
use crate::template::{Field, Kind, Page};
use sketch::Sketch;

/// Everything that was seen on a page.
pub struct Seen {
    /// For each field, its verdict; for fields of text, only what is wrong with the paper there.
    pub readings: Vec<Reading>,
    /// For each field without options, the strokes in it.
    pub writing: Vec<Vec<Stroke>>,
    /// The ink that each best guess rests on.
    pub answers: Vec<Answer>,
    /// The strokes of marks, of writing in fields and of long lines.
    pub explained: Vec<Stroke>,
    pub leftovers: Vec<Leftover>,
    /// How dark this person's pen is, as a share of the print's contrast.
    pub pen_darkness: f32,
    /// Stains and show-through on this page are lighter than this share of the contrast.
    pub ghost_darkness: f32,
    pub sketch: Sketch,
    pub ink: Ink,
    /// Whether this person fills boxes, if the page has enough marks to tell.
    pub fills_boxes: Option<bool>,
}

/// `reworded` is where the scan has other words, which a person is asked about in any case.
pub fn read(page: &Page, reference: &Reference, print: &Print, fit: &Fit, scan: &Pyramid, reworded: &[BoxMm]) -> Seen {
    let coloured = colour::deepen(fit, scan, reference);
    let levels = coloured.as_ref().unwrap_or(&fit.ink);
    let mut ink = ink::find(levels, print, fit.proof.contrast);
    streaks::label(&mut ink, print);
    let dirt = dirt::label(&mut ink, levels, print, page);
    let mut strokes = strokes::join(&ink, print);
    dirt::label_strokes(&mut strokes, &mut ink, print, page);
    let claims = claims::explain(page, print, &strokes);
    let survey = evidence::Survey::of(page, print, &ink, &strokes, &claims, &dirt);
    let paper = paper::Paper { page, reference, print, fit, scan_size: scan.full().dimensions(), reworded };
    let look = second_look::Look::new(print, levels, &reference.ink, ink.contrast);
    let writing: Vec<Vec<Stroke>> =
        claims.writing.iter().map(|indices| indices.iter().map(|&index| strokes[index].clone()).collect()).collect();
    let judge = |(index, field): (usize, &Field)| {
        let reading = match field.kind {
            Kind::Choice | Kind::Multi => look.veto(index, field, verdict::judge(field, &survey.question(index))),
            Kind::Line => scale::measure(field, &writing[index]),
            _ => Reading::default(),
        };
        let unseen = survey.unread_writing(index, field).filter(|_| reading.value.is_empty());
        paper.trouble(index, field).into_iter().chain(unseen).fold(reading, Reading::doubted)
    };
    let readings: Vec<Reading> = page.fields.iter().enumerate().map(judge).collect();
    let uses = uses::Uses { page, print, strokes: &strokes, claims: &claims, survey: &survey, readings: &readings };
    Seen {
        answers: uses.answers(),
        explained: uses.explained(),
        leftovers: uses.leftovers(&dirt),
        pen_darkness: survey.habit.darkness,
        ghost_darkness: dirt.ghost_level,
        readings,
        sketch: survey.sketch(),
        fills_boxes: survey.habit.fills_boxes(),
        writing,
        ink,
    }
}
