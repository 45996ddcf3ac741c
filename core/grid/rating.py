"""Gives each asset its failure data, and says where a figure is weak."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, rows_in
from ..i18n import listing, number, tr
from ..remarks import Remarks
from .assets import CABLE, OVERHEAD, AssetClass, Assets, component_title
from .failure_data import (
    ALL_TYPES,
    INCONSISTENT,
    OTHER_VOLTAGE,
    SMALL_SAMPLE,
    FailureFigure,
    RateTable,
    rate_limits,
)
from .failure_settings import DeferredFaults, PublishedData

NO_FIGURE = FailureFigure(rate=math.nan, repair_h=math.nan, events=math.nan, origin="")


@dataclass(frozen=True)
class RateSources:
    """Where the figures come from: the operator's `own` table, and else the `published` one.

    `repair_h`, by component, overrides both where it is not None.
    """

    published: RateTable
    own: RateTable | None
    deferred: DeferredFaults
    nearest_voltage: bool
    repair_h: Mapping[str, float | None]

    @property
    def is_vdn(self) -> bool:
        return self.published.name == PublishedData.VDN.name

    def figure(self, wanted: AssetClass) -> FailureFigure:
        is_apart = self.deferred is DeferredFaults.APART and wanted.component in (CABLE, OVERHEAD)
        deferred = self.deferred is not DeferredFaults.LEAVE_OUT and not is_apart
        if self.own and (found := self.own.find(wanted, deferred=deferred)):
            return found
        if self.is_vdn and self.deferred is DeferredFaults.COUNT_EXCEPT_VDN:
            deferred = False
        nearest = self.nearest_voltage or not self.is_vdn
        return self.published.find(wanted, deferred=deferred, nearest=nearest) or NO_FIGURE


class UsedFigure(NamedTuple):
    """The figure of a class, and the number of features that got it."""

    asset_class: AssetClass
    figure: FailureFigure
    features: int


@dataclass(frozen=True)
class RatedAssets:
    """The failure data of each feature, and those that were `used` for each class.

    `rate` and its 95 % limits are for one of its `units`: a kilometre, a bay or a transformer.
    """

    units: Floats
    rate: Floats
    low: Floats
    high: Floats
    repair_h: Floats
    figures: list[FailureFigure]
    used: list[UsedFigure]

    @property
    def faults(self) -> Floats:
        """A year, of all the feature's units."""
        return self.rate * self.units

    @property
    def down_h(self) -> Floats:
        """A year. What a feature does not have is never out, even without a repair time."""
        return np.where(self.units == 0, 0, self.faults * self.repair_h)


def rate_assets(
    assets: Assets, sources: RateSources, present_h: Floats, remarks: Remarks
) -> RatedAssets:
    """`present_h` are the repair times that the table has, kept where there is no other."""
    counts = Counter(own for own in assets.classes if own.component)
    figure_of = {own: sources.figure(own) for own in counts}
    _remark_weaknesses(assets, figure_of, sources, remarks)
    figures = [figure_of.get(own, NO_FIGURE) for own in assets.classes]
    rate = np.array([figure.rate for figure in figures])
    events = np.array([figure.events for figure in figures])

    given_h = np.array([sources.repair_h.get(own.component) for own in assets.classes], dtype=float)
    repair_h = np.where(np.isnan(given_h), [figure.repair_h for figure in figures], given_h)
    kept = np.isnan(repair_h) & ~np.isnan(present_h)
    remarks.note(kept, tr("The layer's own repair time was kept."))
    repair_h = np.where(kept, present_h, repair_h)
    _warn_of_repair_times(assets, np.isnan(repair_h) & (rate > 0), remarks)

    fewest, most = rate_limits(events)
    return RatedAssets(
        units=assets.units,
        rate=rate,
        low=rate * fewest / events,
        high=rate * most / events,
        repair_h=repair_h,
        figures=figures,
        used=[UsedFigure(own, figure_of[own], counts[own]) for own in sorted(counts)],
    )


def why_no_figure(own: AssetClass, sources: RateSources) -> str:
    table = sources.published
    if sources.is_vdn and own.voltage_kv not in table.voltages:
        return tr(
            "{kind}: no figure. With this neutral earthing, the VDN has only {voltages} kV. "
            "Choose another earthing, or allow the nearest voltage.",
            kind=own.title,
            voltages=listing(map(number, table.voltages)),
        )
    return tr("{kind}: {source} has no usable figure.", kind=own.title, source=table.name)


def _remark_weaknesses(
    assets: Assets,
    figure_of: Mapping[AssetClass, FailureFigure],
    sources: RateSources,
    remarks: Remarks,
) -> None:
    """As a warning for each class, and as a note for each of its features."""
    texts_of = {own: _weaknesses(own, figure, sources) for own, figure in figure_of.items()}
    for texts in texts_of.values():
        for text in texts:
            remarks.warn(text)
    for row, own in enumerate(assets.classes):
        for text in texts_of.get(own, ()):
            remarks.add(row, text)


def _weaknesses(own: AssetClass, figure: FailureFigure, sources: RateSources) -> list[str]:
    if figure is NO_FIGURE:
        return [why_no_figure(own, sources)]
    kind = own.title
    doubts = {
        SMALL_SAMPLE: tr("{kind}: the rate rests on a small sample.", kind=kind),
        OTHER_VOLTAGE: tr("{kind}: the figure of the nearest voltage was used.", kind=kind),
        INCONSISTENT: tr("{kind}: the source's figures contradict each other.", kind=kind),
        ALL_TYPES: tr(
            "{kind}: the type has no sound figure, so that of all types was used.", kind=kind
        ),
    }
    texts = [text for word, text in doubts.items() if word in figure.quality]
    if sources.own and not figure.origin.startswith(f"{sources.own.name}:"):
        texts.append(
            tr("{kind}: your table has no figure, so the published one was used.", kind=kind)
        )
    return texts


def _warn_of_repair_times(assets: Assets, lacking: Bools, remarks: Remarks) -> None:
    for component in sorted({assets.classes[row].component for row in rows_in(lacking)}):
        remarks.warn(
            tr(
                "No repair time for: {component}. The VDN has none for medium voltage, so give "
                "your own in the parameters; “Supply reliability” needs it.",
                component=component_title(component),
            )
        )
