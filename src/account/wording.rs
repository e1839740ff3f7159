//! The account of print: the scan has the blank's words, each one, with nothing drawn through them.
//!
//! Each page is its own yardstick, so a photocopy or another typeface, which misfits everywhere, raises nothing.

use super::regions::Regions;
use super::sight::{Finding, Sight};
use super::spelling::{self, Spelling};
use super::tiles::{Cutter, Laid, Tile};
use crate::align::PAGE_PX_PER_MM as PX;
use crate::geometry::BoxMm;
use crate::marks::{self, Print};
use crate::reading::RemarkKind;
use crate::stats::{median, share};
use crate::text::engine::Language;

/// A tile whose levels vary less than this holds a full stop, or nothing.
const LEAST_VARIANCE: f32 = 50.0;
/// A tile is measured as if its print were within these shares of the usual. Otherwise a speck among dots would
/// stand out, and a line through bold letters would not.
const SPARSE: f32 = 0.6;
const HEAVY: f32 = 1.5;
/// A tile is looked into when its misfit is this many times the page's usual and this much more, or above the last.
const MISFIT_FACTOR: f32 = 2.5;
const MISFIT_MARGIN: f32 = 0.035;
const ALWAYS_MISFIT: f32 = 0.6;
/// Print with under this share of the usual gain is gone.
const GONE_GAIN: f32 = 0.25;
/// With this share of its paper inked, a tile lies on dither, which differs from sheet to sheet.
const DITHERED: f32 = 0.06;
/// At least this share of the paper around it is then grain.
const GRAINY: f32 = 0.005;
/// One changed letter loses at least this many pixels, and gains as many.
const LETTER_PX: usize = 6;
/// Softening leaves a fine line this share of its darkness. The pen is taken to be no darker than a pencil.
const SOFTENED: f32 = 0.5;
const PENCIL: f32 = 0.5;
/// A stroke through a short word shows in this many pixels between its letters, and a speck in fewer.
const STROKE_PX: usize = 14;
/// It is at least this long, or this many times as long as it is broad.
const STROKE_MM: f32 = 2.5;
const STROKE_ASPECT: f32 = 4.0;
/// A pale fold shows between the words, and so within this of any letter that it crosses.
const FOLD_MM: f32 = 10.0;
/// A word of four letters is this many times as wide as it is tall.
const LINE_ASPECT: f32 = 2.0;
/// Where paper curls, print can be this far off. Any further, and a word could be found on the next line.
const CURLED_MM: f32 = 3.0;
/// No fit holds print that has none other within the first of these, such as a page number. It can be the second off.
const ALONE_MM: f32 = 15.0;
const ADRIFT_MM: f32 = 10.0;

pub struct Wording {
    phrases: Vec<Phrase>,
}

struct Phrase {
    tiles: Vec<Tile>,
    /// Whether it has the shape of a line of text. A hole, a bullet or a QR code has not.
    is_line: bool,
    /// A sign or two, alone in the margin. Nothing hangs on it, and ink over it has its own account.
    is_page_number: bool,
    /// How far from its place it is looked for.
    reach_mm: f32,
}

#[derive(Default)]
pub struct Checked {
    pub findings: Vec<Finding>,
    /// Where print has moved, or looks different and says nothing else. The mark reader takes it for ink.
    pub reset: Vec<BoxMm>,
}

/// What is usual for the print of one scan.
struct Usual {
    variance: f32,
    gain: f32,
    /// The highest misfit that is passed over.
    limit: f32,
}

impl Usual {
    fn of(phrases: &[Vec<Laid>]) -> Option<Self> {
        let typical = |value: &dyn Fn(&Laid) -> f32| median(phrases.iter().flatten().map(value));
        let mut usual =
            Self { variance: typical(&|laid| laid.variance)?, gain: typical(&|laid| laid.gain)?, limit: 0.0 };
        usual.limit = ALWAYS_MISFIT.min(MISFIT_FACTOR * typical(&|laid| usual.misfit(laid))? + MISFIT_MARGIN);
        Some(usual)
    }

    /// The share of a tile that the blank does not explain, or that is missing.
    fn misfit(&self, laid: &Laid) -> f32 {
        let unexplained = laid.unexplained / laid.variance.clamp(SPARSE * self.variance, HEAVY * self.variance);
        let is_gone = laid.gain < GONE_GAIN * self.gain;
        if is_gone { 1.0 } else { unexplained }
    }

    fn fits(&self, laid: &Laid) -> bool {
        self.misfit(laid) <= self.limit
    }
}

impl Wording {
    pub fn new(cutter: &Cutter, print: &Print) -> Self {
        let phrases = &print.phrases;
        let phrase = |(index, area): (usize, &BoxMm)| {
            let mut tiles = cutter.cover(area.grown(1.0 / PX, 2.0 / PX));
            tiles.retain(|tile| tile.variance >= LEAST_VARIANCE);
            let around = area.grown(ALONE_MM, ALONE_MM);
            let is_alone = phrases.iter().enumerate().all(|(at, other)| at == index || !other.overlaps(around));
            let is_line = area.w > LINE_ASPECT * area.h;
            let is_page_number = is_alone && !is_line && print.is_margin(*area);
            Phrase { tiles, is_line, is_page_number, reach_mm: if is_alone { ADRIFT_MM } else { CURLED_MM } }
        };
        Self { phrases: phrases.iter().enumerate().map(phrase).collect() }
    }

