//! Gives each question its printed number and words, and each option its label.

use super::description::{Description, Phrase, is_level, most};
use super::group::{self, HEADING_MM, LABEL_GAP_MM};
use super::sheet::{SAME_LINE_MM, into_lines};
use super::{Look, Question, vocabulary};
use crate::geometry::BoxMm;

const MAX_LABEL_CHARS: usize = 300;
/// The lines of a paragraph are less than this many text heights apart, and there are at most this many.
const LEADING: f32 = 1.3;
const MAX_LINES: usize = 7;
/// A column's heading ends this far over its first row, if a section's title comes between.
const COLUMN_HEADING_MM: f32 = 30.0;
/// A heading reaches this many steps to either side of its option, and the rows under it are in line within the next.
const HEADING_WIDTH: f32 = 0.7;
const IN_LINE_MM: f32 = 3.0;
/// A question in the next column of the page is beside this one within this, and its own wording hangs out by the next.
const BESIDE_MM: f32 = 25.0;
const OUTDENT_MM: f32 = 10.0;

struct Reader<'a> {
    page: &'a Description,
    options: Vec<BoxMm>,
    phrases: &'a [Phrase],
    /// The areas of the phrases that are somebody's label.
    claimed: Vec<BoxMm>,
}

fn text(lines: &[Phrase]) -> Option<String> {
    Some(Phrase::joined(lines).text.trim().chars().take(MAX_LABEL_CHARS).collect())
        .filter(|text: &String| !text.is_empty())
}

