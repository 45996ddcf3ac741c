"""A grid as the planner has drawn it, in a plane of metres, before anything is joined."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Labels
from ..geometry.routes import Routes
from .settings import GridSettings


class Kind(IntEnum):
    DISCONNECTOR = 0
    FUSE = 1
    BREAKER = 2


@dataclass(frozen=True)
class Sites:
    """Stations or sources. One that is drawn as a polygon has a radius."""

    xy: Floats
    radius_m: Floats
    names: Sequence[str]

    def __len__(self) -> int:
        return len(self.xy)


@dataclass(frozen=True)
class Lines:
    """`keys` are the ids by which switches name a line, and empty where there is none.

    `id_field` is the table's field that gave the keys and the names.
    """

    routes: Routes
    km: Floats
    keys: Labels
    names: Sequence[str]
    id_field: str = ""

    @classmethod
    def none(cls) -> Lines:
        return cls(routes=Routes.none(), km=np.empty(0), keys=np.empty(0, dtype=str), names=[])

    def __len__(self) -> int:
        return len(self.km)


@dataclass(frozen=True)
class Switches:
    """`kind`, `open`, `remote` and `minutes` are NaN where they are not given.

    Unless it inherits otherwise, such a switch is a closed, manual disconnector. One that is `new`
    takes the place of any that stands there, and inherits from it.
    """

    xy: Floats
    line_keys: Labels
    kind: Floats
    open: Floats
    remote: Floats
    minutes: Floats
    new: Bools
    names: Labels

    @classmethod
    def at(cls, xy: Floats) -> Switches:
        """Switches of which nothing is known but their places."""
        unknown = np.full(len(xy), np.nan)
        blank = np.full(len(xy), "")
        return cls(
            xy=xy,
            line_keys=blank,
            kind=unknown,
            open=unknown,
            remote=unknown,
            minutes=unknown,
            new=np.zeros(len(xy), dtype=bool),
            names=blank,
        )

    @classmethod
    def none(cls) -> Switches:
        return cls.at(np.empty((0, 2)))

    def __len__(self) -> int:
        return len(self.xy)


@dataclass(frozen=True)
class Drawing:
    lines: Lines
    stations: Sites
    sources: Sites
    switches: Switches
    settings: GridSettings
