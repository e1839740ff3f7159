//! Remarks, case by case, on pages that are made by hand.

use super::desk::open;
use super::paper::{self, IdOnPaper, NOTE, STAMP, WORD, remark};
use crate::error::Error;
use crate::message::Message;
use crate::page::{Outcome, ReadPage};
use crate::reading::RemarkKind::{Comment, Ink, Print};
use crate::reading::{Reading, Reason, Remark};
use crate::scan::walk::Found;
use crate::study::erasure::{self, Subject};
use crate::study::gather::history;
use crate::study::intake::{self, Arrival, Decoded, Job, Root, Survey};
use crate::study::results::{pages, recurring, remarks, summary};
use crate::study::review::{self, Request};
use crate::study::store::events::Action;
use crate::study::store::sources::Change;
use crate::study::store::{self, templates};
use crate::study::{AnswerStatus, Record, RecordStatus, Study};
use crate::template::Template;
use RecordStatus::{Final, Incomplete, Provisional};
use std::path::Path;
use std::sync::Arc;

/// The id of a template that no page matches.
const UNRELATED: &str = "unrelated";

/// One scan of a side of paper.
#[derive(Clone)]
struct Side {
    paper: paper::Paper,
    answer: Reading,
    remarks: Vec<Remark>,
}

struct Bench {
    study: Study,
    template: Arc<Template>,
    files: Vec<Vec<Side>>,
    scratch: tempfile::TempDir,
}

fn side(form: usize, page: usize, remarks: &[Remark]) -> Side {
    let is_named = remarks.iter().any(|remark| !remark.fields.is_empty());
    let doubt = is_named.then(|| Reason::StrayInk.doubt(0.5));
    Side { paper: (form, page), answer: Reading { doubt, ..Reading::sure("1".into()) }, remarks: remarks.into() }
}

/// With the remarks on its first page.
fn form(number: usize, remarks: &[Remark]) -> Vec<Side> {
    vec![side(number, 0, remarks), side(number, 1, &[])]
}

fn ink(area: [f32; 4]) -> Remark {
    remark(Ink, area, &[])
}

fn comment(area: [f32; 4], fields: &[&str], text: &str) -> Remark {
    Remark { text: text.into(), ..remark(Comment, area, fields) }
}

impl Bench {
    fn new() -> Self {
        let scratch = tempfile::tempdir().unwrap();
        let (study, template) = (open(&scratch.path().join("study")), paper::template(IdOnPaper::Nowhere));
        Self { study, template, files: Vec::new(), scratch }
    }

    fn scan(&mut self, files: impl IntoIterator<Item = Vec<Side>>) {
        self.files.extend(files);
        self.read(None);
    }

    fn change_template(&mut self, change: impl FnOnce(&mut Template)) {
        let template = Arc::make_mut(&mut self.template);
        change(template);
        template.digest = template.layout_digest();
    }

    fn read(&self, shard: Option<(u32, u32)>) {
        let arrival = |(number, sides): (usize, &Vec<Side>)| {
            let (name, page_count) = (format!("{number}.tif"), sides.len() as u32);
            let absolute = Path::new("/scans").join(&name);
            let digests = (1..=page_count).map(|page| Some(format!("{number} {page}"))).collect();
            let found = Found { shown: absolute.clone(), absolute, relative: name.clone() };
            Arrival { found, sha256: name.clone(), stamp: name, page_count, digests }
        };
        let arrivals: Vec<Arrival> = self.files.iter().enumerate().map(arrival).collect();
        let roots = &[Root { path: "/scans".into(), is_folder: true }];
        let survey = Survey { roots, change: &Change::default(), arrivals: &arrivals, exists: &|_| true };
        templates::keep(&self.study, &self.template).unwrap();
        let keys = intake::register(&self.study, &survey).unwrap();
        let job = Job::new(std::slice::from_ref(&self.template), false);
        for page in intake::pages_to_read(&self.study, &keys, &job, shard).unwrap() {
            let Side { paper, answer, remarks } = self.files[page.arrival][page.number as usize - 1].clone();
            let keyed = ReadPage::for_keying(&self.template, paper.1);
            let read = ReadPage { readings: vec![answer], remarks, sketch: paper::strokes(paper), ..keyed };
            let is_known = self.template.id() != UNRELATED;
            let outcome =
                if is_known { Outcome::Read(Box::new(read)) } else { Outcome::Unknown(Message::in_english("unlike")) };
            let (digest, outcomes) = (&format!("{} {}", page.arrival, page.number), &[outcome]);
            intake::store_page(&self.study, &job, &page, Ok(Decoded { digest, outcomes })).unwrap();
        }
        self.study.take_in().unwrap();
    }

