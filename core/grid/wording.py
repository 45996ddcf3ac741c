"""The kinds and states of switches and lines, as planners and their programs write them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column, is_missing
from ..tables.fields import InputField
from ..tables.flags import read_flags
from ..tables.labels import as_text, lookup_table, matching_fields, normalise, read_labels
from ..tables.table import Table
from . import fields
from .drawing import Kind


def _meaning(value: float, *words: str) -> dict[str, float]:
    return dict.fromkeys(words, float(value))


_KINDS = {
    **_meaning(Kind.BREAKER, "breaker", "circuit breaker", "recloser", "Leistungsschalter", "LS"),
    **_meaning(Kind.BREAKER, "CB", "VCB", "Wiedereinschalter"),
    **_meaning(Kind.FUSE, "fuse", "Sicherung", "HH-Sicherung", "HH", "Si"),
    **_meaning(Kind.DISCONNECTOR, "disconnector", "load break switch", "switch", "tie"),
    **_meaning(Kind.DISCONNECTOR, "Trenner", "Trennschalter", "Lasttrennschalter", "Lasttrenner"),
    **_meaning(Kind.DISCONNECTOR, "Lastschalter", "Mastschalter", "Trennstelle"),
    **_meaning(Kind.DISCONNECTOR, "LBS", "DS", "LTS", "LT", "TS", "isolator", "sectionaliser"),
}
# For longer descriptions, the first that fits. A switch with fuses clears a fault as a fuse does.
_KIND_SIGNS = {
    r"\b(ohne|kein\w*|without|no|not|nicht)\b|erd(ung|er)|earth|ground": None,
    r"leistungs(trenn)?schalter|(?<!load )breaker|recloser|\b(v?cb|ls)\b": "breaker",
    r"sicherung|\bfuse": "fuse",
    r"trenn|lastschalter|mastschalter|disconnect|load ?break|sectionali|\b(lbs|lts)\b": "switch",
}

_OPEN = {
    **_meaning(1, "open", "offen", "auf", "aus", "geöffnet", "ausgeschaltet", "off"),
    **_meaning(1, "normally open", "normal offen"),
    **_meaning(0, "closed", "geschlossen", "zu", "ein", "eingeschaltet", "on"),
    **_meaning(0, "normally closed", "normal geschlossen"),
}
_CLOSED = {word: 1 - value for word, value in _OPEN.items()}

_REMOTE = {
    **_meaning(1, "remote", "fern", "ferngesteuert", "fernsteuerbar"),
    **_meaning(0, "manual", "manuell", "Hand", "vor Ort"),
}
# A motor alone, or a remote indication, does not let the control room switch.
_REMOTELY = r"(fern ?(ge)?(steuer|bedien|schalt|wirk|betätig)|\bremote(?! indic)|\bscada|\bfwt?\b)"
_REMOTE_SIGNS = {
    r"vorbereit|geplant|nachrüst|prepared|planned|\bready": None,
    rf"\b(nicht|ohne|kein\w*|not?|non|without) {_REMOTELY}": "manual",
    r"\b(nicht|nein|kein\w*|not?|defekt)\b": None,
    _REMOTELY: "remote",
    r"\bhand|manu[ae]l|vor ort|\blo[ck]al|ortsbedien": "manual",
}

_IN_SERVICE = {
    **_meaning(1, "in service", "in Betrieb", "Betrieb", "i. B.", "aktiv", "active", "Bestand"),
    **_meaning(1, "in operation", "existing", "ein", "on"),
    **_meaning(0, "out of service", "außer Betrieb", "nicht in Betrieb", "a. B.", "stillgelegt"),
    **_meaning(0, "inaktiv", "inactive", "tot", "totgelegt", "abgebaut", "rückgebaut", "aus"),
    **_meaning(0, "zurückgebaut", "demontiert", "abandoned", "decommissioned", "retired", "off"),
    **_meaning(0, "removed", "disused", "geplant", "in Planung", "Planung", "im Bau", "planned"),
    **_meaning(0, "projektiert", "proposed", "under construction"),
}
_SERVICE_SIGNS = {
    r"\b(wird|soll|teilweise|vorgesehen|to be|partly)\b|\bnicht (still|ausser)": None,
    r"stillgelegt|ausser betrieb|(nicht|not) in (betrieb|service)|out of service": "stillgelegt",
    r"^in (betrieb|service)\b": "in service",
}
_STATUS = InputField("status", ("status", "Zustand"), fields.IN_SERVICE_FIELD.label)


def switch_kinds(column: Column | None, count: int, remarks: Remarks) -> Floats:
    if column is None:
        return np.full(count, np.nan)
    return read_labels(_in_short(column, _KINDS, _KIND_SIGNS), _KINDS, remarks)


def remote_flags(column: Column | None, count: int, remarks: Remarks) -> Floats:
    if column is None:
        return np.full(count, np.nan)
    return read_flags(_in_short(column, _REMOTE, _REMOTE_SIGNS), remarks, _REMOTE)


def open_flags(column: Column | None, count: int, remarks: Remarks) -> Floats:
    return np.full(count, np.nan) if column is None else read_flags(column, remarks, _OPEN)


def switch_states(table: Table, remarks: Remarks, like: Table | None) -> Floats:
    """1 for open, 0 for closed and NaN for unknown, from a field that says either."""
    says_open = table.find(fields.OPEN_FIELD, remarks, like=like)
    says_closed = table.find(fields.CLOSED_FIELD, remarks, like=like)
    chooser = table if like is None else like
    if says_open is not None and matching_fields(fields.CLOSED_FIELD.names, [says_open.name]):
        says_open, says_closed = None, says_open
    elif chooser.choice(fields.CLOSED_FIELD) and not chooser.choice(fields.OPEN_FIELD):
        says_open = None if says_closed is not None else says_open
    elif chooser.choice(fields.OPEN_FIELD) and not chooser.choice(fields.CLOSED_FIELD):
        says_closed = None if says_open is not None else says_closed

    is_open = open_flags(says_open, len(table), remarks)
    if says_closed is None:
        return is_open
    not_closed = 1 - read_flags(says_closed, remarks, _CLOSED)
    if says_open is not None:
        text = tr(
            "{field} and {other} contradict each other, and the first was used.",
            field=quoted(says_open.name),
            other=quoted(says_closed.name),
        )
        remarks.note(is_open + not_closed == 1, text)
    elif like is None:
        # In a column of crosses, the blanks may well be the open points.
        blank = np.array([is_missing(value) for value in says_closed.values], dtype=bool)
        text = tr("{field}: no value, so it counts as closed.", field=says_closed.name)
        remarks.note(blank, text)
    return np.where(np.isnan(is_open), not_closed, is_open)


def out_of_service(table: Table, remarks: Remarks) -> Bools:
    """A line is in service unless its field says otherwise."""
    column = table.find(fields.IN_SERVICE_FIELD, remarks) or _status(table, remarks)
    if column is None:
        return np.zeros(len(table), dtype=bool)
    return read_flags(_in_short(column, _IN_SERVICE, _SERVICE_SIGNS), remarks, _IN_SERVICE) == 0


def _status(table: Table, remarks: Remarks) -> Column | None:
    """A field with so general a name counts only if it calls some line out of service."""
    out = {word for word, value in lookup_table(_IN_SERVICE).items() if not value}
    for name in matching_fields(_STATUS.names, table.field_names):
        wanted = replace(_STATUS, names=(name,))
        if (column := table.find(wanted, Remarks())) is not None:
            said = _in_short(column, _IN_SERVICE, _SERVICE_SIGNS).values
            if any(normalise(value) in out for value in said if isinstance(value, str)):
                return table.find(wanted, remarks)
    return None


def _in_short(
    column: Column, known: Mapping[str, float], signs: Mapping[str, str | None]
) -> Column:
    """With each description replaced by the word of the first sign in it. None means in doubt."""
    words = lookup_table(known)

    def short(text: str) -> str:
        if normalise(text) in words:
            return text
        plain = re.sub(r"[\W_]+", " ", as_text(text).casefold()).strip()
        return next((word for sign, word in signs.items() if re.search(sign, plain)), None) or text

    shortened = {own: short(own) for own in {v for v in column.values if isinstance(v, str)}}
    values = [shortened[own] if isinstance(own, str) else own for own in column.values]
    return replace(column, values=values)
