//! One sheet, with all that its place in the stack, its writing and people say of it.

use super::claims::Knew;
use super::fault::Doubt;
use super::key::key_of;
use super::sighting::{Form, PARTICIPANT, Slots};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::sync::Arc;

/// What the order of scanning says of a sheet. No id or ruling changes it, so a study keeps it between gatherings.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Placing {
    /// The same for the sheets that lie together as one form.
    pub bundle: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub doubt: Option<Doubt>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub packet: Option<InPacket>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_lookalike: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InPacket {
    /// The same for the forms that lie together as one packet.
    pub number: usize,
    pub slots: Slots,
    pub slot: usize,
    pub doubt: Option<Doubt>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Standing {
    #[default]
    Counts,
    Dismissed,
    Erased {
        /// The same for the sheets that were one record.
        record: String,
        /// What stands for the participant, if they have withdrawn.
        owner: Option<String>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Certainty {
    /// Vouched for, or checked.
    Certain,
    /// Handwritten, and in doubt only for want of a witness.
    Clear,
    Doubtful,
}

/// A participant or visit as one sheet's field gives it.
#[derive(Clone, Debug)]
pub struct Written {
    pub value: String,
    pub certainty: Certainty,
}

#[derive(Clone, Debug)]
pub struct Ruling {
    /// Orders all rulings of a study.
    pub at: i64,
    pub kind: RulingKind,
}

/// Sheets are named by their keys.
#[derive(Clone, Debug)]
pub enum RulingKind {
    /// It belongs with that sheet, or by itself if that is its own key.
    Move(String),
    /// These sheets are one form.
    Confirm(Vec<String>),
    /// Its record is this participant's or of this visit. An empty value takes that back.
    Give { role: usize, value: String, knew: Knew },
    /// Of these records, its own counts.
    Choose(String),
    /// These pages of its form will never come.
    Lost(Vec<usize>),
    /// Its record was also claimed for somebody who has since withdrawn.
    Dispute,
    /// Checkers who worked apart moved it to different records.
    Contest,
}

#[derive(Clone, Debug)]
pub struct Sheet {
    pub key: String,
    /// In the order of scanning.
    pub position: u32,
    pub form: Arc<Form>,
    pub page: usize,
    pub placing: Placing,
    pub standing: Standing,
    /// For each role, what the paths of its files say.
    pub paths: [Vec<String>; 2],
    pub written: [Option<Written>; 2],
    /// Those that stand, oldest first.
    pub rulings: Vec<Ruling>,
    /// The id of the record that is named after it, if one ever was.
    pub names_record: Option<String>,
}

impl Sheet {
    pub fn counts(&self) -> bool {
        self.standing == Standing::Counts
    }

    /// Sheets that share no tie, even through others, have no bearing on each other's records.
    pub fn ties(&self) -> BTreeSet<String> {
        let mut ties = BTreeSet::from([format!("bundle {}", self.placing.bundle)]);
        ties.extend(self.companions().chain([&self.key]).map(|key| format!("sheet {key}")));
        ties.extend(self.placing.packet.iter().map(|packet| format!("packet {}", packet.number)));
        let written = self.written[PARTICIPANT].iter().filter(|id| id.certainty != Certainty::Doubtful);
        let mut people: Vec<&String> = self.paths[PARTICIPANT].iter().chain(written.map(|id| &id.value)).collect();
        if let Standing::Erased { record, owner } = &self.standing {
            ties.insert(format!("erased {record}"));
            people.extend(owner);
        }
        for ruling in &self.rulings {
            if let RulingKind::Give { role: PARTICIPANT, value, .. } = &ruling.kind {
                people.extend((!value.is_empty()).then_some(value));
            }
        }
        ties.extend(people.into_iter().map(|id| format!("participant {}", key_of(id))));
        ties
    }

    /// The sheets that its rulings name.
    fn companions(&self) -> impl Iterator<Item = &String> {
        self.rulings.iter().flat_map(|ruling| match &ruling.kind {
            RulingKind::Move(other) => std::slice::from_ref(other),
            RulingKind::Confirm(others) => others.as_slice(),
            _ => &[],
        })
    }
}
