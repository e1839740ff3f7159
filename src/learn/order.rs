//! The order of a page's questions, and what is missing from it.

use super::description::{Description, Phrase};
use super::{Question, Spot, vocabulary};
use crate::geometry::BoxMm;

/// Wording may overhang the next column by this much.
const OVERHANG_MM: f32 = 3.0;
/// Numbers and rows are in line within this.
const IN_LINE_MM: f32 = 4.0;
/// A table's rows are no further apart than this, even with one between them.
const ROWS_MM: f32 = 45.0;

/// A printed number as its prefix and its count. Letters count from 1.
pub fn count(number: &str) -> Option<(&str, u32)> {
    if let [letter] = number.as_bytes()
        && letter.is_ascii_alphabetic()
    {
        return Some(("-", u32::from(letter.to_ascii_lowercase() - b'a') + 1));
    }
    let prefix = number.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((prefix, number[prefix.len()..].parse().ok()?))
}

pub fn is_letter(number: &str) -> bool {
    count(number).is_some_and(|(prefix, _)| prefix == "-")
}

fn succeeds(before: &str, after: &str) -> bool {
    count(before).zip(count(after)).is_some_and(|(before, after)| (before.0, before.1.saturating_add(1)) == after)
}

/// Down each column, unless the printed numbers run across them. `questions` are in order from the top.
pub fn for_reading(questions: Vec<Question>) -> Vec<Question> {
    let in_step = |order: &[Question]| {
        order
            .windows(2)
            .filter(|pair| pair[0].number.as_ref().zip(pair[1].number.as_ref()).is_some_and(|(a, b)| succeeds(a, b)))
            .count()
    };
    let by_columns = by_columns(questions.clone());
    if in_step(&questions) > in_step(&by_columns) { questions } else { by_columns }
}

/// Cuts off the longest run from the top that a white lane divides into columns, and so on down.
fn by_columns(mut rest: Vec<Question>) -> Vec<Question> {
    let lane = |band: &[Question]| {
        let is_clear = |x: &f32| {
            band.iter().all(|question| {
                question.extent.x >= *x
                    || question.area().right().max(question.extent.right() - OVERHANG_MM) < *x + OVERHANG_MM
            })
        };
        let side = |x: f32, is_left: bool| {
            BoxMm::hull(band.iter().map(|question| question.extent).filter(|extent| (extent.x < x) == is_left))
        };
        let has_sides = |x: &f32| {
            band.iter().any(|question| question.extent.x < *x) && side(*x, true).gaps(side(*x, false)).1 < 0.0
        };
        band.iter().map(|question| question.extent.x).filter(is_clear).filter(has_sides).min_by(f32::total_cmp)
    };
    let mut ordered = Vec::new();
    while !rest.is_empty() {
        match (2..=rest.len()).rev().find_map(|length| Some((length, lane(&rest[..length])?))) {
            Some((length, x)) => {
                let (left, right) = rest.drain(..length).partition(|question| question.extent.x < x);
                ordered.extend([left, right].into_iter().flat_map(by_columns));
            }
            None => ordered.push(rest.remove(0)),
        }
    }
    ordered
}

/// A lettered question belongs to the last number over it.
pub fn find_parents(phrases: &[Phrase], questions: &mut [Question]) {
    for question in questions.iter_mut().filter(|question| question.number.as_deref().is_some_and(is_letter)) {
        let above = phrases
            .iter()
            .rev()
            .filter(|phrase| phrase.area.y < question.extent.y && phrase.area.gaps(question.extent).0 < 0.0);
        question.parent = above.filter_map(Phrase::number).find(|number| !is_letter(number));
    }
}

