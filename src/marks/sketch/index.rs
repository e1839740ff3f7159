//! Finds a sheet's earlier scan among all the pages of one template page.

use super::likeness::Likeness;
use super::signature::Signature;
use super::{Sketch, coarse};
use multiversion::multiversion;

/// Gives the same answers as `Sketch::is_same_sheet` on every pair would.
#[derive(Default)]
pub struct Index {
    added: usize,
    fine: Shelf,
    /// The coarse grids of those same pages, and of pages that have no others.
    also_coarse: Shelf,
    only_coarse: Shelf,
}

/// The signatures lie apart from the rest, so that running through all of them stays in the processor's cache.
#[derive(Default)]
struct Shelf {
    signatures: Vec<Signature>,
    pages: Vec<Page>,
}

struct Page {
    order: usize,
    id: usize,
    likeness: Likeness,
}

impl Index {
    pub fn add(&mut self, id: usize, sketch: &Sketch) {
        let order = self.added;
        self.added += 1;
        let page = |likeness: Likeness| Page { order, id, likeness };
        let Some(fine) = sketch.fine() else { return self.only_coarse.add(page(sketch.coarse())) };
        self.fine.add(page(fine));
        self.also_coarse.add(page(sketch.coarse()));
    }

    /// The id of the earliest added sketch that is provably of the same sheet.
    pub fn find(&self, sketch: &Sketch) -> Option<usize> {
        let rough = sketch.coarse();
        let in_first_format = self.only_coarse.find(&rough, coarse::is_same_sheet);
        let in_second_format = match sketch.fine() {
            Some(fine) => self.fine.find(&fine, Likeness::coincides),
            None => self.also_coarse.find(&rough, coarse::is_same_sheet),
        };
        in_first_format.into_iter().chain(in_second_format).min_by_key(|page| page.order).map(|page| page.id)
    }
}

impl Shelf {
    fn add(&mut self, page: Page) {
        if page.likeness.can_prove() {
            self.signatures.push(page.likeness.signature);
            self.pages.push(page);
        }
    }

    fn find(&self, likeness: &Likeness, is_same: fn(&Likeness, &Likeness) -> bool) -> Option<&Page> {
        if !likeness.can_prove() {
            return None;
        }
        let candidates = resembling(&self.signatures, &likeness.signature);
        candidates.into_iter().map(|place| &self.pages[place]).find(|page| is_same(likeness, &page.likeness))
    }
}

#[multiversion(targets("x86_64+avx2+popcnt", "x86_64+popcnt"))]
fn resembling(signatures: &[Signature], wanted: &Signature) -> Vec<usize> {
    let mut places = Vec::new();
    for (place, signature) in signatures.iter().enumerate() {
        if signature.resembles(wanted) {
            places.push(place);
        }
    }
    places
}
