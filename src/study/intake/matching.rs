//! Tells which arrivals are files that the study has already: where they were, moved, or grown.

use super::arrival::{Arrival, Survey};
use crate::error::Result;
use crate::scan::Stamp;
use crate::study::store::Study;
use crate::study::store::files::{self, StoredFile};
use std::collections::{HashMap, HashSet};
use std::path::Path;

/// With an index among the stored files.
#[derive(Clone, Copy, PartialEq)]
pub enum Known {
    InPlace(usize),
    Moved(usize),
    /// It begins with the pages that the stored file had.
    Grown(usize),
    /// Its path has been erased, and stays so.
    Pathless(usize),
}

impl Known {
    pub fn file(self) -> usize {
        let (Self::InPlace(file) | Self::Moved(file) | Self::Grown(file) | Self::Pathless(file)) = self;
        file
    }
}

struct Matcher<'a> {
    study: &'a Study,
    stored: &'a [StoredFile],
    at_path: HashMap<&'a Path, Vec<usize>>,
    with_content: HashMap<&'a str, Vec<usize>>,
    /// The paths at which something has arrived, or lies as before.
    is_arrival: HashSet<&'a Path>,
    exists: &'a dyn Fn(&Path) -> bool,
    taken: HashSet<usize>,
}

/// A page of a stored file that has been decoded.
struct Seen {
    number: u32,
    digest: Option<String>,
    is_blank: bool,
    is_unique: bool,
}

type Pass<'a> = fn(&Matcher<'a>, &Arrival) -> Result<Option<Known>>;

