//! Labels the ink that no pen made, and measures how dirty the page is where nobody answers.

use super::PX;
use super::ink::{Ink, LIGHTEST, Label};
use super::print::{Print, RINGS};
use super::strokes::{DOT_MM, PIXEL_MM2, Stroke};
use super::territory::{REACH_MM, Territory};
use crate::geometry::{BoxMm, Mm};
use crate::raster::blobs::Blob;
use crate::stats::{self, Histogram};
use crate::template::Page;
use image::GrayImage;
use std::collections::HashMap;

/// Dots of dither clump into fewer pixels than this.
const CLUMP_PX: usize = 12;
/// Speckle is dither with this many specks in five by three cells of this size: ten times a dirty copier's.
const DENSE_SPECKS: usize = 35;
const SPECKLE_CELL_MM: f32 = 5.0;
/// A strip of this height is a band with this many specks over this many times the page's usual. Darker ink on it is a pen's.
const STRIP_MM: f32 = 2.5;
const STRIP_SPECKS: f32 = 30.0;
const STRIP_FACTOR: f32 = 4.0;
const SOLID_PEN: f32 = 0.75;
/// From this ring on, half a millimetre out, ink is no longer the print's own.
const OPEN_RING: usize = 6;
/// A fringe has under this share of its pixels, and this many, out in the open, and under this share amid its own ink.
const FRINGE_OPEN: f32 = 1.0 / 12.0;
const FRINGE_OPEN_PX: f32 = 5.0;
const FRINGE_THICK: f32 = 0.2;
/// Along words it is shorter than this, which an underline is not.
const FRINGE_MM: f32 = 5.0;
/// A flat one that is longer than a box's side is a rule's.
const RULE_MM: f32 = 8.0;
/// Stains and print that shows through are lighter than this share of contrast. A page has them if they add up to this area.
const GHOST: f32 = 0.36;
const GHOSTS_MM2: f32 = 12.0;
/// Their middle half spreads this far down the page, which a note in pale pencil does not.
const GHOSTS_SPREAD_MM: f32 = 12.0;
/// Large areas are looked at in every so-manyth pixel.
const SAMPLE_PX: usize = 5;
/// Their level is this much above this quantile of them, but at most this share of the marks' darkness.
const GHOST_QUANTILE: f32 = 0.85;
const GHOST_FACTOR: f32 = 1.15;
const GHOST_OF_MARKS: f32 = 0.62;
/// Ink stands out when it is this many times darker.
const ABOVE_DIRT: f32 = 1.3;
/// A page is speckled with this many specks. Nearly all are smaller than this quantile of them, times this.
const SPECKLED: usize = 12;
const SPECK_QUANTILE: f32 = 0.95;
const SPECK_FACTOR: f32 = 1.5;
/// However dirty the page, a person takes a dot of 0.85 mm for a pen's.
const LARGEST_SPECK_MM2: f32 = 0.55;
/// A rule that has bent away from its place stays within this of it, with this share of its ink.
const BENT_RULE_MM: f32 = 0.7;
const ALONG_RULE: f32 = 0.9;
/// The shadow of the paper's edge lies within this of it, and holes and staples within the next.
const EDGE_MM: f32 = 7.0;
const BINDING_MM: f32 = 25.0;
/// A staple with its shadow is narrower than this, and a word broader.
const STAPLE_MM: f32 = 1.6;
/// A torn or ragged edge lies within this of it, and of writing less than this share does.
const BRINK_MM: f32 = 2.0;
const ON_BRINK: f32 = 0.4;
/// Holes are this large, and those of a binding are alike in size and place to within this.
const HOLE_MM: std::ops::Range<f32> = 2.5..12.0;
const ALIKE_MM: f32 = 2.0;

/// How dirty a page is, away from the fields.
pub struct Dirt {
    /// Ink up to this share of contrast is a ghost.
    pub ghost_level: f32,
    /// Its specks have less ink than this, and there are this many to a square millimetre.
    pub speck_mm2: f32,
    pub specks_per_mm2: f32,
}

impl Dirt {
    /// Whether ink of this darkness is plainly neither the paper's grain nor a ghost, not even where two ghosts cross.
    pub fn stands_out(&self, darkness: f32) -> bool {
        darkness > ABOVE_DIRT * LIGHTEST.max(self.ghost_level)
    }
}

