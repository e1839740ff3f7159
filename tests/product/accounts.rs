//! All that is on a page is part of an answer, dirt, or put to a person.

use crate::marks::Page;
use crate::properties::rounds;
use crate::support::server::App;
use crate::support::{Desk, Row, option, specimen};
use papersim::canvas::{Canvas, Face};
use papersim::container::{Coding, encode, write_pdf};
use papersim::form::Form;
use papersim::hand::{BALLPOINT, FELT_TIP, FINELINER, Hand, PENCIL, Pen, RED_INK, Style};
use papersim::scanner::{Condition, scan};
use papersim::{Area, Chance, Point, Rng, centre};
use serde_json::json;

/// The second page of a printing, as a form of its own.
fn one_page(instrument: &str, printing: u64) -> Form {
    let mut form = papersim::specimen::print(instrument, printing, 8.0, false);
    form.template = json!({"format": 1, "id": "page", "pages": [form.template["pages"][1]]});
    form.pages = vec![form.pages.remove(1)];
    form
}

fn answered(form: &Form, hand: Hand, rng: &mut Rng) -> Canvas {
    let mut sheet = form.pages[0].clone();
    for field in form.fields(0).iter().filter(|field| !field.options.is_empty()) {
        let style = if field.is_label { Style::Ring } else { hand.style };
        let chosen = field.options[rng.usize(..field.options.len())].1;
        Hand { style, ..hand }.mark(&mut sheet, rng, chosen);
    }
    sheet
}

fn white_out(sheet: &mut Canvas, [x, y, w, h]: Area) {
    let [left, top, right, bottom] =
        [x - 0.2, y - 0.2, x + w + 0.3, y + h + 0.3].map(|mm| (mm * sheet.px_per_mm) as u32);
    (top..bottom).for_each(|row| (left..right).for_each(|column| sheet.image[(column, row)][0] = 255));
}

/// The print that hangs together around a point.
fn word_at(sheet: &Canvas, [x, y]: Point) -> Option<Area> {
    let mut word = sheet.inked([x, y, 1.0, 1.0])?;
    for _ in 0..40 {
        word = sheet.inked([word[0] - 0.7, word[1] - 0.2, word[2] + 1.4, word[3] + 0.4])?;
    }
    ((4.0..25.0).contains(&word[2]) && (1.8..4.0).contains(&word[3]) && word[2] > 1.3 * word[3]).then_some(word)
}

fn some_word(sheet: &Canvas, rng: &mut Rng) -> Area {
    std::iter::repeat_with(|| word_at(sheet, [rng.between(10.0, 200.0), rng.between(10.0, 290.0)]))
        .flatten()
        .next()
        .unwrap()
}

fn reprint(sheet: &mut Canvas, word: Area, text: &str) {
    white_out(sheet, word);
    sheet.text([word[0], word[1] + 2.4], text, Face::Narrow, (word[2] / Face::Narrow.width(text, 1.0)).min(3.9));
}

fn tamper(sheet: &mut Canvas, blank: &Canvas, rng: &mut Rng) -> String {
    let hand = Hand::steady([BALLPOINT, FELT_TIP, FINELINER, RED_INK][rng.usize(..4)], Style::Cross);
    let ([x, y], word) = ([rng.between(8.0, 185.0), rng.between(8.0, 285.0)], some_word(blank, rng));
    match rng.u8(..6) {
        0 => {
            let (length, (sin, cos)) = (rng.between(7.0, 16.0), rng.between(-1.5, 1.5).sin_cos());
            // A short straight line in the margin cannot be told from a staple.
            let [x, y] = [x.clamp(25.0, 170.0), y.clamp(40.0, 255.0)];
            hand.draw(sheet, rng, &[[x, y], [x + length * cos, y + length * sin]]);
            format!("a stroke from {x}, {y}")
        }
        1 => {
            hand.write(sheet, rng, [x, y, 14.0, 3.5]);
            format!("writing at {x}, {y}")
        }
        2 => {
            hand.mark(sheet, rng, [x, y, 4.0, 4.0]);
            format!("a cross at {x}, {y}")
        }
        3 => {
            sheet.text([x, y], "void", Face::Bold, 4.0);
            format!("a stamp at {x}, {y}")
        }
        4 => {
            let middle = word[1] + 0.55 * word[3];
            hand.draw(sheet, rng, &[[word[0] - 0.5, middle], [word[0] + word[2] + 0.5, middle + 0.2]]);
            format!("a line through {word:?}")
        }
        _ => {
            reprint(sheet, word, ["knee", "not", "never", "Left"][rng.usize(..4)]);
            format!("another word at {word:?}")
        }
    }
}

