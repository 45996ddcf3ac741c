"""The first page of the board paper, which must do without the others."""

from __future__ import annotations

import math

import numpy as np

from ...i18n import number, plural, tr
from ...planning import plan_fields
from ...planning.plan_results import ProtectionResult
from ..key_figures import NO_FIGURE, KeyFigure, key_figures, marked
from ..plan_overview import plan_benefit_eur, plan_figures
from ..quantities import count_text, euros_text
from ..station_states import Fate
from ..station_story import in_flood, sentences
from .blocks import Block, Figures, Lead, MapBlock
from .digest import Digest, only_if
from .floods import danger, flood_title
from .open_questions import lacking_losses
from .survey_list import SurveyList


def decision_blocks(digest: Digest, survey: SurveyList, numbered: str) -> list[Block]:
    """`numbered` says what the numbers on the map are."""
    scenario = shown_scenario(digest)
    return [
        Lead(tr("The decision"), decision(digest, survey)),
        Figures(_figures(digest, scenario)),
        sentences(danger(digest), _what_remains(digest)),
        MapBlock([scenario], [flood_title(digest, scenario)], numbered),
    ]


def shown_scenario(digest: Digest) -> int:
    """The one in which the plan saves the most stations; without a plan, the worst."""
    plan = digest.results.plan
    return digest.worst if plan is None else most_saved_in(plan, otherwise=digest.worst)


def most_saved_in(plan: ProtectionResult, otherwise: int) -> int:
    """The scenario in which the plan keeps the most stations from failing, if it does in any."""
    counts = zip(plan.failing.by_scenario, plan.failing_after.by_scenario)
    saved = [(before or 0) - (after or 0) for before, after in counts]
    if max(saved) <= 0:
        return otherwise
    return max(range(len(saved)), key=lambda own: (saved[own], own))


def decision(digest: Digest, survey: SurveyList) -> str:
    plan = digest.results.plan
    if plan is not None and plan.totals.chosen:
        return _investment(digest, plan)
    if not digest.is_wet.any():
        if digest.is_unknown.any():
            return tr(
                "No investment is proposed yet. First, flood maps are needed for the stations at "
                "which the water is unknown."
            )
        return tr("No investment is proposed, since no station gets wet in the floods studied.")
    if plan is None:
        opening = tr(
            "No investment is proposed yet, since the study lacks {what}.", what=_lack(digest)
        )
    else:
        opening = _why_no_measure(digest, plan)
    next_step = plural(
        len(survey.rows),
        "The next step is to measure at one station how high the water may rise before it fails.",
        "The next step is to measure at {spelled} stations how high the water may rise before "
        "they fail.",
    )
    return sentences(opening, only_if(len(survey.rows), next_step))


def _why_no_measure(digest: Digest, plan: ProtectionResult) -> str:
    reasons = plan.stations[plan_fields.REASON]
    at_risk = (digest.own_fate <= Fate.MAY_FAIL).any(axis=0)
    is_unknown = reasons[at_risk] == plan_fields.UNKNOWN_LOSS
    if math.isnan(plan.yearly_eur) or (is_unknown.any() and is_unknown.all()):
        return tr("No investment is proposed yet, since the stations' losses are unknown.")
    if plan.curve.row_count > 1:
        opening = tr(
            "No investment is proposed, since the budget of {budget} is too small for any measure "
            "that pays.",
            budget=euros_text(plan.budget_eur, exact=True),
        )
    elif (reasons == plan_fields.EXCLUDED).any():
        opening = tr(
            "No investment is proposed, since the measures that come into question are excluded."
        )
    elif is_unknown.any() or digest.has_classes:
        opening = tr("No investment is proposed yet, since no measure is known to pay.")
    else:
        opening = tr("No investment is proposed, since no measure avoids more loss than it costs.")
    return sentences(opening, _doubts(digest, plan))


