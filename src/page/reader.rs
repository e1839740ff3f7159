//! Finds the template pages that a scan shows, and reads each.

use super::{Outcome, Placed, Prepared, ReadPage, spread};
use crate::align::{Located, Reference};
use crate::error::Result;
use crate::raster::resize::Pyramid;
use crate::scan::{self, Scan};
use crate::template::Template;
use rayon::prelude::*;
use std::sync::Arc;

/// Every page of the given templates.
pub struct Reader {
    pages: Vec<Prepared>,
    draws_overlays: bool,
}

impl Reader {
    pub fn new(templates: &[Arc<Template>], draws_overlays: bool) -> Result<Self> {
        let places: Vec<_> = templates
            .iter()
            .flat_map(|template| (0..template.blanks.len()).map(move |index| (template, index)))
            .collect();
        let pages =
            places.into_par_iter().map(|(template, index)| Prepared::new(template, index)).collect::<Result<_>>()?;
        Ok(Self { pages, draws_overlays })
    }

    /// One outcome, or two for a spread of two pages. A panic fails this page alone.
    pub fn read(&self, scan: Scan, placed: Option<&Placed>) -> Vec<Outcome> {
        scan::guarded(|| Ok(self.read_unguarded(scan, placed))).unwrap_or_else(|reason| vec![Outcome::Failed(reason)])
    }

    fn read_unguarded(&self, scan: Scan, placed: Option<&Placed>) -> Vec<Outcome> {
        let references: Vec<&Reference> = self.pages.iter().map(|page| &page.reference).collect();
        let pyramid = Pyramid::from(scan.planes);
        let is_at = |page: &&Prepared, placed: &Placed| {
            page.template.id() == placed.template_id && page.index == placed.template_page
        };
        if let Some((page, homography)) =
            placed.and_then(|placed| Some((self.pages.iter().find(|page| is_at(page, placed))?, placed.homography)))
        {
            let read = homography.map_or_else(
                || ReadPage::for_keying(&page.template, page.index),
                |map| page.read_placed(&pyramid, map),
            );
            return vec![Outcome::Read(Box::new(read))];
        }
        let outcome = |located| match located {
            Located::Page(fit) => {
                Outcome::Read(Box::new(self.pages[fit.reference].read(&pyramid, &fit, self.draws_overlays)))
            }
            Located::Blank => Outcome::Blank,
            Located::Unknown(reason) => Outcome::Unknown(reason),
        };
        spread::locate_all(&pyramid, scan.pixel_aspect, &references).into_iter().map(outcome).collect()
    }
}
