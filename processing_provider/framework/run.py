"""One run of an algorithm: its parameter values, its log, and a record of what it used."""

from __future__ import annotations

import re
from collections.abc import Collection
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import NULL, QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.geometry.listed import CrsClues
from ...core.i18n import number, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from ...core.secrets import without_secrets
from ...core.tables.choices import DecimalMark
from ...core.tables.frames import no_rows_text
from ..inputs.conditions import evaluate
from ..inputs.crs import LayerCrs
from ..inputs.layer_table import LayerTable
from ..inputs.locations import plain_value, source_layer
from ..inputs.maps.given import GivenMap, given_maps
from ..inputs.remote import RemoteSource
from ..inputs.table_parameter import TableParameter, parameter_text
from ..outputs.destination import Destination
from ..outputs.drafts.pending import PendingOutputs
from ..outputs.styles.water import MapSeries, tied_maps
from . import parameters as p
from . import unused
from .flood_parameters import DEPTH, VELOCITY
from .grid_parameters import STATIONS
from .roles import refuse_second_role

_LIKE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


@dataclass(frozen=True)
class InputLayers:
    """What a run needs to know of its layers, asked in the main thread, which owns them."""

    maps: dict[str, list[GivenMap]]
    tables: dict[str, TableParameter]
    remote: dict[str, RemoteSource | None]
    flood_maps: MapSeries = ()

    @classmethod
    def of(
        cls,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> InputLayers:
        names = [d.name() for d in algorithm.parameterDefinitions() if d.type() == "source"]
        tables = {
            name: TableParameter.of(algorithm, parameters, name, context)
            for name in names
            if parameters.get(name)
        }
        layers = {name: source_layer(parameters[name], context) for name in tables}
        maps = given_maps(algorithm, parameters, context)
        series = [
            [own.source for own in maps[name]] for name in (DEPTH, VELOCITY) if maps.get(name)
        ]
        inherited = (tied_maps(layer) for layer in layers.values() if layer is not None)
        return cls(
            maps=maps,
            tables=tables,
            remote={name: RemoteSource.of(layer) for name, layer in layers.items()},
            flood_maps=series or next(filter(None, inherited), ()),
        )


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        layers: InputLayers,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        # The rest is for publishing and for freeing the features: seconds for a large layer.
        self.progress = Progress(self._show, feedback.isCanceled, end=0.95)
        self._done = 0.0
        self.closing = ExitStack()
        """Closes what the run has opened, however it ends."""
        self.warnings: list[str] = []
        self.infos: list[str] = []
        self.used: dict[str, str] = {}
        """What each parameter came to, by its label, for the report."""
        self.outputs = PendingOutputs()
        self.closing.callback(self.outputs.discard)
        self.files = self.outputs.files
        """The files, with their layer names, that no output may overwrite."""
        self.flood_maps = layers.flood_maps
        """Those that are given, else those with which an input was assessed."""
        self._maps = layers.maps
        self._tables = layers.tables
        self._remote = layers.remote
        self._tables_read: dict[str, LayerTable] = {}
        self._heeded: set[str] = set()
        """The parameters that were read, or of which it was said that they have no effect."""

    def _show(self, done: float) -> None:
        self._done = max(self._done, done)
        self.feedback.setProgress(100 * self._done)

    def tick(self) -> None:
        """Move the bar a little, and hear a cancel, in work that has no share of its own."""
        self.progress(0)
        self._creep()

    def _creep(self) -> None:
        self._show(self._done + 0.0005 * (1 - self._done))

    def given(self, name: str) -> bool:
        """Whether an optional layer, file or output is set."""
        return bool(self.parameters.get(name))

    @property
    def wants_report(self) -> bool:
        return self.given(p.REPORT)

    @property
    def subject_layer(self) -> str:
        """The name of the layer that the run is about; empty if it has read none."""
        read = self._tables_read
        tables = [*(read[name] for name in (p.INPUT, STATIONS) if name in read), *read.values()]
        return next((table.name for table in tables), "")

    def label(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).description()

    def heed(self, name: str) -> None:
        """For a parameter that is read by other means than this class's."""
        self._heeded.add(name)

    def leave_unlisted(self, name: str) -> None:
        """Keep a parameter out of the report that was read, but never came to apply."""
        self.used.pop(self.label(name), None)

    def without_effect(self, name: str, reason: str = "", *, always: bool = False) -> None:
        """Keep a parameter out of the report, and warn if the user has changed it, or `always`."""
        self.heed(name)
        self.leave_unlisted(name)
        definition = self.algorithm.parameterDefinition(name)
        if always or unused.is_changed(definition, self.parameters.get(name), self.context):
            self.warn(unused.no_effect_text(definition, reason))

    def warn_of_unused_inputs(self) -> None:
        """Call it when the work is done."""
        for definition in self.algorithm.parameterDefinitions():
            if not (definition.isDestination() or self._was_heeded(definition)):
                reason = unused.missing_parent_text(self.algorithm, definition, self._tables)
                self.without_effect(definition.name(), reason)

    def warn_of_unwritten(self, results: Collection[str]) -> None:
        for definition in self.algorithm.destinationParameterDefinitions():
            if definition.name() not in results:
                self.without_effect(definition.name(), tr("There is nothing to write to it."))

    def _was_heeded(self, definition: p.Parameter) -> bool:
        name = definition.name()
        if name in self._heeded:
            return True
        if definition.type() != "field":
            return False
        table = self._tables_read.get(definition.parentLayerParameterName())
        # The name field also heads the map tip, for which it need not be read.
        return table is not None and (name == p.NAME_FIELD or table.has_read_choice(name.lower()))

    def warn(self, text: str) -> None:
        text = without_secrets(text)
        if text not in self.warnings:
            self.warnings.append(text)
            self.feedback.pushWarning(text)

    def inform(self, text: str) -> None:
        text = without_secrets(text)
        if text not in self.infos:
            self.infos.append(text)
            self.feedback.pushInfo(text)

    def log(self, remarks: Remarks) -> None:
        """Say what concerns the whole run. Each thing is said once, however often it is logged."""
        for purpose, use in remarks.used.items():
            if use.by_name and self.used.get(purpose) != use.description:
                self.feedback.pushInfo(without_secrets(use.announcement(purpose)))
            self.used[purpose] = use.description
        for text in remarks.infos:
            self.inform(text)
        for text in remarks.warnings:
            self.warn(text)

    def text(self, name: str) -> str:
        self.heed(name)
        return parameter_text(self.algorithm, self.parameters, name, self.context)

    def recorded_text(self, name: str) -> str:
        """A text that the report lists among the inputs."""
        if text := self.text(name):
            self.used[self.label(name)] = text
        return text

    def path(self, name: str) -> str:
        """Of a file or folder to read; empty if none is given."""
        self.heed(name)
        return self.algorithm.parameterAsFile(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        self._check_number(name)
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        self.used[self.label(name)] = number(value)
        return value

    def optional_number(self, name: str) -> float | None:
        value = plain_value(self.parameters.get(name), self.context)
        return None if value in (None, "") or value == NULL else self.number(name)

    def integer(self, name: str) -> int:
        self._check_number(name)
        value = self.algorithm.parameterAsInt(self.parameters, name, self.context)
        self.used[self.label(name)] = str(value)
        return value

    def _check_number(self, name: str) -> None:
        """Again here, since QGIS does not check the parameters of a model's steps."""
        self.heed(name)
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

    def crs(self, name: str) -> LayerCrs | None:
        self.heed(name)
        definition = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        text = self.parameters.get(name)
        if not definition.isValid() and isinstance(text, str) and text.strip():
            raise InputError(
                tr(
                    "{label} ({name}) is {value}, which QGIS does not know. Write it like "
                    "EPSG:25832.",
                    label=quoted(self.label(name)),
                    name=name,
                    value=quoted(text),
                )
            )
        return LayerCrs.of(definition, self.context.transformContext())

    def choice(self, name: str) -> int:
        self.heed(name)
        position = self.algorithm.parameterAsEnum(self.parameters, name, self.context)
        self.used[self.label(name)] = self.algorithm.parameterDefinition(name).options()[position]
        return position

    @property
    def decimal_mark(self) -> DecimalMark:
        return DecimalMark(self.choice(p.DECIMAL_MARK))

    def maps(self, name: str) -> list[GivenMap]:
        self.heed(name)
        maps = self._maps[name]
        if maps:
            self.used[self.label(name)] = "\n".join(given.origin for given in maps)
        self.files.extend((Path(given.source), "") for given in maps)
        return maps

    def table(self, name: str, progress: Progress, clues: CrsClues | None = None) -> LayerTable:
        table = self._read(name, progress, clues)
        if table is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        if not len(table):
            raise InputError(no_rows_text(table))
        return table

    def optional_table(self, name: str, progress: Progress) -> LayerTable | None:
        table = self._read(name, progress)
        if table is not None and not len(table):
            self.warn(no_rows_text(table))
        return table

    def _read(
        self, name: str, progress: Progress, clues: CrsClues | None = None
    ) -> LayerTable | None:
        if not self.parameters.get(name):
            return None
        self.heed(name)
        parameter = self._tables[name]
        remarks = Remarks()
        read = partial(parameter.read, self.context, self.decimal_mark, remarks, progress, clues)
        with remarks.kept_on_error():
            if (remote := self._remote[name]) is None:
                table = read()
            else:
                source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
                table = remote.read_whole(read, source.featureCount())
                self.outputs.tables += filter(None, [remote.postgis])
        self.log(remarks)
        table = replace(table, tick=self.tick, fields_read=set())
        self.closing.callback(table.release, self._creep)
        refuse_second_role(self.algorithm, name, table, self._tables_read)
        self._tables_read[name] = table
        self.used[self.label(name)] = table.description
        self.feedback.pushInfo(without_secrets(f"{self.label(name)}: {table.description}"))
        if parameter.origin.path:
            self.files.append((parameter.origin.path, parameter.origin.layer_name))
        return table

    def condition(
        self, name: str, table: LayerTable, remarks: Remarks, progress: Progress
    ) -> Floats | None:
        """1, 0 or NaN for each feature, from an expression parameter; None if that is empty."""
        if not (text := self.recorded_text(name)):
            return None
        context = self.algorithm.createExpressionContext(self.parameters, self.context)
        return evaluate(text, self.label(name), table, context, remarks, progress)

    def publish(self) -> dict[str, str]:
        """Put the drafts of all outputs in their places, and say where those are."""
        remarks = Remarks()
        with remarks.kept_on_error():
            places = self.outputs.publish(remarks, replace(self.progress, start=0.95, end=0.99))
        self.log(remarks)
        return places

    def destination(self, name: str) -> Destination:
        return Destination(
            algorithm=self.algorithm,
            parameters=self.parameters,
            context=self.context,
            name=name,
        )
