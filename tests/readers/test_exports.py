"""Each export is opened by a reader that shares no code with ticksheet, and set against the study."""

import datetime
import json
import re
import subprocess
import zipfile

import jsonschema
import openpyxl
import pandas
import pyreadstat
import pytest
from conftest import COMMENT, CPR, NAME, ROOT
from fhirclient.models.bundle import Bundle
from lxml import etree

UNANSWERED, NOT_APPLICABLE, UNREADABLE, PAGE_MISSING = (
    "unanswered",
    "not applicable",
    "unreadable, or two marks",
    "page missing",
)
MISSING = [
    (0, "hagos_s1", UNANSWERED),
    (1, "qualeffo41_q24", NOT_APPLICABLE),
    (0, "hagos_s3", UNREADABLE),
    (1, "qualeffo41_q41", PAGE_MISSING),
]


def assert_holds_the_study(study, rows):
    """Every plain answer and every score in records.csv is in the export."""
    records = study.rows("study/records.csv")
    assert [(row["record"], row["status"], row["participant"]) for row in rows] == [
        (r["record"], r["status"], r["participant"]) for r in records
    ]
    compared = 0
    for row, record in zip(rows, records, strict=True):
        definition = json.loads((ROOT / f"templates/instruments/{record['instrument']}.json").read_text())
        for entry in definition["items"] + definition["scores"]:
            held = record[entry["id"]]
            if held and "|" not in held and held not in entry.get("not_applicable", []):
                assert float(row[f"{record['instrument']}_{entry['id']}"]) == pytest.approx(float(held), abs=1e-5)
                compared += 1
    assert compared > 60
    assert [float(rows[0][name]) for name in ("hagos_p1", "hagos_weight", "hagos_aids_a", "hagos_aids_b")] == [
        3,
        72.5,
        0,
        1,
    ]
    assert (rows[0]["hagos_cpr"], rows[0]["hagos_comment"], rows[0]["hagos_arm"]) == (CPR, COMMENT, "A")


@pytest.mark.parametrize("kind", ["sav", "dta"])
def test_spss_and_stata(study, kind):
    read = pyreadstat.read_sav if kind == "sav" else pyreadstat.read_dta
    frame, meta = read(str(study.export(kind, f"out.{kind}")), user_missing=True)
    rows = frame.to_dict("records")
    assert_holds_the_study(study, rows)
    assert (rows[0]["hagos_name"], rows[0]["hagos_date"]) == (NAME, datetime.date(2024, 4, 3))
    assert rows[0]["hagos_dose"] == 0.5
    assert meta.variable_value_labels["hagos_dose"][1] == "1.0"
    assert meta.column_names_to_labels["hagos_weight"] == "Vægt <kg>"
    assert meta.variable_value_labels["hagos_s2"][3] == "worse"
    for row, name, label in MISSING:
        assert meta.variable_value_labels[name][rows[row][name]] == label
    plain, _ = read(str(study.folder / f"out.{kind}"))
    assert all(pandas.isna(plain[name][row]) for row, name, _ in MISSING)


def test_names_and_codes_never_collide(study):
    with open(study.folder / "study/records.csv", encoding="utf-8") as file:
        header = file.readline().strip().split(",")
    assert len(set(header)) == len(header)
    record = study.rows("study/records.csv")[0]
    assert (record["field_field_status"], record["field_status"]) == ("first", "second")
    row = study.rows(study.export("redcap", "apart.csv"))[0]
    assert (row["hagos_grade"], row["hagos_grade_2"]) == ("-992", "A")
    kinds = {row["Variable / Field Name"]: row["Field Type"] for row in study.rows("apart-dictionary.csv")}
    assert (kinds["hagos_grade"], kinds["hagos_grade_2"], kinds["hagos_arm"]) == ("text", "text", "radio")


def test_spss_labels_text_values(study):
    assert (
        pyreadstat.read_sav(str(study.export("sav", "out.sav")))[1].variable_value_labels["hagos_arm"]["A"]
        == "letter A"
    )


def test_stata_opens_in_pandas_too(study):
    frame = pandas.read_stata(study.export("dta", "out.dta"), convert_categoricals=False)
    assert_holds_the_study(study, frame.to_dict("records"))


