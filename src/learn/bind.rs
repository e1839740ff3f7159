//! Ties questions to an instrument's items, by order, option count, printed numbering and keywords.
//!
//! A template that is one row off corrupts a whole study. So a question is bound only if every
//! best way of lining the two lists up binds it to the same item.

use super::{Question, direction, vocabulary};
use crate::instrument::Item;
use crate::template::checks::{Direction, Place};

const PAIRED: i32 = 4;
/// A misread number must not outweigh a place in the order; several that agree must.
const SAME_NUMBER: i32 = 3;
/// Wording says more than a number does: printings that differ in order each count from 1.
const SAME_WORDING: i32 = 4;
/// A keyword of up to this many letters is a whole word.
const SHORT: usize = 3;
/// Without numbers to vouch for them, pairs are trusted only if all the items found a place.
const NUMBERED_NEIGHBOURS: usize = 2;
/// Short instruments go round in versions that have one question replaced. Among this many, a keyword is likelier to have missed.
const LONG_ITEMS: usize = 20;
/// A keyword of this many letters is still known with one of them misread.
const FORGIVING: usize = 6;

fn same_number(question: &Question, item: &Item) -> bool {
    let printed = [question.number.clone(), question.full_number()];
    item.number
        .as_ref()
        .is_some_and(|known| printed.iter().flatten().any(|printed| printed.eq_ignore_ascii_case(known)))
}

fn begins_like(word: &str, stem: &str) -> bool {
    let letters = stem.chars().count();
    if letters < FORGIVING {
        return word == stem || (letters > SHORT && word.starts_with(stem));
    }
    // The first letter is seldom misread, and tells many a word from its rhyme.
    word.chars().next() == stem.chars().next()
        && strsim::hamming(&String::from_iter(word.chars().take(letters)), stem).is_ok_and(|slips| slips <= 1)
}

/// How many terms the item's best entry of keywords has, of those that are printed in full. Its own label is one.
fn likeness(words: &[String], item: &Item) -> usize {
    let is_printed = |stem: &str| {
        let stem = vocabulary::unaccented(stem);
        words.iter().any(|word| begins_like(word, &stem))
    };
    let terms = |entry: &String| {
        entry
            .to_lowercase()
            .split_whitespace()
            .try_fold(0, |count, term| term.split('|').any(is_printed).then_some(count + 1))
    };
    item.keywords.iter().chain([&vocabulary::words(&item.label).join(" ")]).filter_map(terms).max().unwrap_or(0)
}

/// A question's item, and how far its print bears that out.
pub struct Binding {
    pub item: usize,
    /// For each option.
    pub values: Vec<String>,
    pub direction: Direction,
    pub place: Place,
}

/// A form's questions, set against an instrument's items.
pub struct Matcher<'a> {
    questions: &'a [&'a Question],
    items: &'a [Item],
    /// By question and item.
    likeness: Vec<Vec<usize>>,
}