/// The values of each file whose record is final.
fn final_values(desk: &Desk, scans: &str, file: &str) -> Option<Vec<String>> {
    let is_its = |row: &Row| row["file"].ends_with(&format!("/{file}"));
    let answers: Vec<Row> = desk.rows(&format!("{scans}-study/answers.csv")).into_iter().filter(is_its).collect();
    let records = desk.rows(&format!("{scans}-study/records.csv"));
    let record = records.iter().find(|record| answers.iter().any(|answer| answer["record"] == record["record"]))?;
    (record["status"] == "final").then(|| answers.iter().map(|answer| answer["value"].clone()).collect())
}

#[test]
fn any_added_stroke_or_changed_word_changes_an_answer_or_raises_a_doubt() {
    let (mut tried, mut unnoticed, sheets) = (0, Vec::new(), rounds(8));
    for (printing, instrument) in (0..).zip(papersim::specimen::INSTRUMENTS) {
        let (desk, form) = (Desk::new(), one_page(instrument, printing));
        form.save(&desk.path("form")).unwrap();
        let scan_both = |number: u64| {
            let rng = &mut Rng::with_seed(1000 * printing + number);
            let style = [Style::Cross, Style::Tick, Style::Slash][rng.usize(..3)];
            let mut sheet = answered(&form, Hand::steady([BALLPOINT, FINELINER][rng.usize(..2)], style), rng);
            let condition = [Condition::Office, Condition::Office, Condition::Bilevel][rng.usize(..3)];
            let save = |folder: &str, sheet: &Canvas| {
                desk.jpeg(&format!("{folder}/{number}.jpg"), &scan(sheet, None, condition, &mut Rng::with_seed(number)))
            };
            save("before", &sheet);
            let what = tamper(&mut sheet, &form.pages[0], rng);
            save("after", &sheet);
            what
        };
        let changes: Vec<String> = (0..sheets).map(scan_both).collect();
        for scans in ["before", "after"] {
            assert!(desk.run(&format!("read {scans} --template form --study {scans}-study")).status < 2);
        }
        for (number, what) in changes.iter().enumerate() {
            let [before, after] = ["before", "after"].map(|scans| final_values(&desk, scans, &format!("{number}.jpg")));
            tried += u64::from(before.is_some());
            if before.is_some() && after.is_some() {
                unnoticed.push(format!("{instrument} {number}: {what}"));
            }
        }
    }
    assert_eq!(unnoticed, [""; 0]);
    assert!(tried * 10 >= 9 * 5 * sheets, "only {tried} untouched pages were final");
}

fn assert_only_doubted(desk: &Desk, fields: &[&str]) {
    let answers = desk.rows("study/answers.csv");
    let doubted = answers.iter().filter(|answer| answer["status"] == "review").map(|answer| &answer["field"]);
    assert_eq!(doubted.collect::<Vec<_>>(), fields);
}

#[test]
fn writing_in_a_box_and_a_mark_with_something_through_it_are_not_vouched_for() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    page.draw(1, 2, &[[-1.2, -1.0], [0.0, -1.9], [1.1, -1.0], [0.6, 0.2], [-1.2, 1.8], [1.4, 1.8]]);
    page.draw(3, 0, &[[-3.0, 1.5], [-3.0, -1.5], [-0.6, 1.5], [-0.6, -1.5]]);
    page.draw(3, 0, &[[0.5, 1.5], [1.8, -1.5], [3.1, 1.5], [2.6, 0.4], [1.0, 0.4]]);
    page.mark(5, 3);
    [-0.5, 0.6].into_iter().for_each(|y| page.draw(5, 3, &[[-3.5, y], [3.5, y + 0.2]]));
    page.mark(7, 1);
    page.draw(7, 1, &[[2.0, -1.0], [7.0, -2.2], [12.0, -1.0], [10.8, -2.2], [12.0, -1.0], [10.6, -0.4]]);
    assert_only_doubted(&page.read(), &["f1", "f3", "f5", "f7"]);
}

