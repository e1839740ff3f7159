//! Text, numbers, dates, combs, barcodes and lines.

use crate::support::server::App;
use crate::support::{Desk, scanned, specimen};
use papersim::canvas::{Canvas, Face};
use papersim::hand::{BALLPOINT, Hand, Style};
use papersim::{Area, Rng};
use rxing::{BarcodeFormat, Writer};
use serde_json::{Value, json};

/// Adds fields under the questions on WOMAC's first page, lets `write` fill them, and reads the page.
pub fn read(language: &str, fields: &[Value], write: impl FnOnce(&mut Canvas, &[Area])) -> (Desk, String) {
    let (desk, mut form) = (Desk::new(), specimen("womac"));
    form.template["language"] = language.into();
    let mut areas = Vec::new();
    for (index, field) in fields.iter().enumerate() {
        let height = if field["kind"] == "barcode" { 24.0 } else { 10.0 };
        let mut area = [20.0 + 90.0 * (index % 2) as f32, 160.0 + 28.0 * (index / 2) as f32, 64.0, height];
        match field["kind"].as_str().unwrap() {
            "line" => {
                area[3] = 0.3;
                form.pages[0].fill(area, 1.0);
                (0..=4).for_each(|tick| {
                    form.pages[0].fill([area[0] + 16.0 * tick as f32 - 0.2, area[1] - 2.0, 0.4, 4.3], 1.0)
                });
            }
            "comb" => {
                (0..8).for_each(|cell| form.pages[0].frame([area[0] + 8.0 * cell as f32, area[1], 8.0, height], 0.2))
            }
            _ => form.pages[0].frame(area, 0.2),
        }
        let mut field = field.clone();
        field["box_mm"] = json!(area);
        form.template["pages"][0]["fields"].as_array_mut().unwrap().push(field);
        areas.push(area);
    }
    form.save(&desk.path("form")).unwrap();
    write(&mut form.pages[0], &areas);
    desk.jpeg("scan.jpg", &scanned(&form.pages[0], 2));
    let ran = desk.run("read scan.jpg --template form --study study").ends(0);
    (desk, ran.out + &ran.err)
}

fn type_in(sheet: &mut Canvas, areas: &[Area], texts: &[&str]) {
    areas.iter().zip(texts).for_each(|([x, y, ..], text)| _ = sheet.text([x + 4.0, y + 7.0], text, Face::Sans, 4.8));
}

#[test]
fn typed_text_is_vouched_for_only_when_it_fits_its_format() {
    let fields = [
        json!({"id": "code", "kind": "text", "pattern": "[0-9]{5}"}),
        json!({"id": "short", "kind": "text", "pattern": "[0-9]{5}"}),
        json!({"id": "weight", "kind": "number", "min": 30, "max": 250}),
        json!({"id": "heavy", "kind": "number", "max": 250}),
        json!({"id": "day", "kind": "date", "date_order": "dmy"}),
        json!({"id": "either", "kind": "date"}),
        json!({"id": "cpr", "kind": "text", "format": "cpr"}),
        json!({"id": "wrong", "kind": "text", "format": "cpr"}),
    ];
    let (desk, log) = read("eng", &fields, |sheet, areas| {
        type_in(
            sheet,
            areas,
            &["00742", "7423", "72.5", "725", "03-04-2024", "03-04-2024", "240378-4235", "320378-4235"],
        )
    });
    for (field, value) in [("code", "00742"), ("weight", "72.5"), ("day", "2024-04-03"), ("cpr", "240378-4235")] {
        desk.assert_sure(field, value);
    }
    for (field, reason) in
        [("short", "pattern"), ("heavy", "above 250"), ("either", "either way round"), ("wrong", "not a date")]
    {
        desk.assert_doubted(field, reason);
    }
    assert!(!log.contains("4235"));
}

