//! Carries out each step on the model and on the study.

use super::checks::{self, Outcome};
use super::desk::{Desk, File};
use super::paper::{Form, IdOnPaper, NOTE, OPTIONS, PAGES, Paper, QUESTIONS, Quality, Scan, id_of, visit_of};
use super::steps::{Mishap, Step};
use crate::page::ReadPage;
use crate::reading::RemarkKind;
use crate::study::erasure::{self, Subject};
use crate::study::gather::history;
use crate::study::results::pages::{self, PageRow};
use crate::study::results::remarks;
use crate::study::review::{self, Request};
use crate::study::store::events::Action;
use crate::study::{AnswerStatus, RecordStatus};
use proptest::prop_assert_eq;
use std::collections::{BTreeSet, HashMap, HashSet, VecDeque};

const OPEN_FILE: &str = "scanner/open.tif";
/// Ids from here on are nobody's.
const STRANGER: usize = 900;

pub struct Office {
    pub desk: Desk,
    pub forms: Vec<Form>,
    pub withdrawn: BTreeSet<usize>,
    /// What a checker last decided, and which scans of that paper the study had then.
    pub decided: HashMap<Paper, (u8, HashSet<usize>)>,
    pub dismissed: HashSet<Paper>,
    pub looked_at: HashSet<Paper>,
    /// What checkers have said of the stamp and the changed word, by the form's page.
    pub said: Vec<(Action, usize)>,
    /// Forms that were read under a stranger's id, or under two ids.
    pub misnamed: HashSet<usize>,
    pub twice_named: HashSet<usize>,
    /// The pages that lie in the scanner's feeder.
    feeder: VecDeque<Scan>,
    clock: usize,
}

/// What is done to the paper between two scans.
#[derive(PartialEq)]
enum Edit {
    Answer,
    Note,
}

fn pick<T: Clone>(items: &[T], number: usize) -> Option<T> {
    items.get(number % items.len().max(1)).cloned()
}

impl Office {
    pub fn new(ids: IdOnPaper) -> Self {
        Self {
            desk: Desk::new(ids),
            forms: Vec::new(),
            withdrawn: BTreeSet::new(),
            decided: HashMap::new(),
            dismissed: HashSet::new(),
            looked_at: HashSet::new(),
            said: Vec::new(),
            misnamed: HashSet::new(),
            twice_named: HashSet::new(),
            feeder: VecDeque::new(),
            clock: 0,
        }
    }

    pub fn take(&mut self, step: &Step) -> Outcome {
        match *step {
            Step::Stack { people, is_loose, mishap } => self.scan_stack(people, is_loose, mishap),
            Step::Named { comes_back, is_on_screen, is_misnamed } => {
                self.scan_named(comes_back, is_on_screen, is_misnamed)
            }
            Step::Append(pages) => self.append(pages),
            Step::Rescan { form, pages, changes_answer } => {
                self.rescan(form, pages, changes_answer.then_some(Edit::Answer))
            }
            Step::AddNote { form, pages } => self.rescan(form, pages, Some(Edit::Note)),
            Step::CorrectName(file) => return self.correct_name(file),
            Step::SlipInName(file) => return self.slip_in_name(file),
            Step::CopyUnderOtherName(file) => return self.copy_under_other_name(file),
            Step::Rename(_) | Step::Move(_) | Step::Copy(_) | Step::Split(..) | Step::Delete(_) | Step::CopyStudy => {
                return self.change_nothing(step);
            }
            Step::Read => return self.read(),
            Step::Crash(pages) => self.desk.read(&self.forms, pages),
            Step::Answer(page) => self.answer(page),
            Step::Look(page) => self.look(page),
            Step::DecideShared(doubt) => self.decide_shared(doubt),
            Step::GiveId(record) => self.give_id(record),
            Step::Mend(record) => self.mend(record),
            Step::Dismiss(page) => self.dismiss(page),
            Step::KeyAsWrongPageFirst(page) => return self.key_as_wrong_page_first(page),
            Step::Withdraw { person, is_killed } => return self.withdraw(person, is_killed),
            Step::Merge { into_older } => {
                self.read()?;
                let before = checks::state(self);
                self.desk.merge(into_older);
                self.read()?;
                prop_assert_eq!(before, checks::state(self), "merging with an older copy");
            }
        }
        checks::at_any_moment(self)
    }

