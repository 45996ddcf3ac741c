"""`gridrisk:fitfailures`"""

from __future__ import annotations

from dataclasses import astuple
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
)

from ....core.arrays import Floats
from ....core.errors import InputError
from ....core.failures import model
from ....core.failures.factors import read_design
from ....core.failures.procedure import Records, Settings
from ....core.failures.study import Study, study
from ....core.i18n import quoted, tr
from ....core.remarks import Remarks
from ...framework import parameters as p
from ...inputs.locations import refuse_overwriting
from ...legacy.base import Algorithm
from ...legacy.delivery import Step, deliver
from ...legacy.report import wants_report
from ...legacy.run import Run
from ...legacy.study import or_none
from ...legacy.views import range_view, scaled_view
from ...legacy.writer import ResultColumn, write_table
from ...outputs.reports import failures as reports
from . import assets
from .assets import FAILURES_FIELD, FITTED_MODEL

NUMERIC_FIELDS = "NUMERIC_FIELDS"
CATEGORY_FIELDS = "CATEGORY_FIELDS"
ALL_FAILURES_FIELD = "ALL_FAILURES_FIELD"
SAMPLES = "SAMPLES"
ALPHA = "ALPHA"
CUTOFF = "CUTOFF"
CASES = "CASES"
FINAL = "FINAL"
FOLDS = "FOLDS"
FACTORS, FITS = "FACTORS", "FITS"
_FIGURES = ("HIT_RATE", "FALSE_ALARM_RATE", "PRECISION", "AUC", "CAUGHT")


