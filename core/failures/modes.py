"""The failure modes of repairs, and the labels by which records name them."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Labels, flagged
from ..errors import InputError
from ..i18n import quoted, tr
from ..remarks import Remarks
from ..tables.column import Column
from ..tables.labels import normalise, read_labels
from .attributes import labels_at
from .materials import CRACK, HOLE, JOINT

ANY, EXCLUDED = "any", "excluded"
# "Rohrbruch" and "break" are not among them: utilities write those for a failure of any mode.
_MODES = {
    JOINT: ("Verbindung undicht", "Verbindung", "Muffe", "Muffe undicht", "leaking joint"),
    HOLE: ("Korrosionsloch", "Korrosion", "Loch", "Lochfraß", "corrosion", "corrosion hole"),
    CRACK: (
        "Riss",
        "Rundriss",
        "Querriss",
        "Längsriss",
        "Scherbenbruch",
        "Bruch",
        "blow-out",
    ),
    EXCLUDED: (
        "Verformung",
        "Armatur",
        "Schieber",
        "Hydrant",
        "Anbohrschelle",
        "deformation",
        "valve",
        "fitting",
    ),
}
# With `n_` before it, a mode's name must fit a shapefile's field.
_MODE_NAME = re.compile("[a-z][a-z0-9]{0,7}")


def mode_labels(own_modes: str) -> dict[str, list[str]]:
    """The labels of each mode: the usual ones, and those of `name = label | label; name = …`."""
    modes = {name: [name, *labels] for name, labels in _MODES.items()}
    for entry in filter(str.strip, own_modes.split(";")):
        name, _, listed = (part.strip() for part in entry.partition("="))
        if not _MODE_NAME.fullmatch(name.lower()) or name.lower() == ANY:
            raise InputError(
                tr(
                    "Write each mode as name = label | label, with a name of up to eight letters. "
                    "Found {text}.",
                    text=quoted(entry),
                )
            )
        labels = [name, *filter(None, map(str.strip, listed.split("|")))]
        # A label leaves the mode that had it, but every mode keeps its own name.
        moved = set(map(normalise, labels))
        modes = {
            mode: [label for label in known if normalise(label) not in moved or label == mode]
            for mode, known in modes.items()
        }
        modes.setdefault(name.lower(), []).extend(labels)
    return modes


def read_modes(column: Column, modes: Mapping[str, Sequence[str]], remarks: Remarks) -> Labels:
    """Each repair's mode; empty where it is not known."""
    positions = {label: n for n, labels in enumerate(modes.values()) for label in labels}
    unread = Remarks()
    found = read_labels(column, positions, unread)
    if unread.notes:
        unknown = column.tally(flagged(np.array(list(unread.notes)), len(column)))
        remarks.warn(
            tr("Repairs of an unknown mode count only in n_any: {labels}.", labels=unknown)
        )
    return labels_at(list(modes), found)