    fn read(&mut self) -> Outcome {
        self.desk.read(&self.forms, usize::MAX);
        checks::at_any_moment(self).and_then(|()| checks::when_all_is_read(self))
    }

    fn tick(&mut self) -> usize {
        self.clock += 1;
        self.clock
    }

    fn save(&mut self, name: String, scans: Vec<Scan>) {
        let written_at = self.tick();
        self.desk.files.insert(name, File { scans, written_at });
    }

    fn feed(&mut self, paper: Paper) -> Scan {
        let (answer, has_note) = (self.forms[paper.0].answers[paper.1], self.forms[paper.0].has_note[paper.1]);
        Scan { paper, grain: self.tick(), answer, quality: Quality::Good, has_note, has_stamp: false }
    }

    /// Nearly everybody is healthy, and answers alike.
    fn fill_in(&mut self, person: usize, visit: usize, is_on_screen: bool) -> Vec<Scan> {
        let form = self.forms.len();
        self.forms.push(Form {
            person,
            visit,
            is_on_screen,
            answers: [0, u8::from(form % 5 == 4)],
            has_note: [false; PAGES],
        });
        (0..PAGES).map(|page| self.feed((form, page))).collect()
    }

    fn newcomer(&mut self) -> Vec<Scan> {
        self.fill_in(self.forms.len(), 0, false)
    }

    fn scan_stack(&mut self, people: usize, is_loose: bool, mishap: Mishap) {
        let mut scans: Vec<Scan> = (0..people).flat_map(|_| self.newcomer()).collect();
        match mishap {
            Mishap::FrontsThenBacks => scans.sort_by_key(|scan| scan.paper.1),
            Mishap::FirstLosesItsBack => drop(scans.remove(1)),
            Mishap::OneSheetTurned if people > 2 => scans.swap(2, 3),
            Mishap::TwoDamaged if people > 1 => scans[1..3].iter_mut().for_each(|scan| scan.quality = Quality::Damaged),
            Mishap::TwoReworded if people > 1 => {
                scans[1..3].iter_mut().for_each(|scan| scan.quality = Quality::Reworded)
            }
            Mishap::OneHasNote => (scans[0].has_note, self.forms[scans[0].paper.0].has_note[0]) = (true, true),
            Mishap::AllStamped => scans.iter_mut().for_each(|scan| scan.has_stamp = true),
            Mishap::OneSmudged => scans[1].quality = Quality::Smudged,
            Mishap::OneFedTwice => scans.insert(2, self.feed(scans[1].paper)),
            _ => {}
        }
        for scans in scans.chunks(if is_loose { 1 } else { scans.len() }) {
            self.save(format!("in/scan {}.tif", self.clock), scans.to_vec());
        }
    }

    fn name_for(&self, form: usize, person: usize) -> String {
        format!("named/{}/{}_{}.tif", self.clock, id_of(person, self.clock), visit_of(&self.forms[form], self.clock))
    }

    fn scan_named(&mut self, comes_back: Option<usize>, is_on_screen: bool, is_misnamed: bool) {
        let once: Vec<usize> =
            self.forms.iter().map(|form| form.person).filter(|&person| self.forms_of(person).len() == 1).collect();
        let (form, returning) = (self.forms.len(), comes_back.and_then(|number| pick(&once, number)));
        let person = returning.unwrap_or(form);
        let scans = self.fill_in(person, usize::from(returning.is_some()), is_on_screen);
        self.misnamed.extend(is_misnamed.then_some(form));
        self.save(self.name_for(form, if is_misnamed { STRANGER + form } else { person }), scans);
    }

    pub fn forms_of(&self, person: usize) -> Vec<usize> {
        (0..self.forms.len()).filter(|&form| self.forms[form].person == person).collect()
    }

