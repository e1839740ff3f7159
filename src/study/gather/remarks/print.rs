//! Holds back the pages whose printed words differ from the blank's, and makes one doubt of those that differ alike.

use super::areas::coincide;
use super::shared::{self, Member, Scan};
use super::zones::Zones;
use crate::error::Result;
use crate::geometry::BoxMm;
use crate::reading::RemarkKind;
use crate::study::store::events::Action;
use crate::study::store::remarks::{self, PageRemark};
use crate::study::store::{Json, Study};
use std::collections::HashSet;

/// From scan to scan, a changed word gains or loses a few letters, but never moves to the next line.
const SAME_WORDS_MM: [f32; 2] = [6.0, 2.5];
/// Pages differ alike if they share more than this of their places. A scan may hide a difference or two,
/// but a page with one more than the other's one or two may be yet another form.
const ALIKE_SHARE: f32 = 0.7;

/// Pages that differ from one blank alike.
struct Printing<'a> {
    blank: String,
    areas: Vec<BoxMm>,
    members: Vec<Member<'a>>,
}

fn find(areas: &[BoxMm], area: BoxMm) -> Option<usize> {
    areas.iter().position(|&known| coincide(known, area, SAME_WORDS_MM))
}

fn count_within(own: &[BoxMm], areas: &[BoxMm]) -> usize {
    own.iter().filter(|&&area| find(areas, area).is_some()).count()
}

fn is_alike(own: &[BoxMm], areas: &[BoxMm]) -> bool {
    count_within(own, areas) as f32 > ALIKE_SHARE * own.len().max(areas.len()) as f32
}

/// Returns the images that do not count.
pub fn hold(study: &Study, zones: &mut Zones) -> Result<HashSet<String>> {
    study.run("DELETE FROM held", [])?;
    let sql = "SELECT i.key, i.template, i.template_page, json_group_array(json(r.box_mm))
               FROM remarks r CROSS JOIN images i ON i.key = r.image WHERE r.kind = 'print' GROUP BY r.image";
    let mut held = HashSet::new();
    for (image, template, page, Json(own)) in
        study.all(sql, [], |row| <(String, String, u32, Json<Vec<BoxMm>>)>::try_from(row))?
    {
        let blank = zones.blank_of(study, &template, page)?;
        let refusal = zones.decided(Action::OtherForm, &blank).find(|(_, areas)| is_alike(&own, areas));
        let is_same = zones.decided(Action::SameForm, &blank).any(|(_, areas)| count_within(&own, areas) == own.len());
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
        add(&mut printings, blank, scan, own);
    }
    printings.iter().try_for_each(|printing| shared::store(study, &printing.blank, &printing.areas, &printing.members))
}

fn add<'a>(printings: &mut Vec<Printing<'a>>, blank: String, scan: &'a Scan, own: &'a [PageRemark]) {
    let own_areas: Vec<BoxMm> = own.iter().map(|remark| remark.area).collect();
    let known = printings.iter().position(|known| known.blank == blank && is_alike(&own_areas, &known.areas));
    let at = known.unwrap_or(printings.len());
    if known.is_none() {
        printings.push(Printing { blank, areas: Vec::new(), members: Vec::new() });
    }
    let Printing { areas, members, .. } = &mut printings[at];
    for remark in own {
        let area = find(areas, remark.area).unwrap_or(areas.len());
        areas.extend((area == areas.len()).then_some(remark.area));
        members.push(Member { scan, remark, area });
    }
}
