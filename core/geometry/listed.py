"""What the coordinates in a list mean: degrees, UTM with its zone in front, or swapped axes.

Only what the numbers prove is taken for granted. They do not prove the datum of Gauss-Krüger
coordinates, which in eastern Germany may be one of three, so those need their CRS.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, finite_rows
from ..i18n import plural, quoted, tr
from ..progress import SILENT
from ..remarks import Remarks
from .crs import Crs, first_known, per_metre, transform_xy

_ZONE_M = 1_000_000  # A zone's number stands in front of an easting of six digits.
_UTM_ZONES = (31, 32, 33)
_GAUSS_KRUEGER = {2: "EPSG:31466", 3: "EPSG:31467", 4: "EPSG:31468", 5: "EPSG:31469"}
_NORTHINGS_M = (5_100_000, 6_200_000)  # From the Alps to Denmark.
_WIDEST_DEGREES = 5
# Nobody uses a projection where it is this far from true. UTM is, 900 km from its meridian.
_DISTORTED = 0.01


@dataclass(frozen=True)
class CrsClues:
    """What is known of a list's CRS besides its numbers.

    Attributes:
        wgs84: It also serves to define other CRSs with the same library.
        given: The user's own choice.
        of_map: That of the map on which the places should lie.
    """

    wgs84: Crs
    given: Crs | None = None
    of_map: Crs | None = None


def understand(
    xy: Floats, clues: CrsClues, layer: str, remarks: Remarks
) -> tuple[Floats, Crs | None]:
    """The places, and their CRS if it is given or the numbers show it. Some row must have one."""
    crs = clues.given
    if crs is None and _are_degrees(xy, clues.of_map):
        crs = clues.wgs84
        remarks.warn(
            tr(
                "The coordinates of {layer} look like degrees, and were read as WGS 84 "
                "(EPSG:4326).",
                layer=quoted(layer),
            )
        )
    if crs is not None and crs.is_geographic:
        return _unswapped(xy, _swapped_degrees(xy, crs, clues.of_map), layer, remarks), crs
    xy = _unswapped(xy, _swapped_metres(xy, first_known(crs, clues.of_map)), layer, remarks)
    return _without_zones(xy, clues, layer, remarks)


def off_map_advice(xy: Floats, crs: Crs | None) -> str:
    """What to do if none of these places, taken to be in `crs`, lies on the map."""
    x, y = np.median(xy[finite_rows(xy)], axis=0)
    zone = int(x // _ZONE_M)
    likely = _GAUSS_KRUEGER.get(zone) if _are_northings(y) else None
    if likely and (crs is None or crs.name != likely):
        return tr(
            "The coordinates look like Gauss-Krüger zone {zone}. If they are, set “CRS of the "
            "coordinates” (TABLE_CRS) to {crs}.",
            zone=zone,
            crs=likely,
        )
    return tr(
        "They lie around x = {x}, y = {y}. Set “CRS of the coordinates” (TABLE_CRS) to their true "
        "CRS, and check that x is the easting or longitude and y the northing or latitude.",
        x=f"{x:.7g}" if abs(x) < _ZONE_M else f"{x:.0f}",
        y=f"{y:.7g}" if abs(y) < _ZONE_M else f"{y:.0f}",
    )


def _are_degrees(xy: Floats, of_map: Crs | None) -> bool:
    known = xy[finite_rows(xy)]
    small = known[np.all(np.abs(known) <= 180, axis=1)]
    if len(small) <= len(known) / 2:
        return False
    if of_map is not None:
        return of_map.is_on_earth
    return bool(np.ptp(small, axis=0).max() < _WIDEST_DEGREES)  # Else a site's local grid.


def _are_northings(values: Floats) -> Bools:
    return (values > _NORTHINGS_M[0]) & (values < _NORTHINGS_M[1])


def _suit(xy: Floats, crs: Crs) -> Bools:
    """Which places lie where this projection is meant to be used."""
    if not len(xy):
        return np.zeros(0, dtype=bool)
    scales = per_metre(xy, crs, SILENT) / crs.units_per_metre
    return np.all(np.abs(scales - np.eye(2)) < _DISTORTED, axis=(1, 2))


def _swapped_degrees(xy: Floats, crs: Crs, of_map: Crs | None) -> Bools:
    """Any pair of degrees is somewhere on earth, so only the map's projection can tell."""
    swapped = np.zeros(len(xy), dtype=bool)
    if of_map is not None and of_map.is_on_earth and not of_map.is_geographic:
        odd = finite_rows(xy) & ~_suit(transform_xy(xy, crs, of_map, SILENT), of_map)
        swapped[odd] = _suit(transform_xy(xy[odd, ::-1], crs, of_map, SILENT), of_map)
    return swapped


def _swapped_metres(xy: Floats, crs: Crs | None) -> Bools:
    """German surveyors call the northing x."""
    swapped = _are_northings(xy[:, 0]) & np.isin(xy[:, 1] // _ZONE_M, (0, 2, 3, 4, *_UTM_ZONES))
    if crs is not None and not crs.is_geographic:
        odd = xy[swapped]
        has_zone = np.isin(odd[:, 1] // _ZONE_M, _UTM_ZONES)
        swapped[swapped] = ~_suit(odd, crs) & (has_zone | _suit(odd[:, ::-1], crs))
    return swapped


def _unswapped(xy: Floats, swapped: Bools, layer: str, remarks: Remarks) -> Floats:
    if swapped.any():
        remarks.warn(
            plural(
                int(swapped.sum()),
                "In one row of {layer}, easting and northing are swapped. They were read the "
                "other way round.",
                "In {spelled} rows of {layer}, easting and northing are swapped. They were read "
                "the other way round.",
                layer=quoted(layer),
            )
        )
    return np.where(swapped[:, None], xy[:, ::-1], xy)


def _without_zones(
    xy: Floats, clues: CrsClues, layer: str, remarks: Remarks
) -> tuple[Floats, Crs | None]:
    """Row by row, since a list may span two zones, or name the zone only now and then."""
    crs = clues.given
    zones = np.where(_are_northings(xy[:, 1]), xy[:, 0] // _ZONE_M, 0)
    zoned = np.isin(zones, _UTM_ZONES)
    if crs is not None:  # Some CRSs, such as EPSG:4647, have the zone in their eastings.
        zoned[zoned] = ~_suit(xy[zoned], crs)
    xy = xy.copy()
    found, counts = np.unique(zones[zoned].astype(int), return_counts=True)
    for zone in found[np.argsort(-counts)].tolist():
        utm = clues.wgs84.defined_as(f"EPSG:258{zone}")
        crs = first_known(crs, utm)
        rows = zoned & (zones == zone)
        xy[rows] = transform_xy(xy[rows] - (zone * _ZONE_M, 0), utm, crs, SILENT)
        remarks.warn(
            tr(
                "Eastings of {layer} that begin with the zone {zone} were read as ETRS89 / UTM "
                "({crs}).",
                layer=quoted(layer),
                zone=zone,
                crs=utm.name,
            )
        )
    return xy, crs
