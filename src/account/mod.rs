//! Accounts for all that a page shows, beside the mark reader. Nothing here vouches for an answer or changes one.
//!
//! `strays` accounts for ink, `wording` for print and `shape` for the marks themselves, and `untouched` looks
//! again at what was read as unmarked. `regions` says which question a place belongs to.

mod doodles;
mod orphans;
mod regions;
mod shape;
mod sight;
mod spelling;
mod strays;
mod tiles;
mod untouched;
mod wording;

pub use sight::{Finding, Sight};
pub use tiles::Soft;

use crate::align::Reference;
use crate::geometry::BoxMm;
use crate::marks::Print;
use crate::reading::Reason;
use crate::template::Page;
use crate::text::engine::Language;

/// What the witnesses need from the blank, made once.
pub struct Witnesses {
    regions: regions::Regions,
    shapes: orphans::OptionShapes,
    wording: wording::Wording,
    targets: untouched::Targets,
}

#[derive(Default)]
pub struct Account {
    pub findings: Vec<Finding>,
    /// Fields whose own marks cannot be vouched for.
    pub vetoes: Vec<(usize, Reason)>,
}

impl Witnesses {
    pub fn new(reference: &Reference, page: &Page, print: &Print) -> Self {
        let cutter = tiles::Cutter::new(&reference.ink);
        Self {
            regions: regions::Regions::new(page, print, &reference.ink),
            shapes: orphans::OptionShapes::new(&reference.ink, page),
            wording: wording::Wording::new(&cutter, print),
            targets: untouched::Targets::new(&cutter, page),
        }
    }

    pub fn account_for(&self, sight: &Sight, language: &Language) -> Account {
        let wording = self.wording.check(sight, &self.regions, language);
        let mut findings = strays::check(sight, &self.regions, &self.shapes, &wording.reset);
        wording.findings.into_iter().for_each(|finding| finding.join(&mut findings));
        doodles::excuse(sight, &mut findings);
        Account { findings, vetoes: [shape::check(sight, &self.regions), self.targets.check(sight)].concat() }
    }

    /// The fields that something at this place concerns.
    pub fn fields_at(&self, area: BoxMm) -> Vec<usize> {
        self.regions.of_area(area)
    }
}
