//! The study follows the paper, whatever becomes of its files. `src/study/model` plays the combinations.

use crate::support::server::App;
use crate::support::{Desk, Row, eventually, filled, option, scanned, specimen};
use papersim::Rng;
use papersim::hand::{BALLPOINT, Hand, Style};
use serde_json::{Value, json};

const READ: &str = "read scans --template ohs --study study";

fn scan_forms(desk: &Desk, people: u64) {
    let sheets: Vec<_> =
        (1..=people).flat_map(|seed| filled(&specimen("ohs"), &format!("H-000{seed}"), seed)).collect();
    desk.stack(sheets.iter().map(|sheet| &sheet.canvas));
}

fn first_record(app: &App) -> Value {
    app.get(&format!("record?id={}", app.get("records").ok()[0]["id"].as_str().unwrap())).ok()
}

pub fn without_ids(desk: &Desk) {
    desk.shell("cp -r $PROJECT/templates/specimens/ohs form").ends(0);
    desk.edit_json("form/template.json", |layout| {
        for page in layout["pages"].as_array_mut().unwrap() {
            page["fields"].as_array_mut().unwrap().retain(|field| field.get("options").is_some());
        }
    });
}

#[test]
fn a_stack_that_grows_is_renamed_and_is_split_keeps_its_records_and_decisions() {
    let desk = Desk::new();
    scan_forms(&desk, 2);
    desk.shell(
        "mv scans loose; mkdir scans; for n in 1 2 3 4; do convert loose/$n.jpg -compress zip loose/$n.tif; done",
    )
    .ends(0);
    desk.shell("tiffcp loose/[123].tif scans/stack.tif").ends(0);
    desk.run(READ).ends(0).says("Read 3 new pages");
    let app = App::start(&desk, "review study");
    app.decide("tester", &app.field("q7"), "value", "2").ok();
    desk.shell("tiffcp -a loose/4.tif scans/stack.tif").ends(0);
    desk.run(READ).ends(0).says("Read 1 new page").says("4 read, 0 blank, 0 duplicate").says("0 incomplete");
    let records = desk.text("study/records.csv");
    for change in ["mv scans/stack.tif scans/box.tif", "tiffsplit scans/box.tif scans/part; rm scans/box.tif"] {
        desk.shell(change).ends(0);
        desk.run(READ).ends(0).says("4 read, 0 blank, 0 duplicate");
        assert_eq!(desk.text("study/records.csv"), records, "{change}");
        assert_eq!(desk.answer("q7")["status"], "checked");
        let page = first_record(&app)["pages"][1]["key"].as_str().unwrap().to_owned();
        assert_eq!(app.get(&format!("page-image?page={page}")).status, 200);
    }
    assert_eq!(desk.answer("q7")["file"], "scans/partaab.tif");
}

#[test]
fn a_sheet_that_comes_again_with_another_answer_goes_to_a_person_with_both() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let mut sheets = filled(&form, "H-0001", 1);
    desk.stack(sheets.iter().map(|sheet| &sheet.canvas));
    desk.run(READ).ends(0);
    let before = desk.answer("q2");
    let other = form
        .fields(0)
        .iter()
        .find(|field| field.id == "q2")
        .unwrap()
        .options
        .iter()
        .position(|option| option.0 != before["value"]);
    Hand::steady(BALLPOINT, Style::Cross).mark(
        &mut sheets[0].canvas,
        &mut Rng::with_seed(5),
        option(&form, 0, "q2", other.unwrap()),
    );
    desk.jpeg("scans/again.jpg", &scanned(&sheets[0].canvas, 9));
    desk.run(READ).ends(0).says("1 duplicate");
    desk.assert_doubted("q2", "scanned again");
    assert_eq!(desk.answer("q1")["status"], "sure");
    let app = App::start(&desk, "review study");
    let field = app.field("q2");
    assert_eq!(field["versions"][0]["file"], "scans/again.jpg");
    assert_eq!(app.get(&format!("crop?page={}&field=q2", field["versions"][0]["page"].as_str().unwrap())).status, 200);
    app.decide("tester", &field, "value", &before["value"]).ok();
    desk.run(READ).ends(0);
    assert_eq!(desk.answer("q2")["status"], "checked");
}

