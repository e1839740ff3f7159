//! Finds printed squares and rings, and leaves out the letters that look like them.

use super::sheet::{self, PX, Sheet};
use crate::geometry::{BoxMm, Mm};
use crate::raster::blobs::Blob;
use crate::stats::{self, SortAlong};

const HEIGHT_MM: std::ops::Range<f32> = 2.0..9.5;
const WIDTH_MM: std::ops::Range<f32> = 2.0..16.0;
/// Width over height, from a narrow box to a flat oval.
const PROPORTIONS: std::ops::Range<f32> = 0.6..2.8;
/// An oblong is for writing in, as a date's three are, unless it has this many like it.
const OBLONG_KIN: usize = 4;
/// A ring fills 79% of its bounds, a little less in whole pixels, and a square all of them.
const RING_FULLNESS: std::ops::Range<f32> = 0.69..0.87;
/// The inside of a D fills less than this, and is lopsided.
const SQUARE_FULLNESS: f32 = 0.96;
/// An outline thicker than this is part of something larger. A box's shadow is not.
const THICKEST_OUTLINE_MM: f32 = 1.1;
/// Letters in a word stand closer than this. A box has more room on at least its left.
const LETTER_GAP_MM: f32 = 1.1;
/// A box's code number is smaller than this, and nearer.
const CODE_MM: f32 = 2.3;
/// Boxes of one kind agree in size, and line up, within this.
const SAME_MM: f32 = 0.55;
const IN_LINE_MM: f32 = 1.2;
/// An oblong is this many times wider than tall, and a nought to circle is narrower than the next.
const OBLONG: f32 = 1.7;
const NOUGHT: f32 = 0.74;
/// The height of the text is this quantile of the shapes. Capitals are within the first factor of it, and a box beside its twin is over the second.
const TEXT_QUANTILE: f32 = 0.75;
const CAPITALS: f32 = 1.12;
const ABOVE_TEXT: f32 = 1.3;
/// Letters that are set tight stand closer than this.
const TIGHT_MM: f32 = 0.66;
/// Both sides of a thin outline together.
const OUTLINE_MM: f32 = 0.5;
/// A rule goes on past a corner if there is print at each of these distances, within the next.
const PAST_CORNER_MM: [f32; 4] = [0.6, 1.0, 1.5, 2.0];
const PROBE_MM: f32 = 0.35;
/// A symmetric hole's rows are off by less than this many pixels, and this share of its width.
const LOPSIDED_PX: f32 = 0.5;
const LOPSIDED_SHARE: f32 = 0.04;
/// A code begins below this share of its box. Even a small letter after a capital O starts higher.
const HANGS_FROM: f32 = 0.45;
/// A box that is missing from a list is looked for at these numbers of steps, if a step is under the next.
const STEPS_ALONG: [f32; 3] = [-1.0, 0.5, 2.0];
const LIST_STEP_MM: f32 = 25.0;
/// A hidden box has print on this share of its outline, and on less than the next just outside it.
const OUTLINED: f32 = 0.9;
const CROWDED: f32 = 0.75;
/// A shape that is this share of a box's height may be the box with a mark in it.
const WHOLE_BOX: f32 = 0.8;

#[derive(Clone, Copy)]
struct Outline {
    area: BoxMm,
    /// The paper inside it.
    hole: BoxMm,
    round: bool,
}

impl Outline {
    fn is_like(&self, other: &Self) -> bool {
        self.round == other.round
            && (self.area.w - other.area.w).abs() < SAME_MM
            && (self.area.h - other.area.h).abs() < SAME_MM
    }

    fn is_oblong(&self) -> bool {
        self.hole.w > OBLONG * self.hole.h || self.area.w > HEIGHT_MM.end
    }

    fn moved_to(self, centre: Mm) -> Self {
        let (dx, dy) = (centre.x - self.area.centre().x, centre.y - self.area.centre().y);
        let moved = |area: BoxMm| BoxMm { x: area.x + dx, y: area.y + dy, ..area };
        Self { area: moved(self.area), hole: moved(self.hole), ..self }
    }
}