#[test]
fn a_decision_with_three_decimals_stands_and_agrees_with_the_study_s_own_table() {
    let fields = [json!({"id": "weight", "kind": "number"})];
    let (desk, _) = read("eng", &fields, |sheet, areas| type_in(sheet, areas, &["72.5"]));
    let app = App::start(&desk, "review study");
    app.decide("Ann", &app.field("weight"), "value", "72,1250").ok();
    app.stop();
    let answer = desk.answer("weight");
    assert_eq!([&answer["value"], &answer["status"]], ["72.125", "checked"]);
    desk.run("compare study study/records.csv --key record").ends(0);
}

#[test]
fn handwriting_in_a_field_for_words_goes_to_a_person_and_an_empty_field_does_not() {
    let fields = ["joined", "neat", "amended", "empty"].map(|id| json!({"id": id, "kind": "text"}));
    let (desk, _) = read("eng", &fields, |sheet, areas| {
        let (hand, rng) = (Hand::steady(BALLPOINT, Style::Cross), &mut Rng::with_seed(1));
        hand.write(sheet, rng, [areas[0][0] + 4.0, areas[0][1] + 3.0, 30.0, 4.0]);
        // Digits that Tesseract reads with ease, but that wander as a hand's do.
        for (place, (digit, rise, size)) in
            [("4", 0.0, 6.0), ("7", 0.6, 6.8), ("2", -0.3, 5.6), ("5", 0.5, 6.3)].into_iter().enumerate()
        {
            sheet.text([areas[1][0] + 4.0 + 4.0 * place as f32, areas[1][1] + 7.5 - rise], digit, Face::Sans, size);
        }
        type_in(sheet, &areas[2..], &["47251"]);
        hand.draw(sheet, rng, &[[areas[2][0] + 3.0, areas[2][1] + 6.2], [areas[2][0] + 19.0, areas[2][1] + 4.8]]);
    });
    desk.assert_doubted("joined", "handwritten");
    assert_eq!(desk.assert_doubted("neat", "handwritten"), "4725");
    desk.assert_doubted("amended", "");
    desk.assert_sure("empty", "");
}

#[test]
fn combs_barcodes_and_lines_are_read() {
    let kinds = [
        ("qr", "barcode"),
        ("bars", "barcode"),
        ("comb", "comb"),
        ("smear", "barcode"),
        ("pain", "line"),
        ("twice", "line"),
        ("none", "line"),
    ];
    let fields = kinds.map(|(id, kind)| json!({"id": id, "kind": kind, "cells": 8}));
    let (desk, _) = read("eng", &fields, |sheet, areas| {
        for ([x, y, ..], format, [wide, tall]) in
            [(areas[0], BarcodeFormat::QR_CODE, [0.7, 0.7]), (areas[1], BarcodeFormat::CODE_128, [0.45, 12.0])]
        {
            let code = rxing::MultiFormatWriter.encode("P-0042", &format, 0, 0).unwrap();
            let modules = (0..code.height()).flat_map(|row| (0..code.width()).map(move |column| (column, row)));
            modules.filter(|&(column, row)| code.get(column, row)).for_each(|(column, row)| {
                sheet.fill([x + 4.0 + wide * column as f32, y + 2.0 + tall * row as f32, wide, tall], 1.0)
            });
        }
        (0..).zip("30472".chars()).for_each(|(cell, digit)| {
            _ = sheet.text(
                [areas[2][0] + 2.5 + 8.0 * cell as f32, areas[2][1] + 7.0],
                &digit.to_string(),
                Face::Sans,
                5.0,
            )
        });
        let (hand, rng) = (Hand::steady(BALLPOINT, Style::Cross), &mut Rng::with_seed(1));
        hand.write(sheet, rng, [areas[3][0] + 4.0, areas[3][1] + 5.0, 30.0, 5.0]);
        for ([x, y, ..], along) in [(areas[4], 41.0), (areas[5], 10.0), (areas[5], 30.0)] {
            hand.draw(sheet, rng, &[[x + along - 0.6, y + 2.6], [x + along + 0.6, y - 2.3]]);
        }
    });
    for (field, value) in [("qr", "P-0042"), ("bars", "P-0042"), ("comb", "30472"), ("pain", "41"), ("none", "")] {
        desk.assert_sure(field, value);
    }
    desk.assert_doubted("smear", "no barcode");
    desk.assert_doubted("twice", "more than one");
}

