"""One run on a grid: its layers read and joined, and its results written."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.grid.drawing import Drawing, GridSettings
from ...core.grid.economics import Horizon
from ...core.grid.loads import Loads
from ...core.grid.problems import (
    SWITCHES,
    Problem,
    find_problems,
    problem_titles,
    require_supply,
    summary,
)
from ...core.grid.topology import build
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.column import Column
from ..outputs.reports.page import ReportTable, Section
from ..outputs.styles.grid import problem_view
from . import grid_inputs as inputs
from . import grid_parameters as g
from .delivery import (
    Step,
    deliver,
    deliver_layer,
    deliver_points,
    feature_names,
    likely_name_field,
    station_names,
)
from .layer_table import LayerTable
from .run import Run
from .survey import Survey
from .writer import ResultColumn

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

    def feeder_columns(self) -> tuple[ResultColumn, ResultColumn]:
        column = ResultColumn("feeder", tr("Feeder"), self.grid.station_feeders(), str)
        return column, replace(column, values=self.grid.line_feeders())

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

    def _rules(self) -> GridSettings:
        run, when = self.run, self.run.choice(g.BAY_SWITCHES)
        assume = when == _ALWAYS or (when == _ONLY_WITHOUT_LAYER and self.switches is None)
        if assume:
            run.inform(tr("Assumed: a manual disconnector in each station bay that has no switch."))
        run.inform(g.no_load_flow())
        timed = run.has(g.MANUAL_MINUTES)
        times = map(run.number, (g.MANUAL_MINUTES, g.REMOTE_MINUTES) if timed else ())
        return GridSettings(run.number(g.SNAP), run.number(g.BAY_DISTANCE), assume, *times)

    def _tell_of_switches(self, remarks: Remarks) -> None:
        switches, gear = self.grid.drawing.switches, self.grid.gear
        self.run.log(remarks)
        for row, texts in remarks.notes.items():
            name, xy = str(switches.names[row]), switches.xy[row]
            self.problems.append(Problem("bad_value", SWITCHES, row, name, xy, " ".join(texts)))
        only_ties = len(switches) and (gear.open | gear.head).all()
        if only_ties and not self.grid.drawing.settings.assume_bays:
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


def problems_section(problems: Sequence[Problem]) -> list[Section]:
    titles = problem_titles()
    rows = [[titles[problem.kind], problem.name, problem.text] for problem in problems]
    header = [tr("Problem"), tr("Feature"), tr("Note")]
    return [Section(tr("Grid problems"), [ReportTable(header, rows)])] if rows else []
