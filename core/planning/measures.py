"""Measures of flood protection: the table of them, and what each does to a station."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..risk.damage import GRAVITY
from ..risk.model import ExposureModel
from ..tables.column import Column, is_missing
from ..tables.labels import as_text, normalise, read_labels
from ..tables.numbers import read_numbers
from .assessment import Water

# Invented, to show the form. A row for a type overrides that for all; without a cost it rules out.
ILLUSTRATIVE = (
    ("raise_50", "raise", 50, "all", 15_000),
    ("raise_50", "raise", 50, "walk_in", 35_000),
    ("raise_50", "raise", 50, "tower", "-"),
    ("raise_100", "raise", 100, "all", 22_000),
    ("raise_100", "raise", 100, "walk_in", 45_000),
    ("raise_100", "raise", 100, "tower", "-"),
    ("seal_60", "seal", 60, "all", 6000),
    ("replace", "replace", 150, "all", 70_000),
)
_ALL = ("all", "alle")


class Work(IntEnum):
    RAISE = 0
    SEAL = 1
    REPLACE = 2


_WORKS = {
    Work.RAISE: ("raise", "anheben", "erhöhen", "höhersetzen"),
    Work.SEAL: ("seal", "abdichten"),
    Work.REPLACE: ("replace", "ersetzen", "Neubau"),
}


@dataclass(frozen=True)
class Measure:
    """By station; `cost` is NaN where the measure is not possible."""

    name: str
    work: Work
    height_m: Floats
    cost: Floats

    def water(self, before: Water) -> Water:
        """The water as the station meets it afterwards."""
        if self.work is Work.RAISE:
            return replace(before, depth_m=np.maximum(before.depth_m - self.height_m, 0).round(12))
        if self.work is Work.SEAL:
            # Flowing water piles up against a wall. Once over the seal, it is all let in.
            head_m = before.depth_m + before.velocity_ms**2 / (2 * GRAVITY)
            return replace(
                before, depth_m=np.where(head_m <= self.height_m + 1e-9, 0, before.depth_m)
            )
        return replace(before, threshold_m=np.maximum(before.threshold_m, self.height_m))

    def damaging_depth(self, before: Water) -> Floats:
        """For the repair cost, a higher threshold counts like a higher floor."""
        after = self.water(before)
        return np.maximum(after.depth_m - (after.threshold_m - before.threshold_m), 0)


def read_measures(
    table: str,
    columns: Mapping[str, Column],
    rows: Sequence[int],
    station_types: Sequence[object],
    model: ExposureModel,
    remarks: Remarks,
) -> list[Measure]:
    """`rows` are the numbers by which the user finds the table's rows. Any fault is an error."""
    faults = Remarks()
    labels = {word: float(work) for work, words in _WORKS.items() for word in words}
    works = read_labels(columns["kind"], labels, faults)
    height_cm = read_numbers(columns["height_cm"], faults, unit="cm", limits=(5, 999)).values
    costs = read_numbers(columns["cost"], faults, unit="€", limits=(0, np.inf)).values
    remarks.infos += faults.infos
    known = {
        normalise(label): kind.name
        for kind in model.station_types
        for label in (kind.name, *kind.labels)
    }

    def type_of(value: object) -> str:
        text = "" if is_missing(value) else normalise(as_text(value))
        return "" if text in _ALL else known.get(text, text)

    types, count = np.array(list(map(type_of, station_types)), dtype=str), len(station_types)
    wanted = [
        type_of(value)
        for value in (
            columns["station_type"].values if "station_type" in columns else [None] * len(rows)
        )
    ]
    measures: dict[str, Measure] = {}
    seen: set[tuple[str, str]] = set()
    for row in sorted(range(len(rows)), key=lambda n: bool(wanted[n])):
        name = "" if is_missing(value := columns["measure"].values[row]) else as_text(value).strip()
        problems = faults.notes.get(row, [])
        if not name or np.isnan(works[row] + height_cm[row]):
            problems.append(
                tr("It needs a name, a kind (raise, seal or replace) and a height in cm.")
            )
        elif (name, wanted[row]) in seen or (
            name in measures and measures[name].work != works[row]
        ):
            problems.append(tr("Another row has this name, with the same type or another kind."))
        if problems:
            raise InputError(
                tr(
                    "Row {row} of {layer} cannot be used. {reason}",
                    row=rows[row],
                    layer=quoted(table),
                    reason=problems[0],
                )
            )
        seen.add((name, wanted[row]))
        own = measures.setdefault(
            name, Measure(name, Work(works[row]), np.zeros(count), np.full(count, np.nan))
        )
        applies = (types == wanted[row]) | (not wanted[row])
        own.height_m[applies], own.cost[applies] = height_cm[row] / 100, costs[row]
    if strange := sorted(set(wanted) - {"", *known.values(), *types.tolist()}):
        remarks.warn(
            tr(
                "No station is of the type {types}, for which there are measures.",
                types=", ".join(map(quoted, strange)),
            )
        )
    if any(wanted):
        remarks.note(
            ~np.isin(types, [*known.values(), *filter(None, wanted)]),
            tr("The type is unknown, so the costs for all types apply."),
        )
    return list(measures.values())
