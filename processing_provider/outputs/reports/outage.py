"""The report of `outage`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Bools, Floats, Labels
from ....core.grid.outage import CUT_OFF, FAILED, RESTORED, SUPPLIED
from ....core.grid.reliability import Loads
from ....core.i18n import tr
from ...legacy.writer import ResultColumn
from ..styles.grid import action_view, state_view
from .page import MAX_ROWS, ReportTable, Section, whole


@dataclass(frozen=True)
class Totals:
    """Of the stations in one state. Sums leave out what is unknown, and are NaN if all is."""

    stations: int
    customers: float
    kw: float
    mwh: float


def totals(state: Labels, loads: Loads, mwh: Floats) -> dict[str, Totals]:
    def total(values: Floats) -> float:
        return np.nan if len(values) and np.isnan(values).all() else float(np.nansum(values))

    def of(own: Bools) -> Totals:
        sums = (total(values[own]) for values in (loads.customers, loads.mean_kw, mwh))
        return Totals(int(own.sum()), *sums)

    return {name: of(state == name) for name in (FAILED, CUT_OFF, RESTORED, SUPPLIED, "")}


def finding(sums: dict[str, Totals]) -> str:
    failed, cut_off, restored = sums[FAILED], sums[CUT_OFF], sums[RESTORED]
    if not failed.stations + cut_off.stations + restored.stations:
        text = tr("No station is known to fail or to lose power.")
    else:
        text = tr(
            "{customers} customers stay without power: {direct} at failed stations ({failed}), and "
            "{cascade} at intact stations that are cut off ({cut_off}). Another {restored} are "
            "back after switching.",
            customers=whole(failed.customers + cut_off.customers),
            direct=whole(failed.customers),
            failed=failed.stations,
            cascade=whole(cut_off.customers),
            cut_off=cut_off.stations,
            restored=whole(restored.customers),
        )
    if sums[""].stations:
        text += " " + tr("Stations that could not be assessed: {count}.", count=sums[""].stations)
    return text


def totals_section(sums: dict[str, Totals]) -> Section:
    view = state_view()
    titles = {**{str(c.value): c.label for c in view.categories}, "": view.unknown}
    rows = [
        [titles[s], t.stations, whole(t.customers), whole(t.kw), t.mwh] for s, t in sums.items()
    ]
    header = [
        tr("State"),
        tr("Stations"),
        tr("Customers"),
        tr("Load (kW)"),
        tr("Energy lost (MWh)"),
    ]
    return Section(tr("Direct and cascading loss"), [ReportTable(header, rows)])


def station_sections(
    names: Sequence[str], state: Labels, customers: Floats, causes: Sequence[str], gain: Floats
) -> list[Section]:
    def largest(kind: str, values: Floats) -> list[int]:
        rows = np.flatnonzero(state == kind)
        return rows[np.argsort(-values[rows], kind="stable")].tolist()

    sections = []
    if rows := largest(CUT_OFF, customers):
        cells = [[names[n], whole(customers[n]), causes[n]] for n in rows[:MAX_ROWS]]
        header = [tr("Station"), tr("Customers"), tr("Cause")]
        sections.append(
            Section(tr("Intact, but without power"), [ReportTable(header, cells, total=len(rows))])
        )
    if rows := largest(FAILED, gain):
        cells = [[names[n], whole(customers[n]), whole(gain[n])] for n in rows[:MAX_ROWS]]
        header = [tr("Station"), tr("Customers"), tr("Customers regained if protected")]
        text = tr(
            "Each figure is for protecting that station alone. They do not add up: two failed "
            "stations on one spur help only together."
        )
        sections.append(
            Section(tr("Failed stations"), [text, ReportTable(header, cells, total=len(rows))])
        )
    return sections


def switching_sections(columns: Sequence[ResultColumn]) -> list[Section]:
    actions = {category.value: category.label for category in action_view().categories}
    shown = [column for column in columns if column.name != "kind"]
    cells = [[actions[v] for v in c.values] if c.name == "action" else c.values for c in shown]
    text = tr(
        "A plan on paper, not an operating instruction: check the loads before closing a tie."
    )
    grid = ReportTable([column.alias for column in shown], list(zip(*cells)), decimals=1)
    return [Section(tr("Switching list"), [text, grid])] if grid.rows else []
