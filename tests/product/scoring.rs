//! Every expected score here was worked out by hand from the published rules.

use crate::support::Desk;
use std::collections::HashMap;
use ticksheet::Instrument;

/// Scores with every item at `usual`, except as given. An empty value is a blank.
fn scores(instrument: &str, usual: &str, except: &[(&str, &str)]) -> HashMap<String, Option<f64>> {
    let scores = Instrument::load(instrument)
        .unwrap()
        .score(|id| Some(except.iter().find(|(item, _)| *item == id).map_or(usual, |(_, value)| value)));
    assert!(scores.iter().all(|score| score.value.is_some() != score.withheld.is_some()));
    scores.into_iter().map(|score| (score.id, score.value.map(|value| (value * 1e4).round() / 1e4))).collect()
}

#[test]
fn womac_fills_allowed_blanks_with_the_mean_of_the_rest() {
    let found = scores(
        "womac",
        "2",
        &[("p1", ""), ("p2", "4"), ("s1", ""), ("s2", "3"), ("f1", ""), ("f2", ""), ("f3", ""), ("f4", "0")],
    );
    // Pain 10 x 5/4, stiffness 3 x 2, function 26 x 17/14.
    assert_eq!(["pain", "stiffness", "function", "total"].map(|id| found[id]), [12.5, 6.0, 31.5714, 50.0714].map(Some));
    assert_eq!(["pain_std", "stiffness_std", "total_std"].map(|id| found[id]), [37.5, 25.0, 47.8423].map(Some));
}

#[test]
fn womac_has_no_total_when_a_subscale_has_too_many_blanks() {
    let found = scores("womac", "1", &[("p1", ""), ("p2", "")]);
    assert_eq!(
        ["pain", "pain_std", "total", "total_std", "function"].map(|id| found[id]),
        [None, None, None, None, Some(17.0)]
    );
    assert_eq!(scores("womac", "1", &[("f1", ""), ("f2", ""), ("f3", ""), ("f4", "")])["function"], None);
}

#[test]
fn ohs_takes_one_or_two_blanks_but_not_three() {
    let one = scores("ohs", "3", &[("q1", ""), ("q2", "0")]);
    assert_eq!(["total", "percent", "total_12_60"].map(|id| one[id]), [32.7273, 68.1818, 27.2727].map(Some));
    assert_eq!(scores("ohs", "3", &[("q1", ""), ("q2", ""), ("q3", "1")])["total"], Some(33.6));
    assert_eq!(scores("ohs", "3", &[("q1", ""), ("q2", ""), ("q3", "")])["percent"], None);
}

#[test]
fn two_marks_follow_the_instruments_rule_or_count_as_blank() {
    assert_eq!(scores("ohs", "4", &[("q1", "3|1")])["total"], Some(45.0));
    assert_eq!(scores("hagos", "0", &[("pa1", "1|3")])["participation"], Some(62.5));
    assert_eq!(scores("womac", "1", &[("s1", "0|4")])["stiffness"], Some(2.0));
}

#[test]
fn sf36_recodes_item_8_by_item_7() {
    let pain = |q7, q8| scores("sf36", "1", &[("q7", q7), ("q8", q8)])["bp"];
    assert_eq!([pain("1", "1"), pain("2", "1"), pain("1", "2")], [100.0, 84.0, 80.0].map(Some));
    // With item 7 blank: twice 6, 4.75, 3.5, 2.25 and 1.
    assert_eq!(["1", "2", "3", "4", "5"].map(|q8| pain("", q8)), [100.0, 75.0, 50.0, 25.0, 0.0].map(Some));
    assert_eq!([pain("3", ""), pain("", "")], [Some(64.0), None]);
}

#[test]
fn sf36_ware_needs_half_a_scale_and_rand_one_answer() {
    let found = scores("sf36", "2", &[("q5a", ""), ("q5b", ""), ("q4a", ""), ("q4b", "")]);
    assert_eq!(["re", "rand_re", "rp", "pcs", "mcs"].map(|id| found[id]), [None, Some(100.0), Some(100.0), None, None]);
}

#[test]
fn qualeffo_recodes_and_leaves_out_what_does_not_apply() {
    let found = scores("qualeffo41", "2", &[("q24", "4"), ("q29", "5")]);
    // Social: 3, 3, 3, 2.3, 2.3. Mental: six at 4 and three at 2. Total: 93.6 over 39.
    assert_eq!(["pain", "social", "mental", "total"].map(|id| found[id]), [25.0, 43.0, 58.3333, 35.0].map(Some));
}

#[test]
fn qualeffo_counts_blanks_among_the_applicable_items() {
    assert_eq!(scores("qualeffo41", "1", &[("q23", ""), ("q25", "")])["social"], Some(0.0));
    assert_eq!(scores("qualeffo41", "1", &[("q23", ""), ("q25", ""), ("q24", "4")])["social"], None);
    assert_eq!(scores("qualeffo41", "1", &[("q30", "")])["health"], None);
}

#[test]
fn hagos_needs_an_answer_and_at_most_two_blanks() {
    let found =
        scores("hagos", "1", &[("pa1", ""), ("pa2", ""), ("a1", ""), ("a2", ""), ("q1", ""), ("q2", ""), ("q3", "")]);
    assert_eq!(["participation", "adl", "qol"].map(|id| found[id]), [None, Some(75.0), None]);
}

