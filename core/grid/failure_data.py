"""Tables of failure rates and repair times, published or the operator's own.

`vdn.csv` holds the figures of Obergünner et al. (2004), repaired from a damaged copy, and
`tinetz.csv` those of Thöni (2025). docs/grid.md says more of both.
"""

from __future__ import annotations

import csv
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import listing, quoted, tr
from ..remarks import Remarks
from ..tables.amounts import amounts
from ..tables.column import Column, is_missing
from ..tables.labels import as_text, normalise
from .assets import ALL, BAY, CABLE, OVERHEAD, TRANSFORMER, AssetClass, line_type, station_type

VDN, TINETZ = "VDN", "TINETZ"
NEUTRALS = ("compensated", "isolated", "low_impedance")
IMMEDIATE, DEFERRED = "UNE", "VHA"
SMALL_SAMPLE, DOUBTFUL, INCONSISTENT = "small_sample", "doubtful", "inconsistent"
ALL_TYPES, OTHER_VOLTAGE = "all_types", "other_voltage"
FEWEST_EVENTS = 10
_COMPONENTS = {
    CABLE: ("Kabel",),
    OVERHEAD: ("overhead", "Freileitung"),
    BAY: ("bay", "switchgear", "Schaltfeld", "Schaltanlage", "ONS-Feld", "station"),
    TRANSFORMER: ("Trafo", "Transformator"),
}


@dataclass(frozen=True)
class Figure:
    """Faults a year for each kilometre or unit. `quality` is empty if nothing speaks against it."""

    rate: float
    repair_h: float
    events: float
    origin: str
    quality: frozenset[str] = frozenset()

    def marked(self, word: str) -> Figure:
        return replace(self, quality=self.quality | {word})


@dataclass(frozen=True)
class RateTable:
    """The rows of one kind of neutral earthing, by class and failure model.

    A voltage of 0 stands for any.
    """

    name: str
    rows: Mapping[AssetClass, Mapping[str, Figure]]

    @property
    def voltages(self) -> list[float]:
        return sorted({own.voltage_kv for own in self.rows})

    def find(self, wanted: AssetClass, *, deferred: bool, nearest: bool = False) -> Figure | None:
        """The type's own figure if it is sound, else that of all types; a small sample comes last.

        A doubtful figure is never given, nor one without events, which is no rate of zero.
        """
        voltage_kv = wanted.voltage_kv
        if nearest and voltage_kv and voltage_kv not in self.voltages:
            voltage_kv = min(self.voltages, key=lambda own: abs(own - wanted.voltage_kv))
        found = []
        for subtype in dict.fromkeys([wanted.subtype, ALL]):
            for kv in (voltage_kv, 0):
                figure = self._total(AssetClass(kv, wanted.component, subtype), deferred)
                if figure and figure.rate > 0 and DOUBTFUL not in figure.quality:
                    found.append(figure if subtype == wanted.subtype else figure.marked(ALL_TYPES))
        if not found:
            return None
        best = min(found, key=lambda f: -f.events if SMALL_SAMPLE in f.quality else -math.inf)
        return best if voltage_kv == wanted.voltage_kv else best.marked(OTHER_VOLTAGE)

    def _total(self, wanted: AssetClass, deferred: bool) -> Figure | None:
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
        parts = [figure for figure in parts if figure.events != 0] or parts
        rate = sum(figure.rate for figure in parts)
        hours = sum(figure.rate * figure.repair_h for figure in parts) / (rate or math.nan)
        origin = " + ".join(dict.fromkeys(figure.origin for figure in parts))
        return Figure(rate, hours, sum(f.events for f in parts), f"{self.name}: {origin}", quality)

    def _pooled(self, wanted: AssetClass, deferred: bool) -> Figure | None:
        """The VDN has no row for all bays: their events over their implied population."""
        alike = (self._total(own, deferred) for own in self.rows if own[:2] == wanted[:2])
        parts = [
            f for f in alike if f and f.rate > 0 and f.events > 0 and DOUBTFUL not in f.quality
        ]
        if not parts:
            return None
        events = sum(figure.events for figure in parts)
        return Figure(
            events / sum(figure.events / figure.rate for figure in parts),
            sum(figure.events * figure.repair_h for figure in parts) / events,
            events,
            f"{self.name}: {wanted.voltage_kv:g} kV {wanted.component}, pooled",
            frozenset([SMALL_SAMPLE] * (events < FEWEST_EVENTS)),
        )


