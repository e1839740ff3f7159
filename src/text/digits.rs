//! Scripts with digits of their own. An Arabic five is a ring and a Bengali four an 8, and either is read with confidence.

use crate::marks::Stroke;
use crate::reading::{Reading, Reason};

/// Tesseract's names for them and for their languages, up to any underscore.
const WITH_OWN_DIGITS: &str = "Arabic ara div fas kur pus snd syr uig urd Syriac Thaana \
    Devanagari hin mar nep san Bengali asm ben Gujarati guj Gurmukhi pan Oriya ori \
    Kannada kan Malayalam mal Tamil tam Telugu tel \
    Khmer khm Lao lao Myanmar mya Thai tha Tibetan bod dzo Ethiopic amh tir HanS HanT chi Japanese jpn";
/// The Arabic zero is a dot. One that a pen made has this much ink.
const DOT_MM2: f32 = 0.15;

pub fn has_its_own(language: &str) -> bool {
    let mut names = language.split('+').filter_map(|code| code.split('_').next());
    names.any(|name| WITH_OWN_DIGITS.split(' ').any(|known| known == name))
}

/// For a form in such a script: a number goes to a person, and so does ink that was read as nothing.
pub fn distrust(reading: Reading, strokes: &[Stroke]) -> Reading {
    let may_be_zero = reading.value.is_empty() && strokes.iter().any(|stroke| stroke.ink_mm2() >= DOT_MM2);
    if !may_be_zero && !reading.value.contains(char::is_numeric) {
        return reading;
    }
    reading.doubted(Reason::OwnDigits.doubt(0.5))
}
