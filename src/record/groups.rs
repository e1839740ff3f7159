//! Which sheets are one form: the bundles, regrouped by certain ids and then by people's rulings.

use super::fault::Doubt;
use super::key::key_of;
use super::paper::{Certainty, RulingKind, Sheet, Standing};
use super::sighting::{PARTICIPANT, VISIT};
use std::collections::{BTreeMap, BTreeSet, HashMap};

#[derive(Clone, Default)]
pub struct Group {
    pub sheets: BTreeSet<usize>,
    /// Why they might be different people's.
    pub doubt: Option<Doubt>,
}

/// `sheets` are in the order of scanning, and so are the groups.
pub fn group(sheets: &[Sheet]) -> Vec<Group> {
    let mut groups = Groups::of_bundles(sheets);
    let identities: Vec<Option<Identity>> = sheets.iter().map(identity).collect();
    groups.part_people(&identities);
    groups.doubt_what_was_lost();
    groups.join_by_id(&identities);
    groups.apply_rulings();
    groups.keep_erased_together();
    let mut groups: Vec<Group> = groups.all.into_iter().filter(|group| !group.sheets.is_empty()).collect();
    groups.sort_by_key(|group| group.sheets.first().copied());
    groups
}

/// The form, the participant and the visit.
type Identity<'a> = ((&'a str, usize), String, String);

/// Whose a sheet certainly is, if each page of its form can say that for itself.
fn identity(sheet: &Sheet) -> Option<Identity<'_>> {
    let certain = |role: usize| match &sheet.paths[role][..] {
        [] => sheet.written[role].as_ref().filter(|id| id.certainty == Certainty::Certain).map(|id| key_of(&id.value)),
        [first, others @ ..] => Some(key_of(first)).filter(|key| others.iter().all(|other| key_of(other) == *key)),
    };
    let is_said = |role: usize| sheet.form.on_every_page[role] || !sheet.paths[role].is_empty();
    if !sheet.counts() || !is_said(PARTICIPANT) {
        return None;
    }
    let visit = if is_said(VISIT) { certain(VISIT)? } else { String::new() };
    Some((sheet.form.name(), certain(PARTICIPANT)?, visit))
}

struct Groups<'a> {
    sheets: &'a [Sheet],
    all: Vec<Group>,
    /// Each sheet's group.
    home: Vec<usize>,
}

impl<'a> Groups<'a> {
    fn of_bundles(sheets: &'a [Sheet]) -> Self {
        let (mut all, mut home, mut by_bundle) = (Vec::new(), Vec::new(), HashMap::new());
        for (index, sheet) in sheets.iter().enumerate() {
            let at = *by_bundle.entry(sheet.placing.bundle).or_insert(all.len());
            if at == all.len() {
                all.push(Group { sheets: BTreeSet::new(), doubt: sheet.placing.doubt });
            }
            all[at].sheets.insert(index);
            home.push(at);
        }
        Self { sheets, all, home }
    }

    fn put(&mut self, sheet: usize, group: usize) {
        self.all[self.home[sheet]].sheets.remove(&sheet);
        self.all[group].sheets.insert(sheet);
        self.home[sheet] = group;
    }

    fn set_apart(&mut self, members: impl IntoIterator<Item = usize>, doubt: Option<Doubt>) {
        self.all.push(Group { sheets: BTreeSet::new(), doubt });
        members.into_iter().for_each(|sheet| self.put(sheet, self.all.len() - 1));
    }

    /// A bundle with several people's pages is none. Its pages without an id could be either's.
    fn part_people(&mut self, identities: &[Option<Identity>]) {
        for at in 0..self.all.len() {
            let mut people: BTreeMap<Option<&Identity>, Vec<usize>> = BTreeMap::new();
            self.all[at]
                .sheets
                .iter()
                .for_each(|&sheet| people.entry(identities[sheet].as_ref()).or_default().push(sheet));
            if people.keys().flatten().count() > 1 {
                for (identity, members) in people {
                    self.set_apart(members, identity.is_none().then_some(Doubt::Order));
                }
            }
        }
    }

