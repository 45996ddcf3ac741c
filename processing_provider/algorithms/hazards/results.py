"""The layers, curves and report of a simulation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from ....core.arrays import Bools, Floats
from ....core.hazards.consequences import Tally
from ....core.hazards.elements import Role
from ....core.hazards.statistics import Frequency, Repetitions, risk_curve
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ...legacy.delivery import Step, deliver_layer, feature_names, likely_name_field
from ...legacy.report import wants_report
from ...legacy.views import scaled_view
from ...legacy.writer import ResultColumn, write_table
from ...outputs.reports import hazards as reports
from ...outputs.reports.grid import map_section
from ...outputs.reports.page import Section
from ...outputs.styles.grid import LINE_COLOURS
from ...outputs.styles.views import RISK_COLOURS
from . import parameters as h
from .simulation import Doubts, Simulation


@dataclass(frozen=True)
class Results:
    """`exact` has the chances of failing, where they need no sampling."""

    simulation: Simulation
    tally: Tally
    sample: Repetitions
    doubts: Doubts
    exact: dict[Role, Floats] = field(default_factory=dict)

    def deliver(
        self, progress: Progress, more: Sequence[ResultColumn] = (), about: Sequence[str] = ()
    ) -> dict[str, Any]:
        """`more` are further columns of the stations, and `about` paragraphs on the hazard."""
        run, study = self.simulation.run, self.simulation.study
        stations, lines, nodes = self._stations(more), self._lines(), self._nodes()
        reached = {name: risk_curve(sizes) for name, sizes in self.tally.sizes.items()}
        curves = {name: (steps, self.sample.frequency(n)) for name, (steps, n) in reached.items()}
        sections = [Section(tr("The hazard"), about)] if about else []
        if wants_report(run):
            sections += progress.part(0, 0.3).wait_for(
                partial(self._sections, curves, stations, lines, nodes)
            )
        finding, written = self._finding(), {}
        if nodes and (table := self.simulation.nodes):
            written = deliver_layer(
                run,
                h.OUTPUT_ICT,
                table,
                [nodes],
                likely_name_field(table),
                progress.part(0.3, 0.35),
            )
        stations = replace(stations, finding=finding, sections=sections)
        return {
            **written,
            **write_table(run, h.CURVES, self._curve_table(curves), progress.part(0.35, 0.4)),
            **study.deliver(stations, lines, progress.part(0.4, 1)),
            "MEAN_LINES": float(self.tally.sizes["lines"].sum() / self.sample.count),
            "MEAN_CUSTOMERS": float(self.tally.sizes["customers"].sum() / self.sample.count),
        }

    def _column(self, stem: str, what: str, values: Floats, unknown: Bools) -> ResultColumn:
        if self.sample.yearly:
            return ResultColumn(
                f"{stem}_freq",
                tr("{what}, times a year", what=what),
                np.where(unknown, np.nan, values),
            )
        return ResultColumn(
            f"p_{stem}", tr("{what}, chance", what=what), np.where(unknown, np.nan, values)
        )

    def _counted(self, stem: str, what: str, name: str, unknown: Bools) -> ResultColumn:
        return self._column(stem, what, self.tally.counts[name] / self.sample.count, unknown)

    def _with_limits(
        self, stem: str, what: str, events: Floats, unknown: Bools
    ) -> list[ResultColumn]:
        found, known = self.sample.frequency(events), np.where(unknown, np.nan, 1)
        return [
            self._column(stem, what, found.value, unknown),
            ResultColumn(
                f"{stem}_low", tr("{what}, lower 95 % limit", what=what), found.low * known
            ),
            ResultColumn(
                f"{stem}_high", tr("{what}, upper 95 % limit", what=what), found.high * known
            ),
            ResultColumn("few", tr("Fewer than ten events"), found.few * known, int),
        ]

    def _step(
        self,
        columns: list[ResultColumn],
        shown: Sequence[int],
        remarks: Remarks,
        colours: Sequence[str],
    ) -> Step:
        views = [
            scaled_view(columns[n].alias, columns[n].name, columns[n].values, colours)
            for n in shown
        ]
        return Step(self.simulation.run.algorithm.name(), columns, remarks, views=views)

    def _stations(self, more: Sequence[ResultColumn]) -> Step:
        study = self.simulation.study
        counts = self.tally.counts
        own = self.doubts.failed[Role.STATION]
        unknown = self.doubts.stations | ~study.grid.supplied[study.grid.station_segment]
        failing = self.exact.get(Role.STATION, counts["failed"] / self.sample.count)
        columns = [
            self._column("fail", tr("Fails"), failing, own),
            self._counted("cut", tr("Intact, but cut off"), "cut", unknown),
            *self._with_limits(
                "dark", tr("Without power"), counts["failed"] + counts["cut"], unknown
            ),
            *more,
        ]
        if Role.STATION in self.exact:  # Then only the chance of being cut off is sampled.
            cut = self._with_limits("dark", tr("Without power"), counts["cut"], unknown)
            columns[2:5] = [
                replace(own, values=np.minimum(own.values + failing, 1)) for own in cut[:3]
            ]
        return self._step(columns, (2, 0, 1), study.remarks, RISK_COLOURS)

    def _lines(self) -> Step:
        study, events = self.simulation.study, self.tally.counts["lines_failed"]
        unknown = self.doubts.failed[Role.LINE] | (study.grid.main_segments() < 0)
        columns = self._with_limits("fail", tr("Fails"), events, unknown)
        if Role.LINE in self.exact:
            columns = [self._column("fail", tr("Fails"), self.exact[Role.LINE], unknown)]
        dead = self.doubts.lines | (study.grid.line_share(study.grid.supplied) == 0)
        share = columns[0].values / (np.nansum(columns[0].values) or 1)
        columns += [
            self._counted("cut", tr("Intact, but cut off"), "lines_cut", dead),
            ResultColumn("fail_share", tr("Share of all line failures"), share),
        ]
        return self._step(columns, (0, -2), study.line_remarks, LINE_COLOURS)

    def _nodes(self) -> Step | None:
        if (working := self.simulation.system.working) is None:
            return None
        unknown = self.doubts.nodes | ~working
        causes = {
            "ict_damaged": ("fail", tr("Damaged")),
            "ict_power": ("power", tr("Without power")),
            "ict_connection": ("link", tr("Without connection")),
        }
        events = np.sum([self.tally.counts[name] for name in causes], axis=0)
        columns = [
            *(self._counted(stem, what, name, unknown) for name, (stem, what) in causes.items()),
            *self._with_limits("down", tr("Out of service"), events, unknown),
        ]
        return self._step(columns, (3, 0, 1, 2), self.simulation.node_remarks, RISK_COLOURS)

    def _curve_table(self, curves: dict[str, tuple[Floats, Frequency]]) -> list[ResultColumn]:
        sizes = np.concatenate([steps for steps, _ in curves.values()])
        found = self.sample.frequency(np.concatenate([own.events for _, own in curves.values()]))
        what = tr("Reached")
        columns = [
            ResultColumn(
                "measure",
                tr("Kind of damage"),
                [name for name, (steps, _) in curves.items() for _ in steps],
                str,
            ),
            ResultColumn("size", tr("At least"), sizes),
            ResultColumn("events", tr("Events"), found.events, int),
            ResultColumn("freq", tr("{what}, times a year", what=what), found.value)
            if self.sample.yearly
            else ResultColumn("p", tr("{what}, chance", what=what), found.value),
            ResultColumn("low", tr("{what}, lower 95 % limit", what=what), found.low),
            ResultColumn("high", tr("{what}, upper 95 % limit", what=what), found.high),
            ResultColumn("few", tr("Fewer than ten events"), found.few, int),
        ]
        return (
            columns
            + [ResultColumn("years", tr("Return period (years)"), 1 / found.value)]
            * self.sample.yearly
        )

    def _finding(self) -> str:
        grid = self.simulation.study.grid
        unknown = self.doubts.stations | ~grid.supplied[grid.station_segment]
        if unknown.all():
            return tr("No station has a result. The warnings say why.")
        text = reports.finding(self.sample, self.tally.sizes)
        if unknown.any():
            text += " " + tr(
                "Stations without a result, which may lose power too: {count}.",
                count=int(unknown.sum()),
            )
        return text

    def _sections(
        self,
        curves: dict[str, tuple[Floats, Frequency]],
        stations: Step,
        lines: Step,
        nodes: Step | None,
    ) -> list[Section]:
        study, table = self.simulation.study, self.simulation.nodes
        sections = [
            *reports.curve_sections(self.sample, curves),
            map_section(study.grid, [(stations.views[0], stations.columns[2].values)]),
            *reports.worst(
                tr("Stations most often without power"), study.names, stations.columns[:5], 2
            ),
            *reports.worst(
                tr("Lines that fail most often"),
                study.grid.drawing.lines.names,
                [lines.columns[0], lines.columns[-1]],
                0,
            ),
        ]
        if nodes and table:
            names = feature_names(study.run, table, likely_name_field(table))
            sections += reports.worst(tr("ICT nodes"), names, nodes.columns[:4], 3)
        return sections
