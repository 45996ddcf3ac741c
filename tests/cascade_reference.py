"""Meshed grids, and the overload cascade as a plain loop in pandapower.

The loop shares no code with the product. It knows buses and lines, and no switches or segments.
"""

import math
from collections import Counter
from contextlib import contextmanager
from dataclasses import dataclass, field
from unittest.mock import patch

import numpy as np
import pandapower as pp
import pandapower.networks

from gridrisk.core.hazards import tally
from gridrisk.core.hazards.elements import Role

_ITERATIONS = 20  # As in power-grid-model, so that both give up at the same point.


def _tables(kv, ends, lines, stations, sources):
    """Buses are numbered from 0, and drawn on a circle. Each is a station or a source."""
    buses = len(stations["node_id"]) + len(sources["node_id"])
    angles = 2 * math.pi * np.arange(buses) / buses
    place = [(9000 * math.cos(own), 9000 * math.sin(own)) for own in angles]
    for sites in (stations, sources):
        sites["geometry"] = [place[bus] for bus in sites["node_id"]]
        sites["node_id"] = sites["name"] = [f"N{bus}" for bus in sites["node_id"]]
    lines.update(
        line_id=[f"L{row}" for row in range(len(ends))],
        from_node=[f"N{one}" for one, _ in ends],
        to_node=[f"N{other}" for _, other in ends],
        geometry=[[place[one], place[other]] for one, other in ends],
    )
    sources["voltage_kv"] = [kv] * len(sources["name"])
    stations["load_kw"] = stations["peak_kw"]
    return {"lines": lines, "stations": stations, "sources": sources}


def ieee_30():
    """The IEEE 30-bus system of Alsac and Stott (1974), as pandapower ships it.

    Its generators and shunts keep the power of its base case. The customers are invented.
    """
    net = pandapower.networks.case30()
    pp.runpp(net, numba=False)
    (slack,) = net.ext_grid["bus"]
    buses = [bus for bus in net.bus.index if bus != slack]
    gen_mw = net.res_gen["p_mw"].groupby(net.gen["bus"]).sum().reindex(buses, fill_value=0)
    load_mw = net.load["p_mw"].groupby(net.load["bus"]).sum().reindex(buses, fill_value=0)
    lines = {
        "length_km": net.line["length_km"].tolist(),
        "r_ohm_km": net.line["r_ohm_per_km"].clip(lower=1e-3).tolist(),
        "x_ohm_km": net.line["x_ohm_per_km"].tolist(),
        "c_nf_km": (net.line["c_nf_per_km"] * net.f_hz / 50).tolist(),
        "max_i_a": (1000 * net.line["max_i_ka"]).tolist(),
    }
    stations = {
        "node_id": buses,
        "peak_kw": (1000 * load_mw).tolist(),
        "peak_kvar": (1000 * net.res_bus["q_mvar"][buses]).tolist(),
        "gen_kw": (1000 * gen_mw).tolist(),
        "customers": (500 * load_mw).round().tolist(),
    }
    sources = {"node_id": [slack], "vm_pu": net.ext_grid["vm_pu"].tolist()}
    return _tables(135, net.line[["from_bus", "to_bus"]].values.tolist(), lines, stations, sources)


def random_mesh(seed, buses=14):
    """A synthetic ring of 110 kV with chords and a spur, fed by two sources with ratings."""
    rng = np.random.default_rng(seed)
    ring = buses - 1
    ends = [(bus, (bus + 1) % ring) for bus in range(ring)] + [(3, ring)]
    ends += [tuple(rng.choice(ring, 2, replace=False).tolist()) for _ in range(4)]
    count, others = len(ends), [bus for bus in range(buses) if bus not in (0, 6)]
    lines = {
        "length_km": rng.uniform(5, 30, count).tolist(),
        "r_ohm_km": [0.12] * count,
        "x_ohm_km": [0.39] * count,
        "c_nf_km": [9.5] * count,
        "max_i_a": rng.uniform(480, 640, count).tolist(),
    }
    peak_kw = rng.uniform(8000, 25_000, len(others))
    stations = {
        "node_id": others,
        "peak_kw": peak_kw.tolist(),
        "peak_kvar": (0.3 * peak_kw).tolist(),
        "gen_kw": (rng.uniform(0, 30_000, len(others)) * (rng.random(len(others)) < 0.3)).tolist(),
        "customers": rng.integers(1000, 9000, len(others)).tolist(),
    }
    sources = {"node_id": [0, 6], "vm_pu": [1.03, 1.03], "rating_mva": [135.0, 190.0]}
    return _tables(110, ends, lines, stations, sources)


@dataclass
class Draw:
    """One event: the number of its load case, and the rows of what fails in it."""

    case: int = 0
    lines: set = field(default_factory=set)
    stations: set = field(default_factory=set)
    transformers: set = field(default_factory=set)
    plants: set = field(default_factory=set)
    hidden: set = field(default_factory=set)


@contextmanager
def watched_draws():
    """Gives a list that receives the damaging events of the simulations that run meanwhile."""
    draws = []
    tally_in = tally._tally_in

    def watch(system, elements, snapshot, failures, events, *others):
        case = [own is snapshot for own in system.operation.snapshots].index(True)
        for failed in failures.elements_of(events):
            draw = Draw(case)
            rows = {
                (Role.LINE, False): draw.lines,
                (Role.STATION, False): draw.stations,
                (Role.STATION, True): draw.transformers,
                (Role.PLANT, False): draw.plants,
                (Role.RELAY, False): draw.hidden,
            }
            for own in failed:
                rows[elements.role[own], elements.is_transformer[own]].add(int(elements.row[own]))
            draws.append(draw)
        tally_in(system, elements, snapshot, failures, events, *others)

    with patch.object(tally, "_tally_in", watch):
        yield draws


