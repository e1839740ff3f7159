"""What people put at an option, as the paths of a pen. A mark of the usual size spans -1 to 1, with y running down."""

from collections.abc import Callable
from functools import cache

import cv2
import numpy as np

from glyphs import DIGITS, Points, Source, curve, trace

# The model's classes, as in src/account/shape/network.rs.
KINDS = ("tick", "cross", "ring", "fill", "stroke", "scrawl", "writing", "struck")
Rng = np.random.Generator
Paths = list[Points]
STEPS = 60
SIGNS = "ABEFHMNRW"
WORDS = (
    "NA",
    "N/A",
    "na",
    "n/a",
    "NO",
    "no",
    "No",
    "nvt",
    "ja",
    "nej",
    "nee",
    "ok",
    "OK",
    "DK",
    "yes",
    "NA",
    "NO",
    "N/A",
)


def turned(path: Points, angle: float) -> Points:
    return (path @ np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])).astype(np.float32)


def line(rng: Rng, *corners: tuple[float, float], bend: float = 0.05) -> Points:
    """Through the corners, with each leg a little bowed."""
    legs = []
    for start, end in zip(np.array(corners), np.array(corners[1:]), strict=False):
        bow = rng.normal(0, bend) * np.array([start[1] - end[1], end[0] - start[0]])
        legs.append(curve(np.array([start, (start + end) / 2 + bow, end]), STEPS))
    return np.concatenate(legs)


def near(rng: Rng, x: float, y: float, spread: float = 0.17) -> tuple[float, float]:
    return x + rng.normal(0, spread), y + rng.normal(0, spread)


def hooked(rng: Rng, path: Points) -> Paths:
    """A pen drags a little as it lands or lifts."""
    x, y = path[int(rng.choice([0, -1]))]
    return [path, line(rng, (x, y), near(rng, x, y, 0.16))] if rng.random() < 0.25 else [path]


def retraced(rng: Rng, paths: Paths, chance: float = 0.12) -> Paths:
    again = range(rng.integers(1, 3) if rng.random() < chance else 0)
    return paths + [
        turned(path + rng.normal(0, 0.06, 2).astype(np.float32), rng.normal(0, 0.06)) for _ in again for path in paths
    ]


def tick(rng: Rng) -> Paths:
    x, y = near(rng, -0.25, 0.55, 0.12)
    short, long = rng.uniform(0.35, 1.2), np.exp(rng.uniform(0.25, 1.7))
    back, up = rng.uniform(0.05, 1.0), rng.uniform(0.3, 1.1)
    start, end = (x - short * np.sin(back), y - short * np.cos(back)), (x + long * np.sin(up), y - long * np.cos(up))
    if rng.random() < 0.3:
        path = curve(np.array([start, (x - 0.1, y), (x + 0.3, y - 0.15), end]), STEPS)
    else:
        path = line(rng, start, (x, y), end, bend=0.06)
    # A left hand ticks the other way.
    return retraced(rng, hooked(rng, path * np.array([-1 if rng.random() < 0.1 else 1, 1], np.float32)))


def cross(rng: Rng) -> Paths:
    haste = rng.choice([0.15, 0.35])
    reach, corners = np.exp(rng.normal(0, haste, 4)), ((-1, -1), (1, 1), (1, -1), (-1, 1))
    ends = [near(rng, x * far, y * far, haste) for (x, y), far in zip(corners, reach, strict=True)]
    paths = [path for leg in (ends[:2], ends[2:]) for path in hooked(rng, line(rng, *leg, bend=haste / 3))]
    if rng.random() < 0.3:
        # Made without lifting the pen, which leaves a loop or a third side.
        turn = [near(rng, 1.2, 0)] if rng.random() < 0.6 else [ends[1], ends[2]]
        knots = np.array([ends[0], near(rng, 0, 0), ends[1], *turn, ends[2], near(rng, 0, 0), ends[3]])
        paths = [turned(curve(knots, STEPS), rng.integers(4) * np.pi / 2)]
    angle = rng.uniform(0, np.pi) if rng.random() < 0.08 else rng.normal(0, 0.15)
    return retraced(rng, [turned(path * np.array([np.exp(rng.normal(0, 0.2)), 1]), angle) for path in paths])


