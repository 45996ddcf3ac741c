"""The tables of a protection plan: its measures, who gets none, and what it changes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.grid.fields import COST
from ....core.i18n import plural, tr
from ....core.planning.measure_titles import measure_title
from ....core.planning.plan_fields import (
    BENEFIT,
    CHOSEN,
    CLASS_AFTER,
    FORCED,
    MEASURE,
    REASON,
    REASONS,
)
from ....core.planning.plan_results import ProtectionResult
from ....core.risk.failing import FailingStations
from ....core.risk.index import ELEVATED
from ....core.risk.wording import display_name
from ....core.study.documents.rounding import to_step, to_three_digits
from ....core.study.plan_overview import plan_benefit_eur
from .flood_tables import MOST_LISTED, Columns, is_hit, table_of, water_columns, water_legend
from .flooded import Flooded
from .page import Block, ReportTable, Section, euros, whole

_MOST_PASSED_OVER = 25


def has_measure(result: ProtectionResult) -> Bools:
    return np.isin(result.stations[REASON], [CHOSEN, FORCED])


def planned_rows(result: ProtectionResult) -> Ints:
    """First the station that gains most beyond its cost."""
    rows = np.flatnonzero(has_measure(result))
    net_eur = np.nan_to_num(result.stations[BENEFIT]) - result.stations[COST]
    return rows[np.argsort(-net_eur[rows], kind="stable")]


def measure_section(
    flooded: Flooded, result: ProtectionResult, scenarios: Sequence[int]
) -> Section:
    """With the water of some scenarios. Its rows add up to the figures of the finding."""
    stations, totals = result.stations, result.totals
    listed, others = np.split(planned_rows(result), [MOST_LISTED])
    columns: Columns = [
        (tr("No."), list(range(1, len(listed) + 1))),
        *water_columns(flooded, listed, scenarios),
        (MEASURE.label, [_measure(result, row) for row in listed]),
    ]
    start = table_of(columns)
    labels = list(map(list, start.rows))
    cost_eur, benefit_eur = list(stations[COST][listed]), list(stations[BENEFIT][listed])

    def label(text: str) -> list[object]:
        return ["", text, *[""] * (len(columns) - 2)]

    if len(others):
        labels.append(label(plural(len(others), "One more station", "{count} more stations")))
        cost_eur.append(np.nansum(stations[COST][others]))
        benefit_eur.append(np.nansum(stations[BENEFIT][others]))
    total_eur = plan_benefit_eur(result)
    if abs(together_eur := total_eur - totals.benefit_eur) >= 0.5:
        labels.append(label(tr("Difference, since stations fail together")))
        cost_eur.append(0)
        benefit_eur.append(together_eur)

    costs = to_step(np.array(cost_eur, dtype=float))
    benefits = to_three_digits(np.array(benefit_eur, dtype=float), np.nan_to_num(total_eur))
    cells = [[*own, *_euros(*figures)] for own, *figures in zip(labels, costs, benefits.rows)]
    if benefits.rest:
        cells.append([*label(tr("Rounding")), *_euros(0, benefits.rest)])
    shown_eur = math.nan if math.isnan(total_eur) else benefits.total
    cells.append([*label(tr("Total")), *_euros(float(np.nansum(costs)), shown_eur)])
    header = [*start.header, tr("Cost"), tr("Loss avoided"), tr("Net present value")]
    blocks: list[Block] = [
        ReportTable(header, cells, ends_in_sum=True),
        water_legend(flooded, listed, scenarios),
    ]
    if result.is_chosen_in_grid:
        blocks.append(
            tr(
                "The loss avoided includes that of the intact stations that would be cut off. What "
                "several measures save only together is shared fairly among them."
            )
        )
    return Section(tr("Measures"), blocks)


def passed_over_sections(flooded: Flooded, result: ProtectionResult) -> list[Section]:
    """Those that fail are listed with their water, and all are counted by their reason."""
    reason, is_left = result.stations[REASON], ~has_measure(result)
    if not is_left.any():
        return []
    blocks: list[Block] = []
    if len(failing := flooded.outcomes.by_priority(is_left & is_hit(flooded.outcomes))):
        rows, worst = failing[:_MOST_PASSED_OVER], [flooded.outcomes.worst]
        reasons = [str(REASONS[own]) for own in reason[rows]]
        table = table_of([*water_columns(flooded, rows, worst), (REASON.label, reasons)])
        blocks += [replace(table, total=len(failing)), water_legend(flooded, rows, worst)]
    counts = [
        [str(sentence), whole(count)]
        for word, sentence in REASONS.items()
        if (count := int(np.sum(is_left & (reason == word))))
    ]
    if is_summed := len(counts) > 1:
        counts.append([tr("Total"), whole(int(is_left.sum()))])
    blocks.append(ReportTable([REASON.label, tr("Stations")], counts, ends_in_sum=is_summed))
    return [Section(tr("Stations without a measure"), blocks)]


def change_table(flooded: Flooded, result: ProtectionResult) -> ReportTable:
    def failing(stations: FailingStations) -> list[object]:
        return [None if own is None else whole(own) for own in stations.by_scenario]

    def elevated(classes: Floats) -> list[object]:
        return list(map(whole, np.sum(classes >= ELEVATED, axis=1)))

    columns: Columns = [
        (tr("Flood"), flooded.titles),
        (tr("Failing today"), failing(result.failing)),
        (tr("Failing with the plan"), failing(result.failing_after)),
    ]
    if result.classes_before is not None:
        after = np.array([result.stations[own] for own in result.stations.family(CLASS_AFTER)])
        columns.append((tr("Elevated or high risk, before"), elevated(result.classes_before)))
        columns.append((tr("Elevated or high risk, after"), elevated(after)))
    return table_of(columns)


def measure_in_words(cells: Sequence[str]) -> str:
    """A row of the table of measures, as it was typed. What is not a known word stays as it is."""
    name, kind, height_cm, station_type, cost = cells
    kinds = {"raise": tr("raise"), "seal": tr("seal"), "replace": tr("replace")}
    for_type = tr("all types") if station_type in ("", "all") else display_name(station_type)
    details = ", ".join([kinds.get(kind, kind), _with_unit(height_cm, "cm"), for_type])
    price = tr("not possible") if cost in ("", "-") else _with_unit(cost, "€")
    return f"{measure_title(name)} ({details}): {price}"


def _with_unit(cell: str, unit: str) -> str:
    return f"{cell}\u00a0{unit}" if cell[-1:].isdigit() else cell


def _measure(result: ProtectionResult, row: int) -> str:
    title = measure_title(str(result.stations[MEASURE][row]))
    is_forced = result.stations[REASON][row] == FORCED
    return tr("{measure} (prescribed)", measure=title) if is_forced else title


def _euros(cost_eur: float, benefit_eur: float) -> list[object]:
    """The net value is that of the figures as they are shown. An unknown benefit adds nothing."""
    net_eur = float(np.nan_to_num(benefit_eur)) - cost_eur
    return [euros(cost_eur), euros(benefit_eur), euros(net_eur)]
