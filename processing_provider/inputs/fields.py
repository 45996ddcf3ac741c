"""Fields, whose types are named differently from QGIS 3.38 on."""

from __future__ import annotations

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant


def make_field(name: str, kind: type) -> QgsField:
    """`kind` is float, int or str."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QMetaType.Type.Double, QMetaType.Type.Int, QMetaType.Type.QString
    else:
        types = QVariant.Type.Double, QVariant.Type.Int, QVariant.Type.String
    return QgsField(name, types[(float, int, str).index(kind)])
