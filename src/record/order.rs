//! What the order of scanning says: which sheets lie together as a form, and which forms as a packet.
//!
//! Each run is collated whole, with its repeated, dismissed and erased pages in their places, and
//! the runs are compared afterwards. Taking a page out first would let its neighbours close up.

use super::paper::Placing;
use super::rivals::{self, Candidate};
use super::sequence::{self, Leaf, Repeats, Segment};
use super::sheets::Sheets;
use super::sighting::{Face, Ids, Presence, Sighting};
use super::{order_doubts, packet_order};
use std::collections::HashMap;

/// Numbers the files of one page within their folder, which says what side each is. A copy that came later takes no number of its own.
pub fn number_loose_pages(sightings: &mut [Sighting], sheets: &Sheets) {
    let (mut files_so_far, mut last_file) = (HashMap::<u32, usize>::new(), None);
    for index in 0..sightings.len() {
        let (sighting, lead) = (&sightings[index], &sightings[sheets.lead[index]]);
        let is_late_copy = sighting.wave > lead.wave && sighting.digest == lead.digest;
        let count = files_so_far.entry(sighting.folder).or_default();
        *count += usize::from(last_file.replace(sighting.file) != Some(sighting.file) && !is_late_copy);
        if sighting.pages_in_file == 1 {
            sightings[index].position = count.saturating_sub(1);
        }
    }
}

/// A placing for each sighting that leads a sheet which was read.
pub fn place(sightings: &[Sighting], sheets: &Sheets) -> HashMap<usize, Placing> {
    let leaves = lay_out(sightings, sheets);
    let segments = collate(&leaves, Repeats::Count);
    let mut candidates: Vec<Candidate> = segments.iter().map(|segment| candidate(&leaves, segment)).collect();
    // A stray repeat at the edge of a run is no sign that its neighbour lacks a page, nor that it has them all.
    if leaves.iter().any(|leaf| leaf.is_repeat) {
        let mut own = segments.iter().map(|segment| segment.leaves(&leaves));
        candidates.retain(|_| own.next().is_some_and(|leaves| leaves.iter().any(|leaf| leaf.is_repeat)));
        let with_new_paper = |segment: &&Segment| segment.leaves(&leaves).iter().any(|leaf| !leaf.is_repeat);
        let second_look = collate(&leaves, Repeats::MayStandAlone);
        candidates.extend(second_look.iter().filter(with_new_paper).map(|segment| candidate(&leaves, segment)));
    }
    let mut placings = HashMap::new();
    for Candidate { members, doubt } in rivals::resolve(candidates) {
        let (bundle, doubt) = (members.keys().next().copied().unwrap_or(0), doubt.filter(|_| members.len() > 1));
        for &sheet in members.keys() {
            placings.insert(sheet, Placing { bundle, doubt, packet: None, is_lookalike: sheets.is_lookalike[sheet] });
        }
    }
    packet_order::place(&leaves, &segments, &mut placings);
    placings
}

fn collate(leaves: &[Leaf], repeats: Repeats) -> Vec<Segment> {
    let mut segments = sequence::split(leaves, repeats);
    order_doubts::add(leaves, &mut segments);
    segments
}

fn candidate(leaves: &[Leaf], segment: &Segment) -> Candidate {
    let members = segment.leaves(leaves).iter().map(|leaf| (leaf.sheet, leaf.page)).collect();
    Candidate { members, doubt: segment.doubt }
}

/// How a sighting takes part in the order.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Follows,
    BeginsRun,
    LeftOut,
}

/// The pages that were read, in order, each with the number of unread ones before it.
fn lay_out<'a>(sightings: &'a [Sighting], sheets: &Sheets) -> Vec<Leaf<'a>> {
    let names = present_names(sightings, sheets);
    let (mut leaves, mut run, mut unread_before) = (Vec::<Leaf>::new(), 0, 0);
    let mut first_of_sheet: HashMap<usize, usize> = HashMap::new();
    for (index, &lead) in sheets.lead.iter().enumerate() {
        let first = first_of_sheet.entry(lead).or_insert(index);
        *first = if sightings[index].wave < sightings[*first].wave { index } else { *first };
    }
    let mut stack = None;
    for (index, part) in parts(sightings, sheets, &first_of_sheet).into_iter().enumerate() {
        let (sighting, sheet) = (&sightings[index], sheets.lead[index]);
        if part == Part::LeftOut {
            continue;
        }
        if stack.replace(sighting.stack) != Some(sighting.stack) || part == Part::BeginsRun {
            (run, unread_before) = (run + 1, 0);
        }
        match &sightings[sheet].face {
            Face::Blank => {}
            Face::Unread => {
                unread_before += 1;
                leaves.last_mut().into_iter().for_each(|last| last.unread_after += 1);
            }
            Face::Read { form, page } => leaves.push(Leaf {
                sighting,
                sheet,
                form,
                page: *page,
                run,
                ids: names.get(&sheet).filter(|_| sighting.presence == Presence::Gone).unwrap_or(&&sighting.path_ids),
                is_repeat: first_of_sheet[&sheet] != index,
                unread_before: std::mem::take(&mut unread_before),
                unread_after: 0,
            }),
        }
        drop_stutter(&mut leaves);
    }
    leaves
}

