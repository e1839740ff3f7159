//! The account of shape: a vouched mark is a plain one, and like this person's others.
//!
//! Many people's ticks are scrawls that could pass for letters. So the bar for an odd mark rises with how odd this
//! person's marks usually are, up to where it is writing in any hand.

mod network;
mod view;

use super::regions::Regions;
use super::sight::Sight;
use crate::align::PAGE_PX_PER_MM as PX;
use crate::marks::{self, Answer};
use crate::reading::Reason;
use crate::stats;
use crate::template::{Kind, Target};
use network::{KINDS, Shape};

/// A dot has no shape to judge.
const SMALLEST_MM: f32 = 1.7;
/// A mark is odd when its odds are this far above the untidiness of the person's neater marks...
const ABOVE_USUAL: f32 = 6.0;
const NEATER_QUANTILE: f32 = 0.25;
/// ...but never below the first of these, and always above the second.
const LOWEST_BAR: f32 = 0.5;
const HIGHEST_BAR: f32 = 5.5;
/// Where this share of the marks are odd in any hand, the person writes or takes answers back, and a 1 is no stroke.
const OFTEN: f32 = 0.2;
/// Then, as on a line scale, a mark that is more untidy than this is not vouched for.
const TIDY: f32 = 1.0;
/// A person has one way if this share of their other marks are of one kind.
const ONE_WAY: f32 = 0.8;
/// A mark is unlike them if it has less than this chance to be of the kind of any.
const UNLIKE: f32 = 0.02;
/// Ink that bled through from the back is paler than this share of the person's marks, and further below them than
/// this many times their own spread.
const PALER: f32 = 0.7;
const PALER_SPREADS: f32 = 6.0;
/// It takes this many other marks to tell.
const KNOWN_FROM: usize = 2;

struct Mark<'a> {
    answer: &'a Answer,
    shape: Shape,
    /// Whether the mark reader vouches for it.
    is_clear: bool,
}

/// The fields whose marks are odd, and the empty ones into which such a mark reaches: it may be two that touch.
pub fn check(sight: &Sight, regions: &Regions) -> Vec<(usize, Reason)> {
    let has_shape = |answer: &&Answer| marks::hull(&answer.points).longer_side() >= SMALLEST_MM;
    let answers: Vec<&Answer> = sight.seen.answers.iter().filter(has_shape).collect();
    let views: Vec<Vec<f32>> =
        answers.iter().map(|answer| view::of(&answer.points, &sight.seen.ink, sight.print)).collect();
    let Some(shapes) = network::run(&views) else {
        return answers.iter().map(|answer| (answer.field, Reason::OddShape)).collect();
    };
    let marks: Vec<Mark> = (answers.into_iter().zip(shapes))
        .map(|(answer, shape)| Mark { answer, shape, is_clear: sight.seen.readings[answer.field].is_clear() })
        .collect();
    let mut vetoes = Vec::new();
    for mark in &marks {
        let Some(reason) = objection(mark, &marks, sight) else { continue };
        vetoes.push((mark.answer.field, reason));
        let is_empty = |&field: &usize| reason == Reason::OddShape && sight.seen.readings[field].value.is_empty();
        vetoes.extend(
            regions.of_mark(&mark.answer.points).into_iter().filter(is_empty).map(|field| (field, Reason::Between)),
        );
    }
    vetoes
}

fn objection(mark: &Mark, all: &[Mark], sight: &Sight) -> Option<Reason> {
    let area = marks::hull(&mark.answer.points).pixels(PX, sight.fit.ink.dimensions());
    // A person may tick boxes and ring digits.
    let manner = |mark: &Mark| {
        (
            sight.page.fields[mark.answer.field].kind == Kind::Line,
            sight.page.fields[mark.answer.field].target == Some(Target::Label),
        )
    };
    let is_fellow = |other: &&Mark| other.is_clear && !std::ptr::eq(*other, mark) && manner(other) == manner(mark);
    let others: Vec<&Mark> = all.iter().filter(is_fellow).collect();
    let is_odd = match sight.page.fields[mark.answer.field].kind {
        // A feeder's streak is through it, and is known.
        _ if sight.seen.ink.has_streak_in(area) => mark.shape.odd > HIGHEST_BAR,
        Kind::Line => mark.shape.untidy > TIDY,
        _ => is_odd_for_this_hand(mark, all) || is_unlike(mark, &others),
    };
    is_odd.then_some(Reason::OddShape).or(is_paler(mark, &others).then_some(Reason::Faint))
}

fn is_odd_for_this_hand(mark: &Mark, all: &[Mark]) -> bool {
    let odd = all.iter().filter(|mark| mark.shape.odd > HIGHEST_BAR).count();
    if stats::share(odd, all.len()) >= OFTEN {
        return mark.shape.untidy > TIDY;
    }
    let neater = stats::quantile(all.iter().map(|mark| mark.shape.untidy), NEATER_QUANTILE).unwrap_or(0.0);
    mark.shape.odd > (neater + ABOVE_USUAL).clamp(LOWEST_BAR, HIGHEST_BAR)
}

fn is_unlike(mark: &Mark, others: &[&Mark]) -> bool {
    let share_of =
        |kind: usize| others.iter().map(|other| other.shape.chances[kind]).sum::<f32>() / others.len() as f32;
    others.len() >= KNOWN_FROM
        && (0..KINDS).any(|kind| share_of(kind) > ONE_WAY)
        && others.iter().all(|other| mark.shape.likeness(&other.shape) < UNLIKE)
}

fn is_paler(mark: &Mark, others: &[&Mark]) -> bool {
    let darkness = || others.iter().map(|other| other.answer.darkness.min(1.0));
    let Some(usual) = stats::median(darkness()).filter(|_| others.len() >= KNOWN_FROM) else { return false };
    let spread = stats::median(darkness().map(|other| (other - usual).abs())).unwrap_or(0.0);
    mark.answer.darkness < (PALER * usual).min(usual - PALER_SPREADS * spread)
}
