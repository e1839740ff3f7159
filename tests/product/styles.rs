//! Forms in the styles that clinics hand out, each learnt from its PDF and again from a picture of it.

use crate::support::Desk;
use crate::support::pdf::{Pdf, stream};
use serde_json::Value;
use std::fmt::Write;

const TOPICS: [&str; 4] =
    ["Do you enjoy the garden?", "Do you read the papers?", "Do you cook for friends?", "Do you travel by train?"];
const ANSWERS: [&str; 4] = ["Never", "Sometimes", "Often", "Always"];
const COLUMNS: [f32; 4] = [105.0, 130.0, 155.0, 180.0];

/// An A4 page, drawn in millimetres from the top left.
pub struct Page(String);

impl Page {
    pub fn new() -> Self {
        let mut page = Self("2.8346 0 0 -2.8346 0 841.89 cm 0.25 w\n".into());
        page.text(20.0, 20.0, "A questionnaire about everyday life in this town");
        page
    }

    pub fn text(&mut self, x: f32, y: f32, text: &str) {
        let text = text.replace('(', "\\(").replace(')', "\\)");
        writeln!(self.0, "BT /F 3.8 Tf 1 0 0 -1 {x} {y} Tm ({text}) Tj ET").unwrap();
    }

    pub fn draw(&mut self, operators: &str) {
        writeln!(self.0, "q {operators} Q").unwrap();
    }

    pub fn square(&mut self, x: f32, y: f32) {
        self.draw(&format!("{x} {} 3.4 3.4 re S", y - 3.0));
    }

    /// A question a row, with whatever `option` draws in each column.
    fn grid(headed: bool, option: impl Fn(&mut Self, f32, f32, usize)) -> Self {
        let mut page = Self::new();
        COLUMNS
            .iter()
            .zip(ANSWERS)
            .filter(|_| headed)
            .for_each(|(x, answer)| page.text(x - 0.8 * answer.len() as f32, 41.0, answer));
        for (row, topic) in TOPICS.iter().enumerate() {
            let y = 50.0 + 10.0 * row as f32;
            page.text(20.0, y, &format!("{}. {topic}", row + 1));
            COLUMNS.iter().enumerate().for_each(|(column, &x)| option(&mut page, x, y, column));
        }
        page
    }

    /// Lists in two columns of the page, with whatever `option` draws before each answer.
    fn lists(option: impl Fn(&mut Self, f32, f32, usize)) -> Self {
        let mut page = Self::new();
        for (index, topic) in TOPICS.iter().enumerate() {
            let (x, top) = (20.0 + 90.0 * (index / 2) as f32, 40.0 + 40.0 * (index % 2) as f32);
            page.text(x, top, &format!("{}. {topic}", index + 1));
            for (row, answer) in ANSWERS.iter().enumerate() {
                option(&mut page, x + 6.0, top + 7.0 + 6.0 * row as f32, row);
                page.text(x + 14.5, top + 7.0 + 6.0 * row as f32, answer);
            }
        }
        page
    }

    pub fn save(&self, desk: &Desk, name: &str) {
        let entries = "/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>";
        desk.write(name, Pdf::of_page(entries, &[stream("", &self.0)]).0);
    }

    /// What the command said, and the fields.
    pub fn learn(&self, desk: &Desk, flags: &str) -> (String, Vec<Value>) {
        self.save(desk, "blank.pdf");
        learn(desk, &format!("blank.pdf {flags}"), "learnt")
    }
}

fn learn(desk: &Desk, source: &str, out: &str) -> (String, Vec<Value>) {
    let ran = desk.run(&format!("template learn {} --out {out} --force", source.trim())).ends(0);
    let template: Value = serde_json::from_str(&desk.text(&format!("{out}/template.json"))).unwrap();
    (ran.out + &ran.err, template["pages"][0]["fields"].as_array().unwrap().clone())
}

fn of_options(field: &Value, key: &str) -> String {
    field["options"]
        .as_array()
        .unwrap()
        .iter()
        .map(|option| option[key].as_str().unwrap_or("?"))
        .collect::<Vec<_>>()
        .join(" ")
}

fn summary(fields: &[Value]) -> Vec<String> {
    let questions = fields.iter().filter(|field| field["options"].is_array());
    questions
        .map(|field| {
            format!(
                "{} {} {}",
                field["id"].as_str().unwrap(),
                field["label"].as_str().unwrap_or("?"),
                of_options(field, "label")
            )
        })
        .collect()
}

