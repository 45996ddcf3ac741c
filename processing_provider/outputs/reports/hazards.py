"""The reports of `footprint`, `storm` and `earthquake`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats
from ....core.grid.failure_data import FEWEST_EVENTS
from ....core.hazards.statistics import Frequency, Repetitions
from ....core.i18n import tr
from ...legacy.writer import ResultColumn
from .charts import ACCENT, INK, Panel, chart, whole_ticks
from .page import ReportTable, Section, rounded, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LISTED = 15


def size_names() -> dict[str, str]:
    return {
        "customers": tr("Customers without power"),
        "lines": tr("Failed lines"),
        "stations": tr("Stations without power"),
        "load_kw": tr("Load lost (kW)"),
        "gen_kw": tr("Generation lost (kW)"),
        "trips": tr("Plants that trip together"),
        "ict_nodes": tr("ICT nodes out of service"),
        "ict_alone": tr("The same, if they needed no grid"),
    }


def finding(sample: Repetitions, sizes: Mapping[str, Floats]) -> str:
    lost = sizes["customers"][sizes["customers"] > 0]
    if not len(lost):
        return tr(
            "No customer lost power in {count} simulated years or draws. That does not rule it "
            "out.",
            count=whole(sample.count),
        )
    if sample.yearly:
        text = tr(
            "Customers lose power {times} times a year, or once in {years} years; then {customers} "
            "of them on average.",
            times=rounded(len(lost) / sample.count),
            years=rounded(sample.count / len(lost)),
            customers=whole(lost.mean()),
        )
    else:
        ordered = np.sort(np.r_[np.zeros(sample.count - len(lost)), lost])
        text = tr(
            "On average {mean} customers lose power; in nine of ten cases between {low} and "
            "{high}.",
            mean=whole(ordered.mean()),
            low=whole(ordered[sample.count // 20]),
            high=whole(ordered[-1 - sample.count // 20]),
        )
    if len(lost) < FEWEST_EVENTS:
        text += " " + tr("That rests on fewer than ten events; simulate more.")
    return text


def curve_sections(
    sample: Repetitions, curves: Mapping[str, tuple[Floats, Frequency]]
) -> list[Section]:
    label = tr("Reached, times a year") if sample.yearly else tr("Chance of at least this")
    panels = [
        Panel(size_names()[name], partial(_draw, label, *curve))
        for name, curve in curves.items()
        if len(curve[0])
    ]
    caption = tr(
        "How often at least this much damage occurs, with 95 % limits. Hollow points rest on fewer "
        "than ten events."
    )
    return [Section(tr("Risk curves"), [chart(panels, caption, size=(4.6, 2.7))])] if panels else []


def worst(
    title: str, names: Sequence[str], columns: Sequence[ResultColumn], by: int
) -> list[Section]:
    key = np.nan_to_num(columns[by].values)
    order = [n for n in np.argsort(-key, kind="stable")[:_LISTED] if key[n] > 0]
    rows = [[names[n], *(rounded(column.values[n]) for column in columns)] for n in order]
    return (
        [Section(title, [ReportTable([tr("Name"), *(column.alias for column in columns)], rows)])]
        if rows
        else []
    )


def _draw(label: str, sizes: Floats, found: Frequency, axes: Axes) -> None:
    x, value, low, high = (
        np.r_[0, sizes],
        *(np.r_[y[0], y] for y in (found.value, found.low, found.high)),
    )
    axes.fill_between(x, low, high, step="pre", color=ACCENT, alpha=0.2, linewidth=0)
    axes.step(x, value, where="pre", color=ACCENT, linewidth=1.2)
    axes.scatter(
        sizes[found.few],
        found.value[found.few],
        s=12,
        color="white",
        edgecolors=INK,
        linewidths=0.6,
        zorder=3,
    )
    axes.set(yscale="log", ylabel=label, xlim=0, ylim=(found.value.min() / 5, found.high.max() * 2))
    axes.locator_params(axis="x", integer=True, nbins=6)
    axes.yaxis.set_minor_formatter(lambda *_: "")
    whole_ticks(axes.xaxis)
    whole_ticks(axes.yaxis)
