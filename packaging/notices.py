"""Prints the licences of everything that is built into the program for one target, each text once."""

import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

LICENCE_FILE = re.compile(r"(LICEN[CS]E|COPYING|NOTICE|COPYRIGHT|UNLICENSE)(?!.*\.rs$)", re.IGNORECASE)
PROJECT = Path(__file__).resolve().parents[1]


def cargo(*arguments: str) -> str:
    return subprocess.check_output(["cargo", *arguments, "--locked"], cwd=PROJECT, text=True)


def main(target: str) -> None:
    tree = cargo("tree", "--package=ticksheet", f"--target={target}", "--edges=normal,no-proc-macro", "--prefix=none")
    linked = {" ".join(line.split()[:2]) for line in tree.splitlines()}
    users: dict[str, list[str]] = defaultdict(list)
    for package in json.loads(cargo("metadata", "--format-version=1", f"--filter-platform={target}"))["packages"]:
        name = f"{package['name']} v{package['version']}"
        if name not in linked or package["source"] is None:
            continue
        files = sorted(path for path in Path(package["manifest_path"]).parent.rglob("*") if path.is_file())
        texts = [path.read_text(errors="replace").strip() for path in files if LICENCE_FILE.match(path.name)]
        for text in texts or [f"The package has no licence file. See {package['repository']}"]:
            users[text].append(f"{name} ({package['license']})")
    print((PROJECT / "packaging/credits.txt").read_text())
    for text, names in users.items():
        print("=" * 79, *dict.fromkeys(names), "", text, "", sep="\n")


if __name__ == "__main__":
    main(sys.argv[1])
