"""Reads the load cases, and makes the states of a year of them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...i18n import Phrase, plural, quoted, tr
from ...remarks import Remarks
from ...tables.amounts import amounts
from ...tables.column import is_missing
from ...tables.frames import TableLike, as_optional_table
from ...tables.labels import as_text
from ...tables.numbers import read_numbers
from ...tables.table import Table
from ...usual import SHARE_FOR_PERCENT, Usual
from .. import fields, growth_fields
from ..electrical import StationData
from ..load_states import LoadState, Year
from ..loads import Loads
from ..model import Grid
from ..restoring.restoration import Restoration

_MOST_CASES = 12
_CASE_LOAD = Usual(Phrase("Load of a case (%)"), low=5, high=150, slips=[SHARE_FOR_PERCENT])


@dataclass(frozen=True)
class LoadCase:
    """`load` and `generation` are shares of their peaks."""

    name: str
    load: float
    generation: float
    weight: float


def read_load_cases(grid: Grid, load_cases: TableLike | None, remarks: Remarks) -> list[LoadCase]:
    """None without a table. Their weights add up to 1."""
    if (table := as_optional_table(load_cases, "load_cases")) is None:
        return []
    cases = _read_cases(table, remarks)
    _warn_of_lacking_peaks(grid, remarks)
    return cases


def _read_cases(table: Table, remarks: Remarks) -> list[LoadCase]:
    names, *numbers = table.require(growth_fields.CASE_FIELDS, remarks).values()
    load, generation, weight = (
        read_numbers(column, Remarks(), unit=wanted.unit, limits=(0, math.inf)).values
        for column, wanted in zip(numbers, growth_fields.CASE_FIELDS[1:])
    )
    for row, name in enumerate(names.values):
        if is_missing(name) or math.isnan(load[row] + generation[row] + weight[row]):
            raise InputError(
                tr(
                    "Row {row} of {layer} needs a name, the load and the generation in per cent of "
                    "their peaks, and a weight.",
                    row=table.row_number(row),
                    layer=quoted(table.name),
                )
            )
        _CASE_LOAD.check(load[row], remarks, as_text(name))
    total = float(weight.sum())
    if not (total > 0 and len(table) <= _MOST_CASES):
        raise InputError(
            tr("Give 1 to {most} load cases, and some weight above 0.", most=_MOST_CASES)
        )
    if not any(math.isclose(total, whole, rel_tol=0.011) for whole in (1, 100, 12, 365, 8760)):
        remarks.warn(
            tr(
                "The load cases' weights add up to {total}. They were scaled to make up one year.",
                total=total,
            )
        )
    return [
        LoadCase(
            name=as_text(name),
            load=load[row] / 100,
            generation=generation[row] / 100,
            weight=weight[row] / total,
        )
        for row, name in enumerate(names.values)
    ]


def _warn_of_lacking_peaks(grid: Grid, remarks: Remarks) -> None:
    stations, quiet = grid.stations, Remarks()
    peak_kw = amounts(stations.find(fields.PEAK_FIELD, quiet), len(stations), quiet, "kW")
    if lacking := int(np.sum(np.isnan(peak_kw) & grid.topology.station_supplied)):
        remarks.warn(
            plural(
                lacking,
                "Load cases are shares of the peak load, which one station lacks. Its mean load "
                "stands in, so its energy is too low.",
                "Load cases are shares of the peak load, which {spelled} stations lack. Their mean "
                "load stands in, so their energy is too low.",
            )
        )


def year_of(
    cases: Sequence[LoadCase],
    loads: Loads,
    restoration: Restoration,
    grown: StationData | None,
    remarks: Remarks,
    title: str = "",
) -> Year:
    """`grown` takes the place of the restoration's own loads. `title` names a later year."""
    states = []
    if not cases:
        at_peak = restoration if grown is None else restoration.with_loads(grown)
        states.append(LoadState(name="", weight=1.0, loads=loads, restoration=at_peak))
    for case in cases:
        scaled, load_kw = restoration, case.load * loads.peak_kw
        if restoration.limits is not None:
            peak = grown or restoration.limits.circuit.data.stations
            kw, kvar = case.load * peak.kw, case.load * peak.kvar
            scaled = restoration.with_loads(StationData(kw, kvar, case.generation * peak.gen_kw))
        in_case = replace(loads, mean_kw=load_kw, peak_kw=load_kw)
        states.append(
            LoadState(name=case.name, weight=case.weight, loads=in_case, restoration=scaled)
        )
    for state in states:
        if state.restoration is not restoration and (limits := state.restoration.limits):
            name = quoted(" ".join(filter(None, (state.name, title))))
            if limits.normal.unsolved.any() or limits.normal_violations:
                remarks.warn(
                    tr(
                        "In {case}, the grid breaks a limit even without a fault. Switching counts "
                        "as within the limits there if it makes nothing worse.",
                        case=name,
                    )
                )
    return Year(states)
