//! Holds back the pages whose printed words differ from the blank's, and makes one doubt of those that differ alike.

use super::areas::coincide;
use super::shared::{self, Member, Scan};
use super::zones::Zones;
use crate::error::Result;
use crate::reading::RemarkKind;
use crate::study::store::Study;
use crate::study::store::events::Action;
use crate::study::store::remarks::{self, Look, PageRemark, Zone};
use std::collections::HashSet;

/// From scan to scan, a changed word gains or loses a few letters, but never moves to the next line.
const SAME_WORDS_MM: [f32; 2] = [6.0, 2.5];
/// Pages differ alike if they share more than this of their places. A scan may hide a difference or two,
/// but a page with one more than the other's one or two may be yet another form.
const ALIKE_SHARE: f32 = 0.7;

/// Pages that differ from one blank alike.
struct Printing<'a> {
    zone: Zone,
    members: Vec<Member<'a>>,
}

/// The same words at the same place.
fn find(zone: &Zone, remark: &PageRemark) -> Option<usize> {
    zone.find(remark, |known| coincide(known, remark.area, SAME_WORDS_MM))
}

fn count_within(own: &[PageRemark], zone: &Zone) -> usize {
    own.iter().filter(|remark| find(zone, remark).is_some()).count()
}

fn is_alike(own: &[PageRemark], zone: &Zone) -> bool {
    count_within(own, zone) as f32 > ALIKE_SHARE * own.len().max(zone.areas.len()) as f32
}

/// Returns the images that do not count.
pub fn hold(study: &Study, zones: &mut Zones) -> Result<HashSet<String>> {
    study.run("DELETE FROM held", [])?;
    let sql =
        "SELECT key, template, template_page FROM images WHERE key IN (SELECT image FROM remarks WHERE kind = 'print')";
    let mut held = HashSet::new();
    for (image, template, page) in study.all(sql, [], |row| <(String, String, u32)>::try_from(row))? {
        let (blank, own) = (zones.blank_of(study, &template, page)?, remarks::of_print(study, &image)?);
        let refusal = zones.decided(Action::OtherForm, &blank).find(|(_, zone)| is_alike(&own, zone));
        let is_same = zones.decided(Action::SameForm, &blank).any(|(_, zone)| count_within(&own, zone) == own.len());
        if refusal.is_some() || !is_same {
            study.run("INSERT INTO held VALUES (?, ?)", (&image, refusal.map(|(who, _)| who)))?;
            held.insert(image);
        }
    }
    Ok(held)
}

/// Those that nobody has dismissed or called another form.
pub fn list(study: &Study, zones: &mut Zones) -> Result<()> {
    let sql = format!(
        "SELECT {} FROM places p CROSS JOIN held h ON h.image = p.image CROSS JOIN images i ON i.key = p.image
         WHERE p.outcome = 'unknown' AND p.dismissed_by IS NULL AND h.refused_by IS NULL ORDER BY p.position",
        Scan::COLUMNS
    );
    let mut pages: Vec<(Scan, Vec<PageRemark>)> = Vec::new();
    for scan in study.all(&sql, [], Scan::from_row)? {
        let mut own = remarks::on_page(study, &scan.page)?;
        own.retain(|remark| remark.kind == RemarkKind::Print);
        own.iter().try_for_each(|remark| scan.list(study, remark, Some("form")))?;
        pages.push((scan, own));
    }
    // The page that shows most differences gives a printing its places.
    pages.sort_by_key(|(_, own)| std::cmp::Reverse(own.len()));
    let mut printings = Vec::new();
    for (scan, own) in &pages {
        let blank = zones.blank_of(study, &scan.template, scan.template_page)?;
        add(&mut printings, &blank, scan, own);
    }
    printings.iter().try_for_each(|printing| shared::store(study, &printing.zone, &printing.members))
}

fn add<'a>(printings: &mut Vec<Printing<'a>>, blank: &str, scan: &'a Scan, own: &'a [PageRemark]) {
    let known = printings.iter().position(|known| known.zone.blank == blank && is_alike(own, &known.zone));
    let at = known.unwrap_or(printings.len());
    if known.is_none() {
        printings.push(Printing { zone: Zone::on(blank), members: Vec::new() });
    }
    let Printing { zone, members } = &mut printings[at];
    for remark in own {
        let area = find(zone, remark).unwrap_or_else(|| zone.add(remark.area, Look::of_words(&remark.text)));
        members.push(Member { scan, remark, area });
    }
}
