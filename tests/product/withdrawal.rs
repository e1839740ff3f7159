//! Erasing a participant or a file, and keeping it erased.

use crate::cohorts::{PACKET, scan_visit, settle, who_and_status};
use crate::support::server::App;
use crate::support::{Desk, filled, scanned, specimen};

#[track_caller]
fn assert_gone(desk: &Desk, folder: &str, text: &str) {
    let found = desk.shell(&format!("grep -rlaF {text} {folder} || true; find {folder} -name '*{text}*'")).out;
    assert_eq!(found, "");
}

#[test]
fn no_byte_of_a_withdrawn_id_stays_and_neither_scans_nor_shards_bring_it_back() {
    let desk = Desk::new();
    scan_visit(&desk, "pre", "H-0001 - H-0002 - H-0003 -");
    desk.shell("cp scans/pre/3-0.jpg scans/pre/copy-of-H-0002.jpg; printf 'H-0001\nH-0002\nH-0003\n' > list.csv")
        .ends(0);
    let read = format!("{PACKET} --packet --overlays --expected list.csv");
    desk.run(&read).ends(0);
    settle(&desk);
    let app = App::start(&desk, "review study");
    let theirs = app.get("records?text=H-0002").ok()[0]["id"].as_str().unwrap().to_owned();
    let name = &app.get(&format!("record?id={theirs}")).ok()["pages"][0]["fields"][1];
    app.decide("tester", name, "value", "Zebedee").ok();
    // Somebody else's form was once mistaken for theirs.
    ["H-0002", "H-0001"].iter().for_each(|id| drop(app.decide("tester", &app.field("participant"), "value", id).ok()));
    app.stop();
    desk.shell("cp -r study older").ends(0);

    desk.run("withdraw study --participant H-0002")
        .ends(2)
        .says("2 records on 5 pages")
        .says("scans/pre/4-1.jpg, page 1")
        .says("--yes");
    assert_eq!(desk.rows("study/records.csv").len(), 6);
    desk.run("withdraw study --participant H-0009 --yes").ends(2).says("no participant with that id");
    let app = App::start(&desk, "review study");
    desk.run("withdraw study --participant H-0002 --yes --by Ann").ends(0);
    assert_gone(&desk, "study", "H-0002");
    assert!(
        app.decide("tester", &app.field("participant"), "value", "H-0002").json()["error"]
            .as_str()
            .unwrap()
            .contains("withdrawn")
    );
    app.stop();

    let others = ["H-0001 final", "H-0001 final", "H-0003 final", "H-0003 final"];
    let again = format!("ticksheet {read} --again");
    for (step, folder) in [
        ("true", "study"),
        (&again, "study"),
        ("ticksheet merge older --study study", "study"),
        ("ticksheet merge study --study older", "older"),
    ] {
        desk.shell(&format!("set -f; {step}")).ends(0);
        ["H-0002", "Zebedee"].iter().for_each(|text| assert_gone(&desk, folder, text));
        assert_eq!(who_and_status(&desk), others, "{step}");
        assert_eq!(
            desk.column(&format!("{folder}/pages.csv"), "outcome")
                .iter()
                .filter(|outcome| *outcome == "withdrawn")
                .count(),
            5
        );
        assert_eq!(desk.path(&format!("{folder}/overlays")).read_dir().unwrap().count(), 8, "{step}");
    }
    let trail = desk.rows("study/audit.csv");
    assert!(trail.iter().any(|row| row["action"] == "erase" && row["who"] == "Ann"));

    scan_visit(&desk, "post", "H-0002 -");
    desk.run(&read).ends(0);
    assert_gone(&desk, "study", "H-0002");
    assert_eq!(who_and_status(&desk), others);
}

