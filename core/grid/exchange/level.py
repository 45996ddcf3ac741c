"""Cuts one voltage level out of a circuit: what feeds it, and what it feeds."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Ints, flagged, group_max
from ...errors import InputError
from ...i18n import listing, number, tr
from ...remarks import Remarks
from ..graph import components, nearest_start, spread
from . import omissions as o
from .circuit import FileCircuit, whole

_MEDIUM_KV = (1, 60)
# Joined buses are of one level if their nominal voltages are this close, as are 20 and 21 kV.
_SAME_LEVEL = 0.15


@dataclass(frozen=True)
class VoltageLevel:
    """One level of a circuit.

    Attributes:
        buses: Its own, also those out of service.
        lines: Its own.
        feeding: By winding: it supplies the level.
        fed: By winding: it is a station's transformer.
        owner: By bus, the bus of the level whose station it belongs to; -1 if none.
        regulators: The two buses of each transformer within the level.
        impedances: By series impedance: it lies within the level.
    """

    kv: float
    buses: Bools
    lines: Bools
    feeding: Bools
    fed: Bools
    owner: Ints
    regulators: Ints
    impedances: Bools


def choose_voltage(circuit: FileCircuit, wanted_kv: float | None, remarks: Remarks) -> float:
    counts = _lines_by_voltage(circuit, np.ones(len(circuit.line_ends), dtype=bool))
    if not counts:
        raise InputError(
            tr(
                "The file has no line between buses of known voltage. A CGMES model may lack its "
                "boundary files, which hold the nominal voltages."
            )
        )
    levels = listing((f"{number(kv)} kV ({counts[kv]})" for kv in sorted(counts)), 30)
    remarks.inform(tr("The file's lines by voltage level: {levels}.", levels=levels))
    if wanted_kv:
        nearest = min(counts, key=lambda kv: abs(kv - wanted_kv))
        if abs(nearest - wanted_kv) > 0.01 * wanted_kv:
            raise InputError(
                tr(
                    "The file has no lines at {voltage} kV. Choose one of: {levels}.",
                    voltage=wanted_kv,
                    levels=levels,
                )
            )
        return nearest
    medium = [kv for kv in counts if _MEDIUM_KV[0] < kv < _MEDIUM_KV[1]]
    chosen = max(medium or counts, key=lambda kv: (counts[kv], kv))
    if len(medium) != 1:
        remarks.warn(
            tr(
                "The file has no medium-voltage level, or several. {voltage} kV was imported, "
                "which has the most lines. For another, set the voltage level.",
                voltage=chosen,
            )
        )
    return chosen


def cut_out(circuit: FileCircuit, kv: float, omissions: o.Omissions) -> VoltageLevel:
    buses = _buses_at(circuit, kv, omissions)
    windings = circuit.windings
    count, units = circuit.bus_count, circuit.unit_count
    on_level = (windings.bus >= 0) & buses[windings.bus]
    works = windings.closed & (np.bincount(windings.unit, windings.closed) > 1)[windings.unit]
    from_above = (group_max(windings.unit, windings.kv, units) > 1.25 * kv)[windings.unit]

    # The rest of the file as a graph, in which each transformer is one more node, after the buses.
    star = count + windings.unit
    edges = np.vstack([circuit.conducting(), np.column_stack([windings.bus, star])[works]])
    edges = edges[~np.r_[buses, np.zeros(units, dtype=bool)][edges].any(axis=1)]
    slack = np.r_[circuit.is_slack, np.zeros(units, dtype=bool)]
    if not slack.any():  # An export may end at the transformers.
        slack[star[on_level & from_above]] = True
    supplied = on_level & works & spread(slack, edges)[star]

    island = components(count, circuit.conducting())
    infeeds = np.r_[windings.bus[supplied & from_above], np.flatnonzero(circuit.is_slack)]
    has_infeed = flagged(island[infeeds], count)[island[windings.bus]]
    feeding = supplied & (from_above | ~has_infeed)
    passing = on_level & works & ~supplied
    within = passing & (np.bincount(windings.unit, passing) > 1)[windings.unit]
    fed = passing & ~within

    owner_of_node = np.full(count + units + 1, -1)
    owner_of_node[star[passing]] = windings.bus[passing]
    owner = owner_of_node[nearest_start(flagged(star[passing], count + units), edges)][:count]
    owner[buses] = np.flatnonzero(buses)

    def units_of(chosen: Bools) -> int:
        return len(np.unique(windings.unit[chosen]))

    part = components(count + units, edges)
    feeders = np.unique(np.column_stack([part[star], windings.bus])[fed], axis=0)
    omissions.add(o.SOURCE_TRANSFORMERS, units_of(feeding))
    omissions.add(o.STATION_TRANSFORMERS, units_of(fed & ~from_above))
    omissions.add(o.UNFED_TRANSFORMERS, units_of(fed & from_above))
    omissions.add(o.SECOND_SUPPLIES, units_of(supplied & ~feeding))
    omissions.add(o.REGULATORS, units_of(within))
    omissions.add(o.IDLE_TRANSFORMERS, units_of(on_level & ~works))
    omissions.add(o.OTHER_TRANSFORMERS, units_of(windings.bus >= 0) - units_of(on_level))
    omissions.add(o.SHARED_GRIDS, np.bincount(feeders[:, 0]) > 1)

    lines = _within(circuit.line_ends, buses)
    for other_kv, lines_there in sorted(_lines_by_voltage(circuit, ~lines).items()):
        omissions.add(o.OTHER_LINES, lines_there, voltage=other_kv)
    in_a_row = np.diff(windings.unit[within]) == 0
    ends = windings.bus[within]
    return VoltageLevel(
        kv=kv,
        buses=buses,
        lines=lines,
        feeding=feeding,
        fed=fed & ~from_above,
        owner=owner,
        regulators=np.column_stack([ends[:-1], ends[1:]])[in_a_row],
        impedances=_within(circuit.impedances, buses),
    )


def _lines_by_voltage(circuit: FileCircuit, chosen: Bools) -> Counter[float]:
    kv = np.fmax(*circuit.kv[whole(circuit.line_ends[chosen])].T)
    return Counter(np.round(kv[kv > 0], 3).tolist())


def _within(pairs: Ints, buses: Bools) -> Bools:
    return (pairs[:, 0] >= 0) & buses[pairs].all(axis=1)


def _buses_at(circuit: FileCircuit, kv: float, omissions: o.Omissions) -> Bools:
    """Those joined to a line of that voltage. In CGMES, a joint often has no voltage of its own."""
    fits = ~(np.abs(circuit.kv - kv) > _SAME_LEVEL * kv)
    exact = np.round(circuit.kv, 3) == kv
    lines = whole(circuit.line_ends)
    pairs = np.vstack([lines, whole(circuit.switches.buses), whole(circuit.impedances)])
    own_lines = lines[fits[lines].all(axis=1) & exact[lines].any(axis=1)]
    windings = circuit.windings
    in_a_row = (np.diff(windings.unit) == 0) & (windings.bus[1:] >= 0)
    across = np.column_stack([windings.bus[:-1], windings.bus[1:]])[in_a_row]
    joining = np.vstack([pairs[fits[pairs].all(axis=1)], across[exact[across].all(axis=1)]])
    buses = spread(flagged(own_lines.ravel(), circuit.bus_count), joining)

    omissions.add(o.CROSS_LINKS, buses[pairs].sum(axis=1) == 1)
    omissions.add(o.LONE_BUSES, exact & ~buses & ~circuit.absorbed)
    omissions.add(o.IDLE_BUSES, buses & ~circuit.live)
    if len(others := np.unique(circuit.kv[buses & ~exact & (circuit.kv > 0)])):
        omissions.remarks.warn(
            tr(
                "Buses of {others} kV are joined to those of {voltage} kV without a transformer, "
                "and count as that level.",
                others=listing(map(number, others)),
                voltage=kv,
            )
        )
    return buses
