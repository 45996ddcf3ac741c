"""`gridrisk:predictfailures`"""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingParameterFile

from ....core.failures import fields, input_fields
from ....core.failures.settings import CLASS_LIMITS, WORKS_VALUE_LABEL, PredictionSettings
from ....core.i18n import tr
from ...framework import parameters as p
from ...framework.base import Algorithm
from . import parameters as shared

if TYPE_CHECKING:
    from ....core.failures.model import FailureModel
    from ...framework.run import Run

YEARS_AHEAD, BREAKS = "YEARS_AHEAD", "BREAKS"
WORKS, WORKS_VALUE, WORKS_DISTANCE = "WORKS", "WORKS_VALUE", "WORKS_DISTANCE"
BUDGET_KM, BUDGET_COUNT = "BUDGET_KM", "BUDGET_COUNT"
SHARE, SHARE_LOW, SHARE_HIGH = "SHARE", "SHARE_LOW", "SHARE_HIGH"


class PredictFailuresAlgorithm(Algorithm):
    ID, GROUP = "predictfailures", "failures"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_PREDICTION}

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
                "fail_risk (prob times the consequence class), exp_fail (the expected failures), "
                "rate_100m (those in 100 m), insp_rank (by that rate times the consequence class; "
                "pieces under 1 m come last), inspect (1 within the budget), and flag (unseen, "
                "extrapolated)."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        fitted = QgsProcessingParameterFile(
            shared.FITTED_MODEL, tr("Fitted model"), fileFilter=p.model_filter()
        )
        return [
            shared.sections_layer(),
            p.helped(
                fitted, tr("From “Fit a failure model”. The sections need the fields that it uses.")
            ),
            p.setting(
                YEARS_AHEAD,
                tr("Years ahead"),
                tr("Added to each section's age."),
                PredictionSettings.limits("years_ahead"),
            ),
            p.usual_field(input_fields.CONSEQUENCE_FIELD, tr("From 1 (slight) to 5 (grave).")),
            p.setting(
                BUDGET_KM,
                tr("Inspection budget (km)"),
                tr("How much can be inspected."),
                PredictionSettings.limits("budget_km"),
            ),
            *map(p.advanced, _advanced_parameters()),
            shared.length_parameter(),
            p.decimal_mark(),
            p.output(tr("Predicted failures")),
            p.report(by_default=True),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return p.numbers(
            {
                SHARE: tr("The list's share of the expected failures"),
                SHARE_LOW: tr("Lower limit of that share"),
                SHARE_HIGH: tr("Upper limit of that share"),
            }
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.failures import prediction
        from ...framework.delivery import Step, deliver_layer, deliver_report
        from ...inputs.ruler import LayerRuler
        from ...outputs.reports import inspection as reports
        from ...outputs.styles.failures import prediction_views

        part = run.progress.part
        model = _read_model(run)
        settings = PredictionSettings(
            years_ahead=run.integer(YEARS_AHEAD),
            budget_km=run.optional_number(BUDGET_KM),
            budget_count=run.optional_number(BUDGET_COUNT),
            class_limits=prediction.read_class_limits(run.recorded_text(BREAKS)),
        )
        sections = run.table(p.INPUT, part(0, 0.2))
        if works := run.optional_table(WORKS, part(0.2, 0.25)):
            settings = replace(
                settings,
                works_value=run.recorded_text(WORKS_VALUE),
                works_reach_m=run.number(WORKS_DISTANCE),
            )
        result = prediction.predict_failures(
            sections, model, works, settings, engine=LayerRuler, progress=part(0.25, 0.55)
        )
        run.log(result.remarks)
        report = reports.sections(result, sections.row_names(progress=part(0.55, 0.6)))
        views = prediction_views(result, settings.class_limits, sections.shape)
        step = Step(self.ID, result.sections, views)
        low, high = result.totals.share_range
        return {
            **deliver_layer(run, p.OUTPUT, sections, [step], part(0.6, 1)),
            **deliver_report(run, reports.finding(result), report),
            SHARE: result.totals.inspected_share,
            SHARE_LOW: low,
            SHARE_HIGH: high,
        }


def _read_model(run: Run) -> FailureModel:
    from ....core.failures.model_file import load_failure_model

    path = run.path(shared.FITTED_MODEL)
    model = load_failure_model(path)
    run.files.append((Path(path), ""))
    run.used[run.label(shared.FITTED_MODEL)] = f"{model.name} ({path})"
    return model


def _advanced_parameters() -> list[p.Parameter]:
    return [
        p.usual_field(input_fields.AGE_FIELD, tr("The factor that grows with the years.")),
        p.source(
            WORKS,
            tr("Planned works"),
            tr("Where they are, one factor takes another value."),
            shared.ANY_GEOMETRY,
            optional=True,
        ),
        p.field_for(input_fields.WORKS_FIELD, tr("A field of the sections.")),
        shared.text_parameter(
            WORKS_VALUE,
            str(WORKS_VALUE_LABEL),
            tr("A number or a category."),
            default=PredictionSettings.works_value,
        ),
        p.setting(
            WORKS_DISTANCE,
            tr("Reach of the works (m)"),
            tr("0 takes what a section touches."),
            PredictionSettings.limits("works_reach_m"),
        ),
        p.setting(
            BUDGET_COUNT,
            tr("Inspection budget (assets)"),
            tr("For assets without a length."),
            PredictionSettings.limits("budget_count"),
            decimals=0,
        ),
        shared.text_parameter(
            BREAKS,
            tr("Limits of the probability classes"),
            tr("Four limits. These are GridRisk's own; the source has none."),
            default="; ".join(map(str, CLASS_LIMITS)),
        ),
    ]