def test_excel(study):
    book = openpyxl.load_workbook(study.export("xlsx", "out.xlsx"))
    assert book.sheetnames == ["Records", "Codebook", "Audit trail"]
    header, *lines = book["Records"].values
    rows = [dict(zip(header, line, strict=True)) for line in lines]
    assert_holds_the_study(study, rows)
    assert (rows[0]["hagos_name"], rows[0]["hagos_date"]) == (NAME, datetime.datetime(2024, 4, 3))
    assert [rows[row][name] for row, name, _ in MISSING] == [None, "not_applicable", "unreadable", "page_missing"]
    assert not any(cell.data_type == "f" for sheet in book for line in sheet for cell in line)
    assert ("hagos_s2", "Symptoms: joint noise", "integer", "hagos", "3", "worse") in list(book["Codebook"].values)
    assert book["Audit trail"].max_row == len(study.rows("study/audit.csv")) + 1


def test_csv_for_both_kinds_of_excel(study):
    rows = study.rows(study.export("csv", "out.csv"))
    assert_holds_the_study(study, rows)
    assert rows[0]["hagos_name"] == "'" + NAME
    assert [rows[row][name] for row, name, _ in MISSING] == ["", "not_applicable", "unreadable", "page_missing"]
    assert {row["variable"] for row in study.rows("out-codebook.csv")} > set(rows[0])
    path = study.export("csv-semicolon", "dk.csv")
    assert path.read_bytes().startswith(b"\xef\xbb\xbfrecord;")
    assert_holds_the_study(study, pandas.read_csv(path, sep=";", decimal=",", encoding="utf-8-sig").to_dict("records"))


def test_json_lines(study):
    rows = [json.loads(line) for line in study.export("jsonl", "out.jsonl").read_text().splitlines()]
    assert_holds_the_study(study, rows)
    assert [rows[row]["missing_reasons"][name] for row, name, _ in MISSING] == [
        "unanswered",
        "not_applicable",
        "unreadable",
        "page_missing",
    ]


def test_redcap_values_fit_their_dictionary(study):
    rows = study.rows(study.export("redcap", "redcap.csv"))
    fields = {field["Variable / Field Name"]: field for field in study.rows("redcap-dictionary.csv")}
    assert list(rows[0]) == [*fields, "ticksheet_complete"] and next(iter(fields)) == "record_id"
    assert all(re.fullmatch("[a-z][a-z0-9_]*", name) and len(field) == 18 for name, field in fields.items())
    assert_holds_the_study(study, [{**row, "record": row["record_id"]} for row in rows])
    radios = {name: field for name, field in fields.items() if field["Field Type"] == "radio"}
    choices = {
        name: dict(choice.split(", ", 1) for choice in field["Choices, Calculations, OR Slider Labels"].split(" | "))
        for name, field in radios.items()
    }
    assert all(row[name] in ("", *codes) for row in rows for name, codes in choices.items())
    assert [choices[name].get(rows[row][name], UNANSWERED) for row, name, _ in MISSING] == [
        label for *_, label in MISSING
    ]
    assert [row["ticksheet_complete"] for row in rows] == ["2", "0"] and fields["hagos_cpr"]["Identifier?"] == "y"


def test_ddi_describes_its_data(study):
    tree = etree.parse(study.export("ddi", "ddi.xml"))
    rows = study.rows("ddi-data.csv")
    assert_holds_the_study(study, rows)

    def find(path):
        return tree.xpath(path, namespaces={"d": "ddi:codebook:2_5"})

    assert [etree.QName(part).localname for part in tree.getroot()] == ["stdyDscr", "fileDscr", "dataDscr"]
    assert find("//d:var/@name") == list(rows[0]) and find("//d:caseQnty/text()") == ["2"]
    assert find("//d:var[@name='hagos_weight']/d:labl/text()") == ["Vægt <kg>"]
    for row, name, label in MISSING:
        assert find(f"//d:var[@name='{name}']/d:catgry[@missing='Y'][d:catValu='{rows[row][name]}']/d:labl/text()") == [
            label
        ]


