"""One run on a grid: its layers read and joined, and its results written."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.grid import inputs
from ....core.grid.criteria import Zollenkopf
from ....core.grid.drawing import Drawing, Kind, Rules
from ....core.grid.economics import Horizon
from ....core.grid.interruptions import FailureData, Failures
from ....core.grid.problems import SWITCHES, Problem, find_problems, require_supply, summary
from ....core.grid.reliability import Loads, Reliability
from ....core.grid.topology import build
from ....core.i18n import listing, quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts
from ....core.tables.column import Column
from ...framework import grid_parameters as g
from ...legacy.delivery import (
    Step,
    deliver,
    deliver_layer,
    deliver_points,
    feature_names,
    likely_name_field,
    station_names,
)
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run
from ...legacy.writer import ResultColumn
from ...outputs.reports.grid import problems_section
from ...outputs.styles.grid import problem_view
from .survey import Survey

_ONLY_WITHOUT_LAYER, _ALWAYS = 0, 1


class Study:
    def __init__(self, run: Run, progress: Progress, stations: LayerTable | None = None) -> None:
        self.run, self.remarks, self.line_remarks = run, Remarks(), Remarks()
        self.lines = run.table(g.LINES, progress.part(0, 0.15))
        self.stations = stations or run.table(g.STATIONS, progress.part(0.15, 0.3))
        self.sources = run.table(g.SOURCES, progress.part(0.3, 0.3))
        self.switches = run.optional_table(g.SWITCHES, progress.part(0.3, 0.4))
        self.survey = survey = Survey(run, [self.lines, self.stations, self.sources])
        source_names = feature_names(run, self.sources, likely_name_field(self.sources))
        drawing = Drawing(
            survey.lines(self.lines, self.line_remarks, progress.part(0.4, 0.55)),
            survey.sites(
                self.stations, station_names(run, self.stations), progress.part(0.55, 0.65)
            ),
            survey.sites(self.sources, source_names, progress.part(0.65, 0.65)),
            survey.switches(self.switches, of_switches := Remarks(), progress.part(0.65, 0.75)),
            self._rules(),
        )
        self.grid = build(drawing, progress.part(0.75, 0.95))
        self.problems = find_problems(self.grid, self.remarks, self.line_remarks)
        require_supply(self.grid, self.problems)
        self._tell_of_switches(of_switches)
        if self.problems:
            run.warn(
                tr(
                    "The grid has problems, which can falsify the results: {problems}. The layer "
                    "“Grid problems” shows where.",
                    problems=summary(self.problems),
                )
            )

    @property
    def names(self) -> Sequence[str]:
        return self.grid.drawing.stations.names

    def field(self, name: str) -> Column | None:
        """A field of the stations; None also if this algorithm has no such parameter."""
        return self.survey.column(self.stations, name) if self.run.has(name) else None

    def loads(self) -> Loads:
        names = g.CUSTOMERS_FIELD, g.LOAD_FIELD, g.PEAK_FIELD, g.RATING_FIELD
        customers, mean, peak, rating = map(self.field, names)
        return inputs.read_loads(len(self.stations), customers, mean, peak, rating, self.remarks)

    def require_loads(self, loads: Loads) -> None:
        if np.isnan(loads.mean_kw).all():
            raise InputError(
                tr(
                    "Layer {layer} has no loads, so no saving can be worked out. Choose the load "
                    "field.",
                    layer=quoted(self.stations.name),
                )
            )

    def line_failures(self, table: LayerTable, km: Floats, remarks: Remarks) -> Failures:
        rate, repair = (
            self.survey.column(table, name, chosen=table is self.lines)
            for name in (g.RATE_FIELD, g.REPAIR_FIELD)
        )
        defaults = np.array([self.run.optional_number(name) for name in (g.RATE, g.REPAIR_HOURS)])
        failures = inputs.line_failures(km, rate, repair, defaults, remarks)
        failing = failures.per_year != 0
        lacking = np.isnan(failures.per_year + failures.repair_h)[failing & ~np.isnan(km)]
        if len(lacking) and lacking.all():
            raise InputError(
                tr(
                    "The lines of {layer} have no failure rates or no repair times. Run “Failure "
                    "rates” on them first, choose the fields, or give values under the advanced "
                    "parameters.",
                    layer=quoted(table.name),
                )
            )
        return failures

    def failure_data(self) -> FailureData:
        switchgear, transformers = (
            inputs.station_failures(
                len(self.stations), self.field(rate), self.field(repair), self.remarks
            )
            for rate, repair in (
                (g.STATION_RATE_FIELD, g.STATION_REPAIR_FIELD),
                (g.TRAFO_RATE_FIELD, g.TRAFO_REPAIR_FIELD),
            )
        )
        lines = self.line_failures(self.lines, self.grid.drawing.lines.km, self.line_remarks)
        return FailureData(lines, switchgear, transformers, self.run.number(g.IGNORED_MINUTES) / 60)

    def tell_of_unknown(self, result: Reliability) -> None:
        assets = [*self.grid.drawing.lines.names, *self.names]
        if (unknown := result.doubtful >= 0).any():
            self.remarks.note(
                unknown,
                lambda row: tr(
                    "The failure rate or repair time of {name} is unknown.",
                    name=quoted(assets[result.doubtful[row]]),
                ),
            )
            self.remarks.warn(
                tr(
                    "Stations without a result, and left out of all totals: {count}. Failure data "
                    "are lacking for {names}.",
                    count=int(unknown.sum()),
                    names=listing(quoted(assets[n]) for n in np.unique(result.doubtful[unknown])),
                )
            )

    def zollenkopf(self) -> Zollenkopf:
        return Zollenkopf(*map(self.run.number, (g.MAX_MWH, g.MAX_HOURS, g.WARNING_SHARE)))

    def voll(self) -> Floats:
        """NaN stands for the value that follows the duration."""
        own = amounts(self.field(g.VOLL_FIELD), len(self.stations), self.remarks, "€/MWh")
        return np.where(np.isnan(own), self.run.optional_number(g.VOLL), own)

    def switch_columns(self, switches: Sequence[int]) -> list[ResultColumn]:
        """Says which these switches are, whether drawn or assumed."""
        grid, rows = self.grid, list(switches)
        drawn, lines = grid.drawing.switches.names, grid.drawing.lines.names
        names = [drawn[n] if n >= 0 else tr("assumed") for n in grid.gear.feature[rows].tolist()]
        kinds = [Kind(kind).name.lower() for kind in grid.gear.kind[rows].tolist()]
        stations = [grid.bus_names.get(bus) for bus in grid.gear.bus[rows].tolist()]
        return [
            ResultColumn("switch", tr("Switch"), names, str),
            ResultColumn("kind", tr("Kind"), kinds, str),
            ResultColumn("station", tr("In station"), stations, str),
            ResultColumn("line", tr("On line"), [lines[n] for n in grid.switch_line[rows]], str),
        ]

    def feeder_columns(self) -> tuple[ResultColumn, ResultColumn]:
        """Of the stations, and of the lines."""
        main = self.grid.main_segments()
        of_lines = [name if n >= 0 else "" for n, name in zip(main, self.grid.feeder_of(main))]
        of_stations = self.grid.feeder_of(self.grid.station_segment)
        column = ResultColumn("feeder", tr("Feeder"), of_stations, str)
        return column, replace(column, values=of_lines)

    def points(self, name: str, xy: Floats, step: Step, progress: Progress) -> dict[str, str]:
        return deliver_points(
            self.run, name, self.survey.in_crs(xy), self.survey.crs, step, progress
        )

    def deliver_problems(self, progress: Progress) -> dict[str, str]:
        xy = np.array([problem.xy for problem in self.problems]).reshape(-1, 2)
        return self.points(g.PROBLEMS, xy, self._problem_step(), progress)

    def deliver(self, stations: Step, lines: Step, progress: Progress) -> dict[str, Any]:
        run = self.run
        ids = run.used.get(run.label(g.LINE_ID_FIELD)) or likely_name_field(self.lines)
        sections = [*stations.sections, *problems_section(self.problems)]
        return {
            **self.deliver_problems(progress.part(0, 0.05)),
            **deliver_layer(
                run, g.OUTPUT_LINES, self.lines, [lines], ids, progress.part(0.05, 0.5)
            ),
            **deliver(
                run, self.stations, [replace(stations, sections=sections)], progress.part(0.5, 1)
            ),
            g.PROBLEM_COUNT: len(self.problems),
        }

    def _rules(self) -> Rules:
        run, when = self.run, self.run.choice(g.BAY_SWITCHES)
        assume = when == _ALWAYS or (when == _ONLY_WITHOUT_LAYER and self.switches is None)
        if assume:
            run.inform(tr("Assumed: a manual disconnector in each station bay that has no switch."))
        run.inform(g.no_load_flow())
        timed = run.has(g.MANUAL_MINUTES)
        times = map(run.number, (g.MANUAL_MINUTES, g.REMOTE_MINUTES) if timed else ())
        return Rules(run.number(g.SNAP), run.number(g.BAY_DISTANCE), assume, *times)

    def _tell_of_switches(self, remarks: Remarks) -> None:
        switches, gear = self.grid.drawing.switches, self.grid.gear
        self.run.log(remarks)
        for row, texts in remarks.notes.items():
            name, xy = str(switches.names[row]), switches.xy[row]
            self.problems.append(Problem("bad_value", SWITCHES, row, name, xy, " ".join(texts)))
        only_ties = len(switches) and (gear.open | gear.head).all()
        if only_ties and not self.grid.drawing.rules.assume_bays:
            self.run.warn(
                tr(
                    "The switch layer has no closed switch, so no fault can be isolated. If the "
                    "stations have disconnectors, set “Assume disconnectors in station bays” to "
                    "“Always”."
                )
            )

    def _problem_step(self) -> Step:
        tables = {"lines": self.lines, "stations": self.stations, "sources": self.sources}
        layers = {key: table.name for key, table in tables.items()}
        layers[SWITCHES] = self.switches.name if self.switches else ""
        columns = [
            ResultColumn("problem", tr("Problem"), [p.kind for p in self.problems], str),
            ResultColumn("layer", tr("Layer"), [layers[p.layer] for p in self.problems], str),
            ResultColumn("feature", tr("Feature"), [p.name for p in self.problems], str),
            ResultColumn("note", tr("Note"), [p.text for p in self.problems], str),
        ]
        return Step("", columns, Remarks(), views=[problem_view()])


def horizon(run: Run, years: str = g.YEARS) -> Horizon:
    if 0 < (percent := run.number(g.DISCOUNT)) < 0.2:
        run.warn(
            tr(
                "The discount rate is {rate} %. If you meant {meant} %, enter that number.",
                rate=percent,
                meant=100 * percent,
            )
        )
    return Horizon(run.integer(years), percent / 100)


def or_none(value: float) -> float | None:
    """For an algorithm's outputs, which are written as JSON."""
    return None if math.isnan(value) else float(value)
