"""Measures that the planner has drawn, compared by their effect on the whole grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, rows_in
from ...errors import InputError
from ...i18n import listing, plural, quoted, tr
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.fields import NOTE, ResultField
from ...tables.frames import TableLike, as_optional_table
from ...tables.results import ResultTable
from .. import fields, limit_fields, variant_fields
from ..criteria import REINFORCE, Zollenkopf, contributions
from ..drawn_variants import Variant
from ..flow_fields import NOT_CHECKED
from ..limit_fields import LIMITED, VIOLATED
from ..load_states import YearFigures
from ..loads import require_loads
from ..model import Grid
from ..prices import read_prices
from ..settings import VariantSettings
from ..usual_figures import VOLL
from ..yearly import PASSES, YearlyFigures
from .appraising import NOISE_H, Appraiser, ValuedVariant
from .average_year import line_table, read_failure_data, remark_unknown, yearly_columns
from .checking import (
    YearlyLimits,
    remark_checks,
    yearly_limit_columns,
    yearly_limits,
)
from .load_years import read_years, warn_of_later_violations
from .new_assets import read_measures
from .own_amounts import read_checked
from .proposing import propose

MOST_VARIANTS = 99  # So that `change_99` still fits a shapefile.
_PROBLEMS_IN_NOTE, _STATIONS_IN_NOTE = 3, 5


@dataclass(frozen=True)
class VariantResult:
    """`worse` marks, for each variant, the stations that it harms or leaves without a result.

    `before` has today's figures. `best` is the variant with the greatest net present value, if any
    has one, and `net_values` are each variant's up to each year.
    """

    comparison: ResultTable
    stations: ResultTable
    lines: ResultTable
    problems: ResultTable
    limits: YearlyLimits
    remarks: Remarks
    worse: Sequence[Bools]
    before: YearFigures
    best: ValuedVariant | None
    net_values: Sequence[Floats]
    zollenkopf: Zollenkopf


def variants(
    grid: Grid,
    settings: VariantSettings = VariantSettings(),
    *,
    new_lines: TableLike | None = None,
    new_switches: TableLike | None = None,
    load_cases: TableLike | None = None,
    prices: TableLike | None = None,
    barriers: TableLike | None = None,
    progress: Progress = SILENT,
) -> VariantResult:
    """Build each variant into the grid, and compare its reliability with today's.

    Lines and switches with the same value in the column `variant` form one variant. A new line
    brings faults of its own, so some stations may get worse.

    Args:
        grid: With the columns that `reliability` reads; `load_kw` is needed. Stations may have
            their own `voll` (€/MWh).
        settings: The value of lost load, the horizons, the limits of the criteria, the growth of
            the loads, and which lines to propose.
        new_lines: With `variant`, `rate` and `repair_h`; `cost` (€), or else `ground` (grassland,
            asphalt, overhead, overhead_building_land) for a unit price; `open`, if it is run open
            at its last vertex; `switched`, for a disconnector at its first; `replaces`, the id of a
            line that goes; and the electrical data of `load_flow`.
        new_switches: With `variant`, `kind`, `open`, `remote`, and `cost` (€) or `sf6`. One at the
            place of a switch changes that switch.
        load_cases: As in `reliability`.
        prices: Rows of an `item` and its `price`, in place of the published ones.
        barriers: Polygons that no proposed line may touch.

    Returns:
        The `comparison`, a row for each variant, in which a negative change is better; `stations`
        and `lines` with today's reliability, the stations also with `change_N` for variant number
        N; the `problems` of the grid and those that the variants add; today's `limits`, as in
        `reliability`; and `remarks`. Proposed lines follow the drawn variants in the comparison,
        the best first, each with its `rank` and its geometry.

    A second cable of 2 km, run open, closes the spur to a ring:

    >>> grid = Grid.from_tables(
    ...     lines={"geometry": [[(0, 0), (1000, 0)]]},
    ...     stations={"load_kw": [500], "geometry": [(1000, 0)]},
    ...     sources={"geometry": [(0, 0)]},
    ... )
    >>> route = [(0, 0), (0, 500), (1000, 500), (1000, 0)]
    >>> ring = {"variant": ["ring"], "open": [True], "cost": [90_000], "geometry": [route]}
    >>> result = variants(grid, VariantSettings(line_rate=0.1, line_repair_h=10), new_lines=ring)
    >>> result.stations["out_min"].tolist(), result.comparison["d_saidi"].round(1).tolist()
    ([60.0], [-55.5])
    """
    VariantSettings.refuse_other(settings)
    remarks, of_lines = grid.new_remarks()
    settings.warn_of_slips(remarks)
    with remarks.kept_on_error():
        years = read_years(
            grid, settings, settings.growth, load_cases, remarks, of_lines, progress.part(0, 0)
        )
        loads, restoration = years.today.loads, years.today.restoration
        data = read_failure_data(grid, settings, remarks, of_lines)
        require_loads(grid.stations, loads)
        unit_prices = read_prices(as_optional_table(prices, "prices"), remarks)
        drawn = read_measures(
            grid,
            restoration,
            lines=as_optional_table(new_lines, "new_lines"),
            switches=as_optional_table(new_switches, "new_switches"),
            settings=settings,
            prices=unit_prices,
            remarks=remarks,
            progress=progress.part(0, 0),
        )
        wanted = settings.proposals.count if settings.proposals.most_m else 0
        if not 0 < len(drawn.names) + wanted <= MOST_VARIANTS:
            raise InputError(
                tr("Give new lines or switches, for 1 to {most} variants.", most=MOST_VARIANTS)
            )
        voll = read_checked(
            grid.stations, fields.VOLL_FIELD, "€/MWh", settings.voll_eur_mwh, VOLL, remarks
        )
        appraiser = Appraiser(
            grid, years, data, voll=voll, settings=settings, progress=progress.part(0, 0.1)
        )
        today = appraiser.before[0].whole
        remark_unknown(grid, today, remarks)
        remark_checks(restoration, today.checks.stations, remarks)
        warn_of_later_violations(appraiser.before[0], appraiser.before[-1], remarks)
        named, proposals = [(name, drawn) for name in drawn.names], None
        if wanted:
            proposals = propose(
                appraiser,
                settings.proposals,
                prices=unit_prices,
                barriers=as_optional_table(barriers, "barriers"),
                remarks=remarks,
                progress=progress.part(0.1, 0.8),
            )
            named += [(name, proposals.measures) for name in proposals.measures.names]

        rows, worse, net_values, best = [], [], [], None
        columns = yearly_columns(today)
        problems = list(grid.found_problems)
        shares = progress.part(0.8 if wanted else 0.1, 1).split(named)
        for number, ((name, measures), share) in enumerate(shares, 1):
            own = appraiser.of(name, measures, share)
            doubts = [
                *_doubts(own.variant, own.lost, grid.station_names, remarks),
                *_limit_doubts(own),
            ]
            if doubts:
                remarks.warn(f"{name}: {' '.join(doubts)}")
            added_h = _added_hours(own)
            worse.append((added_h > 0) | own.lost)
            net_values.append(own.horizon.net_values(own.variant.cost, own.saving))
            if own.net_value > (best.net_value if best else -math.inf):
                best = own
            rows.append(
                {
                    variant_fields.NUMBER: number,
                    variant_fields.VARIANT: name,
                    variant_fields.WORSE: worse[-1].sum(),
                    NOTE: " ".join(doubts),
                    **_limit_comparison(own),
                    **_comparison(own, settings.zollenkopf),
                }
            )
            columns[variant_fields.CHANGE.numbered(number, variant=name)] = 60 * added_h
            problems += [replace(new, text=f"{name}: {new.text}") for new in own.variant.problems]
    comparison = ResultTable.from_rows(variant_fields.OF_COMPARISON, rows)
    if proposals is not None:
        comparison = proposals.added_to(comparison)
    return VariantResult(
        comparison=comparison if years.target else comparison.without([fields.SAVED_THEN]),
        stations=ResultTable({**columns, **yearly_limit_columns(today)}, remarks.notes),
        lines=line_table(grid, today, loads, data, of_lines),
        problems=grid.problem_table(problems),
        limits=yearly_limits(restoration, today, loads),
        remarks=remarks,
        worse=worse,
        before=appraiser.before[0],
        best=best,
        net_values=net_values,
        zollenkopf=settings.zollenkopf,
    )


def _added_hours(own: ValuedVariant) -> Floats:
    hours = own.after[0].whole.hours - own.before[0].whole.hours
    return np.where(np.abs(hours) < NOISE_H, 0, hours)


def _comparison(own: ValuedVariant, zollenkopf: Zollenkopf) -> dict[ResultField, Any]:
    """The changes are those at today's loads."""
    before, after = own.before[0], own.after[0]
    loads, added_h, cost = before.year.loads, _added_hours(own), own.variant.cost

    def over_limit(figures: YearFigures) -> int:
        ratio = zollenkopf.ratio(*figures.worst_point(zollenkopf))
        return int(np.sum(zollenkopf.classes(ratio) == REINFORCE))

    return {
        fields.COST: cost,
        variant_fields.MWH_CHANGE: own.total(after.added_mwh(before, NOISE_H)),
        variant_fields.SAIDI_CHANGE: own.total(60 * contributions(added_h, loads.customers)),
        variant_fields.ASIDI_CHANGE: own.total(60 * contributions(added_h, loads.rating_kva)),
        variant_fields.OVER_LIMIT_CHANGE: over_limit(after) - over_limit(before),
        variant_fields.N_MINUS_1_CHANGE: _not_passing(after.whole) - _not_passing(before.whole),
        fields.SAVED_EUR: own.saving.today,
        fields.SAVED_THEN: own.saving.target,
        fields.NET_VALUE: own.net_value,
        fields.PAYBACK: own.horizon.payback_year(cost, own.saving),
    }


