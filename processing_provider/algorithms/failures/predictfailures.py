"""`gridrisk:predictfailures`"""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingParameterFile, QgsProcessingParameterString

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.failures import model
from ....core.failures.factors import read_metric
from ....core.failures.inspection import inspection_list, read_breaks
from ....core.i18n import listing, number, quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.tables.column import Column
from ....core.tables.labels import matching_fields
from ....core.tables.numbers import read_numbers
from ...framework import parameters as p
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver, station_names
from ...legacy.grid_parameters import field
from ...legacy.layer_table import LayerTable
from ...legacy.neighbourhood import Metres, Neighbourhood
from ...legacy.run import Run
from ...legacy.views import scaled_view
from ...legacy.writer import ResultColumn
from ...outputs.reports.page import MAX_ROWS, ReportTable, Section, rounded, whole
from ...outputs.styles import grid as looks
from ...outputs.styles.views import Category, View
from . import assets
from .assets import FITTED_MODEL

YEARS_AHEAD, AGE_FIELD, CONSEQUENCE_FIELD = "YEARS_AHEAD", "AGE_FIELD", "CONSEQUENCE_FIELD"
WORKS = "WORKS"
WORKS_FIELD = "WORKS_FIELD"
WORKS_VALUE = "WORKS_VALUE"
WORKS_DISTANCE = "WORKS_DISTANCE"
BUDGET_KM, BUDGET_COUNT, BREAKS = "BUDGET_KM", "BUDGET_COUNT", "BREAKS"
_AGES, _CONSEQUENCES = ("age", "Alter"), ("consequence", "Schadensfolge", "Folgenklasse")
_OLDEST = 1000  # A greater number is a year, not an age.
_Factors = tuple[dict[str, Floats], dict[str, Column]]


