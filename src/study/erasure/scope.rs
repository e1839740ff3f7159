//! Works out which pages are a participant's, a record's or a file's, so that they can be shown and then erased.

use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::record::{Claim, PARTICIPANT, Presence, key_of};
use crate::study::results::records;
use crate::study::store::files::{self, StoredFile};
use crate::study::store::listed::Listed;
use crate::study::store::withdrawn::Withdrawn;
use crate::study::store::{Json, Study};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Subject {
    Participant(String),
    Record(String),
    /// A scan that was read by mistake, as `pages.csv` names it or by its path.
    File(PathBuf),
    /// The same, by the key of one of its pages. Several files may have had one name.
    FileOf(String),
}

/// What would be erased.
#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Erasure {
    pub records: usize,
    /// Of those, how many have the id only as the machine's best guess.
    pub guessed: usize,
    /// Other records whose id is still in doubt, and which could be theirs too.
    pub unsettled: usize,
    /// Other records that have this id beside another, or as an unclear reading. They stay, without it.
    pub disputed: usize,
    /// Pages that lie in the same records or packets, and may be somebody else's. They stay.
    pub beside: usize,
    /// Pages in the same files that are not matched to a form, and so are nobody's yet. They stay.
    pub unmatched: usize,
    pub decisions: usize,
    /// The scans, with the numbers of these pages in them.
    pub scans: BTreeMap<String, Vec<u32>>,
    /// Those of the scans that are the study's own copies and hold nothing else. They are deleted, and the others stay.
    #[serde(serialize_with = "by_name")]
    #[cfg_attr(test, ts(as = "Vec<String>"))]
    pub deleted: Vec<StoredFile>,
    pub is_listed: bool,
    #[serde(skip)]
    pub(super) pages: Vec<Page>,
}

fn by_name<S: serde::Serializer>(files: &[StoredFile], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(files.iter().map(|file| &file.shown))
}

/// A sighting that has not been erased, or only as a copy.
#[derive(Clone)]
pub(super) struct Page {
    pub key: String,
    pub file: String,
    number: u32,
    pub sheet: String,
    outcome: String,
    shown_as: String,
    is_removed: bool,
    /// These four are its sheet's.
    pub record: Option<String>,
    pub owner: Option<String>,
    pub owner_is_guess: bool,
    is_read: bool,
    /// Whether a finished reading has let it stay as it is now.
    pub is_admitted: bool,
    /// Set if it goes and its sheet stays: a sighting that shows that sheet too.
    pub same_as: Option<String>,
}

/// All that is left to erase in a study.
pub(super) struct Remains {
    pub pages: Vec<Page>,
    pub files: HashMap<String, StoredFile>,
}

impl Page {
    /// Whether another sighting of its sheet has been erased, and it is yet to follow.
    pub fn is_doomed(&self, living_sheets: &HashSet<&String>) -> bool {
        self.outcome == "withdrawn" && !living_sheets.contains(&self.sheet)
    }
}

impl Remains {
    pub fn load(study: &Study) -> Result<Self> {
        let sql = "SELECT s.key, s.file, s.number, coalesce(p.sheet, s.key), coalesce(p.outcome, 'failed'), coalesce(p.shown_as, s.key),
                       s.state = 'removed', l.record, l.owner, l.owner_is_guess IS 1, l.placing IS NOT NULL,
                       s.admitted > (l.placing IS NOT NULL)
                   FROM sightings s LEFT JOIN places p ON p.page = s.key LEFT JOIN places l ON l.page = p.sheet
                   WHERE s.state <> 'erased' ORDER BY p.position";
        let pages = study.all(sql, [], |row| {
            Ok(Page {
                key: row.get(0)?,
                file: row.get(1)?,
                number: row.get(2)?,
                sheet: row.get(3)?,
                outcome: row.get(4)?,
                shown_as: row.get(5)?,
                is_removed: row.get(6)?,
                record: row.get(7)?,
                owner: row.get(8)?,
                owner_is_guess: row.get(9)?,
                is_read: row.get(10)?,
                is_admitted: row.get(11)?,
                same_as: None,
            })
        })?;
        Ok(Self { pages, files: files::all(study)?.into_iter().map(|file| (file.key.clone(), file)).collect() })
    }

    pub fn living_sheets(&self) -> HashSet<&String> {
        self.pages.iter().filter(|page| page.outcome != "withdrawn").map(|page| &page.sheet).collect()
    }

    /// The key of the participant that a page's file is named after.
    pub fn claim(&self, page: &Page) -> Option<String> {
        self.files.get(&page.file)?.ids[PARTICIPANT].as_deref().map(key_of)
    }