/// Labels grain, fringes and ghosts.
pub fn label(ink: &mut Ink, levels: &GrayImage, print: &Print, page: &Page) -> Dirt {
    let width = ink.pen.width() as usize;
    let mut pieces = ink.pieces();
    if label_bands(ink, print, page, &pieces) {
        pieces = ink.pieces();
    }
    let in_speckle = speckled(&pieces, print);
    pieces.retain(|piece| {
        let is_dither =
            || in_speckle(piece) || (ink.is_dithered && piece.indices(width).any(|index| print.zone(index) >= RINGS));
        let label = match () {
            () if piece.area == 1 || (piece.area < CLUMP_PX && is_dither()) => Label::Grain,
            () if is_fringe(piece, ink, print) => beside_print(piece.bounds.to_mm(PX)),
            () => return true,
        };
        piece.indices(width).for_each(|index| ink.label(index, label));
        false
    });
    let size = |piece: &Blob| piece.bounds.to_mm(PX).longer_side();
    let darkness = |piece: &Blob| {
        Stroke::darkness_of(Histogram::of(piece.indices(width).map(|index| ink.pen.as_raw()[index])), ink)
    };
    let is_apart = |index: usize| {
        let at = Mm { x: (index % width) as f32 / PX, y: (index / width) as f32 / PX };
        let is_near = |territory: &Territory| territory.bounds.contains(at) && territory.distance(at) < REACH_MM / 2.0;
        !print.is_written_on(index) && !print.territories.iter().any(is_near)
    };
    let (apart, at_fields): (Vec<&Blob>, Vec<&Blob>) =
        pieces.iter().partition(|piece| piece.indices(width).take(1).all(is_apart));
    // From the scan itself, since most of a stain is too soft to have been taken for ink.
    let share = |index: usize| f32::from(levels.as_raw().get(index).copied().unwrap_or(0)) / ink.contrast;
    let is_ghost = |&index: &usize| {
        (LIGHTEST..GHOST).contains(&share(index))
            && print.zone(index) == RINGS - 1
            && !ink.is_labelled(index)
            && [2, 2 * width].iter().all(|&step| share(index + step).max(share(index.wrapping_sub(step))) < GHOST)
            && is_apart(index)
    };
    let body = print.body.pixels(PX, levels.dimensions());
    let samples = (body.top..body.bottom)
        .step_by(SAMPLE_PX)
        .flat_map(|y| (y * width + body.left..y * width + body.right).step_by(SAMPLE_PX));
    let lightest = (LIGHTEST * ink.contrast) as u8;
    let ghosts: Vec<usize> = samples.filter(|&index| levels.as_raw()[index] >= lightest).filter(is_ghost).collect();
    let ghosts_mm2 = (ghosts.len() * SAMPLE_PX.pow(2)) as f32 * PIXEL_MM2;
    let rows = ghosts.iter().map(|index| (index / width) as f32 / PX);
    let has_ghosts = ghosts_mm2 > GHOSTS_MM2 && stats::interquartile_range(rows) > GHOSTS_SPREAD_MM;
    let level = stats::quantile(ghosts.into_iter().map(share), GHOST_QUANTILE).filter(|_| has_ghosts);
    let ghost_level = level.map_or(0.0, |level| {
        let marks = at_fields.iter().filter(|piece| size(piece) > DOT_MM).map(|piece| darkness(piece));
        let marks = stats::median(marks.filter(|&mark| mark > GHOST_FACTOR * level));
        (GHOST_FACTOR * level).min(marks.map_or(GHOST, |marks| GHOST_OF_MARKS * marks))
    });
    let specks: Vec<f32> = apart
        .iter()
        .filter(|piece| size(piece) < DOT_MM && darkness(piece) > ghost_level)
        .map(|piece| piece.area as f32 * PIXEL_MM2)
        .collect();
    let largest = stats::quantile(specks.iter().copied(), SPECK_QUANTILE).filter(|_| specks.len() >= SPECKLED);
    label_ghosts(ink, &pieces, ghost_level);
    Dirt {
        ghost_level,
        speck_mm2: (SPECK_FACTOR * largest.unwrap_or(0.0)).min(LARGEST_SPECK_MM2),
        specks_per_mm2: specks.len() as f32 / (page.size_mm[0] * page.size_mm[1]),
    }
}

