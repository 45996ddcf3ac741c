"""From an assessment to a decision: yearly loss, how sure the ranking is, and what to protect.

Each analysis reads a table of assessed stations: the layer that “Assess flood risk” writes, or a
frame whose columns were made with the functions of `gridrisk.core.risk`.
"""

from ..grid.events import Damage
from .annual import annual_loss
from .cost_curves import CostCurve
from .protection import ProtectionSettings, protect
from .ranking import sensitivity
from .sensitivity_settings import SensitivitySettings
from .stakes import LossSettings

__all__ = [
    "CostCurve",
    "Damage",
    "LossSettings",
    "ProtectionSettings",
    "SensitivitySettings",
    "annual_loss",
    "protect",
    "sensitivity",
]
