"""`gridrisk:reliability`"""

from __future__ import annotations

from dataclasses import astuple, replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputDefinition

from ....core.grid import reliability as method
from ....core.grid.criteria import contributions, indices
from ....core.grid.interruptions import FailureData
from ....core.i18n import tr
from ....core.tables.column import is_missing
from ....core.tables.labels import as_text, normalise
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step
from ...legacy.report import wants_report
from ...legacy.run import Run
from ...legacy.views import scaled_view
from ...legacy.writer import ResultColumn, write_table
from ...outputs.reports import reliability as reports
from ...outputs.reports.grid import map_section
from ...outputs.reports.page import Section
from ...outputs.styles import grid as looks
from .study import Study, or_none

ZONE_FIELD, MAX_LEFT_MW, INDICES = "ZONE_FIELD", "MAX_LEFT_MW", "INDICES"
_ZONE_FIELDS = ("zone", "Gebiet", "Netzgebiet", "Ortsteil")
_MINUTES_A_YEAR = 525_600


class ReliabilityAlgorithm(Algorithm):
    ID, GROUP = "reliability", "grid"

    def displayName(self) -> str:
        return tr("Supply reliability")

    def description(self) -> list[str]:
        return [
            tr("Works out how often and how long each station loses power in an average year."),
            tr(
                "Each line and station fails in turn. The feeder trips, and what switching cannot "
                "bring back waits for the repair. Stations are then tested against the extended "
                "Zollenkopf criterion and (N-1) with switching reserve."
            ),
            g.no_load_flow(),
            tr(
                "Results: freq (a year), out_min (minutes a year), mean_min, ens_mwh (a year); the "
                "station's parts of the indices and its rank by SAIDI; zk_ratio and zk_class; n1 "
                "and n1_line. Lines and stations get what their own faults cost, as cause_min and "
                "cause_mwh; lines also faults (a year), left_kw and over_limit."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        left = tr("Marks the lines whose fault leaves more than this off after switching.")
        table = tr("SAIFI, SAIDI, ASIDI and CAIDI of the grid, each zone and each feeder.")
        return [
            *g.network(),
            *g.failure_data(),
            *g.loads(),
            g.field(
                ZONE_FIELD,
                g.STATIONS,
                tr("Zone field"),
                tr("Groups the stations for the indices."),
                _ZONE_FIELDS[0],
            ),
            *g.switching_times(),
            *map(p.advanced, g.criteria()),
            p.advanced(
                p.number(MAX_LEFT_MW, tr("Limit of load left off (MW)"), left, 6.0, (0, 1e6))
            ),
            *g.results(
                tr("Reliability: stations"),
                tr("Reliability: lines"),
                p.sink(INDICES, tr("Indices"), table, optional=True),
            ),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        names = _index_names()
        own = {
            name.upper(): names[name] for name in ("saifi", "saidi", "asidi", "caidi", "ens_mwh")
        }
        return g.numbers({**own, "ASAI": tr("Availability (ASAI)")})

    def execute(self, run: Run) -> dict[str, Any]:
        study, part = Study(run, run.progress.part(0, 0.3)), run.progress.part
        loads, data = study.loads(), study.failure_data()
        reserve_h = run.number(g.RESERVE_HOURS)
        result = method.reliability(study.grid, data, loads, reserve_h, part(0.3, 0.6))
        study.tell_of_unknown(result)
        stations, lines = _station_step(study, result, loads), line_step(study, result, loads, data)
        over = np.sign(result.caused.left_kw[: len(study.lines)] - 1000 * run.number(MAX_LEFT_MW))
        lines.columns.append(
            ResultColumn("over_limit", tr("Leaves too much load off"), np.maximum(over, 0), int)
        )
        total, table = indices(result, loads), _index_table(study, result, loads)
        sections = []
        if wants_report(run):
            sections = part(0.6, 0.65).wait_for(
                partial(_sections, study, result, loads, stations, lines)
            )
        finding = reports.finding(total, result, stations.column("zk_class").values)
        stations = replace(
            stations, finding=finding, sections=[reports.indices_section(table), *sections]
        )
        numbers = {"SAIFI": total.saifi, "SAIDI": total.saidi, "ASIDI": total.asidi}
        numbers.update(CAIDI=total.caidi, ENS_MWH=total.mwh, ASAI=1 - total.saidi / _MINUTES_A_YEAR)
        return {
            **write_table(run, INDICES, table, part(0.65, 0.66)),
            **study.deliver(stations, lines, part(0.66, 1)),
            **{name: or_none(values[0]) for name, values in numbers.items()},
        }


def yearly_columns(result: method.Reliability) -> list[ResultColumn]:
    return [
        ResultColumn("freq", tr("Interruptions a year"), result.frequency),
        ResultColumn("out_min", tr("Minutes a year"), 60 * result.hours),
        ResultColumn("ens_mwh", tr("Energy not supplied (MWh a year)"), result.mwh),
    ]


def line_step(
    study: Study, result: method.Reliability, loads: method.Loads, data: FailureData
) -> Step:
    lines = slice(len(study.lines))
    live = np.where(study.grid.line_share(study.grid.supplied) > 0, 1, np.nan)
    caused = [replace(c, values=c.values[lines] * live) for c in _caused_columns(result, loads)]
    columns = [
        study.feeder_columns()[1],
        ResultColumn("faults", tr("Faults a year"), data.lines.per_year),
        *caused,
        ResultColumn(
            "left_kw", tr("Load left off after switching (kW)"), result.caused.left_kw[lines] * live
        ),
    ]
    views = [scaled_view(c.alias, c.name, c.values, looks.LINE_COLOURS) for c in columns[2:]]
    return Step(study.run.algorithm.name(), columns, study.line_remarks, views=views)


def _caused_columns(result: method.Reliability, loads: method.Loads) -> list[ResultColumn]:
    customers = loads.customers[~np.isnan(result.hours)].sum() or np.nan
    minutes = 60 * result.caused.customer_hours / customers
    return [
        ResultColumn("cause_min", tr("SAIDI caused (min)"), minutes),
        ResultColumn("cause_mwh", tr("Energy loss caused (MWh a year)"), result.caused.mwh),
    ]


def _station_step(study: Study, result: method.Reliability, loads: method.Loads) -> Step:
    limit, lines = study.zollenkopf(), [*study.grid.drawing.lines.names, ""]
    ratio = limit.ratio(result.hours, loads.peak_kw)
    saidi = 60 * contributions(result.hours, loads.customers)
    rank = 1 + np.searchsorted(np.sort(-saidi.round(12)), -saidi.round(12))
    columns = [
        study.feeder_columns()[0],
        *yearly_columns(result),
        ResultColumn("mean_min", tr("Mean duration (min)"), 60 * result.mean_hours),
        ResultColumn(
            "saifi_part", tr("Part of SAIFI"), contributions(result.frequency, loads.customers)
        ),
        ResultColumn("saidi_part", tr("Part of SAIDI (min)"), saidi),
        ResultColumn(
            "asidi_part",
            tr("Part of ASIDI (min)"),
            60 * contributions(result.hours, loads.rating_kva),
        ),
        ResultColumn(
            "saidi_rank", tr("Rank by part of SAIDI"), np.where(np.isnan(saidi), np.nan, rank), int
        ),
        ResultColumn("zk_ratio", tr("Share of the limit"), ratio),
        ResultColumn("zk_class", tr("Zollenkopf criterion"), limit.classes(ratio), str),
        ResultColumn("n1", tr("(N-1) criterion"), result.n_minus_1, str),
        ResultColumn("n1_line", tr("Worst line"), [lines[n] for n in result.worst_line], str),
        *(replace(c, values=c.values[len(study.lines) :]) for c in _caused_columns(result, loads)),
    ]
    views = [
        looks.minutes_view(tr("Minutes a year"), "out_min"),
        looks.zollenkopf_view(),
        looks.n_minus_1_view(),
        scaled_view(tr("Part of SAIDI (min)"), "saidi_part", saidi),
    ]
    return Step(ReliabilityAlgorithm.ID, columns, study.remarks, views=views)


def _index_names() -> dict[str, str]:
    return {
        "stations": tr("Stations"),
        "customers": tr("Customers"),
        "saifi": tr("SAIFI (a year)"),
        "saidi": tr("SAIDI (min a year)"),
        "asidi": tr("ASIDI (min a year)"),
        "caidi": tr("CAIDI (min)"),
        "ens_mwh": tr("Energy not supplied (MWh a year)"),
        "share": tr("Share of SAIDI"),
    }


def _index_table(
    study: Study, result: method.Reliability, loads: method.Loads
) -> list[ResultColumn]:
    """The grid, its zones and its feeders, each with the greatest share of SAIDI first."""
    grid = study.grid
    groups = [("grid", [""], np.zeros(len(study.stations), dtype=np.int64))]
    if zones := study.run.column(study.stations, ZONE_FIELD, _ZONE_FIELDS):
        texts = [tr("no zone") if is_missing(v) else as_text(v).strip() for v in zones.values]
        _, first, member = np.unique(
            list(map(normalise, texts)), return_index=True, return_inverse=True
        )
        groups.append(("zone", [texts[row] for row in first], member))
    groups.append(("feeder", grid.feeder_names, grid.feeder[grid.station_segment]))
    rows = []
    for level, names, member in groups:
        found = indices(result, loads, member, len(names))
        values = np.column_stack(astuple(found)).tolist()
        order = np.argsort(-np.nan_to_num(found.share), kind="stable")
        rows += [(level, names[n], *values[n]) for n in order]
    titles = {"level": tr("Level"), "name": tr("Name"), **_index_names()}
    kinds = [str, str, int, *[float] * (len(titles) - 3)]
    return list(map(ResultColumn, titles, titles.values(), zip(*rows), kinds))


def _sections(
    study: Study, result: method.Reliability, loads: method.Loads, stations: Step, lines: Step
) -> list[Section]:
    names, line_names = study.names, study.grid.drawing.lines.names
    caused = (lines.column(name).values for name in ("cause_min", "cause_mwh"))
    return [
        map_section(study.grid, [(stations.views[0], 60 * result.hours)]),
        *reports.zollenkopf_section(study.zollenkopf(), result, loads, names),
        reports.ranking_section(
            tr("Stations that suffer most"),
            tr("Station"),
            names,
            stations.column("saidi_part").values,
            result.mwh,
        ),
        reports.ranking_section(tr("Lines that cause most"), tr("Line"), line_names, *caused),
        *reports.n_minus_1_section(result, names, line_names),
    ]
