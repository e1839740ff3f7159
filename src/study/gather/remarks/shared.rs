//! Stores a doubt that many sheets share.

use crate::error::Result;
use crate::files::short_digest;
use crate::study::store::remarks::{PageRemark, Zone, kind_code};
use crate::study::store::{Json, Study};
use rusqlite::{Row, params};

/// A scan that has remarks.
pub struct Scan {
    pub page: String,
    pub sheet: String,
    pub position: u32,
    pub template: String,
    pub template_page: u32,
}

impl Scan {
    /// Of `places p` and `images i`.
    pub const COLUMNS: &str = "p.page, p.sheet, p.position, i.template, i.template_page";

    pub fn from_row(row: &Row) -> rusqlite::Result<Self> {
        let (page, sheet, position) = (row.get(0)?, row.get(1)?, row.get(2)?);
        Ok(Self { page, sheet, position, template: row.get(3)?, template_page: row.get(4)? })
    }

    pub fn list(&self, study: &Study, remark: &PageRemark, waits: Option<&str>) -> Result<()> {
        let sql = "INSERT INTO live_remarks (sheet, page, number, position, waits) VALUES (?, ?, ?, ?, ?)";
        study.run(sql, (&self.sheet, &self.page, remark.number, self.position, waits)).map(drop)
    }
}

pub struct Member<'a> {
    pub scan: &'a Scan,
    pub remark: &'a PageRemark,
    /// An index into the doubt's areas.
    pub area: usize,
}

/// The members are listed already. The id changes with the areas, so that nobody decides about more than they saw.
pub fn store(study: &Study, zone: &Zone, members: &[Member]) -> Result<()> {
    let Some(Member { scan, remark, .. }) = members.iter().min_by_key(|member| member.scan.position) else {
        return Ok(());
    };
    let kind = kind_code(remark.kind);
    let id = short_digest([serde_json::json!([kind, zone, scan.page, remark.number]).to_string().as_bytes()]);
    let row = params![id, kind, scan.template, scan.template_page, Json(zone), scan.position];
    study.run("INSERT INTO shared_doubts VALUES (?, ?, ?, ?, ?, ?)", row)?;
    for Member { scan, remark, area } in members {
        let sql = "UPDATE live_remarks SET shared = ?, shared_area = ? WHERE sheet = ? AND page = ? AND number = ?";
        study.run(sql, (&id, *area as u32, &scan.sheet, &scan.page, remark.number))?;
    }
    Ok(())
}
