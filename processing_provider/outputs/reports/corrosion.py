"""The report of `corrosion`."""

from __future__ import annotations

from ....core.failures.corrosion import CorrosionResult
from ....core.i18n import plural, tr
from ....core.study.quantities import count_text
from .page import whole


def finding(result: CorrosionResult) -> str:
    totals = result.totals
    text = plural(
        totals.perforated,
        "By this model, one of the {known} pipes that could be assessed is corroded through.",
        "By this model, {count} of the {known} pipes that could be assessed are corroded through.",
        known=count_text(totals.assessed),
    )
    if result.has_failures:
        text += " " + tr(
            "It finds {hit} % of your failures, at {false} % false alarms.",
            hit=whole(100 * totals.hit_rate),
            false=whole(100 * totals.false_alarm_rate),
        )
    return text
