"""Writes the shipped Processing model. Run it with the oldest supported QGIS."""

from __future__ import annotations

from checkout import headless_provider
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
    QgsProcessingProvider,
)
from qgis.PyQt.QtCore import QPointF

Source = QgsProcessingModelChildParameterSource
OF_EXPOSURE = [
    *("INPUT", "DEPTH", "VELOCITY", "SCENARIOS", "RETURN_PERIODS", "DEPTH_UNIT"),
    *("DEPTH_VARIABLE", "CLASSES", "MODEL"),
]
# The model's inputs, each a copy of that algorithm's parameter.
INPUTS = {
    **dict.fromkeys(OF_EXPOSURE, "exposure"),
    "FAILED_FIELD": "validate",
    "AREA": "validate",
}
# Each step's algorithm, the step whose output it takes, its place, and the inputs that it uses.
STEPS = {
    "exposure": ("exposure", None, (420, 170), OF_EXPOSURE),
    "health": ("health", "exposure", (560, 250), ["MODEL"]),
    "criticality": ("criticality", "health", (560, 350), ["MODEL"]),
    "risk": ("riskindex", "criticality", (560, 450), ["SCENARIOS", "MODEL"]),
    "clusters": ("clusters", "risk", (440, 600), []),
    "validation": ("validate", "risk", (920, 600), ["FAILED_FIELD", "AREA"]),
}
PLACES = [*((120, 50 + 80 * row) for row in range(8)), (780, 50), (1000, 250), (1250, 330)]


def build(provider: QgsProcessingProvider) -> QgsProcessingModelAlgorithm:
    from gridrisk.processing_provider import chain_model

    model = QgsProcessingModelAlgorithm(chain_model.NAME, "GridRisk")
    model.setHelpContent({"ALG_DESC": chain_model.description()})
    for (name, algorithm), place in zip(INPUTS.items(), PLACES):
        definition = provider.algorithm(algorithm).parameterDefinition(name).clone()
        if name == "FAILED_FIELD":
            definition.setFlags(
                definition.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional
            )
        box = QgsProcessingModelParameter(name)
        box.setPosition(QPointF(*place))
        model.addModelParameter(definition, box)
    model.setParameterOrder(list(INPUTS))
    model.addChildAlgorithm(_condition())

    for name, (algorithm, before, (x, y), inputs) in STEPS.items():
        step = QgsProcessingModelChildAlgorithm(f"gridrisk:{algorithm}")
        step.setChildId(name)
        step.setDescription(provider.algorithm(algorithm).displayName())
        step.setPosition(QPointF(x, y))
        if before:
            step.addParameterSources("INPUT", [Source.fromChildOutput(before, "OUTPUT")])
        for parameter in provider.algorithm(algorithm).parameterDefinitions():
            if parameter.name() in inputs:
                step.addParameterSources(
                    parameter.name(), [Source.fromModelParameter(parameter.name())]
                )
            elif parameter.defaultValue() is not None:  # The model builder wants each spelt out.
                step.addParameterSources(
                    parameter.name(), [Source.fromStaticValue(parameter.defaultValue())]
                )
        outputs = {}
        for own in (output for output in chain_model.outputs() if output.step == name):
            output = outputs[own.name] = QgsProcessingModelOutput(own.name, own.label)
            output.setChildOutputName(own.parameter)
            output.setPosition(QPointF(x + 240, y - 10 + 45 * len(outputs)))
        step.setModelOutputs(outputs)
        if name == "validation":
            step.setDependencies([QgsProcessingModelChildDependency("outages_known", "yes")])
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    return model


def _condition() -> QgsProcessingModelChildAlgorithm:
    step = QgsProcessingModelChildAlgorithm("native:condition")
    step.setChildId("outages_known")
    step.setDescription("Is an outage field given?")
    step.setPosition(QPointF(1080, 430))
    step.setConfiguration(
        {"conditions": [{"name": "yes", "expression": "length(@FAILED_FIELD) > 0"}]}
    )
    return step


if __name__ == "__main__":
    with headless_provider() as gridrisk:
        from gridrisk.processing_provider.chain_model import PATH

        build(gridrisk).toFile(str(PATH))
