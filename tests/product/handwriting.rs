//! Handwritten numbers: what is vouched for, what an id needs, and confirming.

use crate::support::server::App;
use crate::support::{Desk, specimen};
use crate::text::read;
use papersim::canvas::Canvas;
use papersim::hand::{BALLPOINT, Hand, Style};
use papersim::{Area, Rng};
use serde_json::{Value, json};

fn write(sheet: &mut Canvas, [x, y, ..]: Area, text: &str, pitch: Option<f32>) {
    Hand::steady(BALLPOINT, Style::Cross).figures(sheet, &mut Rng::with_seed(3), [x + 2.5, y + 2.5], text, pitch);
}

fn written(fields: &[(Value, &str)]) -> Desk {
    let (definitions, texts): (Vec<Value>, Vec<&str>) = fields.iter().cloned().unzip();
    let fill = |sheet: &mut Canvas, areas: &[Area]| {
        for ((field, text), area) in definitions.iter().zip(texts).zip(areas) {
            write(sheet, *area, text, (field["kind"] == "comb").then_some(8.0));
        }
    };
    read("eng", &definitions, fill).0
}

#[test]
fn clear_numbers_are_vouched_for_and_none_is_forced_into_its_rules() {
    let desk = written(&[
        (json!({"id": "weight", "kind": "number", "min": 30, "max": 250}), "72.5"),
        (json!({"id": "day", "kind": "date", "date_order": "dmy"}), "23-04-2024"),
        (json!({"id": "code", "kind": "comb", "cells": 8, "pattern": "[0-9]{5}"}), "30462"),
        (json!({"id": "ward", "kind": "text", "pattern": "W-[0-9]{3}"}), "485"),
        (json!({"id": "age", "kind": "number", "min": 18, "max": 99}), "13"),
        (json!({"id": "late", "kind": "date", "date_order": "dmy", "latest": "2025-01-01"}), "23-04-2028"),
        (json!({"id": "either", "kind": "date"}), "03-04-2024"),
        (json!({"id": "initials", "kind": "comb", "cells": 8}), "50"),
    ]);
    for (field, value) in [("weight", "72.5"), ("day", "2024-04-23"), ("code", "30462"), ("ward", "W-485")] {
        desk.assert_sure(field, value);
    }
    for (field, reason) in
        [("age", "below 18"), ("late", "after 2025"), ("either", "either way round"), ("initials", "could be a letter")]
    {
        desk.assert_doubted(field, reason);
    }
}

#[test]
fn nothing_struck_out_overwritten_broken_or_running_over_is_vouched_for() {
    let ids = ["struck", "overwritten", "scribbled", "over", "gap", "corrected"];
    let (desk, _) = read("eng", &ids.map(|id| json!({"id": id, "kind": "number"})), |sheet, areas| {
        let (hand, rng) = (Hand::steady(BALLPOINT, Style::Cross), &mut Rng::with_seed(1));
        [0, 1, 2, 5].into_iter().for_each(|index| write(sheet, areas[index], "4263", None));
        let at = |index: usize, x: f32, y: f32| [areas[index][0] + x, areas[index][1] + y];
        let beside = |index: usize, x: f32, y: f32| [areas[index][0] + x, areas[index][1] + y, 0.0, 0.0];
        hand.draw(sheet, rng, &[at(0, 1.5, 5.6), at(0, 19.0, 4.6)]);
        write(sheet, beside(1, 4.3, 0.3), "5", None);
        hand.scribble(sheet, rng, at(2, 12.0, 5.0), [2.0, 2.5]);
        write(sheet, beside(3, 51.0, 0.0), "4263", None);
        write(sheet, areas[4], "42  3", None);
        write(sheet, beside(5, 4.0, -9.0), "5", None);
    });
    ids.iter().for_each(|id| _ = desk.assert_doubted(id, ""));
}

/// Reads the scan again into a new study, with these arguments, and gives the id's status and value.
fn id_with(desk: &Desk, scan: &str, arguments: &str) -> String {
    desk.shell(&format!("rm -r study; ticksheet read {scan} --template form --study study {arguments}")).ends(0);
    let rows = desk.rows("study/answers.csv");
    let answer = rows.iter().find(|row| row["field"] == "id").unwrap();
    format!("{} {}", answer["status"], answer["value"])
}

