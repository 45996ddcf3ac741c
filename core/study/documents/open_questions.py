"""What a study does not know, the weightiest first."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats
from ...grid import flow_fields, outage_fields
from ...i18n import plural, tr
from ..quantities import count_text, euros_text
from ..station_states import Fate, yearly_loss_eur
from ..station_story import sentences
from .digest import Digest, only_if, present
from .floods import off_the_map
from .survey_list import SurveyList


def open_questions(digest: Digest, survey: SurveyList) -> list[str]:
    results = digest.results
    undecided = int((digest.own_fate == Fate.MAY_FAIL).any(axis=0).sum())
    unranked = int(np.sum(np.isnan(digest.priority) & ~digest.is_unknown))
    is_still = not all(own.maps.velocity for own in results.study.scenarios)
    return present(
        [
            off_the_map(digest),
            _thresholds(digest, survey),
            only_if(
                undecided,
                plural(
                    undecided,
                    "At one station the flood map's classes are too coarse to say whether it "
                    "fails. A map of depths would settle that.",
                    "At {spelled} stations the flood map's classes are too coarse to say whether "
                    "they fail. A map of depths would settle that.",
                ),
            ),
            *_of_money(digest),
            only_if(
                unranked,
                plural(
                    unranked,
                    "One station has no priority, since some of its data are lacking.",
                    "{Spelled} stations have no priority, since some of their data are lacking.",
                ),
            ),
            only_if(
                is_still and digest.is_wet.any(),
                tr(
                    "Where a flood has no map of velocities, the water counts as still. In a "
                    "current, stations fail sooner."
                ),
            ),
            _unknown_supply(digest),
            _limits(digest),
            *results.hints,
        ]
    )


def _thresholds(digest: Digest, survey: SurveyList) -> str:
    assumed = int(np.sum(digest.is_threshold_assumed & digest.is_wet))
    if not assumed:
        return ""
    opening = plural(
        assumed,
        "At one of the {wet} wet stations, the height at which the water gets in is assumed and "
        "not measured.",
        "At {count} of the {wet} wet stations, the height at which the water gets in is assumed "
        "and not measured.",
        wet=count_text(int(digest.is_wet.sum())),
    )
    if assumed == digest.is_wet.sum():
        opening = tr("At no wet station has the height been measured at which the water gets in.")
    worth = plural(
        len(survey.rows),
        "At one station the outcome hangs on it; it is on the survey list of the workbook.",
        "At {spelled} stations the outcome hangs on it; they are on the survey list of the "
        "workbook.",
    )
    return sentences(opening, only_if(len(survey.rows), worth))


def _of_money(digest: Digest) -> list[str]:
    results = digest.results
    if not digest.is_wet.any() or results.loss is None or math.isnan(results.loss.totals.total_eur):
        return []
    plan, stakes, given = results.plan, results.stakes, results.study.plan
    unknown = plan.totals.unknown if plan else int(np.isnan(_yearly_eur(digest)).sum())
    milder = plan.with_milder_floods if plan else results.loss.totals.with_milder_floods
    counted_eur = plan.yearly_eur if plan else results.loss.totals.total_eur
    found = [
        only_if(
            plan is not None and given is not None and given.measures is None,
            tr("The prices of the measures are examples, and must be replaced by real ones."),
        ),
        lacking_losses(unknown),
        only_if(stakes.repair_eur is None, tr("The losses leave out the cost of repairs.")),
        only_if(not stakes.prices_supply, tr("The losses leave out the supply that is lost.")),
    ]
    if milder is not None and milder.total_eur > counted_eur:
        text = tr(
            "Floods that are more frequent than those studied count as harmless. If the damage "
            "begins at the {years}-year flood, the loss is {more} a year instead of {counted}.",
            years=float(milder.harmless_years),
            more=euros_text(milder.total_eur),
            counted=euros_text(counted_eur),
        )
        found.append(text)
    return found


def lacking_losses(count: int) -> str:
    text = plural(
        count,
        "The sums of money lack one station whose loss is unknown.",
        "The sums of money lack {spelled} stations whose loss is unknown.",
    )
    return only_if(count, text)


def _yearly_eur(digest: Digest) -> Floats:
    euros = yearly_loss_eur(digest.results)
    return np.zeros(0) if euros is None else euros


def _unknown_supply(digest: Digest) -> str:
    """Without those whose water is unknown, which have their own sentence."""
    states = [own.stations[outage_fields.STATE] for own in digest.results.outages]
    count = int(np.sum(np.any([own == "" for own in states], axis=0) & ~digest.is_unknown))
    text = plural(
        count,
        "It is unknown whether one station keeps its supply: in the grid as drawn it has none, or "
        "it hangs on a station of unknown fate. The figures may lack its outage.",
        "It is unknown whether {spelled} stations keep their supply: in the grid as drawn they "
        "have none, or they hang on a station of unknown fate. The figures may lack their outages.",
    )
    return only_if(count, text)


def _limits(digest: Digest) -> str:
    outages = digest.results.outages
    is_checked = all(own.limits.status != flow_fields.NOT_CHECKED for own in outages)
    text = tr(
        "It was not checked everywhere whether the cables can carry the back-feeding. If they "
        "cannot, more customers stay without power."
    )
    return only_if(not is_checked and digest.is_wet.any(), text)
