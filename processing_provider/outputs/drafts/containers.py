"""Drafts of a layer in a GeoPackage or SQLite file, whose other contents must survive."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsDataSourceUri

from ....core.errors import InputError
from ....core.i18n import listing, quoted, tr
from ....core.progress import Progress
from ....core.remarks import Remarks
from ...inputs.gdal_errors import close_dataset, gdal_failures
from ...inputs.postgis import quoted_name
from .draft import not_written
from .files import FileDraft

SUFFIXES = (".gpkg", ".sqlite")
_SQLITE_HEADER = b"SQLite format 3\0"
_BOOKKEEPING = re.compile(
    r"(gpkg|rtree|sqlite|idx|geometry_columns|views_geometry|virts_geometry|spatial_ref_sys)"
    r"(_.*|s)?|layer_styles|spatialite_history|sql_statements_log|data_licenses"
    r"|spatialindex|elementarygeometries|knn2?",
    re.IGNORECASE,
)
_IN_USE = re.compile(r"locked|busy|read-?only|permission|sharing", re.IGNORECASE)


class ContainerDraft(FileDraft):
    """Without a `layer_name`, the layer is called like the file."""

    def __init__(self, target: Path, layer_name: str) -> None:
        super().__init__(target)
        self._is_named = bool(layer_name)
        self._layer_name = layer_name or target.stem
        if layer_name and target.suffix.lower() == ".sqlite":  # There, GDAL cannot rename it later.
            uri = QgsDataSourceUri()
            uri.setDatabase(str(self.path))
            uri.setDataSource("", layer_name, "geom")
            self.sink = f"ogr:{uri.uri()}"

    def publish(self, remarks: Remarks, progress: Progress) -> str:
        others = other_tables(self.target, self._layer_name)
        # While it is open, a file may have a journal beside it, which would ruin a new file.
        is_open = any(Path(f"{self.target}-{kind}").exists() for kind in ("wal", "journal"))
        if others == [] and not (is_open and self.target.exists()):
            self._name_layer()
            return self._source(super().publish(remarks, progress), self._is_named)
        failures = _replace_layer(self.path, self.target, self._layer_name, progress)
        if any(map(_IN_USE.search, failures)):
            self._name_layer()
            return self._source(self.keep_beside(remarks), self._is_named)
        if failures:
            raise not_written(self.place, failures[0])
        if others and not self._is_named:
            remarks.inform(
                tr(
                    "{path} holds other layers, which were kept: {others}. The result is its "
                    "layer {layer}.",
                    path=self.place,
                    others=listing(others),
                    layer=quoted(self._layer_name),
                )
            )
        return self._source(self.place, self._is_named or bool(others))

    def _source(self, path: object, with_name: bool) -> str:
        return f"{path}|layername={self._layer_name}" if with_name else str(path)

    def _name_layer(self) -> None:
        if not self._is_named:
            return
        with gdal_failures() as failures:
            dataset = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            layer = dataset.GetLayer(0)
            if layer.GetName().casefold() != self._layer_name.casefold():
                names = map(quoted_name, (layer.GetName(), self._layer_name))
                dataset.ExecuteSQL("ALTER TABLE {} RENAME TO {}".format(*names))
            dataset = layer = None
        if failures:
            raise not_written(self.place, failures[0])


def other_tables(path: Path, layer_name: str) -> list[str] | None:
    """The layers, rasters and projects that the file holds besides; None if it cannot be read."""
    try:
        with path.open("rb") as file:
            if file.read(len(_SQLITE_HEADER)) != _SQLITE_HEADER:
                return []
    except FileNotFoundError:
        return []
    except OSError:
        return None
    with gdal_failures():
        if (dataset := gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER)) is not None:
            found = dataset.ExecuteSQL(
                "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')"
            )
            names = [row.GetField(0) for row in found]
            dataset.ReleaseResultSet(found)
            own = layer_name.casefold()
            return [n for n in names if n.casefold() != own and not _BOOKKEEPING.fullmatch(n)]
    return None


def drop_layers(path: Path, names: Collection[str]) -> None:
    """Those of them that the file holds."""
    if not (present := set(other_tables(path, "") or ()).intersection(names)):
        return
    with gdal_failures() as failures:
        if (dataset := gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)) is not None:
            for name in present:
                dataset.DeleteLayer(name)
            dataset = None
    if failures:
        raise not_written(str(path), failures[0])


def refuse_other_sheets(path: Path) -> None:
    """For the formats that hold several layers, but can only be written as a whole."""
    if path.suffix.lower() not in (".xlsx", ".ods", ".gdb") or not path.exists():
        return
    names = []
    with gdal_failures():
        if (dataset := gdal.OpenEx(str(path), gdal.OF_VECTOR)) is not None:
            names = [dataset.GetLayer(n).GetName() for n in range(dataset.GetLayerCount())]
    if len(names) > 1 or (names and path.is_dir() and names != [path.stem]):
        raise InputError(
            tr(
                "Writing to {path} would destroy what it holds: {layers}. Choose another file.",
                path=path,
                layers=listing(map(quoted, names)),
            )
        )


def _replace_layer(draft: Path, target: Path, name: str, progress: Progress) -> list[str]:
    """In one transaction. Returns what went wrong."""
    dataset: Any = None
    is_done = False
    try:
        with gdal_failures() as failures:
            flags = gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
            dataset = gdal.OpenEx(str(target), flags)
            if dataset is not None and dataset.StartTransaction() == ogr.OGRERR_NONE:
                _copy_layer(draft, dataset, name, failures, progress)
                is_done = not failures and dataset.CommitTransaction() == ogr.OGRERR_NONE
    finally:
        with gdal_failures():
            if dataset is not None and not is_done:
                dataset.RollbackTransaction()
            close_dataset(dataset)
            dataset = None
    return [] if is_done else failures or [str(target)]


def _copy_layer(
    draft: Path, dataset: Any, name: str, failures: list[str], progress: Progress
) -> None:
    """Not by GDAL's `VectorTranslate`, which commits what it has copied when it is stopped."""
    file = gdal.OpenEx(str(draft), gdal.OF_VECTOR)
    try:
        source = file.GetLayer(0)
        options = ["OVERWRITE=YES", f"GEOMETRY_NAME={source.GetGeometryColumn() or 'geom'}"]
        options.append(f"FID={source.GetFIDColumn()}")
        if dataset.GetDriver().ShortName == "SQLite":
            options.append("LAUNDER=NO")  # Or it would change the names to lower case.
        layer = dataset.CreateLayer(name, source.GetSpatialRef(), source.GetGeomType(), options)
        if layer is None:
            failures.append(name)
            return
        layer.CreateFields(source.schema)
        positions = list(range(len(source.schema)))
        for original in progress.each(source, source.GetFeatureCount()):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetFromWithMap(original, True, positions)
            feature.SetFID(original.GetFID())
            layer.CreateFeature(feature)
            if failures:
                return
        layer.SyncToDisk()  # Builds the spatial index.
    finally:
        file = source = layer = dataset = None  # A traceback would keep the files open.
