"""Carries out a switching list in pandapower, on a grid whose tables have node ids."""

import math

import networkx as nx
import numpy as np
import pandapower as pp


class Replay:
    """The tables are mappings of columns. Each source is stiff, as in GridRisk.

    Beside the drawn switches, each line end gets an `assumed` one, as a list may name such.
    """

    def __init__(self, lines, stations, sources, switches=None, assumed=True):
        net = self.net = pp.create_empty_network()
        self.line_ends = dict(zip(lines["line_id"], zip(lines["from_node"], lines["to_node"])))
        self.switches = self._switches(switches, assumed)
        nodes = sorted({node for _, *ends, _ in self.switches.values() for node in ends} - {None})
        bus = dict(zip(nodes, pp.create_buses(net, len(nodes), max(sources["voltage_kv"]))))
        pp.create_lines_from_parameters(
            net,
            [bus[node] for node in lines["from_node"]],
            [bus[node] for node in lines["to_node"]],
            length_km=list(lines["length_km"]),
            r_ohm_per_km=list(lines["r_ohm_km"]),
            x_ohm_per_km=list(lines["x_ohm_km"]),
            c_nf_per_km=list(lines["c_nf_km"]),
            max_i_ka=np.array(lines["max_i_a"]) / 1000,
        )
        self.station_bus = np.array([bus[node] for node in stations["node_id"]])
        mw = (np.array(stations["peak_kw"]) - np.array(stations.get("gen_kw", 0))) / 1000
        pp.create_loads(net, self.station_bus, mw, np.array(stations["peak_kvar"]) / 1000)
        self.source_nodes = list(sources["node_id"])
        for node, pu in zip(self.source_nodes, sources.get("vm_pu", [1] * len(self.source_nodes))):
            pp.create_ext_grid(net, bus[node], vm_pu=pu)
        self.rating_mva = np.array(sources.get("rating_mva", math.inf))

        line_row = {key: row for row, key in enumerate(self.line_ends)}
        places = [
            (bus[node], line_row[line], "l") if line else (bus[node], bus[other], "b")
            for line, node, other, _ in self.switches.values()
        ]
        self.normal = np.array([not is_open for *_, is_open in self.switches.values()])
        pp.create_switches(net, *map(list, zip(*places)), closed=self.normal)
        self.position = {name: row for row, name in enumerate(self.switches)}

    def _switches(self, table, assumed):
        """By name: the line or None, the node, a coupler's other node, and whether it is open."""
        found = {
            (line, node): (line, node, None, False)
            for line, ends in self.line_ends.items()
            for node in ends
            if assumed
        }
        for row in range(0 if table is None else len(table["name"])):
            own = {field: table[field][row] for field in table if field != "geometry"}
            if own["line_id"] in self.line_ends:
                found[own["name"]] = own["line_id"], own["node_id"], None, own["open"]
            else:
                found[own["name"]] = None, own["from_node"], own["to_node"], own["open"]
        return found

    def solve(self, closed, numba=False):
        self.net.switch["closed"] = closed
        pp.runpp(self.net, numba=numba, tolerance_mva=1e-8)

    def stages(self, steps, failed, settings):
        """For each stage's minutes, which stations have power. Asserts that all is sound.

        `steps` are the rows of a switching list. What trips is no stage unless nothing follows.
        """
        net = self.net
        failed_buses = self.station_bus[np.array(failed, dtype=bool)]
        net.ext_grid["in_service"] = ~net.ext_grid["bus"].isin(failed_buses)
        if not net.ext_grid["in_service"].any():
            return {0: np.zeros(len(self.station_bus), dtype=bool)}
        closed = self.normal.copy()
        powered = {}
        times = sorted({0, *(step["minutes"] for step in steps)})
        for minutes in times:
            for step in (step for step in steps if step["minutes"] == minutes):
                name = step["switch"]
                position = self.position.get(
                    name, self.position.get((step["line"], step["station"]))
                )
                assert closed[position] != (step["action"] == "close")
                closed[position] = step["action"] == "close"
            if minutes or len(times) == 1:
                self.solve(closed)
                live = net.res_bus["vm_pu"].notna()
                assert not live[failed_buses].any(), "a fault is fed"
                assert not self.broken(settings)
                assert not self._has_new_loop(closed)
                powered[minutes] = live[self.station_bus].to_numpy()
        return powered

    def broken(self, settings):
        net = self.net
        pu = net.res_bus["vm_pu"]
        mva = np.hypot(net.res_ext_grid["p_mw"], net.res_ext_grid["q_mvar"])
        loading = max(net.res_line["loading_percent"].max(), (100 * mva / self.rating_mva).max())
        found = {
            "undervoltage": pu.min() < settings.min_voltage_pu - 1e-6,
            "overvoltage": pu.max() > settings.max_voltage_pu + 1e-6,
            "overloaded": loading > settings.loading_percent + 1e-3,
        }
        return [kind for kind, is_so in found.items() if is_so]

    def _has_new_loop(self, closed):
        """Whether a tie that was closed lies on a loop, with all sources as one node."""
        graph = nx.Graph([("sources", node) for node in self.source_nodes])
        edges = [(line or other, node) for line, node, other, _ in self.switches.values()]
        graph.add_edges_from(edges)
        graph.remove_edges_from(edge for edge, is_in in zip(edges, closed) if not is_in)
        for row in np.flatnonzero(closed & ~self.normal):
            graph.remove_edge(*edges[row])
            if nx.has_path(graph, *edges[row]):
                return True
            graph.add_edge(*edges[row])
        return False
