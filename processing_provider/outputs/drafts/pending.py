"""All the drafts of one run, and what they must not overwrite."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from ....core.errors import InputError
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ...inputs.locations import refuse_overwriting
from ...inputs.postgis import PostgisTable
from ..destination import Destination
from . import containers
from .appending import AppendDraft
from .draft import OutputDraft
from .files import FileDraft
from .postgis import PostgisDraft

Finish = Callable[[str, Remarks], object]


@dataclass
class PendingOutputs:
    """The files, with their layer names, and the tables that the run has read or will write."""

    files: list[tuple[Path, str]] = field(default_factory=list)
    tables: list[PostgisTable] = field(default_factory=list)
    _drafts: dict[str, OutputDraft] = field(default_factory=dict)
    _finishes: dict[str, Finish] = field(default_factory=dict)

    def file(self, name: str, path: Path) -> Path:
        """Where to write what the file parameter `name` is to hold."""
        self._claim_file(path, "")
        draft = self._drafts[name] = FileDraft(path)
        return draft.path

    def layer(self, destination: Destination) -> OutputDraft | None:
        """None for a temporary layer, and for the databases of which only QGIS knows more."""
        draft: OutputDraft
        appends = destination.definition.useRemapping()
        if destination.postgis is not None:
            self._claim_table(destination.postgis)
            draft = AppendDraft(destination) if appends else PostgisDraft(destination.postgis)
        elif destination.file is None:
            return None
        elif appends:
            self._claim_file(*destination.file)
            draft = AppendDraft(destination)
        elif destination.suffix in containers.SUFFIXES:
            self._claim_file(*destination.file)
            draft = containers.ContainerDraft(*destination.file)
        else:
            path, _ = destination.file
            self._claim_file(path, "")
            containers.refuse_other_sheets(path)
            draft = FileDraft(path)
        self._drafts[destination.name] = draft
        return draft

    def when_published(self, name: str, finish: Finish) -> None:
        """`finish` is told where the output has come to be."""
        self._finishes[name] = finish

    def publish(self, remarks: Remarks, progress: Progress) -> dict[str, str]:
        """Where each output now is. Once the first is in its place, a cancel comes too late."""
        progress(0)
        places: dict[str, str] = {}
        for name, share in progress.split(list(self._drafts)):
            if places:
                share = replace(share, cancelled=Progress().cancelled)
            places[name] = self._drafts[name].publish(remarks, share)
        for name, finish in self._finishes.items():
            finish(places[name], remarks)
        return places

    def discard(self) -> None:
        for draft in self._drafts.values():
            draft.discard()

    def forget(self) -> None:
        """After an early `publish`, so that the run's own finds nothing left."""
        self.discard()
        self._drafts.clear()
        self._finishes.clear()

    def _claim_file(self, path: Path, layer_name: str) -> None:
        refuse_overwriting((path, layer_name), self.files)
        self.files.append((path, layer_name))

    def _claim_table(self, table: PostgisTable) -> None:
        if any(map(table.is_same, self.tables)):
            raise InputError(
                tr(
                    "Writing to {table} would overwrite an input or another result of this run. "
                    "Choose another table.",
                    table=table.identifier,
                )
            )
        self.tables.append(table)
