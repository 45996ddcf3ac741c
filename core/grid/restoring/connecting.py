"""Switching by connectivity alone: all that can be reached, without ever closing a loop."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from .board import Board
from .scene import NO_ISLAND, Change, Scene, Supply

_LIVE = -1  # The part that stands for everything with power.


@dataclass(frozen=True)
class Part:
    """Segments without power that hang together, their closed switches, and the other `links`.

    Each link is a switch, its segment in the part, and the segment at its other end.
    """

    segments: list[int]
    closed: list[int]
    links: list[tuple[int, int, int]]


def parts_of(board: Board, segments: Collection[int], barred: Collection[int] = ()) -> list[Part]:
    """No part reaches through a `barred` switch, or has it as a link."""
    parts = []
    seen = set()
    for start in segments:
        if start in seen:
            continue
        seen.add(start)
        members = [start]
        closed = set()
        links = []
        for segment in members:
            for switch, other in board.links[segment]:
                if switch in barred:
                    continue
                if board.open[switch] or other not in segments:
                    links.append((switch, segment, other))
                    continue
                closed.add(switch)
                if other not in seen:
                    seen.add(other)
                    members.append(other)
        parts.append(Part(members, list(closed), links))
    return parts


def connect_all(scene: Scene, supply: Supply, hours: float) -> Change:
    """Close just enough switches: first those that are normally closed, then the fastest."""
    board = scene.board
    parts = parts_of(board, scene.waiting(supply, hours))
    change = Change()
    part_of = {}
    for number, part in enumerate(parts):
        has_source = any(board.source[segment] for segment in part.segments)
        if has_source:
            add_as_normal(board, change, part.segments, part.closed)
        part_of.update(dict.fromkeys(part.segments, _LIVE if has_source else number))

    candidates = []
    for part in parts:
        for switch, inside, other in part.links:
            reachable = other in part_of or other in supply.restored
            if scene.ready_h(switch) <= hours and (reachable or scene.is_uninterrupted(other)):
                own_h = scene.own_ready_h.get(switch, board.hours[switch])
                candidates.append((board.open[switch], own_h, switch, inside, other))
    feeds = _tree([link[2:] for link in sorted(candidates)], part_of)

    behind = {number: scene.worth(parts[number].segments) for number in feeds}
    for number, (_, near, _) in reversed(feeds.items()):
        if (parent := part_of.get(near, _LIVE)) != _LIVE:
            behind[parent] += behind[number]
    for number, (switch, near, far) in feeds.items():
        if not behind[number]:
            continue
        island = change.restored.get(near, scene.island_from(supply, near, switch, far))
        if island is None or island == NO_ISLAND:
            island = board.island_behind(switch, far)
        change.restored.update(dict.fromkeys(parts[number].segments, island))
        change.closed.setdefault(island, []).extend([switch, *parts[number].closed])
    return change


def add_as_normal(
    board: Board, change: Change, segments: Iterable[int], closed: Collection[int]
) -> None:
    """For segments that hang on a source of their own, which has come back by being isolated."""
    waiting = set(closed)
    for segment in segments:
        change.restored[segment] = feeder = board.feeder[segment]
        if feeder != NO_ISLAND:
            own = waiting.intersection(switch for switch, _ in board.links[segment])
            change.closed.setdefault(feeder, []).extend(own)
            waiting -= own


def _tree(
    links: Iterable[tuple[int, int, int]], part_of: dict[int, int]
) -> dict[int, tuple[int, int, int]]:
    """Takes each link that closes no loop, and gives each part's way in, from the power outwards.

    A way in is the switch, the segment before it, and the part's own segment behind it.
    """
    leader: dict[int, int] = {}

    def find(part: int) -> int:
        while part in leader:
            part = leader[part]
        return part

    taken: dict[int, list[tuple[int, int, int]]] = {}
    for switch, one, other in links:
        ends = part_of.get(one, _LIVE), part_of.get(other, _LIVE)
        lower, higher = sorted(map(find, ends))
        if lower != higher:
            leader[higher] = lower
            taken.setdefault(ends[0], []).append((switch, one, other))
            taken.setdefault(ends[1], []).append((switch, other, one))

    feeds = {}
    reached = [_LIVE]
    for part in reached:
        for switch, near, far in taken.get(part, ()):
            if (beyond := part_of.get(far, _LIVE)) != _LIVE and beyond not in feeds:
                feeds[beyond] = switch, near, far
                reached.append(beyond)
    return feeds
