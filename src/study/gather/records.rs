//! Assembles sheets into records, and stores those.

use super::sheets::{Beside, Loaded, record_id};
use crate::error::Result;
use crate::record::{self, Assembled, Fault, Sheet, key_of, tidy};
use crate::study::store::withdrawn::Withdrawn;
use crate::study::store::{Json, Study, files, templates};
use crate::template::Template;
use rusqlite::params;

/// The sheets are in the order of scanning, and nothing is stored of their records yet.
pub fn store(study: &Study, loaded: Vec<Loaded>) -> Result<()> {
    let (sheets, beside): (Vec<Sheet>, Vec<Beside>) =
        loaded.into_iter().map(|loaded| (loaded.sheet, loaded.beside)).unzip();
    let assembly = record::assemble(&sheets);
    for (index, (sheet, Beside { handwriting, .. })) in sheets.iter().zip(&beside).enumerate() {
        for tie in sheet.ties() {
            study.run("INSERT INTO ties VALUES (?, ?)", [&tie, &sheet.key])?;
        }
        let witnessed = handwriting.unwitnessed.iter().filter(|_| assembly.is_witnessed[index]);
        for field in handwriting.vouched.iter().chain(witnessed) {
            study.run("INSERT INTO vouched VALUES (?, ?)", [&sheet.key, field])?;
        }
        if let Some(owner) = &assembly.owners[index] {
            let sql = "UPDATE places SET owner = ?, owner_is_guess = ? WHERE page = ?";
            study.run(sql, (&owner.key, owner.is_guess, &sheet.key))?;
        }
    }
    // Ids are fixed once every page has been read, so that a stopped run ends as an undisturbed one.
    let (is_all_read, withdrawn) = (!files::has_pages_to_come(study)?, Withdrawn::load(study)?);
    for assembled in &assembly.records {
        let anchor = &sheets[assembled.anchor];
        if anchor.names_record.is_none() && is_all_read {
            study.run("UPDATE sightings SET names_record = 1 WHERE key = ?", [&anchor.key])?;
        }
        store_record(study, assembled, &sheets, &beside, &withdrawn)?;
    }
    Ok(())
}

fn store_record(
    study: &Study,
    assembled: &Assembled,
    sheets: &[Sheet],
    beside: &[Beside],
    withdrawn: &Withdrawn,
) -> Result<()> {
    let Assembled { sheets: members, anchor, .. } = assembled;
    let id = sheets[*anchor].names_record.clone().unwrap_or_else(|| record_id(&sheets[*anchor].key));
    let template = &beside[if members.contains(anchor) { *anchor } else { members[0] }].template;
    let mut faults = assembled.faults.clone();
    if members.iter().any(|&member| !is_alike(template, &beside[member].template, sheets[member].page)) {
        faults.push(Fault::MixedVersions);
    }
    faults.extend((!templates::scoring_fits(study, &template.digest)?).then_some(Fault::UnfitScoring));
    let [mut participant, visit] =
        assembled.ids.each_ref().map(|id| id.as_deref().map(tidy).filter(|id| !id.is_empty()));
    if participant.take_if(|id| withdrawn.has(id)).is_some() {
        faults.push(Fault::NamesWithdrawn);
    }
    let (chosen_at, chosen_among) = assembled.chosen.clone().unzip();
    let row = params![
        id,
        sheets[members[0]].position,
        template.digest,
        Json(&faults),
        faults.iter().any(|fault| fault.message().is_some()),
        Json(&assembled.claims),
        participant,
        participant.as_deref().map(key_of),
        visit,
        visit.as_deref().map(key_of),
        assembled.is_identified,
        chosen_at,
        chosen_among
    ];
    study.run("INSERT INTO records VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", row)?;
    let habits = || members.iter().filter_map(|&member| beside[member].fills_boxes);
    let excuses_fills = assembled.is_one_hand && habits().next().is_some() && habits().all(|fills| fills);
    for &member in members {
        study.run(
            "UPDATE places SET record = ?, excuses_fills = ? WHERE page = ?",
            (&id, excuses_fills, &sheets[member].key),
        )?;
    }
    Ok(())
}

/// A record is scored by one template version, which must describe each page as the page's own does.
fn is_alike(main: &Template, own: &Template, page: usize) -> bool {
    let names = |template: &Template| {
        let fields = template.layout.pages.get(page).into_iter().flat_map(|page| &page.fields);
        fields.map(|field| (field.id.clone(), field.join_values(|_| true))).collect::<Vec<_>>()
    };
    own.digest == main.digest || names(own) == names(main)
}
