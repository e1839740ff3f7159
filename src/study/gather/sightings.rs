//! Loads every sighting in the order of scanning, as `record` takes it.

use super::sheets::Loader;
use crate::error::Result;
use crate::record::{Face, Ids, Sighting, Slots, key_of};
use crate::study::store::Study;
use crate::study::store::files::{self, StoredFile};
use crate::study::store::rulings::{self, Ruled};
use crate::study::store::sources::Sources;
use std::collections::HashMap;
use std::sync::Arc;

/// One of each for every page.
#[derive(Default)]
pub struct Stack {
    pub sightings: Vec<Sighting>,
    pub entries: Vec<Entry>,
}

/// What the store needs to know of a page beside its `Sighting`.
pub struct Entry {
    pub key: String,
    pub state: String,
    /// A person's placing, or else the machine's.
    pub image: Option<String>,
    pub dismissed_by: Option<String>,
    pub placed_by: Option<String>,
}

struct Row {
    key: String,
    number: u32,
    part: u32,
    wave: u32,
    state: String,
    digest: Option<String>,
    image: Option<String>,
    same_as: Option<String>,
}

#[derive(Default)]
struct Image {
    is_blank: bool,
    read_as: Option<(String, u32)>,
    is_unique: bool,
    twin: Option<String>,
    is_suspect: bool,
}

/// What a sighting is known to repeat: an image, or once it is erased, another sighting.
enum Link {
    Image(String),
    Sighting(String),
}

/// A stack whose sightings do not point at their twins yet.
#[derive(Default)]
struct Unlinked {
    stack: Stack,
    links: Vec<Option<Link>>,
    /// For each image, its oldest sighting.
    with_image: HashMap<String, usize>,
}

pub fn load(study: &Study, loader: &mut Loader) -> Result<Stack> {
    let (sources, mut ruled) = (Sources::load(study)?, rulings::all(study)?);
    let (mut folders, mut packets) = (HashMap::new(), HashMap::<&String, Option<Arc<Slots>>>::new());
    let (files, mut unlinked) = (files::all(study)?, Unlinked::default());
    for (index, file) in files.iter().enumerate() {
        let (options, next_folder) = (sources.options(&file.source), folders.len() as u32);
        let of_file = Sighting {
            stack: file.stack,
            folder: *folders.entry(&file.folder).or_insert(next_folder),
            file: index,
            pages_in_file: file.page_count as usize,
            stacking: options.stacking(),
            packet: packets.entry(&file.source).or_insert_with(|| options.packet.map(Arc::new)).clone(),
            presence: file.presence,
            path_ids: path_keys(file, loader),
            file_digest: file.sha256.as_str().into(),
            ..Sighting::default()
        };
        for row in rows_of(study, &file.key)? {
            let ruled = ruled.remove(&row.key).unwrap_or_default();
            unlinked.add(study, loader, &of_file, row, ruled)?;
        }
    }
    Ok(unlinked.linked())
}