/// A page, or both sides of a sheet, that was fed again straight away. The first feeding holds the place, so nothing closes up.
fn drop_stutter(leaves: &mut Vec<Leaf>) {
    let lie_together = |a: &Leaf, b: &Leaf| {
        let (x, y) = (a.sighting, b.sighting);
        a.run == b.run && (x.file == y.file || (x.pages_in_file == 1 && y.pages_in_file == 1 && x.folder == y.folder))
    };
    for sides in [1, 2] {
        let Some(start) = leaves.len().checked_sub(2 * sides) else { return };
        let (first, again) = leaves[start..].split_at(sides);
        let repeats =
            |(a, b): (&Leaf, &Leaf)| a.sheet == b.sheet && b.is_repeat && b.unread_before == 0 && lie_together(a, b);
        if first.iter().zip(again).all(repeats) {
            return leaves.truncate(start + sides);
        }
    }
}

/// The ids of a sheet's file that is still there. They correct those of a file that is gone.
fn present_names<'a>(sightings: &'a [Sighting], sheets: &Sheets) -> HashMap<usize, &'a Ids> {
    let mut names = HashMap::new();
    for (sighting, &lead) in sightings.iter().zip(&sheets.lead) {
        if sighting.presence != Presence::Gone && sighting.path_ids.iter().any(Option::is_some) {
            names.entry(lead).or_insert(&sighting.path_ids);
        }
    }
    names
}

/// Files that only copy earlier ones say nothing new about the paper, and are left out. Where new
/// paper has come beside them it may carry them on, so they stay, cut off from older neighbours.
fn parts(sightings: &[Sighting], sheets: &Sheets, first_of_sheet: &HashMap<usize, usize>) -> Vec<Part> {
    let mut first_wave: HashMap<(usize, &Option<String>), u32> = HashMap::new();
    for (sighting, &lead) in sightings.iter().zip(&sheets.lead) {
        let wave = first_wave.entry((lead, &sighting.digest)).or_insert(sighting.wave);
        *wave = sighting.wave.min(*wave);
    }
    let is_copy = |index: usize| {
        let (sighting, lead) = (&sightings[index], sheets.lead[index]);
        first_of_sheet[&lead] != index && first_wave[&(lead, &sighting.digest)] < sighting.wave
    };
    let all: Vec<usize> = (0..sightings.len()).collect();
    let mut is_idle = Vec::new();
    for file in all.chunk_by(|&a, &b| sightings[a].file == sightings[b].file) {
        let adds_nothing = |&index: &usize| is_copy(index) || matches!(sightings[index].face, Face::Blank);
        let only_copies = file.iter().any(|&index| is_copy(index)) && file.iter().all(adds_nothing);
        is_idle.extend(file.iter().map(|_| only_copies));
    }
    let mut parts = vec![Part::Follows; sightings.len()];
    for stretch in all.chunk_by(|&a, &b| is_idle[a] == is_idle[b]).filter(|stretch| is_idle[stretch[0]]) {
        let (first, last) = (stretch[0], stretch[stretch.len() - 1]);
        let is_as_new = |other: Option<usize>, own: usize| {
            other.and_then(|other| sightings.get(other)).is_some_and(|other| other.wave >= sightings[own].wave)
        };
        match (is_as_new(first.checked_sub(1), first), is_as_new(Some(last + 1), last)) {
            (false, false) => parts[first..=last].fill(Part::LeftOut),
            (false, true) => parts[first] = Part::BeginsRun,
            (true, false) => parts.iter_mut().skip(last + 1).take(1).for_each(|next| *next = Part::BeginsRun),
            (true, true) => {}
        }
    }
    parts
}
