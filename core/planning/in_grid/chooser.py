"""Chooses a plan by its benefit in the grid, and shares that benefit among its stations.

Each group of stations gets a menu of good plans, whatever the budget, and the knapsack of
`choice.py` picks one from each. Menus and checks are kept, so another budget searches nothing
again, and another rule only the group of its station.
"""

from __future__ import annotations

import math
import time
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...i18n import plural
from ...progress import Progress
from ...remarks import Remarks
from ..cascades import CheckedBenefit
from ..choice import NOTHING, choose
from ..plans import ProtectionPlan
from ..rules import StationRules
from ..selection import Selection
from ..settings import ProtectionSettings
from .checking import BATCHES, CutOffLoss, cut_off_loss
from .groups import StationGroup, station_groups
from .options import StationOptions
from .parts import FloodedGrid, GridPart
from .search import ValuedPlans


@dataclass(frozen=True)
class _Menu:
    """`plans` is None if the time was up before its search began."""

    plans: ValuedPlans | None
    is_stopped: bool


class GridChooser:
    """For one grid, one appraisal and one set of settings.

    Attributes:
        cut_off_before_eur: What each station loses by being cut off without a plan, by scenario.
    """

    def __init__(
        self,
        grid: FloodedGrid,
        options: StationOptions,
        settings: ProtectionSettings,
        progress: Progress,
    ) -> None:
        self._options = options
        self._settings = settings
        self._enforces = grid.restoration.enforces
        self._parts = grid.independent_parts()
        self._may_pay = self._could_pay()
        self._groups, self._left_out = station_groups(
            grid, self._parts, options, np.logical_or.reduce(self._may_pay, axis=1), settings
        )
        self._menus: dict[tuple[StationGroup, bytes], _Menu] = {}
        self._shares: dict[tuple[StationGroup, bytes], Floats] = {}
        self._losses: dict[tuple[GridPart, bytes], CutOffLoss] = {}
        self._before = self._cut_off_losses(np.full(len(options.chances), NOTHING), progress)
        self.cut_off_before_eur = self._by_station(self._before)

    def select(
        self, rules: StationRules, budget_eur: float, remarks: Remarks, progress: Progress
    ) -> Selection:
        """The forced measures are paid first. A station outside all groups counts by itself."""
        options = self._options
        is_open = self._may_pay & np.c_[rules.is_open.T, np.zeros(len(rules.forced), dtype=bool)]
        menus = self._searched(rules.forced, is_open, remarks, progress.part(0, 0.85))
        by_itself = np.ones(len(is_open), dtype=bool)
        for group in menus:
            by_itself[group.rows] = False
        npv_eur = np.where(is_open, options.alone_eur - options.cost_eur, np.nan)[:, :NOTHING]
        with_more = by_itself & (npv_eur > 0).any(axis=1)
        singles = np.flatnonzero(with_more)

        # A row for each menu, less the fixed plan with which it begins, then for each single one.
        width = max([npv_eur.shape[1], *(len(menu.cost_eur) - 1 for menu in menus.values())])
        cost, value = np.full((2, len(menus) + len(singles), width), np.nan)
        for row, menu in enumerate(menus.values()):
            cost[row, : len(menu.cost_eur) - 1] = menu.cost_eur[1:] - menu.cost_eur[0]
            value[row, : len(menu.cost_eur) - 1] = menu.npv_eur[1:] - menu.npv_eur[0]
        cost[len(menus) :, : npv_eur.shape[1]] = options.cost_eur[singles, :NOTHING]
        value[len(menus) :, : npv_eur.shape[1]] = npv_eur[singles]
        rows = np.arange(len(is_open))
        forced_eur = float(options.cost_eur[rows, rules.forced].sum())
        left_eur = max(budget_eur - forced_eur, 0)
        chosen = choose(cost, value, left_eur, self._settings.time_limit_s, progress.part(0.85, 1))

        measure = rules.forced.copy()
        measure[singles] = chosen.option[len(menus) :]
        for (group, menu), option in zip(menus.items(), chosen.option + 1):
            measure[group.rows] = menu.measure[option]
            with_more[group.rows] = (menu.measure[option:] != NOTHING).any(axis=0)
        forced_benefit_eur = options.alone_eur[rows, rules.forced][by_itself].sum()
        forced_benefit_eur += sum(menu.benefit_eur[0] for menu in menus.values())
        return Selection(
            measure=measure,
            gap_eur=chosen.gap,
            forced_eur=forced_eur,
            forced_benefit_eur=float(forced_benefit_eur),
            upgrades=chosen.upgrades,
            with_more=with_more,
        )

    def valued(
        self, plan: ProtectionPlan, progress: Progress
    ) -> tuple[ProtectionPlan, CheckedBenefit]:
        """The plan with each station's share as its benefit, and with the loss that it suffers."""
        options, measure = self._options, plan.measure
        rows = np.arange(len(measure))
        unknown = np.isnan(plan.benefit_eur)
        own_benefit_eur = options.own_benefit_eur(rows, measure)
        benefit_eur = options.alone_eur[rows, measure]
        for group, part in progress.part(0, 0.3).split(self._groups):
            if (measure[group.rows] != NOTHING).any():
                shares = self._shares_eur(group, measure[group.rows], part)
                benefit_eur[group.rows] = own_benefit_eur[group.rows] + shares

        afterwards = self._cut_off_losses(measure, progress.part(0.3, 1))
        variance = 0.0
        for grid_part, before, after in zip(self._parts, self._before, afterwards):
            own = grid_part.can_fail
            own = own[(measure[own] != NOTHING) & ~unknown[own]]
            if len(own):
                saved_eur = before.batch_eur - after.batch_eur
                variance += saved_eur.var(ddof=1) / BATCHES
                total_eur = own_benefit_eur[own].sum() + saved_eur.mean()
                benefit_eur[own] = _adding_up(benefit_eur[own], total_eur)

        def yearly_eur(own_eur: Floats, cut_off_eur: Floats) -> Floats:
            return np.where(unknown, np.nan, own_eur + options.weights @ cut_off_eur)

        plan = replace(
            plan,
            benefit_eur=np.where(unknown, np.nan, benefit_eur),
            eur_before=yearly_eur(options.own_eur[:, NOTHING], self.cut_off_before_eur),
            eur_after=yearly_eur(options.own_eur[rows, measure], self._by_station(afterwards)),
        )
        limit_eur = math.fsum(own.limit_eur for own in self._before)
        return plan, CheckedBenefit(
            eur=float(np.nansum(plan.benefit_eur)),
            error_eur=math.sqrt(variance),
            limit_eur=limit_eur if self._enforces else math.nan,
        )

    def _could_pay(self) -> Bools:
        """By station and measure. At the very best, a failure decides on all others in its part."""
        options = self._options
        at_stake_eur = np.zeros(len(options.chances))
        for part in self._parts:
            at_stake_eur[part.can_fail] = options.cut_off_eur[part.stations].sum()
        averted = options.discounted(np.abs(options.chances[:, [NOTHING]] - options.chances))
        own_benefit_eur = (options.own_eur[:, [NOTHING]] - options.own_eur) * options.annuity
        return own_benefit_eur + averted * at_stake_eur[:, None] > options.cost_eur

    def _searched(
        self, forced: Ints, is_open: Bools, remarks: Remarks, progress: Progress
    ) -> dict[StationGroup, ValuedPlans]:
        deadline = time.monotonic() + self._settings.time_limit_s
        menus = {}
        for group, part in progress.split(self._groups):
            fixed, own = forced[group.rows], is_open[group.rows]
            if not own.any() and (fixed == NOTHING).all():
                continue
            key = group, fixed.tobytes() + own.tobytes()
            if key not in self._menus:
                part(0)
                if time.monotonic() < deadline:
                    plans, is_stopped = group.search(fixed, own, deadline, part)
                    self._menus[key] = _Menu(plans, is_stopped)
                else:
                    self._menus[key] = _Menu(None, is_stopped=True)
            menus[group] = self._menus[key]
        cut_short = sum(len(group.rows) for group, menu in menus.items() if menu.is_stopped)
        if count := cut_short + int(self._left_out.sum()):
            remarks.warn(
                plural(
                    count,
                    "The time limit cut the search in the grid short for one station. The plan's "
                    "benefit is right, but more time may find a better plan.",
                    "The time limit cut the search in the grid short for {spelled} stations. The "
                    "plan's benefit is right, but more time may find a better plan.",
                )
            )
        return {group: menu.plans for group, menu in menus.items() if menu.plans is not None}

    def _shares_eur(self, group: StationGroup, measure: Ints, progress: Progress) -> Floats:
        key = group, measure.tobytes()
        if key not in self._shares:
            progress(0)
            self._shares[key] = group.shares_eur(measure, progress)
        return self._shares[key]

    def _cut_off_losses(self, measure: Ints, progress: Progress) -> list[CutOffLoss]:
        found = []
        for grid_part, part in progress.split(self._parts):
            own = measure[grid_part.can_fail]
            key = grid_part, own.tobytes()
            if key not in self._losses:
                part(0)
                self._losses[key] = cut_off_loss(
                    grid_part, own, self._options, self._settings, part
                )
            found.append(self._losses[key])
        return found

    def _by_station(self, losses: list[CutOffLoss]) -> Floats:
        euros = np.zeros((len(self._options.weights), len(self._options.chances)))
        for part, loss in zip(self._parts, losses):
            euros[:, part.stations] = loss.eur
        return euros


def _adding_up(shares: Floats, total: float) -> Floats:
    """The shares come from the draws of the choice, and take the check's difference pro rata."""
    weights = np.abs(shares) if shares.any() else np.ones(len(shares))
    return shares + (total - shares.sum()) * weights / weights.sum()
