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
/// A word that Tesseract is unsure of still has this many letters, which a box or a rule has not.
const SHORTEST_WORD: usize = 3;
/// Of its letters, up to one in this many are misread.
const LETTERS_FOR_EACH_SLIP: usize = 3;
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
    /// The other words there.
    unsure: Vec<String>,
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
            area.overlaps(BoxMm { x: origin.x + x, y: origin.y + y, w, h }.midline())
        };
        let spelt = |is_legible: bool| {
            let words = all.iter().filter(is_there).filter(|word| (word.confidence >= LEGIBLE) == is_legible);
            words.map(|word| letters_of(&word.text)).filter(|word| !word.is_empty()).collect()
        };
        Self {
            words: spelt(true),
            unsure: spelt(false),
            letters: all.iter().map(|word| letters_of(&word.text)).collect(),
        }
    }

    fn words_not_in(&self, other: &Self) -> Vec<&str> {
        self.words.iter().map(String::as_str).filter(|word| !other.letters.contains(word)).collect()
    }

    /// The legible words around a lost one are no proof that all is the same, so the unsure ones must be there too.
    fn is_all_in(&self, other: &Self) -> bool {
        let mut unsure = self.unsure.iter().filter(|word| word.chars().count() >= SHORTEST_WORD);
        self.words_not_in(other).is_empty() && unsure.all(|word| other.has_one_like(word))
    }

    fn has_one_like(&self, word: &str) -> bool {
        let (letters, length) = (Vec::from_iter(self.letters.chars()), word.chars().count());
        let slips = |stretch: &[char]| strsim::levenshtein(&String::from_iter(stretch), word);
        letters
            .windows(length.min(letters.len()).max(1))
            .any(|stretch| slips(stretch) <= length / LETTERS_FOR_EACH_SLIP)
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
    if printed.is_all_in(&scanned) { Spelling::Same } else { Spelling::Illegible }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lost_word_is_missed_however_unsurely_it_was_read() {
        let passage = |letters: &str, unsure: &[&str]| Passage {
            letters: letters.into(),
            words: vec!["sleep".into()],
            unsure: unsure.iter().map(|&word| word.into()).collect(),
        };
        let printed = passage("neverabletosleep", &["never", "ahle", "o"]);
        assert!(printed.is_all_in(&passage("neverabletosleep", &[])));
        assert!(!printed.is_all_in(&passage("abletosleep", &[])));
    }
}
