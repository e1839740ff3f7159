//! `ticksheet template learn`

use crate::support::{Desk, option, specimen};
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
    desk.run("template learn blank.pdf --out learnt").ends(0).says("41 questions");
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
    desk.run("template learn blank.pdf --instrument womac --out learnt")
        .ends(1)
        .says("could not be placed")
        .says("certainty: f5.");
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
