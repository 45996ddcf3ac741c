"""Whom each station supplies, from tables of house connections and critical facilities."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import rows_in
from ..errors import InputError
from ..geometry.crs import (
    assumed_crs_warning,
    first_known,
    in_metres,
    no_crs_warning,
    transform_xy,
    warn_of_unknown_datum,
)
from ..i18n import listing, plural, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.fields import LAYER, NOTE, InputField, ResultField
from ..tables.frames import no_rows_text
from ..tables.labels import as_text
from ..tables.partial import warn_if_partial
from ..tables.results import ResultTable
from ..tables.table import Table
from . import supply_fields
from .customers import UNMATCHED, Assignment, assign_by_distance, assign_by_key, count_customers
from .model import Model
from .settings import SupplySettings


@dataclass(frozen=True)
class SupplyResult:
    """`doubtful_rows` lists the connections and facilities that were not counted in full.

    `used_distance` says that some of them were given to the nearest station.
    """

    stations: ResultTable
    doubtful_rows: ResultTable
    unmatched_count: int
    used_distance: bool
    remarks: Remarks


def supply(
    stations: Table,
    connections: Table | None,
    facilities: Table | None,
    settings: SupplySettings,
    progress: Progress = SILENT,
) -> SupplyResult:
    """Count the residents, businesses and critical facilities of each station."""
    if connections is None and facilities is None:
        raise InputError(tr("Choose the house connections, the critical facilities, or both."))
    remarks = Remarks()
    model = settings.model.supply
    columns: dict[ResultField, Any] = {}
    settings.warn_of_slips(remarks)
    with remarks.kept_on_error():
        joiner = _Joiner(stations, settings, remarks)
        if connections is not None:
            assignment = joiner.assign(
                connections, supply_fields.CONNECTION_KEY_FIELD, progress.part(0, 0.85)
            )
            customers = count_customers(
                assignment,
                _consumption(connections, settings.model, remarks),
                connections.find(
                    replace(supply_fields.KIND_FIELD, names=model.kind_fields), remarks
                ),
                model,
                unconnected_is_zero=settings.unconnected_is_zero,
            )
            remarks.extend(assignment.stations)
            remarks.extend(customers.stations)
            joiner.record(connections, assignment, customers.rows)
            columns[supply_fields.RESIDENTS] = customers.residents
            if customers.businesses is not None:
                columns[supply_fields.BUSINESSES] = customers.businesses
        if facilities is not None:
            assignment = joiner.assign(
                facilities, supply_fields.FACILITY_KEY_FIELD, progress.part(0.85, 1)
            )
            remarks.extend(assignment.stations)
            joiner.record(facilities, assignment, Remarks())
            columns[supply_fields.FACILITIES] = assignment.total(np.ones(len(facilities)))
    return SupplyResult(
        stations=ResultTable(columns, remarks.notes),
        doubtful_rows=ResultTable.from_rows(supply_fields.OF_DOUBTFUL_ROWS, joiner.doubtful),
        unmatched_count=joiner.unmatched_count,
        used_distance=joiner.used_distance,
        remarks=remarks,
    )


def _consumption(connections: Table, model: Model, remarks: Remarks) -> Column:
    wanted = replace(supply_fields.CONSUMPTION_FIELD, names=model.supply.consumption_fields)
    if (column := connections.find(wanted, remarks)) is None:
        raise InputError(
            tr(
                "Choose the field of {layer} that holds the yearly consumption. It has: {fields}.",
                layer=quoted(connections.name),
                fields=listing(connections.field_names, 40),
            )
        )
    return column


class _Joiner:
    """Gives the rows of other tables their station, and lists those that are doubtful."""

    def __init__(self, stations: Table, settings: SupplySettings, remarks: Remarks) -> None:
        self._stations = stations
        self._settings = settings
        self._remarks = remarks
        self._station_keys = self._keys(stations, supply_fields.STATION_KEY_FIELD)
        self.doubtful: list[dict[ResultField, object]] = []
        self.unmatched_count = 0
        self.used_distance = False

    def assign(self, rows: Table, key_field: InputField, progress: Progress) -> Assignment:
        stations, remarks = self._stations, self._remarks
        if not len(rows):
            remarks.warn(no_rows_text(rows))
        keys = None if self._settings.always_nearest else self._keys(rows, key_field)
        key_was_chosen = keys is not None and rows.choice(key_field)
        if self._station_keys is not None and keys is not None:
            remarks.inform(tr("{layer}: joined by key.", layer=quoted(rows.name)))
            assignment = assign_by_key(self._station_keys, keys)
        elif stations.has_geometry and rows.has_geometry and not key_was_chosen:
            remarks.inform(tr("{layer}: given to the nearest station.", layer=quoted(rows.name)))
            assignment = self._nearest(rows, progress)
            self.used_distance = True
        else:
            raise InputError(
                tr(
                    "{rows} cannot be joined to {stations}. Choose the station key field of both, "
                    "or use layers with geometry.",
                    rows=quoted(rows.name),
                    stations=quoted(stations.name),
                )
            )
        if len(rows) and (assignment.station == UNMATCHED).all():
            # Every station would get a zero, and look unimportant.
            raise InputError(
                tr(
                    "No row of {rows} belongs to a station of {stations}. Check the key fields, "
                    "or the CRS and the greatest distance. The first row: {reason}",
                    rows=quoted(rows.name),
                    stations=quoted(stations.name),
                    reason=assignment.rows.notes[0][0],
                )
            )
        return assignment

    def record(self, rows: Table, assignment: Assignment, counting: Remarks) -> None:
        """Keep the rows that were not matched, or of which `counting` has something to say."""
        unmatched = assignment.station == UNMATCHED
        self.unmatched_count += int(unmatched.sum())
        if unmatched.any():
            self._remarks.warn(
                plural(
                    int(unmatched.sum()),
                    "In {layer}, {count} of {total} rows has no station, and was not counted: row "
                    "{rows}.",
                    "In {layer}, {count} of {total} rows have no station, and were not counted: "
                    "rows {rows}.",
                    layer=quoted(rows.name),
                    total=len(rows),
                    rows=listing(map(rows.row_number, rows_in(unmatched))),
                )
            )
        of_rows = self._remarks.about_another_table()
        of_rows.extend(assignment.rows)
        of_rows.extend(counting)
        if not of_rows.notes:
            return
        columns = [rows.column(name).values for name in rows.field_names]
        for row in sorted(of_rows.notes, key=lambda row: (not unmatched[row], row)):
            cells = ("" if values[row] is None else as_text(values[row]) for values in columns)
            self.doubtful.append(
                {
                    LAYER: rows.name,
                    supply_fields.ROW: rows.row_number(row),
                    supply_fields.CONTENT: " | ".join(cells),
                    supply_fields.MATCHED: int(not unmatched[row]),
                    NOTE: " ".join(of_rows.notes[row]),
                }
            )

    def _keys(self, table: Table, wanted: InputField) -> Column | None:
        names = self._settings.model.supply.key_fields
        return table.find(replace(wanted, names=names), self._remarks)

    def _nearest(self, rows: Table, progress: Progress) -> Assignment:
        stations = self._stations
        warn_if_partial(stations.name, stations.restrictions, self._remarks)
        crs = first_known(stations.crs, rows.crs)
        station_xy = stations.points(progress.part(0, 0.1))
        row_xy = rows.points(progress.part(0.1, 0.6))
        for table, xy in ((stations, station_xy), (rows, row_xy)):
            if crs is None:
                self._remarks.warn(no_crs_warning(table.name, xy))
            elif table.crs is None:
                self._remarks.warn(assumed_crs_warning(table.name, crs))
        warn_of_unknown_datum(rows.crs, crs, self._remarks, (rows.name, stations.name))
        row_xy = transform_xy(row_xy, rows.crs, crs, progress.part(0.6, 0.7))
        both = in_metres(np.vstack([station_xy, row_xy]), crs, progress.part(0.7, 0.9))
        station_m, row_m = np.split(both, [len(stations)])
        return assign_by_distance(station_m, row_m, self._settings.most_distance_m)
