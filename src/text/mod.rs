//! Fields of text: Tesseract for type, `handwriting` for written numbers and rxing for barcodes.
//!
//! Type is vouched for only if it is shaped like type, several readings of it agree, and it fits
//! the field's format. Everything else goes to a person with the best reading as a suggestion.

pub mod barcode;
mod digits;
pub mod engine;
mod handwriting;
mod line;
mod surroundings;

pub use handwriting::on_this_thread;

use crate::align::Placement;
use crate::geometry::BoxMm;
use crate::marks::Stroke;
use crate::message::message;
use crate::raster::resize::Pyramid;
use crate::reading::{Reading, Reason};
use crate::template::{Field, Kind, format};
use engine::{Language, Layout, Recognised};
use line::Line;

/// Writing has at least one stroke this long; a full stop alone is dirt.
const SHORTEST_WRITING_MM: f32 = 1.5;
/// Letter heights in pixels and amounts of thinning for each reading. Each makes its own mistakes.
const VIEWS: [(f32, f32); 5] = [(26.0, 0.0), (19.0, 0.25), (34.0, 0.12), (22.0, -0.15), (30.0, 0.4)];
/// Two readings settle it when Tesseract is this sure of both; otherwise all are taken.
const CLEAR_CONFIDENCE: i32 = 88;
/// Without such clarity, no reading may differ and their mean must reach this.
const FAIR_CONFIDENCE: i32 = 75;
/// Even poor type gets this much.
const TYPED_CONFIDENCE: i32 = 70;
/// Letters that pass for digits, which only a pattern can settle among digits.
const LOOKALIKES: &str = "OoQDIl|SsBZz";

/// A scan, and where the template lies on it.
pub struct Sheet<'a> {
    pub scan: &'a Pyramid,
    pub placement: &'a Placement,
    /// The blank as ink, so that its rules and labels can be left out.
    pub blank: &'a image::GrayImage,
    /// Marks and writing that lie in no field.
    pub strays: &'a [BoxMm],
}

pub fn read(field: &Field, strokes: &[Stroke], sheet: &Sheet, language: &Language) -> Reading {
    let mut reading = read_strokes(field, strokes, sheet, language);
    if language.has_own_digits && field.kind != Kind::Barcode {
        reading = digits::distrust(reading, strokes);
    }
    surroundings::correction(field, sheet).into_iter().fold(reading, Reading::doubted)
}

