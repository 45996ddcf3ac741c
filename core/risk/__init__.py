"""Flood risk of substations: exposure, health, criticality, and the index that joins them."""

from typing import TYPE_CHECKING

from ..public_names import on_first_use

if TYPE_CHECKING:
    from ..tables.choices import Missing
    from .ahp import ahp_weights
    from .criticality import criticality_index
    from .exposure import exposure_index
    from .health import health_index
    from .index import risk_index
    from .model import Model
    from .model_file import default_model, load_model, save_model
else:
    __getattr__, __dir__ = on_first_use(
        __name__,
        {
            "..tables.choices": ["Missing"],
            ".ahp": ["ahp_weights"],
            ".criticality": ["criticality_index"],
            ".exposure": ["exposure_index"],
            ".health": ["health_index"],
            ".index": ["risk_index"],
            ".model": ["Model"],
            ".model_file": ["default_model", "load_model", "save_model"],
        },
    )

__all__ = [
    "Missing",
    "Model",
    "ahp_weights",
    "criticality_index",
    "default_model",
    "exposure_index",
    "health_index",
    "load_model",
    "risk_index",
    "save_model",
]
