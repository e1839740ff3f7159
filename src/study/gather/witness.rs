//! Which clear handwriting the study vouches for.
//!
//! One wrong digit in an id gives a whole form to somebody else, so an id needs a second witness.
//! A witness only ever confirms what was read: nothing here changes a value.

use crate::error::Result;
use crate::record::key_of;
use crate::scan::walk::{SHORTEST_TELLING_WORD, holds_word};
use crate::study::store::Study;
use crate::study::store::listed::Listed;
use crate::template::{Field, Role, Template};

/// A sheet's fields with clear handwriting.
#[derive(Default)]
pub struct Handwriting {
    pub vouched: Vec<String>,
    /// The participant's id, if only the sheets beside it could still bear it out.
    pub unwitnessed: Option<String>,
}

struct Clear {
    field: String,
    value: String,
    rivals: String,
    is_named: bool,
}

/// `from_paths` are the ids that the sheet's files claim, and `names` are their paths.
pub fn weigh(
    study: &Study,
    page: &str,
    image: &str,
    template: &Template,
    from_paths: &[String],
    names: &[&str],
) -> Result<Handwriting> {
    let sql = "SELECT r.field, value, rivals, is_named FROM readings r LEFT JOIN remarked k ON k.page = ? AND k.field = r.field
               WHERE image = ? AND rivals IS NOT NULL AND reason IN ('written', 'stray_ink') AND coalesce(k.is_lifted, reason = 'written')";
    let readings = study.all(sql, [page, image], |row| {
        let (field, value, rivals, is_named) = row.try_into()?;
        Ok(Clear { field, value, rivals, is_named })
    })?;
    let mut handwriting = Handwriting::default();
    for mut clear in readings {
        let Some(field) = template.field(&clear.field).filter(|field| field.role() == Some(Role::Participant)) else {
            handwriting.vouched.push(clear.field);
            continue;
        };
        let is_telling = clear.value.len() >= SHORTEST_TELLING_WORD;
        if !clear.is_named && is_telling && names.iter().any(|name| holds_word(name, &clear.value)) {
            // Kept, since the file may be renamed.
            study.run("UPDATE readings SET is_named = 1 WHERE image = ? AND field = ?", [image, &clear.field])?;
            clear.is_named = true;
        }
        match has_witness(study, &clear, field, from_paths)? {
            true => handwriting.vouched.push(clear.field),
            false => handwriting.unwitnessed = Some(clear.field),
        }
    }
    Ok(handwriting)
}

fn has_witness(study: &Study, id: &Clear, field: &Field, from_paths: &[String]) -> Result<bool> {
    if !from_paths.is_empty() {
        return Ok(from_paths.iter().any(|claim| key_of(claim) == key_of(&id.value)));
    }
    // Rivals are values that fit the field, so they would have the right check digit too.
    if id.is_named || (field.check_digit.is_some() && id.rivals.is_empty()) {
        return Ok(true);
    }
    for rival in id.rivals.split_terminator('|') {
        if Listed::Participants.has(study, rival)? {
            return Ok(false);
        }
    }
    Listed::Participants.has(study, &id.value)
}
