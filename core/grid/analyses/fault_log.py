"""Failure rates from the operator's own records, by the counting rules of the VDN statistics."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Ints, Labels
from ...errors import InputError
from ...geometry.plane import Plane
from ...i18n import plural, quoted, tr
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...settings import checked
from ...tables.amounts import keys
from ...tables.fields import EVENT_COUNT
from ...tables.frames import TableLike, as_table
from ...tables.results import ResultTable
from ...tables.table import Table
from ...tables.years import read_years
from .. import failure_fields as fields
from ..assets import TRANSFORMER
from ..drawing import Sites
from ..failure_data import FEWEST_EVENTS, RateTable, published
from ..failure_settings import FaultLogSettings, PublishedData
from ..fault_records import (
    REPEATED,
    UNMATCHED,
    CountedFaults,
    FaultRecords,
    count_faults,
    read_records,
)
from ..fields import PROBLEM
from ..inventory import Inventory, take_inventory
from ..rate_estimates import estimate_rates
from ..reading import read_sites


@dataclass(frozen=True)
class FaultLogTotals:
    """How many of the `records` were `counted`, and how many rows of the rates are `sound`."""

    records: int
    counted: int
    sound: int


@dataclass(frozen=True)
class FaultLogResult:
    """`problem_rows` gives the position in the fault log of each row of `problems`."""

    rates: ResultTable
    lines: ResultTable | None
    stations: ResultTable | None
    problems: ResultTable
    problem_rows: Sequence[int]
    totals: FaultLogTotals
    remarks: Remarks


def fault_log(
    faults: TableLike,
    *,
    years: float,
    lines: TableLike | None = None,
    stations: TableLike | None = None,
    settings: FaultLogSettings = FaultLogSettings(),
    progress: Progress = SILENT,
) -> FaultLogResult:
    """Estimate failure rates and repair times from your own fault records.

    Each record goes to a line or station, by id or else by place. The rate of a class is its faults
    over its kilometres or units and the years. As in the VDN statistics, an incident counts once,
    and earth faults without disconnection, auto-reclosures, overloads and faults from other grids
    do not count.

    Args:
        faults: Points, or rows with the `asset_id` of a line or station. They may have the
            `duration_h` for which the asset was out, the `model` (UNE, EAS or UHA; VHA if deferred;
            AWE, E1P, knock-on or overload to leave it out), the `component`, which tells a
            transformer's fault from one of the switchgear, an `incident` number and a `date`.
        years: How long the log has been kept without gaps.
        lines: As for `failure_rates`, with `line_id`.
        stations: As for `failure_rates`, but as points or polygons, with `station_id`.
        settings: How assets are classed, and how records find them.

    Returns:
        `rates`, which `failure_rates` takes as `own_rates`: for each class the `events`, the
        `population` in kilometre-years or unit-years, the `rate` and `repair_h` with their 95 %
        limits, and the `vdn_ratio`. A class without faults has no rate, only an upper limit.
        `lines` and `stations`, with their number of faults as `recorded`; None where the table was
        not given or has no rows. `problems`, with the `problem` (unmatched, excluded or repeated)
        and a note for each record that was not counted, and their positions as `problem_rows`.
        `totals` of the `records`, those `counted`, and the `sound` rates; and `remarks`.

    Raises:
        InputError: If no record can be counted.

    Two faults in ten years on 5 km of cable, as an auto-reclosure does not count:

    >>> result = fault_log(
    ...     {"asset_id": ["L1"] * 3, "model": ["UNE", "AWE", "UNE"], "duration_h": [4, 0, 8]},
    ...     years=10,
    ...     lines={"line_id": ["L1"], "type": ["cable"], "geometry": [[(0, 0), (5000, 0)]]},
    ... )
    >>> result.rates["rate"].tolist(), result.rates["repair_h"].tolist()
    ([0.04], [6.0])
    >>> result.problem_rows, result.problems["problem"].tolist()
    ([1], ['excluded'])
    """
    FaultLogSettings.refuse_other(settings)
    if not years:
        raise InputError(tr("Give the number of years that the records cover."))
    years = checked("years", years, 0, 1e12)
    table = as_table(faults, "faults")
    remarks = Remarks()
    of_lines = remarks.about_another_table()
    with remarks.kept_on_error():
        inventory = take_inventory(
            lines=lines,
            stations=stations,
            settings=settings,
            of_lines=of_lines,
            of_stations=remarks,
            progress=progress.part(0, 0.4),
        )
        plane = inventory.plane(remarks, progress.part(0.4, 0.45))
        sites, station_keys = _stations(inventory, plane, remarks, progress.part(0.45, 0.6))
        records = read_records(table, plane, remarks.about_another_table(), progress.part(0.6, 0.9))
        found = count_faults(
            records,
            lines=inventory.drawn,
            stations=sites,
            station_keys=station_keys,
            reach_m=settings.reach_m,
        )
        _require_faults(table, found)
        _warn_of_gaps(inventory, records, found, remarks)
        _remark_incidents(records, found, remarks)
        _warn_of_period(table, years, remarks)
    vdn = published(PublishedData.VDN, settings.earthing)
    rates = _rates(inventory, records, found, years, vdn)
    progress(1)
    return FaultLogResult(
        rates=rates,
        lines=_recorded(inventory.line_table, found.line, of_lines),
        stations=_recorded(inventory.station_table, found.station, remarks),
        problems=_problems(found),
        problem_rows=list(found.rejections),
        totals=FaultLogTotals(
            records=len(table),
            counted=int(found.counted.sum()),
            sound=int((rates[EVENT_COUNT] >= FEWEST_EVENTS).sum()),
        ),
        remarks=remarks,
    )


def _stations(
    inventory: Inventory, plane: Plane, remarks: Remarks, progress: Progress
) -> tuple[Sites, Labels]:
    """Where the stations lie, and the keys by which records name them."""
    table = inventory.station_table
    if table is None:
        return Sites.none(), keys(None, 0)
    column = table.find(fields.KEY_FIELD, remarks)
    if column is None and (name_field := table.name_field()):
        column = table.column(name_field)
    return read_sites(table, plane, remarks, progress), keys(column, len(table))


def _require_faults(table: Table, found: CountedFaults) -> None:
    if not found.counted.any():
        raise InputError(
            tr(
                "No record of {layer} could be counted. {reason} Check the id fields, the CRS and "
                "the greatest distance.",
                layer=quoted(table.name),
                reason=found.rejections[0].text,
            )
        )


def _warn_of_gaps(
    inventory: Inventory, records: FaultRecords, found: CountedFaults, remarks: Remarks
) -> None:
    unmatched = sum(own.kind == UNMATCHED for own in found.rejections.values())
    without_class = ~inventory.lines.known[found.line[found.line >= 0]]
    if lost := unmatched + int(without_class.sum()):
        remarks.warn(
            plural(
                lost,
                "One record belongs to no line or station of a known class. Without it, the rates "
                "are too low.",
                "{Spelled} records belong to no line or station of a known class. Without them, "
                "the rates are too low.",
            )
        )
    if unsaid := int(((found.station >= 0) & (records.component == "")).sum()):
        remarks.warn(
            plural(
                unsaid,
                "One fault of a station names no component, and was counted for the switchgear.",
                "{Spelled} faults of stations name no component, and were counted for the "
                "switchgear.",
            )
        )
    if untimed := int((found.counted & np.isnan(found.hours)).sum()):
        remarks.warn(
            plural(
                untimed,
                "One fault has no duration, and counts only for the rate.",
                "{Spelled} faults have no duration, and count only for the rate.",
            )
        )


def _remark_incidents(records: FaultRecords, found: CountedFaults, remarks: Remarks) -> None:
    numbers = records.incident_keys[found.counted & (records.incident_keys != "")]
    if len(set(numbers.tolist())) < len(numbers):
        remarks.inform(
            tr("Incident numbers recur more than a month apart, and then count as new incidents.")
        )
    repeated = sum(own.kind == REPEATED for own in found.rejections.values())
    if np.isnan(records.days).all() and repeated > found.counted.sum():
        remarks.warn(
            plural(
                repeated,
                "One record repeats an earlier incident number. If the numbers restart each year, "
                "add a field of dates; without it, the rates are too low.",
                "{Spelled} records, which is most of them, repeat an earlier incident number. If "
                "the numbers restart each year, add a field of dates; without it, the rates are "
                "too low.",
            )
        )


def _warn_of_period(table: Table, years: float, remarks: Remarks) -> None:
    dated = read_years(table.find(fields.DATE_FIELD, remarks), len(table), Remarks())
    known = dated[~np.isnan(dated)]
    # Two faults a day apart can fall into two calendar years.
    if len(known) and np.ptp(known) - 1 >= years:
        remarks.warn(
            tr(
                "The records run from {first} to {last}, but “Years of records” is {years}. If "
                "that is too few, the rates are too high.",
                first=f"{known.min():.0f}",
                last=f"{known.max():.0f}",
                years=years,
            )
        )


def _rates(
    inventory: Inventory, records: FaultRecords, found: CountedFaults, years: float, vdn: RateTable
) -> ResultTable:
    of_transformer = records.component == TRANSFORMER
    rows = []
    for assets, failed in (
        (inventory.lines, found.line),
        (inventory.bays, np.where(of_transformer, -1, found.station)),
        (inventory.transformers, np.where(of_transformer, found.station, -1)),
    ):
        rows += estimate_rates(
            assets, failed, deferred=records.deferred, hours=found.hours, years=years, vdn=vdn
        )
    return ResultTable.from_rows(fields.OF_ESTIMATES, rows)


def _recorded(table: Table | None, failed: Ints, remarks: Remarks) -> ResultTable | None:
    if table is None:
        return None
    counts = np.bincount(failed[failed >= 0], minlength=len(table))
    return ResultTable({fields.RECORDED: counts}, remarks.notes)


def _problems(found: CountedFaults) -> ResultTable:
    rejections = found.rejections.values()
    notes = {row: [own.text] for row, own in enumerate(rejections)}
    return ResultTable({PROBLEM: [own.kind for own in rejections]}, notes)
