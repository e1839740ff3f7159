//! Handwritten numbers and dates, read by the project's own model.
//!
//! A reading is *clear* only if no condition in `objection` speaks against it. Whether a clear one
//! is vouched for is the study's business, since an id needs a second witness.

mod decode;
mod network;
mod picture;
mod rules;

pub use network::on_this_thread;

pub use rules::Rules;

use super::Sheet;
use crate::geometry::BoxMm;
use crate::marks::Stroke;
use crate::message::{Message, message};
use crate::reading::{Reading, Reason};
use crate::template::{Field, Kind, Role};
use network::{LETTER, Seen};
use picture::Picture;
use std::collections::BTreeMap;

/// The zoom of each view. Each makes its own mistakes.
const VIEWS: [f32; 2] = [1.12, 0.9];
/// Writing that breaks the field's rules is taken to be this much rarer than writing that keeps them.
const UNRULY_SHARE: f32 = 0.1;
/// The views must give the value this chance on average, and each must give foreign ink less than the next.
/// Both were set on writers that the model never saw, as `tools/handwriting/measure.py` composes them.
const CLEAR_CHANCE: f32 = 0.985;
const FOREIGN_CHANCE: f32 = 0.25;
/// Another value with this chance in any view is plausible, so a list that has both cannot choose between them.
const PLAUSIBLE_CHANCE: f32 = 0.001;
/// A value that fits the field is suggested only if it has this share of the free reading's chance.
const SUGGESTED_SHARE: f32 = 0.002;
/// The model has seen digits of these heights, and no line longer than this many of them.
const HEIGHTS_MM: std::ops::Range<f32> = 1.8..12.0;
const LONGEST_HEIGHTS: f32 = 40.0;
/// Writing may pass the field's ends by this much, and its top and foot by this share of a digit's height.
const OVERHANG_MM: f32 = 1.5;
const OVERHANG_HEIGHTS: f32 = 0.7;
/// Ink within this many digit heights of the writing may carry it on or correct it.
const NEAR_HEIGHTS: f32 = 1.5;
/// A gap this many digit heights wide, or this many cells in a comb, may have lost a sign.
const GAP_HEIGHTS: f32 = 1.0;
const GAP_CELLS: f32 = 1.15;

/// Each value that fits the field, with its chance in each view.
type Values = BTreeMap<String, [f32; VIEWS.len()]>;

fn values(strings: &[Vec<(String, f32)>], meaning: impl Fn(&str) -> Option<String>) -> Values {
    let (mut values, mut known) = (Values::new(), BTreeMap::new());
    for (view, strings) in strings.iter().enumerate() {
        for (signs, chance) in strings {
            if let Some(value) = known.entry(signs).or_insert_with(|| meaning(signs)) {
                values.entry(value.clone()).or_default()[view] += chance;
            }
        }
    }
    values
}

fn best<'a>(values: impl IntoIterator<Item = (&'a String, &'a [f32; VIEWS.len()])>) -> Option<(&'a String, f32)> {
    let means = values.into_iter().map(|(value, chances)| (value, chances.iter().sum::<f32>() / VIEWS.len() as f32));
    means.max_by(|a, b| a.1.total_cmp(&b.1))
}

