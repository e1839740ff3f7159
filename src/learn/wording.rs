//! Gives each question its printed number and words.

use super::description::{Description, Phrase, is_level};
use super::group::{HEADING_MM, LABEL_GAP_MM};
use super::sheet::{SAME_LINE_MM, into_lines};
use super::{Question, vocabulary};
use crate::geometry::BoxMm;
use crate::stats::SortAlong;

const MAX_LABEL_CHARS: usize = 300;
/// The lines of a paragraph are less than this many text heights apart, and there are at most this many.
const LEADING: f32 = 1.3;
const MAX_LINES: usize = 7;
/// Rows and rules are in line within this.
pub const IN_LINE_MM: f32 = 3.0;
/// A question in the next column of the page is beside this one within this, and its own wording hangs out by the next.
const BESIDE_MM: f32 = 25.0;
const OUTDENT_MM: f32 = 10.0;

pub struct Reader<'a> {
    pub page: &'a Description,
    pub options: Vec<BoxMm>,
    pub phrases: &'a [Phrase],
    /// The areas of the phrases that are somebody's label.
    pub claimed: Vec<BoxMm>,
    /// Whether the question before had its options' words under them.
    pub has_labels_under: bool,
}

pub fn text(lines: &[Phrase]) -> Option<String> {
    Some(Phrase::joined(lines).text.trim().chars().take(MAX_LABEL_CHARS).collect())
        .filter(|text: &String| !text.is_empty())
}

/// Phrases on one line as one, from the top.
pub fn lines<'a>(phrases: impl Iterator<Item = &'a Phrase>) -> Vec<Phrase> {
    let join = |mut line: Vec<&Phrase>| {
        line.sort_along(|one| one.area.x);
        // A section's title may stand in the margin, before the number.
        let number = line
            .iter()
            .position(|phrase| phrase.number().is_some() && phrase.text.contains(' '))
            .filter(|_| line[0].number().is_none());
        Phrase::joined(line.split_off(number.unwrap_or(0)))
    };
    into_lines(phrases.collect(), |phrase| phrase.area.centre().y, SAME_LINE_MM).into_iter().map(join).collect()
}

/// `questions` are in order from the top. Returns the page's phrases.
pub fn describe(page: &Description, questions: &mut [Question]) -> Vec<Phrase> {
    let options: Vec<BoxMm> = questions.iter().flat_map(|question| &question.spots).map(|spot| spot.area).collect();
    let phrases = page.phrases(&options);
    let mut reader = Reader { page, options, phrases: &phrases, claimed: Vec::new(), has_labels_under: false };
    for index in 0..questions.len() {
        let (earlier, rest) = questions.split_at_mut(index);
        reader.label_options(&mut rest[0], earlier);
    }
    let extents: Vec<BoxMm> = questions.iter().map(|question| question.extent).collect();
    questions.iter_mut().for_each(|question| reader.label(question, &extents));
    phrases
}

