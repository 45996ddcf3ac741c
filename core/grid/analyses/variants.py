"""Measures that the planner has drawn, compared by their effect on the whole grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, rows_in, taken
from ...errors import InputError
from ...i18n import listing, plural, quoted, tr
from ...progress import SILENT, Progress
from ...remarks import Remarks
from ...tables.fields import NOTE, ResultField
from ...tables.frames import TableLike, as_optional_table
from ...tables.results import ResultTable
from .. import fields, limit_fields, variant_fields
from ..criteria import REINFORCE, Zollenkopf, contributions
from ..drawn_variants import Variant, build_variant
from ..economics import Horizon, yearly_cost
from ..flow_fields import NOT_CHECKED
from ..limit_fields import LIMITED, VIOLATED
from ..loads import Loads, read_loads, require_loads
from ..model import Grid
from ..restoring.restoration import Restoration
from ..settings import VariantSettings
from ..usual_figures import VOLL
from ..yearly import PASSES, YearlyFigures, yearly_figures
from .average_year import line_table, read_failure_data, remark_unknown, yearly_columns
from .checking import (
    YearlyLimits,
    read_restoration,
    remark_checks,
    yearly_limit_columns,
    yearly_limits,
)
from .new_assets import read_new_line_data, read_new_lines, read_new_switches
from .own_amounts import read_checked

MOST_VARIANTS = 99  # So that `change_99` still fits a shapefile.
_NOISE_H = 1e-9
_PROBLEMS_IN_NOTE, _STATIONS_IN_NOTE = 3, 5


@dataclass(frozen=True)
class VariantResult:
    """`worse` marks, for each variant, the stations that it harms or leaves without a result."""

    comparison: ResultTable
    stations: ResultTable
    lines: ResultTable
    problems: ResultTable
    limits: YearlyLimits
    remarks: Remarks
    worse: Sequence[Bools]


def variants(
    grid: Grid,
    settings: VariantSettings = VariantSettings(),
    *,
    new_lines: TableLike | None = None,
    new_switches: TableLike | None = None,
    progress: Progress = SILENT,
) -> VariantResult:
    """Build each variant into the grid, and compare its reliability with today's.

    Lines and switches with the same value in the column `variant` form one variant. A new line
    brings faults of its own, so some stations may get worse.

    Args:
        grid: With the columns that `reliability` reads; `load_kw` is needed. Stations may have
            their own `voll` (€/MWh).
        settings: The prices, the horizons and the limits of the criteria.
        new_lines: With `variant`, `rate` and `repair_h`; `cost` (€), or else `ground` (grassland,
            asphalt, overhead) for a published unit price; `open`, if it is run open at its last
            vertex; `replaces`, the id of a line that goes; and the electrical data of `load_flow`.
        new_switches: With `variant`, `kind`, `open`, `remote` and `cost` (€). One at the place of a
            switch changes that switch.

    Returns:
        The `comparison`, a row for each variant, in which a negative change is better; `stations`
        and `lines` with today's reliability, the stations also with `change_N` for variant number
        N; the `problems` of the grid and those that the variants add; today's `limits`, as in
        `reliability`; and `remarks`.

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
        loads = read_loads(grid.stations, remarks)
        data = read_failure_data(grid, settings, remarks, of_lines)
        require_loads(grid.stations, loads)
        restoration = read_restoration(
            grid,
            loads.customers,
            settings.limit_mode,
            settings.flow,
            remarks,
            of_lines,
            progress.part(0, 0),
        )
        line_rows = as_optional_table(new_lines, "new_lines")
        lines = read_new_lines(grid, line_rows, settings, remarks, progress.part(0, 0))
        line_data = read_new_line_data(grid, restoration, line_rows, lines, remarks)
        switches = read_new_switches(
            grid, as_optional_table(new_switches, "new_switches"), remarks, progress.part(0, 0)
        )
        names = [name for name in dict.fromkeys([*lines.variant, *switches.variant]) if name]
        if not 0 < len(names) <= MOST_VARIANTS:
            raise InputError(
                tr("Give new lines or switches, for 1 to {most} variants.", most=MOST_VARIANTS)
            )
        today = _Today(
            figures=yearly_figures(
                restoration, data, loads, settings.reserve_h, progress.part(0, 0.1)
            ),
            loads=loads,
            voll=read_checked(
                grid.stations, fields.VOLL_FIELD, "€/MWh", settings.voll_eur_mwh, VOLL, remarks
            ),
            zollenkopf=settings.zollenkopf,
        )
        remark_unknown(grid, today.figures, remarks)
        remark_checks(restoration, today.figures.checks.stations, remarks)

        rows = []
        worse = []
        columns = yearly_columns(today.figures)
        problems = list(grid.found_problems)
        for number, (name, share) in enumerate(progress.part(0.1, 1).split(names), 1):
            variant = build_variant(
                str(name), grid.topology, data, lines, switches, share.part(0, 0.4)
            )
            built = restoration.with_lines(
                variant.topology, taken(line_data, lines.variant == name)
            )
            after = yearly_figures(
                built, variant.data, loads, settings.reserve_h, share.part(0.4, 1)
            )
            doubts = [
                *_doubts(variant, today.lost_in(after), grid.station_names, remarks),
                *_limit_doubts(restoration, built, today.figures, after),
            ]
            if doubts:
                remarks.warn(f"{variant.name}: {' '.join(doubts)}")
            years = settings.years if variant.has_lines else settings.switch_years
            horizon = Horizon.of(years, settings.discount_percent)
            lost, added_h = today.lost_in(after), today.added_hours(after)
            worse.append((added_h > 0) | lost)
            is_allowed = not (built.enforces and _overloads(restoration, built))
            rows.append(
                {
                    variant_fields.NUMBER: number,
                    variant_fields.VARIANT: variant.name,
                    variant_fields.WORSE: worse[-1].sum(),
                    NOTE: " ".join(doubts),
                    **_limit_comparison(built, today.figures, after, loads),
                    **today.comparison(after, variant.cost, horizon, is_allowed=is_allowed),
                }
            )
            columns[variant_fields.CHANGE.numbered(number, variant=variant.name)] = 60 * added_h
            problems += [replace(own, text=f"{name}: {own.text}") for own in variant.problems]
    return VariantResult(
        comparison=ResultTable.from_rows(variant_fields.OF_COMPARISON, rows),
        stations=ResultTable(
            {**columns, **yearly_limit_columns(today.figures, loads)}, remarks.notes
        ),
        lines=line_table(grid, today.figures, loads, data, of_lines),
        problems=grid.problem_table(problems),
        limits=yearly_limits(restoration, today.figures, loads),
        remarks=remarks,
        worse=worse,
    )