#[test]
fn a_letter_or_a_question_mark_beside_a_mark_is_no_part_of_it() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    [1, 4].into_iter().for_each(|row| page.mark(row, 2));
    page.draw(1, 2, &[[3.4, -1.7], [3.4, 1.6], [5.2, 1.6]]);
    page.draw(4, 2, &[[3.3, -1.2], [4.2, -2.0], [5.1, -1.2], [4.2, 0.0], [4.2, 0.9]]);
    assert_only_doubted(&page.read(), &["f1", "f4"]);
}

#[test]
fn a_mark_that_is_too_pale_to_read_is_not_vouched_for_as_empty() {
    let mut page = Page::new(PENCIL, Style::Cross);
    page.hand.pen = Pen { darkness: 0.1, grain: 0.01, ..PENCIL };
    page.mark(4, 2);
    assert_only_doubted(&page.read(), &["f4"]);
}

#[test]
fn a_note_in_pale_pencil_is_not_taken_for_print_that_shows_through() {
    let (desk, form, rng) = (Desk::new(), one_page("ohs", 0), &mut Rng::with_seed(1));
    form.save(&desk.path("form")).unwrap();
    let mut sheet = answered(&form, Hand::steady(BALLPOINT, Style::Cross), rng);
    let pencil = Hand::steady(Pen { darkness: 0.25, grain: 0.01, ..PENCIL }, Style::Cross);
    (0..5).for_each(|word| pencil.write(&mut sheet, rng, [30.0 + 17.0 * word as f32, 262.0, 14.0, 3.5]));
    desk.stack([&sheet]);
    desk.run("read scans --template form --study study").ends(0).says("1 provisional");
}

#[test]
fn a_second_checker_sees_the_comment_behind_a_correction() {
    let (desk, form) = (Desk::new(), one_page("ohs", 0));
    form.save(&desk.path("form")).unwrap();
    let sheet = answered(&form, Hand::steady(BALLPOINT, Style::Cross), &mut Rng::with_seed(1));
    let note = "/Annots[<</Subtype/Text/Rect[20 20 40 40]/Contents(9 should be 0)>>]";
    write_pdf(&desk.path("a.pdf"), [&encode(&sheet.image, Coding::GreyJpeg)], note).unwrap();
    desk.run("read a.pdf --template form --study study").ends(0);
    let app = App::start(&desk, "review study");
    assert_eq!(app.field("q9")["remarks"], json!([]));
    app.decide("Ann", &app.field("q9"), "value", "0").ok();
    assert_eq!(app.field("q9")["remarks"][0]["text"], "9 should be 0");
}

/// The label of a row of the WOMAC specimen's grid.
fn label_of(page: &Page, row: usize) -> Area {
    let [_, y] = centre(page.at(row, 0));
    page.sheet.inked([15.0, y - 2.5, 95.0, 5.0]).unwrap()
}

#[test]
fn ditto_marks_ringed_numbers_and_covered_or_rewritten_words_put_their_questions_in_doubt() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    [1, 3, 5, 7].into_iter().for_each(|row| page.mark(row, 2));
    [-0.6, 0.6].into_iter().for_each(|x| page.draw(2, 2, &[[x + 0.3, -0.9], [x - 0.3, 0.9]]));
    let [x, y, _, h] = label_of(&page, 3);
    Hand { style: Style::Ring, ..page.hand }.mark(&mut page.sheet, &mut page.rng, [x, y, 3.0, h]);
    let covered = label_of(&page, 5);
    white_out(&mut page.sheet, covered);
    let [x, y, w, h] = label_of(&page, 7);
    white_out(&mut page.sheet, [x + w - 10.0, y, 10.0, h]);
    page.hand.write(&mut page.sheet, &mut page.rng, [x + w - 10.0, y, 10.0, h]);
    assert_only_doubted(&page.read(), &["f2", "f3", "f5", "f7"]);
}

