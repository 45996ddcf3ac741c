"""What the failure models cannot do, for their help and their reports."""

from __future__ import annotations

from ..i18n import tr


def poor_record_text() -> str:
    return tr(
        "These models predicted poorly in Friedl (2012): Rajani's found 30 % of the holes at 15 % "
        "false alarms, the linear one 28 % at 7 %, and Rossum's 5 % at 3 %. They ignore coatings, "
        "and one soil class more can move the result by centuries. Use them only for screening, "
        "where there are no repair records."
    )