#[test]
fn a_missing_language_is_named_with_its_remedy_and_nothing_in_it_is_vouched_for() {
    let (desk, log) =
        read("xyz", &[json!({"id": "code", "kind": "text"})], |sheet, areas| type_in(sheet, areas, &["47251"]));
    assert!(log.contains("apt install tesseract-ocr-xyz"), "{log}");
    assert_eq!(desk.assert_doubted("code", "lacks the template's language"), "47251");
    let again = "ticksheet read scan.jpg --template form --study study";
    desk.shell(again).ends(0).says("Read 0 new pages");
    let folder = log.split("\" in ").nth(1).and_then(|rest| rest.split(", so").next()).unwrap();
    desk.shell(&format!("mkdir data; cp {folder}/eng.traineddata data/xyz.traineddata; TESSDATA_PREFIX=data {again}"))
        .ends(0)
        .says("Read 1 new page");
    desk.assert_sure("code", "47251");
}

#[test]
fn text_that_touches_a_long_line_is_not_an_empty_field() {
    let (desk, _) = read("eng", &[json!({"id": "code", "kind": "text"})], |sheet, areas| {
        type_in(sheet, areas, &["6005"]);
        let [x, y, ..] = areas[0];
        Hand::steady(BALLPOINT, Style::Tick).draw(
            sheet,
            &mut Rng::with_seed(1),
            &[[x + 10.0, y], [x + 12.0, y + 90.0]],
        );
    });
    assert_eq!(desk.answer("code")["status"], "review");
}

fn print_bars(sheet: &mut Canvas, [x, y]: [f32; 2], text: &str, format: BarcodeFormat, height: f32) {
    let code = rxing::MultiFormatWriter.encode(text, &format, 0, 0).unwrap();
    let bars = (0..code.width()).filter(|&column| code.get(column, 0));
    bars.for_each(|column| sheet.fill([x + 0.45 * column as f32, y, 0.45, height], 1.0));
}

#[test]
fn a_code_keeps_its_leading_zero_and_counts_only_for_its_own_field() {
    let mut fields = ["ean", "upc", "scribbled", "both", "below"].map(|id| json!({"id": id, "kind": "barcode"}));
    fields[1]["pattern"] = r"\d{12}".into();
    let (desk, _) = read("eng", &fields, |sheet, areas| {
        for [x, y, ..] in &areas[..2] {
            print_bars(sheet, [x + 4.0, y + 4.0], "0123456789012", BarcodeFormat::EAN_13, 12.0);
        }
        let [x, y, ..] = areas[2];
        Hand::steady(BALLPOINT, Style::Cross).write(sheet, &mut Rng::with_seed(1), [x + 4.0, y + 5.0, 30.0, 5.0]);
        print_bars(sheet, [x + 4.0, y + 23.0], "P-0042", BarcodeFormat::CODE_128, 20.0);
        for (text, down) in [("P-0001", 2.0), ("P-0002", 14.0)] {
            print_bars(sheet, [areas[3][0] + 4.0, areas[3][1] + down], text, BarcodeFormat::CODE_128, 8.0);
        }
    });
    [("ean", "0123456789012"), ("upc", "123456789012"), ("below", "P-0042")]
        .iter()
        .for_each(|(field, value)| desk.assert_sure(field, value));
    ["scribbled", "both"].iter().for_each(|field| assert_eq!(desk.assert_doubted(field, ""), ""));
}

#[test]
fn a_cross_on_a_line_scales_own_tick_is_one_mark() {
    let (desk, _) = read("eng", &[json!({"id": "pain", "kind": "line"})], |sheet, areas| {
        let [x, y] = [areas[0][0] + 32.0, areas[0][1] + 0.15];
        [1.0, -1.0]
            .into_iter()
            .for_each(|way| sheet.stroke(&[[x - 2.2, y - 2.2 * way], [x + 2.2, y + 2.2 * way]], 0.35, || 0.75));
    });
    desk.assert_sure("pain", "32");
}
