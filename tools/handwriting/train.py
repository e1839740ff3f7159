"""Trains the handwriting model and writes it as ONNX. See docs/handwriting.md."""

import argparse
import copy
import time
from collections.abc import Iterator
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from compose import ALPHABET, Composer
from glyphs import sources
from network import STEP_PX, Network
from render import HEIGHT_PX, Sample, render

BATCH = 32
# Batches are cut from this many samples sorted by width, so that little of each is padding.
POOL = 16 * BATCH
# Few widths, since the CPU's kernels are prepared anew for each.
WIDTH_STEP_PX = 16


def batches(composer: Composer) -> Iterator[list[Sample]]:
    while True:
        pool = sorted((render(composer.rng, composer.write()) for _ in range(POOL)), key=lambda s: len(s.foreign))
        for start in composer.rng.permutation(POOL // BATCH) * BATCH:
            yield pool[start : start + BATCH]


def loss_of(network: Network, batch: list[Sample], is_half: bool) -> Tensor:
    width = -(-len(batch[-1].foreign) // WIDTH_STEP_PX) * WIDTH_STEP_PX
    planes = np.stack([np.pad(s.planes, ((0, 0), (0, 0), (0, width - len(s.foreign)))) for s in batch])
    foreign = np.stack([np.pad(s.foreign, (0, width - len(s.foreign)))[::STEP_PX] for s in batch])
    with torch.autocast("cpu", torch.bfloat16, enabled=is_half):
        scores = network(torch.from_numpy(planes).contiguous(memory_format=torch.channels_last)).float()
    texts = [sample.writing.text for sample in batch]
    misread = functional.ctc_loss(
        scores[..., :-1].log_softmax(2).transpose(0, 1),
        torch.tensor([1 + ALPHABET.index(sign) for sign in "".join(texts)]),
        torch.full((len(batch),), width // STEP_PX),
        torch.tensor([len(text) for text in texts]),
        reduction="none",
        zero_infinity=True,
    )
    legible = torch.tensor([sample.writing.is_legible for sample in batch])
    unnoticed = functional.binary_cross_entropy_with_logits(scores[..., -1], torch.from_numpy(foreign), reduction="sum")
    return ((misread * legible).sum() + 0.15 * unnoticed) / len(batch)


def export(network: Network, path: Path) -> None:
    torch.onnx.export(
        copy.deepcopy(network).eval().to(memory_format=torch.contiguous_format),
        (torch.zeros(1, 2, HEIGHT_PX, 64),),
        path,
        input_names=["planes"],
        output_names=["scores"],
        dynamic_axes={"planes": {3: "width"}, "scores": {1: "steps"}},
        dynamo=False,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds the training sets")
    parser.add_argument("--out", type=Path, default=Path("src/text/handwriting/digits.onnx"))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--steps", type=int, default=22_000)
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()
    torch.manual_seed(options.seed)
    torch.set_num_threads(options.threads)
    cv2.setNumThreads(0)
    rng, began = np.random.default_rng(options.seed), time.monotonic()
    composer = Composer(sources(options.data, rng), rng)
    network = Network().to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 3e-3, total_steps=options.steps, pct_start=0.08)
    # Half precision doubles the speed where the processor has it, and is far slower where it has not.
    is_half, recent = "avx512_bf16" in Path("/proc/cpuinfo").read_text(), []
    for step, batch in zip(range(1, options.steps + 1), batches(composer), strict=False):
        loss = loss_of(network, batch, is_half)
        optimiser.zero_grad()
        torch.autograd.backward(loss)
        torch.nn.utils.clip_grad_norm_(network.parameters(), 5.0)
        optimiser.step()
        schedule.step()
        recent.append(loss.item())
        if step % max(options.steps // 40, 1) == 0:
            print(f"step {step}: loss {np.mean(recent):.3f} after {time.monotonic() - began:.0f} s", flush=True)
            recent.clear()
            export(network, options.out)
    export(network, options.out)


if __name__ == "__main__":
    main()
