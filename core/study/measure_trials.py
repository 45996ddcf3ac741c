"""What each measure would do at a station, and why the plan gives it the one it does, or none."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..grid.fields import COST
from ..i18n import listing, quoted, tr
from ..planning import plan_fields
from ..planning.measure_titles import measure_title
from ..planning.measures import NO_MEASURE, Measure, MeasureKind
from ..planning.preparation import PreparedProtection
from ..risk.exposure import LIKELY_TO_FAIL
from .quantities import euros_text, percent_text
from .results import StudyResults
from .station_edits import excluded_measures
from .station_story import in_flood, sentences, threshold_m

_WITH_FIGURES = (plan_fields.DOES_NOT_PAY, plan_fields.TOO_DEEP)


@dataclass(frozen=True)
class MeasureTrial:
    """One measure at one station, with no other measure anywhere.

    Attributes:
        cost_eur: NaN where the measure is not possible.
        benefit_eur: The discounted loss avoided; NaN where the loss is unknown.
        level_m: The depth of still water at which the station would then fail.
        exposure: That with the measure, in each scenario.
        chance: That of failing in a year, with the measure.
    """

    name: str
    cost_eur: float
    benefit_eur: float
    level_m: float
    exposure: Floats
    chance: float

    @property
    def is_possible(self) -> bool:
        return not math.isnan(self.cost_eur)


def measure_trials(results: StudyResults, row: int) -> list[MeasureTrial]:
    """In the order of the table of measures. There are none without a plan."""
    if (prepared := results.prepared) is None:
        return []
    appraisal = prepared.appraisal
    saved_eur = appraisal.eur_before[row] - appraisal.eur_after[:, row]
    return [
        MeasureTrial(
            name=measure.name,
            cost_eur=float(measure.cost_eur[row]),
            benefit_eur=float(saved_eur[position] * appraisal.annuity),
            level_m=_level_m(measure, row, threshold_m(results, row)),
            exposure=exposure[:, row],
            chance=float(prepared.valuation.periods.yearly_mean(exposure[:, row])),
        )
        for position, (measure, exposure) in enumerate(
            zip(prepared.measures, appraisal.exposure_after)
        )
    ]


def planned_measure(results: StudyResults, row: int) -> str | None:
    name = "" if results.plan is None else str(results.plan.stations[plan_fields.MEASURE][row])
    return None if name in ("", NO_MEASURE) else name


def first_to_try(results: StudyResults, row: int) -> MeasureTrial | None:
    """The station's measure in the plan, or else the one that comes nearest to paying."""
    possible = [own for own in measure_trials(results, row) if own.is_possible]
    planned = planned_measure(results, row)
    return max(
        possible,
        key=lambda own: (own.name == planned, np.nan_to_num(own.benefit_eur) - own.cost_eur),
        default=None,
    )


def trial_text(results: StudyResults, row: int, trial: MeasureTrial) -> str:
    if results.prepared is None or not trial.is_possible:
        return tr("This measure is not possible for this type of station.")
    return sentences(
        _effect(results, results.prepared, row, trial),
        _chances(results.prepared, row, trial),
        _worth(results.prepared, trial),
    )


def plan_text(results: StudyResults, row: int) -> str:
    """What the plan does at this station, and why."""
    if results.plan is None:
        return ""
    stations = results.plan.stations
    reason = str(stations[plan_fields.REASON][row])
    if (name := planned_measure(results, row)) is not None:
        opening = tr(
            "The plan has {measure} here, for {cost}.",
            measure=quoted(measure_title(name)),
            cost=euros_text(stations[COST][row], exact=True),
        )
        why = str(plan_fields.REASONS[reason]) if reason == plan_fields.FORCED else ""
        return sentences(opening, why, _exclusions(results, row))
    return sentences(
        tr("The plan has no measure here."),
        str(plan_fields.REASONS[reason]),
        _within_its_class(results, row),
        _nearest(results, row) if reason in _WITH_FIGURES else "",
        _exclusions(results, row),
    )


def _within_its_class(results: StudyResults, row: int) -> str:
    if not any(own is not None and own.is_open[row] for own in results.exposure.verdicts):
        return ""
    return tr("That takes one depth for each class; within its class, the station may fail.")


def _level_m(measure: Measure, row: int, before_m: float) -> float:
    height_m = float(measure.height_m[row])
    return before_m + height_m if measure.kind is MeasureKind.RAISE else max(before_m, height_m)


def _effect(
    results: StudyResults, prepared: PreparedProtection, row: int, trial: MeasureTrial
) -> str:
    failed = prepared.appraisal.exposure_before[:, row] >= LIKELY_TO_FAIL
    fails = trial.exposure >= LIKELY_TO_FAIL
    said = []
    if len(saved := np.flatnonzero(failed & ~fails)):
        where = in_flood(results, int(saved[-1]))
        said.append(tr("With it, the station is likely to hold {where}.", where=where))
    if fails.any():
        first = int(fails.argmax())
        where = in_flood(results, first)
        said.append(tr("The station would still be likely to fail {where}.", where=where))
        water = prepared.assessment.water
        if water and water.depth_m[first, row] < trial.level_m and water.velocity_ms[first, row]:
            said.append(tr("That is because the current piles the water up."))
    if np.isnan(trial.exposure).any():
        said.append(tr("Where the water is unknown, so is the measure's effect."))
    if any(own is not None for own in results.exposure.verdicts):
        said.append(tr("This takes one depth for each depth class."))
    return sentences(*said)


def _chances(prepared: PreparedProtection, row: int, trial: MeasureTrial) -> str:
    before = prepared.valuation.periods.yearly_mean(prepared.appraisal.exposure_before[:, row])
    if math.isnan(before):
        return ""
    old, new = percent_text(float(before)), percent_text(trial.chance)
    if old == new:
        return tr("The yearly chance of failing stays at {chance}.", chance=old)
    return tr("The yearly chance of failing falls from {old} to {new}.", old=old, new=new)


def _worth(prepared: PreparedProtection, trial: MeasureTrial) -> str:
    cost = euros_text(trial.cost_eur, exact=True)
    if math.isnan(trial.benefit_eur):
        return tr("The measure costs {cost}; what it avoids is unknown.", cost=cost)
    text = tr(
        "The measure costs {cost}, and avoids a loss of {benefit} in {years} years.",
        cost=cost,
        benefit=euros_text(trial.benefit_eur),
        years=float(prepared.settings.years),
    )
    if prepared.cascades is None:
        return text
    return sentences(
        text, tr("That holds if no other station fails, so its benefit in the plan can differ.")
    )


def _nearest(results: StudyResults, row: int) -> str:
    trial = first_to_try(results, row)
    if trial is None or math.isnan(trial.benefit_eur):
        return ""
    return tr(
        "The nearest to paying is {measure}, which costs {cost} and avoids {benefit}.",
        measure=quoted(measure_title(trial.name)),
        cost=euros_text(trial.cost_eur, exact=True),
        benefit=euros_text(trial.benefit_eur),
    )


def _exclusions(results: StudyResults, row: int) -> str:
    if not results.keys.is_unique(row):
        return ""
    names = excluded_measures(results.study, results.keys.keys[row])
    if names is None:
        return ""
    if not names:
        return tr("You have excluded all measures.")
    titles = listing(quoted(measure_title(name)) for name in names)
    return tr("You have excluded {measures}.", measures=titles)