const SIXTH: &str = r#"{"format": 1.0, "id": "pair", "name": null, "items": [{"id": "a", "values": ["0", "1", "2", "3"]}, {"id": "b", "values": ["0", "1", "2", "3"]}],
    "scores": [{"id": "sum", "items": ["a", "b"]}]}"#;

fn score_table(table: impl AsRef<[u8]>, more: &str) -> crate::support::Ran {
    let desk = Desk::new();
    desk.write("pair.json", SIXTH);
    desk.write("table", table);
    desk.run(&format!("score table --instrument pair.json{more}"))
}

#[test]
fn a_sixth_instrument_is_a_json_file_and_a_withheld_score_says_why() {
    let out = score_table("id,a,b\n007,1,2\n=x,1,\n", "").ends(0).out;
    assert_eq!(
        out,
        "id,a,b,sum,score_notes\n007,1,2,3,\n'=x,1,,,\"sum: 1 of 2 items are blank, and at most 0 may be\"\n"
    );
}

#[test]
fn tables_score_the_same_however_they_were_saved() {
    let utf16: Vec<u8> = "\u{feff}id\ta\tb\r\nÅse\t3\t2\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write(0, 0, "Notes").unwrap();
    book.add_worksheet()
        .write(0, 0, "My study")
        .unwrap()
        .write_row(2, 0, ["id", "A", "b"])
        .unwrap()
        .write(3, 0, "Åse")
        .unwrap()
        .write_row(3, 1, [3, 2])
        .unwrap();
    let texts = [
        &b"id;a;b\n\xc5se;3,0;2\n"[..],
        "Title, with a comma\n\nID; A ;B\n;;\nÅse;3.0;2\n\n".as_bytes(),
        "sep=;\rid;a;b;\rÅse;3;2;\r".as_bytes(),
    ];
    for table in texts.map(<[u8]>::to_vec).into_iter().chain([utf16, book.save_to_buffer().unwrap()]) {
        let out = score_table(table, "").ends(0).out;
        assert!(out.lines().count() == 2 && out.contains("\nÅse,") && out.ends_with(",2,5,\n"), "{out}");
    }
}

#[test]
fn an_out_of_range_value_is_named_and_never_scored() {
    let ran =
        score_table("id,a,b\n\nx,9,1\ny,1,1\n", "").ends(1).says("row 3, column a: \"9\" is not one of 0, 1, 2, 3");
    assert!(ran.out.contains("x,9,1,,sum: a has no valid value\ny,1,1,2,"));
    score_table("id,a,b\nx,-9,1\n", " --missing 99,-9").ends(0).says("1 of 2 items are blank");
}

#[test]
fn a_table_that_could_be_misread_is_refused_with_its_cause() {
    score_table("id,a,b\nx,1,0,2\n", "").ends(2).says("row 2 has more cells");
    score_table("id,a,A,b\nx,1,0,2\n", "").ends(2).says("two columns are named \"a\"");
    score_table("id,a,b\n\"x,1,2\ny,1,2\n", "").ends(2).says("never closed");
    score_table("id,c\nx,1\n", "").ends(2).says("Head the columns a, b");
    score_table("id,a\nx,1\n", "").ends(1).says("no column for b");
}

#[test]
fn the_instruments_that_share_packets_score_as_their_rules_say() {
    let scored = |id: &str, answers: &str| {
        let (desk, ids) =
            (Desk::new(), (1..=answers.split(',').count()).map(|item| format!("q{item}")).collect::<Vec<_>>());
        desk.write("keyed.csv", format!("{}\n{answers}\n", ids.join(",")));
        let out = desk.run(&format!("score keyed.csv --instrument {id}")).out;
        out.lines().nth(1).unwrap()[answers.len() + 1..].to_owned()
    };
    assert_eq!(scored("phq9", "1,1,1,1,2,2,1,1,0"), "10,moderate,");
    assert_eq!(scored("phq9", "3,3,3,3,3,3,3,,"), "27,severe,");
    assert_eq!(scored("gad7", "1,1,1,1,0,0,0"), "4,minimal,");
    assert_eq!(scored("oks", "4,4,4,4,4,4,2,2,2,2,2|1,3"), "36,");
    assert_eq!(scored("odi", "1,2,1,2,1,2,1|3,,2,2"), "35.555556,");
    assert_eq!(scored("ndi", "5,5,5,5,5,0,0,0,0,0"), "50,");
    assert_eq!(scored("quickdash", "2,2,2,2,2,3,3,3,3,3,"), "37.5,");
    assert!(scored("quickdash", "2,2,2,2,2,3,3,3,3,,").contains("at most 1 may be"));
    assert_eq!(scored("dash", &["5"; 30].join(",")), "100,");
    for id in ["koos", "hoos"] {
        let instrument = ticksheet::Instrument::load(id).unwrap();
        let scores = instrument.score(|item| ["q1", "q2"].contains(&item).then_some("1"));
        assert_eq!(scores.iter().map(|score| score.value).collect::<Vec<_>>(), [None, None, None, None, Some(75.0)]);
    }
}
