//! What the app adds behind its screens: uploads, reading in the background, and watched folders.

use crate::support::server::{App, Reply};
use crate::support::{Desk, filled, scanned, specimen};
use serde_json::json;
use std::io::Write;
use std::time::Duration;

#[track_caller]
fn eventually(is_so: impl Fn() -> bool) {
    assert!((0..600).any(|_| is_so() || (std::thread::sleep(Duration::from_millis(100)), false).1));
}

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
