"""The sample's 20 kV grid: an open ring with spurs in each district, a fault log, and measures."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from itertools import combinations, product
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..geometry.routes import Routes
from ..grid.line_types import StandardType, standard_type
from .features import LayerColumns, Points, Polylines, columns_of
from .town import POLE_TYPE, Town
from .valley import HEIGHT_M

LOG_YEARS = 25
_VOLTAGE_KV = 20
_SOURCE = {"name": "UW Tal", "voltage_kv": _VOLTAGE_KV, "vm_pu": 1.02, "rating_mva": 16.0}
_SOURCE_XY = (1500.0, HEIGHT_M - 40.0)
_BAY_M = 4.0  # From a station to the switches in its bays.
_CLEAR_M = 12.0  # From a line to the stations that it passes.
_SPUR_SHARE = 0.35  # Of a district's stations.


class _Equipment(NamedTuple):
    """`rate` is the faults a year: of a kilometre of line, or of one station's component."""

    name: str
    rate: float
    repair_h: float
    std_type: str = ""


# Invented; those of the lines at about twice the published rates.
_XLPE = _Equipment("Kabel VPE", rate=0.012, repair_h=14.0, std_type="NA2XS2Y 3x1x150")
_PAPER = _Equipment("Massekabel", rate=0.03, repair_h=20.0, std_type="NAEKEBA 3x95")
_OVERHEAD = _Equipment("Freileitung", rate=0.07, repair_h=5.0, std_type="Al/St 50/8")
_IN_STATIONS = (
    _Equipment("Schaltanlage", rate=0.004, repair_h=8.0),
    _Equipment("Trafo", rate=0.005, repair_h=6.0),
)
# Invented too, as the table of standard types has no paper cables.
_PAPER_DATA = StandardType(r_ohm_km=0.32, x_ohm_km=0.13, c_nf_km=330.0, max_i_a=195.0)
# The town's loads would overload no real cable. So the first ring's tie is a makeshift behind small
# fuses, which can feed only two or three stations.
_WEAK_TIE_A = 10.0


@dataclass(frozen=True)
class TownGrid:
    """Each is written as a layer of that name."""

    lines: Polylines
    sources: Points
    switches: Points
    faults: Points
    new_lines: Polylines
    new_switches: Points


class _Wiring(NamedTuple):
    """Which nodes the lines join. The nodes are the stations, and after them the source.

    Attributes:
        xy: Where each node is.
        source: The source's node.
        ends: The two nodes of each line. A spur's lines lead away from the ring.
        open_lines: The line at whose start each ring is open.
        ring_stations: The stations that are on no spur.
    """

    xy: Floats
    source: int
    ends: list[tuple[int, int]]
    open_lines: list[int]
    ring_stations: list[int]


def make_grid(town: Town, seed: int) -> TownGrid:
    rng = np.random.default_rng([seed, 1])
    is_pole = np.array(town.stations.columns["type"]) == POLE_TYPE
    wiring = _wire(town, is_pole)
    courses = [_course(wiring.xy, start, end, rng) for start, end in wiring.ends]
    poles = set(np.flatnonzero(is_pole).tolist())
    kinds = []
    for ends in wiring.ends:
        if poles.intersection(ends):
            kinds.append(_OVERHEAD)
        elif rng.random() < 0.3:
            kinds.append(_PAPER)
        else:
            kinds.append(_XLPE)
    rows = [
        {"line_id": _line_id(line), "voltage_kv": _VOLTAGE_KV, **_line_data(kind)}
        for line, kind in enumerate(kinds)
    ]
    for row, kind in zip(rows, kinds):
        row.update(_electrical_data(kind))
    rows[wiring.open_lines[0]]["max_i_a"] = _WEAK_TIE_A
    lines = Polylines(courses, columns_of(rows))
    switches = _switches(wiring, courses)
    faults = _fault_log(town, lines, rng)
    new_lines = _ring_closure(wiring, rng)
    return TownGrid(
        lines=lines,
        sources=Points(wiring.xy[[wiring.source]], columns_of([_SOURCE])),
        switches=switches,
        faults=faults,
        new_lines=new_lines,
        new_switches=_new_switches(new_lines, switches, wiring),
    )