    /// A page that was given up is no more likely this form's for lying beside it.
    fn doubt_what_was_lost(&mut self) {
        for group in &mut self.all {
            let sheets = || group.sheets.iter().map(|&sheet| &self.sheets[sheet]);
            let has_come = |page: &usize| sheets().any(|sheet| sheet.counts() && sheet.page == *page);
            let mut rulings = sheets().flat_map(|sheet| &sheet.rulings);
            if rulings.any(|ruling| matches!(&ruling.kind, RulingKind::Lost(pages) if pages.iter().any(has_come))) {
                group.doubt.get_or_insert(Doubt::Latecomer);
            }
        }
    }

    /// An id whose pages are each there once needs no help from their order.
    fn join_by_id(&mut self, identities: &[Option<Identity>]) {
        let mut people: BTreeMap<&Identity, BTreeSet<usize>> = BTreeMap::new();
        for (sheet, identity) in identities.iter().enumerate() {
            identity.iter().for_each(|identity| _ = people.entry(identity).or_default().insert(sheet));
        }
        for members in people.into_values() {
            let pages: BTreeSet<usize> = members.iter().map(|&sheet| self.sheets[sheet].page).collect();
            let is_whole = members.iter().all(|&sheet| self.sheets[sheet].form.missing(&pages).is_empty());
            // Otherwise a neighbour whose id is still in doubt may be the page that is missing.
            let lie_alone = members.iter().all(|&sheet| self.all[self.home[sheet]].sheets.is_subset(&members));
            if pages.len() == members.len() && (is_whole || lie_alone) {
                self.set_apart(members, None);
            }
        }
    }

    fn apply_rulings(&mut self) {
        let sheets = self.sheets;
        let index_of: HashMap<&String, usize> = sheets.iter().enumerate().map(|(at, sheet)| (&sheet.key, at)).collect();
        let mut rulings: Vec<_> =
            sheets.iter().enumerate().flat_map(|(at, sheet)| sheet.rulings.iter().map(move |one| (at, one))).collect();
        rulings.sort_by_key(|(_, ruling)| ruling.at);
        let mut confirmed = BTreeSet::new();
        for (sheet, ruling) in rulings {
            match &ruling.kind {
                RulingKind::Move(companion) => match index_of.get(companion) {
                    Some(&other) if other == sheet => self.set_apart([sheet], None),
                    Some(&other) if sheets[other].form.name() == sheets[sheet].form.name() => {
                        self.put(sheet, self.home[other])
                    }
                    _ => {}
                },
                RulingKind::Confirm(keys) => {
                    let named = keys.iter().filter_map(|key| index_of.get(key).copied());
                    let members =
                        named.filter(|&other| sheets[other].form.name() == sheets[sheet].form.name()).collect();
                    self.pin(&members, &confirmed);
                    confirmed.extend(members);
                }
                RulingKind::Contest => self.all[self.home[sheet]].doubt = Some(Doubt::WorkedApart),
                _ => {}
            }
        }
    }

    /// Makes the members a group of their own, unless they are part of one that is beyond doubt.
    fn pin(&mut self, members: &BTreeSet<usize>, pinned: &BTreeSet<usize>) {
        let Some(group) = members.first().map(|&first| &self.all[self.home[first]]) else { return };
        let others_are_free = group.sheets.difference(members).all(|other| !pinned.contains(other));
        if !(members.is_subset(&group.sheets) && group.doubt.is_none() && others_are_free) {
            self.set_apart(members.iter().copied(), None);
        }
    }

    /// An erased form has lost the ids that held it together, and must not fall back among other people's pages.
    fn keep_erased_together(&mut self) {
        let mut records: BTreeMap<&String, BTreeSet<usize>> = BTreeMap::new();
        for (index, sheet) in self.sheets.iter().enumerate() {
            if let Standing::Erased { record, .. } = &sheet.standing {
                records.entry(record).or_default().insert(index);
            }
        }
        for members in records.into_values() {
            let homes: BTreeSet<usize> = members.iter().map(|&sheet| self.home[sheet]).collect();
            if homes.len() > 1 {
                self.set_apart(members, None);
            }
        }
    }
}
