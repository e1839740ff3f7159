//! Options are what repeats in line. From the first free spot, a question runs down as far as its list
//! goes, and then across, to more options or to more columns of the list.

use super::description::{Description, Phrase, is_level};
use super::sheet::{SAME_LINE_MM, into_lines};
use super::{Look, Spot};
use crate::geometry::BoxMm;

/// An option's own label begins within this of it.
pub const LABEL_GAP_MM: f32 = 8.0;
/// A question's number hangs no further than this to the left of its list, and its wording ends within the next above.
const OUTDENT_MM: f32 = 22.0;
pub const HEADING_MM: f32 = 12.0;
/// The options of a list are in line within this, and no further apart than the next, across and down.
const IN_LINE_MM: f32 = 2.5;
const STEP_MM: [f32; 2] = [110.0, 28.0];
/// One question's options differ in size by less than this factor.
const ALIKE: f32 = 1.4;
/// A gap ends a list or a row if it is this many times the one before, and this much more.
const WIDER: f32 = 1.5;
const WIDER_MM: f32 = 2.5;
/// The white between the first two options of a list is less than this.
const FIRST_GAP_MM: f32 = 11.0;

/// The phrase just after an area, with no spot in between.
pub fn after<'a>(area: BoxMm, phrases: &'a [Phrase], spots: &[BoxMm]) -> Option<&'a Phrase> {
    // With nothing before it, an option's label may stand a table's column away.
    let is_first = || before(area, phrases, spots).is_none_or(|phrase| phrase.area.gaps(area).0 > LABEL_GAP_MM);
    beside(area, 1.0, phrases, spots).filter(|phrase| {
        let gap = phrase.area.gaps(area).0;
        gap < LABEL_GAP_MM
            || (gap < OUTDENT_MM
                && phrase.number().is_none()
                && is_first()
                && !spots
                    .iter()
                    .any(|spot| is_level(*spot, area) && (area.x - STEP_MM[1]..area.x).contains(&spot.right())))
    })
}

/// The nearest phrase before an area, however far.
pub fn before<'a>(area: BoxMm, phrases: &'a [Phrase], spots: &[BoxMm]) -> Option<&'a Phrase> {
    beside(area, -1.0, phrases, spots)
}

fn beside<'a>(area: BoxMm, side: f32, phrases: &'a [Phrase], spots: &[BoxMm]) -> Option<&'a Phrase> {
    let gap = |other: BoxMm| {
        (is_level(area, other) && side * (other.centre().x - area.centre().x) > 0.0).then(|| other.gaps(area).0)
    };
    let blocked_at = spots.iter().filter_map(|&spot| gap(spot)).fold(f32::MAX, f32::min);
    let near = phrases.iter().filter_map(|phrase| Some((gap(phrase.area).filter(|&gap| gap < blocked_at)?, phrase)));
    near.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, phrase)| phrase)
}

struct Layout<'a> {
    page: &'a Description,
    spots: &'a [Spot],
    phrases: &'a [Phrase],
    after: Vec<Option<&'a Phrase>>,
    before: Vec<Option<&'a Phrase>>,
    is_free: Vec<bool>,
}

/// Every spot, in groups. `others` are the options that were found before.
pub fn groups(page: &Description, spots: &[Spot], phrases: &[Phrase], others: &[BoxMm]) -> Vec<Vec<Spot>> {
    let areas: Vec<BoxMm> = spots.iter().map(|spot| spot.area).chain(others.iter().copied()).collect();
    let after = spots.iter().map(|spot| after(spot.area, phrases, &areas)).collect();
    let before = spots.iter().map(|spot| before(spot.area, phrases, &areas)).collect();
    let mut layout = Layout { page, spots, phrases, after, before, is_free: vec![true; spots.len()] };
    let mut groups = Vec::new();
    for line in into_lines((0..spots.len()).collect(), |&index| spots[index].area.centre().y, SAME_LINE_MM) {
        while let Some(first) = line
            .iter()
            .copied()
            .filter(|&index| layout.is_free[index])
            .min_by(|&a, &b| spots[a].area.x.total_cmp(&spots[b].area.x))
        {
            let members = layout.question(layout.start_of_row(first));
            members.iter().for_each(|&index| layout.is_free[index] = false);
            groups.push(members.into_iter().map(|index| spots[index].clone()).collect());
        }
    }
    groups
}

