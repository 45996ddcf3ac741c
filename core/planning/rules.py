"""The measures that the planner forces or excludes at single stations."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral
from typing import Any, Optional, Union

import numpy as np

from ..arrays import Bools, Ints
from ..errors import InputError
from ..i18n import listing, plural, quoted, tr
from ..remarks import Remarks
from ..tables.column import is_missing
from ..tables.fields import InputField
from ..tables.labels import as_text, normalise
from ..tables.table import Table
from .choice import NOTHING
from .measure_titles import measure_title
from .measures import Measure
from .plan_fields import EXCLUDED_FIELD, FORCED_FIELD

ForcedMeasures = Mapping[int, Optional[str]]
ExcludedMeasures = Mapping[int, Union[str, Iterable[str], None]]

_YES = ("all", "alle", "yes", "ja", "x", "true", "wahr", "1")
_NO = ("no", "nein", "keine", "false", "falsch", "0")


@dataclass(frozen=True)
class StationRules:
    """What is settled before the choice.

    Attributes:
        forced: The position of each station's forced measure, or `NOTHING`.
        excluded: By measure and station.
    """

    forced: Ints
    excluded: Bools

    @property
    def is_forced(self) -> Bools:
        return self.forced != NOTHING

    @property
    def is_open(self) -> Bools:
        """By measure and station, whether it is left to the choice."""
        return ~self.excluded & ~self.is_forced


@dataclass(frozen=True)
class WrittenRules:
    """The names of forced and of excluded measures as they were given, by the position of a row."""

    forced: Mapping[int, Any]
    excluded: Mapping[int, Any]

    @classmethod
    def in_fields(cls, stations: Table, remarks: Remarks) -> WrittenRules:
        def filled(wanted: InputField) -> dict[int, Any]:
            column = stations.find(wanted, remarks)
            values = () if column is None else column.values
            return {row: value for row, value in enumerate(values) if not is_missing(value)}

        return cls(forced=filled(FORCED_FIELD), excluded=filled(EXCLUDED_FIELD))

    def overridden(
        self, forced: ForcedMeasures | None, excluded: ExcludedMeasures | None, count: int
    ) -> WrittenRules:
        """With the keywords of `protect`, for a table of `count` stations."""
        return WrittenRules(
            forced={**self.forced, **_by_row("forced", forced, count)},
            excluded={**self.excluded, **_by_row("excluded", excluded, count)},
        )

    def understood(self, measures: Sequence[Measure], count: int, remarks: Remarks) -> StationRules:
        """A rule that cannot be followed is left out, with a note and a warning."""
        names = _MeasureNames(measures, remarks)
        excluded = np.zeros((len(measures), count), dtype=bool)
        for row, value in self.excluded.items():
            excluded[names.several(row, value), row] = True
        forced = np.full(count, NOTHING)
        impossible = 0
        for row, value in self.forced.items():
            position = names.one(row, value)
            if position == NOTHING:
                continue
            name = quoted(measures[position].name)
            if np.isnan(measures[position].cost_eur[row]):
                impossible += 1
                text = tr("The forced measure {name} has no cost for this type.", name=name)
                remarks.add(row, text)
                continue
            if excluded[position, row]:
                text = tr("The measure {name} is excluded too, but stays forced.", name=name)
                remarks.add(row, text)
            forced[row] = position
        names.warn_of_unknown()
        if impossible:
            remarks.warn(
                plural(
                    impossible,
                    "One forced measure was ignored, since it has no cost for the station's type. "
                    "Add that cost to the table of measures.",
                    "{Spelled} forced measures were ignored, since they have no cost for the "
                    "station's type. Add that cost to the table of measures.",
                )
            )
        return StationRules(forced=forced, excluded=excluded)


def _by_row(keyword: str, given: Mapping[int, Any] | None, count: int) -> dict[int, Any]:
    if given is None:
        return {}
    if not isinstance(given, Mapping) or not all(
        isinstance(row, Integral) and 0 <= int(row) < count for row in given
    ):
        raise InputError(
            tr(
                "{keyword} must map the positions of rows, from 0 to {last}, to names of measures.",
                keyword=keyword,
                last=count - 1,
            )
        )
    return {int(row): value for row, value in given.items()}


class _MeasureNames:
    """Finds measures by their names, however these are spelt, or by their titles."""

    def __init__(self, measures: Sequence[Measure], remarks: Remarks) -> None:
        self._names = [measure.name for measure in measures]
        self._spelt = {
            normalise(spelling): position
            for spellings in (map(measure_title, self._names), self._names)
            for position, spelling in enumerate(spellings)
        }
        self._remarks = remarks
        self._unknown: dict[str, None] = {}

    def one(self, row: int, value: object) -> int:
        """Its position, or `NOTHING`."""
        text = as_text(value).strip()
        if text in self._names:
            return self._names.index(text)
        for spelling in (normalise(text), normalise(measure_title(text))):
            if spelling in self._spelt:
                return self._spelt[spelling]
        if not is_missing(value) and normalise(text) not in _NO:
            self._unknown[text] = None
            self._remarks.add(row, tr("There is no measure {name}.", name=quoted(text)))
        return NOTHING

    def several(self, row: int, value: object) -> list[int]:
        """From a list, a text with semicolons or commas, or a word for all of them."""
        if isinstance(value, Iterable) and not isinstance(value, str):
            return [position for own in value for position in self.several(row, own)]
        text = as_text(value)
        if normalise(text) not in self._spelt:
            if normalise(text) in _YES:
                return list(range(len(self._names)))
            # A name may hold a comma, as in “Sockel 0,5 m”.
            if len(pieces := re.split(";" if ";" in text else r"(?<!\d),|,(?!\d)", text)) > 1:
                return self.several(row, pieces)
        position = self.one(row, value)
        return [] if position == NOTHING else [position]

    def warn_of_unknown(self) -> None:
        if self._unknown:
            self._remarks.warn(
                tr(
                    "These forced or excluded measures do not exist, and were ignored: {unknown}. "
                    "Use the names {names}.",
                    unknown=listing(map(quoted, self._unknown)),
                    names=listing(map(quoted, self._names)),
                )
            )
