//! Studies and templates stored by earlier releases. The files in `tests/samples` never change:
//! a new format adds a sample beside them.

use crate::support::{Desk, Row};

#[test]
fn studies_of_every_format_open_whole() {
    ["study-1", "study-2", "study-3", "study-4", "study-4-ink"].into_iter().for_each(|sample| opens_whole(sample, 0));
    // It has unknown pages.
    opens_whole("study-5", 1);
}

#[test]
fn ink_that_format_4_noted_keeps_its_warning_and_holds_no_record_back() {
    let desk = Desk::new();
    let ran = desk.shell("cp -r $PROJECT/tests/samples/study-4-ink old; ticksheet merge old --study study").ends(0);
    ran.says("3 forms have ink on page 1").says("2 final").says("Doubts:   1 open\n");
    desk.shell("ls study/no-field-*-page-1.png").ends(0);
}

#[test]
fn open_doubts_about_pages_are_named_in_exports_and_the_report() {
    let desk = Desk::new();
    desk.shell("cp -r $PROJECT/tests/samples/study-5 study").ends(0);
    let ran = desk.run("export study --format csv --out all.csv");
    desk.run("report study --out report.html");
    for words in ["printed words differ", "many forms have ink", "writing or a comment"] {
        assert!(ran.err.contains(words) && desk.text("report.html").contains(words), "{words}: {}", ran.err);
    }
    assert!(!desk.text("report.html").contains("Rang her") && !desk.text("all.csv").contains("Rang her"));
}

fn opens_whole(sample: &str, status: i32) {
    let (desk, sample) = (Desk::new(), format!("$PROJECT/tests/samples/{sample}"));
    desk.shell(&format!("cp -r {sample} old; ticksheet merge old --study study")).ends(status);
    desk.shell(&format!("cmp old/study.sqlite {sample}/study.sqlite")).ends(0);
    for file in ["pages.csv", "answers.csv", "records.csv", "audit.csv"] {
        let (then, now) = (desk.rows(&format!("old/{file}")), desk.rows(&format!("study/{file}")));
        assert!(!then.is_empty() && then.len() == now.len(), "{file}");
        assert!(
            then.iter().zip(&now).all(|(then, now)| then.iter().all(|(column, value)| now[column] == *value)),
            "{file}"
        );
    }
    let app = crate::support::server::App::start(&desk, "review old");
    let doubt = &app.get("queue").ok()["items"][0];
    assert_eq!(
        app.get(&format!("crop?page={}&field={}", doubt["page"].as_str().unwrap(), doubt["field"].as_str().unwrap()))
            .status,
        200
    );
    app.decide("tester", doubt, "unreadable", "").ok();
}

#[test]
fn a_migration_leaves_a_backup_until_something_is_erased() {
    let desk = Desk::new();
    desk.shell("cp -r $PROJECT/tests/samples/study-3 study; mkdir back").ends(0);
    desk.run("export study --format csv --out new.csv").ends(0);
    desk.shell("cp study/study-format-3.sqlite back/study.sqlite").ends(0);
    let format = rusqlite::Connection::open(desk.path("back/study.sqlite")).unwrap().query_row(
        "PRAGMA user_version",
        [],
        |row| row.get(0),
    );
    assert_eq!(format, Ok(3));
    desk.run("export back --format csv --out restored.csv").ends(0);
    assert_eq!(desk.text("restored.csv"), desk.text("new.csv"));
    desk.run("withdraw study --participant P-8137 --yes").ends(0);
    assert_eq!(desk.shell("grep -rlaF P-8137 study || true").out, "");
}

#[test]
fn a_template_of_format_1_still_reads_its_scan() {
    let desk = Desk::new();
    let ran = desk.shell("ticksheet read $PROJECT/tests/samples/template-1/scan.tif --template $PROJECT/tests/samples/template-1 --study study").ends(0).says("2 read");
    assert_eq!(ran.err, "");
    assert_eq!(desk.rows("study/answers.csv").len(), 19);
}

#[test]
fn a_confirmed_booklet_keeps_its_scores_and_stays_confirmed() {
    let desk = Desk::new();
    desk.shell("cp -r $PROJECT/tests/samples/study-5-booklet old; ticksheet merge old --study study").ends(1);
    for file in ["pages.csv", "records.csv"] {
        let (then, now) = (desk.rows(&format!("old/{file}")), desk.rows(&format!("study/{file}")));
        let is_kept = |(then, now): (&Row, &Row)| then.iter().all(|(column, value)| now[column] == *value);
        assert!(then.len() == now.len() && then.iter().zip(&now).all(is_kept), "{file}: {now:?}");
    }
    let app = crate::support::server::App::start(&desk, "review old");
    assert_eq!(app.get("forms").ok()["forms"][0]["doubts"], serde_json::json!([]));
    assert_eq!(app.get("pages?outcomes=unknown").ok()[0]["why"]["code"], "page-matches-none");
}

#[test]
fn a_study_from_a_newer_version_is_refused_untouched() {
    let desk = Desk::new();
    desk.shell("cp -r $PROJECT/tests/samples/study-1 study").ends(0);
    rusqlite::Connection::open(desk.path("study/study.sqlite"))
        .unwrap()
        .execute_batch("PRAGMA user_version = 99")
        .unwrap();
    let state = || desk.shell("ls -A study; cat study/* | cksum").out;
    let before = state();
    for line in [
        "read $PROJECT/fixtures --template ohs --study study",
        "review study",
        "export study --format csv --out x.csv",
        "merge study --study other",
    ] {
        desk.shell(&format!("ticksheet {line}")).ends(2).says("Install a newer ticksheet");
    }
    assert_eq!(state(), before);
}
