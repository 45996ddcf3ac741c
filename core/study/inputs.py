"""A study's tables and model, each read once and again only when it has changed."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from enum import Enum
from typing import Any, Protocol, TypeVar

from ..i18n import language, tr
from ..progress import Progress
from ..provenance.record import UsedModel
from ..remarks import Remarks
from ..risk.flooding import FloodMaps
from ..risk.model import Model
from ..risk.model_file import default_model, load_model
from ..tables.choices import DecimalMark
from ..tables.extended import ExtendedTable
from ..tables.fields import X_FIELD, Y_FIELD
from ..tables.table import Table
from .memo import Kept, Memo
from .purposes import chosen_fields
from .sources import Stamp, stamp_of
from .study import MapSources, Study, TableSource

T = TypeVar("T")


class TableRole(str, Enum):
    STATIONS = "stations"
    CONNECTIONS = "connections"
    FACILITIES = "facilities"
    LINES = "lines"
    SOURCES = "sources"
    SWITCHES = "switches"
    MEASURES = "measures"
    SURVEY = "survey"


@dataclass(frozen=True)
class TableRequest:
    """All that decides how a table is read. `coordinates` are the fields chosen for x and y."""

    role: TableRole
    source: str
    decimal_mark: DecimalMark
    crs: str
    coordinates: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class ReadTable:
    """`rests_on_map` says that it has no CRS of its own, and so was placed by a flood map's."""

    table: Table
    description: str
    remarks: Remarks
    rests_on_map: bool = False


class StudyReader(Protocol):
    """Opens what a study names. The plugin's does that through QGIS."""

    def table(
        self, request: TableRequest, maps: MapSources | None, progress: Progress
    ) -> ReadTable:
        """The `maps` may tell the CRS of stations that have none."""

    def maps(
        self, sources: MapSources, remarks: Remarks, progress: Progress
    ) -> AbstractContextManager[FloodMaps]:
        """Those of one scenario, open within the `with`."""


@dataclass(frozen=True)
class Work:
    """One pass over a study's steps. `stamps` are taken once, so that all steps see the same."""

    study: Study
    reader: StudyReader
    memo: Memo
    stamps: dict[str, Stamp]
    read: dict[TableRole, ReadTable]

    @classmethod
    def on(cls, study: Study, reader: StudyReader, memo: Memo) -> Work:
        stamps = {source: stamp_of(source) for source in study.sources}
        return cls(study=study, reader=reader, memo=memo, stamps=stamps, read={})

    def step(self, name: Hashable, key: object, work: Callable[[], T], **more: Any) -> Kept[T]:
        """Results hold texts, so they rest on the language too."""
        return self.memo.step(name, (key, language()), work, **more)

    def version(self, maps: MapSources) -> object:
        return maps, [self.stamps[source] for source in maps.sources]

    def model(self) -> UsedModel:
        given = self.study.model
        if given is None:
            return UsedModel(default_model())
        if isinstance(given, Model):
            return UsedModel(given, tr("in the study"))
        key = given, self.stamps[given]
        return self.step("model", key, lambda: UsedModel(load_model(given), given)).value

    def plain_table(
        self, role: TableRole, source: TableSource, progress: Progress
    ) -> Kept[ReadTable]:
        """As it is in its file."""
        chosen = chosen_fields(source.fields)
        request = TableRequest(
            role=role,
            source=source.source,
            decimal_mark=self.study.decimal_mark,
            crs=source.crs,
            coordinates=tuple(
                (own.key, chosen[own.key][0]) for own in (X_FIELD, Y_FIELD) if own.key in chosen
            ),
        )
        maps = next((own.maps for own in self.study.mildest_first), None)
        kept = self.step(
            ("read", role),
            (request, self.stamps[source.source]),
            lambda: self.reader.table(request, maps, progress),
            also=lambda read: self.version(maps) if read.rests_on_map and maps else None,
        )
        self.read[role] = kept.value
        return kept

    def table(
        self, role: TableRole, source: TableSource, progress: Progress
    ) -> Kept[ExtendedTable]:
        """With the planner's choices of fields and labels."""
        plain = self.plain_table(role, source, progress)
        chosen = chosen_fields(source.fields)
        return self.step(
            ("table", role),
            (plain, chosen, source.labels),
            lambda: ExtendedTable(plain.value.table, chosen, meanings=source.labels),
        )

    def optional_table(
        self, role: TableRole, source: TableSource | None, progress: Progress
    ) -> Kept[ExtendedTable] | None:
        return None if source is None else self.table(role, source, progress)
