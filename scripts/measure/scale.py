#!/usr/bin/env python3
"""Measures time and peak memory at 1,000 and 10,000 pages, and the review queue in a study of 10,000 records."""

import json
import shutil
import sqlite3
import statistics
import subprocess
import time
import urllib.request
from contextlib import closing
from pathlib import Path

from common import PAPERSIM, ROOT, TICKSHEET, build, run, simulate

WORK = ROOT / "target/measure/scale"
DISTINCT_PAGES = 100
KINDS = {"one Group 4 TIFF": ("dithered", "tiff"), "one PDF of JPEGs": ("faded", "pdf")}


def one_page_form() -> Path:
    """WOMAC's second page alone, so that each page is a record."""
    folder = WORK / "template"
    run(PAPERSIM, "print", "womac", folder)
    layout = json.loads((folder / "template.json").read_text())
    (folder / "template.json").write_text(json.dumps({**layout, "pages": layout["pages"][1:]}))
    return folder


def time_queue(study: Path) -> None:
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen([TICKSHEET, "review", study], stdout=subprocess.PIPE, text=True) as app:
        try:
            address = (app.stdout.readline().strip() if app.stdout else "") + "api/"
            seconds = []
            for offset in range(0, 1000, 25):
                start = time.perf_counter()
                opener.open(f"{address}study").read()
                queue = json.load(opener.open(f"{address}queue?who=benchmark&offset={offset}"))
                opener.open("{}crop?page={page}&field={field}".format(address, **queue["items"][0])).read()
                seconds.append(time.perf_counter() - start)
        finally:
            app.terminate()
    print(f"a page of the queue of {queue['total']:,} doubts, with its first crop: ", end="")
    print(f"median {1000 * statistics.median(seconds):.0f} ms, slowest {1000 * max(seconds):.0f} ms")


def main() -> None:
    build()
    template, study = one_page_form(), WORK / "study"
    for kind, (condition, packing) in KINDS.items():
        for pages in (1000, 10_000):
            # Repeated pages are read like any others, and only then found to be duplicates.
            more = ("--packing", packing, "--repeat", pages // DISTINCT_PAGES)
            scans = simulate(template, WORK / f"{packing}-{pages}", condition, DISTINCT_PAGES, *more)
            shutil.rmtree(study, ignore_errors=True)
            reading = (TICKSHEET, "read", scans, "--template", template, "--study", study, "--jobs", 2)
            done = run(*reading)
            size = sum(file.stat().st_size for file in scans.rglob("stack.*")) / 1e6
            print(
                f"{pages:,} pages in {kind} of {size:.0f} MB: {done.seconds:.0f} s, peak {done.peak_mb:.0f} MB",
                flush=True,
            )
    # Without the digests and twins by which duplicates are known, each page is a record.
    with closing(sqlite3.connect(study / "study.sqlite")) as store, store:
        store.execute("UPDATE sightings SET digest = key")
        store.execute("UPDATE images SET twin = NULL")
    done = run(*reading)
    print(f"{done.output}gathering and scoring: {done.seconds:.0f} s, peak {done.peak_mb:.0f} MB")
    time_queue(study)


if __name__ == "__main__":
    main()
