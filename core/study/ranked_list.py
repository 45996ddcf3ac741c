"""The list of stations in one scenario. It is held as arrays; only cells in view are written."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..i18n import tr
from ..risk.fields import PRIORITY
from ..risk.index import ELEVATED, class_names
from .quantities import count_text, euros_text, percent_text
from .results import StudyResults
from .station_names import StationNames
from .station_states import Fate, ScenarioStates, scenario_states, yearly_chance, yearly_loss_eur


class ListColumn(Enum):
    PRIORITY = auto()
    NAME = auto()
    FATE = auto()
    WATER = auto()
    CHANCE = auto()
    LOSS = auto()

    @property
    def heading(self) -> str:
        return {
            ListColumn.PRIORITY: tr("Prio"),
            ListColumn.NAME: tr("Station"),
            ListColumn.FATE: tr("Effect"),
            ListColumn.WATER: tr("Water"),
            ListColumn.CHANCE: tr("Fails\na year"),
            ListColumn.LOSS: tr("Loss\na year"),
        }[self]

    @property
    def meaning(self) -> str:
        return {
            ListColumn.PRIORITY: tr(
                "The order by risk, over all scenarios. The colour is the risk class in this one."
            ),
            ListColumn.NAME: tr("The name of the station."),
            ListColumn.FATE: tr("What happens to the station in this scenario."),
            ListColumn.WATER: tr("The greatest depth at the station in this scenario."),
            ListColumn.CHANCE: tr("The chance that a flood makes the station fail in a year."),
            ListColumn.LOSS: tr(
                "The station's expected loss in a year, without the stations behind it."
            ),
        }[self]

    @property
    def is_worst_when_high(self) -> bool:
        return self in (ListColumn.WATER, ListColumn.CHANCE, ListColumn.LOSS)


class ListFilter(Enum):
    ALL = auto()
    FAILING = auto()
    WITHOUT_POWER = auto()
    WET = auto()
    ELEVATED = auto()
    UNKNOWN = auto()

    @property
    def title(self) -> str:
        return {
            ListFilter.ALL: tr("All stations"),
            ListFilter.FAILING: tr("Failing, or may fail"),
            ListFilter.WITHOUT_POWER: tr("Failing or cut off"),
            ListFilter.WET: tr("In the water"),
            ListFilter.ELEVATED: tr("Elevated or high risk"),
            ListFilter.UNKNOWN: tr("With gaps in the data"),
        }[self]


@dataclass(frozen=True)
class ListQuery:
    """Which stations the list shows, and in which order."""

    order: ListColumn = ListColumn.PRIORITY
    descending: bool = False
    only: ListFilter = ListFilter.ALL
    search: str = ""


@dataclass(frozen=True)
class RankedList:
    """A row is a station's position in its table. `chance` and `loss_eur` are those of a year."""

    names: StationNames
    priority: Floats
    states: ScenarioStates
    chance: Floats | None
    loss_eur: Floats | None

    @classmethod
    def of(cls, results: StudyResults, scenario: int, names: StationNames) -> RankedList:
        return cls(
            names=names,
            priority=results.risk.stations[PRIORITY],
            states=scenario_states(results, scenario),
            chance=yearly_chance(results),
            loss_eur=yearly_loss_eur(results),
        )

    @property
    def columns(self) -> list[ListColumn]:
        """Those for which the study has the inputs."""
        lacks = {ListColumn.CHANCE: self.chance is None, ListColumn.LOSS: self.loss_eur is None}
        return [own for own in ListColumn if not lacks.get(own)]

    def rows(self, query: ListQuery) -> Ints:
        """Ties go by priority, and unknown values stand last in either direction."""
        shown = self._passing(query.only) & self.names.matching(query.search)
        rows = self._by_priority[shown[self._by_priority]]
        values = self._values(query.order)[rows]
        return rows[np.argsort(-values if query.descending else values, kind="stable")]

    def text(self, row: int, column: ListColumn) -> str:
        if column is ListColumn.NAME:
            return self.names.names[row]
        if column is ListColumn.FATE:
            return Fate(self.states.fate[row]).word
        if column is ListColumn.WATER:
            return self.states.water_text(row)
        value = self._values(column)[row]
        if column is ListColumn.CHANCE:
            return percent_text(value)
        return euros_text(value) if column is ListColumn.LOSS else count_text(value)

    def risk_class(self, row: int) -> int | None:
        own = self.states.risk_class[row]
        return None if math.isnan(own) else int(own)

    def risk_text(self, row: int) -> str:
        if (own := self.risk_class(row)) is None:
            return tr("The risk in this scenario is unknown.")
        return tr("The risk in this scenario is {level}.", level=class_names()[own])

    @cached_property
    def _by_priority(self) -> Ints:
        return np.argsort(self.priority, kind="stable")

    def _values(self, column: ListColumn) -> Floats | Ints:
        if column is ListColumn.NAME:
            return self.names.places
        values = {
            ListColumn.FATE: self.states.fate,
            ListColumn.WATER: self.states.depth_m,
            ListColumn.CHANCE: self.chance,
            ListColumn.LOSS: self.loss_eur,
        }.get(column)
        return self.priority if values is None else values

    def _passing(self, only: ListFilter) -> Bools:
        fate, own = self.states.fate, self.states.own_fate
        if only is ListFilter.FAILING:
            return np.isin(own, [Fate.FAILS, Fate.MAY_FAIL])
        if only is ListFilter.WITHOUT_POWER:
            return np.isin(fate, [Fate.FAILS, Fate.MAY_FAIL, Fate.CUT_OFF])
        if only is ListFilter.WET:
            return np.isin(own, [Fate.FAILS, Fate.MAY_FAIL, Fate.HOLDS])
        if only is ListFilter.ELEVATED:
            return self.states.risk_class >= ELEVATED
        if only is ListFilter.UNKNOWN:
            return (fate == Fate.UNKNOWN) | (own == Fate.UNKNOWN) | np.isnan(self.priority)
        return np.ones(len(fate), dtype=bool)