/// `None` where the field may hold letters, and seems to.
pub fn read(field: &Field, rules: &Rules, writing: &[&Stroke], sheet: &Sheet) -> Option<Reading> {
    let picture = Picture::cut(writing, sheet);
    if picture.writing.w > LONGEST_HEIGHTS * picture.digit_height() {
        return None;
    }
    let views: Vec<Seen> = VIEWS.iter().map(|&zoom| network::run(picture.view(zoom))).collect::<Option<_>>()?;
    let strings: Vec<_> = views.iter().map(|view| decode::likeliest(&view.steps)).collect();
    let any = values(&strings, |signs| Some(signs.to_owned()));
    let (free, free_chance) = best(&any)?;
    if !rules.is_numeric && free.contains(LETTER) {
        return None;
    }
    let fitting = values(&strings, |signs| rules.value_of(signs));
    let Some(value) = rules.value_of(free) else {
        let loosely = |signs: &str| rules.value_of(signs).or_else(|| rules.value_after_prefix(signs));
        let suggest = |strings: &[Vec<(String, f32)>]| {
            let values = values(strings, loosely);
            best(&values).filter(|best| best.1 >= SUGGESTED_SHARE * free_chance).map(|best| best.0.clone())
        };
        let digits = || views.iter().map(|view| decode::likeliest(&decode::as_digits(&view.steps))).collect::<Vec<_>>();
        let suggestion = suggest(&strings).or_else(|| suggest(&digits())).unwrap_or_else(|| free.replace(LETTER, ""));
        let doubt = Reason::Handwriting.doubt(1.0).because(rules.problem(free));
        return Some(Reading { value: suggestion, doubt: Some(doubt), rivals: Some(Vec::new()) });
    };
    let in_view = |view: usize| {
        let fits: f32 = fitting.values().map(|chances| chances[view]).sum();
        fitting[&value][view] / (fits + UNRULY_SHARE * (1.0 - fits))
    };
    let chance = (0..VIEWS.len()).map(in_view).sum::<f32>() / VIEWS.len() as f32;
    let evidence = Evidence { field, rules, writing, picture: &picture, views: &views, free, chance };
    let doubt = match evidence.objection(sheet) {
        Some(detail) => Reason::Handwriting.doubt(1.0 - chance).because(detail),
        None => Reason::Written.doubt(0.5),
    };
    let is_rival = |(other, chances): &(String, [f32; VIEWS.len()])| {
        *other != value && chances.iter().any(|&chance| chance >= PLAUSIBLE_CHANCE)
    };
    let rivals = fitting.into_iter().filter(is_rival).map(|(other, _)| other).collect();
    Some(Reading { value, doubt: Some(doubt), rivals: Some(rivals) })
}

struct Evidence<'a> {
    field: &'a Field,
    rules: &'a Rules<'a>,
    writing: &'a [&'a Stroke],
    picture: &'a Picture,
    views: &'a [Seen],
    /// The likeliest signs, which fit the field, and their value's chance.
    free: &'a str,
    chance: f32,
}

impl Evidence<'_> {
    /// The first condition for a clear reading that fails.
    fn objection(&self, sheet: &Sheet) -> Option<Message> {
        let (height, hull) = (self.picture.digit_height(), self.picture.writing);
        let room = self.field.area().grown(OVERHANG_MM, OVERHANG_HEIGHTS * height);
        let near = hull.grown(NEAR_HEIGHTS * height, NEAR_HEIGHTS * height);
        let is_unseen = |stroke: &&Stroke| !self.picture.seen().contains(stroke.centre);
        // A separator has a gap on either side.
        let gaps_explained = 2 * self.free.matches(['/', '-', '.']).count();
        let conditions = [
            (
                self.views.iter().any(|view| view.foreign > FOREIGN_CHANCE),
                message!("text-struck-out", "it may be struck out or overwritten"),
            ),
            (!room.encloses(hull), message!("text-runs-out", "it runs out of the field")),
            (
                self.writing.iter().any(is_unseen) || sheet.strays.iter().any(|stray| stray.overlaps(near)),
                message!("text-ink-beside", "there is other ink beside it"),
            ),
            (!HEIGHTS_MM.contains(&height), message!("text-odd-size", "it is very small or very large")),
            (self.chance < CLEAR_CHANCE, message!("text-unsure", "a sign in it is unclear")),
            (self.wide_gaps() > gaps_explained, message!("text-gap", "there is a gap in it")),
            (
                self.rules.value_after_prefix(self.free).is_some(),
                message!("text-prefix", "its first sign could be the prefix"),
            ),
            (
                !self.rules.is_numeric && self.field.role() != Some(Role::Participant),
                message!("text-letter-or-digit", "a digit in it could be a letter, as the field has no pattern"),
            ),
        ];
        conditions.into_iter().find(|(fails, _)| *fails).map(|(_, words)| words)
    }

    fn wide_gaps(&self) -> usize {
        let widest = match self.field.cells.filter(|_| self.field.kind == Kind::Comb) {
            Some(cells) => GAP_CELLS * self.field.area().w / cells as f32,
            None => GAP_HEIGHTS * self.picture.digit_height(),
        };
        let boxes: Vec<BoxMm> = self.writing.iter().map(|stroke| stroke.bounds).collect();
        let follows_gap = |this: &&BoxMm| {
            let before = boxes.iter().filter(|other| other.x < this.x).map(|other| other.right());
            before.reduce(f32::max).is_some_and(|end| this.x - end > widest)
        };
        boxes.iter().filter(follows_gap).count()
    }
}
