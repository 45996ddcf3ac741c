"""Balanced AC load flows of many islands at once, in power-grid-model.

The sources are stiff, so what hangs on one feeder's breaker does not affect any other feeder. Such
an *island* is given by its closed switches, which reach up to its sources. Only the islands that a
fault changes are calculated, however large the grid is. They stand side by side in one model, as
the library's own batches would rebuild the whole grid for each position of the switches.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...arrays import Floats, Ints, expand, group_sum, pair_keys
from ...optional import require
from ...progress import SILENT, Progress
from ..graph import components
from .circuit import Circuit

Island = tuple[int, ...]  # Its closed switches, in ascending order. Never empty.
LoadChanges = tuple[tuple[int, complex], ...]  # Points of an island, each with the kVA it gains.

_SWITCHES_AT_ONCE = 6000
# A source's short-circuit power. With it, 100 MVA lower the busbar's voltage by 1e-7 pu.
_STIFF_VA = 1e15
_RESULTS = {"node": ["u_pu"], "line": ["i_from", "i_to"], "source": ["p", "q"]}


@dataclass(frozen=True)
class Solution:
    """The flow in some `islands`, which are positions among those that were asked for.

    Each `..._island` is a position in `islands`, and ascends. A *feed* is what one source's segment
    gives to one island; the stations on that segment itself belong to no island.
    """

    islands: range
    point_island: Ints
    point: Ints
    v_pu: Floats
    branch_island: Ints
    branch: Ints
    current_a: Floats
    feed_island: Ints
    feed_segment: Ints
    feed_mva: NDArray[np.complex128]


def solve(
    circuit: Circuit,
    islands: Sequence[Island],
    progress: Progress = SILENT,
    *,
    changes: Sequence[LoadChanges] = (),
) -> Iterator[Solution]:
    """An island whose flow does not converge is in none of the solutions.

    `changes` has an item for each island, or none at all.
    """
    work = np.cumsum([len(island) for island in islands])
    start = 0
    while start < len(islands):
        progress(start / len(islands))
        stop = int(np.searchsorted(work, work[start] + _SWITCHES_AT_ONCE, side="right"))
        yield from _solve_or_halve(circuit, islands, changes, range(start, stop))
        start = stop


def _solve_or_halve(
    circuit: Circuit, islands: Sequence[Island], changes: Sequence[LoadChanges], some: range
) -> Iterator[Solution]:
    """One island without a solution fails the whole model, so it has to be singled out."""
    errors = require("power_grid_model.errors")
    try:
        solution = _solve(circuit, islands, changes, some)
    except (errors.IterationDiverge, errors.MaxIterationReached, errors.SparseMatrixError):
        if len(some) > 1:
            yield from _solve_or_halve(circuit, islands, changes, some[: len(some) // 2])
            yield from _solve_or_halve(circuit, islands, changes, some[len(some) // 2 :])
    else:
        yield solution


def _solve(
    circuit: Circuit, islands: Sequence[Island], changes: Sequence[LoadChanges], some: range
) -> Solution:
    network = circuit.topology.network
    chosen = islands[some.start : some.stop]
    switch = np.fromiter(chain.from_iterable(chosen), np.int64)
    switch_island = np.repeat(np.arange(len(chosen)), [len(island) for island in chosen])

    # A member is the copy of a segment in one island. Its points follow each other.
    keys = pair_keys(switch_island[:, None], network.ends[switch], len(network))
    keys, end_member = np.unique(keys.ravel(), return_inverse=True)
    member_island, segment = np.divmod(keys, len(network))
    first, stop = circuit.first_point[segment], circuit.first_point[segment + 1]
    point_member, point = expand(first, stop)
    shift = np.cumsum(stop - first) - stop
    joined = circuit.switch_points[switch] + shift[end_member].reshape(-1, 2)
    node = components(len(point), joined)

    branch_member, branch = expand(circuit.first_branch[segment], circuit.first_branch[segment + 1])
    ends = node[circuit.branches.ends[branch] + shift[branch_member, None]]
    bridged = ends[:, 0] == ends[:, 1]

    at_source = np.flatnonzero(~np.isnan(circuit.held_pu[point]))
    # Of sources that closed couplers join, one stands for all.
    at_source = at_source[np.sort(np.unique(node[at_source], return_index=True)[1])]
    own = ~network.source[segment[point_member]]
    kva = _loads(circuit, member_island[point_member], point, changes[some.start : some.stop]) * own
    nodes = int(node.max()) + 1
    results = _calculate(
        circuit,
        kw=group_sum(node, kva.real, nodes),
        kvar=group_sum(node, kva.imag, nodes),
        branch=branch[~bridged],
        ends=ends[~bridged],
        source_node=node[at_source],
        source_pu=circuit.held_pu[point[at_source]],
    )
    current_a = np.zeros(len(branch))
    if not bridged.all():
        current_a[~bridged] = np.maximum(results["line"]["i_from"], results["line"]["i_to"])
    return Solution(
        islands=some,
        point_island=member_island[point_member],
        point=point,
        v_pu=results["node"]["u_pu"][node],
        branch_island=member_island[branch_member],
        branch=branch,
        current_a=current_a,
        feed_island=member_island[point_member[at_source]],
        feed_segment=segment[point_member[at_source]],
        feed_mva=(results["source"]["p"] + 1j * results["source"]["q"]) / 1e6,
    )


def _loads(
    circuit: Circuit, island: Ints, point: Ints, changes: Sequence[LoadChanges]
) -> NDArray[np.complex128]:
    """The kVA of each pair of an island and one of its points. The pairs ascend."""
    kva = circuit.point_kw[point] + 1j * circuit.point_kvar[point]
    if any(changes):
        changed_island = np.repeat(np.arange(len(changes)), [len(own) for own in changes])
        changed_point, added_kva = map(np.array, zip(*chain.from_iterable(changes)))
        keys = pair_keys(changed_island, changed_point, circuit.points)
        np.add.at(kva, np.searchsorted(pair_keys(island, point, circuit.points), keys), added_kva)
    return kva


def _calculate(
    circuit: Circuit,
    *,
    kw: Floats,
    kvar: Floats,
    branch: Ints,
    ends: Ints,
    source_node: Ints,
    source_pu: Floats,
) -> dict[str, Any]:
    """`kw` and `kvar` are by node. The library works in volts, watts and farads."""
    library = require("power_grid_model")
    branches = circuit.branches
    loaded = np.flatnonzero((kw != 0) | (kvar != 0))
    tables: dict[str, dict[str, Any]] = {
        "node": {"u_rated": np.full(len(kw), 1000 * circuit.nominal_kv)},
        "line": {
            "from_node": ends[:, 0],
            "to_node": ends[:, 1],
            "from_status": 1,
            "to_status": 1,
            "r1": branches.r_ohm[branch],
            "x1": branches.x_ohm[branch],
            "c1": branches.c_nf[branch] * 1e-9,
            "tan1": 0,
        },
        "sym_load": {
            "node": loaded,
            "status": 1,
            "type": library.LoadGenType.const_power,
            "p_specified": 1000 * kw[loaded],
            "q_specified": 1000 * kvar[loaded],
        },
        "source": {"node": source_node, "status": 1, "u_ref": source_pu, "sk": _STIFF_VA},
    }
    given = {}
    next_id = 0  # Ids are unique across all kinds, and a node's id is its position.
    for kind, columns in tables.items():
        if count := len(next(iter(columns.values()))):
            given[kind] = library.initialize_array("input", kind, count)
            for name, values in {"id": next_id + np.arange(count), **columns}.items():
                given[kind][name] = values
            next_id += count
    wanted = {kind: names for kind, names in _RESULTS.items() if kind in given}
    return library.PowerGridModel(given).calculate_power_flow(output_component_types=wanted)
