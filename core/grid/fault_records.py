"""The operator's fault records: whose fault each is, and whether the VDN's rules count it."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels, finite_rows, rows_in
from ..geometry.plane import Plane
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.amounts import amounts, keys
from ..tables.column import Column
from ..tables.labels import read_labels
from ..tables.table import Table
from ..tables.years import read_days
from . import failure_fields as fields
from .assets import BAY, CABLE, OVERHEAD, TRANSFORMER, component_of
from .drawing import Lines, Sites

UNMATCHED, EXCLUDED, REPEATED = "unmatched", "excluded", "repeated"

_AT_ONCE, _PUT_OFF, _NOT_COUNTED = 0.0, 1.0, 2.0
_MODELS = {
    _AT_ONCE: ("UNE", "EAS", "UHA", "trip", "Schutzauslösung", "Handausschaltung"),
    _PUT_OFF: ("VHA", "deferred", "verzögerte Handausschaltung"),
    _NOT_COUNTED: (
        "E1P",
        "earth fault",
        "Erdschluss",
        "no disconnection",
        "ohne Ausschaltung",
        "auto-reclosure",
        "AWE",
        "knock-on",
        "Rückwirkung",
        "overload",
        "Überlast",
        "upstream",
        "vorgelagertes Netz",
        "planned",
        "geplant",
    ),
}
_INCIDENT_DAYS = 31  # Records of one number that lie further apart show that the numbers restart.
_TRENCH_M = 2.0  # Lines this close together lie in one trench.
_IN_STATION_M = 5.0  # A record this close to a station is the station's, although lines end there.


@dataclass(frozen=True)
class FaultRecords:
    """The rows of a fault log. `xy` and `hours` may be NaN, and the texts empty.

    Attributes:
        days: The date as a number of days; NaN where it is unknown.
        component: What the record says has failed.
        deferred: The disconnection could wait until the supply had been secured.
        excluded: The rules do not count this kind of event.
    """

    xy: Floats
    asset_keys: Labels
    incident_keys: Labels
    days: Floats
    component: Labels
    hours: Floats
    deferred: Bools
    excluded: Bools


class Rejection(NamedTuple):
    """Why a record is not counted: `UNMATCHED`, `EXCLUDED` or `REPEATED`, and the same in words."""

    kind: str
    text: str


@dataclass(frozen=True)
class CountedFaults:
    """What has become of each record.

    Attributes:
        line: The row of the line for which it counts, else -1.
        station: The same for a station.
        hours: The longest duration among the records of its incident.
        rejections: Those that count for neither, by their rows in ascending order.
    """

    line: Ints
    station: Ints
    hours: Floats
    rejections: dict[int, Rejection]

    @property
    def counted(self) -> Bools:
        return (self.line >= 0) | (self.station >= 0)


def read_records(table: Table, plane: Plane, remarks: Remarks, progress: Progress) -> FaultRecords:
    count = len(table)
    xy = np.full((count, 2), np.nan)
    if table.has_geometry:
        xy = plane.place(table, table.points(progress.part(0, 0.9)), remarks, progress.part(0.9, 1))
    named = table.find(fields.COMPONENT_FIELD, remarks)
    components = [component_of(label) for label in named.values] if named else [""] * count
    hours = amounts(table.find(fields.DURATION_FIELD, remarks), count, remarks, "h")
    models = _read_models(table.find(fields.MODEL_FIELD, remarks), count, remarks)
    return FaultRecords(
        xy=xy,
        asset_keys=keys(table.find(fields.ASSET_FIELD, remarks), count),
        incident_keys=keys(table.find(fields.INCIDENT_FIELD, remarks), count),
        days=read_days(table.find(fields.DATE_FIELD, remarks), count),
        component=np.array(components, dtype=str),
        hours=hours,
        deferred=models == _PUT_OFF,
        excluded=models == _NOT_COUNTED,
    )


def count_faults(
    records: FaultRecords, *, lines: Lines, stations: Sites, station_keys: Labels, reach_m: float
) -> CountedFaults:
    """A record goes to its asset by id, or without one by place. An incident counts once."""
    may_be_line = ~np.isin(records.component, (BAY, TRANSFORMER))
    may_be_station = ~np.isin(records.component, (CABLE, OVERHEAD))
    line, line_m = _nearest_line(records.xy, lines, reach_m)
    station, station_m = _nearest_station(records.xy, stations, reach_m)
    station_is_nearer = station_m <= np.maximum(line_m, _IN_STATION_M)
    at_station = may_be_station & (station >= 0) & (station_is_nearer | ~may_be_line)
    line[at_station] = -1
    station[~at_station] = -1

    named = records.asset_keys != ""
    line[named] = _rows_of(records.asset_keys[named], lines.keys)
    station[named] = _rows_of(records.asset_keys[named], station_keys)
    line[~may_be_line] = -1
    station[~may_be_station] = -1

    rejections = _rejections(records, has_line=line >= 0, has_station=station >= 0)
    # Their kilometres are in no population, so their faults would raise the others' rate.
    out_of_service = Rejection(EXCLUDED, tr("Its line is out of service."))
    on_dead_line = np.isin(line, np.flatnonzero(~lines.studied))
    rejections = {**dict.fromkeys(rows_in(on_dead_line), out_of_service), **rejections}
    hours = records.hours.copy()
    firsts: dict[str, list[int]] = defaultdict(list)
    days = records.days.tolist()
    for row, incident in enumerate(records.incident_keys.tolist()):
        if not incident or row in rejections:
            continue
        # A record without a date is never too far from another.
        near = (n for n in firsts[incident] if not abs(days[n] - days[row]) > _INCIDENT_DAYS)
        if (first := next(near, None)) is None:
            firsts[incident].append(row)
        else:
            hours[first] = np.fmax(hours[first], hours[row])
            rejections[row] = Rejection(REPEATED, tr("An earlier record is of the same incident."))
    line[list(rejections)] = -1
    station[list(rejections)] = -1
    return CountedFaults(
        line=line, station=station, hours=hours, rejections=dict(sorted(rejections.items()))
    )


def _read_models(column: Column | None, count: int, remarks: Remarks) -> Floats:
    """NaN for a missing or unknown label, which counts as an ordinary fault."""
    if column is None:
        return np.full(count, _AT_ONCE)
    labels = {label: model for model, own in _MODELS.items() for label in own}
    of_labels = Remarks()
    models = read_labels(column, labels, of_labels)
    if unknown := list(of_labels.notes):
        remarks.warn(
            tr(
                "Records with an unknown label in {field} were counted as ordinary faults: "
                "{labels}.",
                field=quoted(column.name),
                labels=column.tally(np.isin(np.arange(count), unknown)),
            )
        )
    return models


def _rejections(
    records: FaultRecords, *, has_line: Bools, has_station: Bools
) -> dict[int, Rejection]:
    """Those that each record earns on its own. Of several, the last holds."""
    found: dict[int, Rejection] = {}

    def reject(where: Bools, kind: str, text: str) -> None:
        found.update(dict.fromkeys(rows_in(where), Rejection(kind, text)))

    named = records.asset_keys != ""
    neither = ~has_line & ~has_station
    both = has_line & has_station
    reject(neither & ~named, UNMATCHED, tr("No line or station is within reach."))
    reject(neither & named, UNMATCHED, tr("No line or station has this id."))
    reject(both, UNMATCHED, tr("A line and a station both have this id. Give the component."))
    reject(records.excluded, EXCLUDED, tr("This kind of event is not counted."))
    return found


def _rows_of(wanted: Labels, known: Labels) -> Ints:
    """The first row that has each key, else -1."""
    first: dict[str, int] = {}
    for row, key in enumerate(known.tolist()):
        first.setdefault(key, row)
    return np.array([first.get(key, -1) for key in wanted.tolist()], dtype=np.int64)


def _nearest_line(xy: Floats, lines: Lines, reach_m: float) -> tuple[Ints, Floats]:
    """Its row, or -1 if none is within reach, and the distance."""
    row = np.full(len(xy), -1)
    metres = np.full(len(xy), np.inf)
    if len(lines.routes):
        near = lines.routes.near(xy, reach_m)
        # Where a dead cable lies in the same trench, it is the live one that has failed.
        dead = ~lines.studied[lines.routes.line[near.part]]
        near = replace(near, distance=near.distance + _TRENCH_M * dead).nearest(near.point)
        row[near.point] = lines.routes.line[near.part]
        metres[near.point] = near.distance
    return row, metres


def _nearest_station(xy: Floats, stations: Sites, reach_m: float) -> tuple[Ints, Floats]:
    """The same for the stations."""
    from scipy.spatial import KDTree

    row = np.full(len(xy), -1)
    metres = np.full(len(xy), np.inf)
    known = finite_rows(xy)
    placed = np.flatnonzero(finite_rows(stations.xy))
    if known.any() and len(placed):
        distance, found = KDTree(stations.xy[placed]).query(xy[known])
        row[known] = placed[found]
        metres[known] = distance - stations.radius_m[placed[found]]
    return np.where(metres <= reach_m, row, -1), metres
