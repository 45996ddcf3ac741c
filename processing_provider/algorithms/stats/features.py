"""What `moran` and `clusters` share: their inputs, and where the features lie."""

from __future__ import annotations

from dataclasses import dataclass

from ....core.arrays import Floats, finite_rows
from ....core.errors import InputError
from ....core.i18n import tr
from ....core.optional import require
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.stats.permutations import refuse_too_much
from ....core.tables.column import Column
from ...framework import parameters as p
from ...legacy.crs import in_metres, unit_warning
from ...legacy.delivery import numbered_fields
from ...legacy.geometry import read_points, remark_unplaced
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run

FIELDS, PERMUTATIONS = "FIELDS", "PERMUTATIONS"
MAX_FIELDS = 99  # So that `moran_p_99` still fits a shapefile.


@dataclass(frozen=True)
class Features:
    """`xy` is in the layer's CRS, for maps; `metres` is for distances."""

    table: LayerTable
    columns: list[Column]
    xy: Floats
    metres: Floats


def feature_parameters() -> list[p.Parameter]:
    return [
        p.source(
            p.INPUT,
            tr("Layer"),
            tr("Points or polygons in any CRS. Distances between polygons are between centroids."),
            p.POINTS_OR_POLYGONS,
        ),
        p.field(
            FIELDS,
            tr("Fields"),
            tr("Any fields of numbers, mildest scenario first. Empty: risk_1, risk_2 and so on."),
            several=True,
        ),
    ]


def read_features(run: Run, remarks: Remarks, progress: Progress) -> Features:
    progress.part(0, 0.3).wait_for(lambda: require("esda"))
    table = run.table(p.INPUT, progress.part(0.3, 0.7))
    refuse_too_much(len(table), run.integer(PERMUTATIONS))
    columns = run.columns(table, FIELDS, numbered_fields("risk", table))
    if not 0 < len(columns) <= MAX_FIELDS:
        raise InputError(tr("Choose from 1 to {most} fields.", most=MAX_FIELDS))
    xy = read_points(table, progress.part(0.7, 0.9))
    remark_unplaced(table, ~finite_rows(xy), remarks)
    if not table.crs.isValid():
        remarks.warn(unit_warning(table.name, xy))
    metres = in_metres(xy, table.crs, progress.part(0.9, 1))
    if (stray := finite_rows(xy) & ~finite_rows(metres)).any():
        remarks.note(stray, tr("The coordinates do not fit the layer's CRS."))
        remarks.warn(
            tr(
                "Features left out because their coordinates do not fit the CRS: {count}.",
                count=int(stray.sum()),
            )
        )
    return Features(table, columns, xy, metres)
