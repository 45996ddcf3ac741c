"""Writes docs/algorithms.md from the algorithms' own help."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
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

Which algorithm does what, and what does each of its parameters mean? An *algorithm* is one of
GridRisk's tools in the Processing Toolbox. Each also runs from the model builder and from
`qgis_process`, and the button **Help** in its dialog opens its section here.

![The dialog of an algorithm, with its parameters beside its help](images/dialog.png)

Required parameters are bold, and those marked † stand under "Advanced parameters". Optional ones
that several algorithms have are explained once, under [Shared parameters](#shared-parameters).
Each section ends with the fields that the algorithm adds or writes. `_N` is the number of a
scenario, field or variant, and an ellipsis in a label stands for its name or number. An output that
keeps its input's features also gets the field `note`. [Working with your data](data.md) says how
tables are read."""
TYPES = {float: "number", int: "whole number", str: "text"}
# A shared parameter stands under the first topic whose algorithms all have it.
TOPICS = {
    "Names, numbers and reports": {"clusters", "storm"},
    "Flood maps and footprints": {"assess", "exposure"},
    "Health and criticality": {"assess"},
    "The grid's layers": {"outage", "storm"},
    "Electrical data and limits": {"outage", "variants"},
    "Faults and switching times": {"reliability"},
    "Crews and generators": {"recovery"},
    "Losses and costs": {"protect"},
    "Hazards and ICT": {"earthquake"},
    "Types of lines and stations": {"faultlog"},
    "Further parameters": set(),
}


@dataclass(frozen=True)
class ParameterRow:
    """What the reference says of a parameter. Two with equal rows are the same one."""

    name: str
    is_required: bool
    is_advanced: bool
    label: str
    meaning: str
    default: str

    @property
    def marked_name(self) -> str:
        name = f"**`{self.name}`**" if self.is_required else f"`{self.name}`"
        return f"{name} †" if self.is_advanced else name


Topics = dict[ParameterRow, str]


def reference(provider: QgsProcessingProvider) -> str:
    from gridrisk.processing_provider import chain_model
    from gridrisk.processing_provider.algorithms import ALGORITHMS

    algorithms = [
        provider.algorithm(name) for name in [*(a.ID for a in ALGORITHMS), chain_model.NAME]
    ]
    topics = _shared_parameters(algorithms)
    index = (
        [a.group(), f"[{a.displayName()}](#{a.name()})", f"`{a.name()}`", a.shortDescription()]
        for a in algorithms
    )
    parts = [
        INTRO,
        _table(["Group", "Algorithm", "Id", "What it does"], index),
        *(_algorithm(algorithm, topics) for algorithm in algorithms),
        "## Shared parameters",
    ]
    for topic, rows in _by_topic(topics, topics).items():
        parts += [f"### {topic}", _parameter_table(rows)]
    return "\n\n".join(parts) + "\n"


def _shared_parameters(algorithms: list[QgsProcessingAlgorithm]) -> Topics:
    """Under one topic, a name has one meaning. Any other stays with its algorithms."""
    users: dict[ParameterRow, set[str]] = defaultdict(set)
    for algorithm in algorithms:
        for row in map(_row, algorithm.parameterDefinitions()):
            users[row].add(algorithm.name())
    by_place: dict[tuple[str, str], ParameterRow] = {}
    for row, names in users.items():
        if len(names) > 1 and not row.is_required:
            topic = next(topic for topic, needed in TOPICS.items() if needed <= names)
            if len(names) > len(users.get(by_place.get((topic, row.name)), ())):
                by_place[topic, row.name] = row
    return {row: topic for (topic, _), row in by_place.items()}


def _by_topic(rows: Iterable[ParameterRow], topics: Topics) -> dict[str, list[ParameterRow]]:
    grouped = {topic: [row for row in rows if topics.get(row) == topic] for topic in TOPICS}
    return {topic: own for topic, own in grouped.items() if own}


def _algorithm(algorithm: QgsProcessingAlgorithm, topics: Topics) -> str:
    from gridrisk.processing_provider.manual.markdown import anchor

    rows = [_row(parameter) for parameter in algorithm.parameterDefinitions()]
    parts = [
        f"## {algorithm.name()}",
        f"**{algorithm.displayName()}**, `{algorithm.id()}`",
        *algorithm.shortHelpString().splitlines(),
        _parameter_table(row for row in rows if row not in topics),
    ]
    if shared := [
        f"- [{topic}](#{anchor(topic)}): {', '.join(f'`{row.name}`' for row in own)}"
        for topic, own in _by_topic(rows, topics).items()
    ]:
        parts += ["It also takes these shared parameters:", "\n".join(shared)]
    if outputs := [
        o for o in algorithm.outputDefinitions() if not algorithm.parameterDefinition(o.name())
    ]:
        named = (f"`{output.name()}` ({output.description()})" for output in outputs)
        parts.append(f"Further outputs: {', '.join(named)}.")
    for sink, fields in getattr(algorithm, "RESULTS", {}).items():  # The shipped model has none.
        if fields:
            parts.append(_table([f"Field of `{sink}`", "Label", "Type"], map(_field, fields)))
    return "\n\n".join(parts)


def _table(headings: list[str], rows: Iterable[list[str]]) -> str:
    escaped = ([cell.replace("|", "\\|") for cell in cells] for cells in [headings, *rows])
    head, *body = (f"| {' | '.join(cells)} |" for cells in escaped)
    return "\n".join([head, "|---" * len(headings) + "|", *body])


def _parameter_table(rows: Iterable[ParameterRow]) -> str:
    cells = ([row.marked_name, row.label, row.meaning, row.default] for row in rows)
    return _table(["Parameter", "Label", "Meaning", "Default"], cells)


def _field(field: ResultField) -> list[str]:
    kind = f"{TYPES[field.kind]}, {field.unit}" if field.unit else TYPES[field.kind]
    return [f"`{field.name}`", str(field.label), kind]


def _row(parameter: QgsProcessingParameterDefinition) -> ParameterRow:
    flags, default = QgsProcessingParameterDefinition.Flag, parameter.defaultValue()
    meaning = parameter.help()
    if parameter.type() == "enum":
        meaning += "".join(f"<br>{n}: {text}" for n, text in enumerate(parameter.options()))
    if parameter.type() == "matrix" and default:
        width = len(parameter.headers())
        default = "<br>".join(
            ",".join(default[n : n + width]) for n in range(0, len(default), width)
        )
    shown = "" if default is None else f"{default:g}" if isinstance(default, float) else default
    return ParameterRow(
        name=parameter.name(),
        is_required=default is None and not parameter.flags() & flags.FlagOptional,
        is_advanced=bool(parameter.flags() & flags.FlagAdvanced),
        label=parameter.description(),
        meaning=meaning,
        default=str(shown),
    )


if __name__ == "__main__":
    with headless_provider() as gridrisk:
        PAGE.write_text(reference(gridrisk), encoding="utf-8")
