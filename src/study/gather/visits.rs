//! What a visit is called now, after people have renamed, merged and removed visits.

use crate::error::Result;
use crate::record::key_of;
use crate::study::store::Study;
use crate::study::store::events::{self, Action};

struct Renaming {
    at: i64,
    from_key: String,
    to: String,
}

/// Oldest first.
pub struct Renamings(Vec<Renaming>);

impl Renamings {
    pub fn load(study: &Study) -> Result<Self> {
        let history = events::select(study, "page = ''", [])?;
        let standing = events::standing(&history).filter(|event| event.action == Action::RenameVisit);
        Ok(Self(
            standing
                .map(|event| Renaming { at: event.at, from_key: key_of(&event.old), to: event.new.clone() })
                .collect(),
        ))
    }

    /// For a name on paper or in a path. It is empty if the visit was removed.
    pub fn name(&self, visit: &str) -> String {
        self.name_since(i64::MIN, visit)
    }

    /// For a name that a checker gave at some time, in the terms of that time.
    pub fn name_since(&self, at: i64, visit: &str) -> String {
        let later = self.0.iter().filter(|renaming| renaming.at > at);
        later
            .fold(visit, |name, renaming| if key_of(name) == renaming.from_key { &renaming.to } else { name })
            .to_owned()
    }
}
