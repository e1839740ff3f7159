//! Gathers the stored pages into records, with people's decisions about pages laid over the machine's.

use super::Study;
use super::packets::Member;
use super::rulings::{self, Rulings};
use super::stack::{Entry, Stack};
use super::witness::{WrittenId, agree};
use crate::error::Result;
use crate::files::short_digest;
use crate::record::packets::Part;
use crate::record::{self, Face, Form, Group, Known, Leaf};
use crate::template::{Role, Template};
use rusqlite::params;
use std::collections::{HashMap, HashSet};

const NOT_READ_YET: &str = "it has not been read yet. Read the same scans again, or merge the shard that has it";

fn membership<'a>(keys: impl Iterator<Item = &'a str>) -> String {
    short_digest(keys.map(str::as_bytes).collect::<std::collections::BTreeSet<_>>())
}

impl Study {
    /// Whether deciding an id can change which pages belong together.
    pub(super) fn ids_decide_records(&self, template: &Template) -> Result<bool> {
        Ok(template.layout.fields().filter(|field| field.role() == Some(Role::Participant)).count() > 1
            || self.has_packets()?)
    }

    /// A name for exactly the pages that a record has now.
    pub(super) fn membership(&self, record: &str) -> Result<String> {
        Ok(membership(self.pages_of(record)?.iter().map(|page| page.key.as_str())))
    }

    pub(crate) fn gather(&self) -> Result<()> {
        self.write(|| {
            self.settle_all()?;
            self.vouch_for_handwriting()?;
            let rulings = self.rulings()?;
            let stack = self.load_stack(&rulings)?;
            let Stack { entries, leaves, forms, .. } = &stack;
            let collation = record::collate(leaves, forms);
            // Ids are fixed once every page has been read, so that a stopped run ends as an undisturbed one.
            let finished = entries.iter().all(|entry| !matches!(entry.outcome.as_str(), "pending" | "elsewhere"));
            self.db.execute_batch("DELETE FROM places; DELETE FROM records")?;
            let (mut homes, mut in_packets, mut position, mut last_leaf) = (HashMap::new(), Vec::new(), 0, 0);
            for mut group in apply_moves(collation.groups, entries, &rulings) {
                if group.leaves.iter().any(|&index| !entries[index].is_erased()) {
                    group.leaves.retain(|&index| !entries[index].is_erased());
                }
                let id = self.enter_record(position, &group, &stack, &rulings, finished)?;
                let since = &leaves[last_leaf.min(group.leaves[0])..group.leaves[0]];
                in_packets.extend(packet_member(id.clone(), &group, since, &stack, &rulings));
                last_leaf = group.leaves[group.leaves.len() - 1];
                let Some(id) = id else { continue };
                position += 1;
                let habits = || group.leaves.iter().filter_map(|&index| entries[index].fills_boxes);
                let fills = habits().next().is_some() && habits().all(|fills| fills) && group.doubt.is_none();
                homes.extend(group.leaves.iter().map(|&index| (index, (id.clone(), fills))));
            }
            self.share_within_packets(&in_packets)?;
            for (index, entry) in entries.iter().enumerate().filter(|(_, entry)| entry.outcome != "elsewhere") {
                let twin = collation.duplicates.get(&index).map(|&first| &entries[first]);
                let (outcome, reason) = match twin {
                    Some(first) => ("duplicate", format!("it is the same sheet as {}", first.name)),
                    None if entry.outcome == "pending" => ("failed", NOT_READ_YET.into()),
                    None if entry.is_erased() => ("withdrawn", "it was erased on request".into()),
                    None => (entry.outcome.as_str(), entry.reason.clone()),
                };
                let home = homes.get(&index);
                let (record, fills) = (home.map(|home| &home.0), home.is_some_and(|home| home.1));
                let twin = twin.map(|first| &first.key);
                let row = params![entry.key, index as u32, outcome, record, reason, entry.dismissed, fills, twin];
                self.run("INSERT INTO places VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row)?;
            }
            self.run("DELETE FROM settings WHERE key = ?", [super::UNGATHERED])?;
            self.outdate_results()?;
            self.list_doubts()
        })
    }

    /// The record's id, unless its pages have been erased.
    fn enter_record(
        &self,
        position: u32,
        group: &Group,
        stack: &Stack,
        rulings: &Rulings,
        finished: bool,
    ) -> Result<Option<String>> {
        let members = || group.leaves.iter().map(|&index| &stack.entries[index]).filter(|entry| !entry.is_erased());
        let Some(anchor) = members().find(|entry| entry.names_record).or(members().next()) else { return Ok(None) };
        let id = format!("r{}", &short_digest([anchor.key.as_bytes()])[..11]);
        let template = anchor.template.as_ref().map(|template| &template.digest);
        let confirmed = rulings.confirmed.contains(&membership(keys(group, stack)));
        let problem = problem(group, &stack.leaves, &stack.forms, confirmed)
            .or_else(|| mixed_versions(group, &stack.entries, &stack.leaves, anchor));
        if group.doubt.is_none() || confirmed {
            self.let_pages_witness(&written(group, stack, 0))?;
        }
        let [participant, visit] = given(group, stack, rulings);
        let (rank, among) = rulings::latest(&rulings.chosen, keys(group, stack)).unzip();
        self.run(
            "INSERT INTO records (id, position, template, problem, given_participant, given_visit, chosen_among, chosen_rank)
             VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            params![id, position, template, problem, participant, visit, among, rank],
        )?;
        if finished && !anchor.names_record {
            self.run("UPDATE pages SET names_record = 1 WHERE key = ?", [&anchor.key])?;
        }
        Ok(Some(id))
    }
}

fn keys<'a>(group: &'a Group, stack: &'a Stack) -> impl Iterator<Item = &'a str> {
    group.leaves.iter().map(|&index| stack.entries[index].key.as_str())
}

fn written<'a>(group: &Group, stack: &'a Stack, role: usize) -> Vec<&'a WrittenId> {
    group.leaves.iter().filter_map(|&index| stack.entries[index].ids[role].as_ref()).collect()
}

