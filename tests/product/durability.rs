//! Stopping, resuming, full disks, shards and merging: the result always equals an undisturbed run.

use crate::support::server::{App, signal};
use crate::support::{Desk, RESULT_FILES, filled, scanned, specimen};
use papersim::scanner::Condition;
use papersim::set::{self, Plan};
use std::process::Stdio;

const READ: &str = "read set/scans --template ohs --study";

/// Forty pages in one TIFF, and the study `whole` that reading them gives.
fn undisturbed() -> Desk {
    let desk = Desk::new();
    set::make(&specimen("ohs"), &Plan::new(Condition::Dithered, 20, 7), &desk.path("set")).unwrap();
    desk.run(&format!("{READ} whole")).ends(0);
    desk
}

#[track_caller]
fn assert_same(desk: &Desk, study: &str) {
    for file in RESULT_FILES {
        assert_eq!(desk.text(&format!("{study}/{file}")), desk.text(&format!("whole/{file}")), "{file}");
    }
}

pub fn pages_read(desk: &Desk, study: &str) -> u32 {
    let store = rusqlite::Connection::open_with_flags(
        desk.path(study).join("study.sqlite"),
        rusqlite::OpenFlags::SQLITE_OPEN_READ_WRITE,
    );
    store
        .and_then(|store| store.query_row("SELECT count(*) FROM sightings WHERE state = 'seen'", [], |row| row.get(0)))
        .unwrap_or(0)
}

#[test]
fn a_stopped_run_is_finished_by_the_same_command_without_redoing_pages() {
    let desk = undisturbed();
    for (stop, study) in [(libc::SIGKILL, "killed"), (libc::SIGINT, "interrupted")] {
        // The first stop comes before the study even exists.
        for after in [0, 3, 11] {
            let mut child = desk.command(&format!("{READ} {study} --jobs 1")).stdout(Stdio::null()).spawn().unwrap();
            while pages_read(&desk, study) < after {
                std::thread::sleep(std::time::Duration::from_millis(3));
            }
            signal(&child, stop);
            child.wait().unwrap();
        }
        let done = pages_read(&desk, study);
        desk.run(&format!("export {study} --format csv --out so-far.csv")).ends(0);
        assert_eq!(desk.rows(&format!("{study}/pages.csv")).len(), 40);
        desk.run(&format!("{READ} {study}")).ends(0).says(&format!("Read {} new page", 40 - done));
        assert_same(&desk, study);
    }
}

#[test]
fn a_full_disk_stops_the_run_and_loses_nothing() {
    let desk = undisturbed();
    for kilobytes in [1, 60, 500, 900] {
        desk.shell(&format!("ulimit -f {kilobytes}; ticksheet {READ} study")).ends(2).says("disk");
    }
    assert!(pages_read(&desk, "study") > 0);
    desk.run(&format!("{READ} study")).ends(0);
    assert_same(&desk, "study");
}

#[test]
fn result_files_are_replaced_together_or_not_at_all() {
    let desk = undisturbed();
    desk.run(&format!("{READ} study")).ends(0);
    desk.stack([&filled(&specimen("ohs"), "H-1001", 1)[0].canvas]);
    desk.shell("ulimit -f 100; ticksheet read scans --template ohs --study study").ends(2);
    assert_same(&desk, "study");
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let desk = undisturbed();
    for jobs in [1, 5] {
        desk.run(&format!("{READ} on-{jobs} --jobs {jobs}")).ends(0);
        assert_same(&desk, &format!("on-{jobs}"));
    }
}

#[test]
fn merged_shards_equal_a_single_run_and_a_missing_one_is_reported() {
    let desk = undisturbed();
    (1..=3).for_each(|shard| _ = desk.run(&format!("{READ} part-{shard} --shard {shard}/3")).ends(0));
    desk.run("merge part-3 part-1 --study study").ends(1).says("shard 2/3 is missing");
    assert_eq!(desk.rows("study/pages.csv").len(), 40);
    desk.run("merge part-2 part-1 --study study").ends(0);
    assert_same(&desk, "study");
}

