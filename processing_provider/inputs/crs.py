"""A layer's CRS as `core` uses it, with the project's datum transformations."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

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
from ...core.geometry.crs import BALLPARK, WGS84, Crs, Ellipsoid, unknown_crs
from ...core.geometry.listed import CrsClues
from ...core.i18n import tr
from ...core.progress import Progress

_CHUNK = 20_000
_WKB_LINE_HEADER = 9
_ELLIPSOID = re.compile(r'(?:SPHEROID|ELLIPSOID)\["([^"]*)",\s*([0-9.]+)')


@dataclass(frozen=True)
class LayerCrs(Crs):
    definition: QgsCoordinateReferenceSystem
    context: QgsCoordinateTransformContext = field(compare=False)

    @classmethod
    def of(
        cls, definition: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> LayerCrs | None:
        return cls(definition, context) if definition.isValid() else None

    @classmethod
    def named(cls, text: str, context: QgsCoordinateTransformContext) -> LayerCrs:
        """By its EPSG code or its WKT."""
        if (crs := cls.of(QgsCoordinateReferenceSystem(text), context)) is None:
            raise unknown_crs(text)
        return crs

    @property
    def text(self) -> str:
        """What `named` takes."""
        return self.definition.authid() or f"WKT:{self.definition.toWkt()}"

    @property
    def name(self) -> str:
        return self.definition.authid() or self.definition.description() or tr("custom CRS")

    @property
    def is_geographic(self) -> bool:
        return self.definition.isGeographic()

    @property
    def is_on_earth(self) -> bool:
        return not self.definition.toWkt().startswith(("LOCAL_CS", "ENGCRS"))

    @property
    def units_per_metre(self) -> float:
        metres = QgsUnitTypes.DistanceUnit.DistanceMeters
        return QgsUnitTypes.fromUnitToUnitFactor(metres, self.definition.mapUnits())

    @property
    def ellipsoid(self) -> Ellipsoid | None:
        found = _ELLIPSOID.search(self.definition.toWkt())
        return Ellipsoid(found[1], float(found[2])) if found else None

    def lacks_datum_shift(self, target: Crs) -> bool:
        transform = QgsCoordinateTransform(self.definition, qgis_crs(target), self.context)
        if not transform.isValid() or transform.isShortCircuited():
            return False
        return BALLPARK in transform.instantiatedCoordinateOperationDetails().name

    def defined_as(self, definition: str) -> LayerCrs:
        if definition.startswith("+proj"):
            return replace(self, definition=QgsCoordinateReferenceSystem.fromProj(definition))
        return replace(self, definition=QgsCoordinateReferenceSystem(definition))

    def convert(self, xy: Floats, target: Crs, progress: Progress) -> Floats | None:
        transform = QgsCoordinateTransform(self.definition, qgis_crs(target), self.context)
        return _transform(xy, transform, progress) if transform.isValid() else None


def crs_clues(
    context: QgsCoordinateTransformContext, given: Crs | None = None, of_map: Crs | None = None
) -> CrsClues:
    return CrsClues(LayerCrs(QgsCoordinateReferenceSystem(WGS84), context), given, of_map)


def qgis_crs(crs: Crs | None) -> QgsCoordinateReferenceSystem:
    """Back to QGIS's own; an invalid one stands for none."""
    return QgsCoordinateReferenceSystem() if crs is None else crs.definition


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
