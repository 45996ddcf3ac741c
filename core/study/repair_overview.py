"""What the panel shows of the order of repair, and its edits of the crews."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Ints
from ..grid import recovery_fields as fields
from ..grid.analyses.recovery import RecoveryResult
from ..grid.repairing.wording import estimate_text, hours_text
from ..grid.settings import RecoverySettings
from ..i18n import tr
from .key_figures import KeyFigure, marked
from .quantities import count_text
from .study import Study, StudyRecovery

OFFERED = StudyRecovery(RecoverySettings(repair_h=8))
"""What the form shows before the study has crews of its own."""


def with_crews(study: Study, **settings: Any) -> Study:
    """With these values of `RecoverySettings` changed."""
    old = study.recovery or OFFERED
    return replace(study, recovery=replace(old, settings=replace(old.settings, **settings)))


def with_durations(study: Study, *, from_repairs: bool) -> Study:
    return replace(study, recovery=replace(study.recovery or OFFERED, sets_durations=from_repairs))


def repair_figures(result: RecoveryResult) -> list[KeyFigure]:
    totals = result.totals
    usual = tr("The same by priority") if totals.has_priority else tr("Most customers first")
    texts = {
        tr("Until all is repaired"): f"{hours_text(totals.last_h)}\u00a0h",
        fields.CUSTOMER_HOURS.label: estimate_text(totals.customer_hours),
        usual: estimate_text(totals.by_priority.customer_hours),
    }
    return [
        KeyFigure(label, marked(text, is_rough=False, is_least=bool(totals.unknown)))
        for label, text in texts.items()
    ]


@dataclass(frozen=True)
class RepairList:
    """The failed stations in the order of repair, and then the others that get a generator."""

    result: RecoveryResult

    @cached_property
    def rows(self) -> Ints:
        repaired, fed = self.result.by_order, self.result.with_generators
        return np.r_[repaired, fed[~np.isin(fed, repaired)]]

    @staticmethod
    def headings() -> list[str]:
        return [tr("No."), tr("Station"), tr("Crew"), tr("Repair\n(h)"), tr("Generator\n(kVA)")]

    def cells(self, row: int, name: str) -> list[str]:
        stations = self.result.stations
        order, crew, generator = (
            "" if np.isnan(stations[own][row]) else count_text(stations[own][row])
            for own in (fields.ORDER, fields.CREW, fields.GENERATOR)
        )
        hours = "–".join(hours_text(stations[own][row]) for own in (fields.START, fields.DONE))
        return [order, name, crew, order and hours, generator]
