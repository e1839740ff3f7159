//! Compares the scans of one sheet. If they differ in an answer, somebody may have corrected the paper.

use super::history::ReadAs;
use crate::error::Result;
use crate::reading::Reason;
use crate::study::store::Study;
use crate::template::{Field, Kind};

/// Two scans of one mark on a line are read within this many millimetres of each other.
const SAME_ON_LINE_MM: f64 = 1.5;

/// What one scan of a sheet gives for a field.
pub struct Version {
    pub page: String,
    pub value: String,
    reason: Option<Reason>,
}

impl Version {
    pub fn is_plainly(&self, value: &str) -> bool {
        self.value == value && !shows_correction(self.reason)
    }
}

/// The sheet's other scans that count, one for each image, with how they are read.
pub struct Rescans(Vec<(String, ReadAs)>);

impl Rescans {
    pub fn of(study: &Study, page: &str, own: &ReadAs) -> Result<Self> {
        let sql = "SELECT p.page, min(s.wave) FROM places p JOIN sightings s ON s.key = p.page
                   WHERE p.sheet = ?1 AND p.outcome = 'duplicate' AND p.image <> ?2
                       AND coalesce(s.digest <> (SELECT digest FROM sightings WHERE key = ?1), 1)
                   GROUP BY p.image ORDER BY p.position";
        let mut rescans = Vec::new();
        for other in study.texts(sql, [page, &own.image])? {
            let is_same_page = |read: &ReadAs| (read.template.id(), read.page) == (own.template.id(), own.page);
            rescans.extend(ReadAs::of(study, &other)?.filter(is_same_page).map(|read| (other, read)));
        }
        Ok(Self(rescans))
    }

    pub fn pages(&self) -> Vec<String> {
        self.0.iter().map(|(page, _)| page.clone()).collect()
    }

    /// Those that show something else in a field than the sheet's own scan does.
    pub fn differing(&self, study: &Study, own: &ReadAs, field: &Field) -> Result<Vec<Version>> {
        let mut versions = Vec::new();
        for (page, read) in &self.0 {
            let is_comparable =
                read.field(&field.id).is_some_and(|theirs| theirs.join_values(|_| true) == field.join_values(|_| true));
            let [ours, theirs] = [own, read].map(|read| version(study, page, &read.image, &field.id));
            if let Some((ours, theirs)) = ours?.zip(theirs?).filter(|_| is_comparable) {
                versions.extend(differs(field, &ours, &theirs).then_some(theirs));
            }
        }
        Ok(versions)
    }
}

/// What the scan that stands for a sheet now shows, if that differs from the one that a decision was made on.
pub fn since(study: &Study, decided_on: &str, sheet: &str, field: &Field) -> Result<Vec<Version>> {
    let Some((then, now)) = ReadAs::of(study, decided_on)?.zip(ReadAs::of(study, sheet)?) else {
        return Ok(Vec::new());
    };
    Rescans(vec![(sheet.to_owned(), now)]).differing(study, &then, field)
}

fn version(study: &Study, page: &str, image: &str, field: &str) -> Result<Option<Version>> {
    study.one("SELECT value, reason FROM readings WHERE image = ? AND field = ?", [image, field], |row| {
        let reason = row.get::<_, Option<String>>(1)?.as_deref().and_then(Reason::from_code);
        Ok(Version { page: page.to_owned(), value: row.get(0)?, reason })
    })
}

fn differs(field: &Field, ours: &Version, theirs: &Version) -> bool {
    if shows_correction(theirs.reason) && !shows_correction(ours.reason) {
        return true;
    }
    // A scan that could not see the field says nothing against one that could.
    if matches!(theirs.reason, Some(Reason::CutOff | Reason::Misaligned | Reason::Vanished | Reason::ToKey)) {
        return false;
    }
    match (field.kind, ours.value.parse::<f64>(), theirs.value.parse::<f64>()) {
        (Kind::Line, Ok(a), Ok(b)) => (a - b).abs() > SAME_ON_LINE_MM * field.line_step().abs(),
        _ if field.has_options() || is_clear(theirs.reason) => ours.value != theirs.value,
        // Guesses at unclear writing differ from scan to scan, so only writing that is new counts.
        _ => ours.value.is_empty() && is_clear(ours.reason),
    }
}

/// Whether the value itself was read clearly.
fn is_clear(reason: Option<Reason>) -> bool {
    matches!(reason, None | Some(Reason::Written | Reason::StrayInk))
}

/// Ink that takes an answer back may leave the best guess as it was.
fn shows_correction(reason: Option<Reason>) -> bool {
    use Reason::{BlackedOut, Corrected, Covered, StruckThrough, TwoMarks, WritingBeside};
    matches!(reason, Some(TwoMarks | Corrected | BlackedOut | StruckThrough | WritingBeside | Covered))
}
