//! Works out which pages are a participant's, a record's or a file's, so that they can be shown and then erased.

use super::{Action, AnswerStatus, PageRow, Record, Request, Study};
use crate::error::{Error, Result};
use crate::scan::walk::holds_word;
use crate::template::Role;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Subject {
    Participant(String),
    Record(String),
    /// A scan that was read by mistake, as `pages.csv` names it or by its path.
    File(PathBuf),
}

/// What would be erased.
#[derive(Default, Serialize)]
pub struct Erasure {
    pub records: usize,
    /// Of those, how many have the id only as the machine's best guess.
    pub guessed: usize,
    /// Other records whose id is still in doubt, and which could be theirs too.
    pub unsettled: usize,
    pub decisions: usize,
    /// The scans, which stay, with the numbers of these pages in them.
    pub scans: BTreeMap<String, Vec<u32>>,
    pub is_listed: bool,
    #[serde(skip)]
    pages: Vec<PageRow>,
    /// Files that have other people's pages too, and this id in their path.
    #[serde(skip)]
    paths: HashSet<String>,
    #[serde(skip)]
    is_mistake: bool,
}

fn is_same(a: &str, b: &str) -> bool {
    a.trim().to_lowercase() == b.trim().to_lowercase()
}

fn file_of(page: &PageRow) -> String {
    page.key.split('-').next().unwrap_or_default().to_owned()
}

/// The certain id that a page of a record has of its own.
fn own_id(record: &Record, page: usize) -> Option<&str> {
    let is_id = |id: &str| record.template.field(id).is_some_and(|field| field.role() == Some(Role::Participant));
    let mut answers =
        record.answers.iter().filter(|answer| answer.page == page && answer.status != AnswerStatus::Review);
    answers.find(|answer| is_id(&answer.field) && !answer.value.is_empty()).map(|answer| answer.value.as_str())
}

impl Study {
    pub(crate) fn erasure(&self, subject: &Subject) -> Result<Erasure> {
        self.snapshot(|| match subject {
            Subject::Participant(id) => {
                let erasure = self.of_participant(id, true)?;
                if id.trim().is_empty()
                    || (erasure.pages.is_empty() && !erasure.is_listed && !self.withdrawn()?.has(id))
                {
                    return Err(Error::invalid(
                        &self.folder,
                        "there is no participant with that id here. See participants.csv",
                    ));
                }
                Ok(erasure)
            }
            Subject::Record(id) => {
                self.complete(Erasure { pages: self.record(id)?.pages, ..Erasure::default() }, |_| false)
            }
            Subject::File(path) => {
                let absolute = path
                    .parent()
                    .and_then(|folder| Some(crate::system::resolved(folder).ok()?.join(path.file_name()?)));
                let is_it = |page: &PageRow| Path::new(&page.file) == path || Some(&page.absolute) == absolute.as_ref();
                let erasure = self.complete(Erasure { is_mistake: true, ..Erasure::default() }, is_it)?;
                let unknown = || Error::invalid(path, "this study has no such file. Give its path as pages.csv has it");
                Some(erasure).filter(|erasure| !erasure.pages.is_empty()).ok_or_else(unknown)
            }
        })
    }

    pub(super) fn of_participant(&self, id: &str, with_guesses: bool) -> Result<Erasure> {
        let mut erasure = Erasure {
            is_listed: self.expected_participants()?.iter().any(|known| is_same(known, id)),
            ..Erasure::default()
        };
        for record in self.records()? {
            let record = record?;
            let is_theirs = record.participant.as_deref().is_some_and(|own| is_same(own, id))
                && (with_guesses || record.is_identified);
            // Pages with different ids can lie in one incomplete record.
            let has_id = |page: usize| {
                own_id(&record, page).filter(|_| !record.is_identified).map_or(is_theirs, |own| is_same(own, id))
            };
            let is_guess = !record.is_identified && record.open_doubts() > 0;
            erasure.guessed += usize::from(is_guess && is_theirs);
            erasure.unsettled += usize::from(is_guess && !is_theirs);
            erasure.pages.extend(
                record.pages.iter().enumerate().filter(|(page, _)| has_id(*page)).map(|(_, page)| page.clone()),
            );
        }
        let named = |page: &PageRow| holds_word(&page.file, id.trim());
        erasure.paths = erasure.pages.iter().filter(|page| named(page)).map(file_of).collect();
        let are_named = !erasure.paths.is_empty();
        let sql = "SELECT r.page, r.field FROM readings r JOIN places p ON p.page = r.page LEFT JOIN verdicts v USING (page, field)
                   WHERE p.record IS NULL AND coalesce(v.value, r.value) = ? COLLATE NOCASE";
        let mut set_aside = self.all(sql, [id.trim()], |row| <(String, String)>::try_from(row))?;
        set_aside.retain(|(page, field)| {
            self.field_on(page, field).is_ok_and(|(_, field)| field.role() == Some(Role::Participant))
        });
        self.complete(erasure, |page| {
            let by_path = page.participant.as_deref().map_or(are_named && named(page), |own| is_same(own, id));
            page.record.is_none() && (by_path || set_aside.iter().any(|(key, _)| *key == page.key))
        })
    }

