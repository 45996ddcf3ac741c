"""What each station of a part loses by being cut off, apart from the draws of the choice."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...progress import Progress
from ..settings import ProtectionSettings
from .expectation import all_events, in_chunks, is_enumerable, spread_evenly
from .options import StationOptions
from .parts import CutOff, GridPart

BATCHES = 10  # Their spread gives the standard error.
_DRAWS_PER_LOAD_FLOW = 10
_OF_THE_CHECK = 1  # Keeps these draws apart from those of the choice.


@dataclass(frozen=True)
class CutOffLoss:
    """In one part of the grid, with one plan.

    Attributes:
        eur: By scenario and station.
        batch_eur: The discounted total by each batch of draws; all the same if it is exact.
        limit_eur: How much of the yearly total is due to the limits.
    """

    eur: Floats
    batch_eur: Floats
    limit_eur: float


def cut_off_loss(
    part: GridPart,
    measure: Ints,
    options: StationOptions,
    settings: ProtectionSettings,
    progress: Progress,
) -> CutOffLoss:
    """With these measures at the stations that can fail. Every plan meets the same draws."""
    chances = options.chances_with(part.can_fail, measure)
    if is_enumerable(part, within_limits=part.enforces):
        cut_off, unlimited = _enumerated(part, chances, progress)
    else:
        cut_off, unlimited = _sampled(part, chances, settings, progress)
    part.by_connectivity.forget()
    euros = options.cut_off_eur[part.stations]
    return CutOffLoss(
        eur=np.maximum(cut_off.mean(axis=0), 0) * euros,
        batch_eur=np.broadcast_to(options.discounted(cut_off @ euros), BATCHES),
        limit_eur=float((cut_off - unlimited).mean(axis=0) @ euros @ options.weights),
    )


def _enumerated(part: GridPart, chances: Floats, progress: Progress) -> tuple[Floats, Floats]:
    """The chance of being cut off by batch, scenario and station; and that without limits."""
    events = all_events(len(part.can_fail))
    likelihood = np.where(events, chances[:, None], 1 - chances[:, None]).prod(axis=2)[None]
    return (
        likelihood @ part.exactly(events, progress.part(0, 0.9)),
        likelihood @ part.by_connectivity(events, progress.part(0.9, 1)),
    )


def _sampled(
    part: GridPart, chances: Floats, settings: ProtectionSettings, progress: Progress
) -> tuple[Floats, Floats]:
    """The same from draws.

    Load flows are slow, so enforced limits are estimated in all draws, and a tenth as many show by
    how much that estimate is off.
    """
    rng = np.random.default_rng([settings.seed, _OF_THE_CHECK, int(part.can_fail[0])])

    def batches(draws: float) -> Floats:
        size = math.ceil(draws / BATCHES)
        return np.array([spread_evenly(rng, size, len(part.can_fail)) for _ in range(BATCHES)])

    def share(cut_off: CutOff, draws: Floats, start: float, end: float) -> Floats:
        found = []
        cells = len(chances) * draws.shape[1] * len(part.stations)
        for some, own in in_chunks(draws, cells, progress.part(start, end)):
            failed = some[:, None] < chances[:, None]
            dark = cut_off(failed.reshape(-1, failed.shape[3]), own)
            found.append(dark.reshape(*failed.shape[:3], -1).mean(axis=2))
        return np.concatenate(found)

    draws = batches(settings.draws)
    if not part.enforces:
        unlimited = share(part.by_connectivity, draws, 0, 1)
        return unlimited, unlimited
    few = batches(settings.draws / _DRAWS_PER_LOAD_FLOW)
    unlimited = share(part.by_connectivity, draws, 0, 0.1)
    estimate = share(part.estimated, draws, 0.1, 0.15)
    off_by = share(part.estimated, few, 0.15, 0.2) - share(part.exactly, few, 0.2, 1)
    return estimate - off_by, unlimited
