"""Gives each asset its failure data, and says where a figure is weak."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..i18n import listing, number, tr
from ..remarks import Remarks
from .assets import ALL, BAY, CABLE, OVERHEAD, TRANSFORMER, AssetClass, Assets
from .failure_data import (
    ALL_TYPES,
    INCONSISTENT,
    OTHER_VOLTAGE,
    SMALL_SAMPLE,
    TINETZ,
    VDN,
    Figure,
    RateTable,
    rate_limits,
)

_NONE = Figure(math.nan, math.nan, math.nan, "")


@dataclass(frozen=True)
class Choice:
    """Which figures to take. `repair_h`, by component, overrides the tables where it is not NaN.

    With `deferred` at None, deferred disconnections count as in the source: not for the VDN.
    """

    published: RateTable
    own: RateTable | None
    deferred: bool | None
    nearest_voltage: bool
    repair_h: Mapping[str, float]

    def figure(self, wanted: AssetClass) -> Figure | None:
        name = self.published.name
        if self.own and (found := self.own.find(wanted, deferred=self.deferred is not False)):
            return found
        return self.published.find(
            wanted,
            deferred=name != VDN if self.deferred is None else self.deferred,
            nearest=self.nearest_voltage or name == TINETZ,
        )


@dataclass(frozen=True)
class Rated:
    """By feature. `rate` and its 95 % limits are for one unit; `figures` counts what was used."""

    rate: Floats
    low: Floats
    high: Floats
    events: Floats
    repair_h: Floats
    origin: list[str]
    quality: list[frozenset[str]]
    figures: list[tuple[AssetClass, Figure, int]]


def component_titles() -> dict[str, str]:
    return {
        CABLE: tr("cable"),
        OVERHEAD: tr("overhead line"),
        BAY: tr("station bay"),
        TRANSFORMER: tr("transformer"),
    }


def class_title(own: AssetClass) -> str:
    voltage = f"{number(own.voltage_kv)} kV " if own.voltage_kv else ""
    subtype = "" if own.subtype == ALL else f" ({own.subtype})"
    return f"{voltage}{component_titles()[own.component]}{subtype}"


def rate_assets(assets: Assets, choice: Choice, present_h: Floats, remarks: Remarks) -> Rated:
    """`present_h` are the repair times that the layer has, kept where there is no other."""
    counts = Counter(own for own in assets.classes if own.component)
    found = {own: choice.figure(own) or _NONE for own in counts}
    texts = {own: _remark(own, figure, choice, remarks) for own, figure in found.items()}
    figures = [found.get(own, _NONE) for own in assets.classes]
    for row, own in enumerate(assets.classes):
        for text in texts.get(own, ()):
            remarks.add(row, text)
    rate, tabled_h, events = np.array([(f.rate, f.repair_h, f.events) for f in figures]).T
    given_h = np.array([choice.repair_h.get(own.component, math.nan) for own in assets.classes])
    repair_h = np.where(np.isnan(given_h), tabled_h, given_h)
    kept = np.isnan(repair_h) & ~np.isnan(present_h)
    remarks.note(kept, tr("The layer's own repair time was kept."))
    repair_h = np.where(kept, present_h, repair_h)
    lacking = {
        assets.classes[row].component for row in np.flatnonzero(np.isnan(repair_h) & (rate > 0))
    }
    for component in sorted(lacking):
        remarks.warn(
            tr(
                "No repair time for: {component}. The VDN has none for medium voltage, so give "
                "your own in the parameters; “Supply reliability” needs it.",
                component=component_titles()[component],
            )
        )
    low, high = (rate * limit / events for limit in rate_limits(events))
    used = [(own, found[own], counts[own]) for own in sorted(counts)]
    origin, quality = [f.origin for f in figures], [f.quality for f in figures]
    return Rated(rate, low, high, events, repair_h, origin, quality, used)


def _remark(own: AssetClass, figure: Figure, choice: Choice, remarks: Remarks) -> list[str]:
    """Warns of what is weak about a class's figure, and returns the same as notes."""
    name, table = class_title(own), choice.published
    if figure is _NONE and own.voltage_kv not in table.voltages and table.name == VDN:
        texts = [
            tr(
                "{kind}: no figure. With this neutral earthing, the VDN has only {voltages} kV. "
                "Choose another earthing, or allow the nearest voltage.",
                kind=name,
                voltages=listing(map(number, table.voltages)),
            )
        ]
    elif figure is _NONE:
        texts = [tr("{kind}: {source} has no usable figure.", kind=name, source=table.name)]
    else:
        doubts = {
            SMALL_SAMPLE: tr("{kind}: the rate rests on a small sample.", kind=name),
            OTHER_VOLTAGE: tr("{kind}: the figure of the nearest voltage was used.", kind=name),
            INCONSISTENT: tr("{kind}: the source's figures contradict each other.", kind=name),
            ALL_TYPES: tr(
                "{kind}: the type has no sound figure, so that of all types was used.", kind=name
            ),
        }
        texts = [text for word, text in doubts.items() if word in figure.quality]
        if choice.own and not figure.origin.startswith(f"{choice.own.name}:"):
            texts.append(
                tr("{kind}: your table has no figure, so the published one was used.", kind=name)
            )
    for text in texts:
        remarks.warn(text)
    return texts
