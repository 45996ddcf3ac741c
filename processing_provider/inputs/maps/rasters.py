"""Raster layers as `core` reads them: window by window, on their own grid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsRasterDataProvider,
    QgsRectangle,
)

from ....core.errors import InputError
from ....core.geometry.crs import Crs
from ....core.i18n import quoted, tr
from ....core.sampling.raster import Blocks, Raster, RasterGrid
from ..crs import LayerCrs
from ..gdal_errors import gdal_failures

# By the names of GDAL and QGIS. Newer versions also know "Byte" as "UInt8".
_INTEGERS = [f"{kind}{bits}" for kind in ("Int", "UInt") for bits in (8, 16, 32, 64)]
_FLOATS = ["Float16", "Float32", "Float64"]
_DTYPES = {"Byte": np.dtype("uint8"), **{n: np.dtype(n.lower()) for n in _INTEGERS + _FLOATS}}
# GDAL would keep decoded blocks up to 5 % of the machine's memory; `core` keeps what it needs.
_CACHE_BYTES = 48 * 2**20
_DECODES_IN_PLACE = int(gdal.VersionInfo()) >= 3_06_00_00  # The oldest that it is tested with.


def open_dataset(source: str, siblings: Sequence[str] = ()) -> tuple[Any, str]:
    """GDAL's dataset, or None and the reason.

    With the names of its `siblings`, GDAL need not list a folder for each of a thousand tiles.
    """
    path, *options = source.split("|option:")
    known = {"sibling_files": list(siblings)} if siblings else {}
    dataset = None
    with gdal_failures() as failures:
        dataset = gdal.OpenEx(path, gdal.OF_RASTER, open_options=options, **known)
    return dataset, "".join(failures[:1])


def is_georeferenced(dataset: Any) -> bool:
    transform = dataset.RasterCount and dataset.GetGeoTransform(can_return_null=True)
    return bool(transform) and transform[1] * transform[5] != transform[2] * transform[4]


def is_rgb(dataset: Any) -> bool:
    is_red = dataset.GetRasterBand(1).GetColorInterpretation() == gdal.GCI_RedBand
    return bool(dataset.RasterCount > 2 and is_red)


def crs_of(dataset: Any, context: QgsCoordinateTransformContext) -> Crs | None:
    reference = dataset.GetSpatialRef()
    wkt = reference.ExportToWkt(["FORMAT=WKT2"]) if reference else ""
    return LayerCrs.of(QgsCoordinateReferenceSystem.fromWkt(wkt), context) if wkt else None


def not_numbers(name: str) -> InputError:
    return InputError(
        tr(
            "{raster} is a coloured picture, not a grid of numbers. Use the model's result file, "
            "such as a GeoTIFF with one band. Or, for flood depths, say what each colour means in "
            "“Depth classes” (CLASSES), such as #b4bef3=0..0.5; #697de7=0.5..1.",
            raster=quoted(name),
        )
    )


@dataclass(frozen=True)
class RasterLayer:
    """One band of a raster, or all of a picture.

    Attributes:
        provider: None for GDAL's.
        siblings: As of `open_dataset`.
        transform: Takes the place of the file's own georeference.
        is_picture: Its red, green and blue are read as one number, 0xRRGGBB.
    """

    name: str
    source: str
    crs: Crs | None
    user_nodata: tuple[tuple[float, float], ...] = ()
    provider: QgsRasterDataProvider | None = None
    siblings: tuple[str, ...] = ()
    band: int = 1
    transform: tuple[float, ...] = ()
    is_picture: bool = False

    def open(self, closing: ExitStack) -> Raster:
        if self.provider is not None:
            return _ProviderReader(self, self.provider).raster()
        return _GdalReader(self, closing).raster()

    @contextmanager
    def opened(self) -> Iterator[Raster]:
        with ExitStack() as closing:
            yield self.open(closing)

    def header(self, dataset: Any) -> Raster:
        """All but its cells, from the file that is open anyway."""
        with ExitStack() as closing:
            return _GdalReader(self, closing, dataset).raster()

    def unusable_type(self, type_name: str) -> InputError:
        return InputError(
            tr(
                "Raster {raster} holds numbers of the type {type}, which cannot be used. Convert "
                "it to Float32 with Raster > Conversion > Translate.",
                raster=quoted(self.name),
                type=type_name,
            )
        )

    def unreadable(self, details: str) -> InputError:
        return InputError(
            tr(
                "Raster {raster} cannot be read. Check that its files are complete and reachable. "
                "Details: {details}",
                raster=quoted(self.name),
                details=details,
            )
        )


class _GdalReader:
    """Goes to GDAL directly, since QGIS's provider resamples rotated and south-up rasters."""

    def __init__(self, layer: RasterLayer, closing: ExitStack, dataset: Any = None) -> None:
        self._layer = layer
        closing.callback(self._close)
        self._open(dataset)
        band = self._band
        type_name = gdal.GetDataTypeName(band.DataType)
        if type_name not in _DTYPES:
            raise layer.unusable_type(type_name)
        # Older GDALs lack Int8 and Float16, and pass them off as the next type with a remark.
        structure = band.GetMetadata("IMAGE_STRUCTURE")
        signed = structure.get("PIXELTYPE") == "SIGNEDBYTE"
        self._dtype = _DTYPES["Int8" if signed else type_name]
        self._widened = type_name == "Float32" and structure.get("NBITS") == "16"
        if not (layer.transform or is_georeferenced(self._dataset)):
            raise InputError(
                tr(
                    "Raster {raster} is not georeferenced. Georeference it, or restore its world "
                    "file.",
                    raster=quoted(layer.name),
                )
            )
        self._transform = layer.transform or self._dataset.GetGeoTransform()

    def raster(self) -> Raster:
        band, layer = self._band, self._layer
        nodata = None if layer.is_picture else band.GetNoDataValue()
        block_width, block_height = band.GetBlockSize()
        is_tiff = self._dataset.GetDriver().ShortName == "GTiff"
        plain_tiff = is_tiff and self._mask is None and not (self._widened or layer.is_picture)
        return Raster(
            name=layer.name,
            grid=RasterGrid(
                width=band.XSize,
                height=band.YSize,
                transform=self._transform,
                block=(block_width, block_height),
            ),
            read=self._read_colours if layer.is_picture else self._read,
            nodata=layer.user_nodata + (() if nodata is None else ((nodata, nodata),)),
            scale=band.GetScale() or 1.0,
            offset=band.GetOffset() or 0.0,
            integers=self._dtype.kind != "f",
            type_maximum=None if self._dtype.kind == "f" else int(np.iinfo(self._dtype).max),
            half_precision=self._widened or self._dtype == np.float16,
            blocks=Blocks(self._dtype, self._decode) if plain_tiff and _DECODES_IN_PLACE else None,
            crs=layer.crs,
        )

    def _decode(self, blocks: Sequence[tuple[int, int, NDArray[Any]]]) -> None:
        """Past GDAL's cache, and with one call a block: each makes threads queue for the GIL."""
        self._limit_cache()  # The other bands' blocks still go there.
        with gdal_failures() as failures:
            for col, row, target in blocks:
                if self._band.ReadBlock(col, row, buf_obj=target) is None:
                    failures.append("")
        if failures:
            raise self._layer.unreadable(failures[0])

    def _read(self, col: int, row: int, width: int, height: int) -> NDArray[Any]:
        self._limit_cache()
        values = self._window(self._band, self._dtype, col, row, width, height)
        if self._widened:
            values = values.astype(np.float16)
        if self._mask is None:
            return values
        valid = self._window(self._mask, _DTYPES["Byte"], col, row, width, height)
        return np.ma.masked_array(values, valid == 0)

    def _read_colours(self, *window: int) -> NDArray[Any]:
        bands = [self._dataset.GetRasterBand(number) for number in (1, 2, 3)]
        channels = [self._window(band, self._dtype, *window).astype(np.int32) for band in bands]
        is_blank = [own == band.GetNoDataValue() for own, band in zip(channels, bands)]
        red, green, blue = channels
        transparent = np.all(is_blank, axis=0) | np.ma.getmaskarray(self._read(*window))
        return np.ma.masked_array(red << 16 | green << 8 | blue, transparent)

    def _open(self, dataset: Any = None) -> None:
        self._dataset, failure = dataset, ""
        if dataset is None:
            self._dataset, failure = open_dataset(self._layer.source, self._layer.siblings)
        if self._dataset is None or self._dataset.RasterCount < self._layer.band:
            raise self._layer.unreadable(failure)
        self._band = band = self._dataset.GetRasterBand(self._layer.band)
        masked = not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA)
        self._mask = band.GetMaskBand() if masked else None
        self._cache_floor = gdal.GetCacheUsed()

    def _limit_cache(self) -> None:
        if gdal.GetCacheUsed() <= self._cache_floor + _CACHE_BYTES:
            return
        if self._dataset.GetDriver().ShortName == "VRT":
            self._close()  # Only this frees the blocks of a mosaic's files.
            self._open()
        else:
            self._dataset.FlushCache()

    def _close(self) -> None:
        """Left to the garbage collector, the file stays locked, or crashes GDAL at exit."""
        self._mask = self._band = self._dataset = None

    def _window(self, band: gdal.Band, dtype: np.dtype[Any], *window: int) -> NDArray[Any]:
        (_, _, width, height) = window
        data = None
        with gdal_failures() as failures:
            data = band.ReadRaster(*window)
        if data is None or failures:
            raise self._layer.unreadable("".join(failures[:1]))
        return np.frombuffer(data, dtype).reshape(height, width)


