"""A record as JSON, in the format that docs/provenance.md describes."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from ..document import Node, build, check_version
from ..errors import ModelError
from ..i18n import tr
from ..risk.model_reader import read_model
from ..risk.model_writer import model_data
from ..tables.choices import DecimalMark, Missing
from .record import (
    Basis,
    FileStamp,
    Placement,
    Provenance,
    ReadOptions,
    ScenarioRecord,
    StepRecord,
    UsedModel,
)

FORMAT_VERSION = 1
_MOST_FIELDS = 100_000
_OF_SOME_STEPS = ("model", "reading", "scenarios", "files", "placement")


def record_text(provenance: Provenance) -> str:
    """One line of ASCII, which every place that it is kept in can hold."""
    used = (step.basis.model for step in provenance.steps)
    models = list(dict.fromkeys(own for own in used if own is not None))
    data = {
        "format_version": FORMAT_VERSION,
        "steps": [_step_data(step, models) for step in provenance.steps],
        "models": [{"file": own.file, "content": model_data(own.model)} for own in models],
    }
    return json.dumps(data, separators=(",", ":"))


def parse_record(text: str, heading: str) -> Provenance:
    """Raises a `ModelError` that lists the problems under this heading."""
    return build(text, heading, _read_record)


def _step_data(step: StepRecord, models: Sequence[UsedModel]) -> dict[str, Any]:
    basis = step.basis
    data: dict[str, Any] = {"name": step.name, "wrote": step.wrote, "read": basis.read}
    if basis.model is not None:
        data["model"] = models.index(basis.model)
    if basis.reading is not None:
        data["reading"] = asdict(basis.reading)
    if basis.scenarios:
        data["scenarios"] = [asdict(scenario) for scenario in basis.scenarios]
    if basis.files:
        data["files"] = [asdict(stamp) for stamp in basis.files]
    if basis.placement is not None:
        data["placement"] = asdict(basis.placement)
    return data


def _read_record(root: Node) -> Provenance:
    check_version(root, FORMAT_VERSION)
    root.keys(["format_version", "steps", "models"])
    models = [_read_model(node) for node in root["models"].items()]
    steps = tuple(_read_step(node, models) for node in root["steps"].items())
    if len({step.name for step in steps}) < len(steps):
        raise ModelError(tr("A step appears twice."))
    return Provenance(steps)


def _read_model(node: Node) -> UsedModel:
    node.keys(["file", "content"])
    return UsedModel(model=read_model(node["content"]), file=node["file"].text(blank=True))


def _read_step(node: Node, models: Sequence[UsedModel]) -> StepRecord:
    node.keys(["name", "wrote", "read"], _OF_SOME_STEPS)
    basis = Basis(
        read=_fields(node["read"]),
        model=_item_of(node["model"], models),
        reading=_read_reading(node["reading"]) if node["reading"].is_present else None,
        scenarios=tuple(map(_read_scenario, node["scenarios"].items())),
        files=tuple(map(_read_stamp, node["files"].items(most=_MOST_FIELDS))),
        placement=_read_placement(node["placement"]) if node["placement"].is_present else None,
    )
    return StepRecord(name=node["name"].text(), wrote=_fields(node["wrote"]), basis=basis)


def _read_reading(node: Node) -> ReadOptions:
    node.keys(["rows", "chosen", "decimal_mark", "missing", "limits_from_data"])
    return ReadOptions(
        rows=node["rows"].whole(),
        chosen={key: _fields(fields) for key, fields in node["chosen"].entries().items()},
        decimal_mark=_item_of(node["decimal_mark"], list(DecimalMark)) or DecimalMark.DETECT,
        missing=_item_of(node["missing"], list(Missing)) or Missing.LEAVE_EMPTY,
        limits_from_data=node["limits_from_data"].flag(),
    )


def _read_scenario(node: Node) -> ScenarioRecord:
    node.keys(["field", "name", "years"])
    years = None if node["years"].value is None else node["years"].number(low=1)
    return ScenarioRecord(node["field"].text(), node["name"].text(blank=True), years)


def _read_stamp(node: Node) -> FileStamp:
    node.keys(["path", "size", "modified_s"])
    return FileStamp(node["path"].text(), node["size"].whole(), node["modified_s"].whole())


def _read_placement(node: Node) -> Placement:
    node.keys(["crs", "rows", "sum_x", "sum_y"])
    return Placement(
        crs=node["crs"].text(blank=True),
        rows=node["rows"].whole(),
        sum_x=node["sum_x"].number(),
        sum_y=node["sum_y"].number(),
    )


def _fields(node: Node) -> tuple[str, ...]:
    return tuple(item.text(blank=True) for item in node.items(most=_MOST_FIELDS))


def _item_of(node: Node, items: Sequence[Any]) -> Any:
    """The one at the position that the node gives; None if it gives none."""
    if type(node.value) is int and 0 <= node.value < len(items):
        return items[node.value]
    node.expected(tr("a number from {low} to {high}", low=0, high=len(items) - 1))
    return None
