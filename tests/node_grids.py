"""Small grids given by node ids. Their lines fail 0.1 times a km and year, for 10 h."""

from gridrisk.core.grid import (
    Grid,
    GridSettings,
    ReliabilitySettings,
    reliability,
)
from grids import columns_of

DATA = {"line_rate": 0.1, "line_repair_h": 10}
S, A, B, C = (0, 0), (1000, 0), (3000, 0), (3000, 1000)


def wire(ends, *course, **more):
    """A line `a-b` from node a to node b."""
    one, other = ends.split("-")
    ids = {"from_node": one or None, "to_node": other or None}
    return {"line_id": ends, **ids, "geometry": list(course) or None, **more}


def drawn(name, *course, **more):
    return {"line_id": name, "geometry": list(course), **more}


def site(name, place, **more):
    return {"name": name, "geometry": place, **more}


def bay(line, node, **more):
    return {"name": f"{line}@{node}", "line_id": line, "node_id": node, "geometry": None, **more}


def coupler(ends, **more):
    one, other = ends.split("-")
    return {"name": ends, "from_node": one, "to_node": other, "geometry": None, **more}


def grid_of(lines, stations, switches=None, sources=None, **settings):
    return Grid.from_tables(
        lines=columns_of(lines),
        stations=columns_of([{"load_kw": 100, **own} for own in stations]),
        sources=columns_of(sources or [site("S", S)]),
        switches=switches and columns_of(switches),
        settings=GridSettings(**settings),
    )


def yearly(grid):
    return reliability(grid, ReliabilitySettings(**DATA))


def freq(grid):
    return yearly(grid).stations["freq"]


def problems(grid):
    return sorted(zip(grid.problems["problem"].tolist(), grid.problems["feature"].tolist()))


def notes(grid):
    return " ".join(grid.problems["note"].tolist())


def said(grid):
    return " ".join([*grid.remarks.warnings, *grid.remarks.infos])


AB = [site("A", A), site("B", B)]
TRENCH = [wire("S-A", S, A), wire("S-B", S, B)]
SPUR = [wire("S-A", S, A), wire("A-B", A, B)]
