//! Gathers the stored pages into records, with people's decisions about pages laid over the machine's.

use super::Study;
use super::decisions::{self, Action};
use super::intake::{folder_of, path_from};
use super::witness::WrittenId;
use crate::error::Result;
use crate::files::short_digest;
use crate::marks::sketch::Sketch;
use crate::record::{self, Face, Form, Group, Known, Leaf, Stacking};
use crate::scan::walk::natural_order;
use crate::template::{Role, Template};
use rusqlite::params;
use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

const NOT_READ_YET: &str =
    "it has not been read yet. Run the same `ticksheet read` again, or merge the shard that has it";

/// What gathering needs to know of a page beside its `Leaf`.
struct Entry {
    key: String,
    outcome: String,
    reason: String,
    /// Its file and page, for messages about other pages.
    name: String,
    template: Option<Arc<Template>>,
    fills_boxes: Option<bool>,
    names_record: bool,
    dismissed: bool,
    /// The participant and the visit that are written on it.
    ids: [Option<WrittenId>; 2],
}

struct FileRow {
    key: String,
    shown: String,
    absolute: PathBuf,
    sha256: String,
    stack: u32,
    page_count: u32,
    stacking: Stacking,
    participant: Option<String>,
    visit: Option<String>,
}

/// The standing decisions about pages.
#[derive(Default)]
struct Rulings {
    dismissed: HashMap<String, String>,
    placed: HashMap<String, String>,
    distinct: HashSet<String>,
    confirmed: HashSet<String>,
    /// Each page and the page that it is to stay with, oldest first.
    moves: Vec<(String, String)>,
}

fn on_every_page(template: &Template, role: Role) -> bool {
    let with_fields = template.layout.pages.iter().filter(|page| !page.fields.is_empty());
    with_fields.into_iter().all(|page| page.fields.iter().any(|field| field.role() == Some(role)))
}

fn membership<'a>(keys: impl Iterator<Item = &'a str>) -> String {
    short_digest(keys.map(str::as_bytes).collect::<std::collections::BTreeSet<_>>())
}

