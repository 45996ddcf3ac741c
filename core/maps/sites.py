"""The stations' footprints, in the CRS of whichever map asks for them."""

from __future__ import annotations

from collections.abc import Iterable

from ..errors import InputError
from ..geometry.crs import (
    Crs,
    assumed_crs_warning,
    first_known,
    no_crs_warning,
    transform_footprints,
    warn_of_unknown_datum,
)
from ..geometry.footprints import Footprints
from ..i18n import listing, quoted, tr
from ..progress import Progress
from ..remarks import Remarks
from ..sampling.raster import Raster
from ..sampling.sampler import Placed


class StationSites:
    """Whatever has no CRS is taken to be in the first that the stations or a map have."""

    def __init__(
        self,
        name: str,
        crs: Crs | None,
        footprints: Footprints,
        of_maps: Iterable[Crs | None],
        remarks: Remarks,
    ) -> None:
        self.name = name
        self.footprints = footprints
        self._crs = crs
        self._common = first_known(crs, *of_maps)
        self._remarks = remarks
        self._by_crs: list[tuple[Crs | None, Footprints]] = []
        if crs is None and self._common is not None:
            remarks.warn(assumed_crs_warning(name, self._common))

    def __len__(self) -> int:
        return len(self.footprints)

    def on_map(
        self, name: str, crs: Crs | None, progress: Progress, spacing: float = 0.0
    ) -> Footprints:
        """In a map's CRS, saying what was guessed. `spacing` is the size of its cells or faces."""
        footprints = self._in(first_known(crs, self._common), progress)
        warn_of_unknown_datum(self._crs, crs, self._remarks, (self.name, name))
        if self._common is None:
            self._remarks.warn(no_crs_warning(self.name, footprints.xy, spacing))
            self._remarks.warn(no_crs_warning(name, footprints.xy, spacing))
        elif crs is None:
            self._remarks.warn(assumed_crs_warning(name, self._common))
        return footprints

    def on_raster(self, raster: Raster, progress: Progress) -> Placed:
        _, x_per_column, x_per_row, *_ = raster.grid.transform
        spacing = abs(x_per_column) + abs(x_per_row)
        return Placed(raster, self.on_map(raster.name, raster.crs, progress, spacing))

    def refuse_guess(self, name: str, crs: Crs | None) -> None:
        """For a map that no station lies on: then a CRS that was only guessed is wrong."""
        guessed = [self.name] if self._crs is None else []
        if crs is None:
            guessed.append(name)
        if guessed:
            raise InputError(
                tr(
                    "No station of {stations} overlaps the map {raster}. Assign the true CRS to "
                    "{layers}, where it is missing.",
                    stations=quoted(self.name),
                    raster=quoted(name),
                    layers=listing(map(quoted, guessed)),
                )
            )

    def _in(self, crs: Crs | None, progress: Progress) -> Footprints:
        for known, moved in self._by_crs:
            if known == crs:
                return moved
        moved = transform_footprints(self.footprints, self._common, crs, progress)
        self._by_crs.append((crs, moved))
        return moved
