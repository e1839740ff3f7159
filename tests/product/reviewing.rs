//! What decisions do, through review's own routes. `tests/browser` drives the pages themselves.

use crate::support::server::App;
use crate::support::{Desk, filled, option, specimen};
use papersim::hand::{BALLPOINT, Hand, Style};
use serde_json::json;

/// One OHS form with 4 for every item, and a second mark, for 1, at q1.
pub fn study_with_a_doubt() -> Desk {
    let (desk, mut form) = (Desk::new(), specimen("ohs"));
    form.save(&desk.path("form")).unwrap();
    let (hand, rng) = (Hand::steady(BALLPOINT, Style::Cross), &mut papersim::Rng::with_seed(1));
    for (item, index) in (1..=12).map(|item| (item, 0)).chain([(1, 3)]) {
        let area = option(&form, (item - 1) / 6, &format!("q{item}"), index);
        hand.mark(&mut form.pages[(item - 1) / 6], rng, area);
    }
    form.pages[0].text([160.0, 17.0], "H-4701", papersim::canvas::Face::Sans, 5.0);
    desk.stack(&form.pages);
    desk.run("read scans --template form --study study").ends(0).says("Doubts:   1 open");
    desk
}

fn total(desk: &Desk) -> [String; 2] {
    let record = desk.rows("study/records.csv").remove(0);
    [record["status"].clone(), record["total"].clone()]
}

#[test]
fn two_marks_count_as_missing_until_a_person_lets_both_stand() {
    let desk = study_with_a_doubt();
    assert_eq!(total(&desk), ["provisional", "48"]);
    let app = App::start(&desk, "review study");
    assert_eq!(app.decide("tester", &app.field("q1"), "value", "7").status, 422);
    app.decide("tester", &app.field("q1"), "both", "4|1").ok();
    app.stop();
    assert_eq!(total(&desk), ["final", "45"]);
}

#[test]
fn a_decision_survives_a_crash_and_never_overwrites_the_reading() {
    let desk = study_with_a_doubt();
    let app = App::start(&desk, "review study");
    app.decide("tester", &app.field("q1"), "value", "1").ok();
    drop(app);
    App::start(&desk, "review study").stop();
    let answer = desk.answer("q1");
    assert_eq!(["status", "value", "machine_value"].map(|column| &answer[column]), ["checked", "1", "4|1"]);
    let store = rusqlite::Connection::open(desk.path("study/study.sqlite")).unwrap();
    assert!(
        store.execute("DELETE FROM events", []).is_err() && store.execute("UPDATE events SET new = '0'", []).is_err()
    );
}

#[test]
fn a_stale_tab_cannot_overwrite_or_undo_a_newer_decision() {
    let desk = study_with_a_doubt();
    let app = App::start(&desk, "review study");
    let stale = app.field("q1");
    let first = app.decide("first", &stale, "value", "1").ok();
    assert_eq!(app.decide("second", &stale, "value", "4").status, 409);
    app.decide("second", &app.field("q1"), "value", "4").ok();
    assert_eq!(app.post("undo", &json!({ "who": "first", "id": first["id"] })).status, 409);
    assert_eq!(app.field("q1")["value"], "4");
}

#[test]
fn two_checkers_are_blind_to_each_other_and_a_third_settles_a_disagreement() {
    let desk = study_with_a_doubt();
    let app = App::start(&desk, "review study");
    app.post("settings", &json!({ "two_checkers": true })).ok();
    let waiting = |who: &str| app.get(&format!("queue?who={who}")).ok()["total"].clone();
    let doubt = app.field("q1");
    app.decide("first", &doubt, "value", "2").ok();
    app.decide("first", &app.field("q1"), "value", "2").ok();
    assert_eq!([waiting("first"), waiting("second")], [0, 1]);
    assert_eq!([&app.field("q1")["value"], &app.get("audit").ok()[0]["new"]], ["4|1", "hidden until it is settled"]);
    app.decide("second", &doubt, "value", "1").ok();
    assert!(app.field("q1")["words"].as_str().unwrap().contains("third look"));
    assert_eq!([waiting("second"), waiting("third")], [0, 1]);
    app.decide("third", &app.field("q1"), "value", "1").ok();
    app.stop();
    assert_eq!([&desk.answer("q1")["value"], &desk.answer("q1")["reason"]], ["1", "decided by second and third"]);
}

