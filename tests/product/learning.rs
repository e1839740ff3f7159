//! `ticksheet template learn`

use crate::support::{Desk, filled, option, scanned, specimen};
use papersim::canvas::{Canvas, Face};
use papersim::container::{self, Coding};
use papersim::form::Form;
use papersim::hand::{FELT_TIP, Hand, Style};
use papersim::respondent::Respondent;
use papersim::scanner::{Condition, Pose, scan};
use papersim::set::{self, Plan};
use papersim::specimen::{INSTRUMENTS, print};
use papersim::{Rng, centre};

fn save_pdf(desk: &Desk, form: &Form) {
    let pages: Vec<_> = form.pages.iter().map(|page| container::encode(&page.image, Coding::GreyJpeg)).collect();
    container::write_pdf(&desk.path("blank.pdf"), &pages, "").unwrap();
}

/// Reads fresh scans of the form with the template in `learnt`, and checks every mark.
fn assert_reads(desk: &Desk, form: &Form) {
    set::make(form, &Plan { slips: 0.0, ..Plan::new(Condition::Office, 2, 3) }, &desk.path("set")).unwrap();
    desk.run("read set/scans --template learnt --study study").ends(0);
    let marks = |name: &str| {
        desk.rows(name)
            .into_iter()
            .filter(|row| row["field"].contains(char::is_numeric))
            .map(|row| [row["field"].clone(), row["value"].clone()])
            .collect::<Vec<_>>()
    };
    assert_eq!(marks("study/answers.csv"), marks("set/truth.csv"));
}

#[test]
fn each_kind_of_form_is_learnt_from_its_blank_and_bound_to_its_items() {
    for (printing, instrument) in (21..).zip(INSTRUMENTS) {
        let (desk, form) = (Desk::new(), print(instrument, printing, 10.0, false));
        save_pdf(&desk, &form);
        desk.run(&format!("template learn blank.pdf --instrument {instrument} --out learnt"))
            .ends(0)
            .says("participant");
        let learnt = Form::load(&desk.path("learnt")).unwrap();
        for (page, field) in
            (0..form.pages.len()).flat_map(|page| form.fields(page).into_iter().map(move |field| (page, field)))
        {
            for (index, (_, area)) in field.options.iter().enumerate() {
                let ([x, y], [found_x, found_y]) = (centre(*area), centre(option(&learnt, page, &field.id, index)));
                assert!((x - found_x).hypot(y - found_y) < 0.5, "{instrument} {}", field.id);
            }
        }
        assert!(desk.path("learnt/check-1.png").exists());
        assert_reads(&desk, &form);
    }
}

#[test]
fn lists_in_two_columns_are_bound_in_every_printing() {
    for printing in 31..35 {
        let desk = Desk::new();
        save_pdf(&desk, &print("qualeffo41", printing, 10.0, false));
        desk.run("template learn blank.pdf --instrument qualeffo41 --out learnt").ends(0).says("41 questions");
    }
}

#[test]
fn a_blank_may_be_photographed_at_an_angle_and_upside_down() {
    let (desk, form) = (Desk::new(), specimen("womac"));
    for (page, quarter_turns) in [(0, 2), (1, 1)] {
        let pose = Pose {
            degrees: 4.0,
            quarter_turns,
            scale: 0.8,
            tilt: [0.03, -0.04],
            surround: 70,
            ..Pose::straight(300.0)
        };
        desk.jpeg(&format!("photos/{page}.jpg"), &pose.apply(&form.pages[page], &mut Rng::with_seed(1)));
    }
    desk.run("template learn photos --instrument womac --out learnt").ends(0);
    assert_reads(&desk, &form);
}

#[test]
fn without_an_instrument_questions_are_numbered_and_labelled_from_the_page() {
    let desk = Desk::new();
    save_pdf(&desk, &specimen("qualeffo41"));
    desk.run("template learn blank.pdf --instrument none --out learnt").ends(0).says("41 questions");
    let seventh = &Form::load(&desk.path("learnt")).unwrap().template["pages"][0]["fields"][7];
    assert_eq!([&seventh["id"], &seventh["label"], &seventh["options"][2]["label"]], ["q7", "7) Bathing", "middle"]);
    desk.run("template learn blank.pdf --out learnt").ends(2).says("--force");
}

#[test]
fn a_form_that_lacks_a_row_is_bound_around_it_by_its_wording() {
    let (desk, mut form) = (Desk::new(), specimen("womac"));
    let top = ((option(&form, 1, "f5", 0)[1] - 1.0) * form.pages[1].px_per_mm) as i32;
    imageproc::drawing::draw_filled_rect_mut(
        &mut form.pages[1].image,
        imageproc::rect::Rect::at(0, top).of_size(2000, 48),
        image::Luma([255]),
    );
    save_pdf(&desk, &form);
    desk.run("template learn blank.pdf --instrument womac --out learnt").ends(1).says("no question was found for f5\n");
    let learnt = Form::load(&desk.path("learnt")).unwrap();
    assert!(
        ["f4", "f6", "f17"].iter().all(|id| (option(&learnt, 1, id, 0)[1] - option(&form, 1, id, 0)[1]).abs() < 0.5)
    );
}

