"""The Processing model that the plugin ships, in the user's language."""

from __future__ import annotations

from qgis.core import QgsProcessingModelAlgorithm

from ..core.i18n import tr
from . import about
from .base import group_titles

PATH = about.ROOT / "resources" / "flood_risk_chain.model3"
NAME, GROUP = "chain", "models"


def output_labels() -> dict[tuple[str, str], str]:
    """By the step and its parameter."""
    return {
        ("risk", "OUTPUT"): tr("Flood risk"),
        ("risk", "REPORT"): tr("Risk report"),
        ("clusters", "OUTPUT"): tr("Clusters"),
        ("clusters", "REPORT"): tr("Cluster report"),
        ("validation", "REPORT"): tr("Validation report"),
    }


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

    def _translate(self) -> None:
        """Each input takes its label and help from the step's parameter of the same name."""
        for name, child in sorted(
            self.childAlgorithms().items(), key=lambda item: item[0] == "exposure"
        ):
            if (algorithm := child.algorithm()) is None:
                continue
            for theirs in algorithm.parameterDefinitions():
                output = output_labels().get((name, theirs.name()))
                own = self.parameterDefinition(
                    f"{name}:{theirs.name()}" if output else theirs.name()
                )
                if own is not None:
                    own.setDescription(output or theirs.description())
                    own.setHelp(theirs.help())
