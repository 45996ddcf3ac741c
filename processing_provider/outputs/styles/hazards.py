"""How the results of `footprint`, `storm` and `earthquake` look."""

from __future__ import annotations

from ....core.hazards import fields
from ....core.tables.results import ResultTable
from .grid import LINE_COLOURS
from .views import RISK_COLOURS, View, scaled_view


def dark_view(stations: ResultTable, yearly: bool) -> View:
    return scaled_view(stations, fields.DARK.field(yearly), RISK_COLOURS)


def station_views(stations: ResultTable, yearly: bool) -> list[View]:
    causes = (fields.FAILS, fields.CUT_OFF, fields.INDIRECTLY, fields.TRANSFORMER_FAILS)
    shown = fields.given_in(stations, causes, yearly)
    return [
        dark_view(stations, yearly),
        *(scaled_view(stations, own, RISK_COLOURS) for own in shown),
    ]


def line_views(lines: ResultTable, yearly: bool) -> list[View]:
    shown = fields.given_in(lines, (fields.FAILS, fields.CUT_OFF, fields.OVERLOADED), yearly)
    return [scaled_view(lines, own, LINE_COLOURS) for own in shown]


def node_views(nodes: ResultTable, yearly: bool) -> list[View]:
    shown = (fields.DOWN, *fields.NODE_CAUSES)
    return [scaled_view(nodes, outcome.field(yearly), RISK_COLOURS) for outcome in shown]


def epicentre_views(events: ResultTable) -> list[View]:
    return [scaled_view(events, fields.CUSTOMERS, RISK_COLOURS)]
