"""Which measure each station gets within a budget, and why the others get none."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels
from ..progress import Progress
from . import plan_fields
from .choice import NOTHING, Upgrades, choose
from .periods import ReturnPeriods
from .plans import Appraisal
from .rules import StationRules


@dataclass(frozen=True)
class Selection:
    """The outcome of a choice.

    Attributes:
        measure: The position of each station's measure, forced or chosen, or `NOTHING`.
        gap_eur: What the time limit may have cost.
        forced_eur: The cost of the forced measures.
        forced_benefit_eur: Their benefit without any other measure.
        upgrades: The steps from those to all that pays.
        with_more: The stations that a greater budget could protect.
    """

    measure: Ints
    gap_eur: float
    forced_eur: float
    forced_benefit_eur: float
    upgrades: Upgrades
    with_more: Bools


def open_npv(appraisal: Appraisal, rules: StationRules) -> Floats:
    """By measure and station, each by itself; NaN for what is not left to the choice."""
    return np.where(rules.is_open, appraisal.npv_eur, np.nan)


def select_one_by_one(
    appraisal: Appraisal, rules: StationRules, budget_eur: float, seconds: float, progress: Progress
) -> Selection:
    """The best plan if the stations' benefits add up. The forced measures are paid first."""
    forced = appraisal.plan(rules.forced)
    forced_eur = float(np.nansum(forced.cost_eur))
    npv_eur = open_npv(appraisal, rules)
    chosen = choose(
        cost=appraisal.cost_eur.T,
        value=npv_eur.T,
        budget=max(budget_eur - forced_eur, 0),
        seconds=seconds,
        progress=progress,
    )
    return Selection(
        measure=np.where(rules.is_forced, rules.forced, chosen.option),
        gap_eur=chosen.gap,
        forced_eur=forced_eur,
        forced_benefit_eur=float(np.nansum(forced.benefit_eur)),
        upgrades=chosen.upgrades,
        with_more=np.logical_or.reduce(npv_eur > 0),
    )


def reasons(
    selection: Selection, appraisal: Appraisal, rules: StationRules, periods: ReturnPeriods
) -> Labels:
    """For each station, the first of the reasons that holds."""
    possible = ~np.isnan(appraisal.cost_eur)
    allowed = possible & ~rules.excluded
    pays = appraisal.npv_eur > 0
    chance = periods.yearly_mean(appraisal.exposure_before)
    halves = np.array([periods.yearly_mean(own) <= chance / 2 for own in appraisal.exposure_after])
    holds = {
        plan_fields.FORCED: rules.is_forced,
        plan_fields.CHOSEN: selection.measure != NOTHING,
        plan_fields.UNKNOWN_LOSS: np.isnan(appraisal.eur_before),
        plan_fields.NOT_AT_RISK: (chance == 0) & (appraisal.eur_before == 0),
        plan_fields.NONE_FOR_TYPE: ~possible.any(axis=0),
        plan_fields.OVER_BUDGET: selection.with_more,
        plan_fields.NO_GAIN_IN_GRID: (pays & allowed).any(axis=0),
        plan_fields.EXCLUDED: pays.any(axis=0) | ~allowed.any(axis=0),
        plan_fields.TOO_DEEP: ~(halves & possible).any(axis=0),
    }
    return np.select(list(holds.values()), list(holds), plan_fields.DOES_NOT_PAY)
