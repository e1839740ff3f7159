//! Keeps each page of a scan that shows several under the key that it first got.
//!
//! Decisions and erasures hang on that key, and reading again with other templates finds the pages in another order.

use crate::error::Result;
use crate::geometry::{Homography, Mm};
use crate::message::message;
use crate::page::{Outcome, ReadPage};
use crate::study::store::files::part_ending;
use crate::study::store::{Json, Study};

/// Two fits of one sheet lie within this of each other, and two sheets further apart.
const SAME_PLACE_MM: f32 = 30.0;

pub fn digest_of(scan_digest: &str, part: usize) -> String {
    format!("{scan_digest}{}", part_ending(part))
}

/// How many pages the study has met on a scan with these pixels, and at least one.
pub fn count(study: &Study, digest: &str) -> Result<usize> {
    // The digests of later pages all begin with the second's.
    let sql = "SELECT coalesce(max(part), 0) FROM sightings WHERE digest >= ?1 || 'b' AND digest < ?1 || 'c'";
    Ok(study.one(sql, [digest], |row| row.get::<_, u32>(0))?.unwrap_or(0) as usize + 1)
}

/// A page that was read before.
struct Known {
    template_id: String,
    template_page: usize,
    /// An erased page has lost it.
    homography: Option<Homography>,
}

impl Known {
    fn load(study: &Study, digest: &str) -> Result<Option<Self>> {
        let sql = "SELECT t.layout ->> 'id', i.template_page, i.homography
                   FROM sightings s JOIN images i ON i.key = s.image JOIN templates t ON t.digest = i.template
                   WHERE s.digest = ? ORDER BY i.homography IS NULL LIMIT 1";
        study.one(sql, [digest], |row| {
            let (template_id, page, map) = <(String, u32, Option<Json<Homography>>)>::try_from(row)?;
            Ok(Self { template_id, template_page: page as usize, homography: map.map(|json| json.0) })
        })
    }

    fn is(&self, read: &ReadPage) -> bool {
        let Some((old, new)) = self.homography.zip(read.homography) else {
            return (&*self.template_id, self.template_page) == (read.template.id(), read.template_page);
        };
        let [width, height] = read.template.layout.pages[read.template_page].size_mm;
        let middle = Mm { x: width / 2.0, y: height / 2.0 };
        old.to_mm(new.to_scan(middle)).distance(middle) < SAME_PLACE_MM
    }
}

/// The outcomes of reading a scan, each in the place of the part that it was before. New ones take the free places.
pub fn arrange(study: &Study, digest: &str, mut outcomes: Vec<Outcome>) -> Result<Vec<Outcome>> {
    let count = count(study, digest)?;
    if matches!(outcomes[..], [] | [Outcome::Failed(_)]) || (count, outcomes.len()) == (1, 1) {
        return Ok(outcomes);
    }
    let known: Vec<_> = (0..count).map(|part| Known::load(study, &digest_of(digest, part))).collect::<Result<_>>()?;
    let mut places: Vec<Option<Outcome>> = known.iter().map(|_| None).collect();
    // An erased page is told only by its template, so those that are told by their place choose first.
    for has_place in [true, false] {
        for (place, page) in places.iter_mut().zip(&known) {
            let Some(page) = page.as_ref().filter(|page| page.homography.is_some() == has_place) else { continue };
            *place = take(&mut outcomes, |outcome| matches!(outcome, Outcome::Read(read) if page.is(read)));
        }
    }
    // A page whose template is not among today's was taken for unknown paper.
    for (place, _) in places.iter_mut().zip(&known).filter(|(place, page)| place.is_none() && page.is_some()) {
        let unread = take(&mut outcomes, |outcome| !matches!(outcome, Outcome::Read(_)));
        *place = Some(unread.unwrap_or_else(not_found));
    }
    let mut new = outcomes.into_iter();
    places.iter_mut().filter(|place| place.is_none()).for_each(|place| *place = new.next());
    places.truncate(places.iter().rposition(Option::is_some).map_or(0, |last| last + 1));
    Ok(places.into_iter().map(|place| place.unwrap_or_else(not_found)).chain(new).collect())
}

fn take(outcomes: &mut Vec<Outcome>, is_wanted: impl Fn(&Outcome) -> bool) -> Option<Outcome> {
    outcomes.iter().position(is_wanted).map(|at| outcomes.remove(at))
}

fn not_found() -> Outcome {
    Outcome::Unknown(message!(
        "page-matches-none",
        "this page was seen on the scan before, and matches no page of the given templates now. Settle it in review"
    ))
}
