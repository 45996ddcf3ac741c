"""Who loses power when some stations fail at once."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats
from ...i18n import listing
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.flags import flags_for
from ...tables.results import ResultTable
from .. import events, fields, outage_fields
from ..caveats import no_load_flow
from ..events import CUT_OFF, FAILED, RESTORED, SUPPLIED, Aftermath
from ..loads import read_customers, read_mean_load
from ..model import Grid
from ..settings import OutageSettings
from ..switching_list import operations
from ..usual_figures import OUTAGE_H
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
class OutageResult:
    """`customers` are those of each station, as they were read."""

    stations: ResultTable
    lines: ResultTable
    switching: ResultTable
    totals: OutageTotals
    remarks: Remarks
    customers: Floats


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
    open points. Only connectivity is tested, not whether the lines can carry the load.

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
        `failed`, `cut_off`, `restored`, `supplied` and `unknown`; and `remarks`.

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
    topology = grid.topology
    remarks, of_lines = grid.new_remarks()
    remarks.inform(no_load_flow())
    settings.warn_of_slips(remarks)
    with remarks.kept_on_error():
        customers = read_customers(grid.stations, remarks)
        mean_kw = read_mean_load(grid.stations, remarks)
        aftermath = events.aftermath_despite_gaps(
            topology,
            stations=flags_for(grid.stations, failed, "failed", remarks),
            sources=flags_for(
                grid.sources, failed_sources, "failed_sources", remarks.about_another_table()
            ),
            damage=settings.damage,
            missing=settings.missing,
            remarks=remarks,
        )
        repair_h = read_checked(
            grid.stations, fields.HOURS_FIELD, "h", settings.outage_h, OUTAGE_H, remarks
        )
    alone = events.each_alone(topology, settings.damage, progress.part(0, 0.5))
    regained = events.regained(topology, aftermath, customers, progress.part(0.5, 0.85))
    source_h = math.nan if settings.outage_h is None else settings.outage_h
    off_h = events.hours_off(topology, aftermath, repair_h, source_h, progress.part(0.85, 1))
    lost_mwh = off_h * mean_kw / 1000
    causes = events.causes(topology, aftermath, alone)
    columns = {
        outage_fields.STATE: aftermath.state,
        outage_fields.CAUSE: [listing(names, _NAMED_CAUSES) for names in causes],
        fields.FEEDER: topology.station_feeders(),
        outage_fields.OFF_HOURS: off_h,
        outage_fields.LOST_MWH: lost_mwh,
        outage_fields.REGAINED: regained,
        outage_fields.ALONE_CUSTOMERS: alone.loss(topology, customers),
        outage_fields.ALONE_KW: alone.loss(topology, mean_kw),
    }

    def totals_of(state: str) -> StateTotals:
        own = aftermath.state == state
        return StateTotals(
            stations=int(own.sum()),
            customers=_total(customers, own),
            kw=_total(mean_kw, own),
            mwh=_total(lost_mwh, own),
        )

    return OutageResult(
        stations=ResultTable(columns, remarks.notes),
        lines=_lines(grid, aftermath, of_lines),
        switching=_switching(grid, aftermath, mean_kw),
        totals=OutageTotals(
            failed=totals_of(FAILED),
            cut_off=totals_of(CUT_OFF),
            restored=totals_of(RESTORED),
            supplied=totals_of(SUPPLIED),
            unknown=totals_of(""),
        ),
        remarks=remarks,
        customers=customers,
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


def _switching(grid: Grid, aftermath: Aftermath, mean_kw: Floats) -> ResultTable:
    topology = grid.topology
    intact = ~aftermath.event.stations & topology.station_supplied
    network, faulted = aftermath.event.strike(topology)
    steps = operations(
        network,
        faulted,
        served=topology.per_segment(intact.astype(float)) > 0,
        load=topology.per_segment(np.where(intact, mean_kw, 0)),
    )
    switches = [step.switch for step in steps]
    columns = {
        outage_fields.STEP: range(1, len(steps) + 1),
        outage_fields.AFTER_MINUTES: [60 * step.hours for step in steps],
        outage_fields.ACTION: [step.action for step in steps],
        **grid.switch_columns(switches),
        outage_fields.CARRIED_KW: [step.load for step in steps],
    }
    return grid.points(ResultTable(columns), topology.switch_xy[switches])
