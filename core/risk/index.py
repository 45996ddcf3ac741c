"""The risk index, its classes, and the order in which to act."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import listing, number, tr
from ..remarks import Remarks
from ..tables.column import Column, as_column
from ..tables.numbers import read_numbers
from .model import COMPONENTS, Model
from .model_file import default_model

ELEVATED = 3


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
    """RI = a1·E + a2·V + a3·K for each scenario's exposure, mildest scenario first.

    A component that is None is left out and the other weights are rescaled. A station that lacks
    a value of a component in use has no risk, rather than a low one.

    >>> risk_index([[0.0, 1.0]], health=[0.5, 0.5], criticality=[0.0, 1.0]).index.tolist()
    [[0.1, 0.9]]
    """
    settings = (model or default_model()).risk
    remarks = Remarks()
    names = list(component_names().values())

    def read(name: str, values: Column | Iterable[Any]) -> Floats:
        return read_numbers(as_column(name, values), remarks, limits=(0, 1)).values

    scenarios = [read(names[0], values) for values in exposures]
    others = {
        position: read(names[position], values)
        for position, values in ((1, health), (2, criticality))
        if values is not None and settings.weights[position] > 0
    }
    if not scenarios or len({len(values) for values in [*scenarios, *others.values()]}) > 1:
        raise InputError(tr("All inputs must have one value for each station."))
    weights = np.array([w if i == 0 or i in others else 0 for i, w in enumerate(settings.weights)])
    weights /= weights.sum()
    if absent := [n for n, w, used in zip(names, settings.weights, weights) if w and not used]:
        remarks.warn(
            tr(
                "The risk index leaves out {absent}, for want of fields. The weights were "
                "rescaled: {weights}.",
                absent=listing(absent),
                weights="; ".join(f"{n} {number(w, 2)}" for n, w in zip(names, weights) if w),
            )
        )

    exposure = np.array(scenarios)
    index = weights[0] * exposure + sum(weights[i] * values for i, values in others.items())
    index = index.round(12)  # So that binary noise cannot lift an exact 0.25 over its limit.
    classes = class_of(index, settings.class_limits)
    lacking = {names[i]: np.isnan(values) for i, values in others.items()}
    _remark_unassessed(index, exposure, lacking, remarks)
    _remark_order(exposure, remarks)
    ranks, used = priority(index, classes), tuple(weights.tolist())
    return Risk(index, classes, ranks, used, exposure, others.get(1), others.get(2), remarks)


def class_of(index: Floats, limits: Sequence[float]) -> Floats:
    return np.where(np.isnan(index), np.nan, 1 + sum(index > limit for limit in limits))


def priority(index: Floats, classes: Floats) -> Floats:
    """Rank by the mildest scenario with elevated or high risk, then by the risk there.

    The other stations follow by their highest risk. Ties go to the greater sum of all scenarios'
    risks, then to the earlier station.
    """
    urgent = classes >= ELEVATED
    mildest = urgent.argmax(axis=0)
    ever = urgent.any(axis=0)
    risk = np.where(ever, index[mildest, np.arange(index.shape[1])], np.fmax.reduce(index))
    order = np.lexsort((-np.nansum(index, axis=0), -risk, np.where(ever, mildest, len(index))))
    order = order[~np.isnan(risk[order])]
    rank = np.full(index.shape[1], np.nan)
    rank[order] = np.arange(1, len(order) + 1)
    return rank


def _remark_unassessed(
    index: Floats, exposure: Floats, lacking: dict[str, Bools], remarks: Remarks
) -> None:
    never, sometimes = np.isnan(np.fmax.reduce(index)), np.isnan(index.max(axis=0))
    lacking = {component_names()["exposure"]: np.isnan(np.fmax.reduce(exposure)), **lacking}
    remarks.note(
        never,
        lambda row: tr(
            "Not assessed: no value for {components}.",
            components=listing(name for name, where in lacking.items() if where[row]),
        ),
    )
    remarks.note(sometimes & ~never, tr("The priority rests on only some of the scenarios."))
    if never.any():
        remarks.warn(
            tr(
                "Stations without a risk index: {count} of {total}, {wet} of them flooded. They "
                "are not assessed, which does not mean safe; the field “note” gives the reasons.",
                count=int(never.sum()),
                total=len(never),
                wet=int((never & (exposure > 0).any(axis=0)).sum()),
            )
        )


def _remark_order(exposure: Floats, remarks: Remarks) -> None:
    for scenario, change in enumerate(np.diff(exposure, axis=0), 1):
        if np.nansum(change) < -0.01:
            remarks.warn(
                tr(
                    "Scenario {later} is milder overall than scenario {earlier}. The priority "
                    "expects the mildest scenario first; check their order.",
                    earlier=scenario,
                    later=scenario + 1,
                )
            )
