//! What each page is, and whose.

use crate::support::{Desk, filled, scanned, specimen};
use papersim::canvas::{Canvas, Face};
use papersim::hand::{BALLPOINT, Hand, Style};
use papersim::scanner::{Condition, scan};
use papersim::{Rng, specimen::print};

#[test]
fn the_fixtures_are_read_in_one_batch_as_their_answers_say() {
    let desk = Desk::new();
    let templates: String = papersim::specimen::INSTRUMENTS.map(|id| format!(" --template {id}")).concat();
    for instrument in papersim::specimen::INSTRUMENTS {
        desk.shell(&format!(
            "ticksheet read $PROJECT/fixtures/{instrument}/scans{templates} --study {instrument} --overlays"
        ))
        .ends(0)
        .says("0 incomplete");
        let grade =
            papersim::grade::grade(&crate::support::project("fixtures").join(instrument), &desk.path(instrument))
                .unwrap();
        assert!(grade.fields > 0 && grade.silent.is_empty() && grade.wrong_pages.is_empty(), "{grade:?}");
        let read = desk
            .column(&format!("{instrument}/pages.csv"), "outcome")
            .iter()
            .filter(|outcome| *outcome == "read")
            .count();
        assert_eq!(desk.path(instrument).join("overlays").read_dir().unwrap().count(), read);
    }
}

#[test]
fn another_printing_is_unknown_unless_its_template_is_given() {
    let (desk, other) = (Desk::new(), print("ohs", 2, 8.0, false));
    other.save(&desk.path("other")).unwrap();
    desk.stack(
        filled(&specimen("ohs"), "H-1001", 1).iter().chain(&filled(&other, "H-1002", 2)).map(|sheet| &sheet.canvas),
    );
    desk.run("read scans --template ohs --study study").ends(1);
    assert_eq!(desk.column("study/pages.csv", "outcome"), ["read", "read", "unknown", "unknown"]);
    desk.run("read scans --template ohs --template other --study study").ends(0).says("Read 2 new pages");
    assert_eq!(desk.column("study/records.csv", "template"), ["ohs-specimen", "ohs-printing-2"]);
}

/// Printing 1 has the specimen's table and words on page 2, in another typeface, and can pass for it.
#[test]
fn a_printing_that_differs_only_in_type_gives_no_wrong_answer() {
    let (desk, other) = (Desk::new(), print("ohs", 1, 8.0, false));
    other.save(&desk.path("other")).unwrap();
    desk.stack(filled(&other, "H-1002", 2).iter().map(|sheet| &sheet.canvas));
    desk.run("read scans --template other --study right").ends(0);
    desk.run("read scans --template ohs --study wrong").ends(1);
    let answers = |study: &str| {
        let column = |name| desk.column(&format!("{study}/answers.csv"), name);
        column("field").into_iter().zip(column("value")).collect::<Vec<_>>()
    };
    let right = answers("right");
    assert!(answers("wrong").iter().all(|answer| right.contains(answer)));
    assert!(desk.column("wrong/records.csv", "status").iter().all(|status| status == "incomplete"));
}

#[test]
fn forms_that_differ_in_one_word_are_told_apart() {
    let desk = Desk::new();
    let sides = ["Left hip", "Right hip"].map(|side| {
        let mut form = specimen("womac");
        form.pages.iter_mut().for_each(|page| _ = page.text([20.0, 262.0], side, Face::Bold, 5.0));
        form.template["id"] = side.into();
        form.save(&desk.path(&side[..1])).unwrap();
        filled(&form, "H-1001", side.len() as u64)
    });
    desk.stack(sides.iter().rev().flatten().map(|sheet| &sheet.canvas));
    desk.run("read scans --template L --template R --study study").ends(0);
    assert_eq!(desk.column("study/records.csv", "template"), ["Right hip", "Left hip"]);
}

