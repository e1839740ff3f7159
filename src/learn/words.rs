//! A page's words: from a PDF's glyphs, or by Tesseract.

use super::description::Phrase;
use super::sheet::{PX, Sheet};
use super::{Look, Spot, digits};
use crate::geometry::BoxMm;
use crate::raster;
use crate::scan::{Drawing, Glyph};
use crate::stats;
use crate::text::engine::{self, Language, Layout};

// Shares of the type size.
const CAPITAL: f32 = 0.7;
/// A word ends where the pen jumps this far, if the ink is this far apart too: a stand-in font has other widths.
const PEN_GAP: f32 = 0.14;
const INK_GAP: f32 = 0.2;
/// A glyph this far off the baseline begins another word.
const RAISED: f32 = 0.25;

/// Two digits are one number up to this far apart, since a 1 is narrow.
const DIGIT_GAP: f32 = 0.3;
/// The letters of a spaced-out title stand closer than this, and a ring and its label do not.
const SPACED_OUT: f32 = 0.33;
/// Brackets to tick between are no wider than this.
const BRACKETS: f32 = 2.5;

/// A box or a ring is about as wide as it is tall, and no smaller than this. A degree sign is.
const NARROWEST_LETTER: f32 = 0.72;
const NARROWEST_SYMBOL: f32 = 0.5;
const WIDEST: f32 = 1.4;
const SMALLEST_MM: f32 = 1.1;
/// Hollow, and yet only letters.
const ROUND_LETTERS: [&str; 7] = ["a", "0", "D", "Q", "°", "ø", "Ø"];
/// Text is believed if it has this many glyphs, and this share of them are upright letters and digits.
const LEAST_GLYPHS: usize = 40;
const LEGIBLE: f32 = 0.7;
/// Tesseract reads best at this share of the sheet's resolution. What it doubts more than this is dirt.
const SHRINK: f32 = 0.8;
const MIN_CONFIDENCE: f32 = 35.0;
const SURE_CONFIDENCE: f32 = 60.0;
/// Taller shapes are pictures, and dots further than this from a letter are leaders.
const TALLEST_LETTER_MM: f32 = 12.0;
const STOP_MM: f32 = 1.0;

pub struct Typeset {
    pub words: Vec<Phrase>,
    /// Glyphs that are boxes or rings.
    pub symbols: Vec<BoxMm>,
}

fn is_space(glyph: &Glyph) -> bool {
    glyph.ink.longer_side() == 0.0
}

/// Whether the page's text is upright, and its fonts say what their glyphs mean.
pub fn is_legible(drawing: &Drawing) -> bool {
    let glyphs =
        || drawing.glyphs.iter().filter(|glyph| !is_space(glyph) && !["_", ".", "…"].contains(&glyph.text.as_str()));
    let letters = glyphs().filter(|glyph| glyph.is_upright && glyph.text.starts_with(char::is_alphanumeric)).count();
    letters >= LEAST_GLYPHS && stats::share(letters, glyphs().count()) > LEGIBLE
}