#[test]
fn an_erased_form_still_parts_its_neighbours_and_a_file_can_be_taken_out() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let [one, two, three] = [("H-0001", 1), ("H-0002", 2), ("H-0003", 3)].map(|(id, seed)| filled(&form, id, seed));
    desk.stack([&one[0], &two[0], &two[1], &three[1]].map(|sheet| &sheet.canvas));
    desk.jpeg("scans/tax-return.jpg", &scanned(&specimen("sf36").pages[0], 1));
    let read = "read scans --template ohs --study study";
    desk.run(read).ends(1);
    // This is also how two fronts and then two backs would lie, so the back is nobody's until a checker says.
    desk.run("withdraw study --participant h-0002").ends(2).says("on 1 page").says("part of a record");
    let app = App::start(&desk, "review study");
    app.decide_page(&app.get("pages?outcomes=read").ok()[1], "confirm", "");
    app.stop();
    let before = who_and_status(&desk);
    desk.run("withdraw study --participant h-0002 --yes").ends(0);
    assert_eq!(who_and_status(&desk), ["H-0001 incomplete", " incomplete"], "{before:?}");

    desk.run("withdraw study --file scans/tax-return.jpg --yes").ends(0).says("0 records on 1 page");
    desk.run(read).ends(0);
    assert_gone(&desk, "study", "tax-return");
}

#[test]
fn a_withdrawal_deletes_their_dropped_scans_and_leaves_other_peoples_files_and_folders() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    for (id, seed, folder) in [("H-0001", 1, "study/scans/H-0001"), ("H-0002", 2, "2026-H-0001-and-others")] {
        for (sheet, page) in filled(&form, id, seed).iter().zip(1..) {
            desk.jpeg(&format!("{folder}/{page}.jpg"), &scanned(&sheet.canvas, page));
        }
    }
    desk.run("read study/scans 2026-H-0001-and-others --template ohs --study study").ends(0);
    desk.run("withdraw study --participant H-0001 --yes").ends(0).says("which is deleted");
    assert_eq!(desk.shell("ls -A study/scans").out, "");
    assert_eq!(who_and_status(&desk), ["H-0002 final"]);
    assert_eq!(App::start(&desk, "review study").get("scans").ok()["files"], 2);
}

#[test]
fn a_sheet_under_two_names_is_not_handed_to_one_when_the_other_withdraws() {
    let desk = Desk::new();
    desk.stack(filled(&specimen("ohs"), "H-0001", 1).iter().map(|sheet| &sheet.canvas));
    desk.shell("mkdir in; cp -r scans in/H-0001; cp -r scans in/H-0002").ends(0);
    let read = "read in --template ohs --study study --id-from-path {participant}/*";
    desk.run(read).ends(0);
    assert_eq!(who_and_status(&desk), [" incomplete"]);
    desk.run("withdraw study --participant H-0002 --yes").ends(0).says("0 records").says("may be theirs");
    desk.run(read).ends(0);
    assert_gone(&desk, "study", "H-0002");
    assert_eq!(desk.column("study/records.csv", "status"), ["incomplete"]);
    let app = App::start(&desk, "review study");
    let page = &app.get(&format!("record?id={}", desk.column("study/records.csv", "record")[0])).ok()["pages"][0];
    app.decide_page(page, "participant", "H-0001");
    app.stop();
    assert_eq!(who_and_status(&desk), ["H-0001 final"]);
}

#[test]
fn a_wrong_pattern_that_gives_everybody_a_withdrawn_id_erases_nobody() {
    let desk = Desk::new();
    crate::paper::without_ids(&desk);
    let scan = |person: u64| {
        for (sheet, page) in filled(&specimen("ohs"), "", person).iter().zip(1..) {
            desk.jpeg(&format!("in/1/{person}-{page}.jpg"), &scanned(&sheet.canvas, page));
        }
    };
    let read =
        |pattern: &str| desk.run(&format!("read in --template form --study study --id-from-path {pattern}")).ends(0);
    [1, 2].into_iter().for_each(scan);
    read("{visit}/{participant}-*");
    desk.run("withdraw study --participant 1 --yes").ends(0);
    scan(3);
    read("{participant}/*");
    assert_eq!(who_and_status(&desk), [" incomplete"; 2]);
    assert!(desk.column("study/records.csv", "reason")[0].contains("has withdrawn"));
    read("{visit}/{participant}-*");
    assert_eq!(desk.column("study/records.csv", "participant"), ["2", "3"]);
}
