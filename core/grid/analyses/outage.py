"""Who loses power when some stations fail at once."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...i18n import listing
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.flags import flags_for
from ...tables.results import ResultTable
from .. import events, fields, limit_fields, outage_fields
from ..checks import Checks, event_checks, status_of
from ..events import CUT_OFF, FAILED, RESTORED, SUPPLIED, Aftermath
from ..flow.results import FlowResults, flow_results, unchecked_tables
from ..flow.state import grid_flow
from ..loads import read_customers, read_mean_load, read_peak_load
from ..model import Grid
from ..restoring.planner import Plan
from ..restoring.restoration import Restoration
from ..settings import OutageSettings
from ..usual_figures import OUTAGE_H
from .checking import check_columns, overall_status, read_restoration, remark_checks
from .own_amounts import read_checked

DEAD, PARTLY_DEAD = "dead", "partly_dead"
_NAMED_CAUSES = 6


@dataclass(frozen=True)
class StateTotals:
    """Of the stations in one state. Sums leave out what is unknown, and are NaN if all is."""

    stations: int
    customers: float
    kw: float
    mwh: float


@dataclass(frozen=True)
class OutageTotals:
    failed: StateTotals
    cut_off: StateTotals
    restored: StateTotals
    supplied: StateTotals
    unknown: StateTotals


@dataclass(frozen=True)
class OutageLimits:
    """What the limits come to in this event.

    Attributes:
        status: ok, not_checked, limited or violated. A state that breaks a limit before or after
            the event counts as violated.
        customers: Those that only the limits keep off until the repair.
        mwh: The part of the energy lost that is due to the limits. Both are NaN unless those
            are enforced and every station has a state.
    """

    status: str
    customers: float
    mwh: float


@dataclass(frozen=True)
class OutageResult:
    """`customers` are those of each station, and `flow` is the load flow after switching."""

    stations: ResultTable
    lines: ResultTable
    sources: ResultTable
    switching: ResultTable
    totals: OutageTotals
    limits: OutageLimits
    remarks: Remarks
    customers: Floats
    flow: FlowResults | None


def outage(
    grid: Grid,
    failed: Iterable[Any] | None,
    settings: OutageSettings = OutageSettings(),
    *,
    failed_sources: Iterable[Any] | None = None,
    progress: Progress = SILENT,
) -> OutageResult:
    """Fail some stations at once, and find the intact ones that go dark with them.

    Breakers and fuses trip, the damage is isolated, and the rest is fed back through the normally
    open points. With the electrical data that `load_flow` reads, that is checked against the limits
    of voltage and loading, or held to them.

    Args:
        grid: Its stations may have `customers`, the mean `load_kw`, and their own `outage_h`.
        failed: For each station, whether it fails: true or 1, false or 0, and None or NaN where
            that is unknown. Mind that `exposure >= 0.5` turns an unknown exposure into false.
            None in place of the whole list means that no station fails.
        settings: What a failure does, and how long it lasts.
        failed_sources: The same as `failed`, for the sources.

    Returns:
        `stations`, with `state` (failed, cut_off, restored or supplied), `off_h` and more; `lines`;
        the `switching` list; `totals` of `stations`, `customers`, `kw` and `mwh` for each of
        `failed`, `cut_off`, `restored`, `supplied` and `unknown`; `limits`, with their `status` and
        the `customers` and `mwh` that they cost; and `remarks`. Stations, lines and `sources`
        get what `load_flow` gives, for the state after switching.

    On a spur, the station before the failed one is switched back on, and the one behind is not:

    >>> places = [(0, 0), (1000, 0), (2000, 0), (3000, 0)]
    >>> grid = Grid.from_tables(
    ...     lines={"geometry": [places]},
    ...     stations={"customers": [10, 20, 40], "geometry": places[1:]},
    ...     sources={"geometry": places[:1]},
    ... )
    >>> result = outage(grid, [False, True, False], OutageSettings(outage_h=48))
    >>> result.stations["state"].tolist(), result.stations["off_h"].tolist()
    (['restored', 'failed', 'cut_off'], [0.75, 48.0, 48.0])
    >>> result.totals.cut_off.customers
    40.0
    """
    OutageSettings.refuse_other(settings)
    return Outages(grid, settings, progress.part(0, 0.45)).of(
        failed, failed_sources, progress.part(0.45, 1)
    )


class Outages:
    """A grid with all that is the same for every event on it, for those who ask about several."""

    def __init__(self, grid: Grid, settings: OutageSettings, progress: Progress = SILENT) -> None:
        self._grid = grid
        self._settings = settings
        remarks, of_lines = grid.new_remarks()
        self._remarks, self._line_notes = remarks, of_lines.notes
        settings.warn_of_slips(remarks)
        with remarks.kept_on_error():
            self._customers = read_customers(grid.stations, remarks)
            self._mean_kw = read_mean_load(grid.stations, remarks)
            self._peak_kw = read_peak_load(grid.stations, self._mean_kw, remarks)
            self._repair_h = read_checked(
                grid.stations, fields.HOURS_FIELD, "h", settings.outage_h, OUTAGE_H, remarks
            )
            self._restoration = read_restoration(
                grid, self._customers, settings.limit_mode, settings.flow, remarks, of_lines
            )
        self._alone = events.each_alone(self._restoration, settings.damage, progress)
        self.stations_behind = self._alone.loss(grid.topology, np.ones(len(self._customers))) - 1
        """How many others stay cut off if each station alone fails; NaN if it has no supply."""

    def of(
        self,
        failed: Iterable[Any] | None,
        failed_sources: Iterable[Any] | None = None,
        progress: Progress = SILENT,
        *,
        with_regained: bool = True,
    ) -> OutageResult:
        """Within limits, `regained` plans the event anew for each failed station, which is slow."""
        grid, restoration, customers = self._grid, self._restoration, self._customers
        topology = grid.topology
        remarks = self._remarks.copy()
        with remarks.kept_on_error():
            aftermath = events.aftermath_despite_gaps(
                restoration,
                stations=flags_for(grid.stations, failed, "failed", remarks),
                sources=flags_for(
                    grid.sources, failed_sources, "failed_sources", remarks.about_another_table()
                ),
                damage=self._settings.damage,
                missing=self._settings.missing,
                remarks=remarks,
                progress=progress.part(0, 0.15),
            )
        regained = np.full(len(customers), np.nan)
        if with_regained:
            regained = events.regained(restoration, aftermath, customers, progress.part(0.15, 0.75))
        off_h, limit_h, later_plans = self._hours(aftermath, progress.part(0.75, 0.9))
        plans = [*aftermath.restored.plans, *later_plans]
        lost_mwh, limit_mwh = (hours * self._mean_kw / 1000 for hours in (off_h, limit_h))
        checks = checks_of_event(aftermath, plans)
        remark_checks(restoration, checks, remarks)
        flow = _flow_after(aftermath, progress.part(0.9, 1))
        flow_stations, flow_lines, sources = (
            (flow.stations, flow.lines, flow.sources) if flow else unchecked_tables(topology)
        )
        causes = events.causes(topology, aftermath, self._alone)
        columns = {
            outage_fields.STATE: aftermath.state,
            outage_fields.CAUSE: [listing(names, _NAMED_CAUSES) for names in causes],
            fields.FEEDER: topology.station_feeders(),
            outage_fields.OFF_HOURS: off_h,
            outage_fields.LOST_MWH: lost_mwh,
            outage_fields.REGAINED: regained,
            outage_fields.ALONE_CUSTOMERS: self._alone.loss(topology, customers),
            outage_fields.ALONE_KW: self._alone.loss(topology, self._mean_kw),
            **check_columns(checks),
            limit_fields.LIMIT_HOURS: limit_h,
            limit_fields.LIMIT_MWH: limit_mwh,
            **flow_stations.values_by_field,
        }
        lines = _lines(grid, aftermath, remarks.about_another_table(self._line_notes))
        return OutageResult(
            stations=ResultTable(columns, remarks.notes),
            lines=lines.with_columns(flow_lines.values_by_field),
            sources=sources,
            switching=switching_table(grid, aftermath, self._peak_kw),
            totals=self._totals(aftermath, lost_mwh),
            limits=_limits(aftermath, plans, flow, customers, limit_mwh),
            remarks=remarks,
            customers=customers,
            flow=flow,
        )

    def _hours(self, aftermath: Aftermath, progress: Progress) -> tuple[Floats, Floats, list[Plan]]:
        """The stations' time without power, the limits' part of it, and the later plans."""
        outage_h = self._settings.outage_h
        times = self._repair_h, math.nan if outage_h is None else outage_h
        off_h, plans = events.hours_off(self._restoration, aftermath, *times, progress)
        if not self._restoration.enforces:
            return off_h, np.full(len(off_h), np.nan), plans
        unlimited = Restoration(self._grid.topology)
        possible = events.aftermath_of(unlimited, aftermath.event)
        possible_h, _ = events.hours_off(unlimited, possible, *times)
        return off_h, off_h - possible_h, plans

    def _totals(self, aftermath: Aftermath, lost_mwh: Floats) -> OutageTotals:
        def totals_of(state: str) -> StateTotals:
            own = aftermath.state == state
            return StateTotals(
                stations=int(own.sum()),
                customers=_total(self._customers, own),
                kw=_total(self._mean_kw, own),
                mwh=_total(lost_mwh, own),
            )

        return OutageTotals(
            failed=totals_of(FAILED),
            cut_off=totals_of(CUT_OFF),
            restored=totals_of(RESTORED),
            supplied=totals_of(SUPPLIED),
            unknown=totals_of(""),
        )


def checks_of_event(aftermath: Aftermath, plans: Sequence[Plan]) -> Checks:
    topology = aftermath.restoration.topology
    if not plans:
        return Checks.none(len(aftermath.state))
    possible = np.isfinite(aftermath.restored.possible_h[topology.station_segment])
    concerned = possible & np.isin(aftermath.state, [RESTORED, CUT_OFF])
    return event_checks(topology, plans, concerned)


def _flow_after(aftermath: Aftermath, progress: Progress) -> FlowResults | None:
    if (limits := aftermath.restoration.limits) is None:
        return None
    switching = aftermath.switching
    flow = grid_flow(limits.circuit, switching.closed, switching.live, progress)
    return flow_results(flow, limits.settings, Remarks())


def _limits(
    aftermath: Aftermath,
    plans: Sequence[Plan],
    flow: FlowResults | None,
    customers: Floats,
    limit_mwh: Floats,
) -> OutageLimits:
    restoration = aftermath.restoration
    topology = restoration.topology
    possible_h = aftermath.restored.possible_h[topology.station_segment]
    held_back = (aftermath.state == CUT_OFF) & np.isfinite(possible_h)
    # A station without a state may be one that the limits keep off.
    is_known = (
        restoration.enforces and not (topology.station_supplied & (aftermath.state == "")).any()
    )
    has_energy = is_known and not np.isnan(limit_mwh[held_back]).any()
    statuses = [status_of(plan) for plan in plans]
    if flow is not None and flow.totals.violations:  # Also without any switching, if load is gone.
        statuses.append(limit_fields.VIOLATED)
    return OutageLimits(
        status=overall_status(restoration, statuses),
        customers=float(customers[held_back].sum()) if is_known else math.nan,
        mwh=float(np.nansum(limit_mwh)) if has_energy else math.nan,
    )


def _total(values: Floats, rows: Bools) -> float:
    if rows.any() and np.isnan(values[rows]).all():
        return math.nan
    return float(np.nansum(values[rows]))


def _lines(grid: Grid, aftermath: Aftermath, remarks: Remarks) -> ResultTable:
    """Only that part of a line counts which has power in the normal state."""
    topology = grid.topology
    normal = topology.line_share(topology.supplied)
    interrupted = topology.line_share(topology.supplied & aftermath.off)
    dead = topology.line_share(topology.supplied & np.isinf(aftermath.back_h))
    states = {
        "": normal == 0,
        DEAD: dead >= normal - 1e-9,
        PARTLY_DEAD: dead > 0,
        RESTORED: interrupted > 0,
    }
    columns = {
        outage_fields.STATE: np.select(list(states.values()), list(states), SUPPLIED),
        outage_fields.DEAD_KM: np.where(normal > 0, dead * topology.drawing.lines.km, np.nan),
        fields.FEEDER: topology.line_feeders(),
    }
    return ResultTable(columns, remarks.notes)


def switching_table(grid: Grid, aftermath: Aftermath, peak_kw: Floats) -> ResultTable:
    topology = grid.topology
    intact = ~aftermath.event.stations & topology.station_supplied
    switching = aftermath.switching
    steps = switching.steps
    switches = [step.switch for step in steps]
    columns = {
        outage_fields.STEP: range(1, len(steps) + 1),
        outage_fields.AFTER_MINUTES: [60 * step.hours for step in steps],
        outage_fields.ACTION: [step.action for step in steps],
        **grid.switch_columns(switches),
        outage_fields.CARRIED_KW: switching.carried(
            topology.per_segment(np.where(intact, peak_kw, 0))
        ),
    }
    return grid.points(ResultTable(columns), topology.switch_xy[switches])
