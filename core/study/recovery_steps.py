"""The order of repair in each scenario, by the functions that `recovery` calls."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Bools
from ..grid.analyses.recovery import Recoveries, RecoveryResult
from ..progress import Progress
from ..risk import fields
from ..risk.exposure import likely_failures
from ..risk.supply_fields import FACILITIES
from .flood_steps import Assessed
from .grid_steps import GridOutages
from .inputs import Work
from .memo import Kept
from .study import StudyRecovery


def recoveries(
    work: Work, given: StudyRecovery, assessed: Assessed, outages: GridOutages, progress: Progress
) -> list[Kept[RecoveryResult]]:
    of_grid = outages.settings
    settings = replace(
        given.settings, damage=of_grid.damage, limit_mode=of_grid.limit_mode, flow=of_grid.flow
    )
    engine = work.step(
        "recoveries", (outages.grid, settings), partial(Recoveries, outages.grid.value, settings)
    )
    results = []
    for (number, chances), part in progress.split(
        list(enumerate(assessed.exposure.by_scenario, 1))
    ):
        failed = likely_failures(chances)
        recovery = partial(
            engine.value.of,
            failed,
            stations=assessed.stations.value,
            scenario=number,
            progress=part,
        )
        key = (
            engine,
            work.study.stations,
            failed.tobytes(),
            _read_of_earlier_steps(assessed, failed == 1, number),
        )
        results.append(work.step(("recovery", number), key, recovery))
    return results


def _read_of_earlier_steps(assessed: Assessed, failed: Bools, number: int) -> list[bytes | None]:
    """So that a change elsewhere does not start the search again."""
    stations = assessed.stations.value
    priority = assessed.risk.stations[fields.PRIORITY][failed]
    names = (
        FACILITIES.name,
        *(own.numbered(number).name for own in (fields.ARRIVAL, fields.RECEDING)),
    )
    added = {name: table[name] for table in stations.results for name in table}
    ranks = np.where(np.isnan(priority), -1, np.argsort(np.argsort(priority)))
    return [ranks.tobytes(), *(added[own].tobytes() if own in added else None for own in names)]
