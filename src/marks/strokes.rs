//! Joins ink into strokes, across the gaps that print and a skipping pen leave, and tells their shapes.

use super::PX;
use super::ink::Ink;
use super::print::Print;
use crate::geometry::{BoxMm, Mm};
use crate::raster::{self, blobs};
use crate::stats::{self, Histogram};
use imageproc::geometry::{contour_area, convex_hull};
use imageproc::point::Point;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

/// The area of one pixel in square millimetres.
pub const PIXEL_MM2: f32 = 1.0 / (PX * PX);
/// Speckle and a resting pen are smaller than this.
pub const DOT_MM: f32 = 1.35;
/// Pieces of ink this close are one stroke, since pencil skips.
const JOIN_MM: f32 = 0.34;
/// Under print, where ink cannot be seen, each piece of more than this many pixels reaches this far towards the next.
const DIRECTED_PX: usize = 5;
const JOIN_UNDER_PRINT_MM: f32 = 0.84;
/// A straight piece that is longer than a tick's tail runs on this far through print, as a line through a word does.
const DIRECTED_MM: f32 = 9.0;
const UNDER_WORD_MM: f32 = 5.0;
/// A stroke is as dark as this quantile of its pixels, which leaves out its light edge.
const DARKNESS_QUANTILE: f32 = 0.75;
/// Up to this many specks, each under this size, lie together by chance. A pencil line that skips has more pieces.
const CHANCE_SPECKS: usize = 3;
const SPECK_MM: f32 = 1.08;
/// A disc is at least this round, and fills this share of its box. A true one fills 0.79.
const DISC_ASPECT: f32 = 0.7;
const DISC_FILL: f32 = 0.6;
/// A blot is smaller than this, and inks this share of the square around it.
const BLOT_MM: f32 = 4.0;
const BLOT_FILL: f32 = 0.3;
/// A straight line is this many times longer than broad, and no broader than its pen, its bend and its ragged edge explain.
const LINE_ASPECT: f32 = 1.5;
const LINE_PEN_FACTOR: f32 = 1.15;
const LINE_BEND: f32 = 0.07;
const LINE_RAGGED_MM: f32 = 0.1;
/// Printed corner marks keep this share of their ink within this of their own box, and further if they lie askew.
const RULED_SHARE: f32 = 0.95;
const RULED_MM: f32 = 0.8;
const RULED_SLOPE: f32 = 0.03;
/// Their arms are longer than a letter is tall.
const ANGLE_MM: f32 = 10.0;
/// A letter's line is over this many times as long as the letter is large. A slanted stroke's is 1.4 times.
const WINDING: f32 = 1.8;
/// A solid shape fills this share of its convex hull.
const SOLID: f32 = 0.72;
/// Of these directions from its centre, a ring leaves at most this share open in one gap, and the next in all.
const RING_GAP: f32 = 0.25;
const RING_OPEN: f32 = 0.34;
const SECTORS: usize = 24;
/// Only ink this far out counts, as a squared share of the way to the outline. At most the next share lies in the middle.
const RING_FROM: f32 = 0.4;
const RING_MIDDLE: f32 = 0.03;

/// Ink that hangs together: one mark, one written word, or several that touch.
#[derive(Clone)]
pub struct Stroke {
    /// The centres of its pixels.
    pub points: Vec<Mm>,
    pub bounds: BoxMm,
    pub centre: Mm,
    /// As a share of the print's contrast.
    pub darkness: f32,
    /// The size of each unbroken piece of it.
    pub pieces: Vec<f32>,
}

impl Stroke {
    pub(super) fn darkness_of(levels: Histogram, ink: &Ink) -> f32 {
        f32::from(levels.quantile(DARKNESS_QUANTILE)) / ink.contrast
    }

    pub fn ink_mm2(&self) -> f32 {
        self.points.len() as f32 * PIXEL_MM2
    }

    pub fn size(&self) -> f32 {
        self.bounds.longer_side()
    }

    /// The share of its ink that passes a test.
    pub fn share(&self, test: impl Fn(Mm) -> bool) -> f32 {
        stats::share(self.points.iter().filter(|&&point| test(point)).count(), self.points.len())
    }

    pub fn is_dot(&self) -> bool {
        self.size() < DOT_MM || self.is_specks()
    }

    pub fn is_specks(&self) -> bool {
        (2..=CHANCE_SPECKS).contains(&self.pieces.len()) && self.pieces.iter().all(|&size| size < SPECK_MM)
    }

    /// Round and evenly inked, as a punched hole or a blot is.
    pub fn is_disc(&self) -> bool {
        self.bounds.w.min(self.bounds.h) > DISC_ASPECT * self.size()
            && self.ink_mm2() > DISC_FILL * self.bounds.w * self.bounds.h
    }

    /// Small and solid, as a splash or a felt pen that has bled through is. Writing is made of lines.
    pub fn is_blot(&self) -> bool {
        self.size() < BLOT_MM && self.ink_mm2() > BLOT_FILL * self.size().powi(2)
    }

