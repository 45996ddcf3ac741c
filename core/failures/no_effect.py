"""Saying so when something was given that the other inputs leave without effect."""

from __future__ import annotations

from ..i18n import Phrase, quoted, tr
from ..remarks import Remarks
from ..tables.fields import InputField
from ..tables.table import Table


def warn_of_no_effect(label: Phrase | str, reason: str, remarks: Remarks) -> None:
    remarks.warn(tr("{parameter} has no effect. {reason}", parameter=quoted(label), reason=reason))


def warn_if_chosen(table: Table, wanted: InputField, reason: str, remarks: Remarks) -> None:
    """A field that merely has a usual name is nobody's wish, and gets no warning."""
    if table.choice(wanted):
        warn_of_no_effect(wanted.label, reason, remarks)
