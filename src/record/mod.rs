//! Pages to respondents. Pure: it sees what each page is, and neither pixels nor the store.

mod duplicates;
pub mod packets;
mod sequence;

use crate::marks::sketch::Sketch;
use std::collections::{BTreeMap, HashMap, HashSet};

/// How the user says that a stack was scanned.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stacking {
    pub two_sided: bool,
    pub form_per_file: bool,
}

/// The pages that one form has.
pub struct Form {
    /// For each page, whether it has fields. A cover page may be left out without loss.
    pub required: Vec<bool>,
    /// Whether every such page carries the participant's id.
    pub id_on_every_page: bool,
}

/// One scanned page, in the order of scanning.
#[derive(Clone, Default)]
pub struct Leaf {
    /// Pages of different stacks are never gathered by their order.
    pub stack: usize,
    pub folder: usize,
    pub file: usize,
    pub pages_in_file: usize,
    /// Its place in its file, or in its folder if the file has one page. It says which side it is.
    pub position: usize,
    /// Whether it is one of two pages on a single scan.
    pub is_half: bool,
    /// The same for byte-for-byte copies of the page.
    pub content: String,
    pub stacking: Stacking,
    pub face: Face,
}

#[derive(Clone, Default)]
pub enum Face {
    /// Blank, dismissed, or put in a record by a person.
    #[default]
    Absent,
    /// Unknown or failed, so it may be anybody's page.
    Unread,
    Read(Known),
}

#[derive(Clone, Default)]
pub struct Known {
    pub form: usize,
    pub page: usize,
    /// The participant and visit, if they are vouched for or checked.
    pub identity: Option<String>,
    pub sketch: Sketch,
    /// A person said that this is no duplicate.
    pub distinct: bool,
    /// A person has decided some of its fields.
    pub decided: bool,
}

impl Leaf {
    pub fn known(&self) -> Option<&Known> {
        if let Face::Read(known) = &self.face { Some(known) } else { None }
    }
}

#[derive(Debug, PartialEq)]
pub struct Group {
    pub leaves: Vec<usize>,
    /// Why its pages might belong to different people.
    pub doubt: Option<String>,
}

pub struct Collation {
    /// In the order of their first pages.
    pub groups: Vec<Group>,
    /// Each repeated page, with the page that it repeats.
    pub duplicates: HashMap<usize, usize>,
}

pub fn collate(leaves: &[Leaf], forms: &[Form]) -> Collation {
    let duplicates = duplicates::find(leaves);
    let known = |index: usize| leaves[index].known().filter(|_| !duplicates.contains_key(&index));
    let mut by_identity: BTreeMap<(usize, &str), Vec<usize>> = BTreeMap::new();
    for (index, page) in (0..leaves.len()).filter_map(|index| Some((index, known(index)?))) {
        if let Some(identity) = page.identity.as_deref().filter(|_| forms[page.form].id_on_every_page) {
            by_identity.entry((page.form, identity)).or_default().push(index);
        }
    }
    let pages_of =
        |members: &[usize]| members.iter().filter_map(|&index| Some(known(index)?.page)).collect::<HashSet<_>>();
    let is_whole = |form: usize, members: &[usize]| missing_pages(&forms[form], &pages_of(members)).is_empty();
    // An id whose pages are each there once needs no help from their order.
    by_identity.retain(|_, members| pages_of(members).len() == members.len());
    let mut groups: Vec<Group> = by_identity
        .iter()
        .filter(|((form, _), members)| is_whole(*form, members))
        .map(|(_, members)| Group { leaves: members.clone(), doubt: None })
        .collect();
    let settled: HashSet<usize> = groups.iter().flat_map(|group| group.leaves.clone()).collect();
    let open: Vec<usize> =
        (0..leaves.len()).filter(|&index| known(index).is_some() && !settled.contains(&index)).collect();
    let mut rest = sequence::split(leaves, &open, forms);
    for members in by_identity.values().filter(|members| !settled.contains(&members[0])) {
        // The rest of a form whose other pages are missing, or whose ids are still in doubt.
        let holds_only_these = |group: &Group| group.leaves.iter().all(|leaf| members.contains(leaf));
        if rest.iter().filter(|group| holds_only_these(group)).map(|group| group.leaves.len()).sum::<usize>()
            == members.len()
        {
            rest.retain(|group| !holds_only_these(group));
            rest.push(Group { leaves: members.clone(), doubt: None });
        }
    }
    for group in &mut rest {
        let scattered = (group.leaves[0]..group.leaves[group.leaves.len() - 1]).any(|index| settled.contains(&index));
        if scattered && group.leaves.iter().filter_map(|&index| known(index)).any(|page| page.identity.is_none()) {
            group.doubt =
                Some("other people's pages lie between its pages, and not all of them have a certain id".into());
        }
    }
    groups.append(&mut rest);
    groups.sort_by_key(|group| group.leaves[0]);
    Collation { groups, duplicates }
}

/// The numbers, from 1, of the pages with fields that are not among `present`.
pub fn missing_pages(form: &Form, present: &HashSet<usize>) -> Vec<usize> {
    (0..form.required.len())
        .filter(|page| form.required[*page] && !present.contains(page))
        .map(|page| page + 1)
        .collect()
}

#[cfg(test)]
mod tests;
