"""What maps, reports and the panel call a measure."""

from __future__ import annotations

import re

from ..i18n import tr


def measure_title(name: str) -> str:
    """Words for names such as those of the default table. Any other name is the user's own."""
    if raised := re.fullmatch("raise_([0-9]+)", name):
        return tr("raise by {height} cm", height=raised[1])
    if sealed := re.fullmatch("seal_([0-9]+)", name):
        return tr("seal up to {height} cm", height=sealed[1])
    return tr("replace the station") if name == "replace" else name
