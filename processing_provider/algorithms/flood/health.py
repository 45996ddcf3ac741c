"""`gridrisk:health`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

from ....core.i18n import tr
from ....core.risk import Missing, fields
from ....core.risk.settings import FloodSettings
from ...framework import parameters as p
from ...framework.base import Algorithm

if TYPE_CHECKING:
    from ...framework.run import Run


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
        from ....core.risk import analyses
        from ...framework.delivery import deliver_layer, deliver_report
        from ...framework.provenance import read_model
        from ...outputs.reports import flood as reports
        from ...outputs.reports.flood_method import health_sections
        from .records import Assessing
        from .steps import health_step

        stations = run.table(p.INPUT, run.progress.part(0, 0.3))
        used = read_model(run, stations, [self.ID])
        settings = FloodSettings(model=used.model, missing=Missing(run.choice(p.MISSING)))
        result = analyses.assess_health(stations, settings, run.progress.part(0.3, 0.6))
        run.log(result.remarks)
        index, names = result.stations[fields.HEALTH], stations.row_names()
        finding = reports.health_finding(index, names)
        sections = [
            *reports.index_sections(fields.HEALTH.label, index, names),
            *health_sections(result, used.model),
        ]
        steps = [health_step(result, Assessing(stations, used, settings))]
        return {
            **deliver_layer(run, p.OUTPUT, stations, steps, run.progress.part(0.6, 1)),
            **deliver_report(run, finding, sections),
        }


def health_parameters() -> list[p.Parameter]:
    helps = {
        "condition": tr("Very good, good, poor or very poor; or a number from 0 (best) to 1."),
        "ageing": tr("Very new, new, old or very old; or a number from 0 (new) to 1. Not a year."),
        "material": tr("Concrete, sheet metal or plastic; good, medium or poor; or 0 (best) to 1."),
    }
    return [p.field_for(field, helps[name]) for name, field in fields.HEALTH_FIELDS.items()]
