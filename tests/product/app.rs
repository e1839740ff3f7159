//! What the app adds behind its screens: uploads, reading in the background, and watched folders.

use crate::support::server::{App, Reply};
use crate::support::{Desk, eventually, filled, scanned, specimen};
use serde_json::json;
use std::io::Write;

fn empty_study(desk: &Desk) -> App {
    let mut app = App::start(desk, "app --home home");
    let id = app.post("create", &json!({ "text": "../hips" })).ok();
    app.token = format!("{}/study/{}", app.token, id.as_str().unwrap());
    app
}

fn upload(app: &App, query: &str, bytes: &[u8]) -> Reply {
    app.raw(&format!("POST /{}/api/upload?kind=scans&{query}", app.token), &format!("Host: {}\r\n", app.host), bytes)
}

#[test]
fn no_uploaded_name_or_archive_entry_leaves_its_folder() {
    let desk = Desk::new();
    let app = empty_study(&desk);
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let plain = zip::write::SimpleFileOptions::default();
    for name in ["../../../../up", "/root", r"..\..\back"] {
        archive.start_file(name, plain).and_then(|()| Ok(archive.write_all(b"x")?)).unwrap();
    }
    archive.add_symlink("link", "..", plain).unwrap();
    let archive = archive.finish().unwrap().into_inner();
    upload(&app, "batch=..&path=a.zip", &archive).ok();
    upload(&app, "batch=..%2F..&path=..%2F..%2F..%2Fstudy.sqlite", b"x").ok();
    let cut = upload(&app, "batch=b&path=cut.zip", &archive[..archive.len() / 2]).json();
    assert!(cut["error"].as_str().unwrap().starts_with("cut.zip could not be unpacked"));
    let written = desk.shell("find . -type l -o -type f -size -2c -size +0c | LC_ALL=C sort").out;
    let expected = ["_/a/_/_/_/_/up", "_/a/_/_/back", "_/a/root", "_/_/_/_/_study.sqlite"]
        .map(|path| format!("./home/_hips/scans/{path}"));
    assert_eq!(
        written.lines().collect::<std::collections::BTreeSet<_>>(),
        expected.iter().map(String::as_str).collect()
    );
    assert_eq!(
        app.raw(&format!("GET /{}/form/..%2F..%2F/api/template", app.token), &format!("Host: {}\r\n", app.host), "")
            .status,
        422
    );
}

#[test]
fn reading_can_be_stopped_and_taken_up_and_an_answer_about_the_scans_taken_back() {
    let desk = Desk::new();
    let app = empty_study(&desk);
    desk.stack(filled(&specimen("ohs"), "H-0001", 1).iter().map(|sheet| &sheet.canvas));
    assert!(app.post("read", &json!({})).json()["error"].as_str().unwrap().contains("Add the form first"));
    app.post("forms/adopt", &json!({ "source": "ohs" })).ok();
    let read = |plan| {
        app.post("plan", &plan).ok();
        ["read", "stop", "read"].iter().for_each(|order| drop(app.post(order, &json!({})).ok()));
        eventually(|| app.get("progress").ok()["job"]["is_running"] == false);
        desk.column("home/_hips/records.csv", "visit")
    };
    assert_eq!(read(json!({ "folders": [desk.path("scans")], "id_pattern": "{visit}/*" })), ["scans"]);
    assert_eq!(read(json!({ "id_pattern": "" })), [""]);
}