    /// Their sheets, and the pages that could not be read in files which are named after them and hold nobody else's.
    pub fn of_participant(&self, key: &str, with_guesses: bool) -> Vec<Page> {
        let is_theirs = |page: &Page| page.owner.as_deref() == Some(key) && (with_guesses || !page.owner_is_guess);
        let others = self.pages.iter().filter(|page| page.is_read && !is_theirs(page) && page.outcome != "withdrawn");
        let shared: HashSet<&String> = others.map(|page| &page.file).collect();
        let is_named =
            |page: &Page| !page.is_read && !shared.contains(&page.file) && self.claim(page).as_deref() == Some(key);
        self.with_their_sheets(|page| is_theirs(page) || is_named(page))
    }

    /// Those pages, every other scan of them, and the blank pages of files that hold nothing else.
    pub fn with_their_sheets(&self, is_meant: impl Fn(&Page) -> bool) -> Vec<Page> {
        let sheets: HashSet<&String> =
            self.pages.iter().filter(|page| is_meant(page)).map(|page| &page.sheet).collect();
        let (theirs, others): (Vec<&Page>, Vec<&Page>) =
            self.pages.iter().partition(|page| sheets.contains(&page.sheet));
        let mut emptied: HashSet<&String> = theirs.iter().map(|page| &page.file).collect();
        let blanks: HashSet<&String> =
            others.iter().filter(|page| page.outcome == "blank").map(|page| &page.sheet).collect();
        for page in others.iter().filter(|page| !blanks.contains(&page.sheet) && page.outcome != "withdrawn") {
            emptied.remove(&page.file);
        }
        let goes = |page: &&Page| {
            sheets.contains(&page.sheet) || (emptied.contains(&page.file) && blanks.contains(&page.sheet))
        };
        self.pages.iter().filter(goes).cloned().collect()
    }

    /// Where a name was used again for another scan, it means the file that has it now.
    fn files_named(&self, path: &Path) -> Vec<&String> {
        let absolute = crate::system::resolved_as_far_as_it_exists(path.parent().unwrap_or(path))
            .join(path.file_name().unwrap_or_default());
        let is_it = |file: &&StoredFile| {
            file.path.as_ref().is_some_and(|own| *own == absolute || Path::new(&file.shown) == path)
        };
        let (gone, there): (Vec<_>, Vec<_>) =
            self.files.values().filter(is_it).partition(|file| file.presence == Presence::Gone);
        if there.is_empty() { gone } else { there }.into_iter().map(|file| &file.key).collect()
    }

    /// The file that a page is shown in.
    fn file_of(&self, key: &str) -> Option<&String> {
        let page = |key: &str| self.pages.iter().find(|page| page.key == key);
        Some(&page(&page(key)?.shown_as)?.file)
    }

    /// A sheet stays if it is also listed in another file.
    fn of_files(&self, files: &[&String]) -> Vec<Page> {
        let named = self.pages.iter().filter(|page| files.contains(&&page.file));
        let (keys, sheets): (HashSet<&String>, HashSet<&String>) = named.map(|page| (&page.key, &page.sheet)).unzip();
        let is_listed = |page: &&Page| !matches!(page.outcome.as_str(), "hidden" | "withdrawn");
        let elsewhere = self.pages.iter().filter(is_listed).filter(|page| !keys.contains(&page.shown_as));
        let staying: HashMap<&String, &String> = elsewhere.map(|page| (&page.sheet, &page.shown_as)).collect();
        let goes = |page: &&Page| {
            keys.contains(&page.key) || (sheets.contains(&page.sheet) && !staying.contains_key(&page.sheet))
        };
        let marked =
            |page: &Page| Page { same_as: staying.get(&page.sheet).map(|&other| other.clone()), ..page.clone() };
        self.pages.iter().filter(goes).map(marked).collect()
    }

    /// The study's own copies of scans that hold nothing but these pages.
    pub fn emptied_drops(&self, study: &Study, pages: &[Page]) -> Vec<StoredFile> {
        let keys: HashSet<&String> = pages.iter().map(|page| &page.key).collect();
        let mut emptied: BTreeSet<&String> = pages.iter().map(|page| &page.file).collect();
        self.pages.iter().filter(|page| !keys.contains(&page.key)).for_each(|page| _ = emptied.remove(&page.file));
        let is_dropped = |file: &&StoredFile| file.path.as_deref().is_some_and(|path| files::is_dropped(study, path));
        emptied.into_iter().filter_map(|key| self.files.get(key)).filter(is_dropped).cloned().collect()
    }
}

