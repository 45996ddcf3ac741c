"""The risk index, its classes, and the order in which to act."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..i18n import listing, number, plural, tr
from ..remarks import Remarks
from ..tables.column import Column, as_column
from ..tables.numbers import read_numbers
from .model import COMPONENTS, Model
from .model_file import default_model
from .order import warn_of_scenario_order

ELEVATED = 3
_EXPOSURE, _HEALTH, _CRITICALITY = COMPONENTS


@dataclass(frozen=True)
class Risk:
    """`index` and `classes` (1 low to 4 high) have a row per scenario and a column per station.

    They and `priority` (1 first) are NaN where a station could not be assessed. `weights` are
    those of exposure, health and criticality as used, 0 for a component that was left out; the
    components follow as they were read.
    """

    index: Floats
    classes: Floats
    priority: Floats
    weights: tuple[float, ...]
    exposure: Floats
    health: Floats | None
    criticality: Floats | None
    remarks: Remarks


@dataclass(frozen=True)
class RankSpan:
    """The best and the worst rank that each station could be given; NaN where it has none."""

    best: Floats
    worst: Floats

    @property
    def middle(self) -> Floats:
        return (self.best + self.worst) / 2


def component_names() -> dict[str, str]:
    return dict(zip(COMPONENTS, (tr("exposure"), tr("health"), tr("criticality"))))


def class_names() -> dict[int, str]:
    return {1: tr("low"), 2: tr("medium"), 3: tr("elevated"), 4: tr("high")}


def risk_index(
    exposures: Sequence[Column | Iterable[Any]],
    health: Column | Iterable[Any] | None = None,
    criticality: Column | Iterable[Any] | None = None,
    *,
    model: Model | None = None,
) -> Risk:
    """The weighted sum of exposure, health and criticality, for each scenario and station.

    A component that is None is left out and the other weights are rescaled. A station that lacks
    a value of a component in use has no risk, rather than a low one.

    Args:
        exposures: For each scenario, mildest first, the stations' `exposure_index`.
        health: The `index` of `health_index`.
        criticality: The `index` of `criticality_index`. All three run from 0 to 1.
        model: Gives the weights and the class limits. Without one, the published method.

    Returns:
        `index` (0 to 1) and `classes` (1 low to 4 high), with a row for each scenario and a column
        for each station; each station's `priority` (1 first); the `weights` that were used; the
        `exposure`, `health` and `criticality` as they were read; and `remarks`. What could not be
        assessed is NaN.

    Raises:
        InputError: If there is no scenario, or the inputs differ in length.

    >>> risk_index([[0.0, 1.0]], health=[0.5, 0.5], criticality=[0.0, 1.0]).index.tolist()
    [[0.1, 0.9]]
    """
    return named_risk_index(exposures, health, criticality, model=model, scenarios=())


def named_risk_index(
    exposures: Sequence[Column | Iterable[Any]],
    health: Column | Iterable[Any] | None,
    criticality: Column | Iterable[Any] | None,
    *,
    model: Model | None,
    scenarios: Sequence[str],
) -> Risk:
    """`risk_index`, whose remarks call the `scenarios` by these names if there are any."""
    settings = (model or default_model()).risk
    remarks = Remarks()
    titles = component_names()

    def read(component: str, values: Column | Iterable[Any]) -> Floats:
        return read_numbers(as_column(titles[component], values), remarks, limits=(0, 1)).values

    wanted = dict(zip(COMPONENTS, settings.weights))
    by_scenario = [read(_EXPOSURE, values) for values in exposures]
    others = {
        component: read(component, values)
        for component, values in ((_HEALTH, health), (_CRITICALITY, criticality))
        if values is not None and wanted[component] > 0
    }
    if not by_scenario or len({len(values) for values in [*by_scenario, *others.values()]}) > 1:
        raise InputError(tr("All inputs must have one value for each station."))
    weights = _rescaled_weights(wanted, {_EXPOSURE, *others}, remarks)

    exposure = np.array(by_scenario)
    of_others = sum(weights[component] * values for component, values in others.items())
    index = weights[_EXPOSURE] * exposure + of_others
    index = index.round(12)  # So that binary noise cannot lift an exact 0.25 over its limit.
    classes = class_of(index, settings.class_limits)
    _remark_unassessed(index, exposure, others, remarks)
    warn_of_scenario_order(exposure, scenarios, remarks)
    return Risk(
        index=index,
        classes=classes,
        priority=priority(index, classes),
        weights=tuple(weights.values()),
        exposure=exposure,
        health=others.get(_HEALTH),
        criticality=others.get(_CRITICALITY),
        remarks=remarks,
    )


def class_of(index: Floats, limits: Sequence[float]) -> Floats:
    """From 1 up. An index right on a limit is in the class below."""
    limits_passed = sum(index > limit for limit in limits)
    return np.where(np.isnan(index), np.nan, 1 + limits_passed)


def priority(index: Floats, classes: Floats) -> Floats:
    """Rank by the mildest scenario with elevated or high risk, then by the risk there.

    The other stations follow by their highest risk. Ties go to the greater sum of all scenarios'
    risks, then to the earlier station.
    """
    order, _ = _ordered(index, classes)
    rank = np.full(index.shape[1], np.nan)
    rank[order] = np.arange(1, len(order) + 1)
    return rank


def rank_span(index: Floats, classes: Floats) -> RankSpan:
    """As `priority`, but stations that only their rows tell apart share all their places."""
    order, keys = _ordered(index, classes)
    differs = np.logical_or.reduce([np.diff(key[order]) != 0 for key in keys])
    edges = np.r_[0, np.flatnonzero(differs) + 1, len(order)]
    sizes = np.diff(edges)
    best, worst = np.full((2, index.shape[1]), np.nan)
    best[order] = np.repeat(edges[:-1] + 1, sizes)
    worst[order] = np.repeat(edges[1:], sizes)
    return RankSpan(best=best, worst=worst)


def _ordered(index: Floats, classes: Floats) -> tuple[Ints, list[Floats]]:
    """The rows of the stations that have a risk, by priority; and what they were sorted by."""
    urgent = classes >= ELEVATED
    mildest = urgent.argmax(axis=0)
    ever = urgent.any(axis=0)
    risk = np.where(ever, index[mildest, np.arange(index.shape[1])], np.fmax.reduce(index))
    scenario = np.where(ever, mildest, len(index))
    keys = [-np.nansum(index, axis=0), -risk, scenario]
    order = np.lexsort(keys)  # The last key comes first.
    return order[~np.isnan(risk[order])], keys


def _rescaled_weights(
    wanted: Mapping[str, float], given: Container[str], remarks: Remarks
) -> dict[str, float]:
    """0 for the components that are not `given`; the others add up to 1 again."""
    kept = np.array([weight if own in given else 0 for own, weight in wanted.items()])
    weights = dict(zip(wanted, (kept / kept.sum()).tolist()))
    titles = component_names()
    if absent := [titles[own] for own in wanted if wanted[own] and not weights[own]]:
        shares = (f"{titles[own]} {number(weight, 2)}" for own, weight in weights.items() if weight)
        remarks.warn(
            tr(
                "The risk index leaves out {absent}, for want of fields. The weights were "
                "rescaled: {weights}.",
                absent=listing(absent),
                weights="; ".join(shares),
            )
        )
    return weights


def _remark_unassessed(
    index: Floats, exposure: Floats, others: Mapping[str, Floats], remarks: Remarks
) -> None:
    never = np.asarray(np.isnan(index).all(axis=0))
    sometimes = np.isnan(index).any(axis=0)
    titles = component_names()
    lacking = {titles[_EXPOSURE]: np.asarray(np.isnan(exposure).all(axis=0))}
    for component, values in others.items():
        lacking[titles[component]] = np.isnan(values)
    remarks.note(
        never,
        lambda row: tr(
            "Not assessed: no value for {components}.",
            components=listing(name for name, where in lacking.items() if where[row]),
        ),
    )
    remarks.note(sometimes & ~never, tr("The priority rests on only some of the scenarios."))
    no_water = lacking[titles[_EXPOSURE]]
    if no_water.any():
        remarks.warn(
            plural(
                int(no_water.sum()),
                "Nothing is known of the water at {count} of {total} stations. It has no risk "
                "index, which does not mean safe.",
                "Nothing is known of the water at {count} of {total} stations. They have no risk "
                "index, which does not mean safe.",
                total=len(never),
            )
        )
    if (no_attribute := never & ~no_water).any():
        remarks.warn(
            plural(
                int(no_attribute.sum()),
                "{count} of {total} stations has no risk index for want of health or criticality, "
                "and water is known to reach {wet} of them. It is not assessed, which does not "
                "mean safe; the field “note” gives the reasons.",
                "{count} of {total} stations have no risk index for want of health or "
                "criticality, and water is known to reach {wet} of them. They are not assessed, "
                "which does not mean safe; the field “note” gives the reasons.",
                total=len(never),
                wet=int((no_attribute & (exposure > 0).any(axis=0)).sum()),
            )
        )
