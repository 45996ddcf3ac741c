"""The yearly loss and the plan, by the functions that `annualloss` and `protect` call."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace
from functools import partial

from ..arrays import Floats
from ..grid.analyses.recovery import RecoveryResult
from ..i18n import tr
from ..planning.annual import AnnualLossResult, yearly_losses
from ..planning.durations import hours_if_failed
from ..planning.plan_results import ProtectionResult
from ..planning.preparation import PreparedProtection, prepare_protection
from ..planning.protection import plan_protection
from ..planning.settings import LossSettings
from ..planning.stakes import Stakes, read_stakes
from ..progress import Progress
from ..remarks import Remarks
from ..risk.model import Model
from ..tables.frames import TableLike
from .flood_steps import Assessed
from .grid_steps import GridOutages
from .inputs import TableRole, Work
from .measure_rows import measure_columns
from .memo import Kept
from .study import StudyPlan, TableSource

_ALL = "all"


def stakes_of(work: Work, assessed: Assessed) -> Stakes:
    """Only to see which costs are known. The steps that use them say what is doubtful."""
    stations, costs = assessed.stations, work.study.costs
    read = partial(read_stakes, stations.value, assessed.exposure.by_scenario, costs, Remarks())
    return work.step("stakes", (stations, costs), read).value


def yearly_loss(
    work: Work, assessed: Assessed, timed_by: Sequence[Kept[RecoveryResult]], progress: Progress
) -> AnnualLossResult:
    """The outage durations are those of the recoveries in `timed_by`, if there are any."""
    stations, costs, periods = assessed.stations, work.study.costs, _periods(work)

    def durations(exposure: Floats, *, field_names: Sequence[str], remarks: Remarks) -> Floats:
        return hours_if_failed([own.value for own in timed_by], remarks)

    loss = partial(
        yearly_losses, stations.value, periods, costs, durations if timed_by else None, progress
    )
    return work.step("loss", (stations, periods, costs, list(timed_by)), loss).value


def protection_plan(
    work: Work,
    plan: StudyPlan,
    assessed: Assessed,
    outages: GridOutages | None,
    model: Model,
    progress: Progress,
) -> tuple[ProtectionResult, PreparedProtection]:
    """Another budget, or a forced or excluded measure, repeats only the choice."""
    costs = {own.name: getattr(work.study.costs, own.name) for own in fields(LossSettings)}
    settings = replace(plan.settings, **costs, model=model)
    if outages is not None:
        of_grid = outages.settings
        settings = replace(
            settings,
            choose_in_grid=True,
            damage=of_grid.damage,
            limit_mode=of_grid.limit_mode,
            flow=of_grid.flow,
        )
    grid = outages.grid if outages else None
    measures_key, measures = _measures(work, plan, progress.part(0, 0))
    periods = _periods(work)
    prepare = partial(
        prepare_protection,
        assessed.stations.value,
        periods,
        settings,
        measures=measures,
        grid=grid.value if grid else None,
        progress=progress.part(0, 0.3),
    )
    prepared = work.step(
        "appraisal", (assessed.stations, periods, settings, measures_key, grid), prepare
    )

    def choose() -> ProtectionResult:
        remarks, keys = Remarks(), assessed.keys.value
        excluded = keys.by_row(plan.excluded, tr("Excluded measures"), remarks)
        result = plan_protection(
            prepared.value,
            plan.budget_eur,
            forced=keys.by_row(plan.forced, tr("Forced measures"), remarks),
            excluded={row: names or _ALL for row, names in excluded.items()},
            progress=progress.part(0.3, 1),
        )
        result.remarks.extend(remarks)
        return result

    key = prepared, assessed.keys, plan.budget_eur, plan.forced, plan.excluded
    return work.step("plan", key, choose).value, prepared.value


def _periods(work: Work) -> list[float]:
    return [own.return_period for own in work.study.mildest_first if own.return_period is not None]


def _measures(work: Work, plan: StudyPlan, progress: Progress) -> tuple[object, TableLike | None]:
    """What they rest on, and their table."""
    if isinstance(plan.measures, TableSource):
        table = work.table(TableRole.MEASURES, plan.measures, progress)
        return table, table.value
    if plan.measures is None:
        return None, None
    return plan.measures, measure_columns(plan.measures)
