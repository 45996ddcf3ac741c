"""The report of `supply`."""

from __future__ import annotations

import numpy as np

from ....core.i18n import tr
from ....core.risk.supply import SupplyResult
from ....core.risk.supply_fields import CONTENT, ROW
from ....core.tables.fields import LAYER, NOTE
from .page import ReportTable, Section


def finding(result: SupplyResult) -> str:
    counts = result.stations
    return tr(
        "Counted at the stations: {totals}. Rows without a station: {unmatched}.",
        totals="; ".join(
            f"{field.label} {np.nansum(counts[field]):.0f}" for field in counts.fields
        ),
        unmatched=result.unmatched_count,
    )


def sections(result: SupplyResult) -> list[Section]:
    if not result.doubtful_rows.row_count:
        return []
    table = ReportTable.of(result.doubtful_rows.only([LAYER, ROW, CONTENT, NOTE]))
    return [Section(tr("Unmatched and doubtful rows"), [table])]
