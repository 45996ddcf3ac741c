"""`gridrisk:riskindex`"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, ClassVar

from qgis.core import QgsProcessingParameterString

from ....core.i18n import tr
from ....core.progress import Progress
from ....core.provenance.bases import risk_basis
from ....core.risk import analyses, fields
from ...framework import flood_parameters
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.delivery import Step, deliver_layer, deliver_report
from ...framework.provenance import read_model
from ...framework.run import Run
from ...outputs.notes import note_column
from ...outputs.reports import flood as reports
from ...outputs.reports.page import Section
from ...outputs.styles.flood import risk_tip, risk_views
from .records import Assessing
from .scenarios import SCENARIOS, given_names


class RiskIndexAlgorithm(Algorithm):
    ID, GROUP = "riskindex", "flood"
    RESULTS: ClassVar = {p.OUTPUT: fields.OF_RISK}

    def displayName(self) -> str:
        return tr("Risk index")

    def description(self) -> list[str]:
        return [
            tr("Joins exposure, health and criticality into a risk index, a class and a priority."),
            tr(
                "The index is their weighted sum. A component for which the layer has no field is "
                "left out, with a warning. A station that lacks a value is not assessed, rather "
                "than counted as safe."
            ),
            tr(
                "Results: risk_N and class_N (1 low to 4 high) per scenario N, and priority, "
                "where 1 is the station to protect first."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        names = p.helped(
            QgsProcessingParameterString(SCENARIOS, tr("Scenario names"), optional=True),
            tr("Separated by commas or semicolons. Empty: those of “Exposure”, or else numbers."),
        )
        return [
            p.stations(p.ANY_TABLE),
            flood_parameters.exposure_fields(),
            p.field_for(analyses.HEALTH_FIELD, tr("From 0 to 1. Empty: health.")),
            p.field_for(analyses.CRITICALITY_FIELD, tr("From 0 to 1. Empty: crit.")),
            names,
            p.model(),
            p.name_field(),
            p.decimal_mark(),
            p.output(tr("Risk")),
            p.report(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        stations = run.table(p.INPUT, run.progress.part(0, 0.4))
        used = read_model(run, stations, [self.ID], builds_on=True)
        settings = analyses.FloodSettings(model=used.model)
        result = analyses.assess_risk(stations, settings, given_names(run))
        run.log(result.remarks)
        assessing = Assessing(stations, used, settings)
        return deliver_risk(run, assessing, result, [], [], run.progress.part(0.4, 1))


def deliver_risk(
    run: Run,
    assessing: Assessing,
    result: analyses.RiskResult,
    earlier_steps: Sequence[Step],
    further_sections: Sequence[Section],
    progress: Progress,
) -> dict[str, str]:
    """The layer and the report, which both lead with the risk and go on to the earlier steps."""
    stations = assessing.stations
    known = {*stations.field_names, *(name for step in earlier_steps for name in step.results)}
    step = Step(
        name=RiskIndexAlgorithm.ID,
        results=result.stations,
        views=list(reversed(risk_views(result))),
        tip=risk_tip(result, known),
        basis=risk_basis(result, assessing.model),
    )
    steps = [*earlier_steps, step]
    names = stations.row_names(progress=progress.part(0, 0.02))
    sections = []
    if run.wants_report:
        by_step = {own.name: own.results.notes for own in steps}
        notes = progress.part(0.02, 0.04).wait_for(partial(note_column, stations, by_step))
        sections = reports.risk_sections(
            result, stations, names, notes, assessing.model.model, progress.part(0.04, 0.15)
        )
    finding = reports.risk_finding(result.details, result.scenarios, names)
    return {
        **deliver_layer(run, p.OUTPUT, stations, steps, progress.part(0.15, 1)),
        **deliver_report(run, finding, [*sections, *further_sections]),
    }
