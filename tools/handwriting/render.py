"""Puts composed writing on paper and scans it, giving the picture that the model sees."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from compose import Writing
from glyphs import Points

Picture = NDArray[np.float32]

# These three are the contract with src/text/handwriting/picture.rs. The window spans this many standard deviations
# of the ink's height, which makes a digit about 20 pixels tall.
HEIGHT_PX = 32
WINDOW_SPREADS = 5.2
MARGIN_PX = 8
FINER = 2


@dataclass
class Sample:
    """Two planes, the scan's ink and the blank's print, and for each column whether it holds foreign ink."""

    planes: Picture
    foreign: Picture
    writing: Writing


def blurred(picture: Picture, sigma: float) -> Picture:
    return np.asarray(cv2.GaussianBlur(picture, (0, 0), sigma), np.float32)


def clouds(rng: np.random.Generator, shape: tuple[int, ...], grain: int) -> Picture:
    coarse = rng.random((shape[0] // grain + 2, shape[1] // grain + 2), np.float32)
    return np.asarray(cv2.resize(coarse, (shape[1], shape[0])), np.float32)


def inked(paths: list[Points], to_pixels: NDArray[np.float64], shape: tuple[int, int], radius: float) -> Picture:
    paper = np.full(shape, 255, np.uint8)
    if paths:
        x, y = np.rint(np.concatenate(paths) @ to_pixels[:2] + to_pixels[2]).astype(int).T
        inside = (x >= 0) & (x < shape[1]) & (y >= 0) & (y < shape[0])
        paper[y[inside], x[inside]] = 0
    return np.asarray(np.clip(radius + 0.5 - cv2.distanceTransform(paper, cv2.DIST_L2, 3), 0, 1), np.float32)


def pen(
    rng: np.random.Generator, paths: list[Points], to_pixels: NDArray[np.float64], shape: tuple[int, int]
) -> Picture:
    is_nib = rng.random() < 0.25
    ink = inked(paths, to_pixels, shape, float(np.exp(rng.uniform(-0.3, 0.5 if is_nib else 0.9))))
    if is_nib:
        # A nib draws heavy downstrokes and hairlines across.
        heavy = np.asarray(cv2.dilate(ink, np.ones((1, int(rng.integers(2, 5))), np.uint8)), np.float32)
        ink = blurred(heavy, 1.0) ** 1.5
    if rng.random() < 0.6:
        ink *= 1 - rng.uniform(0.1, 0.85) * clouds(rng, shape, int(rng.integers(3, 16)))
    return ink / max(float(ink.max()), 0.1)


def scanned(rng: np.random.Generator, page: Picture) -> Picture:
    page = blurred(page, rng.uniform(0.4, 1.1) if rng.random() < 0.75 else rng.uniform(1.2, 2.1))
    if rng.random() < 0.2:
        spots = clouds(rng, page.shape, int(rng.integers(2, 9)))
        page = page + rng.uniform(0.05, 0.3) * spots**2 * float(page.max())
    if rng.random() < 0.15:
        for _ in range(rng.integers(1, 6)):
            y, x = rng.integers(page.shape)
            page[y : y + rng.integers(1, 3), x : x + rng.integers(1, 3)] = page.max()
    if rng.random() < 0.3:
        scale = rng.uniform(0.55, 1)
        coarse = cv2.resize(page, None, fx=scale, fy=scale)
        coarse = coarse + rng.standard_normal(coarse.shape, np.float32) * 0.04
        black = (coarse > rng.uniform(0.2, 0.45) * float(page.max())).astype(np.float32)
        page = np.asarray(cv2.resize(black, page.shape[::-1]), np.float32)
    return page


def render(rng: np.random.Generator, writing: Writing) -> Sample:
    turn = rng.normal(0, 0.03)
    rotation = np.array([[1, turn], [-turn, 1]])
    written = np.concatenate(writing.strokes + writing.foreign) @ rotation
    spread = max(float(written[:, 1].std()), 0.2) * np.exp(rng.normal(0.02, 0.1))
    scale = FINER * HEIGHT_PX / (WINDOW_SPREADS * spread)
    margins = FINER * MARGIN_PX * rng.uniform(0.5, 1.5, 2)
    centre = written[:, 1].mean() + rng.normal(0, 0.04)
    origin = np.array([margins[0] - written[:, 0].min() * scale, FINER * HEIGHT_PX / 2 - centre * scale])
    shape = (FINER * HEIGHT_PX, 8 * int((np.ptp(written[:, 0]) * scale + margins.sum()) / 8 + 1))
    by_hand, by_press = np.vstack([rotation * scale, origin]), np.vstack([np.eye(2) * scale, origin])
    by_press[2, 1] += turn * scale * written[:, 0].mean()

    ink = pen(rng, writing.strokes + writing.foreign, by_hand, shape)
    rule_radius = rng.uniform(0.6, 2.2)
    rules = inked(writing.printed, by_press, shape, rule_radius)
    page = scanned(rng, np.maximum(ink, rules * rng.uniform(0.4, 1.5)))
    darkness = np.quantile(page[ink > 0.3], 0.9) if ink.max() > 0.3 else 1
    page = np.clip(page / max(float(darkness), 0.15) * rng.uniform(0.8, 1.25), 0, 1) ** rng.uniform(0.75, 1.3)
    # The blank is coarser than the scan and never lies exactly on it.
    by_press[2] += rng.normal(0, 0.9, 2)
    blank = blurred(inked(writing.printed, by_press, shape, rule_radius * rng.uniform(0.7, 1.5)), rng.uniform(0.7, 2))
    blank = np.clip(blank * rng.uniform(0.6, 1.5), 0, 1)

    size = (shape[1] // FINER, HEIGHT_PX)
    planes = np.stack([cv2.resize(plane, size, interpolation=cv2.INTER_AREA) for plane in (page, blank)])
    planes[0] += np.abs(rng.standard_normal(planes[0].shape, np.float32)) * rng.uniform(0, 0.04)
    foreign = np.zeros(size[0], np.float32)
    if writing.foreign:
        foreign = inked(writing.foreign, by_hand, shape, 3).max(0)[::FINER]
    return Sample(planes.astype(np.float32), foreign, writing)
