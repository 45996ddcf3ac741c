"""Raster layers as `core` reads them: window by window, on their own grid."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsRasterDataProvider,
    QgsRectangle,
)

from ...core.errors import InputError
from ...core.geometry.crs import Crs
from ...core.i18n import quoted, tr
from ...core.remarks import Remarks
from ...core.sampling.raster import Blocks, Raster, RasterGrid
from .gdal_errors import gdal_failures

# By the names of GDAL and QGIS. Newer versions also know "Byte" as "UInt8".
_INTEGERS = [f"{kind}{bits}" for kind in ("Int", "UInt") for bits in (8, 16, 32, 64)]
_FLOATS = ["Float16", "Float32", "Float64"]
_DTYPES = {"Byte": np.dtype("uint8"), **{n: np.dtype(n.lower()) for n in _INTEGERS + _FLOATS}}
# GDAL would keep decoded blocks up to 5 % of the machine's memory; `core` keeps what it needs.
_CACHE_BYTES = 48 * 2**20
_DECODES_IN_PLACE = int(gdal.VersionInfo()) >= 3_06_00_00  # The oldest that it is tested with.


@dataclass(frozen=True)
class RasterLayer:
    """What another thread may know of a raster layer. `provider` is None for GDAL's."""

    name: str
    source: str
    origin: str
    crs: Crs | None
    user_nodata: tuple[tuple[float, float], ...]
    provider: QgsRasterDataProvider | None

    def open(self, remarks: Remarks, closing: ExitStack) -> Raster:
        reader = (
            _GdalReader(self, closing)
            if self.provider is None
            else _ProviderReader(self, self.provider)
        )
        if reader.bands > 1:
            remarks.warn(
                tr(
                    "Raster {raster} has {count} bands; only the first was read.",
                    raster=quoted(self.name),
                    count=reader.bands,
                )
            )
        return reader.raster()

    def not_numbers(self) -> InputError:
        return InputError(
            tr(
                "Raster {raster} is a coloured picture, not a grid of numbers. Use the model's "
                "result file, such as a GeoTIFF with one band, instead of a map image or WMS.",
                raster=quoted(self.name),
            )
        )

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

    def __init__(self, layer: RasterLayer, closing: ExitStack) -> None:
        self._layer = layer
        closing.callback(self._close)
        self._open()
        self.bands = self._dataset.RasterCount
        band = self._band
        if self.bands > 2 and band.GetColorInterpretation() == gdal.GCI_RedBand:
            raise layer.not_numbers()
        type_name = gdal.GetDataTypeName(band.DataType)
        if type_name not in _DTYPES:
            raise layer.unusable_type(type_name)
        # Older GDALs lack Int8 and Float16, and pass them off as the next type with a remark.
        structure = band.GetMetadata("IMAGE_STRUCTURE")
        signed = structure.get("PIXELTYPE") == "SIGNEDBYTE"
        self._dtype = _DTYPES["Int8" if signed else type_name]
        self._widened = type_name == "Float32" and structure.get("NBITS") == "16"
        transform = self._dataset.GetGeoTransform(can_return_null=True)
        if not transform or transform[1] * transform[5] == transform[2] * transform[4]:
            raise InputError(
                tr(
                    "Raster {raster} is not georeferenced. Georeference it, or restore its world "
                    "file.",
                    raster=quoted(layer.name),
                )
            )
        self._transform = transform

    def raster(self) -> Raster:
        band, layer = self._band, self._layer
        nodata = band.GetNoDataValue()
        block_width, block_height = band.GetBlockSize()
        is_tiff = self._dataset.GetDriver().ShortName == "GTiff"
        plain_tiff = is_tiff and self._mask is None and not self._widened
        return Raster(
            name=layer.name,
            grid=RasterGrid(
                width=band.XSize,
                height=band.YSize,
                transform=self._transform,
                block=(block_width, block_height),
            ),
            read=self._read,
            nodata=layer.user_nodata + (() if nodata is None else ((nodata, nodata),)),
            scale=band.GetScale() or 1.0,
            offset=band.GetOffset() or 0.0,
            integers=self._dtype.kind != "f",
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

    def _open(self) -> None:
        path, *options = self._layer.source.split("|option:")
        self._dataset: Any = None
        with gdal_failures() as failures:
            self._dataset = gdal.OpenEx(path, gdal.OF_RASTER, open_options=options)
        if self._dataset is None or not self._dataset.RasterCount:
            raise self._layer.unreadable("".join(failures[:1]))
        self._band = band = self._dataset.GetRasterBand(1)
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
        self.bands = provider.bandCount()
        self._dtypes = {getattr(Qgis.DataType, name, None): d for name, d in _DTYPES.items()}
        width = provider.xSize()
        height = provider.ySize()
        extent = provider.extent()
        if provider.dataType(1) not in self._dtypes or not (width and height):
            raise layer.not_numbers()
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