@dataclass(frozen=True)
class _Today:
    """The grid as it is, against which every variant is measured."""

    figures: YearlyFigures
    loads: Loads
    voll: Floats
    zollenkopf: Zollenkopf

    def lost_in(self, after: YearlyFigures) -> Bools:
        """The stations that have a result today, and none afterwards."""
        return np.isnan(after.hours) & ~np.isnan(self.figures.hours)

    def added_hours(self, after: YearlyFigures) -> Floats:
        hours = after.hours - self.figures.hours
        return np.where(np.abs(hours) < _NOISE_H, 0, hours)

    def comparison(
        self, after: YearlyFigures, cost: float, horizon: Horizon, *, is_allowed: bool
    ) -> dict[ResultField, Any]:
        before = self.figures
        loads = self.loads
        added_h = self.added_hours(after)

        def total(terms: Floats) -> float:
            """Unknown if a station is lost, since dropping one must not pass for a saving."""
            if not is_allowed or self.lost_in(after).any() or np.isnan(terms).all():
                return math.nan
            return float(np.nansum(terms))

        saved_eur = total(self._euros(before) - self._euros(after))
        return {
            fields.COST: cost,
            variant_fields.MWH_CHANGE: total(added_h * loads.mean_kw / 1000),
            variant_fields.SAIDI_CHANGE: total(60 * contributions(added_h, loads.customers)),
            variant_fields.ASIDI_CHANGE: total(60 * contributions(added_h, loads.rating_kva)),
            variant_fields.OVER_LIMIT_CHANGE: self._over_limit(after) - self._over_limit(before),
            variant_fields.N_MINUS_1_CHANGE: _not_passing(after) - _not_passing(before),
            fields.SAVED_EUR: saved_eur,
            fields.NET_VALUE: horizon.net_value(cost, saved_eur),
            fields.PAYBACK: horizon.payback_year(cost, saved_eur),
        }

    def _euros(self, figures: YearlyFigures) -> Floats:
        return yearly_cost(figures.frequency, figures.hours, self.loads.mean_kw, self.voll)

    def _over_limit(self, figures: YearlyFigures) -> int:
        ratio = self.zollenkopf.ratio(figures.hours, self.loads.peak_kw)
        return int(np.sum(self.zollenkopf.classes(ratio) == REINFORCE))


def _not_passing(figures: YearlyFigures) -> int:
    return int(np.sum(figures.n_minus_1 != PASSES))


def _at_a_limit(figures: YearlyFigures) -> int:
    stations = figures.checks.stations
    return stations.count(VIOLATED) + stations.count(LIMITED)


def _limit_comparison(
    built: Restoration, before: YearlyFigures, after: YearlyFigures, loads: Loads
) -> dict[ResultField, Any]:
    """A station that is no longer checked must not pass for one that is no longer at a limit."""
    limits = yearly_limits(built, after, loads)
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


def _overloads(today: Restoration, built: Restoration) -> bool:
    return bool(today.limits and built.limits and built.limits.is_worse_than(today.limits))


def _limit_doubts(
    today: Restoration, built: Restoration, before: YearlyFigures, after: YearlyFigures
) -> list[str]:
    if today.limits is None or built.limits is None:
        return []
    texts = []
    if _overloads(today, built):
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
