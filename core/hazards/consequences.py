"""What the failures of each event do to the grid, and to the ICT that depends on it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, group_sum, pair_keys
from ..grid.draws import Blackouts
from ..grid.graph import components
from ..grid.restoring.restoration import Restoration
from ..progress import SILENT, Progress
from ..tables.fields import ResultField
from . import fields
from .elements import Elements, Role
from .failures import DrawnFailures, batches, distinct
from .ict import Ict
from .system import System


@dataclass(frozen=True)
class States:
    """Masks with a row for each case, which is a set of failed elements.

    Attributes:
        failed: The assets of each kind that have failed, if only in their transformer.
        transformers: The stations whose transformer has failed.
        stations_cut: The stations that are intact, and yet without power.
        lines_cut: The same of the lines.
        dark: The stations that have lost power for either reason.
    """

    failed: dict[Role, Bools]
    transformers: Bools
    stations_cut: Bools
    lines_cut: Bools
    dark: Bools


class Tally:
    """In how many events each asset was in each state, and the size of each event's damage.

    The states are those of `States`. An ICT node that is out counts under the first cause that
    holds: it has failed, it is powerless, or it is unconnected. `sizes` has, for each measure that
    the system knows, a value for each damaging event.
    """

    def __init__(self, system: System, measures: Sequence[ResultField], events: int) -> None:
        self.failed = {role: np.zeros(system.count(role)) for role in Role}
        self.transformers = np.zeros(system.count(Role.STATION))
        self.stations_cut = np.zeros(system.count(Role.STATION))
        self.lines_cut = np.zeros(system.count(Role.LINE))
        self.nodes_powerless = np.zeros(system.count(Role.NODE))
        self.nodes_unconnected = np.zeros(system.count(Role.NODE))
        self.sizes = {measure: np.zeros(events) for measure in measures}

    def count(self, states: States, times: Ints) -> None:
        """Each case has happened so many times."""

        def events_in(mask: Bools) -> Floats:
            case, asset = np.nonzero(mask)
            return group_sum(asset, times[case].astype(float), mask.shape[1])

        for role, mask in states.failed.items():
            self.failed[role] += events_in(mask)
        self.transformers += events_in(states.transformers)
        self.stations_cut += events_in(states.stations_cut)
        self.lines_cut += events_in(states.lines_cut)


class Response:
    """How a system responds when some of these elements fail."""

    def __init__(self, system: System, elements: Elements) -> None:
        self._system = system
        self._elements = elements
        self._topology = system.grid.topology
        self._blackouts = Blackouts(Restoration(self._topology), system.damage)
        self._line_segment = self._topology.main_segments()
        self._measures = _grid_measures(system, elements)

    def states(self, cases: Sequence[Ints]) -> States:
        """Once all switching is done."""
        elements, topology = self._elements, self._topology
        case = np.repeat(np.arange(len(cases)), [len(own) for own in cases])
        element = np.concatenate(cases)
        is_transformer = elements.is_transformer[element]

        def assets(role: Role, among: Bools | bool = True) -> Bools:
            own = (elements.role[element] == role) & among
            mask = np.zeros((len(cases), self._system.count(role)), dtype=bool)
            mask[case[own], elements.row[element[own]]] = True
            return mask

        failed = {role: assets(role) for role in Role}
        on_line = elements.segment[element] >= 0
        without_infeed, busbar = self._without_infeed(failed[Role.SOURCE])
        dead_segments = self._blackouts.segments(
            stations=assets(Role.STATION, ~is_transformer),
            segments=(
                np.r_[case[on_line], without_infeed],
                np.r_[elements.segment[element[on_line]], busbar],
            ),
            sources=assets(Role.SOURCE, ~is_transformer),
        )
        stations_cut = dead_segments[:, topology.station_segment] & ~failed[Role.STATION]
        return States(
            failed=failed,
            transformers=assets(Role.STATION, is_transformer),
            stations_cut=stations_cut,
            lines_cut=dead_segments[:, self._line_segment] & ~failed[Role.LINE],
            dark=stations_cut | (failed[Role.STATION] & topology.station_supplied),
        )

    def _without_infeed(self, failed_sources: Bools) -> tuple[Ints, Ints]:
        """Pairs of a case and a source's segment that no transformer feeds any more.

        Sources that couplers join, open or closed, stand in for each other.
        """
        joints = self._topology.joints
        site = components(joints.buses, joints.ends[joints.is_coupler])[joints.source_bus]
        case, source = np.nonzero(failed_sources)
        keys = pair_keys(case, site[source], joints.buses)
        _, key, failures = np.unique(keys, return_inverse=True, return_counts=True)
        all_failed = failures[key] == np.bincount(site)[site[source]]
        return case[all_failed], self._topology.bus_segment[joints.source_bus[source[all_failed]]]

    def tally(self, failures: DrawnFailures, seed: int, progress: Progress) -> Tally:
        """Events that fail the same elements are one case, which the grid works out only once."""
        ict = self._system.ict
        rng = np.random.default_rng([seed, 2])
        measures = list(self._measures)
        if ict is not None:
            measures += [fields.ICT_NODES, fields.ICT_ALONE]
        tally = Tally(self._system, measures, len(failures))
        case_of_event, cases = distinct(failures)
        times = np.bincount(case_of_event)
        events_by_case = np.argsort(case_of_event, kind="stable")
        first_event = np.r_[0, np.cumsum(times)]
        for start, size in batches(len(cases), len(self._topology.network), progress):
            stop = start + size
            states = self.states(cases[start:stop])
            tally.count(states, times[start:stop])
            events = events_by_case[first_event[start] : first_event[stop]]
            case = case_of_event[events] - start
            for measure, size_in in self._measures.items():
                tally.sizes[measure][events] = size_in(states)[case]
            if ict is not None:
                _tally_ict(ict, states, events, case, tally, rng)
        return tally


def _grid_measures(
    system: System, elements: Elements
) -> dict[ResultField, Callable[[States], Floats]]:
    """How to get the size of each case's damage, for the measures of which something is known."""
    measures: dict[ResultField, Callable[[States], Floats]] = {
        fields.CUSTOMERS: lambda states: _total(states.dark, system.customers),
        fields.LINES: lambda states: states.failed[Role.LINE].sum(axis=1),
        fields.STATIONS: lambda states: states.dark.sum(axis=1),
    }
    if not np.isnan(system.load_kw).all():
        measures[fields.LOAD] = lambda states: _total(states.dark, system.load_kw)
    if not np.isnan(system.generation_kw).all():
        measures[fields.GENERATION] = lambda states: _total(
            states.dark | states.failed[Role.PLANT], system.generation_kw
        )
    if (elements.role == Role.PLANT).any():
        measures[fields.TRIPS] = lambda states: states.failed[Role.PLANT].sum(axis=1)
    return measures