#[test]
fn scores_come_a_page_at_a_time_in_the_order_that_is_asked_for() {
    let desk = Desk::new();
    let people = [("H-0030", 1), ("H-0010", 2), ("H-0020", 3)].map(|(id, seed)| filled(&specimen("ohs"), id, seed));
    desk.stack(people.iter().flatten().map(|sheet| &sheet.canvas));
    desk.run("read scans --template ohs --study study").ends(0);
    let app = App::start(&desk, "review study");
    for (query, expected) in [
        ("", json!(["H-0030", "H-0010", "H-0020"])),
        ("limit=2", json!(["H-0030", "H-0010"])),
        ("limit=2&offset=2", json!(["H-0020"])),
        ("limit=2&offset=1&sort=participant&descending=true", json!(["H-0020", "H-0010"])),
    ] {
        let table = &app.get(&format!("scores?{query}")).ok()[0];
        let ids: Vec<_> = table["rows"].as_array().unwrap().iter().map(|row| &row["participant"]).collect();
        assert_eq!((json!(ids), &table["total"]), (expected, &json!(3)), "{query}");
    }
}

#[test]
fn a_watched_folder_is_read_once_each_file_is_whole() {
    let desk = Desk::new();
    let sheets = filled(&specimen("ohs"), "H-0001", 1);
    desk.jpeg("in/1.jpg", &scanned(&sheets[0].canvas, 1));
    desk.jpeg("whole.jpg", &scanned(&sheets[1].canvas, 2));
    desk.write("in/2.jpg", &desk.bytes("whole.jpg")[..20_000]);
    let _watching = desk.quietly("read in --template ohs --study study --watch");
    let outcomes =
        || if desk.path("study/pages.csv").exists() { desk.column("study/pages.csv", "outcome") } else { Vec::new() };
    eventually(|| !outcomes().is_empty());
    assert_eq!(outcomes(), ["read"]);
    desk.write("in/2.jpg", desk.bytes("whole.jpg"));
    eventually(|| outcomes() == ["read", "read"]);
}

#[test]
fn a_study_that_holds_its_own_scans_reads_none_of_its_own_files() {
    let desk = Desk::new();
    desk.stack(filled(&specimen("ohs"), "H-0001", 1).iter().map(|sheet| &sheet.canvas));
    for _ in 0..2 {
        desk.run("read scans --template ohs --study scans --overlays").ends(0);
    }
    assert_eq!(desk.column("scans/pages.csv", "file"), ["scans/1.jpg", "scans/2.jpg"]);
}

#[test]
fn opening_a_study_clears_it_of_half_files_and_of_the_names_of_scans() {
    let desk = Desk::new();
    let app = empty_study(&desk);
    app.post("forms/adopt", &json!({ "source": "ohs" })).ok();
    drop(app);
    let form = std::fs::read_dir(desk.path("home/_hips/forms")).unwrap().next().unwrap().unwrap().path();
    let warnings = ["scans/b/P077.pdf, page 1, was left out: it is cut short", "only 5 forms were found"];
    std::fs::write(form.join("notes.json"), json!({ "warnings": warnings }).to_string()).unwrap();
    desk.write("home/_hips/scans/b/.ticksheet-partial-x", "half");
    App::start(&desk, "review home/_hips").stop();
    let notes = std::fs::read_to_string(form.join("notes.json")).unwrap();
    assert!(!notes.contains("P077") && notes.contains("only 5 forms"), "{notes}");
    assert!(!desk.path("home/_hips/scans/b/.ticksheet-partial-x").exists());
}

#[test]
fn a_form_that_is_learnt_from_scans_keeps_none_of_their_names() {
    let desk = Desk::new();
    let app = empty_study(&desk);
    for seed in 1..=4 {
        desk.jpeg("scan.jpg", &scanned(&filled(&specimen("ohs"), "", seed)[1].canvas, seed));
        upload(&app, &format!("batch=b&path=PERSON{seed}.jpg"), &desk.bytes("scan.jpg")).ok();
    }
    upload(&app, "batch=b&path=PERSON5.pdf", b"%PDF-1.4 cut short").ok();
    app.post("forms/learn", &json!({ "name": "form", "batch": "b", "filled": true, "language": "eng" })).ok();
    assert!(desk.text("home/_hips/forms/form/notes.json").contains("could not be opened"));
    assert_eq!(desk.shell("grep -rl PERSON home/_hips/forms; find home/_hips/forms -name '*PERSON*'").out, "");
}