impl Layout<'_> {
    fn area(&self, index: usize) -> BoxMm {
        self.spots[index].area
    }

    /// A row may be printed unevenly, so that its first option is not its highest.
    fn start_of_row(&self, index: usize) -> usize {
        self.neighbour(index, -1.0)
            .filter(|&left| self.text_between(left, index).is_empty())
            .map_or(index, |left| self.start_of_row(left))
    }

    fn question(&self, first: usize) -> Vec<usize> {
        let is_row = self.next_in_row(&[first]).is_some();
        let list = if is_row && self.after[first].is_none() { vec![first] } else { self.list(first, is_row, f32::MAX) };
        let last = self.area(list[list.len() - 1]);
        // Further columns end where this one's next question begins.
        let starts_below =
            |area: &BoxMm| area.centre().y > last.bottom() && area.x < last.right() && area.right() > last.x;
        let below = self
            .phrases
            .iter()
            .filter(|phrase| !phrase.carries_on())
            .map(|phrase| phrase.area)
            .chain(self.spots.iter().map(|spot| spot.area));
        let floor = if list.len() == 1 {
            last.bottom()
        } else {
            below.filter(starts_below).map(|area| area.y).fold(f32::MAX, f32::min)
        };
        let (mut members, mut tops) = (list, vec![first]);
        while let Some(next) = self.next_in_row(&tops) {
            tops.push(next);
            members.extend(self.list(next, false, floor));
        }
        // A few answers that are wrapped onto a second line read along the lines, and a list down its columns.
        if members.len() < 2 * tops.len() + 1 && tops.len() > 2 {
            members.sort_by_key(|&index| !is_level(self.area(index), self.area(first)) && !tops.contains(&index));
        }
        members
    }

    fn is_alike(&self, a: usize, b: usize) -> bool {
        let [a, b] = [&self.spots[a], &self.spots[b]];
        let is_near = |a: f32, b: f32| a.max(b) < ALIKE * a.min(b);
        a.look == b.look && is_near(a.area.h, b.area.h) && (a.look != Look::Outline || is_near(a.area.w, b.area.w))
    }

    /// The nearest spot on the same line, if it is free and alike.
    fn neighbour(&self, index: usize, side: f32) -> Option<usize> {
        let ahead = |other: usize| side * (self.area(other).x - self.area(index).x);
        let level = (0..self.spots.len()).filter(|&other| {
            ahead(other) > 0.0 && is_level(self.area(other), self.area(index)) && self.is_alike(index, other)
        });
        level
            .min_by(|&a, &b| ahead(a).total_cmp(&ahead(b)))
            .filter(|&other| self.is_free[other] && ahead(other) < STEP_MM[0])
    }

    fn text_between(&self, left: usize, right: usize) -> Vec<&Phrase> {
        let between = self.area(left).centre().x..self.area(right).centre().x;
        self.phrases
            .iter()
            .filter(|phrase| between.contains(&phrase.area.centre().x) && is_level(phrase.area, self.area(left)))
            .collect()
    }

    fn next_in_row(&self, row: &[usize]) -> Option<usize> {
        let (last, previous) = (row[row.len() - 1], row.len().checked_sub(2).map(|at| row[at]));
        let next = self.neighbour(last, 1.0).filter(|&next| self.counts_on(row, next))?;
        let is_bare = |left: usize, right: usize| self.text_between(left, right).is_empty();
        let step = |left: usize, right: usize| self.area(right).x - self.area(left).x;
        // Two bare rows may stand side by side, with a gap or the second's wording between them.
        let steps = previous
            .filter(|&previous| is_bare(previous, last))
            .zip(self.neighbour(next, 1.0).filter(|&beyond| is_bare(next, beyond)));
        let steps = steps.map(|(previous, beyond)| step(previous, last).max(step(next, beyond)));
        let joins = match self.text_between(last, next)[..] {
            [] => steps.is_none_or(|usual| step(last, next) < WIDER * usual + WIDER_MM),
            [label] => steps.is_none() && !label.text.ends_with('?') && !self.has_own_heading(last, next),
            _ => false,
        };
        joins.then_some(next)
    }

    fn is_label(&self, phrase: &Phrase) -> bool {
        self.after.contains(&Some(phrase))
    }

    /// Whether `next` begins a question in another column of the page than `left`.
    fn has_own_heading(&self, left: usize, next: usize) -> bool {
        let (from, area) = (self.area(left).right() + LABEL_GAP_MM, self.area(next));
        let starts_line = |phrase: &Phrase| {
            before(phrase.area, self.phrases, &[])
                .is_none_or(|other| other.area.gaps(phrase.area).0 > LABEL_GAP_MM / 2.0)
        };
        let heads_list = self.list(next, false, f32::MAX).len() > 1;
        let is_wrapped =
            self.before[next].is_some_and(|label| label.carries_on() && label.area.gaps(area).0 < SAME_LINE_MM);
        let is_heading = |phrase: &Phrase| {
            phrase.number().is_some() || (!is_wrapped && starts_line(phrase) && (heads_list || phrase.asks()))
        };
        let is_above = |phrase: &&Phrase| {
            (from..area.right() + LABEL_GAP_MM).contains(&phrase.area.x)
                && (0.0..HEADING_MM).contains(&(area.y - phrase.area.centre().y))
        };
        self.phrases.iter().filter(is_above).any(|phrase| !self.is_label(phrase) && is_heading(phrase))
    }

    /// Printed numbers and letters count on by one, up or down. Codes may repeat.
    fn counts_on(&self, so_far: &[usize], next: usize) -> bool {
        let step = |from: usize, to: usize| {
            self.spots[from].code.zip(self.spots[to].code).map(|(from, to)| i64::from(to) - i64::from(from))
        };
        let last = so_far[so_far.len() - 1];
        !self.spots[next].is_printed_label()
            || match (step(so_far[0], last).map(i64::signum), step(last, next)) {
                (_, Some(0)) => self.after[next].is_none(),
                // A question's "1." may stand over an option's "0.".
                (Some(0), Some(step)) => step == 1 || (step == -1 && self.spots[next].code > Some(0)),
                (direction, step) => direction == step,
            }
    }

    fn list(&self, first: usize, is_row: bool, floor: f32) -> Vec<usize> {
        let mut list = vec![first];
        loop {
            let last = self.area(list[list.len() - 1]);
            let is_under = |&other: &usize| {
                let area = self.area(other);
                (area.x - last.x).abs().min((area.right() - last.right()).abs()) < IN_LINE_MM
                    && (last.centre().y..floor.min(last.y + STEP_MM[1])).contains(&area.y)
            };
            let next =
                (0..self.spots.len()).filter(is_under).min_by(|&a, &b| self.area(a).y.total_cmp(&self.area(b).y));
            match next
                .filter(|&next| self.is_free[next] && self.is_alike(first, next) && self.continues(&list, next, is_row))
            {
                Some(next) => list.push(next),
                None => return list,
            }
        }
    }

    fn continues(&self, list: &[usize], next: usize, is_row: bool) -> bool {
        let (first, last) = (list[0], list[list.len() - 1]);
        let labels_follow = self.after[first].is_some_and(|label| {
            label.number().is_none() || self.before[first].is_none() || self.after[next].is_some()
        });
        let label = |index: usize| if labels_follow { self.after[index] } else { self.before[index] };
        let stem = |index: usize| self.before[index].filter(|phrase| labels_follow && !self.is_label(phrase));
        let own = |index: usize| label(index).map_or(self.area(index), |label| label.area.union(self.area(index)));
        let text_between = |above: usize, below: usize| {
            let (above, below) = (self.area(above), own(below));
            let is_between = move |phrase: &&Phrase| {
                (above.bottom()..below.y).contains(&phrase.area.centre().y)
                    && !is_level(phrase.area, above)
                    && !is_level(phrase.area, below)
            };
            self.phrases.iter().filter(is_between).filter(move |phrase| {
                phrase.area.x < below.right() && phrase.area.x > below.x - OUTDENT_MM || phrase.area.gaps(below).0 < 0.0
            })
        };
        // A new question begins at or before the list. A long label carries on under itself.
        let is_heading = |phrase: &Phrase| {
            let starts_before =
                !labels_follow || label(last).is_none_or(|label| phrase.area.x < label.area.x - SAME_LINE_MM);
            let is_wrapped = phrase.carries_on() || (!labels_follow && label(next).is_some_and(Phrase::carries_on));
            starts_before && (phrase.number().is_some() || (phrase.area.right() > own(next).x && !is_wrapped))
        };
        let white = |above: usize, below: usize| {
            let lines = text_between(above, below)
                .filter(|phrase| phrase.area.gaps(own(below)).0 < 0.0)
                .map(|phrase| phrase.area.bottom());
            self.area(below).y - lines.fold(self.area(above).bottom(), f32::max)
        };
        let is_ruled = |above: usize, below: usize| {
            self.page.rule_between(self.area(above), self.area(below)).is_some_and(|rule| rule.w > own(below).w)
        };
        let is_headed = self.phrases.iter().any(|phrase| {
            phrase.area.gaps(own(first)).0 < 0.0
                && (0.0..HEADING_MM).contains(&(own(first).y - phrase.area.centre().y))
                && !self.is_label(phrase)
        });
        let keeps_step = match list {
            [.., previous, _] => {
                white(last, next) < WIDER * white(*previous, last).max(white(first, list[1])) + WIDER_MM
                    && (is_ruled(*previous, last) || !is_ruled(last, next))
            }
            _ => white(last, next) < FIRST_GAP_MM,
        };
        let has_own_stem = stem(next).is_some_and(|stem| {
            !is_headed && stem.number().is_some() && list.iter().any(|&index| self.before[index].is_some())
        }) || (is_row && stem(first).and(stem(next)).is_some());
        let starts_again = label(next).is_some_and(|next| {
            next.text.ends_with('?')
                || (label(first).is_some_and(|first| first.text == next.text)
                    && text_between(first, list[1.min(list.len() - 1)]).count() == 0)
        });
        self.counts_on(list, next)
            && keeps_step
            && !has_own_stem
            && !starts_again
            && !text_between(last, next).any(is_heading)
    }
}
