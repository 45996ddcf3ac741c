"""A table with the results of earlier steps and the planner's choices laid over it."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..arrays import Floats
from ..geometry.crs import Crs
from ..geometry.footprints import Footprints
from ..geometry.routes import Vertices
from ..progress import Progress
from ..remarks import Remarks
from .column import Column, as_column
from .labels import as_key
from .results import ResultTable
from .table import Shape, Table


@dataclass(eq=False)
class ExtendedTable(Table):
    """It reads like the layer that a chain of algorithms would have written, without a copy.

    Attributes:
        results: Their fields take the place of those of the same names.
        hidden: Fields of an earlier run, which would pass for results.
        meanings: For some fields, what the planner means by some of their values.
        scenarios: The names of the scenarios, by the names of their exposure fields.
    """

    base: Table
    chosen: Mapping[str, Sequence[str]] = field(default_factory=dict)
    results: Sequence[ResultTable] = ()
    hidden: Collection[str] = ()
    meanings: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    scenarios: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        base = self.base
        self.name = base.name
        self.restrictions = base.restrictions
        self.is_from_coordinates = base.is_from_coordinates
        self.off_map_advice = base.off_map_advice
        self._added = {name: table for table in self.results for name in table}
        self._meanings = {
            base.field_name(name): {as_key(value): meant for value, meant in own.items()}
            for name, own in self.meanings.items()
        }

    def with_results(self, *more: ResultTable) -> ExtendedTable:
        return replace(self, results=(*self.results, *more))

    def __len__(self) -> int:
        return len(self.base)

    @cached_property
    def _field_names(self) -> list[str]:
        kept = [name for name in self.base.field_names if name.casefold() not in self._added]
        return [*(name for name in kept if name not in self.hidden), *self._added]

    @property
    def field_names(self) -> list[str]:
        return list(self._field_names)

    @property
    def shape(self) -> Shape:
        return self.base.shape

    @property
    def crs(self) -> Crs | None:
        return self.base.crs

    def field_name(self, name: str) -> str:
        if name.casefold() in self._added:
            return name.casefold()
        own = self.base.field_name(name)
        return own.casefold() if own.casefold() in self._added else own

    def row_number(self, position: int) -> int:
        return self.base.row_number(position)

    def alias_of(self, name: str) -> str:
        return "" if name in self._added else self.base.alias_of(name)

    def labels_of(self, name: str) -> Mapping[str, str]:
        if name in self._added:
            return {}
        meanings = self._meanings.get(name, {})
        labels = self.base.labels_of(name)
        return {code: meanings.get(as_key(label), label) for code, label in labels.items()}

    def scenario_names(self, exposure_fields: Sequence[str]) -> list[str]:
        names = [self.scenarios.get(name, "") for name in exposure_fields]
        return names if all(names) else []

    def _column(self, name: str) -> Column:
        if name in self._added:
            return as_column(name, self._added[name][name])
        column = self.base.column(name)
        if not (meanings := self._meanings.get(name)) or self.base.labels_of(name):
            return column
        return replace(column, values=[meanings.get(as_key(own), own) for own in column.values])

    def _points(self, progress: Progress) -> Floats:
        return self.base.points(progress)

    def _vertices(self, progress: Progress) -> Vertices:
        return self.base.vertices(progress)

    def _footprints(self, remarks: Remarks, progress: Progress) -> Footprints:
        return self.base._footprints(remarks, progress)
