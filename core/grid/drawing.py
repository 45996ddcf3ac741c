"""A grid as the planner has drawn it, in a plane of metres, before anything is joined."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Labels
from ..geometry.routes import Routes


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
    """`keys` are the ids by which switches name a line, and empty where there is none."""

    routes: Routes
    km: Floats
    keys: Labels
    names: Sequence[str]

    @classmethod
    def none(cls) -> Lines:
        return cls(Routes.none(), np.empty(0), np.empty(0, dtype=str), [])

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
        unknown, blank = np.full(len(xy), np.nan), np.full(len(xy), "")
        return cls(xy, blank, unknown, unknown, unknown, unknown, np.zeros(len(xy), bool), blank)

    def __len__(self) -> int:
        return len(self.xy)


@dataclass(frozen=True)
class Rules:
    """A switch within `bay_m` of a station, along its line, is part of that station.

    With `assume_bays`, each bay of a station that has no switch gets a manual disconnector.
    """

    snap_m: float = 1.0
    bay_m: float = 10.0
    assume_bays: bool = True
    manual_minutes: float = 45.0
    remote_minutes: float = 2.5


@dataclass(frozen=True)
class Drawing:
    lines: Lines
    stations: Sites
    sources: Sites
    switches: Switches
    rules: Rules = Rules()
