"""The sample's terrain and floods: a river, three side brooks, and water standing above their beds.

The floods are a height-above-channel sketch that looks right on a map, not a hydraulic model.
Coordinates are metres east and north of the south-west corner.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats

WIDTH_M = 3000
HEIGHT_M = 1800
CELL_M = 2.0
SCENARIOS = ("rare", "exceptional", "extreme")
# By scenario, how high the water stands above the bed.
_RIVER_STAGE_M = (2.17, 2.42, 2.85)
_BROOK_STAGE_M = (1.0, 1.25, 1.6)
_NORTH, _SOUTH = 1, -1
_BROOK_SIDE_BY_MOUTH_X_M = {700: _NORTH, 1550: _SOUTH, 2350: _NORTH}
_BASIN_X_M = 1560  # Where the valley floor widens, and the town's centre lies.
_SHALLOWEST_M = 0.03


@dataclass(frozen=True)
class Valley:
    """Rasters have their first row in the north; dry cells are NaN, as in real flood maps.

    Attributes:
        terrain: Heights in metres.
        depths: In metres, a raster for each of the `SCENARIOS`.
        velocities: The same in metres per second.
        channel_distance: Metres to the river or the nearest brook.
        river_phase: Shifts the river's bends along the valley.
    """

    terrain: Floats
    depths: tuple[Floats, ...]
    velocities: tuple[Floats, ...]
    channel_distance: Floats
    river_phase: float

    def river_y(self, x: Floats) -> Floats:
        return _river_y(x, self.river_phase)


def value_at(raster: NDArray[Any], xy: Floats) -> NDArray[Any]:
    """The cell under each point, or the nearest."""
    x, y = xy.T
    row_count, col_count = raster.shape
    row = np.clip((HEIGHT_M - y) // CELL_M, 0, row_count - 1).astype(int)
    col = np.clip(x // CELL_M, 0, col_count - 1).astype(int)
    return raster[row, col]


def make_valley(rng: np.random.Generator) -> Valley:
    """`river` and `brook` are each cell's distances from them; `over_…` its heights above them."""
    from scipy import ndimage  # Slow to import, and QGIS should start without it.

    x, y = np.meshgrid(
        np.arange(CELL_M / 2, WIDTH_M, CELL_M), np.arange(HEIGHT_M - CELL_M / 2, 0, -CELL_M)
    )

    def noise(scale_m: float) -> Floats:
        """Smooth random bumps of about this width, and of about 1 in height."""
        cells = np.array(x.shape) * CELL_M / scale_m
        coarse = rng.normal(size=np.ceil(cells).astype(int) + 1)
        return ndimage.zoom(coarse, np.divide(x.shape, coarse.shape), order=3)

    phase = rng.uniform(0, 2 * np.pi)
    north_of_river = y - _river_y(x, phase)
    river = np.abs(north_of_river)
    brook = np.full(x.shape, np.inf)
    for mouth_x, side in _BROOK_SIDE_BY_MOUTH_X_M.items():
        course_x = mouth_x + 0.3 * river + 35 * np.sin(river / 90 + rng.uniform(0, 2 * np.pi))
        beyond_river = np.minimum(side * north_of_river, 0)
        brook = np.minimum(brook, np.hypot(x - course_x, 3 * beyond_river))
    channel = np.minimum(river, brook)

    # The ground is the river's bed, plus the valley's flanks, plus the side valleys cut into them.
    basin = np.exp(-(((x - _BASIN_X_M) / 380) ** 2))
    flank = 14 * np.logaddexp(0, (river - 75 - 330 * basin) / 14)
    hills = np.tanh(np.maximum(brook - 35, 0) / 260) ** 2 * flank * (0.12 + 0.02 * noise(450))
    bumps = (0.22 * noise(110) + 0.06 * noise(24)) * np.tanh(channel / 25)
    over_brook = 0.6 * np.tanh(brook / 4) + 0.012 * np.minimum(brook, 160) + hills + bumps
    banks = np.tanh(river / 9)
    over_river = banks * (0.9 + 0.3 * over_brook) + (0.014 - 0.0122 * basin) * river + 0.03 * flank
    over_river += 0.7 * (hills + bumps) + banks * 0.35 * np.tanh(brook / 4)
    terrain = 285 - 0.005 * x + over_river

    depths = []
    velocities = []
    for river_stage, brook_stage in zip(_RIVER_STAGE_M, _BROOK_STAGE_M):
        from_river = river_stage - over_river
        from_brook = brook_stage * (1 - river / 2200) - over_brook
        depth = np.maximum(from_river, from_brook)
        depth[depth < _SHALLOWEST_M] = np.nan
        # Manning's formula with a roughness of 0.06; the brooks are steeper than the river.
        slope = np.where(from_brook > from_river, 0.006 + 0.03 * np.tanh(flank / 100), 0.005)
        depths.append(depth.round(2))
        velocities.append((depth ** (2 / 3) * np.sqrt(slope) / 0.06).round(2))
    return Valley(
        terrain=terrain.round(2),
        depths=tuple(depths),
        velocities=tuple(velocities),
        channel_distance=channel,
        river_phase=phase,
    )


def _river_y(x: Floats, phase: float) -> Floats:
    return HEIGHT_M / 2 + 130 * np.sin(x / 430 + phase) + 28 * np.sin(x / 120 + 2 * phase)
