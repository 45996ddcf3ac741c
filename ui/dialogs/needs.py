"""Which layer each algorithm wants for each of its parameters."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.risk.fields import EXPOSURE
from .roles import LayerRole


@dataclass(frozen=True)
class Need:
    """A layer in this role.

    Attributes:
        after: The algorithms whose newest result goes before the user's own layer.
        field: One that the layer must have.
        otherwise: The role that will do if no layer has the first.
    """

    role: LayerRole
    after: tuple[str, ...] = ()
    field: str = ""
    otherwise: LayerRole | None = None


_IMPORT = ("importgrid",)
_STEPS = ("supply", "exposure", "health", "criticality")
_ASSESSMENTS = ("assess", "riskindex")
_EXPOSURE = EXPOSURE.numbered(1).name

_STATIONS = Need(LayerRole.STATIONS, (*_IMPORT, "supply"))
_NEXT_STEP = Need(LayerRole.STATIONS, (*_IMPORT, *_STEPS))
_EXPOSED = Need(LayerRole.STATIONS, (*_ASSESSMENTS, *_STEPS), _EXPOSURE)
_ASSESSED = Need(LayerRole.STATIONS, _ASSESSMENTS)
_SECTIONS = Need(LayerRole.MAINS, ("sections",), otherwise=LayerRole.LINES)
_IN_A_FLOOD = {"STATIONS": Need(LayerRole.STATIONS, (*_IMPORT, *_ASSESSMENTS, "exposure"))}
_WITH_RATES = {
    "STATIONS": Need(LayerRole.STATIONS, (*_IMPORT, "failurerates")),
    "LINES": Need(LayerRole.LINES, (*_IMPORT, "failurerates")),
}

_BY_ALGORITHM = {
    "supply": {"INPUT": Need(LayerRole.STATIONS, _IMPORT)},
    "assess": {"INPUT": _STATIONS},
    "chain": {"INPUT": _STATIONS},
    "exposure": {"INPUT": _NEXT_STEP},
    "health": {"INPUT": _NEXT_STEP},
    "criticality": {"INPUT": _NEXT_STEP},
    "riskindex": {"INPUT": _EXPOSED},
    "annualloss": {"INPUT": _EXPOSED},
    "protect": {"INPUT": _EXPOSED},
    "sensitivity": {"INPUT": _EXPOSED},
    "calibrate": {"INPUT": _STATIONS},
    "moran": {"INPUT": _ASSESSED},
    "clusters": {"INPUT": _ASSESSED},
    "validate": {"INPUT": _ASSESSED},
    "outage": _IN_A_FLOOD,
    "recovery": _IN_A_FLOOD,
    "reliability": _WITH_RATES,
    "remoteswitches": _WITH_RATES,
    "variants": _WITH_RATES,
    "sections": {"INPUT": Need(LayerRole.MAINS, otherwise=LayerRole.LINES)},
    "fitfailures": {"INPUT": _SECTIONS},
    "predictfailures": {"INPUT": _SECTIONS},
    "corrosion": {"INPUT": _SECTIONS},
}


def need_of(algorithm: str, parameter: str) -> Need | None:
    """Unless it is listed here, a parameter takes the role that has its name, if there is one."""
    if parameter in _BY_ALGORITHM.get(algorithm, {}):
        return _BY_ALGORITHM[algorithm][parameter]
    return Need(LayerRole[parameter], _IMPORT) if parameter in LayerRole.__members__ else None
