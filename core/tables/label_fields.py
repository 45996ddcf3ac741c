"""The labels of a coded field in a field of their own: `d_condition` for `condition`.

Few formats hold a value map, so a result would hand the next step a bare 1 for “sehr gut”. ArcGIS
writes such fields too, under the same names, when it exports a coded domain.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ..i18n import Phrase, listing, quoted, tr
from ..remarks import Remarks
from .column import Column
from .fields import ResultField
from .labels import as_key, as_text, shapefile_name

_PREFIX = "d_"


def label_field(name: str) -> ResultField:
    return ResultField(_PREFIX + name, Phrase("{field} (as shown)").filled(field=name), kind=str)


def find_label_field(name: str, fields: Sequence[str]) -> str:
    """Empty if there is none. One that a shapefile has cut short must fit no other field."""
    known = {field.casefold(): field for field in fields}
    cut = shapefile_name(_PREFIX + name)
    fits_others = any(shapefile_name(_PREFIX + own) == cut for own in fields if own != name)
    whole = known.get((_PREFIX + name).casefold(), "")
    return whole or ("" if fits_others else known.get(cut.casefold(), ""))


def labels_beside(codes: Column, labels: Column, remarks: Remarks) -> dict[str, str]:
    """By the `as_key` of each code, its commonest label."""
    rows = zip(codes.values, labels.values)
    uses = Counter(
        (as_text(code), label) for code, label in rows if code is not None and type(label) is str
    )
    pairs = [(as_key(code) or "", label) for (code, label), _ in uses.most_common() if label]
    found = dict(reversed(pairs))
    if len(set(found.values())) < len(pairs):  # As after a code was changed without its label.
        remarks.warn(
            tr(
                "The codes in {field} and their labels in {other} do not match one to one. They "
                "were read as: {pairs}. If that is wrong, correct the labels.",
                field=quoted(codes.name),
                other=quoted(labels.name),
                pairs=listing(f"{code} = {label}" for code, label in sorted(found.items())),
            )
        )
    return found
