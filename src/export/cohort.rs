//! Which record counts for each participant, visit and form. Whatever is left out is noted.

use super::{Notes, Options, dataset};
use crate::error::{Error, Result};
use crate::message::message;
use crate::study::results::participants::{Entry, Roll};
use crate::study::results::records;
use crate::study::{Record, RecordStatus, Study};
use crate::template::{Role, Template};
use std::sync::Arc;

pub struct Cohort<'a> {
    study: &'a Study,
    final_only: bool,
    pub roll: Roll,
    pub templates: Vec<Arc<Template>>,
    pub notes: Notes,
}

impl<'a> Cohort<'a> {
    pub fn of(study: &'a Study, options: &Options) -> Result<Self> {
        let (roll, templates, mut notes) = (Roll::of(study)?, dataset::templates_of(study)?, Notes::default());
        if roll.seen.keys().all(|[participant, ..]| participant.is_empty()) {
            let problem = message!(
                "export-no-participants",
                "no record has a participant, so there can be no row for each. Read the ids from the forms or the file names, or give them in review"
            );
            return Err(Error::invalid(study.folder(), problem));
        }
        if options.privacy.deidentify
            && [Role::Participant, Role::Visit].iter().any(|&role| options.privacy.exposes(role, &templates))
        {
            let problem = message!(
                "export-needs-ids",
                "this table needs the participant and the visit, and the template marks one as identifying. Replace the ids with pseudonyms, or export a row for each record"
            );
            return Err(Error::invalid(study.folder(), problem));
        }
        let cells =
            || roll.seen.iter().filter(|([participant, ..], _)| !participant.is_empty()).map(|(_, entries)| entries);
        cells().filter_map(|entries| Entry::counting(entries)).for_each(|entry| notes.count(entry.status));
        let repeated = cells().filter(|entries| Entry::counting(entries).is_none()).count();
        let visits = roll.visits();
        let unused: Vec<&str> =
            visits.iter().copied().filter(|name| roll.seen.keys().all(|[_, visit, _]| visit != name)).collect();
        let warnings = [
            (
                repeated > 0,
                message!(
                    "export-repeats-left-out",
                    "repeated forms are left out, in {repeated} places. Choose which counts under Participants in review",
                    count = repeated
                ),
            ),
            (
                !roll.nameless().is_empty(),
                message!(
                    "export-nameless-left-out",
                    "records with no participant are left out: {count}. Give them one in review",
                    count = roll.nameless().len()
                ),
            ),
            (
                !unused.is_empty(),
                message!(
                    "export-unused-visits",
                    "no record is of the visit {joined}. Check its spelling",
                    visits = unused,
                    joined = unused.join(" or ")
                ),
            ),
            (
                visits.len() > 1 && visits.contains(&""),
                message!("export-no-visit", "some records have no visit. Give them one in review"),
            ),
        ];
        notes.warnings.extend(warnings.into_iter().filter(|(applies, _)| *applies).map(|(_, words)| words));
        Ok(Self { study, final_only: options.final_only, roll, templates, notes })
    }

    /// The record that counts, or one word for why there is none.
    pub fn record(&self, participant: &str, visit: &str, form: &str) -> Result<Result<Record, String>> {
        let entries = self.roll.at(participant, visit, form);
        Ok(match Entry::counting(entries) {
            Some(entry) if self.final_only && entry.status != RecordStatus::Final => Err(entry.status.to_string()),
            Some(entry) => Ok(records::get(self.study, &entry.id)?),
            None => Err(if entries.is_empty() { "missing" } else { "repeated" }.into()),
        })
    }

    /// One template of each form.
    pub fn forms(&self) -> Vec<&Template> {
        let mut forms: Vec<&Template> = self.templates.iter().map(Arc::as_ref).collect();
        forms.sort_by_key(|template| template.form_name());
        forms.dedup_by_key(|template| template.form_name());
        forms
    }
}