/// Phrases on one line as one, from the top.
fn lines<'a>(phrases: impl Iterator<Item = &'a Phrase>) -> Vec<Phrase> {
    let join = |mut line: Vec<&Phrase>| {
        line.sort_by(|a, b| a.area.x.total_cmp(&b.area.x));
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
    let mut reader = Reader { page, options, phrases: &phrases, claimed: Vec::new() };
    for index in 0..questions.len() {
        let (earlier, rest) = questions.split_at_mut(index);
        reader.label_options(&mut rest[0], earlier);
    }
    let extents: Vec<BoxMm> = questions.iter().map(|question| question.extent).collect();
    questions.iter_mut().for_each(|question| reader.label(question, &extents));
    phrases
}

impl Reader<'_> {
    fn is_free(&self, phrase: &Phrase) -> bool {
        !self.claimed.iter().any(|area| area.contains(phrase.area.centre()))
    }

    fn follows(&self, above: BoxMm, below: BoxMm) -> bool {
        above.gaps(below).1 < LEADING * self.page.text_height
            && self.page.rule_between(above, below).is_none_or(|rule| rule.w < above.w + IN_LINE_MM)
    }

    fn label_options(&mut self, question: &mut Question, earlier: &[Question]) {
        let labels = match question.spots[0].look {
            Look::Words => question
                .spots
                .iter()
                .map(|spot| lines(self.page.words.iter().filter(|word| spot.area.contains(word.area.centre()))))
                .collect(),
            _ => self.beside(question).unwrap_or_else(|| self.in_line(question, -1.0, HEADING_MM)),
        };
        let is_same_grid = |other: &&Question| {
            other.spots.len() == question.spots.len()
                && other
                    .spots
                    .iter()
                    .zip(&question.spots)
                    .all(|(a, b)| (a.area.centre().x - b.area.centre().x).abs() < IN_LINE_MM)
        };
        let has_any =
            |labels: &[Vec<Phrase>]| labels.iter().filter(|label| !label.is_empty()).count() > 1.min(labels.len() - 1);
        let grid = earlier.iter().rfind(is_same_grid).filter(|other| {
            other.option_labels.iter().any(Option::is_some) && !self.has_headings_between(other.area(), question.area())
        });
        let labels = match grid {
            _ if has_any(&labels) => labels,
            Some(grid) => return question.option_labels.clone_from(&grid.option_labels),
            None => [(-1.0, COLUMN_HEADING_MM), (1.0, HEADING_MM / 2.0)]
                .into_iter()
                .map(|(side, reach)| self.in_line(question, side, reach))
                .find(|labels| has_any(labels))
                .unwrap_or_else(|| self.ends(question)),
        };
        self.claimed.extend(labels.iter().flatten().map(|line| line.area));
        question.extent = BoxMm::hull(labels.iter().flatten().map(|line| line.area).chain([question.extent]));
        question.option_labels = labels.iter().map(|label| text(label)).collect();
    }

    /// New headings end a grid, whether or not they can be shared out among the options: they may turn its scale round.
    fn has_headings_between(&self, above: BoxMm, below: BoxMm) -> bool {
        let columns = below.grown(HEADING_MM, 0.0);
        let is_heading = |phrase: &&Phrase| {
            (above.bottom()..below.y).contains(&phrase.area.centre().y)
                && (columns.x..columns.right()).contains(&phrase.area.x)
                && phrase.text.contains(char::is_alphabetic)
                && self.is_free(phrase)
        };
        let headings: Vec<&Phrase> = self.phrases.iter().filter(is_heading).collect();
        headings.windows(2).any(|pair| is_level(pair[0].area, pair[1].area))
    }

    /// Labels after all the options, or else before them, with the lines that they wrap onto.
    fn beside(&self, question: &Question) -> Option<Vec<Vec<Phrase>>> {
        let sides = [group::before, group::after].map(|find| {
            question.spots.iter().map(|spot| find(spot.area, self.phrases, &self.options)).collect::<Vec<_>>()
        });
        let side = sides
            .into_iter()
            .max_by_key(|side| side.iter().flatten().count())
            .filter(|side| most(side, Option::is_some))?;
        let wrapped = |first: &Phrase| {
            let next = |last: &&Phrase| {
                let is_next = |phrase: &&Phrase| {
                    let is_own = phrase.carries_on()
                        || ((phrase.area.x - first.area.x).abs() < SAME_LINE_MM
                            && phrase.number().is_none()
                            && phrase.area.y < question.area().bottom());
                    phrase.area.y > last.area.centre().y
                        && phrase.area.gaps(last.area).0 < 0.0
                        && is_own
                        && self.follows(last.area, phrase.area)
                        && !side.contains(&Some(*phrase))
                };
                self.phrases.iter().find(is_next)
            };
            std::iter::successors(Some(first), next).cloned().collect()
        };
        Some(side.iter().map(|label| label.map(wrapped).unwrap_or_default()).collect())
    }

    /// The headings over or under a row's options. They may stand too close for phrases, so it goes by words.
    fn in_line(&self, question: &Question, side: f32, reach: f32) -> Vec<Vec<Phrase>> {
        let (area, spots) = (question.area(), &question.spots);
        let step =
            (spots[spots.len() - 1].area.centre().x - spots[0].area.centre().x) / (spots.len() - 1).max(1) as f32;
        let columns =
            spots[0].area.centre().x - HEADING_WIDTH * step.max(HEADING_MM)..area.right() + HEADING_WIDTH * step;
        let ahead = |other: BoxMm| side * (other.centre().y - area.centre().y);
        let is_over = |other: &BoxMm| {
            ahead(*other) > area.h / 2.0 && other.right() > columns.start + step / 2.0 && other.x < columns.end
        };
        let blocked_at = self.options.iter().copied().filter(is_over).map(ahead).fold(f32::MAX, f32::min);
        let mut near: Vec<&Phrase> = self
            .phrases
            .iter()
            .filter(|phrase| is_over(&phrase.area) && ahead(phrase.area) < blocked_at - area.h / 2.0)
            .collect();
        near.sort_by(|a, b| a.area.gaps(area).1.total_cmp(&b.area.gaps(area).1));
        let mut block: Vec<BoxMm> = Vec::new();
        for phrase in near.into_iter().filter(|phrase| phrase.text.contains(char::is_alphabetic)) {
            let so_far = BoxMm::hull(block.iter().copied());
            let is_near =
                if block.is_empty() { phrase.area.gaps(area).1 < reach } else { self.follows(phrase.area, so_far) };
            if !is_near
                || phrase.area.x < columns.start
                || phrase.number().is_some()
                || phrase.asks()
                || !self.is_free(phrase)
            {
                break;
            }
            block.push(phrase.area);
        }
        let off = |area: BoxMm, index: usize| (spots[index].area.centre().x - area.centre().x).abs();
        let column = |word: &Phrase| {
            let phrase = block.iter().find(|area| area.contains(word.area.centre()))?;
            let whole = if phrase.w < step { *phrase } else { word.area };
            (0..spots.len())
                .min_by(|&a, &b| off(whole, a).total_cmp(&off(whole, b)))
                .filter(|&index| off(whole, index) < HEADING_WIDTH * step)
        };
        (0..spots.len()).map(|index| lines(self.page.words.iter().filter(|word| column(word) == Some(index)))).collect()
    }

    /// The words at both ends of a scale.
    fn ends(&self, question: &Question) -> Vec<Vec<Phrase>> {
        let (area, mut labels) = (question.area(), vec![Vec::new(); question.spots.len()]);
        let first = group::before(area, self.phrases, &self.options)
            .filter(|phrase| phrase.number().is_none() && !phrase.asks());
        if let Some((first, last)) = first
            .zip(group::after(area.grown(LABEL_GAP_MM, 0.0), self.phrases, &self.options))
            .filter(|(_, last)| last.number().is_none())
        {
            labels[0].push(first.clone());
            labels[question.spots.len() - 1].push(last.clone());
        }
        labels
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
