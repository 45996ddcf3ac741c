"""Failure rates and repair times for lines and stations, published or the operator's own."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.amounts import amounts
from ...tables.fields import InputField, ResultField
from ...tables.frames import TableLike, as_table
from ...tables.results import ResultTable
from ...tables.table import Table
from .. import failure_fields as fields
from ..assets import BAY, CABLE, OVERHEAD, TRANSFORMER
from ..caveats import vdn_caveat
from ..failure_data import FailureFigure, published, quality_text
from ..failure_settings import DeferredFaults, FailureRateSettings, PublishedData
from ..fields import FAULTS, REPAIR_FIELD, TRAFO_REPAIR_FIELD
from ..inventory import take_inventory
from ..own_rates import read_own_rates
from ..rating import NO_FIGURE, RatedAssets, RateSources, UsedFigure, rate_assets, why_no_figure

# The repair times that a table has already. No parameter chooses them, so they have no label.
_PRESENT_HOURS = InputField("repair_h", REPAIR_FIELD.names)
_PRESENT_TRAFO_HOURS = InputField("trafo_h", TRAFO_REPAIR_FIELD.names)
_NAMED_REASONS = 3


@dataclass(frozen=True)
class FailureRateTotals:
    """The `faults` a year leave out the `unknown` lines and stations, and are NaN if all are."""

    faults: float
    unknown: int


@dataclass(frozen=True)
class FailureRateResult:
    """`figures` are those that were used, one for each class of assets."""

    lines: ResultTable | None
    stations: ResultTable | None
    totals: FailureRateTotals
    remarks: Remarks
    figures: Sequence[UsedFigure]


def failure_rates(
    *,
    lines: TableLike | None = None,
    stations: TableLike | None = None,
    own_rates: TableLike | None = None,
    settings: FailureRateSettings = FailureRateSettings(),
    progress: Progress = SILENT,
) -> FailureRateResult:
    """Give lines, stations or both the failure data of their type and voltage.

    Where a type's figure is doubtful or rests on a small sample, that of all types is taken, with
    a warning. Merged into their tables, the results are what `reliability` looks for. The VDN has
    no repair times for medium voltage, so give those in the settings.

    Args:
        lines: As for `Grid.from_tables`, with the `type`, such as cable, XLPE, NA2XS2Y or overhead.
            They may have `voltage_kv`, `length_km` and `repair_h`.
        stations: They need no geometry, and may have the `type` (compact, building, built-in or
            pole), `voltage_kv`, the number of `bays` (else three, or one on a pole) and of
            `transformers` (else one), `repair_h` and `trafo_h`.
        own_rates: Figures that come before the published ones: the `rates` of `fault_log`, or a
            table with `component` (cable, overhead_line, bay or transformer) and `rate` (a year,
            per km or unit), and any of `subtype`, `voltage_kv`, `model`, `repair_h` and `events`.
        settings: Which figures to take.

    Returns:
        `lines`, with the `rate` per km and year, its 95 % limits `rate_low` and `rate_high`,
        `repair_h`, `faults` and `down_h` (both a year), `data_row` and `quality`; `stations`, with
        the same, where the `rate` is that of all a station's bays, and with `trafo_rate` and
        `trafo_h`; `totals` of the `faults` and the number of features for which they are
        `unknown`; and `remarks`. Where a table was not given or has no rows, its result is None.

    Raises:
        InputError: If there is no figure for any line or station.

    >>> lines = {"type": ["NA2XS2Y"], "geometry": [[(0, 0), (2000, 0)]]}
    >>> result = failure_rates(lines=lines, settings=FailureRateSettings(cable_repair_h=12))
    >>> result.lines["rate"].tolist(), result.totals.faults
    ([0.00553], 0.01106)
    >>> result.lines["data_row"][0]
    'VDN: 20 kV compensated UNE cable xlpe (2.7)'
    >>> rated_lines = {**lines, **result.lines}  # Of a frame: lines.assign(**result.lines)
    """
    FailureRateSettings.refuse_other(settings)
    remarks = Remarks()
    of_lines = remarks.about_another_table()
    with remarks.kept_on_error():
        inventory = take_inventory(
            lines=lines,
            stations=stations,
            settings=settings,
            of_lines=of_lines,
            of_stations=remarks,
            progress=progress.part(0, 0.7),
        )
        sources = _sources(own_rates, settings, remarks)
        line_results = station_results = None
        used: list[UsedFigure] = []
        if (table := inventory.line_table) is not None:
            present_h = _present_hours(table, _PRESENT_HOURS, remarks)
            rated = rate_assets(inventory.lines, sources, present_h, of_lines)
            line_results = _line_results(rated, of_lines)
            if settings.deferred is DeferredFaults.APART:
                line_results = line_results.with_columns(_deferred_columns(rated))
            used += rated.used
        progress(0.8)
        if (table := inventory.station_table) is not None:
            present_h = _present_hours(table, _PRESENT_HOURS, remarks)
            bays = rate_assets(inventory.bays, sources, present_h, remarks)
            present_h = _present_hours(table, _PRESENT_TRAFO_HOURS, remarks)
            transformers = rate_assets(inventory.transformers, sources, present_h, remarks)
            station_results = _station_results(bays, transformers, remarks)
            used += bays.used + transformers.used
        if all(own.figure is NO_FIGURE for own in used):
            reasons = [why_no_figure(own.asset_class, sources) for own in used[:_NAMED_REASONS]]
            raise InputError(" ".join(reasons))
    progress(1)
    return FailureRateResult(
        lines=line_results,
        stations=station_results,
        totals=_totals(
            line_results, station_results, left_out=int(np.sum(~inventory.drawn.studied))
        ),
        remarks=remarks,
        figures=used,
    )


def quality_of(*figures: FailureFigure) -> str:
    """All that speaks against any of a feature's figures; empty if it has none."""
    if all(figure is NO_FIGURE for figure in figures):
        return ""
    return quality_text(frozenset().union(*(figure.quality for figure in figures)))


