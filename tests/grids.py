"""Small grids as layers, for the tests of the grid's algorithms."""

import csv
import math

import numpy as np

from support import X0, Y0, layer, point


def line(*corners):
    return "LINESTRING (" + ", ".join(f"{X0 + x} {Y0 + y}" for x, y in corners) + ")"


def columns_of(rows):
    names = dict.fromkeys(name for row in rows for name in row)
    return {name: [row.get(name) for row in rows] for name in names}


def floats(values):
    return {k: float(v) if type(v) is int and k != "customers" else v for k, v in values.items()}


class Sketch:
    """Nodes by name at given places. A line `a-b` is straight, and `a-b@a` is its bay at a."""

    def __init__(self, **places):
        self.places, self.lines, self.stations, self.switches = places, {}, {}, {}

    def line(self, name, **values):
        self.lines[name] = floats(values)
        return self

    def station(self, name, **values):
        self.stations[name] = floats(values)
        return self

    def switch(self, name, kind="disconnector", **values):
        self.switches[name] = {"kind": kind, "open": 0, "remote": 0, **values}
        return self

    def switch_place(self, name):
        """Two metres into the bay, or in the middle of the line."""
        ends, _, at = name.partition("@")
        a, b = (self.places[node] for node in sorted(ends.split("-"), key=lambda n: n != at))
        share = 2 / math.dist(a, b) if at else 0.5
        return point(*(p + share * (q - p) for p, q in zip(a, b)))

    def layers(self, sources=("S",)):
        courses = [line(*(self.places[node] for node in name.split("-"))) for name in self.lines]
        made = {
            "LINES": layer(
                courses, title="lines", line_id=list(self.lines), **columns_of(self.lines.values())
            ),
            "STATIONS": layer(
                [point(*self.places[name]) for name in self.stations],
                name=list(self.stations),
                **columns_of(self.stations.values()),
            ),
            "SOURCES": layer(
                [point(*self.places[n]) for n in sources], title="sources", name=list(sources)
            ),
        }
        if self.switches:
            places, values = map(self.switch_place, self.switches), self.switches.values()
            made["SWITCHES"] = layer(
                list(places), title="switches", name=list(self.switches), **columns_of(values)
            )
        return made


def layers_from(tables):
    """The parameters for a grid that is given as the keywords of `Grid.from_tables`."""

    def as_layer(name, /, geometry, **columns):
        shapes = [line(*own) if name == "lines" else point(*own) for own in geometry]
        columns = {key: np.asarray(values).tolist() for key, values in columns.items()}
        return layer(shapes, title=name, **columns)

    return {name.upper(): as_layer(name, **columns) for name, columns in tables.items()}


def by_name(result, field, output="OUTPUT", key="name"):
    return {row[key]: row[field] for row in result.rows(output)}


def spur(**remote):
    """The spur of the specification, with the sums of TINETZ's three modes at 25 kV."""
    cable = {"rate": 0.007832, "repair_h": 0.092097 / 0.007832}
    overhead = {"rate": 0.082923, "repair_h": 0.485021 / 0.082923}
    sketch = Sketch(S=(0, 0), a=(200, 0), b=(300, 0), c=(600, 0))
    sketch.line("S-a", length_km=2, **cable).line("a-b", length_km=1, **cable)
    sketch.line("b-c", length_km=3, **overhead)
    for name, kw in zip("abc", (400, 600, 200)):
        sketch.station(name, load_kw=kw, customers=kw // 10)
    return sketch.switch("a-b@a", remote=remote.get("a", 0)).switch(
        "b-c@b", remote=remote.get("b", 0)
    )


def table(shared, name):
    with (shared / "rbts" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def rbts(shared, line_type="line_11kv", transformer_h=10, *, ties=True, remote=()):
    """RBTS Bus 2, its feeders in rows; buses are stations without customers."""
    data = {row["component"]: row for row in table(shared, "components")}
    sketch, laterals = Sketch(B2=(0, 0)), {}
    for row in table(shared, "sections"):
        start, end, feeder = row["from_node"], row["to_node"], int(row["feeder"][1])
        x, y = sketch.places[start]
        if row["role"] == "main":
            sketch.places[end] = x + 400, 500 * feeder
            sketch.station(end, customers=0, load_kw=0, trafo_rate=0, trafo_h=0)
        else:
            laterals[start] = laterals.get(start, 0) + 1
            sketch.places[end] = x - 60 + 130 * laterals[start], y - 120
        rate, hours = (float(data[line_type][key]) for key in ("failure_rate", "repair_h"))
        sketch.line(f"{start}-{end}", length_km=float(row["length_km"]), rate=rate, repair_h=hours)
        sketch.switch(
            f"{start}-{end}@{start}",
            row["device_at_from_node"],
            remote=int(row["section"] in remote),
        )
    for row in table(shared, "load_points"):
        sketch.station(
            row["load_point"],
            customers=int(row["customers"]),
            load_kw=1000 * float(row["average_mw"]),
            trafo_rate=0.015 * int(row["transformers"]),
            trafo_h=transformer_h,
        )
    for row in table(shared, "ties") if ties else ():
        name = f"{row['node_a']}-{row['node_b']}"
        sketch.line(name, length_km=0, rate=0, repair_h=0)
        sketch.switch(name, open=1, remote=int(row["tie"] in remote))
    return {**sketch.layers(["B2"]), "MANUAL_MINUTES": 60 * float(data[line_type]["switching_h"])}
