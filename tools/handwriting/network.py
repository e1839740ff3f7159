"""The line recogniser: convolutions only, so that it reads a line of any width."""

import torch
from torch import Tensor, nn

from compose import ALPHABET

# For each step along the line: CTC's blank, the alphabet, and whether there is foreign ink.
OUTPUTS = 1 + len(ALPHABET) + 1
STEP_PX = 2
WIDTH = 176


def layer(
    before: int, after: int, kernel: tuple[int, int] = (3, 3), stride: int = 1, reach: int = 1, flattens: bool = False
) -> nn.Sequential:
    padding = (0 if flattens else kernel[0] // 2, reach * (kernel[1] // 2))
    convolution = nn.Conv2d(before, after, kernel, stride, padding, (1, reach), bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(after), nn.ReLU(inplace=True))


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.shapes = nn.Sequential(
            layer(2, 32, (5, 5), stride=2),
            layer(32, 48),
            nn.MaxPool2d(2),
            layer(48, 96),
            layer(96, 96),
            nn.MaxPool2d((2, 1)),
            layer(96, 128),
            layer(128, WIDTH, (4, 1), flattens=True),
        )
        self.context = nn.ModuleList(layer(WIDTH, WIDTH, (1, 3), reach=reach) for reach in (1, 2, 4))
        # Two steps for each column of features, so that narrow and doubled digits have room.
        self.steps = nn.Conv2d(WIDTH, 2 * OUTPUTS, 1)

    def forward(self, planes: Tensor) -> Tensor:
        """From (lines, 2, height, width) to scores of (lines, width / STEP_PX, OUTPUTS)."""
        features = self.shapes(planes)
        for wider in self.context:
            features = features + wider(features)
        return torch.reshape(self.steps(features).permute(0, 2, 3, 1), (planes.shape[0], -1, OUTPUTS))
