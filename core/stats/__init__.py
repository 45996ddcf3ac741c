"""Where high and low values cluster, and whether a risk agrees with the outages of an event."""

from typing import TYPE_CHECKING

from ..public_names import on_first_use

if TYPE_CHECKING:
    from .cluster_analysis import clusters
    from .moran_analysis import moran
    from .settings import (
        ClusterSettings,
        Correction,
        Inference,
        MoranSettings,
        NeighbourRule,
        ValidationSettings,
    )
    from .validation_analysis import validate
else:
    __getattr__, __dir__ = on_first_use(
        __name__,
        {
            ".cluster_analysis": ["clusters"],
            ".moran_analysis": ["moran"],
            ".settings": [
                "ClusterSettings",
                "Correction",
                "Inference",
                "MoranSettings",
                "NeighbourRule",
                "ValidationSettings",
            ],
            ".validation_analysis": ["validate"],
        },
    )

__all__ = [
    "ClusterSettings",
    "Correction",
    "Inference",
    "MoranSettings",
    "NeighbourRule",
    "ValidationSettings",
    "clusters",
    "moran",
    "validate",
]
