//! All that is printed only to be marked: outlines, symbols, pictures of buttons, brackets and short lines.

use super::description::{Phrase, is_level};
use super::group::LABEL_GAP_MM;
use super::sheet::{PX, Sheet};
use super::words::Typeset;
use super::{Look, Spot};
use crate::geometry::BoxMm;
use crate::scan::Drawing;
use crate::stats;
use std::ops::Range;

/// The sides of a drawn box or a picture of one, and its width over its height.
const SIDE_MM: Range<f32> = 1.8..9.5;
const PROPORTIONS: Range<f32> = 0.6..2.0;
/// Markers of one kind agree in size within this, and there are this many of one that only repetition shows.
const SAME_MM: f32 = 0.3;
const KIN: usize = 8;
/// A button that is not closed all round is this many times as tall as the tall letters, with this much room before it.
const ABOVE_LETTERS: f32 = 1.35;
const TALL_LETTERS: f32 = 0.85;
const ROOM_MM: f32 = 1.5;
/// A bullet is at least this tall, and its sides are this share from its middle. A nought is narrower than the last, and as tall as the letters.
const TINY_MM: f32 = 1.1;
const SIDE: f32 = 0.4;
const NOUGHT: f32 = 0.8;
/// A bracket is this narrow for its height, and this many heights from its fellow.
const BRACKET_WIDTH: f32 = 0.4;
const BRACKET_GAP: Range<f32> = 0.2..2.2;
/// A line to tick is this long and this thin. The tick stands this high on it.
const LINE_MM: Range<f32> = 3.2..24.0;
const THIN_MM: f32 = 0.7;
const TICK_MM: f32 = 3.2;
/// A code stands this near to its marker, and is smaller than this share of the text unless nothing follows it.
const CODE_GAP_MM: f32 = 2.3;
const CODE_HEIGHT: f32 = 0.8;
/// A marker that is inked this much more than twice its fellows is a printed example.
const EXAMPLE_INK: f32 = 0.12;
/// The inside of a marker, without this share on each side.
const RIM: f32 = 0.28;

pub fn is_flat(shape: BoxMm) -> bool {
    shape.h < THIN_MM && shape.w > LINE_MM.start
}

fn is_twin(a: BoxMm, b: BoxMm) -> bool {
    (a.w - b.w).abs().max((a.h - b.h).abs()) < SAME_MM
}

fn repeated(areas: Vec<BoxMm>, least: usize) -> Vec<BoxMm> {
    areas.iter().copied().filter(|&area| areas.iter().filter(|&&other| is_twin(area, other)).count() >= least).collect()
}

/// Adds to the `outlines` that the picture shows. The first source to claim a place has it.
pub fn find(sheet: &Sheet, mut outlines: Vec<BoxMm>, drawn: Option<(&Drawing, &Typeset)>) -> Vec<Spot> {
    let sources = match drawn {
        Some((drawing, typeset)) => {
            let is_letter = |area: &BoxMm| {
                typeset
                    .words
                    .iter()
                    .any(|word| word.area.contains(area.centre()) && area.h < ABOVE_LETTERS * word.area.h)
            };
            outlines.retain(|area| !is_letter(area));
            // A logo's letters are drawn as paths too.
            let frames = drawn_boxes(sheet, &drawing.frames)
                .into_iter()
                .filter(|&area| sheet.clearance(area)[0] > ROOM_MM / 2.0)
                .collect();
            let bullets = bullets(sheet).into_iter().filter(|area| !is_letter(area)).collect();
            vec![outlines, typeset.symbols.clone(), frames, drawn_boxes(sheet, &drawing.pictures), bullets]
        }
        None => vec![brackets(sheet), outlines, bullets(sheet)],
    };
    let mut areas: Vec<BoxMm> = Vec::new();
    for area in sources.into_iter().flatten() {
        areas.extend(
            (!areas.iter().any(|other| other.contains(area.centre()) || area.contains(other.centre()))).then_some(area),
        );
    }
    // A box that is printed with a cross in it is no longer hollow.
    let is_fellow = |shape: &&BoxMm| {
        let is_in_line = |other: &&BoxMm| {
            is_twin(**shape, **other)
                && (other.x - shape.x).abs() < SAME_MM
                && other.gaps(**shape).1 < LABEL_GAP_MM / 2.0
        };
        areas.iter().filter(is_in_line).count() == 2
            && !areas.iter().any(|area| area.overlaps(**shape))
            && sheet.clearance(**shape).iter().all(|&room| room > ROOM_MM)
    };
    let crossed: Vec<BoxMm> = sheet.shapes.iter().filter(is_fellow).copied().collect();
    areas.extend(crossed);
    let inside = |area: BoxMm| sheet.inked(area.grown(-RIM * area.w, -RIM * area.h));
    let spot = |&area: &BoxMm| {
        let usual = stats::median(areas.iter().filter(|&&other| is_twin(area, other)).map(|&other| inside(other)))
            .unwrap_or(0.0);
        Spot { inked: inside(area) > 2.0 * usual + EXAMPLE_INK, ..Spot::new(area, Look::Outline) }
    };
    let lines = lines(sheet).into_iter().filter(|line| !areas.iter().any(|area| area.overlaps(*line)));
    areas.iter().map(spot).chain(lines.map(|area| Spot::new(area, Look::Line))).collect()
}

