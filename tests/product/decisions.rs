//! No decision is lost: not to other processes, a changed template or a read-only disk.

use crate::support::server::App;
use crate::support::{Desk, filled, scanned, specimen};
use papersim::Rng;
use papersim::scanner::Condition;
use papersim::set::{self, Plan};
use serde_json::{Value, json};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;

const READ: &str = "read scans --template form --study study";

fn store(desk: &Desk) -> rusqlite::Connection {
    let store = rusqlite::Connection::open(desk.path("study/study.sqlite")).unwrap();
    store.busy_timeout(std::time::Duration::from_secs(60)).unwrap();
    store
}

fn ask(desk: &Desk, sql: &str) -> Vec<String> {
    store(desk).prepare(sql).unwrap().query_map([], |row| row.get(0)).unwrap().map(Result::unwrap).collect()
}

#[test]
fn every_acknowledged_decision_survives_readers_writers_and_kills() {
    let desk = Desk::new();
    set::make(&specimen("ohs"), &Plan::new(Condition::Bilevel, 3, 7), &desk.path("set")).unwrap();
    let jobs = ["read set/scans --template ohs --study study --again", "export study --format csv --out out.csv"];
    desk.run(jobs[0]).ends(0);
    let mut acknowledged = Vec::new();
    for seed in 0..crate::properties::rounds(6) {
        let (rng, app) = (&mut Rng::with_seed(seed), App::start(&desk, "review study"));
        let mut others = Vec::new();
        for _ in 0..rng.usize(8..16) {
            let field = app.field(&format!("q{}", rng.u8(1..=12)));
            let reply = app.decide("tester", &field, "value", &rng.u8(0..5).to_string()).ok();
            acknowledged.push(reply["id"].as_str().unwrap().to_owned());
            // The first round has the outside reader alone, since any other ticksheet would hold the locks for the app.
            match rng.usize(..if seed == 0 { 1 } else { 5 }) {
                0 | 1 => drop(ask(&desk, "SELECT id FROM events")),
                2 => others.pop().into_iter().for_each(drop),
                job => others.push(desk.quietly(jobs[job - 3])),
            }
            std::thread::sleep(std::time::Duration::from_millis(rng.u64(..60)));
        }
        drop((app, others));
        let stored = ask(&desk, "SELECT id FROM events ORDER BY at");
        assert_eq!(stored, acknowledged, "seed {seed}");
        assert_eq!(ask(&desk, "PRAGMA integrity_check"), ["ok"], "seed {seed}");
    }
}

/// One form, on which `q1` was given the option in place 3 and `q2` that in place 1.
fn decided() -> Desk {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    form.save(&desk.path("form")).unwrap();
    desk.edit_json("form/template.json", |template| template["instrument"] = Value::Null);
    desk.stack(filled(&form, "H-1001", 1).iter().map(|sheet| &sheet.canvas));
    desk.run(READ).ends(0);
    let app = App::start(&desk, "review study");
    for (field, value) in [("q1", "1"), ("q2", "3"), ("name", "Åse")] {
        app.decide("tester", &app.field(field), "value", value).ok();
    }
    desk
}

fn change(desk: &Desk, edit: impl FnOnce(&mut Vec<Value>)) -> crate::support::Ran {
    desk.edit_json("form/template.json", |template| edit(template["pages"][0]["fields"].as_array_mut().unwrap()));
    desk.run(READ).ends(0)
}

fn named<'a>(fields: &'a mut [Value], id: &str) -> &'a mut Value {
    fields.iter_mut().find(|field| field["id"] == id).unwrap()
}

#[track_caller]
fn assert_checked(desk: &Desk, field: &str, value: &str) {
    let answer = desk.answer(field);
    assert_eq!([&answer["status"], &answer["value"]], ["checked", value], "{answer:?}");
}

#[test]
fn a_decision_follows_its_place_through_new_names_and_values() {
    let desk = decided();
    let ran = change(&desk, |fields| {
        for (old, new) in [("name", "patient"), ("q1", "was-q1"), ("q2", "q1"), ("was-q1", "q2")] {
            named(fields, old)["id"] = new.into();
        }
        (0..5)
            .for_each(|index| named(fields, "q2")["options"][index]["value"] = ["a", "b", "c", "d", "e"][index].into());
        named(fields, "q1")["options"][1]["box_mm"][0] = 175.4.into();
    });
    assert!(!ran.out.contains("Changed"), "{}", ran.out);
    [("q2", "d"), ("q1", "3"), ("patient", "Åse")]
        .iter()
        .for_each(|(field, value)| assert_checked(&desk, field, value));
    let app = App::start(&desk, "review study");
    app.post("undo", &json!({ "who": "tester", "id": app.field("patient")["revision"] })).ok();
    app.stop();
    assert_ne!(desk.answer("patient")["status"], "checked");
}

