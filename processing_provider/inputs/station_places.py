"""A list of stations is of use only once its coordinates are found."""

from __future__ import annotations

from ...core.errors import InputError
from ...core.i18n import listing, quoted, tr
from ...core.tables.table import Table


def require_places(stations: Table) -> None:
    if not stations.has_geometry:
        raise InputError(
            tr(
                "Layer {layer} has no geometry, and no two fields with the usual names of "
                "coordinates. Choose both (X_FIELD, Y_FIELD) under the advanced parameters. It "
                "has: {fields}.",
                layer=quoted(stations.name),
                fields=listing(stations.field_names, 40),
            )
        )
