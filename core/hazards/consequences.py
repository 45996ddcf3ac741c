"""What the failures of each event do to the grid, and to the ICT that depends on it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Bools, Floats, Ints, group_sum
from ..grid.draws import Blackouts
from ..grid.events import Damage
from ..grid.topology import Topology
from ..progress import Progress
from .elements import Elements, Role
from .failures import DrawnFailures, batches, distinct
from .ict import Ict


@dataclass(frozen=True)
class System:
    """The amounts are by station. `working` marks the ICT nodes that work in the normal state."""

    grid: Topology
    damage: Damage
    customers: Floats
    load_kw: Floats
    generation_kw: Floats
    ict: Ict | None = None
    working: Bools | None = None

    def count(self, role: Role) -> int:
        drawing = self.grid.drawing
        sizes = {Role.SOURCE: len(drawing.sources), Role.LINE: len(drawing.lines)}
        sizes[Role.NODE], sizes[Role.LINK] = (
            (len(self.ict.nodes), len(self.ict.links)) if self.ict else (0, 0)
        )
        return sizes.get(role, len(drawing.stations))


@dataclass(frozen=True)
class States:
    """A row for each set of failures. An asset is `cut` if it is intact and yet without power."""

    failed: dict[Role, Bools]
    cut: Bools
    lines_cut: Bools
    dark: Bools


@dataclass(frozen=True)
class Tally:
    """In how many events each asset was in each state, and the `sizes` of each damaging event."""

    counts: dict[str, Floats] = field(default_factory=dict)
    sizes: dict[str, Floats] = field(default_factory=dict)


class Response:
    def __init__(self, system: System, elements: Elements) -> None:
        self._system, self._elements = system, elements
        self._blackouts = Blackouts(system.grid, system.damage)
        self._main = system.grid.main_segments()

    def states(self, sets: list[Ints]) -> States:
        system, elements, grid = self._system, self._elements, self._system.grid
        case = np.repeat(np.arange(len(sets)), [len(own) for own in sets])
        element = np.concatenate(sets)
        failed = {role: np.zeros((len(sets), system.count(role)), dtype=bool) for role in Role}
        for role, mask in failed.items():
            own = elements.role[element] == role
            mask[case[own], elements.row[element[own]]] = True
        on_line = elements.segment[element] >= 0
        faults = case[on_line], elements.segment[element[on_line]]
        segments = self._blackouts.segments(failed[Role.STATION], faults, failed[Role.SOURCE])
        cut = segments[:, grid.station_segment] & ~failed[Role.STATION]
        dark = cut | (failed[Role.STATION] & grid.supplied[grid.station_segment])
        return States(failed, cut, segments[:, self._main] & ~failed[Role.LINE], dark)

    def tally(self, failures: DrawnFailures, seed: int, progress: Progress) -> Tally:
        system, (which, sets), tally = self._system, distinct(failures), Tally()
        repeats, rng = np.bincount(which), np.random.default_rng([seed, 2])
        order, first = np.argsort(which, kind="stable"), np.r_[0, np.cumsum(repeats)]
        spans = batches(len(sets), len(system.grid.network), progress) if sets else [(0, 0)]
        for start, size in spans:
            states = self.states(sets[start : start + size] or [np.empty(0, dtype=np.int64)])
            events = order[first[start] : first[start + size]]
            case, times = which[events] - start, np.r_[repeats[start : start + size], 0]
            for name, mask in self._masks(states).items():
                rows, assets = np.nonzero(mask)
                self._count(tally, name, np.bincount(assets, times[rows], mask.shape[1]))
            sizes = {name: values[case] for name, values in self._sizes(states).items()}
            if system.ict:
                sizes.update(self._ict(system.ict, states, case, tally, rng))
            for name, values in sizes.items():
                tally.sizes.setdefault(name, np.zeros(len(failures)))[events] = values
        return tally

    @staticmethod
    def _count(tally: Tally, name: str, more: Floats | Ints) -> None:
        tally.counts[name] = tally.counts.get(name, 0.0) + more.astype(float)

    @staticmethod
    def _masks(states: States) -> dict[str, Bools]:
        failed = states.failed
        return {
            "failed": failed[Role.STATION],
            "cut": states.cut,
            "tripped": failed[Role.PLANT],
            "lines_failed": failed[Role.LINE],
            "lines_cut": states.lines_cut,
        }

    def _sizes(self, states: States) -> dict[str, Floats]:
        system, failed = self._system, states.failed

        def total(mask: Bools, amounts: Floats) -> Floats:
            rows, assets = np.nonzero(mask)
            return group_sum(rows, np.nan_to_num(amounts)[assets], len(mask)).round(6)

        sizes = {
            "customers": total(states.dark, system.customers),
            "lines": failed[Role.LINE].sum(axis=1),
            "stations": states.dark.sum(axis=1),
        }
        if not np.isnan(system.load_kw).all():
            sizes["load_kw"] = total(states.dark, system.load_kw)
        if not np.isnan(system.generation_kw).all():
            sizes["gen_kw"] = total(states.dark | failed[Role.PLANT], system.generation_kw)
        if (self._elements.role == Role.PLANT).any():
            sizes["trips"] = failed[Role.PLANT].sum(axis=1)
        return sizes

    def _ict(
        self, ict: Ict, states: States, case: Ints, tally: Tally, rng: np.random.Generator
    ) -> dict[str, Floats]:
        """With and without the dependence on power, from the same draws."""
        damaged, broken = states.failed[Role.NODE], states.failed[Role.LINK]
        working = (
            np.ones(len(ict.nodes), dtype=bool)
            if self._system.working is None
            else self._system.working
        )
        alone = ((damaged | ict.unconnected(damaged, broken)) & working).sum(axis=1)
        unfed, coupled = states.dark[:, ict.station] & (ict.station >= 0), [np.empty(0)]
        for name in ("ict_damaged", "ict_power", "ict_connection"):
            self._count(tally, name, np.zeros(len(working)))
        for start, size in batches(len(case), 10 * (len(working) + len(ict.links)), Progress()):
            own = case[start : start + size]
            powerless = (
                unfed[own] & (rng.random((size, len(working))) < ict.unbacked) & ~damaged[own]
            )
            stranded = ict.unconnected(damaged[own] | powerless, broken[own])
            for name, mask in (
                ("ict_damaged", damaged[own]),
                ("ict_power", powerless),
                ("ict_connection", stranded),
            ):
                self._count(tally, name, mask.sum(axis=0))
            coupled.append(((damaged[own] | powerless | stranded) & working).sum(axis=1))
        return {"ict_nodes": np.concatenate(coupled), "ict_alone": alone[case]}
