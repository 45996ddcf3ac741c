"""What all algorithms have in common."""

from __future__ import annotations

import html
import math
import sys
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import GridRiskError, MissingPackageError
from ...core.i18n import quoted, tr
from ...core.optional import missing_package
from ...core.secrets import without_secrets
from ...core.tables.fields import ResultField
from .. import about
from ..inputs.maps.parameter import MAP_TYPES, are_paths
from ..packages import folder
from .parameters import REPORT, number_problem

if TYPE_CHECKING:
    from .run import Run


def group_titles() -> dict[str, str]:
    return {
        "failures": tr("Failure models"),
        "flood": tr("Flood risk"),
        "grid": tr("Grid"),
        "hazards": tr("Storm and earthquake"),
        "models": tr("Models"),
        "planning": tr("Planning"),
        "stats": tr("Statistics"),
        "tools": tr("Getting started"),
    }


class Algorithm(QgsProcessingAlgorithm):
    """A subclass declares itself, and in `execute` reads, calls `core`, and delivers.

    QGIS asks for every declaration at its start, so `execute` imports what only a run needs.
    """

    ID: ClassVar[str]
    GROUP: ClassVar[str]
    RESULTS: ClassVar[Mapping[str, Sequence[ResultField]]] = {}
    """By sink parameter, the fields that it may get, for the reference."""
    MAKES_INPUTS: ClassVar[bool] = False
    """Whether its layers are data for other algorithms, and no findings."""

    def description(self) -> list[str]:
        """The help, as paragraphs of plain text; the first says what the algorithm does."""
        raise NotImplementedError

    def inputs(self) -> list[QgsProcessingParameterDefinition]:
        raise NotImplementedError

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        """Results other than the files and layers that parameters name."""
        return []

    def execute(self, run: Run) -> dict[str, Any]:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_titles()[self.GROUP]

    def icon(self) -> QIcon:
        return QIcon(str(about.ICON))

    def shortDescription(self) -> str:
        return self.description()[0]

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(text, quote=False) for text in self.description())

    def helpUrl(self) -> str:
        from ..manual.pages import reference_url

        return reference_url(self.ID)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.inputs():
            self.addParameter(parameter)
        for output in self.outputs():
            self.addOutput(output)
        if (report := self.outputDefinition(REPORT)) is not None:
            # Under this name, QGIS lists it among the reports of all other runs.
            report.setDescription(tr("Report: {algorithm}", algorithm=self.displayName()))

    def createCustomParametersWidget(self, parent: object = None) -> None:
        announce_dialog(self)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Files that we read ourselves pass unopened: QGIS may fail at them, or take long."""
        from ..inputs.origin import text_file

        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            kind = definition.type()
            if problem := number_problem(definition, value):
                return False, problem
            ours = (
                text_file(value, context)
                if kind == "source"
                else kind in MAP_TYPES and are_paths(value)
            )
            if not ours and not definition.checkValueIsAcceptable(value, context):
                return False, tr(
                    "The value of {label} ({name}) is missing or cannot be used: {value}",
                    label=quoted(definition.description()),
                    name=definition.name(),
                    value="" if value is None else without_secrets(str(value)),
                )
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: object
    ) -> bool:
        from .run import InputLayers

        _refuse_after_reload()
        self._layers = InputLayers.of(self, parameters, context)
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        from .library_warnings import warnings_to
        from .run import InputLayers, Run
        from .unused import unknown_texts

        feedback = feedback or QgsProcessingFeedback()
        folder.activate()
        self._remember(parameters)
        run = Run(self, parameters, context, feedback, self._layers)
        try:
            with warnings_to(feedback.pushDebugInfo), run.closing:
                for text in unknown_texts(self, parameters):
                    run.warn(text)
                results = self.execute(run)
                _refuse_after_reload()
                run.warn_of_unused_inputs()
                results.update(run.publish())
                run.warn_of_unwritten(results)
            feedback.setProgress(100)
            return {name: _plain(value) for name, value in results.items()}
        except Exception as raised:
            # A package that was built for another Python or numpy may raise anything on import.
            error = raised if isinstance(raised, GridRiskError) else missing_package(raised)
            if error is None:
                raise
            message = str(error)
            if error.remarks is not None:
                run.log(error.remarks)
            if isinstance(error, MissingPackageError) and self.provider() is not None:
                self.provider().packageMissing.emit(error.package)
        finally:
            self._layers = InputLayers({}, {}, {})
        # Raised out here, so that QGIS shows the message without a chain of tracebacks.
        raise QgsProcessingException(without_secrets(message))

    def _remember(self, parameters: dict[str, Any]) -> None:
        def is_plain(value: object) -> bool:
            items = value if isinstance(value, list) else [value]
            return all(isinstance(item, (str, int, float)) for item in items)

        if self.provider() is not None:
            inputs = [d.name() for d in self.parameterDefinitions() if not d.isDestination()]
            self.provider().last_inputs[self.ID] = {
                name: parameters[name] for name in inputs if is_plain(parameters.get(name))
            }


def announce_dialog(algorithm: QgsProcessingAlgorithm) -> None:
    """QGIS asks for a custom dialog just before it builds its own, and on no other occasion."""
    if algorithm.provider() is not None:
        algorithm.provider().dialogOpening.emit(algorithm)


def _refuse_after_reload() -> None:
    """A run imports its code late, so an algorithm from before a reload would mix two versions."""
    if getattr(sys.modules.get(__name__), "Algorithm", None) is not Algorithm:
        raise QgsProcessingException(
            tr("GridRisk has been updated or switched off. Open the algorithm again.")
        )


def _plain(output: object) -> object:
    """Outputs are written as JSON, which has no NaN, and QGIS knows none of numpy's types."""
    if isinstance(output, float):
        return None if math.isnan(output) else float(output)
    return output
