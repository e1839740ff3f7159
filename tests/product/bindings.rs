//! A learnt form gives final records only once its binding is earned, alone or in a booklet.

use crate::properties::rounds;
use crate::styles::Page;
use crate::support::server::App;
use crate::support::{Desk, project};
use papersim::Rng;
use serde_json::{Value, json};

const TOP_MM: f32 = 42.0;
const ROW_MM: f32 = 18.0;

/// One printed question, and what it truly is.
#[derive(Clone)]
struct Row {
    item: Option<String>,
    prompt: String,
    /// Each option's words and value, from the left.
    options: Vec<(String, String)>,
}

/// An instrument's items, asked by their labels.
fn rows_of(instrument: &str) -> Vec<Row> {
    let json = std::fs::read(project(&format!("templates/instruments/{instrument}.json"))).unwrap();
    let row = |item: &Value| {
        let values: Vec<String> = serde_json::from_value(item["values"].clone()).unwrap();
        let words = ["Never", "Seldom", "Moderate", "Often"][..values.len() - 1].iter().chain(&["Always"]);
        Row {
            item: item["id"].as_str().map(String::from),
            prompt: format!("{} this week?", item["label"].as_str().unwrap()),
            options: words.map(|&word| word.to_owned()).zip(values).collect(),
        }
    };
    serde_json::from_slice::<Value>(&json).unwrap()["items"].as_array().unwrap().iter().map(row).collect()
}

fn other_question(like: &Row) -> Row {
    Row { item: None, prompt: "Any bother with the neighbours?".into(), ..like.clone() }
}

fn place(row: usize, option: usize) -> [f32; 2] {
    [100.0 + 20.0 * option as f32, TOP_MM + ROW_MM * row as f32]
}

/// `words_at` is how far under its box each option's words stand, or over it if negative.
fn printed(title: &str, rows: &[Row], words_at: f32) -> Page {
    let mut page = Page::new();
    page.text(20.0, 28.0, title);
    for (at, row) in rows.iter().enumerate() {
        page.text(15.0, place(at, 0)[1], &format!("{}. {}", at + 1, row.prompt));
        for (option, (words, _)) in row.options.iter().enumerate() {
            let [x, y] = place(at, option);
            page.square(x, y);
            page.text(x + 1.7 - 0.9 * words.len() as f32, y + words_at, words);
        }
    }
    page
}

fn crossed(mut page: Page, options: impl IntoIterator<Item = usize>) -> Page {
    for (row, option) in options.into_iter().enumerate() {
        let [x, y] = place(row, option);
        page.draw(&format!("0.45 w 1 0 0 1 {} {} cm -2 -2 m 2 2 l S -2 2 m 2 -2 l S", x + 1.7, y - 1.3));
    }
    page
}

fn statuses(desk: &Desk) -> Vec<String> {
    desk.column("study/records.csv", "status")
}

/// Says what it did, and whether that leaves the instrument whole.
fn vary(rows: &mut Vec<Row>, rng: &mut Rng) -> (String, bool) {
    let (at, other, kind) = (rng.usize(..rows.len()), rng.usize(..rows.len()), rng.u8(..10));
    match kind {
        0 => drop(rows.remove(at)),
        1 => rows[at] = other_question(&rows[at]),
        2 => rows.iter_mut().for_each(|row| row.options.insert(1, ("Hardly".into(), "?".into()))),
        3 => rows.swap(at, other),
        4 => rows[at].options.reverse(),
        5 => rows.iter_mut().for_each(|row| row.options.reverse()),
        6 => rows.insert(at, other_question(&rows[at])),
        7 => {
            rows[at].options.reverse();
            rows[at].options.iter_mut().for_each(|option| option.0 = "Colour".into());
        }
        8 => rows[at].options.swap(1, 2),
        _ => {}
    }
    (format!("change {kind} at {at} and {other}"), kind > 2)
}

