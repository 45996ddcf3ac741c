"""Coordinates between CRSs, and from any CRS to metres on the ground.

Wherever a CRS may be None, that stands for a table without one.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Floats, finite_rows
from ..errors import InputError
from ..i18n import quoted, tr
from ..progress import Progress
from .footprints import Footprints
from .geodesy import geocentric, units_per_metre

# In a CRS whose scale is this close to 1, such as UTM, map distances serve as ground distances.
SCALE_TOLERANCE = 0.002
_WGS84 = "EPSG:4326"


class Crs(ABC):
    """What the methods need of a CRS. QGIS provides it for layers, and pyproj for frames."""

    definition: Any
    """The library's own object."""

    @property
    @abstractmethod
    def name(self) -> str: ...

    @property
    @abstractmethod
    def is_geographic(self) -> bool: ...

    @property
    @abstractmethod
    def is_on_earth(self) -> bool:
        """False for one that is not tied to the earth, such as a site's local grid."""

    @property
    @abstractmethod
    def units_per_metre(self) -> float:
        """By the name of its unit, without the distortion of the projection."""

    @abstractmethod
    def defined_as(self, definition: str) -> Crs:
        """Another CRS from the same library, by its EPSG code or PROJ string."""

    @abstractmethod
    def convert(self, xy: Floats, target: Crs, progress: Progress) -> Floats | None:
        """NaN for a point that cannot be transformed; None if there is no way between the two."""


def transform_xy(xy: Floats, source: Crs | None, target: Crs | None, progress: Progress) -> Floats:
    """NaN for a point that cannot be transformed. Without a CRS on either side, nothing changes."""
    if source is None or target is None or source == target:
        return xy
    if (moved := source.convert(xy, target, progress)) is None:
        raise InputError(
            tr(
                "QGIS cannot transform from {source} to {target}. Assign the layers their true "
                "CRS.",
                source=source.name,
                target=target.name,
            )
        )
    return moved


def transform_footprints(
    footprints: Footprints, source: Crs | None, target: Crs | None, progress: Progress
) -> Footprints:
    """The footprints in the target CRS, knowing how long a metre is at each."""
    xy = transform_xy(footprints.xy, source, target, progress.part(0, 0.25))
    moved = replace(footprints, xy=xy)
    return replace(moved, per_metre=per_metre(moved.anchor, target, progress.part(0.25, 1)))


def lon_lat(xy: Floats, crs: Crs | None, progress: Progress) -> Floats | None:
    """In WGS 84; None if the CRS does not say where on earth the points are."""
    if crs is None or not crs.is_on_earth:
        return None
    return crs.convert(xy, crs.defined_as(_WGS84), progress)


def per_metre(xy: Floats, crs: Crs | None, progress: Progress) -> Floats:
    """For each point, the matrix that turns metres on the ground into the CRS's units."""
    step = _nominal_metre(crs)
    degrees = lon_lat(np.concatenate([xy, xy + (step, 0), xy + (0, step)]), crs, progress)
    if degrees is None:
        return np.broadcast_to(step * np.eye(2), (len(xy), 2, 2))
    here, along_x, along_y = np.split(degrees, 3)
    return units_per_metre(here, along_x, along_y, step)


def in_metres(xy: Floats, crs: Crs | None, progress: Progress) -> Floats:
    """Coordinates between which straight distances are metres on the ground.

    A faithful projection is kept as it is, so that points on a regular grid stay equally far apart.
    Any other gives three coordinates, from the earth's centre.
    """
    known = xy[finite_rows(xy)]
    if len(known) and crs is not None and not _is_faithful(crs, known, progress.part(0, 0)):
        degrees = lon_lat(xy, crs, progress)
        if degrees is not None:
            return geocentric(degrees)
    return xy / _nominal_metre(crs)


def no_crs_warning(layer: str, xy: Floats, spacing: float = 0.0) -> str:
    """What to say where no layer has a CRS. Coordinates that look like degrees are refused.

    `spacing` is the size of a raster's cells, which tells more than the extent of a few points.
    """
    known = xy[finite_rows(xy)]
    if len(known) and np.all(np.abs(known) <= (180, 90)):
        too_fine = 0 < spacing < 0.01 if spacing else 0 < np.ptp(known, axis=0).max() < 5
        if too_fine:
            raise InputError(
                tr(
                    "Layer {layer} has no CRS and its coordinates look like degrees, so distances "
                    "in metres cannot be measured. Assign the layer its CRS.",
                    layer=quoted(layer),
                )
            )
    return tr(
        "Layer {layer} has no CRS. Its coordinates were taken to be metres.", layer=quoted(layer)
    )


def assumed_crs_warning(layer: str, crs: Crs) -> str:
    return tr(
        "Layer {layer} has no CRS. It was taken to be in {crs}, like the other input.",
        layer=quoted(layer),
        crs=crs.name,
    )


def first_known(*candidates: Crs | None) -> Crs | None:
    return next((crs for crs in candidates if crs is not None), None)


def _nominal_metre(crs: Crs | None) -> float:
    return 1.0 if crs is None else crs.units_per_metre


def _is_faithful(crs: Crs, xy: Floats, progress: Progress) -> bool:
    """Whether map distances are true at the outermost of these points."""
    if crs.is_geographic:
        return False
    outermost = xy[np.r_[xy.argmin(axis=0), xy.argmax(axis=0)]]
    scales = per_metre(outermost, crs, progress) / crs.units_per_metre
    return np.allclose(scales, np.eye(2), rtol=0, atol=SCALE_TOLERANCE)
