"""What the failure models need of a geometry library: lengths, distances, and cutting lines.

`core` has none of its own. The plugin hands in QGIS's, as an `Engine`.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..tables.table import Table


class Geometries(Protocol):
    """Those of a table's rows, in metres. A single geometry is an object of the library's."""

    def __getitem__(self, row: int) -> Any: ...

    @property
    def placed(self) -> Bools:
        """False for a row without a geometry, or whose coordinates do not fit its CRS."""

    def lengths_m(self) -> Floats:
        """NaN for a row that is not placed."""

    def part_lengths_m(self, row: int) -> list[float]:
        """Of each part of one line."""

    def distance_m(self, row: int, geometry: Any) -> float:
        """0 if either has no place."""

    def within(self, geometry: Any, reach_m: float) -> dict[int, float]:
        """The distance of each row that is at most so far away, in the table's order."""


class Ruler(Protocol):
    """Brings tables of any CRS into one plane of metres."""

    def measure(self, table: Table, progress: Progress) -> Geometries: ...

    def cut(self, lines: Table, counts: Mapping[int, Sequence[int]], progress: Progress) -> Table:
        """A table in which some lines are cut, and their pieces keep all attributes.

        `counts` says for these rows into how many equal pieces each part of the line falls.
        """


Engine = Callable[[Table, Remarks, Progress], Ruler]
"""Makes a ruler that is true where this table lies."""


def no_engine(table: Table, remarks: Remarks, progress: Progress) -> Ruler:
    """For analyses that need an engine only for some inputs."""
    raise InputError(
        tr(
            "Measuring the geometries of {layer} needs a geometry engine. Pass one, or give the "
            "lengths in a field length_m and leave out planned works.",
            layer=quoted(table.name),
        )
    )
