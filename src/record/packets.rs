//! Which forms are one packet, once their ids are known. A packet shares its id only if nothing
//! suggests that its forms are different people's.

use super::fault::Fault;
use super::paper::InPacket;
use super::sighting::{Ids, PARTICIPANT, Slots, differ};
use std::collections::{BTreeMap, BTreeSet};

/// One form, in the order of scanning.
pub struct Part<'a> {
    /// What its caller knows it by.
    pub index: usize,
    pub lies: &'a InPacket,
    /// The keys of the participant and the visit, where they are certain.
    pub certain: Ids,
}

pub struct Packet {
    pub members: Vec<usize>,
    pub fault: Option<Fault>,
}

impl Packet {
    pub fn is_one_persons(&self) -> bool {
        matches!(self.fault, None | Some(Fault::PacketLacks(_)))
    }
}

pub fn split(parts: &[Part]) -> Vec<Packet> {
    let mut by_id: BTreeMap<(&Slots, &Ids), Vec<&Part>> = BTreeMap::new();
    let mut by_order: BTreeMap<usize, Vec<&Part>> = BTreeMap::new();
    for part in parts {
        by_order.entry(part.lies.number).or_default().push(part);
        if part.certain[PARTICIPANT].is_some() {
            by_id.entry((&part.lies.slots, &part.certain)).or_default().push(part);
        }
    }
    let whole = by_id.into_values().filter(|members| is_whole(members));
    let mut packets: Vec<Packet> = whole.map(|members| Packet { members: indices(&members), fault: None }).collect();
    let settled: BTreeSet<usize> = packets.iter().flat_map(|packet| packet.members.clone()).collect();
    for lying_together in by_order.values() {
        // Somebody else's form in between keeps the rest apart.
        for open in lying_together.split(|part| settled.contains(&part.index)).filter(|open| !open.is_empty()) {
            packets.extend(open.chunk_by(|a, b| !is_next_persons(a, b)).map(judge));
        }
    }
    packets
}

fn indices(parts: &[&Part]) -> Vec<usize> {
    parts.iter().map(|part| part.index).collect()
}

fn is_whole(parts: &[&Part]) -> bool {
    let filled: BTreeSet<usize> = parts.iter().map(|part| part.lies.slot).collect();
    filled.len() == parts.len() && parts.len() == parts[0].lies.slots.len()
}

fn is_next_persons(last: &Part, next: &Part) -> bool {
    last.lies.slot == next.lies.slot && differ(&last.certain, &next.certain)
}

fn judge(parts: &[&Part]) -> Packet {
    let slots = &parts[0].lies.slots;
    let count = |slot: usize| parts.iter().filter(|part| part.lies.slot == slot).count();
    let name = |slot: usize| slots[slot].first().cloned().unwrap_or_default();
    let missing: Vec<String> = (0..slots.len()).filter(|&slot| count(slot) == 0).map(name).collect();
    let fault = match ((0..slots.len()).find(|&slot| count(slot) > 1), parts[0].lies.doubt) {
        _ if parts.iter().any(|a| parts.iter().any(|b| differ(&a.certain, &b.certain))) => Some(Fault::PacketIds),
        (_, Some(doubt)) => Some(Fault::PacketGrouping(doubt)),
        (Some(slot), None) => Some(Fault::PacketHasTwice(name(slot))),
        (None, None) => (!missing.is_empty()).then_some(Fault::PacketLacks(missing)),
    };
    Packet { members: indices(parts), fault }
}
