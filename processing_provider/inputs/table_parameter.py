"""From the value of a source parameter to its table."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.tables.column import DecimalMark
from .layer_table import LayerTable
from .sources import read_table
from .table_files import Origin, mend, read_text_table


@dataclass(frozen=True)
class TableParameter:
    """A source parameter that is set, and what is behind it."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    name: str
    origin: Origin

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
        return cls(algorithm=algorithm, parameters=parameters, name=name, origin=origin)

    def read(
        self, context: QgsProcessingContext, mark: DecimalMark, remarks: Remarks, progress: Progress
    ) -> LayerTable:
        origin = self.origin
        if origin.is_plain_text and origin.untouched:
            table = read_text_table(origin, mark, remarks, progress)
        else:
            source = self.algorithm.parameterAsSource(self.parameters, self.name, context)
            if source is None:
                raise InputError(self.algorithm.invalidSourceError(self.parameters, self.name))
            table = read_table(source, context.transformContext(), mark, progress.part(0, 0.7))
            table = mend(table, origin, remarks, progress.part(0.7, 1))
        description = tr(
            "{layer}, features: {count}",
            layer=f"{table.name} ({origin.path})" if origin.path else table.name,
            count=len(table),
        )
        return replace(table, description=description, chosen=self._chosen_fields(context))

    def _chosen_fields(self, context: QgsProcessingContext) -> dict[str, list[str]]:
        """What the field parameters of this layer hold, by the keys of their `InputField`s."""
        chosen = {}
        for definition in self.algorithm.parameterDefinitions():
            if definition.type() == "field" and definition.parentLayerParameterName() == self.name:
                name = definition.name()
                if definition.allowMultiple():
                    fields = self.algorithm.parameterAsFields(self.parameters, name, context)
                else:
                    fields = [parameter_text(self.algorithm, self.parameters, name, context)]
                chosen[name.lower()] = [field for field in fields if field]
        return chosen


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
