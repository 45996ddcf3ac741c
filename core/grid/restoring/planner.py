"""One case from its trip to its last switching stage."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..flow.limits import Breach, Verdict
from .blocks import Block, Sizes, blocks_of
from .connecting import add_as_normal, connect_all, parts_of
from .improving import FEW_BLOCKS
from .referee import Asking, Referee
from .scene import Change, Islands, Scene, Supply
from .search import best_trial
from .trials import ROUNDING, Moves, Trial

_NOT_CALCULATED = Verdict(complete=False)


@dataclass(frozen=True)
class Plan:
    """What has power after each stage of switching, with the stage's hours.

    Attributes:
        verdict: On all that the trip and the switching change, at the worst stage.
        limited: The limits made it differ from the plan of connectivity.
        breaches: In a limited plan, the stations' segments that get power later than they could,
            or none, each with the limit in its way. In any plan, those fed beyond a limit.
    """

    stages: Sequence[tuple[float, Supply]]
    verdict: Verdict = _NOT_CALCULATED
    limited: bool = False
    breaches: Mapping[int, Breach] = field(default_factory=dict)

    def back_h(self) -> dict[int, float]:
        """When each restored segment gets its power."""
        latest_first = reversed(self.stages)
        return {segment: hours for hours, supply in latest_first for segment in supply.restored}


def plan_by_connectivity(scene: Scene) -> Plan:
    supply = Supply({}, Islands(scene.left_by_trip()))
    stages = []
    for hours in scene.first_hours():
        change = connect_all(scene, supply, hours)
        switches = {**supply.islands.switches, **change.islands(scene.board, supply.islands)}
        supply = Supply({**supply.restored, **change.restored}, Islands(switches))
        stages.append((hours, supply))
    return Plan(stages)


class Planner:
    """What was not interrupted is never switched, and what is back is never switched off again."""

    def __init__(self, scene: Scene, referee: Referee, sizes: Sizes) -> None:
        self._scene = scene
        self._referee = referee
        self._sizes = sizes
        self._banks = referee.banks(scene.back_h)

    def plan(self, *, enforce: bool) -> Asking[Plan]:
        """That of connectivity with its verdict, unless it breaks a limit that is enforced.

        The trip counts too: where a closed ring opens, its rest may be overloaded at once.
        """
        left = self._scene.left_by_trip()
        of_trip, islands = yield from self._referee.weigh(Islands(), left, self._banks)
        plan = yield from self._switched(Supply({}, islands), enforce)
        breaches = {} if of_trip.breach is None else (yield from self._beyond(islands, left))
        verdict = Verdict.worst_of([of_trip, plan.verdict])
        return replace(plan, verdict=verdict, breaches={**plan.breaches, **breaches})

    def _switched(self, start: Supply, enforce: bool) -> Asking[Plan]:
        supply = start
        stages, verdicts = [], []
        breaches: dict[int, Breach] = {}
        for hours in self._scene.first_hours():
            change = connect_all(self._scene, supply, hours)
            verdict, supply = yield from self._changed(supply, change)
            if verdict.breach is not None:
                if enforce:
                    return (yield from self._within_limits(start, verdict.breach))
                beyond = yield from self._beyond(supply.islands, _islands_of(supply))
                breaches.update({own: beyond[own] for own in beyond.keys() & supply.restored})
            stages.append((hours, supply))
            verdicts.append(verdict)
        return Plan(stages, Verdict.worst_of(verdicts), breaches=breaches)

    def _beyond(self, islands: Islands, numbers: Iterable[int]) -> Asking[dict[int, Breach]]:
        """The stations' segments in those of these islands that break a limit."""
        board = self._scene.board
        breaches = {}
        for number in numbers:
            switches = islands.switches[number]
            verdict, _ = yield from self._referee.weigh(islands, {number: switches}, self._banks)
            if verdict.breach is not None:
                segments = board.topology.network.ends[list(switches)].ravel().tolist()
                own = (seg for seg in segments if board.worth[seg] and not board.source[seg])
                breaches.update(dict.fromkeys(own, verdict.breach))
        return breaches

    def _within_limits(self, start: Supply, of_plain_plan: Breach) -> Asking[Plan]:
        """Stage by stage, as much as can be. If an early stage spoils the end, the end decides."""
        scene = self._scene
        *early, last = scene.all_hours()
        stages, held_back = yield from self._in_stages(start, [*early, last])
        end = stages[-1][1] if stages else start
        switched_early = bool(stages) and stages[0][0] < last
        if switched_early and scene.worth(scene.waiting(end, last)):
            target, still_held = yield from self._stage(start, last)
            if scene.worth(target.restored) > scene.worth(end.restored) + ROUNDING:
                stages, early_held = yield from self._in_stages(start, early, target)
                stages.append((last, target))
                held_back = {**held_back, **early_held, **still_held}

        verdicts = []
        for _, supply in stages:
            switched = {own: supply.islands.switches[own] for own in _islands_of(supply)}
            verdict, _ = yield from self._referee.weigh(supply.islands, switched, self._banks)
            verdicts.append(verdict)
        back_h = Plan(stages).back_h()
        late = {
            segment: held_back.get(segment, of_plain_plan)
            for segment, possible_h in scene.back_h.items()
            if scene.board.worth[segment] and back_h.get(segment, math.inf) > possible_h
        }
        return Plan(stages=stages, verdict=Verdict.worst_of(verdicts), limited=True, breaches=late)

    def _in_stages(
        self, supply: Supply, times: Sequence[float], target: Supply | None = None
    ) -> Asking[tuple[list[tuple[float, Supply]], dict[int, Breach]]]:
        stages = []
        held_back: dict[int, Breach] = {}
        for hours in times:
            after, held = yield from self._stage(supply, hours, target)
            held_back.update(held)
            if len(after.restored) > len(supply.restored):
                stages.append((hours, supply := after))
        return stages, held_back

    def _stage(
        self, supply: Supply, hours: float, target: Supply | None = None
    ) -> Asking[tuple[Supply, dict[int, Breach]]]:
        """With a `target`, only what leads there: its segments, through its closed switches."""
        scene = self._scene
        waiting = scene.waiting(supply, hours)
        barred: set[int] = set()
        if target is not None:
            waiting, barred = _towards(scene, target, waiting, hours)
        if not scene.worth(waiting):
            return supply, {}
        supply = yield from self._with_own_sources(supply, waiting, hours)
        waiting -= supply.restored.keys()
        as_usual = yield from self._reclosed(supply, waiting, hours, barred)
        best, held = yield from self._searched(as_usual, waiting, hours, barred)
        few = sum(bool(scene.board.worth[segment]) for segment in waiting) <= FEW_BLOCKS
        if held and few and as_usual is not supply:
            # A station that is fed from elsewhere leaves room on its own feeder for others.
            other, other_held = yield from self._searched(supply, waiting, hours, barred)
            if scene.worth(other.restored) > scene.worth(best.restored) + ROUNDING:
                return other, other_held
        return best, held

    def _searched(
        self, supply: Supply, segments: set[int], hours: float, barred: Collection[int]
    ) -> Asking[tuple[Supply, dict[int, Breach]]]:
        scene = self._scene
        waiting = segments - supply.restored.keys()
        blocks = blocks_of(scene, supply, waiting, hours, barred, self._sizes)
        moves = Moves(board=scene.board, blocks=blocks, referee=self._referee, banks=self._banks)
        trial = yield from best_trial(moves, supply.islands)
        restored = dict(supply.restored)
        for block, feed in trial.fed.items():
            restored.update(dict.fromkeys(blocks[block].segments, feed.island))
        return Supply(restored, trial.islands), _held_back(blocks, trial)

    def _with_own_sources(
        self, supply: Supply, waiting: Collection[int], hours: float
    ) -> Asking[Supply]:
        """A sound source comes back once it is isolated, with all that cannot be cut off it yet."""
        scene = self._scene
        board = scene.board
        if not (sources := [segment for segment in waiting if board.source[segment]]):
            return supply
        segments = set(board.spread(sources, _held_closed(scene, hours)))
        change = Change()
        for part in parts_of(board, segments):
            add_as_normal(board, change, part.segments, part.closed)
        return (yield from self._changed(supply, change))[1]

    def _reclosed(
        self, supply: Supply, waiting: Collection[int], hours: float, barred: Collection[int]
    ) -> Asking[Supply]:
        """Feed each part in its usual way if that holds; a ring by one end if that is enough."""
        scene = self._scene
        board = scene.board
        for part in parts_of(board, waiting, barred):
            tripped = [
                switch
                for switch, _, other in part.links
                if not board.open[switch]
                and scene.is_uninterrupted(other)
                and scene.ready_h(switch) <= hours
            ]
            if not tripped or not scene.worth(part.segments):
                continue
            feeder = board.feeder[part.segments[0]]
            closings = [[switch] for switch in tripped]
            if len(tripped) > 1:
                closings.append(tripped)
            for closing in closings:
                change = Change(
                    dict.fromkeys(part.segments, feeder), {feeder: [*closing, *part.closed]}
                )
                verdict, after = yield from self._changed(supply, change)
                if verdict.breach is None:
                    supply = after
                    break
        return supply

    def _changed(self, supply: Supply, change: Change) -> Asking[tuple[Verdict, Supply]]:
        changed = change.islands(self._scene.board, supply.islands)
        verdict, islands = yield from self._referee.weigh(supply.islands, changed, self._banks)
        return verdict, Supply({**supply.restored, **change.restored}, islands)


