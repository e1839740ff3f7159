//! Who a form is by, and of which visit. Path, paper and checker each make a claim, and none wins silently.

use super::key::key_of;
use super::paper::{Certainty, RulingKind, Sheet, Standing, Written};
use super::sighting::PARTICIPANT;
use crate::files::short_digest;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Source {
    Path,
    Paper,
    Checker,
    /// A page of somebody who has withdrawn. The value only stands for their id.
    Erased,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub source: Source,
    pub value: String,
}

/// The claims that a checker had before them. Their word settles those, and none that came later.
/// They are kept as salted digests, since a wrong claim names somebody else, who may withdraw.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Knew {
    salt: String,
    digests: Vec<String>,
}

impl Knew {
    pub fn of(salt: String, claims: &[Claim]) -> Self {
        Self { digests: claims.iter().map(|claim| Self::digest(&salt, claim)).collect(), salt }
    }

    /// Overruling a checker's slip says nothing of a file that gets that name later.
    fn digest(salt: &str, claim: &Claim) -> String {
        short_digest([salt.as_bytes(), &[u8::from(claim.source == Source::Checker)], key_of(&claim.value).as_bytes()])
    }

    fn has(&self, claim: &Claim) -> bool {
        self.digests.contains(&Self::digest(&self.salt, claim))
    }
}

/// What some sheets say of one role.
#[derive(Default)]
pub struct Said {
    /// Every certain claim, settled or not.
    pub claims: Vec<Claim>,
    /// The first claim that is not settled, or else the checker's.
    pub certain: Option<String>,
    pub clashes: bool,
    /// Whether the clash is of one sheet under two names.
    pub has_two_names: bool,
    pub is_given: bool,
}

impl Said {
    /// `is_witnessed` says that the sheets bear each other out, which makes clear handwriting certain.
    pub fn by(sheets: &[&Sheet], role: usize, is_witnessed: bool) -> Self {
        let mut claims: Vec<Claim> = Vec::new();
        let mut claim = |source, value: &String| {
            let claim = Claim { source, value: value.clone() };
            claims.extend((!claims.contains(&claim)).then_some(claim));
        };
        sheets.iter().flat_map(|sheet| &sheet.paths[role]).for_each(|value| claim(Source::Path, value));
        let is_certain = |id: &&Written| id.certainty == Certainty::Certain || is_witnessed;
        let written = sheets.iter().filter_map(|sheet| sheet.written[role].as_ref());
        written.filter(is_certain).for_each(|id| claim(Source::Paper, &id.value));
        sheets.iter().filter_map(|sheet| erased_owner(sheet, role)).for_each(|owner| claim(Source::Erased, owner));
        let mut words: Vec<Word> = sheets.iter().flat_map(|sheet| Word::all_on(sheet, role)).collect();
        words.sort_by_key(|word| word.at);
        // Taking a value back withdraws every checker's word that came before it.
        let words = words.rsplit(|word| word.value.is_empty()).next().unwrap_or_default();
        words.iter().for_each(|word| claim(Source::Checker, word.value));
        let last = words.last();
        let open: Vec<&Claim> = claims.iter().filter(|claim| last.is_none_or(|word| !word.knew.has(claim))).collect();
        let standing: Vec<&String> = open.iter().map(|claim| &claim.value).chain(last.map(|word| word.value)).collect();
        let keys: BTreeSet<String> = standing.iter().map(|value| key_of(value)).collect();
        let is_open = |value: &String| open.iter().any(|claim| claim.value == *value);
        let has_two_names =
            sheets.iter().any(|sheet| has_two_keys(&sheet.paths[role]) && sheet.paths[role].iter().any(is_open));
        let is_disputed = role == PARTICIPANT && is_disputed_since(sheets, last.map(|word| word.at));
        let clashes = keys.len() > 1 || is_disputed;
        let certain = last.map(|word| word.value).filter(|_| !clashes).or(standing.first().copied()).cloned();
        Self { certain, clashes, has_two_names: clashes && has_two_names, is_given: last.is_some(), claims }
    }

    /// Whether all that is known is that it is somebody who has withdrawn.
    pub fn is_erased(&self) -> bool {
        self.claims.iter().any(|claim| claim.source == Source::Erased && Some(&claim.value) == self.certain.as_ref())
    }

    pub fn key(&self) -> Option<String> {
        self.certain.as_deref().map(key_of)
    }
}

/// Whether a claim was erased that no checker has settled since.
fn is_disputed_since(sheets: &[&Sheet], settled_at: Option<i64>) -> bool {
    let mut rulings = sheets.iter().flat_map(|sheet| &sheet.rulings);
    rulings.any(|ruling| matches!(ruling.kind, RulingKind::Dispute) && Some(ruling.at) > settled_at)
}

fn erased_owner(sheet: &Sheet, role: usize) -> Option<&String> {
    match &sheet.standing {
        Standing::Erased { owner, .. } if role == PARTICIPANT => owner.as_ref(),
        _ => None,
    }
}

fn has_two_keys(values: &[String]) -> bool {
    values.iter().any(|value| key_of(value) != key_of(&values[0]))
}

/// A checker's word on a role.
struct Word<'a> {
    at: i64,
    value: &'a String,
    knew: &'a Knew,
}

impl<'a> Word<'a> {
    fn all_on(sheet: &'a Sheet, wanted: usize) -> impl Iterator<Item = Self> {
        sheet.rulings.iter().filter_map(move |ruling| match &ruling.kind {
            RulingKind::Give { role, value, knew } if *role == wanted => Some(Self { at: ruling.at, value, knew }),
            _ => None,
        })
    }
}

/// Whether all that have the field say the same, and at least two of them are clear.
pub fn agree(sheets: &[&Sheet], role: usize) -> bool {
    let ids: Vec<&Written> = sheets.iter().filter_map(|sheet| sheet.written[role].as_ref()).collect();
    ids.iter().filter(|id| id.certainty != Certainty::Doubtful).count() > 1
        && ids.iter().all(|id| key_of(&id.value) == key_of(&ids[0].value))
}

/// The best reading of a field that is still in doubt.
pub fn guess<'a>(sheets: &[&'a Sheet], role: usize) -> Option<&'a Written> {
    sheets.iter().filter_map(|sheet| sheet.written[role].as_ref()).find(|id| !id.value.is_empty())
}
