"""From an assessment to a decision: yearly loss, how sure the ranking is, and what to protect.

Each analysis reads a table of assessed stations: the layer that “Assess flood risk” writes, or a
frame whose columns were made with the functions of `gridrisk.core.risk`. Only `calibrate` reads
what was seen in a real flood.
"""

from typing import TYPE_CHECKING

from ..public_names import on_first_use

if TYPE_CHECKING:
    from ..calibration.analysis import calibrate
    from ..calibration.settings import CalibrationSettings
    from ..grid.settings import Damage
    from .annual import annual_loss
    from .cost_curves import CostCurve
    from .protection import protect
    from .ranking import sensitivity
    from .settings import LossSettings, ProtectionSettings, SensitivitySettings
else:
    __getattr__, __dir__ = on_first_use(
        __name__,
        {
            "..calibration.analysis": ["calibrate"],
            "..calibration.settings": ["CalibrationSettings"],
            "..grid.settings": ["Damage"],
            ".annual": ["annual_loss"],
            ".cost_curves": ["CostCurve"],
            ".protection": ["protect"],
            ".ranking": ["sensitivity"],
            ".settings": ["LossSettings", "ProtectionSettings", "SensitivitySettings"],
        },
    )

__all__ = [
    "CalibrationSettings",
    "CostCurve",
    "Damage",
    "LossSettings",
    "ProtectionSettings",
    "SensitivitySettings",
    "annual_loss",
    "calibrate",
    "protect",
    "sensitivity",
]
