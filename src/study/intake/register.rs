//! Brings the study's files and sources up to date with what was found on the disk.

use super::arrival::{Arrival, Survey};
use super::matching::{self, Known};
use super::plan::{self, Unmatched};
use super::ranks;
use crate::error::Result;
use crate::files::short_digest;
use crate::record::Presence;
use crate::scan::path_ids::Patterns;
use crate::scan::walk::holds_word;
use crate::study::store::Study;
use crate::study::store::files::{self, StoredFile, sighting_key};
use crate::study::store::settings::Due;
use crate::study::store::sources::{Options, Preset, Sources};
use crate::system::slashed;
use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::sync::Arc;

struct Register<'a> {
    study: &'a Study,
    survey: &'a Survey<'a>,
    sources: Sources,
    patterns: Patterns,
    wave: u32,
    now: i64,
}

/// Enters new files with a pending row for each page. Returns each arrival's key.
pub fn register(study: &Study, survey: &Survey) -> Result<Vec<Arc<str>>> {
    study.write(|| {
        Due::Gathering.note(study)?;
        let before = files::all(study)?;
        let known = matching::find(study, &before, survey)?;
        let mut register = Register {
            study,
            survey,
            sources: Sources::load(study)?,
            patterns: Patterns::default(),
            wave: study.count("SELECT coalesce(max(wave) + 1, 0) FROM sightings", [])? as u32,
            // Also if the clock was set back.
            now: before.iter().map(|file| file.changed_at + 1).fold(jiff::Timestamp::now().as_microsecond(), i64::max),
        };
        let mut stored = before.clone();
        register.enter_roots(&mut stored, &known)?;
        register.follow_known(&mut stored, &known)?;
        let restarted = register.make_room(&mut stored, &known)?;
        let (keys, new) = register.add_new(&before, &known)?;
        let after = ranks::insert(study, stored, new, &restarted);
        files::save_changed(study, &before, &after)?;
        register.forget_abandoned(&before, &after);
        register.sources.save(study)?;
        Ok(keys)
    })
}