    fn records(&self) -> Vec<Record> {
        self.study.records().unwrap().map(Result::unwrap).collect()
    }

    fn statuses(&self) -> Vec<RecordStatus> {
        self.records().iter().map(|record| record.status).collect()
    }

    /// Single pages, recurring ink and differing print.
    fn open(&self) -> [usize; 3] {
        let open = remarks::count(&self.study).unwrap();
        [open.pages, open.places, open.printings]
    }

    fn front(&self, record: usize) -> String {
        self.records()[record].pages[0].key.clone()
    }

    fn decide(&self, page: &str, field: &str, action: Action, value: &str) -> crate::error::Result<String> {
        let (seen, value) = (history::revision(&self.study, page, field).unwrap(), value.into());
        review::decide(
            &self.study,
            &Request { who: "Ann".into(), page: page.into(), field: field.into(), action, value, seen },
        )
    }

    fn quote(&self, record: usize) -> String {
        review::remarks::quote(&remarks::on_sheet(&self.study, &self.front(record)).unwrap())
    }

    fn look(&self, record: usize) -> String {
        self.decide(&self.front(record), "", Action::Look, &self.quote(record)).unwrap()
    }

    fn decide_shared(&self, action: Action) -> String {
        let first = remarks::open_shared(&self.study).unwrap().remove(0);
        review::remarks::decide_shared(&self.study, "Ann", &first.id, action).unwrap()
    }

    fn undo(&self, id: &str) {
        review::undo(&self.study, "Ann", id, "").unwrap();
    }
}

#[test]
fn a_note_keeps_its_record_back_until_a_person_has_looked() {
    let mut bench = Bench::new();
    bench.scan([form(0, &[ink(NOTE)]), form(1, &[])]);
    assert_eq!((bench.statuses(), bench.open()), (vec![Provisional, Final], [1, 0, 0]));
    assert!(bench.records()[0].problem.as_ref().unwrap().starts_with("page 1 has writing"));
    assert_eq!((summary::progress(&bench.study).unwrap()[1], summary::gaps(&bench.study).unwrap().len()), (1, 1));
    bench.decide(&bench.front(0), "q1", Action::Value, "2").unwrap();
    assert_eq!(bench.open(), [1, 0, 0], "an answer was decided without the note in view");
    let id = bench.look(0);
    assert_eq!((bench.statuses(), bench.open()), (vec![Final, Final], [0; 3]));
    bench.undo(&id);
    assert_eq!(bench.statuses(), [Provisional, Final]);
}

