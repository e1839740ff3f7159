//! Templates and instruments that are wrong, and the files that describe them.

use crate::support::{Desk, project, specimen};
use serde_json::{Value, json};

#[test]
fn a_broken_template_is_refused_with_the_field_and_the_remedy() {
    let cases: [(&str, Value, &str); 8] = [
        ("/pages/0/fields/3/options/1/value", json!("4"), "field \"q1\": the value \"4\" is empty, repeated"),
        ("/pages/0/fields/3/options/1/value", json!("9"), "has no value \"9\". Use 4, 3, 2, 1, 0"),
        ("/pages/0/fields/3/options/1/box_mm", json!([205, 10, 13, 6]), "field \"q1\": option \"3\": box_mm"),
        ("/pages/1/fields/0/id", json!("q1"), "page 1 already has a field with this id"),
        ("/pages/1/fields/0/kind", json!("choise"), "(\"q7\"): unknown variant `choise`"),
        ("/pages/0/blank", json!("../secret.png"), "inside the template's folder"),
        ("/instrument", json!("kooz"), "there is no instrument \"kooz\""),
        ("/format", json!(2), "Install a newer ticksheet"),
    ];
    for (place, value, message) in cases {
        let desk = Desk::new();
        desk.shell("cp -r $PROJECT/templates/specimens/ohs form").ends(0);
        desk.edit_json("form/template.json", |template| *template.pointer_mut(place).unwrap() = value);
        desk.run("read form --template form --study study").ends(2).says("form/template.json").says(message);
        assert!(!desk.path("study").exists());
    }
}

#[test]
fn a_broken_instrument_is_refused_with_the_item_or_score() {
    let cases = [
        ("/scores/0/items/0", json!("q99"), "score \"total\": it uses \"q99\""),
        ("/scores/1/terms/0/spread", json!(0), "cannot be 0"),
        ("/items/2/value_labels", json!(["one"]), "item \"q3\""),
        ("/scores/0", json!({"id": "total", "items": ["q1"], "max_blanks": 2}), "unknown field `max_blanks`"),
    ];
    for (place, value, message) in cases {
        let desk = Desk::new();
        desk.shell("cp $PROJECT/templates/instruments/ohs.json mine.json").ends(0);
        desk.edit_json("mine.json", |instrument| *instrument.pointer_mut(place).unwrap() = value);
        desk.run("instruments mine.json").ends(2).says(message);
    }
}

#[test]
fn a_template_may_name_an_instrument_file_and_the_study_keeps_both() {
    let desk = Desk::new();
    desk.shell("cp -r $PROJECT/templates/specimens/ohs form; sed s/total_12_60/old_scale/ $PROJECT/templates/instruments/ohs.json > form/mine.json").ends(0);
    desk.edit_json("form/template.json", |template| template["instrument"] = "mine.json".into());
    desk.shell("ticksheet read $PROJECT/fixtures/ohs/scans --template form --study study; rm -r form; ticksheet export study --format csv --out out.csv").ends(0);
    assert!(desk.column("out.csv", "old_scale").iter().all(|score| score.parse::<f64>().is_ok()));
}

#[test]
fn the_bundled_things_are_listed_and_specimens_are_called_so() {
    let desk = Desk::new();
    desk.run("instruments").ends(0).says("qualeffo41   41 items");
    desk.run("instruments womac").ends(0).says("unverified");
    desk.run("templates").ends(0).says("hagos       6 pages").says("specimens for trying the program");
}

#[test]
fn the_published_schemas_are_current() {
    for kind in ["template", "instrument"] {
        let published = std::fs::read_to_string(project(&format!("docs/schemas/{kind}.schema.json"))).unwrap();
        assert_eq!(Desk::new().run(&format!("schema {kind}")).ends(0).out, published, "run scripts/regenerate");
    }
}

#[test]
fn the_bundled_specimens_are_what_the_simulator_prints() {
    for instrument in papersim::specimen::INSTRUMENTS {
        assert_eq!(
            specimen(instrument).template,
            papersim::specimen::print(instrument, 0, 200.0 / 25.4, false).template,
            "run scripts/regenerate"
        );
    }
}
