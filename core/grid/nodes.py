"""The nodes that lines, stations, sources and couplers name by their ids."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Ints, Labels
from ..tables.labels import as_key
from .drawing import Drawing, Sites


@dataclass(frozen=True)
class Nodes:
    """Each feature's node as a position in the sorted `ids`, and -1 where it names none.

    Lines and switches have two each; of the switches, only couplers name any here.
    """

    ids: Labels
    of_lines: Ints
    of_stations: Ints
    of_sources: Ints
    of_switches: Ints

    @classmethod
    def of(cls, drawing: Drawing) -> Nodes:
        """Lines that are left out name nodes too, so that their stations join no other line."""
        named = np.unique(np.r_[drawing.lines.nodes.ravel(), drawing.switches.couples.ravel()])
        named = named[named != ""]
        stations, sources = (_site_ids(own, named) for own in (drawing.stations, drawing.sources))
        ids = np.unique(np.r_[named, stations[stations != ""], sources[sources != ""]])
        return cls(
            ids=ids,
            of_lines=positions(drawing.lines.nodes, ids),
            of_stations=positions(stations, ids),
            of_sources=positions(sources, ids),
            of_switches=positions(drawing.switches.couples, ids),
        )

    def __len__(self) -> int:
        return len(self.ids)


def positions(wanted: Labels, ids: Labels) -> Ints:
    """Where each of the wanted stands among the sorted ids; -1 if nowhere."""
    if not len(ids):
        return np.full(wanted.shape, -1, dtype=np.int64)
    place = np.searchsorted(ids, wanted).clip(max=len(ids) - 1)
    return np.where(ids[place] == wanted, place, -1)


def _site_ids(sites: Sites, named: Labels) -> Labels:
    """A site's node id, else its key or its name if a line or coupler names that."""
    ids = np.full(len(sites), "")
    if not len(named):
        return ids
    names = np.array([as_key(name) or "" for name in sites.names], dtype=str)
    for own in (names, sites.keys):
        ids = np.where(positions(own, named) >= 0, own, ids)
    return np.where(sites.nodes != "", sites.nodes, ids)
