//! Stores what one image turned out to be.

use super::due::Job;
use crate::error::Result;
use crate::page::{Outcome, ReadPage};
use crate::study::store::{Json, Study};
use rusqlite::params;

pub(super) fn store_image(study: &Study, key: &str, outcome: &Outcome, job: &Job) -> Result<()> {
    let (name, reason) = match outcome {
        Outcome::Read(read) => return store_read(study, key, read),
        Outcome::Blank => ("blank", ""),
        Outcome::Unknown(reason) | Outcome::Failed(reason) => ("unknown", reason.as_str()),
    };
    study.run("DELETE FROM images WHERE key = ?", [key])?;
    study
        .run("INSERT INTO images (key, outcome, reason, tried) VALUES (?, ?, ?, ?)", [key, name, reason, &job.tried])
        .map(drop)
}

/// Stores a page that has been placed on a template page, by the machine or by a person.
pub fn store_read(study: &Study, key: &str, read: &ReadPage) -> Result<()> {
    // The pixels are the same, so what they were proved to repeat still holds.
    let sql = "SELECT twin, presumed_twin FROM images WHERE key = ?";
    let (twin, presumed_twin) =
        study.one(sql, [key], |row| <(Option<String>, Option<String>)>::try_from(row))?.unwrap_or_default();
    study.run("DELETE FROM images WHERE key = ?", [key])?;
    let unclaimed: Vec<_> = read.unclaimed.iter().map(|area| area.rounded()).collect();
    study.run(
        "INSERT INTO images (key, outcome, template, template_page, homography, fills_boxes, lacks_language, twin, presumed_twin, unclaimed, sketch)
         VALUES (?, 'read', ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        params![
            key,
            read.template.digest,
            read.template_page as u32,
            read.homography.map(Json),
            read.fills_boxes,
            read.lacks_language,
            twin,
            presumed_twin,
            Json(unclaimed),
            read.sketch.0
        ],
    )?;
    let fields = &read.template.layout.pages[read.template_page].fields;
    for ((field, reading), crop) in fields.iter().zip(&read.readings).zip(&read.crops) {
        let doubt = reading.doubt.as_ref();
        let (reason, words) = doubt.map(|doubt| (doubt.reason.code(), &doubt.words)).unzip();
        let degree = doubt.map(|doubt| (f64::from(doubt.degree) * 100.0).round() / 100.0);
        let rivals = reading.rivals.as_ref().map(|rivals| rivals.join("|"));
        let row = (key, &field.id, &reading.value, reason, degree, words, rivals);
        study.run("INSERT INTO readings VALUES (?, ?, ?, ?, ?, ?, ?, 0)", row)?;
        if let Some((area, jpeg)) = crop {
            study.run("INSERT INTO crops VALUES (?, ?, ?, ?)", (key, &field.id, Json(area), jpeg))?;
        }
    }
    Ok(())
}
