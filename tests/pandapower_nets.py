"""Grids given by node names, solved in pandapower as the reference for the load flow."""

import math

import pandapower as pp


def solved_net(lines, stations, sources, voltage_kv=20, cos_phi=0.95):
    """Each is a list of rows under the layers' field names. A line may be `open_at` one node."""
    net = pp.create_empty_network()
    nodes = sorted({line[end] for line in lines for end in ("from_node", "to_node")})
    bus = dict(zip(nodes, pp.create_buses(net, len(nodes), voltage_kv, name=nodes)))

    def column(rows, name, default=None):
        return [row.get(name, default) for row in rows]

    pp.create_lines_from_parameters(
        net,
        [bus[node] for node in column(lines, "from_node")],
        [bus[node] for node in column(lines, "to_node")],
        length_km=column(lines, "length_km"),
        r_ohm_per_km=column(lines, "r_ohm_km"),
        x_ohm_per_km=column(lines, "x_ohm_km"),
        c_nf_per_km=column(lines, "c_nf_km"),
        max_i_ka=[amperes / 1000 for amperes in column(lines, "max_i_a")],
        parallel=column(lines, "parallel", 1),
    )
    for position, node in enumerate(column(lines, "open_at")):
        if node is not None:
            pp.create_switch(net, bus[node], position, "l", closed=False)
    at = [bus[node] for node in column(stations, "node_id")]
    tan_phi = math.tan(math.acos(cos_phi))
    pp.create_loads(
        net,
        at,
        p_mw=[row["peak_kw"] / 1000 for row in stations],
        q_mvar=[row.get("peak_kvar", row["peak_kw"] * tan_phi) / 1000 for row in stations],
    )
    pp.create_sgens(net, at, p_mw=[kw / 1000 for kw in column(stations, "gen_kw", 0)])
    for row in sources:
        pp.create_ext_grid(net, bus[row["node_id"]], vm_pu=row.get("vm_pu", 1))
    pp.runpp(net, numba=False, tolerance_mva=1e-9)
    return net


def voltages(net):
    return dict(zip(net.bus["name"], net.res_bus["vm_pu"]))


def town_rows(town):
    """The sample town's lines, stations and source for `solved_net`, joined by their places."""
    from support import frame_of

    lines, stations, sources, switches = (
        frame_of(town[name]) for name in ("LINES", "STATIONS", "SOURCES", "SWITCHES")
    )
    for sites in (stations, sources):
        sites["node_id"] = sites["name"]
    node_at = {
        site.geometry.coords[0]: site.node_id
        for sites in (stations, sources)
        for site in sites.itertuples()
    }
    lines["from_node"] = [node_at[course.coords[0]] for course in lines.geometry]
    lines["to_node"] = [node_at[course.coords[-1]] for course in lines.geometry]
    lines["length_km"] = lines.length / 1000 / 0.9996  # The town lies on the central meridian.
    ties = set(switches["line_id"][switches["open"] == 1])
    rows = [frame.to_dict("records") for frame in (lines, stations, sources)]
    for row in rows[0]:
        row["open_at"] = row["from_node"] if row["line_id"] in ties else None
    return rows
