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
    let before = who_and_status(&desk);
    desk.run("withdraw study --participant h-0002 --yes").ends(0);
    assert_eq!(who_and_status(&desk), ["H-0001 incomplete", " incomplete"], "{before:?}");

    desk.run("withdraw study --file scans/tax-return.jpg --yes").ends(0).says("0 records on 1 page");
    desk.run(read).ends(0);
    assert_gone(&desk, "study", "tax-return");
}