class PredictFailuresAlgorithm(Algorithm):
    ID, GROUP = "predictfailures", "failures"

    def displayName(self) -> str:
        return tr("Predict failures")

    def description(self) -> list[str]:
        return [
            tr(
                "Applies a fitted model to a later year or to planned works, and lists what to "
                "inspect."
            ),
            tr(
                "The probability is not a yearly one: it is for a period as long as the records. "
                "Age also stands for how pipes were made at the time, so a later year is an "
                "extrapolation. The probability can serve as the health field of “Risk index”."
            ),
            tr(
                "Results: score and prob, prob_now and delta (the change), prob_class (1 to 5), "
                "fail_risk (prob times the consequence class), insp_rank (by that per length), "
                "inspect (1 within the budget), and flag (unseen, extrapolated)."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        fitted = QgsProcessingParameterFile(
            FITTED_MODEL, tr("Fitted model"), fileFilter=tr("GridRisk models (*.json)")
        )
        works = tr("Where they are, one factor takes another value.")
        breaks = QgsProcessingParameterString(
            BREAKS, tr("Limits of the probability classes"), "0.01; 0.03; 0.1; 0.3"
        )
        further = [
            field(
                AGE_FIELD,
                p.INPUT,
                tr("Age field"),
                tr("The factor that grows with the years."),
                _AGES[0],
            ),
            p.source(
                WORKS,
                tr("Planned works"),
                works,
                [QgsProcessing.SourceType.TypeVectorAnyGeometry],
                optional=True,
            ),
            p.field(
                WORKS_FIELD, tr("Factor that the works change"), tr("A field of the sections.")
            ),
            p.helped(
                QgsProcessingParameterString(WORKS_VALUE, tr("Its value there"), "1"),
                tr("A number or a category."),
            ),
            p.number(
                WORKS_DISTANCE,
                tr("Reach of the works (m)"),
                tr("0 takes what a section touches."),
                0.0,
                (0, 1e5),
            ),
            p.optional_number(
                BUDGET_COUNT,
                tr("Inspection budget (assets)"),
                tr("For assets without a length."),
                0,
            ),
            p.helped(breaks, tr("Four limits. These are GridRisk's own; the source has none.")),
        ]
        return [
            assets.sections_layer(),
            p.helped(
                fitted, tr("From “Fit a failure model”. The sections need the fields that it uses.")
            ),
            p.number(
                YEARS_AHEAD, tr("Years ahead"), tr("Added to each section's age."), 0, (0, 500)
            ),
            field(
                CONSEQUENCE_FIELD,
                p.INPUT,
                tr("Consequence class field"),
                tr("From 1 (slight) to 5 (grave)."),
                _CONSEQUENCES[0],
            ),
            p.optional_number(
                BUDGET_KM, tr("Inspection budget (km)"), tr("How much can be inspected.")
            ),
            *map(p.advanced, further),
            *(
                assets.length_parameter(),
                p.decimal_mark(),
                p.output(tr("Predicted failures")),
                p.report(by_default=True),
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        path = self.parameterAsFile(run.parameters, FITTED_MODEL, run.context)
        part = run.progress.part
        fitted, breaks = model.load(path), read_breaks(run.text(BREAKS))
        run.files.append((Path(path), ""))
        run.used[run.label(FITTED_MODEL)] = f"{fitted.name} ({path})"
        run.used[run.label(BREAKS)] = run.text(BREAKS)
        table, remarks = run.table(p.INPUT, part(0, 0.2)), Remarks()
        factors = _factors(run, table, fitted, remarks)
        now = fitted.predict(len(table), *factors, Remarks())
        _age(run, table, factors)
        if works := run.optional_table(WORKS, part(0.2, 0.25)):
            _apply_works(run, table, works, factors, part(0.25, 0.45))
        then = fitted.predict(len(table), *factors, remarks)
        if count := int(then.extrapolated.sum()):
            run.warn(
                tr("Sections beyond the range that the model was fitted to: {count}.", count=count)
            )

        risk = then.probability
        if consequence := run.column(table, CONSEQUENCE_FIELD, _CONSEQUENCES):
            numbers = read_numbers(consequence, remarks, limits=(1, 5))
            remarks.note(numbers.missing, tr("{field}: no value.", field=consequence.name))
            risk = risk * numbers.values
        length = assets.lengths_m(run, table, remarks, part(0.45, 0.55))
        rank, chosen = _inspection(run, risk, length)
        classes = np.where(
            np.isnan(then.probability), np.nan, 1 + np.searchsorted(breaks, then.probability)
        )
        columns = [
            ResultColumn("score", tr("Score (balanced)"), then.score),
            ResultColumn("prob", tr("Failure probability"), then.probability),
            ResultColumn("prob_now", tr("Failure probability today"), now.probability),
            ResultColumn("delta", tr("Change of probability"), then.probability - now.probability),
            ResultColumn("prob_class", tr("Probability class"), classes, int),
            ResultColumn("fail_risk", tr("Probability × consequence"), risk),
            ResultColumn("insp_rank", tr("Order of inspection"), rank, int),
            ResultColumn("inspect", tr("To inspect"), chosen, int),
            ResultColumn(
                "flag",
                tr("Doubt"),
                np.select([then.unseen, then.extrapolated], ["unseen", "extrapolated"], ""),
                str,
            ),
        ]
        listed = [Category(0, tr("no"), looks.GREY, 2.2), Category(1, tr("yes"), looks.RED, 4.4)]
        views = [
            _class_view(breaks),
            scaled_view(columns[5].alias, "fail_risk", risk, assets.colours(table)),
        ]
        views[:0] = [View(tr("To inspect"), "inspect", listed, tr("not assessed"))] * bool(
            (chosen >= 0).any()
        )
        sections = [_list_section(station_names(run, table), columns, length)]
        step = Step(
            self.ID,
            columns,
            remarks,
            _finding(now.probability, then.probability, chosen, rank),
            views,
            sections,
        )
        return deliver(run, table, [step], part(0.6, 1))


def _factors(run: Run, table: LayerTable, fitted: model.FailureModel, remarks: Remarks) -> _Factors:
    numbers = {
        own.name: read_metric(table.column(own.name, run.tick), remarks).values
        for own in fitted.numeric
    }
    return numbers, {own.name: table.column(own.name, run.tick) for own in fitted.categories}


def _in_model(run: Run, field_name: str, factors: _Factors) -> str:
    found = matching_fields([field_name], [*factors[0], *factors[1]])
    if not found:
        run.warn(
            tr(
                "The model does not use {field}, so changing it has no effect.",
                field=quoted(field_name),
            )
        )
    return next(iter(found), "")


def _age(run: Run, table: LayerTable, factors: _Factors) -> None:
    if years := run.integer(YEARS_AHEAD):
        column = run.column(table, AGE_FIELD, _AGES)
        if column is None or (name := _in_model(run, column.name, factors)) in factors[1]:
            raise InputError(
                tr(
                    "Choose the age field, which must be a number. The model has: {fields}.",
                    fields=listing(factors[0]),
                )
            )
        if name:
            if (factors[0][name] > _OLDEST).mean() > 0.5:
                raise InputError(
                    tr(
                        "Field {field} holds years, not ages, so the years ahead cannot be added. "
                        "Fit the model with the field “age” of “Prepare sections”.",
                        field=quoted(column.name),
                    )
                )
            factors[0][name] = factors[0][name] + years


def _apply_works(
    run: Run, table: LayerTable, works: LayerTable, factors: _Factors, progress: Progress
) -> None:
    if (column := run.column(table, WORKS_FIELD)) is None:
        raise InputError(tr("Choose the factor that the works change."))
    metres, reach = Metres(run, table, progress.part(0, 0.2)), run.number(WORKS_DISTANCE)
    around = Neighbourhood(metres.geometries(works, progress.part(0.2, 0.3)))
    sections = metres.geometries(table, progress.part(0.3, 0.5))
    near = np.array(
        [
            bool(around.within(own, reach))
            for own in progress.part(0.5, 1).each(sections, len(table))
        ]
    )
    value = run.used[run.label(WORKS_VALUE)] = run.text(WORKS_VALUE)
    run.inform(tr("Sections that the works reach: {count}.", count=int(near.sum())))
    numbers, labels = factors
    if (name := _in_model(run, column.name, factors)) in labels:
        labels[name] = Column(
            name, [value if hit else old for hit, old in zip(near, labels[name].values)]
        )
    elif name:
        (new,) = read_numbers(
            Column(run.label(WORKS_VALUE), [value], table.decimal_mark), Remarks()
        ).values
        if np.isnan(new):
            raise InputError(
                tr(
                    "{field} is a numeric factor, so give the works' value as a number.",
                    field=quoted(name),
                )
            )
        numbers[name] = np.where(near, new, numbers[name])


def _inspection(run: Run, risk: Floats, length: Floats | None) -> tuple[Floats, Floats]:
    km, count = run.optional_number(BUDGET_KM), run.optional_number(BUDGET_COUNT)
    if km >= 0 and length is None:
        raise InputError(
            tr(
                "A budget in km needs lengths. Choose {field} ({name}) under the advanced "
                "parameters, or give the budget as a number of assets.",
                field=quoted(run.label(assets.LENGTH_FIELD)),
                name=assets.LENGTH_FIELD,
            )
        )
    if km >= 0 and count >= 0:
        raise InputError(
            tr("Give the budget in km for lines, or else as a number of assets, but not both.")
        )
    if length is None or count >= 0:
        return inspection_list(risk, np.ones(len(risk)), count)
    return inspection_list(risk, length, 1000 * km)


def _class_view(breaks: Floats) -> View:
    labels = [*(f"≤ {number(limit)}" for limit in breaks), f"> {number(breaks[-1])}"]
    colours = (looks.GREY, "#e3cf5c", *looks.LINE_COLOURS[1:])
    categories = map(Category, range(1, 6), labels, colours, (2, 2.4, 2.9, 3.4, 4))
    return View(tr("Probability class"), "prob_class", list(categories), tr("not assessed"))


def _finding(now: Floats, then: Floats, chosen: Floats, rank: Floats) -> str:
    text = tr(
        "In a period as long as the records, {then} sections are expected to fail, against {now} "
        "as things stand today.",
        then=rounded(np.nansum(then)),
        now=rounded(np.nansum(np.where(np.isnan(then), 0, now))),
    )
    if (chosen >= 0).any():
        text += " " + tr(
            "The {count} sections to inspect hold {share} % of them.",
            count=int(np.nansum(chosen)),
            share=whole(100 * np.nansum(then * chosen) / (np.nansum(then) or np.nan)),
        )
    if unknown := int(np.isnan(rank).sum()):
        text += " " + tr("Sections that could not be ranked: {count}.", count=unknown)
    return text


def _list_section(names: list[str], columns: list[ResultColumn], length: Floats | None) -> Section:
    values = {column.name: column.values for column in columns}
    rank, chosen = values["insp_rank"], values["inspect"]
    order = [n for n in np.argsort(rank) if chosen[n] != 0 and not np.isnan(rank[n])]
    doubts = {"extrapolated": tr("beyond the fitted range")}
    rows = [
        [
            whole(rank[n]),
            names[n],
            whole(np.nan if length is None else length[n]),
            values["prob"][n],
            values["fail_risk"][n],
            doubts.get(values["flag"][n], ""),
        ]
        for n in order[:MAX_ROWS]
    ]
    header = [
        tr("Rank"),
        tr("Name"),
        tr("Length (m)"),
        columns[1].alias,
        columns[5].alias,
        columns[-1].alias,
    ]
    return Section(tr("Order of inspection"), [ReportTable(header, rows, 3, len(order))])
