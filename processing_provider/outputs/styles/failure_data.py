"""How the results of `failure_rates` and `fault_log` look."""

from __future__ import annotations

from ....core.grid.failure_fields import RECORDED
from ....core.grid.fault_records import EXCLUDED, REPEATED, UNMATCHED
from ....core.grid.fields import FAULTS, PROBLEM
from ....core.i18n import tr
from ....core.tables.results import ResultTable
from .grid import GREY, LINE_COLOURS, RED, SKY
from .views import RISK_COLOURS, View, label_view, range_view, scaled_view


def line_faults_view(lines: ResultTable) -> View:
    return scaled_view(lines, FAULTS, LINE_COLOURS)


def station_faults_view(stations: ResultTable) -> View:
    return scaled_view(stations, FAULTS, RISK_COLOURS)


def recorded_view() -> View:
    return range_view(RECORDED, LINE_COLOURS, (0, 1, 2), labels=("0", "1", "2", "> 2"))


def rejection_view() -> View:
    looks = {
        UNMATCHED: (tr("no asset found"), RED),
        EXCLUDED: (tr("not counted by rule"), GREY),
        REPEATED: (tr("same incident"), SKY),
    }
    return label_view(PROBLEM, looks)
