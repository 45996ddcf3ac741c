"""A grid as the planner has drawn it, in a plane of metres, before anything is joined."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints, Labels
from ..geometry.routes import Routes
from .settings import GridSettings

SAME_M = 0.02
"""Closer than this, a drawing does not tell two places apart."""


class Kind(IntEnum):
    DISCONNECTOR = 0
    FUSE = 1
    BREAKER = 2


class Use(IntEnum):
    """Whether a line is part of the grid that is studied, or why it is not."""

    STUDIED = 0
    OUT_OF_SERVICE = 1
    OTHER_LEVEL = 2
    REPLACED = 3


@dataclass(frozen=True)
class Sites:
    """Stations or sources.

    Attributes:
        radius_m: Of the circle around a polygon; 0 for a point.
        outlines: The rings of the polygons, whose `line` is the site.
        nodes: The id of each one's node; empty where there is none.
        keys: Its own key, which like its name may serve as that id.
        voltage_kv: NaN where it is unknown.
        other_level: It belongs to another voltage level, and is joined to nothing.
    """

    xy: Floats
    radius_m: Floats
    names: Sequence[str]
    outlines: Routes
    nodes: Labels
    keys: Labels
    voltage_kv: Floats
    other_level: Bools

    @classmethod
    def at(cls, xy: Floats, names: Sequence[str]) -> Sites:
        """Points of which nothing is known but their places and names."""
        count = len(xy)
        return cls(
            xy=xy,
            radius_m=np.zeros(count),
            names=names,
            outlines=Routes.none(),
            nodes=np.full(count, ""),
            keys=np.full(count, ""),
            voltage_kv=np.full(count, np.nan),
            other_level=np.zeros(count, dtype=bool),
        )

    @classmethod
    def none(cls) -> Sites:
        return cls.at(np.empty((0, 2)), [])

    def __len__(self) -> int:
        return len(self.xy)


@dataclass(frozen=True)
class Lines:
    """The rows of a table of lines. One that is left out keeps its row, but has no route.

    Attributes:
        km: The length of one circuit.
        keys: The ids by which switches name a line; empty where there is none.
        nodes: For each line, the ids of its first and its last node; empty where there is none.
        parallel: How many like circuits the row stands for. They share its switches.
        voltage_kv: NaN where it is unknown.
        use: A `Use` for each.
        sketched: It has no geometry, so its route is the straight way between its nodes.
        id_field: The table's field that gave the keys and the names.
    """

    routes: Routes
    km: Floats
    keys: Labels
    names: Sequence[str]
    nodes: Labels
    parallel: Floats
    voltage_kv: Floats
    use: Ints
    sketched: Bools
    id_field: str = ""

    @classmethod
    def along(cls, routes: Routes, *, km: Floats, keys: Labels, names: Sequence[str]) -> Lines:
        """Single circuits in service, without nodes or voltages."""
        count = len(km)
        return cls(
            routes=routes,
            km=km,
            keys=keys,
            names=names,
            nodes=np.full((count, 2), ""),
            parallel=np.ones(count),
            voltage_kv=np.full(count, np.nan),
            use=np.full(count, Use.STUDIED, dtype=np.int64),
            sketched=np.zeros(count, dtype=bool),
        )

    @classmethod
    def none(cls) -> Lines:
        return cls.along(Routes.none(), km=np.empty(0), keys=np.empty(0, dtype=str), names=[])

    def __len__(self) -> int:
        return len(self.km)

    @property
    def studied(self) -> Bools:
        return self.use == Use.STUDIED

    @property
    def by_ids(self) -> Bools:
        """The lines that name both their nodes, so that their geometry is only for drawing."""
        return (self.nodes != "").all(axis=1)

    @property
    def circuit_km(self) -> Floats:
        """The length that can fail, of all parallel circuits together."""
        return self.km * self.parallel


@dataclass(frozen=True)
class Switches:
    """`kind`, `open`, `remote` and `minutes` are NaN where they are not given.

    Unless it inherits otherwise, such a switch is a closed, manual disconnector. One that is `new`
    takes the place of any that stands there, and inherits from it.

    Attributes:
        line_keys: The id of each one's line; empty where there is none.
        nodes: The id of the node in whose bay it stands on that line; empty where there is none.
        couples: For a coupler, the ids of the two nodes that it joins; else both empty.
        left_out: It belongs to a line or a voltage level that is not studied.
    """

    xy: Floats
    line_keys: Labels
    nodes: Labels
    couples: Labels
    left_out: Bools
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
            nodes=blank,
            couples=np.full((len(xy), 2), ""),
            left_out=np.zeros(len(xy), dtype=bool),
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

    @property
    def couplers(self) -> Ints:
        """The rows of the couplers that are studied."""
        return np.flatnonzero((self.couples != "").all(axis=1) & ~self.left_out)


@dataclass(frozen=True)
class Drawing:
    """`voltage_kv` is that of the level that is studied, and NaN if it is unknown."""

    lines: Lines
    stations: Sites
    sources: Sites
    switches: Switches
    settings: GridSettings
    voltage_kv: float = np.nan
