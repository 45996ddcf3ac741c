"""The sample's 20 kV grid: an open ring with spurs in each district, a fault log, and measures."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..geometry.routes import Routes
from .town import Points, Polylines, Town
from .valley import HEIGHT_M

LOG_YEARS = 25
_SOURCE = (1500.0, HEIGHT_M - 40.0)
_BAY_M, _CLEAR_M, _SPUR_SHARE = 4.0, 12.0, 0.35
# Invented, at about twice the published rates: type, faults per km and year, hours of repair.
_XLPE, _PAPER = ("Kabel VPE", 0.012, 14.0), ("Massekabel", 0.03, 20.0)
_OVERHEAD = ("Freileitung", 0.07, 5.0)


@dataclass(frozen=True)
class TownGrid:
    lines: Polylines
    sources: Points
    switches: Points
    faults: Points
    new_lines: Polylines
    new_switches: Points


def make_grid(town: Town, seed: int) -> TownGrid:
    rng, fields = np.random.default_rng([seed, 1]), town.stations.columns
    xy = np.vstack([town.stations.xy, _SOURCE])
    source, pole = len(xy) - 1, np.array(fields["type"]) == "Maststation"
    pairs: list[tuple[int, int]] = []
    ties, on_ring = [], [source]
    for zone in dict.fromkeys(fields["zone"]):
        own = np.flatnonzero(np.array(fields["zone"]) == zone)
        ring, spurs = _district(xy, own, pole[own])
        ties.append(len(pairs) + len(ring) // 2)
        pairs += [*zip([source, *ring], [*ring, source]), *spurs]
        on_ring += ring

    courses = [_course(xy, *pair, rng) for pair in pairs]
    overhead = np.r_[pole, False]
    kinds = [
        _OVERHEAD if overhead[list(pair)].any() else _PAPER if rng.random() < 0.3 else _XLPE
        for pair in pairs
    ]
    keys = [f"L-{number:03d}" for number in range(1, len(pairs) + 1)]
    lines = Polylines(courses, {"line_id": keys, "voltage_kv": [20] * len(keys), **_data(kinds)})
    switches = _switches(pairs, courses, ties, source)
    return TownGrid(
        lines,
        Points(xy[[source]], {"name": ["UW Tal"]}),
        switches,
        _fault_log(town, lines, rng),
        *_measures(xy, pairs, on_ring, switches, rng),
    )


def _district(xy: Floats, own: Ints, pole: Bools) -> tuple[list[int], list[tuple[int, int]]]:
    """The ring's stations in order, and the lines of the spurs to the outlying ones."""
    remote = np.hypot(*(xy[own] - xy[own].mean(axis=0)).T) + 1e4 * pole
    order = own[np.argsort(remote)].tolist()
    count = round(len(own) * (1 - _SPUR_SHARE))
    tour, waiting = [len(xy) - 1, *order[:count], len(xy) - 1], order[count:]

    def gap(one: int, other: int) -> float:
        return float(np.hypot(*(xy[one] - xy[other])))

    shorter = True
    while shorter:  # Undo crossings until none is left (2-opt).
        shorter = False
        for i, j in combinations(range(1, len(tour) - 1), 2):
            before, first, last, after = tour[i - 1], tour[i], tour[j], tour[j + 1]
            if gap(before, last) + gap(first, after) < gap(before, first) + gap(last, after) - 1e-6:
                tour[i : j + 1], shorter = tour[i : j + 1][::-1], True
    joined, spurs = tour[1:-1], []
    while waiting:
        spurs.append(min(((a, b) for a in joined for b in waiting), key=lambda pair: gap(*pair)))
        joined.append(waiting.pop(waiting.index(spurs[-1][1])))
    return tour[1:-1], spurs


def _course(xy: Floats, start: int, end: int, rng: np.random.Generator) -> Floats:
    """With one bend, and clear of all other stations, which it would otherwise join."""
    others, way = np.delete(xy, [start, end], axis=0), xy[end] - xy[start]
    spread = 0.06
    while True:
        bend = xy[start] + way * rng.uniform(0.3, 0.7) + way[::-1] * (1, -1) * rng.normal(0, spread)
        course, spread = np.array([xy[start], bend, xy[end]]).round(1), spread * 1.03
        if not len(Routes(course, np.array([0, 3]), np.array([0])).near(others, _CLEAR_M).point):
            return course