/// Those that show, have a fellow, and are neither a table's cells nor solid bullets.
fn drawn_boxes(sheet: &Sheet, areas: &[BoxMm]) -> Vec<BoxMm> {
    let fits = |area: &BoxMm| {
        SIDE_MM.contains(&area.w) && SIDE_MM.contains(&area.h) && PROPORTIONS.contains(&(area.w / area.h))
    };
    let small: Vec<BoxMm> = areas.iter().copied().filter(fits).collect();
    let is_cell = |area: BoxMm| small.iter().any(|&other| is_level(area, other) && area.gaps(other).0.abs() < SAME_MM);
    let is_open = |area: BoxMm| sheet.inked(area.grown(-RIM * area.w, -RIM * area.h)) < EXAMPLE_INK;
    repeated(small.iter().copied().filter(|&area| sheet.shows(area) && is_open(area) && !is_cell(area)).collect(), 2)
}

/// Whatever hollow shape stands before line after line of text: a tiny box, an "o", or the arc that a shaded radio button prints as.
fn bullets(sheet: &Sheet) -> Vec<BoxMm> {
    let letters = stats::quantile(sheet.shapes.iter().map(|shape| shape.h), TALL_LETTERS).unwrap_or(0.0);
    let is_large = |shape: BoxMm| {
        let label = sheet.shapes_in(BoxMm { x: shape.right(), w: 2.0 * LABEL_GAP_MM, ..shape });
        shape.h > ABOVE_LETTERS * letters && label.into_iter().all(|letter| shape.h > letter.h + SAME_MM)
    };
    let is_closed = |shape: BoxMm| {
        let side = |[dx, dy]: [f32; 2]| {
            BoxMm::around(shape.centre().offset(dx * shape.w, dy * shape.h), RIM * shape.w, RIM * shape.h)
        };
        [[-SIDE, 0.0], [SIDE, 0.0], [0.0, -SIDE], [0.0, SIDE]].into_iter().all(|at| sheet.inked(side(at)) > 0.0)
    };
    let is_bullet = |shape: &BoxMm| {
        let narrowest = if is_large(*shape) {
            BRACKET_WIDTH
        } else if shape.h < NOUGHT * letters {
            PROPORTIONS.start
        } else {
            NOUGHT
        };
        (TINY_MM..SIDE_MM.end).contains(&shape.h)
            && (narrowest..1.0 + RIM).contains(&(shape.w / shape.h))
            && sheet.inked(BoxMm::around(shape.centre(), RIM * shape.w, RIM * shape.h)) == 0.0
            && (is_large(*shape) || is_closed(*shape))
            && matches!(sheet.clearance(*shape), [left, right] if left > ROOM_MM && right < LABEL_GAP_MM && (right > ROOM_MM || is_large(*shape)))
    };
    let found = repeated(sheet.shapes.iter().copied().filter(is_bullet).collect(), KIN);
    found.into_iter().map(|shape| if is_large(shape) { BoxMm { w: shape.h, ..shape } } else { shape }).collect()
}

