"""The report of `predictfailures`, with the sections to inspect."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.failures import fields
from ....core.failures.prediction import EXTRAPOLATED, PredictionResult
from ....core.i18n import tr
from .page import MAX_ROWS, ReportTable, Section, rounded, whole


def finding(result: PredictionResult) -> str:
    totals = result.totals
    text = tr(
        "In a period as long as the records, {then} sections are expected to fail, against {now} "
        "as things stand today.",
        then=rounded(totals.expected),
        now=rounded(totals.expected_today),
    )
    if result.has_inspection_list:
        text += " " + tr(
            "The {count} sections to inspect hold {share} % of them.",
            count=int(totals.inspected),
            share=whole(100 * totals.inspected_share),
        )
    if totals.unranked:
        text += " " + tr("Sections that could not be ranked: {count}.", count=totals.unranked)
    return text


def sections(result: PredictionResult, names: Sequence[str]) -> list[Section]:
    """Those within the budget in their order; without a budget, all that have a rank."""
    results = result.sections
    rank = results[fields.INSPECTION_RANK]
    listed = results[fields.INSPECT] == 1 if result.has_inspection_list else ~np.isnan(rank)
    order = np.argsort(rank)
    order = order[listed[order]]
    header = [
        tr("Rank"),
        tr("Name"),
        fields.LENGTH.label,
        fields.PROBABILITY.label,
        fields.FAILURE_RISK.label,
        fields.DOUBT.label,
    ]
    rows = [
        [
            whole(rank[row]),
            names[row],
            whole(result.length_m[row]),
            results[fields.PROBABILITY][row],
            results[fields.FAILURE_RISK][row],
            tr("beyond the fitted range") if results[fields.DOUBT][row] == EXTRAPOLATED else "",
        ]
        for row in order[:MAX_ROWS]
    ]
    table = ReportTable(header=header, rows=rows, decimals=3, total=len(order))
    return [Section(fields.INSPECTION_RANK.label, [table])]
