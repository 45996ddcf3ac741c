"""Writes docs/algorithms.md from the algorithms' own help."""

from __future__ import annotations

from typing import TYPE_CHECKING

from checkout import ROOT, headless_provider
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterDefinition,
    QgsProcessingProvider,
)

if TYPE_CHECKING:
    from gridrisk.core.tables.fields import ResultField

PAGE = ROOT / "docs" / "algorithms.md"
INTRO = """# Algorithms

<!-- Written by `make reference` from the algorithms' help. Edit that, not this page. -->

Each runs from the Processing Toolbox, the model builder and `qgis_process`; see
[Working with your data](data.md) for what all have in common. Required parameters are bold, and
those marked † stand under "Advanced parameters". The last table of each algorithm lists the fields
that it adds or writes. `_N` is the number of a scenario, field or variant, and an ellipsis in a
label stands for its name or number. An output that keeps its input's features also gets the field
`note`."""
TYPES = {float: "number", int: "whole number", str: "text"}


def reference(provider: QgsProcessingProvider) -> str:
    from gridrisk.processing_provider import chain_model
    from gridrisk.processing_provider.algorithms import ALGORITHMS

    algorithms = [
        provider.algorithm(name) for name in [*(a.ID for a in ALGORITHMS), chain_model.NAME]
    ]
    index = [
        f"| {a.group()} | [`{a.name()}`](#{a.name()}) | {a.shortDescription()} |"
        for a in algorithms
    ]
    overview = "\n".join(["| Group | Id | What it does |", "|---|---|---|", *index])
    return "\n\n".join([INTRO, overview, *map(_algorithm, algorithms)]) + "\n"


def _algorithm(algorithm: QgsProcessingAlgorithm) -> str:
    rows = map(_parameter, algorithm.parameterDefinitions())
    parts = [
        f"## {algorithm.name()}",
        f"**{algorithm.displayName()}**, `{algorithm.id()}`",
        *algorithm.shortHelpString().splitlines(),
        "\n".join(["| Parameter | Label | Meaning | Default |", "|---|---|---|---|", *rows]),
    ]
    if outputs := [
        o for o in algorithm.outputDefinitions() if not algorithm.parameterDefinition(o.name())
    ]:
        named = (f"`{output.name()}` ({output.description()})" for output in outputs)
        parts.append(f"Further outputs: {', '.join(named)}.")
    if results := getattr(algorithm, "RESULTS", None):  # The shipped model has none of its own.
        rows = (_field(sink, field) for sink, fields in results.items() for field in fields)
        parts.append(
            "\n".join(["| Output | Field | Label | Type | Unit |", "|---|---|---|---|---|", *rows])
        )
    return "\n\n".join(parts)


def _field(sink: str, field: ResultField) -> str:
    return f"| `{sink}` | `{field.name}` | {field.label} | {TYPES[field.kind]} | {field.unit} |"


def _parameter(parameter: QgsProcessingParameterDefinition) -> str:
    flags, default = QgsProcessingParameterDefinition.Flag, parameter.defaultValue()
    name = f"`{parameter.name()}`"
    if default is None and not parameter.flags() & flags.FlagOptional:
        name = f"**{name}**"
    if parameter.flags() & flags.FlagAdvanced:
        name += " †"
    meaning = parameter.help()
    if parameter.type() == "enum":
        meaning += "".join(f"<br>{n}: {text}" for n, text in enumerate(parameter.options()))
    if parameter.type() == "matrix" and default:
        width = len(parameter.headers())
        default = "<br>".join(
            ",".join(default[n : n + width]) for n in range(0, len(default), width)
        )
    shown = "" if default is None else f"{default:g}" if isinstance(default, float) else default
    return f"| {name} | {parameter.description()} | {meaning} | {shown} |"


if __name__ == "__main__":
    with headless_provider() as gridrisk:
        PAGE.write_text(reference(gridrisk), encoding="utf-8")
