"""How shaking fades with distance, and which acceleration an intensity means."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING

from ..settings import Settings, within

if TYPE_CHECKING:
    from ..arrays import Floats

_G_CM_S2 = 981.0


class Conversion(IntEnum):
    """From intensity I to acceleration: log10(acceleration in cm/s²) = c0 + c1 · I."""

    WALD = 0
    MURPHY_OBRIEN = 1
    OWN = 2


# c0 and c1 by Wald et al. (1999), and by Murphy and O'Brien (1977).
_PUBLISHED = {Conversion.WALD: (1.66 / 3.66, 1 / 3.66), Conversion.MURPHY_OBRIEN: (0.25, 0.25)}


@dataclass(frozen=True)
class Ground(Settings):
    """Attenuation after Kövesligethy and Sponheuer, and the conversion to acceleration.

    Attributes:
        spreading: The degrees of intensity lost at ten times the distance from the focus.
        absorption: Per km.
        conversion: Whose c0 and c1 apply.
        c0: For `Conversion.OWN`.
        c1: For `Conversion.OWN`.
    """

    spreading: float = within(0, 20, default=3.0)
    absorption: float = within(0, 1, default=0.002)
    conversion: Conversion = Conversion.WALD
    c0: float = within(-5, 5, default=0.25)
    c1: float = within(0.01, 2, default=0.25)

    def intensity(self, epicentral: Floats, distance_km: Floats, depth_km: float) -> Floats:
        import numpy as np

        ray = np.hypot(distance_km, depth_km)
        loss = np.log10(ray / depth_km) + self.absorption * math.log10(math.e) * (ray - depth_km)
        return epicentral - self.spreading * loss

    def acceleration_g(self, intensity: Floats) -> Floats:
        c0, c1 = _PUBLISHED.get(self.conversion, (self.c0, self.c1))
        return 10 ** (c0 + c1 * intensity) / _G_CM_S2
