"""The report of `sensitivity`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Ints
from ....core.i18n import plural, quoted, tr
from ....core.planning import ranking, ranking_fields
from ....core.planning.ranking import SensitivityResult
from ....core.progress import Progress
from ....core.study.documents.digest import only_if
from ....core.study.station_story import sentences
from ....core.tables.table import Table
from ..styles.planning import verdict_view
from .charts import INK, Panel, chart, literal
from .findings import failing_sentences
from .page import MAX_ROWS, Finding, ReportTable, Section, Written, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_BARS = 30


def finding(result: SensitivityResult) -> Finding:
    return Finding(
        sentences(failing_sentences(result.failing, result.scenarios, ()), _verdicts(result)),
        sentences(_doubts(result), _influence_sentence(result)),
    )


def _verdicts(result: SensitivityResult) -> str:
    totals, top = result.totals, result.top
    urgent = plural(
        totals.urgent,
        "One station is urgent: it is in the top {top} in at least 95 % of the runs.",
        "{Spelled} stations are urgent: they are in the top {top} in at least 95 % of the runs.",
        top=top,
    )
    holding = plural(
        result.urgent_but_holding,
        "One station counts as urgent by its rank alone, and is not likely to fail.",
        "{Spelled} stations count as urgent by their rank alone, and are not likely to fail.",
    )
    depends = plural(
        totals.depends,
        "For one station, a place in the top {top} depends on the assumptions.",
        "For {spelled} stations, a place in the top {top} depends on the assumptions.",
        top=top,
    )
    return sentences(
        urgent if totals.urgent else tr("No station is urgent under all assumptions."),
        only_if(result.urgent_but_holding, holding),
        only_if(totals.depends, depends),
    )


def _doubts(result: SensitivityResult) -> str:
    """What makes the top list say less than it seems to."""
    totals = result.totals
    unharmed = plural(
        result.unharmed_in_top,
        "One station in the top list stays dry or unharmed, and so is not urgent.",
        "{Spelled} stations in the top list stay dry or unharmed, and so are not urgent.",
    )
    tied = tr(
        "{count} stations are tied at the end of the top list, which has no room for all of them.",
        count=result.tied_at_the_edge,
    )
    has_room = totals.urgent and result.top >= totals.urgent + totals.depends + totals.not_urgent
    unranked = totals.unknown - result.failing.unknown
    lacking = plural(
        unranked,
        "One station has no rank, for want of data.",
        "{Spelled} stations have no rank, for want of data.",
    )
    return sentences(
        only_if(result.unharmed_in_top, unharmed),
        only_if(result.tied_at_the_edge, tied),
        only_if(has_room, tr("The top list has room for every station, so choose a shorter one.")),
        only_if(unranked, lacking),
    )


def _influence_sentence(result: SensitivityResult) -> str:
    strongest = next(iter(result.influences.rows()), None)
    if strongest is None or not result.totals.depends or not strongest[ranking.LEAVE_TOP.name]:
        return ""
    name = _input_titles()[strongest[ranking.VARIED.name]]
    return tr("The assumption that moves the list most is {name}.", name=quoted(name))


def sections(stations: Table, result: SensitivityResult, progress: Progress) -> list[Section]:
    names = stations.row_names(progress=progress.part(0, 0.2))
    ranked = np.flatnonzero(~np.isnan(result.priority))
    ranked = ranked[np.argsort(result.priority[ranked])]
    titles = {
        ranking.URGENT: tr("Urgent whatever you assume"),
        ranking.DEPENDS: tr("Depends on the weights and other assumptions"),
    }
    verdicts = result.stations[ranking_fields.VERDICT][ranked]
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
    best, worst = stations[ranking_fields.BEST_RANK], stations[ranking_fields.WORST_RANK]
    header = [
        tr("Priority"),
        tr("Station"),
        tr("Rank"),
        tr("In the top list (%)"),
        ranking_fields.DRIVER.label,
    ]
    cells = [
        [
            whole(result.priority[row]),
            names[row],
            Written(f"{best[row]:.0f}–{worst[row]:.0f}"),
            whole(100 * stations[ranking_fields.TOP_SHARE][row]),
            input_titles[stations[ranking_fields.DRIVER][row]],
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
    best = result.stations[ranking_fields.BEST_RANK][rows]
    worst = result.stations[ranking_fields.WORST_RANK][rows]
    for category in verdict_view().categories:
        own = result.stations[ranking_fields.VERDICT][rows] == category.value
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