    pub fn check(&self, sight: &Sight, regions: &Regions, language: &Language) -> Checked {
        let laid: Vec<Vec<Laid>> = self.phrases.iter().map(|phrase| lay_shown(&phrase.tiles, sight)).collect();
        let mut checked = Checked::default();
        let Some(usual) = Usual::of(&laid) else { return checked };
        for (phrase, laid) in self.phrases.iter().zip(&laid) {
            let runs = laid.chunk_by(|a, b| usual.fits(a) == usual.fits(b));
            for run in runs.filter(|run| !usual.fits(&run[0]) && !is_on_dither(run, sight)) {
                let is_changed = run.iter().map(|laid| laid.lost(usual.gain)).sum::<usize>() >= LETTER_PX;
                let found_nearby = |laid: &Laid| {
                    let found = laid.tile.seek(&sight.soft, phrase.reach_mm);
                    usual.fits(&found).then(|| found.area())
                };
                if phrase.is_page_number {
                    checked.reset.extend(run.iter().filter_map(found_nearby));
                } else if !is_changed {
                    checked.findings.extend(drawn_through(run, sight, regions));
                } else if let Some(moved) = run.iter().map(found_nearby).collect::<Option<Vec<_>>>() {
                    checked.reset.push(BoxMm::hull(moved));
                } else if let Some(finding) = weigh_change(run, phrase, sight, regions, language) {
                    checked.findings.push(finding);
                } else {
                    checked.reset.push(area_of(run));
                }
            }
        }
        checked
    }
}

fn lay_shown<'a>(tiles: &'a [Tile], sight: &'a Sight) -> Vec<Laid<'a>> {
    tiles.iter().filter(|tile| sight.shows(tile.area.to_mm(PX))).map(|tile| tile.lay(&sight.soft)).collect()
}

fn area_of(run: &[Laid]) -> BoxMm {
    BoxMm::hull(run.iter().map(Laid::area))
}

/// Dither inks the paper both above and below the letters, which a stroke through them does not. Other letters may.
fn is_on_dither(run: &[Laid], sight: &Sight) -> bool {
    let (area, scan) = (area_of(run), &sight.fit.ink);
    let is_speckled = |strip: BoxMm| {
        let pixels = strip.pixels(PX, scan.dimensions()).indices(scan.width() as usize);
        let paper: Vec<usize> = pixels.filter(|&index| !sight.seen.ink.is_hidden(sight.print, index)).collect();
        let inked = paper.iter().filter(|&&index| scan.as_raw()[index] > sight.fit.proof.contrast / 4);
        share(inked.count(), paper.len()) > DITHERED
    };
    let h = area.h / 4.0;
    (sight.seen.ink.is_dithered || sight.grain_around(area) > GRAINY)
        && [area.y, area.bottom() - h].into_iter().all(|y| is_speckled(BoxMm { y, h, ..area }))
}

/// The pixels of a run of tiles that have ink which the blank does not explain.
fn new_ink(run: &[Laid], sight: &Sight) -> Vec<usize> {
    let darkness = (SOFTENED * sight.seen.pen_darkness.min(PENCIL)).max(sight.seen.ghost_darkness);
    let level = darkness * f32::from(sight.fit.proof.contrast);
    let along = |laid: &Laid| laid.area().grown(FOLD_MM, 0.0).pixels(PX, sight.fit.ink.dimensions());
    let clear = run.iter().filter(|laid| !sight.seen.ink.has_streak_in(along(laid)));
    let mut gained: Vec<usize> = clear.flat_map(|laid| laid.gained(level)).collect();
    gained.sort_unstable();
    gained.dedup();
    gained
}

/// A stroke through words that are still there.
fn drawn_through(run: &[Laid], sight: &Sight, regions: &Regions) -> Option<Finding> {
    let area = area_of(run);
    let points = sight.unexplained(area, &new_ink(run, sight));
    let bounds = marks::hull(&points);
    let is_long = bounds.longer_side() >= STROKE_MM.min(STROKE_ASPECT * bounds.w.min(bounds.h));
    let is_stroke = points.len() >= STROKE_PX && is_long;
    is_stroke.then(|| Finding::ink(area, regions.of_area(area)))
}

/// Print that is partly gone is other words, the same words in another shape, worn or covered.
fn weigh_change(
    run: &[Laid],
    phrase: &Phrase,
    sight: &Sight,
    regions: &Regions,
    language: &Language,
) -> Option<Finding> {
    let area = area_of(run);
    let fields = regions.of_area(area);
    match spelling::compare(&sight.reference.ink, &sight.fit.ink, area, language) {
        Spelling::Same => None,
        // It may be words in a script that Tesseract lacks.
        Spelling::NoWords => {
            (phrase.is_line && new_ink(run, sight).len() >= STROKE_PX).then(|| Finding::ink(area, fields))
        }
        // Away from the questions, a number is a date, a serial or a page number.
        Spelling::Other { has_digits: true, .. } if fields.is_empty() => Some(Finding::ink(area, fields)),
        // Wear also turns one letter into another, but adds no ink.
        Spelling::Other { new_words, .. } if new_ink(run, sight).len() >= LETTER_PX => {
            Some(Finding { kind: RemarkKind::Print, area, fields: Vec::new(), text: new_words })
        }
        Spelling::Other { .. } | Spelling::Illegible => Some(Finding::ink(area, fields)),
    }
}
