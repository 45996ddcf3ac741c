"""Runs a study, and after a change runs again only the steps that it touches."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import partial

from ..arrays import Floats
from ..errors import InputError
from ..i18n import listing, tr
from ..planning.stakes import Stakes
from ..progress import SILENT, Progress
from ..remarks import Remarks
from ..risk.analyses import criterion_columns
from ..risk.model import Model
from ..risk.supply_fields import FACILITIES
from ..tables.flags import read_count_or_flags
from . import flood_steps, money_steps, recovery_steps
from .flood_steps import Assessed
from .grid_steps import grid_outages, outages_with_plan
from .inputs import StudyReader, TableRole, Work
from .memo import Memo
from .results import StudyResults
from .sources import Stamp, stamp_of
from .station_keys import StationKeys
from .study import Study
from .study_file import missing_sources


class Evaluator:
    """Its results are those of a run from scratch, whatever it was asked before.

    It serves one thread at a time. After an error or a cancel it can go on.
    """

    def __init__(self, reader: StudyReader) -> None:
        self._reader = reader
        self._memo = Memo()
        self._stamps: dict[str, Stamp] = {}

    @property
    def worked(self) -> list[Hashable]:
        """The steps that the last call had to run."""
        return self._memo.worked

    def changed_sources(self) -> list[str]:
        """The files that have been written or removed since the last results were made."""
        return [source for source, stamp in self._stamps.items() if stamp_of(source) != stamp]

    def work_on(self, study: Study) -> Work:
        """For single steps, whose results the next run then finds ready."""
        return Work.on(study, self._reader, self._memo)

    def keys(self, study: Study, progress: Progress = SILENT) -> StationKeys:
        _require_inputs(study)
        work = self.work_on(study)
        stations = work.table(TableRole.STATIONS, study.stations, progress)
        return flood_steps.key_step(work, stations, work.model().model).value

    def results(
        self, study: Study, progress: Progress = SILENT, *, with_plan: bool = True
    ) -> StudyResults:
        """The plan and the order of repair take longest, so a first call may leave them out."""
        _require_inputs(study)
        self._memo.begin()
        work = self.work_on(study)
        shares = iter(_shares(study, progress, with_plan))
        used = work.model()
        assessed = flood_steps.assessed(work, used.model, next(shares))
        of_grid, of_repairs, of_last = shares
        outages = None
        if study.grid is not None:
            outages = grid_outages(work, study.grid, assessed.exposure, of_grid)
        recoveries, timed_by = [], []
        if (
            outages is not None
            and (crews := study.recovery)
            and (with_plan or crews.sets_durations)
        ):
            recoveries = recovery_steps.recoveries(work, crews, assessed, outages, of_repairs)
            timed_by = recoveries if crews.sets_durations else []
        stakes = money_steps.stakes_of(work, assessed)
        loss = plan = prepared = None
        outages_after = []
        if study.has_return_periods:
            loss = money_steps.yearly_loss(work, assessed, timed_by, of_last.part(0, 0))
        if with_plan and study.plan and study.has_return_periods and _has_costs(stakes):
            priced = outages if _prices_cut_off(study, stakes) else None
            plan, prepared = money_steps.protection_plan(
                work, study.plan, assessed, priced, used.model, of_last.part(0, 0.9)
            )
            if outages is not None:
                outages_after = outages_with_plan(work, outages, plan, of_last.part(0.9, 1))
        facilities = work.step(
            "facilities",
            (assessed.stations, used.model.criticality),
            partial(_facilities, assessed, used.model),
        )
        if with_plan:
            self._memo.drop_unasked()
        self._stamps = work.stamps
        return StudyResults(
            study=study,
            model=used,
            read=work.read,
            stations=assessed.stations.value,
            keys=assessed.keys.value,
            supply=assessed.supply,
            exposure=assessed.exposure,
            health=assessed.health,
            criticality=assessed.criticality,
            risk=assessed.risk,
            grid=outages.grid.value if outages else None,
            outages=outages.by_scenario if outages else [],
            outages_after=outages_after,
            loss=loss,
            plan=plan,
            prepared=prepared,
            stations_behind=outages.stations_behind if outages else None,
            stakes=stakes,
            customers=stakes.customers,
            facilities=facilities.value,
            hints=list(_hints(study, assessed, stakes)),
            recoveries=[own.value for own in recoveries],
        )


def _require_inputs(study: Study) -> None:
    if missing := missing_sources(study):
        raise InputError(
            tr(
                "These files of the study are missing: {files}. Put them back, or correct their "
                "paths in the study.",
                files=listing(missing, 30),
            )
        )
    if not study.scenarios:
        raise InputError(tr("The study has no scenario yet. Add at least one depth map."))


def _shares(study: Study, progress: Progress, with_plan: bool) -> list[Progress]:
    """Of the assessment, the grid, the order of repair and the plan."""
    repairs = study.grid and study.recovery and (with_plan or study.recovery.sets_durations)
    weights = [3, 2 * bool(study.grid), 2 * bool(repairs), 3 * bool(study.plan and with_plan)]
    borders = [sum(weights[:n]) / sum(weights) for n in range(len(weights) + 1)]
    return [progress.part(start, end) for start, end in zip(borders, borders[1:])]


def _has_costs(stakes: Stakes) -> bool:
    return stakes.repair_eur is not None or stakes.prices_supply


def _prices_cut_off(study: Study, stakes: Stakes) -> bool:
    return stakes.prices_supply and study.costs.outage_h is not None


def _facilities(assessed: Assessed, model: Model) -> Floats | None:
    """Criticality reads the same field, and has said what is wrong with it."""
    if assessed.supply is not None and FACILITIES.name in assessed.supply.stations:
        return assessed.supply.stations[FACILITIES]
    column = criterion_columns(assessed.stations.value, model, Remarks()).get(FACILITIES.name)
    return None if column is None else read_count_or_flags(column, Remarks()).values


def _hints(study: Study, assessed: Assessed, stakes: Stakes) -> Iterator[str]:
    if not assessed.health.has_fields:
        yield tr("With the stations' condition, ageing and material, frail ones would rank higher.")
    if assessed.criticality.details is None:
        yield tr("With house connections or critical facilities, vital stations would rank higher.")
    if study.grid is None:
        yield tr(
            "With the lines and sources, you would see who is cut off behind a failed station."
        )
    if study.grid and study.plan and study.recovery and study.recovery.sets_durations:
        yield tr(
            "Only the yearly loss takes its durations from the order of repair. The plan counts "
            "with the general outage duration, since each measure would change that order."
        )
    if not study.has_return_periods:
        yield tr(
            "With a return period for each scenario, you would get the yearly loss and a plan."
        )
    elif not _has_costs(stakes):
        yield tr("With the cost of a repair, you would get the loss in euros and a plan.")
    elif study.plan is None:
        yield tr("With a budget, you would get the measures that avoid the most loss.")
    elif study.grid is not None and not _prices_cut_off(study, stakes):
        yield tr(
            "The plan leaves out the stations that are cut off. To count them, give the loads, the "
            "outage duration and the value of lost load."
        )
