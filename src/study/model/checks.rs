//! The promises, as they can be seen from outside the study.

use super::office::Office;
use super::paper::{Paper, QUESTIONS, Quality, id_of, visit_of};
use crate::record::key_of;
use crate::study::results::{pages, summary};
use crate::study::store::events::Action;
use crate::study::{AnswerStatus, Record, RecordStatus, gather};
use proptest::test_runner::TestCaseError;
use proptest::{prop_assert, prop_assert_eq};
use std::collections::{BTreeMap, BTreeSet};

pub type Outcome = Result<(), TestCaseError>;
/// Each record by its id: whether it is final, and all else that a user sees of it.
pub type State = BTreeMap<String, (bool, String)>;

pub fn state(office: &Office) -> State {
    state_of(office, |_| true)
}

/// Of the records that hold only such forms.
pub fn state_of(office: &Office, is_wanted: impl Fn(usize) -> bool) -> State {
    let row = |record: &Record| {
        let answers: Vec<_> =
            record.answers.iter().map(|answer| (&answer.field, &answer.value, answer.status)).collect();
        let ids = [&record.participant, &record.visit].map(|id| id.as_deref().map(key_of));
        let seen =
            format!("{} {ids:?} {:?} {answers:?} {:?}", record.status, office.desk.papers_of(record), record.faults);
        (record.id.clone(), (record.status == RecordStatus::Final, seen))
    };
    let records = office.desk.records();
    records
        .iter()
        .filter(|record| office.desk.papers_of(record).iter().all(|paper| is_wanted(paper.0)))
        .map(row)
        .collect()
}

pub fn final_records_stay(before: &State, after: &State) -> Outcome {
    for (id, record) in before.iter().filter(|(_, (is_final, _))| *is_final) {
        prop_assert_eq!(Some(record), after.get(id), "somebody else's record");
    }
    Ok(())
}

pub fn at_any_moment(office: &Office) -> Outcome {
    let mut counted = BTreeSet::new();
    for record in office.desk.records().iter().filter(|record| record.status == RecordStatus::Final) {
        is_right(office, record)?;
        for paper in office.desk.papers_of(record) {
            prop_assert!(counted.insert(paper), "{paper:?} counts twice");
        }
    }
    erases_nobody_else(office)?;
    lists_unread_pages(office)?;
    lists_what_is_open(office)?;
    let as_decided = state(office);
    gather::all(&office.desk.study).unwrap();
    prop_assert_eq!(as_decided, state(office), "a decision's neighbourhood was too small");
    Ok(())
}

fn is_right(office: &Office, record: &Record) -> Outcome {
    let papers = office.desk.papers_of(record);
    let (number, form) = (papers[0].0, &office.forms[papers[0].0]);
    prop_assert!(papers.iter().all(|paper| paper.0 == number), "a final record holds {papers:?}");
    if let Some(id) = record.participant.as_ref().filter(|_| !office.misnamed.contains(&number)) {
        prop_assert_eq!(key_of(id), key_of(&id_of(form.person, 0)), "the participant of {:?}", papers);
    }
    if let Some(visit) = &record.visit {
        prop_assert_eq!(key_of(visit), visit_of(form, 0));
    }
    // Where a checker has dismissed one of two scans, they have chosen the other.
    for paper in papers.into_iter().filter(|paper| !office.dismissed.contains(paper)) {
        has_no_open_remark(office, record, paper)?;
        let answer = record.answer(QUESTIONS[paper.1]).unwrap();
        let truth = office.decided.get(&paper).map_or(form.answers[paper.1], |(value, _)| *value);
        prop_assert_eq!(&answer.value, &truth.to_string(), "the answer on {:?}", paper);
    }
    Ok(())
}

fn has_no_open_remark(office: &Office, record: &Record, paper: Paper) -> Outcome {
    let was_said = |action| office.said.contains(&(action, paper.1));
    // A checker who keyed a page had all of it before them.
    for page in record.pages.iter().filter(|page| page.is_matched) {
        let scan = office.desk.sightings[&page.key];
        if scan.paper != paper {
            continue;
        }
        let is_looked_at = office.looked_at.contains(&paper);
        prop_assert!(!office.forms[paper.0].has_note[paper.1] || is_looked_at, "the note on {paper:?}");
        let is_stamp_seen = was_said(Action::Ignore) || is_looked_at || office.decided.contains_key(&paper);
        prop_assert!(!scan.has_stamp || is_stamp_seen, "the stamp on {paper:?}");
        prop_assert!(scan.quality != Quality::Reworded || was_said(Action::SameForm), "the word on {paper:?}");
    }
    Ok(())
}

