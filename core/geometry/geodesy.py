"""Metres on the ground, from longitude and latitude on the WGS 84 ellipsoid."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats

SEMI_MAJOR_M = 6378137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3


def geocentric(lon_lat: Floats) -> Floats:
    """Earth-centred x, y, z. Straight distances are within 0.001 % of the ground's up to 100 km."""
    lon, lat = np.radians(lon_lat).T
    normal = SEMI_MAJOR_M / np.sqrt(1 - _ECCENTRICITY_SQUARED * np.sin(lat) ** 2)
    return np.column_stack(
        [
            normal * np.cos(lat) * np.cos(lon),
            normal * np.cos(lat) * np.sin(lon),
            normal * (1 - _ECCENTRICITY_SQUARED) * np.sin(lat),
        ]
    )


def units_per_metre(here: Floats, step_x: Floats, step_y: Floats, step: float) -> Floats:
    """Per place, the 2 × 2 matrix that turns ground metres into the coordinates of a CRS.

    The arguments are the longitude and latitude of each place and of the points `step` CRS units
    further along x and along y. The ground axes are perpendicular, with the first along x.
    """
    origin = geocentric(here)
    along_x, along_y = (geocentric(step_x) - origin) / step, (geocentric(step_y) - origin) / step
    with np.errstate(divide="ignore", invalid="ignore"):
        length = np.linalg.norm(along_x, axis=1)
        shear = np.sum(along_x * along_y, axis=1) / length
        height = np.sqrt(np.sum(along_y**2, axis=1) - shear**2)
        entries = [1 / length, -shear / (length * height), np.zeros_like(length), 1 / height]
    return np.stack(entries, axis=1).reshape(-1, 2, 2)
