"""Measures of flood protection: the table of them, and what each does to a station."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import Floats, Labels
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..risk.analyses import station_types
from ..risk.damage import GRAVITY
from ..risk.model import Model
from ..tables.column import Column, is_missing
from ..tables.frames import FrameTable
from ..tables.labels import as_text, normalise, read_labels
from ..tables.numbers import read_numbers
from ..tables.table import Table
from .assessment import StationWater
from .plan_fields import (
    COST_FIELD,
    HEIGHT_FIELD,
    ILLUSTRATIVE,
    KIND_FIELD,
    MEASURE_FIELDS,
    NAME_FIELD,
    STATION_TYPE_FIELD,
)

_WORDS_FOR_ALL = ("all", "alle")
NO_MEASURE = "none"  # What the result says of a station that gets no measure.
_ODD_COST_EUR = 100
_NO_TYPE = ""  # A measure's row that names none is for all types.


class MeasureKind(IntEnum):
    """What a measure's height means.

    Attributes:
        RAISE: The water at the station is lower by that much.
        SEAL: The station stays dry up to that height.
        REPLACE: A new station has that threshold.
    """

    RAISE = 0
    SEAL = 1
    REPLACE = 2


_WORDS = {
    MeasureKind.RAISE: ("raise", "anheben", "erhöhen", "höhersetzen"),
    MeasureKind.SEAL: ("seal", "abdichten"),
    MeasureKind.REPLACE: ("replace", "ersetzen", "Neubau"),
}


@dataclass(frozen=True)
class Measure:
    """A measure with its height and cost at each station; NaN cost where it is not possible."""

    name: str
    kind: MeasureKind
    height_m: Floats
    cost_eur: Floats

    def water_after(self, before: StationWater) -> StationWater:
        """The water as the station meets it afterwards."""
        if self.kind is MeasureKind.RAISE:
            return replace(before, depth_m=np.maximum(before.depth_m - self.height_m, 0).round(12))
        if self.kind is MeasureKind.SEAL:
            # Flowing water piles up against a wall. Once over the seal, it is all let in.
            head_m = before.depth_m + before.velocity_ms**2 / (2 * GRAVITY)
            holds = head_m <= self.height_m + 1e-9
            return replace(before, depth_m=np.where(holds, 0, before.depth_m))
        return replace(before, threshold_m=np.maximum(before.threshold_m, self.height_m))

    def damaging_depth(self, before: StationWater) -> Floats:
        """For the repair cost, a higher threshold counts like a higher floor."""
        after = self.water_after(before)
        return np.maximum(after.depth_m - (after.threshold_m - before.threshold_m), 0)


@dataclass(frozen=True)
class _MeasureRow:
    name: str
    kind: MeasureKind
    height_m: float
    station_type: str
    cost_eur: float


def read_measures(
    table: Table | None, stations: Table, model: Model, remarks: Remarks
) -> list[Measure]:
    """Without a table, the illustrative measures. Any fault in a row is an error."""
    if table is None:
        remarks.warn(
            tr(
                "The measures and their costs are illustrative. Enter your own before you decide "
                "anything."
            )
        )
        keys = [field.key for field in MEASURE_FIELDS]
        table = FrameTable("measures", dict(zip(keys, zip(*ILLUSTRATIVE))))
        columns = {key: table.column(key) for key in keys}
    else:
        of_types = replace(
            STATION_TYPE_FIELD, names=(*STATION_TYPE_FIELD.names, *_fields_of_types(table, model))
        )
        wanted = [of_types if field is STATION_TYPE_FIELD else field for field in MEASURE_FIELDS]
        columns = table.require(wanted, remarks, optional=[of_types])
    types = _read_types(station_types(stations, model, remarks), len(stations), model)
    rows = _read_rows(table, columns, model, remarks)

    measures: dict[str, Measure] = {}
    for row in rows:
        if row.name not in measures:
            measures[row.name] = Measure(
                name=row.name,
                kind=row.kind,
                height_m=np.zeros(len(stations)),
                cost_eur=np.full(len(stations), np.nan),
            )
        applies = (types == row.station_type) | (row.station_type == _NO_TYPE)
        measures[row.name].height_m[applies] = row.height_m
        measures[row.name].cost_eur[applies] = row.cost_eur
    _remark_types(types, rows, model, remarks)
    return list(measures.values())


def _fields_of_types(table: Table, model: Model) -> list[str]:
    """Those that name station types, under whatever heading, and nothing else."""
    known = [kind.name for kind in model.exposure.station_types]
    found = []
    for name in table.field_names:
        types = set(_read_types(table.column(name), len(table), model).tolist()) - {_NO_TYPE}
        if types and types <= set(known):
            found.append(name)
    return found


def _read_types(column: Column | None, count: int, model: Model) -> Labels:
    """The model's name of each type that it knows, else the text in its normal form."""
    if column is None:
        return np.full(count, _NO_TYPE)
    names = {
        normalise(label): kind.name
        for kind in model.exposure.station_types
        for label in (kind.name, *kind.labels)
    }
    names.update(dict.fromkeys(_WORDS_FOR_ALL, _NO_TYPE))
    texts = (_NO_TYPE if is_missing(own) else normalise(as_text(own)) for own in column.values)
    return np.array([names.get(text, text) for text in texts], dtype=str)