impl<'a> Matcher<'a> {
    pub fn new(questions: &'a [&'a Question], items: &'a [Item]) -> Self {
        let to_items = |question: &&Question| {
            let words = vocabulary::words(&vocabulary::unaccented(question.label.as_deref().unwrap_or_default()));
            items.iter().map(|item| likeness(&words, item)).collect()
        };
        Self { questions, items, likeness: questions.iter().map(to_items).collect() }
    }

    /// Whether no item is more like the question.
    pub fn is_worded(&self, question: usize, item: usize) -> bool {
        let likeness = &self.likeness[question];
        likeness[item] > 0 && likeness.iter().max() == Some(&likeness[item])
    }

    /// How many of these questions are like any item.
    pub fn count_alike(&self, among: &[usize]) -> usize {
        among.iter().filter(|&&at| self.likeness[at].iter().any(|&terms| terms > 0)).count()
    }

    /// Those of these questions that are items.
    pub fn bind(&self, among: &[usize]) -> Vec<(usize, Binding)> {
        let questions: Vec<&Question> = among.iter().map(|&at| self.questions[at]).collect();
        let where_options_fit = |(question, &at): (&&Question, &usize)| {
            let fits = |item: &Item| question.spots.len() == item.values.len() && !question.allows_several;
            self.items.iter().zip(&self.likeness[at]).map(|(item, &terms)| fits(item).then_some(terms)).collect()
        };
        let possible: Vec<Vec<Option<usize>>> = questions.iter().zip(among).map(where_options_fit).collect();
        let mut bound = in_order(&questions, self.items, &possible);
        reorder(&mut bound, &possible);
        let pairs = questions.iter().zip(&bound).filter_map(|(&question, &item)| Some((question, &self.items[item?])));
        let most_are_reversed = direction::most_are_reversed(pairs);
        let binding = |(&at, item): (&usize, Option<usize>)| {
            let (values, direction) = direction::values(self.questions[at], &self.items[item?], most_are_reversed);
            Some((at, Binding { item: item?, values, direction, place: self.place(at, item?) }))
        };
        let mut bindings: Vec<(usize, Binding)> = among.iter().zip(bound).filter_map(binding).collect();
        self.vouch_by_order(&mut bindings);
        bindings
    }

    fn place(&self, question: usize, item: usize) -> Place {
        match &self.likeness[question] {
            likeness if likeness[item] > 0 => Place::Wording,
            likeness if likeness.iter().any(|&terms| terms > 0) => Place::OtherWording,
            _ => Place::Unchecked,
        }
    }

    /// Keywords cannot know every wording, so in a long instrument an item may also show its number, or stand between
    /// two that have theirs. An item that raises an alert must show its own words.
    fn vouch_by_order(&self, bindings: &mut [(usize, Binding)]) {
        let is_worded_at = |question: Option<usize>, item: Option<usize>| {
            let is_it = |(at, binding): &(usize, Binding)| (Some(*at), Some(binding.item)) == (question, item);
            bindings.iter().any(|bound| is_it(bound) && bound.1.place == Place::Wording)
        };
        let is_in_order = |&(at, Binding { item, .. }): &(usize, Binding)| {
            let is_between =
                is_worded_at(at.checked_sub(1), item.checked_sub(1)) && is_worded_at(Some(at + 1), Some(item + 1));
            self.items[item].attention.is_none() && (is_between || same_number(self.questions[at], &self.items[item]))
        };
        let in_order: Vec<bool> = bindings.iter().map(is_in_order).collect();
        for ((_, binding), is_in_order) in bindings.iter_mut().zip(in_order) {
            if is_in_order && binding.place == Place::Unchecked && self.items.len() >= LONG_ITEMS {
                binding.place = Place::Order;
            }
        }
    }
}

