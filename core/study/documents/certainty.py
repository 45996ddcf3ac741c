"""How sure the answer is: what other water would change, and how much room the plan has."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ...i18n import number, tr
from ...planning.other_water import benefit_in_other_water
from ...planning.plan_results import ProtectionResult
from ...planning.settings import SensitivitySettings
from ...progress import Progress
from ...risk.exposure import LIKELY_TO_FAIL
from ..plan_overview import plan_benefit_eur
from ..quantities import UNKNOWN_FIGURE, count_text, euros_text
from ..station_story import in_flood, sentences
from .blocks import Block, Heading, TextColumn, TextTable
from .digest import Digest, only_if, present, shortened
from .floods import some_with

_PERCENT = SensitivitySettings.depth_percent
_MOST_SCENARIOS = 3


def certainty_blocks(digest: Digest, progress: Progress) -> list[Block]:
    heading = Heading(tr("How sure this is"))
    if not digest.is_wet.any():
        text = tr(
            "The result is as good as the flood maps. It says nothing of rarer floods, of blocked "
            "drains, or of water that comes in through cable ducts."
        )
        return [heading, text]
    less_m, more_m = _other_depths(digest)
    depths_m = less_m, digest.depth_m, more_m
    exposures = [digest.exposure_with(own, digest.threshold_m) for own in depths_m]
    rows = [
        [
            tr("Stations that fail {where}", where=shortened(in_flood(digest.results, own), 60)),
            *(_failing(exposure[own]) for exposure in exposures),
        ]
        for own in some_with(digest, _MOST_SCENARIOS, digest.worst)
    ]
    verdict = ""
    plan, prepared = digest.results.plan, digest.results.prepared
    if plan is not None and prepared is not None and plan_benefit_eur(plan) > 0:
        shallower, deeper = (
            benefit_in_other_water(prepared, plan, depth_m, part)
            for depth_m, part in progress.split([less_m, more_m])
        )
        benefits = [shallower, plan_benefit_eur(plan), deeper]
        rows.append([tr("Loss avoided by the plan"), *map(euros_text, benefits)])
        verdict = _verdict(plan, min(benefits))
    headings = tr("Less water"), tr("As calculated"), tr("More water")
    columns = [TextColumn("", 4, is_number=False), *(TextColumn(own, 1.2) for own in headings)]
    return [heading, _opening(digest), TextTable(columns, rows), *present([verdict])]


def _other_depths(digest: Digest) -> tuple[Floats, Floats]:
    """Of a class its limits; the top class has no upper one, and varies like a depth."""
    less_m, more_m = (digest.depth_m * (1 + sign * _PERCENT / 100) for sign in (-1, 1))
    for scenario, states in enumerate(digest.states):
        if states.low_m is not None and states.high_m is not None:
            less_m[scenario] = states.low_m
            more_m[scenario] = np.where(np.isnan(states.high_m), more_m[scenario], states.high_m)
    return less_m, more_m


def _opening(digest: Digest) -> str:
    of_depths = tr(
        "Flood maps are calculated, not measured. The table shows what changes if their depths are "
        "wrong by {percent} %, a range chosen as an example. Dry ground stays dry in it.",
        percent=_PERCENT,
    )
    of_classes = tr(
        "Where a flood map gives classes of depth, the table shows what changes between each "
        "class's lower and its upper limit."
    )
    has_depths = any(own.low_m is None for own in digest.states)
    return sentences(only_if(has_depths, of_depths), only_if(digest.has_classes, of_classes))


def _failing(exposure: Floats) -> str:
    if np.isnan(exposure).all():
        return UNKNOWN_FIGURE
    return count_text(int(np.sum(exposure >= LIKELY_TO_FAIL)))


def _verdict(plan: ProtectionResult, least_eur: float) -> str:
    cost_eur, benefit_eur = plan.totals.cost_eur, plan_benefit_eur(plan)
    if not 0 < cost_eur <= benefit_eur:
        return ""
    room = tr(
        "As calculated, it pays as long as its cost stays below {factor} times the estimate.",
        factor=number(np.floor(10 * benefit_eur / cost_eur) / 10),
    )
    if least_eur >= cost_eur:
        return sentences(tr("The plan pays in all three cases."), room)
    return sentences(tr("In at least one of these cases the plan does not pay."), room)