/// For each arrival, the stored file that it is.
pub fn find<'a>(study: &'a Study, stored: &'a [StoredFile], survey: &'a Survey) -> Result<Vec<Option<Known>>> {
    let mut matcher = Matcher::new(study, stored, survey);
    let mut known = vec![None; survey.arrivals.len()];
    // The surest first, so that a file which stayed is never taken for one that moved.
    let passes: [Pass<'a>; 5] =
        [Matcher::in_place, Matcher::moved_with_name, Matcher::renamed, Matcher::grown, Matcher::pathless];
    for pass in passes {
        for (arrival, known) in survey.arrivals.iter().zip(&mut known).filter(|(_, known)| known.is_none()) {
            *known = pass(&matcher, arrival)?;
            matcher.taken.extend(known.map(Known::file));
        }
    }
    Ok(known)
}

impl<'a> Matcher<'a> {
    fn new(study: &'a Study, stored: &'a [StoredFile], survey: &'a Survey) -> Self {
        let (mut at_path, mut with_content) = (HashMap::<_, Vec<_>>::new(), HashMap::<_, Vec<_>>::new());
        for (index, file) in stored.iter().enumerate() {
            file.path.iter().for_each(|path| at_path.entry(path.as_path()).or_default().push(index));
            if !file.sha256.is_empty() {
                with_content.entry(file.sha256.as_str()).or_default().push(index);
            }
        }
        let is_arrival = survey.arrivals.iter().map(|arrival| arrival.found.absolute.as_path()).collect();
        Self { study, stored, at_path, with_content, is_arrival, exists: survey.exists, taken: HashSet::new() }
    }

    /// The last one first.
    fn at_same_path(&self, arrival: &Arrival) -> impl Iterator<Item = usize> {
        let files = self.at_path.get(arrival.found.absolute.as_path());
        files.into_iter().flatten().rev().copied().filter(|file| !self.taken.contains(file))
    }

    fn with_same_content(&self, arrival: &Arrival) -> impl Iterator<Item = usize> {
        self.with_content.get(arrival.sha256.as_str()).into_iter().flatten().copied()
    }

    /// Those with the same content that are no longer where they were.
    fn departed(&self, arrival: &Arrival) -> impl Iterator<Item = usize> {
        let has_left = |path: &Path| self.is_arrival.contains(path) || !(self.exists)(path);
        let files = self.with_same_content(arrival).filter(|file| !self.taken.contains(file));
        files.filter(move |&file| self.stored[file].path.as_deref().is_some_and(has_left))
    }

    /// A file that cannot be opened just now is taken to be what it was.
    fn in_place(&self, arrival: &Arrival) -> Result<Option<Known>> {
        let is_it = |&file: &usize| arrival.sha256.is_empty() || self.stored[file].sha256 == arrival.sha256;
        Ok(self.at_same_path(arrival).find(is_it).map(Known::InPlace))
    }

    fn moved_with_name(&self, arrival: &Arrival) -> Result<Option<Known>> {
        let is_it = |&file: &usize| self.stored[file].relative == arrival.found.relative;
        Ok(self.departed(arrival).find(is_it).map(Known::Moved))
    }

    fn renamed(&self, arrival: &Arrival) -> Result<Option<Known>> {
        self.first_proven(arrival, self.departed(arrival)).map(|file| file.map(Known::Moved))
    }

    /// Two people who fill in a PDF alike can send the same bytes, so those alone do not make it the same file.
    fn first_proven(&self, arrival: &Arrival, files: impl Iterator<Item = usize>) -> Result<Option<usize>> {
        let files: Vec<usize> = files.collect();
        if let Some(&file) =
            files.iter().find(|&&file| Stamp::is_same_writing(&self.stored[file].stamp, &arrival.stamp))
        {
            return Ok(Some(file));
        }
        let sql = "SELECT coalesce(max(i.is_unique IS 1), 1) FROM sightings s JOIN images i ON i.key = s.image
                   WHERE s.file = ? AND i.outcome = 'read'";
        for file in files {
            if self.study.count(sql, [&self.stored[file].key])? > 0 {
                return Ok(Some(file));
            }
        }
        Ok(None)
    }

    /// Pages that could not be decoded before may be anything now, as long as some page proves the file.
    fn grown(&self, arrival: &Arrival) -> Result<Option<Known>> {
        let Some(file) = self.at_same_path(arrival).next() else { return Ok(None) };
        let sql = "SELECT s.number, s.digest, i.outcome = 'blank', i.is_unique IS 1 FROM sightings s JOIN images i ON i.key = s.image
                   WHERE s.file = ? AND s.part = 0";
        let seen = self.study.all(sql, [&self.stored[file].key], |row| {
            let (number, digest, is_blank, is_unique) = row.try_into()?;
            Ok(Seen { number, digest, is_blank, is_unique })
        })?;
        let is_as_before =
            |page: &Seen| page.digest.is_some() && arrival.digests.get(page.number as usize - 1) == Some(&page.digest);
        // A form that was filled in on screen may have been saved over somebody else's with the same answers.
        let has_new_pages = arrival.page_count as usize > seen.len();
        let has_grown = arrival.page_count >= self.stored[file].page_count
            && seen.iter().all(is_as_before)
            && seen.iter().any(|page| page.is_unique || (has_new_pages && !page.is_blank));
        Ok(has_grown.then_some(Known::Grown(file)))
    }

    /// One that is erased whole is known wherever it turns up. Any other may have a copy that counts.
    fn pathless(&self, arrival: &Arrival) -> Result<Option<Known>> {
        let hidden = files::hidden_name(self.study, &arrival.sha256, &arrival.found.absolute);
        let mut erased = Vec::new();
        for file in self.with_same_content(arrival).filter(|&file| self.stored[file].path.is_none()) {
            // Format 3 kept no such name, and knew the file by its content alone.
            if self.stored[file].hidden.as_ref().is_none_or(|name| *name == hidden) {
                return Ok(Some(Known::Pathless(file)));
            }
            let sql = "SELECT 1 FROM sightings WHERE file = ? AND state <> 'erased'";
            erased.extend((!self.study.exists(sql, [&self.stored[file].key])?).then_some(file));
        }
        self.first_proven(arrival, erased.into_iter()).map(|file| file.map(Known::Pathless))
    }
}
