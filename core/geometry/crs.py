"""Coordinates between CRSs, and from any CRS to metres on the ground.

Wherever a CRS may be None, that stands for a table without one.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats, finite_rows
from ..errors import InputError
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from .footprints import Footprints
from .geodesy import SEMI_MAJOR_M, geocentric, units_per_metre

# In a CRS whose scale is this close to 1, such as UTM, map distances serve as ground distances.
SCALE_TOLERANCE = 0.002
WGS84 = "EPSG:4326"
# What PROJ calls a transformation that leaves out the datum shift, since it knows none.
BALLPARK = "Ballpark geo"


@dataclass(frozen=True)
class Ellipsoid:
    name: str
    semi_major_m: float

    def has_the_size(self, semi_major_m: float) -> bool:
        return abs(self.semi_major_m - semi_major_m) < 1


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

    @property
    @abstractmethod
    def ellipsoid(self) -> Ellipsoid | None:
        """None for one that is not on earth."""

    @abstractmethod
    def lacks_datum_shift(self, target: Crs) -> bool:
        """Whether `convert` would pass latitude and longitude on to another datum as they are."""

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
    return crs.convert(xy, crs.defined_as(WGS84), progress)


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


def crs_for_paper(xy: Floats, crs: Crs | None, progress: Progress) -> Crs | None:
    """One whose units are metres on the ground at these points: their own, else their UTM zone."""
    known = xy[finite_rows(xy)]
    if crs is None or not len(known):
        return crs
    if crs.units_per_metre == 1 and _is_faithful(crs, known, progress):
        return crs
    degrees = lon_lat(np.median(known, axis=0, keepdims=True), crs, progress)
    if degrees is None or not finite_rows(degrees).all():
        return crs
    lon, lat = degrees[0]
    zone = int((lon + 180) // 6) % 60 + 1
    return crs.defined_as(f"EPSG:{(32600 if lat >= 0 else 32700) + zone}")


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


def unknown_crs(text: str) -> InputError:
    return InputError(
        tr("The CRS {crs} is unknown. Choose another, such as EPSG:25832.", crs=quoted(text))
    )


def assumed_crs_warning(layer: str, crs: Crs) -> str:
    return tr(
        "Layer {layer} has no CRS. It was taken to be in {crs}, like the other input.",
        layer=quoted(layer),
        crs=crs.name,
    )


def warn_of_unknown_datum(
    source: Crs | None, target: Crs | None, remarks: Remarks, layers: tuple[str, str]
) -> None:
    """Warn if a transformation misplaces everything. `layers` names those in the two CRSs."""
    if source is None or target is None or source == target:
        return
    one, other = source.ellipsoid, target.ellipsoid
    if one is None or other is None:
        return
    # Datums on the ellipsoid of WGS 84 and ETRS89 agree to a metre or two.
    are_modern = one.has_the_size(SEMI_MAJOR_M) and other.has_the_size(SEMI_MAJOR_M)
    if are_modern or not source.lacks_datum_shift(target):
        return
    unknown = [
        (layer, crs, ellipsoid)
        for layer, crs, ellipsoid in zip(layers, (source, target), (one, other))
        if not ellipsoid.has_the_size(SEMI_MAJOR_M) and crs.lacks_datum_shift(crs.defined_as(WGS84))
    ]
    if not unknown:
        remarks.warn(
            tr(
                "No datum shift is known between {source} of {one} and {target} of {other}, so "
                "the layers may lie 100 m or more apart and the results be wrong. Save one of "
                "them in ETRS89 or WGS 84 first.",
                source=source.name,
                target=target.name,
                one=quoted(layers[0]),
                other=quoted(layers[1]),
            )
        )
    elif not one.has_the_size(other.semi_major_m):  # Else it is most likely the same datum.
        for layer, crs, ellipsoid in unknown:
            remarks.warn(
                tr(
                    "The CRS of {layer} ({crs}, ellipsoid {ellipsoid}) has no known datum shift. "
                    "The layer probably lies 100 to 200 m off, so that the results are wrong. "
                    "Assign it its true CRS, such as EPSG:31467 for Gauss-Krüger zone 3.",
                    layer=quoted(layer),
                    crs=crs.name,
                    ellipsoid=ellipsoid.name,
                )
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