    fn append(&mut self, pages: usize) {
        let mut scans = self.desk.files.get(OPEN_FILE).map(|file| file.scans.clone()).unwrap_or_default();
        for _ in 0..pages {
            if self.feeder.is_empty() {
                self.feeder = self.newcomer().into();
            }
            scans.extend(self.feeder.pop_front());
        }
        self.save(OPEN_FILE.into(), scans);
    }

    /// Only of paper that the study has read, and whose owner has not withdrawn: without an id, nothing could tell those.
    fn rescan(&mut self, number: usize, pages: u8, edit: Option<Edit>) {
        let known = self.desk.records().iter().flat_map(|record| self.desk.papers_of(record)).collect::<BTreeSet<_>>();
        let is_fit =
            |form: &usize| !self.forms[*form].is_on_screen && !self.withdrawn.contains(&self.forms[*form].person);
        let Some(form) = pick(&known.iter().map(|paper| paper.0).filter(is_fit).collect::<Vec<_>>(), number) else {
            return;
        };
        let papers: Vec<Paper> = (0..PAGES)
            .filter(|page| pages >> page & 1 == 1)
            .map(|page| (form, page))
            .filter(|paper| known.contains(paper))
            .collect();
        let Some(&(_, first)) = papers.first() else { return };
        if edit == Some(Edit::Answer) {
            self.forms[form].answers[first] = (self.forms[form].answers[first] + 1) % OPTIONS;
        }
        self.forms[form].has_note[first] |= edit == Some(Edit::Note);
        let scans = papers.into_iter().map(|paper| self.feed(paper)).collect();
        self.save(format!("again/{}.tif", self.clock), scans);
        self.desk.read(&self.forms, usize::MAX);
    }

    /// Any but the one that the scanner has open.
    fn file(&self, number: usize, is_fit: impl Fn(&str, &File) -> bool) -> Option<(String, File)> {
        let files = self.desk.files.iter().filter(|(name, file)| *name != OPEN_FILE && is_fit(name, file));
        pick(&files.map(|(name, file)| (name.clone(), file.clone())).collect::<Vec<_>>(), number)
    }

    /// Whether pixels alone show that a copy of it is one.
    fn is_telling(&self, file: &File) -> bool {
        file.scans.iter().all(|scan| scan.quality == Quality::Good && !self.forms[scan.paper.0].is_on_screen)
    }

    /// What is done to files that have been read changes no record.
    fn change_nothing(&mut self, step: &Step) -> Outcome {
        self.read()?;
        let (before, now) = (checks::state(self), self.tick());
        let is_plain = |_: &str, file: &File| !self.twice_named.contains(&file.scans[0].paper.0);
        let elsewhere = |name: &str| format!("box {now}/{}", name.rsplit('/').next().unwrap_or(name));
        let chosen = match *step {
            Step::Rename(file) | Step::Move(file) | Step::Delete(file) => self.file(file, is_plain),
            Step::Copy(file) | Step::Split(file, _) => {
                self.file(file, |name, file| is_plain(name, file) && self.is_telling(file))
            }
            _ => None,
        };
        match (*step, chosen) {
            (Step::CopyStudy, _) => self.desk.copy_study(),
            (_, None) => return Ok(()),
            (Step::Copy(_), Some((name, file))) if now % 2 == 0 => self.save(elsewhere(&name), file.scans),
            (Step::Copy(_), Some((name, file))) => self.save(format!("{name}{now}.tif").replace('_', "-"), file.scans),
            (step, Some((name, file))) => {
                self.desk.files.remove(&name);
                match step {
                    Step::Rename(_) => drop(self.desk.files.insert(format!("in/{} renamed.tif", 1000 - now), file)),
                    Step::Move(_) => drop(self.desk.files.insert(elsewhere(&name), file)),
                    Step::Split(_, size) => {
                        for (part, scans) in file.scans.chunks(1 + size % 3).enumerate() {
                            self.save(format!("in/part {now} {part}.tif"), scans.to_vec());
                        }
                    }
                    _ => {}
                }
            }
        }
        self.read()?;
        prop_assert_eq!(before, checks::state(self));
        Ok(())
    }