pub fn typeset(drawing: &Drawing, sheet: &Sheet) -> Typeset {
    let is_named_symbol = |glyph: &Glyph| {
        glyph.text.starts_with(|c: char| !c.is_alphanumeric() && !c.is_ascii_punctuation() && !"°…–—’“”•·".contains(c))
    };
    let is_frame = |glyph: &Glyph, narrowest: f32| {
        glyph.is_hollow && (narrowest..WIDEST).contains(&(glyph.ink.w / glyph.ink.h)) && glyph.ink.h > SMALLEST_MM
    };
    let is_symbol = |glyph: &Glyph| is_named_symbol(glyph) && is_frame(glyph, NARROWEST_SYMBOL);
    // Symbol fonts often name their boxes as letters, and an "o" serves as a ring.
    let is_lone_frame = |glyph: &Glyph| {
        let could_be_word = ["o", "O"].contains(&glyph.text.as_str());
        let crowds = |other: &Glyph| {
            let (across, down) = other.ink.gaps(glyph.ink);
            let room = if could_be_word { SPACED_OUT } else { INK_GAP };
            !is_space(other)
                && down < 0.0
                && (0.0..room * glyph.size).contains(&across)
                && (other.ink.x < glyph.ink.x || could_be_word)
        };
        let narrowest = if glyph.text.starts_with(char::is_alphanumeric) { NARROWEST_LETTER } else { NARROWEST_SYMBOL };
        is_frame(glyph, narrowest)
            && !ROUND_LETTERS.contains(&glyph.text.as_str())
            && !drawing.glyphs.iter().any(crowds)
    };
    let stands_alone =
        |glyph: &Glyph| is_space(glyph) || is_symbol(glyph) || ["_", "[", "]", "…"].contains(&glyph.text.as_str());
    let is_digit = |glyph: &Glyph| glyph.text.starts_with(char::is_numeric);
    let adjoins = |a: &Glyph, b: &Glyph| {
        let (across, down) = a.ink.gaps(b.ink);
        let is_close = a.to.distance(b.from) < PEN_GAP * a.size
            || across.max(down) < a.size * if is_digit(a) && is_digit(b) { DIGIT_GAP } else { INK_GAP };
        let is_leader = b.text == "." && a.text == ".";
        is_close
            && !stands_alone(a)
            && !stands_alone(b)
            && !is_leader
            && a.is_upright == b.is_upright
            && (!a.is_upright || (a.from.y - b.from.y).abs() < RAISED * a.size)
    };
    let mut typeset = Typeset { words: Vec::new(), symbols: Vec::new() };
    for run in drawing.glyphs.chunk_by(adjoins).filter(|run| !is_space(&run[0])) {
        // Leader dots run into the digit that they lead to.
        let run = if run.len() > 1 && run[0].text == "." { &run[1..] } else { run };
        let (first, ink) = (&run[0], BoxMm::hull(run.iter().map(|glyph| glyph.ink)));
        let text: String = run.iter().flat_map(|glyph| glyph.text.chars()).filter(|c| !c.is_control()).collect();
        let area = if first.is_upright {
            BoxMm { y: first.from.y - CAPITAL * first.size, h: CAPITAL * first.size, ..ink }
        } else {
            ink
        };
        // Text may be hidden, or printed twice to look bold.
        let is_repeat =
            |other: &Phrase| other.text == text && other.area.centre().distance(area.centre()) < RAISED * first.size;
        if !sheet.shows(ink) || typeset.words.iter().any(is_repeat) {
            continue;
        }
        if run.len() == 1 && (is_symbol(first) || is_lone_frame(first)) {
            typeset.symbols.push(ink);
        } else if is_wording(&text) {
            typeset.words.push(Phrase { text, area });
        }
    }
    let printed: Vec<&Glyph> = drawing.glyphs.iter().filter(|glyph| !is_space(glyph) && glyph.text != "_").collect();
    let is_brackets = |pair: &&[&Glyph]| {
        ["[]", "()"].contains(&format!("{}{}", pair[0].text, pair[1].text).as_str())
            && pair[0].from.distance(pair[1].to) < BRACKETS * pair[0].size
    };
    typeset.symbols.extend(printed.windows(2).filter(is_brackets).map(|pair| pair[0].ink.union(pair[1].ink)));
    typeset
}

fn is_wording(text: &str) -> bool {
    text.contains(|c: char| c.is_alphanumeric() || "?:=+/-–<>&%•".contains(c))
}

/// Reads the page with its rules and markers taken out, as Tesseract takes those for letters.
pub fn recognised(sheet: &Sheet, markers: &[Spot], language: &Language) -> Vec<Phrase> {
    let boxes: Vec<BoxMm> = markers.iter().filter(|spot| spot.look != Look::Line).map(|spot| spot.area).collect();
    let mut grey = raster::map(&sheet.ink, |_| 255);
    let width = grey.width() as usize;
    let is_text = |shape: &&BoxMm| {
        shape.h < TALLEST_LETTER_MM
            && !super::markers::is_flat(**shape)
            && !boxes.iter().any(|area| area.contains(shape.centre()))
    };
    let is_stop = |dot: &&BoxMm| sheet.shapes.iter().any(|shape| shape.distance_to(dot.centre()) <= STOP_MM);
    for shape in sheet.shapes.iter().chain(sheet.dots.iter().filter(is_stop)).filter(is_text) {
        for index in sheet.pixels(shape.grown(1.0 / PX, 1.0 / PX)).indices(width) {
            grey.as_mut()[index] = !sheet.ink.as_raw()[index];
        }
    }
    let grey =
        raster::resize::resize(&grey, (width as f32 * SHRINK) as usize, (grey.height() as f32 * SHRINK) as usize);
    let read =
        engine::words(&grey, language, Layout::Sparse).into_iter().filter(|word| word.confidence > MIN_CONFIDENCE);
    let mut digits = digits::lone(sheet, &boxes, language);
    let mut words = Vec::new();
    for word in read.filter(|word| is_wording(&word.text) || word.text == "|") {
        let area: BoxMm = word.bounds.map(|pixels| pixels / (PX * SHRINK)).into();
        let is_here = |digit: &Phrase| area.contains(digit.area.centre());
        // "ID" and "a" stand alone too. Any other reading of a lone digit is worse than its own.
        let is_word = word.text.chars().all(char::is_alphabetic) && word.confidence > SURE_CONFIDENCE;
        digits.retain(|digit| !(is_here(digit) && is_word && (word.text.len() > 1 || digit.text.is_empty())));
        words.extend((!digits.iter().any(is_here)).then(|| Phrase { text: word.text.replace('|', "I"), area }));
    }
    words.extend(digits);
    words
}
