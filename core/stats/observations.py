"""What `moran` and `clusters` both read from a table: the fields to test, and where they lie."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from ..arrays import Floats, finite_rows
from ..errors import InputError
from ..geometry.crs import in_metres, no_crs_warning
from ..i18n import listing, plural, quoted, tr
from ..optional import require
from ..progress import Progress
from ..remarks import Remarks
from ..risk.fields import RISK
from ..tables.column import Column
from ..tables.table import Table
from .fields import TESTED_FIELDS
from .permutations import refuse_too_much
from .settings import MAX_FIELDS


@dataclass(frozen=True)
class Observations:
    """`xy` is in the table's CRS, for maps; `metres` is for distances. NaN is nowhere."""

    columns: list[Column]
    xy: Floats
    metres: Floats


def read_observations(
    stations: Table,
    fields: str | Sequence[str] | None,
    permutations: int,
    remarks: Remarks,
    progress: Progress,
) -> Observations:
    """Also refuses work that lacks a package or would take hours, before any time goes into it."""
    progress.part(0, 0.5).wait_for(partial(require, "esda"))
    refuse_too_much(len(stations), permutations)
    columns = _tested_columns(stations, fields, remarks)

    xy = stations.points(progress.part(0.5, 0.85))
    placed = finite_rows(xy)
    stations.remark_unplaced(~placed, remarks)
    if stations.crs is None:
        remarks.warn(no_crs_warning(stations.name, xy))
    metres = in_metres(xy, stations.crs, progress.part(0.85, 1))
    stray = placed & ~finite_rows(metres)
    if stray.any():
        remarks.note(stray, tr("The coordinates do not fit the layer's CRS."))
        remarks.warn(
            plural(
                int(stray.sum()),
                "One feature was left out because its coordinates do not fit the CRS.",
                "{Spelled} features were left out because their coordinates do not fit the CRS.",
            )
        )
    return Observations(columns=columns, xy=xy, metres=metres)


def _tested_columns(
    stations: Table, fields: str | Sequence[str] | None, remarks: Remarks
) -> list[Column]:
    """Those that a script names, else those chosen in a dialog, else the risks."""
    if fields is None:
        columns = stations.find_several(TESTED_FIELDS, stations.numbered(RISK), remarks)
        if not columns:
            raise InputError(
                tr(
                    "Layer {layer} has no field risk_1. Choose the fields to test from: {fields}.",
                    layer=quoted(stations.name),
                    fields=listing(stations.field_names, 40),
                )
            )
    elif isinstance(fields, str) or not isinstance(fields, Iterable):
        columns = [stations.column(str(fields))]
    else:
        columns = [stations.column(str(name)) for name in fields]
    if not 0 < len(columns) <= MAX_FIELDS:
        raise InputError(tr("Choose from 1 to {most} fields.", most=MAX_FIELDS))
    return columns
