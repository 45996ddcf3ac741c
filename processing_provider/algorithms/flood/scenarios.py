"""The raster parameters of the flood algorithms: paired, named, and placed over the stations."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from itertools import zip_longest

from ....core.errors import InputError
from ....core.geometry.footprints import Footprints
from ....core.i18n import listing, quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ....core.risk.flooding import Scenario
from ....core.sampling.readings import meets
from ....core.sampling.sampler import Placed
from ...legacy.crs import Crs, assumed_crs_warning, place, unit_warning
from ...legacy.layer_table import LayerTable
from ...legacy.rasters import RasterLayer
from ...legacy.run import Run

DEPTH, VELOCITY, SCENARIOS, TERRAIN = "DEPTH", "VELOCITY", "SCENARIOS", "TERRAIN"


@dataclass(frozen=True)
class ScenarioLayers:
    names: list[str]
    depths: list[RasterLayer]
    velocities: list[RasterLayer]
    terrain: list[RasterLayer]

    @classmethod
    def of(cls, run: Run) -> ScenarioLayers:
        depths, velocities = run.rasters(DEPTH), run.rasters(VELOCITY)
        if not depths:
            raise InputError(tr("Choose at least one depth raster."))
        pairing = [
            f"{n}: {depth.name if depth else '?'} + {velocity.name if velocity else '?'}"
            for n, (depth, velocity) in enumerate(zip_longest(depths, velocities), 1)
        ]
        if velocities and len(velocities) != len(depths):
            raise InputError(
                tr(
                    "Depth rasters: {depths}; velocity rasters: {velocities}. Give one velocity "
                    "raster for each depth raster, or none. They pair up like this:",
                    depths=len(depths),
                    velocities=len(velocities),
                )
                + "".join(f"\n{line}" for line in pairing)
            )
        if velocities:
            run.inform(tr("Depth and velocity by scenario: {pairs}.", pairs="; ".join(pairing)))
        if twice := {d.source for d in depths} & {v.source for v in velocities}:
            both = listing(quoted(d.name) for d in depths if d.source in twice)
            run.warn(tr("Given both as depth and as velocity: {rasters}.", rasters=both))
        names = scenario_names(run, [layer.name for layer in depths])
        return cls(names, depths, velocities, run.rasters(TERRAIN))


def scenario_names(run: Run, usual: list[str]) -> list[str]:
    """The names that the user gave, else the usual ones; made distinct either way."""
    text = run.text(SCENARIOS)
    names = [name.strip() for name in re.split(";" if ";" in text else ",", text) if name.strip()]
    if names and len(names) != len(usual):
        raise InputError(
            tr(
                "Scenarios: {count}; names: {names}. Give one name for each scenario.",
                count=len(usual),
                names=listing(map(quoted, names)),
            )
        )
    uses = Counter(names := names or usual)
    return [f"{name} ({n})" if uses[name] > 1 else name for n, name in enumerate(names, 1)]


class Placer:
    """Opens rasters and brings the footprints into the CRS of each, once per CRS."""

    def __init__(
        self,
        run: Run,
        stations: LayerTable,
        footprints: Footprints,
        layers: ScenarioLayers,
        progress: Progress,
    ) -> None:
        self._run, self._stations, self._footprints = run, stations, footprints
        self._layers, self._progress = layers, progress
        self._placed: list[tuple[Crs, Footprints]] = []
        rasters = (*layers.depths, *layers.velocities, *layers.terrain)
        known = [crs for crs in (stations.crs, *(r.crs for r in rasters)) if crs.isValid()]
        self._crs = known[0] if known else stations.crs
        if self._crs.isValid() and not stations.crs.isValid():
            run.warn(assumed_crs_warning(stations.name, self._crs))

    def scenarios(self) -> list[Scenario]:
        layers = self._layers
        return [
            Scenario(name, self._open(depth), self._open(velocity) if velocity else None)
            for name, depth, velocity in zip_longest(layers.names, layers.depths, layers.velocities)
        ]

    def terrain(self) -> Placed | None:
        return self._open(self._layers.terrain[0]) if self._layers.terrain else None

    def _open(self, layer: RasterLayer) -> Placed:
        remarks = Remarks()
        raster = layer.open(remarks, self._run.closing)
        self._run.log(remarks)
        footprints = self._in(layer.crs if layer.crs.isValid() else self._crs)
        if not self._crs.isValid():
            cell = abs(raster.grid.transform[1]) + abs(raster.grid.transform[2])
            self._run.warn(unit_warning(self._stations.name, footprints.xy, cell))
            self._run.warn(unit_warning(layer.name, footprints.xy, cell))
        elif not layer.crs.isValid():
            self._run.warn(assumed_crs_warning(layer.name, self._crs))
        guessed = [x.name for x in (self._stations, layer) if not x.crs.isValid()]
        if guessed and not meets(raster.grid.to_cells(footprints), raster.grid).any():
            raise InputError(
                tr(
                    "No station of {stations} overlaps the raster {raster}. Assign the true CRS "
                    "to {layers}, where it is missing.",
                    stations=quoted(self._stations.name),
                    raster=quoted(layer.name),
                    layers=listing(map(quoted, guessed)),
                )
            )
        return Placed(raster, footprints)

    def _in(self, crs: Crs) -> Footprints:
        for known, footprints in self._placed:
            if known == crs:
                return footprints
        # Nearly always there is just one CRS, so further ones do not move the progress bar.
        progress = self._progress.part(1, 1) if self._placed else self._progress
        context = self._run.context.transformContext()
        self._placed.append((crs, place(self._footprints, self._crs, crs, context, progress)))
        return self._placed[-1][1]
