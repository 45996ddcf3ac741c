"""From tables of lines, stations and switches to their drawing in one plane of metres.

With `like`, a table of new lines or switches takes the field names that were chosen for today's.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Labels, flagged, group_max, group_sum
from ..errors import InputError
from ..geometry.crs import in_metres
from ..geometry.plane import Plane
from ..geometry.routes import Routes, Vertices
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.amounts import amounts, keys
from ..tables.column import Column
from ..tables.fields import InputField
from ..tables.numbers import read_numbers, remark_invalid
from ..tables.table import Shape, Table
from . import fields
from .drawing import Lines, Sites, Switches, Use
from .failure_fields import KEY_FIELD, LINE_VOLTAGE_FIELD, VOLTAGE_FIELD
from .settings import SWITCHING_MINUTES
from .wording import out_of_service, remote_flags, switch_kinds, switch_states

_MOST_CIRCUITS = 20
_MOST_KV = 1200  # No grid has more, so a larger number is in volts.
_LEAST_VOLTS = 200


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
    xy = vertices.xy
    if table.has_geometry:
        xy = plane.place(table, xy, remarks, progress.part(0, 0.3))
    routes = Routes.of(xy, vertices.sizes, vertices.row)
    on_ground = in_metres(plane.in_crs(routes.xy), plane.crs, progress.part(0.3, 1))
    drawn_km = group_sum(routes.line, routes.lengths(on_ground), len(table)) / 1000
    drawn_km[~flagged(routes.line, len(table))] = np.nan
    km = _lengths(table.find(fields.LENGTH_FIELD, remarks, like=like), drawn_km, remarks)
    ids = table.find(fields.LINE_ID_FIELD, remarks, like=like)
    id_field = table.name_field() if ids is None else ids.name
    lines = Lines.along(
        routes,
        km=km,
        keys=keys(table.column(id_field) if id_field else None, len(table)),
        names=table.row_names(id_field),
    )
    return replace(lines, id_field=id_field)


def line_vertices(table: Table, progress: Progress, *, like: Table | None = None) -> Vertices:
    """Lines that name their nodes can do without a geometry."""
    if table.has_geometry or table.find(fields.FROM_NODE_FIELD, Remarks(), like=like) is None:
        return table.vertices(progress)
    nothing = np.empty(0, dtype=np.int64)
    return Vertices(xy=np.empty((0, 2)), sizes=nothing, row=nothing)


def with_wiring(
    lines: Lines, table: Table, remarks: Remarks, *, like: Table | None = None
) -> Lines:
    """The lines of a power grid, with their nodes, their voltages and their circuits."""
    voltages = table.find(LINE_VOLTAGE_FIELD, remarks, like=like)
    nodes = _node_pairs(table, fields.FROM_NODE_FIELD, fields.TO_NODE_FIELD, remarks, like)
    # Exports fill empty ids with 0 or -1, which would tie all those lines to one node.
    twice = (
        (nodes[:, 0] == nodes[:, 1]) & (nodes[:, 0] != "") & flagged(lines.routes.line, len(lines))
    )
    remarks.note(twice, tr("It names the same node twice, so it was joined where it is drawn."))
    nodes[twice] = ""
    return replace(
        lines,
        nodes=nodes,
        parallel=read_parallel(table, remarks, like=like),
        voltage_kv=read_voltages(voltages, len(table), remarks),
    )


def with_service(lines: Lines, table: Table, remarks: Remarks) -> Lines:
    return replace(
        lines, use=np.where(out_of_service(table, remarks), Use.OUT_OF_SERVICE, lines.use)
    )


def read_parallel(table: Table, remarks: Remarks, *, like: Table | None = None) -> Floats:
    """The number of circuits of each line. Exports write 0 where they mean no further one."""
    column = table.find(fields.PARALLEL_FIELD, remarks, like=like)
    if column is None:
        return np.ones(len(table))
    circuits = read_numbers(column, remarks, limits=(0, math.inf)).values
    odd = (circuits % 1 > 0) | (circuits > _MOST_CIRCUITS)
    remark_invalid(column, odd, tr("not a number of circuits"), remarks)
    return np.where(odd | ~(circuits > 0), 1.0, circuits)


def read_voltages(
    column: Column | None, count: int, remarks: Remarks, default: float | None = None
) -> Floats:
    """In kV, and NaN where there is none. Beside a 20000, a 400 is in volts too."""
    kv = amounts(column, count, remarks, "kV", default)
    in_volts = (kv > _MOST_KV).any() & (kv >= _LEAST_VOLTS)
    return np.where(kv == 0, np.nan, np.where(in_volts, kv / 1000, kv))


def read_sites(table: Table, plane: Plane, remarks: Remarks, progress: Progress) -> Sites:
    """A polygon lies at its centroid, and keeps its outline."""
    points = table.points(progress.part(0, 0.6))
    xy = plane.place(table, points, remarks, progress.part(0.6, 0.7))
    sites = Sites.at(xy, table.row_names(progress=progress.part(0.7, 0.7)))
    if table.shape is not Shape.POLYGON:
        return sites
    polygons = table.footprints(Remarks(), progress.part(0.7, 0.9))
    corners = plane.place(table, polygons.xy, remarks, progress.part(0.9, 1))
    distances = np.hypot(*(corners - xy[polygons.owner]).T)
    ring_ends = np.flatnonzero(~polygons.joined)
    return replace(
        sites,
        radius_m=np.nan_to_num(group_max(polygons.owner, distances, len(table))),
        outlines=Routes.of(corners, np.diff(ring_ends, prepend=-1), polygons.owner[ring_ends]),
    )


def read_stations(table: Table, plane: Plane, remarks: Remarks, progress: Progress) -> Sites:
    """Their voltage is only a hint, as it may be that of either side of the transformer."""
    sites = _with_nodes(
        read_sites(table, plane, remarks, progress), table, fields.NODE_FIELD, remarks
    )
    voltages = table.find(VOLTAGE_FIELD, Remarks())
    return replace(sites, voltage_kv=read_voltages(voltages, len(table), Remarks()))


def read_sources(table: Table, plane: Plane, remarks: Remarks, progress: Progress) -> Sites:
    sites = read_sites(table, plane, remarks, progress)
    voltages = table.find(fields.SOURCE_VOLTAGE_FIELD, remarks)
    return replace(
        _with_nodes(sites, table, fields.SOURCE_NODE_FIELD, remarks),
        voltage_kv=read_voltages(voltages, len(table), remarks),
    )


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
    is_open = switch_states(table, remarks, like)
    remote = table.find(fields.REMOTE_FIELD, remarks, like=like)
    line = table.find(fields.SWITCH_LINE_FIELD, remarks, like=like)
    minutes = table.find(fields.MINUTES_FIELD, remarks, like=like)
    own_minutes = amounts(minutes, count, remarks, "min")
    SWITCHING_MINUTES.check_field(minutes, own_minutes, remarks.about_another_table())
    line_keys = keys(line, count)
    nodes = keys(table.find(fields.SWITCH_NODE_FIELD, remarks, like=like), count)
    couples = _node_pairs(table, fields.COUPLER_FROM_FIELD, fields.COUPLER_TO_FIELD, remarks, like)
    # With a line's id, two nodes merely repeat the ends of that line.
    couples[(couples == "").any(axis=1) | (line_keys != "")] = ""
    xy = np.full((count, 2), np.nan)
    has_ids = (nodes != "").any() or (couples != "").any()
    if table.has_geometry or (count and not has_ids):
        points = table.points(progress.part(0, 0.8))
        xy = plane.place(table, points, remarks, progress.part(0.8, 1))
    return replace(
        Switches.at(xy),
        line_keys=line_keys,
        nodes=nodes,
        couples=couples,
        kind=switch_kinds(kind, count, remarks),
        open=is_open,
        remote=remote_flags(remote, count, remarks),
        minutes=own_minutes,
        names=np.array(table.row_names(), dtype=str),
    )


def _with_nodes(sites: Sites, table: Table, wanted: InputField, remarks: Remarks) -> Sites:
    return replace(
        sites,
        nodes=keys(table.find(wanted, remarks), len(table)),
        keys=keys(table.find(KEY_FIELD, Remarks()), len(table)),
    )


def _node_pairs(
    table: Table, first: InputField, last: InputField, remarks: Remarks, like: Table | None
) -> Labels:
    one, other = (table.find(wanted, remarks, like=like) for wanted in (first, last))
    if one is not None and other is not None:
        if one.name == other.name:
            raise InputError(
                tr(
                    "Field {field} of {layer} is given for both nodes. Choose one for each.",
                    field=quoted(one.name),
                    layer=quoted(table.name),
                )
            )
        return np.column_stack([keys(one, len(table)), keys(other, len(table))])
    for found, lacking in ((one, last), (other, first)):
        if found is not None:
            remarks.warn(
                tr(
                    "Layer {layer} has {field}, but no field for the other node, so its node ids "
                    "were not used. Choose that field, or name it {name}.",
                    layer=quoted(table.name),
                    field=quoted(found.name),
                    name=quoted(lacking.names[0]),
                )
            )
    return np.full((len(table), 2), "")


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
