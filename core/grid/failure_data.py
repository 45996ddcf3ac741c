"""Tables of failure rates and repair times, and the two that are published.

`vdn.csv` holds the figures of Obergünner et al. (2004), repaired from a damaged copy, and
`tinetz.csv` those of Thöni (2025). docs/grid.md says more of both.
"""

from __future__ import annotations

import csv
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

from ..arrays import Floats
from .assets import ALL, AssetClass
from .failure_settings import NeutralEarthing, PublishedData

# The VDN's failure models: disconnected at once, or by hand once the supply has been secured.
IMMEDIATE, DEFERRED = "UNE", "VHA"

# The words on a figure's quality, which docs/grid.md explains.
SOUND, SMALL_SAMPLE, DOUBTFUL, INCONSISTENT = "sound", "small_sample", "doubtful", "inconsistent"
ALL_TYPES, OTHER_VOLTAGE = "all_types", "other_voltage"

FEWEST_EVENTS = 10
"""Fewer are a small sample."""
_ANY_VOLTAGE = 0


@dataclass(frozen=True)
class FailureFigure:
    """How often and for how long the assets of one class fail.

    Attributes:
        rate: Faults a year for each kilometre or unit.
        events: The number of faults that the rate rests on.
        origin: Names the rows that it comes from.
        quality: Empty if nothing speaks against it.
        deferred: The deferred disconnections of the same class, where `rate` leaves them out.
    """

    rate: float
    repair_h: float
    events: float
    origin: str
    quality: frozenset[str] = frozenset()
    deferred: FailureFigure | None = None

    @property
    def is_usable(self) -> bool:
        """A doubtful figure is not, nor one without events, which is no rate of zero."""
        return self.rate > 0 and DOUBTFUL not in self.quality

    def marked(self, word: str) -> FailureFigure:
        return replace(self, quality=self.quality | {word})


@dataclass(frozen=True)
class RateTable:
    """The rows of one kind of neutral earthing, by class and failure model.

    A voltage of 0 stands for any.
    """

    name: str
    rows: Mapping[AssetClass, Mapping[str, FailureFigure]]

    @property
    def voltages(self) -> list[float]:
        return sorted({own.voltage_kv for own in self.rows})

    def find(
        self, wanted: AssetClass, *, deferred: bool, nearest: bool = False
    ) -> FailureFigure | None:
        """The type's own figure if it is sound, else that of all types; a small sample comes last.

        `deferred` adds the deferred disconnections, and `nearest` allows the nearest voltage.
        """
        voltage_kv = wanted.voltage_kv
        if nearest and voltage_kv and voltage_kv not in self.voltages:
            voltage_kv = min(self.voltages, key=lambda own: abs(own - wanted.voltage_kv))
        found = []
        for subtype in dict.fromkeys([wanted.subtype, ALL]):
            for kv in (voltage_kv, _ANY_VOLTAGE):
                figure = self._total(AssetClass(kv, wanted.component, subtype), deferred)
                if figure and figure.is_usable:
                    found.append(figure if subtype == wanted.subtype else figure.marked(ALL_TYPES))
        if not found:
            return None
        sound = [figure for figure in found if SMALL_SAMPLE not in figure.quality]
        best = sound[0] if sound else max(found, key=lambda figure: figure.events)
        return best if voltage_kv == wanted.voltage_kv else best.marked(OTHER_VOLTAGE)

    def _total(self, wanted: AssetClass, deferred: bool) -> FailureFigure | None:
        """The sum of a class's failure models, with their mean repair time."""
        if wanted not in self.rows:
            return self._pooled(wanted, deferred) if wanted.subtype == ALL else None
        models = self.rows[wanted]
        parts = [figure for model, figure in models.items() if model.startswith(IMMEDIATE)]
        if not parts:
            return None
        quality = frozenset().union(*(figure.quality for figure in parts))
        if deferred and DEFERRED in models:
            parts.append(models[DEFERRED])
            quality |= models[DEFERRED].quality - {SMALL_SAMPLE}
        # A model without events has no repair time, and would make the mean unknown.
        parts = [figure for figure in parts if figure.events != 0] or parts
        rate = sum(figure.rate for figure in parts)
        hours_a_year = sum(figure.rate * figure.repair_h for figure in parts)
        origin = " + ".join(dict.fromkeys(figure.origin for figure in parts))
        return FailureFigure(
            rate=rate,
            repair_h=hours_a_year / rate if rate else math.nan,
            events=sum(figure.events for figure in parts),
            origin=f"{self.name}: {origin}",
            quality=quality,
            deferred=None if deferred else models.get(DEFERRED),
        )

    def _pooled(self, wanted: AssetClass, deferred: bool) -> FailureFigure | None:
        """The VDN has no row for all bays: their events over their implied population."""
        of_types = (self._total(own, deferred) for own in self.rows if own.of_all_types == wanted)
        parts = [own for own in of_types if own and own.is_usable and own.events > 0]
        if not parts:
            return None
        events = sum(figure.events for figure in parts)
        population = sum(figure.events / figure.rate for figure in parts)
        return FailureFigure(
            rate=events / population,
            repair_h=sum(figure.events * figure.repair_h for figure in parts) / events,
            events=events,
            origin=f"{self.name}: {wanted.voltage_kv:g} kV {wanted.component}, pooled",
            quality=sample_quality(events),
        )


def sample_quality(events: float) -> frozenset[str]:
    """What speaks against a figure that rests on so many events; nothing if that is unknown."""
    return frozenset({SMALL_SAMPLE}) if events < FEWEST_EVENTS else frozenset()


def quality_text(words: frozenset[str]) -> str:
    return " ".join(sorted(words)) or SOUND


def rate_limits(events: Floats) -> tuple[Floats, Floats]:
    """The 95 % limits of the expected count, for this many events of a Poisson process."""
    from scipy.special import gammaincinv

    low = gammaincinv(np.maximum(events, 1), 0.025)
    return np.where(events == 0, 0, low), gammaincinv(events + 1, 0.975)


@cache
def published(data: PublishedData, earthing: NeutralEarthing) -> RateTable:
    """The rows of a shipped table that hold for this earthing."""
    rows: dict[AssetClass, dict[str, FailureFigure]] = {}
    with Path(__file__).with_name(f"{data.name.lower()}.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if row["neutral"] in ("", earthing.name.lower()):
                own = AssetClass(float(row["voltage_kv"]), row["component"], row["subtype"])
                words = (row["neutral"], row["model"], own.component, own.subtype)
                rows.setdefault(own, {})[row["model"]] = FailureFigure(
                    rate=float(row["rate"] or "nan"),
                    repair_h=float(row["repair_h"] or "nan"),
                    events=float(row["events"] or "nan"),
                    origin=f"{own.voltage_kv:g} kV {' '.join(filter(None, words))} ({row['row']})",
                    quality=frozenset(row["quality"].split()),
                )
    return RateTable(data.name, rows)
