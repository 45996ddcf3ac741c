"""The busbars at which a level is fed, and their voltages."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints, flagged, group_sum
from ...errors import InputError, MissingPackageError
from ...i18n import listing, plural, tr
from ...remarks import Remarks
from ..graph import components
from .circuit import SIDES, FileCircuit
from .contents import FileContents
from .injections import Injections
from .level import VoltageLevel
from .whole_flow import bus_voltages_kv

EXTERNAL, RESULTS, SET_POINT = "external_grid", "results", "set_point"
CALCULATED, NO_LOAD, UNKNOWN = "calculated", "no_load", "unknown"


def origin_titles() -> dict[str, str]:
    """Where a voltage may come from, in order of preference."""
    return {
        EXTERNAL: tr("voltage of the external grid"),
        RESULTS: tr("voltage from the file's results"),
        SET_POINT: tr("set point of the tap controller"),
        CALCULATED: tr("voltage calculated without generation"),
        NO_LOAD: tr("voltage at no load"),
        UNKNOWN: tr("voltage unknown"),
    }


@dataclass(frozen=True)
class Infeeds:
    """One for each bus that has an external grid or a feeding transformer."""

    bus: Ints
    rating_mva: Floats
    transformers: Floats
    vm_pu: Floats
    origin: list[str]


def find_infeeds(
    contents: FileContents,
    circuit: FileCircuit,
    level: VoltageLevel,
    loads: Injections,
    remarks: Remarks,
) -> Infeeds:
    windings = circuit.windings
    count = circuit.bus_count
    external = circuit.is_slack & level.buses
    bus = np.flatnonzero(flagged(windings.bus[level.feeding], count) | external)
    if not len(bus):
        raise InputError(
            tr(
                "Nothing feeds the level of {voltage} kV: it has no external grid, and no "
                "transformer that leads to one through closed switches. Add or switch on the "
                "infeed, or choose another voltage level.",
                voltage=level.kv,
            )
        )
    rating_mva = group_sum(windings.bus[level.feeding], windings.mva[level.feeding], count)
    rating_mva[external | (rating_mva <= 0)] = np.nan
    transformers = group_sum(windings.bus[level.feeding], windings.parallel[level.feeding], count)

    nominal_kv = np.where(circuit.kv > 0, circuit.kv, level.kv)
    ways: dict[str, Callable[[], Floats]] = {
        EXTERNAL: lambda: circuit.slack_pu * nominal_kv,
        RESULTS: lambda: contents.result_pu * nominal_kv,
        SET_POINT: lambda: _set_points(contents, circuit, level) * nominal_kv,
        CALCULATED: lambda: _calculated_kv(contents, circuit, loads, remarks),
        NO_LOAD: lambda: _no_load_kv(circuit, level),
    }
    busbar = components(count, circuit.closed_couplers())
    kv = np.full(len(bus), np.nan)
    origin = np.full(len(bus), UNKNOWN, dtype=object)
    for name, way in ways.items():
        if np.isnan(kv).any():
            # Sources on one busbar have one voltage, or current would circle between them.
            found = _mean_by(busbar[bus], way()[bus])
            origin[np.isnan(kv) & (found > 0)] = name
            kv = np.where(origin == name, found, kv)
    _tell_origins(origin.tolist(), remarks)
    return Infeeds(
        bus=bus,
        rating_mva=rating_mva[bus],
        transformers=np.where(external, 0, transformers)[bus],
        vm_pu=kv / level.kv,
        origin=origin.tolist(),
    )


def _mean_by(group: Ints, values: Floats) -> Floats:
    """For each value, the mean of the known ones in its group."""
    known = np.isfinite(values)
    size = int(group.max()) + 1
    counts = group_sum(group, known, size)
    counts[counts == 0] = np.nan
    return (group_sum(group[known], values[known], size) / counts)[group]


def _set_points(contents: FileContents, circuit: FileCircuit, level: VoltageLevel) -> Floats:
    windings = circuit.windings
    keys = [
        (name, own, side)
        for name, sides in SIDES.items()
        for own in contents[name].ids
        for side in sides
    ]
    pu = np.full(circuit.bus_count, np.nan)
    for winding in np.flatnonzero(level.feeding):
        if keys[winding] in contents.set_points:
            pu[windings.bus[winding]] = contents.set_points[keys[winding]]
    return pu


def _calculated_kv(
    contents: FileContents, circuit: FileCircuit, loads: Injections, remarks: Remarks
) -> Floats:
    """The import itself must not depend on the package, as connectivity needs no voltage."""
    try:
        return bus_voltages_kv(contents, circuit, loads)
    except MissingPackageError as error:
        problem = tr("The file has no results, and the sources' voltages could not be calculated.")
        remarks.warn(f"{problem} {error}")
        return np.full(circuit.bus_count, np.nan)


def _no_load_kv(circuit: FileCircuit, level: VoltageLevel) -> Floats:
    """The voltage of the external grid right above a transformer, by its ratio."""
    windings = circuit.windings
    part = components(circuit.bus_count, circuit.conducting())
    held_kv = _mean_by(part, circuit.slack_pu * circuit.kv)
    above = np.searchsorted(windings.unit, windings.unit)
    feeding = level.feeding & (windings.kv[above] > 0)
    kv = np.full(circuit.bus_count, np.nan)
    ratio = windings.kv[feeding] / windings.kv[above][feeding]
    kv[windings.bus[feeding]] = held_kv[windings.bus[above][feeding]] * ratio
    return kv


def _tell_origins(origins: list[str], remarks: Remarks) -> None:
    titles = origin_titles()
    counts = Counter(origins)
    said = listing(f"{titles[origin]} ({count})" for origin, count in counts.items())
    remarks.inform(tr("The sources' vm_pu: {origins}.", origins=said))
    if doubtful := counts[NO_LOAD] + counts[UNKNOWN]:
        remarks.warn(
            plural(
                doubtful,
                "The voltage of one source under load is unknown, so a load flow may come out too "
                "favourable. Enter the voltage that the busbars really have in vm_pu.",
                "The voltage of {spelled} sources under load is unknown, so a load flow may come "
                "out too favourable. Enter the voltage that the busbars really have in vm_pu.",
            )
        )
