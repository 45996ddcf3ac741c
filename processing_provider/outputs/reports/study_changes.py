"""What has changed since an earlier study."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ....core.i18n import listing, tr
from ....core.study import fields
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from .page import MAX_ROWS, Block, ReportTable, Section, whole


def changes_section(changes: ResultTable) -> Section:
    """The worse stations come first, and of each kind those that have changed most."""
    titles = {
        fields.WORSE: tr("worse"),
        fields.NEW: tr("new"),
        fields.UNDECIDED: tr("not comparable"),
        fields.BETTER: tr("better"),
        fields.GONE: tr("gone"),
        fields.SAME: tr("unchanged"),
    }
    causes = {
        fields.OF_WATER: tr("Water"),
        fields.OF_THRESHOLD: tr("Threshold"),
        fields.OF_HEALTH: tr("Health index"),
        fields.OF_CRITICALITY: tr("Criticality index"),
        fields.OF_MODEL: tr("Model"),
    }
    kind = changes[fields.CHANGE]
    counts = [[title, int(np.sum(kind == word))] for word, title in titles.items()]
    blocks: list[Block] = [ReportTable([fields.CHANGE.label, tr("Stations")], counts)]

    size = np.nan_to_num(np.abs(changes[fields.RISK_NOW] - changes[fields.RISK_BEFORE]))
    order = np.lexsort((-size, [list(titles).index(word) for word in kind]))
    if len(rows := order[kind[order] != fields.SAME]):
        shown = ResultTable({own: changes[own][rows[:MAX_ROWS]] for own in changes.fields})
        formats: dict[ResultField, Callable[[Any], object]] = {
            fields.CHANGE: titles.get,
            fields.BECAUSE: lambda words: listing(causes[w] for w in words.split(", ") if w),
            fields.PRIORITY_BEFORE: whole,
            fields.PRIORITY_NOW: whole,
        }
        table = ReportTable.of(shown, formats)
        blocks.append(ReportTable(table.header, table.rows, total=len(rows)))
    return Section(tr("Since the earlier study"), blocks)
