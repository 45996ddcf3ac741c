"""The sample's stations, house connections, critical facilities and observed outages."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..risk import default_model, exposure_index
from ..risk.customers import assign_by_distance, residents_of
from .valley import HEIGHT_M, WIDTH_M, Valley, make_valley, value_at

# Name, position along the valley, spread in metres, and number of stations.
_DISTRICTS = (("Oberdorf", 620, 190, 14), ("Mitte", 1560, 250, 30), ("Unterdorf", 2450, 190, 16))
_SPACING_M = 95
_TYPES = ("Kompaktstation", "Flachstation", "Turmstation", "Maststation")
_RATINGS = np.array([100, 250, 400, 630, 800, 1000])
_CONDITIONS = ("sehr gut", "gut", "schlecht", "sehr schlecht")
_AGEING = ("sehr neu", "neu", "alt", "sehr alt")
_FACILITIES = (
    ("Krankenhaus", 1),
    ("Polizei", 1),
    ("Feuerwehr Mitte", 1),
    ("Feuerwehr Oberdorf", 0),
    ("Feuerwehr Unterdorf", 2),
)


@dataclass(frozen=True)
class Points:
    xy: Floats
    columns: dict[str, list[Any]]


@dataclass(frozen=True)
class Polylines:
    xy: list[Floats]
    columns: dict[str, list[Any]]


@dataclass(frozen=True)
class Polygons(Polylines):
    """Each is one closed ring."""


@dataclass(frozen=True)
class Town:
    valley: Valley
    stations: Points
    connections: Points
    facilities: Points


def make_town(seed: int) -> Town:
    rng = np.random.default_rng(seed)
    valley = make_valley(rng)
    xy, district = _place_stations(valley, rng)
    keys = [f"ONS-{number:03d}" for number in range(1, len(xy) + 1)]
    kind = rng.choice(len(_TYPES), len(xy), p=[0.55, 0.22, 0.13, 0.1])
    pole = kind == _TYPES.index("Maststation")

    houses, feeder, business, kwh = _place_connections(valley, xy, pole, rng)
    facility_xy, facility_feeder = _place_facilities(xy, district, pole, rng)
    people = residents_of(kwh, default_model().supply.kwh_per_resident) * ~business

    def per_station(station: Ints, amounts: Floats | Bools | None = None) -> list[int]:
        return np.bincount(station, amounts, len(xy)).astype(int).tolist()

    threshold = np.where(pole, 2.5, rng.choice([0.1, 0.18, 0.25, 0.28, 0.32], len(xy)))
    names = [name for name, *_ in _DISTRICTS]
    peak_kva = np.bincount(feeder, kwh, len(xy)) / 2600  # From 2,600 hours of use at the peak.
    stations = {
        "station_id": keys,
        "name": [f"{names[d]} {np.sum(district[: i + 1] == d)}" for i, d in enumerate(district)],
        "type": [_TYPES[k] for k in kind],
        "threshold": threshold.tolist(),
        **_fabric(kind, rng),
        "power_kva": peak_kva.round(1).tolist(),
        "node": rng.choice([0, 0.2, 0.4, 0.6, 1], len(xy), p=[0.3, 0.25, 0.2, 0.15, 0.1]).tolist(),
        "residents": per_station(feeder, people),
        "businesses": per_station(feeder, business),
        "facilities": per_station(facility_feeder),
        "failed": _observe_outages(valley, xy, threshold, rng),
        "zone": [names[d] for d in district],
        "customers": per_station(feeder),
        "load_kw": (np.bincount(feeder, kwh, len(xy)) / 8760).round(1).tolist(),
        "peak_kw": (0.95 * peak_kva).round(1).tolist(),
        "rating_kva": _RATINGS[np.searchsorted(_RATINGS[:-1], 1.2 * peak_kva)].tolist(),
    }
    connections = {
        "connection": [f"HA-{number:05d}" for number in range(1, len(houses) + 1)],
        "station_id": [keys[station] for station in feeder],
        "kind": np.where(business, "Gewerbe", "Haushalt").tolist(),
        "consumption_kwh": kwh.astype(int).tolist(),
    }
    facilities = {"name": [name for name, _ in _FACILITIES]}
    return Town(
        valley, Points(xy, stations), Points(houses, connections), Points(facility_xy, facilities)
    )


def _place_stations(valley: Valley, rng: np.random.Generator) -> tuple[Floats, Ints]:
    placed, district = np.empty((0, 2)), list[int]()
    for index, (_, centre, spread, count) in enumerate(_DISTRICTS):
        while district.count(index) < count:
            x = rng.normal(centre, spread, 1)
            xy = np.column_stack([x, valley.river_y(x) + rng.normal(0, spread, 1)]).round(1)
            crowded = (np.linalg.norm(placed - xy, axis=1) < _SPACING_M).any()
            if _buildable(valley, xy)[0] and not crowded:
                placed = np.vstack([placed, xy])
                district.append(index)
    return placed, np.array(district)


def _buildable(valley: Valley, xy: Floats) -> Bools:
    inside = np.all((xy > 30) & (xy < (WIDTH_M - 30, HEIGHT_M - 30)), axis=1)
    return inside & (value_at(valley.channel_distance, xy) > 16)


def _place_connections(
    valley: Valley, stations: Floats, pole: Bools, rng: np.random.Generator
) -> tuple[Floats, Ints, Bools, Floats]:
    counts = np.where(pole, 8, rng.gamma(3.5, 15, len(stations)) + 10).astype(int)
    around = np.repeat(stations, counts, axis=0) + rng.normal(0, 38, (counts.sum(), 2))
    # One plot every 9 m, and one house on the doorstep of every station.
    houses = np.unique((around / 9).round() * 9, axis=0)
    houses = np.vstack([stations + 8, houses[_buildable(valley, houses)]])
    feeder = assign_by_distance(stations, houses, np.inf).station
    business = rng.random(len(houses)) < rng.beta(1.3, 7, len(stations))[feeder]
    business[: len(stations)] = False
    kwh = rng.lognormal(np.log(np.where(business, 14_000, 6200)), 0.55).round()
    return houses, feeder, business, kwh


def _place_facilities(
    stations: Floats, district: Ints, pole: Bools, rng: np.random.Generator
) -> tuple[Floats, Ints]:
    feeder = np.array([rng.choice(np.flatnonzero((district == d) & ~pole)) for _, d in _FACILITIES])
    feeder[2] = feeder[1]  # Police and fire brigade share a yard.
    return (stations[feeder] + rng.uniform(-25, 25, (len(feeder), 2))).round(1), feeder


def _fabric(kind: Ints, rng: np.random.Generator) -> dict[str, list[Any]]:
    """Towers are old, old stations tend to be in worse condition, and only kiosks are plastic."""
    age = np.clip(rng.normal(np.array([1.1, 1.7, 2.6, 2.0])[kind], 0.8), 0, 3)
    condition = np.clip(rng.normal(0.25 + 0.55 * age, 0.65), 0, 3)
    shell = rng.choice(["Beton", "Blech", "Kunststoff"], len(kind), p=[0.55, 0.3, 0.15])
    return {
        "condition": [_CONDITIONS[round(value)] for value in condition],
        "ageing": [_AGEING[round(value)] for value in age],
        "material": np.select([kind == 0, kind == 3], [shell, "Blech"], "Beton").tolist(),
    }


def _observe_outages(
    valley: Valley, xy: Floats, threshold: Floats, rng: np.random.Generator
) -> list[str]:
    """An event somewhat milder than the extreme scenario, with a few failures of other causes."""
    depth, velocity = (
        np.nan_to_num(value_at(r[-1], xy)) for r in (valley.depths, valley.velocities)
    )
    chance = exposure_index(depth * rng.lognormal(-0.5, 0.5, len(xy)), velocity * 0.7, threshold)
    return np.where(rng.random(len(xy)) < 0.04 + 0.85 * chance, "ja", "nein").tolist()
