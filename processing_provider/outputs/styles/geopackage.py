"""Stores a result's styles in its GeoPackage, so that they travel with the file.

Not with QGIS's `saveStyleToDatabase`: that opens a dialog about an existing style, even in a shell,
and can leave QGIS's other connections to the file unable to read.
"""

from __future__ import annotations

from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ....core.i18n import tr
from ...inputs.gdal_errors import gdal_failures
from .renderers import describe_fields, show_view
from .views import Look

_TABLE = "layer_styles"
_COLUMNS = (
    "f_table_catalog",
    "f_table_schema",
    "f_table_name",
    "f_geometry_column",
    "styleName",
    "styleQML",
    "styleSLD",
    "useAsDefault",
    "description",
    "owner",
    "ui",
    "update_time",
)


def store_styles(destination: str, look: Look) -> list[str]:
    """The first view becomes the default style. Returns warnings; other formats are left alone."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", destination)
    if not parts.get("path", "").lower().endswith(".gpkg") or not (
        styles := _as_qml(destination, look)
    ):
        return []
    with gdal_failures() as failures:
        _write(parts["path"], parts.get("layerName"), styles)
    text = tr(
        "The styles could not be stored in the GeoPackage: {reason}", reason="".join(failures[:1])
    )
    return [text] if failures else []


def _as_qml(destination: str, look: Look) -> dict[str, str]:
    # A layer of this thread's own, which no project has seen, may be styled here.
    layer = QgsVectorLayer(
        destination, "", "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    )
    describe_fields(layer, look)
    styles = {}
    for view in look.views if layer.isSpatial() else ():
        show_view(layer, view)
        layer.exportNamedStyle(document := QDomDocument())
        styles[view.name] = document.toString()
    return styles


def _write(path: str, layer_name: str | None, styles: dict[str, str]) -> None:
    if (dataset := gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE)) is None:
        raise RuntimeError(path)
    layer = dataset.GetLayer(layer_name or 0)
    table = dataset.GetLayerByName(_TABLE)
    dataset.StartTransaction()
    if table is None:
        table = dataset.CreateLayer(_TABLE, geom_type=ogr.wkbNone, options=["FID=id"])
        for name in _COLUMNS:
            kind = {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}.get(
                name, ogr.OFTString
            )
            field = ogr.FieldDefn(name, kind)
            field.SetSubType(ogr.OFSTBoolean if kind == ogr.OFTInteger else ogr.OFSTNone)
            table.CreateField(field)
    # A table that was just replaced may have had styles for fields that are gone.
    for key in [style.GetFID() for style in table if style["f_table_name"] == layer.GetName()]:
        table.DeleteFeature(key)
    for position, (name, qml) in enumerate(styles.items()):
        style = ogr.Feature(table.GetLayerDefn())
        values = {
            "f_table_catalog": "",
            "f_table_schema": "",
            "f_table_name": layer.GetName(),
            "f_geometry_column": layer.GetGeometryColumn(),
            "styleName": name,
            "styleQML": qml,
            "styleSLD": "",
            "useAsDefault": int(position == 0),
            "description": "GridRisk",
        }
        for column, value in values.items():
            style.SetField(column, value)
        table.CreateFeature(style)
    dataset.CommitTransaction()
