"""How a study names single stations, so that it finds them again in next year's layer."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

from ..i18n import listing, quoted, tr
from ..remarks import Remarks
from ..risk.model import Model
from ..risk.supply_fields import STATION_KEY_FIELD
from ..tables.column import is_missing
from ..tables.labels import as_key, as_text
from ..tables.table import Table

T = TypeVar("T")


@dataclass(frozen=True)
class StationKeys:
    """Each station's key as written, or empty. `field` is the key field, else the name field.

    Without either, a station goes by its coordinates. A row's number never serves, since the next
    export may have another order.
    """

    field: str
    keys: list[str]

    @classmethod
    def of(cls, stations: Table, model: Model) -> StationKeys:
        wanted = replace(STATION_KEY_FIELD, names=model.supply.key_fields)
        column = stations.find(wanted, Remarks())
        field = stations.name_field() if column is None else column.name
        values = stations.column(field).stored if field else _places(stations)
        return cls(field, ["" if is_missing(own) else as_text(own).strip() for own in values])

    def is_unique(self, row: int) -> bool:
        """Only such a station can be corrected, or given a measure."""
        return len(self._rows.get(as_key(self.keys[row]), ())) == 1

    def by_row(self, by_key: Mapping[str, T], what: str, remarks: Remarks) -> dict[int, T]:
        """Warns of the keys that name no station or several, and leaves those out."""
        rows = {key: self._rows.get(as_key(key), []) for key in by_key}
        if lost := [key for key, found in rows.items() if len(found) != 1]:
            remarks.warn(
                tr(
                    "{what}: these name no station, or several, and were not applied: {keys}. "
                    "Stations go by the field {field}.",
                    what=what,
                    keys=listing(map(quoted, lost)),
                    field=quoted(self.field or tr("Coordinates")),
                )
            )
        return {found[0]: by_key[key] for key, found in rows.items() if len(found) == 1}

    @cached_property
    def _rows(self) -> dict[str | None, list[int]]:
        rows: dict[str | None, list[int]] = {}
        for row, key in enumerate(self.keys):
            if key:
                rows.setdefault(as_key(key), []).append(row)
        return rows


def _places(stations: Table) -> Sequence[str | None]:
    """To about a decimetre."""
    if not stations.has_geometry:
        return [None] * len(stations)
    decimals = 6 if stations.crs is not None and stations.crs.is_geographic else 1
    return [
        f"E{x:.{decimals}f} N{y:.{decimals}f}" if math.isfinite(x + y) else None
        for x, y in stations.points().tolist()
    ]
