"""The lines and stations of a grid, sorted into the classes for which failure data are kept."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..geometry.plane import Plane
from ..i18n import tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.amounts import amounts
from ..tables.fields import InputField
from ..tables.frames import TableLike, as_optional_table, no_rows_text
from ..tables.table import Table
from . import failure_fields as fields
from .assets import CABLE, OVERHEAD, Assets, line_assets, station_assets
from .drawing import Lines
from .failure_settings import InventorySettings, LineType
from .levels import remark_out_of_service
from .problems import LINES, STATIONS
from .reading import line_vertices, read_lines, read_parallel, read_voltages, with_service

_COMPONENTS = {LineType.UNKNOWN: "", LineType.CABLE: CABLE, LineType.OVERHEAD: OVERHEAD}


@dataclass(frozen=True)
class Inventory:
    """A table that is not given or has no rows is None, and has no assets.

    Attributes:
        line_plane: That in which the lines are `drawn`; None without lines.
    """

    line_table: Table | None
    station_table: Table | None
    line_plane: Plane | None
    drawn: Lines
    lines: Assets
    bays: Assets
    transformers: Assets

    def plane(self, remarks: Remarks, progress: Progress) -> Plane:
        """That of the lines, or one around the stations if no line is drawn."""
        if self.line_plane is not None and (len(self.drawn.routes) or self.station_table is None):
            return self.line_plane
        tables = [table for table in (self.station_table, self.line_table) if table is not None]
        return Plane.shared_by(tables, tables[0].points(progress), remarks)


def take_inventory(
    *,
    lines: TableLike | None,
    stations: TableLike | None,
    settings: InventorySettings,
    of_lines: Remarks,
    of_stations: Remarks,
    progress: Progress,
) -> Inventory:
    settings.warn_of_slips(of_stations)
    line_table = _with_rows(lines, LINES, of_lines)
    station_table = _with_rows(stations, STATIONS, of_stations)
    tables = [table for table in (line_table, station_table) if table is not None]
    if not tables:
        raise InputError(tr("Give lines, stations or both."))

    plane = None
    drawn = Lines.none()
    line_classes = bays = transformers = Assets.none()
    if line_table is not None:
        vertices = line_vertices(line_table, progress.part(0, 0.6))
        plane = Plane.shared_by(tables, vertices.xy, of_lines)
        drawn = read_lines(line_table, vertices, plane, of_lines, progress.part(0.6, 0.9))
        drawn = replace(drawn, parallel=read_parallel(line_table, of_lines))
        drawn = with_service(drawn, line_table, of_lines)
        remark_out_of_service(drawn, of_lines)
        exposed_km = np.where(drawn.studied, drawn.circuit_km, np.nan)
        line_classes = _sort_lines(line_table, exposed_km, settings, of_lines)
    if station_table is not None:
        bays, transformers = _sort_stations(station_table, settings, of_stations)
    progress(1)
    return Inventory(
        line_table=line_table,
        station_table=station_table,
        line_plane=plane,
        drawn=drawn,
        lines=line_classes,
        bays=bays,
        transformers=transformers,
    )


def _with_rows(given: TableLike | None, name: str, remarks: Remarks) -> Table | None:
    table = as_optional_table(given, name)
    if table is not None and not len(table):
        remarks.warn(no_rows_text(table))
        return None
    return table


def _sort_lines(table: Table, km: Floats, settings: InventorySettings, remarks: Remarks) -> Assets:
    lines = line_assets(
        table.find(fields.LINE_TYPE_FIELD, remarks),
        usual=_COMPONENTS[settings.line_type],
        voltage_kv=_voltages(table, fields.LINE_VOLTAGE_FIELD, settings, remarks),
        km=km,
        remarks=remarks,
    )
    if not lines.known.any():
        raise InputError(
            tr("No line has a known type. Choose the type field, or set “Lines without a type”.")
        )
    return lines


def _sort_stations(
    table: Table, settings: InventorySettings, remarks: Remarks
) -> tuple[Assets, Assets]:
    return station_assets(
        table.find(fields.TYPE_FIELD, remarks),
        bays=amounts(table.find(fields.BAYS_FIELD, remarks), len(table), remarks),
        transformers=amounts(table.find(fields.TRANSFORMERS_FIELD, remarks), len(table), remarks),
        voltage_kv=_voltages(table, fields.VOLTAGE_FIELD, settings, remarks),
    )


def _voltages(
    table: Table, field: InputField, settings: InventorySettings, remarks: Remarks
) -> Floats:
    return read_voltages(table.find(field, remarks), len(table), remarks, settings.voltage_kv)
