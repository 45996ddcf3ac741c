"""A fitted failure model, its file, and applying it to other sections or another year."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

from ..arrays import Bools, Floats
from ..document import Node, build, check_version, read_text, render
from ..errors import ModelError
from ..files import write_atomically
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from .factors import MAX_FACTORS, MAX_LEVELS, Design, level_key, level_keys
from .logistic import logistic
from .procedure import Ensemble, Records

FORMAT_VERSION, KIND = 1, "gridrisk_failure_model"


@dataclass(frozen=True)
class Slope:
    """`range` is that of the values to which it was fitted."""

    name: str
    coefficient: float
    range: tuple[float, ...]


@dataclass(frozen=True)
class Level:
    name: str
    coefficient: float


@dataclass(frozen=True)
class Category:
    name: str
    levels: tuple[Level, ...]


@dataclass(frozen=True)
class Prediction:
    score: Floats
    probability: Floats
    unseen: Bools
    extrapolated: Bools


@dataclass(frozen=True)
class FailureModel:
    """With z = intercept + Σ terms, score = logistic(z) and probability = logistic(z + offset)."""

    name: str
    sections: int
    failed: int
    intercept: float
    offset: float
    numeric: tuple[Slope, ...]
    categories: tuple[Category, ...]

    @classmethod
    def of(cls, name: str, design: Design, records: Records, found: Ensemble) -> FailureModel:
        beta = found.coefficients(len(design.factor)) / design.scale
        kept = set(np.concatenate([design.factor[own.columns] for own in found.final]).tolist())
        used = records.failed | records.intact
        numeric = [
            Slope(
                own.name,
                float(beta[n + 1]),
                (float(own.values[used].min()), float(own.values[used].max())),
            )
            for n, own in enumerate(design.metric)
            if n in kept
        ]
        categories = []
        for n, own in enumerate(design.nominal, len(design.metric)):
            levels = list(map(Level, own.levels, [0.0, *beta[design.factor == n].tolist()]))
            if n in kept:
                categories.append(
                    Category(own.name, tuple(levels[i] for i in np.unique(own.level[used])))
                )
        intercept = float(beta[0] - beta @ design.centre)
        return cls(
            name,
            int(used.sum()),
            int(records.failed.sum()),
            intercept,
            found.offset,
            tuple(numeric),
            tuple(categories),
        )

    def predict(
        self,
        count: int,
        numbers: Mapping[str, Floats],
        labels: Mapping[str, Column],
        remarks: Remarks,
    ) -> Prediction:
        """A section of a category that the fit has not seen gets no result."""
        z, (unseen, beyond) = np.full(count, self.intercept), np.zeros((2, count), dtype=bool)
        for slope in self.numeric:
            values, (low, high) = numbers[slope.name], slope.range
            z += slope.coefficient * values
            beyond |= (outside := (values < low) | (values > high))
            remarks.note(
                outside,
                tr(
                    "{field} is outside the fitted range, {low} to {high}.",
                    field=slope.name,
                    low=low,
                    high=high,
                ),
            )
        for category in self.categories:
            known = {level_key(own.name): own.coefficient for own in category.levels}
            column = labels[category.name]
            terms = np.array([known.get(key, np.nan) for key in level_keys(column).tolist()])
            z += terms
            if (new := np.isnan(terms)).any():
                unseen |= new
                remarks.note(
                    new, tr("The model has not seen this value of {field}.", field=category.name)
                )
                remarks.warn(
                    tr(
                        "Values of {field} that the model has not seen, and that get no result: "
                        "{values}.",
                        field=quoted(category.name),
                        values=column.tally(new),
                    )
                )
        with np.errstate(invalid="ignore"):
            return Prediction(logistic(z), logistic(z + self.offset), unseen, beyond)


def save(model: FailureModel, path: Path) -> None:
    write_atomically(
        path, render({"format_version": FORMAT_VERSION, "kind": KIND, **asdict(model)}) + "\n"
    )


def load(path: str) -> FailureModel:
    heading = tr("The model file {path} cannot be used:", path=path)
    return build(read_text(path, heading), heading, _read)


def _read(root: Node) -> FailureModel:
    if root["kind"].value != KIND:
        raise ModelError(
            tr("It is not a failure model. Choose a file that “Fit a failure model” has saved.")
        )
    check_version(root, FORMAT_VERSION)
    root.keys(
        [
            "format_version",
            "kind",
            "name",
            "sections",
            "failed",
            "intercept",
            "offset",
            "numeric",
            "categories",
        ]
    )
    numeric = [
        own.keys(["name", "coefficient", "range"]) for own in root["numeric"].items(0, MAX_FACTORS)
    ]
    categories = [own.keys(["name", "levels"]) for own in root["categories"].items(0, MAX_FACTORS)]
    sections, failed = (int(np.nan_to_num(root[key].number(0))) for key in ("sections", "failed"))
    return FailureModel(
        root["name"].text(blank=True),
        sections,
        failed,
        root["intercept"].number(),
        root["offset"].number(),
        tuple(
            Slope(own["name"].text(), own["coefficient"].number(), own["range"].rising(2))
            for own in numeric
        ),
        tuple(Category(own["name"].text(), _levels(own["levels"])) for own in categories),
    )


def _levels(node: Node) -> tuple[Level, ...]:
    items = [own.keys(["name", "coefficient"]) for own in node.items(1, MAX_LEVELS)]
    levels = tuple(
        Level(own["name"].text(blank=True), own["coefficient"].number()) for own in items
    )
    if len({level_key(level.name) for level in levels}) < len(levels):
        node.complain(tr("A category appears twice."))
    return levels
