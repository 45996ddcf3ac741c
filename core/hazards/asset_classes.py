"""Gives each asset its class in the table of curves, and so finds the elements that can fail."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..arrays import Bools, Ints, Labels, finite_rows, stacked, taken
from ..errors import InputError
from ..grid import assets
from ..grid.drawing import Sites
from ..i18n import listing, plural, quoted, tr
from ..remarks import Remarks
from ..tables.column import Column, is_missing
from ..tables.flags import read_flags
from ..tables.labels import as_text, normalise
from ..tables.table import Table
from . import fields
from .elements import Elements, Role, connections, link_stretches, sites, stretches, transformers
from .fragility import Curve
from .system import System

STATION, SOURCE, LINE, CABLE, CONNECTION = "station", "source", "line", "cable", "connection"
TRANSFORMER, ICT_NODE, ICT_LINK = "transformer", "ict", normalise("ict_link")
_GENERAL = {STATION, SOURCE, LINE, CABLE, CONNECTION, TRANSFORMER, ICT_NODE, ICT_LINK}


def fragile_elements(
    system: System, curves: Mapping[str, Curve], spacing_m: float, *, own_classes: bool = True
) -> Elements:
    """All that have a curve. Without `own_classes`, stations and lines keep the general ones."""
    grid, remarks = system.grid, system.remarks
    topology = grid.topology
    drawing, joints = topology.drawing, topology.joints

    def classes_of(table: Table, own: Column | None, general: str, notes: Remarks) -> Labels:
        return _classes(own, np.full(len(table), general), curves, notes)

    of_lines = _line_classes(system, curves, own_classes)
    own = grid.stations.find(fields.CLASS_FIELD, remarks) if own_classes else None
    of_stations = classes_of(grid.stations, own, STATION, remarks)
    own = system.like_stations(grid.sources, fields.CLASS_FIELD)
    of_sources = classes_of(grid.sources, own, SOURCE, remarks.about_another_table())
    can_fail = np.isin(of_lines, list(curves)) & drawing.lines.studied
    lines_can_fail = can_fail.any()
    if sketched := int(np.sum(can_fail & drawing.lines.sketched)):
        remarks.warn(
            plural(
                sketched,
                "One line has no geometry, and meets the hazard on the straight way between its "
                "nodes.",
                "{Spelled} lines have no geometry, and meet the hazard on the straight way "
                "between their nodes.",
            )
        )
    parts = [
        sites(Role.STATION, drawing.stations, of_stations, joints.station_bus),
        sites(Role.SOURCE, drawing.sources, of_sources, joints.source_bus),
        connections(topology, CONNECTION),
        stretches(topology, of_lines, spacing_m if lines_can_fail else np.inf),
    ]
    if (ict := system.ict) is not None:
        own = system.like_stations(ict.table, fields.CLASS_FIELD)
        of_nodes = classes_of(ict.table, own, ICT_NODE, system.node_remarks)
        parts.append(sites(Role.NODE, ict.nodes, of_nodes))
        if len(ict.links.routes):
            parts.append(link_stretches(ict.links.routes, ICT_LINK, spacing_m))
    if own_classes:
        is_own_class = any(TRANSFORMER in part.asset_class for part in parts)
        parts += _transformers(system, curves, has_general_class=not is_own_class)
    every = stacked(*parts)
    # What its id joins to the grid can fail even without a geometry, and must not pass for safe.
    is_joined = (every.role == Role.LINE) | ((every.bus >= 0) & (joints.degree[every.bus] > 0))
    return _with_curves(every, finite_rows(every.xy) | is_joined, curves, remarks)


def require_any(elements: Elements) -> None:
    if not len(elements):
        raise InputError(
            tr(
                "Nothing can fail. Check the classes of the curves, which lines are overhead, "
                "and that the rasters cover the grid."
            )
        )


def _transformers(
    system: System, curves: Mapping[str, Curve], *, has_general_class: bool
) -> list[Elements]:
    """One for each station, and as many as each source has.

    Where a class field already calls some assets “transformer”, the curve of that name is theirs.
    """
    grid, remarks = system.grid, system.remarks
    drawing, joints = grid.topology.drawing, grid.topology.joints
    wanted = fields.TRANSFORMER_CLASS_FIELD
    if not has_general_class:
        remarks.inform(
            tr(
                "A class field has the value “transformer”, so that curve applies only to those "
                "assets."
            )
        )

    def of(role: Role, drawn: Sites, bus: Ints, own: Column | None, notes: Remarks) -> Elements:
        classes = _classes(own, np.full(len(drawn), TRANSFORMER), curves, notes)
        found = transformers(role, drawn, classes, bus)
        return taken(found, (classes != TRANSFORMER) | has_general_class)

    of_stations = grid.stations.find(wanted, remarks)
    of_sources = system.like_stations(grid.sources, wanted)
    elsewhere = remarks.about_another_table()
    at_sources = of(Role.SOURCE, drawing.sources, joints.source_bus, of_sources, elsewhere)
    units = np.repeat(np.arange(len(at_sources)), system.source_transformers[at_sources.row])
    return [
        of(Role.STATION, drawing.stations, joints.station_bus, of_stations, remarks),
        taken(at_sources, units),
    ]


def _with_curves(
    every: Elements, present: Bools, curves: Mapping[str, Curve], remarks: Remarks
) -> Elements:
    """Those that can fail. Warns of classes without a curve, and of curves without an asset."""
    safe = set(every.asset_class.tolist()) - curves.keys()
    if safe:
        names = sorted("ict_link" if name == ICT_LINK else name for name in safe)
        remarks.inform(
            tr("Without a curve, these classes never fail: {names}.", names=listing(names))
        )
    has_curve = np.isin(every.asset_class, list(curves))
    fragile = taken(every, has_curve & (every.weight > 0) & present)
    if unused := sorted(curves.keys() - _GENERAL - set(fragile.asset_class.tolist())):
        remarks.warn(
            tr(
                "No asset has these classes of the curves: {names}.",
                names=listing(map(quoted, unused)),
            )
        )
    return fragile


def _line_classes(system: System, curves: Mapping[str, Curve], own_classes: bool) -> Labels:
    lines = system.grid.lines
    remarks = system.line_remarks
    marks = lines.find(fields.CABLE_FIELD, remarks)
    own = lines.find(fields.LINE_CLASS_FIELD, remarks) if own_classes else None
    if marks is None and own is None and LINE in curves:
        remarks.warn(
            tr(
                "All lines count as overhead. If some are cables, choose “Field that marks "
                "cables” (CABLE_FIELD)."
            )
        )
    general = np.where(_cables(marks, len(lines), remarks), CABLE, LINE)
    return _classes(own, general, curves, remarks)


def _classes(
    column: Column | None, general: Labels, curves: Mapping[str, Curve], remarks: Remarks
) -> Labels:
    """A feature's own class if that has a curve, else the general one."""
    if column is None:
        return general
    own = np.array(["" if is_missing(v) else normalise(as_text(v)) for v in column.values])
    known = np.isin(own, list(curves))
    unknown = ~known & (own != "")
    if unknown.any():
        remarks.note(
            unknown,
            lambda row: tr(
                "Its class has no curve, so it counts as {name}.", name=quoted(str(general[row]))
            ),
        )
        remarks.warn(
            tr(
                "Classes in {field} without a curve, for which the general one applies: {names}.",
                field=quoted(column.name),
                names=column.tally(unknown),
            )
        )
    return np.where(known, own, general)


def _cables(column: Column | None, count: int, remarks: Remarks) -> Bools:
    """From a field of line types, or of yes and no. In doubt a line is overhead."""
    if column is None:
        return np.zeros(count, dtype=bool)
    component_of = {text: _component(text) for text in set(map(str, column.values))}
    components = np.array([component_of[str(value)] for value in column.values])
    others = [None if typed else value for typed, value in zip(components, column.values)]
    flags = read_flags(Column(column.name, others), Remarks(), {"1": 1.0})
    remarks.note(
        (components == "") & np.isnan(flags),
        tr("It is not marked as a cable, so it counts as overhead."),
    )
    # In a field with a name such as `overhead`, it is a no that marks a cable.
    yes_is_cable = _component(column.name) in ("", assets.CABLE)
    return (components == assets.CABLE) | (flags == (1 if yes_is_cable else 0))


def _component(text: str) -> str:
    """The kind of line that a text names; empty if none."""
    component, _ = assets.line_type(text)
    return component