    /// Adds the pages that pass `is_theirs`, second scans of any of them, and blank pages of files that hold nobody else's.
    fn complete(&self, mut erasure: Erasure, is_theirs: impl Fn(&PageRow) -> bool) -> Result<Erasure> {
        let mut all = Vec::new();
        self.each_page(|page| {
            all.extend((page.outcome != "withdrawn").then_some(page));
            Ok(())
        })?;
        let mut keys: HashSet<String> = erasure
            .pages
            .iter()
            .chain(all.iter().filter(|page| is_theirs(page)))
            .map(|page| page.key.clone())
            .collect();
        if !erasure.is_mistake {
            let twins = self.all("SELECT page, twin FROM places WHERE twin IS NOT NULL", [], |row| {
                <(String, String)>::try_from(row)
            })?;
            keys.extend(
                twins.into_iter().filter(|(_, twin)| keys.contains(twin)).map(|(page, _)| page).collect::<Vec<_>>(),
            );
        }
        let files =
            |test: &dyn Fn(&PageRow) -> bool| all.iter().filter(|page| test(page)).map(file_of).collect::<HashSet<_>>();
        let (theirs, shared) = (
            files(&|page| keys.contains(&page.key)),
            files(&|page| !keys.contains(&page.key) && page.outcome != "blank"),
        );
        all.retain(|page| {
            keys.contains(&page.key) || (theirs.contains(&file_of(page)) && !shared.contains(&file_of(page)))
        });
        erasure.records = all.iter().filter_map(|page| page.record.as_ref()).collect::<HashSet<_>>().len();
        for page in &all {
            erasure.decisions += self.count("SELECT count(*) FROM decisions WHERE page = ?", [&page.key])?;
            erasure.scans.entry(page.file.clone()).or_default().push(page.number);
        }
        Ok(Erasure { pages: all, ..erasure })
    }

    pub(super) fn carry_out(&self, erasure: &Erasure) -> Result<()> {
        self.mark_erased(&erasure.pages, !erasure.is_mistake)?;
        self.erase_paths(&erasure.paths)
    }

    /// Erases it for good. The audit trail keeps who did that, when, and how much there was.
    pub(crate) fn erase(&self, subject: &Subject, who: &str) -> Result<Erasure> {
        let _claim = self.claim()?;
        let erasure = self.write(|| {
            let erasure = self.erasure(subject)?;
            let what = match subject {
                Subject::Participant(id) => {
                    self.change_plan(|plan| {
                        plan.folders
                            .retain(|folder| !holds_word(&folder.file_name().unwrap_or_default().to_string_lossy(), id))
                    })?;
                    self.remember_withdrawal(id).map(|()| "a participant")?
                }
                Subject::Record(_) => "a record",
                Subject::File(_) => "a file",
            };
            let nothing = String::new;
            let request = Request {
                who: who.into(),
                page: nothing(),
                field: nothing(),
                action: Action::Erase,
                value: nothing(),
                seen: nothing(),
            };
            self.append(
                &request,
                "",
                &format!("{what} (records: {}, pages: {})", erasure.records, erasure.pages.len()),
                None,
                None,
            )?;
            self.carry_out(&erasure)?;
            self.gather()?;
            self.keep_erased().map(|()| erasure)
        })?;
        self.scrub().map(|()| erasure)
    }

    /// Files in the study's folder that ticksheet did not write or does not erase, and that still show the id.
    pub(crate) fn files_naming(&self, id: &str) -> Vec<PathBuf> {
        /// Exports are smaller than this. Scans, which can be far larger, are named in any case.
        const LARGEST_SEARCHED: u64 = 64 << 20;
        let shows_id = |path: &PathBuf| {
            let name = path.strip_prefix(&self.folder).unwrap_or(path).to_string_lossy();
            let text = || crate::files::read_limited(path, LARGEST_SEARCHED).unwrap_or_default();
            holds_word(&name, id) || holds_word(&String::from_utf8_lossy(&text()), id)
        };
        let beside = self.folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
        beside.filter(|path| path.is_file() && !self.owns(path)).filter(shows_id).collect()
    }
}
