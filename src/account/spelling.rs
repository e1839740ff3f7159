//! Whether print that looks different also reads differently.

use crate::align::PAGE_PX_PER_MM as PX;
use crate::geometry::BoxMm;
use crate::raster::{self, resize::resize};
use crate::stats::Histogram;
use crate::text::engine::{self, Language, Layout};
use image::GrayImage;

/// Room for the rest of a word at either end, and for print that has moved up or down.
const CONTEXT_MM: [f32; 2] = [16.0, 2.0];
/// Tesseract reads small print best at about 300 dpi.
const ENLARGED: usize = 2;
/// Tesseract is this sure of a word that is plainly printed, and far less of smudges and pictures.
const LEGIBLE: f32 = 80.0;
/// The darkest print, which is made black.
const BLACK_QUANTILE: f32 = 0.99;

#[derive(Debug, PartialEq)]
pub enum Spelling {
    Same,
    /// Nothing can be read on the blank here.
    NoWords,
    Other {
        new_words: String,
        has_digits: bool,
    },
    /// The blank's words cannot be read in the scan, and no others can.
    Illegible,
}

struct Passage {
    /// All that was read, as small letters and digits alone.
    letters: String,
    /// The legible words that reach into the area in question, likewise.
    words: Vec<String>,
}

fn letters_of(text: &str) -> String {
    text.chars().filter(|sign| sign.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

impl Passage {
    fn read(ink: &GrayImage, area: BoxMm, language: &Language) -> Self {
        let window = area.grown(CONTEXT_MM[0], CONTEXT_MM[1]).pixels(PX, ink.dimensions());
        let crop = raster::crop(ink, window);
        let black = Histogram::of(crop.iter().copied()).quantile(BLACK_QUANTILE).max(1);
        let grey = raster::map(&raster::stretched(&crop, black, 255), |level| 255 - level);
        let picture = resize(&grey, ENLARGED * window.width(), ENLARGED * window.height());
        let (origin, scale) = (window.to_mm(PX), PX * ENLARGED as f32);
        let all = engine::words(&picture, language, Layout::Block);
        let is_there = |word: &&engine::Word| {
            let [x, y, w, h] = word.bounds.map(|pixels| pixels / scale);
            word.confidence >= LEGIBLE && area.overlaps(BoxMm { x: origin.x + x, y: origin.y + y, w, h }.midline())
        };
        let words = all.iter().filter(is_there).map(|word| letters_of(&word.text)).filter(|word| !word.is_empty());
        Self { words: words.collect(), letters: all.iter().map(|word| letters_of(&word.text)).collect() }
    }

    fn words_not_in(&self, other: &Self) -> Vec<&str> {
        self.words.iter().map(String::as_str).filter(|word| !other.letters.contains(word)).collect()
    }
}

/// Reads an area of the blank and of the scan, both as ink.
pub fn compare(blank: &GrayImage, scan: &GrayImage, area: BoxMm, language: &Language) -> Spelling {
    let printed = Passage::read(blank, area, language);
    if printed.words.is_empty() {
        return Spelling::NoWords;
    }
    let scanned = Passage::read(scan, area, language);
    let new_words = scanned.words_not_in(&printed).join(" ");
    if !new_words.is_empty() {
        return Spelling::Other { new_words, has_digits: scanned.letters.contains(char::is_numeric) };
    }
    if printed.words_not_in(&scanned).is_empty() { Spelling::Same } else { Spelling::Illegible }
}
