"""Which stations and sources fail, for `outage` and `recovery`."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ....core.i18n import tr
from ....core.remarks import Notes, Remarks
from ...framework import grid_parameters as g
from ...framework import parameters as p

if TYPE_CHECKING:
    from ....core.arrays import Floats
    from ....core.progress import Progress
    from ...framework.grid_layers import GridLayers
    from ...framework.run import Run

FAILED, FAILED_SOURCES = "FAILED", "FAILED_SOURCES"


@dataclass(frozen=True)
class Conditions:
    """1 where they hold, NaN where that is unknown; None if empty. `notes` go by station."""

    stations: Floats | None
    sources: Floats | None
    notes: Notes


def failed_stations() -> p.Parameter:
    help_text = tr('True for a station that fails, such as "expo_3" >= 0.5. NULL is unknown.')
    return p.expression(FAILED, tr("Failed stations"), help_text, g.STATIONS)


def failed_sources() -> p.Parameter:
    help_text = tr("True for a source that fails.")
    return p.expression(FAILED_SOURCES, tr("Failed sources"), help_text, g.SOURCES)


def unknown_state() -> p.Parameter:
    return p.choice(
        p.MISSING,
        tr("Stations of unknown state"),
        tr("Left empty, they and the stations whose power depends on them get no state."),
        [tr("Leave the result empty"), tr("Assume the worst"), tr("Assume the best")],
    )


def read_conditions(run: Run, layers: GridLayers, progress: Progress) -> Conditions:
    remarks = Remarks()
    stations = run.condition(FAILED, layers.stations, remarks, progress)
    sources = run.condition(
        FAILED_SOURCES, layers.sources, remarks.about_another_table(), progress.part(1, 1)
    )
    run.log(remarks)
    return Conditions(stations=stations, sources=sources, notes=remarks.notes)