    fn correct_name(&mut self, number: usize) -> Outcome {
        self.read()?;
        let is_only_name = |form: usize| {
            self.desk.files.values().filter(|file| file.scans.iter().any(|scan| scan.paper.0 == form)).count() == 1
        };
        let is_wrong = |name: &str, file: &File| {
            let form = file.scans[0].paper.0;
            name.contains('_')
                && self.misnamed.contains(&form)
                && !self.twice_named.contains(&form)
                && is_only_name(form)
        };
        let Some((name, file)) = self.file(number, is_wrong) else { return Ok(()) };
        let form = file.scans[0].paper.0;
        self.desk.files.remove(&name);
        self.tick();
        self.desk.files.insert(self.name_for(form, self.forms[form].person), file);
        self.misnamed.remove(&form);
        self.read()
    }

    fn slip_in_name(&mut self, number: usize) -> Outcome {
        self.read()?;
        let is_living = |file: &File| !self.withdrawn.contains(&self.forms[file.scans[0].paper.0].person);
        let chosen = self.file(number, |name, file| name.contains('_') && is_living(file));
        let (Some((name, file)), Some(&gone)) = (chosen, self.withdrawn.first()) else { return Ok(()) };
        let (before, slip) = (checks::state(self), self.name_for(file.scans[0].paper.0, gone));
        for (from, to) in [(&name, &slip), (&slip, &name)] {
            self.desk.files.remove(from);
            self.desk.files.insert(to.clone(), file.clone());
            self.read()?;
        }
        prop_assert_eq!(before, checks::state(self));
        Ok(())
    }

    fn copy_under_other_name(&mut self, number: usize) -> Outcome {
        self.read()?;
        let is_named = |name: &str, file: &File| {
            name.contains('_') && self.is_telling(file) && !self.twice_named.contains(&file.scans[0].paper.0)
        };
        let Some((_, file)) = self.file(number, is_named) else { return Ok(()) };
        let form = file.scans[0].paper.0;
        self.twice_named.insert(form);
        self.tick();
        self.save(self.name_for(form, 2 * STRANGER + form), file.scans);
        self.read()?;
        for record in
            self.desk.records().iter().filter(|record| self.desk.papers_of(record).iter().any(|paper| paper.0 == form))
        {
            prop_assert_eq!((record.status, &record.participant), (RecordStatus::Incomplete, &None), "under two names");
        }
        Ok(())
    }

    fn request(&self, page: &PageRow, field: &str, action: Action, value: &str) -> Request {
        let seen = history::revision(&self.desk.study, &page.key, field).unwrap();
        Request { who: "Ann".into(), page: page.key.clone(), field: field.into(), action, value: value.into(), seen }
    }

    fn decide(&self, page: &PageRow, field: &str, action: Action, value: &str) {
        review::decide(&self.desk.study, &self.request(page, field, action, value)).unwrap();
    }

    fn page(&self, outcomes: &str, number: usize) -> Option<(PageRow, Paper)> {
        let mut pages = pages::with_outcomes(&self.desk.study, outcomes, 0, u32::MAX).unwrap();
        pages.retain(|page| !page.dismissed && !page.is_unread);
        pick(&pages, number).map(|page| (page.clone(), self.desk.sightings[&page.key].paper))
    }

    /// The checker sees what the machine missed, so the value is one that no scan has.
    fn answer(&mut self, number: usize) {
        let Some((page, paper)) = self.page("read", number) else { return };
        let value = (self.forms[paper.0].answers[paper.1] + 2) % OPTIONS;
        self.decide(&page, QUESTIONS[paper.1], Action::Value, &value.to_string());
        let seen = self.desk.sightings.values().filter(|scan| scan.paper == paper).map(|scan| scan.grain).collect();
        self.decided.insert(paper, (value, seen));
    }

    fn look(&mut self, number: usize) {
        let study = &self.desk.study;
        let waiting = study.texts("SELECT DISTINCT sheet FROM live_remarks WHERE waits = 'page' ORDER BY position", []);
        let Some(sheet) = pick(&waiting.unwrap(), number) else { return };
        let quote = review::remarks::quote(&remarks::on_sheet(study, &sheet).unwrap());
        self.decide(&pages::get(study, &sheet).unwrap(), "", Action::Look, &quote);
        self.looked_at.insert(self.desk.sightings[&sheet].paper);
    }