#[test]
fn words_in_the_margins_hold_the_record_back_and_a_staple_a_splash_or_a_tried_pen_do_not() {
    let reasons_after = |change: &dyn Fn(&mut Page)| {
        let mut page = Page::new(BALLPOINT, Style::Cross);
        change(&mut page);
        let desk = page.read();
        assert_only_doubted(&desk, &[]);
        desk.column("study/records.csv", "reason").concat()
    };
    for [x, y] in [[60.0, 284.0], [120.0, 288.0], [70.0, 3.0], [70.0, 1.2]] {
        let written = reasons_after(&|page| {
            [0.0, 17.0]
                .into_iter()
                .for_each(|dx| page.hand.write(&mut page.sheet, &mut page.rng, [x + dx, y, 14.0, 3.5]))
        });
        let stamped =
            reasons_after(&|page| _ = page.sheet.text([x, y + 3.0], "minimum immunisation", Face::Narrow, 4.0));
        assert!(written.contains("has writing") && stamped.contains("has writing"), "{x}, {y}: {written}; {stamped}");
    }
    let reason = reasons_after(&|page| {
        let turns = (0..120).map(|step| step as f32 * 0.6);
        let loops: Vec<Point> = turns.map(|turn| [40.0 + 0.5 * turn + turn.sin(), 291.5 + 1.6 * turn.cos()]).collect();
        page.sheet.stroke(&loops, 0.35, || 0.8);
        page.sheet.stroke(&[[9.0, 18.0], [17.0, 9.0]], 0.6, || 0.9);
        page.sheet.ellipse([112.0, centre(page.at(4, 0))[1]], [0.7, 0.5], 1.2, 0.9);
    });
    assert!(!reason.contains("has writing"), "{reason}");
}

#[test]
fn a_figure_on_a_line_that_the_form_prints_for_it_says_nothing_about_the_question_beside_it() {
    let (desk, mut form, rng) = (Desk::new(), one_page("ohs", 0), &mut Rng::with_seed(1));
    let [_, y] = centre(form.fields(0).iter().find(|field| !field.options.is_empty()).unwrap().options[0].1);
    form.pages[0].fill([4.0, y + 2.0, 10.0, 0.3], 1.0);
    form.save(&desk.path("form")).unwrap();
    let hand = Hand::steady(BALLPOINT, Style::Cross);
    let mut sheet = answered(&form, hand, rng);
    hand.write(&mut sheet, rng, [6.0, y - 1.5, 7.0, 3.0]);
    desk.stack([&sheet]);
    desk.run("read scans --template form --study study").ends(0).says("1 provisional");
    assert_only_doubted(&desk, &[]);
}

#[test]
fn a_page_number_that_is_printed_a_little_lower_is_no_writing() {
    let (desk, mut form, rng) = (Desk::new(), one_page("ohs", 0), &mut Rng::with_seed(1));
    white_out(&mut form.pages[0], [5.0, 262.0, 200.0, 33.0]);
    let mut sheet = answered(&form, Hand::steady(BALLPOINT, Style::Cross), rng);
    form.pages[0].text([104.0, 282.0], "2", Face::Serif, 3.5);
    sheet.text([104.5, 287.5], "2", Face::Serif, 3.5);
    form.save(&desk.path("form")).unwrap();
    desk.stack([&sheet]);
    desk.run("read scans --template form --study study").ends(0).says("1 final");
}

#[test]
fn a_comment_is_kept_when_its_page_is_keyed_by_hand() {
    let desk = Desk::new();
    let torn = encode(&specimen("womac").pages[1].image, Coding::GreyJpeg);
    write_pdf(&desk.path("a.pdf"), [&torn], "/Annots[<</Subtype/Text/Rect[20 20 40 40]/Contents(left hip)>>]").unwrap();
    desk.run("read a.pdf --template ohs --study study").ends(1).says("1 unknown");
    let app = App::start(&desk, "review study");
    let (page, study) = (app.get("pages?outcomes=unknown").ok(), app.get("study").ok());
    let (page, template) = (&page[0]["key"], &study["templates"][0]["digest"]);
    app.post("place", &json!({ "who": "tester", "page": page, "template": template, "template_page": 1 })).ok();
    app.stop();
    assert!(desk.column("study/records.csv", "reason")[0].contains("has a comment"));
}

#[test]
fn an_arrow_that_turns_a_grids_headings_round_is_put_to_a_person() {
    let mut page = Page::new(BALLPOINT, Style::Cross);
    page.draw(
        1,
        0,
        &[[1.5, -12.5], [0.0, -11.0], [1.8, -10.8], [0.0, -11.0], [30.0, -13.0], [60.0, -11.0], [58.0, -12.5]],
    );
    assert_only_doubted(&page.read(), &["f1"]);
}