/// Also takes the boxes' code numbers out of the sheet's shapes, where they would pass for wording.
pub fn find(sheet: &mut Sheet) -> Vec<BoxMm> {
    let mut outlines: Vec<Outline> = sheet.holes.iter().filter_map(|hole| outline(sheet, hole)).collect();
    let all = outlines.clone();
    outlines.retain(|one| !one.is_oblong() || all.iter().filter(|other| other.is_like(one)).count() >= OBLONG_KIN);
    let all = outlines.clone();
    // The O printed inside a box is that box's label.
    outlines.retain(|inner| {
        !all.iter().any(|outer| outer.area.w > inner.area.w + SAME_MM && outer.hole.contains(inner.area.centre()))
    });
    let all = outlines.clone();
    let text_height = stats::quantile(sheet.shapes.iter().map(|shape| shape.h), TEXT_QUANTILE).unwrap_or(0.0);
    let codes: Vec<BoxMm> = outlines.iter().flat_map(|outline| code_after(sheet, outline.area)).collect();
    sheet.shapes.retain(|shape| !codes.contains(shape));
    let sheet = &*sheet;
    outlines.retain(|outline| stands_apart(sheet, outline, &all, text_height));
    let all = outlines.clone();
    // A lone square may be a box; a lone ring is a letter.
    outlines.retain(|outline| {
        let in_line = |other: &&Outline| {
            (other.area.x - outline.area.x).abs().min((other.area.y - outline.area.y).abs()) < IN_LINE_MM
        };
        let kin = || all.iter().filter(|other| other.is_like(outline));
        kin().filter(in_line).count() > 1 || (!outline.round && (kin().count() > 3 || all.len() == 1))
    });
    fill_gaps(sheet, &mut outlines);
    outlines.iter().map(|outline| outline.area).collect()
}

fn outline(sheet: &Sheet, hole: &Blob) -> Option<Outline> {
    let inner = hole.bounds.to_mm(PX).grown(1.0 / PX, 1.0 / PX);
    if !WIDTH_MM.contains(&(inner.w + OUTLINE_MM))
        || !HEIGHT_MM.contains(&(inner.h + OUTLINE_MM))
        || !PROPORTIONS.contains(&(inner.w / inner.h))
    {
        return None;
    }
    let fullness = sheet::fullness(hole);
    let round = RING_FULLNESS.contains(&fullness) && is_symmetric(hole);
    if !round && (fullness < RING_FULLNESS.end || (fullness < SQUARE_FULLNESS && !is_symmetric(hole))) {
        return None;
    }
    // How far the print reaches outwards from the middle of each side.
    let thickness = |dx: f32, dy: f32| {
        let at = |step: usize| {
            inner.centre().offset(
                dx * (inner.w / 2.0 + (step as f32 + 0.5) / PX),
                dy * (inner.h / 2.0 + (step as f32 + 0.5) / PX),
            )
        };
        let first = (0..3).find(|&step| sheet.is_print(at(step))).unwrap_or(0);
        (first + (first..20).take_while(|&step| sheet.is_print(at(step))).count()).max(1) as f32 / PX
    };
    let sides = [thickness(-1.0, 0.0), thickness(0.0, -1.0), thickness(1.0, 0.0), thickness(0.0, 1.0)];
    // One side may run into a label.
    let usual = stats::median(sides)?;
    let [left, top, right, bottom] = sides.map(|side| if side > THICKEST_OUTLINE_MM { usual } else { side });
    let area = BoxMm::between(inner.x - left, inner.y - top, inner.right() + right, inner.bottom() + bottom);
    // A table's cell has rules that go on past its corners.
    let goes_on = |&(corner, dx, dy): &(Mm, f32, f32)| {
        let along = |ex: f32, ey: f32, sx: f32, sy: f32| {
            PAST_CORNER_MM.iter().all(|far| {
                sheet.inked(BoxMm::around(corner.offset(ex * far - sx, ey * far - sy), PROBE_MM, PROBE_MM)) > 0.0
            })
        };
        along(dx, 0.0, 0.0, dy / PX) || along(0.0, dy, dx / PX, 0.0)
    };
    let corners = area.corners();
    let joined = [(corners[0], -1.0, -1.0), (corners[1], 1.0, -1.0), (corners[2], 1.0, 1.0), (corners[3], -1.0, 1.0)]
        .iter()
        .filter(|corner| goes_on(corner))
        .count();
    (usual <= THICKEST_OUTLINE_MM && joined < 2).then_some(Outline { area, hole: inner, round })
}

