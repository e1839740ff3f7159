//! Sheets to records: whose each is, and what keeps it from being final.

use super::claims::{Claim, Said, agree, guess};
use super::fault::Fault;
use super::groups::{self, Group};
use super::key::key_of;
use super::packets::{self, Part};
use super::paper::{Certainty, RulingKind, Sheet, Standing};
use super::sighting::{Ids, PARTICIPANT, VISIT};
use std::collections::BTreeSet;

/// A record, with its sheets as indices into those that were given.
#[derive(Debug, PartialEq)]
pub struct Assembled {
    /// Those that count.
    pub sheets: Vec<usize>,
    /// The sheet that it is named after.
    pub anchor: usize,
    pub faults: Vec<Fault>,
    pub ids: Ids,
    pub claims: [Vec<Claim>; 2],
    /// Whether the participant is neither a guess nor disputed.
    pub is_identified: bool,
    /// Whether its sheets are beyond doubt one person's.
    pub is_one_hand: bool,
    /// When a checker chose it, and among which records.
    pub chosen: Option<(i64, String)>,
}

/// Whose a sheet is, so that it goes when they withdraw.
#[derive(Clone, Debug, PartialEq)]
pub struct Owner {
    pub key: String,
    /// The id is clearly written, but has no witness.
    pub is_guess: bool,
}

#[derive(Default)]
pub struct Assembly {
    pub records: Vec<Assembled>,
    /// For each sheet, whether other sheets bear out the participant's id on it.
    pub is_witnessed: Vec<bool>,
    pub owners: Vec<Option<Owner>>,
}

/// A group of sheets on its way to being a record.
struct Draft<'a> {
    group: Group,
    /// Those that count, and those of a participant who has withdrawn, which still say whose the rest is.
    speaking: Vec<&'a Sheet>,
    said: [Said; 2],
    is_witnessed: bool,
    from_packet: [Option<Shared>; 2],
    packet_fault: Option<Fault>,
}

/// What a packet says of a role.
#[derive(Clone)]
struct Shared {
    value: Option<String>,
    certainty: Certainty,
}

/// `sheets` are in the order of scanning: a whole study's, or all that are tied to some of them.
pub fn assemble(sheets: &[Sheet]) -> Assembly {
    let mut drafts: Vec<Draft> = groups::group(sheets).into_iter().map(|group| Draft::new(group, sheets)).collect();
    let parts: Vec<Part> = drafts.iter().enumerate().filter_map(|(index, draft)| draft.part(index, sheets)).collect();
    for packet in packets::split(&parts) {
        let has_erased_form = packet.members.iter().any(|&index| drafts[index].speaking.is_empty());
        if packet.is_one_persons() && !has_erased_form {
            share(&mut drafts, &packet.members);
        }
        let fault = if has_erased_form { Some(Fault::PacketErased) } else { packet.fault };
        packet.members.iter().for_each(|&index| drafts[index].packet_fault = fault.clone());
    }
    let mut assembly =
        Assembly { records: Vec::new(), is_witnessed: vec![false; sheets.len()], owners: vec![None; sheets.len()] };
    for draft in drafts {
        for &index in &draft.group.sheets {
            assembly.is_witnessed[index] = draft.is_witnessed && sheets[index].counts();
            assembly.owners[index] = draft.owner_of(&sheets[index]);
        }
        assembly.records.extend(draft.finish(sheets));
    }
    assembly
}

/// Gives the forms of one person's packet what any of them says.
fn share(drafts: &mut [Draft], members: &[usize]) {
    let sheets: Vec<&Sheet> = members.iter().flat_map(|&index| drafts[index].speaking.clone()).collect();
    let is_beyond_doubt = members.iter().all(|&index| drafts[index].group.doubt.is_none());
    if agree(&sheets, PARTICIPANT) && is_beyond_doubt {
        members.iter().for_each(|&index| drafts[index].witness());
    }
    let shared = [PARTICIPANT, VISIT].map(|role| {
        let mut said = members.iter().map(|&index| &drafts[index].said[role]);
        if said.clone().any(|said| said.clashes) {
            return Some(Shared { value: None, certainty: Certainty::Doubtful });
        }
        if let Some(value) = said.find_map(|said| said.certain.clone()) {
            return Some(Shared { value: Some(value), certainty: Certainty::Certain });
        }
        let guess = guess(&sheets, role);
        let certainty = guess.map_or(Certainty::Doubtful, |id| id.certainty);
        let is_asked = sheets.iter().any(|sheet| sheet.written[role].is_some());
        is_asked.then(|| Shared { value: guess.map(|id| id.value.clone()), certainty })
    });
    members.iter().for_each(|&index| drafts[index].from_packet = shared.clone());
}

