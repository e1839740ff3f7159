"""A study of seven people at two visits: the report's statistics against SciPy, the wide table, and REDCap's events."""

import json
import re
import shutil
import subprocess

import numpy
import pandas
import pyreadstat
import pytest
from conftest import ROOT, Study
from lxml import etree
from scipy import stats

AIDS = [{"value": value, "box_mm": [60 + 15 * at, 265, 5, 5]} for at, value in enumerate(["Cane", "-1"])]


def crosses(boxes):
    centres = [((x + w / 2) * 200 / 25.4, (y + h / 2) * 200 / 25.4) for x, y, w, h in boxes]
    return " ".join(f"line {x - 13},{y - 13 * up} {x + 13},{y + 13 * up}" for x, y in centres for up in (1, -1))


@pytest.fixture(scope="module")
def cohort(tmp_path_factory):
    study, rng = Study(tmp_path_factory.mktemp("visits")), numpy.random.default_rng(1)
    shutil.copytree(ROOT / "templates/specimens/ohs", study.folder / "form")
    layout = json.loads((study.folder / "form/template.json").read_text())
    layout["pages"][1]["fields"].append({"id": "aids", "kind": "multi", "options": AIDS})
    (study.folder / "form/template.json").write_text(json.dumps(layout))
    for visit, people, better in [("Pre op", range(7), 0), ("6m", range(1, 7), 1)]:
        (study.folder / "scans" / visit).mkdir(parents=True)
        for person in people:
            for number, page in enumerate(layout["pages"], 1):
                items = [field for field in page["fields"] if field["kind"] == "choice"]
                picks = numpy.clip(rng.integers(0, 3, len(items)) + person % 3 - better, 0, 4)
                boxes = [item["options"][pick]["box_mm"] for item, pick in zip(items, picks, strict=True)]
                boxes = boxes[person == 3 and number == 1 :] + [AIDS[1]["box_mm"]] * (number == 2)
                drawing = ["-stroke", "black", "-strokewidth", "3", "-draw", crosses(boxes)]
                out = f"scans/{visit}/-p{person}_{number}.jpg"
                subprocess.run(["convert", f"form/page-{number}.png", *drawing, out], cwd=study.folder, check=True)
    ids = ["--id-from-path", "{visit}/{participant}_*"]
    assert study.run("read", "scans", "--template", "form", "--study", "study", *ids).returncode == 0
    assert study.run("report", "study", "--out", "report.html", "--visits", "Pre op,6m").returncode == 0
    return study


def test_the_reports_statistics_are_scipys(cohort):
    records = pandas.read_csv(cohort.folder / "study/records.csv")
    tables = etree.HTML((cohort.folder / "report.html").read_text()).xpath("//table")

    def rows_under(column):
        table = next(table for table in tables if column in table.xpath(".//th/text()"))
        header, *rows = [["".join(cell.itertext()) for cell in row] for row in table.xpath(".//tr")]
        return [dict(zip(header, row, strict=True)) for row in rows]

    for shown, visit in zip(rows_under("Median"), ["Pre op", "6m"], strict=False):
        scores = records[records.visit == visit]
        covariance = numpy.cov(scores[[f"q{item}" for item in range(1, 13)]].dropna().T)
        alpha = 12 / 11 * (1 - covariance.trace() / covariance.sum())
        described = stats.describe(scores.total)
        expected = [described.mean, described.variance**0.5, scores.total.median()]
        assert [float(shown[name]) for name in ("Mean", "SD", "Median")] == pytest.approx(expected, abs=0.0051)
        assert (shown["Visit"], shown["n"]) == (visit, str(len(scores)))
        assert shown["Alpha (n)"] == f"{alpha:.2f} ({len(scores) - 1})"
    pairs = records.pivot(index="participant", columns="visit", values="total").dropna()
    low, high = stats.ttest_rel(pairs["6m"], pairs["Pre op"]).confidence_interval()
    change = rows_under("Pairs")[0]
    assert (change["Pairs"], change["95% interval"]) == ("6", f"{low:.2f} to {high:.2f}")
    assert rows_under("Missing items")[0]["Missing items"] == "1 (1.2%)"


def test_every_table_format_holds_the_same_wide_table(cohort):
    def export(kind, name):
        return cohort.export(kind, name, "--shape", "wide")

    table = pandas.read_csv(export("csv", "wide.csv"))
    change = table["6m_ohs_total"] - table["Pre op_ohs_total"]
    assert change.count() == 6 and table["6m_ohs_status"][0] == "missing"
    cohort.export("ddi", "wide.xml", "--shape", "wide")
    for column in [
        table["6m_ohs_total_change"],
        pandas.read_excel(export("xlsx", "wide.xlsx"))["6m_ohs_total_change"],
        pandas.read_json(export("jsonl", "wide.jsonl"), lines=True)["6m_ohs_total_change"],
        pyreadstat.read_sav(export("sav", "wide.sav"))[0]["v_6m_ohs_total_change"],
        pyreadstat.read_dta(export("dta", "wide.dta"))[0]["v_6m_ohs_total_change"],
        pandas.read_csv(export("redcap", "wide-redcap.csv"))["v_6m_ohs_total_change"],
        pandas.read_csv(cohort.folder / "wide-data.csv")["v_6m_ohs_total_change"],
    ]:
        assert list(column) == pytest.approx(list(change), nan_ok=True)


def test_redcap_rows_are_participants_at_events_under_the_projects_names(cohort):
    rows = cohort.rows(cohort.export("redcap-events", "events.csv"))
    assert len(rows) == 13 and all(re.fullmatch("[a-z][a-z0-9_]*", name) for name in rows[0])
    assert [rows[2][name] for name in ("record_id", "redcap_event_name")] == ["-p1", "6m_arm_1"]
    assert [rows[0][name] for name in ("redcap_event_name", "ohs_aids___cane", "ohs_aids____1")] == [
        "pre_op_arm_1",
        "0",
        "1",
    ]
    assert [row["ohs_q1"] for row in rows if row["record_id"] == "-p3"] == ["", ""]
    assert cohort.rows("events-map.csv")[1] == {"kind": "event", "ours": "Pre op", "theirs": "pre_op_arm_1"}

    answer = rows[0]["ohs_q1"]
    theirs = f"""kind;ours;theirs
        variable;record_id;study_id
        event;Pre op;baseline_arm_2
        form;ohs;hip
        variable;ohs_q1;hip_pain
        choice;ohs_q1={answer};x
        variable;ohs_percent;
        variable;ohs_q99;typo"""
    (cohort.folder / "theirs.csv").write_text(theirs)
    done = cohort.run("export", "study", "--format", "redcap-events", "--out", "mapped.csv", "--map", "theirs.csv")
    first = cohort.rows("mapped.csv")[0]
    assert [first[name] for name in ("study_id", "redcap_event_name", "hip_pain")] == ["-p0", "baseline_arm_2", "x"]
    assert "hip_complete" in first and "ohs_percent" not in first and "ohs_q99" in done.stderr
    (cohort.folder / "theirs.csv").write_text("kind,ours,theirs\nvariable,ohs_q1,ohs_q2")
    done = cohort.run("export", "study", "--format", "redcap-events", "--out", "mapped.csv", "--map", "theirs.csv")
    assert done.returncode == 2 and "used twice" in done.stderr
