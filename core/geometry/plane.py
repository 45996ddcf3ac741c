"""The plane of metres in which tables of any CRS are brought together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats, finite_rows
from ..progress import SILENT, Progress
from ..remarks import Remarks
from .crs import (
    SCALE_TOLERANCE,
    Crs,
    assumed_crs_warning,
    first_known,
    lon_lat,
    no_crs_warning,
    per_metre,
    transform_xy,
    warn_of_unknown_datum,
)

if TYPE_CHECKING:
    from ..tables.table import Table


@dataclass(frozen=True)
class Plane:
    """Roughly metres east and north of a centre, in which straight lines stay straight.

    It is `crs`, shifted by `centre` and shrunk along each axis by the units that a metre has there.
    `layer` names the table whose CRS that is.
    """

    crs: Crs | None
    centre: Floats
    scale: Floats
    layer: str = ""

    @classmethod
    def around(cls, xy: Floats, crs: Crs | None) -> Plane:
        known = xy[finite_rows(xy)]
        centre = np.median(known, axis=0, keepdims=True) if len(known) else np.zeros((1, 2))
        scale = np.linalg.norm(per_metre(centre, crs, SILENT)[0], axis=1)
        scale = np.where(np.abs(scale - 1) < SCALE_TOLERANCE, 1, scale)
        return cls(crs=crs, centre=centre, scale=np.where(np.isfinite(scale), scale, 1))

    @classmethod
    def shared_by(cls, tables: Sequence[Table], xy: Floats, remarks: Remarks) -> Plane:
        """Around `xy` of the first table, in the CRS of the first that has one."""
        crs = first_known(*(table.crs for table in tables))
        if crs is None:
            remarks.warn(no_crs_warning(tables[0].name, xy))
        layer = next((table.name for table in tables if table.crs is not None), "")
        return replace(cls.around(xy, crs), layer=layer)

    def place(
        self, table: Table, xy: Floats, remarks: Remarks, progress: Progress = SILENT
    ) -> Floats:
        """Coordinates of a table, in the plane."""
        if table.crs is None and self.crs is not None:
            remarks.warn(assumed_crs_warning(table.name, self.crs))
        warn_of_unknown_datum(table.crs, self.crs, remarks, (table.name, self.layer))
        return self.flat(transform_xy(xy, table.crs, self.crs, progress))

    def flat(self, xy: Floats) -> Floats:
        """From its CRS into the plane."""
        return (xy - self.centre) / self.scale

    def in_crs(self, xy: Floats) -> Floats:
        return xy * self.scale + self.centre

    def equidistant(self) -> Crs | None:
        """A CRS in which distances from the centre are true, however far they reach."""
        if self.crs is None or (degrees := lon_lat(self.centre, self.crs, SILENT)) is None:
            return None
        lon, lat = degrees[0]
        return self.crs.defined_as(
            f"+proj=aeqd +lon_0={lon:.6f} +lat_0={lat:.6f} +datum=WGS84 +units=m"
        )

    def to_equidistant(self, xy: Floats) -> Floats:
        """From the plane to metres that hold over hundreds of kilometres."""
        if (true := self.equidistant()) is None:
            return xy
        return transform_xy(self.in_crs(xy), self.crs, true, SILENT)

    def from_equidistant(self, xy: Floats) -> Floats:
        if (true := self.equidistant()) is None:
            return xy
        return self.flat(transform_xy(xy, true, self.crs, SILENT))
