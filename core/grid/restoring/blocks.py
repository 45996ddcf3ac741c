"""What is without power at one stage, in the units that can be fed or left out by themselves."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from heapq import heapify, heappop, heappush
from operator import itemgetter
from typing import NamedTuple

from .scene import Scene, Supply

TIE = -1  # In place of a block: what had power before this stage.


@dataclass
class Block:
    """Segments that are fed together, with the `inner` switches that stay closed between them.

    Attributes:
        links: Each usable switch to another block, with that block.
        ties: Each usable switch to what has power, with the island that it would join.
        cuts: How many switches must be opened for it towards what stays off in any case.
    """

    segments: list[int]
    inner: list[int] = field(default_factory=list)
    links: list[tuple[int, int]] = field(default_factory=list)
    ties: list[tuple[int, int]] = field(default_factory=list)
    cuts: int = 0
    worth: float = 0.0
    kw: float = 0.0
    ohm: float = 0.0


@dataclass(frozen=True)
class Sizes:
    """By segment: its net load without the sign, and the impedance of its lines together."""

    kw: Sequence[float]
    ohm: Sequence[float]


class Route(NamedTuple):
    """How a block is reached: from a `parent` block or a `TIE`, over so much impedance."""

    parent: int
    switch: int
    ohm: float


class Entry(NamedTuple):
    """A switch through which a block without power could be fed."""

    switch: int
    parent: int
    block: int


def blocks_of(
    scene: Scene,
    supply: Supply,
    segments: Collection[int],
    hours: float,
    barred: Collection[int],
    sizes: Sizes,
) -> list[Block]:
    board = scene.board
    blocks = [Block(members) for members in _fed_together(scene, segments, hours, barred)]
    block_of = {own: number for number, block in enumerate(blocks) for own in block.segments}
    for segment, number in block_of.items():
        block = blocks[number]
        block.worth += board.worth[segment]
        block.kw += sizes.kw[segment]
        block.ohm += sizes.ohm[segment]
        for switch, other in board.links[segment]:
            usable = switch not in barred and scene.ready_h(switch) <= hours
            if (beyond := block_of.get(other)) == number:
                if not board.open[switch] and switch not in barred and switch not in block.inner:
                    block.inner.append(switch)
            elif beyond is not None:
                if usable:
                    block.links.append((switch, beyond))
            elif (island := scene.island_from(supply, other, switch, segment)) is None:
                block.cuts += not board.open[switch]
            elif usable:
                block.ties.append((switch, island))
    return blocks


def _fed_together(
    scene: Scene, segments: Collection[int], hours: float, barred: Collection[int]
) -> Iterator[list[int]]:
    board = scene.board
    fixed = _not_worth_opening(scene, segments, barred)

    def stays_closed(switch: int, other: int) -> bool:
        if board.open[switch] or other not in segments:
            return False
        return switch in fixed or scene.ready_h(switch) > hours

    seen: set[int] = set()
    for start in sorted(segments):
        if start not in seen:
            members = board.spread([start], stays_closed)
            seen.update(members)
            yield members


def _not_worth_opening(
    scene: Scene, segments: Collection[int], barred: Collection[int]
) -> set[int]:
    """A bare line goes with what it hangs on, and one that merely leads on with one of its ends."""
    board = scene.board
    closed = {
        segment: [link for link in board.links[segment] if not board.open[link[0]]]
        for segment in sorted(segments)
        if not board.worth[segment]
    }
    fixed = set()
    dead_ends = [segment for segment, links in closed.items() if len(links) == 1]
    for segment in dead_ends:
        for switch, other in closed.pop(segment):
            if other in segments and switch not in barred:
                fixed.add(switch)
                if other in closed:
                    closed[other].remove((switch, segment))
                    if len(closed[other]) == 1:
                        dead_ends.append(other)
    for segment in closed:
        if len(board.links[segment]) == 2:
            inward = [own for own, other in closed[segment] if other in segments]
            fixed.update([own for own in inward if own not in barred][:1])
    return fixed


def pockets_of(blocks: Sequence[Block]) -> list[list[int]]:
    """The groups of blocks that usable switches join, if they are worth something."""
    pockets = []
    seen = set()
    for start in range(len(blocks)):
        if start in seen:
            continue
        seen.add(start)
        pocket = [start]
        for block in pocket:
            for _, other in blocks[block].links:
                if other not in seen:
                    seen.add(other)
                    pocket.append(other)
        if any(blocks[block].worth for block in pocket):
            pockets.append(pocket)
    return pockets


def routes_from(
    entries: Iterable[Entry],
    blocks: Sequence[Block],
    is_open: Sequence[bool],
    *,
    taken: Collection[int],
    barred: Collection[int] = (),
) -> dict[int, Route]:
    """To each block, the route with the fewest switches to close, and of those the shortest.

    Every block comes after its parent.
    """
    heap = [
        (int(parent == TIE or is_open[switch]), 0.0, switch, parent, block)
        for switch, parent, block in entries
        if switch not in barred
    ]
    heapify(heap)
    routes: dict[int, Route] = {}
    while heap:
        closings, ohm, switch, parent, block = heappop(heap)
        if block in routes:
            continue
        ohm += blocks[block].ohm
        routes[block] = Route(parent, switch, ohm)
        for switch, other in blocks[block].links:
            if other not in routes and other not in taken and switch not in barred:
                heappush(heap, (closings + is_open[switch], ohm, switch, block, other))
    return routes


def by_merit(routes: dict[int, Route], blocks: Sequence[Block]) -> list[int]:
    """The blocks of worth, those first that bring the most for the strain that they add.

    A poor block counts together with the better ones that wait behind it (Horn 1972). Far ones
    strain the voltage more than near ones, so their load counts up to twice.
    """
    longest = max(route.ohm for route in routes.values()) or 1.0
    runs: dict[int, list[tuple[float, float, float, list[int]]]] = {}  # The best last.
    for block, route in reversed(routes.items()):
        waiting = runs.pop(block, [])
        worth = blocks[block].worth
        strain = blocks[block].kw * (1 + route.ohm / longest) + 1e-6
        members = [block] if worth else []
        while waiting and waiting[-1][0] * strain > worth:
            _, more_worth, more_strain, more = waiting.pop()
            worth += more_worth
            strain += more_strain
            members += more
        if members:
            waiting.append((worth / strain, worth, strain, members))
        parent = route.parent if route.parent in routes else TIE
        if parent in runs:
            waiting = sorted(runs[parent] + waiting, key=itemgetter(0))
        runs[parent] = waiting
    return [block for *_, members in reversed(runs[TIE]) for block in members]


def along_trunk(
    routes: dict[int, Route], blocks: Sequence[Block], rivals: Iterable[int]
) -> list[list[int]]:
    """The blocks on the way to the rivals, the nearest first, each with all that branches off it.

    Whoever takes the first few of these groups leaves nothing that the rivals cannot reach.
    """
    trunk = {block for block, route in routes.items() if route.parent not in routes}
    for block in rivals:
        while block in routes and block not in trunk:
            trunk.add(block)
            block = routes[block].parent
    group_of: dict[int, list[int]] = {}
    groups = []
    for block, route in routes.items():
        if block in trunk:
            groups.append(group := list[int]())
        else:
            group = group_of[route.parent]
        group_of[block] = group
        if blocks[block].worth:
            group.append(block)
    return [group for group in groups if group]
