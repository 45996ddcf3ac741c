"""What a recovery comes to, in the sentences of the report, the panel and the emergency plan."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...i18n import grouped, number, plural, quoted, tr
from .. import recovery_fields as fields
from ..analyses.recovery import RecoveryResult

_NOTABLE_SHARE = 0.005


def hours_text(hours: float) -> str:
    """To a tenth of an hour."""
    return "?" if math.isnan(hours) else number(round(float(hours), 1), digits=12)


def estimate_text(value: float) -> str:
    """To three digits."""
    return "?" if math.isnan(value) else grouped(float(f"{value:.3g}"))


def curve_titles(result: RecoveryResult) -> tuple[str, str]:
    usual = tr("By priority") if result.totals.has_priority else tr("Most customers first")
    return tr("This order"), usual


def advice(result: RecoveryResult, names: Sequence[str]) -> list[str]:
    totals = result.totals
    if not totals.last_h > 0 and not totals.repairs:
        return [tr("No station is known to fail or to lose power.")]
    loss = tr(
        "The grid supplies everyone again after {hours} h, and {loss} customer-hours are lost.",
        hours=hours_text(totals.last_h),
        loss=estimate_text(totals.customer_hours),
    )
    texts = [_first_repair(result, names), loss, _against_priority(result), _generators(result)]
    return [text for text in texts if text]


def _first_repair(result: RecoveryResult, names: Sequence[str]) -> str:
    if not result.totals.repairs:
        return ""
    return plural(
        result.totals.repairs,
        "One station has to be repaired: {first}.",
        "{Spelled} stations have to be repaired, beginning with {first}.",
        first=quoted(names[int(np.nanargmin(result.stations[fields.ORDER]))]),
    )


def _against_priority(result: RecoveryResult) -> str:
    totals, usual = result.totals, result.totals.by_priority
    if totals.repairs < 2:
        return ""
    if not totals.weighted_hours < usual.weighted_hours * (1 - _NOTABLE_SHARE):
        if totals.has_priority:
            return tr("Repairing by priority would do about as well.")
        return tr("Repairing the stations with the most customers first would do about as well.")
    loss = estimate_text(usual.customer_hours)
    if totals.has_priority:
        compared = tr("Repairing by priority would lose {loss}.", loss=loss)
    else:
        compared = tr(
            "Repairing the stations with the most customers first would lose {loss}.", loss=loss
        )
    if not abs(totals.facility_hours - usual.facility_hours) > 0.5:
        return compared
    facilities = tr(
        "Critical facilities are without power for {ours} h in all, against {theirs} h.",
        ours=estimate_text(totals.facility_hours),
        theirs=estimate_text(usual.facility_hours),
    )
    return f"{compared} {facilities}"


def _generators(result: RecoveryResult) -> str:
    if not (count := int(np.sum(result.stations[fields.GENERATOR] > 0))):
        return ""
    return plural(
        count,
        "That counts one generator, which saves {saved} customer-hours.",
        "That counts {spelled} generators, which save {saved} customer-hours.",
        saved=estimate_text(result.totals.saved_by_generators),
    )


def assumptions(result: RecoveryResult) -> list[str]:
    """What the reader must know before trusting the hours."""
    settings, totals, water = result.settings, result.totals, result.water
    texts = []
    if totals.repairs:
        texts.append(
            plural(
                settings.crews,
                "One crew works without a break.",
                "{Spelled} crews work without a break.",
            )
        )
    if totals.repairs and not water.is_known:
        texts.append(
            tr("It is unknown when the water has gone, so the repairs are taken to begin at once.")
        )
    elif totals.repairs:
        gone_h = hours_text(np.min(water.gone_h[result.by_order]))
        texts.append(tr("The water leaves the first failed station after {hours} h.", hours=gone_h))
    if not math.isnan(water.first_h):
        texts.append(
            tr(
                "Hour 0 is when the first station fails, {hours} h into the time series. All "
                "others count as failing then too.",
                hours=hours_text(water.first_h),
            )
        )
    if totals.facility_hours > 0 and settings.facility_weight:
        texts.append(
            plural(
                settings.facility_weight,
                "A critical facility counts as one customer.",
                "A critical facility counts as {count} customers.",
            )
        )
    if totals.saved_by_generators > 0 and not settings.generator_h:
        texts.append(tr("The generators are taken to stand ready, and to run at once."))
    if totals.unknown:
        texts.append(
            plural(
                totals.unknown,
                "The state of one station is unknown. The hours lack it, and it may delay others.",
                "The state of {spelled} stations is unknown. The hours lack them, and they may "
                "delay others.",
            )
        )
    return texts
