"""Which stations an edit of the model has moved to another class or rank."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints
from ..i18n import grouped, listing, plural, tr
from ..risk.index import class_names
from .inputs import TableRole
from .results import StudyResults

_NAMED = 4


def differ_in_model_only(before: StudyResults, after: StudyResults) -> bool:
    has_same_rows = before.read[TableRole.STATIONS] is after.read[TableRole.STATIONS]
    return has_same_rows and replace(before.study, model=after.study.model) == after.study


def effects_text(before: StudyResults, after: StudyResults, scenario: int) -> str:
    """For results that differ in their model only. The most urgent stations are named."""
    old, new = before.risk.details, after.risk.details
    urgent_first = np.argsort(np.fmin(old.priority, new.priority), kind="stable")
    of_class = _changed(old.classes[scenario], new.classes[scenario], urgent_first)
    of_rank = _changed(old.priority, new.priority, urgent_first)
    if not of_class and not of_rank:
        return tr("No station changes its class or its rank.")
    names = after.stations.row_names()

    def moves(rows: Sequence[int], was: Floats, now: Floats, *, are_classes: bool) -> str:
        def said(value: float) -> str:
            if np.isnan(value):
                return tr("not assessed")
            return class_names()[int(value)] if are_classes else grouped(value)

        named = [f"{names[row]} ({said(was[row])} → {said(now[row])})" for row in rows[:_NAMED]]
        return listing([*named, "…"] if len(rows) > _NAMED else named)

    lines = []
    if of_class:
        lines.append(
            plural(
                len(of_class),
                "{scenario}: one station changes its class: {stations}",
                "{scenario}: {count} stations change their class: {stations}",
                scenario=after.study.mildest_first[scenario].name,
                stations=moves(
                    of_class, old.classes[scenario], new.classes[scenario], are_classes=True
                ),
            )
        )
    if of_rank:
        lines.append(
            plural(
                len(of_rank),
                "One station changes its rank: {stations}",
                "{count} stations change their rank: {stations}",
                stations=moves(of_rank, old.priority, new.priority, are_classes=False),
            )
        )
    return "\n".join(lines)


def _changed(was: Floats, now: Floats, order: Ints) -> list[int]:
    is_same = (was == now) | (np.isnan(was) & np.isnan(now))
    return [int(row) for row in order[~is_same[order]]]
