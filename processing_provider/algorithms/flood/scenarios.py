"""The map parameters of the flood algorithms: paired, named and opened."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import zip_longest

from ....core.errors import InputError
from ....core.i18n import listing, plural, quoted, tr
from ....core.maps.flood_map import Terrain
from ....core.maps.names import Content
from ....core.maps.units import LengthUnit
from ....core.planning.periods import checked_years, warn_of_odd_years
from ....core.remarks import Remarks
from ....core.risk.flooding import FloodMaps, Scenario, scenario_names
from ...framework.flood_parameters import (
    BY_FOLDER,
    DEPTH,
    DEPTH_UNIT,
    NODATA,
    SCENARIOS,
    TERRAIN,
    VELOCITY,
    VELOCITY_UNIT,
    VELOCITY_VARIABLE,
    given_periods,
)
from ...framework.maps import depth_request, open_maps, read_raster, warn_of_unused_forms
from ...framework.run import Run
from ...inputs.maps.given import GivenMap, by_folder

_COUNT_AS_DRY, _ALL_OF_A_FOLDER = 0, 1


def flood_maps(run: Run) -> FloodMaps:
    depths, velocities = run.maps(DEPTH), run.maps(VELOCITY)
    if run.choice(BY_FOLDER) == _ALL_OF_A_FOLDER:
        depths, velocities = by_folder(depths), by_folder(velocities)
    if not depths:
        raise InputError(tr("Choose at least one depth map."))
    if velocities:
        _check_pairs(run, depths, velocities)
    _check_terrain(run, depths)
    names = scenario_names(given_names(run), [given.name for given in depths])
    unit = LengthUnit(run.choice(DEPTH_UNIT))
    terrain = read_raster(run, TERRAIN, Content.BED)

    request = depth_request(run, unit, has_terrain=terrain is not None)
    try:
        depth_maps = open_maps(run, depths, request, run.progress.part(0, 0.04))
    except InputError:
        _tell_of_folders(run, depths)
        raise
    of_velocities = replace(
        request, content=Content.VELOCITY, parameter=VELOCITY_VARIABLE, has_terrain=False
    )
    velocity_maps = open_maps(run, velocities, of_velocities, run.progress.part(0.04, 0.06))
    warn_of_unused_forms(run, request)
    _tell_of_velocities(run, depths, velocities, request.with_velocities)
    return FloodMaps(
        scenarios=[
            Scenario(name, depth, velocity)
            for name, depth, velocity in zip_longest(names, depth_maps, velocity_maps)
        ],
        terrain=None if terrain is None else Terrain(terrain.raster, terrain.unit),
        depth_unit=unit,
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
    return [layer.source for name in (DEPTH, VELOCITY, TERRAIN) for layer in run.maps(name)]


def given_names(run: Run) -> list[str]:
    """With semicolons between them, names may hold commas."""
    text = run.text(SCENARIOS)
    return [name.strip() for name in re.split(";" if ";" in text else ",", text) if name.strip()]


def _check_pairs(run: Run, depths: Sequence[GivenMap], velocities: Sequence[GivenMap]) -> None:
    pairs = [
        f"{n}: {depth.name if depth else '?'} + {velocity.name if velocity else '?'}"
        for n, (depth, velocity) in enumerate(zip_longest(depths, velocities), 1)
    ]
    if len(velocities) != len(depths):
        problem = plural(
            len(velocities),
            "There is one velocity map, but the number of depth maps is {depths}. Give one "
            "velocity map for each depth map, or none. They pair up like this:",
            "There are {count} velocity maps, but the number of depth maps is {depths}. Give one "
            "velocity map for each depth map, or none. They pair up like this:",
            depths=len(depths),
        )
        raise InputError("\n".join([problem, *pairs]))
    run.inform(tr("Depth and velocity by scenario: {pairs}.", pairs="; ".join(pairs)))


def _tell_of_velocities(
    run: Run,
    depths: Sequence[GivenMap],
    velocities: Sequence[GivenMap],
    with_velocities: Collection[str],
) -> None:
    """`with_velocities` are the sources that hold both."""
    sources = {velocity.source for velocity in velocities}
    twice = [own for own in depths if own.source in sources and own.source not in with_velocities]
    if twice and not run.text(VELOCITY_VARIABLE):
        names = listing(quoted(own.name) for own in twice)
        run.warn(tr("Given both as depth and as velocity: {rasters}.", rasters=names))
    if with_velocities and not velocities:
        run.warn(
            tr(
                "The depth maps hold velocities too, which were not used. To use them, give the "
                "same maps as “Velocity maps” (VELOCITY)."
            )
        )


def _tell_of_folders(run: Run, depths: Sequence[GivenMap]) -> None:
    """The dialog's “Add Directory” lists every file, also those that are no maps."""
    if len(by_folder(list(depths))) != len(depths):
        run.inform(
            tr(
                "If the files of a folder are the tiles of one scenario, set “One scenario is” "
                "(BY_FOLDER) to “All maps of one folder”."
            )
        )


def _check_terrain(run: Run, depths: Sequence[GivenMap]) -> None:
    sources = {depth.source for depth in depths}
    if both := [terrain.name for terrain in run.maps(TERRAIN) if terrain.source in sources]:
        raise InputError(
            tr(
                "The raster {raster} is given both as a depth raster (DEPTH) and as the terrain "
                "(TERRAIN). Leave the terrain empty, unless the rasters hold water levels.",
                raster=quoted(both[0]),
            )
        )