/// Tells a ring from the inside of a D, or from a corner of a crossed box.
fn is_symmetric(hole: &Blob) -> bool {
    let rows: Vec<(f32, f32)> =
        hole.runs.chunk_by(|a, b| a.y == b.y).map(|row| (row[0].start as f32, row[row.len() - 1].end as f32)).collect();
    let middle = (hole.bounds.left + hole.bounds.right) as f32 / 2.0;
    let lopsided: f32 = rows
        .iter()
        .zip(rows.iter().rev())
        .map(|(row, mirror)| {
            (row.0.midpoint(row.1) - middle).abs() + ((row.1 - row.0) - (mirror.1 - mirror.0)).abs() / 2.0
        })
        .sum();
    // One pixel up or down moves the ends of a flat oval's rows by several.
    let flatness = (hole.bounds.width() as f32 / hole.bounds.height() as f32).max(1.0);
    lopsided / (rows.len() as f32) < flatness * (LOPSIDED_PX + LOPSIDED_SHARE * hole.bounds.width() as f32)
}

/// The one or two small digits that hang at a box's lower right, for whoever keys the form.
fn code_after(sheet: &Sheet, area: BoxMm) -> Vec<BoxMm> {
    let beside = BoxMm::between(area.right(), area.y, area.right() + 3.0 * CODE_MM, area.bottom() + CODE_MM / 2.0);
    let mut shapes: Vec<BoxMm> = sheet.shapes_in(beside).filter(|shape| shape.y < area.bottom()).collect();
    shapes.sort_along(|one| one.x);
    let word = shapes.chunk_by(|a, b| a.gaps(*b).0 < TIGHT_MM).next().unwrap_or_default();
    let hangs = |shape: &BoxMm| shape.y > area.y + HANGS_FROM * area.h && shape.longer_side() < CODE_MM;
    let is_code = matches!(word.len(), 1 | 2) && word[0].gaps(area).0 < CODE_MM && word.iter().all(hangs);
    if is_code { word.to_vec() } else { Vec::new() }
}

fn stands_apart(sheet: &Sheet, outline: &Outline, all: &[Outline], text_height: f32) -> bool {
    let area = outline.area;
    let [left, right] = sheet.clearance(area);
    let beside_twin = all.iter().any(|other| {
        other.is_like(outline)
            && (0.5 / PX..2.0 * LETTER_GAP_MM).contains(&other.area.gaps(area).0)
            && other.area.gaps(area).1 < 0.0
    });
    // Part of a taller letter, or of a syllable block with more strokes above or below.
    let within_more = sheet
        .shapes
        .iter()
        .any(|shape| shape.contains(area.centre()) && shape.h > area.h + 1.0 && shape.h < 3.0 * area.h);
    let could_be_letter = outline.round || area.h < CAPITALS * text_height;
    let is_clear = if could_be_letter {
        // A ring that is taller than the text may have its label a mere space away.
        let needs_room = outline.round && (area.h < ABOVE_TEXT * text_height || left < 2.0 * LETTER_GAP_MM);
        left.min(right) > if needs_room { LETTER_GAP_MM } else { TIGHT_MM }
    } else {
        left > TIGHT_MM || right > LETTER_GAP_MM
    };
    // A nought to circle is much narrower than it is tall.
    let is_nought = outline.round && area.w < NOUGHT * area.h;
    (is_clear || (beside_twin && area.h > ABOVE_TEXT * text_height)) && !within_more && !is_nought
}

