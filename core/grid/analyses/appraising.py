"""Builds a variant into the grid, and measures it against the grid as it is."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, taken
from ...progress import Progress
from ..drawn_variants import NewLines, NewSwitches, Variant, build_variant
from ..economics import Horizon, YearlySaving
from ..electrical import LineData
from ..interruptions import FailureData
from ..load_states import YearFigures
from ..model import Grid
from ..settings import VariantSettings
from .load_years import LoadYears

NOISE_H = 1e-9


@dataclass(frozen=True)
class Measures:
    """The lines and switches of some variants. `line_data` are the lines' electrical data."""

    lines: NewLines
    line_data: LineData
    switches: NewSwitches

    @property
    def names(self) -> list[str]:
        return [
            str(own) for own in dict.fromkeys([*self.lines.variant, *self.switches.variant]) if own
        ]


@dataclass(frozen=True)
class ValuedVariant:
    """`before` and `after` have today's figures, and then those of any target year."""

    variant: Variant
    before: Sequence[YearFigures]
    after: Sequence[YearFigures]
    voll: Floats
    horizon: Horizon

    @cached_property
    def lost(self) -> Bools:
        """The stations that have a result today, and none afterwards."""
        return np.isnan(self.after[0].whole.hours) & ~np.isnan(self.before[0].whole.hours)

    @cached_property
    def overloads(self) -> bool:
        """Whether, in some state of load, it takes the sound grid further beyond a limit."""
        limits = [
            (old.restoration.limits, new.restoration.limits)
            for before, after in zip(self.before, self.after)
            for old, new in zip(before.year.states, after.year.states)
        ]
        return any(old and new and new.is_worse_than(old) for old, new in limits)

    def total(self, terms: Floats) -> float:
        """Unknown if a station is lost, since dropping one must not pass for a saving."""
        is_refused = self.overloads and self.after[0].year.restoration.enforces
        if is_refused or self.lost.any() or np.isnan(terms).all():
            return math.nan
        return float(np.nansum(terms))

    @cached_property
    def saving(self) -> YearlySaving:
        today, *later = (
            self.total(before.euros(self.voll) - after.euros(self.voll))
            for before, after in zip(self.before, self.after)
        )
        return YearlySaving(today, later[0] if later else today)

    @property
    def net_value(self) -> float:
        return self.horizon.net_value(self.variant.cost, self.saving)


class Appraiser:
    """`before` is as in a `ValuedVariant`."""

    def __init__(
        self,
        grid: Grid,
        years: LoadYears,
        data: FailureData,
        *,
        voll: Floats,
        settings: VariantSettings,
        progress: Progress,
    ) -> None:
        self.grid, self.data, self.voll = grid, data, voll
        self._years, self._settings = years, settings
        self.before = [
            year.figures(data, part, settings.reserve_h)
            for year, part in progress.split(years.both)
        ]

    def horizon(self, *, has_lines: bool) -> Horizon:
        settings = self._settings
        years = settings.years if has_lines else settings.switch_years
        return Horizon.of(years, settings.discount_percent, self._years.growth_years)

    def of(self, name: str, measures: Measures, progress: Progress) -> ValuedVariant:
        variant = build_variant(
            name,
            self.grid.topology,
            self.data,
            measures.lines,
            measures.switches,
            progress.part(0, 0.4),
        )
        added = taken(measures.line_data, measures.lines.variant == name)
        after = [
            year.changed(lambda own: own.with_lines(variant.topology, added)).figures(
                variant.data, part, self._settings.reserve_h
            )
            for year, part in progress.part(0.4, 1).split(self._years.both)
        ]
        return ValuedVariant(
            variant=variant,
            before=self.before,
            after=after,
            voll=self.voll,
            horizon=self.horizon(has_lines=variant.has_lines),
        )
