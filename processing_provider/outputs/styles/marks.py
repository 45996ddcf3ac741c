"""What a result layer remembers of its run, in the project."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsMapLayer

_ALGORITHM, _MADE = "gridrisk/algorithm", "gridrisk/made"


@dataclass(frozen=True)
class ResultMark:
    """The algorithm that made a layer, and when, in seconds since 1970."""

    algorithm: str
    made_s: float

    @classmethod
    def of(cls, layer: QgsMapLayer) -> ResultMark | None:
        algorithm = layer.customProperty(_ALGORITHM)
        return cls(algorithm, float(layer.customProperty(_MADE, 0))) if algorithm else None

    def put_on(self, layer: QgsMapLayer) -> None:
        """Before it gets its styles, since each style keeps its own copy of the properties."""
        layer.setCustomProperty(_ALGORITHM, self.algorithm)
        layer.setCustomProperty(_MADE, repr(self.made_s))
