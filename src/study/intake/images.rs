//! Stores what one image turned out to be.

use super::due::Job;
use crate::error::Result;
use crate::message::Message;
use crate::page::{Outcome, ReadPage};
use crate::reading::Remark;
use crate::study::store::remarks::kind_code;
use crate::study::store::{Json, Study};
use crate::template::Field;
use rusqlite::params;

pub(super) fn store_image(study: &Study, key: &str, outcome: &Outcome, job: &Job) -> Result<()> {
    let note_tried = || study.run("UPDATE images SET tried = ? WHERE key = ?", [&job.tried, key]).map(drop);
    let (name, reason) = match outcome {
        Outcome::Read(read) => return store_read(study, key, read).and_then(|()| note_tried()),
        // It was only tried as another form, and a person may yet say that it is the first.
        _ if job.lacks_form_of(study, key)? => return note_tried(),
        Outcome::Blank => ("blank", &Message::default()),
        Outcome::Unknown(reason) | Outcome::Failed(reason) => ("unknown", reason),
    };
    study.run("DELETE FROM images WHERE key = ?", [key])?;
    study
        .run("INSERT INTO images (key, outcome, reason, tried) VALUES (?, ?, ?, ?)", (key, name, reason, &job.tried))
        .map(drop)
}

/// Stores a page that has been placed on a template page, by the machine or by a person.
pub fn store_read(study: &Study, key: &str, read: &ReadPage) -> Result<()> {
    // The pixels are the same, so what they were proved to repeat still holds.
    let sql = "SELECT twin, presumed_twin FROM images WHERE key = ?";
    let (twin, presumed_twin) =
        study.one(sql, [key], |row| <(Option<String>, Option<String>)>::try_from(row))?.unwrap_or_default();
    study.run("DELETE FROM images WHERE key = ?", [key])?;
    study.run(
        "INSERT INTO images (key, outcome, template, template_page, homography, fills_boxes, lacks_language, twin, presumed_twin, sketch)
         VALUES (?, 'read', ?, ?, ?, ?, ?, ?, ?, ?)",
        params![
            key,
            read.template.digest,
            read.template_page as u32,
            read.homography.map(Json),
            read.fills_boxes,
            read.lacks_language,
            twin,
            presumed_twin,
            read.sketch.0
        ],
    )?;
    let fields = &read.template.layout.pages[read.template_page].fields;
    for ((field, reading), crop) in fields.iter().zip(&read.readings).zip(&read.crops) {
        let doubt = reading.doubt.as_ref();
        let (reason, detail) = (doubt.map(|doubt| doubt.reason.code()), doubt.and_then(|doubt| doubt.detail.as_ref()));
        let degree = doubt.map(|doubt| (f64::from(doubt.degree) * 100.0).round() / 100.0);
        let rivals = reading.rivals.as_ref().map(|rivals| rivals.join("|"));
        let row = (key, &field.id, &reading.value, reason, degree, detail, rivals);
        study.run("INSERT INTO readings VALUES (?, ?, ?, ?, ?, ?, ?, 0)", row)?;
        if let Some((area, jpeg)) = crop {
            study.run("INSERT INTO crops VALUES (?, ?, ?, ?)", (key, &field.id, Json(area), jpeg))?;
        }
    }
    (0..).zip(&read.remarks).try_for_each(|(number, remark)| store_remark(study, key, number, remark, fields))
}

fn store_remark(study: &Study, image: &str, number: u32, remark: &Remark, fields: &[Field]) -> Result<()> {
    let Remark { kind, area, text, picture: (shown, jpeg), .. } = remark;
    // With no field that could show it, it is a doubt about the page.
    let named: Vec<&String> = fields.iter().map(|field| &field.id).filter(|id| remark.fields.contains(id)).collect();
    let row = (image, number, kind_code(*kind), Json(area.rounded()), Json(named), text, Json(shown), jpeg);
    study.run("INSERT INTO remarks VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row).map(drop)
}
