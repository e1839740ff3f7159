//! Lists the ink and comments on the sheets that count, and makes one doubt of ink that recurs.

use super::recurring::{self, Ink};
use super::shared::{self, Member, Scan};
use super::zones::Zones;
use crate::error::Result;
use crate::reading::RemarkKind;
use crate::study::store::Study;
use crate::study::store::events::Action;
use crate::study::store::remarks::{self, PageRemark, Zone};
use std::collections::{BTreeMap, HashMap};

/// Ink on fewer sheets than this is somebody's note.
const LEAST_SHEETS: usize = 3;
/// In a larger study, notes fall on one place by chance. So it takes one sheet in ten,
const SHEETS_FOR_EACH: usize = 10;
/// or more than anybody should be asked about one by one.
const ALWAYS_ENOUGH: usize = 50;
/// Earlier formats noted ink less carefully, and warned only if two sheets in five had it.
const EARLIER_SHARE: f32 = 0.4;

/// The blank, and whether an earlier format noted the ink.
type Pile = (String, bool);

pub fn list(study: &Study, zones: &mut Zones) -> Result<()> {
    let scans = scans_that_count(study)?;
    let mut piles: BTreeMap<Pile, Vec<(&Scan, PageRemark)>> = BTreeMap::new();
    for scan in &scans {
        let blank = zones.blank_of(study, &scan.template, scan.template_page)?;
        for remark in remarks::on_page(study, &scan.page)? {
            if remark.kind == RemarkKind::Print {
                continue;
            }
            let is_ignored = is_ignored(zones, &blank, &remark);
            if scan.page == scan.sheet {
                note_fields(study, &remark, is_ignored)?;
            }
            if is_ignored {
                continue;
            }
            scan.list(study, &remark, None)?;
            if remark.kind == RemarkKind::Ink {
                piles.entry((blank.clone(), remark.is_of_earlier_format())).or_default().push((scan, remark));
            }
        }
    }
    if piles.is_empty() {
        return Ok(());
    }
    let sheets = sheets_by_blank(study, zones)?;
    for ((blank, is_earlier), pile) in &piles {
        share(study, blank, pile, enough(sheets.get(blank).copied().unwrap_or(0), *is_earlier))?;
    }
    Ok(())
}

/// One for each image of a sheet. A note may have been added between two scans.
fn scans_that_count(study: &Study) -> Result<Vec<Scan>> {
    let sql = format!(
        "SELECT {}, min(iif(p.page = p.sheet, -1, p.position))
         FROM places p CROSS JOIN images i ON i.key = p.image CROSS JOIN places lead ON lead.page = p.sheet
         WHERE p.image IN (SELECT image FROM remarks) AND p.outcome IN ('read', 'duplicate') AND lead.outcome = 'read'
         GROUP BY p.sheet, p.image ORDER BY p.position",
        Scan::COLUMNS
    );
    study.all(&sql, [], Scan::from_row)
}

fn is_ignored(zones: &Zones, blank: &str, remark: &PageRemark) -> bool {
    let covers = |zone: &Zone| zone.find(remark, |area| area.encloses(remark.area)).is_some();
    remark.kind == RemarkKind::Ink && zones.decided(Action::Ignore, blank).any(|(_, zone)| covers(zone))
}

fn note_fields(study: &Study, remark: &PageRemark, is_ignored: bool) -> Result<()> {
    let sql = "INSERT INTO remarked VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET is_lifted = is_lifted AND ?3";
    remark.fields.iter().try_for_each(|field| study.run(sql, (&remark.page, field, is_ignored)).map(drop))
}

fn sheets_by_blank(study: &Study, zones: &mut Zones) -> Result<HashMap<String, usize>> {
    let sql = "SELECT i.template, i.template_page, count(*) FROM places p JOIN images i ON i.key = p.image
               WHERE p.outcome = 'read' GROUP BY 1, 2";
    let mut sheets = HashMap::new();
    for (template, page, count) in study.all(sql, [], |row| <(String, u32, u32)>::try_from(row))? {
        *sheets.entry(zones.blank_of(study, &template, page)?).or_default() += count as usize;
    }
    Ok(sheets)
}

/// On how many of a blank's sheets ink must lie at one place.
fn enough(sheets: usize, is_earlier: bool) -> usize {
    let by_share = match is_earlier {
        true => (EARLIER_SHARE * sheets as f32).ceil() as usize,
        false => sheets.div_ceil(SHEETS_FOR_EACH).min(ALWAYS_ENOUGH),
    };
    by_share.max(LEAST_SHEETS)
}

fn share(study: &Study, blank: &str, pile: &[(&Scan, PageRemark)], enough: usize) -> Result<()> {
    let ink: Vec<Ink> = pile.iter().map(|(scan, remark)| Ink { sheet: &scan.sheet, area: remark.area }).collect();
    for spots in recurring::find(&ink, enough) {
        let (mut zone, mut members) = (Zone::on(blank), Vec::new());
        for spot in spots {
            let area = zone.add(spot.area, spot.look);
            members.extend(spot.members.iter().map(|&at| Member { scan: pile[at].0, remark: &pile[at].1, area }));
        }
        shared::store(study, &zone, &members)?;
    }
    Ok(())
}