/// Adds boxes that a mark, a flaw or touching text has hidden, where a row and a column meet on one.
fn fill_gaps(sheet: &Sheet, outlines: &mut Vec<Outline>) {
    let found = outlines.clone();
    let mut columns = sheet::into_lines(found.iter().collect(), |outline| outline.area.centre().x, SAME_MM);
    let rows = sheet::into_lines(found.iter().collect(), |outline| outline.area.centre().y, SAME_MM);
    let mut places = Vec::new();
    for (row, column) in rows
        .iter()
        .flat_map(|row| columns.iter().map(move |column| (row, column)))
        .filter(|(row, column)| row[0].is_like(column[0]))
    {
        let nearest = |line: &[&Outline], to: Mm| {
            line.iter()
                .map(|outline| outline.area.centre())
                .min_by(|a, b| a.distance(to).total_cmp(&b.distance(to)))
                .unwrap_or(to)
        };
        let guess = Mm { x: column[0].area.centre().x, y: row[0].area.centre().y };
        places.push(row[0].moved_to(Mm { x: nearest(column, guess).x, y: nearest(row, guess).y }));
    }
    // An example may be printed solid.
    for (row, shape) in rows.iter().flat_map(|row| sheet.shapes.iter().map(move |shape| (row[0], shape))) {
        let same_size = (shape.w - row.area.w).abs().max((shape.h - row.area.h).abs()) < SAME_MM;
        places.extend(
            (same_size && (shape.centre().y - row.area.centre().y).abs() < SAME_MM)
                .then(|| row.moved_to(shape.centre())),
        );
    }
    // In a list there is no row to go by, only the step from one box to the next.
    columns.iter_mut().for_each(|column| column.sort_by(|a, b| a.area.y.total_cmp(&b.area.y)));
    for pair in columns.iter().flat_map(|column| column.windows(2)) {
        let (centre, step) = (pair[0].area.centre(), pair[1].area.y - pair[0].area.y);
        places.extend(
            STEPS_ALONG
                .map(|steps| pair[0].moved_to(centre.offset(0.0, steps * step)))
                .into_iter()
                .filter(|_| step < LIST_STEP_MM),
        );
    }
    for place in places {
        let is_taken = outlines.iter().any(|other| other.area.overlaps(place.area));
        if !is_taken && is_outlined(sheet, &place) {
            outlines.push(place);
        }
    }
}

/// Whether print runs nearly all round the outline, with paper around it.
fn is_outlined(sheet: &Sheet, outline: &Outline) -> bool {
    const STEPS: usize = 32;
    let share_on = |margin: f32, reach: f32| {
        let (area, centre) = (outline.area.grown(margin, margin), outline.area.centre());
        let point = |step: usize| {
            let (sin, cos) = (step as f32 / STEPS as f32 * std::f32::consts::TAU).sin_cos();
            let out = if outline.round { 1.0 } else { sin.abs().max(cos.abs()).recip() };
            centre.offset(out * cos * area.w / 2.0, out * sin * area.h / 2.0)
        };
        stats::share(
            (0..STEPS).filter(|&step| sheet.inked(BoxMm::around(point(step), reach, reach)) > 0.0).count(),
            STEPS,
        )
    };
    let is_own_shape = sheet.shapes.iter().all(|shape| {
        !shape.overlaps(outline.hole)
            || shape.h > WHOLE_BOX * outline.area.h
            || outline.area.grown(PROBE_MM, PROBE_MM).contains(shape.centre())
    });
    share_on(-OUTLINE_MM / 4.0, OUTLINE_MM) > OUTLINED
        && share_on(OUTLINE_MM + 1.0 / PX, 1.0 / PX) < CROWDED
        && is_own_shape
        && sheet.clearance(outline.area)[0] > TIGHT_MM
}
