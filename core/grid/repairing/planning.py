"""From an event to the best order of repair that is found, and to what comes of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...progress import Progress
from ..events import Aftermath, aftermath_of, hours_off
from ..restoring.planner import Plan
from ..restoring.restoration import Restoration
from .chains import Chains
from .forecast import Forecast
from .generators import Generators
from .ordering import OrderSearch
from .repairs import Order, Repairs, Schedule


@dataclass(frozen=True)
class Course:
    """What an order comes to when the whole grid is switched anew after each repair.

    Attributes:
        grid_h: For each station, when the grid supplies it again; NaN if it has no state.
        back_h: The same, or when its generator runs.
        generators: The size at each station that has one, by its row.
        loss: The hours of all stations, each with its weight.
        plans: The checked switching after each repair.
    """

    schedule: Schedule
    grid_h: Floats
    back_h: Floats
    generators: dict[int, float]
    loss: float
    plans: Sequence[Plan]


@dataclass(frozen=True)
class RepairPlanner:
    """`source_h` is when the failed sources are back; the crews do not work on them."""

    restoration: Restoration
    aftermath: Aftermath
    repairs: Repairs
    generators: Generators
    source_h: float

    def best(self, by_priority: Order, progress: Progress) -> tuple[Course, Course]:
        """The best course that is found, and that of repairing by priority, which is no better."""
        restoration, part = self.restoration, progress.part
        usual_order = self.repairs.without_waiting(by_priority)
        usual = self._course(usual_order, restoration.if_it_matters(), part(0, 0.2))
        unlimited = Restoration(restoration.topology)
        order = self._searched(unlimited, [usual_order, by_priority], part(0.2, 0.6))
        best = self._course(order, restoration, part(0.6, 0.8))
        if restoration.enforces and self._limits_cost(best, unlimited):
            within = self._searched(restoration, [order, usual_order], part(0.8, 0.9))
            if within != order:
                other = self._course(within, restoration, part(0.9, 1))
                best = other if other.loss < best.loss else best
        if usual.loss < best.loss:
            best = self._course(usual_order, restoration, part(1, 1))
        return best, usual

    def _searched(self, restoration: Restoration, starts: list[Order], progress: Progress) -> Order:
        if len(self.repairs) < 2:
            return starts[0]
        forecast = Forecast(restoration, self.aftermath, self.repairs, self.source_h)
        if not restoration.enforces:
            starts = [*self._by_chains(), *starts]
        search = OrderSearch(self.repairs, forecast, self.generators, progress)
        return search.best(starts, judges_all=not restoration.enforces)

    def _by_chains(self) -> list[Order]:
        """With and without waiting for the water. A station with a generator is in no hurry."""
        chains, weight = Chains(self.aftermath, self.repairs), self.generators.weight
        without_generators = weight.copy()
        without_generators[list(self.generators.placed(self.generators.from_h + 1))] = 0
        orders = [chains.order(weight), chains.order(without_generators)]
        return [*orders, *map(self.repairs.without_waiting, orders)]

    def _limits_cost(self, course: Course, unlimited: Restoration) -> bool:
        """If they do not, the best order without them is also the best within them."""
        possible = aftermath_of(unlimited, self.aftermath.event)
        done_h = self._done_h(course.schedule)
        possible_h, _ = hours_off(unlimited, possible, done_h, self.source_h)
        return bool(((course.grid_h > possible_h) & self.aftermath.dark).any())

    def _course(self, order: Order, restoration: Restoration, progress: Progress) -> Course:
        schedule = self.repairs.schedule(order)
        grid_h, plans = hours_off(
            restoration, self.aftermath, self._done_h(schedule), self.source_h, progress
        )
        back_h = self.generators.back_h(grid_h)
        return Course(
            schedule=schedule,
            grid_h=grid_h,
            back_h=back_h,
            generators=self.generators.placed(grid_h),
            loss=float(np.nansum(self.generators.weight * back_h)),
            plans=plans,
        )

    def _done_h(self, schedule: Schedule) -> Floats:
        """By station."""
        done_h = np.full(len(self.aftermath.state), np.nan)
        done_h[self.repairs.station] = schedule.done_h
        return done_h