def _name_of(value: object) -> str:
    """Elsewhere “none” is a missing value, but here it has an error of its own."""
    text = "" if value is None else as_text(value).strip()
    return "" if is_missing(value) and text.casefold() != NO_MEASURE else text


def _read_rows(
    table: Table, columns: Mapping[str, Column], model: Model, remarks: Remarks
) -> list[_MeasureRow]:
    """Those for all types come first, so that the others override them."""
    faults = Remarks()
    labels = {word: float(kind) for kind, words in _WORDS.items() for word in words}
    names = list(map(_name_of, columns[NAME_FIELD.key].values))
    kinds = read_labels(columns[KIND_FIELD.key], labels, faults)
    height_cm = read_numbers(columns[HEIGHT_FIELD.key], faults, unit="cm", limits=(5, 999)).values
    cost_eur = read_numbers(columns[COST_FIELD.key], faults, unit="€", limits=(0, np.inf)).values
    types = _read_types(columns.get(STATION_TYPE_FIELD.key), len(table), model).tolist()
    # What concerns a whole column, such as its unit, is no fault of a row.
    remarks.extend(Remarks(warnings=faults.warnings, infos=faults.infos))
    if (cost_eur > 0).any() and np.nanmax(cost_eur) < _ODD_COST_EUR:
        remarks.warn(
            tr(
                "No measure costs as much as {limit} €. If {field} is in thousands, put “(T€)” in "
                "its heading.",
                limit=_ODD_COST_EUR,
                field=quoted(columns[COST_FIELD.key].name),
            )
        )

    rows: list[_MeasureRow] = []
    for n in sorted(range(len(table)), key=lambda n: types[n] != _NO_TYPE):
        namesakes = [row for row in rows if row.name == names[n]]
        if names[n].casefold() == NO_MEASURE:
            text = tr(
                "The name {name} stands for no measure in the result. Choose another.",
                name=quoted(names[n]),
            )
            faults.add(n, text)
        elif not names[n] or np.isnan(kinds[n]) or np.isnan(height_cm[n]):
            faults.add(
                n, tr("It needs a name, a kind (raise, seal or replace) and a height in cm.")
            )
        elif any(row.station_type == types[n] or row.kind != kinds[n] for row in namesakes):
            faults.add(n, tr("Another row has this name, with the same type or another kind."))
        if n in faults.notes:
            raise InputError(
                tr(
                    "Row {row} of {layer} cannot be used. {reason}",
                    row=table.row_number(n),
                    layer=quoted(table.name),
                    reason=faults.notes[n][0],
                )
            )
        rows.append(
            _MeasureRow(
                name=names[n],
                kind=MeasureKind(kinds[n]),
                height_m=height_cm[n] / 100,
                station_type=types[n],
                cost_eur=cost_eur[n],
            )
        )
    return rows


def _remark_types(
    types: Labels, rows: Sequence[_MeasureRow], model: Model, remarks: Remarks
) -> None:
    """Tell of types that only the measures name, and of stations whose type nothing names."""
    of_model = {kind.name for kind in model.exposure.station_types}
    of_measures = {row.station_type for row in rows} - {_NO_TYPE}
    if strange := sorted(of_measures - of_model - set(types.tolist())):
        remarks.warn(
            tr(
                "No station is of the type {types}, for which there are measures.",
                types=", ".join(map(quoted, strange)),
            )
        )
    if of_measures:
        remarks.note(
            ~np.isin(types, list(of_model | of_measures)),
            tr("The type is unknown, so the costs for all types apply."),
        )
