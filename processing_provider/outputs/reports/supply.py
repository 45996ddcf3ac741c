"""The report of `supply`."""

from __future__ import annotations

import numpy as np

from ....core.i18n import grouped, plural, tr
from ....core.risk.supply import SupplyResult
from ....core.risk.supply_fields import CONTENT, ROW
from ....core.study.station_story import sentences
from ....core.tables.fields import LAYER, NOTE
from .page import ReportTable, Section


def finding(result: SupplyResult) -> str:
    counts = result.stations
    totals = "; ".join(f"{own.label} {grouped(np.nansum(counts[own]))}" for own in counts.fields)
    unmatched = plural(
        result.unmatched_count,
        "One row has found no station, and is not counted.",
        "{Spelled} rows have found no station, and are not counted.",
    )
    return sentences(
        tr("The stations supply these in all: {totals}.", totals=totals),
        unmatched if result.unmatched_count else tr("Every row has found its station."),
    )


def sections(result: SupplyResult) -> list[Section]:
    if not result.doubtful_rows.row_count:
        return []
    table = ReportTable.of(result.doubtful_rows.only([LAYER, ROW, CONTENT, NOTE]))
    return [Section(tr("Unmatched and doubtful rows"), [table])]
