//! Finds sheets that were scanned twice.

use super::Leaf;
use crate::marks::sketch::Index;
use std::collections::{HashMap, HashSet};

/// Each repeated page, with the scan of it that counts: the first, unless a person has worked on another.
pub fn find(leaves: &[Leaf]) -> HashMap<usize, usize> {
    let known = || leaves.iter().enumerate().filter_map(|(index, leaf)| Some((index, leaf, leaf.known()?)));
    let touched: HashSet<usize> =
        known().filter(|(_, _, page)| page.sketch.mark_count() > 0).map(|(_, leaf, _)| leaf.file).collect();
    let mut duplicates = HashMap::new();
    let mut by_content = HashMap::new();
    let mut by_page: HashMap<(usize, usize), Index> = HashMap::new();
    let [decided, untouched] = [true, false].map(|wanted| known().filter(move |(_, _, page)| page.decided == wanted));
    for (index, leaf, page) in decided.chain(untouched) {
        // Untouched pages can be identical to the byte and still be two people's.
        let copy_of = Some(*by_content.entry(&leaf.content).or_insert(index))
            .filter(|&first| first != index && touched.contains(&leaf.file));
        let earlier = by_page.entry((page.form, page.page)).or_default();
        let is_twin = |other: &usize| {
            leaves[*other].known().is_some_and(|twin| {
                let different_people =
                    page.identity.is_some() && twin.identity.is_some() && page.identity != twin.identity;
                !different_people && page.sketch.is_same_sheet(&twin.sketch)
            })
        };
        let twin = || earlier.find(&page.sketch).filter(is_twin);
        match copy_of.or_else(twin).filter(|_| !page.distinct) {
            Some(first) => drop(duplicates.insert(index, duplicates.get(&first).copied().unwrap_or(first))),
            None => earlier.add(index, &page.sketch),
        }
    }
    duplicates
}
