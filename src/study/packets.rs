//! Gives each record what its packet says of it: who it is, which visit, and what is amiss.

use super::Study;
use super::witness::{WrittenId, agree};
use crate::error::Result;
use crate::record::packets::{self, Fault, Part};
use rusqlite::params;

/// For each form of a packet, the ids of the templates that may stand for it.
pub type Slots = Vec<Vec<String>>;

/// A record that was read as part of a packet.
pub(super) struct Member<'a> {
    /// `None` if it has been erased. It keeps its place, so that its neighbours do not close up.
    pub record: Option<String>,
    pub slots: &'a Slots,
    pub stack: usize,
    pub part: Part,
    /// The participant and the visit as its pages give them.
    pub written: [Vec<&'a WrittenId>; 2],
}

fn in_words(fault: &Fault, slots: &Slots) -> String {
    match fault {
        Fault::Missing(missing) => {
            format!(
                "its packet lacks {}",
                missing.iter().map(|&slot| slots[slot][0].as_str()).collect::<Vec<_>>().join(" and ")
            )
        }
        Fault::Doubled(slot) => format!("its packet has {} twice, or the next packet lacks a form", slots[*slot][0]),
        Fault::TwoIds => "the forms of its packet give different ids or visits".into(),
        Fault::Unread => {
            "unread pages lie inside its packet, which may be two. Settle the unread pages in review".into()
        }
        Fault::Reversed => "the packets seem to be scanned in another order than the one that was given".into(),
    }
}

impl Study {
    pub(super) fn has_packets(&self) -> Result<bool> {
        Ok(self.count("SELECT EXISTS (SELECT 1 FROM files WHERE packet IS NOT NULL)", [])? > 0)
    }

    pub(super) fn share_within_packets(&self, members: &[Member]) -> Result<()> {
        for stack in members.chunk_by(|a, b| (a.slots, a.stack) == (b.slots, b.stack)) {
            let parts: Vec<Part> = stack.iter().map(|member| member.part.clone()).collect();
            for packet in packets::split(&parts, stack[0].slots.len()) {
                let members: Vec<&Member> = packet.members.iter().map(|&index| &stack[index]).collect();
                let is_intact = members.iter().all(|member| member.record.is_some());
                let problem = packet.fault.as_ref().map(|fault| in_words(fault, stack[0].slots));
                let problem = if is_intact { problem } else { Some("a form of its packet has been erased".into()) };
                if is_intact && packet.is_one_persons() {
                    self.share(&members)?;
                }
                // A checker who has said whose form it is has looked at it.
                let sql = "UPDATE records SET problem = coalesce(problem || '; ', '') || ? WHERE id = ? AND given_participant IS NULL";
                for member in members.iter().filter(|_| problem.is_some()) {
                    self.run(sql, params![problem, member.record])?;
                }
            }
        }
        Ok(())
    }

    fn share(&self, members: &[&Member]) -> Result<()> {
        let written = |role: usize| members.iter().flat_map(|member| member.written[role].clone()).collect::<Vec<_>>();
        self.let_pages_witness(&written(0))?;
        let [(participant, unsure_who), (visit, unsure_when)] = [0, 1].map(|role| {
            let (certain, written) =
                (members.iter().find_map(|member| member.part.certain[role].clone()), written(role));
            let is_guess = certain.is_none() && !written.is_empty() && !agree(&written);
            (certain.or_else(|| written.iter().map(|id| id.value.clone()).find(|value| !value.is_empty())), is_guess)
        });
        let sql = "UPDATE records SET packet_participant = ?, packet_visit = ?, borrows_doubt = ? WHERE id = ?";
        members.iter().try_for_each(|member| {
            self.run(sql, params![participant, visit, unsure_who || unsure_when, member.record]).map(drop)
        })
    }
}
