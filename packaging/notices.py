"""Prints the licences of everything that is built into the program for one target, each text once."""

import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

LICENCE_FILE = re.compile(r"(LICEN[CS]E|COPYING|NOTICE|COPYRIGHT|UNLICENSE)(?!.*\.rs$)", re.IGNORECASE)
PROJECT = Path(__file__).resolve().parents[1]
# None of its own code ends up in the bundle.
BUNDLER = "esbuild"


def cargo(*arguments: str) -> str:
    return subprocess.check_output(["cargo", *arguments, "--locked"], cwd=PROJECT, text=True)


@dataclass
class Package:
    name: str
    licence: str
    folder: Path
    address: str

    def licence_texts(self) -> list[str]:
        files = sorted(path for path in self.folder.rglob("*") if path.is_file() and LICENCE_FILE.match(path.name))
        texts = [path.read_text(errors="replace").strip() for path in files]
        return texts or [f"The package has no licence file. See {self.address}"]


def crates(target: str) -> Iterator[Package]:
    tree = cargo("tree", "--package=ticksheet", f"--target={target}", "--edges=normal,no-proc-macro", "--prefix=none")
    linked = {" ".join(line.split()[:2]) for line in tree.splitlines()}
    for package in json.loads(cargo("metadata", "--format-version=1", f"--filter-platform={target}"))["packages"]:
        name = f"{package['name']} v{package['version']}"
        if name in linked and package["source"] is not None:
            yield Package(name, package["license"], Path(package["manifest_path"]).parent, package["repository"])


def app_libraries(scratch: Path) -> Iterator[Package]:
    for name in ["package.json", "package-lock.json"]:
        shutil.copy(PROJECT / name, scratch)
    install = ["npm", "ci", "--omit=dev", "--omit=optional", "--ignore-scripts", "--prefer-offline", "--no-audit"]
    subprocess.run(install, cwd=scratch, check=True, stdout=subprocess.DEVNULL)
    for place in json.loads((scratch / "node_modules/.package-lock.json").read_text())["packages"]:
        package = json.loads((scratch / place / "package.json").read_text())
        if package["name"] != BUNDLER:
            name = f"{package['name']} v{package['version']}"
            yield Package(name, package["license"], scratch / place, package["homepage"])


def main(target: str) -> None:
    users: dict[str, list[str]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as scratch:
        for package in [*crates(target), *app_libraries(Path(scratch))]:
            for text in package.licence_texts():
                users[text].append(f"{package.name} ({package.licence})")
    print((PROJECT / "packaging/credits.txt").read_text())
    for text, names in users.items():
        print("=" * 79, *dict.fromkeys(names), "", text, "", sep="\n")


if __name__ == "__main__":
    main(sys.argv[1])
