"""What failures cost through the grid, at the intact stations that they cut off."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..grid.draws import Blackouts
from ..grid.events import each_alone
from ..grid.model import Grid
from ..grid.settings import Damage
from ..grid.topology import Topology
from ..i18n import quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..tables.table import Table
from .plans import ProtectionPlan, Valuation
from .stakes import Stakes

_BATCHES = 10  # Their spread gives the standard error.
_CELLS_AT_ONCE = 4_000_000


@dataclass(frozen=True)
class CheckedBenefit:
    """A plan's benefit with the outage engine, and the standard error of that estimate."""

    eur: float
    error_eur: float


def require_same_stations(grid: Grid, stations: Table) -> None:
    """Rows are matched by their position. Where both tables name them alike, that is checked."""
    if grid.stations is stations:
        return
    if len(grid.stations) != len(stations):
        raise InputError(
            tr(
                "The grid has {in_grid} stations, but {table} has {count} rows. Make the grid from "
                "the same stations, in the same order.",
                in_grid=len(grid.stations),
                table=quoted(stations.name),
                count=len(stations),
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
            tr(
                "Stations of unknown load: {count}. The benefit lacks what they lose if they are "
                "cut off.",
                count=int(no_load.sum()),
            )
        )
    if (no_value := np.isnan(stakes.voll_eur_mwh) & (stakes.load_kw != 0)).any():
        remarks.warn(
            tr(
                "Stations without a value of lost load: {count}. The benefit lacks what they lose "
                "if they are cut off.",
                count=int(no_value.sum()),
            )
        )
    return np.nan_to_num(euros)


class CascadeCosts:
    """A grid whose stations each lose `cut_off_eur` if the failures of others cut them off."""

    def __init__(self, topology: Topology, damage: Damage, cut_off_eur: Floats) -> None:
        self._topology = topology
        self._damage = damage
        self._cut_off_eur = cut_off_eur
        self._blackouts = Blackouts(topology, damage)

    def behind_eur(self, progress: Progress = SILENT) -> Floats:
        """What each station's failure costs at the others, if it alone fails."""
        alone = each_alone(self._topology, self._damage, progress)
        with_its_own = alone.loss(self._topology, self._cut_off_eur)
        return np.nan_to_num(with_its_own - self._cut_off_eur)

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
        chances = np.nan_to_num([exposure_before, plan.exposure_after])
        assumed = (chances * valuation.behind_eur).sum(axis=2)
        sampled = np.array(
            [
                self._sample(chances, math.ceil(draws / _BATCHES), rng, part)
                for _, part in progress.split(range(_BATCHES))
            ]
        )
        excess = (sampled - assumed) @ valuation.periods.weights * valuation.horizon.annuity
        excess_before, excess_after = excess.T
        benefits = np.nansum(plan.benefit_eur) + excess_before - excess_after
        return CheckedBenefit(
            eur=float(benefits.mean()), error_eur=float(benefits.std(ddof=1) / np.sqrt(_BATCHES))
        )

    def _sample(
        self, chances: Floats, draws: int, rng: np.random.Generator, progress: Progress
    ) -> Floats:
        """The mean loss of the stations that are cut off, by state and scenario."""
        states, scenarios, count = chances.shape
        # Each station's draws are spread evenly from 0 to 1, which makes the mean much steadier.
        offset = rng.uniform(size=(count,))
        strata = rng.permuted(np.tile(np.arange(draws, dtype=np.int16)[:, None], count), axis=0)
        at_once = max(1, _CELLS_AT_ONCE // count)
        chunks = [strata[start : start + at_once] for start in range(0, draws, at_once)]

        mean_eur = np.zeros((states, scenarios))
        for case, of_case in progress.split(list(np.ndindex(states, scenarios))):
            for chunk, part in of_case.split(chunks):
                failed = chunk + offset < draws * chances[case]
                cut_off = self._blackouts.of(failed, progress=part) & ~failed
                mean_eur[case] += np.sum(cut_off.sum(axis=0) * self._cut_off_eur) / draws
        return mean_eur
