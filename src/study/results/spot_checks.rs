//! The blind sample of what the machine vouched for, and what keying it has found.

use crate::error::Result;
use crate::stats::ErrorRate;
use crate::study::gather::{Reopened, history};
use crate::study::store::events::{self, Action};
use crate::study::store::{Json, Study};

/// A field on a page: the page's key and the field's id.
pub type Place = (String, String);

const STANDING_SPOTS: &str = "FROM events e JOIN places p ON p.page = e.page WHERE e.action = 'spot'
    AND NOT EXISTS (SELECT 1 FROM events u WHERE u.page = e.page AND u.field = e.field AND u.undoes = e.id)";

/// Of a seeded random sample of the fields that the machine vouched for, those not yet keyed.
/// Each field's rank depends only on itself and the seed, so the sample is the same on any machine.
pub fn sample(study: &Study, seed: &str, size: usize, only_handwriting: bool) -> Result<Vec<Place>> {
    let mut sample = std::collections::BinaryHeap::new();
    let sql =
        "SELECT page, field FROM places JOIN readings USING (image) WHERE outcome = 'read' AND reason IS NULL AND NOT ?
               UNION ALL SELECT page, field FROM vouched JOIN places USING (page) WHERE outcome = 'read'";
    for place in study.db.prepare(sql)?.query_map([only_handwriting], |row| Place::try_from(row))? {
        let place = place?;
        sample.push((crate::files::short_digest([seed, &place.0, &place.1].map(str::as_bytes)), place));
        if sample.len() > size {
            sample.pop();
        }
    }
    let keyed: std::collections::HashSet<Place> =
        study.all(&format!("SELECT p.sheet, field {STANDING_SPOTS}"), [], |row| row.try_into())?.into_iter().collect();
    Ok(sample.into_sorted_vec().into_iter().map(|(_, place)| place).filter(|place| !keyed.contains(place)).collect())
}

/// How often the blind sample found the machine wrong, in handwriting or in the rest. A disagreement
/// counts as the machine's error unless a later look has settled it in the machine's favour.
pub fn rate(study: &Study, handwriting: bool) -> Result<ErrorRate> {
    let sql = format!(
        "SELECT count(*), coalesce(sum(iif(a.status = 'checked', a.value, s.new) <> a.machine_value), 0)
         FROM (SELECT p.sheet AS page, field, new, max(at) {STANDING_SPOTS} GROUP BY 1, 2) s CROSS JOIN answers a ON a.page = s.page AND a.field = s.field
         WHERE a.is_handwritten = ?"
    );
    let (fields, errors) = study.one(&sql, [handwriting], |row| <(u32, u32)>::try_from(row))?.unwrap_or_default();
    Ok(ErrorRate::new(errors as usize, fields as usize))
}

/// What a spot check keyed, as long as its difference from the machine waits for a second look.
pub fn disputed_by(study: &Study, page: &str, field: &str) -> Result<Option<String>> {
    let sql = "SELECT 1 FROM verdicts WHERE page = ? AND field = ? AND reopened = ?";
    if !study.exists(sql, (page, field, Json(Reopened::SpotDiffers)))? {
        return Ok(None);
    }
    let history = history::of(study, page, field)?;
    Ok(events::standing(&history).filter(|event| event.action == Action::Spot).last().map(|spot| spot.new.clone()))
}
