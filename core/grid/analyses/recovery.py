"""Whom to repair first, and where the generators go."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...i18n import plural, tr
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.fields import ResultField
from ...tables.flags import flags_for
from ...tables.results import ResultTable
from ...tables.table import Table
from .. import events, outage_fields
from .. import recovery_fields as fields
from ..checks import status_of
from ..events import FAILED, Aftermath
from ..loads import read_customers, read_mean_load
from ..model import Grid
from ..repairing import reading
from ..repairing.generators import Generators
from ..repairing.planning import Course, RepairPlanner
from ..repairing.reading import WaterHours
from ..repairing.repairs import Repairs
from ..restoring.restoration import Restoration
from ..settings import RecoverySettings
from .checking import check_columns, overall_status, read_restoration, remark_checks
from .outage import checks_of_event


@dataclass(frozen=True)
class CourseTotals:
    """What one order of repair comes to, at the stations that have a state.

    Attributes:
        customer_hours: Without power, those until the first switching included.
        facility_hours: The same for critical facilities; NaN without their field.
        weighted_hours: Both together, by the facilities' weight. The order is chosen by this.
        saved_by_generators: The customer-hours that they prevent.
        last_h: When the grid supplies the last station again.
    """

    customer_hours: float
    facility_hours: float
    weighted_hours: float
    saved_by_generators: float
    last_h: float


@dataclass(frozen=True)
class RecoveryTotals(CourseTotals):
    """Of the order that is advised.

    Attributes:
        by_priority: The same if each free crew goes to the first station by priority that it can
            reach, with the generators where they are best for that.
        has_priority: Otherwise the stations with the most customers count as the first.
        unknown: How many stations have no state, and so no hours.
        limits: Of all switching: ok, not_checked, limited or violated.
    """

    repairs: int
    by_priority: CourseTotals
    has_priority: bool
    unknown: int
    limits: str


@dataclass(frozen=True)
class RecoveryResult:
    """The arrays are by station. `peak_kva` is known only where a generator may go."""

    stations: ResultTable
    crew_lists: ResultTable
    curve: ResultTable
    totals: RecoveryTotals
    remarks: Remarks
    settings: RecoverySettings
    water: WaterHours
    customers: Floats
    facilities: Floats
    work_h: Floats
    peak_kva: Floats

    @property
    def by_order(self) -> Ints:
        """The rows of the stations that are repaired."""
        return np.argsort(self.stations[fields.ORDER])[: self.totals.repairs]

    @property
    def with_generators(self) -> Ints:
        """The rows of those that get one, in the order in which these run."""
        rows = np.flatnonzero(self.stations[fields.GENERATOR] > 0)
        return rows[np.argsort(self.stations[fields.BACK][rows], kind="stable")]

    @property
    def if_failed_h(self) -> Floats:
        """Each station's hours without power if it fails.

        One that does not fail in this event would wait for the grid as long as the failed ones do
        on average, and at least for the water and its own repair.
        """
        is_failed = self.stations[outage_fields.STATE] == FAILED
        mean_h = self.stations[fields.GRID_BACK][is_failed].mean() if is_failed.any() else 0
        gone_h = np.nan_to_num(self.water.gone_h, nan=self.settings.access_h or 0)
        others_h = np.maximum(gone_h + self.work_h, mean_h)
        return np.where(is_failed, self.stations[fields.BACK], others_h)


def recovery(
    grid: Grid,
    failed: Iterable[Any] | None,
    settings: RecoverySettings = RecoverySettings(),
    *,
    failed_sources: Iterable[Any] | None = None,
    scenario: int | None = None,
    progress: Progress = SILENT,
) -> RecoveryResult:
    """Order the repairs and place the generators, so that the fewest customer-hours are lost.

    All the stations fail at hour 0. After each repair the grid is switched again, as in `outage`.

    Args:
        grid: Its stations may have `customers`, the number of critical `facilities`, a `priority`
            to compare with, their own repair time `work_h`, and `access_h`, the hours until their
            water has gone. A generator needs `peak_kw`, or else `rating_kva`.
        failed: As in `outage`.
        settings: The crews, the generators, and how long a repair takes.
        failed_sources: As in `outage`. They are back after `outage_h`, without the crews.
        scenario: The number of a flood whose time series has given the stations `arrive_N` and
            `recede_N`. Hour 0 is then when the water reaches the first that fails.

    Returns:
        `stations`, with `order`, `crew`, `start_h`, `done_h`, the `generator` in kVA, and `back_h`,
        the hours without power; the `crew_lists`; the `curve` of the customers without power;
        `totals` with `customer_hours` and `last_h`, and the same `by_priority`; and `remarks`.

    The first two stations lie on one spur. The second has the most customers, but its repair helps
    only once the first is done, and even so the two come before the third:

    >>> grid = Grid.from_tables(
    ...     lines={"geometry": [[(0, 0), (900, 0), (1800, 0)], [(0, 0), (0, 900)]]},
    ...     stations={"customers": [1, 100, 30], "geometry": [(900, 0), (1800, 0), (0, 900)]},
    ...     sources={"geometry": [(0, 0)]},
    ... )
    >>> result = recovery(grid, [True, True, True], RecoverySettings(repair_h=10))
    >>> result.stations["order"].tolist(), result.totals.customer_hours
    ([1.0, 2.0, 3.0], 2910.0)
    >>> result.totals.by_priority.customer_hours
    3630.0
    """
    RecoverySettings.refuse_other(settings)
    return Recoveries(grid, settings).of(
        failed, failed_sources, stations=grid.stations, scenario=scenario, progress=progress
    )


@dataclass(frozen=True)
class _Struck:
    """A grid after an event and the first switching. `restoration` is that before the event."""

    grid: Grid
    restoration: Restoration
    aftermath: Aftermath
    customers: Floats


class Recoveries:
    """A grid with all that is the same for every event on it, for those who ask about several."""

    def __init__(self, grid: Grid, settings: RecoverySettings) -> None:
        self._grid, self._settings = grid, settings
        self._remarks, of_lines = grid.new_remarks()
        settings.warn_of_slips(self._remarks)
        with self._remarks.kept_on_error():
            self._customers = read_customers(grid.stations, self._remarks)
            self._restoration = read_restoration(
                grid, self._customers, settings.limit_mode, settings.flow, self._remarks, of_lines
            )

    def of(
        self,
        failed: Iterable[Any] | None,
        failed_sources: Iterable[Any] | None = None,
        *,
        stations: Table,
        scenario: int | None,
        progress: Progress = SILENT,
    ) -> RecoveryResult:
        """`stations` are those of the grid, perhaps with further fields."""
        grid, settings, remarks = self._grid, self._settings, self._remarks.copy()
        with remarks.kept_on_error():
            aftermath = events.aftermath_despite_gaps(
                self._restoration,
                stations=flags_for(grid.stations, failed, "failed", remarks),
                sources=flags_for(
                    grid.sources, failed_sources, "failed_sources", remarks.about_another_table()
                ),
                damage=settings.damage,
                missing=settings.missing,
                remarks=remarks,
                progress=progress.part(0, 0.1),
            )
        struck = _Struck(
            grid=grid, restoration=self._restoration, aftermath=aftermath, customers=self._customers
        )
        return _recovered(struck, stations, settings, scenario, remarks, progress.part(0.1, 1))


def _recovered(
    struck: _Struck,
    stations: Table,
    settings: RecoverySettings,
    scenario: int | None,
    remarks: Remarks,
    progress: Progress,
) -> RecoveryResult:
    aftermath, customers = struck.aftermath, struck.customers
    supplied = struck.grid.topology.station_supplied
    failed, dark = aftermath.event.stations & supplied, aftermath.dark
    rows = np.flatnonzero(failed)
    with remarks.kept_on_error():
        source_h = _source_hours(aftermath, settings)
        mean_kw = read_mean_load(stations, remarks)
        work_h = reading.read_work(stations, failed, settings, remarks)
        water = reading.read_water(stations, failed, settings.access_h, scenario, remarks)
        facilities = reading.read_facilities(stations, dark, settings.facility_weight, remarks)
        ranking, has_priority = reading.read_ranking(stations, rows, customers, remarks)
        peak_kva = reading.read_generator_loads(stations, dark, settings, remarks)
    repairs = Repairs(
        station=rows,
        work_h=work_h[rows].tolist(),
        access_h=water.gone_h[rows].tolist(),
        crews=settings.crews,
    )
    generators = Generators(
        sizes_kva=settings.generators_kva,
        peak_kva=peak_kva,
        from_h=np.nan_to_num(water.gone_h) + settings.generator_h,
        weight=customers + settings.facility_weight * np.nan_to_num(facilities),
    )
    planner = RepairPlanner(
        restoration=struck.restoration,
        aftermath=aftermath,
        repairs=repairs,
        generators=generators,
        source_h=source_h,
    )
    best, usual = planner.best(tuple(ranking.tolist()), progress)

    plans = [*aftermath.restored.plans, *best.plans]
    checks = checks_of_event(aftermath, plans)
    remark_checks(struck.restoration, checks, remarks)
    _remark_idle_generators(settings, best, remarks)
    of_repairs = _repair_columns(repairs, best, len(customers))
    columns = {
        outage_fields.STATE: aftermath.state,
        **of_repairs,
        fields.GENERATOR: [best.generators.get(row) for row in range(len(customers))],
        fields.BACK: best.back_h,
        fields.GRID_BACK: best.grid_h,
        fields.CUSTOMER_HOURS: customers * best.back_h,
        outage_fields.LOST_MWH: mean_kw * best.back_h / 1000,
        **check_columns(checks),
    }
    return RecoveryResult(
        stations=ResultTable(columns, remarks.notes),
        crew_lists=_crew_lists(struck, of_repairs, rows, best),
        curve=_curve(customers, best, usual),
        totals=RecoveryTotals(
            **vars(_totals(best, customers, facilities)),
            repairs=len(repairs),
            by_priority=_totals(usual, customers, facilities),
            has_priority=has_priority,
            unknown=int(np.sum(supplied & (aftermath.state == ""))),
            limits=overall_status(struck.restoration, map(status_of, plans)),
        ),
        remarks=remarks,
        settings=settings,
        water=water,
        customers=customers,
        facilities=facilities,
        work_h=work_h,
        peak_kva=peak_kva,
    )


def _source_hours(aftermath: Aftermath, settings: RecoverySettings) -> float:
    if settings.outage_h is not None:
        return settings.outage_h
    if aftermath.event.sources.any():
        raise InputError(
            tr("A source fails, and the crews do not repair sources. Give the outage duration.")
        )
    return math.nan


def _remark_idle_generators(settings: RecoverySettings, course: Course, remarks: Remarks) -> None:
    if idle := len(settings.generators_kva) - len(course.generators):
        remarks.inform(
            plural(
                idle,
                "One generator is left over. No further dark station is known that it could carry "
                "before the grid is back.",
                "{Spelled} generators are left over. No further dark station is known that they "
                "could carry before the grid is back.",
            )
        )


def _repair_columns(repairs: Repairs, course: Course, count: int) -> dict[ResultField, Floats]:
    schedule = course.schedule
    of_repairs = {
        fields.ORDER: np.argsort(schedule.order) + 1,
        fields.CREW: np.add(schedule.crew, 1),
        fields.START: np.array(schedule.start_h),
        fields.DONE: np.array(schedule.done_h),
    }
    columns = {field: np.full(count, np.nan) for field in of_repairs}
    for field, values in of_repairs.items():
        columns[field][repairs.station] = values
    return columns


def _crew_lists(
    struck: _Struck, of_repairs: dict[ResultField, Floats], rows: Ints, course: Course
) -> ResultTable:
    rows = rows[np.lexsort((of_repairs[fields.ORDER][rows], of_repairs[fields.CREW][rows]))]
    crew, grid = of_repairs[fields.CREW][rows], struck.grid
    columns = {
        fields.CREW: crew,
        outage_fields.STEP: np.arange(len(rows)) - np.searchsorted(crew, crew) + 1,
        fields.ORDER: of_repairs[fields.ORDER][rows],
        fields.STATION: [grid.station_names[row] for row in rows],
        fields.START: of_repairs[fields.START][rows],
        fields.DONE: of_repairs[fields.DONE][rows],
        fields.STILL_DARK: _dark_after(of_repairs[fields.DONE][rows], struck.customers, course),
    }
    return grid.points(ResultTable(columns), grid.topology.drawing.stations.xy[rows])


def _curve(customers: Floats, best: Course, usual: Course) -> ResultTable:
    hours = np.unique(np.nan_to_num(np.r_[0, best.back_h, usual.back_h]))
    return ResultTable(
        {
            fields.HOUR: hours,
            fields.DARK: _dark_after(hours, customers, best),
            fields.DARK_BY_PRIORITY: _dark_after(hours, customers, usual),
        }
    )


def _dark_after(hours: Floats, customers: Floats, course: Course) -> Floats:
    hit = course.back_h > 0
    back_h, customers = course.back_h[hit], customers[hit]
    return np.array([customers[back_h > hour].sum() for hour in hours.tolist()])


def _totals(course: Course, customers: Floats, facilities: Floats) -> CourseTotals:
    def total(amounts: Floats, hours: Floats) -> float:
        products = amounts * hours
        return math.nan if np.isnan(products).all() else float(np.nansum(products))

    return CourseTotals(
        customer_hours=total(customers, course.back_h),
        facility_hours=total(facilities, course.back_h),
        weighted_hours=math.nan if np.isnan(course.back_h).all() else course.loss,
        saved_by_generators=total(customers, course.grid_h - course.back_h),
        last_h=float(np.fmax.reduce(course.grid_h)),
    )
