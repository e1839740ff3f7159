"""Writes a field: a string in one hand, the form's print around it, and ink that is no part of any number."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from glyphs import DIGITS, Hand, Points, Source, curve, letters

# Stands for any letter. A comma is labelled as a full stop.
LETTER = "a"
ALPHABET = DIGITS + "/-." + LETTER
T = TypeVar("T")


@dataclass
class Writing:
    """Paths in units of a digit's height. Foreign ink is a strike, a blot or another field's stroke."""

    text: str
    strokes: list[Points] = field(default_factory=list)
    printed: list[Points] = field(default_factory=list)
    foreign: list[Points] = field(default_factory=list)
    is_legible: bool = True


def line(x0: float, y0: float, x1: float, y1: float) -> Points:
    count = 3 + int(60 * max(abs(x1 - x0), abs(y1 - y0)))
    return np.linspace((x0, y0), (x1, y1), count, dtype=np.float32)


def moved(points: Points, x: float, y: float = 0) -> Points:
    return points + np.array([x, y], np.float32)


class Composer:
    def __init__(self, sources: list[Source], rng: np.random.Generator) -> None:
        self.sources, self.rng, self.letters = sources, rng, letters()

    def chance(self, share: float) -> bool:
        return self.rng.random() < share

    def pick(self, choices: list[T]) -> T:
        return choices[self.rng.integers(len(choices))]

    def hand(self) -> Hand:
        return self.pick(self.sources[self.rng.choice(len(self.sources), p=[s.share for s in self.sources])].hands)

    def digits(self, least: int, most: int) -> str:
        text = [self.pick(list(DIGITS))]
        for _ in range(self.rng.integers(least, most + 1) - 1):
            # Doubled digits are where a count goes wrong.
            text.append(text[-1] if self.chance(0.1) else self.pick(list(DIGITS)))
        return "".join(text)

    def text(self) -> str:
        """Digits are drawn evenly, so that the model learns no liking for any number or year."""
        kind, mark = self.rng.random(), self.pick(list("/-."))
        if kind < 0.62:
            return self.digits(1, 7)
        if kind < 0.80:
            return mark.join([self.digits(1, 2), self.digits(1, 2), self.digits(2, 4)])
        if kind < 0.92:
            return self.digits(1, 3) + self.pick([".", ".", mark]) + self.digits(1, 3)
        if kind < 0.94:
            return self.digits(1, 4) + self.pick([".", "-", ".-"]) if self.chance(0.7) else "-" + self.digits(1, 3)
        word = LETTER * int(self.rng.integers(1, 3))
        return self.pick([word * 3, word + self.digits(2, 4), word + "-" + self.digits(2, 4), self.digits(1, 3) + word])

    def wavering(self, knots: Sequence[tuple[float, float]], unsteady: float) -> Points:
        path = np.array(knots) + self.rng.normal(0, unsteady, (len(knots), 2))
        return curve(path, 6 + int(60 * np.abs(np.diff(path, axis=0)).max()))

    def separator(self, sign: str) -> Points:
        u = self.rng.uniform
        if sign == "/":
            lean, top, foot = u(0.2, 0.65), u(-0.3, 0.03), u(0.98, 1.3)
            return self.wavering([(lean, top), (lean / 2, (top + foot) / 2), (0, foot)], 0.015)
        if sign == "-":
            y = u(0.4, 0.7)
            return self.wavering([(0, y), (u(0.22, 0.6), y)], 0.025)
        y = u(0.8, 1.03)
        if self.chance(0.3):
            return self.wavering([(0.1, y), (0.08, y + 0.12), (u(-0.05, 0.05), y + u(0.2, 0.38))], 0.015)
        return self.rng.normal((0.03, y), u(0.012, 0.03), (14, 2)).astype(np.float32)

    def glyph(self, sign: str, hand: Hand, tails: float) -> Points:
        if sign in "/-.":
            return self.separator(sign)
        points = self.pick(self.letters if sign == LETTER else hand[sign]).copy()
        x, y, normal = points[:, 0], points[:, 1], self.rng.normal
        x += normal(0, 0.025) * np.sin(y * 5 + normal(0, 3)) + normal(0, 0.07) * (0.5 - y)
        y += normal(0, 0.025) * np.sin(x * 6 + normal(0, 3)) + normal(0, 0.05) * np.sin(y * np.pi)
        # Older hands let some digits hang below the line and others rise above it.
        if sign in "34579":
            y += tails * self.rng.uniform(0.3, 1) * (1 if sign in "79" else 0.5) * y
        elif sign in "68":
            y -= tails * self.rng.uniform(0, 0.6) * (1 - y)
        elif sign == "0" and self.chance(0.3):
            points = moved(points * np.float32(0.72), 0, 0.22)
        return points

    def write(self) -> Writing:
        u, writing, hand = self.rng.uniform, Writing(self.text()), self.hand()
        is_comb = writing.text.isdigit() and self.chance(0.25)
        is_cursive = not is_comb and self.chance(0.4)
        slant = u(-0.05, 0.75) if is_cursive else self.rng.normal(0.03, 0.14)
        tails = u(0, 0.7) if is_cursive and self.chance(0.6) else 0.0
        width, spacing = np.exp(self.rng.normal(-0.12 if is_cursive else 0, 0.16)), u(-0.04, 0.32)
        spacing += u(0, 0.6) * self.chance(0.15)
        uneven, pitch, prints_marks = u(0.02, 0.13), u(0.95, 2.1), self.chance(0.12)
        joins, x = is_cursive and self.chance(0.3), 0.0
        for index, sign in enumerate(writing.text):
            points = self.glyph(sign, hand, tails)
            size = 1 if sign in "/-." else np.exp(self.rng.normal(0, uneven))
            points = ((points - (points[:, 0].min(), 0.6)) * (size * width, size) + (0, 0.6)).astype(np.float32)
            span = float(points[:, 0].max())
            if is_comb:
                x = (index + 0.5 + self.rng.normal(0, 0.11)) * pitch - span / 2
            is_print = prints_marks and sign in "/-." and 0 < index < len(writing.text) - 1
            air = u(0.15, 0.7) if is_print else u(0.03, 0.2) * (sign in "-.") + 0.1 * (span < 0.2)
            points = moved(points, x + air * (not is_comb), self.rng.normal(0, uneven * (1 if is_comb else 0.6)))
            x += span + 2 * air + max(spacing + self.rng.normal(0, 0.07), -0.2 * span)
            if is_print:
                writing.printed.append(points)
                continue
            # A slash leans with the hand only so far.
            points[:, 0] += min(slant, 0.3 if sign == "/" else 1) * (0.5 - points[:, 1])
            if joins and writing.strokes and sign.isdigit() and writing.text[index - 1].isdigit() and self.chance(0.5):
                points = np.concatenate([points, self.ligature(writing.strokes[-1], points)])
            writing.strokes.append(points)
        self.spoil(writing, hand)
        writing.printed += self.comb(len(writing.text), pitch) if is_comb else self.rules(x)
        return writing

    def ligature(self, before: Points, after: Points) -> Points:
        start = before[np.argmax(before @ np.array([1, self.rng.uniform(-1, 1)]))]
        end = after[np.argmin(after @ np.array([0.6, 1]))]
        return self.wavering([(start[0], start[1]), ((start + end)[0] / 2, (start + end)[1] / 2), tuple(end)], 0.02)

    def comb(self, count: int, pitch: float) -> list[Points]:
        u = self.rng.uniform
        top, foot = -u(0.0, 0.8), 1 + u(-0.05, 0.7)
        last, gap = count + int(self.rng.integers(0, 2)), u(0.04, 0.15) * self.chance(0.25)
        is_open = self.chance(0.25)
        wall_top = foot - u(0.25, 0.7) if is_open else top
        walls = [
            line(x, wall_top, x, foot) for cell in range(last) for x in (cell * pitch + gap, (cell + 1) * pitch - gap)
        ]
        levels = [foot] if is_open else [top, foot]
        return walls + [line(c * pitch + gap, y, (c + 1) * pitch - gap, y) for c in range(last) for y in levels]

    def rules(self, width: float) -> list[Points]:
        u, printed = self.rng.uniform, []
        left, right, y = -u(0, 1.5), width + u(-0.2, 3), u(0.72, 1.5)
        if self.chance(0.75):
            rule = line(left, y, right, y)
            period = u(0.15, 0.5)
            printed.append(rule[rule[:, 0] % period < period * u(0.1, 0.6)] if self.chance(0.2) else rule)
            if self.chance(0.25):
                top = -u(0, 0.8)
                printed += [line(left, top, right, top), line(left, top, left, y), line(right, top, right, y)]
        if self.chance(0.15):
            size = np.float32(u(0.4, 0.9))
            x = self.pick([-u(0.6, 1.2), width + u(0, 0.5)])
            printed.append(moved(self.pick(self.letters) * size, x, u(0.8, 1.2) - float(size)))
        return printed

    def spoil(self, writing: Writing, hand: Hand) -> None:
        """Now and then strikes, overwrites or blots the writing, or lets other ink stray beside it."""
        u, kind = self.rng.uniform, self.rng.random()
        one = self.pick([stroke for stroke in writing.strokes if np.ptp(stroke[:, 1]) > 0.5] or writing.strokes)
        whole = np.concatenate(writing.strokes)
        target = whole if self.chance(0.7) else one
        left, right = float(target[:, 0].min()) - u(0.05, 0.4), float(target[:, 0].max()) + u(0.05, 0.4)
        if kind < 0.035 and (target is whole and len(writing.text) > 1 or right - left > 1.1):
            for _ in range(self.pick([1, 1, 1, 2, 3])):
                y, tilt = u(0.3, 0.7), self.rng.normal(0, 0.18)
                writing.foreign.append(
                    self.wavering([(left, y + tilt), ((left + right) / 2, y), (right, y - tilt)], 0.04)
                )
        elif kind < 0.045:
            writing.foreign.append(self.wavering([(left, 1.05), (right, -0.05)], 0.08))
            if target is one or self.chance(0.5):
                writing.foreign.append(self.wavering([(left, -0.05), (right, 1.05)], 0.08))
        elif kind < 0.065:
            turns = int(self.rng.integers(5, 12))
            if self.chance(0.5):
                knots = [
                    (x, turn % 2) for turn, x in enumerate(np.linspace(left, right, turns + int(3 * (right - left))))
                ]
            else:
                knots = [((left, right)[turn % 2], y) for turn, y in enumerate(np.linspace(0.15, 0.85, turns - 2))]
            writing.foreign.append(self.wavering(knots, 0.1))
            writing.is_legible = False
        elif kind < 0.09:
            # A 1 can vanish into another digit, and most digits into an 8, so neither is written over.
            other = self.glyph(self.pick(list("2345679")), hand, 0)
            writing.foreign.append(moved(other, one[:, 0].mean() - other[:, 0].mean() + u(-0.15, 0.15), u(-0.1, 0.1)))
            writing.is_legible = False
        elif kind < 0.125:
            x = self.pick([float(whole[:, 0].min()) - u(-0.1, 0.5), float(whole[:, 0].max()) + u(-0.1, 0.5)])
            writing.foreign.append(line(x + u(-0.06, 0.06), -u(0.25, 0.8), x, 1 + u(0.25, 0.8)))
        elif kind < 0.15:
            other = self.glyph(self.pick(list(DIGITS)), hand, 0)
            writing.foreign.append(moved(other, u(left, right), self.pick([-1, 1]) * u(1.0, 1.3)))
        elif kind < 0.19:
            # An underline, or a ledger's line that the blank lacks, changes nothing.
            y = self.pick([-u(0.1, 0.5), u(1.05, 1.45), u(1.05, 1.45)])
            writing.strokes.append(self.wavering([(whole[:, 0].min() - u(0, 0.6), y), (whole[:, 0].max(), y)], 0.04))
