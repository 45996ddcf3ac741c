"""From a load flow to result tables, with a verdict for each station, line, source and feeder.

What cannot be calculated is `NOT_CHECKED`, unless the data that are known already break a limit.
What is no part of the grid that is studied gets no verdict.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints, Labels, flagged, group_sum
from ...i18n import listing, quoted, tr
from ...remarks import Notes, Remarks
from ...tables.fields import ResultField
from ...tables.results import ResultTable
from .. import flow_fields as fields
from ..fields import FEEDER
from ..flow_fields import (
    NO_POWER,
    NO_SOLUTION,
    NOT_CHECKED,
    OVERLOADED,
    OVERVOLTAGE,
    UNDERVOLTAGE,
    VIOLATIONS,
    WITHIN_LIMITS,
)
from ..graph import touching
from ..settings import FlowSettings
from ..topology import Topology
from .profiles import Profiles, profiles
from .state import GridFlow


@dataclass(frozen=True)
class FlowTotals:
    """The extremes are those of what was calculated, and NaN if a feeder has no solution.

    Attributes:
        lowest_pu: Of the stations.
        highest_pu: Of the stations.
        highest_loading: Of the lines, in percent.
        violations: How many stations, lines and sources break a limit or have no solution.
        not_checked: How many of them lack the data for a verdict.
    """

    lowest_pu: float
    highest_pu: float
    highest_loading: float
    violations: int
    not_checked: int


@dataclass(frozen=True)
class FlowResults:
    """`feeders` are as the switches stand in this flow, and `settings` hold the limits."""

    stations: ResultTable
    lines: ResultTable
    sources: ResultTable
    feeders: ResultTable
    totals: FlowTotals
    profiles: Profiles
    settings: FlowSettings


def flow_results(flow: GridFlow, settings: FlowSettings, remarks: Remarks) -> FlowResults:
    """`remarks` get the warnings. The notes are those of the tables."""
    branches = flow.circuit.branches
    branch_verdict = _verdicts(
        flow,
        branches.segment,
        broken={OVERLOADED: 100 * flow.branch_a / branches.max_a > settings.loading_percent},
        unrated=np.isnan(branches.max_a),
    )
    stations = _stations(flow, settings)
    lines = _lines(flow, branch_verdict)
    sources = _sources(flow, settings)
    feeders = _feeders(flow, stations, branch_verdict)
    _warn_of_unsolved(feeders, remarks)

    verdicts = np.concatenate([own[fields.VERDICT] for own in (stations, lines, sources)])
    is_solved = not flow.unsolved.any()

    def extreme(pick: np.ufunc, values: Floats) -> float:
        return float(pick.reduce(values, initial=math.nan)) if is_solved else math.nan

    return FlowResults(
        stations=stations,
        lines=lines,
        sources=sources,
        feeders=feeders,
        totals=FlowTotals(
            lowest_pu=extreme(np.fmin, stations[fields.VOLTAGE]),
            highest_pu=extreme(np.fmax, stations[fields.VOLTAGE]),
            highest_loading=extreme(np.fmax, lines[fields.LOADING]),
            violations=int(np.isin(verdicts, VIOLATIONS).sum()),
            not_checked=int((verdicts == NOT_CHECKED).sum()),
        ),
        profiles=profiles(flow),
        settings=settings,
    )


def unchecked_tables(topology: Topology) -> tuple[ResultTable, ResultTable, ResultTable]:
    """Those of the stations, the lines and the sources, where no load flow is calculated."""
    drawing = topology.drawing
    stations, lines, sources = (
        ResultTable(
            {own: np.full(count, NOT_CHECKED if own.kind is str else np.nan) for own in declared}
        )
        for count, declared in (
            (len(drawing.stations), fields.OF_STATIONS),
            (len(drawing.lines), fields.OF_LINES),
            (len(drawing.sources), fields.OF_SOURCES),
        )
    )
    return stations, lines, sources


def _verdicts(
    flow: GridFlow, segment: Ints, broken: Mapping[str, Bools], unrated: Bools | bool = False
) -> Labels:
    """For things that lie in these segments. `broken` says which of them break each limit."""
    cases = {
        NO_POWER: ~flow.live[segment],
        NO_SOLUTION: flow.unsolved[segment],
        **broken,
        NOT_CHECKED: flow.lacking[segment] | unrated,
    }
    return np.select(list(cases.values()), list(cases), WITHIN_LIMITS)


def _worst(group: Ints, verdicts: Labels, count: int) -> Labels:
    """For each group, the gravest verdict of its members; empty where it has none."""
    gravest_first = (*VIOLATIONS, NOT_CHECKED, WITHIN_LIMITS, NO_POWER)
    found = [flagged(group[verdicts == own], count) for own in gravest_first]
    return np.select(found, gravest_first, "")


def _stations(flow: GridFlow, settings: FlowSettings) -> ResultTable:
    topology = flow.circuit.topology
    pu = flow.point_pu[flow.circuit.station_point]
    broken = {UNDERVOLTAGE: pu < settings.min_voltage_pu, OVERVOLTAGE: pu > settings.max_voltage_pu}
    verdict = _verdicts(flow, topology.station_segment, broken)
    verdict[topology.drawing.stations.other_level] = ""
    columns = {fields.VOLTAGE: flow.station_pu, fields.VERDICT: verdict}
    return ResultTable(columns, _notes(verdict, flow.lacking[topology.station_segment]))


def _lines(flow: GridFlow, branch_verdict: Labels) -> ResultTable:
    branches = flow.circuit.branches
    count = len(flow.circuit.topology.drawing.lines)
    verdict = _worst(branches.line, branch_verdict, count)
    lacking = flagged(branches.line[flow.lacking[branches.segment]], count)
    columns = {
        fields.CURRENT: flow.line_a,
        fields.LOADING: flow.line_loading,
        fields.VERDICT: verdict,
    }
    return ResultTable(columns, _notes(verdict, lacking))


def _sources(flow: GridFlow, settings: FlowSettings) -> ResultTable:
    left_out = flow.circuit.topology.drawing.sources.other_level
    cases = {
        "": left_out,
        NO_POWER: np.isnan(flow.bank_mva),
        OVERLOADED: flow.bank_loading > settings.loading_percent,
        NOT_CHECKED: np.isnan(flow.source_loading),
    }
    columns = {
        fields.POWER: np.where(left_out, np.nan, flow.source_mva),
        fields.LOADING: np.where(left_out, np.nan, flow.source_loading),
        fields.VERDICT: np.select(list(cases.values()), list(cases), WITHIN_LIMITS),
    }
    remarks = Remarks()
    remarks.note(flow.source_lacking, tr("The load flow of something that it feeds is unknown."))
    return ResultTable(columns, remarks.notes)


def _notes(verdict: Labels, lacking: Bools) -> Notes:
    remarks = Remarks()
    remarks.note(
        lacking & (verdict == NOT_CHECKED),
        tr("Not checked: its feeder has a line of unknown impedance or a station of unknown load."),
    )
    remarks.note(
        lacking & np.isin(verdict, VIOLATIONS),
        tr("Its feeder lacks data, but those that are known already break the limit."),
    )
    return remarks.notes


def _feeders(flow: GridFlow, stations: ResultTable, branch_verdict: Labels) -> ResultTable:
    circuit = flow.circuit
    topology, branches = circuit.topology, circuit.branches
    count = int(flow.island.max()) + 1
    # What is on no feeder goes into one more row, which is dropped in the end.
    feeder = np.where(flow.island < 0, count, flow.island)
    of_stations, of_branches = feeder[topology.station_segment], feeder[branches.segment]

    def extreme(pick: np.ufunc, group: Ints, values: Floats) -> Floats:
        found = np.full(count + 1, np.nan)
        pick.at(found, group, values)
        return found

    loading = np.where(flow.lacking[branches.segment], np.nan, 100 * flow.branch_a / branches.max_a)
    verdicts = np.concatenate([stations[fields.VERDICT], branch_verdict])
    columns: dict[ResultField, Any] = {
        FEEDER: _feeder_names(flow, count),
        fields.PEAK_LOAD: group_sum(of_stations, circuit.data.stations.kw, count + 1),
        fields.LOWEST_VOLTAGE: extreme(np.fmin, of_stations, flow.station_pu),
        fields.HIGHEST_VOLTAGE: extreme(np.fmax, of_stations, flow.station_pu),
        fields.HIGHEST_LOADING: extreme(np.fmax, of_branches, loading),
        fields.VERDICT: _worst(np.r_[of_stations, of_branches], verdicts, count + 1),
    }
    return ResultTable({field: values[:count] for field, values in columns.items()})


def _feeder_names(flow: GridFlow, count: int) -> list[str]:
    """After switching too, a feeder keeps the name that its first stretch has normally."""
    topology = flow.circuit.topology
    network = topology.network
    first = network.ends[flow.carrying & touching(network.source, network.ends)].ravel()
    first = first[(flow.island[first] >= 0) & (topology.feeder[first] >= 0)]
    names: list[list[str]] = [[] for _ in range(count)]
    for now, normal in sorted({*zip(flow.island[first].tolist(), topology.feeder[first].tolist())}):
        names[now].append(topology.feeder_names[normal])
    return [" + ".join(own) for own in names]


def _warn_of_unsolved(feeders: ResultTable, remarks: Remarks) -> None:
    if unsolved := feeders[FEEDER][feeders[fields.VERDICT] == NO_SOLUTION].tolist():
        remarks.warn(
            tr(
                "The load flow has no solution for these feeders: {feeders}. Their lines cannot "
                "carry so much power at all. Check the units of the loads, the impedances and the "
                "voltage.",
                feeders=listing(map(quoted, unsolved)),
            )
        )
