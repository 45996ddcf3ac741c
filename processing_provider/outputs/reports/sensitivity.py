"""The report of `sensitivity`."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.i18n import tr
from ....core.planning.sensitivity import DEPENDS, NOT_URGENT, URGENT, Stability
from ...legacy.views import label_view
from ..styles.views import RISK_COLOURS, View
from .charts import INK, Panel, chart, literal
from .page import MAX_ROWS, ReportTable, Section, Written, whole

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_DRAWN = 30


def verdict_view() -> View:
    looks = {
        URGENT: (tr("urgent whatever you assume"), RISK_COLOURS[3]),
        DEPENDS: (tr("depends on the weights and other assumptions"), RISK_COLOURS[1]),
        NOT_URGENT: (tr("not in the top list"), RISK_COLOURS[0]),
    }
    return label_view(tr("Verdict"), "verdict", looks, NOT_URGENT, tr("not assessed"))


def _input_names() -> dict[str, str]:
    return {
        "weights": tr("weights of the risk index"),
        "thresholds": tr("thresholds"),
        "depths": tr("depths"),
        "velocities": tr("velocities"),
        "judgements": tr("AHP judgements"),
        "health": tr("health"),
        "": "–",
    }


def _strongest_first(found: Stability) -> list[tuple[str, float, float]]:
    rows = [
        (name, own.replaced, float(np.nanmean(own.shift))) for name, own in found.influences.items()
    ]
    return sorted(rows, key=lambda row: (-row[1], -row[2]))


def finding(found: Stability) -> str:
    text = tr(
        "Stations in the top {top} whatever you assume within these ranges: {urgent}. Others that "
        "may be in it, depending on the assumptions: {depends}.",
        top=found.top,
        urgent=int((found.verdict == URGENT).sum()),
        depends=int((found.verdict == DEPENDS).sum()),
    )
    for name, _, shift in _strongest_first(found)[:1]:
        if shift:
            text += " " + tr("What moves that list most: {name}.", name=_input_names()[name])
    return text


def sections(found: Stability, names: Sequence[str]) -> list[Section]:
    order = [int(n) for n in np.argsort(found.priority) if not np.isnan(found.priority[n])]
    verdict, driver, inputs = found.verdict, found.driver, _input_names()
    shown = order[: min(_DRAWN, 2 * found.top + 5)]
    picture = chart(
        [Panel(tr("Rank"), partial(_draw, found, shown, names))],
        tr("The dot is the assessment's own rank, and the bar holds 90 % of the runs."),
        size=(7.5, 1 + 0.2 * len(shown)),
    )
    header = [
        tr("Priority"),
        tr("Station"),
        tr("Rank"),
        tr("In the top list (%)"),
        tr("Moved most by"),
    ]
    tables = []
    for kind, title in (
        (URGENT, tr("Urgent whatever you assume")),
        (DEPENDS, tr("Depends on the weights and other assumptions")),
    ):
        rows = [n for n in order if verdict[n] == kind]
        cells = [
            [
                *(
                    whole(found.priority[n]),
                    names[n],
                    Written(f"{found.low[n]:.0f}–{found.high[n]:.0f}"),
                ),
                *(whole(100 * found.top_share[n]), inputs[driver[n]]),
            ]
            for n in rows[:MAX_ROWS]
        ]
        tables.append(
            Section(
                title, [ReportTable(header, cells, total=len(rows)) if rows else tr("No station.")]
            )
        )
    moves = [[inputs[name], *figures] for name, *figures in _strongest_first(found)]
    header = [
        tr("Varied alone"),
        tr("Stations that leave the top list"),
        tr("Mean shift of all ranks"),
    ]
    influence = (
        [Section(tr("What moves the ranking"), [ReportTable(header, moves)])] if moves else []
    )
    return [*tables, Section(tr("Ranges of the ranks"), [picture]), *influence]


def _draw(found: Stability, rows: Sequence[int], names: Sequence[str], axes: Axes) -> None:
    position, verdict = np.arange(len(rows)), found.verdict[rows]
    for category in verdict_view().categories:
        if (own := verdict == category.value).any():
            low, high = found.low[rows][own], found.high[rows][own]
            look = {
                "color": category.colour,
                "edgecolor": INK,
                "linewidth": 0.3,
                "label": category.label,
            }
            axes.barh(position[own], high - low + 0.6, 0.6, left=low - 0.3, **look)
    axes.scatter(found.priority[rows], position, s=14, color="white", edgecolors=INK, zorder=3)
    axes.axvline(found.top + 0.5, color=INK, linewidth=0.8, linestyle=":")
    axes.set_yticks(position)
    axes.set_yticklabels([literal(names[n]) for n in rows])
    axes.set(xlim=0, ylim=(len(rows) - 0.4, -0.6))
