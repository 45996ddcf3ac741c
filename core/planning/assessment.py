"""An assessed layer's own figures, checked against the model so that they can be varied."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..i18n import quoted, tr
from ..risk import Model, exposure_index, risk_index
from ..risk.index import Risk

TOLERANCE = 1e-6


@dataclass(frozen=True)
class Water:
    """Depth and velocity have a row for each scenario."""

    depth_m: Floats
    velocity_ms: Floats
    threshold_m: Floats

    def exposure(self, model: Model) -> Floats:
        return exposure_index(self.depth_m, self.velocity_ms, self.threshold_m, model=model)


@dataclass(frozen=True)
class Assessment:
    """What the layer lacks is None."""

    model: Model
    exposure: Floats
    water: Water | None
    health: Floats | None
    criticality: Floats | None

    def risk(self) -> Risk:
        return risk_index(list(self.exposure), self.health, self.criticality, model=self.model)

    def check(self, layer: str, stored_risk: Floats | None) -> None:
        """With another model than the assessment's, every figure would be plausible and wrong."""
        pairs = [("expo", self.water.exposure(self.model), self.exposure)] if self.water else []
        pairs += [] if stored_risk is None else [("risk", self.risk().index, stored_risk)]
        for field, ours, stored in pairs:
            if (differs := np.abs(ours - stored) > TOLERANCE).any():
                raise InputError(
                    tr(
                        "The field {field} of {layer} is not what this model gives. Choose the "
                        "model file with which it was assessed, or assess it again.",
                        field=f"{field}_{np.nonzero(differs)[0][0] + 1}",
                        layer=quoted(layer),
                    )
                )