def _sources(
    own_rates: TableLike | None, settings: FailureRateSettings, remarks: Remarks
) -> RateSources:
    own = None if own_rates is None else read_own_rates(as_table(own_rates, "own_rates"), remarks)
    if settings.data is PublishedData.VDN:
        remarks.inform(vdn_caveat())
    return RateSources(
        published=published(settings.data, settings.earthing),
        own=own,
        deferred=settings.deferred,
        nearest_voltage=settings.nearest_voltage,
        repair_h={
            CABLE: settings.cable_repair_h,
            OVERHEAD: settings.overhead_repair_h,
            BAY: settings.switchgear_repair_h,
            TRANSFORMER: settings.transformer_repair_h,
        },
    )


def _present_hours(table: Table, field: InputField, remarks: Remarks) -> Floats:
    """They are only the last resort, so one that cannot be read is passed over."""
    return amounts(table.find(field, remarks), len(table), Remarks(), "h")


def _line_results(lines: RatedAssets, remarks: Remarks) -> ResultTable:
    columns = {
        fields.LINE_RATE: lines.rate,
        fields.RATE_LOW: lines.low,
        fields.RATE_HIGH: lines.high,
        fields.REPAIR_HOURS: lines.repair_h,
        FAULTS: lines.faults,
        fields.DOWN_HOURS: lines.down_h,
        fields.DATA_ROW: [figure.origin for figure in lines.figures],
        fields.QUALITY: [quality_of(figure) for figure in lines.figures],
    }
    return ResultTable(columns, remarks.notes)


def _deferred_columns(lines: RatedAssets) -> dict[ResultField, Floats]:
    """A class with none on record has a rate of 0. Without a duration, that of a repair holds."""
    figures = [own.deferred or NO_FIGURE for own in lines.figures]
    rate = np.nan_to_num([own.rate for own in figures])
    hours = np.array([own.repair_h for own in figures])
    return {
        fields.DEFER_RATE: np.where(np.isnan(lines.rate), np.nan, rate),
        fields.DEFER_HOURS: np.where(np.isnan(hours), lines.repair_h, hours),
    }


def _station_results(bays: RatedAssets, transformers: RatedAssets, remarks: Remarks) -> ResultTable:
    pairs = list(zip(bays.figures, transformers.figures))
    columns = {
        fields.SWITCHGEAR_RATE: bays.faults,
        fields.RATE_LOW: bays.low * bays.units,
        fields.RATE_HIGH: bays.high * bays.units,
        fields.REPAIR_HOURS: bays.repair_h,
        fields.TRAFO_RATE: transformers.faults,
        fields.TRAFO_HOURS: transformers.repair_h,
        FAULTS: bays.faults + transformers.faults,
        fields.DOWN_HOURS: bays.down_h + transformers.down_h,
        fields.DATA_ROW: ["; ".join(own.origin for own in pair if own.origin) for pair in pairs],
        fields.QUALITY: [quality_of(*pair) for pair in pairs],
    }
    return ResultTable(columns, remarks.notes)


def _totals(*results: ResultTable | None, left_out: int) -> FailureRateTotals:
    """The `left_out` lines have no faults a year, but not for want of a figure."""
    faults = np.concatenate([table[FAULTS] for table in results if table is not None])
    unknown = np.isnan(faults)
    total = math.nan if unknown.all() else float(np.nansum(faults))
    return FailureRateTotals(faults=total, unknown=int(unknown.sum()) - left_out)
