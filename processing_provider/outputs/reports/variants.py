"""The report of `variants`."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ....core.arrays import rows_in
from ....core.grid.measures import Variant
from ....core.i18n import quoted, tr
from ...legacy.writer import ResultColumn
from .page import MAX_ROWS, ReportTable, Section, whole


def finding(variants: Sequence[Variant]) -> str:
    if not (valued := [variant for variant in variants if not math.isnan(variant.net_value)]):
        return tr("No variant could be valued.")
    best = max(valued, key=lambda variant: variant.net_value)
    values = {"name": quoted(best.name), "npv": whole(best.net_value)}
    if best.net_value < 0:
        text = tr(
            "No variant pays. {name} comes nearest, with a net present value of {npv} €.", **values
        )
    else:
        text = tr("{name} pays best, with a net present value of {npv} €.", **values)
    if best.worse.any():
        text += " " + tr("Stations that get worse with it: {count}.", count=int(best.worse.sum()))
    if left := len(variants) - len(valued):
        text += " " + tr("Variants that could not be valued: {count}.", count=left)
    return text


def comparison_section(columns: Sequence[ResultColumn]) -> Section:
    """Two tables, as one would be too wide for a page."""
    cells = {
        c.name: list(map(whole, c.values))
        if c.name in ("cost", "saved_eur", "npv", "payback")
        else c.values
        for c in columns
    }
    titles = {column.name: column.alias for column in columns}
    tables = (
        ("number", "variant", "cost", "saved_eur", "npv", "payback"),
        ("variant", "d_mwh", "d_saidi", "d_asidi", "d_red", "d_n1", "worse"),
    )
    grids = [
        ReportTable([titles[n] for n in names], list(zip(*map(cells.__getitem__, names))), 3)
        for names in tables
    ]
    return Section(tr("Comparison"), grids)


def worse_sections(variants: Sequence[Variant], names: Sequence[str]) -> list[Section]:
    rows = [(v.minutes[n], v.name, names[n]) for v in variants for n in rows_in(v.worse)]
    rows.sort(key=lambda row: -np.nan_to_num(row[0], nan=np.inf))
    cells = [[variant, station, minutes] for minutes, variant, station in rows[:MAX_ROWS]]
    header = [tr("Variant"), tr("Station"), tr("Change (min a year)")]
    return (
        [Section(tr("Stations that get worse"), [ReportTable(header, cells, total=len(rows))])]
        if rows
        else []
    )
