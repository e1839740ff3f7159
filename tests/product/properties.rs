//! Seeded properties that must hold for any input.

use crate::support::{Desk, filled, scanned, specimen};
use papersim::container::{self, Coding};
use papersim::respondent::Respondent;
use papersim::scanner::Pose;
use papersim::{Chance, Rng};
use std::collections::HashMap;

#[test]
fn turning_shifting_or_rescaling_never_turns_one_sure_value_into_another() {
    for (seed, instrument) in (0..10).zip(papersim::specimen::INSTRUMENTS.into_iter().cycle()) {
        let (form, rng) = (specimen(instrument), &mut Rng::with_seed(seed));
        let sheet = Respondent::random(rng, &form, 2.0, true).fill_page(&form, seed as usize % form.pages.len(), rng);
        let (desk, mut vouched) = (Desk::new(), HashMap::new());
        for view in 0..4 {
            let pose = Pose {
                degrees: rng.between(-7.0, 7.0),
                quarter_turns: view,
                scale: rng.between(0.75, 0.92),
                shift: [rng.wobble(2.0), rng.wobble(2.0)],
                tilt: [rng.wobble(0.02), rng.wobble(0.02)],
                ..Pose::straight(rng.between(170.0, 300.0))
            };
            desk.jpeg("page.jpg", &pose.apply(&sheet.canvas, rng));
            desk.run(&format!("read page.jpg --template {instrument} --study {view}")).ends(0).says("1 read");
            for answer in
                desk.rows(&format!("{view}/answers.csv")).into_iter().filter(|answer| answer["status"] == "sure")
            {
                assert_eq!(
                    vouched.entry(answer["field"].clone()).or_insert(answer["value"].clone()),
                    &answer["value"],
                    "seed {seed}, {pose:?}, {answer:?}"
                );
            }
        }
        assert!(!vouched.is_empty());
    }
}

/// Overwrites, drops, repeats or cuts off a few bytes, mostly where the structure is.
fn mangled(bytes: &[u8], rng: &mut Rng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for _ in 0..rng.usize(1..4) {
        let near = rng.usize(..bytes.len().min(700));
        let at = [near, bytes.len() - 1 - near, rng.usize(..bytes.len())][rng.usize(..3)];
        let end = (at + rng.usize(1..40)).min(bytes.len());
        match rng.u8(..8) {
            0 => bytes.truncate(at + 1),
            1 if at > 0 => drop(bytes.drain(at..end)),
            2 => drop(bytes.splice(at..at, bytes[at..end].to_vec())),
            3 => bytes[at..end].fill(0),
            _ => bytes[at] = if rng.bool() { rng.u8(..) } else { b"0919\"-,[{}]\n"[rng.usize(..12)] },
        }
    }
    bytes
}

/// Set FUZZ_ROUNDS for a longer run.
pub fn rounds(usual: u64) -> u64 {
    std::env::var("FUZZ_ROUNDS").map_or(usual, |rounds| rounds.parse().unwrap())
}

#[test]
fn a_mangled_scan_is_accounted_for_and_never_gives_a_wrong_sure_answer() {
    let desk = Desk::new();
    let sheet = filled(&specimen("ohs"), "H-1001", 1).remove(1);
    let image = scanned(&sheet.canvas, 1);
    let [jpeg, fax] =
        [container::encode(&image, Coding::GreyJpeg), container::encode(&sheet.canvas.image, Coding::Group4)];
    container::write_tiff(&desk.path("a.tif"), [&fax]).unwrap();
    container::write_pdf(&desk.path("a.pdf"), [&fax], "").unwrap();
    container::write_pdf(&desk.path("b.pdf"), [&jpeg], "").unwrap();
    let originals = [jpeg.bytes, desk.bytes("a.tif"), desk.bytes("a.pdf"), desk.bytes("b.pdf")];
    (0..rounds(120)).for_each(|seed| {
        desk.write(&format!("scans/{seed}"), mangled(&originals[seed as usize % 4], &mut Rng::with_seed(seed)))
    });
    desk.run("read scans --template ohs --study study").ends(1);
    desk.assert_check_agrees("scans");
    let pages = desk.rows("study/pages.csv");
    assert_eq!(pages.iter().filter(|page| page["page"] == "1" && page["part"] == "1").count() as u64, rounds(120));
    assert_eq!(pages.iter().find(|page| page["outcome"] == "blank"), None);
    for answer in desk.rows("study/answers.csv").iter().filter(|answer| answer["status"] == "sure") {
        assert!(
            sheet.truths.iter().any(|truth| truth.field == answer["field"] && truth.value == answer["value"]),
            "{answer:?}"
        );
    }
}

#[test]
fn mangled_tables_templates_and_instruments_never_cause_a_panic() {
    let desk = Desk::new();
    desk.shell("cp -r $PROJECT/templates/specimens/ohs form; cp $PROJECT/templates/instruments/sf36.json .").ends(0);
    let table = "Title\nid;q1;q2;q3a;q7;q8\n\"a;b\";1;2,0;3;1|2;NA\nø;5;;1;6;=\"2\"\n";
    let (instrument, template) = (desk.bytes("sf36.json"), desk.bytes("form/template.json"));
    desk.write("good.csv", table);
    for seed in 0..rounds(300) {
        let rng = &mut Rng::with_seed(seed);
        desk.write("table.csv", mangled(table.as_bytes(), rng));
        desk.write("sf36.json", mangled(&instrument, rng));
        for ran in [desk.run("score table.csv --instrument sf36"), desk.run("score good.csv --instrument sf36.json")] {
            assert!((0..=2).contains(&ran.status) && !ran.err.contains("internal fault"), "seed {seed}: {}", ran.err);
        }
        desk.write("form/template.json", mangled(&template, rng));
        let loaded = ticksheet::Template::load(desk.path("form"));
        assert!(loaded.err().is_none_or(|error| error.to_string().contains("form/")), "seed {seed}");
    }
}