def ring(rng: Rng) -> Paths:
    along = np.linspace(0, 1, 8 * STEPS)
    angle = rng.uniform(0, 7) + along * 2 * np.pi * (rng.uniform(0.85, 1.3) if rng.random() < 0.9 else 2.1)
    lumps = sum(rng.normal(0, 0.04) * np.sin(waves * angle + rng.uniform(0, 7)) for waves in (1, 2, 3))
    radius = rng.uniform(1.0, 1.7) * (1 + rng.normal(0, 0.15) * along + lumps)
    wide = np.exp(rng.normal(0.08, 0.15)) if rng.random() < 0.8 else np.exp(rng.uniform(0.3, 2))
    path = turned(np.stack([wide * radius * np.cos(angle), radius * np.sin(angle)], 1), rng.normal(0, 0.3) / wide)
    if rng.random() < 0.2:
        # The pen flies off along the tangent.
        onwards = (path[-1] - path[-8]) / np.linalg.norm(path[-1] - path[-8])
        return [path, line(rng, tuple(path[-1]), tuple(path[-1] + onwards * rng.uniform(0.3, 1.2)), bend=0.1)]
    return [path]


def fill(rng: Rng) -> Paths:
    size, passes = (
        rng.uniform(0.6, 1.25) if rng.random() < 0.85 else rng.uniform(0.2, 0.6),
        int(np.exp(rng.uniform(1.5, 3.4))),
    )
    if rng.random() < 0.25:
        # To and fro in any direction.
        return [size * line(rng, *map(tuple, rng.uniform(-1, 1, (passes + 3, 2))))]
    if rng.random() < 0.25:
        # Loops that move along, as joined-up writing does.
        along = np.linspace(-1, 1, 20 * STEPS)
        angle, height = along * rng.uniform(6, 18), rng.uniform(0.4, 1) * (1 + 0.3 * np.sin(along * rng.uniform(2, 9)))
        loops = np.stack([0.7 * along + rng.uniform(0.1, 0.5) * np.cos(angle), height * np.sin(angle)], 1)
        return [turned(size * loops @ np.array([[1, 0], [rng.uniform(-0.9, 0.1), 1]]), rng.normal(0, 0.3))]
    if rng.random() < 0.3:
        along = np.linspace(0, 1, 20 * STEPS)
        angle, radius = along * passes * 2, size * (0.1 + 0.9 * along) * (1 + 0.1 * np.sin(along * rng.uniform(9, 40)))
        return [np.stack([radius * np.cos(angle), radius * np.sin(angle)], 1).astype(np.float32)]
    across = np.linspace(-1, 1, passes)
    height = np.sqrt(1.1 - across**2) if rng.random() < 0.6 else np.ones(passes)
    corners = [
        near(rng, x, y * (-1) ** step, rng.uniform(0.05, 0.3))
        for step, (x, y) in enumerate(zip(across, height, strict=True))
    ]
    path = turned(size * line(rng, *corners), rng.uniform(0, np.pi) if rng.random() < 0.7 else 0)
    path *= np.array([rng.uniform(1, 2.2) if rng.random() < 0.2 else 1, 1], np.float32)
    return [path, turned(line(rng, *corners) * size, 1.5)] if rng.random() < 0.15 else [path]


def stroke(rng: Rng) -> Paths:
    angle = rng.choice([-0.9, 0.9, 0, np.pi / 2], p=[0.5, 0.15, 0.17, 0.18]) + rng.normal(0, 0.18)
    reach = np.exp(rng.uniform(-0.5, 0.9))
    if rng.random() < 0.12:
        # Under an option's words.
        angle, reach = rng.normal(0, 0.03), rng.uniform(2, 8)
    return retraced(rng, hooked(rng, turned(line(rng, (-reach, 0), (reach, 0), bend=0.08 / max(reach, 1)), angle)))


def scrawl(rng: Rng) -> Paths:
    """What a hasty hand leaves of a tick or a cross."""
    paths: Paths = []
    for _ in range(rng.choice([1, 2], p=[0.65, 0.35])):
        knots = rng.normal(0, 0.75, (rng.integers(2 if paths else 3, 7), 2))
        paths.append(curve(np.repeat(knots, rng.choice([1, 2], len(knots), p=[0.6, 0.4]), 0), STEPS))
    return [turned(path * np.array([rng.uniform(0.5, 1.2), 1]), rng.normal(0.2, 0.4)) for path in paths]


@cache
def lettered(text: str, font: int) -> Points:
    paper = np.zeros((160, 340), np.uint8)
    cv2.putText(paper, text, (20, 110), font, 3, (255,), 2)
    y, x = np.nonzero(paper)
    traced = trace(paper > 0)
    return traced if traced is not None else (np.stack([x - x.min(), y - y.min()], 1) / 60).astype(np.float32)


def digit(rng: Rng, sources: list[Source]) -> Points:
    hands = sources[rng.choice(len(sources), p=[source.share for source in sources])].hands
    glyphs = hands[rng.integers(len(hands))][str(rng.choice(list(DIGITS)))]
    return glyphs[rng.integers(len(glyphs))] if glyphs else digit(rng, sources)


