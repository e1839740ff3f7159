//! Gives each sighting its sheet and its outcome, and each sheet its place in the stack.

use super::sightings::{Entry, Stack};
use crate::error::Result;
use crate::record::{self, Face, Presence, Sighting};
use crate::study::store::{Json, Study};
use rusqlite::params;
use std::collections::HashSet;

/// A page whose image is `held` gives no answers, but keeps its place in the order as the page that it was read as.
pub fn store(study: &Study, Stack { mut sightings, entries }: Stack, held: &HashSet<String>) -> Result<()> {
    let sheets = record::find_sheets(&sightings);
    record::number_loose_pages(&mut sightings, &sheets);
    let (placings, members) = (record::place(&sightings, &sheets), sheets.members());
    for (index, entry) in entries.iter().enumerate().filter(|(_, entry)| entry.state != "elsewhere") {
        let lead = sheets.lead[index];
        let sheet = Sheet { members: &members[&lead], sightings: &sightings, entries: &entries, held };
        // A copy of a scan that was dismissed must not speak against the scan that replaced it.
        let inherits = sheets.is_dismissed[index] && !sheet.is_plain_copy(index);
        let dismissed_by = entry.dismissed_by.as_ref().or(sheet.dismissed_by().filter(|_| inherits));
        let row = params![
            entry.key,
            index as u32,
            entries[lead].key,
            entries[if index == lead { sheet.shown_as() } else { index }].key,
            entry.image,
            sheet.outcome_of(index, dismissed_by.is_some()),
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

struct Sheet<'a> {
    /// Its lead first.
    members: &'a [usize],
    sightings: &'a [Sighting],
    entries: &'a [Entry],
    held: &'a HashSet<String>,
}

impl Sheet<'_> {
    fn is_erased(&self) -> bool {
        self.sightings[self.members[0]].is_erased
            || self.members.iter().any(|&member| self.entries[member].state == "erased")
    }

    fn dismissed_by(&self) -> Option<&String> {
        self.members.iter().find_map(|&member| self.entries[member].dismissed_by.as_ref())
    }

    /// A scan on which the words differ holds back the whole sheet, since another scan may only have hidden that.
    fn is_held(&self, index: usize) -> bool {
        let differs = |member: usize| self.entries[member].image.as_ref().is_some_and(|key| self.held.contains(key));
        if index != self.members[0] {
            return differs(index) && !self.is_plain_copy(index);
        }
        let dismissed = self.members.iter().filter(|&&member| self.sightings[member].is_dismissed);
        let dismissed: Vec<_> = dismissed.map(|&member| &self.entries[member].image).collect();
        self.members.iter().any(|&member| differs(member) && !dismissed.contains(&&self.entries[member].image))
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
            _ if is_dismissed || self.is_held(index) => "unknown",
            _ if index != self.members[0] => "duplicate",
            Face::Unread => "unknown",
            Face::Read { .. } => "read",
        }
    }
}