fn read_strokes(field: &Field, strokes: &[Stroke], sheet: &Sheet, language: &Language) -> Reading {
    let writing: Vec<&Stroke> = strokes
        .iter()
        .filter(|stroke| stroke.size() >= SHORTEST_WRITING_MM && stroke.ink_mm2() > 0.3 && !stroke.is_specks())
        .collect();
    if writing.is_empty() {
        return Reading::default();
    }
    if field.kind == Kind::Barcode {
        return barcode::read(field, sheet);
    }
    let hull = BoxMm::hull(writing.iter().map(|stroke| stroke.bounds));
    let line = Line::cut(hull, strokes, sheet, field.kind == Kind::Comb);
    let recognise = |&(height, thinning): &(f32, f32)| {
        let layout = if line.is_single() { Layout::Line } else { Layout::Block };
        let mut found = engine::recognise(&line.view(height, thinning), language, layout, None).unwrap_or_default();
        found.text = tidy(&found.text, field);
        found
    };
    let by_hand = || handwriting::read(field, &handwriting::Rules::of(field)?, &writing, sheet);
    if !line.looks_typed() {
        let guess = || Reading::sure(if line.is_joined_up() { String::new() } else { recognise(&VIEWS[0]).text });
        return by_hand().unwrap_or_else(|| guess().doubted(Reason::Handwriting.doubt(0.5)));
    }
    if !language.has_engine() {
        return Reading::default()
            .doubted(Reason::UnclearText.doubt(1.0).because(message!("text-no-engine", "Tesseract cannot start")));
    }
    let mut readings = vec![recognise(&VIEWS[0]), recognise(&VIEWS[1])];
    let agree = |readings: &[Recognised]| readings.iter().all(|reading| reading.text == readings[0].text);
    let clear =
        agree(&readings) && readings.iter().all(|reading| reading.confidence >= CLEAR_CONFIDENCE) && line.is_sharp();
    if !clear {
        readings.extend(VIEWS[2..].iter().map(recognise));
    }
    let text = suggestion(field, &readings);
    let confidence = readings.iter().map(|reading| reading.confidence).sum::<i32>() / readings.len() as i32;
    let is_legible = !text.is_empty() && agree(&readings) && confidence >= FAIR_CONFIDENCE;
    let typed = checked(field, Reading::sure(text.clone()));
    // A neat hand passes for type, so whatever Tesseract is not plainly sure of is shown to the model too.
    let written = if clear { None } else { by_hand() };
    let differs = written.as_ref().is_some_and(|written| written.is_clear() && written.value != typed.value);
    let fails_as_type = !is_legible && (typed.doubt.is_some() || confidence < TYPED_CONFIDENCE);
    if let Some(written) = written.filter(|_| fails_as_type) {
        return written;
    }
    let objection = match () {
        _ if !language.is_exact => Some(message!("text-no-language", "Tesseract lacks the template's language")),
        _ if surroundings::runs_on(field, hull, sheet) => Some(message!("text-runs-out", "it runs out of the field")),
        _ if !is_legible || differs => Some(message!("text-unsure", "its readings differ or are unsure")),
        _ if !line.could_spell(&text) => Some(message!("text-more-ink", "not all of its ink is accounted for")),
        _ if field.pattern.is_none() && has_lookalike(&text) => {
            Some(message!("text-letter-or-digit", "a letter in it could be a digit"))
        }
        _ => None,
    };
    match objection {
        Some(detail) => typed.doubted(Reason::UnclearText.doubt(1.0 - confidence as f32 / 100.0).because(detail)),
        None => typed,
    }
}

fn checked(field: &Field, reading: Reading) -> Reading {
    match format::normalise(field, &reading.value) {
        Ok(value) => Reading { value, ..reading },
        Err(problem) => reading.doubted(Reason::BadFormat.doubt(0.5).because(problem)),
    }
}

/// The reading that fits the format, and then the one with most confidence behind it.
fn suggestion(field: &Field, readings: &[Recognised]) -> String {
    let support =
        |text: &str| readings.iter().filter(|other| other.text == text).map(|other| other.confidence + 30).sum::<i32>();
    let rank = |reading: &&Recognised| {
        (!reading.text.is_empty(), format::normalise(field, &reading.text).is_ok(), support(&reading.text))
    };
    readings.iter().rev().max_by_key(rank).map(|reading| reading.text.clone()).unwrap_or_default()
}

/// Evens out what Tesseract varies for the same print: dashes, and the spaces around them.
fn tidy(text: &str, field: &Field) -> String {
    let words: Vec<&str> = text.split_whitespace().collect();
    let joined = words.join(if field.kind == Kind::Comb { "" } else { " " }).replace(['—', '–', '‐'], "-");
    if joined.contains(|c: char| c.is_ascii_digit()) { joined.replace(" -", "-").replace("- ", "-") } else { joined }
}

fn has_lookalike(text: &str) -> bool {
    let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '|');
    let mixed = |word: &str| word.contains(|c: char| c.is_ascii_digit()) && word.contains(|c| LOOKALIKES.contains(c));
    // A lone O or I has nothing beside it to tell it from 0 or 1.
    words.any(|word| mixed(word) || matches!(word, "O" | "o" | "I" | "l" | "|"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_among_digits_need_a_pattern() {
        assert!(has_lookalike("H-1O23") && has_lookalike("l234") && has_lookalike("O-12"));
        assert!(!has_lookalike("H-1023") && !has_lookalike("Ole Olsen 12"));
    }
}