class _ProviderReader:
    """For WCS, PostGIS, virtual rasters and others that only QGIS can read."""

    def __init__(self, layer: RasterLayer, provider: QgsRasterDataProvider) -> None:
        self._layer = layer
        self._provider = provider
        self._dtypes = {getattr(Qgis.DataType, name, None): d for name, d in _DTYPES.items()}
        width = provider.xSize()
        height = provider.ySize()
        extent = provider.extent()
        if provider.dataType(1) not in self._dtypes or not (width and height):
            raise not_numbers(layer.name)
        self._transform = (
            extent.xMinimum(),
            extent.width() / width,
            0.0,
            extent.yMaximum(),
            0.0,
            -extent.height() / height,
        )

    def raster(self) -> Raster:
        layer, provider = self._layer, self._provider
        grid = RasterGrid(provider.xSize(), provider.ySize(), self._transform)
        integers = self._dtypes[provider.dataType(1)].kind != "f"
        return Raster(
            name=layer.name,
            grid=grid,
            read=self._read,
            nodata=layer.user_nodata,
            integers=integers,
            crs=layer.crs,
        )

    def _read(self, col: int, row: int, width: int, height: int) -> NDArray[Any]:
        x0, dx, _, y0, _, dy = self._transform
        left, top = x0 + col * dx, y0 + row * dy
        extent = QgsRectangle(left, top + height * dy, left + width * dx, top)
        block = self._provider.block(1, extent, width, height)
        if block is None or not block.isValid() or block.isEmpty():
            raise self._layer.unreadable(self._provider.lastError())
        values = np.frombuffer(bytes(block.data()), self._dtypes[block.dataType()])
        if block.hasNoDataValue():
            absent = np.isnan(values) | (values == block.noDataValue())
        elif block.hasNoData():
            absent = np.array([block.isNoData(cell) for cell in range(values.size)])
        else:
            absent = np.zeros(values.size, dtype=bool)
        return np.ma.masked_array(values, absent).reshape(height, width)