/// The participant and the visit by a checker's word.
fn given(group: &Group, stack: &Stack, rulings: &Rulings) -> [Option<String>; 2] {
    rulings.given.each_ref().map(|decisions| Some(rulings::latest(decisions, keys(group, stack))?.1))
}

/// `since` are the pages between this record and the one before.
fn packet_member<'a>(
    record: Option<String>,
    group: &Group,
    since: &[Leaf],
    stack: &'a Stack,
    rulings: &Rulings,
) -> Option<Member<'a>> {
    let (leaf, entry) = (&stack.leaves[group.leaves[0]], &stack.entries[group.leaves[0]]);
    let (file, template) = (&stack.files[leaf.file], entry.template.as_ref()?);
    let slots = file.packet.as_ref()?;
    let slot = slots.iter().position(|printings| printings.iter().any(|id| id == template.id()))?;
    let (written, given) = ([0, 1].map(|role| written(group, stack, role)), given(group, stack, rulings));
    let mut certain = [0, 1].map(|role| {
        let on_paper =
            written[role].iter().find(|id| id.is_certain || (group.doubt.is_none() && agree(&written[role])));
        given[role].clone().or(file.ids[role].clone()).or(on_paper.map(|id| id.value.clone()))
    });
    if entry.is_erased() {
        certain[0] = Some(entry.reason.clone());
    }
    let unread_before = since.iter().filter(|leaf| matches!(leaf.face, Face::Unread)).count();
    let part = Part { slot, file: leaf.file, folder: leaf.folder, unread_before, certain, from_path: file.ids.clone() };
    Some(Member { record, slots, stack: leaf.stack, part, written })
}

fn apply_moves(mut groups: Vec<Group>, entries: &[Entry], rulings: &Rulings) -> Vec<Group> {
    let index_of: HashMap<&str, usize> =
        entries.iter().enumerate().map(|(index, entry)| (entry.key.as_str(), index)).collect();
    let mut home: HashMap<usize, usize> =
        groups.iter().enumerate().flat_map(|(at, group)| group.leaves.iter().map(move |&leaf| (leaf, at))).collect();
    for (page, companion) in &rulings.moves {
        let locate = |key: &str| index_of.get(key).and_then(|leaf| Some((*leaf, *home.get(leaf)?)));
        let (Some((leaf, from)), Some((other, mut to))) = (locate(page), locate(companion)) else { continue };
        if leaf == other {
            to = groups.len();
            groups.push(Group { leaves: Vec::new(), doubt: None });
        }
        groups[from].leaves.retain(|&member| member != leaf);
        groups[to].leaves.push(leaf);
        groups[to].leaves.sort_unstable();
        home.insert(leaf, to);
    }
    groups.retain(|group| !group.leaves.is_empty());
    groups.sort_by_key(|group| group.leaves[0]);
    groups
}

/// A record is scored by one template version, which must describe each page as the page's own does.
fn mixed_versions(group: &Group, entries: &[Entry], leaves: &[Leaf], anchor: &Entry) -> Option<String> {
    let main = anchor.template.as_ref()?;
    let differs = |&index: &usize| {
        let (Some(own), Some(known)) = (&entries[index].template, leaves[index].known()) else { return false };
        let names = |template: &Template| {
            let fields = template.layout.pages.get(known.page).into_iter().flat_map(|page| &page.fields);
            fields.map(|field| (field.id.clone(), field.join_values(|_| true))).collect::<Vec<_>>()
        };
        own.digest != main.digest && names(own) != names(main)
    };
    let problem = "its pages were read with different versions of the template. Read all of them with the newest";
    group.leaves.iter().any(differs).then(|| problem.into())
}

/// Why a record is incomplete, if it is.
fn problem(group: &Group, leaves: &[Leaf], forms: &[Form], confirmed: bool) -> Option<String> {
    let pages: Vec<&Known> = group.leaves.iter().filter_map(|&index| leaves[index].known()).collect();
    let present: HashSet<usize> = pages.iter().map(|page| page.page).collect();
    let missing: Vec<String> =
        record::missing_pages(&forms[pages.first()?.form], &present).iter().map(usize::to_string).collect();
    let mut problems = Vec::new();
    match &missing[..] {
        [] => {}
        [page] => problems.push(format!("page {page} is missing")),
        _ => problems.push(format!("pages {} are missing", missing.join(", "))),
    }
    if present.len() < pages.len() {
        problems.push("it has the same page of the form twice. Move or dismiss one".into());
    }
    problems.extend(group.doubt.clone().filter(|_| !confirmed && pages.len() > 1));
    (!problems.is_empty()).then(|| problems.join("; "))
}