class FitFailuresAlgorithm(Algorithm):
    ID, GROUP = "fitfailures", "failures"

    def displayName(self) -> str:
        return tr("Fit a failure model")

    def description(self) -> list[str]:
        return [
            tr("Learns from your repair records which sections fail, by logistic regression."),
            tr(
                "As in Friedl (2012), the failed sections are fitted against as many intact ones, "
                "many times over, and factors that do not matter are dropped step by step. Run it "
                "once for each failure mode. A model does not carry over to another utility."
            ),
            tr(
                "score is the source's figure: 0.5 means about average, not an even chance. prob "
                "is corrected for the balanced samples: the chance of at least one failure in a "
                "period as long as your records. Further results: cv_prob (from fits without that "
                "section), score_min, score_max and votes (of the single fits), rank and residual."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        further = [
            p.number(
                SAMPLES,
                tr("Samples"),
                tr("Each has all failed sections, and other intact ones."),
                30,
                (1, 1000),
            ),
            p.number(
                ALPHA,
                tr("Significance level"),
                tr("A factor stays if its p-value is at most this; 1 keeps all."),
                0.05,
                (1e-9, 1),
            ),
            p.number(
                CUTOFF, tr("Cut-off"), tr("A section with a higher score is flagged."), 0.5, (0, 1)
            ),
            p.number(
                FOLDS,
                tr("Folds of the cross-validation"),
                tr("Below 2, it is left out."),
                5,
                (0, 10),
            ),
            p.choice(
                CASES,
                tr("Cases"),
                tr("Repeated rows make the p-values look better than they are."),
                [tr("One for each failed section"), tr("One for each failure, as in the source")],
            ),
            p.field(
                ALL_FAILURES_FIELD,
                tr("Field with failures of all modes"),
                tr(
                    "If given, each failure of another mode is a control of its own, as in the "
                    "source."
                ),
            ),
            p.choice(
                FINAL,
                tr("Final model"),
                tr(
                    "The best of many fits is often best by chance, and keeps factors that are "
                    "noise."
                ),
                [
                    tr("The mean, with the factors that most fits keep"),
                    tr("The best fit, as in the source"),
                ],
            ),
        ]
        saved = QgsProcessingParameterFileDestination(
            FITTED_MODEL, tr("Fitted model"), tr("GridRisk models (*.json)"), optional=True
        )
        return [
            assets.sections_layer(),
            p.field(
                FAILURES_FIELD,
                tr("Failures field"),
                tr("The number of failures of one mode, such as n_hole; or yes and no."),
                optional=False,
            ),
            p.field(
                NUMERIC_FIELDS,
                tr("Numeric factors"),
                tr("Such as age, diameter and length."),
                several=True,
            ),
            p.field(
                CATEGORY_FIELDS,
                tr("Category factors"),
                tr("Such as material and soil. No value is a category too."),
                several=True,
            ),
            *map(p.advanced, further),
            *(
                assets.length_parameter(),
                p.seed(),
                p.decimal_mark(),
                p.output(tr("Failure probability")),
            ),
            p.helped(saved, tr("For “Predict failures”.")),
            p.sink(FACTORS, tr("Factors"), tr("The coefficients and odds ratios."), optional=True),
            p.sink(FITS, tr("Single fits"), tr("One row for each sample."), optional=True),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        names = dict(zip(_FIGURES, reports.figure_names()))
        names.update(
            {
                f"CV_{key}": tr("{figure}, cross-validated", figure=name)
                for key, name in names.items()
            }
        )
        return [QgsProcessingOutputNumber(key, name) for key, name in names.items()]

    def execute(self, run: Run) -> dict[str, Any]:
        table = run.table(p.INPUT, run.progress.part(0, 0.05))
        remarks = Remarks()
        part = run.progress.part
        (counted,), metric, nominal = (
            run.columns(table, n) for n in (FAILURES_FIELD, NUMERIC_FIELDS, CATEGORY_FIELDS)
        )
        if counted.name in [column.name for column in (*metric, *nominal)]:
            raise InputError(
                tr(
                    "Field {field} cannot explain itself. Take it out of the factors.",
                    field=quoted(counted.name),
                )
            )
        failures = assets.failure_counts(counted, remarks)
        every = run.column(table, ALL_FAILURES_FIELD)
        other = np.maximum(assets.failure_counts(every, remarks) - failures, 0) if every else None
        length = assets.lengths_m(run, table, remarks, part(0.05, 0.08))
        length = np.ones(len(table)) if length is None else length
        design = read_design(metric, nominal, len(table), remarks)
        settings = Settings(
            run.integer(SAMPLES),
            run.number(ALPHA),
            run.number(CUTOFF),
            bool(run.choice(CASES)),
            bool(run.choice(FINAL)),
        )
        folds, seed, name = run.integer(FOLDS), run.integer(p.SEED), f"{table.name}: {counted.name}"
        try:
            found = study(
                name,
                design,
                Records(failures, other),
                length,
                settings,
                folds * (folds > 1),
                seed,
                remarks,
                part(0.1, 0.85),
            )
        finally:
            run.log(remarks)  # They explain why too few sections are left, if that ends the run.

        columns, colours = _columns(found, failures, settings.cutoff), assets.colours(table)
        views = [
            scaled_view(columns[1].alias, "prob", found.probability, colours),
            range_view(columns[0].alias, "score", colours),
        ]
        terms, sections = _factor_table(found), []
        if wants_report(run):
            sections = part(0.85, 0.9).wait_for(
                partial(reports.fit_sections, found, failures, length)
            )
        step = Step(self.ID, columns, remarks, reports.fit_finding(found), views, sections)
        figures = {}
        for prefix, own in (("", found.in_sample), ("CV_", found.crossed)):
            values = reports.figures(own) if own else [np.nan] * len(_FIGURES)
            figures.update({prefix + key: or_none(value) for key, value in zip(_FIGURES, values)})
        return {
            **write_table(run, FACTORS, terms, part(0.9, 0.9)),
            **write_table(run, FITS, _fit_table(found), part(0.9, 0.91)),
            **_save(run, found.model),
            **deliver(run, table, [step], part(0.91, 1)),
            **figures,
        }


def _save(run: Run, fitted: model.FailureModel) -> dict[str, str]:
    if not (path := run.algorithm.parameterAsFileOutput(run.parameters, FITTED_MODEL, run.context)):
        return {}
    refuse_overwriting((Path(path), ""), run.files)
    model.save(fitted, Path(path))
    run.files.append((Path(path), ""))
    return {FITTED_MODEL: path}


def _columns(found: Study, failures: Floats, cutoff: float) -> list[ResultColumn]:
    known = np.where(np.isnan(found.single).any(axis=0), np.nan, 1)
    rank = 1 + np.searchsorted(np.sort(-found.score), -found.score)
    return [
        ResultColumn("score", tr("Score (balanced)"), found.score),
        ResultColumn("prob", tr("Failure probability"), found.probability),
        ResultColumn(
            "cv_prob",
            tr("{figure}, cross-validated", figure=tr("Failure probability")),
            found.held_out,
        ),
        ResultColumn("score_min", tr("Lowest score of a fit"), found.single.min(axis=0)),
        ResultColumn("score_max", tr("Highest score of a fit"), found.single.max(axis=0)),
        ResultColumn(
            "votes", tr("Fits that flag it"), (found.single > cutoff).sum(axis=0) * known, int
        ),
        ResultColumn("rank", tr("Rank"), np.where(np.isnan(found.score), np.nan, rank), int),
        ResultColumn("residual", tr("Residual"), np.minimum(failures, 1) - found.score),
    ]


def _table(titles: dict[str, str], rows: list[tuple[Any, ...]]) -> list[ResultColumn]:
    return [
        ResultColumn(name, title, values, type(values[0]))
        for (name, title), values in zip(titles.items(), zip(*rows))
    ]


def _factor_table(found: Study) -> list[ResultColumn]:
    titles = {
        "factor": tr("Factor"),
        "level": tr("Category / reference"),
        "selected": tr("Share of fits that keep it"),
        "coef": tr("Coefficient"),
        "std_error": tr("Standard error"),
        "odds_ratio": tr("Odds ratio"),
        "odds_min": tr("Lowest odds ratio"),
        "odds_max": tr("Highest odds ratio"),
        "p": tr("p-value"),
    }
    return _table(titles, [(*astuple(term)[:6], *term.odds_range, term.p) for term in found.terms])


def _fit_table(found: Study) -> list[ResultColumn]:
    hit, false_alarm, *_ = reports.figure_names()
    titles = {
        "sample": tr("Number"),
        "rows": tr("Rows"),
        "pool": tr("Controls to draw from"),
        "factors": tr("Factors"),
        "hit_own": tr("{figure}, on its sample", figure=hit),
        "false_own": tr("{figure}, on its sample", figure=false_alarm),
        "hit_rate": hit,
        "false_rate": false_alarm,
        "lr_chi2": "LR χ²",
        "cox_snell": "Cox-Snell R²",
        "nagelkerke": "Nagelkerke R²",
        "hl_p": "Hosmer-Lemeshow p",
    }
    size = len(found.ensemble.y), found.ensemble.pool
    rows = [
        (
            n,
            *size,
            ", ".join(own.factors),
            *own.on_sample,
            *own.on_network,
            *map(float, astuple(own.quality)),
        )
        for n, own in enumerate(found.trials, 1)
    ]
    return _table(titles, rows)
