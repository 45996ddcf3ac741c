"""Hidden failures: a sound line's protection trips it for a fault next door."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Ints, members_of, pair_keys, stacked, taken
from ..grid import Damage
from ..grid.graph import components
from ..grid.topology import Topology
from ..progress import Progress
from .elements import Elements, Role
from .failures import DrawnFailures, batches
from .system import System

_NUMBERS_A_FAILURE = 20  # About so many lines end beside one.


def with_hidden_failures(
    system: System, elements: Elements, failures: DrawnFailures, seed: int, progress: Progress
) -> tuple[Elements, DrawnFailures]:
    """Adds the protection of each line in a mesh as an element, and draws which of them fail.

    Each line that ends on a busbar with a faulted line or station has one such chance an event.
    """
    topology = system.grid.topology
    relays, near_segment, near_relay = _relays(topology, system.operation.meshed)
    faulted = _faulted_segments(system, elements)
    every = stacked(elements, relays)
    rng = np.random.default_rng([seed, 4])
    keys = [pair_keys(failures.event, failures.element, len(every))]
    width = _NUMBERS_A_FAILURE * len(failures.event) // max(len(failures), 1)
    for start, size in batches(len(failures), width, progress):
        own = slice(*np.searchsorted(failures.event, [start, start + size]))
        failure, pair = members_of(near_segment, faulted[failures.element[own]])
        element = len(elements) + near_relay[pair]
        exposed = np.unique(pair_keys(failures.event[own][failure], element, len(every)))
        keys.append(exposed[rng.random(len(exposed)) < system.hidden_failure])
    event, element = np.divmod(np.sort(np.concatenate(keys)), len(every))
    return every, DrawnFailures(event=event, element=element, about=failures.about)


def _relays(topology: Topology, meshed: Bools) -> tuple[Elements, Ints, Ints]:
    """One for each line and segment in a mesh; and pairs of a segment and a relay beside it."""
    joints, ends = topology.joints, topology.line_ends()
    closed_couplers = topology.gear.section[topology.is_coupler & ~topology.gear.open]
    busbar = components(joints.buses, joints.ends[closed_couplers])
    in_mesh = taken(ends, meshed[ends.segment])
    keys = pair_keys(in_mesh.line, in_mesh.segment, len(meshed))
    _, first, relay = np.unique(keys, return_index=True, return_inverse=True)
    relays = Elements.at(
        Role.RELAY,
        row=in_mesh.line[first],
        asset_class="",
        xy=joints.bus_xy[in_mesh.bus[first]],
        segment=in_mesh.segment[first],
    )
    segment = np.r_[topology.bus_segment, ends.segment]
    touching, end = members_of(busbar[in_mesh.bus], np.r_[busbar, busbar[ends.bus]])
    return relays, segment[touching], relay[end]


def _faulted_segments(system: System, elements: Elements) -> Ints:
    """Where each element's failure puts a short circuit; -1 if it puts none."""
    topology = system.grid.topology
    segment = elements.segment.copy()
    sources = (elements.role == Role.SOURCE) & ~elements.is_transformer
    segment[sources] = topology.source_segment[elements.row[sources]]
    if system.damage is not Damage.LOW_VOLTAGE_ONLY:
        stations = (elements.role == Role.STATION) & ~elements.is_transformer
        segment[stations] = topology.station_segment[elements.row[stations]]
    return segment
