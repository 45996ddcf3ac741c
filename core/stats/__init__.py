"""Where high and low values cluster, and whether a risk agrees with the outages of an event."""

from .cluster_analysis import clusters
from .moran_analysis import moran
from .settings import (
    ClusterSettings,
    Inference,
    MoranSettings,
    NeighbourRule,
    ValidationSettings,
)
from .significance import Correction
from .validation_analysis import validate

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
