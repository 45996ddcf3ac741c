"""What a layer of the project is, guessed from its geometry, its fields and its name.

No feature is read, so that a dialog opens at once whatever the layers' size.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache

from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...core.failures import input_fields as of_pipes
from ...core.grid import electrical_fields, failure_fields, outage_fields
from ...core.grid import fields as of_grid
from ...core.hazards import fields as of_hazards
from ...core.risk import default_model
from ...core.tables.fields import DATE_NAMES, NOTE
from ...core.tables.labels import matching_fields, normalise

_Geometry = QgsWkbTypes.GeometryType
_POINTS, _LINES = (_Geometry.PointGeometry,), (_Geometry.LineGeometry,)
_POLYGONS, _TABLES = (_Geometry.PolygonGeometry,), (_Geometry.NullGeometry,)
# A telling name counts as much as this many fields. One field alone says too little.
_NAME_SCORE, _LEAST_SCORE = 3, 2
# The fields of results that list things, and are no input to anything.
_LISTS = (
    {of_grid.PROBLEM.name, NOTE.name},
    {outage_fields.STEP.name, outage_fields.ACTION.name},
)


class LayerRole(Enum):
    STATIONS = auto()
    LINES = auto()
    SOURCES = auto()
    SWITCHES = auto()
    CONNECTIONS = auto()
    FACILITIES = auto()
    FAULTS = auto()
    NEW_LINES = auto()
    NEW_SWITCHES = auto()
    ICT_NODES = auto()
    ICT_LINKS = auto()
    ZONES = auto()
    MAINS = auto()
    REPAIRS = auto()
    DEPTH = auto()
    VELOCITY = auto()
    LIST = auto()
    """Such as the problems of a grid."""


@dataclass(frozen=True)
class _Signs:
    """What speaks for a role.

    Attributes:
        name: A pattern for the layer's name, in the form that `normalise` gives.
        fields: For each telling field, its usual names.
    """

    geometries: Collection[QgsWkbTypes.GeometryType]
    name: str
    fields: Sequence[Sequence[str]] = ()

    def score(self, layer: QgsVectorLayer) -> int:
        if layer.geometryType() not in self.geometries:
            return 0
        own = layer.fields().names()
        is_named = re.search(self.name, normalise(layer.name())) is not None
        return _NAME_SCORE * is_named + sum(bool(matching_fields(n, own)) for n in self.fields)


def role_of(layer: QgsVectorLayer) -> LayerRole | None:
    """The one role that most speaks for; None if too little does."""
    names = set(layer.fields().names())
    if any(names >= telling for telling in _LISTS):
        return LayerRole.LIST
    scores = {role: signs.score(layer) for role, signs in _signs().items()}
    best = max(scores, key=scores.__getitem__)
    if scores[best] < _LEAST_SCORE:
        return None
    if matching_fields(("variant", "Variante"), list(names)):
        return {
            LayerRole.LINES: LayerRole.NEW_LINES,
            LayerRole.SWITCHES: LayerRole.NEW_SWITCHES,
        }.get(best, best)
    return best


def has_geometry_of(layer: QgsVectorLayer, role: LayerRole) -> bool:
    return layer.geometryType() in _signs()[role].geometries


@cache
def _signs() -> dict[LayerRole, _Signs]:
    """Of roles with equal scores the first wins, so a special one stands before the general."""
    model = default_model()
    key = failure_fields.KEY_FIELD.names
    of_stations = [
        key,
        model.exposure.threshold_fields,
        ("station_type", "Stationstyp", "Stationsart", "Bauart"),
        *(variable.fields for variable in model.health.variables),
        *(criterion.fields for criterion in model.criticality.criteria),
        of_grid.CUSTOMERS_FIELD.names,
        of_grid.LOAD_FIELD.names,
        of_grid.PEAK_FIELD.names,
        ("rating_kva",),
        ("hw_used",),
        ("expo_1",),
    ]
    of_lines = [
        of_grid.LINE_ID_FIELD.names,
        of_grid.VOLTAGES,
        of_grid.FROM_NODE_FIELD.names,
        of_grid.RATE_FIELD.names,
        of_grid.REPAIR_FIELD.names,
        electrical_fields.STD_TYPE_FIELD.names,
        electrical_fields.RESISTANCE_FIELD.names,
    ]
    of_switches = [
        ("switch_id", "Schalternummer", "Schalterart"),
        (*of_grid.OPEN_FIELD.names, *of_grid.CLOSED_FIELD.names),
        of_grid.REMOTE_FIELD.names,
        of_grid.SWITCH_LINE_FIELD.names,
    ]
    of_faults = [
        ("asset_id", "asset", "Objekt"),
        failure_fields.DURATION_FIELD.names,
        failure_fields.COMPONENT_FIELD.names,
        failure_fields.INCIDENT_FIELD.names,
    ]
    of_mains = [
        ("pipe_id", "sec_id"),
        ("dn", "Nennweite"),
        of_pipes.LAID_FIELD.names,
        of_pipes.WALL_FIELD.names,
    ]
    of_connections = [
        model.supply.consumption_fields,
        ("connection", "Anschluss", "Zählpunkt", "customer_type", "Kundenart", "Kundengruppe"),
        key,
    ]
    places = (*_POINTS, *_POLYGONS)
    return {
        LayerRole.ICT_NODES: _Signs(
            places,
            "^(ict|ikt)|fernwirk",
            [of_hazards.BACKUP_FIELD.names, of_hazards.GATEWAY_FIELD.names],
        ),
        LayerRole.ICT_LINKS: _Signs(_LINES, "^(ict|ikt)|fernwirk|glasfaser|lwl"),
        LayerRole.SOURCES: _Signs(
            places,
            "source|einspeisung|umspannwerk|^uw$",
            [("vm_pu", "u_pu", "Sollspannung"), ("rating_mva", "sn_mva"), ("vm_from",)],
        ),
        LayerRole.SWITCHES: _Signs(_POINTS, "switch|schalter|trennstelle", of_switches),
        LayerRole.FAULTS: _Signs((*_POINTS, *_TABLES), "fault|stoerung", of_faults),
        LayerRole.REPAIRS: _Signs(
            (*_POINTS, *_TABLES),
            "repair|reparatur|rohrbr|schaeden",
            [of_pipes.MODE_FIELD.names, DATE_NAMES],
        ),
        LayerRole.CONNECTIONS: _Signs((*places, *_TABLES), "connection|anschl", of_connections),
        LayerRole.FACILITIES: _Signs((*places, *_TABLES), "facilit|einrichtung|kritis(?!ch)"),
        LayerRole.ZONES: _Signs(
            _POLYGONS,
            "sourcezone|quellzone|herdzone|erdbeben",
            [of_hazards.B_FIELD.names, of_hazards.I_MAX_FIELD.names, ("depth_km", "Herdtiefe")],
        ),
        LayerRole.STATIONS: _Signs((*places, *_TABLES), "station|trafo|^ons$", of_stations),
        LayerRole.MAINS: _Signs(_LINES, "mains|pipe|rohr|wasserleitung|gasleitung", of_mains),
        LayerRole.LINES: _Signs(_LINES, "lines$|^lines|leitung|kabel|cable", of_lines),
    }
