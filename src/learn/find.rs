//! Finds a page's questions in its description. The plainest kinds of option come first, and
//! each later kind takes only the print that is left.

use super::description::{Description, Phrase, is_level, most};
use super::group::{self, LABEL_GAP_MM};
use super::{Look, Question, Spot, cells, choices, counting, vocabulary};
use crate::geometry::BoxMm;

/// A number this near to an option, over or under it, is that option's code.
const CODE_REACH_MM: f32 = 9.0;
/// A box that stands alone is about square. Others are for writing in.
const SQUARE: f32 = 1.35;
/// A question's wording lies within this over its options.
const PARAGRAPH_MM: f32 = 19.0;
/// A lone row of boxes that are this close is for digits.
const TOUCHING_MM: f32 = 0.7;
/// Rows of bare lines are a grid when this many are in line, within this.
const GRID_ROWS: usize = 3;
const IN_LINE_MM: f32 = 2.5;
/// Lists of answers are lettered no further than this, and numbered no further than the next.
const LAST_LETTER: char = 'l';
const LAST_NUMBER: u32 = 12;

fn areas(groups: &[Vec<Spot>]) -> Vec<BoxMm> {
    groups.iter().flatten().map(|spot| spot.area).collect()
}

fn hull(spots: &[Spot]) -> BoxMm {
    BoxMm::hull(spots.iter().map(|spot| spot.area))
}

pub fn questions(page: &Description) -> Vec<Question> {
    let mut found = marked(page, Look::Outline, &[]);
    found.extend(marked(page, Look::Line, &areas(&found)));
    let rows = without_headings(page, counting::rows(page));
    let taken: Vec<BoxMm> = areas(&found).into_iter().chain(areas(&rows)).collect();
    found.extend(cells::groups(page, &page.phrases(&taken), &areas(&found), &areas(&rows)));
    found.extend(choices::rows(page, &areas(&found).into_iter().chain(areas(&rows)).collect::<Vec<_>>()));
    // Codes go with options, so a row of numbers next to another is none.
    let (codes, free): (Vec<_>, Vec<_>) = rows.iter().cloned().partition(|row| !is_in_grid(row, &rows, &areas(&found)));
    let free: Vec<Vec<Spot>> = codes.into_iter().filter(|row| !give_codes(row, &mut found)).chain(free).collect();
    found.extend(free);
    found.extend(lists(page, &found));
    found.into_iter().map(Question::of).collect()
}

/// A table of numbers may have the same numbers as its heading, with no question before them.
fn without_headings(page: &Description, rows: Vec<Vec<Spot>>) -> Vec<Vec<Spot>> {
    let has_stem = |row: &[Spot]| {
        page.words.iter().any(|word| word.area.x < row[0].area.x && word.area.gaps(row[0].area).1 < page.text_height)
    };
    let is_heading = |row: &[Spot], next: &Vec<Spot>| {
        !has_stem(row) && has_stem(next) && is_in_grid(row, std::slice::from_ref(next), &[])
    };
    (0..rows.len())
        .filter(|&at| !rows.get(at + 1).is_some_and(|next| is_heading(&rows[at], next)))
        .map(|at| rows[at].clone())
        .collect()
}

fn is_in_grid(row: &[Spot], rows: &[Vec<Spot>], options: &[BoxMm]) -> bool {
    let is_next = |other: BoxMm| {
        let both = other.union(hull(row));
        (0.0..2.0 * CODE_REACH_MM).contains(&other.gaps(hull(row)).1)
            && both.w < hull(row).w + IN_LINE_MM
            && !options.iter().any(|option| option.overlaps(both))
    };
    rows.iter().any(|other| other.len() == row.len() && is_next(hull(other)))
}

/// Gives a row of numbers to the options that stand in line with it, if there are any.
fn give_codes(row: &[Spot], found: &mut [Vec<Spot>]) -> bool {
    let is_in_line = |option: &Spot, code: &Spot| option.area.gaps(code.area).0 < IN_LINE_MM / 2.0;
    let heads = |code: &Spot| {
        found.iter().flatten().any(|option| {
            is_in_line(option, code)
                && option.area.gaps(code.area).1 < CODE_REACH_MM * if code.area.y < option.area.y { 2.0 } else { 1.0 }
        })
    };
    if !most(row, heads) {
        return false;
    }
    let is_under = |group: &&mut Vec<Spot>| {
        group.len() == row.len() && group.iter().zip(row).all(|(option, code)| is_in_line(option, code))
    };
    for group in found.iter_mut().filter(is_under) {
        // A heading holds for the rows below it, until the next.
        let is_reached = group[0].area.y > row[0].area.y
            || (group[0].code.is_none() && group[0].area.gaps(row[0].area).1 < CODE_REACH_MM);
        group.iter_mut().zip(row).filter(|_| is_reached).for_each(|(option, code)| option.code = code.code);
    }
    true
}

