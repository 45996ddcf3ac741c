"""How far `sensitivity` varies each assumption."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from ..i18n import Phrase
from ..risk import Model, default_model
from ..settings import Settings, random_seed, within
from ..usual import SHARE_FOR_PERCENT, Usual
from .variation import InputRanges

_WEIGHTS = Usual(
    Phrase("Weights of the risk index (± %)"), low=1, high=99, slips=[SHARE_FOR_PERCENT]
)
_THRESHOLDS = replace(_WEIGHTS, label=Phrase("Thresholds (± %)"))
_DEPTHS = replace(_WEIGHTS, label=Phrase("Depths (± %)"))
_VELOCITIES = replace(_WEIGHTS, label=Phrase("Velocities (± %)"))


@dataclass(frozen=True)
class SensitivitySettings(Settings):
    """How far each assumption varies, evenly up and down. The default ranges are illustrative.

    Attributes:
        top: The size of the top list: how many stations you could act on.
        weight_percent: Of each weight of the risk index. They are then scaled to add up to 1.
        threshold_percent: Of the thresholds. Half of the change is common to all stations, and half
            is each one's own.
        depth_percent: The same for the depths.
        velocity_percent: The same for the velocities.
        judgement_steps: Of the AHP judgements, on Saaty's scale: a 3 varied by one step lies
            between 2 and 4.
        health_change: Of each station's health index, which runs from 0 to 1.
        runs: With 1,000, a share is good to about 3 points.
        seed: The same seed always gives the same result.
        model: The one with which the stations were assessed. Another one is refused.
    """

    top: int = within(1, 10**7, default=10)
    weight_percent: float = within(0, 99, default=25.0, usual=_WEIGHTS)
    threshold_percent: float = within(0, 99, default=30.0, usual=_THRESHOLDS)
    depth_percent: float = within(0, 99, default=30.0, usual=_DEPTHS)
    velocity_percent: float = within(0, 99, default=30.0, usual=_VELOCITIES)
    judgement_steps: float = within(0, 16, default=1.0)
    health_change: float = within(0, 1, default=0.1)
    runs: int = within(1, 10**6, default=1000)
    seed: int = random_seed()
    model: Model = field(default_factory=default_model, repr=False)

    @property
    def ranges(self) -> InputRanges:
        return InputRanges(
            weights=self.weight_percent / 100,
            thresholds=self.threshold_percent / 100,
            depths=self.depth_percent / 100,
            velocities=self.velocity_percent / 100,
            judgements=self.judgement_steps,
            health=self.health_change,
        )
