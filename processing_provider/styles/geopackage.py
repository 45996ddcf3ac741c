"""Stores a result's styles in its GeoPackage, so that they travel with the file."""

from __future__ import annotations

from osgeo import gdal
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ...core.i18n import tr
from ...core.progress import Progress
from ..layers.gdal_errors import gdal_failures
from .renderers import describe_fields, renderer_of
from .views import Look


def store_styles(destination: str, look: Look, progress: Progress) -> list[str]:
    """The first view becomes the default style. Returns warnings; other formats are left alone."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", destination)
    if not look.views or not parts.get("path", "").lower().endswith(".gpkg"):
        return []
    if parts.get("layerName"):
        _forget_styles(parts["path"], parts["layerName"])
    # A layer of this thread's own, which no project has seen, may be styled here.
    layer = QgsVectorLayer(
        destination, "", "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    )
    if not layer.isSpatial():
        return []
    describe_fields(layer, look)
    views = list({view.name: view for view in look.views}.values())
    for view, part in progress.split(views):
        part.report(part.start)  # The result is whole by now, so a cancel comes too late.
        layer.setRenderer(renderer_of(layer, view))
        if error := layer.saveStyleToDatabase(view.name, "GridRisk", view is views[0], ""):
            return [tr("The styles could not be stored in the GeoPackage: {reason}", reason=error)]
    return []


def _forget_styles(path: str, table: str) -> None:
    """Those of a table just replaced. QGIS would open a dialog about each, even in a shell."""
    with gdal_failures():
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        if dataset is not None and (styles := dataset.GetLayerByName("layer_styles")) is not None:
            for key in [style.GetFID() for style in styles if style["f_table_name"] == table]:
                styles.DeleteFeature(key)