def _total(stations: Bools, amounts: Floats) -> Floats:
    """For each case. It is rounded, so that equal sums are one step of a risk curve."""
    case, station = np.nonzero(stations)
    return group_sum(case, np.nan_to_num(amounts)[station], len(stations)).round(6)


def _tally_ict(
    ict: Ict, states: States, events: Ints, case: Ints, tally: Tally, rng: np.random.Generator
) -> None:
    """With and without the dependence on power. Whether a backup holds is drawn for each event."""
    damaged, broken = states.failed[Role.NODE], states.failed[Role.LINK]
    out_alone = (damaged | ict.unconnected(damaged, broken)) & ict.working
    tally.sizes[fields.ICT_ALONE][events] = out_alone.sum(axis=1)[case]

    unfed = states.dark[:, ict.station] & (ict.station >= 0)
    numbers_an_event = 10 * (len(ict.nodes) + len(ict.links))
    for start, size in batches(len(events), numbers_an_event, SILENT):
        batch = slice(start, start + size)
        own = case[batch]
        without_backup = rng.random((size, len(ict.nodes))) < ict.unbacked
        powerless = unfed[own] & without_backup & ~damaged[own]
        down = damaged[own] | powerless
        unconnected = ict.unconnected(down, broken[own])
        tally.nodes_powerless += powerless.sum(axis=0)
        tally.nodes_unconnected += unconnected.sum(axis=0)
        out = (down | unconnected) & ict.working
        tally.sizes[fields.ICT_NODES][events[batch]] = out.sum(axis=1)