/// Also those of a file that was split or deleted before they were read, since nothing proves that they came.
fn lists_unread_pages(office: &Office) -> Outcome {
    let sql = "SELECT p.page FROM places p JOIN sightings s ON s.key = p.page WHERE s.state = 'pending' AND p.outcome = 'hidden'";
    prop_assert_eq!(office.desk.study.texts(sql, []).unwrap(), Vec::<String>::new());
    Ok(())
}

/// The app must not say that everything is done beside a record that is not final, nor list a record that is.
fn lists_what_is_open(office: &Office) -> Outcome {
    let (study, records) = (&office.desk.study, office.desk.records());
    let not_final = records.iter().filter(|record| record.status != RecordStatus::Final).count();
    let ([_, doubts, ..], problems) =
        (summary::progress(study).unwrap(), summary::records_with_a_problem(study).unwrap());
    prop_assert!(not_final == 0 || doubts + problems > 0, "nothing is listed for {not_final} open records");
    prop_assert!(problems <= not_final, "a final record is listed as a problem");
    Ok(())
}

fn erases_nobody_else(office: &Office) -> Outcome {
    for page in pages::with_outcomes(&office.desk.study, "withdrawn", 0, u32::MAX).unwrap() {
        let paper = office.desk.sightings[&page.key].paper;
        prop_assert!(office.withdrawn.contains(&office.forms[paper.0].person), "{paper:?} was erased");
    }
    Ok(())
}

pub fn when_all_is_read(office: &Office) -> Outcome {
    let records = office.desk.records();
    let homes: BTreeMap<Paper, &Record> = records
        .iter()
        .flat_map(|record| office.desk.papers_of(record).into_iter().map(move |paper| (paper, record)))
        .collect();
    for scan in office.desk.files.values().flat_map(|file| &file.scans).filter(|scan| scan.quality == Quality::Good) {
        let is_excused =
            office.dismissed.contains(&scan.paper) || office.withdrawn.contains(&office.forms[scan.paper.0].person);
        prop_assert!(is_excused || homes.contains_key(&scan.paper), "{:?} is in no record", scan.paper);
    }
    for (paper, (value, seen)) in office.decided.iter().filter(|(paper, _)| !office.dismissed.contains(paper)) {
        let Some(answer) = homes.get(paper).and_then(|record| record.answer(QUESTIONS[paper.1])) else { continue };
        let mut scans = office.desk.sightings.values().filter(|scan| scan.paper == *paper);
        if scans.all(|scan| seen.contains(&scan.grain)) {
            prop_assert_eq!(
                (answer.status, &answer.value),
                (AnswerStatus::Checked, &value.to_string()),
                "decided on {:?}",
                paper
            );
        }
    }
    let withdrawn: BTreeSet<String> = office.withdrawn.iter().map(|&person| key_of(&id_of(person, 0))).collect();
    let mut spellings = BTreeMap::new();
    for name in records.iter().flat_map(|record| [&record.participant, &record.visit]).flatten() {
        prop_assert!(!withdrawn.contains(&key_of(name)), "{name} has withdrawn");
        prop_assert_eq!(*spellings.entry(key_of(name)).or_insert(name), name);
    }
    lists_each_page_once(office)
}

fn lists_each_page_once(office: &Office) -> Outcome {
    let mut listed: BTreeMap<(String, u32), usize> = BTreeMap::new();
    pages::each(&office.desk.study, |page| {
        *listed.entry((page.relative, page.number)).or_default() += 1;
        Ok(())
    })
    .unwrap();
    for (name, file) in &office.desk.files {
        let has_withdrawn = file.scans.iter().any(|scan| office.withdrawn.contains(&office.forms[scan.paper.0].person));
        for number in (1..=file.scans.len() as u32).filter(|_| !has_withdrawn) {
            prop_assert_eq!(listed.get(&(name.clone(), number)), Some(&1), "{}, page {}", name, number);
        }
    }
    Ok(())
}

pub fn no_byte_stays(office: &Office, person: usize) -> Outcome {
    let tail = format!("x{person:03}q");
    for entry in office.desk.study.root().read_dir().unwrap().flatten() {
        let bytes = std::fs::read(entry.path()).unwrap();
        prop_assert!(memchr::memmem::find(&bytes, tail.as_bytes()).is_none(), "{tail} is in {:?}", entry.file_name());
    }
    Ok(())
}
