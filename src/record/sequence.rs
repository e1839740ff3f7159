//! Splits a sequence of pages into forms by its cheapest explanation, and says where another
//! explanation is almost as cheap. Costs count mishaps: a missing page is 3.

use super::fault::Doubt;
use super::sighting::{Form, Ids, Sighting, differ};
use std::collections::{BTreeSet, HashSet};
use std::ops::Range;

const MISSING_PAGE: f32 = 3.0;
/// One sheet fed back side first, or a change in how the whole stack lies.
const TURNED_SHEET: f32 = 1.5;
const CHANGE_OF_FEED: f32 = 1.5;
/// Pages in no order that feeding explains.
const SHUFFLED: f32 = 4.5;
/// A form that runs on into the next file or folder; more where others hold one form each.
const ACROSS_FILES: f32 = 1.5;
const ACROSS_WHOLE_FORMS: f32 = 10.0;
/// Splitting the two sides of one sheet between people, when the user said that it is two-sided.
const SPLIT_SHEET: f32 = 12.0;
/// A record is in doubt if a different grouping of its pages costs less than this more. One turned
/// sheet is trusted (6 - 1.5); a run of them amid the stack could be two missing pages (6 - 3).
const TRUSTED_MARGIN: f64 = 4.0;

/// How the stack lies: (sheets back side first, last sheet first).
const FEEDS: [(bool, bool); 4] = [(false, false), (true, false), (true, true), (false, true)];
type Costs = [f64; FEEDS.len()];

/// A sighting of a sheet that was read.
pub struct Leaf<'a> {
    pub sighting: &'a Sighting,
    pub sheet: usize,
    pub form: &'a Form,
    pub page: usize,
    /// No form lies in two runs.
    pub run: usize,
    pub ids: &'a Ids,
    /// Whether the study had met its sheet before.
    pub is_repeat: bool,
    /// How many unread pages lie between it and the leaves on either side.
    pub unread_before: usize,
    pub unread_after: usize,
}

/// Leaves that seem to be one form.
pub struct Segment {
    pub range: Range<usize>,
    pub doubt: Option<Doubt>,
}

impl Segment {
    pub fn leaves<'a, 'b>(&self, leaves: &'a [Leaf<'b>]) -> &'a [Leaf<'b>] {
        &leaves[self.range.clone()]
    }

    pub fn pages(&self, leaves: &[Leaf]) -> BTreeSet<usize> {
        self.leaves(leaves).iter().map(|leaf| leaf.page).collect()
    }

    pub fn is_whole(&self, leaves: &[Leaf]) -> bool {
        leaves[self.range.start].form.missing(&self.pages(leaves)).is_empty()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Repeats {
    /// As any other page.
    Count,
    /// Pages that were all seen before need not make a whole form.
    MayStandAlone,
}

struct Prices<'a> {
    leaves: &'a [Leaf<'a>],
    repeats: Repeats,
    file_crossing: f32,
    folder_crossing: f32,
}

/// The cheapest explanations of a sequence.
struct Explanations {
    /// `segments[start][length - 1]`: what it costs to call those leaves one form.
    segments: Vec<Vec<Costs>>,
    /// The cheapest account of the leaves before each place, and of those from it on, for each feed.
    before: Vec<Costs>,
    after: Vec<Costs>,
}

pub fn split(leaves: &[Leaf], repeats: Repeats) -> Vec<Segment> {
    let (file_crossing, folder_crossing) =
        (crossing(leaves, |seen| seen.file), crossing(leaves, |seen| seen.folder as usize));
    let mut segments = cheapest(&Prices { leaves, repeats, file_crossing, folder_crossing });
    if file_crossing.max(folder_crossing) == ACROSS_FILES {
        return segments;
    }
    // After a jam, a file can hold one form's end and the next one's start. That looks like a form the wrong way round.
    let as_one_stack =
        cheapest(&Prices { leaves, repeats, file_crossing: ACROSS_FILES, folder_crossing: ACROSS_FILES });
    let ranges: HashSet<Range<usize>> = as_one_stack.into_iter().map(|segment| segment.range).collect();
    for segment in segments.iter_mut().filter(|segment| !ranges.contains(&segment.range)) {
        segment.doubt = segment.doubt.or((segment.range.len() > 1).then_some(Doubt::Order));
    }
    segments
}