impl<'a> Draft<'a> {
    fn new(group: Group, sheets: &'a [Sheet]) -> Self {
        let speaks =
            |sheet: &&Sheet| sheet.counts() || matches!(sheet.standing, Standing::Erased { owner: Some(_), .. });
        let speaking: Vec<&Sheet> = group.sheets.iter().map(|&index| &sheets[index]).filter(speaks).collect();
        let said = [PARTICIPANT, VISIT].map(|role| Said::by(&speaking, role, false));
        let mut draft =
            Self { group, speaking, said, is_witnessed: false, from_packet: [None, None], packet_fault: None };
        if draft.group.doubt.is_none() && agree(&draft.speaking, PARTICIPANT) {
            draft.witness();
        }
        draft
    }

    fn witness(&mut self) {
        self.is_witnessed = true;
        self.said[PARTICIPANT] = Said::by(&self.speaking, PARTICIPANT, true);
    }

    /// A form whose pages were all dismissed is missing from its packet. An erased one keeps its place.
    fn part(&self, index: usize, sheets: &'a [Sheet]) -> Option<Part<'a>> {
        let mut members = self.group.sheets.iter().map(|&index| &sheets[index]);
        let lies = members.find(|sheet| sheet.standing != Standing::Dismissed)?.placing.packet.as_ref()?;
        Some(Part { index, lies, certain: self.said.each_ref().map(Said::key) })
    }

    fn id(&self, role: usize) -> Option<String> {
        let said = &self.said[role];
        if said.has_two_names {
            return None;
        }
        let from_packet = self.from_packet[role].as_ref().and_then(|shared| shared.value.clone());
        said.certain.clone().or(from_packet).or_else(|| guess(&self.speaking, role).map(|id| id.value.clone()))
    }

    /// How certain it is whose form this is, if anything says so.
    fn certainty(&self) -> Option<Certainty> {
        let said = &self.said[PARTICIPANT];
        match (&said.certain, &self.from_packet[PARTICIPANT]) {
            _ if said.clashes => Some(Certainty::Doubtful),
            (Some(_), _) => Some(Certainty::Certain),
            (None, Some(shared)) => Some(shared.certainty),
            (None, None) => guess(&self.speaking, PARTICIPANT).map(|id| id.certainty),
        }
    }

    /// A sheet is its record's participant's only if nothing suggests that it could be somebody else's.
    fn owner_of(&self, sheet: &Sheet) -> Option<Owner> {
        let owner = |id: &str, certainty| {
            (certainty != Certainty::Doubtful)
                .then(|| Owner { key: key_of(id), is_guess: certainty == Certainty::Clear })
        };
        // Where one sheet is claimed by two people, so is whatever lies with it.
        if self.said[PARTICIPANT].clashes
            && self.speaking.iter().any(|one| Said::by(&[one], PARTICIPANT, false).clashes)
        {
            return None;
        }
        let own = Said::by(&[sheet], PARTICIPANT, false);
        let own_guess = guess(&[sheet], PARTICIPANT).filter(|id| id.certainty == Certainty::Clear);
        let of_record = self.id(PARTICIPANT).zip(self.certainty()).and_then(|(id, certainty)| owner(&id, certainty));
        let own_key = own.key().or(own_guess.map(|id| key_of(&id.value)));
        let is_overruled = self.said[PARTICIPANT].is_given && sheet.counts();
        let goes_along = |record: &Owner| is_overruled || own_key.as_ref().is_none_or(|key| *key == record.key);
        match of_record.filter(|record| self.group.doubt.is_none() && goes_along(record)) {
            Some(record) => Some(record),
            None if own.clashes => None,
            None if own.certain.is_some() => owner(&own_key?, Certainty::Certain),
            None => owner(&own_key?, Certainty::Clear),
        }
    }

    fn faults(&self, sheets: &[Sheet], counting: &[&Sheet]) -> Vec<Fault> {
        let all = || self.group.sheets.iter().map(|&index| &sheets[index]);
        let mut faults = page_faults(counting);
        faults.extend(self.group.doubt.filter(|_| counting.len() > 1).map(Fault::Grouping));
        let lacks_page = matches!(faults.first(), Some(Fault::MissingPages(_)));
        if lacks_page && all().any(|sheet| matches!(sheet.standing, Standing::Erased { .. })) {
            faults.push(Fault::BesideErased);
        }
        let [who, when] = &self.said;
        // A checker who has said whose form it is has looked at it.
        let is_waived = |fault: &Fault| {
            who.is_given
                || (matches!(fault, Fault::PacketLacks(_))
                    && rulings(counting).any(|kind| matches!(kind, RulingKind::Lost(_))))
        };
        faults.extend(self.packet_fault.clone().filter(|fault| !is_waived(fault)));
        faults.extend(who.clashes.then_some(if who.has_two_names { Fault::TwoNames } else { Fault::Participants }));
        faults.extend(when.clashes.then_some(Fault::Visits));
        let is_confirmed = who.is_given || rulings(counting).any(|kind| matches!(kind, RulingKind::Confirm(_)));
        if counting.iter().all(|sheet| sheet.placing.is_lookalike) && !is_confirmed {
            faults.push(Fault::Lookalike);
        }
        let borrows_doubt = |role: usize| {
            let is_unsure =
                self.from_packet[role].as_ref().is_some_and(|shared| shared.certainty != Certainty::Certain);
            is_unsure && self.said[role].certain.is_none()
        };
        faults.extend((borrows_doubt(PARTICIPANT) || borrows_doubt(VISIT)).then_some(Fault::BorrowedDoubt));
        faults
    }

    /// `None` if none of its sheets counts.
    fn finish(self, sheets: &[Sheet]) -> Option<Assembled> {
        let members: Vec<usize> = self.group.sheets.iter().copied().filter(|&index| sheets[index].counts()).collect();
        let counting: Vec<&Sheet> = members.iter().map(|&index| &sheets[index]).collect();
        // A page that is moved in does not rename the record that takes it.
        let was_moved = |index: usize| rulings(&[&sheets[index]]).any(|kind| matches!(kind, RulingKind::Move(_)));
        let named = self.group.sheets.iter().copied().filter(|&index| sheets[index].names_record.is_some());
        let first = *members.first()?;
        let anchor = named.min_by_key(|&index| was_moved(index)).unwrap_or(first);
        let choices = counting.iter().flat_map(|sheet| &sheet.rulings).filter_map(|ruling| match &ruling.kind {
            RulingKind::Choose(among) => Some((ruling.at, among.clone())),
            _ => None,
        });
        Some(Assembled {
            anchor,
            faults: self.faults(sheets, &counting),
            ids: [PARTICIPANT, VISIT].map(|role| self.id(role).filter(|_| !self.said[role].is_erased())),
            is_identified: self.certainty() == Some(Certainty::Certain),
            is_one_hand: self.group.doubt.is_none(),
            chosen: choices.max(),
            claims: self.said.map(|said| said.claims),
            sheets: members,
        })
    }
}

fn rulings<'a>(sheets: &'a [&Sheet]) -> impl Iterator<Item = &'a RulingKind> {
    sheets.iter().flat_map(|sheet| &sheet.rulings).map(|ruling| &ruling.kind)
}

fn page_faults(sheets: &[&Sheet]) -> Vec<Fault> {
    let present: BTreeSet<usize> = sheets.iter().map(|sheet| sheet.page).collect();
    let mut missing = sheets[0].form.missing(&present);
    for kind in rulings(sheets) {
        if let RulingKind::Lost(pages) = kind {
            missing.retain(|page| !pages.contains(page));
        }
    }
    let missing = (!missing.is_empty()).then_some(Fault::MissingPages(missing));
    missing.into_iter().chain((present.len() < sheets.len()).then_some(Fault::PageTwice)).collect()
}
