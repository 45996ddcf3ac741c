"""Failure rates and repair times of classes of assets, estimated from their faults."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..tables.fields import EVENT_COUNT, ResultField
from . import failure_fields as fields
from .assets import AssetClass, Assets
from .failure_data import DEFERRED, IMMEDIATE, RateTable, quality_text, rate_limits, sample_quality


def estimate_rates(
    assets: Assets, failed: Ints, *, deferred: Bools, hours: Floats, years: float, vdn: RateTable
) -> list[dict[ResultField, Any]]:
    """A row for each class, and for all types together: the events over the population.

    Deferred disconnections get rows of their own, if there are any.

    Args:
        failed: For each record, the row of the asset whose fault it is; -1 if none of these.
        deferred: For each record, whether the disconnection was deferred.
        hours: For each record, how long the asset was out.
        vdn: The figures to compare with.
    """
    counts = failed >= 0
    by_model = {IMMEDIATE: ~deferred[counts]}
    if deferred[counts].any():
        by_model[DEFERRED] = deferred[counts]
    failed = failed[counts]
    hours = hours[counts]

    rows = []
    for own, members in _members(assets).items():
        population = years * float(np.nansum(assets.units[members]))
        if not population:
            continue
        usual = vdn.find(own, deferred=False)
        for model, of_model in by_model.items():
            durations = hours[members[failed] & of_model]
            events = len(durations)
            fewest, most = rate_limits(np.array(events))
            rate = events / population if events else math.nan  # No event is no rate of zero.
            rows.append(
                {
                    fields.VOLTAGE: own.voltage_kv,
                    fields.COMPONENT: own.component,
                    fields.SUBTYPE: own.subtype,
                    fields.MODEL: model,
                    EVENT_COUNT: events,
                    fields.POPULATION: population,
                    fields.CLASS_RATE: rate,
                    fields.RATE_LOW: float(fewest) / population,
                    fields.RATE_HIGH: float(most) / population,
                    **_repair_time(durations),
                    fields.VDN_RATIO: rate / usual.rate if usual and model == IMMEDIATE else None,
                    fields.QUALITY: quality_text(sample_quality(events)),
                }
            )
    return rows


def _members(assets: Assets) -> dict[AssetClass, Bools]:
    """The features of each class, and of all the types of a component together, in order."""
    number_of = {own: n for n, own in enumerate(set(assets.classes)) if own.component}
    numbers = np.array([number_of.get(own, -1) for own in assets.classes], dtype=np.int64)
    members = {}
    for wanted in sorted({*number_of, *(own.of_all_types for own in number_of)}):
        alike = [n for own, n in number_of.items() if wanted in (own, own.of_all_types)]
        members[wanted] = np.isin(numbers, alike)
    return members


def _repair_time(durations: Floats) -> dict[ResultField, float]:
    """The mean of the known durations, with the 95 % limits that hold if they are exponential."""
    from scipy.special import gammaincinv

    known = durations[~np.isnan(durations)]
    mean = low = high = math.nan
    if len(known):
        mean = known.mean()
        low, high = known.sum() / gammaincinv(len(known), [0.975, 0.025])
    return {fields.REPAIR_HOURS: mean, fields.HOURS_LOW: low, fields.HOURS_HIGH: high}