/// The wording that a group of spots has.
struct Wording<'a> {
    labels: Vec<&'a Phrase>,
    /// What stands before its first option, and over it.
    stem: Option<&'a Phrase>,
    heading: Vec<&'a Phrase>,
}

impl<'a> Wording<'a> {
    fn of(group: &[Spot], phrases: &'a [Phrase], spots: &[BoxMm]) -> Self {
        let side = |find: fn(BoxMm, &'a [Phrase], &[BoxMm]) -> Option<&'a Phrase>| -> Vec<&Phrase> {
            group
                .iter()
                .filter_map(|spot| find(spot.area, phrases, spots))
                .filter(|label| label.text.contains(char::is_alphanumeric))
                .collect()
        };
        let labels = [side(group::before), side(group::after)].into_iter().max_by_key(Vec::len).unwrap_or_default();
        let first = labels.first().map_or(group[0].area, |label| label.area.union(group[0].area));
        let is_over = |phrase: &&Phrase| {
            phrase.area.x < first.right()
                && phrase.area.gaps(first).0 < if first.x < group[0].area.x { f32::MAX } else { 0.0 }
                && (0.0..PARAGRAPH_MM).contains(&(first.y - phrase.area.centre().y))
        };
        Self { stem: group::before(first, phrases, spots), heading: phrases.iter().filter(is_over).collect(), labels }
    }

    fn is_asked(&self) -> bool {
        self.stem.iter().chain(&self.heading).any(|phrase| phrase.text.contains('?'))
    }

    fn is_headed(&self) -> bool {
        self.heading.iter().any(|line| line.number().is_some())
    }

    fn are_answers(&self) -> bool {
        most(&self.labels, |label| vocabulary::is_answer(&label.text))
    }
}

/// Groups of markers. Boxes are there to be ticked, but a short line may be for anything.
fn marked(page: &Description, look: Look, taken: &[BoxMm]) -> Vec<Vec<Spot>> {
    let spots: Vec<Spot> = page.markers.iter().filter(|spot| spot.look == look).cloned().collect();
    let all: Vec<BoxMm> = spots.iter().map(|spot| spot.area).chain(taken.iter().copied()).collect();
    let phrases = page.phrases(&all);
    let groups = group::groups(page, &spots, &phrases, taken);
    let is_question = |group: &&Vec<Spot>| {
        let (wording, area) = (Wording::of(group, &phrases, &all), hull(group));
        let (is_row, is_labelled) =
            (group.len() > 1 && is_level(group[0].area, group[1].area), wording.labels.len() == group.len());
        let is_form_filling = wording.labels.iter().any(|label| {
            vocabulary::is_scoring(&label.text) || vocabulary::is_particular(&label.text) || label.number().is_some()
        });
        let is_like = |other: &&Vec<Spot>| {
            other.len() == group.len() && (hull(other).x - area.x).abs() + (hull(other).w - area.w).abs() < IN_LINE_MM
        };
        let is_comb = is_row
            && group.windows(2).all(|pair| pair[0].area.gaps(pair[1].area).0 < TOUCHING_MM)
            && groups.iter().filter(is_like).count() < GRID_ROWS;
        let ends_row = |spot: &Spot| {
            groups.iter().any(|row| {
                row.len() > 2 && row.iter().all(|other| other.area.x < spot.area.x && is_level(other.area, spot.area))
            })
        };
        let is_score_column =
            !is_row && group.iter().all(|spot| ends_row(spot) && group::after(spot.area, &phrases, &all).is_none());
        match (look, group.len()) {
            (Look::Outline, 1) => {
                let is_in_sentence = group::before(area, &phrases, &all)
                    .is_some_and(|before| before.area.gaps(area).0 < LABEL_GAP_MM / 2.0);
                area.w < SQUARE * area.h
                    && group::after(area, &phrases, &all).is_some()
                    && !is_in_sentence
                    && !is_form_filling
            }
            _ if is_comb || is_score_column => false,
            (Look::Outline, _) => is_row || 2 * wording.labels.len() > group.len(),
            (_, 1) => false,
            _ if is_labelled => {
                !is_form_filling && (wording.are_answers() || wording.is_asked() || wording.is_headed())
            }
            _ => is_row && wording.labels.len() == 1 && groups.iter().filter(is_like).count() >= GRID_ROWS,
        }
    };
    groups.iter().filter(is_question).cloned().collect()
}

/// A word such as "0.", "(b)" or "3" that stands first in its phrase.
fn counter(word: &Phrase, phrases: &[Phrase]) -> Option<Spot> {
    let bare = word.text.trim_matches(['(', ')', '.', '[', ']']);
    let (look, code) = match bare.to_lowercase().chars().collect::<Vec<_>>()[..] {
        [letter @ 'a'..=LAST_LETTER] if bare.len() < word.text.len() || bare.starts_with(letter) => {
            (Look::Letter, letter as u32 - 'a' as u32 + 1)
        }
        _ => (Look::Digit, bare.parse().ok().filter(|&number| number <= LAST_NUMBER)?),
    };
    let is_first = phrases.iter().any(|phrase| phrase.area.x == word.area.x && is_level(phrase.area, word.area));
    is_first.then(|| Spot { code: Some(code), ..Spot::new(word.area, look) })
}

/// Numbered and lettered lists of answers. Questions and instructions are numbered too.
fn lists(page: &Description, found: &[Vec<Spot>]) -> Vec<Vec<Spot>> {
    let taken = &areas(found)[..];
    let whole = page.phrases(taken);
    let spots: Vec<Spot> = page.words.iter().filter_map(|word| counter(word, &whole)).collect();
    let all: Vec<BoxMm> = spots.iter().map(|spot| spot.area).chain(taken.iter().copied()).collect();
    let mut groups = group::groups(page, &spots, &page.phrases(&all), taken);
    groups.retain(|group| group.len() > 1 && [0, group.len() - 1].iter().any(|&end| group[end].code <= Some(1)));
    let listed: Vec<BoxMm> = areas(&groups).into_iter().chain(taken.iter().copied()).collect();
    let phrases = page.phrases(&listed);
    let is_question = |group: &&Vec<Spot>| {
        let (wording, area) = (Wording::of(group, &phrases, &listed), hull(group));
        let extent = BoxMm::hull(wording.labels.iter().map(|label| label.area).chain([area]));
        let numbers_others = most(group.iter(), |spot| {
            taken.iter().any(|other| {
                other.gaps(spot.area).1
                    < if is_level(group[0].area, group[1].area) { CODE_REACH_MM } else { IN_LINE_MM }
            })
        }) || listed
            .iter()
            .any(|other| extent.contains(other.centre()) && group.iter().all(|spot| spot.area != *other));
        let is_legend =
            most(&wording.labels, |label| label.text.starts_with(['=', '-', '–']) || label.text.ends_with('?'));
        let has_twin =
            groups.iter().filter(|other| other[0].look == group[0].look && other[0].code == group[0].code).count()
                >= GRID_ROWS;
        let is_headed = wording.is_headed();
        // Questions have their numbers before them, so numbers that come after are codes. A key for scoring has those too.
        let is_for_scoring = wording.heading.iter().any(|line| vocabulary::mentions_scoring(&line.text));
        let is_led_to = wording.labels.iter().all(|label| label.area.x < area.x) && group.len() > 2 && !is_for_scoring;
        let is_from_nought = group.iter().any(|spot| spot.code == Some(0));
        let signs = [is_headed, has_twin, wording.are_answers() || is_from_nought];
        let is_answered = wording.is_asked() || is_led_to || signs.iter().filter(|&&sign| sign).count() > 1;
        let codes = |spots: &[Spot]| spots.iter().map(|spot| (spot.look, spot.code)).collect::<Vec<_>>();
        let is_key =
            !has_twin && !is_headed && found.iter().filter(|row| codes(row) == codes(group)).count() >= GRID_ROWS;
        wording.labels.len() == group.len() && !numbers_others && !is_legend && !is_key && is_answered
    };
    groups.iter().filter(is_question).cloned().collect()
}
