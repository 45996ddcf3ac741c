"""The report of `sensitivity`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Ints
from ....core.i18n import tr
from ....core.planning import ranking
from ....core.planning.ranking import SensitivityResult
from ....core.progress import Progress
from ....core.tables.table import Table
from ..styles.planning import verdict_view
from .charts import INK, Panel, chart, literal
from .page import MAX_ROWS, ReportTable, Section, Written, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_BARS = 30


def finding(result: SensitivityResult) -> str:
    text = tr(
        "Stations in the top {top} whatever you assume within these ranges: {urgent}. Others that "
        "may be in it, depending on the assumptions: {depends}.",
        top=result.top,
        urgent=result.totals.urgent,
        depends=result.totals.depends,
    )
    strongest = next(iter(result.influences.rows()), None)
    if strongest is not None and strongest[ranking.MEAN_SHIFT.name]:
        name = _input_titles()[strongest[ranking.VARIED.name]]
        text += " " + tr("What moves that list most: {name}.", name=name)
    return text


def sections(stations: Table, result: SensitivityResult, progress: Progress) -> list[Section]:
    names = stations.row_names(progress=progress.part(0, 0.2))
    ranked = np.flatnonzero(~np.isnan(result.priority))
    ranked = ranked[np.argsort(result.priority[ranked])]
    titles = {
        ranking.URGENT: tr("Urgent whatever you assume"),
        ranking.DEPENDS: tr("Depends on the weights and other assumptions"),
    }
    verdicts = result.stations[ranking.VERDICT][ranked]
    found = [
        _verdict_section(title, result, ranked[verdicts == verdict], names)
        for verdict, title in titles.items()
    ]
    found.append(progress.part(0.2, 1).wait_for(partial(_range_section, result, ranked, names)))
    if result.influences.row_count:
        table = ReportTable.of(result.influences, {ranking.VARIED: _input_titles().get})
        found.append(Section(tr("What moves the ranking"), [table]))
    return found


def _input_titles() -> dict[str, str]:
    return {
        "weights": tr("weights of the risk index"),
        "thresholds": tr("thresholds"),
        "depths": tr("depths"),
        "velocities": tr("velocities"),
        "judgements": tr("AHP judgements"),
        "health": tr("health"),
        "": "–",
    }


def _verdict_section(
    title: str, result: SensitivityResult, rows: Ints, names: Sequence[str]
) -> Section:
    if not len(rows):
        return Section(title, [tr("No station.")])
    stations = result.stations
    input_titles = _input_titles()
    best, worst = stations[ranking.BEST_RANK], stations[ranking.WORST_RANK]
    header = [
        tr("Priority"),
        tr("Station"),
        tr("Rank"),
        tr("In the top list (%)"),
        ranking.DRIVER.label,
    ]
    cells = [
        [
            whole(result.priority[row]),
            names[row],
            Written(f"{best[row]:.0f}–{worst[row]:.0f}"),
            whole(100 * stations[ranking.TOP_SHARE][row]),
            input_titles[stations[ranking.DRIVER][row]],
        ]
        for row in rows[:MAX_ROWS]
    ]
    return Section(title, [ReportTable(header, cells, total=len(rows))])


def _range_section(result: SensitivityResult, ranked: Ints, names: Sequence[str]) -> Section:
    shown = ranked[: min(_MOST_BARS, 2 * result.top + 5)]
    picture = chart(
        [Panel(tr("Rank"), partial(_draw, result, shown, names))],
        tr("The dot is the assessment's own rank, and the bar holds 90 % of the runs."),
        size=(7.5, 1 + 0.2 * len(shown)),
    )
    return Section(tr("Ranges of the ranks"), [picture])


def _draw(result: SensitivityResult, rows: Ints, names: Sequence[str], axes: Axes) -> None:
    position = np.arange(len(rows))
    best = result.stations[ranking.BEST_RANK][rows]
    worst = result.stations[ranking.WORST_RANK][rows]
    for category in verdict_view().categories:
        own = result.stations[ranking.VERDICT][rows] == category.value
        if own.any():
            axes.barh(
                position[own],
                width=worst[own] - best[own] + 0.6,
                height=0.6,
                left=best[own] - 0.3,
                color=category.colour,
                edgecolor=INK,
                linewidth=0.3,
                label=category.label,
            )
    axes.scatter(result.priority[rows], position, s=14, color="white", edgecolors=INK, zorder=3)
    axes.axvline(result.top + 0.5, color=INK, linewidth=0.8, linestyle=":")
    axes.set_yticks(position)
    axes.set_yticklabels([literal(names[row]) for row in rows])
    axes.set(xlim=0, ylim=(len(rows) - 0.4, -0.6))
