#!/usr/bin/env python3
"""Times decoding alone, `ticksheet read` and another reader on 200 distinct pages of each kind."""

import argparse
import shlex
import shutil
import statistics
from pathlib import Path

from common import INSTRUMENTS, PAPERSIM, ROOT, TICKSHEET, build, run, simulate

PAGES = 200
FORM, FORM_PAGES = "qualeffo41", 4
KINDS = {
    "JPEG": ("clean", "jpeg"),
    "colour JPEG": ("office", "jpeg"),
    "Group 4 TIFF": ("bilevel", "tiff"),
    "scanner PDF": ("clean", "pdf"),
}


def median_seconds(commands: dict[str, list[object]], study: Path, rounds: int) -> dict[str, float]:
    """The commands take turns, so that a busy moment on the machine falls on all alike."""
    seconds: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            shutil.rmtree(study, ignore_errors=True)
            seconds[name].append(run(*command).seconds)
            # A reader that crashes also exits with 1, and would look fast.
            if study in command and not (study / "answers.csv").exists():
                raise SystemExit(f"{name} wrote no answers.csv")
    return {name: statistics.median(times) for name, times in seconds.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", nargs="?", help="a reader that takes: read SCANS --template T --study DIR")
    parser.add_argument("--rounds", type=int, default=5)
    args = parser.parse_args()
    build()
    work = ROOT / "target/measure/speed"
    study, template = work / "study", work / FORM
    for instrument in INSTRUMENTS:
        run(PAPERSIM, "print", instrument, work / instrument, "--dpi", 300)
    all_templates = [part for instrument in INSTRUMENTS for part in ("--template", work / instrument)]
    for kind, (condition, packing) in KINDS.items():
        folder = work / f"{condition}-{packing}"
        scans = simulate(template, folder, condition, PAGES // FORM_PAGES, "--packing", packing) / condition
        reading: list[object] = ["read", scans, "--template", template, "--study", study]
        commands: dict[str, list[object]] = {"decoding": [TICKSHEET, "check", scans], "read": [TICKSHEET, *reading]}
        if kind == "JPEG":
            if args.other:
                commands["other reader"] = [*shlex.split(args.other), *reading]
            commands["one core"] = [TICKSHEET, *reading, "--jobs", 1]
            commands["two cores"] = [TICKSHEET, *reading, "--jobs", 2]
            commands["five templates"] = [TICKSHEET, "read", scans, *all_templates, "--study", study]
            one_form = [scans / f"scan_{page + 1}.jpg" for page in range(FORM_PAGES)]
            commands["one form"] = [TICKSHEET, "read", *one_form, "--template", template, "--study", study]
        took = median_seconds(commands, study, args.rounds)
        print(f"{kind}: " + ", ".join(f"{name} {seconds:.2f} s" for name, seconds in took.items()))
        print(f"  {PAGES / took['read']:.1f} pages a second, {took['read'] / took['decoding']:.2f} times decoding")
        if "other reader" in took:
            print(f"  {took['other reader'] / took['read']:.2f} times as fast as the other reader")
        if kind == "JPEG":
            print(f"  {took['one core'] / took['two cores']:.2f} times from one core to two")
            print(f"  five templates take {took['five templates'] / took['read']:.2f} times as long as one")


if __name__ == "__main__":
    main()
