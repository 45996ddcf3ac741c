"""The peers of `storm` and `earthquake`: for each event, draw the failures and search the grid."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np
from osgeo import ogr


def _vertices(path: Path) -> list[list[tuple[float, ...]]]:
    dataset = ogr.Open(str(path))
    return [feature.GetGeometryRef().GetPoints() for feature in dataset.GetLayer(0)]


def loop(grid: Mapping[str, Path], hazard: str, events: int) -> Callable[[], object]:
    """Reading the layers is not part of the work that is returned."""
    lines, sources = _vertices(grid["LINES"]), [own[0] for own in _vertices(grid["SOURCES"])]
    number = {xy: n for n, xy in enumerate({own[end] for own in lines for end in (0, -1)})}
    neighbours = defaultdict(list)
    for line, (start, *_, end) in enumerate(lines):
        neighbours[number[start]].append((line, number[end]))
        neighbours[number[end]].append((line, number[start]))
    km = np.array([own[1] for own in lines]) / 1000
    km, rng = km - km.mean(axis=0), np.random.default_rng(0)

    def storm() -> np.ndarray:
        field = 0.5 * rng.standard_normal(len(km)) - np.abs(km[:, 1] - rng.uniform(-600, 600)) / 300
        return 0.25 * ((29 + 2.8 * (rng.gumbel() - 2.7 + field)) / 900) ** 2

    def earthquake() -> np.ndarray:
        ray = np.hypot(np.hypot(*(km - rng.uniform(-100, 100, 2)).T), 10)
        intensity = 6 + rng.exponential(0.87) - 3 * np.log10(ray / 10) - 0.0026 * (ray - 10)
        return 2 * (10 ** ((intensity + 1.66) / 3.66) / 981 / 1.6) ** 3

    def run() -> np.ndarray:
        supplied = np.zeros(len(number))
        for _ in range(events):
            chance = 1 - np.exp(-(storm() if hazard == "storm" else earthquake()))
            failed = set(np.flatnonzero(rng.random(len(km)) < chance).tolist())
            seen, todo = {number[xy] for xy in sources}, [number[xy] for xy in sources]
            while todo:
                for line, other in neighbours[todo.pop()]:
                    if other not in seen and line not in failed:
                        seen.add(other)
                        todo.append(other)
            supplied[list(seen)] += 1
        return supplied

    return run
