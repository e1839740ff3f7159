//! Reads the digits and list letters that stand alone in a picture, at which Tesseract is poor.

use super::counting::CLEARANCE;
use super::description::Phrase;
use super::sheet::{PX, Sheet};
use crate::geometry::BoxMm;
use crate::raster::{self, resize::resize};
use crate::stats;
use crate::text::engine::{self, Language, Layout};
use image::GrayImage;

const DIGITS: &str = "0123456789";
const COUNTERS: &str = "0123456789abcdefgh";
const HEIGHT_MM: std::ops::Range<f32> = 1.4..6.0;
/// For its height, a digit is narrower than the first, two are wider than the second, and they stand closer than the third.
const WIDEST_DIGIT: f32 = 1.05;
const NARROWEST_PAIR: f32 = 0.95;
const DIGIT_GAP: f32 = 0.45;
/// The digits of one number agree in top and height within this.
const IN_LINE_MM: f32 = 0.3;
/// Shapes are compared at this many pixels a side. Two prints of one digit correlate above the next, and need no second reading above the last.
const SHAPE_PX: usize = 16;
const SAME_SHAPE: f32 = 0.88;
const IDENTICAL: f32 = 0.975;
/// The heights in pixels at which a digit is tried, and the paper left around it.
const HEIGHTS_PX: [usize; 3] = [30, 22, 40];
const MARGIN_PX: u32 = 18;

/// A token that cannot be read has no text. Its place in a row may still tell what it is.
pub fn lone(sheet: &Sheet, markers: &[BoxMm], language: &Language) -> Vec<Phrase> {
    let tokens = lone_tokens(sheet, markers);
    let (counters, digits): (Vec<BoxMm>, Vec<BoxMm>) = tokens.into_iter().partition(|&area| has_full_stop(sheet, area));
    let counters = counters
        .iter()
        .zip(read(sheet, &counters, language, COUNTERS))
        .filter_map(|(&area, text)| Some(Phrase { text: text? + ".", area }));
    let words = digits
        .iter()
        .zip(read(sheet, &digits, language, DIGITS))
        .map(|(&area, text)| Phrase { text: text.unwrap_or_default(), area });
    words.chain(counters).collect()
}

/// Leader dots come before a digit, not after.
fn has_full_stop(sheet: &Sheet, area: BoxMm) -> bool {
    sheet.dots.iter().any(|dot| {
        dot.x > area.centre().x
            && dot.y > area.centre().y
            && dot.gaps(area).0 < DIGIT_GAP * area.h
            && dot.gaps(area).1 < 0.0
    })
}

/// One or two glyphs with room on both sides.
fn lone_tokens(sheet: &Sheet, markers: &[BoxMm]) -> Vec<BoxMm> {
    let is_glyph = |shape: &&BoxMm| HEIGHT_MM.contains(&shape.h) && shape.w < WIDEST_DIGIT * shape.h;
    let glyphs: Vec<BoxMm> = sheet.shapes.iter().filter(is_glyph).copied().collect();
    let token = |&glyph: &BoxMm| {
        let follows = |next: &&BoxMm| {
            next.x > glyph.x
                && next.gaps(glyph).0 < DIGIT_GAP * glyph.h
                && (next.y - glyph.y).abs() < IN_LINE_MM
                && (next.h - glyph.h).abs() < IN_LINE_MM
        };
        glyphs.iter().find(follows).map_or(glyph, |next| glyph.union(*next))
    };
    let is_alone = |area: &BoxMm| {
        let in_option = || markers.iter().any(|marker| marker.overlaps(*area));
        sheet.clearance(*area).iter().all(|&gap| gap > CLEARANCE * area.h) && !in_option()
    };
    glyphs.iter().map(token).filter(is_alone).collect()
}

fn picture(sheet: &Sheet, area: BoxMm, width: usize, height: usize) -> GrayImage {
    resize(&raster::crop(&sheet.ink, sheet.pixels(area)), width, height)
}

/// Like shapes are read together, several in a line.
fn read(sheet: &Sheet, tokens: &[BoxMm], language: &Language, alphabet: &str) -> Vec<Option<String>> {
    let shape = |&area: &BoxMm| {
        let small = raster::soften(&picture(
            sheet,
            BoxMm::around(area.centre(), area.w.max(area.h), area.h).grown(1.0 / PX, 1.0 / PX),
            SHAPE_PX,
            SHAPE_PX,
        ));
        stats::standardised(small.iter().map(|&level| f32::from(level)).collect())
    };
    let shapes: Vec<Vec<f32>> = tokens.iter().map(shape).collect();
    let likeness = |a: usize, b: usize| shapes[a].iter().zip(&shapes[b]).map(|(a, b)| a * b).sum::<f32>();
    let mut known: Vec<(usize, Option<String>)> = Vec::new();
    for (index, &token) in tokens.iter().enumerate() {
        if known.iter().all(|(other, _)| likeness(index, *other) < IDENTICAL) {
            known.push((index, read_one(sheet, token, language, alphabet)));
        }
    }
    let nearest = |index: usize| {
        let read = known.iter().filter_map(|(other, text)| Some((likeness(index, *other), text.clone()?)));
        read.max_by(|a, b| a.0.total_cmp(&b.0)).filter(|best| best.0 > SAME_SHAPE).map(|best| best.1)
    };
    (0..tokens.len()).map(nearest).collect()
}

fn read_one(sheet: &Sheet, area: BoxMm, language: &Language, alphabet: &str) -> Option<String> {
    const COPIES: usize = 3;
    let margin = area.grown(2.0 / PX, 2.0 / PX);
    let read_at = |height: usize| {
        let glyph = picture(sheet, margin, (height as f32 * margin.w / margin.h) as usize, height);
        let black = u16::from(glyph.iter().copied().max().unwrap_or(255).max(1));
        let glyph = raster::map(&glyph, |level| 255 - (u16::from(level) * 255 / black) as u8);
        let step = glyph.width().max(height as u32 * 6 / 10) + 1;
        let mut line = GrayImage::from_pixel(
            COPIES as u32 * step + 2 * MARGIN_PX,
            glyph.height() + 2 * MARGIN_PX,
            image::Luma([255]),
        );
        (0..COPIES as u32).for_each(|copy| {
            image::imageops::replace(&mut line, &glyph, i64::from(MARGIN_PX + copy * step), MARGIN_PX.into())
        });
        let text: String =
            engine::recognise(&line, language, Layout::Line, Some(alphabet))?.text.split_whitespace().collect();
        let once = text.get(..text.len() / COPIES)?;
        let fits = once.starts_with(char::is_alphabetic) || (once.len() > 1) == (area.w > NARROWEST_PAIR * area.h);
        (!once.is_empty() && once.repeat(COPIES) == text && fits).then(|| once.to_owned())
    };
    HEIGHTS_PX.into_iter().find_map(read_at)
}
