"""Fields, whose types are named differently from QGIS 3.38 on."""

from __future__ import annotations

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant

if Qgis.QGIS_VERSION_INT >= 33800:
    _PLAIN = {float: QMetaType.Type.Double, int: QMetaType.Type.Int, str: QMetaType.Type.QString}
    NESTED = (QMetaType.Type.QVariantMap, QMetaType.Type.QVariantList, QMetaType.Type.QStringList)
    BYTES = QMetaType.Type.QByteArray
    OBJECT = QMetaType.Type.User
else:
    _PLAIN = {float: QVariant.Type.Double, int: QVariant.Type.Int, str: QVariant.Type.String}
    NESTED = (QVariant.Type.Map, QVariant.Type.List, QVariant.Type.StringList)
    BYTES = QVariant.Type.ByteArray
    OBJECT = QVariant.Type.UserType


TEXT = _PLAIN[str]


def make_field(name: str, kind: type) -> QgsField:
    """`kind` is float, int or str."""
    return QgsField(name, _PLAIN[kind])