@dataclass
class End:
    """Rows of stations, lines and sources. `direct` are the stations dark without any tripping."""

    failed: set
    direct: set
    dark: set = field(default_factory=set)
    hidden: set = field(default_factory=set)
    overloaded: set = field(default_factory=set)
    sources: set = field(default_factory=set)
    unstable: set = field(default_factory=set)


class PlainCascade:
    """`cases` are pairs of the shares of the load and of the generation."""

    def __init__(self, tables, trip_percent=120, cases=((1, 1),), numba=False):
        lines, self.stations, sources = tables.values()
        self.trip_percent, self.cases, self.numba = trip_percent, cases, numba
        net = self.net = pp.create_empty_network()
        nodes = [*self.stations["node_id"], *sources["node_id"]]
        bus = dict(zip(nodes, pp.create_buses(net, len(nodes), sources["voltage_kv"][0])))
        self.ends = [(bus[a], bus[b]) for a, b in zip(lines["from_node"], lines["to_node"])]
        pp.create_lines_from_parameters(
            net,
            *map(list, zip(*self.ends)),
            length_km=lines["length_km"],
            r_ohm_per_km=lines["r_ohm_km"],
            x_ohm_per_km=lines["x_ohm_km"],
            c_nf_per_km=lines["c_nf_km"],
            max_i_ka=np.array(lines["max_i_a"]) / 1000,
        )
        self.count = len(self.stations["node_id"])  # A station's row is its bus too.
        pp.create_loads(net, range(self.count), p_mw=0.0)
        for node, pu in zip(sources["node_id"], sources["vm_pu"]):
            pp.create_ext_grid(net, bus[node], vm_pu=pu)
        self.rating_mva = np.array(sources.get("rating_mva", math.inf))

    def run(self, draw):
        self._set_loads(draw)
        buses_out, lines_out = set(draw.stations), set(draw.lines)
        live = self._live(buses_out, lines_out)
        failed = draw.stations | draw.transformers
        end = End(failed=failed, direct=set(range(self.count)) - live | failed)
        end.hidden = {own for own in draw.hidden - lines_out if live.issuperset(self.ends[own])}
        lines_out |= end.hidden
        while live := self._live(buses_out, lines_out):
            if not self._solve(live, lines_out):
                lost = self._unstable(live, lines_out)
                end.unstable |= lost - draw.transformers
                buses_out |= lost
                continue
            of_lines = self.net.res_line["loading_percent"].fillna(0).round(7)
            fed = self.net.res_ext_grid.fillna(0)
            of_sources = 100 * np.hypot(fed["p_mw"], fed["q_mvar"]) / self.rating_mva
            if max(of_lines.max(), of_sources.max()) <= self.trip_percent:
                break
            if of_sources.max() > of_lines.max():
                end.sources.add(of_sources.idxmax())
                buses_out.add(self.count + of_sources.idxmax())
            else:
                end.overloaded.add(of_lines.idxmax())
                lines_out.add(of_lines.idxmax())
        end.dark = set(range(self.count)) - live | draw.transformers
        return end

    def _set_loads(self, draw):
        load, generation = self.cases[draw.case]
        kw, kvar, gen_kw = (
            np.array(self.stations[own]) for own in ("peak_kw", "peak_kvar", "gen_kw")
        )
        gen_kw[list(draw.plants)] = 0
        is_on = ~np.isin(range(self.count), list(draw.transformers))
        self.net.load["p_mw"] = is_on * (load * kw - generation * gen_kw) / 1000
        self.net.load["q_mvar"] = is_on * load * kvar / 1000

    def _reached(self, start, within, lines_out):
        found = set(start)
        lines = [ends for row, ends in enumerate(self.ends) if row not in lines_out]
        lines = [set(ends) for ends in lines if within.issuperset(ends)]
        while more := {bus for ends in lines if ends & found for bus in ends} - found:
            found |= more
        return found

    def _live(self, buses_out, lines_out):
        sound = set(self.net.bus.index) - buses_out
        return self._reached(sound - set(range(self.count)), sound, lines_out)

    def _solve(self, live, lines_out):
        net = self.net
        net.bus["in_service"] = net.bus.index.isin(live)
        net.ext_grid["in_service"] = net.ext_grid["bus"].isin(live)
        net.line["in_service"] = [
            row not in lines_out and live.issuperset(ends) for row, ends in enumerate(self.ends)
        ]
        try:
            pp.runpp(net, numba=self.numba, init="flat", max_iteration=_ITERATIONS)
        except pp.LoadflowNotConverged:
            return False
        return True

    def _unstable(self, live, lines_out):
        """The sources are stiff, so what they alone join is solved apart."""
        stations = live & set(range(self.count))
        parts = {frozenset(self._reached([bus], stations, lines_out)) for bus in stations}
        if len(parts) > 1:
            parts = [own for own in parts if not self._solve(own | (live - stations), lines_out)]
        return set().union(*parts)


def counts(ends, what, rows):
    """In how many of the events each of so many rows is among `what` gives for the event's end."""
    counter = Counter(row for end in ends for row in what(end))
    return [counter[row] for row in range(rows)]
