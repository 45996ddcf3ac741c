"""What each step of an assessment delivers, whether it runs alone or in `assess`."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from ....core.i18n import tr
from ....core.progress import Progress
from ....core.provenance.bases import exposure_basis, risk_basis
from ....core.risk import analyses, fields
from ...framework import parameters as p
from ...framework.delivery import Step, deliver_layer, deliver_report
from ...framework.run import Run
from ...outputs.notes import note_column
from ...outputs.reports import flood as reports
from ...outputs.reports.flooded import Flooded
from ...outputs.reports.page import Section
from ...outputs.reports.risk_statistics import statistics_sections
from ...outputs.styles.flood import exposure_view, risk_tip, risk_views
from ...outputs.styles.views import range_view
from .criticality import CriticalityAlgorithm
from .exposure import ExposureAlgorithm
from .health import HealthAlgorithm
from .records import Assessing
from .riskindex import RiskIndexAlgorithm
from .scenarios import map_files


def exposure_step(
    run: Run,
    result: analyses.ExposureResult,
    assessing: Assessing,
    return_periods: Sequence[float],
    progress: Progress,
) -> Step:
    """The layer loads with the severest scenario."""
    views = [exposure_view(own) for own in reversed(result.stations.family(fields.EXPOSURE))]
    basis = exposure_basis(
        assessing.stations,
        result,
        model=assessing.model,
        reading=assessing.reading,
        return_periods=return_periods,
        map_files=map_files(run),
        progress=progress,
    )
    return Step(ExposureAlgorithm.ID, result.stations, views, basis=basis)


def health_step(result: analyses.HealthResult, assessing: Assessing) -> Step:
    views = [range_view(fields.HEALTH, title=tr("Health index"))] if result.has_fields else []
    return Step(HealthAlgorithm.ID, result.stations, views, basis=assessing.basis(result.remarks))


def criticality_step(result: analyses.CriticalityResult, assessing: Assessing) -> Step:
    views = [range_view(fields.CRITICALITY)] if result.details else []
    basis = assessing.basis(result.remarks)
    return Step(CriticalityAlgorithm.ID, result.stations, views, basis=basis)


def deliver_risk(
    run: Run,
    assessing: Assessing,
    result: analyses.RiskResult,
    earlier_steps: Sequence[Step],
    further_sections: Sequence[Section],
    *,
    flooded: Callable[[], Flooded],
    return_periods: Sequence[float],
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
        sections = [
            *reports.risk_sections(result, flooded(), notes, progress.part(0.04, 0.25)),
            *statistics_sections(result, assessing.model.model, progress.part(0.25, 0.3)),
        ]
    finding = reports.risk_finding(result, names, return_periods)
    return {
        **deliver_layer(run, p.OUTPUT, stations, steps, progress.part(0.3, 1)),
        **deliver_report(run, finding, [*sections, *further_sections]),
    }
