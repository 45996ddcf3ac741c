"""Reads layers of any CRS into the one plane in which the grid is drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.arrays import Floats, finite_rows, flagged, group_max, group_sum
from ...core.geometry.routes import Routes
from ...core.grid.drawing import Lines, Sites, Switches
from ...core.progress import SILENT, Progress
from ...core.remarks import Remarks
from ...core.tables.amounts import amounts, keys
from ...core.tables.column import Column
from . import grid_inputs as inputs
from . import grid_parameters as g
from .crs import Plane, assumed_crs_warning, equidistant, in_metres, transform_xy, unit_warning
from .delivery import feature_names, likely_name_field
from .geometry import read_footprints, read_points, read_vertices
from .layer_table import LayerTable
from .run import Run


class Survey:
    """The CRS is that of the first table with one; the plane lies around what is read first."""

    def __init__(self, run: Run, tables: Sequence[LayerTable]) -> None:
        self._run = run
        self._plane: Plane | None = None
        self.crs = next((table.crs for table in tables if table.crs.isValid()), tables[0].crs)

    def in_crs(self, xy: Floats) -> Floats:
        return self._plane.in_crs(xy) if self._plane else xy

    def far_reaching(self, xy: Floats, *, back: bool = False) -> Floats:
        """From the plane to metres that hold over hundreds of kilometres, or back."""
        true = equidistant(self._plane, self.crs) if self._plane else None
        if self._plane is None or true is None:
            return xy
        context = self._run.context.transformContext()
        if back:
            return self._plane.flat(transform_xy(xy, true, self.crs, context, SILENT))
        return transform_xy(self.in_crs(xy), self.crs, true, context, SILENT)

    def column(self, table: LayerTable, name: str, *, chosen: bool = True) -> Column | None:
        """In a table other than that for which parameter `name` is `chosen`, look by name."""
        if chosen:
            return self._run.column(table, name, g.USUAL[name])
        purpose = f"{table.name}: {self._run.label(name)}"
        return self._run.column(table, None, [self._run.text(name), *g.USUAL[name]], purpose)

    def lines(
        self, table: LayerTable, remarks: Remarks, progress: Progress, *, new: bool = False
    ) -> Lines:
        xy, sizes, owner = read_vertices(table, progress.part(0, 0.7))
        routes = Routes.of(self.flat(table, xy, progress.part(0.7, 0.8)), sizes, owner)
        metres = routes.lengths(in_metres(self.in_crs(routes.xy), self.crs, progress.part(0.8, 1)))
        drawn_km = group_sum(routes.line, metres, len(table)) / 1000
        drawn_km[~flagged(routes.line, len(table))] = np.nan
        km = inputs.line_lengths(
            self.column(table, g.LENGTH_FIELD, chosen=not new), drawn_km, remarks
        )
        ids = self.column(table, g.LINE_ID_FIELD, chosen=not new)
        if ids is None and (likely := likely_name_field(table)):
            ids = table.column(likely)
        names = feature_names(self._run, table, ids.name if ids else "")
        return Lines(routes, km, keys(ids, len(table)), names)

    def sites(self, table: LayerTable, names: Sequence[str], progress: Progress) -> Sites:
        xy = self.flat(table, read_points(table, progress.part(0, 0.6)), progress.part(0.6, 0.7))
        radius_m = np.zeros(len(table))
        if QgsWkbTypes.geometryType(table.wkb_type) == QgsWkbTypes.GeometryType.PolygonGeometry:
            outlines = read_footprints(table, Remarks(), progress.part(0.7, 0.9))
            owner = np.repeat(np.arange(len(table)), np.diff(outlines.start))
            corners = self.flat(table, outlines.xy, progress.part(0.9, 1))
            radius_m = np.nan_to_num(group_max(owner, np.hypot(*(corners - xy[owner]).T), len(xy)))
        return Sites(xy, radius_m, names)

    def switches(
        self, table: LayerTable | None, remarks: Remarks, progress: Progress, *, new: bool = False
    ) -> Switches:
        if table is None:
            return Switches.at(np.empty((0, 2)))
        kind, is_open, remote, line, minutes = (
            self.column(table, name, chosen=not new)
            for name in (
                g.KIND_FIELD,
                g.OPEN_FIELD,
                g.REMOTE_FIELD,
                g.SWITCH_LINE_FIELD,
                g.MINUTES_FIELD,
            )
        )
        count, named_by = len(table), likely_name_field(table)
        xy = self.flat(table, read_points(table, progress.part(0, 0.8)), progress.part(0.8, 1))
        return replace(
            Switches.at(xy),
            line_keys=keys(line, count),
            kind=inputs.switch_kinds(kind, count, remarks),
            open=inputs.open_flags(is_open, count, remarks),
            remote=inputs.remote_flags(remote, count, remarks),
            minutes=amounts(minutes, count, remarks, "min"),
            new=np.full(count, new),
            names=np.array(feature_names(self._run, table, named_by), dtype=str),
        )

    def flat(self, table: LayerTable, xy: Floats, progress: Progress) -> Floats:
        if not self.crs.isValid():
            if self._plane is None:
                self._run.warn(unit_warning(table.name, xy))
        elif not table.crs.isValid():
            self._run.warn(assumed_crs_warning(table.name, self.crs))
        xy = transform_xy(xy, table.crs, self.crs, self._run.context.transformContext(), progress)
        if self._plane is None and finite_rows(xy).any():
            self._plane = Plane.around(xy, self.crs)
        return self._plane.flat(xy) if self._plane else xy