fn cheapest(prices: &Prices) -> Vec<Segment> {
    let (leaves, explanations) = (prices.leaves, Explanations::new(prices));
    let longest = leaves.iter().map(|leaf| leaf.form.required.len()).max().unwrap_or(1);
    let (mut segments, mut start) = (Vec::new(), 0);
    while start < leaves.len() {
        let range = start..explanations.best_end(start);
        let is_close = range.len() > 1 && explanations.margin(leaves, &range, longest) < TRUSTED_MARGIN;
        start = range.end;
        segments.push(Segment { range, doubt: is_close.then_some(Doubt::Order) });
    }
    segments
}

/// What it costs for a form to run on into the next file, or folder.
fn crossing(leaves: &[Leaf], container: fn(&Sighting) -> usize) -> f32 {
    let holds_one_form = |held: &[Leaf]| {
        held.len() > 1 && held.len() == held[0].form.required.len() && held.iter().all(|leaf| !leaf.is_repeat)
    };
    let containers = leaves.chunk_by(|a, b| container(a.sighting) == container(b.sighting));
    let forms: Vec<&[Leaf]> = containers.filter(|held| holds_one_form(held)).take(2).collect();
    // A single one that is out of order may be no form at all.
    let is_habit = forms.len() > 1 || forms.iter().any(|held| held.is_sorted_by_key(|leaf| leaf.page));
    if is_habit { ACROSS_WHOLE_FORMS } else { ACROSS_FILES }
}

impl Explanations {
    fn new(prices: &Prices) -> Self {
        let count = prices.leaves.len();
        let segments: Vec<Vec<Costs>> =
            (0..count).map(|start| (start + 1..=count).map_while(|end| prices.of(start..end)).collect()).collect();
        let at_rest: Costs = std::array::from_fn(|feed| if feed == 0 { 0.0 } else { f64::from(CHANGE_OF_FEED) / 2.0 });
        let (mut before, mut after) = (vec![[f64::MAX; 4]; count + 1], vec![[f64::MAX; 4]; count + 1]);
        (before[0], after[count]) = (at_rest, at_rest);
        for start in 0..count {
            before[start] = with_changes(before[start]);
            for (costs, end) in segments[start].iter().zip(start + 1..) {
                before[end] = std::array::from_fn(|feed| before[end][feed].min(before[start][feed] + costs[feed]));
            }
        }
        for start in (0..count).rev() {
            for (costs, end) in segments[start].iter().zip(start + 1..) {
                after[start] = std::array::from_fn(|feed| after[start][feed].min(costs[feed] + after[end][feed]));
            }
            after[start] = with_changes(after[start]);
        }
        Self { segments, before, after }
    }

    fn ends(&self, start: usize) -> std::ops::RangeInclusive<usize> {
        start + 1..=start + self.segments[start].len()
    }

    /// Of the cheapest explanation in which these leaves are one form.
    fn total(&self, start: usize, end: usize) -> f64 {
        let costs = self.segments[start][end - start - 1];
        (0..FEEDS.len())
            .map(|feed| self.before[start][feed] + costs[feed] + self.after[end][feed])
            .fold(f64::MAX, f64::min)
    }

    fn best_end(&self, start: usize) -> usize {
        let cheapest = self.ends(start).rev().min_by(|&a, &b| self.total(start, a).total_cmp(&self.total(start, b)));
        cheapest.unwrap_or(start + 1)
    }

