//! Compares what different scans of the same paper say about what lies together.
//!
//! The members of a candidate are sheets when forms are sought, and forms when packets are.

use super::fault::Doubt;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

/// Members that lay together in one scanning run.
#[derive(Clone, Debug)]
pub struct Candidate {
    /// Each member, with the page of the form or the slot of the packet that it fills.
    pub members: BTreeMap<usize, usize>,
    pub doubt: Option<Doubt>,
}

impl Candidate {
    fn lies_within(&self, other: &Self) -> bool {
        self.members.keys().all(|member| other.members.contains_key(member))
    }

    fn can_join(&self, other: &Self) -> bool {
        let all: BTreeMap<&usize, &usize> = self.members.iter().chain(&other.members).collect();
        all.values().collect::<BTreeSet<_>>().len() == all.len()
    }
}

/// Gives each member one candidate. Where the runs contradict each other, all that they dispute is in doubt.
pub fn resolve(candidates: Vec<Candidate>) -> Vec<Candidate> {
    let (trusted, mut rest): (Vec<_>, Vec<_>) =
        candidates.into_iter().partition(|candidate| candidate.doubt.is_none() && candidate.members.len() > 1);
    let (mut accepted, disputed) = accept_forced(combine(trusted));
    let disputed = disputed.into_iter().map(|candidate| Candidate { doubt: Some(Doubt::Rescan), ..candidate });
    rest.splice(0..0, disputed);
    rest.sort_by_key(|candidate| std::cmp::Reverse(candidate.members.len()));
    let mut taken: HashSet<usize> = accepted.iter().flat_map(|candidate| candidate.members.keys().copied()).collect();
    for mut candidate in rest {
        candidate.members.retain(|&member, _| taken.insert(member));
        accepted.extend((!candidate.members.is_empty()).then_some(candidate));
    }
    accepted
}

fn holders(candidates: &[Candidate]) -> HashMap<usize, Vec<usize>> {
    let mut holders: HashMap<usize, Vec<usize>> = HashMap::new();
    for (index, candidate) in candidates.iter().enumerate() {
        candidate.members.keys().for_each(|&member| holders.entry(member).or_default().push(index));
    }
    holders
}

/// Drops what a larger candidate says too, and joins parts that share a member, since that is one person's.
fn combine(mut candidates: Vec<Candidate>) -> Vec<Candidate> {
    candidates.sort_by_key(|candidate| std::cmp::Reverse(candidate.members.len()));
    let mut kept: Vec<Candidate> = Vec::new();
    let mut holders: HashMap<usize, BTreeSet<usize>> = HashMap::new();
    for candidate in candidates {
        let sharing = candidate.members.keys().filter_map(|member| holders.get(member)).flatten();
        let sharing: BTreeSet<usize> = sharing.copied().collect();
        if sharing.iter().any(|&other| candidate.lies_within(&kept[other])) {
            continue;
        }
        let only = sharing.first().copied().filter(|_| sharing.len() == 1);
        let home = only.filter(|&other| kept[other].can_join(&candidate)).unwrap_or(kept.len());
        candidate.members.keys().for_each(|&member| _ = holders.entry(member).or_default().insert(home));
        match kept.get_mut(home) {
            Some(other) => other.members.extend(candidate.members),
            None => kept.push(candidate),
        }
    }
    kept
}

/// A candidate is forced if it is some member's only one. Returns those that are forced and clash
/// with no other such, and then all others.
fn accept_forced(mut open: Vec<Candidate>) -> (Vec<Candidate>, Vec<Candidate>) {
    let (mut accepted, mut refused) = (Vec::new(), Vec::new());
    loop {
        let holders = holders(&open);
        let rivals = |index: usize| open[index].members.keys().flat_map(|member| &holders[member]).copied();
        let is_forced = |index: usize| open[index].members.keys().any(|member| holders[member].len() == 1);
        let wins = |index: usize| is_forced(index) && rivals(index).all(|rival| rival == index || !is_forced(rival));
        let winners: HashSet<usize> = (0..open.len()).filter(|&index| wins(index)).collect();
        if winners.is_empty() {
            return (accepted, [open, refused].concat());
        }
        let losers: HashSet<usize> = winners.iter().flat_map(|&index| rivals(index)).collect();
        for (index, candidate) in std::mem::take(&mut open).into_iter().enumerate() {
            match (winners.contains(&index), losers.contains(&index)) {
                (true, _) => accepted.push(candidate),
                (false, true) => refused.push(candidate),
                (false, false) => open.push(candidate),
            }
        }
    }
}
