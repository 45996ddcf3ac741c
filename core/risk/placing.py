"""Brings the stations' footprints into the CRS of each raster."""

from __future__ import annotations

from collections.abc import Sequence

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
from ..sampling.readings import meets
from ..sampling.sampler import Placed
from ..tables.table import Table


def place_on_rasters(
    stations: Table,
    footprints: Footprints,
    rasters: Sequence[Raster],
    remarks: Remarks,
    progress: Progress,
) -> list[Placed]:
    """Whatever has no CRS is taken to be in the first that any of them has."""
    common = first_known(stations.crs, *(raster.crs for raster in rasters))
    if stations.crs is None and common is not None:
        remarks.warn(assumed_crs_warning(stations.name, common))
    by_crs: list[tuple[Crs | None, Footprints]] = []

    def footprints_in(crs: Crs | None) -> Footprints:
        for known, moved in by_crs:
            if known == crs:
                return moved
        # Nearly always there is just one CRS, so further ones do not move the progress bar.
        share = progress.part(1, 1) if by_crs else progress
        moved = transform_footprints(footprints, common, crs, share)
        by_crs.append((crs, moved))
        return moved

    placed = [Placed(raster, footprints_in(first_known(raster.crs, common))) for raster in rasters]
    for own in placed:
        _check_guesses(stations, own, common, remarks)
    return placed


def _check_guesses(stations: Table, placed: Placed, common: Crs | None, remarks: Remarks) -> None:
    """Say which CRS was guessed, and refuse a guess that puts no station on the raster."""
    raster, footprints = placed.raster, placed.footprints
    warn_of_unknown_datum(stations.crs, raster.crs, remarks, (stations.name, raster.name))
    if common is None:
        _, x_per_column, x_per_row, *_ = raster.grid.transform
        cell_size = abs(x_per_column) + abs(x_per_row)
        remarks.warn(no_crs_warning(stations.name, footprints.xy, cell_size))
        remarks.warn(no_crs_warning(raster.name, footprints.xy, cell_size))
    elif raster.crs is None:
        remarks.warn(assumed_crs_warning(raster.name, common))
    guessed = [layer.name for layer in (stations, raster) if layer.crs is None]
    if guessed and not meets(raster.grid.to_cells(footprints), raster.grid).any():
        raise InputError(
            tr(
                "No station of {stations} overlaps the raster {raster}. Assign the true CRS to "
                "{layers}, where it is missing.",
                stations=quoted(stations.name),
                raster=quoted(raster.name),
                layers=listing(map(quoted, guessed)),
            )
        )
