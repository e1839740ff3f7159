//! Which of a sheet's remarks a person has seen, and what the others wait for.

use super::areas::coincide;
use crate::error::Result;
use crate::reading::RemarkKind;
use crate::study::gather::{carry, history};
use crate::study::store::Study;
use crate::study::store::events;
use crate::study::store::remarks::{self, PageRemark, Seen};

/// Two readings or scans put the edges of the same ink within this of each other.
const SAME_INK_MM: f32 = 3.0;

/// Brings a sheet's remarks up to date with its decisions and verdicts.
pub fn settle(study: &Study, sheet: &str) -> Result<()> {
    let mut live = remarks::live_on(study, sheet)?;
    live.retain(|remark| remark.kind != RemarkKind::Print);
    if live.is_empty() {
        return Ok(());
    }
    let seen = seen_on(study, sheet)?;
    let settled = study.texts("SELECT field FROM verdicts WHERE page = ? AND settled", [sheet])?;
    let mut on_lead = remarks::on_page(study, sheet)?;
    on_lead.retain(|remark| !remark.is_of_earlier_format());
    let on_lead: Vec<Seen> = on_lead.iter().map(PageRemark::as_seen).collect();
    for remark in &live {
        let (own, is_on_lead) = (remark.as_seen(), remark.page == sheet);
        let is_repeat = !is_on_lead && on_lead.iter().any(|first| shows(first, &own));
        let waits = match remark {
            _ if remark.is_of_earlier_format() => Some("warning"),
            _ if is_repeat || seen.iter().any(|seen| shows(seen, &own)) => None,
            _ if is_on_lead && remark.fields.iter().any(|field| !settled.contains(field)) => Some("field"),
            // Also one that no open field will show: it is on a later scan, or its fields were decided without it.
            _ => Some("page"),
        };
        let sql = "UPDATE live_remarks SET waits = ? WHERE sheet = ? AND page = ? AND number = ?";
        study.run(sql, (waits, sheet, &remark.page, remark.number))?;
    }
    Ok(())
}

/// A new reading may find only a part of the ink. On another scan, smaller ink within it could be new.
fn shows(seen: &Seen, remark: &Seen) -> bool {
    if (seen.kind, &seen.text_digest) != (remark.kind, &remark.text_digest) {
        return false;
    }
    match seen.page == remark.page {
        true => seen.area.grown(SAME_INK_MM, SAME_INK_MM).encloses(remark.area),
        false => coincide(seen.area, remark.area, [SAME_INK_MM; 2]),
    }
}

/// As they lie on the present blank.
fn seen_on(study: &Study, sheet: &str) -> Result<Vec<Seen>> {
    let (decisions, mut seen) = (history::of_sheet(study, sheet)?, Vec::new());
    for event in events::standing(&decisions).filter(|event| !event.details.remarks.is_empty()) {
        let maps = history::maps_since(study, event)?;
        for remark in &event.details.remarks {
            let area = maps.map_or(remark.area, |(then, now)| carry::moved_area(remark.area, then, now));
            seen.push(Seen { area, ..remark.clone() });
        }
    }
    Ok(seen)
}