#[test]
fn a_page_that_is_lost_for_good_closes_its_record_without_those_answers() {
    let desk = Desk::new();
    scan_forms(&desk, 1);
    desk.shell("mv scans/2.jpg .").ends(0);
    desk.run(READ).ends(0).says("1 incomplete");
    let app = App::start(&desk, "review study");
    app.decide_page(&first_record(&app)["pages"][0], "lost", "");
    let record = first_record(&app);
    assert_eq!((&record["status"], &record["scores"][0]["value"]), (&json!("final"), &Value::Null));
    desk.shell("mv 2.jpg scans").ends(0);
    desk.run(READ).ends(0).says("1 incomplete");
    app.decide_page(&first_record(&app)["pages"][0], "confirm", "");
    assert_eq!(first_record(&app)["status"], "final");
    assert!(first_record(&app)["scores"][0]["value"].is_number());
}

#[test]
fn a_checkers_id_settles_what_they_saw_and_a_later_name_shows() {
    let desk = Desk::new();
    without_ids(&desk);
    scan_forms(&desk, 1);
    desk.shell("mkdir scans/P1; mv scans/*.jpg scans/P1").ends(0);
    let read = || desk.run("read scans --template form --study study").ends(0);
    desk.run("read scans --template form --study study --id-from-path {participant}/*").ends(0);
    let app = App::start(&desk, "review study");
    app.decide_page(&first_record(&app)["pages"][0], "participant", "P2");
    assert_eq!(first_record(&app)["participant"], "P2");
    desk.shell("mv scans/P1 scans/p2").ends(0);
    read().says("0 incomplete");
    desk.shell("mv scans/p2 scans/P3").ends(0);
    read().says("1 incomplete");
    assert_eq!(
        first_record(&app)["claims"][0],
        json!([{ "source": "path", "value": "P3" }, { "source": "checker", "value": "P2" }])
    );
}

#[test]
fn visits_can_be_renamed_merged_and_removed_also_for_later_scans() {
    let desk = Desk::new();
    scan_forms(&desk, 3);
    desk.shell("mkdir scans/Post scans/6m post; mv scans/[12].jpg scans/Post; mv scans/[34].jpg scans/6m; mv scans/[56].jpg post").ends(0);
    desk.run(&format!("{READ} --id-from-path {{visit}}/*")).ends(0);
    let app = App::start(&desk, "review study");
    let rename = |from: &str, to: &str| app.post("visit", &json!({ "who": "tester", "from": from, "to": to })).ok();
    let visits = || app.get("participants").ok()["visits"].clone();
    rename("post", "6m");
    desk.shell("mv post scans/post").ends(0);
    desk.run(READ).ends(0);
    assert_eq!(desk.column("study/records.csv", "visit"), ["6m"; 3]);
    rename("6M", "half a year");
    assert_eq!(visits(), json!(["half a year"]));
    let removal = rename("half a year", "");
    assert_eq!(visits(), json!([]));
    app.post("undo", &json!({ "who": "tester", "id": removal["id"] })).ok();
    assert_eq!(visits(), json!(["half a year"]));
}

#[test]
fn a_change_of_scoring_needs_no_scans_and_holds_for_every_record() {
    let desk = Desk::new();
    without_ids(&desk);
    scan_forms(&desk, 1);
    desk.run("read scans --template form --study study").ends(0);
    let total = |row: &Row| row["total"].parse::<f64>().unwrap();
    let sum = total(&desk.rows("study/records.csv")[0]);
    desk.shell("rm scans/*").ends(0);
    let app = App::start(&desk, "review study");
    let name = app.get("forms").ok()["forms"][0]["name"].clone();
    let items: Vec<String> = (1..=12).map(|number| format!("q{number}")).collect();
    let mean = json!({ "label": "Total", "items": items, "reversed": [], "first_point": null, "aggregate": "mean", "max_blank": 2, "percent": false, "bands": [] });
    app.post("scoring/save", &json!({ "name": name, "recipe": { "scores": [mean] } })).ok();
    app.stop();
    assert!((total(&desk.rows("study/records.csv")[0]) - sum / 12.0).abs() < 0.01);
    desk.run("read scans --template form --study study").ends(0).says("Read 0 new pages");
    assert_eq!(total(&desk.rows("study/records.csv")[0]), sum);
}