#[test]
fn each_style_gives_the_same_questions_with_their_numbers_and_words() {
    let cell = |page: &mut Page, x: f32, y: f32, column: usize| {
        page.draw(&format!("{} g {} {} 25 10 re B", 1.0 - 0.2 * (column / 2) as f32, x - 12.0, y - 6.0))
    };
    let button = |page: &mut Page, x: f32, y: f32, _| {
        let (left, right, top, bottom) = (x - 0.6, x + 2.8, y - 3.5, y + 0.9);
        page.draw(&format!("0.5 G 0.4 w {right} {top} m {left} {top} {left} {bottom} {right} {bottom} c S"));
    };
    let styles = [
        ("boxes", Page::grid(true, |page, x, y, _| page.square(x, y))),
        ("digits", Page::grid(true, |page, x, y, column| page.text(x, y, &column.to_string()))),
        ("words", Page::grid(false, |page, x, y, column| page.text(x, y, ANSWERS[column]))),
        ("shaded cells", Page::grid(true, cell)),
        ("bare lines", Page::grid(true, |page, x, y, _| page.draw(&format!("{} {y} m {} {y} l S", x - 3.0, x + 5.0)))),
        ("lists", Page::lists(|page, x, y, _| page.square(x + 2.0, y))),
        (
            "tiny, faint boxes",
            Page::lists(|page, x, y, _| page.draw(&format!("0.6 G 0.15 w {} {} 1.9 1.9 re S", x + 3.0, y - 2.0))),
        ),
        ("letters", Page::lists(|page, x, y, row| page.text(x + 2.0, y, ["a.", "b.", "c.", "d."][row]))),
        ("numbers", Page::lists(|page, x, y, row| page.text(x + 2.0, y, &format!("{row}.")))),
        ("underscores", Page::lists(|page, x, y, _| page.text(x, y, "___"))),
        ("brackets", Page::lists(|page, x, y, _| page.text(x + 2.0, y, "[  ]"))),
        ("o", Page::lists(|page, x, y, _| page.text(x + 3.0, y, "o"))),
        ("radio buttons", Page::lists(button)),
    ];
    let expected: Vec<String> =
        (1..).zip(TOPICS).map(|(number, topic)| format!("q{number} {number}. {topic} {}", ANSWERS.join(" "))).collect();
    let mut faults = Vec::new();
    for (style, page) in styles {
        let desk = Desk::new();
        for (source, (_, fields)) in
            [("PDF", page.learn(&desk, "")), ("picture", learn(&desk, "learnt/page-1.png", "again"))]
        {
            // Tesseract may misread a letter, so only a PDF's wording must be exact.
            let counts: Vec<usize> =
                fields.iter().filter_map(|field| Some(field["options"].as_array()?.len())).collect();
            if counts != [4; 4] || (source == "PDF" && summary(&fields) != expected) {
                faults.push(format!("{style}, {source}: {:?}", summary(&fields)));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn score_boxes_and_legends_are_no_options_and_a_row_without_any_is_reported() {
    let mut page = Page::grid(true, |page, x, y, _| {
        if y != 70.0 {
            page.square(x, y)
        }
    });
    page.text(192.0, 41.0, "Score");
    [50.0, 60.0, 80.0].into_iter().for_each(|y| page.square(195.0, y));
    page.text(20.0, 100.0, "0 = Never      1 = Sometimes      2 = Often      3 = Always");
    let (said, fields) = page.learn(&Desk::new(), "");
    assert_eq!(fields.iter().map(|field| of_options(field, "value")).collect::<Vec<_>>(), ["1 2 3 4"; 3]);
    assert!(said.contains("\"3. Do you cook for friends?\" looks like a question and has no field"), "{said}");
}

#[test]
fn a_list_in_columns_is_one_question_and_a_pair_of_words_and_a_line_are_others() {
    let mut page = Page::new();
    page.text(20.0, 40.0, "1. Which pets do you keep? (Tick all that apply)");
    for (index, pet) in ["Cat", "Dog", "Hen", "Fish", "Goat", "Newt"].iter().enumerate() {
        let (x, y) = (25.0 + 70.0 * (index / 3) as f32, 47.0 + 6.0 * (index % 3) as f32);
        page.square(x, y);
        page.text(x + 6.0, y, pet);
    }
    page.text(20.0, 80.0, "2. Do you own a bicycle?   Yes / No");
    page.text(20.0, 100.0, "3. How noisy is your street?");
    page.draw("50 112 m 150 112 l S");
    [(32.0, "No noise"), (153.0, "Extreme noise")].into_iter().for_each(|(x, end)| page.text(x, 113.0, end));
    let (_, fields) = page.learn(&Desk::new(), "");
    let field = |id: &str| fields.iter().find(|field| field["id"] == id).unwrap();
    assert_eq!(
        [field("q1"), field("q2"), field("q3")].map(|field| field["kind"].as_str().unwrap()),
        ["multi", "choice", "line"]
    );
    assert_eq!(
        [field("q1"), field("q2")].map(|field| of_options(field, "label")),
        ["Cat Dog Hen Fish Goat Newt", "Yes No"]
    );
    assert!((field("q3")["box_mm"][2].as_f64().unwrap() - 100.0).abs() < 0.5);
}

#[test]
fn questions_may_run_down_the_columns() {
    let mut page = Page::new();
    for (x, room) in [(80.0, "Kitchen"), (110.0, "Cellar"), (140.0, "Attic")] {
        page.text(x - 4.0, 42.0, room);
        (0..4).for_each(|row| page.square(x, 50.0 + 8.0 * row as f32));
    }
    (0..4).for_each(|row| page.text(20.0, 50.0 + 8.0 * row as f32, ANSWERS[row]));
    let rooms = ["q1 Kitchen", "q2 Cellar", "q3 Attic"].map(|room| format!("{room} {}", ANSWERS.join(" ")));
    assert_eq!(summary(&page.learn(&Desk::new(), "").1), rooms);
}

/// Our own prompts for the items of the Oxford Hip Score.
fn hip_form(order: [usize; 12], ends: [&str; 2]) -> Page {
    let prompts = [
        "Describe it",
        "Washing",
        "By car",
        "Socks",
        "Shopping",
        "Long walks",
        "Stairs",
        "From a chair",
        "A limp",
        "Sudden twinges",
        "At work",
        "At night",
    ];
    let mut page = Page::new();
    [(105.0, ends[0]), (185.0, ends[1])].into_iter().for_each(|(x, end)| page.text(x - 4.0, 42.0, end));
    for (row, item) in order.into_iter().enumerate() {
        page.text(20.0, 50.0 + 9.0 * row as f32, &format!("{}. {}", row + 1, prompts[item]));
        (0..5).for_each(|column| page.square(105.0 + 20.0 * column as f32, 50.0 + 9.0 * row as f32));
    }
    page
}

#[test]
fn wording_names_the_instrument_and_binds_items_that_are_moved_or_reversed() {
    let (desk, moved) = (Desk::new(), [0, 11, 1, 2, 3, 4, 5, 8, 7, 6, 9, 10]);
    assert!(hip_form(moved, ["None", "Severe"]).learn(&desk, "").0.contains("recognised as Oxford Hip Score"));
    for (ends, values, warning) in [
        (["None", "Severe"], "4 3 2 1 0", "bound by their wording"),
        (["Severe", "None"], "0 1 2 3 4", "values follow the paper"),
        (["Red", "Blue"], "4 3 2 1 0", "nothing shows which way"),
    ] {
        let (said, fields) = hip_form(moved, ends).learn(&desk, "--instrument ohs");
        assert_eq!(
            fields.iter().map(|field| field["id"].as_str().unwrap()).collect::<Vec<_>>(),
            moved.map(|item| format!("q{}", item + 1))
        );
        assert!(fields.iter().all(|field| of_options(field, "value") == values) && said.contains(warning), "{said}");
        assert_eq!(fields[1]["label"], "2. At night");
    }
}

#[test]
fn an_unscored_question_stays_a_field_and_codes_that_defy_their_words_are_reported() {
    let prompts =
        ["Nervous", "Cannot stop", "Different worries", "Hard to relax", "Restless", "Annoyed", "Afraid", "Any bother"];
    let mut page = Page::new();
    COLUMNS.iter().zip(ANSWERS).for_each(|(x, answer)| page.text(x - 0.8 * answer.len() as f32, 41.0, answer));
    for (row, prompt) in prompts.iter().enumerate() {
        page.text(20.0, 50.0 + 10.0 * row as f32, &format!("{}. {prompt}", row + 1));
        COLUMNS.iter().zip(["3", "2", "1", "0"]).for_each(|(&x, code)| page.text(x, 50.0 + 10.0 * row as f32, code));
    }
    let (said, fields) = page.learn(&Desk::new(), "--instrument gad7");
    assert_eq!([&fields[6]["id"], &fields[7]["id"]], ["q7", "extra_q8"]);
    assert!(of_options(&fields[0], "value") == "0 1 2 3" && said.contains("codes run against"), "{said}");
}

#[test]
fn a_second_grid_with_headings_of_its_own_does_not_take_those_of_the_first() {
    let long_title = "Please think of the past four weeks when you answer each of the questions that follow here";
    for (title, labels) in [("Out of doors", "Always Often Sometimes Never"), (long_title, "? ? ? ?")] {
        let mut page = Page::grid(true, |page, x, y, _| page.square(x, y));
        COLUMNS
            .iter()
            .zip(ANSWERS.iter().rev())
            .for_each(|(x, answer)| page.text(x - 0.8 * answer.len() as f32, 100.0, answer));
        page.text(20.0, 110.0, title);
        for (y, topic) in [(122.0, "5. Do you swim?"), (132.0, "6. Do you cycle?")] {
            page.text(20.0, y, topic);
            COLUMNS.iter().for_each(|&x| page.square(x, y));
        }
        let (_, fields) = page.learn(&Desk::new(), "");
        let found: Vec<String> = fields[3..].iter().map(|field| of_options(field, "label")).collect();
        assert_eq!(found, [&ANSWERS.join(" "), labels, labels]);
    }
}