#[test]
fn a_look_alike_page_that_the_template_lacks_is_not_read_as_another() {
    let (desk, mut form) = (Desk::new(), specimen("hagos"));
    desk.stack(filled(&form, "H-1001", 1)[1..5].iter().map(|sheet| &sheet.canvas));
    form.template["pages"].as_array_mut().unwrap().truncate(2);
    form.save(&desk.path("short")).unwrap();
    desk.run("read scans --template short --study study").ends(1);
    assert_eq!(desk.column("study/pages.csv", "outcome"), ["read", "unknown", "unknown", "unknown"]);
}

#[test]
fn a_dirty_back_is_blank_and_a_sparse_or_faded_page_is_not() {
    let (desk, empty) = (Desk::new(), Canvas::new([210.0, 297.0], 8.0));
    let (mut note, rng) = (empty.clone(), &mut Rng::with_seed(1));
    Hand::steady(BALLPOINT, Style::Cross).write(&mut note, rng, [60.0, 100.0, 25.0, 4.0]);
    let front = specimen("sf36").pages.remove(0);
    desk.jpeg("scans/1.jpg", &scan(&empty, None, Condition::Photocopy, rng));
    desk.jpeg("scans/2.jpg", &scan(&empty, Some(&front), Condition::Aged, rng));
    desk.jpeg("scans/3.jpg", &scan(&note, None, Condition::Office, rng));
    desk.jpeg("scans/4.jpg", &scan(&front, None, Condition::Faded, rng));
    desk.jpeg("scans/5.jpg", &image::GrayImage::new(800, 1100));
    desk.run("read scans --template ohs --study study").ends(1);
    assert_eq!(desk.column("study/pages.csv", "outcome"), ["blank", "blank", "unknown", "unknown", "unknown"]);
}

#[test]
fn only_the_same_sheet_is_a_duplicate() {
    let (desk, form) = (Desk::new(), specimen("womac"));
    let all_middle = |style, seed| {
        let (mut sheet, rng) = (form.pages[1].clone(), &mut Rng::with_seed(seed));
        form.fields(1)
            .iter()
            .for_each(|field| Hand::steady(BALLPOINT, style).mark(&mut sheet, rng, field.options[2].1));
        sheet
    };
    let first = all_middle(Style::Cross, 1);
    desk.stack([
        &first,
        &all_middle(Style::Cross, 2),
        &all_middle(Style::Fill, 3),
        &all_middle(Style::Fill, 4),
        &form.pages[1],
        &first,
    ]);
    desk.write("scans/7.jpg", desk.bytes("scans/5.jpg"));
    desk.write("scans/8.jpg", desk.bytes("scans/3.jpg"));
    desk.run("read scans --template womac --study study").ends(0);
    assert_eq!(
        desk.column("study/pages.csv", "outcome"),
        ["read", "read", "read", "read", "read", "duplicate", "read", "duplicate"]
    );
}

#[test]
fn ids_on_every_page_gather_a_shuffled_stack() {
    let (desk, form) = (Desk::new(), print("ohs", 0, 8.0, true));
    form.save(&desk.path("form")).unwrap();
    let [a, b, c] = [1, 2, 3].map(|person| filled(&form, &format!("H-470{person}"), person));
    desk.stack([&a[0], &b[1], &c[1], &b[0], &a[1]].map(|sheet| &sheet.canvas));
    desk.run("read scans --template form --study study").ends(0);
    let records = desk.column("study/pages.csv", "record");
    assert!(records[0] == records[4] && records[1] == records[3]);
    assert_eq!(desk.column("study/records.csv", "participant"), ["H-4701", "H-4702", "H-4703"]);
    assert_eq!(desk.column("study/records.csv", "reason"), ["", "", "page 1 is missing"]);
}

#[test]
fn saying_how_the_stack_was_scanned_settles_turned_sheets() {
    let (desk, form) = (Desk::new(), specimen("ohs"));
    let [a, b, c, d] = [1, 2, 3, 4].map(|person| filled(&form, &format!("H-470{person}"), person));
    desk.stack([&a[0], &a[1], &b[1], &b[0], &c[1], &c[0], &d[0], &d[1]].map(|sheet| &sheet.canvas));
    desk.run("read scans --template ohs --study study").ends(0).says("2 incomplete");
    assert!(desk.column("study/records.csv", "reason")[1].contains("different people"));
    desk.run("read scans --template ohs --study study --two-sided")
        .ends(0)
        .says("Read 0 new pages")
        .says("0 incomplete");
}