def test_fhir_is_valid_r4(study):
    bundle = Bundle(json.loads(study.export("fhir", "fhir.json").read_text()), strict=True)
    forms = {entry.fullUrl: entry.resource for entry in bundle.entry if entry.resource.resource_type == "Questionnaire"}
    responses = [entry.resource for entry in bundle.entry if entry.resource.resource_type == "QuestionnaireResponse"]
    assert [response.status for response in responses] == ["completed", "in-progress"]

    codings = [o.valueCoding for form in forms.values() for item in form.item for o in item.answerOption or []]
    assert codings and all(coding.system and coding.display.strip() for coding in codings)
    assert all(item.text.strip() for form in forms.values() for item in form.item)

    def value(answer):
        given = [
            answer.valueCoding and answer.valueCoding.code,
            answer.valueDecimal,
            answer.valueInteger,
            answer.valueString,
            answer.valueDate,
        ]
        return answer.extension[0].valueCode if answer.extension else next(part for part in given if part is not None)

    rows = [
        {
            "record": r.id,
            "participant": r.subject.identifier.value,
            **{item.linkId: value(item.answer[0]) for item in r.item},
        }
        for r in responses
    ]
    assert_holds_the_study(study, rows)
    assert [rows[row][name] for row, name, _ in MISSING] == ["asked-unknown", "not-applicable", "error", "unknown"]
    assert all(
        {item.linkId for item in r.item} <= {item.linkId for item in forms[r.questionnaire].item} for r in responses
    )


def test_unfinished_records_are_warned_of_or_left_out(study):
    assert "1 incomplete" in study.run("export", "study", "--format", "csv", "--out", "all.csv").stderr
    assert [row["status"] for row in study.rows(study.export("csv", "final.csv", "--final-only"))] == ["final"]
    assert study.run("export", "study", "--format", "csv", "--out", "study/records.csv").returncode == 2


@pytest.mark.parametrize("kind", ["csv", "jsonl", "xlsx", "sav", "dta", "redcap", "ddi", "fhir"])
def test_nothing_identifying_is_left_in_any_file(study, kind):
    (study.folder / "key").write_text("a long and secret passphrase\n")
    path = study.export(kind, f"private-{kind}/out", "--pseudonym-key", "key")
    content = b"".join(file.read_bytes() for file in path.parent.iterdir())
    if kind == "xlsx":
        with zipfile.ZipFile(path) as archive:
            content = b"".join(archive.read(name) for name in archive.namelist())
    record = study.rows("study/records.csv")[0]
    assert b"hagos_s2" in content
    assert not [
        secret
        for secret in ("Åse", CPR, "private-name", record["participant"], record["record"])
        if secret.encode() in content
    ]


def test_pseudonyms_depend_on_the_key_alone(study):
    def participants(key):
        (study.folder / "key").write_text(key)
        return [row["participant"] for row in study.rows(study.export("csv", "p.csv", "--pseudonym-key", "key"))]

    assert participants("x" * 20) == participants("x" * 20 + "\r\n") != participants("y" * 20)
    plain = study.rows(study.export("csv", "p.csv", "--deidentify"))[0]
    assert plain["participant"] == study.rows("study/records.csv")[0]["participant"] and "hagos_name" not in plain


def test_the_report_stands_alone_and_names_nobody(study):
    assert study.run("report", "study", "--out", "report.html").returncode == 0
    html = (study.folder / "report.html").read_text()
    page = etree.HTML(html)
    text = " ".join(page.itertext())
    version = subprocess.check_output([ROOT / "target/release/ticksheet", "--version"], text=True).strip()
    assert all(part in text for part in ("At floor", "Unverified: ", "Page missing", "Decided by a person", version))
    assert page.xpath("//svg") and not page.xpath("//*[@src or @href] | //script")
    assert not [secret for secret in ("Åse", CPR, "private-name", "Sam") if secret in html]


@pytest.mark.parametrize(
    ("kind", "files"), [("template", "t*/*/*/template.json"), ("instrument", "templates/instruments/*.json")]
)
def test_the_published_schemas_take_the_bundled_files(kind, files):
    schema = json.loads((ROOT / f"docs/schemas/{kind}.schema.json").read_text())
    documents = [json.loads(path.read_text()) for path in ROOT.glob(files) if "target" not in path.parts]
    assert len(documents) >= 5
    for document in documents:
        jsonschema.validate(document, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({**documents[0], "id": 7}, schema)