impl Unlinked {
    fn add(&mut self, study: &Study, loader: &mut Loader, of_file: &Sighting, row: Row, ruled: Ruled) -> Result<()> {
        let is_erased = matches!(row.state.as_str(), "erased" | "removed");
        let ruled = if is_erased { Ruled { is_distinct: ruled.is_distinct, ..Ruled::default() } } else { ruled };
        let seen = image(study, row.image.as_deref())?;
        let placed = image(study, ruled.placed.as_ref().map(|placing| &*placing.image))?;
        let placed = placed.filter(|placed| placed.read_as.is_some());
        if let Some(first_part) = self.stack.sightings.last_mut().filter(|_| row.part > 0) {
            first_part.is_half = true;
        }
        // Format 3 kept no digests, but the same page of the same bytes has the same pixels.
        let stand_in = || (row.state == "seen").then(|| format!("{}-{}-{}", of_file.file_digest, row.number, row.part));
        self.stack.sightings.push(Sighting {
            position: row.number as usize - 1,
            is_half: row.part > 0,
            wave: row.wave,
            face: face(placed.as_ref().or(seen.as_ref()), loader)?,
            digest: row.digest.or_else(stand_in),
            is_unique: seen.as_ref().is_some_and(|seen| seen.is_unique),
            is_suspect: seen.as_ref().is_some_and(|seen| seen.is_suspect),
            is_distinct: ruled.is_distinct,
            is_dismissed: ruled.dismissed_by.is_some(),
            is_erased,
            ..of_file.clone()
        });
        self.links.push(row.same_as.map(Link::Sighting).or(seen.and_then(|seen| seen.twin).map(Link::Image)));
        row.image.iter().for_each(|image| self.note_last_shows(image));
        let (image, placed_by) = match ruled.placed.filter(|_| placed.is_some()) {
            Some(placing) => (Some(placing.image), Some(placing.who)),
            None => (row.image, None),
        };
        let dismissed_by = ruled.dismissed_by;
        self.stack.entries.push(Entry { key: row.key, state: row.state, image, dismissed_by, placed_by });
        Ok(())
    }

    fn note_last_shows(&mut self, image: &str) {
        let (sightings, last) = (&self.stack.sightings, self.stack.sightings.len() - 1);
        let oldest = self.with_image.entry(image.into()).or_insert(last);
        if sightings[last].wave < sightings[*oldest].wave {
            *oldest = last;
        }
    }

    fn linked(self) -> Stack {
        let Self { mut stack, links, with_image } = self;
        let with_key: HashMap<&String, usize> = stack.entries.iter().map(|entry| &entry.key).zip(0..).collect();
        for (sighting, link) in stack.sightings.iter_mut().zip(links) {
            sighting.twin = match link {
                Some(Link::Image(image)) => with_image.get(&image).copied(),
                Some(Link::Sighting(key)) => with_key.get(&key).copied(),
                None => None,
            };
        }
        stack
    }
}

fn path_keys(file: &StoredFile, loader: &Loader) -> Ids {
    let [participant, visit] = &file.ids;
    let visit = visit.as_deref().map(|visit| loader.visits.name(visit)).filter(|visit| !visit.is_empty());
    [participant.as_deref().map(key_of), visit.as_deref().map(key_of)]
}

fn rows_of(study: &Study, file: &str) -> Result<Vec<Row>> {
    let sql = "SELECT key, number, part, wave, state, digest, image, same_as FROM sightings WHERE file = ? ORDER BY number, part";
    study.all(sql, [file], |row| {
        let (key, number, part, wave, state, digest, image, same_as) = row.try_into()?;
        Ok(Row { key, number, part, wave, state, digest, image, same_as })
    })
}

/// What an earlier format took for a duplicate stays one until both scans can be judged anew.
fn image(study: &Study, key: Option<&str>) -> Result<Option<Image>> {
    let Some(key) = key else { return Ok(None) };
    let sql = "SELECT i.outcome = 'blank', i.template, i.template_page, i.is_unique IS 1,
                   coalesce(i.twin, iif(i.has_old_sketch OR first.has_old_sketch, first.key, NULL)), first.key IS NOT NULL
               FROM images i LEFT JOIN images first ON first.key = i.presumed_twin WHERE i.key = ?";
    study.one(sql, [key], |row| {
        let (is_blank, template, page, is_unique, twin, is_suspect) = row.try_into()?;
        Ok(Image { is_blank, read_as: Option::zip(template, page), is_unique, twin, is_suspect })
    })
}

fn face(image: Option<&Image>, loader: &mut Loader) -> Result<Face> {
    Ok(match image {
        Some(Image { read_as: Some((digest, page)), .. }) => {
            Face::Read { form: loader.form(digest)?.1, page: *page as usize }
        }
        Some(image) if image.is_blank => Face::Blank,
        _ => Face::Unread,
    })
}
