"""The file of a fitted failure model. Every later release must open it."""

from __future__ import annotations

from dataclasses import asdict, fields, replace
from pathlib import Path

import numpy as np

from ..document import Node, build, check_version, read_text, render
from ..errors import ModelError
from ..files import write_atomically
from ..i18n import quoted, tr
from .factors import MAX_FACTORS, MAX_LEVELS, level_key
from .model import FailureModel
from .poisson import Counted
from .rate import Curve, RateModel
from .terms import CategoryTerm, LevelTerm, NumericTerm

FORMAT_VERSION, KIND = 2, "gridrisk_failure_model"
_MOST_KNOTS = 50


def save_failure_model(model: FailureModel, path: Path) -> None:
    content = {"format_version": FORMAT_VERSION, "kind": KIND, **asdict(model)}
    write_atomically(path, render(content) + "\n")


def load_failure_model(path: str) -> FailureModel:
    """Raises a `ModelError` that lists every fault of the file."""
    heading = tr("The model file {path} cannot be used:", path=path)
    return build(read_text(path, heading), heading, _model)


def _model(root: Node) -> FailureModel:
    if root["kind"].value != KIND:
        raise ModelError(
            tr("It is not a failure model. Choose a file that “Fit a failure model” has saved.")
        )
    keys = ["format_version", "kind", *(field.name for field in fields(FailureModel))]
    version = root["format_version"].value  # Some programs write 1 again as 1.0.
    if version == 1 and not isinstance(version, bool):
        # It lacks only the rate, which cannot be made up without the records.
        keys.remove("rate")
    elif version != FORMAT_VERSION:
        check_version(root, FORMAT_VERSION)
    root.keys(keys)
    _refuse_repeated_factors(root)
    has_rate = "rate" in keys and root["rate"].value is not None
    return FailureModel(
        name=root["name"].text(blank=True),
        sections=_count(root["sections"]),
        failed=_count(root["failed"]),
        intercept=root["intercept"].number(),
        offset=root["offset"].number(),
        numeric=tuple(map(_numeric_term, root["numeric"].items(0, MAX_FACTORS))),
        categories=tuple(map(_category_term, root["categories"].items(0, MAX_FACTORS))),
        rate=_rate(root["rate"]) if has_rate else None,
    )


def _rate(node: Node) -> RateModel:
    node.keys([field.name for field in fields(RateModel)])
    _refuse_repeated_factors(node)
    counted = node["counted"].choice([member.value for member in Counted])
    power = node["length_power"]
    return RateModel(
        counted=Counted(counted or Counted.FAILURES),
        recorded=node["recorded"].number(1),
        length_power=None if power.value is None else power.number(-10, 10),
        clustering=node["clustering"].number(-1),
        intercept=node["intercept"].number(),
        numeric=tuple(map(_curve, node["numeric"].items(0, MAX_FACTORS))),
        categories=tuple(map(_category_term, node["categories"].items(0, MAX_FACTORS))),
        calibration=_curve(node["calibration"]),
    )


def _refuse_repeated_factors(node: Node) -> None:
    """The effect of such a factor would count twice."""
    seen = set()
    for kind in ("numeric", "categories"):
        # The lists' other faults are reported where they are read.
        for term in replace(node[kind], problems=[]).items(0, MAX_FACTORS):
            name = term["name"].text()
            if name and name in seen:
                node[kind].complain(tr("The entry {key} appears twice.", key=quoted(name)))
            seen.add(name)


def _curve(node: Node) -> Curve:
    node.keys([field.name for field in fields(Curve)])
    count = len(node["knots"].items(2, _MOST_KNOTS))
    return Curve(
        name=node["name"].text(),
        knots=node["knots"].rising(count) if count else (),
        effects=tuple(item.number() for item in node["effects"].items(count, count or _MOST_KNOTS)),
        trend=node["trend"].number(),
    )


def _count(node: Node) -> int:
    """A faulty number is NaN, and reading goes on to find the other faults."""
    return int(np.nan_to_num(node.number(0)))


def _numeric_term(node: Node) -> NumericTerm:
    node.keys(["name", "coefficient", "range"])
    return NumericTerm(node["name"].text(), node["coefficient"].number(), node["range"].rising(2))


def _category_term(node: Node) -> CategoryTerm:
    node.keys(["name", "levels"])
    name = node["name"].text()
    levels = tuple(map(_level_term, node["levels"].items(1, MAX_LEVELS)))
    if len({level_key(level.name) for level in levels}) < len(levels):
        node["levels"].complain(tr("A category appears twice."))
    return CategoryTerm(name, levels)


def _level_term(node: Node) -> LevelTerm:
    node.keys(["name", "coefficient"])
    return LevelTerm(node["name"].text(blank=True), node["coefficient"].number())
