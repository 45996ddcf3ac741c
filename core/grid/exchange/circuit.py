"""How a file's buses are joined, on all its voltage levels. Buses go by their position."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints, stacked
from . import omissions as o
from .contents import FileContents, FileTable

SIDES = {"trafo": ("hv", "lv"), "trafo3w": ("hv", "mv", "lv")}
_SWITCHED_TABLES = {"t": "trafo", "t3": "trafo3w"}


@dataclass(frozen=True)
class Windings:
    """Of all transformers, which `unit` numbers through: first those with two windings.

    Attributes:
        closed: In service, on a bus in service, and with no open switch.
        parallel: How many like transformers it stands for.
        mva: What it may carry, with its parallel twins and its derating.
        kv: Its rated voltage at the present position of the tap changer.
    """

    unit: Ints
    bus: Ints
    closed: Bools
    parallel: Floats
    mva: Floats
    kv: Floats


@dataclass(frozen=True)
class FileSwitches:
    """By the rows of the file's table. What does not apply to a switch is -1.

    Attributes:
        line: The line at whose `end`, 0 or 1, it stands.
        buses: The two that it couples.
        winding: That of the transformer which it switches.
    """

    line: Ints
    end: Ints
    buses: Ints
    winding: Ints
    closed: Bools

    @property
    def is_coupler(self) -> Bools:
        return self.buses[:, 0] >= 0


@dataclass(frozen=True)
class FileCircuit:
    """An element that refers to a bus which the file lacks has -1 for all its buses.

    Attributes:
        live: By bus: in service.
        slack_pu: By bus: what an external grid holds there; NaN without one or without a value.
        is_slack: By bus: whether it has one.
        impedances: The two buses of each series impedance; -1 also if it is out of service.
        absorbed: By bus: a mere point of a bay, which `fold_bays` has done away with.
    """

    kv: Floats
    live: Bools
    is_slack: Bools
    slack_pu: Floats
    line_ends: Ints
    line_live: Bools
    impedances: Ints
    windings: Windings
    switches: FileSwitches
    absorbed: Bools

    @property
    def bus_count(self) -> int:
        return len(self.kv)

    @property
    def unit_count(self) -> int:
        return int(self.windings.unit.max(initial=-1)) + 1

    def ends_closed(self) -> Bools:
        """For both ends of each line."""
        closed = np.column_stack([self.line_live, self.line_live])
        opens = ~self.switches.closed & (self.switches.line >= 0)
        closed[self.switches.line[opens], self.switches.end[opens]] = False
        return closed

    def closed_couplers(self) -> Ints:
        """The buses of each."""
        pairs = self.switches.buses[self.switches.is_coupler & self.switches.closed]
        return pairs[self.live[pairs].all(axis=1)]

    def conducting(self) -> Ints:
        """The buses of each line, coupler and impedance through which current can flow."""
        lines = self.line_ends[self.ends_closed().all(axis=1)]
        return np.vstack([lines, self.closed_couplers(), whole(self.impedances)])


def whole(pairs: Ints) -> Ints:
    """Without the elements that lack their buses."""
    return pairs[pairs[:, 0] >= 0]


def read_circuit(contents: FileContents, omissions: o.Omissions) -> FileCircuit:
    def buses_of(table: FileTable, *columns: str) -> Ints:
        buses = contents.buses_of(table, *columns)
        dangling = buses.min(axis=1) < 0
        omissions.add(o.DANGLING, dangling, table=table.name)
        return np.where(dangling[:, None], -1, buses)

    def works(table: FileTable, buses: Ints) -> Bools:
        return table.in_service & ((buses >= 0) & live[buses]).all(axis=1)

    live = contents["bus"].in_service
    line_ends = buses_of(contents["line"], "from_bus", "to_bus")
    impedances = []
    for table in (contents["impedance"], contents["tcsc"]):
        ends = buses_of(table, "from_bus", "to_bus")
        impedances.append(np.where(works(table, ends)[:, None], ends, -1))

    is_slack = np.zeros(len(live), dtype=bool)
    slack_pu = np.full(len(live), np.nan)
    for table in (contents["sgen"], contents["gen"], contents["ext_grid"]):
        bus = contents.buses_of(table, "bus")
        holds = works(table, bus) & table.flags("slack", default=table.name == "ext_grid")
        is_slack[bus[holds, 0]] = True
        slack_pu[bus[holds, 0]] = table.numbers("vm_pu", np.nan)[holds]
    buses_of(contents["ext_grid"], "bus")

    two, three = (
        _windings(contents[name], buses_of(contents[name], *(f"{own}_bus" for own in sides)), live)
        for name, sides in SIDES.items()
    )
    three.unit[:] += len(contents["trafo"])
    windings = stacked(two, three)
    switches = _switches(contents, line_ends, windings, omissions)
    windings.closed[switches.winding[(switches.winding >= 0) & ~switches.closed]] = False
    return FileCircuit(
        kv=contents["bus"].numbers("vn_kv"),
        live=live,
        is_slack=is_slack,
        slack_pu=slack_pu,
        line_ends=line_ends,
        line_live=works(contents["line"], line_ends),
        impedances=np.vstack(impedances),
        windings=windings,
        switches=switches,
        absorbed=np.zeros(len(live), dtype=bool),
    )


def _windings(table: FileTable, buses: Ints, live: Bools) -> Windings:
    sides = SIDES[table.name]
    tap_side, tap_ratio = table.texts("tap_side"), _tap_ratios(table)
    ratings = [table.numbers("sn_mva" if len(sides) == 2 else f"sn_{own}_mva") for own in sides]
    parallel = table.numbers("parallel", 1)
    factor = parallel * table.numbers("df", 1)
    kv = [table.numbers(f"vn_{own}_kv") * np.where(tap_side == own, tap_ratio, 1) for own in sides]
    return Windings(
        unit=np.repeat(np.arange(len(table), dtype=np.int64), len(sides)),
        bus=buses.ravel(),
        closed=(table.in_service[:, None] & (buses >= 0) & live[buses]).ravel(),
        parallel=np.repeat(parallel, len(sides)),
        mva=(np.column_stack(ratings) * factor[:, None]).ravel(),
        kv=np.column_stack(kv).ravel(),
    )


def _tap_ratios(table: FileTable) -> Floats:
    """As pandapower has them: 1 for a mere phase shifter, and for a tap changer of no type."""
    if "tap_changer_type" in table.columns:
        changes_ratio = np.isin(table.texts("tap_changer_type"), ("Ratio", "Symmetrical"))
    else:
        changes_ratio = ~table.flags("tap_phase_shifter", default=False)
    steps = table.numbers("tap_pos", 0) - table.numbers("tap_neutral", 0)
    change = np.nan_to_num(steps * table.numbers("tap_step_percent", 0) / 100)
    angle = np.radians(np.nan_to_num(table.numbers("tap_step_degree", 0)))
    return np.where(changes_ratio, np.abs(1 + change * np.exp(1j * angle)), 1.0)


def _switches(
    contents: FileContents, line_ends: Ints, windings: Windings, omissions: o.Omissions
) -> FileSwitches:
    table = contents["switch"]
    bus, other_bus = contents.buses_of(table, "bus", "element").T
    target = np.array([str(own) for own in table.values("et")], dtype=object)
    elements = table.values("element")

    line = np.where((target == "l") & (bus >= 0), contents["line"].rows_of(elements), -1)
    at_end = np.vstack([line_ends, (-1, -1)])[line] == bus[:, None]
    line[~at_end.any(axis=1)] = -1

    unit = np.full(len(table), -1)
    first = 0
    for code, name in _SWITCHED_TABLES.items():
        rows = contents[name].rows_of(elements)
        unit = np.where((target == code) & (rows >= 0) & (bus >= 0), first + rows, unit)
        first += len(contents[name])
    at = {own: n for n, own in enumerate(zip(windings.unit.tolist(), windings.bus.tolist()))}
    winding = np.array([at.get(own, -1) for own in zip(unit.tolist(), bus.tolist())], np.int64)

    couples = (target == "b") & (bus >= 0) & (other_bus >= 0)
    omissions.add(o.DANGLING, (line < 0) & (winding < 0) & ~couples, table=table.name)
    return FileSwitches(
        line=line,
        end=np.where(line >= 0, at_end.argmax(axis=1), -1),
        buses=np.where(couples[:, None], np.column_stack([bus, other_bus]), -1),
        winding=winding,
        closed=table.flags("closed"),
    )