def _doubts(digest: Digest, plan: ProtectionResult) -> str:
    rough = tr("That is rough, since the flood maps give only classes of depth.")
    return sentences(only_if(digest.has_classes, rough), lacking_losses(plan.totals.unknown))


def _what_remains(digest: Digest) -> str:
    plan = digest.results.plan
    if plan is None or not plan.totals.chosen:
        return ""
    count = plan.failing_after.by_scenario[digest.worst] or 0
    if digest.has_classes:
        return tr(
            "With one depth for each class, the plan takes the number that fail from {before} to "
            "{after}.",
            before=count_text(plan.failing.by_scenario[digest.worst] or 0),
            after=count_text(count),
        )
    text = plural(
        count,
        "With the plan, one station still fails {where}.",
        "With the plan, {spelled} stations still fail {where}.",
        where=in_flood(digest.results, digest.worst),
    )
    return only_if(count, text)


def _lack(digest: Digest) -> str:
    results = digest.results
    if results.loss is None:
        return tr("the floods' return periods")
    if results.stakes.repair_eur is None and not results.stakes.prices_supply:
        return tr("the cost of a failure")
    return tr("a budget")


def _investment(digest: Digest, plan: ProtectionResult) -> str:
    given, totals = digest.results.study.plan, plan.totals
    request = plural(
        totals.chosen,
        "We ask for {cost} to protect one station against flooding.",
        "We ask for {cost} to protect {spelled} of the {total} stations against flooding.",
        cost=euros_text(totals.cost_eur, exact=True),
        total=count_text(digest.count),
    )
    benefit_eur = plan_benefit_eur(plan)
    if given is None or math.isnan(benefit_eur):
        return sentences(request, tr("The loss that this avoids is unknown."))
    benefit = tr(
        "Over {years} years, that avoids an expected loss of {benefit}, discounted at {rate} %.",
        years=given.settings.years,
        benefit=euros_text(benefit_eur),
        rate=number(given.settings.discount_percent),
    )
    benefits_eur = plan.stations[plan_fields.BENEFIT][digest.planned]
    excess_eur = totals.cost_eur - plan.budget_eur
    return sentences(
        request,
        benefit,
        only_if(
            benefit_eur < totals.cost_eur and not np.isnan(benefits_eur).any(),
            tr("That is less than the cost, since the plan holds measures that were prescribed."),
        ),
        _doubts(digest, plan),
        only_if(
            excess_eur >= 0.5,
            tr(
                "The forced measures exceed the budget by {euros}.",
                euros=euros_text(excess_eur, exact=True),
            ),
        ),
        only_if(
            given.measures is None,
            tr("The prices of the measures are examples, and must be replaced by real ones."),
        ),
    )


def _figures(digest: Digest, scenario: int) -> list[KeyFigure]:
    results = digest.results
    where = in_flood(results, scenario)
    failing, *others = key_figures(results, scenario, digest.states[scenario])
    if results.plan is not None and results.plan.totals.chosen:
        *of_money, after = plan_figures(results, results.plan, scenario)
        label = tr("failing {where}, instead of {before}", where=where, before=failing.value)
        return [
            *of_money,
            KeyFigure(label, marked(after.value, is_rough=digest.has_classes, is_least=False)),
        ]
    wet = np.isin(digest.own_fate[scenario], [Fate.FAILS, Fate.MAY_FAIL, Fate.HOLDS])
    figures = [
        KeyFigure(tr("Stations that fail {where}", where=where), failing.value),
        *(own for own in others if own.value != NO_FIGURE),
        KeyFigure(tr("Stations in the water"), count_text(int(wet.sum()))),
        KeyFigure(tr("Stations in the study"), count_text(digest.count)),
    ]
    if unknown := int(np.sum(digest.own_fate[scenario] == Fate.UNKNOWN)):
        figures.insert(1, KeyFigure(tr("Stations with unknown water"), count_text(unknown)))
    return figures[:4]
