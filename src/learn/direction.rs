//! Which way round a question's options are printed, and what shows that.

use super::description::most;
use super::{Question, vocabulary};
use crate::instrument::{Intensity, Item};
use crate::template::checks::Direction;

/// What the words at the two ends of a scale say about its direction.
#[derive(Clone, Copy)]
struct Ends {
    is_reversed: bool,
    shown_by: ShownBy,
}

#[derive(Clone, Copy, PartialEq)]
enum ShownBy {
    BothEnds,
    /// One of them by a word such as "all", which can stand at either end.
    DoubtfulWord,
    OneEnd,
}

/// Whether most of an instrument's questions run against its order. Unknown if none shows it plainly.
pub fn most_are_reversed<'a>(bound: impl Iterator<Item = (&'a Question, &'a Item)>) -> Option<bool> {
    let said = bound.filter_map(|(question, item)| ends(question, item));
    let plain: Vec<Ends> = said.filter(|ends| ends.shown_by == ShownBy::BothEnds).collect();
    (!plain.is_empty()).then(|| most(&plain, |ends| ends.is_reversed))
}

/// One for each option. Wording decides, then printed codes, then the other questions.
/// A printing turns all its scales round or none, so a lone one that differs may have been given its neighbour's words.
pub fn values(question: &Question, item: &Item, most_are_reversed: Option<bool>) -> (Vec<String>, Direction) {
    let codes = question.codes().filter(|codes| codes.iter().all(|code| item.position(code).is_some()));
    let values =
        |is_reversed: bool| if is_reversed { item.values.iter().rev().cloned().collect() } else { item.values.clone() };
    let usual = most_are_reversed.unwrap_or(false);
    let ends = ends(question, item).filter(|ends| match ends.shown_by {
        ShownBy::BothEnds => true,
        // Between yes and no there is no other way to go wrong.
        ShownBy::DoubtfulWord => ends.is_reversed == usual || item.values.len() == 2,
        ShownBy::OneEnd => Some(ends.is_reversed) == most_are_reversed,
    });
    let Some(Ends { is_reversed, .. }) = ends else {
        return codes.map_or((values(usual), Direction::Unchecked), |codes| (codes, Direction::Codes));
    };
    let shown = match codes {
        Some(codes) if codes != values(is_reversed) => Direction::AgainstCodes,
        _ if is_out_of_order(question, item, is_reversed) => Direction::OutOfOrder,
        None if is_reversed != usual => Direction::OutOfStep,
        _ => Direction::Words,
    };
    (values(is_reversed), shown)
}

/// Whether the options' own words, or the steps that they name, belie the order that the ends suggest.
fn is_out_of_order(question: &Question, item: &Item, is_reversed: bool) -> bool {
    let mut labels: Vec<&str> = question.option_labels.iter().flatten().map(String::as_str).collect();
    if is_reversed {
        labels.reverse();
    }
    let own = |label: &&str| item.value_labels.iter().position(|own| own.eq_ignore_ascii_case(label));
    let steps = labels.iter().filter_map(|label| vocabulary::step(label));
    let steps_fit = match item.starts_with {
        Some(Intensity::Least) => steps.is_sorted(),
        Some(Intensity::Most) => steps.rev().is_sorted(),
        None => true,
    };
    !(steps_fit && labels.iter().filter_map(own).is_sorted())
}

fn ends(question: &Question, item: &Item) -> Option<Ends> {
    // "Not applicable" comes last whichever way the scale runs, so turning all the values round would be wrong.
    let count = item.values.iter().take_while(|value| !item.is_not_applicable(value)).count();
    let labels = question.option_labels.get(..count)?;
    ends_of([labels.first()?, labels.last()?].map(Option::as_deref), item, count)
        .filter(|ends| !ends.is_reversed || count == item.values.len())
}

fn ends_of([first, last]: [Option<&str>; 2], item: &Item, count: usize) -> Option<Ends> {
    let is = |printed: Option<&str>, own: Option<&String>| {
        printed.zip(own).is_some_and(|(printed, own)| printed.eq_ignore_ascii_case(own))
    };
    let by_labels = [(false, first, last), (true, last, first)]
        .into_iter()
        .find(|(_, a, b)| is(*a, item.value_labels.first()) && is(*b, item.value_labels.get(count - 1)));
    if let Some((is_reversed, ..)) = by_labels {
        return Some(Ends { is_reversed, shown_by: ShownBy::BothEnds });
    }
    let (ends, starts_with) = ([first?, last?], item.starts_with?);
    if let Some(end) = vocabulary::unable_end(ends) {
        return Some(Ends {
            is_reversed: (end == 0) == (starts_with == Intensity::Least),
            shown_by: ShownBy::BothEnds,
        });
    }
    let is_plain = ends.iter().all(|end| vocabulary::intensity(end).is_some());
    let [first, last] =
        ends.map(|end| vocabulary::intensity(end).or(vocabulary::is_perhaps_most(end).then_some(Intensity::Most)));
    let is_reversed = first.map_or(last == Some(starts_with), |first| first != starts_with);
    let shown_by = match first.and(last) {
        None => ShownBy::OneEnd,
        Some(_) if is_plain => ShownBy::BothEnds,
        Some(_) => ShownBy::DoubtfulWord,
    };
    (first != last).then_some(Ends { is_reversed, shown_by })
}
