"""The sample's stations, house connections, critical facilities and observed outages."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..risk import default_model, exposure_index
from ..risk.customers import assign_by_distance, residents_of
from .features import LayerColumns, Points
from .valley import HEIGHT_M, WIDTH_M, Valley, make_valley, value_at


class _District(NamedTuple):
    name: str
    centre_x_m: int
    spread_m: int
    station_count: int


_UPPER, _MIDDLE, _LOWER = range(3)
_DISTRICTS = (
    _District("Oberdorf", centre_x_m=620, spread_m=190, station_count=14),
    _District("Mitte", centre_x_m=1560, spread_m=250, station_count=30),
    _District("Unterdorf", centre_x_m=2450, spread_m=190, station_count=16),
)
_DISTRICT_OF_FACILITY = {
    "Krankenhaus": _MIDDLE,
    "Polizei": _MIDDLE,
    "Feuerwehr Mitte": _MIDDLE,
    "Feuerwehr Oberdorf": _UPPER,
    "Feuerwehr Unterdorf": _LOWER,
}
_SPACING_M = 95
POLE_TYPE = "Maststation"
_KIOSK_TYPE = "Kompaktstation"
_TYPES = (_KIOSK_TYPE, "Flachstation", "Turmstation", POLE_TYPE)
_RATINGS_KVA = np.array([100, 250, 400, 630, 800, 1000])
_CONDITIONS = ("sehr gut", "gut", "schlecht", "sehr schlecht")
_AGEING = ("sehr neu", "neu", "alt", "sehr alt")
_FULL_LOAD_HOURS = 2600  # A year's consumption, in hours at the peak.
_HOURS_A_YEAR = 8760


@dataclass(frozen=True)
class Town:
    """The part of the sample on which its grid, ICT network and water mains are then built."""

    valley: Valley
    stations: Points
    connections: Points
    facilities: Points

    def districts(self) -> dict[str, Ints]:
        """The positions of each district's stations, by its name."""
        zones = self.stations.columns["zone"]
        return {name: np.flatnonzero(np.array(zones) == name) for name in dict.fromkeys(zones)}


class _Houses(NamedTuple):
    """House connections, each with the position of the `station` that supplies it."""

    xy: Floats
    station: Ints
    is_business: Bools
    kwh: Floats


def make_town(seed: int) -> Town:
    """The same seed gives the same town only while the random draws keep their order."""
    rng = np.random.default_rng(seed)
    valley = make_valley(rng)
    xy, district = _place_stations(valley, rng)
    keys = [f"ONS-{number:03d}" for number in range(1, len(xy) + 1)]
    kind = rng.choice(len(_TYPES), len(xy), p=[0.55, 0.22, 0.13, 0.1])
    is_pole = kind == _TYPES.index(POLE_TYPE)
    houses = _place_houses(valley, xy, is_pole, rng)
    facility_xy, facility_station = _place_facilities(xy, district, is_pole, rng)

    def per_station(station: Ints, amounts: Floats | Bools | None = None) -> list[int]:
        return np.bincount(station, amounts, len(xy)).astype(int).tolist()

    threshold_m = np.where(is_pole, 2.5, rng.choice([0.1, 0.18, 0.25, 0.28, 0.32], len(xy)))
    zones = [_DISTRICTS[own].name for own in district]
    residents = residents_of(houses.kwh, default_model().supply.kwh_per_resident)
    yearly_kwh = np.bincount(houses.station, houses.kwh, len(xy))
    peak_kva = yearly_kwh / _FULL_LOAD_HOURS
    stations = {
        "station_id": keys,
        "name": [f"{zone} {zones[: row + 1].count(zone)}" for row, zone in enumerate(zones)],
        "type": [_TYPES[own] for own in kind],
        "threshold": threshold_m.tolist(),
        **_fabric(kind, rng),
        "power_kva": peak_kva.round(1).tolist(),
        "node": rng.choice([0, 0.2, 0.4, 0.6, 1], len(xy), p=[0.3, 0.25, 0.2, 0.15, 0.1]).tolist(),
        "residents": per_station(houses.station, np.where(houses.is_business, 0, residents)),
        "businesses": per_station(houses.station, houses.is_business),
        "facilities": per_station(facility_station),
        **_observe_event(valley, xy, threshold_m, rng),
        "zone": zones,
        "customers": per_station(houses.station),
        "load_kw": (yearly_kwh / _HOURS_A_YEAR).round(1).tolist(),
        "peak_kw": (0.95 * peak_kva).round(1).tolist(),
        # The smallest with a fifth to spare, else the largest.
        "rating_kva": _RATINGS_KVA[np.searchsorted(_RATINGS_KVA[:-1], 1.2 * peak_kva)].tolist(),
    }
    connections = {
        "connection": [f"HA-{number:05d}" for number in range(1, len(houses.xy) + 1)],
        "station_id": [keys[station] for station in houses.station],
        "kind": np.where(houses.is_business, "Gewerbe", "Haushalt").tolist(),
        "consumption_kwh": houses.kwh.astype(int).tolist(),
    }
    return Town(
        valley=valley,
        stations=Points(xy, stations),
        connections=Points(houses.xy, connections),
        facilities=Points(facility_xy, {"name": list(_DISTRICT_OF_FACILITY)}),
    )


