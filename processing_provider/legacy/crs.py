"""Coordinates between CRSs, and from any CRS to metres on the ground."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
    QgsUnitTypes,
)

from ...core.arrays import Floats, finite_rows
from ...core.errors import InputError
from ...core.geometry.footprints import Footprints
from ...core.geometry.geodesy import geocentric, units_per_metre
from ...core.i18n import quoted, tr
from ...core.progress import SILENT, Progress

if TYPE_CHECKING:
    from typing_extensions import TypeAlias

Crs: TypeAlias = QgsCoordinateReferenceSystem
_CHUNK = 20_000
_WKB_LINE_HEADER = 9
# In a CRS whose scale is this close to 1, such as UTM, map distances serve as ground distances.
_SCALE_TOLERANCE = 0.002


@dataclass(frozen=True)
class Plane:
    """Roughly metres east and north of a centre, in which straight lines stay straight."""

    centre: Floats
    scale: Floats

    @classmethod
    def around(cls, xy: Floats, crs: Crs) -> Plane:
        known = xy[finite_rows(xy)]
        centre = np.median(known, axis=0, keepdims=True) if len(known) else np.zeros((1, 2))
        scale = np.linalg.norm(per_metre(centre, crs, SILENT)[0], axis=1)
        scale = np.where(np.abs(scale - 1) < _SCALE_TOLERANCE, 1, scale)
        return cls(centre, np.where(np.isfinite(scale), scale, 1))

    def flat(self, xy: Floats) -> Floats:
        return (xy - self.centre) / self.scale

    def in_crs(self, xy: Floats) -> Floats:
        return xy * self.scale + self.centre


def crs_name(crs: Crs) -> str:
    return crs.authid() or crs.description() or tr("custom CRS")


def transform_xy(
    xy: Floats, source: Crs, target: Crs, context: QgsCoordinateTransformContext, progress: Progress
) -> Floats:
    """NaN for a point that cannot be transformed. Without a CRS on either side, nothing changes."""
    if not source.isValid() or not target.isValid() or source == target:
        return xy
    transform = QgsCoordinateTransform(source, target, context)
    if not transform.isValid():
        raise InputError(
            tr(
                "QGIS cannot transform from {source} to {target}. Assign the layers their true "
                "CRS.",
                source=crs_name(source),
                target=crs_name(target),
            )
        )
    return _transform(xy, transform, progress)


def place(
    footprints: Footprints,
    source: Crs,
    target: Crs,
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> Footprints:
    """The footprints in the target CRS, knowing how long a metre is at each."""
    xy = transform_xy(footprints.xy, source, target, context, progress.part(0, 0.25))
    moved = replace(footprints, xy=xy)
    return replace(moved, per_metre=per_metre(moved.anchor, target, progress.part(0.25, 1)))


def in_metres(xy: Floats, crs: Crs, progress: Progress) -> Floats:
    """Coordinates between which straight distances are metres on the ground.

    A faithful projection is kept as it is, so that points on a regular grid stay equally far apart.
    """
    to_wgs84 = _to_wgs84(crs)
    known = xy[finite_rows(xy)]
    if to_wgs84 is None or not len(known):
        return xy / _units_per_metre(crs)
    if not crs.isGeographic():
        probes = known[np.r_[known.argmin(axis=0), known.argmax(axis=0)]]
        matrices = per_metre(probes, crs, progress.part(0, 0)) / _units_per_metre(crs)
        if np.allclose(matrices, np.eye(2), rtol=0, atol=_SCALE_TOLERANCE):
            return xy / _units_per_metre(crs)
    return geocentric(_transform(xy, to_wgs84, progress))


def equidistant(plane: Plane, crs: Crs) -> Crs | None:
    """A CRS in which distances from the plane's centre are true, however far they reach."""
    if (to_wgs84 := _to_wgs84(crs)) is None:
        return None
    lon, lat = _transform(plane.centre, to_wgs84, SILENT)[0]
    return Crs.fromProj(f"+proj=aeqd +lon_0={lon:.6f} +lat_0={lat:.6f} +datum=WGS84 +units=m")


def unit_warning(layer: str, xy: Floats, spacing: float = 0.0) -> str:
    """What to say where no layer has a CRS. Coordinates that look like degrees are refused."""
    known = xy[finite_rows(xy)]
    fits = len(known) > 0 and bool(np.all(np.abs(known) <= (180, 90)))
    if fits and (0 < spacing < 0.01 or (not spacing and 0 < np.ptp(known, axis=0).max() < 5)):
        raise InputError(
            tr(
                "Layer {layer} has no CRS and its coordinates look like degrees, so distances in "
                "metres cannot be measured. Assign the layer its CRS.",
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
        crs=crs_name(crs),
    )


def _units_per_metre(crs: Crs) -> float:
    return QgsUnitTypes.fromUnitToUnitFactor(
        QgsUnitTypes.DistanceUnit.DistanceMeters, crs.mapUnits()
    )


def _to_wgs84(crs: Crs) -> QgsCoordinateTransform | None:
    """None for a CRS that is not tied to the earth, such as a site's local grid."""
    if not crs.isValid() or crs.toWkt().startswith(("LOCAL_CS", "ENGCRS")):
        return None
    transform = QgsCoordinateTransform(crs, Crs("EPSG:4326"), QgsCoordinateTransformContext())
    return transform if transform.isValid() else None


def per_metre(xy: Floats, crs: Crs, progress: Progress) -> Floats:
    """For each point, the matrix that turns metres on the ground into the CRS's units."""
    step, to_wgs84 = _units_per_metre(crs), _to_wgs84(crs)
    if to_wgs84 is None:
        return np.broadcast_to(step * np.eye(2), (len(xy), 2, 2))
    points = np.concatenate([xy, xy + (step, 0), xy + (0, step)])
    here, along_x, along_y = np.split(_transform(points, to_wgs84, progress), 3)
    return units_per_metre(here, along_x, along_y, step)


def _transform(xy: Floats, transform: QgsCoordinateTransform, progress: Progress) -> Floats:
    result = np.full(xy.shape, np.nan)
    usable = finite_rows(xy)
    if transform.sourceCrs().isGeographic():
        usable &= np.all(np.abs(xy) <= (400, 90), axis=1)
    rows = np.flatnonzero(usable)
    pending = np.split(rows, range(_CHUNK, len(rows), _CHUNK)) if len(rows) else []
    done = 0
    while pending:
        progress(done / len(rows))
        part = pending.pop()
        # A line string is the only way to hand QGIS many points in one call.
        line = QgsLineString(*xy[part].T.tolist())
        try:
            line.transform(transform)
            result[part] = np.frombuffer(bytes(line.asWkb())[_WKB_LINE_HEADER:]).reshape(-1, 2)
        except QgsCsException:
            if len(part) > 1:  # One bad point fails the call: halve it until that point is alone.
                pending += np.array_split(part, 2)
                continue
        done += len(part)
    result[~finite_rows(result)] = np.nan
    return result