#[test]
fn a_record_whose_values_were_recoded_since_has_no_score_until_it_is_read_again() {
    let desk = Desk::new();
    desk.shell("cp -r $PROJECT/templates/specimens/ohs form").ends(0);
    scan_forms(&desk, 1);
    let read = || desk.run("read scans --template form --study study").ends(0);
    read();
    desk.shell("mv scans kept; mkdir scans").ends(0);
    desk.edit_json("form/template.json", |layout| {
        let mut fields = layout["pages"][0]["fields"].as_array_mut().unwrap().iter_mut();
        let options = fields.find_map(|field| field.get_mut("options")?.as_array_mut()).unwrap();
        options.iter_mut().for_each(|option| {
            option["value"] = (4 - option["value"].as_str().unwrap().parse::<u8>().unwrap()).to_string().into()
        });
    });
    read().says("0 final");
    assert_eq!(desk.column("study/records.csv", "total"), [""]);
    desk.shell("mv kept/* scans").ends(0);
    read().says("1 final");
}

#[test]
fn ids_and_moves_that_two_copies_decided_differently_come_back_when_they_are_merged() {
    let desk = Desk::new();
    without_ids(&desk);
    scan_forms(&desk, 3);
    desk.shell("rm scans/6.jpg; ticksheet read scans --template form --study one; cp -r one two").ends(0);
    for (study, id, moves) in [("one", "P8", 1), ("two", "P9", 2)] {
        let app = App::start(&desk, &format!("review {study}"));
        let page = |at: usize| app.get("pages?outcomes=read").ok()[at].clone();
        app.decide_page(&page(0), "participant", id);
        app.decide_page(&page(3), "move", &desk.column(&format!("{study}/records.csv"), "record")[moves]);
    }
    desk.run("merge one two --study study").ends(0).says("0 final");
    let reasons = desk.column("study/records.csv", "reason");
    assert!(reasons[0].contains("different participant ids") && reasons[2].contains("worked apart"), "{reasons:?}");
}

#[test]
fn the_app_has_the_command_lines_folders_and_options_and_waits_for_one_that_is_away() {
    let desk = Desk::new();
    scan_forms(&desk, 2);
    desk.shell("mkdir later; mv scans/[34].jpg later").ends(0);
    desk.run(&format!("{READ} --two-sided --id-from-path {{visit}}/*")).ends(0);
    let app = App::start(&desk, "review study");
    let plan = app.get("scans").ok()["plan"].clone();
    assert_eq!((&plan["two_sided"], &plan["id_pattern"]), (&json!(true), &json!("{visit}/*")));
    assert_eq!(plan["folders"], json!([desk.path("scans").canonicalize().unwrap()]));
    desk.shell("mv scans away; mv later/* away").ends(0);
    app.post("plan", &json!({ "watch": true })).ok();
    app.post("read", &json!({})).ok();
    let warnings = || app.get("progress").ok()["job"]["warnings"].to_string();
    eventually(|| warnings().contains("cannot be reached"));
    desk.shell("mv away scans").ends(0);
    eventually(|| desk.column("study/records.csv", "visit") == ["scans"; 2] && warnings() == "[]");
    app.post("plan", &json!({ "id_pattern": "" })).ok();
    eventually(|| desk.column("study/records.csv", "visit") == [""; 2]);
}

#[test]
fn pages_that_are_not_read_yet_are_told_of_wherever_results_leave() {
    let desk = Desk::new();
    scan_forms(&desk, 3);
    desk.run("read scans --template ohs --study part --shard 1/2").ends(0);
    desk.run("merge part --study study").ends(1).says("Not read:");
    for (study, format) in [("part", "csv"), ("study", "sav"), ("study", "redcap-events")] {
        desk.run(&format!("export {study} --format {format} --out out.x")).ends(0).says("not read yet");
    }
    desk.run("report study --out report.html").ends(0);
    assert!(desk.text("report.html").contains("not read yet"));
}
