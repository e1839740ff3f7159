//! Ways in which two people's pages can make a form that looks perfect. Each can only add a doubt.

use super::fault::Doubt;
use super::sequence::{Leaf, Segment};
use std::collections::{BTreeSet, HashMap, HashSet};

pub fn add(leaves: &[Leaf], segments: &mut [Segment]) {
    let stack = Stack::new(leaves, segments);
    let mut doubts: Vec<Option<Doubt>> = (0..segments.len()).map(|index| stack.doubt(index)).collect();
    for chain in stack.chains().filter(|chain| stack.lies_between_fronts_and_backs(chain)) {
        doubts[chain].fill(Some(Doubt::FrontsThenBacks));
    }
    for (segment, doubt) in segments.iter_mut().zip(doubts) {
        segment.doubt = match (segment.doubt, doubt) {
            (_, Some(Doubt::UnreadBetween)) | (None, _) => doubt,
            (own, _) => own,
        };
    }
}

struct Stack<'a> {
    leaves: &'a [Leaf<'a>],
    segments: &'a [Segment],
    /// For each segment, the pages that it has and whether those are all.
    pages: Vec<BTreeSet<usize>>,
    is_whole: Vec<bool>,
    /// Whether most whole forms end with an earlier page than they begin with.
    lies_reversed: bool,
    wanted: Wanted<'a>,
    /// The sheets of whole forms that are in doubt, as they were first scanned.
    disputed: HashMap<usize, &'a Leaf<'a>>,
}

/// The pages that some form lacks, by the form's name, and whether one such form lies in a file of several pages.
type Wanted<'a> = HashMap<((&'a str, usize), usize), bool>;
type Edge<'a> = for<'s> fn(&'s Stack<'a>, usize) -> &'s Leaf<'a>;

/// What lies beside a form, on one side.
enum Beside {
    /// Part of a form, with the very page that it would have if the sides were scanned apart.
    Half(BTreeSet<usize>),
    Unread,
    Other,
}

fn is_reversed(first: &Leaf, last: &Leaf) -> bool {
    first.page > last.page
}

/// Of two sheets that go through a feeder together, one shows its front whole and the other its back.
fn may_be_two_sheets(front: &Leaf, back: &Leaf) -> bool {
    let has_other_paper = |leaf: &Leaf| leaf.sighting.is_half && leaf.unread_after > 0;
    !front.sighting.shares_scan_with(back.sighting) && has_other_paper(front) && has_other_paper(back)
}

fn mostly_reversed<'a>(forms: impl Iterator<Item = &'a [Leaf<'a>]>) -> bool {
    let vote = |form: &[Leaf]| if is_reversed(&form[0], &form[form.len() - 1]) { 1 } else { -1 };
    forms.filter(|form| form.len() > 1).map(vote).sum::<i64>() > 0
}

/// A repeat of a sheet that has its form does not make new paper whole.
fn own_pages(leaves: &[Leaf], spoken_for: &HashSet<usize>) -> BTreeSet<usize> {
    let has_new_paper = leaves.iter().any(|leaf| !leaf.is_repeat);
    let is_borrowed = |leaf: &&Leaf| has_new_paper && leaf.is_repeat && spoken_for.contains(&leaf.sheet);
    leaves.iter().filter(|leaf| !is_borrowed(leaf)).map(|leaf| leaf.page).collect()
}

