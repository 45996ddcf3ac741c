"""What one scenario does to each station: its water, and its fate in a word."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..grid import events, outage_fields
from ..i18n import tr
from ..planning import loss_fields
from ..risk import fields
from ..risk.exposure import LIKELY_TO_FAIL
from ..risk.flooding import WET
from ..risk.open_verdicts import ClassVerdicts
from ..tables.fields import ResultField
from .quantities import centimetres_text, depth_class_text
from .results import StudyResults


class Fate(IntEnum):
    """From the worst to the best. What is unknown stands before all that is known to hold."""

    FAILS = 0
    CUT_OFF = 1
    MAY_FAIL = 2
    UNKNOWN = 3
    INTERRUPTED = 4
    HOLDS = 5
    DRY = 6

    @property
    def word(self) -> str:
        return {
            Fate.FAILS: tr("fails"),
            Fate.CUT_OFF: tr("cut off"),
            Fate.MAY_FAIL: tr("may fail"),
            Fate.UNKNOWN: tr("unknown"),
            Fate.INTERRUPTED: tr("briefly off"),
            Fate.HOLDS: tr("wet"),
            Fate.DRY: tr("dry"),
        }[self]


@dataclass(frozen=True)
class ScenarioStates:
    """The arrays go by station.

    Attributes:
        low_m: The lower limit of the depth class; None for a map of depths.
        high_m: Its upper limit, which is NaN for the top class.
        fate: The values of `Fate`, with the grid if there is one.
        own_fate: The same by the water at the station alone.
    """

    depth_m: Floats
    low_m: Floats | None
    high_m: Floats | None
    exposure: Floats
    risk_class: Floats
    fate: Ints
    own_fate: Ints

    def water_text(self, row: int) -> str:
        """Empty on dry ground."""
        if self.own_fate[row] == Fate.DRY:
            return ""
        if self.low_m is None or self.high_m is None or math.isnan(self.depth_m[row]):
            return centimetres_text(self.depth_m[row])
        return depth_class_text(self.low_m[row], self.high_m[row])


def in_scenario(family: ResultField, scenario: int) -> str:
    """The name of a field such as `depth_N` for the scenario at this position."""
    return family.numbered(scenario + 1).name


def own_fates(exposure: Floats, is_wet: Bools, verdicts: ClassVerdicts | None) -> Ints:
    """The values of `Fate` in one scenario, by the water at each station alone."""
    holds = {
        Fate.UNKNOWN: np.isnan(exposure),
        Fate.MAY_FAIL: np.zeros(len(exposure), bool) if verdicts is None else verdicts.is_open,
        Fate.FAILS: exposure >= LIKELY_TO_FAIL,
        Fate.HOLDS: is_wet,
    }
    return np.select(list(holds.values()), list(holds), Fate.DRY)


def scenario_states(results: StudyResults, scenario: int) -> ScenarioStates:
    water = results.exposure.stations
    exposure = water[in_scenario(fields.EXPOSURE, scenario)]
    is_wet = water[in_scenario(fields.STATE, scenario)] == WET
    own_fate = fate = own_fates(exposure, is_wet, results.exposure.verdicts[scenario])
    if results.outages:
        supply = results.outages[scenario].stations[outage_fields.STATE]
        by_grid = {
            Fate.CUT_OFF: supply == events.CUT_OFF,
            Fate.UNKNOWN: supply == "",
            Fate.INTERRUPTED: supply == events.RESTORED,
        }
        fate = np.minimum(own_fate, np.select(list(by_grid.values()), list(by_grid), Fate.DRY))
    return ScenarioStates(
        depth_m=water[in_scenario(fields.DEPTH, scenario)],
        low_m=water.get(in_scenario(fields.LEAST_DEPTH, scenario)),
        high_m=water.get(in_scenario(fields.MOST_DEPTH, scenario)),
        exposure=exposure,
        risk_class=results.risk.stations[in_scenario(fields.RISK_CLASS, scenario)],
        fate=fate,
        own_fate=own_fate,
    )


def yearly_chance(results: StudyResults) -> Floats | None:
    """That each station fails; None without return periods."""
    return _yearly(results, loss_fields.FAILURES)


def yearly_loss_eur(results: StudyResults) -> Floats | None:
    """Each station's own, without the stations behind it; None without costs."""
    return _yearly(results, loss_fields.TOTAL_EUR)


def _yearly(results: StudyResults, loss: ResultField) -> Floats | None:
    if results.loss is None:
        return None
    return results.loss.stations.get(loss_fields.YEARLY[loss].name)
