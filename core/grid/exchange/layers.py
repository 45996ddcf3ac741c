"""The four tables of one level, under the names that the grid's analyses look for."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, flagged, group_sum
from ...i18n import tr
from ...tables.results import ResultTable
from .. import import_fields as f
from ..graph import spread
from . import omissions as o
from .cgmes import ORIGIN
from .circuit import FileCircuit, whole
from .contents import FileContents, FileTable
from .injections import BusTotals
from .level import VoltageLevel
from .placing import Sketch
from .sources import Infeeds

FLOW_HZ = 50.0  # The load flow's frequency.
CABLE, OVERHEAD = "cable", "overhead line"
_LINE_TYPES = {"cs": CABLE, "ol": OVERHEAD}
_SWITCH_KINDS = {
    **dict.fromkeys(("cb", "breaker", "recloser"), "breaker"),
    "fuse": "fuse",
}
_DISCONNECTOR = "disconnector"
_SLEEVE = "m"  # pandapower's type of a bus that is a mere joint.


@dataclass(frozen=True)
class LayerMaker:
    """Ids are the file's own indices, after N for a node, L for a line and S for a switch."""

    contents: FileContents
    circuit: FileCircuit
    level: VoltageLevel
    infeeds: Infeeds
    sketch: Sketch
    omissions: o.Omissions

    def stations(self, totals: BusTotals) -> ResultTable:
        windings, level = self.circuit.windings, self.level
        count = self.circuit.bus_count
        has_transformer = flagged(windings.bus[level.fed], count)
        rating_kva = 1000 * group_sum(windings.bus[level.fed], windings.mva[level.fed], count)
        rating_kva[~has_transformer] = np.nan
        bus = np.flatnonzero(self._in_use & (totals.occupied | has_transformer | ~self._is_joint))
        buses = self.contents["bus"]
        return self._points(
            self.sketch.bus_xy[bus],
            {
                f.NAME: _names(buses, "N")[bus],
                f.NODE: self._nodes[bus],
                f.VOLTAGE: np.full(len(bus), level.kv),
                f.LOAD: _tidy(totals.kw[bus]),
                f.PEAK: _tidy(totals.kw[bus]),
                f.REACTIVE: _tidy(totals.kvar[bus]),
                f.GENERATION: _tidy(totals.gen_kw[bus]),
                f.STATION_RATING: _tidy(rating_kva[bus]),
                f.MRID: buses.texts(ORIGIN)[bus],
            },
        )

    def lines(self) -> ResultTable:
        table, own = self.contents["line"], self.level.lines
        ends = self.circuit.line_ends[own]
        self.omissions.add(o.LINE_CONDUCTANCE, table.numbers("g_us_per_km", 0)[own] > 0)
        to_flow_hz = self.contents.frequency_hz / FLOW_HZ
        amperes = 1000 * table.numbers("max_i_ka", np.nan) * table.numbers("df", 1)
        # Converters write 0 or 99999 kA where a line has no rating.
        amperes[(amperes <= 0) | (amperes >= 1e5)] = np.nan
        columns = {
            f.LINE: _ids(table, "L")[own],
            f.NAME: table.texts("name")[own],
            f.FROM_NODE: self._nodes[ends[:, 0]],
            f.TO_NODE: self._nodes[ends[:, 1]],
            f.LINE_TYPE: [_LINE_TYPES.get(kind, kind) for kind in table.texts("type")[own]],
            f.STANDARD_TYPE: table.texts("std_type")[own],
            f.VOLTAGE: np.full(len(ends), self.level.kv),
            f.LENGTH: table.numbers("length_km")[own],
            f.RESISTANCE: table.numbers("r_ohm_per_km")[own],
            f.REACTANCE: table.numbers("x_ohm_per_km")[own],
            f.CAPACITANCE: table.numbers("c_nf_per_km", np.nan)[own] * to_flow_hz,
            f.MAX_CURRENT: _tidy(amperes[own]),
            f.PARALLEL: table.numbers("parallel", 1)[own],
            f.IN_SERVICE: self.circuit.line_live[own],
            f.MRID: table.texts(ORIGIN)[own],
        }
        return ResultTable(columns, courses=self.sketch.courses, crs=self.sketch.crs)

    def sources(self) -> ResultTable:
        buses, bus = self.contents["bus"], self.infeeds.bus
        return self._points(
            self.sketch.bus_xy[bus],
            {
                f.NAME: _names(buses, "N")[bus],
                f.NODE: self._nodes[bus],
                f.VOLTAGE: np.full(len(bus), self.level.kv),
                f.SOURCE_VOLTAGE: self.infeeds.vm_pu,
                f.VOLTAGE_ORIGIN: self.infeeds.origin,
                f.SOURCE_RATING: self.infeeds.rating_mva,
                f.MRID: buses.texts(ORIGIN)[bus],
                f.TRANSFORMERS: self.infeeds.transformers,
            },
        )

    def switches(self) -> ResultTable:
        """The file's own in their order, and then the couplers that stand for something else."""
        table, circuit = self.contents["switch"], self.circuit
        switches = circuit.switches
        in_bay = (switches.line >= 0) & self.level.lines[switches.line]
        own = in_bay | self._couplers
        on_winding = np.r_[circuit.windings.bus, -1][switches.winding]
        self.omissions.add(o.TRANSFORMER_SWITCHES, (on_winding >= 0) & self.level.buses[on_winding])
        self.omissions.add(o.SWITCH_IMPEDANCES, self._couplers & (table.numbers("z_ohm", 0) > 0))
        self.omissions.add(o.IMPEDANCES, self.level.impedances)
        added = np.vstack([self.level.regulators, circuit.impedances[self.level.impedances]])

        def with_added(values: Any, filler: Any) -> Any:
            return np.concatenate([values[own], np.full(len(added), filler, dtype=values.dtype)])

        line, end = with_added(switches.line, -1), with_added(switches.end, -1)
        pairs = np.vstack([switches.buses[own], added])
        bay = line >= 0
        xy = self.sketch.bus_xy[pairs].mean(axis=1)
        xy[bay] = self.sketch.bay_places(np.cumsum(self.level.lines)[line[bay]] - 1, end[bay])
        kinds = [_SWITCH_KINDS.get(kind.lower(), _DISCONNECTOR) for kind in table.texts("type")]
        return self._points(
            xy,
            {
                f.NAME: with_added(
                    _names(table, "S"), tr("in place of a transformer or impedance")
                ),
                f.SWITCH_KIND: with_added(np.array(kinds, dtype=object), _DISCONNECTOR),
                f.OPEN: with_added(~switches.closed, False),
                f.LINE: np.where(bay, _ids(self.contents["line"], "L")[line], ""),
                f.NODE: np.where(bay, self._nodes[circuit.line_ends[line, end]], ""),
                f.FROM_NODE: np.where(bay, "", self._nodes[pairs[:, 0]]),
                f.TO_NODE: np.where(bay, "", self._nodes[pairs[:, 1]]),
                f.MRID: with_added(table.texts(ORIGIN), ""),
            },
        )

    @cached_property
    def _nodes(self) -> Any:
        return _ids(self.contents["bus"], "N")

    @cached_property
    def _in_use(self) -> Bools:
        return self.level.buses & self.circuit.live

    @cached_property
    def _couplers(self) -> Bools:
        switches = self.circuit.switches
        return switches.is_coupler & self._in_use[switches.buses].all(axis=1)

    @cached_property
    def _is_joint(self) -> Bools:
        """What is no station unless it has a load: a sleeve, or a part of some switchgear."""
        count = self.circuit.bus_count
        couplers = self.circuit.switches.buses[self._couplers]
        of_sources = spread(flagged(self.infeeds.bus, count), couplers)
        has_line = flagged(whole(self.circuit.line_ends).ravel(), count)
        return of_sources | ~has_line | (self.contents["bus"].texts("type") == _SLEEVE)

    def _points(self, xy: Floats, columns: dict[Any, Any]) -> ResultTable:
        return ResultTable(columns, xy=xy, crs=self.sketch.crs)


def _ids(table: FileTable, letter: str) -> Any:
    return np.array([f"{letter}{own}" for own in table.ids], dtype=object)


def _names(table: FileTable, letter: str) -> Any:
    names = table.texts("name")
    return np.where(names == "", _ids(table, letter), names)


def _tidy(values: Floats) -> Floats:
    """Without the noise of converting units, such as 229.99999999999997 kW."""
    return np.round(values, 9)
