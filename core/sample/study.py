"""The study of the synthetic town. Its return periods, costs and crews are invented too."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..grid.settings import RecoverySettings
from ..i18n import tr
from ..planning.settings import LossSettings
from ..study.study import (
    MapSources,
    Study,
    StudyGrid,
    StudyPlan,
    StudyRecovery,
    StudyScenario,
    TableSource,
)

_RETURN_PERIODS = (30, 100, 1000)
_COSTS = LossSettings(repair_eur=60_000, outage_h=48, voll_eur_mwh=4900)
_BUDGET_EUR = 60_000
_CREWS = RecoverySettings(crews=2, repair_h=8, access_h=6, generators_kva=(400, 250), generator_h=2)


def town_study(
    layers: Mapping[str, str], *, depths: Sequence[str], velocities: Sequence[str]
) -> Study:
    """From the sources of `stations`, `lines`, `sources` and `switches`, and those of the maps."""
    names = tr("Rare flood"), tr("Exceptional flood"), tr("Extreme flood")
    scenarios = zip(names, depths, velocities, _RETURN_PERIODS)
    tables = {role: TableSource(source) for role, source in layers.items()}
    return Study(
        name=tr("Sample town (synthetic)"),
        stations=tables["stations"],
        scenarios=tuple(
            StudyScenario(name, MapSources(depth, velocity), years)
            for name, depth, velocity, years in scenarios
        ),
        grid=StudyGrid(tables["lines"], tables["sources"], tables["switches"]),
        costs=_COSTS,
        plan=StudyPlan(_BUDGET_EUR),
        recovery=StudyRecovery(_CREWS),
    )
