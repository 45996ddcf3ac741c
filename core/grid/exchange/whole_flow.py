"""One load flow of a whole file, transformers included, for the voltages of its busbars.

It is the case that back-feeding is planned for: the file's loads and tap positions, with all
generation off.
"""

from __future__ import annotations

from itertools import count
from typing import Any

import numpy as np

from ...arrays import Floats, Ints, finite_rows, group_sum
from ...optional import require
from ..graph import components
from .circuit import SIDES, FileCircuit, whole
from .contents import FileContents, FileTable
from .injections import Injections, unfit_power

_STIFF_VA = 1e20  # The short-circuit power of an external grid, which holds its voltage.
_WYE, _DELTA = 0, 2


def bus_voltages_kv(contents: FileContents, circuit: FileCircuit, loads: Injections) -> Floats:
    """NaN for a bus without supply, and for all if data are lacking or there is no solution.

    Raises:
        MissingPackageError: Without power-grid-model.
    """
    pgm = require("power_grid_model")
    errors = require("power_grid_model.errors")
    lines = contents["line"]
    km, circuits = lines.numbers("length_km"), lines.numbers("parallel", 1)
    circuits[circuits <= 0] = np.nan
    ohm = np.column_stack([lines.numbers(f"{own}_ohm_per_km") for own in "rx"])
    ohm *= (km / circuits)[:, None]
    closed = circuit.ends_closed()
    is_joint = (km == 0) | (ohm == 0).all(axis=1)
    joints = circuit.line_ends[is_joint & closed.all(axis=1)]
    node = components(circuit.bus_count, np.vstack([circuit.closed_couplers(), joints]))
    model = _Model(pgm, node, _nominal_kv(circuit))

    used = circuit.line_live & ~is_joint
    model.add_lines(
        circuit.line_ends[used],
        closed[used],
        ohm[used],
        (lines.numbers("c_nf_per_km", 0) * km * circuits)[used],
    )
    _add_impedances(model, contents, circuit)
    _add_transformers(model, contents, circuit)
    _add_loads(model, contents, loads)
    slack = np.flatnonzero(circuit.is_slack & np.isfinite(circuit.slack_pu))
    slack = slack[np.unique(node[slack], return_index=True)[1]]
    held = circuit.slack_pu[slack] * circuit.kv[slack] / model.kv[slack]
    angle = np.radians(_slack_degrees(contents)[slack])
    model.add("source", node=node[slack], status=1, u_ref=held, u_ref_angle=angle, sk=_STIFF_VA)

    unknown = np.full(circuit.bus_count, np.nan)
    if not model.is_complete:
        return unknown
    try:
        solver = pgm.PowerGridModel(model.components, system_frequency=contents.frequency_hz)
        result = solver.calculate_power_flow(output_component_types=["node"])["node"]
    except errors.PowerGridError:
        return unknown
    return np.where(result["energized"] == 1, result["u"] / 1000, np.nan)[node]


class _Model:
    """power-grid-model's input. `node` gives each bus's, since closed couplers make one of two."""

    def __init__(self, pgm: Any, node: Ints, kv: Floats) -> None:
        self.node = node
        self.kv = kv
        self.components: dict[str, Any] = {}
        self.is_complete = True
        self._pgm = pgm
        self._ids = count()
        self.add("node", u_rated=1000 * kv[np.unique(node, return_index=True)[1]])

    def add(self, kind: str, **columns: Any) -> None:
        """The first column is an array; any other may be one value for all."""
        size = len(next(iter(columns.values())))
        rows = self._pgm.initialize_array("input", kind, size)
        rows["id"] = [next(self._ids) for _ in range(size)]
        for name, values in columns.items():
            if size and not np.isfinite(values).all():
                self.is_complete = False
                return
            rows[name] = values
        if kind in self.components:
            rows = np.concatenate([self.components[kind], rows]).astype(rows.dtype)
        if len(rows):
            self.components[kind] = rows

    def add_lines(self, buses: Ints, closed: Any, ohm: Floats, c_nf: Floats) -> None:
        ends = self.node[buses]
        apart = ends[:, 0] != ends[:, 1]
        self.add(
            "line",
            from_node=ends[apart, 0],
            to_node=ends[apart, 1],
            from_status=closed[apart, 0],
            to_status=closed[apart, 1],
            r1=ohm[apart, 0],
            x1=ohm[apart, 1],
            c1=c_nf[apart] * 1e-9,
            tan1=0,
        )


def _nominal_kv(circuit: FileCircuit) -> Floats:
    """The same for all buses that no transformer parts, as the library demands."""
    pairs = (circuit.line_ends, circuit.switches.buses, circuit.impedances)
    part = components(circuit.bus_count, whole(np.vstack(pairs)))
    highest = np.full(circuit.bus_count, 0.001)
    np.fmax.at(highest, part, circuit.kv)
    return highest[part]


def _slack_degrees(contents: FileContents) -> Floats:
    grids = contents["ext_grid"]
    degrees = np.zeros(len(contents["bus"]) + 1)
    degrees[contents.buses_of(grids, "bus")[:, 0]] = np.nan_to_num(grids.numbers("va_degree", 0))
    return degrees