#[test]
fn a_look_outlasts_a_new_reading_and_settles_only_what_was_shown() {
    let mut bench = Bench::new();
    bench.scan([form(0, &[ink(NOTE)])]);
    bench.look(0);
    bench.files[0] = form(0, &[ink([11.0, 80.5, 12.0, 5.0]), ink([25.0, 80.0, 16.0, 6.0])]);
    bench.change_template(|template| template.layout.pages[0].fields[0].id = "renamed".into());
    bench.read(None);
    assert_eq!(bench.records()[0].answers[0].field, "renamed");
    bench.scan([vec![side(0, 0, &[ink([11.0, 80.5, 12.0, 5.0])])]]);
    assert_eq!(bench.statuses(), [Final]);

    bench.scan([vec![side(0, 0, &[remark(Ink, STAMP, &["renamed"])])]]);
    assert_eq!((bench.statuses(), bench.open()), (vec![Provisional], [1, 0, 0]), "ink that came between two scans");
    let quote = bench.quote(0);
    bench.scan([vec![side(0, 0, &[comment(NOTE, &[], "meant 2")])]]);
    assert!(matches!(bench.decide(&bench.front(0), "", Action::Look, &quote), Err(Error::Conflict(_))));
    bench.look(0);
    assert_eq!(bench.statuses(), [Final]);
}

#[test]
fn a_remark_at_a_field_is_settled_with_it_unless_it_came_later() {
    let mut bench = Bench::new();
    bench.scan([form(0, &[comment(STAMP, &["q1"], "meant 2")]), form(1, &[])]);
    assert_eq!((bench.statuses(), bench.open()), (vec![Provisional, Final], [0; 3]));
    assert_eq!(remarks::on_field(&bench.study, &bench.front(0), "q1").unwrap()[0].text, "meant 2");
    [0, 1].into_iter().for_each(|record| drop(bench.decide(&bench.front(record), "q1", Action::Value, "2").unwrap()));
    assert_eq!(bench.statuses(), [Final, Final]);
    bench.files[1] = form(1, &[remark(Ink, STAMP, &["q1"])]);
    bench.change_template(|template| template.layout.pages[0].fields[0].options[0].box_mm.x += 0.5);
    bench.read(None);
    assert_eq!((bench.statuses(), bench.open()), (vec![Final, Provisional], [1, 0, 0]));
}

#[test]
fn names_on_a_line_are_one_doubt_and_ignoring_them_swallows_nothing_else() {
    let mut bench = Bench::new();
    let name = |number: usize| {
        ink([20.0 + (number % 4) as f32 * 3.0, 9.0 + (number % 3) as f32, 18.0 + 3.0 * number as f32, 6.0])
    };
    bench.scan((0..8).map(|number| form(number, &[name(number)])));
    bench.scan([form(8, &[name(0), ink([22.0, 26.0, 30.0, 5.0])]), form(9, &[ink([25.0, 10.0, 20.0, 30.0])])]);
    assert_eq!((bench.statuses(), bench.open()), (vec![Provisional; 10], [2, 1, 0]));
    assert_eq!(recurring::find(&bench.study).unwrap()[0].forms, 9);
    let id = bench.decide_shared(Action::Ignore);
    assert_eq!((&bench.statuses()[..8], bench.open()), (&[Final; 8][..], [2, 0, 0]));

    bench.change_template(|template| template.layout.pages[0].fields[0].id = "renamed".into());
    let back = vec![side(12, 0, &[]), side(12, 1, &[name(0)])];
    bench.scan([
        form(10, &[ink([15.0, 7.5, 60.0, 10.0])]),
        form(11, &[comment([22.0, 10.0, 5.0, 5.0], &[], "?")]),
        back,
    ]);
    assert_eq!(bench.statuses()[7..], [Final, Provisional, Provisional, Final, Provisional, Provisional]);
    bench.undo(&id);
    assert_eq!(bench.statuses(), [Provisional; 13]);
    bench.decide_shared(Action::Ignore);
    bench.change_template(|template| template.blanks[0] = b"another blank".into());
    bench.read(None);
    assert_eq!(bench.open()[1], 1);
}

#[test]
fn marks_at_the_options_of_a_missed_question_are_one_doubt() {
    let mut bench = Bench::new();
    bench
        .scan((0..4).map(|number| form(number, &[remark(Ink, [5.0 + 25.0 * number as f32, 60.0, 5.0, 5.0], &["q1"])])));
    assert_eq!(bench.open(), [0, 1, 0]);
    assert!(bench.records().iter().all(|record| record.problem.is_some()));
    (0..4).for_each(|record| drop(bench.decide(&bench.front(record), "q1", Action::Value, "1").unwrap()));
    assert_eq!((bench.statuses(), bench.open()), (vec![Final; 4], [0; 3]));
}