#[test]
fn a_learnt_form_gives_the_right_values_or_no_final_record() {
    let (mut trusted, count) = (0, rounds(18));
    for seed in 0..count {
        let (desk, rng) = (Desk::new(), &mut Rng::with_seed(seed));
        let (instrument, words_at) = (["phq9", "gad7", "ohs"][rng.usize(..3)], [-4.5, 4.8][rng.usize(..2)]);
        let mut rows = rows_of(instrument);
        let (what, is_whole) = vary(&mut rows, rng);
        let marks: Vec<usize> = rows.iter().map(|row| rng.usize(..row.options.len())).collect();
        printed("", &rows, words_at).save(&desk, "blank.pdf");
        crossed(printed("", &rows, words_at), marks.clone()).save(&desk, "filled.pdf");
        desk.run(&format!("template learn blank.pdf --instrument {instrument} --out form"));
        desk.run("read filled.pdf --template form --study study").ends(0);
        let record = &desk.rows("study/records.csv")[0];
        assert_eq!(desk.rows("study/answers.csv").len(), rows.len(), "seed {seed}: a question was dropped");
        if record["status"] != "final" {
            assert!(record["reason"].contains("not confirmed"), "seed {seed}: {record:?}");
            continue;
        }
        trusted += 1;
        assert!(is_whole, "seed {seed}: {instrument} was trusted after {what}");
        for (row, mark) in rows.iter().zip(marks) {
            let is_right = row.item.as_ref().is_none_or(|item| record[item] == row.options[mark].1);
            assert!(is_right, "seed {seed}: {:?} of {instrument} is wrong after {what}", row.item);
        }
    }
    assert!(4 * trusted >= count, "only {trusted} of {count} were trusted");
}

/// A depression form whose ninth question is another, with that one answered "Always".
fn read_short_form(desk: &Desk) {
    let mut rows = rows_of("phq9");
    rows[8] = other_question(&rows[8]);
    printed("", &rows, -4.5).save(desk, "blank.pdf");
    crossed(printed("", &rows, -4.5), [3; 9]).save(desk, "scans/1.pdf");
    desk.run("template learn blank.pdf --instrument phq9 --out form").ends(0).says("q9: its wording does not show");
    desk.run("read scans --template form --study study").ends(0).says("not confirmed");
}

#[test]
fn options_that_are_out_of_order_between_the_ends_are_asked_about() {
    let (desk, mut rows) = (Desk::new(), rows_of("gad7"));
    rows[3].options.swap(1, 2);
    printed("", &rows, -4.5).save(&desk, "blank.pdf");
    desk.run("template learn blank.pdf --instrument gad7 --out form").says("q4: by their words, its options are in");
}

#[test]
fn a_forms_own_score_leaves_its_instruments_doubts_as_they_were() {
    let (desk, mut rows) = (Desk::new(), rows_of("gad7"));
    rows[3].options.reverse();
    rows.push(other_question(&rows[0]));
    printed("", &rows, -4.5).save(&desk, "blank.pdf");
    desk.run("template learn blank.pdf --instrument gad7 --out form").ends(0);
    let mut app = study_with(&desk, "form");
    let score = json!({
        "label": "Bother", "items": ["extra_q8"], "reversed": [], "first_point": 0, "aggregate": "sum",
        "max_blank": 0, "percent": false, "bands": [],
    });
    app.post("scoring/save", &json!({ "name": "form", "recipe": { "scores": [score] } })).ok();
    app.token += "/form/form";
    let doubts = app.get("template").ok()["doubts"].clone();
    let asked = |doubt: &Value| json!([doubt["field"], doubt["message"]["code"]]);
    assert_eq!(Vec::from_iter(doubts.as_array().unwrap().iter().map(asked)), [json!(["gad7_q4", "item-out-of-step"])]);
}

#[test]
fn confirming_needs_no_reading_and_an_edit_reopens_only_what_it_touches() {
    let desk = Desk::new();
    read_short_form(&desk);
    assert_eq!(statuses(&desk), ["provisional"]);
    let alert = App::start(&desk, "review study").get("results").ok()["attention"][0][1][0]["code"].clone();
    assert_eq!(alert, "attention-unconfirmed");

    desk.shell("cp -r form unconfirmed");
    desk.run("template confirm form --study study").ends(0).says("q9");
    assert_eq!(statuses(&desk), ["final"]);
    desk.run("read scans --template unconfirmed --study study").ends(0).says("0 new pages");
    assert_eq!(statuses(&desk), ["final"]);

    desk.edit_json("form/template.json", |layout| {
        let fields = &mut layout["pages"][0]["fields"];
        fields[0]["label"] = "Other words".into();
        (fields[3]["options"][0]["value"], fields[3]["options"][3]["value"]) = ("3".into(), "0".into());
    });
    desk.run("read scans --template form --study study").ends(0);
    assert!(desk.column("study/records.csv", "reason")[0].contains("(q4: it was edited)"));
    desk.run("template confirm form").ends(0);
    desk.run("read scans --template form --study study").ends(0).says("0 new pages");
    assert_eq!(statuses(&desk), ["final"]);
}

