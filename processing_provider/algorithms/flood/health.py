"""`gridrisk:health`"""

from __future__ import annotations

from typing import Any, ClassVar

from ....core.i18n import tr
from ....core.risk import Missing, analyses, fields
from ....core.risk.attributes import HEALTH_FIELDS
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.delivery import Step, deliver_layer, deliver_report
from ...framework.provenance import read_model
from ...framework.run import Run
from ...outputs.reports import flood as reports
from ...outputs.styles.views import range_view
from .records import Assessing


class HealthAlgorithm(Algorithm):
    ID, GROUP = "health", "flood"
    RESULTS: ClassVar = {p.OUTPUT: (fields.HEALTH,)}

    def displayName(self) -> str:
        return tr("Health index")

    def description(self) -> list[str]:
        return [
            tr("Rates how vulnerable each station is, from its condition, ageing and material."),
            tr(
                "The model's fuzzy rules give an index from 0 to 1, where high is bad. Values may "
                "be numbers from 0 to 1, or English or German labels. A field left empty is looked "
                "up by the names in the model, as are variables that you add to it."
            ),
            tr("Result: health. Needs the package scikit-fuzzy; see “Install missing packages”."),
        ]

    def inputs(self) -> list[p.Parameter]:
        return [
            p.stations(p.ANY_TABLE),
            *health_parameters(),
            p.missing(),
            p.model(),
            p.decimal_mark(),
            p.output(tr("Health index")),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        stations = run.table(p.INPUT, run.progress.part(0, 0.3))
        used = read_model(run, stations, [self.ID])
        settings = analyses.FloodSettings(model=used.model, missing=Missing(run.choice(p.MISSING)))
        result = analyses.assess_health(stations, settings, run.progress.part(0.3, 0.6))
        run.log(result.remarks)
        finding = reports.index_finding(tr("Health index"), result.stations[fields.HEALTH])
        steps = [health_step(result, Assessing(stations, used, settings))]
        return {
            **deliver_layer(run, p.OUTPUT, stations, steps, run.progress.part(0.6, 1)),
            **deliver_report(run, finding, reports.health_sections(result, used.model)),
        }


def health_parameters() -> list[p.Parameter]:
    helps = {
        "condition": tr("Very good, good, poor or very poor; or a number from 0 (best) to 1."),
        "ageing": tr("Very new, new, old or very old; or a number from 0 (new) to 1. Not a year."),
        "material": tr("Concrete, sheet metal or plastic; good, medium or poor; or 0 (best) to 1."),
    }
    return [p.field_for(field, helps[name]) for name, field in HEALTH_FIELDS.items()]


def health_step(result: analyses.HealthResult, assessing: Assessing) -> Step:
    views = [range_view(fields.HEALTH, title=tr("Health index"))] if result.has_fields else []
    return Step(HealthAlgorithm.ID, result.stations, views, basis=assessing.basis(result.remarks))
