//! The account of print: the scan has the blank's words, each one, with nothing drawn through them.
//!
//! Each page is its own yardstick, so a photocopy or another typeface, which misfits everywhere, raises nothing.

use super::regions::Regions;
use super::sight::{Finding, Sight};
use super::spelling::{self, Spelling};
use super::tiles::{Cutter, Laid, Tile};
use crate::align::PAGE_PX_PER_MM as PX;
use crate::geometry::BoxMm;
use crate::marks;
use crate::reading::RemarkKind;
use crate::stats::{median, share};
use crate::text::engine::Language;

/// A tile whose levels vary less than this holds a full stop, or nothing.
const LEAST_VARIANCE: f32 = 50.0;
/// A tile is measured as if it had at least this share of the usual print, or a speck among dots would stand out.
const SPARSE: f32 = 0.6;
/// A tile is looked into when its misfit is this many times the page's usual and this much more, or above the last.
const MISFIT_FACTOR: f32 = 2.5;
const MISFIT_MARGIN: f32 = 0.035;
const ALWAYS_MISFIT: f32 = 0.6;
/// With this share of its paper inked, a tile lies on dither, which differs from sheet to sheet.
const DITHERED: f32 = 0.06;
/// One changed letter loses at least this many pixels, and gains as many.
const LETTER_PX: usize = 6;
/// Softening leaves a fine line this share of its darkness. The pen is taken to be no darker than a pencil.
const SOFTENED: f32 = 0.5;
const PENCIL: f32 = 0.5;
/// A stroke through a short word shows in this many pixels between its letters, and a speck in fewer.
const STROKE_PX: usize = 14;
/// It is at least this long.
const STROKE_MM: f32 = 2.0;

pub struct Wording {
    /// The tiles of each phrase.
    phrases: Vec<Vec<Tile>>,
}

#[derive(Default)]
pub struct Checked {
    pub findings: Vec<Finding>,
    /// Where print looks different and says nothing else. The mark reader takes it for ink.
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
        let unexplained = laid.unexplained / laid.variance.max(SPARSE * self.variance);
        let is_gone = laid.gain < GONE_GAIN * self.gain;
        if is_gone { 1.0 } else { unexplained }
    }

    fn fits(&self, laid: &Laid) -> bool {
        self.misfit(laid) <= self.limit
    }
}

/// Print with under this share of the usual gain is gone.
const GONE_GAIN: f32 = 0.25;

impl Wording {
    pub fn new(cutter: &Cutter, phrases: &[BoxMm]) -> Self {
        let tiles_of = |phrase: &BoxMm| {
            let mut tiles = cutter.cover(phrase.grown(1.0 / PX, 2.0 / PX));
            tiles.retain(|tile| tile.variance >= LEAST_VARIANCE);
            tiles
        };
        Self { phrases: phrases.iter().map(tiles_of).collect() }
    }

    pub fn check(&self, sight: &Sight, regions: &Regions, language: &Language) -> Checked {
        let laid: Vec<Vec<Laid>> = self.phrases.iter().map(|tiles| lay_shown(tiles, sight)).collect();
        let mut checked = Checked::default();
        let Some(usual) = Usual::of(&laid) else { return checked };
        for phrase in &laid {
            let runs = phrase.chunk_by(|a, b| usual.fits(a) == usual.fits(b));
            for run in runs.filter(|run| !usual.fits(&run[0]) && !is_on_dither(run, sight)) {
                let is_changed = run.iter().map(|laid| laid.lost(usual.gain)).sum::<usize>() >= LETTER_PX;
                if !is_changed {
                    checked.findings.extend(drawn_through(run, sight, regions));
                    continue;
                }
                if run.iter().all(|laid| usual.fits(&laid.tile.seek(&sight.soft))) {
                    continue;
                }
                match weigh_change(run, sight, regions, language) {
                    Some(finding) => checked.findings.push(finding),
                    None => checked.reset.push(area_of(run)),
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

/// Dither inks the paper both above and below the letters, and a stroke through them neither.
fn is_on_dither(run: &[Laid], sight: &Sight) -> bool {
    let (area, scan) = (area_of(run), &sight.fit.ink);
    let is_speckled = |y: f32| {
        let pixels = BoxMm { y, h: area.h / 4.0, ..area }.pixels(PX, scan.dimensions()).indices(scan.width() as usize);
        let paper: Vec<usize> = pixels.filter(|&index| !sight.seen.ink.is_hidden(sight.print, index)).collect();
        let inked = paper.iter().filter(|&&index| scan.as_raw()[index] > sight.fit.proof.contrast / 4);
        share(inked.count(), paper.len()) > DITHERED
    };
    is_speckled(area.y) && is_speckled(area.bottom() - area.h / 4.0)
}

/// The pixels of a run of tiles that have ink which the blank does not explain.
fn new_ink(run: &[Laid], sight: &Sight) -> Vec<usize> {
    let darkness = (SOFTENED * sight.seen.pen_darkness.min(PENCIL)).max(sight.seen.ghost_darkness);
    let level = darkness * f32::from(sight.fit.proof.contrast);
    let clear = run.iter().filter(|laid| !sight.seen.ink.has_streak_in(laid.tile.area));
    let mut gained: Vec<usize> = clear.flat_map(|laid| laid.gained(level)).collect();
    gained.sort_unstable();
    gained.dedup();
    gained
}

/// A stroke through words that are still there.
fn drawn_through(run: &[Laid], sight: &Sight, regions: &Regions) -> Option<Finding> {
    let area = area_of(run);
    let points = sight.unexplained(area, &new_ink(run, sight));
    let is_stroke = points.len() >= STROKE_PX && marks::hull(&points).longer_side() >= STROKE_MM;
    is_stroke.then(|| Finding { kind: RemarkKind::Ink, area, fields: regions.of_area(area) })
}

/// Print that is partly gone is other words, the same words in another shape, worn or covered.
fn weigh_change(run: &[Laid], sight: &Sight, regions: &Regions, language: &Language) -> Option<Finding> {
    let area = area_of(run);
    let fields = regions.of_area(area);
    let is_reworded = match spelling::compare(&sight.reference.ink, &sight.fit.ink, area, language) {
        Spelling::Same | Spelling::NoWords => return None,
        // Away from the questions, a number is a date, a serial or a page number.
        Spelling::Other { has_digits: true } if fields.is_empty() => false,
        // Wear also turns one letter into another, but adds no ink.
        Spelling::Other { .. } => new_ink(run, sight).len() >= LETTER_PX,
        Spelling::Illegible => false,
    };
    Some(match is_reworded {
        true => Finding { kind: RemarkKind::Print, area, fields: Vec::new() },
        false => Finding { kind: RemarkKind::Ink, area, fields },
    })
}
