//! Who has withdrawn, kept so that an id can be recognised and not read.

use super::connection::Study;
use super::listed::Listed;
use super::settings::Due;
use crate::error::{Error, Result};
use crate::files::{random_token, short_digest};
use crate::message::message;
use crate::record::key_of;
use crate::scan::walk::SHORTEST_TELLING_WORD;
use std::collections::{BTreeMap, BTreeSet, HashSet};

/// What stands for a withdrawn id begins so. It is its own key, and nobody can type it.
const TOKEN: &str = "\u{1}withdrawn:";
/// An id has no more words than this. It bounds the work on a long name.
const MOST_WORDS: usize = 6;

/// The digests under each salt. Studies that were merged have several.
pub struct Withdrawn(BTreeMap<String, HashSet<String>>);

fn digest(salt: &str, key: &str) -> String {
    short_digest([salt.as_bytes(), key.as_bytes()])
}

pub fn is_token(id: &str) -> bool {
    id.starts_with(TOKEN)
}

impl Withdrawn {
    pub fn load(study: &Study) -> Result<Self> {
        Self::select(study, "SELECT salt, digest FROM withdrawn")
    }

    /// Those whose withdrawal has not yet been carried out on the pages that the study had.
    pub fn fresh(study: &Study) -> Result<Self> {
        Self::select(study, "SELECT salt, digest FROM withdrawn WHERE NOT is_applied")
    }

    fn select(study: &Study, sql: &str) -> Result<Self> {
        let mut salts: BTreeMap<String, HashSet<String>> = BTreeMap::new();
        for (salt, digest) in study.all(sql, [], |row| row.try_into())? {
            salts.entry(salt).or_default().insert(digest);
        }
        Ok(Self(salts))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// What stands for the id, if its participant has withdrawn.
    pub fn token(&self, id: &str) -> Option<String> {
        if is_token(id) {
            return Some(id.to_owned());
        }
        // Format 3 evened out only case and the ends.
        let keys = BTreeSet::from([key_of(id), id.trim().to_lowercase()]);
        let known = |(salt, digests): (&String, &HashSet<String>)| {
            keys.iter().map(|key| digest(salt, key)).find(|one| digests.contains(one))
        };
        self.0.iter().find_map(known).map(|digest| format!("{TOKEN}{digest}"))
    }

    pub fn has(&self, id: &str) -> bool {
        self.token(id).is_some()
    }

    /// Whether a name has a withdrawn id among its words, too long to be there by chance.
    pub fn is_named_in(&self, name: &str) -> bool {
        let is_edge = |at: &usize| {
            !(name[..*at].ends_with(char::is_alphanumeric) && name[*at..].starts_with(char::is_alphanumeric))
        };
        let edges: Vec<usize> = name.char_indices().map(|(at, _)| at).chain([name.len()]).filter(is_edge).collect();
        let from = |(at, &start): (usize, &usize)| {
            edges[at + 1..].iter().take(2 * MOST_WORDS).map(move |&end| &name[start..end])
        };
        edges
            .iter()
            .enumerate()
            .flat_map(from)
            .any(|words| words.trim().len() >= SHORTEST_TELLING_WORD && self.has(words))
    }
}

/// Returns what stands for the id from now on.
pub(in crate::study) fn remember(study: &Study, id: &str) -> Result<String> {
    let withdrawn = Withdrawn::load(study)?;
    if let Some(token) = withdrawn.token(id) {
        study.run("UPDATE withdrawn SET is_applied = 0 WHERE digest = ?", [token.trim_start_matches(TOKEN)])?;
        return Ok(token);
    }
    let salt = withdrawn.0.into_keys().next().map_or_else(random_token, Ok)?;
    let digest = digest(&salt, &key_of(id));
    study.run("INSERT INTO withdrawn VALUES (?, ?, 0)", [&salt, &digest])?;
    Ok(format!("{TOKEN}{digest}"))
}

pub fn refuse(study: &Study, id: &str) -> Result<()> {
    let words = message!(
        "participant-withdrawn",
        "That participant has withdrawn. If this form is theirs, open its record and erase it."
    );
    if Withdrawn::load(study)?.has(id) { Err(Error::Usage(words)) } else { Ok(()) }
}

/// Replaces the list of expected participants. Those who have withdrawn are left off it.
pub fn expect_participants<'a>(study: &Study, ids: impl IntoIterator<Item = &'a String>) -> Result<()> {
    study.write(|| {
        let withdrawn = Withdrawn::load(study)?;
        Listed::Participants.replace(study, ids.into_iter().filter(|id| !withdrawn.has(id)))?;
        Due::Gathering.note(study)
    })
}
