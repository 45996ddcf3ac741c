"""Reads the operator's own table of failure data."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NoReturn

import numpy as np

from ..errors import InputError
from ..i18n import listing, quoted, tr
from ..remarks import Remarks
from ..tables.amounts import amounts
from ..tables.column import Column, is_missing
from ..tables.fields import InputField
from ..tables.labels import as_text
from ..tables.table import Table
from . import usual_figures
from .assets import (
    ALL,
    BAY,
    CABLE,
    COMPONENT_NAMES,
    OVERHEAD,
    TRANSFORMER,
    AssetClass,
    component_of,
    line_type,
    station_type,
)
from .failure_data import DEFERRED, IMMEDIATE, FailureFigure, RateTable, sample_quality

_REQUIRED = (
    InputField("component", ("component", "Betriebsmittel", "Komponente")),
    InputField("rate", ("rate", "Ausfallrate")),
)
_OPTIONAL = (
    InputField("subtype", ("subtype", "type", "Typ")),
    InputField("voltage_kv", ("voltage_kv", "voltage", "Spannung")),
    InputField("model", ("model", "Ausfallmodell")),
    InputField("events", ("events", "Anzahl")),
    InputField("repair_h", ("repair_h", "Reparaturdauer", "Aus-Dauer")),
)
_MODELS = (IMMEDIATE, DEFERRED)
_CABLE_TYPES = ("xlpe", "paper_mass", "pe", "pvc", "oil")
_STATION_TYPES = ("compact", "building", "built_in", "pole")
_USUAL = {
    CABLE: (usual_figures.CABLE_RATE, usual_figures.LINE_REPAIR_H),
    OVERHEAD: (usual_figures.LINE_RATE, usual_figures.LINE_REPAIR_H),
    BAY: (usual_figures.BAY_RATE, usual_figures.STATION_REPAIR_H),
    TRANSFORMER: (usual_figures.STATION_RATE, usual_figures.STATION_REPAIR_H),
}


def read_own_rates(table: Table, remarks: Remarks) -> RateTable:
    """A faulty row is an error, since the published figure would take its place."""
    columns = table.require([*_REQUIRED, *_OPTIONAL], remarks, optional=_OPTIONAL)
    count = len(table)
    of_numbers = Remarks()
    rates = amounts(columns["rate"], count, of_numbers).tolist()
    repair_h = amounts(columns.get("repair_h"), count, of_numbers, "h").tolist()
    events = amounts(columns.get("events"), count, of_numbers).tolist()
    voltage_kv = np.nan_to_num(amounts(columns.get("voltage_kv"), count, of_numbers, "kV")).tolist()
    for text in of_numbers.infos:
        remarks.inform(text)

    rows: dict[AssetClass, dict[str, FailureFigure]] = {}
    for row in range(count):
        component = component_of(_text(columns["component"], row, ""))
        subtype = _subtype(component, _text(columns.get("subtype"), row, ALL))
        model = _text(columns.get("model"), row, IMMEDIATE).upper()
        models = rows.setdefault(AssetClass(voltage_kv[row], component, subtype), {})
        if unreadable := of_numbers.notes.get(row):
            _refuse(table, row, unreadable[0])
        if not component:
            _refuse(table, row, _one_of("component", COMPONENT_NAMES))
        if not subtype:
            _refuse(table, row, _one_of("subtype", (ALL, *_CABLE_TYPES, *_STATION_TYPES)))
        if model not in _MODELS:
            _refuse(table, row, _one_of("model", _MODELS))
        if model in models:
            _refuse(table, row, tr("An earlier row is for the same class."))
        origin = tr("row {row}", row=table.row_number(row))
        usual_rate, usual_hours = _USUAL[component]
        usual_rate.check(rates[row], remarks, f"{table.name}: {origin}")
        usual_hours.check(repair_h[row], remarks, f"{table.name}: {origin}")
        models[model] = FailureFigure(
            rate=rates[row],
            repair_h=repair_h[row],
            events=events[row],
            origin=origin,
            quality=sample_quality(events[row]),
        )
    return RateTable(table.name, rows)


def _text(column: Column | None, row: int, usual: str) -> str:
    if column is None or is_missing(column.values[row]):
        return usual
    return as_text(column.values[row]).strip()


def _subtype(component: str, label: str) -> str:
    """Empty if it is unknown."""
    if label.casefold() in (ALL, "alle"):
        return ALL
    if component in (CABLE, OVERHEAD):
        _, found = line_type(label)
    else:
        found = station_type(label)
    return "" if found == ALL else found


def _one_of(field: str, known: Iterable[str]) -> str:
    return tr("{field} must be one of: {known}.", field=field, known=listing(known))


def _refuse(table: Table, row: int, reason: str) -> NoReturn:
    raise InputError(
        tr(
            "Row {row} of {layer} cannot be used. {reason}",
            row=table.row_number(row),
            layer=quoted(table.name),
            reason=reason,
        )
    )
