"""Layers from databases and web services.

When such a source fails half way, QGIS ends its features as if they were all. The only signs are
that fewer came than it had counted, and a line in QGIS's message log.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...core.secrets import without_secrets
from .layer_table import LayerTable
from .message_log import Complaints
from .postgis import PROVIDER, PostgisTable
from .sources import broken_off

# By provider, the tab of the message log in which it complains.
_DATABASES = {
    PROVIDER: "PostGIS",
    "spatialite": "SpatiaLite",
    "mssql": "MSSQL",
    "oracle": "Oracle",
    "hana": "SAP HANA",
}
_SERVICES = {"WFS": "WFS", "OAPIF": "OAPIF", "arcgisfeatureserver": "AFSProvider"}
_GDAL_SERVICE = re.compile(r"(WFS|OAPIF|OGCAPI|ESRIJSON|https?):|/vsicurl", re.IGNORECASE)
_GDAL_DATABASE = re.compile(r"(PG|postgresql|MSSQL|MySQL|OCI|ODBC|HANA):", re.IGNORECASE)


@dataclass(frozen=True)
class RemoteSource:
    """What must be known of such a layer.

    Attributes:
        title: Its name, without any password.
        is_service: Whether it may also end early without a complaint. A database's count can be
            an estimate, or out of date, so there a shortfall alone proves nothing.
    """

    title: str
    is_service: bool
    log_tag: str
    postgis: PostgisTable | None

    @classmethod
    def of(cls, layer: QgsMapLayer | None) -> RemoteSource | None:
        """None for any other layer. Call it in the main thread, which owns the layer."""
        if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
            return None
        provider, source = layer.providerType(), layer.source()
        is_service = provider in _SERVICES or bool(_GDAL_SERVICE.match(source))
        if not (is_service or provider in _DATABASES or _GDAL_DATABASE.match(source)):
            return None
        if is_service and layer.dataProvider().hasErrors():
            # QGIS would go on serving the part that it got before a failure.
            layer.dataProvider().clearErrors()
            layer.reload()
        postgis = PostgisTable.of_source(provider, source)
        title = layer.name()
        if not title or (title in source and without_secrets(source) != source):
            # QGIS has cut this name from the source, perhaps out of the middle of a password.
            title = postgis.name if postgis else without_secrets(source)
        return cls(
            title=title,
            is_service=is_service,
            log_tag={**_DATABASES, **_SERVICES}.get(provider, ""),
            postgis=postgis,
        )

    def read_whole(self, read: Callable[[], LayerTable], counted: int) -> LayerTable:
        """`counted` is the source's own count of its features, which is negative if unknown."""
        with Complaints([self.log_tag] if self.log_tag else []) as complaints:
            table = read()
        is_short = self.is_service and len(table) < counted
        is_confirmed = len(table) == counted > 0
        if is_short or (complaints and not is_confirmed):
            raise broken_off(self.title, len(table), counted, complaints)
        return replace(table, name=self.title)
