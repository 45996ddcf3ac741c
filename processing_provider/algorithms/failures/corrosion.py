"""`gridrisk:corrosion`"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterString,
)

from ....core.arrays import Bools, Floats
from ....core.errors import InputError
from ....core.failures import corrosion as method
from ....core.failures.factors import level_key, level_keys
from ....core.failures.materials import FERROUS
from ....core.failures.performance import rates
from ....core.i18n import listing, quoted, tr
from ....core.remarks import Remarks
from ....core.tables.amounts import amounts
from ....core.tables.numbers import read_numbers
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver
from ...legacy.editable_table import EditableTable
from ...legacy.grid_parameters import field
from ...legacy.layer_table import LayerTable
from ...legacy.run import Run
from ...legacy.study import or_none
from ...legacy.views import range_view
from ...legacy.writer import ResultColumn
from ...outputs.reports.page import whole
from . import assets

PIT_MODEL = "PIT_MODEL"
SOIL_FIELD = "SOIL_FIELD"
WALL_FIELD = "WALL_FIELD"
FERROUS_LABELS = "FERROUS"
RATE, RATE_FIELD, ROSSUM_CONSTANT = "RATE", "RATE_FIELD", "ROSSUM_CONSTANT"
RESISTIVITY, RESISTIVITY_FIELD = "RESISTIVITY", "RESISTIVITY_FIELD"
_SOILS = ("soil", "soil_class", "Bodenklasse", "Boden")
_WALLS = ("wall_mm", "wall", "Wanddicke", "Wandstärke")
_CONSTANTS = EditableTable(
    "SOIL_TABLE",
    "SOILS",
    {"class": ("Klasse",), **dict.fromkeys(("ph", "n", "a", "b", "c"), ())},
    method.SOILS,
)
_RAJANI, _LINEAR = 0, 1


def _poor_record() -> str:
    return tr(
        "These models predicted poorly in Friedl (2012): Rajani's found 30 % of the holes at 15 % "
        "false alarms, the linear one 28 % at 7 %, and Rossum's 5 % at 3 %. They ignore coatings, "
        "and one soil class more can move the result by centuries. Use them only for screening, "
        "where there are no repair records."
    )


class CorrosionAlgorithm(Algorithm):
    ID, GROUP = "corrosion", "failures"

    def displayName(self) -> str:
        return tr("Corrosion screening")

    def description(self) -> list[str]:
        return [
            tr(
                "Estimates the depth of corrosion pits in iron and steel pipes, from their age and "
                "soil."
            ),
            _poor_record(),
            tr(
                "Results: pit_mm and, with a wall thickness, wall_left (mm), loss_pct, perforated "
                "and hole_year. Pipes of other materials stay empty."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        own = tr("For pipes with their own.")
        constants = tr(
            "By soil class: pH and n for Rossum; a (mm a year), b (mm) and c (a year) for Rajani. "
            "These are the source's stand-ins, not measurements."
        )
        further = [
            p.optional_number(
                RATE, tr("Linear: rate (mm a year)"), tr("The source gives none."), 4
            ),
            p.field(RATE_FIELD, tr("Linear: rate field"), own),
            p.optional_number(
                ROSSUM_CONSTANT,
                tr("Rossum: constant"),
                tr("For millimetres, in the unit of your resistivity. The source gives none."),
                4,
            ),
            p.optional_number(
                RESISTIVITY, tr("Rossum: soil resistivity"), tr("The source gives none.")
            ),
            p.field(RESISTIVITY_FIELD, tr("Rossum: resistivity field"), own),
            *_CONSTANTS.parameters(
                (tr("Soil constants"), tr("Soil constants from a table")),
                [tr("Class"), "pH", *"nabc"],
                constants,
            ),
            p.helped(
                QgsProcessingParameterString(
                    FERROUS_LABELS, tr("Further labels of iron and steel"), optional=True
                ),
                tr("Separated by semicolons. GG, GGG, ST and their names in words are known."),
            ),
            p.field(
                assets.FAILURES_FIELD,
                tr("Failures field"),
                tr("Such as n_hole, to see how well the model does for you."),
            ),
        ]
        soil = tr(
            "From 1 (not aggressive) to 5 (strongly). “Prepare sections” takes it from a soil map."
        )
        return [
            assets.sections_layer(),
            *assets.pipe_parameters(),
            field(SOIL_FIELD, p.INPUT, tr("Soil class field"), soil, _SOILS[0]),
            field(
                WALL_FIELD,
                p.INPUT,
                tr("Wall thickness field (mm)"),
                tr("Of the new pipe."),
                _WALLS[0],
            ),
            p.choice(
                PIT_MODEL,
                tr("Model of pit depth"),
                tr("The last two need your own constants, under the advanced parameters."),
                ["Rajani", tr("Linear"), "Rossum"],
            ),
            *map(p.advanced, further),
            *(p.decimal_mark(), p.output(tr("Corrosion")), p.report()),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {"HIT_RATE": tr("Hit rate"), "FALSE_ALARM_RATE": tr("False-alarm rate")}
        return [QgsProcessingOutputNumber(name, label) for name, label in labels.items()]

    def execute(self, run: Run) -> dict[str, Any]:
        table, remarks = run.table(p.INPUT, run.progress.part(0, 0.4)), Remarks()
        laid, year = assets.ages(run, table, remarks)
        if (dated := run.column(table, assets.LAID_FIELD, assets.LAID)) is None:
            raise _lacks(run, table, assets.LAID_FIELD)
        if np.isnan(laid).all():
            raise InputError(
                tr(
                    "Field {field} of {layer} has no year up to {year}. It has: {values}.",
                    field=quoted(dated.name),
                    layer=quoted(table.name),
                    year=f"{year:.0f}",
                    values=dated.tally(np.isnan(laid)),
                )
            )
        pit = _pit_model(run, table, remarks)
        wall = amounts(run.column(table, WALL_FIELD, _WALLS), len(table), remarks, "mm")
        ferrous = _ferrous(run, table, remarks)
        laid, wall = np.where(ferrous, laid, np.nan), np.where(wall > 0, wall, np.nan)
        remarks.note(ferrous & np.isnan(wall), tr("The wall thickness is unknown."))
        depth, when = pit(year - laid), laid + np.ceil(method.years_to(pit, wall) - 1e-9)
        remarks.note(np.isinf(when), tr("The pit never gets through the wall."))
        through = np.heaviside(depth - wall, 1)
        columns = [
            ResultColumn("pit_mm", tr("Pit depth (mm)"), depth),
            ResultColumn("wall_left", tr("Wall left (mm)"), np.maximum(wall - depth, 0)),
            ResultColumn("loss_pct", tr("Loss of wall (%)"), np.minimum(100 * depth / wall, 100)),
            ResultColumn("perforated", tr("Perforated"), through, int),
            ResultColumn(
                "hole_year", tr("Year of perforation"), np.where(np.isinf(when), np.nan, when), int
            ),
        ]
        views = [
            range_view(columns[2].alias, "loss_pct", assets.colours(table), (50, 75, 99.9)),
            range_view(columns[0].alias, "pit_mm", assets.colours(table), (2, 5, 8)),
        ][:: -1 if np.isnan(wall).all() else 1]
        run.warn(_poor_record())
        finding = tr(
            "Pipes that are through by this model: {count} of the {known} that could be assessed.",
            count=int(np.nansum(through)),
            known=int((through >= 0).sum()),
        )
        hit = false_alarm = np.nan
        if observed := run.column(table, assets.FAILURES_FIELD):
            hit, false_alarm = rates(
                through == 1, assets.failure_counts(observed, remarks) + 0 * through
            )
            finding += " " + tr(
                "It finds {hit} % of your failures, at {false} % false alarms.",
                hit=whole(100 * hit),
                false=whole(100 * false_alarm),
            )
        written = deliver(
            run, table, [Step(self.ID, columns, remarks, finding, views)], run.progress.part(0.5, 1)
        )
        return {**written, "HIT_RATE": or_none(hit), "FALSE_ALARM_RATE": or_none(false_alarm)}


def _lacks(run: Run, table: LayerTable, name: str) -> InputError:
    return InputError(
        tr(
            "This model needs {parameter}. Layer {layer} has: {fields}.",
            parameter=quoted(run.label(name)),
            layer=quoted(table.name),
            fields=listing(table.field_names, 40),
        )
    )


def _pit_model(run: Run, table: LayerTable, remarks: Remarks) -> method.Pit:
    def own(name: str, field_name: str = "") -> Floats:
        column = run.column(table, field_name) if field_name else None
        values = amounts(column, len(table), remarks, default=run.optional_number(name))
        if not (values > 0).any():
            raise _lacks(run, table, name)
        return np.where(values > 0, values, np.nan)

    if (kind := run.choice(PIT_MODEL)) == _LINEAR:
        return method.linear(own(RATE, RATE_FIELD))
    if (column := run.column(table, SOIL_FIELD, _SOILS)) is None:
        raise _lacks(run, table, SOIL_FIELD)
    soil = read_numbers(column, remarks, labels=method.SOIL_LABELS).values
    rows = _CONSTANTS.read(run)
    of = method.soil_constants(rows.name, rows.columns, rows.numbers, soil, remarks)
    if kind == _RAJANI:
        return method.rajani(of["a"], of["b"], of["c"])
    return method.rossum(
        float(own(ROSSUM_CONSTANT)[0]), of["ph"], of["n"], own(RESISTIVITY, RESISTIVITY_FIELD)
    )


def _ferrous(run: Run, table: LayerTable, remarks: Remarks) -> Bools:
    if (column := run.column(table, assets.MATERIAL_FIELD, assets.MATERIALS)) is None:
        run.warn(tr("There is no material field, so all pipes count as iron or steel."))
        return np.ones(len(table), dtype=bool)
    material = np.array(assets.materials(column, len(table)))
    further = set(map(level_key, run.text(FERROUS_LABELS).split(";"))) - {""}
    ferrous = np.isin(material, FERROUS) | np.isin(level_keys(column), list(further))
    remarks.note(~ferrous & (material != ""), tr("Not iron or steel."))
    if (unknown := ~ferrous & (material == "")).any():
        remarks.note(unknown, tr("The material is unknown."))
        remarks.warn(
            tr(
                "Unknown materials, which get no result: {values}. Name those that are iron or "
                "steel.",
                values=column.tally(unknown),
            )
        )
    return ferrous
