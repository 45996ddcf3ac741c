"""How the failure models' results look."""

from __future__ import annotations

from collections.abc import Sequence

from ....core.failures import fields, modes, repairs
from ....core.failures.sections import SectionsResult
from ....core.i18n import tr
from ....core.tables.table import Shape
from .grid import BLUE, GREEN, GREY, LINE_COLOURS, ORANGE, PINK, RED, SKY
from .views import RISK_COLOURS, View, label_view, range_view, scaled_view

_REJECTION_COLOURS = {
    repairs.TOO_FAR: RED,
    repairs.UNKNOWN_KEY: PINK,
    repairs.AMBIGUOUS: ORANGE,
    repairs.BEFORE_LAYING: BLUE,
    repairs.TOO_LATE: SKY,
    modes.EXCLUDED: GREY,
    repairs.IMPLAUSIBLE: GREEN,
}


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
    return label_view(fields.PROBLEM, looks)


def _colours(shape: Shape) -> Sequence[str]:
    """A line has no outline, and would vanish in the palest of the risk colours."""
    return LINE_COLOURS if shape is Shape.LINE else RISK_COLOURS
