"""What a raster's bands are: depths, classes, the colours of a picture, or steps in time."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from osgeo import gdal

from ....core.errors import InputError
from ....core.i18n import listing, quoted, tr
from ....core.maps.class_raster import ClassRaster, RasterLegend
from ....core.maps.codes import are_few_whole_numbers
from ....core.maps.depth_classes import DRY, HeldClass, class_of_label, colour_code
from ....core.maps.flood_map import FloodMap
from ....core.maps.names import Content, choice_error
from ....core.maps.raster_map import RasterMap
from ....core.maps.raster_series import RasterSeries
from ....core.maps.timing import check_steps
from ....core.maps.units import LengthUnit, declared_unit
from ....core.progress import SILENT
from ....core.sampling.glance import glance_at
from ....core.sampling.raster import Quantity, Raster
from .given import GivenMap
from .map_request import CLASSES, STEP_MINUTES, VARIABLE, MapRequest
from .rasters import RasterLayer, crs_of, is_georeferenced, is_rgb, not_numbers
from .virtual_mosaics import with_its_gaps

_HOURS_IN = {"s": 1 / 3600, "m": 1 / 60, "h": 1.0, "d": 24.0}
_TIME_UNIT = re.compile(r"(?i)(s(?:ec(?:ond)?s?)?|min(?:ute)?s?|h(?:(?:ou)?rs?)?|d(?:ays?)?)\b")


@dataclass(frozen=True)
class BandPlan:
    """How one raster file is to be read.

    Attributes:
        layer: The band that counts, or the first step.
        header: Its grid and its kind of numbers. It cannot be read, as the file is closed.
        unit: The one that it declares.
        legend: If it holds classes.
        hours: The time of each band, if they are steps.
        other_bands: Those that are passed over without knowing what they are.
    """

    layer: RasterLayer
    header: Raster | None = None
    unit: LengthUnit | None = None
    legend: RasterLegend | None = None
    hours: Sequence[float] = ()
    other_bands: Sequence[int] = ()
    has_palette: bool = False

    @property
    def steps(self) -> list[RasterLayer]:
        return [replace(self.layer, band=n + 1) for n in range(len(self.hours))] or [self.layer]

    def open(self, request: MapRequest) -> FloodMap:
        layer = self.layer
        if self.hours:
            steps = [step.opened for step in self.steps]
            return RasterSeries(layer.name, layer.crs, steps, hours=self.hours, unit=self.unit)
        raster = with_its_gaps(layer, layer.open(request.closing), request.remarks)
        if self.legend is not None and not self._holds_depths(raster):
            request.used.add(CLASSES)
            return ClassRaster(self.legend.ranks_of(raster), legend=self.legend)
        if self.legend is not None:
            request.remarks.inform(
                tr(
                    "{map} holds depths and no classes, and was read as such.",
                    map=quoted(layer.name),
                )
            )
        others = {band: replace(layer, band=band).opened for band in self.other_bands}
        return RasterMap(raster, unit=self.unit, other_bands=others, has_palette=self.has_palette)

    def _holds_depths(self, raster: Raster) -> bool:
        """The classes that the user has given may be meant for another scenario."""
        if self.legend is None or self.legend.names or self.legend.is_picture:
            return False
        return not are_few_whole_numbers(glance_at(raster, None, Quantity.DEPTH, SILENT))


def plan_of_provider(given: GivenMap, request: MapRequest) -> BandPlan:
    layer = RasterLayer(
        given.name, given.source, given.crs, user_nodata=given.user_nodata, provider=given.provider
    )
    if given.provider is not None and (bands := given.provider.bandCount()) > 1:
        request.remarks.warn(_first_band_text(given.name, bands))
    has_classes = request.takes_classes and request.classes is not None
    return BandPlan(layer, legend=_legend(request) if has_classes else None)


def plan_bands(
    given: GivenMap, dataset: Any, request: MapRequest, transform: Sequence[float] = ()
) -> BandPlan:
    """`transform` is for a file whose georeference GDAL does not know."""
    crs = given.crs or crs_of(dataset, given.context)
    layer = RasterLayer(
        given.name,
        given.source,
        crs,
        user_nodata=given.user_nodata,
        siblings=given.siblings,
        transform=tuple(transform),
    )
    if is_rgb(dataset):
        layer = replace(layer, is_picture=True)
        if not (request.takes_classes and request.classes and request.classes.by_colour):
            if request.takes_classes and is_georeferenced(dataset):
                request.remarks.classes.update(_few_colours(layer))
            raise not_numbers(layer.name)
        return BandPlan(layer, layer.header(dataset), legend=_legend(request, is_picture=True))

    plan = _with_bands_chosen(BandPlan(layer), dataset, request)
    band = dataset.GetRasterBand(plan.layer.band)
    unit = declared_unit(band.GetUnitType() or band.GetMetadataItem("units") or "")
    plan = replace(plan, header=plan.layer.header(dataset), unit=unit)
    return _with_classes(plan, band, request) if request.takes_classes and not plan.hours else plan


def _few_colours(picture: RasterLayer) -> dict[str, HeldClass]:
    """None of one that has too many to be a map of classes."""
    with picture.opened() as raster:
        colours = glance_at(raster, None, Quantity.HEIGHT, SILENT)
    if not are_few_whole_numbers(colours):
        return {}
    return {colour_code(own): HeldClass(colour=int(own)) for own in colours}


def _with_bands_chosen(plan: BandPlan, dataset: Any, request: MapRequest) -> BandPlan:
    name = plan.layer.name
    bands = {n: dataset.GetRasterBand(n) for n in range(1, dataset.RasterCount + 1)}
    bands = {
        n: own for n, own in bands.items() if own.GetColorInterpretation() != gdal.GCI_AlphaBand
    }
    if len(bands) <= 1:
        return plan
    descriptions = {own.GetDescription() or str(n): n for n, own in bands.items()}
    if request.variable.isdecimal() and int(request.variable) in bands:
        request.used.add(VARIABLE)
        return replace(plan, layer=replace(plan.layer, band=int(request.variable)))
    if not request.variable and (hours := _hours(dataset, list(bands.values()), request)):
        check_steps(name, len(hours))
        return replace(plan, hours=hours)
    found = request.find(list(descriptions)) if len(descriptions) == len(bands) else None
    if found is not None and (request.variable or request.has_terrain or not found.are_levels):
        chosen = found.maximum or found.values
        request.tell(name, [chosen])
        return replace(plan, layer=replace(plan.layer, band=descriptions[chosen]))
    if request.variable:
        raise choice_error(name, descriptions, request.parameter, request.variable)
    request.remarks.warn(_first_band_text(name, len(bands)))
    return replace(plan, other_bands=list(bands)[1:] if request.content is Content.DEPTH else ())


def _first_band_text(name: str, count: int) -> str:
    return tr(
        "Raster {raster} has {count} bands; only the first was read.",
        raster=quoted(name),
        count=count,
    )


def _hours(dataset: Any, bands: Sequence[Any], request: MapRequest) -> list[float]:
    """By a NetCDF's time axis, else by the user's word; none if they are no steps."""
    dimensions = (dataset.GetMetadataItem("NETCDF_DIM_EXTRA") or "").strip("{}")
    unit = _TIME_UNIT.match(dataset.GetMetadataItem(f"{dimensions}#units") or "")
    times = [band.GetMetadataItem(f"NETCDF_DIM_{dimensions}") for band in bands]
    if unit and all(times):
        hours = [float(time) * _HOURS_IN[unit[1][0].lower()] for time in times]
        if hours == sorted(hours):
            return hours
    if request.step_minutes is None:
        return []
    request.used.add(STEP_MINUTES)
    return [step * request.step_minutes / 60 for step in range(len(bands))]


def _with_classes(plan: BandPlan, band: Any, request: MapRequest) -> BandPlan:
    names = _class_names(band)
    palette = band.GetColorTable()
    if request.classes is None:
        ranges = [class_of_label(name, request.unit) for name in names.values()]
        if names and not any(own not in (None, DRY) for own in ranges):
            named = {str(code): HeldClass(name=name) for code, name in names.items()}
            request.remarks.classes.update(named)
            raise InputError(
                tr(
                    "{map} holds classes whose names give no depths: {names}. Say what each code "
                    "means in “Depth classes” (CLASSES), such as 1=0..0.5; 2=0.5..1; 3=1..",
                    map=quoted(plan.layer.name),
                    names=listing((f"{code}: {quoted(name)}" for code, name in names.items()), 8),
                )
            )
        if not names:
            return replace(plan, has_palette=palette is not None)
    entries = [palette.GetColorEntry(n) for n in range(palette.GetCount())] if palette else []
    colours = {n: red << 16 | green << 8 | blue for n, (red, green, blue, _) in enumerate(entries)}
    transparent = tuple((n, n) for n, (*_, alpha) in enumerate(entries) if not alpha)
    return replace(
        plan,
        layer=replace(plan.layer, user_nodata=plan.layer.user_nodata + transparent),
        legend=_legend(request, names=names, colours=colours),
    )


def _class_names(band: Any) -> Mapping[int, str]:
    """By their codes: GDAL's categories, or the texts of an attribute table that spell ranges."""
    if categories := {n: name for n, name in enumerate(band.GetCategoryNames() or ()) if name}:
        return categories
    table = band.GetDefaultRAT()
    if table is None or table.GetRowCount() > 256:
        return {}
    columns, rows = range(table.GetColumnCount()), range(table.GetRowCount())
    code = next((n for n in columns if table.GetNameOfCol(n).casefold() == "value"), None)
    for column in (n for n in columns if table.GetTypeOfCol(n) == gdal.GFT_String):
        labels = [table.GetValueAsString(row, column) for row in rows]
        if any(class_of_label(label) not in (None, DRY) for label in labels):
            codes = [row if code is None else table.GetValueAsInt(row, code) for row in rows]
            return dict(zip(codes, labels))
    return {}


def _legend(request: MapRequest, **of_file: Any) -> RasterLegend:
    return RasterLegend(request.class_key, request.counts_as, **of_file)
