"""What all documents need of a study's results, worked out once."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...grid.fields import COST
from ...i18n import tr
from ...planning import plan_fields
from ...remarks import Remarks
from ...risk import fields
from ...risk.analyses import has_own_threshold
from ...risk.exposure import exposure_index
from ..results import StudyResults
from ..station_states import Fate, in_scenario, scenario_states
from .outcomes import FloodOutcomes

_LONGEST_NAME = 48


class Digest(FloodOutcomes):
    def __init__(self, results: StudyResults) -> None:
        self.results = results
        self.scenarios = results.exposure.scenarios
        super().__init__(
            names=results.stations.row_names(),
            states=[scenario_states(results, own) for own in range(len(self.scenarios))],
            threshold_m=results.exposure.stations[fields.THRESHOLD],
            priority=results.risk.stations[fields.PRIORITY],
        )

    @cached_property
    def title(self) -> str:
        return self.results.study.name or tr("Flood study")

    @cached_property
    def is_affected(self) -> Bools:
        """Wet, cut off or in the plan."""
        return self.is_wet | (self.fate == Fate.CUT_OFF).any(axis=0) | self.has_measure

    @cached_property
    def has_classes(self) -> bool:
        """Whether stations get wet, and some flood map gives only classes of depth."""
        return any(own.low_m is not None for own in self.states) and bool(self.is_wet.any())

    @cached_property
    def is_threshold_assumed(self) -> Bools:
        results = self.results
        is_known = has_own_threshold(results.stations, results.model.model)
        is_known[list(results.keys.by_row(results.study.thresholds_m, "", Remarks()))] = True
        return ~is_known

    @cached_property
    def has_measure(self) -> Bools:
        if self.results.plan is None:
            return np.zeros(self.count, dtype=bool)
        reason = self.results.plan.stations[plan_fields.REASON]
        return np.isin(reason, [plan_fields.CHOSEN, plan_fields.FORCED])

    @cached_property
    def planned(self) -> Ints:
        """The stations with a measure, first the one that gains most beyond its cost."""
        rows = np.flatnonzero(self.has_measure)
        if (plan := self.results.plan) is None:
            return rows
        net_eur = np.nan_to_num(plan.stations[plan_fields.BENEFIT]) - plan.stations[COST]
        return rows[np.argsort(-net_eur[rows], kind="stable")]

    def short_name(self, row: int) -> str:
        return shortened(self.names[row])

    def exposure_with(self, depth_m: Floats, threshold_m: Floats) -> Floats:
        """For other depths or thresholds, in the same current."""
        water = self.results.exposure.stations
        velocity_ms = [water[in_scenario(fields.VELOCITY, n)] for n in range(len(self.scenarios))]
        model = self.results.model.model
        return exposure_index(depth_m, np.nan_to_num(velocity_ms), threshold_m, model=model)


def shortened(text: str, most: int = _LONGEST_NAME) -> str:
    """A user's text on one line of bounded length."""
    line = " ".join(text.split())
    return line if len(line) <= most else line[: most - 1] + "…"


def only_if(holds: object, text: str) -> str:
    return text if holds else ""


def present(texts: Sequence[str]) -> list[str]:
    return [text for text in texts if text]
