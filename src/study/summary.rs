//! A study in a few numbers.

use super::{RecordStatus, Study};
use crate::error::Result;

/// How many pages, records and doubts a study has.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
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

impl Study {
    /// Counts the study's pages, records and doubts.
    pub fn summary(&self) -> Result<Summary> {
        self.summarise(|_| ())
    }

    /// Records, open doubts, unsettled pages and pages not read yet, without loading any record.
    pub(crate) fn progress(&self) -> Result<[usize; 4]> {
        let unsettled = "places p JOIN pages g ON g.key = p.page WHERE p.outcome IN ('unknown', 'failed') AND NOT dismissed AND g.outcome <> 'pending'";
        let count = |from: &str| self.count(&format!("SELECT count(*) FROM {from}"), []);
        Ok([count("records")?, count("doubts")?, count(unsettled)?, count("pages WHERE outcome = 'pending'")?])
    }

    /// As `summary`, showing each record to `visit` on the way.
    pub(super) fn summarise(&self, mut visit: impl FnMut(&super::Record)) -> Result<Summary> {
        self.snapshot(|| {
            let pages = |outcome: &str| self.count("SELECT count(*) FROM places WHERE outcome = ?", [outcome]);
            let mut summary = Summary {
                read: pages("read")?,
                blank: pages("blank")?,
                duplicate: pages("duplicate")?,
                unknown: pages("unknown")?,
                failed: pages("failed")?,
                withdrawn: pages("withdrawn")?,
                dismissed: self
                    .count("SELECT count(*) FROM places WHERE dismissed AND outcome IN ('unknown', 'failed')", [])?,
                open_doubts: self.count("SELECT count(*) FROM doubts", [])?,
                ..Summary::default()
            };
            let mut roll = self.empty_roll()?;
            for record in self.records()? {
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
}
