//! Which forms lie together as a packet: all that one respondent filled in at one visit.

use super::fault::Doubt;
use super::paper::{InPacket, Placing};
use super::rivals::{self, Candidate};
use super::sequence::{Leaf, Segment};
use super::sighting::{Slots, differ};
use std::collections::{BTreeSet, HashMap};

/// One sighting of a form that is part of a packet.
struct Part<'a> {
    bundle: usize,
    slots: &'a Slots,
    slot: usize,
    first: &'a Leaf<'a>,
    /// Unread pages since the form before.
    unread_before: usize,
}

/// Adds its packet to the placing of each sheet that has one.
pub fn place(leaves: &[Leaf], segments: &[Segment], placings: &mut HashMap<usize, Placing>) {
    let parts = parts(leaves, segments, placings);
    let stacks = parts.chunk_by(|a, b| (a.slots, a.first.run) == (b.slots, b.first.run));
    let candidates = stacks.flat_map(split).collect();
    let slots: HashMap<usize, &Slots> = parts.iter().rev().map(|part| (part.bundle, part.slots)).collect();
    let mut packets = HashMap::new();
    for (number, Candidate { members, doubt }) in rivals::resolve(candidates).into_iter().enumerate() {
        for (bundle, slot) in members {
            let slots = slots[&bundle];
            packets
                .extend((slot < slots.len()).then(|| (bundle, InPacket { number, slots: slots.clone(), slot, doubt })));
        }
    }
    for placing in placings.values_mut() {
        placing.packet = packets.get(&placing.bundle).cloned();
    }
}

fn parts<'a>(leaves: &'a [Leaf], segments: &[Segment], placings: &HashMap<usize, Placing>) -> Vec<Part<'a>> {
    let (mut parts, mut unread_before) = (Vec::<Part>::new(), 0);
    for segment in segments {
        let first = &leaves[segment.range.start];
        unread_before += first.unread_before;
        let Some((slots, placing)) = first.sighting.packet.as_deref().zip(placings.get(&first.sheet)) else { continue };
        let Some(slot) = slots.iter().position(|printings| printings.contains(&first.form.template_id)) else {
            continue;
        };
        let unread_before = std::mem::take(&mut unread_before);
        if parts
            .last()
            .is_none_or(|last| last.bundle != placing.bundle || last.first.sighting.file != first.sighting.file)
        {
            parts.push(Part { bundle: placing.bundle, slots, slot, first, unread_before });
        }
    }
    parts
}

fn is_whole(parts: &[Part]) -> bool {
    let filled: BTreeSet<usize> = parts.iter().map(|part| part.slot).collect();
    filled.len() == parts.len() && parts.len() == parts[0].slots.len()
}

fn split(parts: &[Part]) -> Vec<Candidate> {
    // Where most files, or most folders, hold one packet each, none runs on into the next.
    let holds_packets = |container: &fn(&Part) -> usize| {
        let held = || parts.chunk_by(|a, b| container(a) == container(b));
        2 * held().filter(|held| is_whole(held)).count() >= held().count()
    };
    let containers: [fn(&Part) -> usize; 2] =
        [|part| part.first.sighting.file, |part| part.first.sighting.folder as usize];
    let container = containers.into_iter().find(holds_packets);
    let runs_on = |a: &Part, b: &Part| {
        container.is_none_or(|container| container(a) == container(b)) && !differ(a.first.ids, b.first.ids)
    };
    let mut candidates = Vec::new();
    for run in parts.chunk_by(runs_on) {
        if container.is_some() && is_whole(run) {
            candidates.push(candidate(run, false));
            continue;
        }
        // A stack that was fed last form first would pair each form with the next person's.
        let broken = |packets: &[&[Part]]| packets.iter().filter(|packet| !is_whole(packet)).count();
        let forwards: Vec<&[Part]> = run.chunk_by(|a, b| follows(a, b)).collect();
        let backwards: Vec<&[Part]> = run.chunk_by(|a, b| follows(b, a)).collect();
        let is_reversed = broken(&backwards) < broken(&forwards);
        candidates.extend(forwards.iter().map(|packet| candidate(packet, is_reversed)));
    }
    candidates
}

/// Only an id can tell a form that was filled in twice from the next person's, so here they stay together.
fn follows(last: &Part, next: &Part) -> bool {
    next.slot > last.slot || (next.slot == last.slot && next.slots.len() > 1)
}

fn candidate(parts: &[Part], is_reversed: bool) -> Candidate {
    // They could be the end of this packet and the start of the next.
    let unread: usize = parts[1..].iter().map(|part| part.unread_before).sum();
    let doubt = match () {
        () if is_reversed => Some(Doubt::Reversed),
        () if unread >= parts[0].slots.len() => Some(Doubt::UnreadBetween),
        () if parts.len() > 1 && parts.iter().all(|part| part.first.is_repeat) => Some(Doubt::Rescan),
        () => None,
    };
    Candidate { members: parts.iter().map(|part| (part.bundle, part.slot)).collect(), doubt }
}
