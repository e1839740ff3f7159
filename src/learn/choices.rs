//! Words and phrases to circle: short ones in a row, which read as answers or repeat from row to row.

use super::description::{Description, Phrase, is_level, most};
use super::sheet::{SAME_LINE_MM, into_lines};
use super::{Look, Spot, vocabulary};
use crate::geometry::BoxMm;
use crate::stats::SortAlong;

const MAX_WORDS: usize = 8;
/// A narrower cell holds one answer, however it is wrapped.
const CELL_MM: f32 = 40.0;
/// Columns are in line, by their left edge or their middle, within this.
const IN_LINE_MM: f32 = 2.5;
/// Words that are no known answers must repeat in this many rows.
const REPEATS: usize = 3;
/// A row of words this far over options, or the next under them, is their heading.
const HEADS_MM: [f32; 2] = [40.0, 9.0];
/// The next line of a wrapped phrase is within this many heights of it.
const LEADING: f32 = 1.1;
/// Letters hang below the line by this share of their height.
const DESCENT: f32 = 0.25;

fn is_in_line(a: BoxMm, b: BoxMm) -> bool {
    (a.x - b.x).abs().min((a.centre().x - b.centre().x).abs()) < IN_LINE_MM
}

/// Each phrase with the lines that it wraps onto, and where its first line or its cell is.
fn blocks(page: &Description, phrases: &[Phrase]) -> Vec<(Phrase, BoxMm)> {
    let mut blocks: Vec<(Phrase, BoxMm)> = Vec::new();
    for phrase in phrases {
        let cell = page.full_cells.iter().copied().find(|cell| cell.w < CELL_MM && cell.contains(phrase.area.centre()));
        let is_above = |(block, place): &&mut (Phrase, BoxMm)| {
            let is_next_line = (0.0..LEADING * page.text_height).contains(&block.area.gaps(phrase.area).1)
                && page.rule_between(block.area, phrase.area).is_none();
            cell == Some(*place) || (phrase.carries_on() && is_in_line(block.area, phrase.area) && is_next_line)
        };
        match blocks.iter_mut().rev().find(is_above) {
            Some((block, _)) => *block = Phrase::joined([&*block, phrase]),
            None => blocks.push((phrase.clone(), cell.unwrap_or(phrase.area))),
        }
    }
    blocks
}

pub fn rows(page: &Description, taken: &[BoxMm]) -> Vec<Vec<Spot>> {
    let phrases = page.phrases(taken);
    let is_short = |block: &Phrase| {
        vocabulary::words(&block.text).len() <= MAX_WORDS
            && (block.text.contains(char::is_alphabetic) || vocabulary::is_answer(&block.text))
            && !block.asks()
            && block.number().is_none()
            && !block.text.contains('=')
    };
    let mut rows: Vec<Vec<Phrase>> = Vec::new();
    for mut line in into_lines(blocks(page, &phrases), |(_, first)| first.centre().y, SAME_LINE_MM) {
        line.sort_along(|one| one.1.x);
        let mut row: Vec<Phrase> = line.into_iter().rev().map(|(block, _)| block).take_while(is_short).collect();
        row.reverse();
        rows.push(row);
    }
    let repeats = |block: &Phrase| {
        rows.iter().flatten().filter(|other| other.text == block.text && is_in_line(other.area, block.area)).count()
    };
    let is_option = |block: &Phrase| repeats(block) >= REPEATS || vocabulary::is_answer(&block.text);
    let has_column = |block: &Phrase| {
        rows.iter().flatten().filter(|other| is_in_line(other.area, block.area) && is_option(other)).count() >= REPEATS
    };
    let options = |row: &Vec<Phrase>| -> Vec<Phrase> {
        // A short question stands in the row too, but its column is not one of answers.
        let is_answers =
            |block: &Phrase| most(rows.iter().flatten().filter(|other| is_in_line(other.area, block.area)), is_option);
        row.iter().skip_while(|block| !is_answers(block)).cloned().collect()
    };
    let is_question = |row: &Vec<Phrase>| {
        if row.len() < 2 {
            return false;
        }
        let area = BoxMm::hull(row.iter().map(|block| block.area));
        // Under a whole table of words, one row of numbers gives their codes.
        let is_code = |block: &Phrase, option: &BoxMm| {
            has_column(block)
                && page.words.iter().any(|word| word.area == *option)
                && taken.iter().filter(|other| is_in_line(**other, *option)).count() == 1
        };
        let heads = |block: &Phrase| {
            taken.iter().filter(|option| !is_code(block, option)).any(|option| {
                let (across, down) = option.gaps(block.area);
                (across < IN_LINE_MM && down < HEADS_MM[usize::from(option.y < block.area.y)])
                    || is_level(*option, block.area)
            })
        };
        let is_asked = phrases.iter().any(|phrase| {
            phrase.text.ends_with('?')
                && phrase.area.x < area.right()
                && (-area.h..HEADS_MM[1]).contains(&(area.y - phrase.area.y))
        });
        let has_stem =
            phrases.iter().any(|phrase| phrase.area.right() < area.x && phrase.area.gaps(area).1 < page.text_height);
        let is_numbered = phrases.iter().any(|phrase| {
            phrase.number().is_some() && phrase.area.x < area.x && phrase.area.gaps(area).1 < page.text_height
        });
        let heads_words = !is_asked
            && !is_numbered
            && rows.iter().flatten().all(|other| other.area.bottom() > area.y || !is_in_line(other.area, row[0].area))
            && row.iter().all(|block| repeats(block) == 1);
        !heads_words
            && most(row, is_option)
            && !most(row, heads)
            && (is_asked || (has_stem && row.iter().all(has_column)))
    };
    let spot = |area: BoxMm| Spot::new(BoxMm { h: area.h + DESCENT * page.text_height, ..area }, Look::Words);
    let mut found: Vec<Vec<Spot>> = rows
        .iter()
        .map(options)
        .filter(is_question)
        .map(|row| row.iter().map(|block| spot(block.area)).collect())
        .collect();
    let is_free = |pair: &[BoxMm; 2]| {
        !found.iter().flatten().map(|spot| &spot.area).chain(taken).any(|other| {
            is_level(*other, pair[0])
                || other.gaps(pair[0].union(pair[1])).0 < 0.0
                    && other.gaps(pair[0]).1 < HEADS_MM[1]
                    && other.y > pair[0].y
                    && taken.contains(other)
        })
    };
    let pairs: Vec<[BoxMm; 2]> = phrases.iter().filter_map(|phrase| pair(page, phrase)).filter(is_free).collect();
    found.extend(pairs.into_iter().map(|pair| pair.map(spot).to_vec()));
    found
}

/// "Yes / No" or the like, alone or after the question.
fn pair(page: &Description, phrase: &Phrase) -> Option<[BoxMm; 2]> {
    let mut parts: Vec<Phrase> = Vec::new();
    for word in page.words.iter().filter(|word| phrase.area.contains(word.area.centre())) {
        // Letters are taken to be equally wide.
        let (letter, mut x) = (word.area.w / word.text.chars().count().max(1) as f32, word.area.x);
        for text in word.text.split('/') {
            let w = letter * text.chars().count() as f32;
            parts.extend((!text.is_empty()).then(|| Phrase { text: text.into(), area: BoxMm { x, w, ..word.area } }));
            x += w + letter;
        }
    }
    let [stem @ .., first, second] = &parts[..] else { return None };
    (stem.last().is_none_or(Phrase::asks) && vocabulary::is_pair(&first.text, &second.text))
        .then_some([first.area, second.area])
}
