"""Goes through the events, and counts what they do to the grid and to the ICT that needs it."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ..arrays import Bools, Floats, Ints, group_sum
from ..progress import SILENT, Progress
from ..tables.fields import ResultField
from . import fields
from .consequences import Response, States
from .elements import Elements, Role
from .failures import DrawnFailures, batches, distinct
from .hidden_failures import with_hidden_failures
from .ict import Ict
from .limit_remarks import check_some_events, warn_of_tripped_sources
from .snapshots import Snapshot
from .system import System

_Measures = dict[ResultField, Callable[[States], Floats]]


class Tally:
    """In how many events each asset was in each state, and the size of each event's damage.

    The states are those of `States` and `Tripped`. An ICT node that is out counts under the first
    cause that holds: it has failed, it is powerless, or it is unconnected. `sizes` has, for each
    measure that the system knows, a value for each damaging event.
    """

    def __init__(self, system: System, measures: Sequence[ResultField], events: int) -> None:
        self.failed = {role: np.zeros(system.count(role)) for role in Role}
        self.transformers = np.zeros(system.count(Role.STATION))
        self.stations_cut = np.zeros(system.count(Role.STATION))
        self.indirect = np.zeros(system.count(Role.STATION))
        self.lines_cut = np.zeros(system.count(Role.LINE))
        self.overloaded = np.zeros(system.count(Role.LINE))
        self.mistripped = np.zeros(system.count(Role.LINE))
        self.sources_tripped = np.zeros(system.count(Role.SOURCE))
        self.nodes_powerless = np.zeros(system.count(Role.NODE))
        self.nodes_unconnected = np.zeros(system.count(Role.NODE))
        self.sizes = {measure: np.zeros(events) for measure in measures}

    def count(self, states: States, times: Ints) -> None:
        """Each case has happened so many times."""

        def events_in(mask: Bools) -> Floats:
            case, asset = np.divmod(np.flatnonzero(mask), max(mask.shape[1], 1))
            return group_sum(asset, times[case].astype(float), mask.shape[1])

        for role, mask in states.failed.items():
            self.failed[role] += events_in(mask)
        self.transformers += events_in(states.transformers)
        self.stations_cut += events_in(states.stations_cut)
        self.indirect += events_in(states.indirect)
        self.lines_cut += events_in(states.lines_cut)
        self.overloaded += events_in(states.tripped.overloaded)
        self.mistripped += events_in(states.tripped.mistripped)
        self.sources_tripped += events_in(states.tripped.sources)


def tally_events(
    system: System, elements: Elements, failures: DrawnFailures, seed: int, progress: Progress
) -> Tally:
    """Each event finds the grid in one state of load, which is drawn by the weights.

    Events that fail the same elements in one state are one case, which is worked out only once.
    """
    snapshots = system.operation.snapshots
    if system.operation.has_cascade and system.hidden_failure:
        elements, failures = with_hidden_failures(
            system, elements, failures, seed, progress.part(0, 0.05)
        )
    weights = [own.weight for own in snapshots]
    found_in = np.random.default_rng([seed, 3]).choice(len(snapshots), len(failures), p=weights)
    names = list(_grid_measures(system, elements, snapshots[0]))
    if system.ict is not None:
        names += [fields.ICT_NODES, fields.ICT_ALONE]
    tally = Tally(system, names, len(failures))
    rng = np.random.default_rng([seed, 2])
    for number, part in progress.part(0.05, 0.9).split(range(len(snapshots))):
        events = np.flatnonzero(found_in == number)
        _tally_in(system, elements, snapshots[number], failures, events, tally, rng, part)
    check_some_events(system, elements, failures, found_in, progress.part(0.9, 1))
    warn_of_tripped_sources(system, tally.sources_tripped)
    return tally


def _tally_in(
    system: System,
    elements: Elements,
    snapshot: Snapshot,
    failures: DrawnFailures,
    events: Ints,
    tally: Tally,
    rng: np.random.Generator,
    progress: Progress,
) -> None:
    """Those of the events that happen in this state of load."""
    response = Response(system, elements, snapshot)
    measures = _grid_measures(system, elements, snapshot)
    case_of_event, cases = distinct(failures, events)
    times = np.bincount(case_of_event)
    by_case = np.argsort(case_of_event, kind="stable")
    first_event = np.r_[0, np.cumsum(times)]
    for start, size in batches(len(cases), len(system.grid.topology.network), progress):
        stop = start + size
        states = response.states(
            cases[start:stop], progress.part(start / len(cases), stop / len(cases))
        )
        tally.count(states, times[start:stop])
        own = by_case[first_event[start] : first_event[stop]]
        case = case_of_event[own] - start
        for measure, size_in in measures.items():
            tally.sizes[measure][events[own]] = size_in(states)[case]
        if system.ict is not None:
            _tally_ict(system.ict, states, events[own], case, tally, rng)


def _grid_measures(system: System, elements: Elements, snapshot: Snapshot) -> _Measures:
    """How to get the size of each case's damage, for the measures of which something is known."""
    measures: _Measures = {
        fields.CUSTOMERS: lambda states: _total(states.dark, system.customers),
        fields.LINES: lambda states: states.failed[Role.LINE].sum(axis=1),
        fields.STATIONS: lambda states: states.dark.sum(axis=1),
    }
    if has_load := not np.isnan(snapshot.load_kw).all():
        measures[fields.LOAD] = lambda states: _total(states.dark, snapshot.load_kw)
    if not np.isnan(snapshot.generation_kw).all():
        measures[fields.GENERATION] = lambda states: _total(
            states.dark | states.failed[Role.PLANT], snapshot.generation_kw
        )
    if (elements.role == Role.PLANT).any():
        measures[fields.TRIPS] = lambda states: states.failed[Role.PLANT].sum(axis=1)
    if snapshot.has_indirect_losses:
        measures.update(_by_cause(fields.CUSTOMERS_BY_CAUSE, system.customers))
        if has_load:
            measures.update(_by_cause(fields.LOAD_BY_CAUSE, snapshot.load_kw))
    if snapshot.cascade is not None:
        measures[fields.LINES_BY_CAUSE.indirect] = lambda states: np.sum(
            states.tripped.lines & ~states.failed[Role.LINE], axis=1
        )
        measures[fields.LINES_BY_CAUSE.total] = lambda states: np.sum(
            states.tripped.lines | states.failed[Role.LINE], axis=1
        )
        measures[fields.UNSTABLE] = lambda states: states.tripped.unstable.sum(axis=1)
    return measures


def _by_cause(parts: fields.ByCause, amounts: Floats) -> _Measures:
    return {
        parts.direct: lambda states: _total(states.dark & ~states.indirect, amounts),
        parts.indirect: lambda states: _total(states.indirect, amounts),
    }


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
