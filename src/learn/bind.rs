//! Ties questions to an instrument's items, by order, option count, printed numbering and keywords.
//!
//! A template that is one row off corrupts a whole study. So a question is bound only if every
//! best way of lining the two lists up binds it to the same item.

use super::{Question, vocabulary};
use crate::instrument::{Instrument, Intensity, Item};

const PAIRED: i32 = 4;
/// A misread number must not outweigh a place in the order; several that agree must.
const SAME_NUMBER: i32 = 3;
/// Wording says more than a number does: printings that differ in order each count from 1.
const SAME_WORDING: i32 = 4;
/// A keyword of up to this many letters is a whole word.
const SHORT: usize = 3;
/// An instrument is named if this share of its items have their keywords.
const NAMED_FROM: f32 = 0.5;
/// Without numbers to vouch for them, pairs are trusted only if all the items found a place.
const NUMBERED_NEIGHBOURS: usize = 2;

fn same_number(question: &Question, item: &Item) -> bool {
    let printed = [question.number.clone(), question.full_number()];
    item.number
        .as_ref()
        .is_some_and(|known| printed.iter().flatten().any(|printed| printed.eq_ignore_ascii_case(known)))
}

/// How many terms the item's best entry of keywords has, of those that are printed in full. Its own label is one.
fn likeness(question: &Question, item: &Item) -> usize {
    let words = vocabulary::words(question.label.as_deref().unwrap_or_default());
    let is_printed =
        |stem: &str| words.iter().any(|word| word == stem || (stem.chars().count() > SHORT && word.starts_with(stem)));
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
    /// For each option. Wording decides, then printed codes, then position.
    pub values: Vec<String>,
    /// Whether the scale's words say which way it runs.
    pub has_direction: bool,
    /// Whether the printed codes say otherwise.
    pub defies_codes: bool,
    /// Whether the question's wording is the item's: unknown if it is no item's.
    pub agrees: Option<bool>,
}

impl Binding {
    fn new(question: &Question, items: &[Item], index: usize, likeness: &[usize]) -> Self {
        let item = &items[index];
        let codes = question.codes().filter(|codes| codes.iter().all(|code| item.position(code).is_some()));
        let is_reversed = is_reversed(question, item);
        let values = match is_reversed {
            Some(true) => item.values.iter().rev().cloned().collect(),
            Some(false) => item.values.clone(),
            None => codes.clone().unwrap_or_else(|| item.values.clone()),
        };
        Self {
            item: index,
            has_direction: is_reversed.is_some(),
            defies_codes: codes.is_some_and(|codes| codes != values),
            agrees: likeness.iter().any(|&terms| terms > 0).then(|| likeness[index] > 0),
            values,
        }
    }
}

/// One for each question.
pub fn bind(questions: &[&Question], items: &[Item]) -> Vec<Option<Binding>> {
    let likeness: Vec<Vec<usize>> =
        questions.iter().map(|question| items.iter().map(|item| likeness(question, item)).collect()).collect();
    let where_options_fit = |(question, likeness): (&&Question, &Vec<usize>)| {
        let fits = |item: &Item| question.spots.len() == item.values.len() && !question.allows_several;
        items.iter().zip(likeness).map(|(item, &terms)| fits(item).then_some(terms)).collect()
    };
    let possible: Vec<Vec<Option<usize>>> = questions.iter().zip(&likeness).map(where_options_fit).collect();
    let mut bound = in_order(questions, items, &possible);
    reorder(&mut bound, &possible);
    (0..questions.len()).map(|q| Some(Binding::new(questions[q], items, bound[q]?, &likeness[q]))).collect()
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

/// Known if the two ends of the scale say opposite things.
fn is_reversed(question: &Question, item: &Item) -> Option<bool> {
    let [first, last] = [question.option_labels.first()?, question.option_labels.last()?].map(Option::as_deref);
    let is = |printed: Option<&str>, own: Option<&String>| {
        printed.zip(own).is_some_and(|(printed, own)| printed.eq_ignore_ascii_case(own))
    };
    let by_labels = [(false, first, last), (true, last, first)]
        .into_iter()
        .find(|(_, a, b)| is(*a, item.value_labels.first()) && is(*b, item.value_labels.last()));
    by_labels.map(|(is_reversed, ..)| is_reversed).or_else(|| {
        let ends = [first?, last?];
        let is_plain = ends.iter().all(|end| vocabulary::intensity(end).is_some());
        let [first, last] =
            ends.map(|end| vocabulary::intensity(end).or(vocabulary::is_perhaps_most(end).then_some(Intensity::Most)));
        let is_reversed = item.starts_with.filter(|_| first != last)? == first.and(last)?;
        // A doubtful word may confirm the usual order. Only between yes and no may it turn that round.
        (is_plain || !is_reversed || item.values.len() == 2).then_some(is_reversed)
    })
}

/// The bundled instruments whose items are all here, in their own words. The one that explains most comes first.
pub fn fitting(questions: &[&Question]) -> Vec<String> {
    let fit = |instrument: Instrument| {
        let items = &instrument.0.items;
        let bound: Vec<Binding> = bind(questions, items).into_iter().flatten().collect();
        let worded = bound.iter().filter(|binding| binding.agrees == Some(true)).count();
        let fits = bound.len() == items.len() && crate::stats::share(worded, items.len()) >= NAMED_FROM;
        fits.then(|| (std::cmp::Reverse(worded), instrument.id().to_owned()))
    };
    let ranked: std::collections::BTreeSet<_> = Instrument::bundled().filter_map(fit).collect();
    ranked.into_iter().map(|(_, id)| id).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::learn::{Look, Spot};

    /// Each question is its option count and its printed number. Unbound ones show as "-".
    fn bound(instrument: &str, found: impl IntoIterator<Item = (usize, Option<String>)>) -> String {
        let items = Instrument::load(instrument).unwrap().0.items;
        let question = |(count, number)| Question {
            number,
            ..Question::of(vec![Spot::new([0.0; 4].into(), Look::Outline); count])
        };
        let questions: Vec<Question> = found.into_iter().map(question).collect();
        bind(&questions.iter().collect::<Vec<_>>(), &items)
            .iter()
            .map(|binding| binding.as_ref().map_or("-", |binding| &items[binding.item].id))
            .collect::<Vec<_>>()
            .join(" ")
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