def _add_impedances(model: _Model, contents: FileContents, circuit: FileCircuit) -> None:
    table = contents["impedance"]
    buses = circuit.impedances[: len(table)]
    used = buses[:, 0] >= 0
    from_kv, to_kv = circuit.kv[buses].T
    # One between two voltage levels stands for a transformer, which a line cannot.
    mva = table.numbers("sn_mva")
    base_ohm = from_kv**2 / np.where((from_kv == to_kv) & (mva > 0), mva, np.nan)
    ohm = np.column_stack([table.numbers(own) * base_ohm for own in ("rft_pu", "xft_pu")])
    model.add_lines(buses[used], np.ones_like(buses[used]), ohm[used], np.zeros(used.sum()))


def _add_transformers(model: _Model, contents: FileContents, circuit: FileCircuit) -> None:
    """Their taps are in their rated voltages already."""
    windings = circuit.windings
    first = 0
    for name, sides in SIDES.items():
        table = contents[name]
        own = slice(first, first + len(table) * len(sides))
        first = own.stop
        closed = windings.closed[own].reshape(-1, len(sides))
        used = closed.sum(axis=1) > 1
        if not used.any():
            continue
        node = model.node[windings.bus[own]].reshape(-1, len(sides))
        volts = 1000 * windings.kv[own].reshape(-1, len(sides))
        columns = (_two_windings if len(sides) == 2 else _three_windings)(
            table, node, closed, volts
        )
        no_taps = dict.fromkeys(("tap_side", "tap_pos", "tap_min", "tap_max", "tap_size"), 0)
        model.add(
            "transformer" if len(sides) == 2 else "three_winding_transformer",
            **{key: values[used] for key, values in columns.items()},
            **no_taps,
        )


def _two_windings(table: FileTable, node: Ints, closed: Any, volts: Floats) -> dict[str, Any]:
    twins = table.numbers("parallel", 1)
    va = 1e6 * table.numbers("sn_mva") * twins
    clock = _clock(table, "shift_degree")
    return {
        "from_node": node[:, 0],
        "to_node": node[:, 1],
        "from_status": closed[:, 0],
        "to_status": closed[:, 1],
        "u1": volts[:, 0],
        "u2": volts[:, 1],
        "sn": va,
        "uk": table.numbers("vk_percent") / 100,
        "pk": table.numbers("vkr_percent") / 100 * va,
        "i0": np.nan_to_num(table.numbers("i0_percent", 0)) / 100,
        "p0": np.nan_to_num(table.numbers("pfe_kw", 0)) * 1000 * twins,
        "winding_from": np.full(len(table), _WYE),
        "winding_to": np.where(clock % 2, _DELTA, _WYE),
        "clock": clock,
    }


def _three_windings(table: FileTable, node: Ints, closed: Any, volts: Floats) -> dict[str, Any]:
    sides = SIDES[table.name]
    va = [1e6 * table.numbers(f"sn_{side}_mva") for side in sides]
    columns: dict[str, Any] = {
        "i0": np.nan_to_num(table.numbers("i0_percent", 0)) / 100,
        "p0": np.nan_to_num(table.numbers("pfe_kw", 0)) * 1000,
    }
    # pandapower names each pair of windings after its first: hv to mv, mv to lv, and lv to hv.
    for n, (side, pair) in enumerate(zip(sides, ("12", "23", "13"))):
        clock = _clock(table, f"shift_{side}_degree") if n else np.zeros(len(table))
        columns[f"node_{n + 1}"] = node[:, n]
        columns[f"status_{n + 1}"] = closed[:, n]
        columns[f"u{n + 1}"] = volts[:, n]
        columns[f"sn_{n + 1}"] = va[n]
        columns[f"winding_{n + 1}"] = np.where(clock % 2, _DELTA, _WYE)
        columns[f"uk_{pair}"] = table.numbers(f"vk_{side}_percent") / 100
        smaller_va = np.minimum(va[n], va[(n + 1) % 3])
        columns[f"pk_{pair}"] = table.numbers(f"vkr_{side}_percent") / 100 * smaller_va
        if n:
            columns[f"clock_1{n + 1}"] = clock
    return columns


def _clock(table: FileTable, column: str) -> Floats:
    return np.round(np.nan_to_num(table.numbers(column, 0)) / 30) % 12


def _add_loads(model: _Model, contents: FileContents, loads: Injections) -> None:
    """Storage is off like the generation. Shunts and wards draw what they do at nominal voltage."""
    nodes = int(model.node.max()) + 1
    node = model.node[loads.bus]
    power = np.column_stack(
        [group_sum(node, own, nodes) for own in (loads.load_kw, loads.load_kvar)]
    )
    for name in ("shunt", "ward", "xward"):
        table = contents[name]
        bus = contents.buses_of(table, "bus")[:, 0]
        own = np.column_stack(unfit_power(table))
        used = table.in_service & (bus >= 0) & finite_rows(own)
        if name == "shunt":
            siemens = own[used] / 1000 / model.kv[bus[used], None] ** 2
            model.add(
                "shunt", node=model.node[bus[used]], status=1, g1=siemens[:, 0], b1=-siemens[:, 1]
            )
        else:
            np.add.at(power, model.node[bus[used]], own[used])
    watts, var = 1000 * power.T
    model.add(
        "sym_load", node=np.arange(nodes), status=1, type=0, p_specified=watts, q_specified=var
    )