pub fn preview(study: &Study, subject: &Subject) -> Result<Erasure> {
    study.snapshot(|| {
        let remains = Remains::load(study)?;
        let pages = match subject {
            Subject::Participant(id) => remains.of_participant(&key_of(id), true),
            Subject::Record(id) => {
                records::get(study, id).map(|_| remains.with_their_sheets(|page| page.record.as_ref() == Some(id)))?
            }
            Subject::File(path) => remains.of_files(&remains.files_named(path)),
            Subject::FileOf(page) => remains.of_files(remains.file_of(page).as_slice()),
        };
        let mut erasure = count(study, &remains, pages)?;
        match subject {
            Subject::Participant(id) => count_others(study, id, &mut erasure)?,
            Subject::File(path) if erasure.pages.is_empty() => {
                return Err(Error::invalid(
                    path,
                    Message::in_english("this study has no such file. Give its path as pages.csv has it"),
                ));
            }
            Subject::FileOf(_) if erasure.pages.is_empty() => {
                return Err(Error::Usage(message!("page-erased", "That page has been erased.")));
            }
            // It may be wanted in another study, and this may be its only copy.
            Subject::File(_) | Subject::FileOf(_) => return Ok(erasure),
            Subject::Record(_) => {}
        }
        erasure.deleted = remains.emptied_drops(study, &erasure.pages);
        Ok(erasure)
    })
}

fn count(study: &Study, remains: &Remains, pages: Vec<Page>) -> Result<Erasure> {
    let for_good = || pages.iter().filter(|page| page.same_as.is_none());
    let records_of = |pages: &mut dyn Iterator<Item = &Page>| {
        pages.filter_map(|page| page.record.as_ref()).collect::<HashSet<_>>().len()
    };
    let mut erasure = Erasure {
        records: records_of(&mut for_good()),
        guessed: records_of(&mut for_good().filter(|page| page.owner_is_guess)),
        ..Erasure::default()
    };
    for page in for_good() {
        erasure.decisions += study.count("SELECT count(*) FROM events WHERE page = ?", [&page.key])?;
    }
    for page in pages.iter().filter(|page| !page.is_removed) {
        let is_listed = |file: &&StoredFile| {
            file.presence != Presence::Gone || (page.outcome != "hidden" && page.shown_as == page.key)
        };
        let Some(file) = remains.files.get(&page.file).filter(is_listed) else { continue };
        erasure.scans.entry(file.shown.clone()).or_default().push(page.number);
    }
    let (keys, files): (HashSet<&String>, HashSet<&String>) = pages.iter().map(|page| (&page.key, &page.file)).unzip();
    let is_unmatched =
        |page: &&Page| matches!(page.outcome.as_str(), "unknown" | "failed") && !keys.contains(&page.key);
    erasure.unmatched = remains.pages.iter().filter(is_unmatched).filter(|page| files.contains(&page.file)).count();
    let sql = "SELECT page FROM places WHERE record = ?2 UNION SELECT p.page FROM ties own JOIN ties t USING (tie) JOIN places p ON p.page = t.sheet
               WHERE own.sheet = ?1 AND own.tie LIKE 'packet %' AND p.record IS NOT NULL AND p.owner IS NULL";
    let mut beside = HashSet::new();
    for page in for_good() {
        beside.extend(study.texts(sql, (&page.sheet, &page.record))?.into_iter().filter(|other| !keys.contains(other)));
    }
    erasure.beside = beside.len();
    Ok(Erasure { pages, ..erasure })
}

/// The records that stay, though they might be this participant's.
fn count_others(study: &Study, id: &str, erasure: &mut Erasure) -> Result<()> {
    let (key, erased) =
        (key_of(id), erasure.pages.iter().filter_map(|page| page.record.as_ref()).collect::<HashSet<_>>());
    let sql = "SELECT id, participant_key, claims, EXISTS (SELECT 1 FROM places p JOIN doubts USING (page) WHERE p.record = r.id)
               FROM records r WHERE NOT is_identified";
    let rows = study.all(sql, [], |row| <(String, Option<String>, Json<[Vec<Claim>; 2]>, bool)>::try_from(row))?;
    for (_, own, claims, has_doubts) in rows.into_iter().filter(|(record, ..)| !erased.contains(record)) {
        let names_them =
            own.as_ref() == Some(&key) || claims.0[PARTICIPANT].iter().any(|claim| key_of(&claim.value) == key);
        erasure.disputed += usize::from(names_them);
        erasure.unsettled += usize::from(!names_them && has_doubts);
    }
    erasure.is_listed = Listed::Participants.has(study, id)?;
    let is_known =
        !erasure.pages.is_empty() || erasure.is_listed || erasure.disputed > 0 || Withdrawn::load(study)?.has(id);
    if key.is_empty() || !is_known {
        return Err(Error::invalid(
            study.folder(),
            message!("no-such-participant", "there is no participant with that id here. See participants.csv"),
        ));
    }
    Ok(())
}
