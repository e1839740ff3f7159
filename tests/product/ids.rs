//! Text that is read rightly, and may still be the wrong value.

use crate::support::{Desk, filled, scanned, specimen};
use crate::text::read;
use papersim::canvas::{Canvas, Face};
use papersim::{Area, Rng};
use rxing::Writer;
use serde_json::json;

#[test]
fn type_that_runs_out_of_its_field_is_not_vouched_for_in_part() {
    let fields: Vec<_> = (0..8).map(|number| json!({"id": format!("code{number}"), "kind": "text"})).collect();
    let (desk, _) = read("eng", &fields, |sheet, areas| {
        for (step, [x, y, w, _]) in (0u8..).zip(areas) {
            sheet.text([x + w - 31.0 + 2.5 * f32::from(step), y + 7.0], "472 583 6947", Face::Sans, 4.8);
        }
    });
    desk.assert_sure("code0", "472 583 6947");
    for answer in desk.rows("study/answers.csv").iter().filter(|row| row["field"].starts_with("code")) {
        assert!(answer["status"] == "review" || answer["value"] == "472 583 6947", "{answer:?}");
    }
}

#[test]
fn an_id_with_another_written_beside_it_goes_to_a_person() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let [x, y, _, h] = form.fields(0).iter().find(|field| field.id == "participant").unwrap().area.unwrap();
    let mut sheet = filled(&form, "H-1001", 1).remove(0).canvas;
    sheet.text([x + 4.0, y + h + 7.5], "2047", Face::Sans, 5.0);
    desk.stack([&sheet]);
    desk.run("read scans --template ohs --study study").ends(0);
    assert_eq!(desk.answer("participant")["status"], "review");
}

#[test]
fn no_number_is_vouched_for_in_a_script_with_digits_of_its_own() {
    let fields = ["days", "nights", "hours"].map(|id| json!({"id": id, "kind": "number"}));
    let (desk, _) = read("ara", &fields, |sheet, areas| {
        let ([x, y, ..], [dot_x, dot_y, ..]) = (areas[0], areas[1]);
        // Fifteen, and zero.
        sheet.stroke(&[[x + 10.0, y + 2.5], [x + 10.2, y + 7.5]], 0.4, || 0.9);
        sheet.ellipse([x + 14.0, y + 5.0], [1.6, 2.4], 0.4, 0.9);
        sheet.fill([dot_x + 10.0, dot_y + 5.0, 0.9, 0.9], 0.9);
    });
    desk.assert_doubted("days", "digits of its own");
    assert_eq!(desk.answer("nights")["status"], "review");
    desk.assert_sure("hours", "");
}

fn print_bars(sheet: &mut Canvas, [x, y, _, h]: Area, mut is_bar: impl FnMut(u32) -> bool) {
    const BAR_MM: f32 = 0.45;
    for at in (0..130).filter(|&at| is_bar(at)) {
        sheet.fill([x + BAR_MM * at as f32, y + 2.0, BAR_MM, h - 4.0], 1.0);
    }
}

#[test]
fn a_barcode_that_the_blank_has_too_is_read_and_a_caption_is_no_barcode() {
    let (desk, mut form) = (Desk::new(), specimen("womac"));
    let areas = [170.0, 200.0, 230.0].map(|y| [30.0, y, 64.0, 16.0]);
    for (id, area) in ["site", "torn", "label"].iter().zip(areas) {
        let field = json!({"id": id, "kind": "barcode", "box_mm": area});
        form.template["pages"][0]["fields"].as_array_mut().unwrap().push(field);
    }
    let code = rxing::MultiFormatWriter.encode("SITE-7", &rxing::BarcodeFormat::CODE_128, 130, 1).unwrap();
    let mut rng = Rng::with_seed(1);
    print_bars(&mut form.pages[0], areas[0], |at| code.get(at, 0));
    print_bars(&mut form.pages[0], areas[1], |_| rng.bool());
    form.pages[0].frame(areas[2], 0.3);
    form.pages[0].text([35.0, 239.0], "Stick the label here", Face::Sans, 4.0);
    form.save(&desk.path("form")).unwrap();
    desk.jpeg("scan.jpg", &scanned(&form.pages[0], 1));
    desk.run("read scan.jpg --template form --study study").ends(0);
    desk.assert_sure("site", "SITE-7");
    desk.assert_doubted("torn", "no barcode");
    desk.assert_sure("label", "");
}
