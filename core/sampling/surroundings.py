"""Whether a dry station stands amid water, as in a building that the flood model has left out.

A few probes on each of its four sides tell that far more cheaply than the whole ring would.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, norms
from ..geometry.footprints import Footprints

_DISTANCES_M = (4.0, 9.0, 15.0)  # Beyond the footprint's box.
_SIDES = np.array([(1, 0), (0, 1), (-1, 0), (0, -1)])
REACH_M = _DISTANCES_M[-1]
PROBES = len(_SIDES) * len(_DISTANCES_M)


def probe_places(footprints: Footprints) -> Floats:
    """The `PROBES` points around the first footprint, then those around the second, and so on."""
    low, high = footprints.bounds()
    centre, half = (high + low) / 2, (high - low) / 2
    beyond = norms(footprints.per_metre)[:, None, :] * np.array(_DISTANCES_M)[:, None]
    offsets = _SIDES[:, None, :] * (half[:, None, :] + beyond)[:, None, :, :]
    return (centre[:, None, None, :] + offsets).reshape(-1, 2)


def probes(footprints: Footprints) -> Footprints:
    """The same points as footprints without any reach."""
    points = Footprints.from_points(probe_places(footprints))
    per_metre = np.repeat(footprints.per_metre, PROBES, axis=0)
    return replace(points, per_metre=per_metre)


def water_around(at_probes: Floats) -> Floats:
    """For each footprint, the value that is reached on at least three sides.

    The fourth may be the house next door.
    """
    by_side = np.fmax.reduce(at_probes.reshape(-1, len(_SIDES), len(_DISTANCES_M)), axis=2)
    return np.sort(np.fmax(by_side, 0), axis=1)[:, 1]