fn wanted<'a>(leaves: &'a [Leaf<'a>], segments: &[Segment], is_whole: &[bool]) -> Wanted<'a> {
    let forms = segments.iter().zip(is_whole).filter(|(_, is_whole)| **is_whole);
    let completed: HashSet<usize> = forms.flat_map(|(form, _)| form.leaves(leaves)).map(|leaf| leaf.sheet).collect();
    let mut wanted = Wanted::new();
    for segment in segments.iter().filter(|segment| !completed.contains(&leaves[segment.range.start].sheet)) {
        let first = &leaves[segment.range.start];
        for page in first.form.missing(&segment.pages(leaves)) {
            *wanted.entry((first.form.name(), page)).or_default() |= first.sighting.pages_in_file > 1;
        }
    }
    wanted
}

impl<'a> Stack<'a> {
    fn new(leaves: &'a [Leaf<'a>], segments: &'a [Segment]) -> Self {
        let is_new_form =
            |segment: &&Segment| segment.is_whole(leaves) && segment.leaves(leaves).iter().all(|leaf| !leaf.is_repeat);
        let new_forms = || segments.iter().filter(is_new_form);
        let spoken_for: HashSet<usize> =
            new_forms().flat_map(|form| form.leaves(leaves)).map(|leaf| leaf.sheet).collect();
        let pages: Vec<_> = segments.iter().map(|segment| own_pages(segment.leaves(leaves), &spoken_for)).collect();
        let lacks_nothing =
            |(segment, pages): (&Segment, _)| leaves[segment.range.start].form.missing(pages).is_empty();
        let is_whole: Vec<bool> = segments.iter().zip(&pages).map(lacks_nothing).collect();
        let doubted = new_forms().filter(|form| form.doubt.is_some()).flat_map(|form| form.leaves(leaves));
        Self {
            lies_reversed: mostly_reversed(new_forms().map(|form| form.leaves(leaves))),
            wanted: wanted(leaves, segments, &is_whole),
            disputed: doubted.map(|leaf| (leaf.sheet, leaf)).collect(),
            leaves,
            segments,
            pages,
            is_whole,
        }
    }

    fn first(&self, index: usize) -> &Leaf<'a> {
        &self.leaves[self.segments[index].range.start]
    }

    fn last(&self, index: usize) -> &Leaf<'a> {
        &self.leaves[self.segments[index].range.end - 1]
    }

    fn is_trusted(&self, index: usize) -> bool {
        self.is_whole[index] && self.segments[index].doubt.is_none()
    }

    fn doubt(&self, index: usize) -> Option<Doubt> {
        let leaves = self.segments[index].leaves(self.leaves);
        if leaves.len() < 2 {
            return None;
        }
        // They could be the end of this form and the start of the next.
        let unread: usize = leaves[1..].iter().map(|leaf| leaf.unread_before).sum();
        if unread > 0 && unread >= leaves[0].form.required.iter().filter(|&&required| required).count() {
            return Some(Doubt::UnreadBetween);
        }
        if leaves.windows(2).any(|pair| may_be_two_sheets(&pair[0], &pair[1])) {
            return Some(Doubt::UnreadBetween);
        }
        if self.is_in_jumble(index) {
            return Some(Doubt::Order);
        }
        if leaves.iter().all(|leaf| leaf.is_repeat) {
            return (!self.is_in_orderly_rescan(index)).then_some(Doubt::Rescan);
        }
        // A stray rescan settles no doubt by lying beside new paper. A copy is the same run, carried on.
        let is_stray = |leaf: &Leaf| {
            self.disputed.get(&leaf.sheet).is_some_and(|first| first.sighting.digest != leaf.sighting.digest)
        };
        if leaves.iter().any(is_stray) {
            return Some(Doubt::Rescan);
        }
        leaves.windows(2).any(|pair| self.is_latecomer(&pair[0], &pair[1])).then_some(Doubt::Latecomer)
    }

    /// Sheets on a table have no order of feeding. Several people's are trusted only if all their forms lie alike.
    fn is_in_jumble(&self, index: usize) -> bool {
        let pages = |index: usize| self.segments[index].leaves(self.leaves).iter().map(|leaf| leaf.page);
        let follows_on_scan = |&next: &usize| self.last(next - 1).sighting.shares_scan_with(self.first(next).sighting);
        let before = (1..=index).rev().take_while(follows_on_scan).map(|next| next - 1);
        let after = (index + 1..self.segments.len()).take_while(follows_on_scan);
        let is_unlike = |other: usize| {
            self.first(other).form.name() == self.first(index).form.name() && !pages(other).eq(pages(index))
        };
        before.chain(after).any(is_unlike)
    }

    /// Odd pages that are scanned again can make a form by chance, but not form after form.
    fn is_in_orderly_rescan(&self, index: usize) -> bool {
        let wave = self.first(index).sighting.wave;
        let is_whole_rescan = |at: usize| {
            let is_of_this_run = |leaf: &Leaf| leaf.is_repeat && leaf.sighting.wave == wave;
            self.is_whole.get(at) == Some(&true) && self.segments[at].leaves(self.leaves).iter().all(is_of_this_run)
        };
        is_whole_rescan(index) && (index.checked_sub(1).is_some_and(is_whole_rescan) || is_whole_rescan(index + 1))
    }

    /// A page that was scanned afterwards lands at the end of the stack, whoever's it is. Only
    /// where all are single pages are they placed by their names.
    fn is_latecomer(&self, a: &Leaf, b: &Leaf) -> bool {
        let (x, y) = (a.sighting, b.sighting);
        let are_loose = x.pages_in_file == 1 && y.pages_in_file == 1 && x.folder == y.folder;
        let later = if x.wave > y.wave { a } else { b };
        let wanted = self.wanted.get(&(later.form.name(), later.page));
        x.wave != y.wave && x.file != y.file && wanted.is_some_and(|&is_in_stack| is_in_stack || !are_loose)
    }

    /// Stretches of trusted forms in which each begins with the page that the one before ends with.
    fn chains(&self) -> impl Iterator<Item = std::ops::Range<usize>> {
        let mut chains: Vec<std::ops::Range<usize>> = Vec::new();
        for index in (0..self.segments.len()).filter(|&index| self.is_trusted(index)) {
            match chains.last_mut() {
                Some(chain) if chain.end == index && self.last(index - 1).page == self.first(index).page => {
                    chain.end += 1
                }
                _ => chains.push(index..index + 1),
            }
        }
        chains.into_iter().filter(|chain| self.segments[chain.start].range.len() > 1)
    }

    /// Where all fronts are followed by all backs, the last front and the first back look like a form.
    fn lies_between_fronts_and_backs(&self, chain: &std::ops::Range<usize>) -> bool {
        let (first, last) = (self.first(chain.start), self.last(chain.end - 1));
        let before = self.beside(first, chain.start.checked_sub(1), Self::last, first.unread_before);
        let after = self.beside(last, Some(chain.end), Self::first, last.unread_after);
        match (before, after) {
            // Beside half a form, one that lies against the rest of the stack is more likely two more halves.
            (Beside::Half(_), _) | (_, Beside::Half(_))
                if chain.len() > 1 || is_reversed(first, last) != self.lies_reversed =>
            {
                true
            }
            (Beside::Half(fronts), Beside::Half(backs)) => fronts.is_disjoint(&backs),
            (Beside::Half(_), Beside::Unread) | (Beside::Unread, Beside::Half(_)) => true,
            _ => false,
        }
    }

    /// `touching` gives the leaf of a segment that lies against the edge.
    fn beside(&self, edge: &Leaf, neighbour: Option<usize>, touching: Edge<'a>, unread_between: usize) -> Beside {
        let may_be_part = |&index: &usize| {
            index < self.segments.len() && !self.is_trusted(index) && self.first(index).form.name() == edge.form.name()
        };
        // Of a whole form that is in doubt, the nearer page may be a stray one.
        let pages = |index: usize| match self.is_whole[index] {
            true => BTreeSet::from([touching(self, index).page]),
            false => self.pages[index].clone(),
        };
        match neighbour.filter(may_be_part).map(pages) {
            Some(pages) if pages.contains(&edge.page) => Beside::Half(pages),
            None if unread_between > 0 => Beside::Unread,
            _ => Beside::Other,
        }
    }
}
