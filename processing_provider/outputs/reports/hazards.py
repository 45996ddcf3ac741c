"""The reports of `footprint`, `storm` and `earthquake`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.grid import Grid
from ....core.grid.failure_data import FEWEST_EVENTS
from ....core.hazards import fields
from ....core.hazards.earthquake import EarthquakeResult
from ....core.hazards.results import HazardResult
from ....core.hazards.storm import StormResult
from ....core.i18n import number, plural, tr
from ....core.progress import Progress
from ....core.study.documents.digest import only_if
from ....core.study.station_story import sentences
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from ..styles.hazards import dark_view
from .charts import ACCENT, INK, Panel, chart, whole_ticks
from .grid import map_section
from .page import ReportTable, Section, rounded, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LISTED = 15
_INDIRECT_COLOUR = "#d95f02"


def finding(result: HazardResult) -> str:
    totals = result.totals
    if totals.unknown_stations == result.stations.row_count:
        return tr("No station has a result. The warnings say why.")
    few = tr("That rests on fewer than ten events; simulate more.")
    unknown = plural(
        totals.unknown_stations,
        "One station has no result, and may lose power too.",
        "{Spelled} stations have no result, and may lose power too.",
    )
    return sentences(
        _customers_lost(result),
        _indirect_losses(result),
        only_if(0 < totals.outages < FEWEST_EVENTS, few),
        only_if(totals.unknown_stations, unknown),
    )


def about_storms(result: StormResult) -> str:
    return tr(
        "With a Weibull scale of {scale} m/s, {failures} lines failed a year in the simulation.",
        scale=number(result.weibull_scale, 1),
        failures=number(result.totals.mean_lines, 2),
    )


def about_earthquakes(result: EarthquakeResult) -> str:
    return plural(
        result.damaging_earthquakes,
        "The zones have {rate} earthquakes a year. Of all that were simulated, one did damage.",
        "The zones have {rate} earthquakes a year. Of all that were simulated, {count} did damage.",
        rate=rounded(result.earthquakes_a_year),
    )


def sections(grid: Grid, result: HazardResult, about: str, progress: Progress) -> list[Section]:
    """`about` is a paragraph on the hazard, or empty."""
    found = [Section(tr("The hazard"), [about])] if about else []
    return found + _rankings(grid, result) + progress.wait_for(partial(_charts, grid, result))


def _customers_lost(result: HazardResult) -> str:
    totals, repetitions = result.totals, result.repetitions
    if not totals.outages:
        return tr(
            "No customer lost power in {count} simulated years or draws. That does not rule it "
            "out.",
            count=whole(repetitions.count),
        )
    if repetitions.yearly:
        return tr(
            "Customers lose power {times} times a year, or once in {years} years; then {customers} "
            "of them on average.",
            times=rounded(totals.outages / repetitions.count),
            years=rounded(repetitions.count / totals.outages),
            customers=whole(totals.customers_per_outage),
        )
    return tr(
        "On average {mean} customers lose power; in nine of ten cases between {low} and {high}.",
        mean=whole(totals.mean_customers),
        low=whole(totals.customers_low),
        high=whole(totals.customers_high),
    )


def _indirect_losses(result: HazardResult) -> str:
    """Empty unless a cascade or the limits were calculated, and some customers lose power."""
    totals = result.totals
    if math.isnan(totals.mean_indirect) or not totals.outages:
        return ""
    share = tr(
        "{percent} % of that loss is indirect, through tripping or the limits.",
        percent=rounded(100 * totals.mean_indirect / totals.mean_customers),
    )
    unstable = plural(
        totals.unstable_events,
        "In one simulated event, a part of the grid became unstable.",
        "In {count} simulated events, a part of the grid became unstable.",
    )
    return sentences(share, only_if(totals.unstable_events, unstable))


def _curve_panels(result: HazardResult) -> list[Panel]:
    """The direct and the indirect part of a measure share the panel of their total."""
    curves, yearly = result.curves, result.repetitions.yearly
    has_parts = {
        fields.CUSTOMERS: not math.isnan(result.totals.mean_indirect),
        fields.LOAD: not math.isnan(result.totals.mean_indirect),
        fields.LINES_BY_CAUSE.total: not math.isnan(result.totals.mean_tripped),
    }
    split = {own.total: own for own in fields.BY_CAUSE if has_parts[own.total]}
    parts = {part for own in split.values() for part in (own.direct, own.indirect)}
    return [
        Panel(measure.label, partial(_draw_curves, curves, measure, split.get(measure), yearly))
        for measure in fields.MEASURES
        if measure not in parts and measure.name in curves[fields.MEASURE]
    ]


def _charts(grid: Grid, result: HazardResult) -> list[Section]:
    yearly = result.repetitions.yearly
    panels = _curve_panels(result)
    found = []
    if panels:
        caption = tr(
            "How often at least this much damage occurs, with 95 % limits. Hollow points rest on "
            "fewer than ten events."
        )
        found.append(Section(tr("Risk curves"), [chart(panels, caption, size=(4.6, 2.7))]))
    view = dark_view(result.stations, yearly)
    return [*found, map_section(grid.topology, [(view, result.stations[view.field])])]


def _rankings(grid: Grid, result: HazardResult) -> list[Section]:
    yearly = result.repetitions.yearly
    fails, dark = fields.FAILS.field(yearly), fields.DARK.field(yearly)
    of_stations = [fails, fields.CUT_OFF.field(yearly), dark, *fields.DARK.limits(yearly)]
    of_stations += fields.given_in(result.stations, [fields.INDIRECTLY], yearly)
    found = _ranking(
        tr("Stations most often without power"),
        grid.station_names,
        result.stations.only(of_stations),
        by=dark,
    )
    found += _ranking(
        tr("Lines that fail most often"),
        grid.line_names,
        result.lines.only([fails, fields.FAILURE_SHARE]),
        by=fails,
    )
    if trips := fields.given_in(result.lines, [fields.OVERLOADED, fields.MISTRIPPED], yearly):
        found += _ranking(
            tr("Lines that are overloaded most often"),
            grid.line_names,
            result.lines.only(trips),
            by=fields.OVERLOADED.field(yearly),
        )
    if result.ict_nodes is not None:
        down = fields.DOWN.field(yearly)
        of_nodes = [*(cause.field(yearly) for cause in fields.NODE_CAUSES), down]
        found += _ranking(
            tr("ICT nodes"), result.node_names, result.ict_nodes.only(of_nodes), by=down
        )
    return found


def _ranking(
    title: str, names: Sequence[str], results: ResultTable, by: ResultField
) -> list[Section]:
    """The rows with the greatest values; no section if none is above 0."""
    key = np.nan_to_num(results[by])
    worst = [row for row in np.argsort(-key, kind="stable")[:_LISTED] if key[row] > 0]
    if not worst:
        return []
    header = [tr("Name"), *(field.label for field in results.fields)]
    rows = [[names[row], *(rounded(values[row]) for values in results.values())] for row in worst]
    return [Section(title, [ReportTable(header, rows)])]


def _draw_curves(
    curves: ResultTable,
    measure: ResultField,
    parts: fields.ByCause | None,
    yearly: bool,
    axes: Axes,
) -> None:
    rows = curves[fields.MEASURE] == measure.name
    sizes = curves[fields.SIZE][rows]
    reached = curves[fields.REACHED.field(yearly)][rows]
    low, high = (curves[limit][rows] for limit in fields.REACHED.limits(yearly))
    few = curves[fields.FEW][rows] == 1
    x = np.r_[0, sizes]
    axes.fill_between(
        x, _from_zero(low), _from_zero(high), step="pre", color=ACCENT, alpha=0.2, linewidth=0
    )
    axes.step(
        x,
        _from_zero(reached),
        where="pre",
        color=ACCENT,
        linewidth=1.2,
        label=tr("In all") if parts else None,
    )
    if parts is not None:
        _draw_parts(curves, parts, yearly, axes)
    axes.scatter(
        sizes[few], reached[few], s=12, color="white", edgecolors=INK, linewidths=0.6, zorder=3
    )
    label = tr("Reached, times a year") if yearly else tr("Chance of at least this")
    axes.set(yscale="log", ylabel=label, xlim=0, ylim=(reached.min() / 5, high.max() * 2))
    axes.locator_params(axis="x", integer=True, nbins=6)
    axes.yaxis.set_minor_formatter(lambda *_: "")
    whole_ticks(axes.xaxis)
    whole_ticks(axes.yaxis)


def _draw_parts(curves: ResultTable, parts: fields.ByCause, yearly: bool, axes: Axes) -> None:
    for measure, label, colour, dashes in (
        (parts.direct, tr("Direct: by the damage"), INK, "--"),
        (parts.indirect, tr("Indirect: by tripping or the limits"), _INDIRECT_COLOUR, "-."),
    ):
        if (rows := curves[fields.MEASURE] == measure.name).any():
            reached = _from_zero(curves[fields.REACHED.field(yearly)][rows])
            x = np.r_[0, curves[fields.SIZE][rows]]
            axes.step(x, reached, dashes, where="pre", color=colour, linewidth=1, label=label)


def _from_zero(values: Floats) -> Floats:
    """The first step begins at the axis."""
    return np.r_[values[0], values]
