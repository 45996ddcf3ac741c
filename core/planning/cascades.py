"""What failures cost through the grid, at the intact stations that they cut off."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..grid.analyses.checking import overall_status, remark_checks
from ..grid.checks import CheckSums, status_of
from ..grid.draws import Blackouts
from ..grid.events import Alone, Event, aftermath_of, each_alone, plans_alone
from ..grid.model import Grid
from ..grid.restoring.restoration import Restoration
from ..grid.settings import Damage
from ..i18n import plural, quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk.exposure import LIKELY_TO_FAIL
from ..tables.table import Table
from .in_grid.parts import FloodedGrid
from .plans import ProtectionPlan, Valuation
from .stakes import Stakes

_BATCHES = 10  # Their spread gives the standard error.
_CELLS_AT_ONCE = 4_000_000


@dataclass(frozen=True)
class CheckedBenefit:
    """A plan's benefit with the outage engine, and the standard error of that estimate.

    `limit_eur` is the part of the yearly loss without the plan that the limits add, if enforced.
    """

    eur: float
    error_eur: float
    limit_eur: float


def require_same_stations(grid: Grid, stations: Table) -> None:
    """Rows are matched by their position. Where both tables name them alike, that is checked."""
    if grid.stations is stations:
        return
    if len(grid.stations) != len(stations):
        raise InputError(
            plural(
                len(stations),
                "The grid has {in_grid} stations, but {table} has one row. Make the grid from the "
                "same stations, in the same order.",
                "The grid has {in_grid} stations, but {table} has {count} rows. Make the grid "
                "from the same stations, in the same order.",
                in_grid=len(grid.stations),
                table=quoted(stations.name),
            )
        )
    if stations.name_field() != grid.stations.name_field():
        return
    for row, (name, in_grid) in enumerate(zip(stations.row_names(), grid.station_names)):
        if name != in_grid:
            raise InputError(
                tr(
                    "Row {row} of {table} is {name}, but in the grid it is {in_grid}. Make the "
                    "grid from the same stations, in the same order.",
                    row=stations.row_number(row),
                    table=quoted(stations.name),
                    name=quoted(name),
                    in_grid=quoted(in_grid),
                )
            )


def cut_off_cost(stakes: Stakes, outage_h: float | None, remarks: Remarks) -> Floats:
    """What it costs if an intact station is cut off, which lasts the general outage duration.

    A station for which that is unknown adds nothing, with a warning.
    """
    if stakes.load_kw is None or stakes.voll_eur_mwh is None or outage_h is None:
        raise InputError(
            tr(
                "To count the grid, give the load, the general outage duration and the value of "
                "lost load."
            )
        )
    euros = stakes.load_kw / 1000 * outage_h * stakes.voll_eur_mwh
    no_load = np.isnan(stakes.load_kw)
    if no_load.any():
        remarks.warn(
            plural(
                int(no_load.sum()),
                "The load of one station is unknown. The benefit lacks what it loses if it is cut "
                "off.",
                "The load of {spelled} stations is unknown. The benefit lacks what they lose if "
                "they are cut off.",
            )
        )
    if (no_value := np.isnan(stakes.voll_eur_mwh) & (stakes.load_kw != 0)).any():
        remarks.warn(
            plural(
                int(no_value.sum()),
                "One station has no value of lost load. The benefit lacks what it loses if it is "
                "cut off.",
                "{Spelled} stations have no value of lost load. The benefit lacks what they lose "
                "if they are cut off.",
            )
        )
    return np.nan_to_num(euros)


class CascadeCosts:
    """A grid whose stations each lose `cut_off_eur` if the failures of others cut them off."""

    def __init__(self, restoration: Restoration, damage: Damage, cut_off_eur: Floats) -> None:
        self._restoration = restoration
        self._topology = restoration.topology
        self._damage = damage
        self.cut_off_eur = cut_off_eur
        self._blackouts = Blackouts(restoration, damage)
        self._unlimited = Blackouts(Restoration(self._topology), damage)

    def flooded(self, exposure: Floats, progress: Progress = SILENT) -> FloodedGrid:
        """The grid with the stations that can fail, and with what each failure does alone."""
        return FloodedGrid(
            restoration=self._restoration,
            damage=self._damage,
            at_risk=np.nansum(exposure, axis=0) > 0,
            alone=each_alone(self._restoration, self._damage, progress),
        )

    def behind_eur(self, alone: Alone) -> Floats:
        """What each station's failure costs at the others, if it alone fails."""
        with_its_own = alone.loss(self._topology, self.cut_off_eur)
        return np.nan_to_num(with_its_own - self.cut_off_eur)

    def limits_status(self, exposure: Floats, remarks: Remarks, progress: Progress = SILENT) -> str:
        """Checks the switching after each scenario's likely failures, and after each single one."""
        restoration, topology = self._restoration, self._topology
        if restoration.limits is None:
            return overall_status(restoration, [])
        at_risk = np.nansum(exposure, axis=0) > 0
        plans = list(
            plans_alone(restoration, self._damage, at_risk, progress.part(0, 0.7)).values()
        )
        no_source = np.zeros(len(topology.drawing.sources), dtype=bool)
        for chances, part in progress.part(0.7, 1).split(list(exposure)):
            event = Event(chances >= LIKELY_TO_FAIL, no_source, self._damage)
            plans += aftermath_of(restoration, event, part).restored.plans
        sums = CheckSums(topology, np.ones(len(plans)))
        sums.add(dict(enumerate(plans)))
        remark_checks(restoration, sums.of_stations(), remarks)
        return overall_status(restoration, map(status_of, plans))

    def check(
        self,
        plan: ProtectionPlan,
        exposure_before: Floats,
        valuation: Valuation,
        *,
        draws: int,
        seed: int,
        progress: Progress = SILENT,
    ) -> CheckedBenefit:
        """Fail the stations by their exposure, independently, with the same draws before and after.

        What a station loses by its own failure is known exactly; only the cut-off ones are sampled,
        and take the place of the valuation's `behind_eur`.
        """
        rng = np.random.default_rng(seed)
        # By state, which is before or after the plan, then by scenario and station.
        # A measure that is forced where the loss is unknown has no benefit that could be counted.
        exposure_after = np.where(np.isnan(plan.benefit_eur), exposure_before, plan.exposure_after)
        chances = np.nan_to_num([exposure_before, exposure_after])
        assumed = (chances * valuation.behind_eur).sum(axis=2)
        batches = [
            self._sample(chances, math.ceil(draws / _BATCHES), rng, part)
            for _, part in progress.split(range(_BATCHES))
        ]
        sampled, due_to_limits = (np.array(own) for own in zip(*batches))
        limit_eur = float(due_to_limits.mean(axis=0)[0] @ valuation.periods.weights)
        excess = (sampled - assumed) @ valuation.periods.weights * valuation.horizon.annuity
        excess_before, excess_after = excess.T
        benefits = np.nansum(plan.benefit_eur) + excess_before - excess_after
        return CheckedBenefit(
            eur=float(benefits.mean()),
            error_eur=float(benefits.std(ddof=1) / np.sqrt(_BATCHES)),
            limit_eur=limit_eur if self._restoration.enforces else math.nan,
        )

    def _sample(
        self, chances: Floats, draws: int, rng: np.random.Generator, progress: Progress
    ) -> tuple[Floats, Floats]:
        """The cut-off stations' mean loss by state and scenario, and the limits' part of it."""
        states, scenarios, count = chances.shape
        # Each station's draws are spread evenly from 0 to 1, which makes the mean much steadier.
        offset = rng.uniform(size=(count,))
        strata = rng.permuted(np.tile(np.arange(draws, dtype=np.int16)[:, None], count), axis=0)
        at_once = max(1, _CELLS_AT_ONCE // count)
        chunks = [strata[start : start + at_once] for start in range(0, draws, at_once)]

        mean_eur, limit_eur = np.zeros((2, states, scenarios))
        for case, of_case in progress.split(list(np.ndindex(states, scenarios))):
            for chunk, part in of_case.split(chunks):
                failed = chunk + offset < draws * chances[case]
                cut_off = self._blackouts.of(failed, progress=part) & ~failed
                mean_eur[case] += np.sum(cut_off.sum(axis=0) * self.cut_off_eur) / draws
                if self._restoration.enforces:
                    held_back = cut_off & ~self._unlimited.of(failed)
                    limit_eur[case] += np.sum(held_back.sum(axis=0) * self.cut_off_eur) / draws
        return mean_eur, limit_eur
