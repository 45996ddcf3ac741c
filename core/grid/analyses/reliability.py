"""How often and how long each station loses power in an average year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ...i18n import tr
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.column import Column, is_missing
from ...tables.fields import ResultField
from ...tables.frames import TableLike
from ...tables.labels import as_text, normalise
from ...tables.results import ResultTable
from .. import fields, reliability_fields
from ..criteria import Zollenkopf, contributions, indices
from ..flow_fields import NOT_CHECKED
from ..load_states import YearFigures
from ..loads import Loads
from ..model import Grid
from ..settings import ReliabilitySettings
from ..yearly import YearlyFigures, mean_hours
from .average_year import (
    caused_columns,
    counted_customers,
    line_table,
    read_failure_data,
    remark_unknown,
    yearly_columns,
)
from .checking import (
    YearlyLimits,
    remark_checks,
    yearly_limit_columns,
    yearly_limits,
)
from .load_years import read_years

WHOLE_GRID, ZONE, FEEDER, CASE, TODAY = "grid", "zone", "feeder", "case", "today"
MET, EXCEEDED = "ok", "exceeded"
_MINUTES_A_YEAR = 525_600


@dataclass(frozen=True)
class ReliabilityTotals:
    """Over the stations with a result. SAIDI and ASIDI are minutes a year, and CAIDI minutes.

    `regulator` is exceeded, ok, or not_checked if there is no limit or a station has no result.
    """

    saifi: float
    saidi: float
    asidi: float
    caidi: float
    ens_mwh: float
    asai: float
    regulator: str


@dataclass(frozen=True)
class ReliabilityResult:
    """`figures` are those of each load case, in the `target_year` if that is not 0."""

    stations: ResultTable
    lines: ResultTable
    indices: ResultTable
    totals: ReliabilityTotals
    limits: YearlyLimits
    remarks: Remarks
    figures: YearFigures
    target_year: int
    settings: ReliabilitySettings


def reliability(
    grid: Grid,
    settings: ReliabilitySettings = ReliabilitySettings(),
    *,
    load_cases: TableLike | None = None,
    progress: Progress = SILENT,
) -> ReliabilityResult:
    """Fail each line and station in turn, and sum up what each station suffers in a year.

    The feeder trips, and what switching cannot bring back waits for the repair. With the
    electrical data that `load_flow` reads, the switching is checked against the limits of voltage
    and loading, or held to them.

    Args:
        grid: Its lines need `rate` (faults per km and year) and `repair_h`, unless the settings
            give them. Its stations may have `customers`, the mean `load_kw`, `peak_kw`,
            `rating_kva` and a `zone`; `rate` (a year) and `repair_h` of their switchgear; and
            `trafo_rate` and `trafo_h` of their transformer. Lines may have `defer_rate` and
            `defer_h`, for disconnections that wait until switching has secured what it can.
        settings: General failure data, the limits of the criteria, and the growth of the loads.
        load_cases: Rows with the name of the `case`, its `load` and `generation` in per cent of
            their peaks, and its `weight` in the year. They take the place of the mean load.

    Returns:
        `stations`, with `freq`, `out_min`, `ens_mwh` and the verdicts of the criteria; `lines`,
        with what their faults cost; the `indices` of the grid, each zone, feeder and load case;
        `totals` with `saifi`, `saidi`, `asidi`, `caidi`, `ens_mwh`, `asai` and `regulator`;
        `limits`, with their `status` and the `mwh` and `saidi` that they cost; and `remarks`.

    Each kilometre fails once in ten years, for ten hours. A waits for the repair of the first, and
    for 45 minutes of switching after a fault of the second:

    >>> places = [(0, 0), (1000, 0), (2000, 0)]
    >>> grid = Grid.from_tables(
    ...     lines={"geometry": [places], "rate": [0.1], "repair_h": [10]},
    ...     stations={"name": ["A", "B"], "customers": [30, 10], "geometry": places[1:]},
    ...     sources={"geometry": places[:1]},
    ... )
    >>> result = reliability(grid, ReliabilitySettings(reserve_h=2))
    >>> result.stations["out_min"].round(1).tolist(), round(result.totals.saidi, 3)
    ([64.5, 120.0], 78.375)
    """
    ReliabilitySettings.refuse_other(settings)
    remarks, of_lines = grid.new_remarks()
    settings.warn_of_slips(remarks)
    with remarks.kept_on_error():
        years = read_years(
            grid, settings, settings.growth, load_cases, remarks, of_lines, progress.part(0, 0)
        )
        data = read_failure_data(grid, settings, remarks, of_lines)
        zones = grid.stations.find(reliability_fields.ZONE_FIELD, remarks)
        *earlier, of_year = (
            year.figures(data, part, settings.reserve_h)
            for year, part in progress.split(years.both)
        )
    figures, loads, restoration = of_year.whole, of_year.year.loads, of_year.year.restoration
    remark_unknown(grid, figures, remarks)
    remark_checks(restoration, figures.checks.stations, remarks)

    left_kw = figures.by_lines.left_kw
    over_limit = np.where(np.isnan(left_kw), np.nan, left_kw > 1000 * settings.most_left_mw)
    lines = line_table(grid, figures, loads, data, of_lines).with_columns(
        {reliability_fields.OVER_LIMIT: over_limit}
    )
    everyone = np.zeros(len(grid.stations), dtype=np.int64)
    (whole,) = _index_rows(figures, loads, WHOLE_GRID, [""], everyone)
    rows = [whole]
    if zones is not None:
        rows += _index_rows(figures, loads, ZONE, *_zones(zones))
    feeder = grid.topology.feeder[grid.topology.station_segment]
    rows += _index_rows(figures, loads, FEEDER, grid.topology.feeder_names, feeder)
    for state, own in zip(of_year.year.states, of_year.by_state):
        rows += _index_rows(own, loads, CASE, [state.name], everyone) if state.name else []
    for today in earlier:
        rows += _index_rows(today.whole, today.year.loads, TODAY, [""], everyone)
    has_gaps = bool((np.isnan(figures.hours) & grid.topology.station_supplied).any())
    return ReliabilityResult(
        stations=_stations(grid, of_year, settings.zollenkopf, remarks),
        lines=lines,
        indices=ResultTable.from_rows(reliability_fields.OF_INDICES, rows),
        totals=ReliabilityTotals(
            saifi=whole[reliability_fields.SAIFI],
            saidi=whole[reliability_fields.SAIDI],
            asidi=whole[reliability_fields.ASIDI],
            caidi=whole[reliability_fields.CAIDI],
            ens_mwh=whole[fields.NOT_SUPPLIED],
            asai=1 - whole[reliability_fields.SAIDI] / _MINUTES_A_YEAR,
            regulator=_regulator(whole, settings, has_gaps=has_gaps),
        ),
        limits=yearly_limits(restoration, figures, loads),
        remarks=remarks,
        figures=of_year,
        target_year=years.target_year,
        settings=settings,
    )


def _regulator(
    whole: dict[ResultField, Any], settings: ReliabilitySettings, *, has_gaps: bool
) -> str:
    """An index must stay below its limit."""
    limits = {
        reliability_fields.SAIDI: settings.most_saidi,
        reliability_fields.ASIDI: settings.most_asidi,
    }
    margins = [most - whole[index] for index, most in limits.items() if most is not None]
    if any(margin <= 0 for margin in margins):
        return EXCEEDED
    return MET if margins and not has_gaps and not np.isnan(margins).any() else NOT_CHECKED


def _stations(
    grid: Grid, of_year: YearFigures, zollenkopf: Zollenkopf, remarks: Remarks
) -> ResultTable:
    figures, loads = of_year.whole, of_year.year.loads
    ratio = zollenkopf.ratio(*of_year.worst_point(zollenkopf))
    saifi_part = contributions(figures.frequency, loads.customers)
    saidi_part = 60 * contributions(figures.hours, loads.customers)
    asidi_part = 60 * contributions(figures.hours, loads.rating_kva)
    columns = {
        fields.FEEDER: grid.topology.station_feeders(),
        **yearly_columns(figures),
        reliability_fields.MEAN_MINUTES: 60 * mean_hours(figures.frequency, figures.hours),
        reliability_fields.SAIFI_PART: saifi_part,
        reliability_fields.SAIDI_PART: saidi_part,
        reliability_fields.ASIDI_PART: asidi_part,
        reliability_fields.SAIDI_RANK: _ranks(saidi_part),
        reliability_fields.ZOLLENKOPF_RATIO: ratio,
        reliability_fields.ZOLLENKOPF_CLASS: zollenkopf.classes(ratio),
        reliability_fields.N_MINUS_1: figures.n_minus_1,
        reliability_fields.WORST_LINE: [
            grid.line_names[n] if n >= 0 else "" for n in figures.worst_line.tolist()
        ],
        **caused_columns(figures.by_stations, counted_customers(figures, loads)),
        **yearly_limit_columns(figures),
        reliability_fields.SAIFI_RANK: _ranks(saifi_part),
        reliability_fields.ASIDI_RANK: _ranks(asidi_part),
    }
    return ResultTable(columns, remarks.notes)


def _ranks(values: Floats) -> Floats:
    """The greatest is 1, and equal values share the better rank."""
    negated = -values.round(12)
    return np.where(np.isnan(values), np.nan, 1 + np.searchsorted(np.sort(negated), negated))


def _zones(column: Column) -> tuple[list[str], Ints]:
    """The zones' names, each as it is first spelt, and each station's zone."""
    texts = [tr("no zone") if is_missing(v) else as_text(v).strip() for v in column.values]
    spellings = [normalise(text) for text in texts]
    _, first, zone = np.unique(spellings, return_index=True, return_inverse=True)
    return [texts[row] for row in first], zone


def _index_rows(
    figures: YearlyFigures, loads: Loads, level: str, names: Sequence[str], group: Ints
) -> list[dict[ResultField, Any]]:
    """A row for each group of stations, the one with the greatest share of SAIDI first."""
    found = indices(figures, loads, group, len(names))
    columns = {
        reliability_fields.STATIONS: found.stations,
        reliability_fields.CUSTOMERS: found.customers,
        reliability_fields.SAIFI: found.saifi,
        reliability_fields.SAIDI: found.saidi,
        reliability_fields.ASIDI: found.asidi,
        reliability_fields.CAIDI: found.caidi,
        fields.NOT_SUPPLIED: found.mwh,
        reliability_fields.SHARE: found.share,
    }
    return [
        {
            reliability_fields.LEVEL: level,
            reliability_fields.NAME: names[n],
            **{f: float(values[n]) for f, values in columns.items()},
        }
        for n in np.argsort(-np.nan_to_num(found.share), kind="stable")
    ]