def _not_passing(figures: YearlyFigures) -> int:
    return int(np.sum(figures.n_minus_1 != PASSES))


def _at_a_limit(figures: YearlyFigures) -> int:
    stations = figures.checks.stations
    return stations.count(VIOLATED) + stations.count(LIMITED)


def _limit_comparison(own: ValuedVariant) -> dict[ResultField, Any]:
    """A station that is no longer checked must not pass for one that is no longer at a limit."""
    year, before, after = own.after[0].year, own.before[0].whole, own.after[0].whole
    built = year.restoration
    limits = yearly_limits(built, after, year.loads)
    is_known = built.limits is not None and not _newly_unchecked(before, after)
    change = _at_a_limit(after) - _at_a_limit(before)
    return {
        limit_fields.LIMITS: limits.status,
        variant_fields.BOTTLENECK_CHANGE: change if is_known else math.nan,
        limit_fields.LIMIT_MWH_A_YEAR: limits.mwh,
    }


def _newly_unchecked(before: YearlyFigures, after: YearlyFigures) -> int:
    was, now = (own.checks.stations.status == NOT_CHECKED for own in (before, after))
    return int(np.sum(now & ~was))


def _limit_doubts(own: ValuedVariant) -> list[str]:
    """In the target year if there is one, as the loads are greatest then."""
    built, before, after = own.after[-1].year.restoration, own.before[-1].whole, own.after[-1].whole
    if built.limits is None:
        return []
    texts = []
    if own.overloads:
        texts.append(tr("With it, the grid goes further beyond a limit even without a fault."))
        if built.enforces:
            texts.append(tr("So it is not valued."))
    if count := _newly_unchecked(before, after):
        texts.append(
            plural(
                count,
                "The back-feeding of one station is no longer checked. Give the new lines their "
                "type or impedances, or the saving may be too high.",
                "The back-feeding of {spelled} stations is no longer checked. Give the new lines "
                "their type or impedances, or the saving may be too high.",
            )
        )
    was, now = (own.checks.stations.status == VIOLATED for own in (before, after))
    if count := int(np.sum(now & ~was)):
        texts.append(
            plural(
                count,
                "The back-feeding of one further station breaks a limit. The saving takes it to "
                "work.",
                "The back-feeding of {spelled} further stations breaks a limit. The saving takes "
                "it to work.",
            )
        )
    return texts


def _doubts(variant: Variant, lost: Bools, names: Sequence[str], remarks: Remarks) -> list[str]:
    """What is doubtful about a variant as it is drawn. The stations that it loses get a note."""
    texts = [f"{quoted(own.name)}: {own.text}" for own in variant.problems[:_PROBLEMS_IN_NOTE]]
    if lost.any():
        remarks.note(lost, tr("No result with {variant}.", variant=quoted(variant.name)))
        texts.append(
            tr(
                "It is not valued, since these lose their supply or their data: {names}.",
                names=listing((names[row] for row in rows_in(lost)), _STATIONS_IN_NOTE),
            )
        )
    if math.isnan(variant.cost):
        texts.append(tr("A measure has no cost. Fill in the field “cost”."))
    return texts
