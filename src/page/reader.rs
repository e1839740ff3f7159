//! Finds the template pages that a scan shows, and reads each.

use super::{Outcome, Placed, Prepared, ReadPage, comments, dropout, printed_codes, reversal, spread};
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

    /// An outcome for each page that the scan shows. A panic fails this page alone.
    pub fn read(&self, scan: Scan, placed: Option<&Placed>) -> Vec<Outcome> {
        scan::guarded(|| Ok(self.read_unguarded(scan, placed))).unwrap_or_else(|reason| vec![Outcome::Failed(reason)])
    }

    fn read_unguarded(&self, scan: Scan, placed: Option<&Placed>) -> Vec<Outcome> {
        let pyramid = Pyramid::from(scan.planes);
        let mut outcomes = match placed.and_then(|placed| self.read_placed(&pyramid, placed)) {
            Some(read) => vec![Outcome::Read(Box::new(read))],
            None => self.find_and_read(&pyramid, scan.pixel_aspect),
        };
        comments::hand_out(&scan.comments, &pyramid, &mut outcomes);
        outcomes
    }

    /// `None` if the page was placed on a template that is not among these.
    fn read_placed(&self, scan: &Pyramid, placed: &Placed) -> Option<ReadPage> {
        let is_meant =
            |page: &&Prepared| page.template.id() == placed.template_id && page.index == placed.template_page;
        let page = self.pages.iter().find(is_meant)?;
        Some(match placed.homography {
            Some(homography) => page.read_placed(scan, homography),
            None => ReadPage::for_keying(&page.template, page.index),
        })
    }

    fn find_and_read(&self, scan: &Pyramid, pixel_aspect: f32) -> Vec<Outcome> {
        let references: Vec<&Reference> = self.pages.iter().map(|page| &page.reference).collect();
        let located = spread::locate_all(scan, pixel_aspect, &references);
        let Some((righted, located)) = reversal::undo(scan, &located, pixel_aspect, &references) else {
            return located.into_iter().map(|located| self.read_located(scan, located)).collect();
        };
        let read = |located| {
            let mut outcome = self.read_located(&righted.scan, located);
            if let Outcome::Read(read) = &mut outcome {
                read.homography = read.homography.map(|map| righted.to_original(map));
            }
            outcome
        };
        located.into_iter().map(read).collect()
    }

    fn read_located(&self, scan: &Pyramid, located: Located) -> Outcome {
        let fit = match located {
            Located::Page(fit) => fit,
            Located::Blank => return Outcome::Blank,
            Located::Unknown(reason) => return Outcome::Unknown(reason),
        };
        let page = &self.pages[fit.reference];
        let mut read = page.read(scan, &fit, self.draws_overlays);
        dropout::explain(&mut read, &fit);
        printed_codes::read(&mut read, scan, &fit, &page.reference);
        Outcome::Read(Box::new(read))
    }
}