#[test]
fn a_decision_survives_regrouping_or_returns_to_review_and_is_shown() {
    let desk = decided();
    change(&desk, |fields| {
        let rest = named(fields, "q1")["options"].as_array_mut().unwrap().split_off(2);
        fields.push(json!({ "id": "rest", "kind": "choice", "options": rest }));
    });
    [("q1", ""), ("rest", "1")].iter().for_each(|(field, value)| assert_checked(&desk, field, value));
    let join = |fields: &mut Vec<Value>, into: &str, from: &str| {
        let mut taken = fields.remove(fields.iter().position(|field| field["id"] == from).unwrap());
        let options = taken["options"].as_array_mut().unwrap();
        options
            .iter_mut()
            .for_each(|option| option["value"] = format!("{from}-{}", option["value"].as_str().unwrap()).into());
        named(fields, into)["options"].as_array_mut().unwrap().append(options);
    };
    change(&desk, |fields| {
        join(fields, "rest", "q2");
        named(fields, "rest")["kind"] = "multi".into();
    });
    assert_checked(&desk, "rest", "1|q2-3");
    change(&desk, |fields| {
        join(fields, "rest", "q3");
        named(fields, "name")["pattern"] = r"\d+".into();
    })
    .says("2 decided fields returned to review");
    desk.assert_doubted("rest", "tester gave q1 the value 1, and tester gave q2 the value 3");
    desk.assert_doubted("name", "tester gave name the value Åse");
    let app = App::start(&desk, "review study");
    app.decide("tester", &app.field("rest"), "value", "2").ok();
    app.stop();
    assert_checked(&desk, "rest", "2");
    change(&desk, |fields| fields.retain(|field| field["id"] != "name")).says("1 decided field no longer read");
}

#[test]
fn a_decision_keeps_its_box_when_the_blank_is_shifted_by_a_row() {
    let (desk, mut form) = (decided(), specimen("ohs"));
    let options = &form.fields(0).into_iter().find(|field| field.id == "q1").unwrap().options;
    let (pitch, blank) = (options[1].1[1] - options[0].1[1], form.pages[0].image.clone());
    let down = (pitch * form.pages[0].px_per_mm) as i64;
    image::imageops::replace(&mut form.pages[0].image, &blank, 0, down);
    form.pages[0].image.save(desk.path("form/page-1.png")).unwrap();
    change(&desk, |fields| {
        let lower =
            |owner: &mut Value| owner["box_mm"][1] = (owner["box_mm"][1].as_f64().unwrap() + f64::from(pitch)).into();
        for field in fields {
            match field.get_mut("options") {
                Some(options) => options.as_array_mut().unwrap().iter_mut().for_each(lower),
                None => lower(field),
            }
        }
    });
    [("q1", "1"), ("q2", "3")].iter().for_each(|(field, value)| assert_checked(&desk, field, value));
}

#[test]
fn a_second_scan_that_sorts_first_does_not_displace_the_decided_one() {
    let desk = decided();
    desk.jpeg("scans/0.jpg", &scanned(&filled(&specimen("ohs"), "H-1001", 1)[0].canvas, 9));
    desk.run(READ).ends(0).says("1 duplicate");
    assert_checked(&desk, "q1", "1");
}

#[test]
fn a_record_read_with_two_versions_of_its_template_says_so() {
    let desk = decided();
    desk.edit_json("form/template.json", |template| template["pages"][1]["fields"][0]["id"] = "renamed".into());
    desk.run("read scans/2.jpg --template form --study study").ends(0).says("1 incomplete");
    desk.run(READ).ends(0).says("0 incomplete");
}

#[test]
fn a_new_study_is_private_unless_it_is_shared() {
    let desk = decided();
    desk.shell("umask 022; ticksheet merge study --study joined; ticksheet merge study --study open --shared; ticksheet read scans --template form --study also --shared").ends(0);
    let mode = |name: &str| desk.path(name).metadata().unwrap().permissions().mode() & 0o777;
    assert_eq!(["study", "joined", "open", "also"].map(mode), [0o700, 0o700, 0o755, 0o755]);
}

#[test]
fn a_read_only_study_gives_its_exports_with_the_decisions_still_in_its_log() {
    const NOBODY: u32 = 65_534;
    let desk = decided();
    // Another program's open query keeps the log from being emptied.
    let reader = rusqlite::Connection::open_with_flags(
        desk.path("study/study.sqlite"),
        rusqlite::OpenFlags::SQLITE_OPEN_READ_ONLY,
    )
    .unwrap();
    reader.execute_batch("BEGIN; CREATE TEMP TABLE held AS SELECT id FROM events").unwrap();
    let app = App::start(&desk, "review study");
    app.decide("tester", &app.field("name"), "value", "Søren").ok();
    drop((app, reader));
    desk.shell("cp -r $PROJECT/tests/samples/study-1 old; cp $(command -v ticksheet) .; mkdir out; rm study/*-shm; test -s study/*-wal; chmod -R a+rX .; chmod -R a-w study old; chmod a+w out").ends(0);
    let state = || desk.shell("ls -A study old; cat study/* old/* | cksum").out;
    let before = state();
    let run = |line: &str| {
        let mut command = std::process::Command::new(desk.path("ticksheet"));
        // SAFETY: it only reads the process's own id. Permissions mean nothing to root.
        if unsafe { libc::geteuid() } == 0 {
            command.uid(NOBODY).gid(NOBODY);
        }
        crate::support::finish(command.args(line.split(' ')).current_dir(desk.path(".")))
    };
    for study in ["old", "study"] {
        run(&format!("export {study} --format csv --out out/all.csv")).ends(0);
        run(&format!("report {study} --out out/report.html")).ends(0);
        run(&format!("merge {study} --study out/{study}")).says("Records");
        run(&format!("review {study}")).ends(2).says("read-only");
    }
    assert_eq!(desk.column("out/all.csv", "name"), ["Søren"]);
    assert_eq!(state(), before);
    desk.shell("chmod -R u+w study old").ends(0);
}
