"""What a plan is worth if the water is not as deep as the maps say, or deeper."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..progress import SILENT, Progress
from . import plan_fields
from .choice import NOTHING
from .plan_results import ProtectionResult
from .plans import appraise
from .preparation import PreparedProtection


def benefit_in_other_water(
    prepared: PreparedProtection,
    plan: ProtectionResult,
    depth_m: Floats,
    progress: Progress = SILENT,
) -> float:
    """Of the same measures, with these depths by scenario; in the grid if there is one."""
    assessment, valuation, settings = prepared.assessment, prepared.valuation, prepared.settings
    if assessment.water is None:
        return np.nan
    water = replace(assessment.water, depth_m=depth_m)
    assessment = replace(assessment, water=water, exposure=water.exposure(assessment.model))
    chosen = np.full(len(water.threshold_m), NOTHING)
    for position, measure in enumerate(prepared.measures):
        chosen[plan.stations[plan_fields.MEASURE] == measure.name] = position
    same = appraise(assessment, water, prepared.measures, valuation, progress.part(0, 0.1)).plan(
        chosen
    )
    if prepared.cascades is None:
        return float(np.nansum(same.benefit_eur))
    checked = prepared.cascades.check(
        same,
        assessment.exposure,
        valuation,
        draws=settings.draws,
        seed=settings.seed,
        progress=progress.part(0.1, 1),
    )
    return checked.eur
