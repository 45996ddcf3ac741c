"""How the failure models' results look."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.failures import fields, modes, repairs
from ....core.failures.corrosion import CorrosionResult
from ....core.failures.fitting import FitResult
from ....core.failures.prediction import PredictionResult
from ....core.failures.sections import SectionsResult
from ....core.grid.fields import PROBLEM
from ....core.i18n import number, tr
from ....core.tables.fields import ResultField
from ....core.tables.table import Shape
from .grid import BLUE, GREEN, GREY, LINE_COLOURS, ORANGE, PINK, RED, SKY
from .views import RISK_COLOURS, Category, View, label_view, range_view, scaled_view

_REJECTION_COLOURS = {
    repairs.TOO_FAR: RED,
    repairs.UNKNOWN_KEY: PINK,
    repairs.AMBIGUOUS: ORANGE,
    repairs.BEFORE_LAYING: BLUE,
    repairs.TOO_LATE: SKY,
    modes.EXCLUDED: GREY,
    repairs.IMPLAUSIBLE: GREEN,
}
_CLASS_COLOURS = (GREY, "#e3cf5c", *LINE_COLOURS[1:])
_CLASS_SIZES_MM = (2, 2.4, 2.9, 3.4, 4)


def section_views(result: SectionsResult) -> list[View]:
    """The repairs first, then the numeric properties from the last factor back."""
    colours = _colours(result.features.shape)
    views = []
    if result.repairs is not None:
        labels = ("0", "1", "2", "> 2")
        views.append(
            range_view(fields.ALL_REPAIRS, colours, (0, 1, 2), labels=labels, title=tr("Repairs"))
        )
    for field in reversed(result.properties):
        if field.kind is not str:
            views.append(scaled_view(result.sections, field, colours))
    return views


def rejection_view() -> View:
    titles = repairs.problem_titles()
    looks = {problem: (titles[problem], colour) for problem, colour in _REJECTION_COLOURS.items()}
    return label_view(PROBLEM, looks)


def fit_views(result: FitResult, shape: Shape) -> list[View]:
    colours = _colours(shape)
    return [
        scaled_view(result.sections, fields.PROBABILITY, colours),
        range_view(fields.SCORE, colours),
    ]


def prediction_views(
    result: PredictionResult, class_limits: Sequence[float], shape: Shape
) -> list[View]:
    views = [
        _probability_class_view(class_limits),
        scaled_view(result.sections, fields.FAILURE_RISK, _colours(shape)),
    ]
    if result.has_inspection_list:
        views.insert(0, _inspection_view())
    return views


def corrosion_views(result: CorrosionResult, shape: Shape) -> list[View]:
    loss = range_view(fields.WALL_LOSS, _colours(shape), (50, 75, 99.9))
    depth = range_view(fields.PIT_DEPTH, _colours(shape), (2, 5, 8))
    return [loss, depth] if result.has_walls else [depth, loss]


def _inspection_view() -> View:
    categories = [
        Category(value=0, label=tr("no"), colour=GREY, size_mm=2.2),
        Category(value=1, label=tr("yes"), colour=RED, size_mm=4.4),
    ]
    return _category_view(fields.INSPECT, categories)


def _probability_class_view(limits: Sequence[float]) -> View:
    labels = [*(f"≤ {number(limit)}" for limit in limits), f"> {number(limits[-1])}"]
    looks = zip(labels, _CLASS_COLOURS, _CLASS_SIZES_MM)
    categories = [
        Category(value=value, label=label, colour=colour, size_mm=size_mm)
        for value, (label, colour, size_mm) in enumerate(looks, 1)
    ]
    return _category_view(fields.PROBABILITY_CLASS, categories)


def _category_view(field: ResultField, categories: Sequence[Category]) -> View:
    return View(
        name=field.label, field=field.name, categories=categories, unknown=tr("not assessed")
    )


def _colours(shape: Shape) -> Sequence[str]:
    """A line has no outline, and would vanish in the palest of the risk colours."""
    return LINE_COLOURS if shape is Shape.LINE else RISK_COLOURS
