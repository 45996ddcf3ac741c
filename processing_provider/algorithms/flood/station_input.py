"""The stations that are laid on flood maps, which may be a list or a drawing without a CRS."""

from __future__ import annotations

from ....core.geometry.crs import first_known
from ....core.i18n import tr
from ....core.progress import Progress
from ....core.risk.flooding import FloodMaps
from ....core.tables.fields import X_FIELD, Y_FIELD
from ...framework import parameters as p
from ...framework.flood_parameters import TABLE_CRS
from ...framework.run import Run
from ...inputs.crs import crs_clues
from ...inputs.layer_table import LayerTable
from ...inputs.station_places import require_places


def read_stations(run: Run, maps: FloodMaps, progress: Progress) -> LayerTable:
    given = run.crs(TABLE_CRS)
    of_map = first_known(*(scenario.depth.crs for scenario in maps.scenarios))
    stations = run.table(
        p.INPUT, progress, crs_clues(run.context.transformContext(), given, of_map)
    )
    require_places(stations)
    if stations.is_from_coordinates:
        run.heed(X_FIELD.key.upper())
        run.heed(Y_FIELD.key.upper())
    if given is not None and stations.crs is given:
        run.used[run.label(TABLE_CRS)] = given.name
    elif given is not None:
        run.without_effect(TABLE_CRS, tr("The layer has a CRS of its own."), always=True)
    return stations
