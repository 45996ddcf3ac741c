"""A table in a PostGIS database, as an input or as a destination."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)

PROVIDER = "postgres"
SQL_ERRORS = (QgsProviderConnectionException, QgsException)  # Older versions raise the second.
_DESTINATION = re.compile(r"(?:postgres|postgis):(?://)?(.*)", re.DOTALL)


@dataclass(frozen=True)
class PostgisTable:
    """`uri` is in the form of QGIS's provider."""

    uri: str

    @classmethod
    def of_destination(cls, text: str) -> PostgisTable | None:
        return cls(found[1]) if (found := _DESTINATION.fullmatch(text)) else None

    @classmethod
    def of_source(cls, provider: str, source: str) -> PostgisTable | None:
        """GDAL's form is `PG:dbname=… |layername=schema.table`."""
        if provider == PROVIDER:
            return cls(source)
        if provider != "ogr" or not source.upper().startswith("PG:"):
            return None
        parts = QgsProviderRegistry.instance().decodeUri(provider, source)
        uri = QgsDataSourceUri(source[len("PG:") :].partition("|")[0])
        name = parts.get("layerName") or uri.param("tables")
        schema, _, table = name.partition("(")[0].rpartition(".")
        uri.setDataSource(schema or uri.param("active_schema"), table, "")
        return cls(uri.uri(False))

    @property
    def name(self) -> str:
        return QgsDataSourceUri(self.uri).table()

    @property
    def key(self) -> str:
        return QgsDataSourceUri(self.uri).keyColumn().strip('"')

    @property
    def identifier(self) -> str:
        """For SQL, with the schema if one is given."""
        schema = QgsDataSourceUri(self.uri).schema()
        return ".".join(quoted_name(part) for part in (schema, self.name) if part)

    @property
    def destination(self) -> str:
        return f"{PROVIDER}://{self.uri}"

    def named(self, name: str) -> PostgisTable:
        """Another table of the same schema."""
        uri = QgsDataSourceUri(self.uri)
        uri.setTable(name)
        return PostgisTable(uri.uri(False))

    def execute(self, *statements: str) -> list[list[Any]]:
        """All in one transaction. Raises one of the `SQL_ERRORS`."""
        metadata = QgsProviderRegistry.instance().providerMetadata(PROVIDER)
        connection = metadata.createConnection(QgsDataSourceUri(self.uri).connectionInfo(False), {})
        return connection.executeSql("; ".join(statements))

    def is_same(self, other: PostgisTable) -> bool:
        """The server is asked, since it goes by many names. In doubt, they are the same."""
        if self.name != other.name:
            return False
        try:
            return self._identity() == other._identity()
        except SQL_ERRORS:
            return True

    def _identity(self) -> list[list[Any]]:
        number = f"to_regclass({quoted_text(self.identifier)})::oid::text"
        started = "extract(epoch FROM pg_postmaster_start_time())::text"
        return self.execute(f"SELECT {started}, current_database()::text, {number}")


def quoted_name(name: str) -> str:
    return '"{}"'.format(name.replace('"', '""'))


def quoted_text(text: str) -> str:
    """The E makes the backslashes mean the same on every server."""
    return "E'{}'".format(text.replace("\\", "\\\\").replace("'", "''"))
