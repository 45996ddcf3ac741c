"""How often winter storms fail a grid's overhead lines, and who then loses power."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, finite_rows, taken
from ..errors import InputError
from ..geometry.crs import warn_of_unknown_datum
from ..grid import Grid
from ..i18n import Phrase, quoted, tr
from ..progress import SILENT, Progress
from ..sampling.point_values import values_at
from ..sampling.raster import Raster
from ..tables.frames import TableLike
from ..usual import Slip, Usual
from . import failures, wind
from .asset_classes import ICT_LINK, LINE, fragile_elements, require_any
from .calibration import calibrate
from .doubts import set_aside
from .elements import Elements, Role
from .fragility import Curve, Weibull
from .results import HazardResult, summarise
from .settings import (
    GUST_2_LABEL,
    GUST_50_LABEL,
    REFERENCE_M,
    StormSettings,
)
from .statistics import Repetitions
from .system import System, read_system
from .tally import tally_events

_NOT_METRES_A_SECOND = (
    Slip(Phrase("Is it in km/h?"), 1 / 3.6),
    Slip(Phrase("Is it a Beaufort number, or the mean wind?"), between=(0, 13)),
)
_FAILURES_PER_KM = Usual(
    Phrase("Line failures a year, per km of overhead line"),
    low=0,
    high=1,
    slips=[
        Slip(
            Phrase("Is it the count of several years, or of a larger grid?"), between=(1, math.inf)
        )
    ],
)


@dataclass(frozen=True)
class StormResult(HazardResult):
    """`weibull_scale` is the lines', in m/s, as it was given or calibrated."""

    weibull_scale: float


def storm(
    grid: Grid,
    gust_2: float | Raster | None,
    gust_50: float | Raster | None,
    settings: StormSettings,
    *,
    ict_nodes: TableLike | None = None,
    ict_links: TableLike | None = None,
    load_cases: TableLike | None = None,
    progress: Progress = SILENT,
) -> StormResult:
    """Simulate years of storms over the overhead lines.

    Args:
        grid: Its stations may have `customers`, `load_kw` and `generation_kw`. Its lines are
            overhead, unless a field such as `cable` marks them.
        gust_2: The peak gust in m/s that is exceeded once in 2 years, everywhere or as a raster.
        gust_50: The same for 50 years.
        settings: They need either the failures a year or the Weibull scale.
        ict_nodes: Points or polygons, which may have `station_id`, `backup` and `gateway`.
        ict_links: Lines that end on the nodes.
        load_cases: The states of load that an event may meet, with `case`, `load` and
            `generation` in per cent of their peaks, and `weight`.
    """
    if bool(settings.failures_a_year) == bool(settings.scale):
        raise InputError(tr("Give either the line failures a year or the Weibull scale, above 0."))
    years = settings.years
    seed = settings.seed
    part = progress.part
    remarks = grid.remarks.copy()
    with remarks.kept_on_error():
        system = read_system(
            grid, ict_nodes, ict_links, load_cases, settings, remarks, part(0, 0.05)
        )
        # Which elements have a curve does not depend on its scale, which may not be known yet.
        unscaled = _curves(1, settings)
        fragile = fragile_elements(system, unscaled, settings.spacing_m, own_classes=False)
        require_any(fragile)
        frequent = _gusts(system, fragile, gust_2, GUST_2_LABEL, part(0.05, 0.08))
        rare = _gusts(system, fragile, gust_50, GUST_50_LABEL, part(0.08, 0.11))
        _check_gusts(system, frequent, rare)
        usable = _rising(frequent, rare) & finite_rows(fragile.xy)
        elements, doubts = set_aside(system, fragile, unknown=~usable)
        require_any(taken(elements, elements.role == Role.LINE))
        _check_failures(system, elements, settings)

        location, gumbel_scale = wind.gumbel(frequent[usable], rare[usable])
        storms = wind.Storms(elements.xy, location, gumbel_scale, settings.weather, seed)
        scale = _weibull_scale(storms, elements, settings, part(0.11, 0.38))
        events = wind.catalogue(storms, elements, _curves(scale, settings), years, part(0.38, 0.65))
        drawn = failures.draw(events, elements, correlation=0, seed=seed)
    tally = tally_events(system, elements, drawn, seed, part(0.65, 1))
    result = summarise(system, tally, Repetitions(years, yearly=True), doubts)
    return StormResult(**vars(result), weibull_scale=scale)


def _curves(scale: float, settings: StormSettings) -> dict[str, Curve]:
    classes = [LINE, ICT_LINK] if settings.ict_links_fail else [LINE]
    return dict.fromkeys(classes, Weibull(scale, settings.shape))


def _weibull_scale(
    storms: wind.Storms, elements: Elements, settings: StormSettings, progress: Progress
) -> float:
    if settings.scale:
        return settings.scale
    return calibrate(
        storms,
        elements,
        years=settings.years,
        failures_a_year=settings.failures_a_year or 0,
        shape=settings.shape,
        progress=progress,
    )


def _gusts(
    system: System,
    elements: Elements,
    given: float | Raster | None,
    label: Phrase,
    progress: Progress,
) -> Floats:
    """At each element; NaN where a raster has none."""
    if isinstance(given, Raster):
        plane = system.grid.plane
        xy = plane.in_crs(elements.xy)
        warn_of_unknown_datum(plane.crs, given.crs, system.remarks, (plane.layer, given.name))
        return values_at(given, xy, plane.crs, system.remarks, progress).values
    if given is None or not given > 0:
        raise InputError(tr("Give {gust}, as a number or a raster.", gust=quoted(label)))
    return np.full(len(elements), float(given))


def _rising(frequent: Floats, rare: Floats) -> Bools:
    """Where both gusts are known, and a Gumbel distribution can go through them."""
    return (rare > frequent) & (frequent > 0)


def _check_gusts(system: System, frequent: Floats, rare: Floats) -> None:
    known = ~np.isnan(frequent) & ~np.isnan(rare)
    if known.any() and not _rising(frequent, rare).any():
        raise InputError(tr("The 50-year gust must be stronger than the 2-year gust."))
    for label, gusts, most in ((GUST_2_LABEL, frequent, 50), (GUST_50_LABEL, rare, 75)):
        if (gusts > 0).any():
            usual = Usual(label, low=13, high=most, slips=_NOT_METRES_A_SECOND)
            # Sheltered places on a raster may have any low value, so only the strongest counts.
            usual.check(float(np.nanmax(gusts)), system.remarks)


def _check_failures(system: System, elements: Elements, settings: StormSettings) -> None:
    if settings.failures_a_year:
        km = elements.weight[elements.role == Role.LINE].sum() * REFERENCE_M / 1000
        _FAILURES_PER_KM.check(settings.failures_a_year / km, system.remarks)
