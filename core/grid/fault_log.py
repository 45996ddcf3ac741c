"""Failure rates from the operator's own records, by the counting rules of the VDN statistics."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, finite_rows, rows_in
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.labels import read_labels
from .assets import ALL, BAY, CABLE, OVERHEAD, TRANSFORMER, AssetClass, Assets
from .drawing import Lines, Sites
from .failure_data import DEFERRED, IMMEDIATE, RateTable, rate_limits

_AT_ONCE, _PUT_OFF, _NOT_COUNTED = 0.0, 1.0, 2.0
_MODELS = {
    **dict.fromkeys(("UNE", "EAS", "UHA", "trip", "Schutzauslösung", "Handausschaltung"), _AT_ONCE),
    **dict.fromkeys(("VHA", "deferred", "verzögerte Handausschaltung"), _PUT_OFF),
    **dict.fromkeys(
        (
            *("E1P", "earth fault", "Erdschluss", "no disconnection", "ohne Ausschaltung"),
            *("auto-reclosure", "AWE", "knock-on", "Rückwirkung", "overload", "Überlast"),
            *("upstream", "vorgelagertes Netz", "planned", "geplant"),
        ),
        _NOT_COUNTED,
    ),
}
_IN_STATION_M = 5.0


@dataclass(frozen=True)
class Records:
    """`component` is what the record says has failed; it and the keys may be empty."""

    xy: Floats
    asset_keys: Labels
    incident_keys: Labels
    component: Labels
    hours: Floats
    deferred: Bools
    excluded: Bools


@dataclass(frozen=True)
class Matching:
    """By record: its line or its station, else -1; whether it is `counted`, and if not, why."""

    line: Ints
    station: Ints
    counted: Bools
    hours: Floats
    reasons: dict[int, tuple[str, str]]


@dataclass(frozen=True)
class Estimate:
    """`population` is in kilometre-years or unit-years. Each triple is a value and 95 % limits."""

    own: AssetClass
    model: str
    events: int
    population: float
    rate: tuple[float, float, float]
    repair_h: tuple[float, float, float]
    vdn_ratio: float


def read_models(column: Column | None, count: int, remarks: Remarks) -> tuple[Bools, Bools]:
    """Which records are deferred disconnections, and which the rules leave out."""
    kinds = read_labels(column, _MODELS, own := Remarks()) if column else np.zeros(count)
    if column and (unknown := [*own.notes]):
        remarks.warn(
            tr(
                "Records with an unknown label in {field} were counted as ordinary faults: "
                "{labels}.",
                field=quoted(column.name),
                labels=column.tally(np.isin(np.arange(count), unknown)),
            )
        )
    return kinds == _PUT_OFF, kinds == _NOT_COUNTED


def match(
    records: Records, lines: Lines, stations: Sites, station_keys: Labels, reach_m: float
) -> Matching:
    """By id where a record has one, and else by place. One incident counts once."""
    may_line = ~np.isin(records.component, (BAY, TRANSFORMER))
    may_station = ~np.isin(records.component, (CABLE, OVERHEAD))
    line, line_m = _nearest_line(records.xy, lines, reach_m)
    station, station_m = _nearest_station(records.xy, stations, reach_m)
    at_station = may_station & (station >= 0)
    at_station &= ~may_line | (station_m <= np.maximum(line_m, _IN_STATION_M))
    named = records.asset_keys != ""
    line = np.where(named, _rows(records.asset_keys, lines.keys), np.where(at_station, -1, line))
    station = np.where(
        named, _rows(records.asset_keys, station_keys), np.where(at_station, station, -1)
    )
    line[~may_line], station[~may_station] = -1, -1

    reasons: dict[int, tuple[str, str]] = {}
    neither, both = (line < 0) & (station < 0), (line >= 0) & (station >= 0)
    for where, kind, text in (
        (neither & ~named, "unmatched", tr("No line or station is within reach.")),
        (neither & named, "unmatched", tr("No line or station has this id.")),
        (both, "unmatched", tr("A line and a station both have this id. Give the component.")),
        (records.excluded, "excluded", tr("This kind of event is not counted.")),
    ):
        reasons.update(dict.fromkeys(rows_in(where), (kind, text)))
    first: dict[str, int] = {}
    hours = records.hours.copy()
    for row, incident in enumerate(records.incident_keys.tolist()):
        if incident and row not in reasons and (main := first.setdefault(incident, row)) != row:
            hours[main] = np.fmax(hours[main], hours[row])
            reasons[row] = "repeated", tr("An earlier record is of the same incident.")
    counted = ~np.isin(np.arange(len(line)), list(reasons))
    return Matching(line, station, counted, hours, reasons)


def estimate(
    assets: Assets, asset: Ints, deferred: Bools, hours: Floats, years: float, vdn: RateTable
) -> list[Estimate]:
    """H = n / G for each class, and for all types together, from the faults of these assets."""
    classes = sorted({own for own in assets.classes if own.component})
    number = {own: position for position, own in enumerate(classes)}
    of_asset = np.array([number.get(own, -1) for own in assets.classes], dtype=np.int64)
    estimates = []
    for own in sorted({*classes, *(own._replace(subtype=ALL) for own in classes)}):
        alike = [n for other, n in number.items() if own in (other, other._replace(subtype=ALL))]
        member = np.isin(of_asset, alike)
        if not (population := years * float(np.nansum(assets.units[member]))):
            continue
        usual = vdn.find(own, deferred=False)
        for model in [IMMEDIATE, DEFERRED] if deferred.any() else [IMMEDIATE]:
            durations = hours[member[asset] & (deferred == (model == DEFERRED))]
            low, high = (float(limit) for limit in rate_limits(np.array(len(durations))))
            rate = len(durations) / population or math.nan  # No event is no rate of zero.
            ratio = rate / usual.rate if usual and model == IMMEDIATE else math.nan
            limits = rate, low / population, high / population
            estimates.append(
                Estimate(own, model, len(durations), population, limits, _mean(durations), ratio)
            )
    return estimates


def _mean(hours: Floats) -> tuple[float, float, float]:
    """With the limits for durations that are exponential."""
    from scipy.special import gammaincinv

    if not len(hours := hours[~np.isnan(hours)]):
        return math.nan, math.nan, math.nan
    low, high = hours.sum() / gammaincinv(len(hours), [0.975, 0.025])
    return float(hours.mean()), float(low), float(high)


def _rows(wanted: Labels, keys: Sequence[str] | Labels) -> Ints:
    first = {key: row for row, key in reversed(list(enumerate(keys)))}
    return np.array([first.get(key, -1) for key in wanted.tolist()], dtype=np.int64)


def _nearest_line(xy: Floats, lines: Lines, reach_m: float) -> tuple[Ints, Floats]:
    row, metres = np.full(len(xy), -1), np.full(len(xy), np.inf)
    if len(lines.routes):
        near = lines.routes.near(xy, reach_m)
        near = near.nearest(near.point)
        row[near.point], metres[near.point] = lines.routes.line[near.part], near.distance
    return row, metres


def _nearest_station(xy: Floats, stations: Sites, reach_m: float) -> tuple[Ints, Floats]:
    from scipy.spatial import KDTree

    row, metres = np.full(len(xy), -1), np.full(len(xy), np.inf)
    known, placed = finite_rows(xy), np.flatnonzero(finite_rows(stations.xy))
    if known.any() and len(placed):
        distance, found = KDTree(stations.xy[placed]).query(xy[known])
        row[known] = placed[found]
        metres[known] = distance - stations.radius_m[placed[found]]
    return np.where(metres <= reach_m, row, -1), metres
