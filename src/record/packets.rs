//! Records to packets: the forms that one respondent filled in at one visit.
//!
//! A packet shares its id only if nothing suggests that its forms are different people's.

use std::collections::{BTreeMap, BTreeSet};

/// One record, in the order of scanning.
#[derive(Clone, Default)]
pub struct Part {
    /// Its place in the packet.
    pub slot: usize,
    /// Where its first page lies.
    pub file: usize,
    pub folder: usize,
    /// Unknown and failed pages since the record before.
    pub unread_before: usize,
    /// The participant and the visit where they are certain, and those of them that its path gives.
    pub certain: [Option<String>; 2],
    pub from_path: [Option<String>; 2],
}

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// The slots that are empty.
    Missing(Vec<usize>),
    Doubled(usize),
    TwoIds,
    Unread,
    Reversed,
}

#[derive(Debug, PartialEq)]
pub struct Packet {
    pub members: Vec<usize>,
    pub fault: Option<Fault>,
}

impl Packet {
    pub fn is_one_persons(&self) -> bool {
        matches!(self.fault, None | Some(Fault::Missing(_)))
    }
}

struct Stack<'a> {
    parts: &'a [Part],
    slots: usize,
}

/// Splits the records of one stack into packets of `slots` forms.
pub fn split(parts: &[Part], slots: usize) -> Vec<Packet> {
    let stack = Stack { parts, slots };
    let all: Vec<usize> = (0..parts.len()).collect();
    let mut by_id: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for &index in all.iter().filter(|&&index| parts[index].certain[0].is_some()) {
        by_id.entry(&parts[index].certain).or_default().push(index);
    }
    let mut packets: Vec<Packet> = by_id
        .into_values()
        .filter(|members| stack.is_whole(members))
        .map(|members| Packet { members, fault: None })
        .collect();
    let settled: BTreeSet<usize> = packets.iter().flat_map(|packet| packet.members.clone()).collect();
    // Where most files, or most folders, hold one packet each, none runs on into the next.
    let holds_packets = |container: &fn(&Part) -> usize| {
        let runs = || all.chunk_by(|&a, &b| container(&parts[a]) == container(&parts[b]));
        2 * runs().filter(|run| stack.is_whole(run)).count() >= runs().count()
    };
    let containers: [fn(&Part) -> usize; 2] = [|part| part.file, |part| part.folder];
    let container = containers.into_iter().find(holds_packets);
    let runs_on = |&a: &usize, &b: &usize| {
        let is_same_container = container.is_none_or(|container| container(&parts[a]) == container(&parts[b]));
        b == a + 1 && is_same_container && !differ(&parts[a].from_path, &parts[b].from_path)
    };
    let open: Vec<usize> = all.iter().copied().filter(|index| !settled.contains(index)).collect();
    for run in open.chunk_by(runs_on) {
        if container.is_some() && stack.is_whole(run) {
            packets.push(stack.judge(run.to_vec()));
        } else {
            packets.extend(stack.by_order(run));
        }
    }
    packets
}

fn differ(a: &[Option<String>; 2], b: &[Option<String>; 2]) -> bool {
    a.iter().zip(b).any(|(a, b)| a.is_some() && b.is_some() && a != b)
}