#[test]
fn both_pages_of_a_spread_are_read() {
    let desk = Desk::new();
    let sheets = filled(&specimen("ohs"), "H-1001", 1);
    let (width, height) = sheets[0].canvas.image.dimensions();
    let mut spread = Canvas::new([420.0, 297.0], sheets[0].canvas.px_per_mm);
    (0..2).for_each(|half| {
        image::imageops::replace(&mut spread.image, &sheets[half].canvas.image, i64::from(width) * half as i64, 0)
    });
    assert_eq!(spread.image.height(), height);
    desk.jpeg("scans/a3.jpg", &scanned(&spread, 1));
    desk.run("read scans --template ohs --study study").ends(0).says("2 read").says("0 incomplete");
    sheets
        .iter()
        .flat_map(|sheet| &sheet.truths)
        .filter(|truth| truth.case == "plain")
        .for_each(|truth| desk.assert_sure(&truth.field, &truth.value));
}

#[test]
fn ids_from_paths_are_set_against_the_expected_list() {
    let (desk, mut form) = (Desk::new(), specimen("womac"));
    form.template["pages"][0]["fields"].as_array_mut().unwrap().remove(0);
    form.save(&desk.path("form")).unwrap();
    for (seed, name) in (1..).zip(["week6/007_a", "week6/007_b", "week6/008_a", "week12/008_a", "week12/099_a"]) {
        filled(&form, "", seed)
            .iter()
            .zip(1..)
            .for_each(|(sheet, page)| desk.jpeg(&format!("scans/{name}{page}.jpg"), &scanned(&sheet.canvas, seed)));
    }
    desk.write("ids.csv", "Ids for the study\nParticipant;Ward\n007;A\n008;A\n010;B\n");
    desk.run("read scans --template form --study study --id-from-path {visit}/{participant}_* --expected ids.csv")
        .ends(0)
        .says("1 unknown, 1 repeated, 1 absent");
    assert_eq!(desk.column("study/records.csv", "visit"), ["week6", "week6", "week6", "week12", "week12"]);
    assert_eq!(
        desk.column("study/participants.csv", "finding"),
        ["repeated", "present", "present", "unknown", "absent"]
    );
}

#[test]
fn a_page_whose_hairline_boxes_have_broken_up_is_still_that_page() {
    let (desk, form) = (Desk::new(), print("womac", 3, 12.0, false));
    form.save(&desk.path("form")).unwrap();
    let mut worn = form.clone();
    let (page, rng) = (&mut worn.pages[1], &mut Rng::with_seed(1));
    for &(_, [x, y, w, h]) in form.fields(1).iter().flat_map(|field| &field.options) {
        let sides = [[x, y, w, 0.4], [x, y + h - 0.4, w, 0.4], [x, y, 0.4, h], [x + w - 0.4, y, 0.4, h]];
        for side in sides.into_iter().filter(|_| rng.f32() < 0.3) {
            let [x, y, w, h] = side.map(|mm| (mm * page.px_per_mm) as u32);
            let side = imageproc::rect::Rect::at(x as i32 - 1, y as i32 - 1).of_size(w + 3, h + 3);
            imageproc::drawing::draw_filled_rect_mut(&mut page.image, side, image::Luma([255]));
        }
    }
    let sheet = filled(&worn, "H-1001", 1).remove(1);
    desk.jpeg("scan.jpg", &scan(&sheet.canvas, None, Condition::Bilevel, rng));
    desk.run("read scan.jpg --template form --study study");
    assert_eq!(desk.column("study/pages.csv", "outcome"), ["read"]);
    assert!(sheet.truths.iter().all(|truth| desk.answer(&truth.field)["value"] == truth.value));
}
