"""`gridrisk:fitfailures`"""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterFileDestination

from ....core.failures import fields, input_fields
from ....core.failures.settings import CaseRule, FinalModel, FitSettings
from ....core.i18n import Phrase, tr
from ...framework import parameters as p
from ...framework.base import Algorithm
from . import parameters as shared

if TYPE_CHECKING:
    from ....core.failures.model import FailureModel
    from ....core.failures.performance import Performance
    from ...framework.run import Run

SAMPLES, ALPHA, CUTOFF, FOLDS = "SAMPLES", "ALPHA", "CUTOFF", "FOLDS"
CASES, FINAL, FACTORS, FITS = "CASES", "FINAL", "FACTORS", "FITS"
_FIGURE_LABELS = {
    "HIT_RATE": fields.HIT_RATE.phrase,
    "FALSE_ALARM_RATE": fields.FALSE_ALARM_RATE.phrase,
    "PRECISION": fields.PRECISION,
    "AUC": fields.AUC,
    "CAUGHT": Phrase("Failures in the top tenth of the length"),
}
_CROSS_VALIDATED = "CV_"


class FitFailuresAlgorithm(Algorithm):
    ID, GROUP = "fitfailures", "failures"
    RESULTS: ClassVar = {
        p.OUTPUT: fields.OF_FIT,
        FACTORS: fields.OF_FACTORS,
        FITS: fields.OF_SINGLE_FITS,
    }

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
                "is the chance of at least one failure in a period as long as your records. For "
                "lines it comes from a rate of failures per length, so a stub has next to none. "
                "Further results: cv_prob (from fits without that section), score_min, score_max "
                "and votes (of the single fits), and the score's rank and residual."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        saved = QgsProcessingParameterFileDestination(
            shared.FITTED_MODEL, tr("Fitted model"), tr("GridRisk models (*.json)"), optional=True
        )
        return [
            shared.sections_layer(),
            p.field_for(
                input_fields.FAILURES_FIELD,
                tr("The number of failures of one mode, such as n_hole; or yes and no."),
                optional=False,
            ),
            p.field_for(
                input_fields.NUMERIC_FIELDS, tr("Such as age, diameter and length."), several=True
            ),
            p.field_for(
                input_fields.CATEGORY_FIELDS,
                tr("Such as material and soil. No value is a category too."),
                several=True,
            ),
            *map(p.advanced, _advanced_parameters()),
            shared.length_parameter(),
            p.seed(),
            p.decimal_mark(),
            p.output(tr("Failure probability")),
            p.helped(saved, tr("For “Predict failures”.")),
            p.sink(FACTORS, tr("Factors"), tr("The coefficients and odds ratios."), optional=True),
            p.sink(FITS, tr("Single fits"), tr("One row for each sample."), optional=True),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        labels = {name: str(label) for name, label in _FIGURE_LABELS.items()}
        for name, label in _FIGURE_LABELS.items():
            labels[f"{_CROSS_VALIDATED}{name}"] = str(fields.cross_validated(label))
        return p.numbers(labels)

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.failures import fitting
        from ...framework.delivery import Step, deliver_layer, deliver_report, deliver_table
        from ...inputs.ruler import LayerRuler
        from ...outputs.reports import failure_fit as reports
        from ...outputs.styles.failures import fit_views

        part = run.progress.part
        sections = run.table(p.INPUT, part(0, 0.05))
        settings = FitSettings(
            samples=run.integer(SAMPLES),
            alpha=run.number(ALPHA),
            cutoff=run.number(CUTOFF),
            cases=CaseRule(run.choice(CASES)),
            final=FinalModel(run.choice(FINAL)),
            folds=run.integer(FOLDS),
            seed=run.integer(p.SEED),
        )
        result = fitting.fit_failures(
            sections, settings, engine=LayerRuler, progress=part(0.05, 0.85)
        )
        run.log(result.remarks)
        report = []
        if run.wants_report:
            report = part(0.85, 0.9).wait_for(partial(reports.sections, result))
        step = Step(self.ID, result.sections, fit_views(result, sections.shape))
        return {
            **deliver_table(run, FACTORS, result.factors, part(0.9, 0.9)),
            **deliver_table(run, FITS, result.single_fits, part(0.9, 0.91)),
            **_deliver_model(run, result.model),
            **deliver_layer(run, p.OUTPUT, sections, [step], part(0.91, 1)),
            **deliver_report(run, reports.finding(result), report),
            **_figures(result.totals.fitted),
            **_figures(result.totals.cross_validated, _CROSS_VALIDATED),
        }


def _figures(performance: Performance, prefix: str = "") -> dict[str, float]:
    return {
        f"{prefix}HIT_RATE": performance.hit_rate,
        f"{prefix}FALSE_ALARM_RATE": performance.false_alarm_rate,
        f"{prefix}PRECISION": performance.precision,
        f"{prefix}AUC": performance.auc,
        f"{prefix}CAUGHT": performance.caught_in_top_tenth,
    }


def _deliver_model(run: Run, model: FailureModel) -> dict[str, str]:
    from ....core.failures.model_file import save_failure_model

    if not (
        path := run.algorithm.parameterAsFileOutput(
            run.parameters, shared.FITTED_MODEL, run.context
        )
    ):
        return {}
    save_failure_model(model, run.outputs.file(shared.FITTED_MODEL, Path(path)))
    return {shared.FITTED_MODEL: path}


def _advanced_parameters() -> list[p.Parameter]:
    return [
        p.setting(
            SAMPLES,
            tr("Samples"),
            tr("Each has all failed sections, and other intact ones."),
            FitSettings.limits("samples"),
        ),
        p.setting(
            ALPHA,
            tr("Significance level"),
            tr("A factor stays if its p-value is at most this; 1 keeps all."),
            FitSettings.limits("alpha"),
        ),
        p.setting(
            CUTOFF,
            tr("Cut-off"),
            tr("A section with a higher score is flagged."),
            FitSettings.limits("cutoff"),
        ),
        p.setting(
            FOLDS,
            tr("Folds of the cross-validation"),
            tr("Below 2, it is left out."),
            FitSettings.limits("folds"),
        ),
        p.choice(
            CASES,
            tr("Cases"),
            tr("Repeated rows make the p-values look better than they are."),
            [tr("One for each failed section"), tr("One for each failure, as in the source")],
        ),
        p.field_for(
            input_fields.ALL_FAILURES_FIELD,
            tr("If given, each failure of another mode is a control of its own, as in the source."),
        ),
        p.choice(
            FINAL,
            tr("Final model"),
            tr("The best of many fits is often best by chance, and keeps factors that are noise."),
            [
                tr("The mean, with the factors that most fits keep"),
                tr("The best fit, as in the source"),
            ],
        ),
    ]
