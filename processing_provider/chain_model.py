"""The Processing model that the plugin ships, in the user's language."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm

from ..core.i18n import tr
from . import about
from .framework.base import announce_dialog, group_titles
from .inputs.maps.parameter import MapList

PATH = about.ROOT / "resources" / "flood_risk_chain.model3"
NAME, GROUP = "chain", "models"


@dataclass(frozen=True)
class ChainOutput:
    """The model's output `name` is what `step` writes to its `parameter`."""

    step: str
    parameter: str
    name: str
    label: str


def outputs() -> list[ChainOutput]:
    return [
        ChainOutput(step="risk", parameter="OUTPUT", name="flood_risk", label=tr("Flood risk")),
        ChainOutput(step="risk", parameter="REPORT", name="risk_report", label=tr("Risk report")),
        ChainOutput(step="clusters", parameter="OUTPUT", name="clusters", label=tr("Clusters")),
        ChainOutput(
            step="clusters", parameter="REPORT", name="cluster_report", label=tr("Cluster report")
        ),
        ChainOutput(
            step="validation",
            parameter="REPORT",
            name="validation_report",
            label=tr("Validation report"),
        ),
    ]


def description() -> str:
    return tr(
        "Chains the single steps: exposure, health, criticality, risk index, clusters and, if an "
        "outage field is given, validation. The stations need their health and criticality fields. "
        "To adapt the chain, open resources/flood_risk_chain.model3 from the plugin's folder in "
        "the model builder, and save a copy."
    )


class ChainModel(QgsProcessingModelAlgorithm):
    @classmethod
    def shipped(cls) -> ChainModel:
        model = cls()
        model.fromFile(str(PATH))
        model._let_paths_pass()
        model._translate()
        return model

    def createInstance(self) -> ChainModel:
        return self.shipped()

    def displayName(self) -> str:
        return tr("Flood risk, clusters and validation")

    def groupId(self) -> str:
        return GROUP

    def group(self) -> str:
        return group_titles()[GROUP]

    def shortDescription(self) -> str:
        return description().partition(". ")[0] + "."

    def shortHelpString(self) -> str:
        return description()

    def helpUrl(self) -> str:
        from .manual.pages import reference_url

        return reference_url(NAME)

    def createCustomParametersWidget(self, parent: object = None) -> None:
        announce_dialog(self)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: object
    ) -> dict[str, Any]:
        labels = {output.name: output.label for output in outputs()}
        for destination in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(destination)
            details.name = labels.get(details.name, details.name)
        return {}

    def _let_paths_pass(self) -> None:
        """A model file knows only QGIS's own list of layers, which refuses a folder or a mesh."""
        for stock in [own for own in self.parameterDefinitions() if own.type() == "multilayer"]:
            maps = MapList(stock.name(), stock.description(), stock.layerType())
            maps.setFlags(stock.flags())
            self.updateModelParameter(maps)

    def _translate(self) -> None:
        """Take the texts from the steps' parameters. The user may have changed the file."""
        children = self.childAlgorithms()
        steps = {name: child.algorithm() for name, child in children.items() if child.algorithm()}
        for name in sorted(steps, key=lambda name: name == "exposure"):  # The last one wins.
            own_outputs = {output.parameter: output for output in outputs() if output.step == name}
            for theirs in steps[name].parameterDefinitions():
                output = own_outputs.get(theirs.name())
                own = self.parameterDefinition(f"{name}:{output.name}" if output else theirs.name())
                if own is None:
                    continue
                own.setHelp(theirs.help())
                own.setDescription(output.label if output else theirs.description())
                if output:
                    self.outputDefinition(own.name()).setDescription(output.label)
                elif own.type() == "enum":
                    own.setOptions(theirs.options())