impl Register<'_> {
    fn enter_roots(&mut self, stored: &mut [StoredFile], known: &[Option<Known>]) -> Result<()> {
        let Survey { roots, change, arrivals, .. } = *self.survey;
        // A folder that has moved is still scanned as it was.
        let mut came_from: HashMap<&Path, Options> = HashMap::new();
        for (arrival, known) in arrivals.iter().zip(known) {
            let Some(Known::Moved(file)) = *known else { continue };
            for folder in arrival.found.absolute.ancestors() {
                came_from.entry(folder).or_insert_with(|| self.sources.options(&stored[file].source));
            }
        }
        let preset = Preset::StudyWide.get(self.study)?;
        for root in roots {
            let options = came_from.get(root.path.as_path()).unwrap_or(&preset);
            self.sources.at(self.study, &root.path, options).1.is_listed |= root.is_folder;
        }
        let roots: HashSet<&Path> = roots.iter().map(|root| root.path.as_path()).collect();
        let is_under_roots = |path: &Path| path.ancestors().any(|folder| roots.contains(folder));
        for file in stored.iter_mut() {
            let nearest =
                file.path.as_deref().filter(|path| is_under_roots(path)).and_then(|path| self.sources.above(path));
            file.source = nearest.unwrap_or(&file.source).clone();
        }
        let is_meant = |path: Option<&Path>| path.is_some_and(is_under_roots);
        plan::apply(&mut self.sources, stored, change, is_meant, Unmatched::KeepsIds);
        plan::show_latest(self.study, change)
    }

    fn follow_known(&mut self, stored: &mut [StoredFile], known: &[Option<Known>]) -> Result<()> {
        let mut presences: Vec<Option<Presence>> = vec![None; stored.len()];
        for (arrival, known) in self.survey.arrivals.iter().zip(known) {
            let Some(known) = *known else { continue };
            let file = &mut stored[known.file()];
            match known {
                Known::Pathless(_) => self.delete_if_dropped_again(file, arrival)?,
                Known::InPlace(_) => self.follow_in_place(file, arrival),
                Known::Moved(_) => self.follow_move(file, arrival),
                Known::Grown(_) => self.follow_growth(file, arrival)?,
            }
            presences[known.file()] = Some(Presence::Present);
        }
        let arrived: HashSet<&Path> = self.survey.arrivals.iter().map(|arrival| &*arrival.found.absolute).collect();
        let is_above_arrival = |path: &Path| arrived.iter().any(|arrival| arrival.starts_with(path));
        for (file, found) in stored.iter_mut().zip(presences) {
            let Some(path) = &file.path else { continue };
            let presence = match found {
                Some(presence) => presence,
                None if arrived.contains(path.as_path()) => Presence::Gone,
                // Such as a folder that could not be listed, and now can.
                None if file.sha256.is_empty() && is_above_arrival(path) => Presence::Gone,
                None => self.presence_of(file, path),
            };
            if std::mem::replace(&mut file.presence, presence) != presence {
                file.changed_at = self.now;
            }
        }
        Ok(())
    }

    /// Of a file that was not looked for, or not found. What lies at a gone file's path may be another file.
    fn presence_of(&self, file: &StoredFile, path: &Path) -> Presence {
        let exists = self.survey.exists;
        let source = self.sources.by_id.get(&file.source).and_then(|source| source.path.as_deref());
        let folder = source.and_then(|source| if source == path { source.parent() } else { Some(source) });
        match file.presence {
            Presence::Gone => Presence::Gone,
            _ if exists(path) => Presence::Present,
            _ if folder.is_some_and(|folder| !exists(folder)) => Presence::Away,
            _ => Presence::Gone,
        }
    }

    fn delete_if_dropped_again(&self, file: &StoredFile, arrival: &Arrival) -> Result<()> {
        let sql = "SELECT 1 FROM sightings WHERE file = ? AND erased_owner IS NULL";
        if files::is_dropped(self.study, &arrival.found.absolute) && !self.study.exists(sql, [&file.key])? {
            files::doom(self.study, &arrival.found.absolute, &arrival.sha256)?;
        }
        Ok(())
    }

    fn follow_in_place(&self, file: &mut StoredFile, arrival: &Arrival) {
        if !arrival.sha256.is_empty() {
            file.stamp.clone_from(&arrival.stamp);
        }
        // In a copy of the study, it has another name than in the original.
        if files::is_dropped(self.study, &arrival.found.absolute) {
            file.shown = slashed(&arrival.found.shown);
        }
    }

    fn follow_move(&mut self, file: &mut StoredFile, arrival: &Arrival) {
        let found = &arrival.found;
        file.is_renamed |= file.path.as_deref().and_then(Path::file_name) != found.absolute.file_name();
        let carried = self.sources.options(&file.source).with(self.survey.change);
        let around = self.sources.above(&found.absolute).cloned().unwrap_or_default();
        let options =
            Options { id_pattern: self.sources.options(&around).id_pattern.or(carried.id_pattern), ..carried };
        // It was scanned as it was, wherever it lies now.
        file.source = around;
        if options != self.sources.options(&file.source) {
            let (id, own) = self.sources.at(self.study, &found.absolute, &options);
            (file.source, own.options) = (id, options.clone());
        }
        (file.path, file.shown) = (Some(found.absolute.clone()), slashed(&found.shown));
        (file.relative, file.stamp, file.changed_at) = (found.relative.clone(), arrival.stamp.clone(), self.now);
        match self.patterns.ids(options.id_pattern.as_deref(), &file.shown, &file.relative) {
            [None, None] if options.id_pattern.is_none() => {
                file.ids.iter_mut().for_each(|id| drop(id.take_if(|id| !holds_word(&file.shown, id))));
            }
            // A name without ids corrects none.
            [None, None] => {}
            ids => file.ids = ids,
        }
    }

    fn follow_growth(&self, file: &mut StoredFile, arrival: &Arrival) -> Result<()> {
        self.add_pages(&file.key, file.page_count + 1..=arrival.page_count)?;
        (file.sha256, file.stamp, file.page_count) =
            (arrival.sha256.clone(), arrival.stamp.clone(), arrival.page_count);
        Ok(())
    }

    /// A new file takes the place of a useless one at its path. Over one that was read, it means
    /// that the scanner has begun its names again. Returns the folders where that is so.
    fn make_room(&self, stored: &mut Vec<StoredFile>, known: &[Option<Known>]) -> Result<HashSet<PathBuf>> {
        let new = self.survey.arrivals.iter().zip(known).filter(|(_, known)| known.is_none());
        let new: HashSet<&Path> = new.map(|(arrival, _)| arrival.found.absolute.as_path()).collect();
        let is_overwritten = |file: &StoredFile| file.path.as_deref().is_some_and(|path| new.contains(path));
        let was_read =
            "SELECT 1 FROM sightings s JOIN images i ON i.key = s.image WHERE file = ? AND i.outcome = 'read'";
        let mut restarted = HashSet::new();
        for (folder, latest) in ranks::latest_stacks(stored) {
            for file in latest.iter().map(|&index| &stored[index]).filter(|file| is_overwritten(file)) {
                restarted.extend(self.study.exists(was_read, [&file.key])?.then(|| folder.to_owned()));
            }
        }
        let is_ruled_on = "SELECT 1 FROM sightings s WHERE file = ? AND (state IN ('erased', 'removed') OR EXISTS (SELECT 1 FROM events WHERE page = s.key))";
        let mut forgotten = HashSet::new();
        for file in stored.iter().filter(|file| file.presence == Presence::Gone) {
            let is_replaced = is_overwritten(file) && file.parent().is_some_and(|folder| !restarted.contains(folder));
            // What could not even be opened may never have been a file.
            if (is_replaced || file.sha256.is_empty())
                && !self.study.exists(was_read, [&file.key])?
                && !self.study.exists(is_ruled_on, [&file.key])?
            {
                self.study.run("DELETE FROM sightings WHERE file = ?", [&file.key])?;
                self.study.run("DELETE FROM files WHERE key = ?", [&file.key])?;
                forgotten.insert(file.key.clone());
            }
        }
        stored.retain(|file| !forgotten.contains(&file.key));
        Ok(restarted)
    }

    /// Every arrival's key, and the files that are new.
    fn add_new(&mut self, before: &[StoredFile], known: &[Option<Known>]) -> Result<(Vec<Arc<str>>, Vec<StoredFile>)> {
        let mut taken: HashSet<String> = before.iter().map(|file| file.key.clone()).collect();
        let (mut keys, mut new) = (Vec::new(), Vec::new());
        for (arrival, known) in self.survey.arrivals.iter().zip(known) {
            if let Some(known) = known {
                keys.push(before[known.file()].key.as_str().into());
                continue;
            }
            // From the content and the name, so that every machine gives a file the same one.
            let mut key = short_digest([arrival.sha256.as_bytes(), arrival.found.relative.as_bytes()]);
            while !taken.insert(key.clone()) {
                key = short_digest([key.as_bytes()]);
            }
            self.add_pages(&key, 1..=arrival.page_count)?;
            keys.push(key.as_str().into());
            new.push(self.new_file(key, arrival));
        }
        Ok((keys, new))
    }

    fn new_file(&mut self, key: String, arrival: &Arrival) -> StoredFile {
        let (found, shown) = (&arrival.found, slashed(&arrival.found.shown));
        let source = self.sources.above(&found.absolute).cloned().unwrap_or_default();
        StoredFile {
            key,
            ids: self.patterns.ids(self.sources.options(&source).id_pattern.as_deref(), &shown, &found.relative),
            source,
            path: Some(found.absolute.clone()),
            shown,
            relative: found.relative.clone(),
            sha256: arrival.sha256.clone(),
            stamp: arrival.stamp.clone(),
            page_count: arrival.page_count,
            ..StoredFile::default()
        }
    }

    fn add_pages(&self, file: &str, numbers: RangeInclusive<u32>) -> Result<()> {
        for number in numbers {
            let sql = "INSERT INTO sightings (key, file, number, wave, state) VALUES (?, ?, ?, ?, 'pending')";
            self.study.run(sql, (sighting_key(file, number, 0), file, number, self.wave))?;
        }
        Ok(())
    }

    /// A folder that is no more, and whose files have all turned up elsewhere, was moved and is not waited for.
    fn forget_abandoned(&mut self, before: &[StoredFile], after: &[StoredFile]) {
        let [then, now] = [before, after].map(|files| {
            files.iter().filter(|file| file.presence != Presence::Gone).map(|file| &file.source).collect::<HashSet<_>>()
        });
        for &id in then.difference(&now) {
            let Some(source) = self.sources.by_id.get_mut(id) else { continue };
            source.is_listed &= source.path.as_deref().is_some_and(self.survey.exists);
        }
    }
}
