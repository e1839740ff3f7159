//! Gives each option its label: the words beside it, its column's heading, or the ends of its scale.

use super::description::{Phrase, is_level, most};
use super::group::{self, HEADING_MM, LABEL_GAP_MM};
use super::sheet::SAME_LINE_MM;
use super::wording::{IN_LINE_MM, Reader, lines, text};
use super::{Look, Question, Spot};
use crate::geometry::BoxMm;
use crate::stats::SortAlong;

/// A column's heading ends this far over its first row, if a section's title comes between.
const COLUMN_HEADING_MM: f32 = 30.0;
/// A heading reaches this many steps to either side of its option.
const HEADING_WIDTH: f32 = 0.7;

fn is_same_grid(a: &Question, b: &Question) -> bool {
    let is_in_line = |(a, b): (&Spot, &Spot)| (a.area.centre().x - b.area.centre().x).abs() < IN_LINE_MM;
    a.spots.len() == b.spots.len() && a.spots.iter().zip(&b.spots).all(is_in_line)
}

fn has_any(labels: &[Vec<Phrase>]) -> bool {
    labels.iter().filter(|label| !label.is_empty()).count() > 1.min(labels.len() - 1)
}

impl Reader<'_> {
    pub fn label_options(&mut self, question: &mut Question, earlier: &[Question]) {
        let under = self.own_line_under(question, earlier.last());
        self.has_labels_under = under.is_some();
        let labels = match question.spots[0].look {
            Look::Words => question
                .spots
                .iter()
                .map(|spot| lines(self.page.words.iter().filter(|word| spot.area.contains(word.area.centre()))))
                .collect(),
            _ => self.beside(question).or(under).unwrap_or_else(|| self.in_line(question, -1.0, HEADING_MM)),
        };
        let grid = earlier.iter().rfind(|other| is_same_grid(other, question)).filter(|other| {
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

    /// Words between two rows are the upper one's if they are nearer to it, and it has no nearer ones of its own.
    /// Under a grid's last row they are its footer, unless the row before had such words too.
    fn own_line_under(&self, question: &Question, before: Option<&Question>) -> Option<Vec<Vec<Phrase>>> {
        let area = question.area();
        let distance = |labels: &[Vec<Phrase>], from: BoxMm| {
            labels.iter().flatten().map(|line| line.area.gaps(from).1).fold(f32::MAX, f32::min)
        };
        let under = Some(self.in_line(question, 1.0, HEADING_MM / 2.0))
            .filter(|labels| question.is_row() && has_any(labels))?;
        let over = self.in_line(question, -1.0, HEADING_MM);
        let is_below = |other: &&BoxMm| other.y > area.bottom() && other.gaps(area).0 < 0.0;
        let to_next_row =
            self.options.iter().filter(is_below).map(|&other| distance(&under, other)).fold(f32::MAX, f32::min);
        let to_own = if has_any(&over) { distance(&over, area) } else { f32::MAX };
        let goes_on_a_grid = before.is_some_and(|before| is_same_grid(before, question)) && !self.has_labels_under;
        let is_nearest = self.has_labels_under || distance(&under, area) < to_next_row;
        (is_nearest && distance(&under, area) < to_own && (has_any(&over) || !goes_on_a_grid)).then_some(under)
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
        near.sort_along(|one| one.area.gaps(area).1);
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
}