#[test]
fn filled_forms_give_a_blank_without_the_mark_that_everyone_made() {
    let (desk, form) = (Desk::new(), specimen("womac"));
    let mut pages = Vec::new();
    for seed in 0..11 {
        let rng = &mut Rng::with_seed(seed);
        let mut sheets = Respondent::random(rng, &form, 0.5, false).fill(&form, rng);
        Hand::steady(FELT_TIP, Style::Cross).mark(&mut sheets[1].canvas, rng, option(&form, 1, "f3", 0));
        for sheet in sheets {
            let image = scan(&sheet.canvas, None, Condition::Bilevel, rng);
            pages.push(container::encode(
                &if seed % 3 == 0 { image::imageops::rotate180(&image) } else { image },
                Coding::Group4,
            ));
        }
    }
    container::write_tiff(&desk.path("few.tif"), &pages[..4]).unwrap();
    desk.run("template learn --filled few.tif --out learnt").ends(2).says("too few forms");
    container::write_tiff(&desk.path("three.tif"), &pages[..6]).unwrap();
    desk.run("template learn --filled three.tif --instrument womac --out three")
        .ends(0)
        .says("24 questions")
        .says("only 3 forms");
    // The box begins with a page that is no part of the form.
    let stranger = scan(&specimen("sf36").pages[0], None, Condition::Bilevel, &mut Rng::with_seed(1));
    pages.insert(0, container::encode(&stranger, Coding::Group4));
    container::write_tiff(&desk.path("box.tif"), &pages).unwrap();
    desk.run("template learn --filled box.tif --instrument womac --out learnt")
        .ends(0)
        .says("1 of 23 pages are like too few others")
        .says("f3: nearly everyone marked the same option");
    let learnt = Form::load(&desk.path("learnt")).unwrap();
    let [x, y] = centre(option(&learnt, 1, "f3", 0)).map(|mm| (mm * learnt.pages[1].px_per_mm) as u32);
    assert!(learnt.pages[1].image[(x, y)][0] > 230);
    assert_reads(&desk, &form);
}

fn dark_share(page: &Canvas, area: papersim::Area) -> f32 {
    let [x, y, w, h] = area.map(|mm| (mm * page.px_per_mm) as u32);
    let part = image::imageops::crop_imm(&page.image, x, y, w, h).to_image();
    part.iter().filter(|&&level| level < 128).count() as f32 / part.len() as f32
}

/// Whether the print lies in the upper half, as it does on the pages that these tests make.
fn is_upright(page: &Canvas) -> bool {
    dark_share(page, [0.0, 0.0, 205.0, 145.0]) > 2.0 * dark_share(page, [0.0, 150.0, 205.0, 140.0])
}

#[test]
fn a_blank_is_turned_though_many_of_its_words_can_be_read_upside_down() {
    let (desk, mut page) = (Desk::new(), Canvas::new([210.0, 297.0], 10.0));
    for row in 0..6 {
        let line = "NOON pod Please answer these different questions carefully every week SOS";
        page.text([15.0, 30.0 + 7.0 * row as f32], line, Face::Sans, 4.5);
    }
    image::imageops::rotate180(&page.image).save(desk.path("blank.png")).unwrap();
    desk.run("template learn blank.png --out learnt").says("nothing to tick");
    assert!(is_upright(&Form::load(&desk.path("learnt")).unwrap().pages[0]));
}

#[test]
fn filled_forms_without_a_legible_word_lie_as_most_copies_do() {
    let (desk, mut page, rng) = (Desk::new(), Canvas::new([210.0, 297.0], 10.0), &mut Rng::with_seed(1));
    for row in 0..12 {
        let y = 25.0 + 9.0 * row as f32;
        let figures: Vec<String> = (0..rng.usize(3..8)).map(|_| rng.u32(..99_999).to_string()).collect();
        page.text([20.0, y + 3.0], &figures.join(" "), Face::Sans, 4.0);
        (0..4).for_each(|column| page.frame([130.0 + 15.0 * column as f32, y, 3.5, 3.5], 0.25));
    }
    for (seed, quarter_turns) in (1..).zip([2, 0, 0, 0, 0]) {
        let pose = Pose { quarter_turns, degrees: 0.2 * seed as f32, ..Pose::straight(200.0) };
        desk.jpeg(&format!("scans/{seed}.jpg"), &pose.apply(&page, &mut Rng::with_seed(seed)));
    }
    desk.run("template learn --filled scans --out learnt").ends(0);
    assert!(is_upright(&Form::load(&desk.path("learnt")).unwrap().pages[0]));
}

#[test]
fn a_sparse_page_is_rebuilt_though_its_typed_ids_differ() {
    let (desk, mut form) = (Desk::new(), print("ohs", 0, 10.0, true));
    form.pages.remove(0);
    form.template["pages"].as_array_mut().unwrap().remove(0);
    let fields = form.template["pages"][0]["fields"].as_array_mut().unwrap();
    fields.truncate(2);
    let last = form.fields(0)[1].options.last().unwrap().1;
    let top = ((last[1] + last[3] + 3.0) * 10.0) as usize * form.pages[0].image.width() as usize;
    form.pages[0].image.as_mut()[top..].fill(255);
    for (seed, id) in
        (1..).zip(["H-1001", "H-1001", "H-1001", "H-1001", "H-1001", "K-7382", "W-5947", "A-6823", "T-4759"])
    {
        desk.jpeg(&format!("scans/{seed}.jpg"), &scanned(&filled(&form, id, seed)[0].canvas, seed));
    }
    let ran = desk.run("template learn --filled scans --out learnt").ends(0).says("only 9 forms");
    assert!(!ran.err.contains("left out"), "{}", ran.err);
}
