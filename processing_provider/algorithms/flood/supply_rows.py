"""Gives house connections and facilities their station, and lists those that got none."""

from __future__ import annotations

import numpy as np

from ....core.arrays import rows_in
from ....core.errors import InputError
from ....core.i18n import listing, quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.risk.supply import UNMATCHED, Assignment, assign_by_distance, assign_by_key
from ....core.tables.column import Column
from ....core.tables.fields import NOTE
from ....core.tables.labels import as_text
from ...legacy.crs import assumed_crs_warning, in_metres, transform_xy, unit_warning
from ...legacy.geometry import read_points
from ...legacy.layer_table import LayerTable, plain_attributes
from ...legacy.run import Run
from ...legacy.writer import ResultColumn, write_table
from ...outputs.reports.page import ReportTable, Section

JOIN, MAX_DISTANCE, PROBLEMS = "JOIN", "MAX_DISTANCE", "PROBLEMS"


class Joiner:
    def __init__(self, run: Run, stations: LayerTable, keys: Column | None) -> None:
        self._run, self._stations, self._keys = run, stations, keys
        self._problems: list[tuple[str, int, str, int, str]] = []
        self.unmatched = 0

    def assign(self, rows: LayerTable, key_parameter: str, progress: Progress) -> Assignment:
        run, stations = self._run, self._stations
        if not len(rows):
            run.warn(
                tr(
                    "Layer {layer} has no features. Check its filter and selection.",
                    layer=quoted(rows.name),
                )
            )
        own = (
            run.column(rows, key_parameter, run.model.supply.key_fields)
            if run.choice(JOIN) == 0
            else None
        )
        if self._keys is not None and own is not None:
            run.inform(tr("{layer}: joined by key.", layer=quoted(rows.name)))
            assignment = assign_by_key(self._keys, own)
        elif (own is not None and run.text(key_parameter)) or not (
            stations.has_geometry and rows.has_geometry
        ):
            raise InputError(
                tr(
                    "{rows} cannot be joined to {stations}. Choose the station key field of both, "
                    "or use layers with geometry.",
                    rows=quoted(rows.name),
                    stations=quoted(stations.name),
                )
            )
        else:
            run.inform(tr("{layer}: given to the nearest station.", layer=quoted(rows.name)))
            assignment = self._nearest(rows, progress)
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

    def record(self, rows: LayerTable, assignment: Assignment, counting: Remarks) -> None:
        """Keep the rows that were not matched, or of which `counting` has something to say."""
        remarks = Remarks()
        remarks.extend(assignment.rows)
        remarks.extend(counting)
        unmatched = assignment.station == UNMATCHED
        self.unmatched += int(unmatched.sum())
        if unmatched.any():
            self._run.warn(
                tr(
                    "Rows of {layer} without a station: {count} of {total}, in row {rows}. They "
                    "were not counted.",
                    layer=quoted(rows.name),
                    count=int(unmatched.sum()),
                    total=len(rows),
                    rows=listing(map(rows.row_number, rows_in(unmatched))),
                )
            )
        self._run.log(remarks)
        for row in sorted(remarks.notes, key=lambda row: (not unmatched[row], row)):
            content = " | ".join(
                "" if v is None else as_text(v) for v in plain_attributes(rows.features[row])
            )
            note = " ".join(remarks.notes[row])
            self._problems.append(
                (rows.name, rows.row_number(row), content, int(not unmatched[row]), note)
            )

    def sections(self) -> list[Section]:
        rows = [(layer, row, content, note) for layer, row, content, _, note in self._problems]
        grid = ReportTable([tr("Layer"), tr("Row"), tr("Content"), tr("Note")], rows)
        return [Section(tr("Unmatched and doubtful rows"), [grid])] if rows else []

    def write(self, progress: Progress) -> dict[str, str]:
        fields = (
            *(
                ("layer", tr("Layer"), str),
                ("row", tr("Row"), int),
                ("content", tr("Content"), str),
            ),
            *(("matched", tr("Has a station (1 yes, 0 no)"), int), (NOTE.name, tr("Note"), str)),
        )
        columns = [
            ResultColumn(name, alias, [problem[i] for problem in self._problems], kind)
            for i, (name, alias, kind) in enumerate(fields)
        ]
        return write_table(self._run, PROBLEMS, columns, progress)

    def _nearest(self, rows: LayerTable, progress: Progress) -> Assignment:
        run, stations = self._run, self._stations
        crs = stations.crs if stations.crs.isValid() else rows.crs
        station_xy = read_points(stations, progress.part(0, 0.1))
        row_xy = read_points(rows, progress.part(0.1, 0.6))
        for table, xy in ((stations, station_xy), (rows, row_xy)):
            if not table.crs.isValid():
                run.warn(
                    assumed_crs_warning(table.name, crs)
                    if crs.isValid()
                    else unit_warning(table.name, xy)
                )
        context = run.context.transformContext()
        row_xy = transform_xy(row_xy, rows.crs, crs, context, progress.part(0.6, 0.7))
        both = in_metres(np.vstack([station_xy, row_xy]), crs, progress.part(0.7, 0.9))
        return assign_by_distance(
            both[: len(stations)], both[len(stations) :], run.number(MAX_DISTANCE)
        )
