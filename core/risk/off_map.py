"""Refuses stations whose coordinates were evidently misread."""

from __future__ import annotations

from ..errors import InputError
from ..i18n import quoted, tr
from ..tables.results import ResultTable
from ..tables.table import Table
from . import fields
from .flooding import OUTSIDE


def require_some_on_map(stations: Table, results: ResultTable) -> None:
    """Where the places came from bare numbers, none on any map means that they were misread."""
    states = (state for own in results.family(fields.STATE) for state in results[own])
    if stations.off_map_advice and stations.crs and all(own in (OUTSIDE, "") for own in states):
        problem = tr(
            "Read as {crs}, no station of {layer} lies on the flood map.",
            crs=stations.crs.name,
            layer=quoted(stations.name),
        )
        raise InputError(f"{problem} {stations.off_map_advice}")