#[test]
fn ignoring_a_place_lifts_only_the_doubt_that_its_ink_gave() {
    let (mut bench, stamp) = (Bench::new(), remark(Ink, STAMP, &["q1"]));
    let mut forms: Vec<_> = (0..5).map(|number| form(number, std::slice::from_ref(&stamp))).collect();
    forms[1][0].answer.doubt = Some(Reason::Faint.doubt(0.5));
    forms[2][0].remarks.push(remark(Ink, NOTE, &["q1"]));
    forms[3][0].answer.rivals = Some(Vec::new());
    store::settings::Switch::ConfirmHandwriting.set(&bench.study, true).unwrap();
    let mut corrected = forms[4][0].clone();
    corrected.answer.value = "2".into();
    bench.scan(forms.into_iter().chain([vec![corrected]]));
    bench.decide_shared(Action::Ignore);
    let answers: Vec<AnswerStatus> = bench.records().iter().map(|record| record.answers[0].status).collect();
    assert_eq!((answers[0], &answers[1..]), (AnswerStatus::Sure, &[AnswerStatus::Review; 4][..]));
    assert_eq!(bench.study.summary().unwrap().open_doubts, 4);
}

#[test]
fn pages_with_other_words_give_nothing_until_they_are_called_the_same_form() {
    let mut bench = Bench::new();
    let (word, another) = (remark(Print, WORD, &[]), remark(Print, [20.0, 36.0, 9.0, 3.0], &[]));
    bench.scan((0..3).map(|number| form(number, &[remark(Print, [20.0 + number as f32, 30.0, 9.0, 3.0], &[])])));
    assert_eq!((bench.statuses(), bench.open()), (vec![Incomplete; 3], [0, 0, 1]));
    let unknown = pages::with_outcomes(&bench.study, "unknown", 0, 9).unwrap();
    assert!(
        unknown.len() == 3 && unknown.iter().all(|page| page.record.is_none() && page.reason.contains("words differ"))
    );
    let id = bench.decide_shared(Action::SameForm);
    bench.scan([form(3, std::slice::from_ref(&word)), form(4, &[word, another])]);
    assert_eq!((bench.statuses(), bench.open()), (vec![Final, Final, Final, Final, Incomplete], [0, 0, 1]));
    bench.undo(&id);
    assert_eq!((bench.statuses(), bench.open()), (vec![Incomplete; 5], [0, 0, 2]));
}

#[test]
fn calling_some_words_the_same_form_lets_no_others_through() {
    let mut bench = Bench::new();
    let titled =
        |number: usize, words: &str| form(number, &[Remark { text: words.into(), ..remark(Print, WORD, &[]) }]);
    bench.scan([titled(0, "scale"), titled(1, "knee"), titled(2, "scale")]);
    assert_eq!(bench.open(), [0, 0, 2]);
    bench.decide_shared(Action::SameForm);
    bench.scan([titled(3, "knee scale"), titled(4, "scale")]);
    assert_eq!((bench.statuses(), bench.open()), (vec![Final, Incomplete, Final, Incomplete, Final], [0, 0, 2]));
}

#[test]
fn ignoring_a_stamp_swallows_no_note_in_its_place() {
    let mut bench = Bench::new();
    let stamp = |number: usize| form(number, &[ink([100.0 + number as f32, 240.0, 45.0, 14.0])]);
    bench.scan((0..5).map(stamp).chain([form(5, &[ink([108.0, 243.0, 30.0, 4.5])])]));
    assert_eq!(bench.open(), [1, 1, 0]);
    bench.decide_shared(Action::Ignore);
    bench.scan([form(6, &[ink([101.0, 235.0, 45.0, 20.0])]), stamp(7)]);
    assert_eq!(bench.statuses()[4..], [Final, Provisional, Provisional, Final]);
}