impl Study {
    /// Whether deciding an id can change which pages belong together.
    pub(super) fn ids_decide_records(&self, template: &Template) -> bool {
        template.layout.fields().filter(|field| field.role() == Some(Role::Participant)).count() > 1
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
            let (entries, leaves, forms) = self.load_leaves(&rulings)?;
            let collation = record::collate(&leaves, &forms);
            let groups = apply_moves(collation.groups, &entries, &rulings);
            // Ids are fixed once every page has been read, so that a stopped run ends as an undisturbed one.
            let finished = entries.iter().all(|entry| !matches!(entry.outcome.as_str(), "pending" | "elsewhere"));
            self.db.execute_batch("DELETE FROM places; DELETE FROM records")?;
            let mut homes = HashMap::new();
            for (position, group) in (0..).zip(&groups) {
                let members = || group.leaves.iter().map(|&index| &entries[index]);
                let Some(anchor) = members().find(|entry| entry.names_record).or(members().next()) else { continue };
                let id = format!("r{}", &short_digest([anchor.key.as_bytes()])[..11]);
                let template = anchor.template.as_ref().map(|template| &template.digest);
                let confirmed = rulings.confirmed.contains(&membership(members().map(|entry| entry.key.as_str())));
                let problem = problem(group, &leaves, &forms, confirmed)
                    .or_else(|| mixed_versions(group, &entries, &leaves, anchor));
                if group.doubt.is_none() || confirmed {
                    self.let_pages_witness(&members().filter_map(|entry| entry.ids[0].as_ref()).collect::<Vec<_>>())?;
                }
                self.run("INSERT INTO records VALUES (?, ?, ?, ?)", params![id, position, template, problem])?;
                if finished && !anchor.names_record {
                    self.run("UPDATE pages SET names_record = 1 WHERE key = ?", [&anchor.key])?;
                }
                let fills = members().any(|entry| entry.fills_boxes == Some(true))
                    && members().all(|entry| entry.fills_boxes != Some(false));
                homes.extend(group.leaves.iter().map(|&index| (index, (id.clone(), fills && group.doubt.is_none()))));
            }
            for (index, entry) in entries.iter().enumerate().filter(|(_, entry)| entry.outcome != "elsewhere") {
                let (outcome, reason) = match collation.duplicates.get(&index) {
                    Some(&first) => ("duplicate", format!("it is the same sheet as {}", entries[first].name)),
                    None if entry.outcome == "pending" => ("failed", NOT_READ_YET.into()),
                    None => (entry.outcome.as_str(), entry.reason.clone()),
                };
                let home = homes.get(&index);
                let row = params![
                    entry.key,
                    index as u32,
                    outcome,
                    home.map(|home| &home.0),
                    reason,
                    entry.dismissed,
                    home.is_some_and(|home| home.1)
                ];
                self.run("INSERT INTO places VALUES (?, ?, ?, ?, ?, ?, ?)", row)?;
            }
            self.run("DELETE FROM settings WHERE key = ?", [super::UNGATHERED])?;
            self.outdate_results()?;
            self.list_doubts()
        })
    }

    fn rulings(&self) -> Result<Rulings> {
        let mut rulings = Rulings::default();
        for decision in decisions::standing(&self.page_decisions()?) {
            let page = decision.page.clone();
            match decision.action {
                Action::Dismiss => drop(rulings.dismissed.insert(page, decision.who.clone())),
                Action::Place => {
                    rulings.dismissed.remove(&page);
                    rulings.placed.insert(page, decision.who.clone());
                }
                Action::Distinct => drop(rulings.distinct.insert(page)),
                Action::Confirm => drop(rulings.confirmed.insert(decision.new.clone())),
                Action::Move => rulings.moves.push((page, decision.new.clone())),
                _ => {}
            }
        }
        Ok(rulings)
    }

    fn files_in_order(&self) -> Result<Vec<FileRow>> {
        let mut files = self.all("SELECT key, shown, absolute, sha256, stack, page_count, two_sided, form_per_file, participant, visit FROM files", [], |row| {
            let (key, shown, absolute, sha256, stack, page_count, two_sided, form_per_file, participant, visit) = row.try_into()?;
            Ok(FileRow { key, shown, absolute: path_from(absolute), sha256, stack, page_count, stacking: Stacking { two_sided, form_per_file }, participant, visit })
        })?;
        files.sort_by(|a, b| {
            a.stack.cmp(&b.stack).then_with(|| natural_order(&a.absolute, &b.absolute)).then_with(|| a.key.cmp(&b.key))
        });
        Ok(files)
    }

    fn load_leaves(&self, rulings: &Rulings) -> Result<(Vec<Entry>, Vec<Leaf>, Vec<Form>)> {
        let files = self.files_in_order()?;
        let ids_in_paths = files.iter().any(|file| file.participant.is_some());
        let (mut entries, mut leaves, mut forms) = (Vec::new(), Vec::<Leaf>::new(), Vec::new());
        let mut form_of = HashMap::new();
        let mut folders: HashMap<PathBuf, (usize, usize)> = HashMap::new();
        for (file_index, file) in files.iter().enumerate() {
            let next = folders.len();
            let (folder, files_so_far) = folders.entry(folder_of(&file.absolute)).or_insert((next, 0));
            let sql = "SELECT key, number, part, outcome, reason, template, template_page, sketch, fills_boxes, names_record FROM pages WHERE file = ? ORDER BY number, part";
            type Row =
                (String, u32, u32, String, String, Option<String>, Option<u32>, Option<Vec<u8>>, Option<bool>, bool);
            for (key, number, part, mut outcome, mut reason, digest, page, sketch, fills_boxes, names_record) in
                self.all(sql, [&file.key], |row| Row::try_from(row))?
            {
                if let Some(who) = rulings.placed.get(&key).filter(|_| digest.is_some() && outcome != "read") {
                    (outcome, reason) = ("read".into(), format!("placed by {who}"));
                }
                let dismissed = rulings.dismissed.get(&key);
                if let Some(who) = dismissed {
                    reason = format!("dismissed by {who}");
                    outcome = if outcome == "read" { "unknown".into() } else { outcome };
                }
                let template = digest.filter(|_| outcome == "read").map(|digest| self.template(&digest)).transpose()?;
                let mut ids = [None, None];
                let face = match &template {
                    Some(template) => {
                        let kind =
                            (template.id().to_owned(), template.blanks.len(), template.layout.instrument.clone());
                        let form = *form_of.entry(kind).or_insert_with(|| {
                            let required = template.layout.pages.iter().map(|page| !page.fields.is_empty()).collect();
                            forms.push(Form {
                                required,
                                id_on_every_page: ids_in_paths || on_every_page(template, Role::Participant),
                            });
                            forms.len() - 1
                        });
                        let page = page.unwrap_or(0) as usize;
                        ids = self.ids_on(&key, template, page)?;
                        let identity = identity(file, template, &ids);
                        Face::Read(Known {
                            form,
                            page,
                            identity,
                            sketch: Sketch(sketch.unwrap_or_default()),
                            distinct: rulings.distinct.contains(&key),
                            decided: self.count("SELECT count(*) FROM verdicts WHERE page = ?", [&key])? > 0,
                        })
                    }
                    None if outcome == "blank" || dismissed.is_some() => Face::Absent,
                    None => Face::Unread,
                };
                if let Some(first_half) = leaves.last_mut().filter(|_| part > 0) {
                    first_half.is_half = true;
                }
                leaves.push(Leaf {
                    stack: file.stack as usize,
                    folder: *folder,
                    file: file_index,
                    pages_in_file: file.page_count as usize,
                    position: if file.page_count == 1 { *files_so_far } else { number as usize - 1 },
                    is_half: part > 0,
                    content: short_digest([file.sha256.as_bytes(), &number.to_le_bytes(), &part.to_le_bytes()]),
                    stacking: file.stacking,
                    face,
                });
                let name = format!("{}, page {number}", file.shown);
                entries.push(Entry {
                    key,
                    outcome,
                    reason,
                    name,
                    template,
                    fills_boxes,
                    names_record,
                    dismissed: dismissed.is_some(),
                    ids,
                });
            }
            *files_so_far += 1;
        }
        Ok((entries, leaves, forms))
    }

    fn ids_on(&self, key: &str, template: &Template, page: usize) -> Result<[Option<WrittenId>; 2]> {
        let written = |role: Role| {
            let field = template.layout.pages[page].fields.iter().find(|field| field.role() == Some(role));
            field.map_or(Ok(None), |field| self.written_id(key, &field.id))
        };
        Ok([written(Role::Participant)?, written(Role::Visit)?])
    }
}

/// Who a page certainly belongs to, from its file's path or else from its own fields.
fn identity(file: &FileRow, template: &Template, [participant, visit]: &[Option<WrittenId>; 2]) -> Option<String> {
    let certain = |id: &Option<WrittenId>| id.as_ref().filter(|id| id.is_certain).map(|id| id.value.clone());
    let participant = file.participant.clone().or_else(|| certain(participant))?;
    let visit = match &file.visit {
        None if on_every_page(template, Role::Visit) => certain(visit)?,
        from_path => from_path.clone().unwrap_or_default(),
    };
    Some(format!("{participant}\n{visit}"))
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
