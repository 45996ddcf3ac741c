"""The sample's water mains, their soil, and repairs drawn from a known model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..failures.logistic import logistic
from .town import Points, Polygons, Polylines, Town
from .valley import HEIGHT_M, WIDTH_M

_BLOCK_M, _YEAR, _FIRST_RECORD = 50.0, 2025, 1995
# By material: until when it was laid, its wall in mm, its effect on the log-odds, and how it fails.
_MATERIALS = (
    ("GG", 1962, 10.0, 1.0, ("Rundriss", "Korrosionsloch", "Korrosionsloch")),
    ("ST", 1970, 6.0, 0.4, ("Korrosionsloch",)),
    ("GGG", 1995, 7.0, 0.0, ("Korrosionsloch", "Verbindung undicht")),
    ("PE", _YEAR, 9.0, -1.0, ("Längsriss",)),
)


@dataclass(frozen=True)
class TownMains:
    mains: Polylines
    repairs: Points
    soil: Polygons


def make_mains(town: Town, seed: int) -> TownMains:
    """Failures follow the age, the material and the soil; the diameter is noise."""
    rng = np.random.default_rng([seed, 2])
    blocks = set(map(tuple, (town.connections.xy / _BLOCK_M).round().tolist()))
    streets = [
        ((x, y), (x + dx, y + dy))
        for x, y in sorted(blocks)
        for dx, dy in ((1, 0), (0, 1))
        if (x + dx, y + dy) in blocks
    ]
    ends, count = _BLOCK_M * np.array(streets), len(streets)
    centre = ends.mean(axis=1)
    off_river = np.abs(centre[:, 1] - town.valley.river_y(centre[:, 0]))
    laid = np.clip(rng.normal(1945 + off_river / 7, 24), 1900, _YEAR - 3).round()
    kind = np.searchsorted(
        [row[1] for row in _MATERIALS], np.minimum(laid + rng.normal(0, 8, count), _YEAR)
    )
    soil = np.select([centre[:, 0] < 1125, centre[:, 0] < 1725], [2, 4], 3)
    z = -5.6 + 0.022 * (_YEAR - laid) + np.array([row[3] for row in _MATERIALS])[kind] + 0.5 * soil
    failed = np.flatnonzero(rng.random(count) < logistic(z))
    rows = np.r_[failed, failed[::6]]
    places = ends[rows, 0] + (ends[rows, 1] - ends[rows, 0]) * rng.uniform(0.2, 0.8, (len(rows), 1))
    years = rng.integers(np.maximum(laid[rows], _FIRST_RECORD), _YEAR)
    modes = [str(rng.choice(_MATERIALS[k][4])) for k in kind[rows]]
    # As in real records, one is in the wrong place and one is of a valve.
    places[0], modes[1] = (60.0, 60.0), "Schieber"
    mains = {
        "pipe_id": [f"W-{n + 1:04d}" for n in range(count)],
        "material": [_MATERIALS[k][0] for k in kind],
        "dn": rng.choice([80, 100, 150, 200], count).tolist(),
        "year_laid": laid.astype(int).tolist(),
        "wall_mm": [_MATERIALS[k][2] for k in kind],
        "consequence": rng.choice([1, 2, 3, 4, 5], count, p=[0.4, 0.3, 0.15, 0.1, 0.05]).tolist(),
    }
    bands = [(0, 1124.9), (1124.9, 1724.9), (1724.9, WIDTH_M)]
    rings = [np.array([(a, 0), (b, 0), (b, HEIGHT_M), (a, HEIGHT_M), (a, 0)]) for a, b in bands]
    return TownMains(
        Polylines(list(ends), mains),
        Points(
            (places + rng.normal(0, 1.5, places.shape)).round(1),
            {"year": years.tolist(), "mode": modes},
        ),
        Polygons(rings, {"soil": [2, 4, 3]}),
    )
