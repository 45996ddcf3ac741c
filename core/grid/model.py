"""A grid, joined from the planner's tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats, finite_rows
from ..errors import InputError
from ..geometry.plane import Plane
from ..i18n import quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Notes, Remarks
from ..tables.fields import LAYER, NOTE, ResultField
from ..tables.frames import TableLike, as_optional_table, as_table
from ..tables.results import ResultTable
from ..tables.table import Table
from . import fields
from .drawing import Drawing, Kind
from .levels import one_level
from .problems import (
    LINES,
    SOURCES,
    STATIONS,
    SWITCHES,
    Problem,
    find_problems,
    require_supply,
    summary,
)
from .reading import (
    line_vertices,
    read_lines,
    read_sources,
    read_stations,
    read_switches,
    with_service,
    with_wiring,
)
from .settings import GridSettings
from .topology import Topology, build


@dataclass(frozen=True, eq=False, repr=False)
class Grid:
    """Lines, stations, sources and switches, joined by their node ids or by where they lie.

    Make one with `from_tables`. Scripts may rely on that, on `problems` and on `remarks`; the rest
    is internal. The notes of `remarks` are those of the stations.
    """

    lines: Table
    stations: Table
    sources: Table
    switches: Table | None
    plane: Plane
    topology: Topology
    found_problems: Sequence[Problem]
    remarks: Remarks
    line_notes: Notes

    @classmethod
    def from_tables(
        cls,
        *,
        lines: TableLike,
        stations: TableLike,
        sources: TableLike,
        switches: TableLike | None = None,
        settings: GridSettings = GridSettings(),
        progress: Progress = SILENT,
    ) -> Grid:
        """Join the tables by their node ids, and where those are lacking, by their geometry.

        Without ids, lines meet at their ends and at stations, never where they cross.

        A table is a GeoPandas frame in any CRS, or a mapping of columns whose `geometry` is in
        metres. The columns below are optional, and their German names are found too. Each analysis
        says which further ones it reads.

        Args:
            lines: Lines, with `line_id`, `length_km`, `from_node`, `to_node`, `voltage_kv`,
                `in_service` and `parallel`. Without a length, a line is measured. With a length
                and both nodes, it needs no geometry.
            stations: Points or polygons, with `name` and `node_id`. A name may serve as the id.
            sources: The primary substations, likewise, and with `voltage_kv`. Every line leaves
                them through a breaker.
            switches: Points, with `name`, `kind` (breaker, fuse or disconnector), `open` or
                `closed`, `remote`, and their own switching time in `minutes`. `line_id` with
                `node_id` names a bay, and `from_node` with `to_node` makes a coupler. Without
                this table, every station bay has a manual disconnector and nothing is open.
            settings: The tolerances, the voltage level, and how long switching takes.

        Raises:
            InputError: If no station is connected to a source.

        >>> grid = Grid.from_tables(
        ...     lines={"geometry": [[(0, 0), (1000, 0)], [(1000, 0), (1990, 0)]]},
        ...     stations={"name": ["A", "B"], "geometry": [(1000, 0), (2000, 0)]},
        ...     sources={"geometry": [(0, 0)]},
        ... )
        >>> grid.problems["problem"].tolist()
        ['unsnapped', 'loose_end']
        >>> grid.problems["note"][0]
        'Not on any line, so left out. The nearest line is 10.0 m away.'
        """
        GridSettings.refuse_other(settings)
        lines = as_table(lines, LINES)
        stations = as_table(stations, STATIONS)
        sources = as_table(sources, SOURCES)
        switches = as_optional_table(switches, SWITCHES)
        if settings.assume_bays is None:
            settings = replace(settings, assume_bays=switches is None)
        remarks = Remarks()
        of_lines, of_switches = remarks.about_another_table(), remarks.about_another_table()
        settings.warn_of_slips(remarks)
        with remarks.kept_on_error():
            vertices = line_vertices(lines, progress.part(0, 0.2))
            if len(vertices.xy):
                plane = Plane.shared_by([lines, stations, sources], vertices.xy, remarks)
            else:
                plane = Plane.shared_by([stations, sources], stations.points(), remarks)
            drawn = read_lines(lines, vertices, plane, of_lines, progress.part(0.2, 0.3))
            of_sources = remarks.about_another_table()
            drawing = Drawing(
                lines=with_service(with_wiring(drawn, lines, of_lines), lines, of_lines),
                stations=read_stations(stations, plane, remarks, progress.part(0.3, 0.45)),
                sources=read_sources(sources, plane, of_sources, progress.part(0.45, 0.45)),
                switches=read_switches(switches, plane, of_switches, progress.part(0.45, 0.6)),
                settings=settings,
            )
            _refuse_stations_as_sources(drawing, sources.name)
            drawing = one_level(
                drawing, of_stations=remarks, of_lines=of_lines, of_switches=of_switches
            )
            if settings.assume_bays:
                remarks.inform(
                    tr("Assumed: a manual disconnector in each station bay that has no switch.")
                )
            topology = build(drawing, progress.part(0.6, 0.95))
            problems = find_problems(topology, remarks, of_lines)
            require_supply(topology, problems)
        problems += _unreadable_switches(drawing, of_switches.notes)
        _warn(topology, problems, remarks)
        return cls(
            lines=lines,
            stations=stations,
            sources=sources,
            switches=switches,
            plane=plane,
            topology=topology,
            found_problems=problems,
            remarks=remarks,
            line_notes=of_lines.notes,
        )

    def __repr__(self) -> str:
        counts = f"lines: {len(self.lines)}, stations: {len(self.stations)}"
        return f"<Grid; {counts}, problems: {len(self.found_problems)}>"

    @property
    def problems(self) -> ResultTable:
        """Loose ends, points off the lines, closed rings and stations without supply, as points."""
        return self.problem_table(self.found_problems)

    @property
    def voltage_kv(self) -> float:
        """That of the level that is studied; NaN if it is unknown."""
        return self.topology.drawing.voltage_kv

    @property
    def station_names(self) -> Sequence[str]:
        return self.topology.drawing.stations.names

    @property
    def line_names(self) -> Sequence[str]:
        return self.topology.drawing.lines.names

    def new_remarks(self) -> tuple[Remarks, Remarks]:
        """Those of an analysis on the stations and on the lines, which begin as the grid's own."""
        remarks = self.remarks.copy()
        return remarks, remarks.about_another_table(self.line_notes)

    def points(self, table: ResultTable, xy: Floats) -> ResultTable:
        """The table with its rows at these places of the plane, given in the grid's CRS."""
        return replace(table, xy=self.plane.in_crs(xy), crs=self.plane.crs)

    def problem_table(self, problems: Sequence[Problem]) -> ResultTable:
        layers = {
            LINES: self.lines.name,
            STATIONS: self.stations.name,
            SOURCES: self.sources.name,
            SWITCHES: self.switches.name if self.switches else "",
        }
        columns = {
            fields.PROBLEM: [problem.kind for problem in problems],
            LAYER: [layers[problem.layer] for problem in problems],
            fields.FEATURE: [problem.name for problem in problems],
            NOTE: [problem.text for problem in problems],
        }
        xy = np.array([problem.xy for problem in problems]).reshape(-1, 2)
        return self.points(ResultTable(columns), xy)

    def switch_columns(self, switches: Sequence[int]) -> dict[ResultField, Any]:
        """Says which these switches of the topology are, whether drawn or assumed."""
        topology = self.topology
        rows = list(switches)
        gear = topology.gear
        drawn_names = topology.drawing.switches.names
        return {
            fields.SWITCH: [
                drawn_names[row] if row >= 0 else tr("assumed") for row in gear.feature[rows]
            ],
            fields.SWITCH_KIND: [Kind(kind).name.lower() for kind in gear.kind[rows].tolist()],
            fields.IN_STATION: [topology.bus_names.get(bus) for bus in gear.bus[rows].tolist()],
            fields.ON_LINE: [
                self.line_names[line] if line >= 0 else None for line in topology.switch_line[rows]
            ],
        }