def _place_stations(valley: Valley, rng: np.random.Generator) -> tuple[Floats, Ints]:
    """Each station's place and district."""
    placed = np.empty((0, 2))
    district_of: list[int] = []
    for position, district in enumerate(_DISTRICTS):
        while district_of.count(position) < district.station_count:
            x = rng.normal(district.centre_x_m, district.spread_m, 1)
            y = valley.river_y(x) + rng.normal(0, district.spread_m, 1)
            xy = np.column_stack([x, y]).round(1)
            crowded = (np.linalg.norm(placed - xy, axis=1) < _SPACING_M).any()
            if _buildable(valley, xy).all() and not crowded:
                placed = np.vstack([placed, xy])
                district_of.append(position)
    return placed, np.array(district_of)


def _buildable(valley: Valley, xy: Floats) -> Bools:
    """Away from the map's edge, and from the river and the brooks."""
    inside = np.all((xy > 30) & (xy < (WIDTH_M - 30, HEIGHT_M - 30)), axis=1)
    return inside & (value_at(valley.channel_distance, xy) > 16)


def _place_houses(
    valley: Valley, stations: Floats, is_pole: Bools, rng: np.random.Generator
) -> _Houses:
    counts = np.where(is_pole, 8, rng.gamma(3.5, 15, len(stations)) + 10).astype(int)
    around = np.repeat(stations, counts, axis=0) + rng.normal(0, 38, (counts.sum(), 2))
    # One plot every 9 m, and first of all one household on the doorstep of every station.
    plots = np.unique((around / 9).round() * 9, axis=0)
    xy = np.vstack([stations + 8, plots[_buildable(valley, plots)]])
    station = assign_by_distance(stations, xy, np.inf).station
    is_business = rng.random(len(xy)) < rng.beta(1.3, 7, len(stations))[station]
    is_business[: len(stations)] = False
    kwh = rng.lognormal(np.log(np.where(is_business, 14_000, 6200)), 0.55).round()
    return _Houses(xy=xy, station=station, is_business=is_business, kwh=kwh)


def _place_facilities(
    stations: Floats, district: Ints, is_pole: Bools, rng: np.random.Generator
) -> tuple[Floats, Ints]:
    """Each facility's place, and the station that supplies it."""
    station_of = {
        name: rng.choice(np.flatnonzero((district == own) & ~is_pole))
        for name, own in _DISTRICT_OF_FACILITY.items()
    }
    station_of["Feuerwehr Mitte"] = station_of["Polizei"]  # They share a yard.
    station = np.array(list(station_of.values()))
    xy = stations[station] + rng.uniform(-25, 25, (len(station), 2))
    return xy.round(1), station


def _fabric(kind: Ints, rng: np.random.Generator) -> LayerColumns:
    """Towers are old, old stations tend to be in worse condition, and only kiosks are plastic."""
    mean_age = np.array([1.1, 1.7, 2.6, 2.0])  # By type, as a position in `_AGEING`.
    age = np.clip(rng.normal(mean_age[kind], 0.8), 0, 3)
    condition = np.clip(rng.normal(0.25 + 0.55 * age, 0.65), 0, 3)
    shell = rng.choice(["Beton", "Blech", "Kunststoff"], len(kind), p=[0.55, 0.3, 0.15])
    is_kiosk = kind == _TYPES.index(_KIOSK_TYPE)
    is_pole = kind == _TYPES.index(POLE_TYPE)
    return {
        "condition": [_CONDITIONS[round(value)] for value in condition],
        "ageing": [_AGEING[round(value)] for value in age],
        "material": np.select([is_kiosk, is_pole], [shell, "Blech"], "Beton").tolist(),
    }


def _observe_event(
    valley: Valley, xy: Floats, threshold_m: Floats, rng: np.random.Generator
) -> LayerColumns:
    """An event somewhat milder than the extreme scenario, with a few failures of other causes."""
    depth_m = np.nan_to_num(value_at(valley.depths[-1], xy)) * rng.lognormal(-0.5, 0.5, len(xy))
    velocity_ms = np.nan_to_num(value_at(valley.velocities[-1], xy)) * 0.7
    chance = exposure_index(depth_m, velocity_ms, threshold_m)
    return {
        "failed": np.where(rng.random(len(xy)) < 0.04 + 0.85 * chance, "ja", "nein").tolist(),
        "event_m": depth_m.round(2).tolist(),
        "event_ms": velocity_ms.round(1).tolist(),
    }
