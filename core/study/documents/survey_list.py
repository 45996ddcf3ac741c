"""The stations whose threshold is worth measuring: it is assumed, and their fate hangs on it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...risk.exposure import LIKELY_TO_FAIL
from .digest import Digest

SPREAD = 3
"""A true threshold is taken to lie between a third of the assumed one and three times it."""


@dataclass(frozen=True)
class SurveyList:
    """The most valuable first.

    Attributes:
        at_stake_eur: For each of the rows, by how much its yearly loss differs between the lowest
            and the highest threshold; None without costs.
    """

    rows: Ints
    at_stake_eur: Floats | None


def survey_list(digest: Digest) -> SurveyList:
    """Without costs the value goes by the customers; without return periods, by the scenarios."""
    results = digest.results
    least_m, most_m = _depth_limits(digest)
    if_low = digest.exposure_with(most_m, digest.threshold_m / SPREAD)
    if_high = digest.exposure_with(least_m, digest.threshold_m * SPREAD)
    hangs = ((if_low >= LIKELY_TO_FAIL) & (if_high < LIKELY_TO_FAIL)).any(axis=0)
    rows = digest.by_priority(hangs & digest.is_threshold_assumed)

    change = np.nan_to_num(if_low - if_high)
    value = change.mean(axis=0)
    at_stake_eur = None
    if results.loss is not None:
        value = results.loss.periods.yearly_mean(change)
        euros = results.stakes.losses(change, None).total_eur
        at_stake_eur = None if euros is None else results.loss.periods.yearly_mean(euros)
    if at_stake_eur is not None:
        value = at_stake_eur
    elif results.customers is not None:
        value = value * results.customers
    # A station of unknown value may be the most valuable.
    rows = rows[np.argsort(-np.nan_to_num(value[rows], nan=np.inf), kind="stable")]
    return SurveyList(rows=rows, at_stake_eur=None if at_stake_eur is None else at_stake_eur[rows])


def _depth_limits(digest: Digest) -> tuple[Floats, Floats]:
    """Of a depth class, its limits. The top class is taken to reach as high as any threshold."""
    least_m, most_m = digest.depth_m.copy(), digest.depth_m.copy()
    for scenario, states in enumerate(digest.states):
        if states.low_m is not None and states.high_m is not None:
            least_m[scenario] = states.low_m
            is_top = np.isnan(states.high_m) & ~np.isnan(states.low_m)
            top_m = np.fmax(states.low_m, digest.threshold_m)
            most_m[scenario] = np.where(is_top, top_m, states.high_m)
    return least_m, most_m
