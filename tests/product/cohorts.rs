//! Packets, visits, the wide table and checkers' names.

use crate::support::server::App;
use crate::support::{Desk, filled, scanned, specimen};
use serde_json::{Value, json};

pub const PACKET: &str = "read scans --template ohs --template second --study study --id-from-path {visit}/*";

/// Scans a visit's stack. "H-0001" is that person's hip score with the id typed on it, and "-" a form without an id.
pub fn scan_visit(desk: &Desk, visit: &str, forms: &str) {
    let (first, mut second) = (specimen("ohs"), specimen("womac"));
    second.template["pages"][0]["fields"].as_array_mut().unwrap().remove(0);
    second.save(&desk.path("second")).unwrap();
    for (number, id) in (1..).zip(forms.split(' ')) {
        let seed = 100 * visit.len() as u64 + number;
        for (page, sheet) in filled(if id == "-" { &second } else { &first }, id, seed).iter().enumerate() {
            desk.jpeg(&format!("scans/{visit}/{number}-{page}.jpg"), &scanned(&sheet.canvas, seed));
        }
    }
}

pub fn who_and_status(desk: &Desk) -> Vec<String> {
    desk.rows("study/records.csv").iter().map(|row| format!("{} {}", row["participant"], row["status"])).collect()
}

/// Accepts every suggestion, so that only what a test is about keeps a record from being final.
pub fn settle(desk: &Desk) {
    let app = App::start(desk, "review study");
    for field in app.get("queue").ok()["items"].as_array().unwrap() {
        let value = if ["name", "date"].contains(&field["field"].as_str().unwrap()) {
            ""
        } else {
            field["value"].as_str().unwrap()
        };
        app.decide("tester", field, "value", value).ok();
    }
    app.stop();
}

fn first_page(app: &App, record: usize) -> Value {
    let id = app.get("records").ok()[record]["id"].as_str().unwrap().to_owned();
    app.get(&format!("record?id={id}")).ok()["pages"][0].clone()
}

#[test]
fn a_packet_shares_its_id_and_a_broken_one_never_passes_it_on() {
    let desk = Desk::new();
    scan_visit(&desk, "pre", "H-0001 - H-0002 H-0003 - - H-0005 -");
    desk.run(PACKET).ends(0).says("4 records have no participant");
    assert_eq!(desk.column("study/participants.csv", "finding")[0], "no participant");
    desk.run(&format!("{PACKET} --packet")).ends(0);
    settle(&desk);
    let broken = ["H-0002 incomplete", "H-0003 incomplete", " incomplete", " incomplete"];
    assert_eq!(who_and_status(&desk), [&["H-0001 final"; 2][..], &broken, &["H-0005 final"; 2]].concat());
    assert!(desk.column("study/records.csv", "reason")[2].contains("lacks womac"));

    let app = App::start(&desk, "review study");
    app.decide_page(&first_page(&app, 5), "participant", "H-0004");
    // An id that is in doubt again keeps the rest of its packet from being final.
    app.decide("tester", &app.field("participant"), "flag", "H-0007").ok();
    app.stop();
    let records = who_and_status(&desk);
    assert_eq!([&records[1], &records[5]], ["H-0001 provisional", "H-0004 final"]);
}

#[test]
fn the_wide_table_gives_change_since_the_first_visit_and_picks_nothing_itself() {
    let desk = Desk::new();
    scan_visit(&desk, "pre", "H-0001 - H-0002 -");
    scan_visit(&desk, "6 mo", "H-0001 - H-0002 - H-0002 -");
    desk.run(&format!("{PACKET} --packet")).ends(0);
    let wide = "export study --format csv --out wide.csv --shape wide";
    desk.run(wide).ends(0).says("order of the visits was not given");
    desk.shell(&format!("ticksheet {wide} --visits 'pre,6 mo'"))
        .ends(0)
        .says("repeated forms are left out, in 2 places");
    let totals: Vec<f64> =
        desk.column("study/records.csv", "pain").iter().filter_map(|total| total.parse().ok()).collect();
    let number = |row: usize, column: &str| desk.rows("wide.csv")[row][column].parse::<f64>().ok();
    assert_eq!(
        [number(0, "pre_womac_pain"), number(0, "6 mo_womac_pain_change")],
        [Some(totals[3]), Some(totals[0] - totals[3])]
    );
    assert_eq!(
        (number(1, "6 mo_womac_pain"), desk.rows("wide.csv")[1]["6 mo_womac_status"].as_str()),
        (None, "repeated")
    );

    let app = App::start(&desk, "review study");
    let rivals = app.get("participants").ok()["rows"][1]["cells"][3]["records"].clone();
    app.decide_page(
        &first_page(&app, 5),
        "choose",
        &format!("{} {}", rivals[0].as_str().unwrap(), rivals[1].as_str().unwrap()),
    );
    app.stop();
    assert!(!desk.run(wide).ends(0).err.contains("order of the visits"));
    assert_eq!(number(1, "6 mo_womac_pain_change"), Some(totals[2] - totals[4]));
    desk.run("export study --format fhir --out x.json --shape wide").ends(2).says("choose a table");
}

#[test]
fn one_person_is_one_checker_however_they_type_their_name_and_any_decision_can_be_undone() {
    let desk = Desk::new();
    scan_visit(&desk, "pre", "H-0001");
    desk.run(PACKET).ends(0);
    let app = App::start(&desk, "review study");
    app.post("settings", &json!({"two_checkers": true})).ok();
    let first = app.decide("Anna Lee", &app.field("q1"), "value", "2").ok();
    app.decide("anna  lee ", &app.field("q1"), "value", "2").ok();
    assert_eq!(app.field("q1")["status"], "review");
    assert_eq!(app.get("queue?who=ANNA+LEE&field=q1").ok()["total"], 0);
    app.decide("Bo", &app.field("q1"), "value", "2").ok();
    assert_eq!(app.field("q1")["status"], "checked");

    let undo = |seen: &Value| app.post("undo", &json!({"who": "Bo", "id": first["id"], "seen": seen})).status;
    assert_eq!([undo(&first["id"]), undo(&app.get("audit").ok()[0]["revision"])], [409, 200]);
}