def rate_limits(events: Floats) -> tuple[Floats, Floats]:
    """The 95 % limits of the expected count, for this many events of a Poisson process."""
    from scipy.special import gammaincinv

    low = gammaincinv(np.maximum(events, 1), 0.025)
    return np.where(events == 0, 0, low), gammaincinv(events + 1, 0.975)


@cache
def published(name: str, neutral: str = "") -> RateTable:
    rows: dict[AssetClass, dict[str, Figure]] = {}
    with Path(__file__).with_name(f"{name.lower()}.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            if row["neutral"] in ("", neutral):
                own = AssetClass(float(row["voltage_kv"]), row["component"], row["subtype"])
                words = (row["neutral"], row["model"], own.component, own.subtype)
                rows.setdefault(own, {})[row["model"]] = Figure(
                    float(row["rate"] or "nan"),
                    float(row["repair_h"] or "nan"),
                    float(row["events"] or "nan"),
                    f"{own.voltage_kv:g} kV {' '.join(filter(None, words))} ({row['row']})",
                    frozenset(row["quality"].split()),
                )
    return RateTable(name, rows)


def component_of(label: object) -> str:
    wanted = normalise(as_text(label))
    return next((c for c, more in _COMPONENTS.items() if wanted in map(normalise, (c, *more))), "")


def own_table(
    name: str, columns: Mapping[str, Column], row_numbers: Sequence[int], remarks: Remarks
) -> RateTable:
    """From `component` and `rate`, and any of `subtype`, `voltage_kv`, `model`, `events` and
    `repair_h`. A faulty row is an error, since the published figure would take its place."""
    count, own = len(row_numbers), Remarks()
    rate, repair_h, events, voltage_kv = (
        amounts(columns.get(field), count, own, unit).tolist()
        for field, unit in (("rate", ""), ("repair_h", "h"), ("events", ""), ("voltage_kv", "kV"))
    )
    remarks.infos += own.infos

    def text(field: str, row: int, usual: str) -> str:
        value = columns[field].values[row] if field in columns else None
        return usual if is_missing(value) else as_text(value).strip()

    rows: dict[AssetClass, dict[str, Figure]] = {}
    for row, number in enumerate(row_numbers):
        component, model = component_of(text("component", row, "")), text("model", row, IMMEDIATE)
        subtype, model = _subtype(component, text("subtype", row, ALL)), model.upper()
        models = rows.setdefault(AssetClass(np.nan_to_num(voltage_kv[row]), component, subtype), {})
        faults = [
            *own.notes.get(row, ()),
            *_expect(bool(component), "component", _COMPONENTS),
            *_expect(bool(subtype), "subtype", _SUBTYPES),
            *_expect(model in (IMMEDIATE, DEFERRED), "model", (IMMEDIATE, DEFERRED)),
            *[tr("An earlier row is for the same class.")] * (model in models),
        ]
        if faults:
            raise InputError(
                tr(
                    "Row {row} of {layer} cannot be used. {reason}",
                    row=number,
                    layer=quoted(name),
                    reason=faults[0],
                )
            )
        small = frozenset([SMALL_SAMPLE] * (events[row] < FEWEST_EVENTS))
        origin = tr("row {row}", row=number)
        models[model] = Figure(rate[row], repair_h[row], events[row], origin, small)
    return RateTable(name, rows)


_SUBTYPES = (
    ALL,
    "xlpe",
    "paper_mass",
    "pe",
    "pvc",
    "oil",
    "compact",
    "building",
    "built_in",
    "pole",
)


def _subtype(component: str, label: str) -> str:
    """Empty if it is unknown."""
    if label.casefold() in (ALL, "alle"):
        return ALL
    found = line_type(label)[1] if component in (CABLE, OVERHEAD) else station_type(label)
    return "" if found == ALL else found


def _expect(good: bool, field: str, known: Iterable[str]) -> list[str]:
    return (
        [] if good else [tr("{field} must be one of: {known}.", field=field, known=listing(known))]
    )