def _unreadable_switches(drawing: Drawing, notes: Notes) -> list[Problem]:
    """Switches get no layer of their own, so their notes become problems."""
    return [
        Problem(
            kind="bad_value",
            layer=SWITCHES,
            row=row,
            name=str(drawing.switches.names[row]),
            xy=drawing.switches.xy[row],
            text=" ".join(texts),
        )
        for row, texts in notes.items()
        if not drawing.switches.left_out[row]
    ]


def _warn(topology: Topology, problems: Sequence[Problem], remarks: Remarks) -> None:
    drawing, gear = topology.drawing, topology.gear
    only_ties = len(drawing.switches) and (gear.open | gear.head).all()
    if only_ties and not drawing.settings.assume_bays:
        remarks.warn(
            tr(
                "The switch layer has no closed switch, so no fault can be isolated. If the "
                "stations have disconnectors, set “Assume disconnectors in station bays” to "
                "“Always”."
            )
        )
    if problems:
        remarks.warn(
            tr(
                "The grid has problems, which can falsify the results: {problems}. The layer "
                "“Grid problems” shows where.",
                problems=summary(problems),
            )
        )


def _refuse_stations_as_sources(drawing: Drawing, sources_name: str) -> None:
    """With a source at each station, nobody would ever be cut off."""
    stations, sources = (own.xy[finite_rows(own.xy)] for own in (drawing.stations, drawing.sources))
    if not 1 < len(stations) <= len(sources):
        return
    from scipy.spatial import KDTree

    distance_m, _ = KDTree(sources).query(stations)
    if (distance_m <= drawing.settings.snap_m).all():
        raise InputError(
            tr(
                "The sources {layer} have a feature at every station, so they seem to be the "
                "stations themselves. As sources, choose the primary substations only.",
                layer=quoted(sources_name),
            )
        )
