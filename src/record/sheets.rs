//! Finds which sightings show one side of paper. That takes proof: equal answers are none.

use super::sighting::{Face, Presence, Sighting, differ};
use std::collections::HashMap;

pub struct Sheets {
    /// For each sighting, the one that stands for its sheet.
    pub lead: Vec<usize>,
    /// For each sighting, whether it is dismissed, itself or as the copy of one that is.
    pub is_dismissed: Vec<bool>,
    /// For each sighting, whether it may be a copy of an earlier sheet and nothing can tell.
    pub is_lookalike: Vec<bool>,
}

impl Sheets {
    /// The sightings of each sheet, its lead first.
    pub fn members(&self) -> HashMap<usize, Vec<usize>> {
        let mut members: HashMap<usize, Vec<usize>> = HashMap::new();
        for (index, &lead) in self.lead.iter().enumerate() {
            let known = members.entry(lead).or_insert_with(|| vec![lead]);
            known.extend((index != lead).then_some(index));
        }
        members
    }
}

/// Disjoint sets of sightings.
struct Links(Vec<usize>);

impl Links {
    fn root(&mut self, mut index: usize) -> usize {
        while self.0[index] != index {
            self.0[index] = self.0[self.0[index]];
            index = self.0[index];
        }
        index
    }

    /// Whether they were apart.
    fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.root(a), self.root(b));
        self.0[a.max(b)] = a.min(b);
        a != b
    }
}

pub fn find_sheets(sightings: &[Sighting]) -> Sheets {
    let mut by_age: Vec<usize> = (0..sightings.len()).collect();
    by_age.sort_by_key(|&index| sightings[index].wave);
    let mut links = Links((0..sightings.len()).collect());
    let proven = proven_pairs(sightings, &by_age);
    for &(a, b) in &proven {
        links.join(a, b);
    }
    for &pair in &proven {
        join_company(sightings, pair, &mut links);
    }
    let is_lookalike = join_successors(sightings, &by_age, &mut links);
    let roots: Vec<usize> = (0..sightings.len()).map(|index| links.root(index)).collect();
    let is_dismissed = dismissed(sightings, &by_age, &roots);
    // The oldest sighting leads, so that nothing which arrives later changes what a sheet is called.
    by_age.sort_by_key(|&index| (sightings[index].is_erased, is_dismissed[index], !sightings[index].face.is_read()));
    let mut leads = HashMap::new();
    for &index in &by_age {
        leads.entry(roots[index]).or_insert(index);
    }
    Sheets { lead: roots.iter().map(|root| leads[root]).collect(), is_dismissed, is_lookalike }
}

/// Pairs with the same strokes, or with the same pixels where no other sheet could give those.
fn proven_pairs(sightings: &[Sighting], by_age: &[usize]) -> Vec<(usize, usize)> {
    let (mut pairs, mut first_with) = (Vec::new(), HashMap::new());
    for &index in by_age {
        let sighting = &sightings[index];
        let first = sighting.digest.as_ref().map_or(index, |digest| *first_with.entry(digest).or_insert(index));
        let is_copy = first != index && (sighting.is_unique || sightings[first].is_unique);
        let age = |index: &usize| (sightings[*index].wave, *index);
        if let Some(other) = if is_copy { Some(first) } else { sighting.twin } {
            // It is the later one that was called a duplicate.
            let (older, later) = (std::cmp::min_by_key(other, index, age), std::cmp::max_by_key(other, index, age));
            pairs.extend((!sightings[later].is_distinct).then_some((older, later)));
        }
    }
    pairs
}

/// A page that proves nothing itself, such as a blank back, is a copy if it lies beside one as it did before.
fn join_company(sightings: &[Sighting], (first, second): (usize, usize), links: &mut Links) {
    for step in [-1, 1] {
        let (mut a, mut b) = (first, second);
        while let Some(next) = neighbour(sightings, a, step).zip(neighbour(sightings, b, step)) {
            (a, b) = next;
            if !could_be_copies(&sightings[a], &sightings[b]) || !links.join(a, b) {
                break;
            }
        }
    }
}

/// The page before or after in the same file, or in the same folder of single pages with the same ids.
fn neighbour(sightings: &[Sighting], index: usize, step: isize) -> Option<usize> {
    let next = index.checked_add_signed(step)?;
    let (here, there) = (&sightings[index], sightings.get(next)?);
    let are_loose = here.pages_in_file == 1 && there.pages_in_file == 1;
    let lie_together = are_loose && here.folder == there.folder && here.path_ids == there.path_ids;
    (here.file == there.file || lie_together).then_some(next)
}

fn could_be_copies(a: &Sighting, b: &Sighting) -> bool {
    if a.is_distinct || b.is_distinct {
        return false;
    }
    match (&a.digest, &b.digest) {
        (Some(a), Some(b)) => a == b,
        (None, None) => a.file_digest == b.file_digest && a.position == b.position && a.pages_in_file > 1,
        // An earlier format erased it without keeping a digest, and its file has grown since.
        _ => (a.is_erased || b.is_erased) && a.position == b.position && shows_same_page(&a.face, &b.face),
    }
}

fn shows_same_page(a: &Face, b: &Face) -> bool {
    match (a, b) {
        (Face::Read { form, page }, Face::Read { form: other_form, page: other_page }) => {
            (form.name(), page) == (other_form.name(), other_page)
        }
        _ => false,
    }
}

/// Pixels that two sheets could share come again. A page without answers then takes the place of
/// one whose file has gone. Of one with answers only a person can say, so it is called a lookalike.
fn join_successors(sightings: &[Sighting], by_age: &[usize], links: &mut Links) -> Vec<bool> {
    let mut is_lookalike = vec![false; sightings.len()];
    let mut vacant: HashMap<&str, Vec<usize>> = HashMap::new();
    let mut in_like_files: HashMap<(&str, &str), usize> = HashMap::new();
    let mut met = vec![false; sightings.len()];
    for &index in by_age {
        let sighting = &sightings[index];
        let is_first_of_sheet = !std::mem::replace(&mut met[links.root(index)], true);
        let Some(digest) = sighting.digest.as_deref().filter(|_| !matches!(sighting.face, Face::Blank)) else {
            continue;
        };
        let like = *in_like_files.entry((digest, &sighting.file_digest)).or_insert(index);
        let fits = |other: usize| {
            sightings[other].file != sighting.file && !differ(&sightings[other].path_ids, &sighting.path_ids)
        };
        let vacant = vacant.entry(digest).or_default();
        let gone = vacant.iter().position(|&other| sightings[other].wave < sighting.wave && fits(other));
        if is_first_of_sheet && !sighting.is_distinct {
            match gone {
                Some(at) if !sighting.face.is_read() => drop(links.join(vacant.remove(at), index)),
                _ => is_lookalike[index] = gone.is_some() || fits(like) || sighting.is_suspect,
            }
        }
        if sighting.presence != Presence::Present || sighting.is_erased {
            vacant.push(index);
        }
    }
    is_lookalike
}

/// A dismissal holds for later copies of that very image. A new scan of the sheet may be better, and counts.
fn dismissed(sightings: &[Sighting], by_age: &[usize], roots: &[usize]) -> Vec<bool> {
    let mut is_dismissed = vec![false; sightings.len()];
    let mut images = std::collections::HashSet::new();
    for &index in by_age {
        let image = (roots[index], &sightings[index].digest);
        if sightings[index].is_dismissed {
            images.insert(image);
        }
        is_dismissed[index] = images.contains(&image);
    }
    is_dismissed
}
