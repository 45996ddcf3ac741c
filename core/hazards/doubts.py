"""Who is left without a result where the chance of failing is unknown, such as off a raster."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, taken
from ..i18n import plural, tr
from ..remarks import Remarks
from .asset_classes import require_any
from .consequences import Response
from .elements import Elements, Role
from .system import System


@dataclass(frozen=True)
class Doubts:
    """Masks of the assets of which something is unknown.

    Attributes:
        failing: By kind, those of which it is unknown how likely they are to fail.
        stations: Those that would be without power if all of them failed.
        lines: The same of the lines.
        nodes: The ICT nodes that could then be out of service.
    """

    failing: Mapping[Role, Bools]
    stations: Bools
    lines: Bools
    nodes: Bools


def set_aside(system: System, elements: Elements, unknown: Bools) -> tuple[Elements, Doubts]:
    """The elements that are not `unknown`, and who is left without a result by the others."""
    known = taken(elements, ~unknown)
    require_any(known)
    each = [
        Response(system, elements, snapshot).states([np.flatnonzero(unknown)])
        for snapshot in system.operation.snapshots
    ]
    failing = {role: mask[0] for role, mask in each[0].failed.items()}
    dark = np.any([states.dark[0] for states in each], axis=0)
    stations_cut = np.any([states.stations_cut[0] for states in each], axis=0)
    lines_cut = np.any([states.lines_cut[0] for states in each], axis=0)
    nodes = failing[Role.NODE]
    if (ict := system.ict) is not None:
        down = nodes | dark[ict.station]
        nodes = down | ict.unconnected(down[None], failing[Role.LINK][None])[0]

    _note(system.remarks, failing[Role.STATION], stations_cut)
    _note(system.line_remarks, failing[Role.LINE], lines_cut)
    _note(system.node_remarks, failing[Role.NODE], nodes & ~failing[Role.NODE])
    if unknown.any():
        system.remarks.warn(
            plural(
                sum(int(mask.sum()) for mask in failing.values()),
                "The chance of failure of one asset is unknown, as happens off the raster. It and "
                "all that depends on it have no result, and the totals are too low.",
                "The chance of failure of {spelled} assets is unknown, as happens off the raster. "
                "They and all that depends on them have no result, and the totals are too low.",
            )
        )
    lines = lines_cut | failing[Role.LINE]
    return known, Doubts(failing=failing, stations=dark, lines=lines, nodes=nodes)


def _note(remarks: Remarks, unknown: Bools, dependent: Bools) -> None:
    remarks.note(unknown, tr("The intensity or the chance of failure is unknown here."))
    remarks.note(dependent, tr("It depends on assets whose chance of failure is unknown."))
