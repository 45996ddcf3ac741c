"""The raster parameters of the flood algorithms: paired, named and opened."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import zip_longest

from ....core.errors import InputError
from ....core.i18n import listing, quoted, tr
from ....core.planning.periods import checked_years, warn_of_odd_years
from ....core.remarks import Remarks
from ....core.risk.flooding import FloodMaps, LengthUnit, Scenario, scenario_names
from ...framework.flood_parameters import (
    DEPTH,
    DEPTH_UNIT,
    NODATA,
    SCENARIOS,
    TERRAIN,
    VELOCITY,
    VELOCITY_UNIT,
    given_periods,
)
from ...framework.run import Run
from ...inputs.rasters import RasterLayer

_COUNT_AS_DRY = 0


def flood_maps(run: Run) -> FloodMaps:
    depths, velocities = run.rasters(DEPTH), run.rasters(VELOCITY)
    if not depths:
        raise InputError(tr("Choose at least one depth raster."))
    if velocities:
        _check_pairs(run, depths, velocities)
    _check_terrain(run, depths)
    names = scenario_names(given_names(run), [layer.name for layer in depths])
    return FloodMaps(
        scenarios=[
            Scenario(name, run.open(depth), run.open(velocity) if velocity else None)
            for name, depth, velocity in zip_longest(names, depths, velocities)
        ],
        terrain=next(map(run.open, run.rasters(TERRAIN)), None),
        depth_unit=LengthUnit(run.choice(DEPTH_UNIT)),
        velocity_unit=LengthUnit(run.choice(VELOCITY_UNIT)) if velocities else LengthUnit.METRES,
        nodata_is_dry=run.choice(NODATA) == _COUNT_AS_DRY,
    )


def scenario_periods(run: Run, maps: FloodMaps) -> list[float]:
    """The return periods that the user has given for the record; none if not."""
    given = given_periods(run)
    if not given:
        return []
    remarks = Remarks()
    years = checked_years(given, len(maps.scenarios))
    warn_of_odd_years(years, remarks)
    run.log(remarks)
    return years.tolist()


def map_files(run: Run) -> list[str]:
    return [layer.source for name in (DEPTH, VELOCITY, TERRAIN) for layer in run.rasters(name)]


def given_names(run: Run) -> list[str]:
    """With semicolons between them, names may hold commas."""
    text = run.text(SCENARIOS)
    return [name.strip() for name in re.split(";" if ";" in text else ",", text) if name.strip()]


def _check_pairs(
    run: Run, depths: Sequence[RasterLayer], velocities: Sequence[RasterLayer]
) -> None:
    pairs = [
        f"{n}: {depth.name if depth else '?'} + {velocity.name if velocity else '?'}"
        for n, (depth, velocity) in enumerate(zip_longest(depths, velocities), 1)
    ]
    if len(velocities) != len(depths):
        problem = tr(
            "Depth rasters: {depths}; velocity rasters: {velocities}. Give one velocity raster for "
            "each depth raster, or none. They pair up like this:",
            depths=len(depths),
            velocities=len(velocities),
        )
        raise InputError("\n".join([problem, *pairs]))
    run.inform(tr("Depth and velocity by scenario: {pairs}.", pairs="; ".join(pairs)))
    sources = {velocity.source for velocity in velocities}
    if both := [quoted(depth.name) for depth in depths if depth.source in sources]:
        run.warn(tr("Given both as depth and as velocity: {rasters}.", rasters=listing(both)))


def _check_terrain(run: Run, depths: Sequence[RasterLayer]) -> None:
    sources = {depth.source for depth in depths}
    if both := [terrain.name for terrain in run.rasters(TERRAIN) if terrain.source in sources]:
        raise InputError(
            tr(
                "The raster {raster} is given both as a depth raster (DEPTH) and as the terrain "
                "(TERRAIN). Leave the terrain empty, unless the rasters hold water levels.",
                raster=quoted(both[0]),
            )
        )
