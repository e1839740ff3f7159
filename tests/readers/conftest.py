"""A study of two instruments with every kind of missing answer, awkward text and a few decisions."""

import csv
import json
import shutil
import subprocess
import urllib.request
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = ROOT / "target/release/ticksheet"
NAME = "=Åse <b>李</b> & co"
CPR = "010203-4567"
COMMENT = "ø" * 1500 + " end"


class Study:
    def __init__(self, folder):
        self.folder = folder

    def run(self, *arguments):
        return subprocess.run([PROGRAM, *map(str, arguments)], cwd=self.folder, capture_output=True, text=True)

    def export(self, kind, name, *flags):
        done = self.run("export", "study", "--format", kind, "--out", name, *flags)
        assert done.returncode == 0, done.stderr
        return self.folder / name

    def rows(self, name, **dialect):
        with open(self.folder / name, newline="", encoding="utf-8-sig") as file:
            return list(csv.DictReader(file, **dialect))


def decide(study, answers):
    """Gives these answers, and accepts the machine's reading of the first record's other doubts."""
    with subprocess.Popen([PROGRAM, "review", "study"], cwd=study.folder, stdout=subprocess.PIPE, text=True) as app:
        address = app.stdout.readline().strip() + "api/"

        def call(route, body=None):
            request = urllib.request.Request(
                address + route, body and json.dumps(body).encode(), {"content-type": "application/json"}
            )
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as reply:
                return json.load(reply)

        try:
            for index, row in enumerate(call("records")):
                for field in (field for page in call(f"record?id={row['id']}")["pages"] for field in page["fields"]):
                    fallback = ("value", "") if index == 0 and field["status"] == "review" else None
                    if choice := answers.get((index, field["field"]), fallback):
                        call(
                            "decide",
                            {
                                "who": "Sam",
                                "page": field["page"],
                                "field": field["field"],
                                "action": choice[0],
                                "value": choice[1],
                            },
                        )
        finally:
            app.terminate()


def options(left, *values, label="letter {}"):
    return [
        {"value": value, "label": label.format(value), "box_mm": [left + 10 * at, 250, 4, 4]}
        for at, value in enumerate(values)
    ]


@pytest.fixture(scope="session")
def study(tmp_path_factory):
    study = Study(tmp_path_factory.mktemp("study"))
    shutil.copytree(ROOT / "templates/specimens/hagos", study.folder / "form")
    layout = json.loads((study.folder / "form/template.json").read_text())
    layout["pages"][5]["fields"] += [
        {"id": "comment", "kind": "text", "box_mm": [20, 200, 150, 20]},
        {"id": "weight", "kind": "number", "label": "Vægt <kg>", "box_mm": [20, 230, 30, 8]},
        {"id": "dose", "kind": "choice", "label": " ", "options": options(100, "0.5", "1.0", label="")},
        {"id": "Grade", "kind": "choice", "options": options(130, "a", "A")},
        {"id": "grade", "kind": "choice", "options": options(160, "1", "-992")},
        {"id": "status", "kind": "text", "box_mm": [60, 230, 30, 8]},
        {"id": "field_status", "kind": "text", "box_mm": [100, 230, 30, 8]},
        {"id": "aids", "kind": "multi", "options": options(20, "A", "B")},
        {"id": "arm", "kind": "choice", "options": options(60, "A", "B")},
    ]
    (study.folder / "form/template.json").write_text(json.dumps(layout))
    (study.folder / "scans").mkdir()
    shutil.copy(ROOT / "fixtures/hagos/scans/bilevel/stack.tif", study.folder / "scans/a-private-name.tif")
    subprocess.run(
        ["tiffcp", f"{ROOT}/fixtures/qualeffo41/scans/dithered/stack.tif,0,1,2", study.folder / "scans/b.tif"],
        check=True,
    )
    assert (
        study.run("read", "scans", "--template", "form", "--template", "qualeffo41", "--study", "study").returncode == 0
    )
    typed = {
        "name": NAME,
        "cpr": CPR,
        "date": "03-04-2024",
        "comment": COMMENT,
        "weight": "72,5",
        "aids": "B",
        "arm": "A",
        "dose": "0.5",
        "Grade": "A",
        "grade": "-992",
        "status": "first",
        "field_status": "second",
        "s1": "",
        "s2": "3",
    }
    answers = {(0, field): ("value", value) for field, value in typed.items()}
    decide(study, {**answers, (0, "s3"): ("unreadable", ""), (0, "p1"): ("both", "1|3"), (1, "q24"): ("value", "4")})
    return study
