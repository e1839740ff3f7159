//! The remarks that wait for a person: on one page, or shared by many.

use crate::error::Result;
use crate::reading::RemarkKind;
use crate::record::Fault;
use crate::study::store::remarks::{COLUMNS, LIVE, PageRemark, Zone, kind_from};
use crate::study::store::{Json, Study};

/// One doubt about a place on a blank, for all the sheets that have a remark there.
pub struct SharedDoubt {
    pub id: String,
    pub kind: RemarkKind,
    /// The digest of a template version with that blank.
    pub template: String,
    /// Counted from 0.
    pub page: u32,
    pub zone: Zone,
}

/// A remark that is part of a shared doubt.
pub struct Sharing {
    pub sheet: String,
    pub remark: PageRemark,
    /// An index into the zone's areas.
    pub area: usize,
}

/// How many doubts about pages are open.
#[derive(Clone, Copy, Default)]
pub struct Open {
    pub pages: usize,
    pub places: usize,
    pub printings: usize,
}

impl Open {
    pub fn total(self) -> usize {
        self.pages + self.places + self.printings
    }
}

const IS_OPEN: &str = "EXISTS (SELECT 1 FROM live_remarks WHERE shared = s.id AND waits IN ('page', 'field', 'form'))";
const IS_WARNING: &str = "EXISTS (SELECT 1 FROM live_remarks WHERE shared = s.id AND waits = 'warning')";

pub fn count(study: &Study) -> Result<Open> {
    let shared = format!("SELECT count(*) FROM shared_doubts s WHERE kind = ? AND {IS_OPEN}");
    let pages = "SELECT count(DISTINCT sheet) FROM live_remarks WHERE shared IS NULL AND waits = 'page'";
    Ok(Open {
        pages: study.count(pages, [])?,
        places: study.count(&shared, ["ink"])?,
        printings: study.count(&shared, ["print"])?,
    })
}

/// Differing print comes first, since its pages bring more ink with them.
pub fn open_shared(study: &Study) -> Result<Vec<SharedDoubt>> {
    shared(study, IS_OPEN)
}

/// Also ink that an earlier format noted, for which nothing waits.
pub fn recurring_ink(study: &Study) -> Result<Vec<SharedDoubt>> {
    shared(study, &format!("kind = 'ink' AND ({IS_OPEN} OR {IS_WARNING})"))
}

fn shared(study: &Study, condition: &str) -> Result<Vec<SharedDoubt>> {
    let sql = format!(
        "SELECT id, kind, template, template_page, zone FROM shared_doubts s WHERE {condition}
         ORDER BY kind = 'ink', position, zone ->> '$.areas[0][1]', id"
    );
    study.all(&sql, [], |row| {
        let (id, kind, template, page, Json(zone)) = row.try_into()?;
        Ok(SharedDoubt { id, kind: kind_from(kind)?, template, page, zone })
    })
}

/// Those that still wait, in the order of scanning.
pub fn sharing(study: &Study, doubt: &SharedDoubt) -> Result<Vec<Sharing>> {
    let sql = format!(
        "SELECT {COLUMNS}, w.sheet, w.shared_area FROM {LIVE} WHERE w.shared = ? AND w.waits IS NOT NULL
         ORDER BY w.position, w.number"
    );
    study.all(&sql, [&doubt.id], |row| {
        let area = row.get::<_, u32>("shared_area")? as usize;
        Ok(Sharing { sheet: row.get("sheet")?, remark: PageRemark::from_row(row)?, area })
    })
}

/// Those that a look at the sheet would settle.
pub fn on_sheet(study: &Study, sheet: &str) -> Result<Vec<PageRemark>> {
    let sql =
        format!("SELECT {COLUMNS} FROM {LIVE} WHERE w.sheet = ? AND w.waits = 'page' ORDER BY w.position, w.number");
    study.all(&sql, [sheet], PageRemark::from_row)
}

/// Those that are shown with a field.
pub fn on_field(study: &Study, page: &str, field: &str) -> Result<Vec<PageRemark>> {
    let sql = format!(
        "SELECT {COLUMNS} FROM {LIVE} WHERE w.sheet = ?1 AND w.page = ?1 AND ?2 IN (SELECT value FROM json_each(r.fields))"
    );
    study.all(&sql, [page, field], PageRemark::from_row)
}

/// Ink at a field is a fault too where it recurs, since it may answer a question that the template lacks.
pub(super) fn faults(study: &Study, record: &str) -> Result<Vec<Fault>> {
    let sql = "SELECT DISTINCT i.template_page, r.kind IS 'comment'
               FROM places own CROSS JOIN live_remarks w ON w.sheet = own.page CROSS JOIN images i ON i.key = own.image
                   CROSS JOIN places p ON p.page = w.page LEFT JOIN remarks r ON r.image = p.image AND r.number = w.number
               WHERE own.record = ? AND (w.waits = 'page' OR (w.waits = 'field' AND w.shared IS NOT NULL)) ORDER BY 1, 2";
    study.all(sql, [record], |row| {
        let (page, is_comment): (u32, bool) = row.try_into()?;
        Ok(if is_comment { Fault::Comment(page as usize) } else { Fault::Ink(page as usize) })
    })
}
