"""How the results of a load flow look."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....core.grid import flow_fields as fields
from ....core.grid.settings import FlowSettings
from ....core.i18n import tr
from ....core.tables.results import ResultTable
from .grid import BLACK, BLUE, GREY, ORANGE, PINK, RED, SKY
from .views import Cell, Value, View, label_view, plain_tip, range_view

_BROKEN = "#a3141b"


def station_views(stations: ResultTable, settings: FlowSettings) -> list[View]:
    verdicts = verdict_view(without=[fields.OVERLOADED])
    return _telling_first(stations, voltage_view(settings), verdicts)


def loading_views(table: ResultTable, settings: FlowSettings) -> list[View]:
    """For lines and for sources."""
    verdicts = verdict_view(without=[fields.UNDERVOLTAGE, fields.OVERVOLTAGE])
    return _telling_first(table, loading_view(settings), verdicts)


def tip(table: ResultTable, views: Sequence[View]) -> list[list[Cell]]:
    """Two decimals would not tell the voltages of a feeder apart."""
    voltage = Value(fields.VOLTAGE.name)
    return [
        [replace(voltage, decimals=3) if cell == voltage else cell for cell in row]
        for row in plain_tip(table, views)
    ]


def voltage_view(settings: FlowSettings) -> View:
    low, high = settings.min_voltage_pu, settings.max_voltage_pu
    near = round((low + 1) / 2, 4)
    view = range_view(
        fields.VOLTAGE,
        colours=(_BROKEN, ORANGE, SKY, PINK),
        limits=(math.nextafter(low, -1), near, high),  # The lowest voltage itself is allowed.
        labels=[
            tr("below {limit} pu", limit=low),
            tr("{low} to {high} pu", low=low, high=near),
            tr("{low} to {high} pu", low=near, high=high),
            tr("above {limit} pu", limit=high),
        ],
        sizes_mm=(4, 3.2, 2.4, 4),
    )
    return replace(view, unknown=tr("not calculated"))


def loading_view(settings: FlowSettings) -> View:
    limit = settings.loading_percent
    half, near = limit / 2, limit * 0.8
    view = range_view(
        fields.LOADING,
        colours=(SKY, BLUE, ORANGE, _BROKEN),
        limits=(half, near, limit),
        labels=[
            tr("loaded up to {limit} %", limit=half),
            tr("loaded {low} to {high} %", low=half, high=near),
            tr("loaded {low} to {high} %", low=near, high=limit),
            tr("loaded above {limit} %", limit=limit),
        ],
    )
    return replace(view, unknown=tr("not calculated"))


def verdict_view(without: Sequence[str] = ()) -> View:
    looks = {
        fields.NO_SOLUTION: (tr("no solution"), BLACK),
        fields.OVERLOADED: (tr("overloaded"), _BROKEN),
        fields.UNDERVOLTAGE: (tr("voltage too low"), RED),
        fields.OVERVOLTAGE: (tr("voltage too high"), PINK),
        fields.NOT_CHECKED: (tr("not checked"), "#f0e442"),
        fields.NO_POWER: (tr("without power"), GREY),
        fields.WITHIN_LIMITS: (tr("within the limits"), SKY),
    }
    shown = {verdict: look for verdict, look in looks.items() if verdict not in without}
    return label_view(fields.VERDICT, shown, fields.WITHIN_LIMITS, unknown=tr("not assessed"))


def _telling_first(table: ResultTable, by_value: View, by_verdict: View) -> list[View]:
    """A violation that has no figure would not stand out in the style by value."""
    hidden = np.isin(table[fields.VERDICT], fields.VIOLATIONS) & np.isnan(table[by_value.field])
    return [by_verdict, by_value] if hidden.any() else [by_value, by_verdict]