impl Stack<'_> {
    fn is_whole(&self, members: &[usize]) -> bool {
        members.len() == self.slots
            && members.iter().map(|&index| self.parts[index].slot).collect::<BTreeSet<_>>().len() == self.slots
    }

    /// A stack that was fed last form first would pair each form with the next person's.
    fn by_order(&self, run: &[usize]) -> Vec<Packet> {
        let faults = |packets: &[Packet]| packets.iter().filter(|packet| packet.fault.is_some()).count();
        let (mut packets, reversed) = (self.walk(run.iter().copied()), self.walk(run.iter().rev().copied()));
        if faults(&reversed) < faults(&packets) {
            packets.iter_mut().for_each(|packet| packet.fault = Some(Fault::Reversed));
        }
        packets
    }

    fn walk(&self, order: impl Iterator<Item = usize>) -> Vec<Packet> {
        let mut packets: Vec<Vec<usize>> = Vec::new();
        for index in order {
            let next = &self.parts[index];
            let carries_on = |members: &&mut Vec<usize>| {
                let last = self.parts[members[members.len() - 1]].slot;
                // Only an id can tell a form that was filled in twice from the next person's.
                let is_anothers = members.iter().any(|&member| differ(&self.parts[member].certain, &next.certain));
                next.slot > last || (next.slot == last && self.slots > 1 && !is_anothers)
            };
            match packets.last_mut().filter(carries_on) {
                Some(members) => members.push(index),
                None => packets.push(vec![index]),
            }
        }
        packets.into_iter().map(|members| self.judge(members)).collect()
    }

    fn judge(&self, members: Vec<usize>) -> Packet {
        let parts = || members.iter().map(|&index| &self.parts[index]);
        let count = |slot: usize| parts().filter(|part| part.slot == slot).count();
        let missing: Vec<usize> = (0..self.slots).filter(|&slot| count(slot) == 0).collect();
        let first = members.iter().min();
        let unread: usize =
            members.iter().filter(|&index| Some(index) != first).map(|&index| self.parts[index].unread_before).sum();
        let fault = match (0..self.slots).find(|&slot| count(slot) > 1) {
            _ if parts().any(|a| parts().any(|b| differ(&a.certain, &b.certain))) => Some(Fault::TwoIds),
            Some(slot) => Some(Fault::Doubled(slot)),
            // They could be the end of this packet and the start of the next.
            None if unread >= self.slots => Some(Fault::Unread),
            None => (!missing.is_empty()).then_some(Fault::Missing(missing)),
        };
        Packet { members, fault }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each form is its letter and perhaps an id, after a "?" for each unread page. A "|" begins another file.
    fn packets(stack: &str, slots: usize) -> String {
        let part = |(file, name): (usize, &str)| {
            let form = name.trim_start_matches('?');
            let certain = [Some(form[1..].to_owned()).filter(|id| !id.is_empty()), None];
            Part {
                slot: usize::from(form.as_bytes()[0] - b'A'),
                file,
                unread_before: name.len() - form.len(),
                certain,
                ..Part::default()
            }
        };
        let files = stack.split(" | ").enumerate();
        let parts: Vec<Part> =
            files.flat_map(|(file, names)| names.split(' ').map(move |name| (file, name))).map(part).collect();
        let mut found = split(&parts, slots);
        found.sort_by_key(|packet| packet.members[0]);
        let show = |packet: &Packet| {
            let members: String = packet.members.iter().map(usize::to_string).collect();
            packet.fault.as_ref().map_or(members.clone(), |fault| format!("{members}:{fault:?}"))
        };
        found.iter().map(show).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn no_mishap_pairs_a_form_with_the_next_persons() {
        for (stack, expected) in [
            ("A1 B A2 B", "01 23"),
            ("A1 A2 B", "0:Missing([1]) 12"),
            ("A1 B B A3 B", "012:Doubled(1) 34"),
            ("A A B2 A B3", "012:Doubled(0) 34"),
            ("A1 B2 A3 B", "01:TwoIds 23"),
            ("A1 ??B A3 ?B", "01:Unread 23"),
            ("B A1 B A2", "0:Reversed 12:Reversed 3:Reversed"),
            ("B1 A2 A1 B2", "02 13"),
            ("A1 B | A2 | B | B A4 | A5 B", "01 2:Missing([1]) 3:Missing([0]) 45 67"),
        ] {
            assert_eq!(packets(stack, 2), expected, "{stack}");
        }
        assert_eq!(packets("A1 B C B C A3 C", 3), "012 34:Missing([0]) 56:Missing([1])");
    }
}
