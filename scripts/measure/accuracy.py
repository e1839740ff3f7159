#!/usr/bin/env python3
"""Measures silent errors and review on simulated forms: two new printings of each instrument, every scanner."""

import argparse
import csv
import json
import math
import shutil
from collections import Counter
from pathlib import Path

from common import INSTRUMENTS, PAPERSIM, ROOT, TICKSHEET, build, run, simulate

CONDITIONS = ["clean", "office", "bilevel", "photocopy", "aged", "phone", "faded", "dithered", "colour"]
# The share of people who mark at the words, beside the box or with one line.
UNUSUAL = 0.1
# The fields on one form of each instrument, added up.
FIELDS_IN_ALL_FORMS = 160
PRINTINGS = 2
COLUMNS = [
    "scanner",
    "fields",
    "silent",
    "per 10,000 (95%)",
    "review",
    "records held",
    "ids exact",
    "ids vouched",
    "wrong pages",
    "mixed",
]


def wilson(errors: int, fields: int) -> tuple[float, float]:
    z = 1.959964
    centre = (errors + z * z / 2) / (fields + z * z)
    half = z * math.sqrt(errors * (fields - errors) / fields + z * z / 4) / (fields + z * z)
    return max(0.0, centre - half), centre + half


def row(name: str, count: Counter[str]) -> str:
    low, high = wilson(count["silent"], count["fields"])
    cells = [
        name,
        f"{count['fields']:,}",
        str(count["silent"]),
        f"{1e4 * count['silent'] / count['fields']:.1f} ({1e4 * low:.1f} to {1e4 * high:.1f})",
        f"{count['reviewed'] / count['ordinary']:.1%}",
        f"{count['held'] / count['records']:.1%}",
        f"{count['ids_exact'] / count['ids']:.1%}",
        f"{count['ids_vouched'] / count['ids']:.1%}",
        f"{count['wrong_pages']} of {count['pages']:,}",
        str(count["mixed"]),
    ]
    return f"| {' | '.join(cells)} |"


def count_records(study: Path) -> dict[str, int]:
    """All of them, and those that wait for more than their answers."""
    with (study / "records.csv").open(encoding="utf-8-sig", newline="") as file:
        reasons = [record["reason"] for record in csv.DictReader(file)]
    return {"records": len(reasons), "held": sum(map(bool, reasons))}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--seed", type=int, required=True, help="one that nothing was tuned on; tests use those under 1000"
    )
    parser.add_argument("--fields", type=int, default=65_000, help="at least this many")
    args = parser.parse_args()
    build()
    work = ROOT / f"target/measure/accuracy-{args.seed}-{args.fields}"
    forms = math.ceil(args.fields / (FIELDS_IN_ALL_FORMS * PRINTINGS * len(CONDITIONS)))
    counts: dict[str, Counter[str]] = {condition: Counter() for condition in CONDITIONS}
    for seed, instrument in enumerate(INSTRUMENTS * PRINTINGS, args.seed):
        template, study = work / f"{instrument}-{seed}/template", work / "study"
        run(PAPERSIM, "print", instrument, template, "--printing", seed, "--dpi", 250)
        for condition, count in counts.items():
            scans = simulate(
                template, template.parent / condition, condition, forms, "--seed", seed, "--unusual", UNUSUAL
            )
            shutil.rmtree(study, ignore_errors=True)
            run(TICKSHEET, "read", scans, "--template", template, "--study", study)
            grade = json.loads(run(PAPERSIM, "grade", scans.parent, study).output)
            for fault in grade["silent"] + grade["wrong_pages"]:
                print(f"{instrument}-{seed}/{fault}", flush=True)
            count.update(count_records(study))
            count.update({key: len(value) if isinstance(value, list) else value for key, value in grade.items()})
    print("| " + " | ".join(COLUMNS) + " |")
    print("|---" * len(COLUMNS) + "|")
    for name, count in [*counts.items(), ("all", sum(counts.values(), Counter[str]()))]:
        print(row(name, count))


if __name__ == "__main__":
    main()