def _wire(town: Town, is_pole: Bools) -> _Wiring:
    xy = np.vstack([town.stations.xy, _SOURCE_XY])
    source = len(xy) - 1
    ends: list[tuple[int, int]] = []
    open_lines = []
    ring_stations = []
    for stations in town.districts().values():
        # Pole stations are the first to go on a spur, and then those furthest from the middle.
        from_middle_m = np.hypot(*(xy[stations] - xy[stations].mean(axis=0)).T)
        inner_first = stations[np.lexsort((from_middle_m, is_pole[stations]))].tolist()
        ring_size = round(len(stations) * (1 - _SPUR_SHARE))
        ring = _ring(xy, source, inner_first[:ring_size])
        open_lines.append(len(ends) + len(ring) // 2)
        ends += zip([source, *ring], [*ring, source])
        ends += _spurs(xy, ring, inner_first[ring_size:])
        ring_stations += ring
    return _Wiring(
        xy=xy, source=source, ends=ends, open_lines=open_lines, ring_stations=ring_stations
    )


def _gap_m(xy: Floats, one: int, other: int) -> float:
    return float(np.hypot(*(xy[one] - xy[other])))


def _ring(xy: Floats, source: int, stations: list[int]) -> list[int]:
    """The stations in the order of a short tour from the source and back."""
    tour = [source, *stations, source]
    shortened = True
    while shortened:  # Undo crossings until none is left (2-opt).
        shortened = False
        for i, j in combinations(range(1, len(tour) - 1), 2):
            before = tour[i - 1]
            first = tour[i]
            last = tour[j]
            after = tour[j + 1]
            present_m = _gap_m(xy, before, first) + _gap_m(xy, last, after)
            reversed_m = _gap_m(xy, before, last) + _gap_m(xy, first, after)
            if reversed_m < present_m - 1e-6:
                tour[i : j + 1] = reversed(tour[i : j + 1])
                shortened = True
    return tour[1:-1]


def _spurs(xy: Floats, ring: list[int], outlying: list[int]) -> list[tuple[int, int]]:
    """Lines that join the outlying stations, each time by the shortest way there is."""
    joined = list(ring)
    waiting = list(outlying)
    ends = []
    while waiting:
        start, end = min(product(joined, waiting), key=lambda pair: _gap_m(xy, *pair))
        ends.append((start, end))
        waiting.remove(end)
        joined.append(end)
    return ends


def _course(xy: Floats, start: int, end: int, rng: np.random.Generator) -> Floats:
    """With one bend, and clear of all other stations, which it would otherwise join."""
    others = np.delete(xy, [start, end], axis=0)
    way = xy[end] - xy[start]
    sideways = way[::-1] * (1, -1)
    spread = 0.06
    while True:
        bend = xy[start] + way * rng.uniform(0.3, 0.7) + sideways * rng.normal(0, spread)
        course = np.array([xy[start], bend, xy[end]]).round(1)
        route = Routes(xy=course, start=np.array([0, 3]), line=np.array([0]))
        if not len(route.near(others, _CLEAR_M).point):
            return course
        spread *= 1.03


def _line_id(line: int) -> str:
    return f"L-{line + 1:03d}"


def _line_data(kind: _Equipment) -> dict[str, Any]:
    return {"type": kind.name, "rate": kind.rate, "repair_h": kind.repair_h}


def _electrical_data(kind: _Equipment) -> dict[str, Any]:
    data = standard_type(kind.std_type, _VOLTAGE_KV) or _PAPER_DATA
    return {"std_type": kind.std_type, **asdict(data)}


def _in_bay(tip: Floats, bend: Floats) -> Floats:
    """Where the switch is, at this end of a line."""
    return tip + (bend - tip) * _BAY_M / np.hypot(*(bend - tip))


def _switches(wiring: _Wiring, courses: list[Floats]) -> Points:
    """One in each bay: first at a line's start, then at its end."""
    places = []
    rows: list[dict[str, Any]] = []
    for line, (ends, (first, bend, last)) in enumerate(zip(wiring.ends, courses)):
        start, _ = ends
        for node, tip in zip(ends, (first, last)):
            at_source = node == wiring.source
            places.append(_in_bay(tip, bend))
            rows.append(
                {
                    "switch_id": f"S-{len(rows) + 1:03d}",
                    "line_id": _line_id(line),
                    "kind": "breaker" if at_source else "disconnector",
                    "open": int(line in wiring.open_lines and node == start),
                    "remote": int(at_source),
                }
            )
    return Points(np.round(places, 2), columns_of(rows))


def _fault_log(town: Town, lines: Polylines, rng: np.random.Generator) -> Points:
    """Faults as the rates give them, and three automatic reclosures, which are not to count."""
    places = []
    rows = []

    def log(xy: Floats, asset: str, hours: float, component: str = "", model: str = "EAS") -> None:
        places.append(xy)
        duration_h = float(np.round(hours, 1))
        rows.append(
            {"asset_id": asset, "component": component, "model": model, "duration_h": duration_h}
        )

    for line, course in enumerate(lines.xy):
        _, bend, last = course
        km = np.hypot(*np.diff(course, axis=0).T).sum() / 1000
        for _ in range(rng.poisson(lines.columns["rate"][line] * km * LOG_YEARS)):
            xy = bend + (last - bend) * rng.uniform(0, 0.8)
            log(xy, _line_id(line), rng.exponential(lines.columns["repair_h"][line]))
    for xy, key in zip(town.stations.xy, town.stations.columns["station_id"]):
        for component in _IN_STATIONS:
            for _ in range(rng.poisson(component.rate * LOG_YEARS)):
                log(xy, key, rng.exponential(component.repair_h), component=component.name)
    for line in rng.choice(len(lines.xy), 3).tolist():
        _, bend, _ = lines.xy[line]
        log(bend, _line_id(line), 0.0, model="AWE")
    return Points(np.round(places, 1), columns_of(rows))


def _ring_closure(wiring: _Wiring, rng: np.random.Generator) -> Polylines:
    """The first variant: an open cable from the end of the longest spur to a ring."""
    on_ring = {wiring.source, *wiring.ring_stations}
    fed_from = {end: start for start, end in wiring.ends if end not in on_ring}

    def way_to_ring(station: int) -> list[int]:
        if station in on_ring:
            return [station]
        return [station, *way_to_ring(fed_from[station])]

    spur_end, *_, spur_root = max(map(way_to_ring, fed_from), key=len)
    others = [station for station in wiring.ring_stations if station != spur_root]
    target = min(others, key=lambda station: _gap_m(wiring.xy, station, spur_end))
    name = "Ringschluss"
    row = {"variant": name, "name": name, **_line_data(_XLPE), "ground": "grassland", "open": 1}
    row["std_type"] = _XLPE.std_type
    return Polylines([_course(wiring.xy, spur_end, target, rng)], columns_of([row]))


def _new_switches(closure: Polylines, switches: Points, wiring: _Wiring) -> Points:
    """The new cable's switch, and the second variant: remote control in the middle ring."""
    ((first, bend, _),) = closure.xy
    _, middle_open_line, _ = wiring.open_lines
    open_point = 2 * middle_open_line  # Each line has two switches.
    remote = [open_point, open_point - 8, open_point + 9]  # And one some lines off to each side.
    columns: LayerColumns = {
        "variant": closure.columns["variant"] + ["Fernsteuerung"] * len(remote),
        "kind": ["disconnector"] * (1 + len(remote)),
        "remote": [0] + [1] * len(remote),
        "line_id": [""] + [switches.columns["line_id"][switch] for switch in remote],
    }
    places = np.vstack([_in_bay(first, bend), switches.xy[remote]])
    return Points(places.round(2), columns)
