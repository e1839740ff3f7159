"""Measures the built program on writers that the model never saw, and on cheque amounts. See docs/handwriting.md."""

import argparse
import csv
import json
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import cv2
import numpy as np
from numpy.typing import NDArray

from glyphs import DIGITS, held_out, tiles

Ink = NDArray[np.float32]
# What was written, which is None if it is struck out, and its picture.
Entry = tuple[str | None, Ink]

PX_PER_MM = 8
BOXES_MM = [[x, y, 66, 11] for x in (34, 132) for y in range(24, 276, 16)]
WORDS = ["Ward", "Bed", "Code", "Room", "Batch", "Shelf", "Key", "Form", "Page", "Lot", "Unit"]


def scaled(ink: Ink, height_px: float) -> Ink:
    scale = height_px / ink.shape[0]
    method = cv2.INTER_AREA if scale < 1 else cv2.INTER_CUBIC
    return np.asarray(
        cv2.resize(ink, (int(ink.shape[1] * scale) + 1, int(height_px)), interpolation=method), np.float32
    )


def strings(folder: Path, cell: int, count: int, rng: np.random.Generator) -> Iterator[Entry]:
    """Two to six digits in one hand, pasted as they were scanned. One in twenty is struck out."""
    hands: dict[str, dict[str, list[Ink]]] = defaultdict(lambda: defaultdict(list))
    for writer, label, tile in tiles(folder, cell):
        rows, columns = np.nonzero(tile > 0.25 * tile.max())
        if len(rows) and np.ptp(rows) > cell / 5:
            ink = tile[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1] / tile.max()
            hands[writer][label].append(ink.astype(np.float32))
    for _ in range(count):
        hand, height = hands[str(rng.choice(held_out(hands)))], rng.uniform(3.5, 6) * PX_PER_MM
        text = "".join(rng.choice(list(DIGITS), rng.integers(2, 7)))
        line, x = np.zeros((int(1.3 * height), int(14 * height)), np.float32), 4
        for digit in text:
            ink = scaled(hand[digit][rng.integers(len(hand[digit]))], height * rng.uniform(0.85, 1.1))
            y = int(rng.integers(line.shape[0] - ink.shape[0]))
            place = line[y : y + ink.shape[0], x : x + ink.shape[1]]
            np.maximum(place, ink, out=place)
            x += ink.shape[1] + int(height * rng.uniform(-0.03, 0.3))
        is_struck = rng.random() < 0.05
        if is_struck:
            left, right = (int(height * rng.uniform(0.45, 0.85)) for _ in range(2))
            cv2.line(line, (0, left), (x + 4, right), (1.0,), 2)
        yield None if is_struck else text, line[:, : x + 8]


def amounts(folder: Path) -> Iterator[Entry]:
    """Each crop with its paper made white. The cheque's own pattern and rules stay, and the blank lacks them."""
    with (folder / "labels.csv").open() as labels:
        for row in csv.DictReader(labels):
            grey = np.asarray(cv2.imread(str(folder / row["file"]), cv2.IMREAD_GRAYSCALE), np.float32)
            pen, paper = np.quantile(grey, [0.01, 0.4])
            yield row["text"], scaled(np.clip((paper - grey) / (paper - pen), 0, 1).astype(np.float32), 8 * PX_PER_MM)


def blank_page() -> Ink:
    page = np.zeros((297 * PX_PER_MM, 210 * PX_PER_MM), np.uint8)
    for index, (x, y, width, height) in enumerate(np.array(BOXES_MM) * PX_PER_MM):
        label = f"{WORDS[index % len(WORDS)]} {7 * index + 3}"
        cv2.putText(page, label, (x - 190, y + height - 20), cv2.FONT_HERSHEY_DUPLEX, 0.9, (255,), 2, cv2.LINE_AA)
        cv2.line(page, (x, y + height - 8), (x + width, y + height - 8), (255,), 2)
    return np.asarray(page / 255, np.float32)


def write_scans(folder: Path, entries: list[Entry], rng: np.random.Generator) -> None:
    """Every other page is black and white."""
    blank = blank_page()
    cv2.imwrite(str(folder / "page.png"), (255 - 255 * blank).astype(np.uint8))
    fields = [
        {"id": str(index), "kind": "text", "pattern": "[0-9]{1,9}", "box_mm": box} for index, box in enumerate(BOXES_MM)
    ]
    layout = {"format": 1, "id": "lines", "pages": [{"blank": "page.png", "size_mm": [210, 297], "fields": fields}]}
    (folder / "template.json").write_text(json.dumps(layout))
    (folder / "scans").mkdir()
    for number, start in enumerate(range(0, len(entries), len(BOXES_MM))):
        page = blank.copy()
        for (x, y, width, height), (_, ink) in zip(np.array(BOXES_MM) * PX_PER_MM, entries[start:], strict=False):
            top, shown = y + height - ink.shape[0] + int(rng.integers(-14, 3)), ink[:, : width - 20]
            place = page[top : top + shown.shape[0], x + 16 : x + 16 + shown.shape[1]]
            np.maximum(place, shown * rng.uniform(0.7, 0.95), out=place)
        turn = cv2.getRotationMatrix2D((840, 1188), rng.uniform(-1.5, 1.5), 1)
        scan = cv2.GaussianBlur(cv2.warpAffine(page, turn, page.shape[::-1]), (0, 0), 0.5)
        grey = 255 * (scan < 0.25) if number % 2 else 248 - 240 * scan.clip(0, 1)
        cv2.imwrite(str(folder / "scans" / f"{number}.{'png' if number % 2 else 'jpg'}"), grey.astype(np.uint8))


def measure(name: str, entries: list[Entry], program: Path, rng: np.random.Generator) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_scans(folder, entries, rng)
        arguments = ["read", "scans", "--template", ".", "--study", "study"]
        subprocess.run([program.resolve(), *arguments], cwd=folder, check=False, capture_output=True)
        with (folder / "study" / "answers.csv").open() as table:
            rows = {
                int(Path(row["file"]).stem) * len(BOXES_MM) + int(row["field"]): row for row in csv.DictReader(table)
            }
    read = [(text, rows.get(index, {"value": "", "status": ""})) for index, (text, _) in enumerate(entries)]
    plain = sum(text is not None for text, _ in read)
    right = sum(text == "".join(filter(str.isdigit, row["value"])) for text, row in read)
    vouched = [(text, row["value"]) for text, row in read if row["status"] == "sure"]
    wrong = [(text, value) for text, value in vouched if text != value]
    print(
        f"{name}: {plain} fields and {len(read) - plain} struck out; read exactly {right / plain:.1%}; "
        f"vouched for {len(vouched)} ({len(vouched) / plain:.1%}), of which wrong {len(wrong)} {wrong}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds the sets")
    parser.add_argument("--program", type=Path, default=Path("target/release/ticksheet"))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--fields", type=int, default=3200, help="for each set of digits")
    options = parser.parse_args()
    rng = np.random.default_rng(options.seed)
    for name, cell in [("swiss", 64), ("mnist", 28)]:
        measure(name, list(strings(options.data / name, cell, options.fields, rng)), options.program, rng)
    measure("orand-car-a", list(amounts(options.data / "orand-car-a")), options.program, rng)


if __name__ == "__main__":
    main()
