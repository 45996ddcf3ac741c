"""The report of `corrosion`."""

from __future__ import annotations

from ....core.failures.corrosion import CorrosionResult
from ....core.i18n import tr
from .page import whole


def finding(result: CorrosionResult) -> str:
    totals = result.totals
    text = tr(
        "Pipes that are through by this model: {count} of the {known} that could be assessed.",
        count=totals.perforated,
        known=totals.assessed,
    )
    if result.has_failures:
        text += " " + tr(
            "It finds {hit} % of your failures, at {false} % false alarms.",
            hit=whole(100 * totals.hit_rate),
            false=whole(100 * totals.false_alarm_rate),
        )
    return text
