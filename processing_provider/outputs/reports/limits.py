"""What the reports of all analyses that switch say of the limits."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ....core.arrays import rows_in
from ....core.grid import flow_fields, limit_fields
from ....core.grid.analyses.checking import YearlyLimits
from ....core.grid.limit_fields import LIMIT_AT, LIMIT_KIND, LIMITED, LIMITS, VIOLATED
from ....core.i18n import number, tr
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from ..styles.flow import verdict_view
from .page import MAX_ROWS, ReportTable, Section, Written, whole

_LISTED_LINES = 15


def status_sentence(status: str) -> str:
    """For a status of which there is no more to say."""
    texts = {
        flow_fields.WITHIN_LIMITS: tr("All switching keeps the limits of voltage and loading."),
        flow_fields.NOT_CHECKED: tr(
            "The limits of voltage and loading were not checked, or not everywhere."
        ),
        VIOLATED: tr("Limits of voltage or loading are broken; the warnings say where."),
        LIMITED: tr("The limits of voltage and loading keep stations off for longer."),
    }
    return texts[status]


def yearly_sentence(limits: YearlyLimits) -> str:
    if limits.violated:
        return tr(
            "The true losses may be higher, since a limit is broken after the faults of {count} "
            "of the lines.",
            count=limits.violated,
        )
    if not limits.saidi > 0:
        return status_sentence(limits.status)
    cost = tr(
        "The limits of voltage and loading account for {minutes} minutes of SAIDI.",
        minutes=number(limits.saidi, 1),
    )
    return cost if limits.status == LIMITED else f"{cost} {status_sentence(limits.status)}"


def bottleneck_sections(stations: ResultTable, mwh: ResultField) -> list[Section]:
    """Each bottleneck with the stations behind it; with the energy if the limits are enforced."""
    behind: dict[tuple[str, str], list[int]] = {}
    for row in rows_in(np.isin(stations[LIMITS], [VIOLATED, LIMITED])):
        behind.setdefault((stations[LIMIT_AT][row], stations[LIMIT_KIND][row]), []).append(row)
    if not behind:
        return []
    kinds = verdict_view().titles
    lost = {key: float(stations[mwh][rows].sum()) for key, rows in behind.items()}
    gravest = sorted(behind, key=lambda key: (-np.nan_to_num(lost[key]), -len(behind[key])))
    header = [LIMIT_AT.label, LIMIT_KIND.label, tr("Stations"), mwh.label]
    rows = [[at, kinds[kind], len(behind[at, kind]), lost[at, kind]] for at, kind in gravest]
    if all(map(math.isnan, lost.values())):
        header, rows = header[:-1], [row[:-1] for row in rows]
    text = tr(
        "Each is the first limit in the way of feeding these stations back at peak load. Once it "
        "is removed, the next may follow soon."
    )
    table = ReportTable(header, rows[:MAX_ROWS], decimals=3, total=len(rows))
    return [Section(tr("Bottlenecks"), [text, table])]


def line_fault_sections(lines: ResultTable, names: Sequence[str]) -> list[Section]:
    """The faults whose back-feeding goes furthest beyond the limits."""
    pu, loading = lines[limit_fields.LOWEST_VOLTAGE], lines[limit_fields.HIGHEST_LOADING]
    rows = sorted(rows_in(lines[LIMITS] == VIOLATED), key=lambda n: -np.nan_to_num(loading[n]))
    if not rows:
        return []
    header = [
        tr("Faulted line"),
        limit_fields.LOWEST_VOLTAGE.label,
        limit_fields.HIGHEST_LOADING.label,
        LIMIT_AT.label,
    ]
    cells = [
        [
            names[n],
            Written("–" if np.isnan(pu[n]) else number(pu[n], 3)),
            whole(loading[n]),
            lines[LIMIT_AT][n],
        ]
        for n in rows[:_LISTED_LINES]
    ]
    table = ReportTable(header, cells, total=len(rows))
    return [Section(tr("Faults after which back-feeding breaks a limit"), [table])]
