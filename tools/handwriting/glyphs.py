"""Single signs as the paths of a pen: real ones from the training sets, and drawn ones for what those lack."""

import csv
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from numpy.typing import NDArray
from skimage.morphology import skeletonize

from allographs import ALLOGRAPHS

# Rows of x and y. A glyph starts at x = 0 and spans y from 0 (top) to 1.
Points = NDArray[np.float32]
Hand = dict[str, list[Points]]

DIGITS = "0123456789"
# Every fourth Swiss writer and MNIST's test sheet, whose writers are not on its other sheets, are never trained on.
HELD_OUT_EVERY = 4
HELD_OUT_SHEET = "images-7.png"
# Letters that cannot pass for a digit. The others are read as digits, and their neighbours give them away.
LETTERS = "ACEFHKMNPRUVWXacdefhkmnprtuvwx"
TRACE_PX = 72


@dataclass
class Source:
    hands: list[Hand]
    share: float


def trace(ink: NDArray[np.bool_]) -> Points | None:
    y, x = np.nonzero(skeletonize(ink))
    if len(y) < 12 or np.ptp(y) < 10:
        return None
    points: Points = (np.stack([x - x.min(), y - y.min()], 1) / np.ptp(y)).astype(np.float32)
    return points


def tiles(folder: Path, cell: int) -> Iterator[tuple[str, str, NDArray[np.uint8]]]:
    """Each digit's writer (its sheet, where the set names none), its label and its ink."""
    sheets: dict[str, NDArray[np.uint8]] = {}
    with (folder / "labels.csv").open() as labels:
        for row in csv.DictReader(labels):
            if row["sheet"] not in sheets:
                sheets[row["sheet"]] = np.asarray(cv2.imread(str(folder / row["sheet"]), cv2.IMREAD_GRAYSCALE))
            top, left = (cell * place for place in divmod(int(row["index"]), 100))
            if row["label"] in DIGITS:
                ink = np.invert(sheets[row["sheet"]][top : top + cell, left : left + cell])
                yield row["writer"] or row["sheet"], row["label"], ink


def held_out(writers: Iterable[str]) -> list[str]:
    names = sorted(writers)
    return [HELD_OUT_SHEET] if HELD_OUT_SHEET in names else names[HELD_OUT_EVERY - 1 :: HELD_OUT_EVERY]


def read_set(folder: Path, cell: int, width: float = 1.0) -> list[Hand]:
    """The hands in a set that may be trained on."""
    hands: dict[str, Hand] = defaultdict(lambda: defaultdict(list))
    size = max(TRACE_PX, 3 * cell // 2)
    for writer, label, tile in tiles(folder, cell):
        ink = cv2.GaussianBlur(cv2.resize(np.pad(tile, 1), (size, size), interpolation=cv2.INTER_CUBIC), (0, 0), 1.0)
        # Thin, pale pens break at a level that thick ones need to keep their loops open.
        points = trace(ink > ink.max() * (0.25 if cell > 32 else 0.52))
        if points is not None:
            hands[writer][label].append(points * np.array([width, 1], np.float32))
    return [hands[writer] for writer in sorted(hands) if writer not in held_out(hands)]


def curve(knots: NDArray[np.float64], steps: int = 18) -> Points:
    """A Catmull-Rom curve through the knots. A knot given twice makes a corner."""
    padded = np.concatenate([knots[:1], knots, knots[-1:]])
    t = np.linspace(0, 1, steps, endpoint=False)[None, :, None]
    a, b, c, d = (padded[start : start + len(knots) - 1, None] for start in range(4))
    path = 0.5 * (2 * b + (c - a) * t + (2 * a - 5 * b + 4 * c - d) * t**2 + (3 * b - a - 3 * c + d) * t**3)
    points: Points = path.reshape(-1, 2).astype(np.float32)
    return points


def drawn_digits(rng: np.random.Generator, count: int) -> Hand:
    def draw(shape: str) -> Points:
        strokes = [np.array([[int(knot[0]), int(knot[1])] for knot in part.split()]) / 9 for part in shape.split("|")]
        unsteady = rng.uniform(0.015, 0.045)
        points = np.concatenate([curve(knots + rng.normal(0, unsteady, knots.shape), 30) for knots in strokes])
        scaled: Points = (points - points.min(0)) / np.ptp(points[:, 1])
        return scaled

    return {digit: [draw(str(rng.choice(ALLOGRAPHS[digit]))) for _ in range(count)] for digit in DIGITS}


def letters() -> list[Points]:
    """Print and script letters from the Hershey pen fonts."""
    found = []
    for font in (cv2.FONT_HERSHEY_SIMPLEX, cv2.FONT_HERSHEY_SCRIPT_SIMPLEX):
        for letter in LETTERS:
            paper = np.zeros((160, 160), np.uint8)
            cv2.putText(paper, letter, (20, 110), font, 3, (255,), 2)
            points = trace(paper > 0)
            if points is not None:
                found.append(points * 0.65 + np.array([0, 0.35], np.float32) if letter in "acemnruvwx" else points)
    return found


def sources(data: Path, rng: np.random.Generator) -> list[Source]:
    return [
        Source(read_set(data / "swiss", 64), 0.27),
        Source(read_set(data / "mnist", 28), 0.40),
        Source(read_set(data / "bhmsds", 28), 0.07),
        Source(read_set(data / "optdigits", 32), 0.02),
        # Its digits were stretched to squares.
        Source(read_set(data / "semeion", 16, width=0.65), 0.04),
        Source([drawn_digits(rng, 1500)], 0.20),
    ]
