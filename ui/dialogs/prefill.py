"""Chooses the layers that an algorithm's dialog opens with.

Left alone, QGIS fills every required parameter with the active layer or the first that it can take.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingParameterDefinition,
    QgsProject,
    QgsVectorLayer,
)

from ...core.i18n import tr
from ...core.tables.fields import NOTE
from ...processing_provider.outputs.styles.marks import ResultMark
from .flood_maps import depth_maps, velocity_maps
from .needs import Need, need_of
from .roles import LayerRole, has_geometry_of, role_of

KnownLayers = Mapping[LayerRole, Sequence[QgsMapLayer]]
"""Layers whose roles need no guess. No layers for a role say that there are none."""

_Flag = QgsProcessingParameterDefinition.Flag
_ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
# What any project for this plugin holds, under whatever names.
_OFTEN_BARE = (LayerRole.STATIONS, LayerRole.LINES, LayerRole.MAINS)


@dataclass(frozen=True)
class _Candidate:
    layer: QgsVectorLayer
    role: LayerRole | None
    mark: ResultMark | None
    is_active: bool

    def rank(self, need: Need) -> tuple[float, ...]:
        """The newest result to build on, else the user's own layer, else any newest result."""
        if self.mark is not None:
            return (2 if self.mark.algorithm in need.after else 0, self.mark.made_s)
        # A result from the shell has no mark, but the field that every result has.
        is_own = NOTE.name not in self.layer.fields().names()
        return (1, self.is_active, is_own, self.layer.isSpatial())


def prefill(
    algorithm: QgsProcessingAlgorithm,
    project: QgsProject,
    active: QgsMapLayer | None,
    known: KnownLayers,
) -> None:
    """Set the defaults that only a dialog heeds, on the algorithm that it is about to show."""
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    layers = [layer for layer in layers if layer is not None and layer.isValid()]
    maps = _flood_maps(algorithm, layers, known)
    of_maps = {key for keys in maps.values() for key in keys}
    tables = _tables(algorithm, [own for own in layers if own.id() not in of_maps], active, known)
    # A required layer cannot be left empty, but its box shows any text, with which no run starts.
    asking = dict.fromkeys(_required(algorithm) if layers else (), tr("Choose a layer"))
    for name, value in {**asking, **maps, **tables}.items():
        algorithm.parameterDefinition(name).setGuiDefaultValueOverride(value)


def _flood_maps(
    algorithm: QgsProcessingAlgorithm, layers: Sequence[QgsMapLayer], known: KnownLayers
) -> dict[str, list[str]]:
    if algorithm.parameterDefinition(LayerRole.DEPTH.name) is None:
        return {}
    if LayerRole.DEPTH in known:
        depths, velocities = known[LayerRole.DEPTH], known.get(LayerRole.VELOCITY, ())
    else:
        depths = depth_maps(layers)
        velocities = velocity_maps(layers, depths)
    maps = {LayerRole.DEPTH.name: depths, LayerRole.VELOCITY.name: velocities}
    return {name: [layer.id() for layer in own] for name, own in maps.items() if own}


def _tables(
    algorithm: QgsProcessingAlgorithm,
    layers: Sequence[QgsMapLayer],
    active: QgsMapLayer | None,
    known: KnownLayers,
) -> dict[str, str]:
    candidates = [
        _Candidate(layer=own, role=role_of(own), mark=ResultMark.of(own), is_active=own is active)
        for own in layers
        if isinstance(own, QgsVectorLayer)
    ]
    needs = _needs(algorithm)
    chosen: dict[str, QgsMapLayer] = {}

    def free(name: str) -> list[_Candidate]:
        taken = {layer.id() for layer in chosen.values()}
        definition = algorithm.parameterDefinition(name)
        return [
            own
            for own in candidates
            if own.layer.id() not in taken and _can_take(definition, needs[name], own.layer)
        ]

    for name, need in needs.items():
        if fitting := [own for own in known.get(need.role, ()) if _has_field(own, need)]:
            chosen[name] = fitting[0]
    for name, need in needs.items():
        is_settled = name in chosen or (need.role in known and not need.field)
        if not is_settled and (layer := _best(free(name), need)) is not None:
            chosen[name] = layer
    for name in _required(algorithm):
        if name not in chosen and (layer := _only_stranger(free(name), needs[name])) is not None:
            chosen[name] = layer
    return {name: layer.id() for name, layer in chosen.items()}


def _needs(algorithm: QgsProcessingAlgorithm) -> dict[str, Need]:
    """Not of what is folded away, since nobody would see that it changes the result."""
    return {
        own.name(): need
        for own in algorithm.parameterDefinitions()
        if own.type() == "source"
        and not own.flags() & _Flag.FlagAdvanced
        and (need := need_of(algorithm.name(), own.name())) is not None
    }


def _required(algorithm: QgsProcessingAlgorithm) -> list[str]:
    definitions = map(algorithm.parameterDefinition, _needs(algorithm))
    return [own.name() for own in definitions if not own.flags() & _Flag.FlagOptional]


def _best(candidates: Sequence[_Candidate], need: Need) -> QgsVectorLayer | None:
    """Among equals, the topmost."""
    for role in filter(None, (need.role, need.otherwise)):
        if fitting := [own for own in candidates if own.role is role]:
            return max(fitting, key=lambda own: own.rank(need)).layer
    return None


def _only_stranger(candidates: Sequence[_Candidate], need: Need) -> QgsVectorLayer | None:
    """A layer of which only the geometry fits, if it is the active one or there is no other."""
    if need.role not in _OFTEN_BARE:
        return None
    strangers = [
        own
        for own in candidates
        if own.role is None and own.mark is None and has_geometry_of(own.layer, need.role)
    ]
    if len(strangers) > 1:
        strangers = [own for own in strangers if own.is_active]
    return strangers[0].layer if strangers else None


def _can_take(
    definition: QgsProcessingParameterDefinition, need: Need, layer: QgsVectorLayer
) -> bool:
    types = {int(own) for own in definition.dataTypes()}
    # QGIS numbers the types of sources for points, lines and polygons as it does the geometries.
    fitting = {int(QgsProcessing.SourceType.TypeVector)}
    if layer.isSpatial():
        fitting |= {int(_ANY_GEOMETRY), int(layer.geometryType())}
    return not types.isdisjoint(fitting) and _has_field(layer, need)


def _has_field(layer: QgsVectorLayer, need: Need) -> bool:
    return not need.field or layer.fields().lookupField(need.field) >= 0