def _data(kinds: list[tuple[str, float, float]]) -> dict[str, list[Any]]:
    return dict(zip(("type", "rate", "repair_h"), map(list, zip(*kinds))))


def _switches(
    pairs: list[tuple[int, int]], courses: list[Floats], ties: list[int], source: int
) -> Points:
    """One in each bay, in the order of the lines and their ends."""
    tips = np.array(courses)[:, [0, 2]].reshape(-1, 2)
    bends = np.repeat(np.array(courses)[:, 1], 2, axis=0)
    xy = tips + (bends - tips) * _BAY_M / np.hypot(*(bends - tips).T)[:, None]
    at_source, number = np.ravel(pairs) == source, np.arange(len(xy))
    columns = {
        "switch_id": [f"S-{n + 1:03d}" for n in number],
        "line_id": [f"L-{n // 2 + 1:03d}" for n in number],
        "kind": np.where(at_source, "breaker", "disconnector").tolist(),
        "open": np.isin(number, 2 * np.array(ties)).astype(int).tolist(),
        "remote": at_source.astype(int).tolist(),
    }
    return Points(xy.round(2), columns)


def _fault_log(town: Town, lines: Polylines, rng: np.random.Generator) -> Points:
    rows, places = [], []
    for course, key, rate, hours in zip(
        lines.xy, *map(lines.columns.__getitem__, ("line_id", "rate", "repair_h"))
    ):
        km = np.hypot(*np.diff(course, axis=0).T).sum() / 1000
        for _ in range(rng.poisson(rate * km * LOG_YEARS)):
            places.append(course[1] + (course[2] - course[1]) * rng.uniform(0, 0.8))
            rows.append((key, "", "EAS", rng.exponential(hours)))
    for xy, key in zip(town.stations.xy, town.stations.columns["station_id"]):
        for component, rate, hours in (("Schaltanlage", 0.004, 8), ("Trafo", 0.005, 6)):
            for _ in range(rng.poisson(rate * LOG_YEARS)):
                places.append(xy)
                rows.append((key, component, "EAS", rng.exponential(hours)))
    for line in rng.choice(len(lines.xy), 3):
        places.append(lines.xy[line][1])
        rows.append((lines.columns["line_id"][line], "", "AWE", 0.0))
    columns = dict(zip(("asset_id", "component", "model", "duration_h"), map(list, zip(*rows))))
    columns["duration_h"] = np.round(columns["duration_h"], 1).tolist()
    return Points(np.round(places, 1), columns)


def _measures(
    xy: Floats,
    pairs: list[tuple[int, int]],
    on_ring: list[int],
    switches: Points,
    rng: np.random.Generator,
) -> tuple[Polylines, Points]:
    """A cable from the end of the longest spur to a ring, or remote control at an open point."""
    parent = {end: start for start, end in pairs if end not in on_ring}

    def spur(station: int) -> list[int]:
        return [station, *spur(parent[station])] if station in parent else [station]

    longest = max(map(spur, parent), key=len)
    others = [station for station in on_ring[1:] if station != longest[-1]]
    target = others[int(np.hypot(*(xy[others] - xy[longest[0]]).T).argmin())]
    course, name = _course(xy, longest[0], target, rng), "Ringschluss"
    line = {
        "variant": [name],
        "name": [name],
        **_data([_XLPE]),
        "ground": ["grassland"],
        "open": [1],
    }

    tie = switches.columns["open"].index(1, switches.columns["open"].index(1) + 1)
    start = course[0] + (course[1] - course[0]) * _BAY_M / np.hypot(*(course[1] - course[0]))
    columns: dict[str, list[Any]] = {
        "variant": [name, *["Fernsteuerung"] * 3],
        "kind": ["disconnector"] * 4,
        "remote": [0, 1, 1, 1],
        "line_id": ["", *(switches.columns["line_id"][n] for n in (tie, tie - 8, tie + 9))],
    }
    places = np.vstack([start, switches.xy[[tie, tie - 8, tie + 9]]])
    return Polylines([course], line), Points(places.round(2), columns)