    /// How wide its lines are: twice its area over its outline. For a disc that is the radius.
    pub fn thickness(&self) -> f32 {
        let pixels: HashSet<[i32; 2]> = self.points.iter().map(|at| [(at.x * PX) as i32, (at.y * PX) as i32]).collect();
        let is_edge = |&&[x, y]: &&[i32; 2]| {
            [[x - 1, y], [x + 1, y], [x, y - 1], [x, y + 1]].iter().any(|next| !pixels.contains(next))
        };
        2.0 * stats::share(pixels.len(), pixels.iter().filter(is_edge).count()) / PX
    }

    /// The area of its convex hull.
    pub fn hull_mm2(&self) -> f32 {
        let corners = |at: &Mm| {
            let [x, y] = [at.x, at.y].map(|mm| (mm * PX) as i32);
            [(x, y), (x + 1, y), (x, y + 1), (x + 1, y + 1)].map(|(x, y)| Point::new(x, y))
        };
        let hull = convex_hull(self.points.iter().flat_map(corners).collect::<Vec<_>>());
        contour_area(&hull) as f32 * PIXEL_MM2
    }

    /// Without a hollow or a bay, which a tick, a cross and nearly every letter has.
    pub fn is_solid(&self) -> bool {
        self.ink_mm2() > SOLID * self.hull_mm2()
    }

    /// Made of a line that turns back on itself, as writing is. A hole, its outline and a printed angle are not.
    pub fn is_winding(&self) -> bool {
        let is_long = self.ink_mm2() / self.thickness() > WINDING * self.size();
        is_long && !self.is_solid() && !is_ring(&self.points) && !self.is_angle()
    }

    /// Such as some forms print in each corner.
    pub fn is_angle(&self) -> bool {
        let band = RULED_MM + RULED_SLOPE * self.size();
        let inside = self.bounds.grown(-band, -band);
        self.bounds.w.min(self.bounds.h) > ANGLE_MM && self.share(|point| !inside.contains(point)) > RULED_SHARE
    }

    pub fn is_straight(&self) -> bool {
        is_straight(&self.points)
    }
}

pub fn mean(points: &[Mm]) -> Mm {
    let (x, y) = points.iter().fold((0.0, 0.0), |(x, y), point| (x + f64::from(point.x), y + f64::from(point.y)));
    let count = points.len().max(1) as f64;
    Mm { x: (x / count) as f32, y: (y / count) as f32 }
}

pub fn hull(points: &[Mm]) -> BoxMm {
    BoxMm::hull(points.iter().map(|&point| BoxMm::around(point, 1.0 / PX, 1.0 / PX)))
}

/// Whether the points form one line: hardly wider across their main axis than their ink needs.
pub fn is_straight(points: &[Mm]) -> bool {
    let centre = mean(points);
    let moment = |term: &dyn Fn(f32, f32) -> f32| {
        points.iter().map(|point| term(point.x - centre.x, point.y - centre.y)).sum::<f32>()
            / points.len().max(1) as f32
    };
    let (xx, yy, xy) = (moment(&|x, _| x * x), moment(&|_, y| y * y), moment(&|x, y| x * y));
    let half_gap = ((xx - yy) / 2.0).hypot(xy);
    // A uniform bar's variance is its extent squared over twelve.
    let [length, breadth] = [half_gap, -half_gap].map(|gap| (12.0 * ((xx + yy) / 2.0 + gap).max(0.0)).sqrt());
    let pen = points.len() as f32 * PIXEL_MM2 / length.max(LINE_RAGGED_MM);
    length > LINE_ASPECT * breadth && breadth < LINE_PEN_FACTOR * pen + LINE_BEND * length + LINE_RAGGED_MM
}

/// The squared distance from an area's centre, where its inscribed ellipse is 1.
pub fn eccentricity(point: Mm, area: BoxMm) -> f32 {
    (2.0 * (point.x - area.centre().x) / area.w).powi(2) + (2.0 * (point.y - area.centre().y) / area.h).powi(2)
}

/// The widest gap in the directions from an area's centre in which the points lie, and the share of those directions with none.
fn openness(points: impl Iterator<Item = Mm>, area: BoxMm) -> [f32; 2] {
    let mut sectors = [false; SECTORS];
    for point in points.filter(|&point| eccentricity(point, area) > RING_FROM) {
        let angle = ((point.y - area.centre().y) / area.h).atan2((point.x - area.centre().x) / area.w);
        sectors[((angle / std::f32::consts::TAU + 0.5) * SECTORS as f32) as usize % SECTORS] = true;
    }
    let gap = |start: usize| (0..SECTORS).take_while(|step| !sectors[(start + step) % SECTORS]).count();
    [(0..SECTORS).map(gap).max().unwrap_or(0), sectors.iter().filter(|&&inked| !inked).count()]
        .map(|count| stats::share(count, SECTORS))
}

