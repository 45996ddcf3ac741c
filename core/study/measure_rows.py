"""The measures that a study holds itself, as the rows of a table to be edited."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import fields

from ..errors import InputError
from ..i18n import quoted, tr
from ..planning.measure_titles import measure_title
from ..planning.measures import read_measures
from ..planning.plan_fields import ILLUSTRATIVE
from ..remarks import Remarks
from ..risk.model import Model
from ..tables.frames import as_table
from .study import MeasureRow


def illustrative_rows() -> tuple[MeasureRow, ...]:
    return tuple(
        MeasureRow(
            measure=name,
            kind=kind,
            height_cm=float(height_cm),
            cost=None if isinstance(cost, str) else float(cost),
            station_type="" if station_type == "all" else station_type,
        )
        for name, kind, height_cm, station_type, cost in ILLUSTRATIVE
    )


def measure_columns(rows: Sequence[MeasureRow]) -> dict[str, list[object]]:
    return {own.name: [getattr(row, own.name) for row in rows] for own in fields(MeasureRow)}


def check_measures(rows: Sequence[MeasureRow], model: Model) -> None:
    """Raises the `InputError` with which they would end a run, or if a name would mislead."""
    if not rows:
        raise InputError(tr("Give at least one measure."))
    for number, row in enumerate(rows, 1):
        is_titled = re.fullmatch("(raise|seal)_[0-9]+", row.measure)
        if is_titled and row.measure != f"{row.kind}_{row.height_cm:g}":
            raise InputError(
                tr(
                    "Row {number} no longer does what its name {name} says. Rename the measure in "
                    "all its rows.",
                    number=number,
                    name=quoted(measure_title(row.measure)),
                )
            )
    any_station = as_table({"name": ["any"]}, "stations")
    read_measures(as_table(measure_columns(rows), tr("Measures")), any_station, model, Remarks())
