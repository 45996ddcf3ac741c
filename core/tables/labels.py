"""Labels, station keys and field names, whatever their spelling."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

import numpy as np

from ..arrays import Bools, Floats, rows_in
from ..i18n import listing, quoted, tr
from ..remarks import Remarks
from .column import Column, is_missing

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
# Between two digits or before the first, a dash or space is part of the label: 1-2 is not 12.
_SEPARATORS = re.compile(r"(?<=[^\W\d_])[\s_\-‐–]+(?=\w)|(?<=\d)[\s_\-‐–]+(?=[^\W\d_])")
# 7.0 is the key 7 after a trip through a spreadsheet; 7.000 may well be the key 7000.
_WHOLE_NUMBER = re.compile(r"0*([0-9]+)(?:[.,](?:0{1,2}|0{4,}))?")
_SHAPEFILE_NAME_BYTES = 10
_UNITS = (
    r"[cdmk]?m|ft|[kmg]?(?:va|wh?)(?:/a)?|k?v|min|h|std|d|tage|[tk]?(?:€|eur)|(?:€|eur|ct)/[km]wh"
)
_UNIT = re.compile(rf"\s*[(\[]({_UNITS})[)\]]\s*$", re.IGNORECASE)
_BRACKETS = re.compile(r"[(\[]([^()\[\]]{1,12})[)\]]\s*$")
# A lone letter after an underscore is more often an index or a cut word than a unit.
_SUFFIX = re.compile(rf"_(?![dvw]$)({_UNITS})$", re.IGNORECASE)


@lru_cache(maxsize=4096)
def normalise(text: str) -> str:
    """The form in which `Sehr Gut`, ` sehr_gut ` and `SEHR-GUT` are equal."""
    folded = unicodedata.normalize("NFKC", text).strip().casefold().translate(_UMLAUTS)
    return _SEPARATORS.sub("", folded)


def as_text(value: object) -> str:
    """A value as a planner would type it: 7.0 is 7."""
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def as_key(value: object) -> str | None:
    """The form in which `007`, `7` and `7.0` are equal; None where there is no key."""
    if is_missing(value):
        return None
    text = " ".join(unicodedata.normalize("NFKC", as_text(value)).casefold().split())
    whole = _WHOLE_NUMBER.fullmatch(text)
    return whole[1] if whole else text


def heading_unit(name: str) -> str:
    """The `kVA` of `Leistung (kVA)` or `Leistung_kVA`. In brackets, it may be no unit at all."""
    return found[1] if (found := _BRACKETS.search(name) or _SUFFIX.search(name)) else ""


def shapefile_name(name: str, ending: str = "") -> str:
    """A field's name as a shapefile cuts it, with room for an ending."""
    return name.encode()[: _SHAPEFILE_NAME_BYTES - len(ending)].decode(errors="ignore") + ending


def matching_fields(wanted: Iterable[str], fields: Sequence[str]) -> list[str]:
    """The fields that go by one of the wanted names, in order of preference.

    Names that a shapefile has cut short count too, after all whole names, and so does a name
    with a unit in brackets after it.
    """
    names = list(wanted)
    names += [shapefile_name(name) for name in names]
    spellings = {field: {normalise(field), normalise(_UNIT.sub("", field))} for field in fields}
    found = (field for name in names for field in fields if normalise(name) in spellings[field])
    return list(dict.fromkeys(found))


def lookup_table(labels: Mapping[str, float]) -> dict[str, float]:
    return {normalise(label): value for label, value in labels.items()}


def read_labels(column: Column, labels: Mapping[str, float], remarks: Remarks) -> Floats:
    """The number that each label stands for; NaN where it is missing or, with a note, unknown."""
    table = lookup_table(labels)
    values = np.array(
        [table.get(normalise(as_text(value)), np.nan) for value in column.values], dtype=float
    )
    unknown = np.isnan(values)
    unknown[unknown] = [not is_missing(column.values[row]) for row in rows_in(unknown)]
    remark_unknown_labels(column, unknown, labels, remarks)
    return values


def remark_unknown_labels(
    column: Column, unknown: Bools, known: Iterable[str], remarks: Remarks
) -> None:
    if not unknown.any():
        return
    remarks.note(
        unknown,
        lambda row: tr(
            "{field}: unknown label {value}.", field=column.name, value=quoted(column.values[row])
        ),
    )
    remarks.warn(
        tr(
            "Field {field} has unknown labels: {unknown}. Known labels: {known}. Correct the "
            "values, or add the spellings to the model.",
            field=quoted(column.name),
            unknown=column.tally(unknown),
            known=listing(known, 40),
        )
    )