/// Exchanges items between questions as long as wording speaks for it. It stands only if all that moved are then better placed.
fn reorder(bound: &mut [Option<usize>], likeness: &[Vec<Option<usize>>]) {
    let score = |q: usize, item: Option<usize>| likeness[q][item?];
    let mut moved = bound.to_vec();
    let gain = |moved: &[Option<usize>], a: usize, b: usize| {
        (score(a, moved[b])? + score(b, moved[a])?).checked_sub(score(a, moved[a])? + score(b, moved[b])? + 1)
    };
    let pairs = || (0..likeness.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
    while let Some((_, a, b)) =
        pairs().filter_map(|(a, b)| Some(((gain(&moved, a, b)?, b as isize - a as isize), a, b))).max()
    {
        moved.swap(a, b);
    }
    for start in 0..bound.len() {
        let source = |&q: &usize| bound.iter().position(|&item| item == moved[q]).filter(|&next| next != start);
        let cycle: Vec<usize> = std::iter::successors(Some(start).filter(|&q| moved[q] != bound[q]), source).collect();
        if cycle.iter().all(|&q| score(q, moved[q]) > score(q, bound[q])) {
            cycle.into_iter().for_each(|q| bound[q] = moved[q]);
        }
    }
}

fn in_order(questions: &[&Question], items: &[Item], likeness: &[Vec<Option<usize>>]) -> Vec<Option<usize>> {
    let (n, m) = (questions.len(), items.len());
    let is_worded = |q: usize, i: usize| likeness[q][i] > Some(0) && likeness[q].iter().max() == Some(&likeness[q][i]);
    let gain = |q: usize, i: usize| {
        likeness[q][i].map(|_| {
            PAIRED
                + SAME_NUMBER * i32::from(same_number(questions[q], &items[i]))
                + SAME_WORDING * i32::from(is_worded(q, i))
        })
    };
    // The best total for the lists before a pair, and for those after it.
    let table = |gain: &dyn Fn(usize, usize) -> Option<i32>| {
        let mut best = vec![vec![0; m + 1]; n + 1];
        for (q, i) in (0..n).flat_map(|q| (0..m).map(move |i| (q, i))) {
            best[q + 1][i + 1] = best[q][i + 1].max(best[q + 1][i]).max(gain(q, i).map_or(0, |gain| best[q][i] + gain));
        }
        best
    };
    let (before, after) = (table(&gain), table(&|q, i| gain(n - 1 - q, m - 1 - i)));
    let total = before[n][m];
    let only_item = |q: usize| {
        let can_be_skipped = (0..=m).any(|i| before[q][i] + after[n - 1 - q][m - i] == total);
        let mut fitting = (0..m)
            .filter(|&i| gain(q, i).is_some_and(|gain| before[q][i] + gain + after[n - 1 - q][m - 1 - i] == total));
        fitting.next().filter(|_| !can_be_skipped && fitting.next().is_none())
    };
    let bound: Vec<Option<usize>> = (0..n).map(only_item).collect();
    let confirmed = |q: usize| bound[q].is_some_and(|i| same_number(questions[q], &items[i]) || is_worded(q, i));
    // A number that is printed clearly and belongs to another item is evidence against.
    let contradicted = |q: usize| {
        bound[q].is_some_and(|i| items[i].number.is_some())
            && !confirmed(q)
            && items.iter().any(|item| same_number(questions[q], item))
    };
    let is_whole = bound.iter().flatten().count() == m;
    let is_trusted = |q: usize| {
        let near = || q.saturating_sub(2)..(q + 3).min(n);
        let in_step =
            |other: &usize| bound[*other].zip(bound[q]).is_some_and(|(theirs, ours)| theirs + q == ours + other);
        let (for_it, against) = (
            near().filter(in_step).filter(|&other| confirmed(other)).count(),
            near().filter(|&other| contradicted(other)).count(),
        );
        (is_whole || for_it >= NUMBERED_NEIGHBOURS) && !(contradicted(q) && against >= 2 && against > for_it)
    };
    (0..n).map(|q| bound[q].filter(|_| is_trusted(q))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::learn::{Look, Spot};

    /// Each question is its option count and its printed number. Unbound ones show as "-".
    fn bound(instrument: &str, found: impl IntoIterator<Item = (usize, Option<String>)>) -> String {
        let items = crate::Instrument::load(instrument).unwrap().0.items;
        let question = |(count, number)| Question {
            number,
            ..Question::of(vec![Spot::new([0.0; 4].into(), Look::Outline); count])
        };
        let questions: Vec<Question> = found.into_iter().map(question).collect();
        let (questions, all): (Vec<&Question>, Vec<usize>) = questions.iter().zip(0..).unzip();
        let mut ids = vec!["-"; all.len()];
        for (at, binding) in Matcher::new(&questions, &items).bind(&all) {
            ids[at] = &items[binding.item].id;
        }
        ids.join(" ")
    }

    #[test]
    fn one_row_too_many_or_too_few_binds_nothing_without_numbers() {
        assert!(bound("womac", vec![(5, None); 24]).starts_with("p1 p2"));
        for rows in [23, 25] {
            assert_eq!(bound("womac", vec![(5, None); rows]), vec!["-"; rows].join(" "));
        }
    }

    #[test]
    fn numbers_bridge_a_missing_question_and_skip_an_extra_one() {
        let numbered =
            |numbers: &[u32]| bound("ohs", numbers.iter().map(|&number| (5, (number > 0).then(|| number.to_string()))));
        assert_eq!(numbered(&[1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12]), "q1 q2 q3 q5 q6 q7 q8 q9 q10 q11 q12");
        assert_eq!(numbered(&[0, 1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12]), "- q1 q2 q3 q5 q6 q7 q8 q9 q10 q11 q12");
        assert_eq!(numbered(&[1, 2, 3, 4, 5, 6, 1, 8, 9, 10, 11, 12]), "q1 q2 q3 q4 q5 q6 q7 q8 q9 q10 q11 q12");
    }
}
