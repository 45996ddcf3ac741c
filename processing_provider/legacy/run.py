"""One run of an algorithm: its parameter values, its log, and a record of what it used."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import NULL, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...core.errors import InputError
from ...core.i18n import listing, number, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.risk import Model, default_model, load_model
from ...core.tables.column import Column, DecimalMark
from ...core.tables.labels import matching_fields
from ..framework import parameters as p
from ..inputs.locations import plain_value
from .layer_table import LayerTable, read_table
from .raster_inputs import raster_inputs
from .rasters import RasterLayer
from .table_files import Origin, mend, read_text_table

_LIKE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


@dataclass(frozen=True)
class InputLayers:
    """What a run needs to know of its layers, asked in the main thread, which owns them."""

    rasters: dict[str, list[RasterLayer]]
    origins: dict[str, Origin]

    @classmethod
    def of(
        cls,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> InputLayers:
        tables = [d.name() for d in algorithm.parameterDefinitions() if d.type() == "source"]
        origins = {
            name: Origin.of(parameters[name], context) for name in tables if parameters.get(name)
        }
        return cls(raster_inputs(algorithm, parameters, context), origins)


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        layers: InputLayers,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.feedback = context, feedback
        # The last per cent is for freeing the features, which takes seconds for a large layer.
        self.progress, self._done = Progress(self._show, feedback.isCanceled, end=0.99), 0.0
        self.closing = ExitStack()
        """Closes what the run has opened, however it ends."""
        self.warnings: list[str] = []
        self.infos: list[str] = []
        self.used: dict[str, str] = {}
        """What each parameter came to, by its label, for the report."""
        self.files: list[tuple[Path, str]] = []
        """The files, with their layer names, that no output may overwrite."""
        self._rasters, self._origins = layers.rasters, layers.origins

    def _show(self, done: float) -> None:
        self._done = max(self._done, done)
        self.feedback.setProgress(100 * self._done)

    def tick(self) -> None:
        """Move the bar a little, and hear a cancel, in work that has no share of its own."""
        self.progress(0)
        self._creep()

    def _creep(self) -> None:
        self._show(self._done + 0.0005 * (1 - self._done))

    def has(self, name: str) -> bool:
        """Whether the algorithm has this parameter."""
        return self.algorithm.parameterDefinition(name) is not None

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
            self.feedback.pushWarning(text)

    def inform(self, text: str) -> None:
        if text not in self.infos:
            self.infos.append(text)
            self.feedback.pushInfo(text)

    def log(self, remarks: Remarks) -> None:
        for text in remarks.infos:
            self.inform(text)
        for text in remarks.warnings:
            self.warn(text)

    def text(self, name: str) -> str:
        value = self.parameters.get(name)
        if isinstance(value, list):  # What `qgis_process` makes of a repeated parameter.
            return ";".join(map(str, value))
        return (self.algorithm.parameterAsString(self.parameters, name, self.context) or "").strip()

    def number(self, name: str) -> float:
        self._check_number(name)
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        self.used[self.label(name)] = number(value)
        return value

    def optional_number(self, name: str) -> float:
        """NaN if it is not set."""
        value = plain_value(self.parameters.get(name), self.context)
        return math.nan if value in (None, "") or value == NULL else self.number(name)

    def integer(self, name: str) -> int:
        self._check_number(name)
        value = self.algorithm.parameterAsInt(self.parameters, name, self.context)
        self.used[self.label(name)] = str(value)
        return value

    def _check_number(self, name: str) -> None:
        """Again here, since QGIS does not check the parameters of a model's steps."""
        value = plain_value(self.parameters.get(name), self.context)
        if problem := p.number_problem(self.algorithm.parameterDefinition(name), value):
            raise InputError(problem)
        if isinstance(value, str) and _LIKE_THOUSANDS.fullmatch(value):
            self.warn(
                tr(
                    "{label}: {text} was read as {value}. If you meant thousands, leave out the "
                    "point.",
                    label=self.label(name),
                    text=quoted(value),
                    value=float(value),
                )
            )

    def choice(self, name: str) -> int:
        position = self.algorithm.parameterAsEnum(self.parameters, name, self.context)
        self.used[self.label(name)] = self.algorithm.parameterDefinition(name).options()[position]
        return position

    @cached_property
    def model(self) -> Model:
        path = self.algorithm.parameterAsFile(self.parameters, p.MODEL, self.context)
        model = load_model(path) if path else default_model()
        self.used[self.label(p.MODEL)] = f"{model.name} ({path or tr('built in')})"
        if path:
            self.files.append((Path(path), ""))
        return model

    def rasters(self, name: str) -> list[RasterLayer]:
        layers = self._rasters[name]
        if layers:
            self.used[self.label(name)] = "\n".join(layer.origin for layer in layers)
        self.files.extend((Path(layer.source), "") for layer in layers)
        return layers

    def table(self, name: str, progress: Progress) -> LayerTable:
        table = self._read(name, progress)
        if table is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        if not len(table):
            raise InputError(_has_no_features(table))
        return table

    def optional_table(self, name: str, progress: Progress) -> LayerTable | None:
        table = self._read(name, progress)
        if table is not None and not len(table):
            self.warn(_has_no_features(table))
        return table

    def _read(self, name: str, progress: Progress) -> LayerTable | None:
        if not self.parameters.get(name):
            return None
        origin = self._origins[name]
        mark = DecimalMark(self.choice(p.DECIMAL_MARK))
        remarks = Remarks()
        if origin.is_plain_text and origin.untouched:
            table = read_text_table(origin, mark, remarks, progress)
        elif (
            source := self.algorithm.parameterAsSource(self.parameters, name, self.context)
        ) is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        else:
            table = mend(
                read_table(source, mark, progress.part(0, 0.7)),
                origin,
                remarks,
                progress.part(0.7, 1),
            )
        self.log(remarks)
        self.closing.callback(table.release, self._creep)
        self.used[self.label(name)] = tr(
            "{layer}, features: {count}",
            layer=f"{table.name} ({origin.path})" if origin.path else table.name,
            count=len(table),
        )
        if origin.path:
            self.files.append((origin.path, origin.layer_name))
        return table

    def columns(self, table: LayerTable, name: str, usual: Sequence[str] = ()) -> list[Column]:
        """The fields that a parameter names, else the `usual` ones."""
        given = [
            f for f in self.algorithm.parameterAsFields(self.parameters, name, self.context) if f
        ]
        columns = [table.column(field, self.tick) for field in given or usual]
        if columns:
            self.used[self.label(name)] = found = listing((column.name for column in columns), 100)
            if not given:
                self._tell_of_match(self.label(name), found)
        return columns

    def column(
        self, table: LayerTable, name: str | None, usual: Sequence[str] = (), purpose: str = ""
    ) -> Column | None:
        """The field that parameter `name` gives, else the first that goes by a `usual` name."""
        if name and (given := self.text(name)):
            column = table.column(given, self.tick)
            self.used[self.label(name)] = column.name
            return column
        found = matching_fields(usual, table.field_names)
        if not found:
            return None
        purpose = self.label(name) if name else purpose
        self.used[purpose] = found[0]
        self._tell_of_match(purpose, found[0])
        if len(found) > 1:
            self.warn(
                tr(
                    "{purpose}: {field} was used, although {others} would fit too. Choose the "
                    "field yourself if that is wrong.",
                    purpose=purpose,
                    field=quoted(found[0]),
                    others=listing(map(quoted, found[1:])),
                )
            )
        return table.column(found[0], self.tick)

    def _tell_of_match(self, purpose: str, field: str) -> None:
        self.feedback.pushInfo(
            tr("{purpose}: using {field}.", purpose=purpose, field=quoted(field))
        )


def _has_no_features(table: LayerTable) -> str:
    return tr(
        "Layer {layer} has no features. Check its filter and selection.", layer=quoted(table.name)
    )