/// A scanner dithers the band behind a heading differently on each sheet, and the blank may not show the band at all.
fn label_bands(ink: &mut Ink, print: &Print, page: &Page, pieces: &[Blob]) -> bool {
    let centres: Vec<Mm> =
        pieces.iter().filter(|piece| piece.area < CLUMP_PX).map(|piece| piece.bounds.to_mm(PX).centre()).collect();
    let mut counts = vec![0; (page.size_mm[1] / STRIP_MM) as usize + 2];
    centres.iter().for_each(|centre| counts[(centre.y / STRIP_MM) as usize] += 1);
    let usual = stats::median(counts.iter().map(|&count| count as f32)).unwrap_or(0.0);
    let dense = (0..counts.len()).filter(|&strip| counts[strip] as f32 > STRIP_SPECKS + STRIP_FACTOR * usual);
    let unknown = dense
        .map(|strip| (BoxMm::from([0.0, (strip as f32 - 0.5) * STRIP_MM, page.size_mm[0], 2.0 * STRIP_MM]), SOLID_PEN));
    let bands: Vec<(BoxMm, f32)> = print.bands.iter().map(|&band| (band, f32::MAX)).chain(unknown).collect();
    let places =
        || page.fields.iter().flat_map(|field| field.options.iter().map(|option| option.box_mm).chain(field.box_mm));
    for &(band, darkest) in &bands {
        // Shading behind answers is read like any other ground.
        let free = places().filter(|place| place.overlaps(band)).fold(band, |band, place| {
            match place.centre().y < band.centre().y {
                true => BoxMm::between(band.x, place.bottom(), band.right(), band.bottom().max(place.bottom())),
                false => BoxMm { h: (place.y - band.y).max(0.0), ..band },
            }
        });
        for index in print.pixels(free) {
            if (1.0..darkest * ink.contrast).contains(&f32::from(ink.pen.as_raw()[index])) {
                ink.label(index, Label::Grain);
            }
        }
    }
    !bands.is_empty()
}

/// Pixel by pixel, since a mark may touch a ghost. A mark keeps its own light edge.
fn label_ghosts(ink: &mut Ink, pieces: &[Blob], level: f32) {
    let (width, level) = (ink.pen.width() as usize, (level * ink.contrast) as u8);
    let is_ghost = |&index: &usize| {
        [index - width, index, index + width]
            .iter()
            .all(|&row| ink.pen.as_raw()[row - 1..=row + 1].iter().all(|&near| near <= level))
    };
    let ghosts: Vec<usize> =
        pieces.iter().filter(|_| level > 0).flat_map(|piece| piece.indices(width)).filter(is_ghost).collect();
    ghosts.into_iter().for_each(|index| ink.label(index, Label::Ghost));
}

/// Tells whether a piece lies amid dense speckle, as shading leaves that the blank does not show.
/// Specks near options are not counted, because grainy pencil is made of them too.
fn speckled(pieces: &[Blob], print: &Print) -> impl Fn(&Blob) -> bool + use<> {
    let cell = |piece: &Blob| {
        [piece.bounds.left, piece.bounds.top].map(|pixels| (pixels as f32 / (SPECKLE_CELL_MM * PX)) as i32)
    };
    let is_counted = |piece: &&Blob| {
        let index = piece.bounds.top * print.zones.width() as usize + piece.bounds.left;
        piece.area < CLUMP_PX && print.ring(index) == RINGS - 1 && !print.is_written_on(index)
    };
    let mut counts = HashMap::new();
    pieces.iter().filter(is_counted).for_each(|piece| *counts.entry(cell(piece)).or_insert(0) += 1);
    move |piece| {
        let [x, y] = cell(piece);
        let around = (-2..=2).flat_map(|dx| (-1..=1).map(move |dy| [x + dx, y + dy]));
        around.filter_map(|near| counts.get(&near)).sum::<usize>() > DENSE_SPECKS
    }
}

fn beside_print(bounds: BoxMm) -> Label {
    if bounds.longer_side() > RULE_MM && bounds.w.min(bounds.h) < 2.0 * BENT_RULE_MM {
        Label::Rule
    } else {
        Label::Fringe
    }
}

