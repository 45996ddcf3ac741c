"""What maps, reports and the panel call a measure."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..i18n import language, tr
from .plan_fields import ILLUSTRATIVE


def measure_title(name: str) -> str:
    """Words for names such as those of the default table. Any other name is the user's own."""
    if raised := re.fullmatch("raise_([0-9]+)", name):
        return tr("raise by {height} cm", height=raised[1])
    if sealed := re.fullmatch("seal_([0-9]+)", name):
        return tr("seal up to {height} cm", height=sealed[1])
    return tr("replace the station") if name == "replace" else name


def translated_measures() -> Sequence[Sequence[object]]:
    """The default table as the dialog offers it. In English it keeps the names that scripts use."""
    if language() == "en":
        return ILLUSTRATIVE
    kinds = {"raise": tr("raise"), "seal": tr("seal"), "replace": tr("replace")}
    types = {"all": tr("all"), "walk_in": tr("walk-in"), "tower": tr("tower")}
    return [
        (measure_title(name), kinds[kind], height_cm, types[station_type], cost_eur)
        for name, kind, height_cm, station_type, cost_eur in ILLUSTRATIVE
    ]
