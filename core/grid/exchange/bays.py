"""Turns the bays of a node-breaker model into switches at the ends of lines.

CGMES gives every switch a bus of its own on either side. Taken as they are, each station would
fall apart into several, and none would have a bay.
"""

from __future__ import annotations

from collections import defaultdict, deque
from copy import deepcopy

from ...arrays import Bools
from .circuit import FileCircuit, whole

_WINDING = -1  # In place of a line's end, for a terminal that is a transformer's.


def fold_bays(given: FileCircuit, keep: Bools) -> FileCircuit:
    """Move each line or transformer across the switch that is all else on its bus.

    That goes on through a row of switches, but never past a bus in `keep`. All bays advance in
    step, so that two which lead to a station without load meet in that station.
    """
    circuit = deepcopy(given)
    keep = keep | circuit.is_slack | ~circuit.live
    keep[whole(circuit.impedances)] = True
    terminals: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for line, ends in enumerate(circuit.line_ends.tolist()):
        for end, bus in enumerate(ends):
            terminals[bus].append((line, end))
    for winding, bus in enumerate(circuit.windings.bus.tolist()):
        terminals[bus].append((winding, _WINDING))
    couplers: dict[int, list[int]] = defaultdict(list)
    for switch, buses in enumerate(circuit.switches.buses.tolist()):
        for bus in buses:
            couplers[bus].append(switch)

    waiting = deque(bus for bus in sorted(terminals) if bus >= 0)
    while waiting:
        bus = waiting.popleft()
        if keep[bus] or len(terminals[bus]) != 1 or len(couplers[bus]) != 1:
            continue
        (switch,), (terminal,) = couplers[bus], terminals[bus]
        beyond = int(circuit.switches.buses[switch].sum()) - bus
        if not circuit.live[beyond] or _would_loop(circuit, terminal, beyond):
            continue
        _move(circuit, terminal, switch, beyond)
        circuit.absorbed[bus] = True
        terminals[beyond].append(terminals[bus].pop())
        couplers[beyond].remove(couplers[bus].pop())
        waiting.append(beyond)
    return circuit


def _would_loop(circuit: FileCircuit, terminal: tuple[int, int], bus: int) -> bool:
    line, end = terminal
    return end != _WINDING and circuit.line_ends[line, 1 - end] == bus


def _move(circuit: FileCircuit, terminal: tuple[int, int], switch: int, bus: int) -> None:
    switches = circuit.switches
    element, end = terminal
    switches.buses[switch] = -1
    if end == _WINDING:
        circuit.windings.bus[element] = bus
        circuit.windings.closed[element] &= switches.closed[switch]
        switches.winding[switch] = element
    else:
        circuit.line_ends[element, end] = bus
        switches.line[switch] = element
        switches.end[switch] = end
