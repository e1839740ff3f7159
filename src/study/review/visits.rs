//! Putting visits in order, and renaming, merging and removing them.

use super::request::one_line;
use crate::error::{Error, Result};
use crate::message::{Message, message};
use crate::record::key_of;
use crate::study::gather;
use crate::study::store::Study;
use crate::study::store::events::{self, Action, NewEvent};
use crate::study::store::listed::Listed;
use crate::study::store::settings::Due;
use std::collections::BTreeSet;

pub fn order(study: &Study, visits: &[String]) -> Result<()> {
    if visits.iter().map(|visit| key_of(visit)).filter(|key| !key.is_empty()).collect::<BTreeSet<_>>().len()
        < visits.len()
    {
        return Err(Error::Usage(Message::in_english("name each visit once, as in --visits pre,post")));
    }
    // Their spelling here is the one that results have.
    study.write(|| Listed::Visits.replace(study, visits).and_then(|()| Due::Writing.note(study)))
}

/// The name of another visit merges the two, and an empty one leaves its records without a visit.
/// It holds for scans that come later too. Returns the event's id.
pub fn rename(study: &Study, who: &str, from: &str, to: &str) -> Result<String> {
    study.write(|| {
        let (new, mut order) = (one_line(to)?, Listed::Visits.all(study)?);
        if !Listed::Visits.has(study, from)?
            && !study.exists("SELECT 1 FROM records WHERE visit_key = ?", [key_of(from)])?
        {
            return Err(Error::Usage(message!("out-of-date", "This study has no such visit. Reload and look again.")));
        }
        let is_merged = key_of(from) != key_of(&new) && Listed::Visits.has(study, &new)?;
        for visit in order.iter_mut().filter(|visit| key_of(visit) == key_of(from)) {
            *visit = if is_merged { String::new() } else { new.clone() };
        }
        Listed::Visits.replace(study, &order)?;
        let event = NewEvent { who, action: Action::RenameVisit, old: from, new: &new, ..NewEvent::default() };
        events::append_next(study, event).and_then(|id| gather::all(study).map(|()| id))
    })
}