/// A grid whose rows are answers and whose columns are not has a question in each column.
pub fn turn_grids(questions: Vec<Question>) -> Vec<Question> {
    const ANSWER_WORDS: usize = 4;
    let is_answer = |label: &Option<String>| {
        label
            .as_ref()
            .is_some_and(|label| vocabulary::words(label).len() <= ANSWER_WORDS && vocabulary::is_answer(label))
    };
    let is_row = |question: &Question| {
        question.number.is_none()
            && is_answer(&question.label)
            && question.option_labels.iter().all(|label| label.is_some() && !is_answer(label))
    };
    let turn = |rows: &[Question]| {
        let column = |index: usize| {
            let spots = rows.iter().map(|row| Spot { code: None, ..row.spots[index].clone() }).collect();
            let label = rows[0].option_labels[index].clone();
            Question {
                number: label.as_deref().and_then(vocabulary::numbering),
                label,
                option_labels: rows.iter().map(|row| row.label.clone()).collect(),
                ..Question::of(spots)
            }
        };
        if rows.len() > 1 { (0..rows[0].option_labels.len()).map(column).collect() } else { rows.to_vec() }
    };
    questions.chunk_by(|a, b| is_row(a) && is_row(b) && a.option_labels == b.option_labels).flat_map(turn).collect()
}

/// Numbered lines that no question has, next to ones that have, and the rows of a table that were skipped.
pub fn gaps(page: &Description, phrases: &[Phrase], questions: &[Question], fields: &[BoxMm]) -> Vec<Phrase> {
    let is_skipped_number = |phrase: &Phrase| {
        let Some(number) = phrase.number() else { return false };
        let is_neighbour = |question: &Question| {
            (question.extent.x - phrase.area.x).abs() < IN_LINE_MM
                && question.number.as_ref().is_some_and(|other| succeeds(other, &number) || succeeds(&number, other))
        };
        // A number may head questions that are lettered, or not numbered at all.
        let next = questions
            .iter()
            .filter(|question| question.extent.y > phrase.area.y && question.extent.gaps(phrase.area).0 < 0.0)
            .min_by(|a, b| a.extent.y.total_cmp(&b.extent.y));
        let is_title = next.is_some_and(|next| {
            next.number.as_deref().and_then(count).map(|next| next.0) != count(&number).map(|own| own.0)
        });
        questions.iter().any(is_neighbour) && !is_title
    };
    let is_skipped_row = |phrase: &Phrase| {
        questions.windows(2).any(|pair| {
            let [above, below] = [pair[0].area(), pair[1].area()];
            let row = BoxMm::between(above.x, phrase.area.y, above.right(), phrase.area.bottom());
            let is_one_table = pair[0].is_row()
                && (above.x - below.x).abs() + (above.w - below.w).abs() < IN_LINE_MM
                && below.y - above.y < ROWS_MM;
            let digits = page.words.iter().filter(|word| word.text.parse::<u8>().is_ok()).map(|word| &word.area);
            let mut places = page.markers.iter().map(|marker| &marker.area).chain(&page.cells).chain(digits);
            is_one_table
                && (above.bottom()..below.y).contains(&row.centre().y)
                && phrase.area.right() < above.x
                && phrase.text.contains(char::is_alphabetic)
                && places.any(|place| place.overlaps(row))
        })
    };
    let has_field = |phrase: &Phrase| {
        questions.iter().any(|question| question.extent.contains(phrase.area.centre()))
            || fields.iter().any(|field| field.gaps(phrase.area).1 < 2.0 * IN_LINE_MM)
    };
    let is_missed = |phrase: &&Phrase| !has_field(phrase) && (is_skipped_number(phrase) || is_skipped_row(phrase));
    phrases.iter().filter(is_missed).cloned().collect()
}

/// The numbers that the questions skip, each with the question that comes after.
pub fn skipped<'a>(questions: &[&'a Question]) -> Vec<(String, &'a Question)> {
    /// A longer jump is another numbering, or a misread one.
    const LONGEST_JUMP: u32 = 4;
    let jump = |pair: &[&'a Question]| {
        let ((prefix, from), (same, to)) = (count(pair[0].number.as_ref()?)?, count(pair[1].number.as_ref()?)?);
        let missing = (from.saturating_add(1)..to).map(|number| format!("{prefix}{number}"));
        (prefix == same && prefix != "-" && (2..=LONGEST_JUMP).contains(&to.saturating_sub(from)))
            .then(|| (missing.collect::<Vec<_>>().join(", "), pair[1]))
    };
    questions.windows(2).filter_map(jump).collect()
}
