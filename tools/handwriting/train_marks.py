"""Trains the model that tells a mark's shape, and writes it as ONNX. See docs/architecture.md."""

import argparse
from pathlib import Path
from string import ascii_lowercase

import cv2
import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from glyphs import DIGITS, Source, sources
from marks import KINDS, Rng, draw
from network import layer
from render import Picture, blurred, clouds, inked

# These three are the contract with src/account/shape/view.rs.
PX_PER_MM = 6
SIDE_PX = 32
MARGIN = 1.12
FINER = 2
SCALE = PX_PER_MM * FINER
BATCH = 128
# Kinds that vary more are drawn more often.
SHARES = (0.09, 0.14, 0.08, 0.16, 0.07, 0.14, 0.14, 0.18)


def printed(rng: Rng, size: int, radius: float) -> Picture:
    """An option of about this radius in millimetres, in the middle of its neighbours, words and rules."""
    paper, middle, reach = np.zeros((size, size), np.uint8), size // 2, int(radius * SCALE)
    width, lot = int(rng.integers(1, 5)), rng.random()
    wide = int(reach * (rng.uniform(1.2, 3) if rng.random() < 0.2 else 1))
    pitch = 2 * wide + int(rng.uniform(1, 14) * SCALE), 2 * reach + int(rng.uniform(0.7, 6) * SCALE)
    if rng.random() < 0.08:
        # A line scale.
        paper[middle : middle + width + 1] = 255
        return np.asarray(paper / 255, np.float32)
    is_lettered = lot > 0.72 or rng.random() < (0.4 if lot > 0.42 else 0.08)
    for x, y in ((middle + i * pitch[0], middle + j * pitch[1]) for i in (-1, 0, 1) for j in (-1, 0, 1)):
        if lot < 0.42:
            cv2.rectangle(paper, (x - wide, y - reach), (x + wide, y + reach), (255,), width)
        elif lot < 0.65:
            cv2.ellipse(paper, (x, y), (wide, reach), 0, 0, 360, (255,), width)
        if is_lettered:
            scale = radius * rng.uniform(0.55, 0.8)
            origin = (x - int(10 * scale), y + int(10 * scale))
            cv2.putText(paper, str(rng.choice(list(DIGITS + "ABCDE"))), origin, 0, scale, (255,), 1 + width // 2)
    if rng.random() < 0.3:
        paper[middle + pitch[1] // 2 :: pitch[1]] = paper[middle - pitch[1] // 2 :: -pitch[1]] = 255
        paper[:, middle + pitch[0] // 2 :: pitch[0]] = paper[:, middle - pitch[0] // 2 :: -pitch[0]] = 255
    if rng.random() < 0.3:
        words = "".join(rng.choice(list(ascii_lowercase), 16))
        left = middle + (wide + int(rng.uniform(1, 3) * SCALE) if rng.random() < 0.8 else -150)
        cv2.putText(paper, words, (left, middle + 12), 0, 1.1, (255,), 2)
    return np.asarray(paper / 255, np.float32)


def shrunk(picture: Picture, side: int) -> Picture:
    return np.asarray(cv2.resize(picture, (side, side), interpolation=cv2.INTER_AREA), np.float32)


def scanned(rng: Rng, ink: Picture) -> Picture:
    """Uneven pressure, then a scanner that blurs and may threshold."""
    if rng.random() < 0.6:
        ink = ink * (1 - rng.uniform(0.1, 0.8) * clouds(rng, ink.shape, int(rng.integers(2, 24))))
    ink = blurred(ink, rng.uniform(0.4, 1.5) if rng.random() < 0.75 else rng.uniform(1.5, 3.2))
    ink = ink / max(float(ink.max()), 0.01)
    if rng.random() < 0.3:
        rough = ink * (0.7 + 0.6 * clouds(rng, ink.shape, int(rng.integers(2, 7))))
        ink = blurred((rough > rng.uniform(0.25, 0.55)).astype(np.float32), 0.7)
    return shrunk(ink, len(ink) // FINER)


def view(rng: Rng, kind: str, hands: list[Source]) -> Picture:
    """Two planes as the reader gives them: the mark's ink, and where print hides ink."""
    radius = float(np.exp(rng.uniform(0.3, 1.05)))
    reach = radius * np.exp(rng.normal(0, 0.22))
    paths = [path * np.float32(reach) for path in draw(rng, kind, hands)]
    shake = rng.uniform(0, 0.14) if rng.random() < 0.25 else 0.02
    paths = [path + shake * np.sin(rng.uniform(1.5, 4) * path[:, ::-1] + rng.uniform(0, 7)) for path in paths]
    offset = rng.normal(0, 0.25 * radius, 2) + (rng.normal(0, 2.2, 2) if rng.random() < 0.2 else 0)
    size = 2 * FINER * int(PX_PER_MM * (max(np.abs(np.concatenate(paths) + offset).max(), 3) * 1.25 + 2.5))
    to_pixels = np.vstack([np.eye(2) * SCALE, size / 2 + offset * SCALE])
    is_highlighter = rng.random() < (0.2 if kind == "stroke" else 0.03)
    width = rng.uniform(1, 5) if is_highlighter else np.exp(rng.uniform(-1.7, -0.1))
    if kind in ("writing", "struck"):
        # Writing that a thick pen has clogged is a fill to anybody.
        width = min(width, reach * rng.uniform(0.15, 0.35))
    ink = scanned(rng, inked(paths, to_pixels, (size, size), width * SCALE / 2))
    halo = int(rng.choice([1, 3, 5, 7, 9], p=[0.25, 0.33, 0.25, 0.12, 0.05]))
    grown = cv2.dilate(printed(rng, size, radius), cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (halo, halo)))
    hidden = (shrunk(np.asarray(grown, np.float32), size // FINER) > 0.2).astype(np.float32)
    beside = cv2.dilate(hidden, np.ones((3, 3), np.uint8)) * (1 - hidden)
    if rng.random() < 0.3:
        # Print that is thickened or out of place leaves crumbs along its edge.
        is_near = cv2.dilate((ink > 0.3).astype(np.uint8), np.ones((13, 13), np.uint8))
        crumbs = beside * is_near * (clouds(rng, ink.shape, 3) > rng.uniform(0.45, 0.95))
        ink = np.maximum(ink, crumbs * rng.uniform(0.3, 0.9))
    ink = ink * (1 - hidden) * (ink > rng.uniform(0.12, 0.4) + beside * rng.uniform(0, 0.4))
    for _ in range(rng.integers(1, 4) if rng.random() < 0.2 else 0):
        y, x = (len(ink) / 2 + rng.normal(0, radius * PX_PER_MM, 2)).clip(0, len(ink)).astype(int)
        ink[y : y + rng.integers(1, 4), x : x + rng.integers(1, 4)] = rng.uniform(0.3, 1)
    rows, columns = np.nonzero(ink)
    if len(rows) < 16:
        return view(rng, kind, hands)
    side = max(SIDE_PX, int(MARGIN * (max(np.ptp(rows), np.ptp(columns)) + 1)))
    top, left = ((places.min() + places.max() + 1 - side) // 2 + side for places in (rows, columns))
    planes = (np.minimum(ink / np.quantile(ink[rows, columns], 0.75), 1), hidden)
    return np.stack([shrunk(np.pad(plane, side)[top : top + side, left : left + side], SIDE_PX) for plane in planes])


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.layers = nn.Sequential(
            layer(2, 24, (5, 5), stride=2),
            layer(24, 32),
            nn.MaxPool2d(2),
            layer(32, 48),
            nn.MaxPool2d(2),
            layer(48, 64),
            nn.Flatten(),
            nn.Linear(64 * 4 * 4, 96),
            nn.ReLU(),
            nn.Linear(96, len(KINDS)),
        )

    def forward(self, planes: Tensor) -> Tensor:
        """From (marks, 2, side, side) to scores of (marks, kinds)."""
        return self.layers(planes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds the training sets")
    parser.add_argument("--out", type=Path, default=Path("src/account/shape/marks.onnx"))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--marks", type=int, default=300_000)
    parser.add_argument("--epochs", type=int, default=6)
    options = parser.parse_args()
    torch.manual_seed(options.seed)
    torch.set_num_threads(1)
    cv2.setNumThreads(0)
    rng = np.random.default_rng(options.seed)
    hands = sources(options.data, rng)
    kinds = torch.from_numpy(rng.choice(len(KINDS), options.marks, p=SHARES))
    views = torch.from_numpy(np.stack([(255 * view(rng, KINDS[kind], hands)).astype(np.uint8) for kind in kinds]))
    network = Network().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 5e-3, options.epochs * -(-options.marks // BATCH))
    is_half = "avx512_bf16" in Path("/proc/cpuinfo").read_text()
    for epoch in range(options.epochs):
        losses = []
        for batch in torch.randperm(options.marks).split(BATCH):
            planes = torch.roll(views[batch] / 255, rng.integers(-1, 2, 2).tolist(), (2, 3))
            with torch.autocast("cpu", torch.bfloat16, enabled=is_half):
                scores = network(planes.contiguous(memory_format=torch.channels_last)).float()
            loss = functional.cross_entropy(scores, kinds[batch])
            optimiser.zero_grad()
            torch.autograd.backward(loss)
            optimiser.step()
            schedule.step()
            losses.append(loss.item())
        print(f"epoch {epoch + 1}: loss {np.mean(losses):.3f}", flush=True)
    torch.onnx.export(
        network.eval().to(memory_format=torch.contiguous_format),
        (torch.zeros(1, 2, SIDE_PX, SIDE_PX),),
        options.out,
        input_names=["planes"],
        output_names=["scores"],
        dynamic_axes={"planes": {0: "marks"}, "scores": {0: "marks"}},
        dynamo=False,
    )


if __name__ == "__main__":
    main()
