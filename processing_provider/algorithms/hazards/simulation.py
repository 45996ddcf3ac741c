"""One run of a hazard on a grid: the assets that can fail, and what comes of their failures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Bools, Floats, Labels, taken
from ....core.errors import InputError
from ....core.grid.drawing import Lines
from ....core.grid.events import Damage
from ....core.hazards import elements as e
from ....core.hazards.consequences import Response, System, Tally
from ....core.hazards.failures import DrawnFailures
from ....core.hazards.fragility import Curve, read_curves
from ....core.hazards.ict import Ict, nearest_station
from ....core.i18n import listing, quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.risk import default_model
from ....core.tables.amounts import amounts, keys
from ....core.tables.column import Column
from ....core.tables.flags import read_flags
from ....core.tables.labels import matching_fields, normalise
from ...framework import parameters as p
from ...framework.grid_parameters import DAMAGE
from ...legacy.editable_table import EditableTable
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run
from ...legacy.study import Study
from . import parameters as h


@dataclass(frozen=True)
class Doubts:
    """The assets of unknown intensity, and the stations and lines whose power they decide."""

    failed: Mapping[e.Role, Bools]
    stations: Bools
    lines: Bools
    nodes: Bools


class Simulation:
    def __init__(self, run: Run, progress: Progress) -> None:
        self.run, self.node_remarks = run, Remarks()
        self.study = study = Study(run, progress.part(0, 0.8))
        for text in h.caveats():
            run.inform(text)
        self.nodes = run.optional_table(h.ICT_NODES, progress.part(0.8, 0.85)) or None
        if run.parameters.get(h.ICT_LINKS) and not self.nodes:
            raise InputError(tr("ICT links need the ICT nodes too."))
        ict = self._ict(self.nodes, progress.part(0.85, 1)) if self.nodes else None
        supplied, loads = study.grid.supplied[study.grid.station_segment], study.loads()
        self.system = System(
            study.grid,
            Damage(run.choice(DAMAGE)),
            loads.customers,
            loads.mean_kw,
            amounts(
                self.column(study.stations, h.GENERATION_FIELD),
                len(study.stations),
                study.remarks,
                "kW",
            ),
            ict,
            ict.assessed(supplied, self.node_remarks) if ict else None,
        )

    def column(self, table: LayerTable, name: str) -> Column | None:
        return self.run.column(table, name, h.USUAL[name]) if self.run.has(name) else None

    def curves(self, table: EditableTable) -> dict[str, Curve]:
        rows, remarks = table.read(self.run), Remarks()
        if rows.is_default:
            self.run.warn(
                tr(
                    "The fragility curves are illustrative. Enter your own before you decide "
                    "anything."
                )
            )
        model = self.run.model if self.run.has(p.MODEL) else default_model()
        curves = read_curves(rows.name, rows.columns, rows.numbers, model, remarks)
        self.run.log(remarks)
        return curves

    def elements(self, curves: Mapping[str, Curve]) -> e.Elements:
        """All that has a curve."""
        study, grid, remarks = self.study, self.study.grid, Remarks()
        spacing_m, joints = self.run.number(h.SPACING), grid.joints
        marks, own = (self.column(study.lines, n) for n in (h.CABLE_FIELD, h.LINE_CLASS_FIELD))
        if marks is None and own is None and "line" in curves:
            self.run.warn(
                tr(
                    "All lines count as overhead. If some are cables, choose “Field that marks "
                    "cables” (CABLE_FIELD)."
                )
            )
        cables = e.cables(marks, len(study.lines), study.line_remarks)
        lines = e.class_names(own, np.where(cables, "cable", "line"), curves, study.line_remarks)
        own = self.column(study.stations, h.CLASS_FIELD)
        stations = e.class_names(
            own, np.full(len(study.stations), "station"), curves, study.remarks
        )
        parts = [
            e.sites(e.Role.STATION, grid.drawing.stations, stations, joints.station_bus),
            e.sites(
                e.Role.SOURCE,
                grid.drawing.sources,
                self._classes(study.sources, "source", curves, remarks),
                joints.source_bus,
            ),
            e.connections(grid),
            e.stretches(grid, lines, spacing_m if np.isin(lines, list(curves)).any() else np.inf),
        ]
        if self.system.ict and self.nodes:
            parts += e.of_ict(
                self.system.ict,
                self._classes(self.nodes, "ict", curves, self.node_remarks),
                spacing_m,
            )
        found = e.with_curves(parts, curves, remarks)
        self.run.log(remarks)
        usual = {
            normalise(name)
            for name in ("station", "source", "line", "cable", "connection", "ict", "ict_link")
        }
        if unused := sorted(curves.keys() - usual - set(found.name.tolist())):
            self.run.warn(
                tr(
                    "No asset has these classes of the curves: {names}.",
                    names=listing(map(quoted, unused)),
                )
            )
        return found

    def require_any(self, elements: e.Elements) -> None:
        if not len(elements):
            raise InputError(
                tr(
                    "Nothing can fail. Check the classes of the curves, which lines are overhead, "
                    "and that the rasters cover the grid."
                )
            )

    def set_aside(self, elements: e.Elements, unknown: Bools) -> tuple[e.Elements, Doubts]:
        """The elements of known intensity, and who is left without a result by the others."""
        known = taken(elements, ~unknown)
        self.require_any(known)
        worst = Response(self.system, elements).states([np.flatnonzero(unknown)])
        failed, study = {role: mask[0] for role, mask in worst.failed.items()}, self.study
        nodes = failed[e.Role.NODE]
        if ict := self.system.ict:
            nodes = nodes | worst.dark[0, ict.station]
            nodes |= ict.unconnected(nodes[None], failed[e.Role.LINK][None])[0]
        for remarks, own, decided in (
            (study.remarks, failed[e.Role.STATION], worst.cut[0]),
            (study.line_remarks, failed[e.Role.LINE], worst.lines_cut[0]),
            (self.node_remarks, failed[e.Role.NODE], nodes & ~failed[e.Role.NODE]),
        ):
            remarks.note(own, tr("The intensity or the chance of failure is unknown here."))
            remarks.note(decided, tr("It depends on assets whose chance of failure is unknown."))
        if unknown.any():
            self.run.warn(
                tr(
                    "Assets with an unknown chance of failure, such as those off the raster: "
                    "{count}. They and all that depends on them have no result, and the totals are "
                    "too low.",
                    count=sum(int(mask.sum()) for mask in failed.values()),
                )
            )
        return known, Doubts(failed, worst.dark[0], worst.lines_cut[0] | failed[e.Role.LINE], nodes)

    def tally(self, elements: e.Elements, failures: DrawnFailures, progress: Progress) -> Tally:
        return Response(self.system, elements).tally(failures, self.run.integer(p.SEED), progress)

    def like_stations(self, table: LayerTable, name: str, usual: tuple[str, ...]) -> Column | None:
        """The field of another layer that is named like the stations' for parameter `name`."""
        found = matching_fields([self.run.text(name), *usual], table.field_names)
        return table.column(found[0]) if found else None

    def _classes(
        self, table: LayerTable, usual: str, curves: Mapping[str, Curve], remarks: Remarks
    ) -> Labels:
        own = self.like_stations(table, h.CLASS_FIELD, h.USUAL[h.CLASS_FIELD])
        return e.class_names(own, np.full(len(table), usual), curves, remarks)

    def _ict(self, table: LayerTable, progress: Progress) -> Ict:
        run, study, count, remarks = self.run, self.study, len(table), self.node_remarks
        nodes, links = study.survey.sites(table, [""] * count, progress.part(0, 0.3)), Lines.none()
        if drawn := run.optional_table(h.ICT_LINKS, progress.part(0.3, 0.6)):
            links = study.survey.lines(drawn, Remarks(), progress.part(0.6, 1), new=True)

        def flags(name: str) -> Floats:
            column = self.column(table, name)
            return read_flags(column, remarks, {"1": 1.0}) if column else np.zeros(count)

        grid, stations = study.grid, study.stations
        ids = [
            *map(stations.column, matching_fields(h.USUAL[h.SUPPLY_FIELD], stations.field_names))
        ]
        rows = {
            key: row
            for column in (Column("", study.names), *ids)
            for row, key in enumerate(keys(column, len(stations)).tolist())
        }
        nearest = nearest_station(
            nodes.xy, grid.drawing.stations.xy, grid.supplied[grid.station_segment]
        )
        named = keys(self.column(table, h.SUPPLY_FIELD), count).tolist()
        station = np.array(
            [rows.get(key, -1) if key else own for key, own in zip(named, nearest)], dtype=np.int64
        )
        unbacked = np.where(flags(h.BACKUP_FIELD) == 1, run.number(h.BACKUP_FAILURE), 1.0)
        return Ict.of(
            nodes, links, station, unbacked, flags(h.GATEWAY_FIELD) == 1, grid.drawing.settings
        )
