"""The limits of voltage and loading, and the verdict on an island that is held to them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints, flagged, group_max, group_sum, run_starts
from ..flow_fields import NO_SOLUTION, OVERLOADED, OVERVOLTAGE, UNDERVOLTAGE
from ..settings import FlowSettings
from .circuit import Circuit
from .solver import Island, Solution, solve
from .state import GridFlow

# So much worse than the normal state still counts as the same: ten times the solver's tolerance.
_SAME = 1e-7
# To compare the two kinds: a voltage that is off by so much is as bad as twice the rated current.
_WIDE_PU = 0.1


@dataclass(frozen=True)
class Breach:
    """One of the `VIOLATIONS`, and the line, station or source at which it is gravest."""

    limit: str
    name: str


@dataclass(frozen=True)
class Verdict:
    """On one island, or on several together.

    Attributes:
        strain: How far it is beyond its nearest limit; negative while it is within all.
        breach: None if it is within all limits that are known.
        complete: No impedance, rating or load is lacking, so that without a breach all is well.
        lowest_pu: Like the `loading` of its most loaded line, in percent: NaN if not known.
        feeds: Pairs of a source's segment and the complex power that it gives, in MVA.
    """

    strain: float = -math.inf
    breach: Breach | None = None
    complete: bool = True
    lowest_pu: float = math.nan
    loading: float = math.nan
    feeds: tuple[tuple[int, complex], ...] = ()

    @classmethod
    def worst_of(cls, verdicts: Sequence[Verdict]) -> Verdict:
        worst = max(verdicts, key=lambda own: own.strain, default=cls())
        voltages = [own.lowest_pu for own in verdicts if not math.isnan(own.lowest_pu)]
        loadings = [own.loading for own in verdicts if not math.isnan(own.loading)]
        complete = all(own.complete for own in verdicts)
        shown = complete and math.isfinite(worst.strain)
        return cls(
            strain=worst.strain,
            breach=worst.breach,
            complete=complete,
            lowest_pu=min(voltages) if voltages and shown else math.nan,
            loading=max(loadings) if loadings and shown else math.nan,
        )


_UNSOLVED = Verdict(strain=math.inf, breach=Breach(NO_SOLUTION, ""))


@dataclass(frozen=True)
class Bounds:
    """What each point, branch and source may see. Where the normal state is already beyond a limit,
    that state is the bound: switching must not make it worse.

    `source_mva` is by segment, and infinite without a rating. Voltages count only at buses.
    """

    low_pu: Floats
    high_pu: Floats
    branch_a: Floats
    source_mva: Floats

    @classmethod
    def of(cls, normal: GridFlow, settings: FlowSettings) -> Bounds:
        circuit = normal.circuit
        topology = circuit.topology
        share = settings.loading_percent / 100
        at_bus = flagged(circuit.bus_point, circuit.points)
        low_pu = np.fmin(settings.min_voltage_pu, normal.point_pu - _SAME)
        high_pu = np.fmax(settings.max_voltage_pu, normal.point_pu + _SAME)
        rated_a = _or_unlimited(share * circuit.branches.max_a)
        allowed = np.fmax(share, normal.bank_loading / 100 + _SAME)
        source_mva = np.zeros(len(topology.network))
        np.add.at(
            source_mva,
            topology.source_segment,
            _or_unlimited(allowed * circuit.data.sources.rating_mva),
        )
        return cls(
            low_pu=np.where(at_bus, low_pu, -np.inf),
            high_pu=np.where(at_bus, high_pu, np.inf),
            branch_a=np.fmax(rated_a, normal.branch_a * (1 + 10 * _SAME)),
            source_mva=source_mva,
        )

    def with_ratings(self, circuit: Circuit, percent: float, rating_mva: Floats) -> Floats:
        """`source_mva` if the sources have these ratings, of which NaN leaves one as it is."""
        topology = circuit.topology
        new = ~np.isnan(rating_mva)
        segment = topology.source_segment[new]
        most_mva = group_sum(segment, percent / 100 * rating_mva[new], len(self.source_mva))
        return np.where(flagged(segment, len(most_mva)), most_mva, self.source_mva)


@dataclass(frozen=True)
class Judge:
    """Holds islands to their bounds. The sources' ratings concern several, and are not its job."""

    circuit: Circuit
    bounds: Bounds

    def verdicts(self, islands: Sequence[Island]) -> list[Verdict]:
        found = [_UNSOLVED] * len(islands)
        for solution in solve(self.circuit, islands):
            found[solution.islands.start : solution.islands.stop] = self._verdicts(solution)
        return found

    def _verdicts(self, solution: Solution) -> Iterator[Verdict]:
        circuit, bounds = self.circuit, self.bounds
        count = len(solution.islands)
        point, branch = solution.point, solution.branch
        points, branches = solution.point_island, solution.branch_island
        too_low = (bounds.low_pu[point] - solution.v_pu) / _WIDE_PU
        too_high = (solution.v_pu - bounds.high_pu[point]) / _WIDE_PU
        overload = solution.current_a / bounds.branch_a[branch] - 1
        strains = {
            OVERLOADED: greatest_by_island(
                branches, overload, circuit.branches.line[branch], count
            ),
            UNDERVOLTAGE: greatest_by_island(points, too_low, point, count),
            OVERVOLTAGE: greatest_by_island(points, too_high, point, count),
        }
        limits = list(strains)
        strain, place = (np.array(own) for own in zip(*strains.values()))
        worst = strain.argmax(axis=0), np.arange(count)

        loading = 100 * solution.current_a / circuit.branches.max_a[branch]
        lacking = flagged(points[circuit.lacks_data[circuit.point_segment[point]]], count)
        lacking |= flagged(branches[np.isnan(loading)], count)
        feeds: list[list[tuple[int, complex]]] = [[] for _ in range(count)]
        for island, segment, mva in zip(
            solution.feed_island.tolist(),
            solution.feed_segment.tolist(),
            solution.feed_mva.tolist(),
        ):
            feeds[island].append((segment, mva))
        for own_strain, kind, own_place, lacks, negated_pu, highest, own_feeds in zip(
            strain[worst].tolist(),
            worst[0].tolist(),
            place[worst].tolist(),
            lacking.tolist(),
            group_max(points, -solution.v_pu, count).tolist(),
            group_max(branches, loading, count).tolist(),
            feeds,
        ):
            yield Verdict(
                strain=own_strain,
                breach=self._breach(limits[kind], own_place) if own_strain > 0 else None,
                complete=not lacks,
                lowest_pu=-negated_pu,
                loading=highest,
                feeds=tuple(own_feeds),
            )

    def _breach(self, limit: str, place: int) -> Breach:
        """The place is a line for an overload, and else a point."""
        topology = self.circuit.topology
        if limit == OVERLOADED:
            return Breach(limit, topology.drawing.lines.names[place])
        return Breach(limit, self._point_names.get(place, ""))

    @cached_property
    def _point_names(self) -> dict[int, str]:
        """That of the station or source there, else that of a line."""
        circuit = self.circuit
        topology = circuit.topology
        line_names = topology.drawing.lines.names
        section_line = dict(
            zip(
                topology.pieces.section[circuit.branches.piece].tolist(),
                circuit.branches.line.tolist(),
            )
        )
        bus_names = {
            bus: line_names[line]
            for section, line in section_line.items()
            for bus in topology.joints.ends[section].tolist()
        }
        bus_names.update(topology.bus_names)
        return {int(circuit.bus_point[bus]): name for bus, name in bus_names.items()}


def _or_unlimited(ratings: Floats) -> Floats:
    return np.where(np.isnan(ratings), np.inf, ratings)


def greatest_by_island(
    island: Ints, values: Floats, place: Ints, count: int
) -> tuple[Floats, Ints]:
    """The greatest value of each island, and the first place that has it."""
    greatest = np.nan_to_num(group_max(island, values, count), nan=-np.inf, neginf=-np.inf)
    rows = np.flatnonzero(values == greatest[island])
    rows = rows[run_starts(island[rows])]
    found = np.zeros(count, dtype=np.int64)
    found[island[rows]] = place[rows]
    return greatest, found
