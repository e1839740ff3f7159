//! A study in a few numbers.

use super::participants::Roll;
use super::record::{Record, RecordStatus};
use super::{records, remarks};
use crate::error::Result;
use crate::message::{Message, message};
use crate::study::store::Study;
use crate::study::store::settings::Due;

pub fn unfinished_erasure() -> Message {
    message!("erasure-unfinished", "an erasure is not finished, so erased data may still be in the study's files")
}

/// How many pages, records and doubts a study has.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Summary {
    /// Pages that were matched to a template and read.
    pub read: usize,
    /// Pages with nothing on them.
    pub blank: usize,
    /// Second scans of a sheet.
    pub duplicate: usize,
    /// Pages that match no template page.
    pub unknown: usize,
    /// Pages that are damaged, locked or not read yet.
    pub failed: usize,
    /// Pages that are not read yet and that nobody has dismissed. They count as failed too, unless they are another shard's.
    pub unread: usize,
    /// Of the unknown and failed pages, those that a checker has dismissed.
    pub dismissed: usize,
    /// Records that are whole and have no open doubt.
    pub final_records: usize,
    /// Records with open doubts.
    pub provisional_records: usize,
    /// Records with pages missing or in doubt.
    pub incomplete_records: usize,
    /// Fields that wait for a person.
    pub open_doubts: usize,
    /// Doubts about pages that wait for a person. One that many pages share counts once.
    pub page_doubts: usize,
    /// Participants who are unknown, repeated and absent.
    pub(crate) participants: [usize; 3],
    /// Records with no participant, in a study where others have one.
    pub(crate) nameless: usize,
    /// Records with an answer that needs attention.
    pub(crate) attention: usize,
    /// Pages that were erased on request.
    pub(crate) withdrawn: usize,
}

impl Summary {
    pub(crate) fn records(&self) -> usize {
        self.final_records + self.provisional_records + self.incomplete_records
    }

    /// Unknown and failed pages that nobody has dealt with.
    pub(crate) fn unsettled_pages(&self) -> usize {
        self.unknown + self.failed - self.dismissed
    }
}

/// Pages that wait to be read, here or in another shard.
pub fn unread_pages(study: &Study) -> Result<usize> {
    let sql = "SELECT count(*) FROM sightings s LEFT JOIN places p ON p.page = s.key
               WHERE s.state IN ('pending', 'elsewhere') AND p.dismissed_by IS NULL AND coalesce(p.outcome, 'failed') = 'failed'";
    study.count(sql, [])
}

/// Pages that could not be read or matched, and that nobody has dealt with.
pub fn unsettled_pages(study: &Study) -> Result<usize> {
    let sql = "SELECT count(*) FROM places p JOIN sightings s ON s.key = p.page
               WHERE p.outcome IN ('unknown', 'failed') AND p.dismissed_by IS NULL AND s.state <> 'pending'";
    study.count(sql, [])
}

pub fn has_pages(study: &Study) -> Result<bool> {
    study.exists("SELECT 1 FROM sightings", [])
}

/// Those that something keeps from being final, other than a doubt in the queue.
pub fn records_with_a_problem(study: &Study) -> Result<usize> {
    study.count("SELECT count(*) FROM records WHERE has_problem", [])
}

/// What anybody who takes results away must know, though no record shows it.
pub fn gaps(study: &Study) -> Result<Vec<Message>> {
    let pages = |count: usize| if count == 1 { "1 page is".to_owned() } else { format!("{count} pages are") };
    let mut gaps = Vec::new();
    if let count @ 1.. = unread_pages(study)? {
        gaps.push(message!(
            "gap-unread",
            "{pages} not read yet, so forms may be missing here. Read the scans again, or merge the missing shards",
            count,
            pages = pages(count)
        ));
    }
    if let count @ 1.. = unsettled_pages(study)? {
        gaps.push(message!(
            "gap-unknown",
            "{pages} damaged or of no known form, so forms may be missing here. Settle them in review",
            count,
            pages = pages(count)
        ));
    }
    gaps.extend(page_doubts(remarks::count(study)?));
    gaps.extend(Due::Scrubbing.is_open(study)?.then(unfinished_erasure));
    Ok(gaps)
}

fn page_doubts(open: remarks::Open) -> Vec<Message> {
    let kinds = [
        (open.printings, "kinds of page whose printed words differ from the form's, and which are left out here"),
        (open.places, "places where many forms have ink that is no answer, so a question may be missing here"),
        (open.pages, "pages with writing or a comment that may change an answer"),
    ];
    let open = kinds.into_iter().filter(|(count, _)| *count > 0);
    open.map(|(count, what)| message!("gap-page-doubts", "{what}: {count}. Settle them in review", count)).collect()
}

/// Records, open doubts, unsettled pages and pages not read yet, without loading any record.
pub fn progress(study: &Study) -> Result<[usize; 4]> {
    let count = |table: &str| study.count(&format!("SELECT count(*) FROM {table}"), []);
    Ok([
        count("records")?,
        count("doubts")? + remarks::count(study)?.total(),
        unsettled_pages(study)?,
        unread_pages(study)?,
    ])
}

/// Shows each record to `visit` on the way.
pub fn summarise(study: &Study, mut visit: impl FnMut(&Record)) -> Result<Summary> {
    study.snapshot(|| {
        let pages = |outcome: &str| study.count("SELECT count(*) FROM places WHERE outcome = ?", [outcome]);
        let dismissed =
            "SELECT count(*) FROM places WHERE dismissed_by IS NOT NULL AND outcome IN ('unknown', 'failed')";
        let mut summary = Summary {
            read: pages("read")?,
            blank: pages("blank")?,
            duplicate: pages("duplicate")?,
            unknown: pages("unknown")?,
            failed: pages("failed")?,
            unread: unread_pages(study)?,
            withdrawn: pages("withdrawn")?,
            dismissed: study.count(dismissed, [])?,
            open_doubts: study.count("SELECT count(*) FROM doubts", [])?,
            page_doubts: remarks::count(study)?.total(),
            ..Summary::default()
        };
        let mut roll = Roll::empty(study)?;
        for record in records::all(study)? {
            let record = record?;
            match record.status {
                RecordStatus::Final => summary.final_records += 1,
                RecordStatus::Provisional => summary.provisional_records += 1,
                RecordStatus::Incomplete => summary.incomplete_records += 1,
            }
            summary.attention += usize::from(!record.attention().is_empty());
            roll.add(&record);
            visit(&record);
        }
        (summary.participants, summary.nameless) = (roll.counts(), roll.nameless().len());
        Ok(summary)
    })
}