#[test]
fn a_moved_study_shows_its_doubts_and_says_when_it_needs_a_scan() {
    let (desk, elsewhere) = (study_with_a_doubt(), Desk::new());
    std::fs::rename(desk.path("study"), elsewhere.path("study")).unwrap();
    std::fs::rename(desk.path("scans"), elsewhere.path("archive")).unwrap();
    let app = App::start(&elsewhere, "review study");
    let page = app.field("q1")["page"].as_str().unwrap().to_owned();
    assert!(app.get(&format!("crop?page={page}&field=q1")).body.starts_with(&[0xff, 0xd8]));
    let whole = format!("page-image?page={page}");
    assert!(app.get(&whole).json()["error"].as_str().unwrap().contains("scans/1.jpg is missing"));
    let app = App::start(&elsewhere, "review study --scans archive");
    assert_eq!(app.get(&whole).status, 200);
    elsewhere.write("archive/1.jpg", elsewhere.bytes("archive/2.jpg"));
    assert!(app.get(&whole).json()["error"].as_str().unwrap().contains("has changed"));
}

#[test]
fn a_blind_sample_is_seeded_hides_the_reading_and_gives_an_error_rate() {
    let desk = study_with_a_doubt();
    let app = App::start(&desk, "review study");
    let sample = |seed: u32| app.get(&format!("sample?size=14&seed={seed}")).ok()["items"].as_array().unwrap().clone();
    assert!(sample(1) == sample(1) && sample(1) != sample(2));
    for item in sample(1).iter().filter(|item| item["kind"] == "choice") {
        assert_eq!(item["value"], "");
        app.decide("tester", item, "spot", if item["field"] == "q5" { "0" } else { "4" }).ok();
    }
    let rate = &app.get("overview").ok()["spot_check"];
    assert_eq!([&rate["errors"], &rate["fields"]], [1, 11]);
    assert_eq!(app.field("q5")["status"], "review");
}

#[test]
fn pages_can_be_moved_dismissed_and_keyed_by_hand() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let (first, second) = (filled(&form, "H-1001", 1), filled(&form, "H-1002", 2));
    desk.stack([&first[0], &second[0], &second[1], &first[1]].map(|sheet| &sheet.canvas));
    desk.write("scans/5.jpg", "torn");
    desk.write("scans/6.txt", "notes");
    desk.run("read scans --template ohs --study study").ends(1).says("3 incomplete");
    let app = App::start(&desk, "review study");
    let unread = app.get("pages?outcomes=failed").ok();
    app.decide_page(&unread[1], "dismiss", "");
    app.decide_page(&app.get("pages?outcomes=read").ok()[3], "move", &desk.column("study/records.csv", "record")[0]);
    let template = &app.get("study").ok()["templates"][0]["digest"];
    app.post("place", &json!({ "who": "tester", "page": unread[0]["key"], "template": template, "template_page": 1 }))
        .ok();
    let queue = app.get("queue?reason=to_key").ok();
    queue["items"].as_array().unwrap().iter().for_each(|item| _ = app.decide("tester", item, "value", "2").ok());
    app.stop();
    desk.run("read scans --template ohs --study study").ends(0).says("5 read");
    let records = desk.rows("study/records.csv");
    assert_eq!([&records[0]["status"], &records[0]["q7"]], ["final", &first[1].truths[0].value]);
    assert_eq!([&records[2]["reason"], &records[2]["q12"]], ["page 1 is missing", "2"]);
    assert_eq!(desk.column("study/pages.csv", "reason")[4..], ["placed by tester", "dismissed by tester"]);
}
