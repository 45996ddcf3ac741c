"""How the results of `footprint`, `storm` and `earthquake` look."""

from __future__ import annotations

from ....core.hazards import fields
from ....core.tables.results import ResultTable
from .grid import LINE_COLOURS
from .views import RISK_COLOURS, View, scaled_view


def dark_view(stations: ResultTable, yearly: bool) -> View:
    return scaled_view(stations, fields.DARK.field(yearly), RISK_COLOURS)


def station_views(stations: ResultTable, yearly: bool) -> list[View]:
    causes = (fields.FAILS, fields.CUT_OFF)
    by_cause = [scaled_view(stations, cause.field(yearly), RISK_COLOURS) for cause in causes]
    return [dark_view(stations, yearly), *by_cause]


def line_views(lines: ResultTable, yearly: bool) -> list[View]:
    shown = (fields.FAILS, fields.CUT_OFF)
    return [scaled_view(lines, outcome.field(yearly), LINE_COLOURS) for outcome in shown]


def node_views(nodes: ResultTable, yearly: bool) -> list[View]:
    shown = (fields.DOWN, *fields.NODE_CAUSES)
    return [scaled_view(nodes, outcome.field(yearly), RISK_COLOURS) for outcome in shown]


def epicentre_views(events: ResultTable) -> list[View]:
    return [scaled_view(events, fields.CUSTOMERS, RISK_COLOURS)]