#[test]
fn pages_of_another_form_part_their_neighbours_and_are_read_once_it_is_added() {
    let mut bench = Bench::new();
    bench.scan([vec![side(0, 0, &[]), side(1, 0, &[remark(Print, WORD, &[])]), side(1, 1, &[])]]);
    bench.decide_shared(Action::OtherForm);
    assert_eq!((bench.statuses(), bench.open()), (vec![Incomplete; 2], [0; 3]));
    bench.change_template(|template| template.layout.id = UNRELATED.into());
    bench.read(None);
    assert!(pages::with_outcomes(&bench.study, "unknown", 0, 9).unwrap()[0].reason.contains("Ann said"));
    bench.files[0][1].remarks.clear();
    bench.change_template(|template| template.layout.id = "sister".into());
    bench.read(None);
    assert_eq!(bench.study.summary().unwrap().unknown, 0);
    assert_eq!(bench.records().iter().filter(|record| record.template.id() == "sister").count(), 1);
}

#[test]
fn a_rescan_with_other_words_holds_its_sheet_until_it_is_dismissed() {
    let mut bench = Bench::new();
    bench.scan([form(0, &[])]);
    bench.scan([vec![side(0, 0, &[remark(Print, WORD, &[])])]]);
    assert_eq!((bench.statuses(), bench.open()), (vec![Incomplete], [0, 0, 1]));
    let rescan = pages::with_outcomes(&bench.study, "unknown", 0, 9).unwrap().remove(1);
    bench.decide(&rescan.key, "", Action::Dismiss, "").unwrap();
    assert_eq!((bench.statuses(), bench.open()), (vec![Final], [0; 3]));
}

#[test]
fn shards_and_decisions_made_apart_are_merged() {
    let [mut first, mut second] = [Bench::new(), Bench::new()];
    for (bench, number) in [(&mut first, 1), (&mut second, 2)] {
        bench.files = (0..3).map(|number| form(number, &[ink(STAMP)])).chain([form(3, &[ink(NOTE)])]).collect();
        bench.read(Some((number, 2)));
    }
    let merge =
        |into: &Bench, from: &Bench| intake::absorb(&into.study, &from.study).and_then(|()| into.study.take_in());
    merge(&first, &second).and_then(|()| merge(&second, &first)).unwrap();
    assert_eq!([first.open(), second.open()], [[1, 1, 0]; 2]);
    assert_eq!(store::remarks::picture(&second.study, &second.front(3), 0).unwrap().unwrap(), b"a picture");
    first.decide_shared(Action::Ignore);
    second.look(3);
    merge(&first, &second).unwrap();
    let backup = Study::open(store::back_up(&first.study, first.scratch.path(), &[]).unwrap()).unwrap();
    assert_eq!((first.statuses(), backup.summary().unwrap().final_records), (vec![Final; 4], 4));
}

#[test]
fn erasing_leaves_no_picture_and_no_comment() {
    let mut bench = Bench::new();
    let secret = Remark { picture: (NOTE.into(), b"x001q drawn".into()), ..comment(NOTE, &[], "x001q said") };
    bench.scan([vec![side(0, 0, std::slice::from_ref(&secret)), side(0, 1, &[remark(Print, WORD, &[]), secret])]]);
    bench.look(0);
    erasure::erase(&bench.study, &Subject::FileOf(bench.front(0)), "Ann").unwrap();
    assert_eq!(bench.open(), [0; 3]);
    for entry in bench.study.root().read_dir().unwrap().flatten() {
        let bytes = std::fs::read(entry.path()).unwrap();
        assert!(
            ["x001q", "text_digest"].iter().all(|word| memchr::memmem::find(&bytes, word.as_bytes()).is_none()),
            "{entry:?}"
        );
    }
}
