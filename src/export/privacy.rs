//! Leaving out what identifies people, and replacing ids with keyed pseudonyms.

use super::dataset::Dataset;
use crate::error::{Error, Result};
use crate::files;
use crate::message::message;
use crate::study::Study;
use crate::study::results::audit::{self, AuditRow};
use crate::study::store::templates;
use crate::template::{Role, Template};
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;
use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

/// A shorter key could be found by trying, given one known id and its pseudonym.
const MIN_KEY_BYTES: usize = 16;
const MAX_KEY_BYTES: u64 = 1 << 20;

#[derive(Default)]
pub struct Privacy {
    pub deidentify: bool,
    key: Option<Hmac<Sha256>>,
}

impl Privacy {
    pub fn new(deidentify: bool, key_file: Option<&Path>) -> Result<Self> {
        let read_key = |path: &Path| {
            let bytes = files::read_limited(path, MAX_KEY_BYTES)?;
            // An editor that adds a line break must not change every pseudonym.
            let key = Some(bytes.trim_ascii())
                .filter(|key| key.len() >= MIN_KEY_BYTES)
                .and_then(|key| Hmac::new_from_slice(key).ok());
            key.ok_or_else(|| Error::invalid(path, message!("export-short-key", "a key needs at least {MIN_KEY_BYTES} characters. Use a long random passphrase, and keep it secret", least = MIN_KEY_BYTES)))
        };
        Ok(Self { deidentify: deidentify || key_file.is_some(), key: key_file.map(read_key).transpose()? })
    }

    /// Whether the participant or the visit, as it would be exported, identifies a person.
    pub(super) fn exposes(&self, role: Role, templates: &[Arc<Template>]) -> bool {
        let mut fields = templates.iter().flat_map(|template| template.layout.fields());
        fields.any(|field| field.role() == Some(role) && field.is_identifying())
            && (role == Role::Visit || self.key.is_none())
    }

    /// The id itself if there is no key. The same id and key give the same pseudonym in any study.
    pub(super) fn pseudonym(&self, prefix: &str, id: &str) -> String {
        match self.key.clone().filter(|_| !id.is_empty()) {
            Some(key) => format!("{prefix}{}", files::hex(&key.chain_update(id).finalize().into_bytes()[..8])),
            None => id.into(),
        }
    }

    /// The trail of the exported records, with the same things left out as in the records.
    pub(super) fn audit_trail(&self, study: &Study, data: &Dataset) -> Result<Vec<AuditRow>> {
        let exported: HashSet<&str> = data.rows.iter().flat_map(|row| &row.records).map(String::as_str).collect();
        let mut trail = audit::trail(study)?;
        trail.retain(|row| row.record.is_empty() || exported.contains(row.record.as_str()));
        if self.deidentify {
            let templates = templates::current(study)?;
            for row in &mut trail {
                // A field that no template has any more may have held anything.
                let fields: Vec<_> = templates.iter().filter_map(|template| template.field(&row.field)).collect();
                if fields.is_empty() || fields.iter().any(|field| field.is_identifying() || field.role().is_some()) {
                    (row.old, row.new) = (String::new(), String::new());
                }
                (row.file, row.record) = (String::new(), self.pseudonym("r", &row.record));
            }
        }
        Ok(trail)
    }
}
