//! Loads the stored pages in the order of scanning, as gathering needs them.

use super::Study;
use super::intake::folder_of;
use super::packets::Slots;
use super::rulings::Rulings;
use super::witness::WrittenId;
use crate::error::Result;
use crate::files::short_digest;
use crate::marks::sketch::Sketch;
use crate::record::{Face, Form, Known, Leaf, Stacking};
use crate::scan::walk::natural_order;
use crate::system::{path_bytes, path_from};
use crate::template::{Role, Template};
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

pub(super) struct Stack {
    pub files: Vec<FileRow>,
    /// One of each for every page.
    pub entries: Vec<Entry>,
    pub leaves: Vec<Leaf>,
    pub forms: Vec<Form>,
}

/// What gathering needs to know of a page beside its `Leaf`.
pub(super) struct Entry {
    pub key: String,
    pub outcome: String,
    pub reason: String,
    /// Its file and page, for messages about other pages.
    pub name: String,
    pub template: Option<Arc<Template>>,
    pub fills_boxes: Option<bool>,
    pub names_record: bool,
    pub dismissed: bool,
    /// The participant and the visit that are written on it.
    pub ids: [Option<WrittenId>; 2],
}

impl Entry {
    pub fn is_erased(&self) -> bool {
        self.outcome == "withdrawn"
    }
}

pub(super) struct FileRow {
    pub key: String,
    shown: String,
    absolute: PathBuf,
    sha256: String,
    stack: u32,
    page_count: u32,
    stacking: Stacking,
    /// The participant and the visit that its path gives.
    pub ids: [Option<String>; 2],
    pub packet: Option<Slots>,
    /// The file before it, if its path has been erased.
    follows: Option<String>,
    /// A digest of its folder's path.
    pub folder: String,
}

fn on_every_page(template: &Template, role: Role) -> bool {
    let with_fields = template.layout.pages.iter().filter(|page| !page.fields.is_empty());
    with_fields.into_iter().all(|page| page.fields.iter().any(|field| field.role() == Some(role)))
}

impl Study {
    pub(super) fn files_in_order(&self) -> Result<Vec<FileRow>> {
        let sql = "SELECT key, shown, absolute, sha256, stack, page_count, two_sided, form_per_file, participant, visit, packet, follows, folder FROM files";
        let mut files = self.all(sql, [], |row| {
            let (
                key,
                shown,
                absolute,
                sha256,
                stack,
                page_count,
                two_sided,
                form_per_file,
                participant,
                visit,
                packet,
                follows,
                folder,
            ) = row.try_into()?;
            let absolute = path_from(absolute);
            let folder = Option::unwrap_or_else(folder, || short_digest([&path_bytes(&folder_of(&absolute))[..]]));
            let packet = Option::and_then(packet, |json: String| serde_json::from_str(&json).ok());
            let (stacking, ids) = (Stacking { two_sided, form_per_file }, [participant, visit]);
            Ok(FileRow { key, shown, absolute, sha256, stack, page_count, stacking, ids, packet, follows, folder })
        })?;
        files.sort_by(|a, b| {
            a.stack.cmp(&b.stack).then_with(|| natural_order(&a.absolute, &b.absolute)).then_with(|| a.key.cmp(&b.key))
        });
        Ok(with_pathless_in_place(files))
    }

    pub(super) fn load_stack(&self, rulings: &Rulings) -> Result<Stack> {
        let files = self.files_in_order()?;
        let ids_in_paths = files.iter().any(|file| file.ids[0].is_some());
        let (mut entries, mut leaves, mut forms) = (Vec::new(), Vec::<Leaf>::new(), Vec::new());
        let mut form_of = HashMap::new();
        let mut folders: HashMap<&str, (usize, usize)> = HashMap::new();
        for (file_index, file) in files.iter().enumerate() {
            let next = folders.len();
            let (folder, files_so_far) = folders.entry(&file.folder).or_insert((next, 0));
            let sql = "SELECT key, number, part, outcome, reason, template, template_page, sketch, fills_boxes, names_record FROM pages WHERE file = ? ORDER BY number, part";
            type Row =
                (String, u32, u32, String, String, Option<String>, Option<u32>, Option<Vec<u8>>, Option<bool>, bool);
            for (key, number, part, mut outcome, mut reason, digest, page, sketch, fills_boxes, names_record) in
                self.all(sql, [&file.key], |row| Row::try_from(row))?
            {
                let is_erased = outcome == "withdrawn";
                if let Some(who) =
                    rulings.placed.get(&key).filter(|_| digest.is_some() && outcome != "read" && !is_erased)
                {
                    (outcome, reason) = ("read".into(), format!("placed by {who}"));
                }
                let dismissed = rulings.dismissed.get(&key).filter(|_| !is_erased);
                if let Some(who) = dismissed {
                    reason = format!("dismissed by {who}");
                    outcome = if outcome == "read" { "unknown".into() } else { outcome };
                }
                let template = digest
                    .filter(|_| outcome == "read" || is_erased)
                    .map(|digest| self.template(&digest))
                    .transpose()?;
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
                        // An erased page keeps its place, so that its neighbours do not close up. Its reason names its erasure.
                        let identity = if is_erased { Some(reason.clone()) } else { identity(file, template, &ids) };
                        Face::Read(Known {
                            form,
                            page,
                            identity,
                            sketch: Sketch(sketch.unwrap_or_default()),
                            distinct: is_erased || rulings.distinct.contains(&key),
                            decided: self.count("SELECT count(*) FROM verdicts WHERE page = ?", [&key])? > 0,
                        })
                    }
                    None if outcome == "blank" || is_erased || dismissed.is_some() => Face::Absent,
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
        Ok(Stack { files, entries, leaves, forms })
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
    let participant = file.ids[0].clone().or_else(|| certain(participant))?;
    let visit = match &file.ids[1] {
        None if on_every_page(template, Role::Visit) => certain(visit)?,
        from_path => from_path.clone().unwrap_or_default(),
    };
    Some(format!("{participant}\n{visit}"))
}

/// Puts each file whose path has been erased back after the file that it followed.
fn with_pathless_in_place(files: Vec<FileRow>) -> Vec<FileRow> {
    let (mut pathless, named): (Vec<_>, Vec<_>) = files.into_iter().partition(|file| file.follows.is_some());
    let mut ordered: Vec<FileRow> = Vec::new();
    let mut named = named.into_iter();
    loop {
        let last = ordered.last().map_or("", |file| &file.key);
        let follower = pathless.iter().position(|file| file.follows.as_deref() == Some(last));
        match follower.map(|at| pathless.remove(at)).or_else(|| named.next()).or_else(|| pathless.pop()) {
            Some(next) => ordered.push(next),
            None => return ordered,
        }
    }
}