#[test]
fn the_form_of_another_joint_is_named() {
    let desk = Desk::new();
    printed("About your knee", &rows_of("oks"), -4.5).save(&desk, "blank.pdf");
    desk.run("template learn blank.pdf --instrument ohs --out form")
        .says("speaks of the knee")
        .says("Oxford Knee Score");
}

#[test]
fn answers_that_run_against_their_scale_reopen_a_confirmed_form_once() {
    let (desk, rows) = (Desk::new(), rows_of("gad7"));
    printed("", &rows, -4.5).save(&desk, "blank.pdf");
    desk.run("template learn blank.pdf --instrument gad7 --out form").ends(0);
    desk.run("template confirm form").ends(0);
    for person in 0..36_usize {
        let marks = (0..7).map(|row| {
            let mark = 2 * (person % 2) + ((person / 2 * 7) >> row) % 2;
            if row == 4 { 3 - mark } else { mark }
        });
        crossed(printed("", &rows, -4.5), marks).save(&desk, &format!("scans/{person}.pdf"));
    }
    desk.run("read scans --template form --study study").ends(0);
    assert!(desk.column("study/records.csv", "reason").iter().all(|reason| reason.contains("(q5: people's answers")));
    desk.run("template confirm form").ends(0);
    desk.run("read scans --template form --study study").ends(0);
    assert_eq!(statuses(&desk), ["final"; 36]);
}

/// A cover, a hip score for each side and an anxiety scale. Every question on a page is answered alike.
fn booklet(desk: &Desk, folder: &str, marks: Option<[usize; 4]>) {
    let own = |prompt: &str| Row { prompt: prompt.into(), ..other_question(&rows_of("gad7")[0]) };
    let mut right = rows_of("ohs");
    right.iter_mut().for_each(|row| row.prompt = format!("On the right: {}", row.prompt));
    let pages = [
        ("About you", vec![own("Do you smoke?"), own("Do you swim?"), own("Do you cycle?")]),
        ("Your left hip", rows_of("ohs")),
        ("Your right hip, which is the other one", right),
        ("Your mood", rows_of("gad7")),
    ];
    for (at, (title, rows)) in pages.iter().enumerate() {
        let marks = marks.iter().flat_map(|marks| vec![marks[at]; rows.len()]);
        crossed(printed(title, rows, -4.5), marks).save(desk, &format!("{folder}/{at}.pdf"));
    }
}

#[test]
fn a_booklet_is_one_record_with_every_question_and_each_instruments_scores() {
    let desk = Desk::new();
    booklet(&desk, "blank", None);
    booklet(&desk, "scans/A/pre", Some([0, 4, 1, 3]));
    booklet(&desk, "scans/A/post", Some([1, 2, 0, 1]));
    let read = "read scans --template form --study study --id-from-path {participant}/{visit}/*";
    let learnt = desk.run("template learn blank --out form").ends(0);
    learnt
        .says("Page 1:   your own questions")
        .says("Page 3:   Oxford Hip Score (ohs_2)")
        .says("Page 4:   Generalized");
    desk.run(read).ends(0);
    assert_eq!(statuses(&desk), ["provisional"; 2]);

    desk.run("template learn blank --out form --force --instrument gad7 --instrument ohs --instrument ohs").ends(0);
    desk.run(read).ends(0).says("0 new pages");
    let record = desk.rows("study/records.csv").into_iter().find(|record| record["visit"] == "pre").unwrap();
    let cells = ["status", "instrument", "q2", "ohs_q1", "ohs_total", "ohs_2_total", "gad7_total", "gad7_total_band"];
    assert_eq!(cells.map(|column| &record[column]), ["final", "ohs|ohs|gad7", "1", "0", "0", "36", "21", "severe"]);

    desk.run("export study --format csv --shape wide --visits pre,post --out wide.csv").ends(0);
    let wide = &desk.rows("wide.csv")[0];
    let changes = ["post_ohs_total_change", "post_ohs_2_total_change", "post_gad7_total_change"];
    assert_eq!(changes.map(|column| &wide[column]), ["24", "12", "-14"]);
    for format in ["jsonl", "xlsx", "sav", "dta", "redcap", "ddi", "fhir"] {
        desk.run(&format!("export study --format {format} --out out.{format}")).ends(0).says("2 records");
    }
    desk.run("report study --out report.html").ends(0);
    assert!(desk.text("report.html").contains("OHS_2: Total"));
}

fn study_with(desk: &Desk, form: &str) -> App {
    let mut app = App::start(desk, "app --home home");
    let id = app.post("create", &json!({ "text": "s" })).ok();
    app.token = format!("{}/study/{}", app.token, id.as_str().unwrap());
    app.post("forms/adopt", &json!({ "source": desk.path(form) })).ok();
    app
}

