"""A file's loads and generators, and their sums at the stations of one level."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints, flagged, group_sum, stacked, taken
from . import omissions as o
from .contents import FileContents, FileTable

_CONSUMERS = ("load", "motor", "asymmetric_load")
_GENERATORS = ("sgen", "gen", "asymmetric_sgen")
_VOLTAGE_SHARES = tuple(f"const_{kind}{part}_percent" for kind in "zi" for part in ("", "_p", "_q"))
# What the layers have no field for: by table, its kind and the columns of its buses.
_UNFIT = {
    "shunt": (o.SHUNTS, ("bus",)),
    "svc": (o.SHUNTS, ("bus",)),
    "ssc": (o.SHUNTS, ("bus",)),
    "storage": (o.STORAGE, ("bus",)),
    "ward": (o.WARDS, ("bus",)),
    "xward": (o.WARDS, ("bus",)),
    "dcline": (o.DC_LINKS, ("from_bus", "to_bus")),
    "vsc": (o.DC_LINKS, ("bus",)),
    "vsc_stacked": (o.DC_LINKS, ("bus",)),
    "vsc_bipolar": (o.DC_LINKS, ("bus",)),
}


@dataclass(frozen=True)
class Injections:
    """Loads and generators. Each draws `kw` and `kvar`, or feeds them in if it `generates`.

    Attributes:
        scaling: What the file multiplies those by; 0 for one out of service.
        controlled: Its power depends on the voltage, or it holds the voltage.
    """

    bus: Ints
    kw: Floats
    kvar: Floats
    scaling: Floats
    generates: Bools
    controlled: Bools
    unbalanced: Bools

    def scaled(self, power: Floats) -> Floats:
        """What is switched off has none, even if its power is unknown."""
        return np.where(self.scaling == 0, 0, power * self.scaling)

    @property
    def load_kw(self) -> Floats:
        """A negative load generates, and a negative generator is a load."""
        return self._active(self.generates)

    @property
    def gen_kw(self) -> Floats:
        return self._active(~self.generates)

    @property
    def load_kvar(self) -> Floats:
        return np.where(self.generates, 0, self.scaled(self.kvar))

    def _active(self, opposite: Bools) -> Floats:
        kw = self.scaled(self.kw)
        return np.where(opposite, np.fmax(-kw, 0), np.maximum(kw, 0))


@dataclass(frozen=True)
class BusTotals:
    """By bus; NaN where a share is unknown. It is `occupied` if anything at all hangs on it."""

    kw: Floats
    kvar: Floats
    gen_kw: Floats
    occupied: Bools


def read_injections(contents: FileContents, omissions: o.Omissions) -> Injections:
    parts = [_of_table(contents, contents[name], omissions) for name in _CONSUMERS + _GENERATORS]
    return stacked(*parts)


def occupied_buses(contents: FileContents) -> Bools:
    """Those with anything on them but lines, transformers and switches."""
    columns: dict[str, tuple[str, ...]] = dict.fromkeys(_CONSUMERS + _GENERATORS, ("bus",))
    columns.update({name: own for name, (_, own) in _UNFIT.items()})
    buses = np.concatenate(
        [contents.buses_of(contents[name], *own).ravel() for name, own in columns.items()]
    )
    return flagged(buses[buses >= 0], len(contents["bus"]))


def sum_up(all_of_them: Injections, owner: Ints, omissions: o.Omissions) -> BusTotals:
    """`owner` gives for each bus the one that it counts for, or -1."""
    elsewhere = taken(all_of_them, owner[all_of_them.bus] < 0)
    own = taken(all_of_them, owner[all_of_them.bus] >= 0)
    for generates, other, idle in (
        (False, o.OTHER_LOADS, o.IDLE_LOADS),
        (True, o.OTHER_GENERATORS, o.IDLE_GENERATORS),
    ):
        chosen = elsewhere.generates == generates
        omissions.add(other, chosen, kw=elsewhere.scaled(elsewhere.kw)[chosen])
        chosen = (own.generates == generates) & (own.scaling == 0)
        omissions.add(idle, chosen, kw=own.kw[chosen])

    runs = own.scaling != 0
    kw, kvar = own.scaled(own.kw), own.scaled(own.kvar)
    chosen = runs & own.controlled & ~own.generates
    omissions.add(o.VOLTAGE_DEPENDENT, chosen, kw=kw[chosen])
    chosen = runs & own.generates & (own.controlled | (np.abs(kvar) > 0))
    omissions.add(o.REACTIVE_GENERATORS, chosen, kw=kw[chosen], kvar=kvar[chosen])
    omissions.add(o.UNBALANCED, runs & own.unbalanced, kw=kw[runs & own.unbalanced])

    station, count = owner[own.bus], len(owner)
    return BusTotals(
        kw=group_sum(station, own.load_kw, count),
        kvar=group_sum(station, own.load_kvar, count),
        gen_kw=group_sum(station, own.gen_kw, count),
        occupied=flagged(station, count),
    )


def list_unfit(contents: FileContents, owner: Ints, omissions: o.Omissions) -> None:
    """What is in service on the level or behind its stations, and has no place in the layers."""
    found: dict[o.Omission, list[Floats]] = {}
    for name, (kind, columns) in _UNFIT.items():
        table = contents[name]
        buses = contents.buses_of(table, *columns)
        here = table.in_service & ((buses >= 0) & (owner[buses] >= 0)).any(axis=1)
        found.setdefault(kind, []).append(np.column_stack(unfit_power(table))[here])
    for kind, parts in found.items():
        kw, kvar = np.vstack(parts).T
        omissions.add(kind, len(kw), kw=kw, kvar=kvar)


def unfit_power(table: FileTable) -> tuple[Floats, Floats]:
    """The kW and kvar that a shunt, a store, a ward or a DC line draws at nominal voltage."""
    if table.name.endswith("ward"):
        return (
            1000 * (table.numbers("ps_mw") + table.numbers("pz_mw")),
            1000 * (table.numbers("qs_mvar") + table.numbers("qz_mvar")),
        )
    factor = 1000 * table.numbers("scaling", 1) * table.numbers("step", 1)
    return factor * table.numbers("p_mw", np.nan), factor * table.numbers("q_mvar", np.nan)


def _of_table(contents: FileContents, table: FileTable, omissions: o.Omissions) -> Injections:
    bus = contents.buses_of(table, "bus")[:, 0]
    omissions.add(o.DANGLING, bus < 0, table=table.name)
    mw, mvar = _power(table)
    shares = np.column_stack([table.numbers(own, 0) for own in _VOLTAGE_SHARES])
    runs = table.in_service & contents["bus"].in_service[bus]
    everything = Injections(
        bus=bus,
        kw=1000 * mw,
        kvar=1000 * mvar,
        scaling=np.where(runs, table.numbers("scaling", 1), 0.0),
        generates=np.full(len(table), table.name in _GENERATORS),
        controlled=(shares.sum(axis=1) > 0) | (table.name == "gen"),
        unbalanced=np.full(len(table), table.name.startswith("asymmetric")),
    )
    # A generator that is the slack becomes a source.
    return taken(everything, (bus >= 0) & ~table.flags("slack", default=False))


def _power(table: FileTable) -> tuple[Floats, Floats]:
    """In MW and Mvar, before scaling."""
    if table.name.startswith("asymmetric"):
        return (
            np.sum([table.numbers(f"p_{phase}_mw") for phase in "abc"], axis=0),
            np.sum([table.numbers(f"q_{phase}_mvar") for phase in "abc"], axis=0),
        )
    if table.name == "motor":
        efficiency, cos_phi = table.numbers("efficiency_percent"), table.numbers("cos_phi")
        efficiency[efficiency <= 0] = np.nan
        cos_phi[(cos_phi <= 0) | (cos_phi > 1)] = np.nan
        mw = table.numbers("pn_mech_mw") * table.numbers("loading_percent") / efficiency
        return mw, mw * np.tan(np.arccos(cos_phi))
    return table.numbers("p_mw"), table.numbers("q_mvar", np.nan)
