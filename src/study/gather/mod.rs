//! Works out what follows from the stored facts: sheets, verdicts, records and doubts. The rules
//! for paper are in `crate::record`. This part loads what they need, and stores what they say.

mod carry;
mod contrary;
pub mod history;
mod places;
mod records;
pub mod remarks;
pub mod rescans;
mod sheets;
mod sightings;
mod twins;
pub mod verdicts;
mod visits;
mod weighing;
mod witness;

pub use weighing::Reopened;

use crate::error::Result;
use crate::study::store::Study;
use crate::study::store::settings::Due;

/// Works everything out anew.
pub fn all(study: &Study) -> Result<()> {
    study.write(|| {
        twins::compare_new(study)?;
        let mut loader = sheets::Loader::new(study)?;
        let stack = sightings::load(study, &mut loader)?;
        study.db.execute_batch("DELETE FROM places; DELETE FROM records; DELETE FROM ties; DELETE FROM vouched")?;
        let mut zones = remarks::Zones::load(study)?;
        places::store(study, stack, &remarks::hold(study, &mut zones)?)?;
        verdicts::settle_all(study)?;
        remarks::weigh_all(study, &mut zones)?;
        let keys = study.texts("SELECT page FROM places WHERE placing IS NOT NULL ORDER BY position", [])?;
        let loaded = keys.iter().filter_map(|key| loader.load(key).transpose()).collect::<Result<_>>()?;
        Due::FirstGathering.done(study, Due::FirstGathering.token(study)?)?;
        records::store(study, loaded)?;
        verdicts::list_all_doubts(study)?;
        contrary::weigh(study)?;
        Due::Writing.note(study)
    })
}

/// Works out the records of the sheets that are tied to a page, after a decision that leaves the order of scanning as it is.
pub fn around(study: &Study, page: &str) -> Result<()> {
    study.write(|| {
        let loaded = sheets::Loader::new(study)?.load_tied_to(page)?;
        let keys: Vec<String> = loaded.iter().map(|loaded| loaded.sheet.key.clone()).collect();
        for key in &keys {
            study.run("DELETE FROM records WHERE id = (SELECT record FROM places WHERE page = ?)", [key])?;
            study.run(
                "UPDATE places SET record = NULL, excuses_fills = 0, owner = NULL, owner_is_guess = 0 WHERE page = ?",
                [key],
            )?;
            study.run("DELETE FROM ties WHERE sheet = ?", [key])?;
            study.run("DELETE FROM vouched WHERE page = ?", [key])?;
        }
        records::store(study, loaded)?;
        keys.iter().try_for_each(|key| verdicts::list_doubts(study, key))
    })
}