#[test]
fn another_word_in_print_makes_the_page_unknown_and_a_poor_copy_or_another_typeface_does_not() {
    let (desk, form) = (Desk::new(), one_page("ohs", 0));
    form.save(&desk.path("form")).unwrap();
    let sheet = |seed: u64| answered(&form, Hand::steady(BALLPOINT, Style::Cross), &mut Rng::with_seed(seed));
    let title = form.pages[0].inked([15.0, 10.0, 120.0, 10.0]).unwrap();
    let (mut other, mut reset) = (sheet(1), sheet(2));
    for (sheet, text, face) in
        [(&mut other, "Oxford Knee Score", Face::Bold), (&mut reset, "Oxford Hip Score", Face::Serif)]
    {
        white_out(sheet, title);
        sheet.text([20.0, 17.0], text, face, 4.6);
    }
    desk.stack([&other, &reset]);
    for (number, condition) in [(3, Condition::Photocopy), (4, Condition::Aged)] {
        desk.jpeg(&format!("scans/{number}.jpg"), &scan(&sheet(number), None, condition, &mut Rng::with_seed(number)));
    }
    desk.run("read scans --template form --study study").ends(1);
    assert_eq!(desk.column("study/pages.csv", "outcome"), ["unknown", "read", "read", "read"]);
    assert_eq!(desk.column("study/records.csv", "reason"), ["", "", ""]);
    let app = App::start(&desk, "review study");
    let id = &app.get("page-doubts").ok()["items"][0]["id"];
    app.post("decide-shared", &json!({"who": "Ann", "id": id, "action": "same_form"})).ok();
    app.stop();
    assert_eq!(desk.column("study/records.csv", "status")[0], "final");
}

#[test]
fn a_mark_on_an_option_or_a_question_that_the_template_lacks_is_noticed() {
    let (desk, mut form, rng) = (Desk::new(), specimen("womac"), &mut Rng::with_seed(1));
    let (mut sheet, hand) = (form.pages[1].clone(), Hand::steady(BALLPOINT, Style::Cross));
    for (row, column) in [(1, 1), (2, 4), (3, 0), (5, 2), (6, 2), (7, 3)] {
        hand.mark(&mut sheet, rng, option(&form, 1, &format!("f{row}"), column));
    }
    let mut page = form.template["pages"][1].take();
    let fields = page["fields"].as_array_mut().unwrap();
    fields.retain(|field| field["id"] != "f6" && field["id"] != "participant");
    fields[1]["options"].as_array_mut().unwrap().pop();
    form = Form { template: json!({"format": 1, "id": "holes", "pages": [page]}), pages: vec![form.pages.remove(1)] };
    form.save(&desk.path("form")).unwrap();
    desk.stack([&sheet]);
    desk.run("read scans --template form --study study").ends(0);
    assert_eq!(desk.answer("f2")["status"], "review");
    assert_ne!(desk.column("study/records.csv", "reason"), [""]);
}

#[test]
fn a_line_scale_answered_at_its_words_by_tracing_or_with_a_digit_is_not_vouched_for() {
    let (desk, mut form, rng) = (Desk::new(), one_page("ohs", 0), &mut Rng::with_seed(1));
    let (blank, heights) = (&mut form.pages[0], [190.0, 210.0, 230.0, 250.0, 270.0]);
    white_out(blank, [5.0, 175.0, 200.0, 105.0]);
    for y in heights {
        blank.fill([55.0, y - 0.15, 100.0, 0.3], 1.0);
        blank.text([36.0, y + 1.0], "No pain", Face::Narrow, 3.9);
        blank.text([162.0, y + 1.0], "Worst pain", Face::Narrow, 3.9);
    }
    let line =
        |(number, y): (u8, f32)| json!({"id": format!("l{number}"), "kind": "line", "box_mm": [55, y - 2.0, 100, 4]});
    form.template["pages"][0]["fields"] = (1..).zip(heights).map(line).collect();
    form.save(&desk.path("form")).unwrap();
    let (mut sheet, hand) = (form.pages[0].clone(), Hand::steady(BALLPOINT, Style::Cross));
    hand.draw(&mut sheet, rng, &[[85.0, 187.5], [85.0, 192.5]]);
    sheet.ellipse([41.0, 210.0], [8.0, 3.0], 0.35, 0.75);
    hand.draw(&mut sheet, rng, &[[55.0, 230.2], [95.0, 230.2], [56.0, 229.8]]);
    hand.draw(&mut sheet, rng, &[[99.0, 248.2], [100.5, 247.2], [101.8, 248.4], [99.0, 252.4], [102.2, 252.4]]);
    desk.stack([&sheet]);
    desk.run("read scans --template form --study study").ends(0);
    assert_only_doubted(&desk, &["l2", "l3", "l4"]);
    desk.assert_sure("l1", "30");
}
