//! Pictures from the original scans. Those are found by what the study recorded, never by a path
//! from a request, and are shown only if they are still the files that were read.

use super::{App, Params, locked};
use crate::align::{self, Placement};
use crate::error::{Error, Result};
use crate::message::message;
use crate::page::{self, Prepared};
use crate::raster::{self, resize::Pyramid};
use crate::scan::{Scan, Source};
use crate::study::gather::history;
use crate::study::results::pages::{self, PageRow};
use crate::study::store::templates;
use crate::template::Template;
use std::collections::{HashMap, VecDeque};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::SystemTime;

/// Enough for the pages of the record in view.
const PAGES_KEPT: usize = 8;
const UNPLACED_LONG_SIDE: f32 = 2000.0;
const THUMBNAIL_LONG_SIDE: f32 = 500.0;

struct Shown {
    scan: Pyramid,
    pixel_aspect: f32,
    placement: Option<Placement>,
}

pub struct Originals {
    /// Where to look for files that have moved.
    roots: Vec<PathBuf>,
    hashes: Mutex<HashMap<(PathBuf, u64, SystemTime), String>>,
    prepared: Mutex<HashMap<(String, usize), Arc<Prepared>>>,
    recent: Mutex<VecDeque<(String, Arc<Shown>)>>,
    /// The last file, by its hash. Opening a PDF of thousands of pages takes seconds.
    opened: Mutex<Option<(PathBuf, String, Arc<Source>)>>,
}

impl Originals {
    pub fn new(study: &Path, scans: &[PathBuf]) -> Self {
        let roots = scans
            .iter()
            .cloned()
            .chain([study.join(crate::desk::SCANS), study.join(".."), PathBuf::from(".")])
            .collect();
        Self {
            roots,
            hashes: Mutex::default(),
            prepared: Mutex::default(),
            recent: Mutex::default(),
            opened: Mutex::default(),
        }
    }

    fn hash(&self, path: &Path) -> Option<String> {
        let facts = path.metadata().ok().filter(std::fs::Metadata::is_file)?;
        let key = (path.to_owned(), facts.len(), facts.modified().ok()?);
        let known = locked(&self.hashes).get(&key).cloned();
        known.or_else(|| {
            crate::files::sha256_of_file(path).ok().inspect(|hash| drop(locked(&self.hashes).insert(key, hash.clone())))
        })
    }

    fn find(&self, page: &PageRow) -> Result<PathBuf> {
        if page.outcome == "withdrawn" {
            return Err(Error::Usage(message!("page-erased", "That page has been erased.")));
        }
        let moved = self.roots.iter().flat_map(|root| [root.join(&page.relative), root.join(&page.file)]);
        let mut changed = false;
        for path in page.path.clone().into_iter().chain(moved) {
            match self.hash(&path) {
                Some(hash) if hash == page.sha256 => return Ok(path),
                other => changed |= other.is_some(),
            }
        }
        let (shown, file) = (&page.file, &page.scan.file);
        let remedy = "Put it back, or choose its folder under Scans and read again.";
        Err(Error::Usage(match changed {
            true => {
                message!("original-changed", "The original scan {shown} has changed since it was read. {remedy}", file)
            }
            false => message!("original-missing", "The original scan {shown} is missing. {remedy}", file),
        }))
    }

    pub fn scan(&self, page: &PageRow) -> Result<Scan> {
        let path = self.find(page)?;
        let known = locked(&self.opened).clone().filter(|(known, hash, _)| (known, hash) == (&path, &page.sha256));
        let source = known.map_or_else(|| Source::open(&path).map(Arc::new), |(.., source)| Ok(source));
        *locked(&self.opened) = source.clone().ok().map(|source| (path, page.sha256.clone(), source));
        let scan = source.and_then(|source| source.page(page.number as usize - 1));
        scan.map_err(|reason| Error::Usage(message!("just", "The scan cannot be shown: {reason}.", problem = reason)))
    }

    pub fn decode(&self, page: &PageRow) -> Result<(Pyramid, f32)> {
        self.scan(page).map(|scan| (Pyramid::from(scan.planes), scan.pixel_aspect))
    }

    pub fn prepared(&self, template: &Arc<Template>, index: usize) -> Result<Arc<Prepared>> {
        let mut known = locked(&self.prepared);
        let key = (template.digest.clone(), index);
        let prepared = known.get(&key).cloned().map_or_else(|| Prepared::new(template, index).map(Arc::new), Ok)?;
        Ok(Arc::clone(known.entry(key).or_insert(prepared)))
    }

    fn shown(&self, page: &PageRow, template: Option<&Arc<Template>>) -> Result<Arc<Shown>> {
        self.find(page)?;
        let key = format!("{} {:?} {:?}", page.key, template.map(|template| &template.digest), page.homography);
        if let Some((_, shown)) = locked(&self.recent).iter().find(|(known, _)| *known == key) {
            return Ok(Arc::clone(shown));
        }
        let (scan, pixel_aspect) = self.decode(page)?;
        let placement = match (template, page.template_page, page.homography) {
            (Some(template), Some(index), Some(start)) => {
                Some(align::fit_from(&scan, &self.prepared(template, index as usize)?.reference, start).placement)
            }
            _ => None,
        };
        let shown = Arc::new(Shown { scan, pixel_aspect, placement });
        let mut recent = locked(&self.recent);
        recent.push_front((key, Arc::clone(&shown)));
        recent.truncate(PAGES_KEPT);
        Ok(shown)
    }
}

/// The page as it was scanned, at a size for the screen.
fn unplaced(shown: &Shown, long_side: f32) -> Vec<u8> {
    let full = shown.scan.full();
    let scale = (long_side / full.width().max(full.height()) as f32).min(1.0);
    raster::encode_jpeg(&shown.scan.scaled(scale, scale * shown.pixel_aspect).0)
}

/// A field's question. Those of doubts are kept in the study, and need no scan.
pub fn crop(app: &App, params: &Params) -> Result<Vec<u8>> {
    let study = app.study();
    if let Some(stored) = pages::crop(&study, &params.page, &params.field)? {
        return Ok(stored);
    }
    let (page, (template, field)) =
        (pages::get(&study, &params.page)?, history::field_on(&study, &params.page, &params.field)?);
    drop(study);
    let shown = app.originals.shown(&page, Some(&template))?;
    let area = page::crop_area(&template.layout.pages[page.template_page.unwrap_or(0) as usize], &field);
    Ok(shown.placement.as_ref().map_or_else(
        || unplaced(&shown, UNPLACED_LONG_SIDE),
        |placement| page::crop_jpeg(&shown.scan, placement, area),
    ))
}

pub fn whole_page(app: &App, params: &Params) -> Result<Vec<u8>> {
    let study = app.study();
    let page = pages::get(&study, &params.page)?;
    let template =
        page.template.as_deref().filter(|_| !params.raw).map(|digest| templates::get(&study, digest)).transpose()?;
    drop(study);
    let shown = app.originals.shown(&page, template.as_ref())?;
    Ok(match shown.placement.as_ref().zip(template) {
        Some((placement, template)) => {
            let [width, height] = template.layout.pages[page.template_page.unwrap_or(0) as usize].size_mm;
            page::crop_jpeg(&shown.scan, placement, [0.0, 0.0, width, height].into())
        }
        None => unplaced(&shown, if params.small { THUMBNAIL_LONG_SIDE } else { UNPLACED_LONG_SIDE }),
    })
}
