"""When a time series reaches each station's threshold, and for how long."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..i18n import quoted, tr

MOST_STEPS = 10_000
DECIMALS = 6
"""Micrometres. Takes off single precision's noise, so that 0.32 in a map reaches 0.32."""


def check_steps(name: str, count: int) -> None:
    if count > MOST_STEPS:
        raise InputError(
            tr(
                "{map} has {count} time steps, and at most {most} are read. Ask for fewer, or for "
                "the greatest depths.",
                map=quoted(name),
                count=count,
                most=MOST_STEPS,
            )
        )


@dataclass(frozen=True)
class WetStep:
    """One step of a series, for the stations that are wet in it."""

    hour: float
    rows: Ints
    depth_m: Floats


@dataclass(frozen=True)
class Timing:
    """For each station.

    Attributes:
        arrive_h: From the first step until the threshold is reached; NaN if it never is.
        above_h: The whole time at or above it.
        recede_h: From the first step until it is last left, or until the last step if it is not.
        at_first_step: It is reached already when the series begins.
        at_last_step: It is still reached when the series ends.
        series: The steps of each series that it was made from, if they were kept.
    """

    arrive_h: Floats
    above_h: Floats
    recede_h: Floats
    at_first_step: Bools
    at_last_step: Bools
    series: tuple[Sequence[WetStep], ...] = ()

    @classmethod
    def of_all(cls, timings: Sequence[Timing]) -> Timing:
        """The earliest arrival and the longest stay, since the series need not share a clock."""
        return cls(
            arrive_h=np.fmin.reduce([own.arrive_h for own in timings]),
            above_h=np.fmax.reduce([own.above_h for own in timings]),
            recede_h=np.fmax.reduce([own.recede_h for own in timings]),
            at_first_step=np.logical_or.reduce([own.at_first_step for own in timings]),
            at_last_step=np.logical_or.reduce([own.at_last_step for own in timings]),
            series=tuple(steps for own in timings for steps in own.series),
        )

    def for_thresholds(self, threshold_m: Floats) -> Timing:
        """From the steps that were kept."""
        timings = []
        for steps in self.series:
            timeline = Timeline(threshold_m)
            for step in steps:
                depth_m = np.zeros(len(threshold_m))
                depth_m[step.rows] = step.depth_m
                timeline.add(step.hour, depth_m)
            timings.append(timeline.timing())
        return Timing.of_all(timings)


class Timeline:
    """Takes the steps one by one and joins them by straight lines, so that none need be kept."""

    def __init__(self, threshold_m: Floats, *, keeps_steps: bool = False) -> None:
        self._steps: list[WetStep] | None = [] if keeps_steps else None
        self._threshold_m = threshold_m
        self._arrive_h = np.full(len(threshold_m), np.nan)
        self._above_h = np.zeros(len(threshold_m))
        self._recede_h = np.full(len(threshold_m), np.nan)
        self._start_h = self._last_h = 0.0
        self._last_excess_m: Floats | None = None

    def add(self, hour: float, depth_m: Floats) -> None:
        """A step without a value at a station counts as dry there."""
        if self._steps is not None:
            wet = np.flatnonzero(depth_m > 0)
            self._steps.append(WetStep(hour=hour, rows=wet, depth_m=depth_m[wet]))
        excess_m = np.fmax(depth_m, 0).round(DECIMALS) - self._threshold_m
        if self._last_excess_m is None:
            self._start_h = hour
            self._arrive_h[excess_m >= 0] = 0
        else:
            self._add_stretch(self._last_excess_m, excess_m, hour)
        self._recede_h[excess_m >= 0] = hour - self._start_h
        self._last_h, self._last_excess_m = hour, excess_m

    def _add_stretch(self, before_m: Floats, after_m: Floats, hour: float) -> None:
        was_above, is_above = before_m >= 0, after_m >= 0
        share_above = (was_above & is_above).astype(float)
        crosses = was_above != is_above
        share_above[crosses] = (
            np.maximum(before_m, after_m)[crosses] / np.abs(after_m - before_m)[crosses]
        )
        above_h = share_above * (hour - self._last_h)
        self._above_h += above_h
        arrives = is_above & np.isnan(self._arrive_h)
        self._arrive_h[arrives] = hour - self._start_h - above_h[arrives]
        recedes = was_above & ~is_above
        self._recede_h[recedes] += above_h[recedes]

    def timing(self) -> Timing:
        """After the last step."""
        last_m = self._last_excess_m
        return Timing(
            arrive_h=self._arrive_h,
            above_h=self._above_h,
            recede_h=self._recede_h,
            at_first_step=self._arrive_h == 0,
            at_last_step=np.zeros(len(self._above_h), bool) if last_m is None else last_m >= 0,
            series=() if self._steps is None else (self._steps,),
        )
