//! The files of format 3 keep the order that they had, and their options move to sources.

use crate::error::Result;
use crate::files::short_digest;
use crate::record::{Presence, Slots};
use crate::scan::walk::natural_order;
use crate::study::store::connection::{Json, Study};
use crate::study::store::files::{SCANS, StoredFile};
use crate::study::store::settings;
use crate::study::store::sources::{Change, Options, Preset, Source, Sources};
use crate::system::{path_bytes, path_from};
use std::path::{Path, PathBuf};

struct OldFile {
    file: StoredFile,
    options: Options,
    /// The key of the file before it, if its path has been erased.
    follows: Option<String>,
}

/// What the app kept, beside the order of forms and whether it watches.
#[derive(Default, serde::Deserialize)]
#[serde(default)]
struct OldPlan {
    packet: bool,
    two_sided: bool,
    form_per_file: bool,
    id_pattern: String,
    folders: Vec<PathBuf>,
}

pub fn migrate(study: &Study) -> Result<()> {
    let (mut sources, files) = (Sources::load(study)?, in_order(load(study)?));
    let last_packet = files.iter().rev().find_map(|old| old.options.packet.clone());
    for (rank, OldFile { mut file, options, .. }) in (0..).zip(files) {
        file.path = file.path.take().map(|path| own_copy(study, &path, &file.relative).unwrap_or(path));
        (file.rank, file.source) = (rank, source_for(study, &mut sources, &file, options));
        file.save(study)?;
    }
    apply_plan(study, &mut sources, last_packet)?;
    sources.save(study)
}

fn load(study: &Study) -> Result<Vec<OldFile>> {
    study.all("SELECT * FROM old_files", [], |row| {
        let (path, follows): (_, Option<String>) = (path_from(row.get("absolute")?), row.get("follows")?);
        let folder = row.get::<_, Option<String>>("folder")?;
        let file = StoredFile {
            key: row.get("key")?,
            shown: row.get("shown")?,
            relative: row.get("relative")?,
            sha256: row.get("sha256")?,
            page_count: row.get("page_count")?,
            stack: row.get("stack")?,
            folder: folder.unwrap_or_else(|| short_digest([&path_bytes(path.parent().unwrap_or(&path))[..]])),
            ids: [row.get("participant")?, row.get("visit")?],
            presence: if follows.is_none() { Presence::Present } else { Presence::Gone },
            path: follows.is_none().then_some(path),
            ..StoredFile::default()
        };
        let options = Options {
            two_sided: row.get("two_sided")?,
            form_per_file: row.get("form_per_file")?,
            packet: row.get::<_, Option<Json<Slots>>>("packet")?.map(|json| json.0),
            id_pattern: None,
        };
        Ok(OldFile { file, options, follows })
    })
}

/// By stack and name, with each file whose path has been erased after the one that it followed.
fn in_order(mut files: Vec<OldFile>) -> Vec<OldFile> {
    files.sort_by(|OldFile { file: a, .. }, OldFile { file: b, .. }| {
        let [x, y] = [a, b].map(|file| file.path.as_deref().unwrap_or(Path::new("")));
        a.stack.cmp(&b.stack).then_with(|| natural_order(x, y)).then_with(|| a.key.cmp(&b.key))
    });
    let (mut pathless, named): (Vec<_>, Vec<_>) = files.into_iter().partition(|old| old.follows.is_some());
    let (mut ordered, mut named) = (Vec::<OldFile>::new(), named.into_iter());
    loop {
        let last = ordered.last().map_or("", |old| &old.file.key);
        let follower = pathless.iter().position(|old| old.follows.as_deref() == Some(last));
        match follower.map(|at| pathless.remove(at)).or_else(|| named.next()).or_else(|| pathless.pop()) {
            Some(next) => ordered.push(next),
            None => return ordered,
        }
    }
}

/// A study that was copied still names the dropped scans of its original.
fn own_copy(study: &Study, path: &Path, relative: &str) -> Option<PathBuf> {
    let dropped = Path::new(SCANS).join(relative);
    Some(study.root().join(&dropped)).filter(|own| path.ends_with(&dropped) && own.is_file())
}

/// The folder that was given to `read`, or the file alone if its options differ from that folder's.
/// Neither is listed, since that folder may be one from which a single file was picked.
fn source_for(study: &Study, sources: &mut Sources, file: &StoredFile, options: Options) -> String {
    let Some(path) = &file.path else {
        sources.by_id.insert(file.key.clone(), Source { path: None, options, is_listed: false });
        return file.key.clone();
    };
    let folder = path.ancestors().nth(Path::new(&file.relative).iter().count()).unwrap_or(path);
    let (id, source) = sources.at(study, folder, &options);
    if source.options == options {
        return id;
    }
    let (id, source) = sources.at(study, path, &options);
    source.options = options;
    id
}

fn apply_plan(study: &Study, sources: &mut Sources, packet: Option<Slots>) -> Result<()> {
    let plan: OldPlan = settings::get(study, "plan")?;
    let id_pattern = Some(plan.id_pattern.trim().to_owned()).filter(|text| !text.is_empty());
    let change = Change {
        two_sided: Some(plan.two_sided),
        form_per_file: Some(plan.form_per_file),
        packet: Some(plan.packet.then(|| packet.unwrap_or_default())),
        id_pattern: Some(id_pattern.clone()),
    };
    [Preset::Latest, Preset::StudyWide].into_iter().try_for_each(|preset| preset.change(study, &change))?;
    let preset = Preset::Latest.get(study)?;
    for folder in plan.folders.into_iter().chain(Some(study.root().join(SCANS)).filter(|own| own.is_dir())) {
        let (_, source) = sources.at(study, &crate::system::resolved_as_far_as_it_exists(&folder), &preset);
        (source.is_listed, source.options.id_pattern) = (true, id_pattern.clone());
    }
    // It still named the folders, which an erasure must find in one place.
    let mut rest: serde_json::Map<String, serde_json::Value> = settings::get(study, "plan")?;
    rest.retain(|key, _| key == "forms" || key == "watch");
    settings::set(study, "plan", &rest)
}
