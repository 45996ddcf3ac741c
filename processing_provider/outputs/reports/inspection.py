"""The report of `predictfailures`, with the sections to inspect."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ....core.failures import fields
from ....core.failures.poisson import Counted
from ....core.failures.prediction import EXTRAPOLATED, PredictionResult
from ....core.i18n import number, plural, tr
from ....core.study.station_story import sentences
from .page import MAX_ROWS, ReportTable, Section, Written, rounded, whole

_SMALL_SHARE = 0.02


def finding(result: PredictionResult) -> str:
    totals = result.totals
    if math.isnan(totals.expected):
        return tr("No section could be given a probability.")
    texts = [_expected(result)]
    if result.has_inspection_list:
        texts.append(_claim(result))
    if totals.inspected_km > 0:
        texts.append(
            tr(
                "The list covers {listed} of {all} km, or {share} % of the length.",
                listed=rounded(totals.inspected_km),
                all=rounded(totals.assessed_km),
                share=_percent(totals.inspected_km / totals.assessed_km, round),
            )
        )
    if totals.unranked:
        texts.append(
            plural(
                totals.unranked,
                "One section could not be ranked.",
                "{Spelled} sections could not be ranked.",
            )
        )
    return " ".join(texts)


def _expected(result: PredictionResult) -> str:
    """Compared with today only if the years ahead or the works have changed something."""
    then = rounded(result.totals.expected)
    if not np.nan_to_num(result.sections[fields.CHANGE]).any():
        return tr(
            "In a period as long as the records, {count} sections are expected to fail.", count=then
        )
    return tr(
        "In a period as long as the records, {then} sections are expected to fail, against {now} "
        "as things stand today.",
        then=then,
        now=rounded(result.totals.expected_today),
    )


def _claim(result: PredictionResult) -> str:
    """What the list holds, and of what."""
    totals = result.totals
    count = int(totals.inspected)
    if math.isnan(totals.inspected_share):
        return sentences(
            plural(
                count, "One section is to be inspected.", "{Spelled} sections are to be inspected."
            ),
            tr(
                "This model cannot tell what share of the failures the list holds. Fit it again to "
                "learn that."
            ),
        )
    share = _percent(totals.inspected_share, round)
    if result.counted is Counted.FAILURES:
        claim = plural(
            count,
            "The one section to inspect holds {share} % of the {failures} failures that are "
            "expected in all, where a section may fail more than once.",
            "The {count} sections to inspect hold {share} % of the {failures} failures that are "
            "expected in all, where a section may fail more than once.",
            share=share,
            failures=rounded(totals.failures),
        )
    else:
        claim = plural(
            count,
            "The one section to inspect holds {share} % of the sections that are expected to fail.",
            "The {count} sections to inspect hold {share} % of the sections that are expected to "
            "fail.",
            share=share,
        )
    low, high = totals.share_range
    if low == high:
        return claim
    limits = tr(
        "If the network goes on failing as recorded, the share that comes true will lie between "
        "{low} % and {high} %, 19 times in 20.",
        low=_percent(low, math.floor),
        high=_percent(high, math.ceil),
    )
    return f"{claim} {limits}"


def _percent(share: float, rounding: Callable[[float], int]) -> str:
    """With a decimal only where whole numbers would say too little."""
    if share < _SMALL_SHARE:
        return number(rounding(1000 * share) / 10)
    return number(rounding(100 * share))


def sections(result: PredictionResult, names: Sequence[str]) -> list[Section]:
    """Those within the budget in their order; without a budget, all that have a rank."""
    results = result.sections
    rank = results[fields.INSPECTION_RANK]
    listed = results[fields.INSPECT] == 1 if result.has_inspection_list else ~np.isnan(rank)
    order = np.argsort(rank)
    order = order[listed[order]]
    figures = [fields.PROBABILITY]
    risk = results[fields.FAILURE_RISK]
    if not np.array_equal(risk, results[fields.PROBABILITY], equal_nan=True):
        figures.append(fields.FAILURE_RISK)
    if not np.isnan(results[fields.RATE]).all():
        figures.insert(0, fields.RATE)
    header = [
        tr("Rank"),
        tr("Name"),
        fields.LENGTH.label,
        *(field.label for field in figures),
        fields.DOUBT.label,
    ]
    rows = [
        [
            whole(rank[row]),
            names[row],
            _length(result.length_m[row]),
            *(results[field][row] for field in figures),
            tr("beyond the fitted range") if results[fields.DOUBT][row] == EXTRAPOLATED else "",
        ]
        for row in order[:MAX_ROWS]
    ]
    table = ReportTable(header=header, rows=rows, decimals=3, total=len(order))
    if not result.is_ranked_per_length:
        return [Section(fields.INSPECTION_RANK.label, [table])]
    text = tr(
        "The order is by the risk in each metre, so a short section may come before a long one "
        "that is more likely to fail. Pieces under 1 m come last."
    )
    return [Section(fields.INSPECTION_RANK.label, [text, table])]


def _length(length_m: float) -> Written:
    """A stub is not written as 0."""
    return rounded(length_m) if length_m < 1 else whole(length_m)