/// Whether the points go round an area.
pub fn encircle(points: impl Iterator<Item = Mm>, area: BoxMm) -> bool {
    let [gap, open] = openness(points, area);
    gap <= RING_GAP && open <= RING_OPEN
}

/// Whether the points go round their own empty middle, which a tick or a cross does not.
pub fn is_ring(points: &[Mm]) -> bool {
    let bounds = hull(points);
    let in_middle = stats::share(
        points.iter().filter(|&&point| eccentricity(point, bounds) < RING_FROM / 2.0).count(),
        points.len(),
    );
    in_middle < RING_MIDDLE && openness(points.iter().copied(), bounds)[1] <= RING_GAP
}

/// The two ends of a straight line.
pub fn ends(points: &[Mm]) -> Option<[Mm; 2]> {
    let farthest = |from: Mm| points.iter().copied().max_by(|a, b| a.distance(from).total_cmp(&b.distance(from)));
    let end = farthest(mean(points)).filter(|_| is_straight(points))?;
    Some([end, farthest(end)?])
}

/// The pixels through which a long straight piece would run on, where it ends at print.
fn beyond_ends(piece: &blobs::Blob, print: &Print) -> Vec<usize> {
    let is_long = piece.bounds.to_mm(PX).longer_side() > DIRECTED_MM;
    let points: Vec<Mm> =
        piece.pixels().filter(|_| is_long).map(|(x, y)| Mm { x: x as f32 / PX, y: y as f32 / PX }).collect();
    let Some([end, other]) = ends(&points) else { return Vec::new() };
    let onwards = |(from, end): (Mm, Mm)| {
        let at = move |step: f32| {
            end.offset((end.x - from.x) * step / from.distance(end), (end.y - from.y) * step / from.distance(end))
        };
        let path = (0..(UNDER_WORD_MM * PX) as usize)
            .flat_map(move |step| print.pixels(BoxMm::around(at(step as f32 / PX), JOIN_MM, JOIN_MM)));
        let meets_print = print
            .pixels(BoxMm::around(at(JOIN_MM), JOIN_UNDER_PRINT_MM, JOIN_UNDER_PRINT_MM))
            .any(|index| print.ring(index) == 0);
        path.filter(move |_| meets_print)
    };
    [(end, other), (other, end)].into_iter().flat_map(onwards).collect()
}

pub fn join(ink: &Ink, print: &Print) -> Vec<Stroke> {
    let (width, height) = raster::size(&ink.pen);
    let (near, far) = ((JOIN_MM * PX) as usize, (JOIN_UNDER_PRINT_MM * PX) as usize);
    // Rows stay empty until something reaches them.
    let mut reach: Vec<Vec<u8>> = vec![Vec::new(); height];
    let mut mark = |y: usize, columns: Range<usize>, only_under_print: bool| {
        reach[y].resize(width, 0);
        for (reached, x) in reach[y][columns.clone()].iter_mut().zip(columns) {
            *reached |= u8::from(!only_under_print || print.ring(y * width + x) <= ink.clear_ring);
        }
    };
    let pieces = ink.pieces();
    for piece in &pieces {
        for run in &piece.runs {
            let mut around = |radius: usize, only_under_print: bool| {
                let columns = (run.start as usize).saturating_sub(radius)..(run.end as usize + radius).min(width);
                let rows = (run.y as usize).saturating_sub(radius)..(run.y as usize + radius + 1).min(height);
                rows.for_each(|y| mark(y, columns.clone(), only_under_print));
            };
            around(near, false);
            if piece.area > DIRECTED_PX {
                around(far, true);
            }
        }
        beyond_ends(piece, print).into_iter().for_each(|at| mark(at / width, at % width..at % width + 1, false));
    }
    let size_from: HashMap<_, f32> = pieces
        .iter()
        .filter_map(|piece| Some((piece.pixels().next()?, piece.bounds.to_mm(PX).longer_side())))
        .collect();
    let stroke = |blob: blobs::Blob| {
        let level = |(x, y): (usize, usize)| ink.pen.as_raw()[y * width + x];
        let inked = || blob.pixels().filter(|&pixel| level(pixel) > 0);
        let points: Vec<Mm> = inked().map(|(x, y)| Mm { x: (x as f32 + 0.5) / PX, y: (y as f32 + 0.5) / PX }).collect();
        let darkness = Stroke::darkness_of(Histogram::of(inked().map(level)), ink);
        let may_start_piece =
            |&(x, y): &(usize, usize)| level((x.saturating_sub(1), y)) == 0 && level((x, y.saturating_sub(1))) == 0;
        let pieces = inked().filter(may_start_piece).filter_map(|pixel| size_from.get(&pixel).copied()).collect();
        (!points.is_empty()).then(|| Stroke { centre: mean(&points), bounds: hull(&points), points, darkness, pieces })
    };
    blobs::find_in_rows(reach.iter().map(Vec::as_slice)).into_iter().filter_map(stroke).collect()
}
