"""Who loses power in each scenario, by the functions that `outage` calls."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from ..arrays import Floats
from ..grid.analyses.outage import OutageResult, Outages
from ..grid.electrical_reading import read_electrical
from ..grid.model import Grid
from ..grid.settings import LimitMode, OutageSettings
from ..planning.plan_results import ProtectionResult
from ..progress import Progress
from ..remarks import Remarks
from ..risk.analyses import ExposureResult
from ..risk.exposure import likely_failures
from ..tables.extended import ExtendedTable
from .inputs import TableRole, Work
from .memo import Kept
from .purposes import chosen_for_grid
from .study import StudyGrid


@dataclass(frozen=True)
class GridOutages:
    """`by_scenario` has the outage in which all stations fail that are likely to."""

    grid: Kept[Grid]
    settings: OutageSettings
    engine: Kept[Outages]
    by_scenario: Sequence[OutageResult]
    stations_behind: Floats


def grid_outages(
    work: Work, given: StudyGrid, exposure: ExposureResult, progress: Progress
) -> GridOutages:
    grid = grid_step(work, given, progress.part(0, 0.2))
    mode = work.step("limits", (grid, given.limit_mode), partial(_limit_mode, grid.value, given))
    settings = OutageSettings(
        damage=given.damage,
        outage_h=work.study.costs.outage_h,
        limit_mode=mode.value,
        flow=given.flow,
    )
    outages = work.step(
        "outages", (grid, settings), partial(Outages, grid.value, settings, progress.part(0.2, 0.6))
    )
    return GridOutages(
        grid=grid,
        settings=settings,
        engine=outages,
        by_scenario=_by_scenario(
            work, "outage", outages, exposure.by_scenario, progress.part(0.6, 1)
        ),
        stations_behind=outages.value.stations_behind,
    )


def outages_with_plan(
    work: Work, before: GridOutages, plan: ProtectionResult, progress: Progress
) -> list[OutageResult]:
    """For each scenario, when only those fail that are likely to in spite of their measures."""
    return _by_scenario(work, "outage with the plan", before.engine, plan.exposure_after, progress)


def _by_scenario(
    work: Work, step: str, engine: Kept[Outages], exposures: Iterable[Floats], progress: Progress
) -> list[OutageResult]:
    results = []
    for (scenario, chances), part in progress.split(list(zip(work.study.mildest_first, exposures))):
        failed = likely_failures(chances)
        outage = partial(engine.value.of, failed, progress=part, with_regained=False)
        results.append(work.step((step, scenario.name), (engine, failed.tobytes()), outage).value)
    return results


def grid_step(work: Work, given: StudyGrid, progress: Progress) -> Kept[Grid]:
    source, part = work.study.stations, progress.part
    stations = work.plain_table(TableRole.STATIONS, source, part(0, 0))
    lines = work.table(TableRole.LINES, given.lines, part(0, 0.3))
    sources = work.table(TableRole.SOURCES, given.sources, part(0.3, 0.3))
    switches = work.optional_table(TableRole.SWITCHES, given.switches, part(0.3, 0.5))
    chosen = chosen_for_grid(source.fields)

    def joined() -> Grid:
        return Grid.from_tables(
            lines=lines.value,
            stations=ExtendedTable(stations.value.table, chosen, meanings=source.labels),
            sources=sources.value,
            switches=switches.value if switches else None,
            settings=given.settings,
            progress=part(0.5, 1),
        )

    key = stations, chosen, source.labels, lines, sources, switches, given.settings
    return work.step("grid", key, joined)


def _limit_mode(grid: Grid, given: StudyGrid) -> LimitMode:
    """Enforcing is the default, so a grid without electrical data is no cause for a warning."""
    if given.limit_mode is not LimitMode.ENFORCE:
        return given.limit_mode
    has_data = read_electrical(grid, given.flow, Remarks(), Remarks()) is not None
    return LimitMode.ENFORCE if has_data else LimitMode.REPORT
