"""From tables of lines, stations and switches to their drawing in one plane of metres.

With `like`, a table of new lines or switches takes the field names that were chosen for today's.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..arrays import Floats, flagged, group_max, group_sum
from ..errors import InputError
from ..geometry.crs import in_metres
from ..geometry.plane import Plane
from ..geometry.routes import Routes, Vertices
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.amounts import amounts, keys
from ..tables.column import Column
from ..tables.flags import read_flags
from ..tables.labels import read_labels
from ..tables.table import Shape, Table
from . import fields
from .drawing import Kind, Lines, Sites, Switches
from .settings import SWITCHING_MINUTES

_KINDS = {
    Kind.BREAKER: ("breaker", "circuit breaker", "recloser", "Leistungsschalter", "LS"),
    Kind.FUSE: ("fuse", "Sicherung", "HH-Sicherung"),
    Kind.DISCONNECTOR: (
        "disconnector",
        "load break switch",
        "switch",
        "tie",
        "Trenner",
        "Trennschalter",
        "Lasttrennschalter",
        "Lasttrenner",
        "Lastschalter",
        "Mastschalter",
        "Trennstelle",
    ),
}
_OPEN = {
    **dict.fromkeys(("open", "offen", "auf", "aus"), 1.0),
    **dict.fromkeys(("closed", "geschlossen", "zu", "ein"), 0.0),
}
_REMOTE = {
    **dict.fromkeys(("remote", "fern", "ferngesteuert", "fernsteuerbar"), 1.0),
    **dict.fromkeys(("manual", "manuell", "Hand", "vor Ort"), 0.0),
}


def read_lines(
    table: Table,
    vertices: Vertices,
    plane: Plane,
    remarks: Remarks,
    progress: Progress,
    *,
    like: Table | None = None,
) -> Lines:
    """`vertices` are the table's own, which the caller may have needed to lay the plane."""
    xy = plane.place(table, vertices.xy, remarks, progress.part(0, 0.3))
    routes = Routes.of(xy, vertices.sizes, vertices.row)
    on_ground = in_metres(plane.in_crs(routes.xy), plane.crs, progress.part(0.3, 1))
    drawn_km = group_sum(routes.line, routes.lengths(on_ground), len(table)) / 1000
    drawn_km[~flagged(routes.line, len(table))] = np.nan
    km = _lengths(table.find(fields.LENGTH_FIELD, remarks, like=like), drawn_km, remarks)
    ids = table.find(fields.LINE_ID_FIELD, remarks, like=like)
    id_field = table.name_field() if ids is None else ids.name
    return Lines(
        routes=routes,
        km=km,
        keys=keys(table.column(id_field) if id_field else None, len(table)),
        names=table.row_names(id_field),
        id_field=id_field,
    )


def read_sites(table: Table, plane: Plane, remarks: Remarks, progress: Progress) -> Sites:
    """A polygon becomes the circle around its centroid that holds all its corners."""
    points = table.points(progress.part(0, 0.6))
    xy = plane.place(table, points, remarks, progress.part(0.6, 0.7))
    radius_m = np.zeros(len(table))
    if table.shape is Shape.POLYGON:
        outlines = table.footprints(Remarks(), progress.part(0.7, 0.9))
        corners = plane.place(table, outlines.xy, remarks, progress.part(0.9, 1))
        distances = np.hypot(*(corners - xy[outlines.owner]).T)
        radius_m = np.nan_to_num(group_max(outlines.owner, distances, len(table)))
    return Sites(xy=xy, radius_m=radius_m, names=table.row_names(progress=progress.part(1, 1)))


def read_switches(
    table: Table | None,
    plane: Plane,
    remarks: Remarks,
    progress: Progress,
    *,
    like: Table | None = None,
) -> Switches:
    if table is None:
        return Switches.none()
    count = len(table)
    kind = table.find(fields.KIND_FIELD, remarks, like=like)
    is_open = table.find(fields.OPEN_FIELD, remarks, like=like)
    remote = table.find(fields.REMOTE_FIELD, remarks, like=like)
    line = table.find(fields.SWITCH_LINE_FIELD, remarks, like=like)
    minutes = table.find(fields.MINUTES_FIELD, remarks, like=like)
    own_minutes = amounts(minutes, count, remarks, "min")
    SWITCHING_MINUTES.check_field(minutes, own_minutes, remarks.about_another_table())
    xy = plane.place(table, table.points(progress.part(0, 0.8)), remarks, progress.part(0.8, 1))
    return replace(
        Switches.at(xy),
        line_keys=keys(line, count),
        kind=_kinds(kind, count, remarks),
        open=open_flags(is_open, count, remarks),
        remote=_flags(remote, count, _REMOTE, remarks),
        minutes=own_minutes,
        names=np.array(table.row_names(), dtype=str),
    )


def open_flags(column: Column | None, count: int, remarks: Remarks) -> Floats:
    return _flags(column, count, _OPEN, remarks)


def _flags(
    column: Column | None, count: int, words: Mapping[str, float], remarks: Remarks
) -> Floats:
    return read_flags(column, remarks, words) if column else np.full(count, np.nan)


def _kinds(column: Column | None, count: int, remarks: Remarks) -> Floats:
    labels = {label: float(kind) for kind, own in _KINDS.items() for label in own}
    return read_labels(column, labels, remarks) if column else np.full(count, np.nan)


def _lengths(column: Column | None, drawn_km: Floats, remarks: Remarks) -> Floats:
    """The field's length where it has one, since a cable is seldom as straight as its drawing."""
    if column is None:
        return drawn_km
    km = amounts(column, len(drawn_km), remarks, "km")
    both = (km > 0) & (drawn_km > 0)
    if both.any() and np.median(km[both]) > 20 and np.median(km[both] / drawn_km[both]) > 300:
        raise InputError(
            tr(
                "The lengths in {field} look like metres, not kilometres. End the field's name in "
                "“_m”, or leave the length field empty to measure the lines.",
                field=quoted(column.name),
            )
        )
    remarks.note(np.isnan(km) & (drawn_km > 0), tr("The length was measured on the map."))
    return np.where(np.isnan(km), drawn_km, km)
