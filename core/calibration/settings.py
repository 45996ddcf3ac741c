"""The settings of `calibrate`."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..risk.settings import published_model
from ..settings import Settings, random_seed

if TYPE_CHECKING:
    from ..risk.model import Model


@dataclass(frozen=True)
class CalibrationSettings(Settings):
    """What is calibrated, and how it is checked.

    Attributes:
        model: The present one. Its curve keeps its shape, and only its thresholds are fitted.
        seed: Deals the stations into the folds of the cross-validation.
    """

    model: Model = field(default_factory=published_model, repr=False)
    seed: int = random_seed()
