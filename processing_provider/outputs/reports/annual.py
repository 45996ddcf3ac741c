"""The report of `annualloss`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ....core.arrays import Floats, Ints
from ....core.i18n import number, plural, tr
from ....core.planning.annual import AnnualLossResult, AnnualLossTotals
from ....core.planning.loss_fields import (
    CUSTOMER_HOURS,
    FAILURES,
    MWH,
    REPAIR_EUR,
    TOTAL_EUR,
    YEARLY,
)
from ....core.planning.periods import ReturnPeriods
from ....core.progress import Progress
from ....core.study.documents.digest import only_if
from ....core.study.documents.rounding import each_to_three_digits, three_digits
from ....core.study.quantities import euros_text, percent_text
from ....core.study.station_story import sentences
from .charts import ACCENT, Panel, chart, whole_ticks
from .findings import failing_sentences, milder_floods_sentence
from .flood_maps import MOST_LABELS, FloodScene, fate_panel
from .flood_tables import (
    Columns,
    listed_rows,
    table_of,
    unlisted_sentences,
    water_columns,
    water_legend,
)
from .flooded import Flooded
from .page import Finding, ReportTable, Section, Written, euros, rounded

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def finding(totals: AnnualLossTotals) -> Finding:
    failing = failing_sentences(totals.failing, (), totals.return_periods)
    return Finding(sentences(failing, yearly_sentence(totals)), caveats(totals))


def yearly_sentence(totals: AnnualLossTotals) -> str:
    if math.isnan(totals.failures):
        return ""
    if not totals.failures:
        return tr("The floods that were studied do no damage where the water is known.")
    if math.isnan(totals.total_eur):
        return tr(
            "In the long run, floods put out {count} stations a year.", count=_few(totals.failures)
        )
    return tr(
        "In the long run, floods put out {count} stations a year and cost {euros} a year.",
        count=_few(totals.failures),
        euros=euros_text(totals.total_eur),
    )


def caveats(totals: AnnualLossTotals) -> str:
    lacking = totals.unknown - totals.failing.unknown
    left_out = plural(
        lacking,
        "The loss of one station is not fully known, and is missing from the totals.",
        "The losses of {spelled} stations are not fully known, and are missing from the totals.",
    )
    return sentences(_mild_end(totals), only_if(lacking, left_out))


def sections(flooded: Flooded, result: AnnualLossResult, progress: Progress) -> list[Section]:
    rows = _ranked(flooded, result)
    found = [list_section(flooded, result)]
    if scene := FloodScene.of(flooded, progress.part(0, 0.1)):
        labels = {row: str(place) for place, row in enumerate(rows[:MOST_LABELS].tolist(), 1)}
        caption = sentences(
            tr("What the flood does to the stations."),
            only_if(len(labels), tr("The numbers are those of the first stations in the list.")),
        )
        panel = fate_panel(flooded, flooded.outcomes.worst)
        picture = scene.chart([panel], caption, progress.part(0.1, 0.7), labels)
        found.append(Section(tr("Map"), [picture]))
    return [*found, *curve_sections(flooded.titles, result, progress.part(0.7, 1))]


def list_section(flooded: Flooded, result: AnnualLossResult) -> Section:
    """The euros add up to the total of the finding."""
    rows = _ranked(flooded, result)
    title, others = (
        tr("Stations with the greatest loss"),
        unlisted_sentences(flooded.outcomes, rows),
    )
    if not len(rows):
        return Section(title, [others])
    chance = result.stations[YEARLY[FAILURES]][rows]
    columns: Columns = [
        (tr("No."), list(range(1, len(rows) + 1))),
        *water_columns(flooded, rows),
        (tr("Yearly chance of failing"), [Written(percent_text(own)) for own in chance]),
    ]
    table = table_of(columns)
    if not math.isnan(result.totals.total_eur):
        table = _with_losses(table, result.stations[YEARLY[TOTAL_EUR]], rows)
    return Section(title, [table, water_legend(flooded, rows), others])


def curve_sections(
    titles: Sequence[str], result: AnnualLossResult, progress: Progress
) -> list[Section]:
    """None where there is no loss to draw. `titles` are those of the floods."""
    curve, periods = result.curve, result.periods
    if not (curve[FAILURES] > 0).any():
        return []
    drawn = FAILURES if math.isnan(result.totals.total_eur) else TOTAL_EUR
    caption = tr(
        "The shaded area is the expected loss a year. The labels are return periods in years."
    )
    panel = Panel(drawn.label, partial(_draw, periods, curve[drawn]))
    picture = progress.wait_for(partial(chart, [panel], caption, size=(7, 3.3)))
    chances = [Written(percent_text(own)) for own in periods.probabilities]
    columns: Columns = [
        (tr("Flood"), [*titles, tr("Mean a year")]),
        (tr("Yearly probability"), [*chances, ""]),
    ]
    quantities = {
        FAILURES: (tr("Expected failures"), _few),
        CUSTOMER_HOURS: (CUSTOMER_HOURS.label, _estimate),
        MWH: (MWH.label, _estimate),
        TOTAL_EUR: (tr("Loss"), _estimated_euros),
        REPAIR_EUR: (tr("Of that, repairs"), _estimated_euros),
    }
    for field, (heading, written) in quantities.items():
        if field.name in curve:
            values = [*curve[field], float(periods.yearly_mean(curve[field]))]
            columns.append((heading, list(map(written, values))))
    text = tr(
        "The expected failures are the sum of the stations' chances of failing. The mean weighs "
        "each flood by how often it comes, so it depends much on the return periods, above all on "
        "that of the most frequent flood that does damage."
    )
    return [Section(tr("Loss curve"), [picture, table_of(columns), text])]


def _mild_end(totals: AnnualLossTotals) -> str:
    if (milder := totals.with_milder_floods) is None:
        return ""
    details = {"years": milder.harmless_years, "count": _few(milder.failures)}
    if math.isnan(milder.total_eur):
        other = tr(
            "If the damage begins at the {years}-year flood instead, floods put out {count} "
            "stations a year.",
            **details,
        )
    else:
        other = tr(
            "If the damage begins at the {years}-year flood instead, floods put out {count} "
            "stations a year and cost {euros}.",
            euros=euros_text(milder.total_eur),
            **details,
        )
    return sentences(milder_floods_sentence(), other)


def _ranked(flooded: Flooded, result: AnnualLossResult) -> Ints:
    """As many as the priority list has. A wet station of unknown loss may have the greatest."""
    outcomes = flooded.outcomes
    leading = FAILURES if math.isnan(result.totals.total_eur) else TOTAL_EUR
    loss = result.stations[YEARLY[leading]]
    rows = np.flatnonzero(outcomes.is_wet | (loss > 0))
    rows = rows[np.argsort(-np.nan_to_num(loss[rows], nan=np.inf), kind="stable")]
    return rows[: len(listed_rows(outcomes))]


def _with_losses(table: ReportTable, loss_eur: Floats, rows: Ints) -> ReportTable:
    """Adds their column, and the rows that make it add up."""
    shown = each_to_three_digits(np.r_[loss_eur[rows], np.nansum(np.delete(loss_eur, rows))])
    *of_rows, others_eur = shown.rows
    cells = [
        [*own, _estimated_euros(exact) if exact < 1 else euros(written)]
        for own, written, exact in zip(table.rows, of_rows, loss_eur[rows])
    ]
    blank = [""] * (len(table.header) - 2)
    below = {tr("All other stations"): others_eur, tr("Rounding"): shown.rest}
    cells += [["", label, *blank, euros(own)] for label, own in below.items() if own]
    cells.append(["", tr("Total"), *blank, euros(shown.total)])
    return ReportTable([*table.header, tr("Loss a year")], cells, ends_in_sum=True)


def _few(failures: float) -> Written:
    """An expected number has two digits."""
    return rounded(float(f"{failures:.2g}"))


def _estimate(value: float) -> Written:
    return rounded(float(f"{value:.3g}"))


def _estimated_euros(value: float) -> Written:
    return euros(three_digits(value) or value)


def _draw(periods: ReturnPeriods, losses: Floats, axes: Axes) -> None:
    p = periods.probabilities
    if periods.last_loss_holds:
        end_p = 0
        end_loss = losses[-1]
    else:
        end_p = p[-1]
        end_loss = 0
    x = np.r_[periods.onset_probability, p, end_p]
    y = np.r_[0, losses, end_loss]
    axes.fill_between(x, y, color=ACCENT, alpha=0.2, linewidth=0)
    axes.plot(x, y, color=ACCENT, marker="o", markevery=list(range(1, len(p) + 1)))
    for years, place in zip(periods.years, zip(p, losses)):
        axes.annotate(number(years), place, (5, 4), textcoords="offset points", fontsize=8)
    axes.set(xlabel=tr("Yearly probability"), xlim=0, ylim=0)
    whole_ticks(axes.yaxis)
