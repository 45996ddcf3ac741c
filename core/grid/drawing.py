"""A grid as the planner has drawn it, in a plane of metres, before anything is joined."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Labels
from ..geometry.routes import Routes
from ..i18n import Phrase
from ..settings import Settings, within
from ..usual import CENTIMETRES_FOR_METRES, HOURS_FOR_MINUTES, SECONDS_FOR_MINUTES, Usual

_NOT_METRES = [CENTIMETRES_FOR_METRES]
_NOT_MINUTES = [HOURS_FOR_MINUTES, SECONDS_FOR_MINUTES]
_SNAP_M = Usual(Phrase("Snapping tolerance (m)"), low=0, high=40, slips=_NOT_METRES)
_BAY_M = Usual(Phrase("Reach of a station's bays (m)"), low=0, high=150, slips=_NOT_METRES)
_MANUAL_MINUTES = Usual(Phrase("Manual switching time (min)"), low=5, high=360, slips=_NOT_MINUTES)
_REMOTE_MINUTES = Usual(Phrase("Remote switching time (min)"), low=0.1, high=30, slips=_NOT_MINUTES)
SWITCHING_MINUTES = Usual(Phrase("Switching time (min)"), low=0.1, high=360, slips=_NOT_MINUTES)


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
class GridSettings(Settings):
    """How a drawing is joined, and how long switching takes.

    Attributes:
        snap_m: Line ends, stations and switches this close to each other are joined.
        bay_m: A switch this close to a station, along its line, stands in that station.
        assume_bays: Give each station bay that has no switch a manual disconnector. By default
            that is done only if there is no table of switches.
        manual_minutes: From the fault until power is back, with locating it and driving there.
        remote_minutes: The same where every switch that is needed is remote-controlled.
    """

    snap_m: float = within(0.001, 500, default=1.0, usual=_SNAP_M)
    bay_m: float = within(0, 500, default=10.0, usual=_BAY_M)
    assume_bays: bool | None = None
    manual_minutes: float = within(0, 1e5, default=45.0, usual=_MANUAL_MINUTES)
    remote_minutes: float = within(0, 1e5, default=2.5, usual=_REMOTE_MINUTES)


@dataclass(frozen=True)
class Drawing:
    lines: Lines
    stations: Sites
    sources: Sites
    switches: Switches
    settings: GridSettings
