"""Which stations are likely to fail, and where the priority list says something else."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from .exposure import LIKELY_TO_FAIL
from .index import ELEVATED, Risk
from .open_verdicts import ByScenario

# In the published method, water at just over a third of the threshold. Less is the flood's edge.
_NOTABLE_EXPOSURE = 0.05


@dataclass(frozen=True)
class FailingStations:
    """How many stations are likely to fail.

    Attributes:
        count: Those that are in at least one scenario.
        by_scenario: Those in each; None where nothing is known of any station.
        known: The stations with an exposure in at least one scenario.
        undecided: Those of them that lack a scenario, and hold in the others.
        unknown: The stations of which nothing is known.
        verdicts: What the depth classes settle in each scenario, if any has classes.
        settled: The same without the failures that a depth class leaves open; None if none does.
    """

    count: int
    by_scenario: tuple[int | None, ...]
    known: int
    undecided: int
    unknown: int
    verdicts: ByScenario = ()
    settled: FailingStations | None = None


@dataclass(frozen=True)
class Overtaken:
    """A station, by its row, that ranks behind another although the water harms it more."""

    row: int
    by_row: int
    scenario: int


@dataclass(frozen=True)
class PriorityReview:
    """What a reader must know beside the priority list. Scenarios count from 0.

    Attributes:
        elevated: How many stations are at elevated or high risk in some scenario.
        failing_below: How many are not, and yet likely to fail.
        failing_unranked: How many are likely to fail, but have no priority.
        first: The row of the station with priority 1.
        scenario: The one whose risk puts it there.
        tied: How many others are just as good a first.
        fails_sooner: The best-ranked of the stations that are likely to fail soonest, if that is in
            a milder scenario than the first does.
        behind_unharmed: The most exposed station that ranks behind one without any exposure.
    """

    elevated: int
    failing_below: int
    failing_unranked: int
    first: int
    scenario: int
    tied: int
    fails_sooner: Overtaken | None
    behind_unharmed: Overtaken | None


def likely_to_fail(exposure: Floats) -> Bools:
    """For each station, whether it is in any scenario. `exposure` has a row for each."""
    return np.asarray((exposure >= LIKELY_TO_FAIL).any(axis=0))


def unharmed(exposure: Floats) -> Bools:
    """The stations that are known to have no exposure in any scenario, as on dry ground."""
    return np.asarray((exposure == 0).all(axis=0))


def count_failing(exposure: Floats, verdicts: ByScenario = ()) -> FailingStations:
    lacking = np.isnan(exposure)
    known = ~lacking.all(axis=0)
    failing = likely_to_fail(exposure)
    return FailingStations(
        count=int(failing.sum()),
        by_scenario=tuple(
            None if np.isnan(own).all() else int(np.sum(own >= LIKELY_TO_FAIL)) for own in exposure
        ),
        known=int(known.sum()),
        undecided=int(np.sum(known & lacking.any(axis=0) & ~failing)),
        unknown=int(np.sum(~known)),
        verdicts=verdicts if any(verdicts) else (),
        settled=_settled(exposure, verdicts),
    )


def _settled(exposure: Floats, verdicts: ByScenario) -> FailingStations | None:
    none_open = np.zeros(exposure.shape[1], dtype=bool)
    is_open = np.array([none_open if own is None else own.is_open for own in verdicts])
    return count_failing(np.where(is_open, 0, exposure)) if is_open.any() else None


def review_priority(risk: Risk) -> PriorityReview | None:
    """None if no station has a priority."""
    ranked = ~np.isnan(risk.priority)
    if not ranked.any():
        return None
    first = int(np.nanargmin(risk.priority))
    is_elevated = risk.classes >= ELEVATED
    elevated = np.asarray(is_elevated.any(axis=0))
    failing = likely_to_fail(risk.exposure)
    decisive = is_elevated[:, first] if elevated[first] else np.nan_to_num(risk.index[:, first])
    scenario = int(decisive.argmax())
    return PriorityReview(
        elevated=int(elevated.sum()),
        failing_below=int(np.sum(failing & ranked & ~elevated)),
        failing_unranked=int(np.sum(failing & ~ranked)),
        first=first,
        scenario=scenario,
        tied=int(np.sum(risk.index[scenario] == risk.index[scenario, first])) - 1,
        fails_sooner=_fails_sooner(risk, first),
        behind_unharmed=_behind_unharmed(risk),
    )


def _fails_sooner(risk: Risk, first: int) -> Overtaken | None:
    for scenario, exposure in enumerate(risk.exposure):
        failing = (exposure >= LIKELY_TO_FAIL) & ~np.isnan(risk.priority)
        if failing[first]:
            break
        if failing.any() and not np.isnan(exposure[first]):
            row = int(np.where(failing, risk.priority, np.inf).argmin())
            return Overtaken(row=row, by_row=first, scenario=scenario)
    return None


def _behind_unharmed(risk: Risk) -> Overtaken | None:
    safe = unharmed(risk.exposure) & ~np.isnan(risk.priority)
    if not safe.any():
        return None
    by_row = int(np.where(safe, risk.priority, np.inf).argmin())
    behind = np.where(risk.priority > risk.priority[by_row], np.nan_to_num(risk.exposure), 0)
    scenario, row = np.unravel_index(behind.argmax(), behind.shape)
    if behind[scenario, row] < _NOTABLE_EXPOSURE:
        return None
    return Overtaken(row=int(row), by_row=by_row, scenario=int(scenario))