#[test]
fn merging_keeps_decisions_and_reopens_those_that_clash() {
    let desk = Desk::new();
    desk.stack(filled(&specimen("ohs"), "H-1001", 1).iter().map(|sheet| &sheet.canvas));
    for (who, own, shared) in [("first", "q1", "0"), ("second", "q2", "4")] {
        desk.run(&format!("read scans --template ohs --study {who}")).ends(0);
        let app = App::start(&desk, &format!("review {who}"));
        app.decide(who, &app.field(own), "value", "2").ok();
        app.decide(who, &app.field("q3"), "value", shared).ok();
    }
    desk.run("merge first second --study study").ends(0);
    assert_eq!(
        ["q1", "q2"].map(|field| desk.answer(field)["reason"].clone()),
        ["decided by first", "decided by second"]
    );
    desk.assert_doubted("q3", "working apart");
    assert_eq!(desk.rows("study/audit.csv").len(), 4);
}

#[test]
fn reading_again_adds_only_what_is_new_even_during_review() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let (first, second) = (filled(&form, "H-1001", 1), filled(&form, "H-1002", 2));
    desk.jpeg("scans/2.jpg", &scanned(&first[1].canvas, 2));
    desk.run("read scans --template ohs --study study").ends(0).says("1 incomplete");
    let (id, scan) = (desk.column("study/records.csv", "record").remove(0), desk.bytes("scans/2.jpg"));
    let app = App::start(&desk, "review study");
    desk.stack(first.iter().chain(&second).map(|sheet| &sheet.canvas));
    let mut reading = desk.command("read scans --template ohs --study study").stdout(Stdio::null()).spawn().unwrap();
    while reading.try_wait().unwrap().is_none() {
        app.decide("tester", &app.field("q7"), "value", "2").ok();
    }
    app.stop();
    assert_eq!(desk.bytes("scans/2.jpg"), scan);
    std::fs::rename(desk.path("scans"), desk.path("moved")).unwrap();
    desk.run("read moved --template ohs --study study")
        .ends(0)
        .says("Read 0 new pages")
        .says("4 read")
        .says("0 incomplete");
    assert_eq!(desk.column("study/records.csv", "record")[0], id);
    assert_eq!(desk.answer("q7")["status"], "checked");
}

#[test]
fn a_rescan_replaces_a_failed_file_but_reused_names_replace_nothing() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let read = || desk.run("read scans --template ohs --study study");
    let first = filled(&form, "H-1001", 1);
    desk.stack([&first[0].canvas]);
    desk.write("scans/2.jpg", "");
    read().ends(1);
    desk.stack(first.iter().map(|sheet| &sheet.canvas));
    read().ends(0).says("2 read, 0 blank, 0 duplicate, 0 unknown, 0 failed");
    desk.stack(filled(&form, "H-1002", 2).iter().map(|sheet| &sheet.canvas));
    read().ends(0).says("4 read").says("0 incomplete");
    assert_eq!(desk.column("study/records.csv", "participant"), ["H-1001", "H-1002"]);
}

#[test]
fn the_slurm_jobs_need_nothing_from_the_environment() {
    let desk = Desk::new();
    // Runs a job at once, as a site with SBATCH_EXPORT=NONE would in its turn.
    let sbatch = r#"#!/bin/bash
        tasks=1
        while [[ $1 = --* ]]; do [[ $1 != --array=* ]] || tasks=${1##*-}; shift; done
        for task in $(seq "$tasks"); do env -i SLURM_ARRAY_TASK_ID="$task" /bin/bash "$@" >&2; done
        echo 1"#;
    desk.write("bin/sbatch", sbatch);
    desk.shell("chmod +x bin/sbatch; PATH=$PWD/bin:$PATH $PROJECT/scripts/slurm/submit 2 study $PROJECT/fixtures/ohs/scans --template ohs").ends(0);
    assert_eq!(desk.rows("study/records.csv").len(), 3);
}