/// `[ ]` and `( )`: two narrow shapes that open towards each other.
fn brackets(sheet: &Sheet) -> Vec<BoxMm> {
    let is_narrow =
        |shape: &&BoxMm| SIDE_MM.contains(&shape.h) && (2.0 / PX..BRACKET_WIDTH * shape.h).contains(&shape.w);
    let narrow: Vec<BoxMm> = sheet.shapes.iter().filter(is_narrow).copied().collect();
    let opens = |shape: BoxMm, side: f32| {
        let inner = BoxMm::around(shape.centre().offset(side * shape.w / 3.0, 0.0), shape.w / 3.0, shape.h);
        let third = |index: f32| sheet.inked(BoxMm { y: inner.y + index * inner.h / 3.0, h: inner.h / 3.0, ..inner });
        third(1.0) + RIM / 2.0 < third(0.0).min(third(2.0))
    };
    let pair = |&left: &BoxMm| {
        let is_fellow = |right: &&BoxMm| {
            is_twin(left, **right)
                && (left.y - right.y).abs() < SAME_MM
                && BRACKET_GAP.contains(&((right.x - left.right()) / left.h))
        };
        let right = *narrow.iter().filter(is_fellow).min_by(|a, b| a.x.total_cmp(&b.x))?;
        let area = left.union(right);
        (opens(left, 1.0) && opens(right, -1.0) && sheet.shapes_in(area).filter(|shape| shape.h > THIN_MM).count() == 2)
            .then_some(area)
    };
    repeated(narrow.iter().filter_map(pair).collect(), 2)
}

/// The room above each short line that has nothing on it, and is no part of a table.
fn lines(sheet: &Sheet) -> Vec<BoxMm> {
    let lines = sheet.shapes.iter().chain(&sheet.rules[0]).filter(|line| is_flat(**line) && LINE_MM.contains(&line.w));
    let rooms = lines.map(|line| BoxMm { y: line.bottom() - TICK_MM, h: TICK_MM, ..*line });
    let is_free = |room: &BoxMm| {
        sheet.inked(BoxMm { h: room.h - 2.0 * THIN_MM, y: room.y + THIN_MM / 2.0, ..room.grown(-THIN_MM, 0.0) }) == 0.0
            && !sheet.rules[1].iter().any(|rule| rule.overlaps(room.grown(SAME_MM, SAME_MM)))
    };
    rooms.filter(is_free).collect()
}

/// Takes the numbers in and beside boxes out of the wording, as those boxes' codes.
pub fn take_codes(markers: &mut [Spot], words: &mut Vec<Phrase>, text_height: f32) {
    let areas: Vec<BoxMm> = words.iter().map(|word| word.area).collect();
    words.retain(|word| {
        let Ok(code) = word.text.trim_matches(['(', ')']).parse() else { return true };
        let is_followed = || {
            areas
                .iter()
                .any(|next| is_level(*next, word.area) && (0.0..text_height).contains(&(next.x - word.area.right())))
        };
        let is_owner = |marker: &&mut Spot| {
            let (across, down) = marker.area.gaps(word.area);
            marker.look == Look::Outline
                && down < 0.0
                && across < CODE_GAP_MM
                && (across < 0.0 || word.area.h < CODE_HEIGHT * text_height || !is_followed())
        };
        let owner = markers
            .iter_mut()
            .filter(is_owner)
            .min_by(|a, b| a.area.gaps(word.area).0.total_cmp(&b.area.gaps(word.area).0));
        owner.map(|marker| marker.code = Some(code)).is_none()
    });
}
