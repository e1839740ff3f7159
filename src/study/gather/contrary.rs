//! Sets each form's items against each other, in the answers that have been read with it.

use crate::error::Result;
use crate::instrument::contrary::Answers;
use crate::study::store::{Study, form_doubts, templates};
use std::collections::{BTreeMap, BTreeSet};

/// More would show nothing new, and the cost would grow with the study.
const RECORDS: u32 = 300;

pub fn weigh(study: &Study) -> Result<()> {
    let mut found: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for template in templates::in_use(study)? {
        let Some(instrument) = &template.instrument else { continue };
        let sql = "SELECT id FROM records WHERE template = ? ORDER BY position LIMIT ?";
        let answers = |record: &String| {
            let sql = "SELECT field, value FROM answers WHERE record = ? AND status <> 'review'";
            study.all(sql, [record], |row| row.try_into()).map(Answers::from_iter)
        };
        let people = study.texts(sql, (&template.digest, RECORDS))?.iter().map(answers).collect::<Result<Vec<_>>>()?;
        found.entry(template.id().into()).or_default().extend(instrument.contrary_items(&people));
    }
    form_doubts::note_contrary(study, found)
}
