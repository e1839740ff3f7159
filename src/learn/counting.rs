//! Rows of numbers to circle: they stand alone, and count up or down.

use super::description::{Description, Phrase, is_level};
use super::sheet::{SAME_LINE_MM, into_lines};
use super::{Look, Spot};
use crate::stats::SortAlong;

/// A number to circle has more room than this share of its height. A word in a sentence has less.
pub const CLEARANCE: f32 = 0.85;
const MAX_STEP_MM: f32 = 60.0;
/// One row's numbers are this alike in height. Old-style figures differ by a third.
const SAME_HEIGHT: f32 = 0.4;
/// No scale has more steps than one from 0 to 20.
const LONGEST: usize = 21;
/// Scales count by one, and those that go to a hundred by five or ten. Some are scored in twos.
const STEPS: [i64; 6] = [1, -1, 2, 5, 10, -10];

pub fn rows(page: &Description) -> Vec<Vec<Spot>> {
    let is_number = |word: &Phrase| word.text.trim_matches(['(', ')', '%']).chars().all(|c| c.is_ascii_digit());
    let is_alone = |word: &&Phrase| {
        let crowds = |other: &Phrase| {
            !is_number(other)
                && is_level(other.area, word.area)
                && other.area.gaps(word.area).0 < CLEARANCE * word.area.h
        };
        is_number(word) && !page.words.iter().any(crowds)
    };
    let spot = |word: &Phrase| Spot {
        code: word.text.trim_matches(['(', ')', '%']).parse().ok(),
        ..Spot::new(word.area, Look::Digit)
    };
    let adjoins = |a: &Spot, b: &Spot| {
        let is_between = |word: &Phrase| {
            is_level(word.area, a.area)
                && (a.area.right()..b.area.x).contains(&word.area.centre().x)
                && word.text.matches(char::is_alphabetic).count() > 1
        };
        b.area.x - a.area.x < MAX_STEP_MM
            && (a.area.h / b.area.h - 1.0).abs() < SAME_HEIGHT
            && !page.words.iter().any(is_between)
    };
    let mut found = Vec::new();
    for mut line in
        into_lines(page.words.iter().filter(is_alone).map(spot).collect(), |spot| spot.area.centre().y, SAME_LINE_MM)
    {
        line.sort_along(|one| one.area.x);
        for mut rest in line.chunk_by(adjoins) {
            while !rest.is_empty() {
                // The row's own number may stand first, so the longest run from the next one counts too.
                let longest = |spots: &[Spot]| {
                    STEPS
                        .into_iter()
                        .map(|step| counting_from(spots, step))
                        .rev()
                        .max_by_key(Vec::len)
                        .unwrap_or_default()
                };
                let run = Some(longest(rest))
                    .filter(|run| run.len() > 2 || longest(&rest[1..]).len() <= run.len())
                    .unwrap_or_default();
                rest = &rest[run.len().max(1)..];
                // Scales start or end at 0 or 1; years and page numbers do not.
                if run.len() > 1 && run.iter().any(|spot| spot.code <= Some(1)) {
                    found.push(run);
                }
            }
        }
    }
    found
}

/// The longest start of `spots` that counts by `step`. One digit in four may be unread or misread.
fn counting_from(spots: &[Spot], step: i64) -> Vec<Spot> {
    let through = |(at, spot): (usize, &Spot)| {
        let first = i64::from(spot.code?) - step * at as i64;
        let expected = |index: usize| u32::try_from(first + step * index as i64).ok();
        let agrees = |index: usize| spots[index].code.is_some() && spots[index].code == expected(index);
        let is_sound = |length: &usize| {
            let right = (0..*length).filter(|&index| agrees(index)).count();
            // An end that reads as another digit may be the next question's beginning.
            let ends_fit = [0, length - 1].iter().all(|&end| agrees(end) || spots[end].code.is_none());
            expected(0).is_some() && expected(length - 1).is_some() && ends_fit && right >= 2 && 4 * right >= 3 * length
        };
        let length = (2..=spots.len().min(LONGEST)).rev().find(is_sound)?;
        Some((0..length).map(|index| Spot { code: expected(index), ..spots[index].clone() }).collect::<Vec<_>>())
    };
    spots.iter().enumerate().take(2).filter_map(through).max_by_key(Vec::len).unwrap_or_default()
}