def _islands_of(supply: Supply) -> list[int]:
    return sorted({island for island in supply.restored.values() if island >= 0})


def _held_closed(scene: Scene, hours: float) -> Callable[[int, int], bool]:
    """Whether a switch between segments without power is closed and cannot be opened yet."""
    return lambda switch, _: not scene.board.open[switch] and scene.ready_h(switch) > hours


def _towards(
    scene: Scene, target: Supply, waiting: set[int], hours: float
) -> tuple[set[int], set[int]]:
    """The waiting segments that can be fed as they will be in the end, and the barred switches."""
    board = scene.board
    closed = {switch for island in target.islands.switches.values() for switch in island}
    segments = waiting & target.restored.keys()
    links = [(own, *link) for own in segments for link in board.links[own] if link[0] not in closed]
    is_held = _held_closed(scene, hours)
    tied_down = [segment for segment, switch, other in links if is_held(switch, other)]
    return segments - set(board.spread(tied_down, is_held)), {switch for _, switch, _ in links}


def _held_back(blocks: Sequence[Block], trial: Trial) -> dict[int, Breach]:
    """Each block that is left takes the reason of the nearest at which an attempt was stopped."""
    reason = {block: breach for block, breach in trial.stopped.items() if block not in trial.fed}
    reached = list(reason)
    for block in reached:
        for _, other in blocks[block].links:
            if other not in reason and other not in trial.fed:
                reason[other] = reason[block]
                reached.append(other)
    return {own: breach for block, breach in reason.items() for own in blocks[block].segments}
