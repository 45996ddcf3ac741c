"""The load flow of the whole grid, with its switches in one position."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...arrays import Bools, Floats, Ints, flagged, group_sum, split_into_runs
from ...progress import SILENT, Progress
from ..graph import components, touching
from ..network import Network
from .circuit import Circuit
from .solver import solve


@dataclass(frozen=True)
class GridFlow:
    """Voltages and currents. They are NaN without power, and where the flow is not known.

    Attributes:
        carrying: By switch: it is closed, and has power.
        island: By segment, as the next three: its feeder in this state, or -1 for none.
        live: It has power.
        unsolved: The flow of its island does not converge.
        lacking: Its island has a line of unknown impedance or a station of unknown load.
        point_pu: Calculated even where data are lacking, with nothing in their place. Such figures
            can prove that a limit is broken, but must not be shown.
        branch_a: The same for the currents.
        fed_mva: The same for what each segment's sources give, as complex power.
        bank: For each source, a number that it shares with those on the same live busbar.
        source_lacking: By source: something that it feeds is `unsolved` or `lacking`.
    """

    circuit: Circuit
    carrying: Bools
    island: Ints
    live: Bools
    unsolved: Bools
    lacking: Bools
    point_pu: Floats
    branch_a: Floats
    fed_mva: NDArray[np.complex128]
    bank: Ints
    source_lacking: Bools

    @property
    def station_pu(self) -> Floats:
        return self._shown_pu[self.circuit.station_point]

    @property
    def bus_pu(self) -> Floats:
        return self._shown_pu[self.circuit.bus_point]

    @property
    def piece_pu(self) -> Floats:
        """At the start and the end of each piece of the topology."""
        return self._shown_pu[self.circuit.piece_points]

    @property
    def line_a(self) -> Floats:
        """The highest current anywhere on each line, in all its parallel circuits together."""
        branches = self.circuit.branches
        current_a = np.full(len(self.circuit.data.lines.max_a), np.nan)
        np.fmax.at(current_a, branches.line, self.branch_a)
        unknown = (self.lacking | self.unsolved)[branches.segment]
        current_a[branches.line[unknown]] = np.nan
        return current_a

    @property
    def line_loading(self) -> Floats:
        """In percent."""
        return 100 * self.line_a / self.circuit.data.lines.max_a

    @property
    def bank_mva(self) -> Floats:
        """For each source, what all of its bank give together, even where data are lacking."""
        topology = self.circuit.topology
        segment = topology.source_segment
        segments, first = np.unique(segment, return_index=True)
        total = np.zeros(len(self.bank), dtype=complex)
        np.add.at(total, self.bank[first], self.fed_mva[segments])
        return np.where(self.live[segment], np.abs(total)[self.bank], np.nan)

    @property
    def bank_loading(self) -> Floats:
        """The same in percent of their ratings. NaN if one of them has none."""
        rating = group_sum(self.bank, self.circuit.data.sources.rating_mva, len(self.bank))
        return 100 * self.bank_mva / np.where(rating > 0, rating, np.nan)[self.bank]

    @property
    def source_loading(self) -> Floats:
        """In percent. Sources on one busbar share its load in proportion to their ratings."""
        return np.where(self.source_lacking, np.nan, self.bank_loading)

    @property
    def source_mva(self) -> Floats:
        """Without ratings, sources on one busbar have equal shares."""
        by_rating = self.source_loading / 100 * self.circuit.data.sources.rating_mva
        equal = self.bank_mva / np.bincount(self.bank)[self.bank]
        return np.where(self.source_lacking, np.nan, np.where(by_rating >= 0, by_rating, equal))

    @property
    def _shown_pu(self) -> Floats:
        return np.where(self.lacking[self.circuit.point_segment], np.nan, self.point_pu)


def normal_flow(circuit: Circuit, progress: Progress = SILENT) -> GridFlow:
    topology = circuit.topology
    return grid_flow(circuit, ~topology.network.open, topology.supplied, progress)


def grid_flow(
    circuit: Circuit, closed: Bools, live: Bools, progress: Progress = SILENT
) -> GridFlow:
    """`closed` is by switch, and `live` says which segments have power with that."""
    network = circuit.topology.network
    carrying = closed & live[network.ends].all(axis=1)
    island, switches = islands_of(network, carrying, live)
    islands = [tuple(own.tolist()) for own in switches]

    point_pu = np.where(live[circuit.point_segment], circuit.held_pu, np.nan)
    branch_a = np.full(len(circuit.branches), np.nan)
    own_kva = (circuit.point_kw + 1j * circuit.point_kvar) * network.source[circuit.point_segment]
    fed_mva = np.zeros(len(network), dtype=complex)
    np.add.at(fed_mva, circuit.point_segment, own_kva / 1000)
    solved = np.zeros(len(islands), dtype=bool)
    for solution in solve(circuit, islands, progress):
        solved[solution.islands.start : solution.islands.stop] = True
        point_pu[solution.point] = solution.v_pu
        branch_a[solution.branch] = solution.current_a
        np.add.at(fed_mva, solution.feed_segment, solution.feed_mva)

    # The last position stands for the segments of no island, whose number is -1.
    unsolved = np.r_[~solved, False][island]
    lacking_island = flagged(island[circuit.lacks_data & (island >= 0)], len(islands) + 1)
    lacking = lacking_island[island]
    doubtful = unsolved | lacking | (circuit.lacks_data & network.source)
    busbar = components(circuit.points, circuit.switch_points[carrying])
    bank = np.unique(busbar[circuit.source_point], return_inverse=True)[1].astype(np.int64)
    doubtful_busbar = flagged(busbar[doubtful[circuit.point_segment]], circuit.points)
    return GridFlow(
        circuit=circuit,
        carrying=carrying,
        island=island,
        live=live,
        unsolved=unsolved,
        lacking=lacking,
        point_pu=point_pu,
        branch_a=branch_a,
        fed_mva=fed_mva,
        bank=bank,
        source_lacking=doubtful_busbar[busbar[circuit.source_point]],
    )


def islands_of(network: Network, carrying: Bools, live: Bools) -> tuple[Ints, list[Ints]]:
    """Each segment's island, or -1 for sources and dead ones; and each island's switches."""
    inner = carrying & ~touching(network.source, network.ends)
    part = components(len(network), network.ends[inner])
    fed = live & ~network.source
    island = np.full(len(network), -1, dtype=np.int64)
    island[fed] = np.unique(part[fed], return_inverse=True)[1]
    switch_island = island[network.ends].max(axis=1)
    switches = np.flatnonzero(carrying & (switch_island >= 0))
    switches = switches[np.argsort(switch_island[switches], kind="stable")]
    return island, split_into_runs(switches, switch_island[switches])