/// A sliver that never leaves the side of the print.
fn is_fringe(piece: &Blob, ink: &Ink, print: &Print) -> bool {
    let width = ink.pen.width() as usize;
    let open_from = |index: usize| {
        if print.is_in_box(index) { ink.clear_ring + 1 } else { (ink.clear_ring + 2).clamp(OPEN_RING, RINGS - 1) }
    };
    let open = piece.indices(width).filter(|&index| print.ring(index) >= open_from(index)).count() as f32;
    let is_thick = |index: &usize| {
        [1, width, width + 1]
            .iter()
            .all(|step| ink.pen.as_raw()[index - step] > 0 && ink.pen.as_raw()[index + step] > 0)
    };
    let is_short = piece.bounds.to_mm(PX).longer_side() < FRINGE_MM
        || piece.indices(width).any(|index| print.is_written_on(index));
    is_short
        && open < FRINGE_OPEN_PX.min(FRINGE_OPEN * piece.area as f32)
        && stats::share(piece.indices(width).filter(is_thick).count(), piece.area) < FRINGE_THICK
}

/// Takes out and labels the strokes that are a bent rule, the paper's edge, a hole or a staple.
pub fn label_strokes(strokes: &mut Vec<Stroke>, ink: &mut Ink, print: &Print, page: &Page) {
    let from_edge = |at: Mm| at.x.min(at.y).min(page.size_mm[0] - at.x).min(page.size_mm[1] - at.y);
    let is_clear = |stroke: &Stroke| {
        let is_near = |at: Mm| {
            print
                .territories
                .iter()
                .any(|territory| territory.bounds.contains(at) && territory.distance(at) < REACH_MM / 2.0)
        };
        let is_in_field = |at: Mm| page.fields.iter().any(|field| field.area().contains(at));
        stroke.share(|at| from_edge(at) < BINDING_MM) > 0.5
            && !stroke.points.iter().step_by(SAMPLE_PX.pow(2)).any(|&at| is_in_field(at) || is_near(at))
    };
    let outer: Vec<&Stroke> = strokes.iter().filter(|stroke| !stroke.is_dot() && is_clear(stroke)).collect();
    let is_damage = |stroke: &Stroke| {
        let is_twin = |other: &&&Stroke| {
            let [a, b] = [stroke.bounds, other.bounds];
            (a.x - b.x).abs().min((a.y - b.y).abs()) < ALIKE_MM
                && (a.w - b.w).abs().min((a.h - b.h).abs()) < ALIKE_MM / 2.0
        };
        let is_binding = || from_edge(stroke.centre) < 2.0 * EDGE_MM && outer.iter().filter(is_twin).count() > 2;
        let is_hole = HOLE_MM.contains(&stroke.size()) && (stroke.is_disc() || is_binding());
        let is_in_margin = stroke.share(|at| from_edge(at) < EDGE_MM) > 0.5;
        let is_bar = || stroke.is_straight() && (stroke.hull_mm2() < STAPLE_MM * stroke.size() || stroke.is_solid());
        let is_staple = !print.body.contains(stroke.centre) && is_bar();
        // People write in the margins too.
        let is_writing = || stroke.is_winding() && stroke.share(|at| from_edge(at) < BRINK_MM) < ON_BRINK;
        (is_hole || is_in_margin || is_staple || stroke.is_angle()) && !is_writing()
    };
    let label = |stroke: &Stroke| {
        let rules: Vec<_> = print.rules.grown(BENT_RULE_MM).filter(|rule| rule.overlaps(stroke.bounds)).collect();
        let is_rule = !stroke.is_dot() && stroke.share(|at| rules.iter().any(|rule| rule.contains(at))) > ALONG_RULE;
        let is_damage = outer.iter().any(|other| std::ptr::eq(*other, stroke)) && is_damage(stroke);
        is_damage.then_some(Label::Damage).or(is_rule.then(|| beside_print(stroke.bounds)))
    };
    let mut labels = strokes.iter().map(label).collect::<Vec<_>>().into_iter();
    strokes.retain(|stroke| {
        let Some(label) = labels.next().flatten() else { return true };
        stroke
            .points
            .iter()
            .for_each(|at| ink.label((at.y * PX) as usize * ink.pen.width() as usize + (at.x * PX) as usize, label));
        false
    });
}