#[test]
fn a_forms_own_score_stands_beside_its_instrument_and_follows_edits() {
    let (desk, mut rows) = (Desk::new(), rows_of("gad7"));
    rows.extend([other_question(&rows[0]), other_question(&rows[0])]);
    printed("", &rows, -4.5).save(&desk, "blank.pdf");
    crossed(printed("", &rows, -4.5), [1; 9]).save(&desk, "filled.pdf");
    desk.run("template learn blank.pdf --instrument gad7 --out form").ends(0);
    let mut app = study_with(&desk, "form");
    let score = json!({
        "label": "Bother", "items": ["extra_q8", "extra_q9"], "reversed": ["extra_q9"], "first_point": 0, "aggregate": "sum",
        "max_blank": 0, "percent": false, "bands": [],
    });
    app.post("scoring/save", &json!({ "name": "form", "recipe": { "scores": [score] } })).ok();

    app.token += "/form/form";
    let mut stored = app.get("template").ok();
    let fields = stored["layout"]["pages"][0]["fields"].as_array_mut().unwrap();
    fields[8]["id"] = "noise".into();
    fields[8]["options"].as_array_mut().unwrap().push(json!({ "value": "5", "box_mm": [180, 183, 3.4, 3.4] }));
    let saved = app.post("save", &stored).ok();
    assert_eq!(saved["doubts"].as_array().unwrap().iter().map(|doubt| &doubt["field"]).collect::<Vec<_>>(), ["noise"]);
    stored["revision"] = app.post("confirm", &saved).ok()["revision"].clone();
    stored["layout"]["pages"][0]["fields"].as_array_mut().unwrap().remove(7);
    assert_eq!(app.post("save", &stored).json()["message"]["code"], "question-is-scored");

    desk.run("read filled.pdf --template home/s/forms/form --study study").ends(0);
    let record = &desk.rows("study/records.csv")[0];
    assert_eq!(["status", "gad7_total", "bother"].map(|column| &record[column]), ["final", "7", "4"]);
}

#[test]
fn a_line_gives_its_value_on_the_scale_that_is_printed_at_its_ends() {
    let lines = |marks: &str| {
        let mut page = Page::new();
        page.text(20.0, 40.0, "1. How much did the garden trouble you?");
        page.draw("0.4 w 30 52 m 150 52 l S 170 90 m 170 240 l S");
        [(29.0, 58.0, "0"), (147.0, 58.0, "100"), (175.0, 241.3, "0"), (175.0, 91.3, "10")]
            .into_iter()
            .for_each(|(x, y, number)| page.text(x, y, number));
        page.draw(marks);
        page
    };
    let desk = Desk::new();
    lines("").learn(&desk, "");
    lines("0.45 w 126 49 m 126 55 l S 167 195 m 173 195 l S").save(&desk, "filled.pdf");
    desk.run("read filled.pdf --template learnt --study study").ends(0);
    assert_eq!(desk.column("study/answers.csv", "value"), ["80", "3"]);

    desk.edit_json("learnt/template.json", |layout| {
        drop(layout["pages"][0]["fields"][0].as_object_mut().unwrap().remove("ends"))
    });
    desk.run("read filled.pdf --template learnt --study study").ends(0);
    desk.run("export study --format ddi --out codebook.xml").ends(0);
    assert!(desk.answer("q1")["value"] == "96" && desk.text("codebook.xml").contains("in millimetres"));
}

#[test]
fn codes_in_the_options_words_are_their_values_and_boxes_without_a_question_are_a_doubt() {
    let (desk, mut rows) = (Desk::new(), rows_of("gad7"));
    rows.iter_mut().flat_map(|row| &mut row.options).for_each(|(words, value)| *words = format!("{value} {words}"));
    let (_, fields) = printed("", &rows, -4.5).learn(&desk, "--instrument none");
    assert_eq!([&fields[0]["options"][0]["value"], &fields[6]["options"][3]["value"]], ["0", "3"]);

    let mut page = printed("", &rows_of("gad7")[..2], -4.5);
    page.text(15.0, place(2, 0)[1], "3. Which of these have you tried?");
    page.text(15.0, place(3, 0)[1], "4. And after that?");
    (0..4).for_each(|option| page.square(place(3, option)[0], place(3, option)[1]));
    page.learn(&desk, "");
    desk.run("read blank.pdf --template learnt --study study").ends(0);
    assert!(desk.column("study/records.csv", "reason")[0].contains("Which of these"));
}
