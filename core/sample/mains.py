"""The sample's water mains, their soil, and repairs drawn from a known model."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..failures.logistic import logistic
from .features import Points, Polygons, Polylines
from .town import Town
from .valley import HEIGHT_M, WIDTH_M

_BLOCK_M = 50.0
_THIS_YEAR = 2025
_FIRST_RECORDED_YEAR = 1995
# The soil lies in three bands from west to east.
_SOIL_CLASSES = (2, 4, 3)
_SOIL_BORDERS_M = (1125, 1725)


class _PipeMaterial(NamedTuple):
    """`log_odds` is its effect on failing. A mode that is listed twice is twice as likely."""

    name: str
    laid_until: int
    wall_mm: float
    log_odds: float
    modes: tuple[str, ...]


_HOLE = "Korrosionsloch"
_MATERIALS = (
    _PipeMaterial(
        "GG", laid_until=1962, wall_mm=10.0, log_odds=1.0, modes=("Rundriss", _HOLE, _HOLE)
    ),
    _PipeMaterial("ST", laid_until=1970, wall_mm=6.0, log_odds=0.4, modes=(_HOLE,)),
    _PipeMaterial(
        "GGG", laid_until=1995, wall_mm=7.0, log_odds=0.0, modes=(_HOLE, "Verbindung undicht")
    ),
    _PipeMaterial("PE", laid_until=_THIS_YEAR, wall_mm=9.0, log_odds=-1.0, modes=("Längsriss",)),
)


@dataclass(frozen=True)
class TownMains:
    """Each is written as a layer of that name."""

    mains: Polylines
    repairs: Points
    soil: Polygons


def make_mains(town: Town, seed: int) -> TownMains:
    """Failures follow the age, the material and the soil; the diameter is noise."""
    rng = np.random.default_rng([seed, 2])
    ends = _streets(town)
    count = len(ends)
    x, y = ends.mean(axis=1).T
    off_river_m = np.abs(y - town.valley.river_y(x))
    year_laid = np.clip(rng.normal(1945 + off_river_m / 7, 24), 1900, _THIS_YEAR - 3).round()
    materials = _materials(year_laid, rng)
    soil = np.array(_SOIL_CLASSES)[np.digitize(x, _SOIL_BORDERS_M)]

    of_material = np.array([material.log_odds for material in materials])
    log_odds = -5.6 + 0.022 * (_THIS_YEAR - year_laid) + of_material + 0.5 * soil
    failed = np.flatnonzero(rng.random(count) < logistic(log_odds))
    repaired: Ints = np.r_[failed, failed[::6]]  # Every sixth has failed twice.
    places = _places_on(ends[repaired], rng)
    years = rng.integers(np.maximum(year_laid[repaired], _FIRST_RECORDED_YEAR), _THIS_YEAR)
    modes = [str(rng.choice(materials[pipe].modes)) for pipe in repaired]
    # As in real records, one is in the wrong place and one is of a valve.
    places[0] = (60.0, 60.0)
    modes[1] = "Schieber"

    mains = {
        "pipe_id": [f"W-{number:04d}" for number in range(1, count + 1)],
        "material": [material.name for material in materials],
        "dn": rng.choice([80, 100, 150, 200], count).tolist(),
        "year_laid": year_laid.astype(int).tolist(),
        "wall_mm": [material.wall_mm for material in materials],
        "consequence": rng.choice([1, 2, 3, 4, 5], count, p=[0.4, 0.3, 0.15, 0.1, 0.05]).tolist(),
    }
    recorded_places = (places + rng.normal(0, 1.5, places.shape)).round(1)
    return TownMains(
        mains=Polylines(list(ends), mains),
        repairs=Points(recorded_places, {"year": years.tolist(), "mode": modes}),
        soil=_soil(),
    )


def _streets(town: Town) -> Floats:
    """The two ends of each street: from every block with houses to the next, east and north."""
    blocks = set(map(tuple, (town.connections.xy / _BLOCK_M).round().tolist()))
    streets = [
        ((x, y), (x + dx, y + dy))
        for x, y in sorted(blocks)
        for dx, dy in ((1, 0), (0, 1))
        if (x + dx, y + dy) in blocks
    ]
    return _BLOCK_M * np.array(streets)


def _materials(year_laid: Floats, rng: np.random.Generator) -> list[_PipeMaterial]:
    """What was usual at the time, give or take some years."""
    roughly = np.minimum(year_laid + rng.normal(0, 8, len(year_laid)), _THIS_YEAR)
    eras = np.searchsorted([material.laid_until for material in _MATERIALS], roughly)
    return [_MATERIALS[era] for era in eras]


def _places_on(ends: Floats, rng: np.random.Generator) -> Floats:
    """A place on each of these pipes, clear of its ends."""
    start, end = ends[:, 0], ends[:, 1]
    return start + (end - start) * rng.uniform(0.2, 0.8, (len(ends), 1))


def _soil() -> Polygons:
    # A hair to the west, since the middle of a pipe can lie just on a border.
    borders = [0, *(border - 0.1 for border in _SOIL_BORDERS_M), WIDTH_M]
    rings = [
        np.array([(west, 0), (east, 0), (east, HEIGHT_M), (west, HEIGHT_M), (west, 0)])
        for west, east in zip(borders, borders[1:])
    ]
    return Polygons(rings, {"soil": list(_SOIL_CLASSES)})
