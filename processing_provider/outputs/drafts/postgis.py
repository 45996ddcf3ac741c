"""The draft of a PostGIS table: another table of its schema, until it takes the name."""

from __future__ import annotations

import uuid
from contextlib import suppress

from ....core.progress import Progress
from ....core.remarks import Remarks
from ...inputs.postgis import SQL_ERRORS, PostgisTable, quoted_name
from .draft import OutputDraft, kept_beside_text, not_written


class PostgisDraft(OutputDraft):
    def __init__(self, target: PostgisTable) -> None:
        self._target = target
        self._token = uuid.uuid4().hex[:8]
        self._draft = target.named(f"gridrisk_draft_{self._token}")
        self.place = target.identifier
        self.sink = self._draft.destination

    def holds(self, count: int) -> bool:
        query = f"SELECT count(*) FROM {self._draft.identifier}"  # nosec B608: the name is quoted
        try:
            return self._draft.execute(query) == [[count]]
        except SQL_ERRORS:
            return False

    def publish(self, remarks: Remarks, progress: Progress) -> str:
        try:
            self._take_name(self._target, f"DROP TABLE IF EXISTS {self._target.identifier}")
        except SQL_ERRORS as error:
            # Someone has it locked, a view depends on it, or it is not this user's.
            beside = self._target.named(f"{self._target.name[:40]}_new_{self._token}")
            try:
                self._take_name(beside)
            except SQL_ERRORS:
                raise not_written(self.place, error) from error
            remarks.warn(kept_beside_text(self.place, beside.identifier))
            remarks.inform(str(error))
            return beside.destination
        return self._target.destination

    def discard(self) -> None:
        with suppress(*SQL_ERRORS):
            self._draft.execute(f"DROP TABLE IF EXISTS {self._draft.identifier}")

    def _take_name(self, table: PostgisTable, *before: str) -> None:
        rename = f"ALTER TABLE {self._draft.identifier} RENAME TO {quoted_name(table.name)}"
        self._draft.execute("SET LOCAL lock_timeout = '10s'", *before, rename)
