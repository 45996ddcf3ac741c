"""Labels, station keys and field names, whatever their spelling."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..arrays import Bools, Floats, rows_in
from ..i18n import listing, quoted, tr
from ..remarks import LabelUse, Remarks
from .column import Column, is_missing
from .units import heading_units, parse_unit, unit_named

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
# Between two digits or before the first, a dash or space is part of the label: 1-2 is not 12.
_SEPARATORS = re.compile(r"(?<=[^\W\d_])[\s_\-‐–]+(?=\w)|(?<=\d)[\s_\-‐–]+(?=[^\W\d_])")
# 7.0 is the key 7 after a trip through a spreadsheet; 7.000 may well be the key 7000.
_WHOLE_NUMBER = re.compile(r"0*([0-9]+)(?:[.,](?:0{1,2}|0{4,}))?")
_SHAPEFILE_NAME_BYTES = 10
_TELLING_LETTERS = 5  # Shorter names, such as `Last`, are part of many other words.
_GRADE = re.compile(r"^\(?(\w{1,3})\)?\s*[-–=:.)]?\s+(?=[^\W\d_])|\s+\((\w{1,3})\)$")


@lru_cache(maxsize=4096)
def normalise(text: str) -> str:
    """The form in which `Sehr Gut`, ` sehr_gut. ` and `SEHR-GUT` are equal."""
    folded = unicodedata.normalize("NFKC", text).strip().casefold().translate(_UMLAUTS)
    return _SEPARATORS.sub("", folded.removesuffix("."))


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


def shapefile_name(name: str, ending: str = "") -> str:
    """A field's name as a shapefile cuts it, with room for an ending."""
    return name.encode()[: _SHAPEFILE_NAME_BYTES - len(ending)].decode(errors="ignore") + ending


def matching_fields(wanted: Iterable[str], fields: Sequence[str], unit: str = "") -> list[str]:
    """The fields that go by one of the wanted names, in order of preference.

    Names that a shapefile has cut short count too, after all whole names, and so does a name
    with a unit in brackets after it. Failing those, a name may end in a unit in any other way, if
    that is of the kind of `unit`: `Last in MW` is a load, but `Gewerbe_kWh` counts no businesses.
    """
    whole = list(wanted)
    kind = unit_named(unit)
    strict = {field: {normalise(field)} for field in fields}
    loose: dict[str, set[str]] = {field: set() for field in fields}
    for field in fields:
        for said in filter(lambda own: own.stem, heading_units(field)):
            if said.firm and field.rstrip().endswith((")", "]")):
                strict[field].add(normalise(said.stem))
            if said.unit.measures_like(kind):
                loose[field].add(normalise(said.stem))
    stems = [said.stem for name in whole for said in heading_units(name) if said.stem]
    found = _going_by([*whole, *map(shapefile_name, whole)], strict)
    return found or _going_by([*whole, *stems], loose)


def similar_fields(wanted: Iterable[str], fields: Sequence[str], unit: str) -> list[str]:
    """The fields of a quantity in `unit` whose names contain a wanted one: `Last 2024 in MW`."""
    if not unit:
        return []
    kind = unit_named(unit)
    names = [normalise(name) for name in wanted]

    def is_similar(field: str) -> bool:
        units = [said.unit for said in heading_units(field)]
        if any(own.measures_like(kind) for own in units):
            first_word = normalise(re.split(r"[\W\d_]", field)[0])
            if first_word in names:
                return True
        elif units:
            return False
        return any(len(name) >= _TELLING_LETTERS and name in normalise(field) for name in names)

    return list(filter(is_similar, fields))


def _going_by(names: Iterable[str], spellings: Mapping[str, set[str]]) -> list[str]:
    found = (field for name in names for field, own in spellings.items() if normalise(name) in own)
    return list(dict.fromkeys(found))


def with_labels(column: Column, labels: Mapping[str, str]) -> Column:
    """A coded field as it is shown. `labels` are by the `as_key` of their codes."""
    texts = [None if value is None else as_text(value) for value in column.values]
    found = {text: labels.get(as_key(text) or "") for text in set(texts) if text is not None}
    shown = {text: _without_code(own, text) for text, own in found.items() if own is not None}
    if not shown:
        return column
    if not all(map(is_missing, shown.values())):
        # As in QGIS, so that a code without a label cannot pass for an amount.
        shown.update({t: f"({t})" for t in found if t not in shown and not is_missing(t)})
    values = [shown.get(text or "", value) for text, value in zip(texts, column.values)]
    return replace(column, values=values, codes=column.values)


def with_codes(column: Column, remarks: Remarks) -> Column:
    """A coded field as it is stored, for when its labels say nothing that is known."""
    remarks.warn(
        tr(
            "The labels of {field} are not known, so the values that it stores were used. Check "
            "that these are right: {pairs}.",
            field=quoted(column.name),
            pairs=listing(
                dict.fromkeys(
                    f"{as_text(code)} = {label}"
                    for code, label in zip(column.stored, column.values)
                    if code is not None
                )
            ),
        )
    )
    values = [None if is_missing(own) else code for own, code in zip(column.values, column.stored)]
    return replace(column, values=values, codes=None)


def _without_code(label: str, code: str) -> str:
    """`1 - sehr gut` is `sehr gut`, but `20 kV` stays as it is."""
    found = _GRADE.search(label)
    if found is None or as_key(found[1] or found[2]) != as_key(code):
        return label
    rest = _GRADE.sub("", label, count=1)
    return label if parse_unit(rest) else rest


def lookup_table(labels: Mapping[str, float]) -> dict[str, float]:
    return {normalise(label): value for label, value in labels.items()}


def read_labels(column: Column, labels: Mapping[str, float], remarks: Remarks) -> Floats:
    """The number that each label stands for; NaN where it is missing or, with a note, unknown."""
    table = lookup_table(labels)
    values = _looked_up(column.values, table)
    if column.codes is not None:
        # A code that is a known word, such as H0, speaks for itself. A 1 may mean anything.
        words = {word: value for word, value in table.items() if not word.isdigit()}
        values = np.where(np.isnan(values), _looked_up(column.codes, words), values)
        if np.isnan(values).all() and not np.isnan(_looked_up(column.codes, table)).all():
            return read_labels(with_codes(column, remarks), labels, remarks)
    unknown = np.isnan(values)
    unknown[unknown] = [not is_missing(column.values[row]) for row in rows_in(unknown)]
    remark_unknown_labels(column, unknown, labels, remarks)
    return values


def _looked_up(values: Iterable[object], table: Mapping[str, float]) -> Floats:
    return np.array([table.get(normalise(as_text(own)), np.nan) for own in values], dtype=float)


def remark_unknown_labels(
    column: Column, unknown: Bools, known: Mapping[str, float], remarks: Remarks
) -> None:
    others = dict.fromkeys(as_text(column.values[row]) for row in rows_in(unknown))
    remarks.labels[column.name] = LabelUse(known, tuple(others))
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