    /// How much more the cheapest explanation costs that groups these leaves differently.
    fn margin(&self, leaves: &[Leaf], own: &Range<usize>, longest: usize) -> f64 {
        // Where a cover page goes makes no difference to anybody's answers.
        let required =
            |range: Range<usize>| range.filter(|&at| leaves[at].form.required[leaves[at].page]).collect::<Vec<_>>();
        let differs = |&(from, to): &(usize, usize)| {
            !required(from.max(own.start)..to.min(own.end)).is_empty() && required(from..to) != required(own.clone())
        };
        let starts = own.start.saturating_sub(longest)..own.end;
        let rivals = starts.flat_map(|from| self.ends(from).map(move |to| (from, to)));
        let cheapest = rivals.filter(differs).map(|(from, to)| self.total(from, to)).fold(f64::MAX, f64::min);
        cheapest - self.total(own.start, own.end)
    }
}

fn with_changes(costs: Costs) -> Costs {
    let least = costs.into_iter().fold(f64::MAX, f64::min);
    costs.map(|cost| cost.min(least + f64::from(CHANGE_OF_FEED)))
}

impl Prices<'_> {
    /// What it costs to call these leaves one form under each feed; `None` if they cannot be one.
    fn of(&self, range: Range<usize>) -> Option<Costs> {
        let leaves = &self.leaves[range.clone()];
        let (last, earlier) = leaves.split_last()?;
        if !earlier.iter().all(|leaf| can_share_form(leaf, last)) {
            return None;
        }
        if self.repeats == Repeats::MayStandAlone && leaves.iter().all(|leaf| leaf.is_repeat) {
            return Some([0.0; FEEDS.len()]);
        }
        let pages: Vec<usize> = leaves.iter().map(|leaf| leaf.page).collect();
        let mut cost = MISSING_PAGE * last.form.missing(&pages.iter().copied().collect()).len() as f32;
        cost += leaves.windows(2).map(|pair| self.of_crossing(pair[0].sighting, pair[1].sighting)).sum::<f32>();
        if self.leaves.get(range.end).is_some_and(|next| are_one_piece(last.sighting, next.sighting)) {
            cost += SPLIT_SHEET;
        }
        let stacking = last.sighting.stacking;
        let turned_sheet = if stacking.two_sided { 0.0 } else { TURNED_SHEET };
        // A folded booklet shows its last page beside its first.
        let shuffled = if stacking.form_per_file || last.sighting.is_half { 0.0 } else { SHUFFLED };
        let of_feeding = |feed| turned_sheets(&pages, feed).map_or(shuffled, |count| count as f32 * turned_sheet);
        Some(FEEDS.map(|feed| f64::from(cost + of_feeding(feed).min(shuffled))))
    }

    fn of_crossing(&self, a: &Sighting, b: &Sighting) -> f32 {
        let leaves_file = a.file != b.file && (a.pages_in_file > 1 || b.pages_in_file > 1);
        let file = if leaves_file { self.file_crossing } else { 0.0 };
        file + if a.folder == b.folder { 0.0 } else { self.folder_crossing }
    }
}

fn can_share_form(a: &Leaf, b: &Leaf) -> bool {
    let keeps_to_file = a.sighting.stacking.form_per_file || b.sighting.stacking.form_per_file;
    a.run == b.run
        && a.form.name() == b.form.name()
        && a.page != b.page
        && !differ(a.ids, b.ids)
        && (a.sighting.file == b.sighting.file || !keeps_to_file)
}

/// Whether the user's word, or the scan itself, says that these two cannot be different people's.
fn are_one_piece(last: &Sighting, next: &Sighting) -> bool {
    let are_loose = next.folder == last.folder && next.pages_in_file == 1 && last.pages_in_file == 1;
    let is_one_sheet = (last.is_half && next.position == last.position)
        || (last.stacking.two_sided && next.position / 2 == last.position / 2);
    if next.file == last.file { is_one_sheet || last.stacking.form_per_file } else { is_one_sheet && are_loose }
}

/// How many sheets lie the other way up from the feed; `None` if the sheets themselves are out of order.
fn turned_sheets(pages: &[usize], (back_first, last_first): (bool, bool)) -> Option<usize> {
    let mut turned = 0;
    for pair in pages.windows(2) {
        if pair[0] / 2 == pair[1] / 2 {
            turned += usize::from((pair[0] > pair[1]) != back_first);
        } else if (pair[0] > pair[1]) != last_first {
            return None;
        }
    }
    Some(turned)
}