impl Reader<'_> {
    pub fn is_free(&self, phrase: &Phrase) -> bool {
        !self.claimed.iter().any(|area| area.contains(phrase.area.centre()))
    }

    pub fn follows(&self, above: BoxMm, below: BoxMm) -> bool {
        above.gaps(below).1 < LEADING * self.page.text_height
            && self.page.rule_between(above, below).is_none_or(|rule| rule.w < above.w + IN_LINE_MM)
    }

    fn label(&mut self, question: &mut Question, extents: &[BoxMm]) {
        let (area, extent) = (question.area(), question.extent);
        let beside = || extents.iter().filter(|other| other.gaps(extent).1 < BESIDE_MM);
        let left = beside()
            .filter(|other| {
                other.right() < extent.x && other.gaps(area).1 < if question.is_row() { 0.0 } else { HEADING_MM }
            })
            .map(|other| other.right())
            .fold(0.0, f32::max);
        let right = beside()
            .filter(|other| other.x > extent.right())
            .map(|other| other.x - OUTDENT_MM)
            .fold(f32::MAX, f32::min);
        let free =
            || self.phrases.iter().filter(|phrase| self.is_free(phrase) && (left..right).contains(&phrase.area.x));
        let stem = || {
            let lines = lines(free().filter(|phrase| phrase.area.centre().x < extent.x.max(area.x - LABEL_GAP_MM)));
            if let Some(row) =
                self.ruled_row(area).filter(|row| lines.iter().any(|line| row.contains(line.area.centre())))
            {
                // The number may have a cell of its own, at any height.
                let (numbers, words): (Vec<&Phrase>, _) = free()
                    .filter(|phrase| row.contains(phrase.area.centre()))
                    .partition(|phrase| phrase.text.trim_end_matches('.').parse::<u8>().is_ok());
                let words = self::lines(words.into_iter());
                return Some(
                    [Phrase::joined(numbers.into_iter().take(1).chain(words.first()))]
                        .into_iter()
                        .chain(words.into_iter().skip(1))
                        .collect(),
                );
            }
            let is_in_row =
                |line: &Phrase| line.area.gaps(area).1 < self.page.text_height && !self.is_ruled_off(line.area, area);
            let off = |line: &Phrase| (line.area.centre().y - question.spots[0].area.centre().y).abs();
            let start = (0..lines.len())
                .filter(|&at| is_in_row(&lines[at]))
                .min_by(|&a, &b| off(&lines[a]).total_cmp(&off(&lines[b])))?;
            Some(self.paragraph(&lines, start, area))
        };
        let heading = |reach: f32| {
            let reaches = |phrase: &&Phrase| phrase.area.right() > extent.x - OUTDENT_MM || left == 0.0;
            let lines = lines(free().filter(reaches).filter(|phrase| phrase.area.centre().y < extent.y));
            let last = lines.last().filter(|line| line.area.gaps(extent).1 < reach)?;
            let is_behind = extents.iter().any(|other| {
                other.gaps(last.area).0 < 0.0 && (last.area.bottom()..extent.y).contains(&other.centre().y)
            });
            (!is_behind).then(|| self.paragraph(&lines, lines.len() - 1, area))
        };
        let is_list = !question.is_row();
        let is_over_list = |lines: &Vec<Phrase>| {
            is_list
                && lines.last().is_some_and(|line| line.area.right() > extent.x)
                && (left > 0.0 || stem().is_none_or(|stem| stem[0].number().is_none()))
        };
        let wording = heading(HEADING_MM)
            .filter(is_over_list)
            .or_else(stem)
            .or_else(|| heading(BESIDE_MM))
            .filter(|_| question.spots.len() > 1)
            .unwrap_or_default();
        question.label = text(&wording).or_else(|| question.option_labels.first()?.clone());
        question.number = wording.first().and_then(|line| line.number().or_else(|| self.bare_number(line)));
        question.allows_several =
            question.spots.len() > 1 && question.label.as_deref().is_some_and(vocabulary::allows_several);
        question.extent = BoxMm::hull(wording.iter().map(|line| line.area).chain([extent]));
        self.claimed.extend(wording.iter().map(|line| line.area));
    }

    /// What lies before a question's options, between two rules that have no other options between them.
    fn ruled_row(&self, options: BoxMm) -> Option<BoxMm> {
        let crossing = || {
            self.page.rules_across.iter().filter(|rule| {
                rule.x < options.x - BESIDE_MM && rule.right() > options.x && rule.gaps(options).1 < HEADING_MM
            })
        };
        let above = crossing().filter(|rule| rule.y < options.centre().y).max_by(|a, b| a.y.total_cmp(&b.y))?;
        let below = crossing().filter(|rule| rule.y > options.centre().y).min_by(|a, b| a.y.total_cmp(&b.y))?;
        let band = BoxMm::between(above.x.max(below.x), above.y, above.right(), below.y);
        let is_own =
            self.options.iter().all(|option| band.contains(option.centre()) == options.contains(option.centre()));
        is_own.then_some(BoxMm { w: options.x - band.x, ..band })
    }

    /// Whether a rule of the table parts a line from a row's options.
    fn is_ruled_off(&self, line: BoxMm, options: BoxMm) -> bool {
        let level = BoxMm { y: options.y, h: options.h, ..line };
        !is_level(line, options)
            && self.page.rule_between(line, level).or(self.page.rule_between(level, line)).is_some()
    }

    /// A number without a full stop counts if a capital follows it.
    fn bare_number(&self, line: &Phrase) -> Option<String> {
        let (first, rest) = line.text.trim_start_matches('*').split_once(' ')?;
        (first.parse::<u8>().is_ok() && rest.starts_with(char::is_uppercase)).then(|| first.to_owned())
    }

    /// The lines that belong with one: up to a number, and down as long as they carry on.
    fn paragraph(&self, lines: &[Phrase], start: usize, options: BoxMm) -> Vec<Phrase> {
        let is_anothers = |line: &Phrase| {
            self.options.iter().any(|option| {
                is_level(*option, line.area) && option.gaps(options).1 > 0.0 && option.gaps(options).0 < 0.0
            })
        };
        let joins = |above: usize| {
            self.follows(lines[above].area, lines[above + 1].area) && lines[above + 1].number().is_none()
        };
        let first = (start.saturating_sub(MAX_LINES)..start)
            .rev()
            .take_while(|&above| joins(above) && !is_anothers(&lines[above]))
            .last()
            .unwrap_or(start);
        let is_own = |below: &usize| {
            joins(below - 1)
                && !is_anothers(&lines[*below])
                && (lines[*below].carries_on() || lines[*below].area.y < options.bottom())
        };
        let mut paragraph = lines[first..=(start + 1..lines.len()).take_while(is_own).last().unwrap_or(start)].to_vec();
        // Without a number, a title over the question is no part of it.
        let begins =
            paragraph[..=start - first].iter().rposition(|line| !line.carries_on() && !line.text.starts_with('('));
        let is_numbered = paragraph[0].number().is_some() || self.bare_number(&paragraph[0]).is_some();
        paragraph.split_off(
            begins.filter(|_| !is_numbered && !paragraph.iter().any(|line| line.text.contains('?'))).unwrap_or(0),
        )
    }
}
