//! Gives each sighting its sheet and its outcome, and each sheet its place in the stack.

use super::sightings::{Entry, Stack};
use crate::error::Result;
use crate::record::{self, Face, Presence, Sighting};
use crate::study::store::{Json, Study};
use rusqlite::params;
use std::collections::{HashMap, HashSet};

pub fn store(study: &Study, Stack { mut sightings, entries }: Stack) -> Result<()> {
    let sheets = record::find_sheets(&sightings);
    record::number_loose_pages(&mut sightings, &sheets);
    let (placings, members) = (record::place(&sightings, &sheets), sheets.members());
    let superseded = superseded_files(&sightings, &members);
    for (index, entry) in entries.iter().enumerate().filter(|(_, entry)| entry.state != "elsewhere") {
        let lead = sheets.lead[index];
        let sheet = Sheet { members: &members[&lead], sightings: &sightings, entries: &entries };
        // A copy of a scan that was dismissed must not speak against the scan that replaced it.
        let inherits = sheets.is_dismissed[index] && !sheet.is_plain_copy(index);
        let dismissed_by = entry.dismissed_by.as_ref().or(sheet.dismissed_by().filter(|_| inherits));
        let is_superseded =
            entry.state == "pending" && superseded.contains(&sightings[index].file) && !sightings[lead].face.is_read();
        let row = params![
            entry.key,
            index as u32,
            entries[lead].key,
            entries[if index == lead { sheet.shown_as() } else { index }].key,
            entry.image,
            if is_superseded { "hidden" } else { sheet.outcome_of(index, dismissed_by.is_some()) },
            dismissed_by,
            entry.placed_by,
            placings.get(&index).map(Json)
        ];
        let sql =
            "INSERT INTO places (page, position, sheet, shown_as, image, outcome, dismissed_by, placed_by, placing)
                   VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)";
        study.run(sql, row)?;
    }
    Ok(())
}

/// Files that are gone, and whose pages lie in other files as far as they were read. They were split or
/// joined during a reading, so the pages that they still wait for will come in those other files.
fn superseded_files(sightings: &[Sighting], members: &HashMap<usize, Vec<usize>>) -> HashSet<usize> {
    let (mut copied, mut lost) = (HashSet::new(), HashSet::new());
    for sheet in members.values() {
        let all = || sheet.iter().map(|&member| &sightings[member]);
        for gone in all().filter(|sighting| sighting.presence == Presence::Gone && sighting.is_unique) {
            let has_copy =
                all().any(|other| other.file != gone.file && other.digest == gone.digest && other.wave > gone.wave);
            if has_copy { &mut copied } else { &mut lost }.insert(gone.file);
        }
    }
    &copied - &lost
}

struct Sheet<'a> {
    /// Its lead first.
    members: &'a [usize],
    sightings: &'a [Sighting],
    entries: &'a [Entry],
}

impl Sheet<'_> {
    fn is_erased(&self) -> bool {
        self.sightings[self.members[0]].is_erased
            || self.members.iter().any(|&member| self.entries[member].state == "erased")
    }

    fn dismissed_by(&self) -> Option<&String> {
        self.members.iter().find_map(|&member| self.entries[member].dismissed_by.as_ref())
    }

    /// Whether it has the very pixels of the lead, and nothing of its own to show.
    fn is_plain_copy(&self, index: usize) -> bool {
        let (copy, lead) = (&self.sightings[index], &self.sightings[self.members[0]]);
        index != self.members[0]
            && copy.digest.is_some()
            && copy.digest == lead.digest
            && !copy.is_erased
            && !copy.is_dismissed
    }

    /// A sheet whose first file is no longer there goes by the name of a copy that is.
    fn shown_as(&self) -> usize {
        let (lead, is_there) = (self.members[0], |index: usize| self.sightings[index].presence == Presence::Present);
        let copy = self.members.iter().copied().find(|&member| self.is_plain_copy(member) && is_there(member));
        copy.filter(|_| !is_there(lead) && !self.is_erased()).unwrap_or(lead)
    }

    fn outcome_of(&self, index: usize, is_dismissed: bool) -> &'static str {
        let sighting = &self.sightings[index];
        if sighting.is_erased || self.is_erased() {
            return "withdrawn";
        }
        if self.is_plain_copy(index) && (sighting.presence == Presence::Gone || self.shown_as() == index) {
            return "hidden";
        }
        match sighting.face {
            Face::Blank => "blank",
            Face::Unread if self.entries[index].image.is_none() => "failed",
            _ if is_dismissed => "unknown",
            _ if index != self.members[0] => "duplicate",
            Face::Unread => "unknown",
            Face::Read { .. } => "read",
        }
    }
}
