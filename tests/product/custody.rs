//! Backups, copies, and a store that somebody else touches.

use crate::support::server::App;
use crate::support::{Desk, eventually, filled, specimen};
use serde_json::json;

fn read_study(folder: &str) -> Desk {
    let desk = Desk::new();
    desk.stack(filled(&specimen("ohs"), "H-0001", 1).iter().map(|sheet| &sheet.canvas));
    desk.run(&format!("read scans --template ohs --study {folder}")).ends(0);
    desk
}

fn decisions_in(desk: &Desk, study: &str) -> usize {
    App::start(desk, &format!("review {study}")).get("audit").ok().as_array().unwrap().len()
}

#[test]
fn the_stores_own_file_holds_a_decision_while_the_app_still_runs() {
    let desk = read_study("study");
    let app = App::start(&desk, "review study");
    app.decide("tester", &app.field("q1"), "value", "2").ok();
    eventually(|| {
        desk.shell("rm -rf copy; mkdir copy; cp study/study.sqlite copy").ends(0);
        desk.run("export copy --format csv --out x.csv").status == 0 && decisions_in(&desk, "copy") == 1
    });
}

#[test]
fn a_backup_opens_as_a_study_and_is_never_made_inside_its_own() {
    let desk = read_study("study");
    let app = App::start(&desk, "review study");
    app.decide("tester", &app.field("q1"), "value", "2").ok();
    assert_eq!(app.post("backup", &json!({ "folder": desk.path("study") })).status, 422);
    desk.shell("mkdir disk").ends(0);
    app.post("backup", &json!({ "folder": desk.path("disk") })).ok();
    app.stop();
    desk.shell("mv disk/* restored").ends(0);
    assert_eq!(decisions_in(&desk, "restored"), 1);
    assert_eq!(desk.text("restored/records.csv"), desk.text("study/records.csv"));
}

#[test]
fn a_second_machine_is_refused_by_name_until_the_first_has_been_silent_for_a_while() {
    let desk = read_study("study");
    assert!(!desk.path("study/.in-use").exists());
    let in_use = |age: i64| {
        desk.write(
            "study/.in-use",
            json!({ "machine": "WARD-7", "at": jiff::Timestamp::now().as_second() - age }).to_string(),
        )
    };
    in_use(0);
    let store = desk.bytes("study/study.sqlite");
    for line in ["read scans --template ohs --study study", "review study", "withdraw study --participant H-0001 --yes"]
    {
        desk.run(line).ends(2).says("WARD-7");
    }
    desk.run("export study --format csv --out x.csv").ends(0).says("1 record");
    assert_eq!(desk.bytes("study/study.sqlite"), store);
    in_use(600);
    desk.run("read scans --template ohs --study study").ends(0);
}

#[test]
fn a_store_that_is_replaced_under_the_app_takes_no_decision_unnoticed() {
    for replace in [
        "rm -r study; cp -r older study",
        "cp older/study.sqlite new; mv new study/study.sqlite",
        "cp older/study.sqlite study",
    ] {
        let desk = read_study("study");
        desk.shell("cp -r study older").ends(0);
        let app = App::start(&desk, "review study");
        let second = app.field("q2");
        app.decide("tester", &app.field("q1"), "value", "2").ok();
        eventually(|| desk.rows("study/audit.csv").len() == 1 && desk.bytes("study/study.sqlite-wal").is_empty());
        desk.shell(replace).ends(0);
        assert!(
            app.decide("tester", &second, "value", "2").json()["error"].as_str().unwrap().contains("replaced"),
            "{replace}"
        );
    }
}