#[test]
fn an_id_needs_a_witness_and_never_becomes_one_on_the_list() {
    let desk = written(&[(json!({"id": "id", "kind": "text", "pattern": "[0-9]{4}", "role": "participant"}), "4283")]);
    assert_eq!(desk.assert_doubted("id", "nothing else confirms it"), "4283");
    desk.shell("echo 4283 > on.csv; printf '4288\n4282\n' > near.csv; cp scan.jpg 4283_hip.jpg; cp scan.jpg 14283.jpg")
        .ends(0);
    assert_eq!(id_with(&desk, "scan.jpg", "--expected on.csv"), "sure 4283");
    assert_eq!(id_with(&desk, "scan.jpg", "--expected near.csv"), "review 4283");
    assert_eq!(id_with(&desk, "4283_hip.jpg", ""), "sure 4283");
    assert_eq!(id_with(&desk, "14283.jpg", ""), "review 4283");
    assert_eq!(id_with(&desk, "scan.jpg", "--expected on.csv --confirm-handwriting"), "review 4283");

    // Where the ink leaves a neighbour on the list plausible, the list cannot choose.
    assert_eq!(id_with(&desk, "scan.jpg", "--expected on.csv"), "sure 4283");
    let store = rusqlite::Connection::open(desk.path("study/study.sqlite")).unwrap();
    store.execute("UPDATE readings SET rivals = '4288' WHERE field = 'id'", []).unwrap();
    desk.shell(
        "cat on.csv near.csv > both.csv; ticksheet read scan.jpg --template form --study study --expected both.csv",
    )
    .ends(0);
    desk.assert_doubted("id", "nothing else confirms it");

    desk.edit_json("form/template.json", |template| {
        template["pages"][0]["fields"].as_array_mut().unwrap().last_mut().unwrap()["check_digit"] = "luhn".into()
    });
    assert_eq!(id_with(&desk, "scan.jpg", ""), "sure 4283");
}

#[test]
fn the_same_id_on_another_page_of_the_form_is_a_witness() {
    let (desk, mut form) = (Desk::new(), specimen("womac"));
    let area = [120.0, 262.0, 50.0, 10.0];
    for page in form.template["pages"].as_array_mut().unwrap() {
        let fields = page["fields"].as_array_mut().unwrap();
        fields.retain(|field| field["id"] != "participant");
        fields.push(json!({"id": "participant", "kind": "text", "pattern": "[0-9]{4}", "box_mm": area}));
    }
    form.save(&desk.path("form")).unwrap();
    let pages = ["4263", "4263", "5307", "5304"].iter().zip(form.pages.iter().cycle()).map(|(id, page)| {
        let mut sheet = page.clone();
        write(&mut sheet, area, id, None);
        sheet
    });
    desk.stack(&pages.collect::<Vec<_>>());
    desk.run("read scans --template form --study study").ends(0);
    let ids = desk.rows("study/answers.csv").into_iter().filter(|row| row["field"] == "participant");
    assert_eq!(ids.map(|row| row["status"].clone()).collect::<Vec<_>>(), ["sure", "sure", "review", "review"]);
}

#[test]
fn confirming_is_a_decision_for_each_field_and_the_blind_sample_counts_handwriting_apart() {
    let desk = written(&[(json!({"id": "a", "kind": "number"}), "42"), (json!({"id": "b", "kind": "number"}), "63")]);
    let app = App::start(&desk, "review study");
    let sample = app.get("sample?size=9&handwriting=true").ok();
    assert_eq!(sample["total"], 2);
    app.decide("Ann", &sample["items"][0], "spot", "7").ok();
    let rates = app.get("sample").ok();
    assert_eq!([&rates["rate"]["fields"], &rates["handwriting_rate"]["errors"]], [0, 1]);
    app.post("undo", &json!({"who": "Ann", "id": app.get("audit").ok()[0]["id"]})).ok();

    app.post("settings", &json!({"confirm_handwriting": true, "two_checkers": true})).ok();
    let confirm = |who: &str, values: [&str; 2]| {
        let waiting = app.get(&format!("handwriting?who={who}")).ok();
        let request = |(field, value): (&Value, &str)| json!({"who": who, "page": field["page"], "field": field["field"], "seen": field["revision"], "action": "value", "value": value});
        app.post("decide-each", &waiting["items"].as_array().unwrap().iter().zip(values).map(request).collect()).ok()
    };
    assert!(confirm("Ann", ["42", "sixty"])["id"][1]["Err"].as_str().unwrap().contains("not a number"));
    assert_eq!(app.get("handwriting?who=Ann").ok()["total"], 1);
    confirm("Bo", ["42", "63"]);
    app.stop();
    assert_eq!(["a", "b"].map(|field| desk.answer(field)["status"].clone()), ["checked", "review"]);
    desk.run("report study --out report.html").ends(0);
    assert!(desk.text("report.html").contains("Handwritten numbers"));
}