def question_mark(rng: Rng) -> Points:
    knots = np.array([(0, 0.2), (0.2, 0), (0.48, 0.14), (0.42, 0.36), (0.24, 0.52), (0.22, 0.72)])
    dot = np.array([near(rng, 0.22, 0.97, 0.03)])
    return np.concatenate([curve(knots + rng.normal(0, 0.04, knots.shape), STEPS), dot]).astype(np.float32)


def sign(rng: Rng, sources: list[Source]) -> Points:
    """A digit or two, a letter or a short word, around the origin."""
    font = int(rng.choice([cv2.FONT_HERSHEY_SIMPLEX, cv2.FONT_HERSHEY_SCRIPT_SIMPLEX], p=[0.88, 0.12]))
    lot = rng.random()
    path = digit(rng, sources)
    if lot < 0.07:
        path = np.concatenate([path, digit(rng, sources) + np.array([path[:, 0].max() + 0.15, 0], np.float32)])
    elif lot < 0.2:
        path = question_mark(rng)
    elif lot < 0.55:
        path = lettered(str(rng.choice(list(SIGNS) if lot < 0.24 else WORDS)), font)
    path = (path - path.max(0) / 2) * np.array([np.exp(rng.normal(0, 0.2)), 1])
    path = path + 0.03 * np.sin(path[:, ::-1] * rng.uniform(2, 6, 2) + rng.uniform(0, 7, 2))
    slanted = path @ np.array([[1, 0], [rng.normal(-0.08, 0.15), 1]])
    height = rng.uniform(1.3, 2.5) / max(1, np.ptp(path[:, 0])) ** 0.4
    return turned(slanted * height, rng.normal(0, 0.08))


def arrow(rng: Rng) -> Paths:
    """From the edge of a mark towards a neighbour."""
    start, end = rng.uniform(0.3, 1.5), rng.uniform(2.6, 7)
    barbs = line(rng, near(rng, end - 0.6, -0.45, 0.1), (end, 0), near(rng, end - 0.6, 0.45, 0.1))
    angle = rng.integers(4) * np.pi / 2 + rng.normal(0, 0.12)
    return [turned(path, angle) for path in (line(rng, (start, 0), (end, 0), bend=0.1), barbs)]


def bracket(rng: Rng) -> Paths:
    """Ties a mark to its neighbour, with corners or as an arc."""
    span, foot = rng.uniform(2.4, 7), rng.uniform(0.5, 1.5)
    top = foot + rng.uniform(0.4, 1.2)
    corners = [(0, foot), (0, top), (span, top), (span, foot)]
    arc = curve(np.array([(0, foot), (span / 2, top), (span, foot)]), 3 * STEPS)
    path = (line(rng, *corners) if rng.random() < 0.5 else arc) * np.array([rng.choice([-1, 1]), 1])
    return [turned(path + rng.normal(0, 0.3, 2), rng.integers(4) * np.pi / 2 + rng.normal(0, 0.06))]


PLAIN: dict[str, Callable[[Rng], Paths]] = {"tick": tick, "cross": cross, "ring": ring, "fill": fill, "stroke": stroke}


def struck(rng: Rng, sources: list[Source]) -> Paths:
    """A plain mark with something through it or joined to it."""
    kind = str(rng.choice(list(PLAIN), p=[0.22, 0.26, 0.28, 0.17, 0.07]))
    mark = PLAIN[kind](rng)
    reach = float(np.clip(np.abs(np.concatenate(mark)).max(), 1, 1.8))
    reach *= rng.uniform(1.45, 2.2) if kind == "fill" else rng.uniform(0.95, 1.8)
    lot = rng.random()
    if lot < 0.36:
        heights = np.array([[0.0], [-0.3, 0.3], [-0.5, 0, 0.5]][rng.choice(3, p=[0.5, 0.4, 0.1])]) + rng.normal(0, 0.15)
        angle = rng.normal(0, 0.12) if kind == "cross" or rng.random() < 0.7 else rng.uniform(0, np.pi)
        return mark + [turned(line(rng, near(rng, -reach, y), near(rng, reach, y), bend=0.02), angle) for y in heights]
    if lot < 0.64 and kind != "cross":
        return mark + [path * np.float32(0.8 * reach) for path in cross(rng)]
    if lot < 0.64:
        return mark + ring(rng)
    if lot < 0.73:
        word = sign(rng, sources)
        aside = (np.abs(np.concatenate(mark)[:, 0]).max() + word[:, 0].max() + rng.uniform(0, 0.6)) * rng.choice(
            [-1, 1]
        )
        return [*mark, (word + np.array([aside, rng.normal(0, 0.5)])).astype(np.float32)]
    return mark + (arrow(rng) if lot < 0.87 else bracket(rng))


def draw(rng: Rng, kind: str, sources: list[Source]) -> Paths:
    if kind == "writing":
        return [sign(rng, sources)]
    if kind == "struck":
        return struck(rng, sources)
    return PLAIN.get(kind, scrawl)(rng)
