"""From the value of a source parameter to its table."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
)

from ...core.errors import InputError
from ...core.geometry.listed import CrsClues
from ...core.i18n import plural, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.choices import DecimalMark
from ...core.tables.partial import partial_text, warn_if_partial
from ...core.tables.twins import remark_twins
from .crs import crs_clues
from .layer_choice import LayerChoice, Wishes, choose_layer
from .layer_table import LayerTable
from .locations import plain_value
from .origin import Origin
from .provenance import read_provenance
from .restrictions import OF_SINGLE_ROWS
from .sources import read_table
from .station_forms import as_stations
from .table_files import mend, read_text_table

_OF_STATIONS = ("INPUT", "STATIONS")
_WITH_PLACES = {
    QgsProcessing.SourceType.TypeVectorPoint,
    QgsProcessing.SourceType.TypeVectorPolygon,
}


@dataclass(frozen=True)
class TableParameter:
    """A source parameter that is set, and what is behind it.

    Attributes:
        parameters: The run's, but this one names the sheet or layer that was chosen.
        problem: Why it cannot be read. It waits for `read`, where an error reaches the user.
    """

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    name: str
    origin: Origin
    choice: LayerChoice = field(default_factory=LayerChoice)
    problem: str = ""

    @classmethod
    def of(
        cls,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        name: str,
        context: QgsProcessingContext,
    ) -> TableParameter:
        """Call it in the main thread, which owns the layer."""
        origin = Origin.of(parameters[name], context)
        given = cls(algorithm=algorithm, parameters=parameters, name=name, origin=origin)
        try:
            return given._with_layer_chosen(context)
        except InputError as error:
            return replace(given, problem=str(error))

    def _with_layer_chosen(self, context: QgsProcessingContext) -> TableParameter:
        origin, value = self.origin, self.parameters[self.name]
        wishes = Wishes(
            types=self.algorithm.parameterDefinition(self.name).dataTypes(),
            fields=self._chosen_fields(context),
        )
        plain = plain_value(value, context)
        is_path = (
            isinstance(plain, str)
            and "|" not in plain
            and Path(plain).name == Path(origin.uri).name
        )
        is_free = is_path or (origin.is_workbook and origin.untouched)
        choice = choose_layer(origin, wishes, is_free=is_free)
        if choice.is_open:
            raise InputError(choice.question(origin))
        parameters = self.parameters
        if is_free and choice.others and choice.name != origin.layer_name:
            value = _with_source(value, f"{origin.path}|layername={choice.name}")
            parameters = {**parameters, self.name: value}
            origin = Origin.of(value, context)
        origin = replace(origin, layer_name=choice.name)
        return replace(self, parameters=parameters, origin=origin, choice=choice)

    def read(
        self,
        context: QgsProcessingContext,
        mark: DecimalMark,
        remarks: Remarks,
        progress: Progress,
        clues: CrsClues | None = None,
    ) -> LayerTable:
        """The `clues` are for stations that come without a CRS."""
        if self.problem:
            raise InputError(self.problem)
        origin = self.origin
        self.choice.remark(origin, remarks)
        self._remark_restrictions(remarks)
        if origin.is_plain_text and origin.untouched:
            table = read_text_table(origin, mark, remarks, progress.part(0, 0.85))
        else:
            source = self.algorithm.parameterAsSource(self.parameters, self.name, context)
            if source is None:
                raise InputError(self.algorithm.invalidSourceError(self.parameters, self.name))
            table = read_table(source, context.transformContext(), mark, progress.part(0, 0.7))
            table = mend(table, origin, remarks, progress.part(0.7, 0.85))
        table = replace(
            table, restrictions=origin.restrictions, chosen=self._chosen_fields(context)
        )
        are_stations = self.name in _OF_STATIONS and self.algorithm.groupId() != "failures"
        needs_places = (
            set(self.algorithm.parameterDefinition(self.name).dataTypes()) == _WITH_PLACES
        )
        if clues is None and needs_places:
            clues = crs_clues(context.transformContext())
        if are_stations or needs_places:
            table = as_stations(table, origin, clues, remarks, progress.part(0.85, 0.95))
        table = replace(table, description=self._describe(table))
        if are_stations:
            remark_twins(table, remarks, progress.part(0.95, 1))
            table = replace(table, provenance=read_provenance(origin, table, remarks))
        return table

    def _remark_restrictions(self, remarks: Remarks) -> None:
        layer, restrictions = self.origin.title, self.origin.restrictions
        if self.name not in OF_SINGLE_ROWS.get(self.algorithm.name(), ()):
            warn_if_partial(layer, restrictions, remarks)
        elif restrictions:
            remarks.inform(partial_text(layer, restrictions))

    def _describe(self, table: LayerTable) -> str:
        origin = self.origin
        parts = [f"{table.name} ({origin.path})" if origin.path else table.name]
        if origin.layer_name and origin.is_workbook:
            parts.append(tr("sheet {name}", name=quoted(origin.layer_name)))
        elif origin.layer_name:
            parts.append(tr("layer {name}", name=quoted(origin.layer_name)))
        parts += origin.restrictions
        if origin.has_edits:
            parts.append(tr("with unsaved edits"))
        lines = [
            plural(
                len(table),
                "{layer}, one feature",
                "{layer}, {count} features",
                layer=", ".join(parts),
            )
        ]
        if table.left_out:
            lines.append(tr("Rows left out: {rows}", rows=table.left_out))
        return "\n".join(lines)

    def _chosen_fields(self, context: QgsProcessingContext) -> dict[str, list[str]]:
        """What the field parameters of this layer hold, by the keys of their `InputField`s."""
        chosen = {}
        for definition in self.algorithm.parameterDefinitions():
            if definition.type() == "field" and definition.parentLayerParameterName() == self.name:
                name = definition.name()
                if definition.allowMultiple():
                    fields = _parameter_texts(self.algorithm, self.parameters, name, context)
                else:
                    fields = [parameter_text(self.algorithm, self.parameters, name, context)]
                chosen[name.lower()] = list(filter(None, fields))
        return chosen


def _with_source(value: object, source: str) -> object:
    """A parameter's value with its limit and filter, but for another layer."""
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return source
    changed = QgsProcessingFeatureSourceDefinition(value)
    changed.source = QgsProperty.fromValue(source)
    return changed


def _parameter_texts(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
) -> list[str]:
    # The first came with QGIS 3.32, and newer versions log a warning for the second.
    read = getattr(algorithm, "parameterAsStrings", None) or algorithm.parameterAsFields
    return read(parameters, name, context)


def parameter_text(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
) -> str:
    value = parameters.get(name)
    if isinstance(value, list):  # What `qgis_process` makes of a repeated parameter.
        return ";".join(map(str, value))
    return (algorithm.parameterAsString(parameters, name, context) or "").strip()
