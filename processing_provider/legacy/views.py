"""Views of fields that are given by name and title."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.i18n import number, tr
from ...core.risk.index import class_names
from ..outputs.styles.views import _SIZES_MM, PURPLES, RISK_COLOURS, Category, View


def class_view(name: str, field: str) -> View:
    categories = map(Category, class_names(), class_names().values(), RISK_COLOURS, _SIZES_MM)
    return View(name, field, list(categories), tr("not assessed"))


def range_view(
    name: str,
    field: str,
    colours: Sequence[str] = PURPLES,
    limits: Sequence[float] = (0.25, 0.5, 0.75),
    labels: Sequence[str] = (),
    sizes_mm: Sequence[float] = _SIZES_MM,
) -> View:
    """Four ranges of a number."""
    labels = labels or [*(f"≤ {number(limit)}" for limit in limits), f"> {number(limits[-1])}"]
    categories = map(Category, range(1, 5), labels, colours, sizes_mm)
    return View(name, field, list(categories), tr("not assessed"), limits)


def scaled_view(name: str, field: str, values: Floats, colours: Sequence[str] = PURPLES) -> View:
    """For amounts without a natural scale: round limits near 2, 10 and 40 % of the largest."""
    most = float(np.max(values[np.isfinite(values)], initial=0)) or 1.0
    limits = [float(f"{most * share:.1g}") for share in (0.02, 0.1, 0.4)]
    return range_view(name, field, colours, limits)


def label_view(
    name: str, field: str, looks: Mapping[str, tuple[str, str]], plain: str, unknown: str = ""
) -> View:
    """`looks` gives each label's legend text and colour; the `plain` label is drawn small."""
    categories = [
        Category(value, text, colour, _SIZES_MM[0 if value == plain else 2])
        for value, (text, colour) in looks.items()
    ]
    return View(name, field, categories, unknown or tr("not tested"))
