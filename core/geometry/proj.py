"""The CRS of a GeoPandas frame. pyproj is imported only here, and comes with such a frame."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, finite_rows
from ..progress import Progress
from .crs import BALLPARK, Crs, Ellipsoid, unknown_crs
from .geodesy import SEMI_MAJOR_M


@dataclass(frozen=True)
class ProjCrs(Crs):
    definition: Any

    @classmethod
    def named(cls, text: str) -> ProjCrs:
        """By its EPSG code, WKT or PROJ string."""
        import pyproj

        try:
            return cls(pyproj.CRS(text))
        except pyproj.exceptions.CRSError as error:
            raise unknown_crs(text) from error

    @property
    def name(self) -> str:
        authority = self.definition.to_authority()
        return ":".join(authority) if authority else self.definition.name

    @property
    def is_geographic(self) -> bool:
        return self.definition.is_geographic

    @property
    def is_on_earth(self) -> bool:
        return self.definition.is_geographic or self.definition.is_projected

    @property
    def units_per_metre(self) -> float:
        # One unit in metres, or for an angle in radians.
        size = self.definition.axis_info[0].unit_conversion_factor
        return 1 / (size * SEMI_MAJOR_M) if self.is_geographic else 1 / size

    @property
    def ellipsoid(self) -> Ellipsoid | None:
        own = self.definition.ellipsoid
        return None if own is None else Ellipsoid(own.name, own.semi_major_metre)

    def lacks_datum_shift(self, target: Crs) -> bool:
        way = self._way_to(target)
        return way is not None and BALLPARK in way.description

    def defined_as(self, definition: str) -> ProjCrs:
        return ProjCrs.named(definition)

    def convert(self, xy: Floats, target: Crs, progress: Progress) -> Floats | None:
        if (way := self._way_to(target)) is None:
            return None
        moved = np.column_stack(way.transform(*xy.T))
        moved[~finite_rows(moved)] = math.nan
        return moved

    def _way_to(self, target: Crs) -> Any:
        """pyproj's transformer; None if there is none."""
        import pyproj

        try:
            return pyproj.Transformer.from_crs(self.definition, target.definition, always_xy=True)
        except pyproj.exceptions.ProjError:
            return None