    fn decide_shared(&mut self, number: usize) {
        let mut open = remarks::open_shared(&self.desk.study).unwrap();
        open.retain(|doubt| !doubt.zone.areas[0].overlaps(NOTE.into()));
        let Some(doubt) = open.get(number % open.len().max(1)) else { return };
        let action = if doubt.kind == RemarkKind::Print { Action::SameForm } else { Action::Ignore };
        review::remarks::decide_shared(&self.desk.study, "Ann", &doubt.id, action).unwrap();
        self.said.push((action, doubt.page as usize));
    }

    fn give_id(&mut self, number: usize) {
        let Some(record) = pick(&self.desk.records(), number) else { return };
        let papers = self.desk.papers_of(&record);
        let person = self.forms[papers[0].0].person;
        if papers.iter().all(|paper| paper.0 == papers[0].0) && !self.withdrawn.contains(&person) {
            self.decide(&record.pages[0], "", Action::Participant, &format!("{} ", id_of(person, number)));
        }
    }

    fn mend(&mut self, number: usize) {
        let broken: Vec<_> =
            self.desk.records().into_iter().filter(|record| record.status == RecordStatus::Incomplete).collect();
        let Some(record) = pick(&broken, number) else { return };
        let form = self.desk.papers_of(&record)[0].0;
        let all = self.desk.records().into_iter().flat_map(|record| record.pages);
        let own: Vec<PageRow> = all.filter(|page| self.desk.sightings[&page.key].paper.0 == form).collect();
        self.decide(&own[0], "", Action::Move, "");
        for page in &own[1..] {
            let home = pages::get(&self.desk.study, &own[0].key).unwrap().record.unwrap();
            self.decide(page, "", Action::Move, &home);
        }
        self.decide(&own[0], "", Action::Confirm, "");
    }

    fn dismiss(&mut self, number: usize) {
        let outcomes = if number.is_multiple_of(3) { "read" } else { "unknown,failed" };
        let Some((page, paper)) = self.page(outcomes, number / 3) else { return };
        self.decide(&page, "", Action::Dismiss, "");
        self.dismissed.insert(paper);
    }

    fn key_as_wrong_page_first(&mut self, number: usize) -> Outcome {
        let Some((page, paper)) = self.page("unknown", number) else { return Ok(()) };
        for template_page in [1 - paper.1, paper.1] {
            let keyed = ReadPage::for_keying(&self.desk.template, template_page);
            review::place(&self.desk.study, &self.request(&page, "", Action::Place, ""), &keyed).unwrap();
            if template_page != paper.1 {
                self.decide(&page, QUESTIONS[template_page], Action::Value, "2");
            }
        }
        let record = self.desk.records().into_iter().find(|record| record.pages.iter().any(|own| own.key == page.key));
        let status = record.and_then(|record| Some(record.answer(QUESTIONS[paper.1])?.status));
        prop_assert_eq!(status, Some(AnswerStatus::Review), "an answer that was keyed for another page");
        checks::at_any_moment(self)
    }

    fn withdraw(&mut self, number: usize, is_killed: bool) -> Outcome {
        self.read()?;
        let Some(person) = pick(&self.forms, number).map(|form| form.person) else { return Ok(()) };
        let subject = Subject::Participant(id_of(person, number));
        if erasure::preview(&self.desk.study, &subject).is_err() {
            return Ok(());
        }
        let others = |office: &Self| checks::state_of(office, |form| office.forms[form].person != person);
        let before = others(self);
        self.withdrawn.insert(person);
        erasure::erase_rows(&self.desk.study, &subject, "Ann").unwrap();
        if is_killed {
            self.desk.reopen();
        }
        self.desk.study.catch_up().unwrap();
        checks::final_records_stay(&before, &others(self))?;
        checks::no_byte_stays(self, person).and_then(|()| self.read())
    }
}
