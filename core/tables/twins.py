"""Stations that a table holds twice, so that their customers and losses would count twice."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..arrays import Bools, Floats, finite_rows, rows_in
from ..geometry.crs import in_metres
from ..i18n import quoted, tr
from ..progress import SILENT, Progress
from ..remarks import Remarks
from .fields import NAME, InputField
from .labels import as_key, as_text, matching_fields
from .table import Shape, Table

_KEY = InputField("station_key_field", ("station_id", "Stationsnummer", "station", "ONS"))


def remark_twins(stations: Table, remarks: Remarks, progress: Progress = SILENT) -> None:
    """Warn of rows with one key at one place. Without a geometry, the key alone decides."""
    names = (stations.choice(_KEY), *_KEY.names)
    if stations.has_geometry:  # Two stations may well share a name, but not also their place.
        names += (stations.choice(NAME), *NAME.names)
    fields = matching_fields(filter(None, names), stations.field_names)
    if not fields or stations.shape is Shape.LINE:
        return
    column = stations.column(fields[0])
    # Texts, since not every value that a database holds can be hashed.
    texts = ["" if value is None else as_text(value) for value in column.values]
    # Nearly all tables end here, without the cost of exact keys and of places.
    rough = [text.strip().lstrip("0").lower() for text in texts if text]
    if len(set(rough)) == len(rough):
        return
    known = {text: as_key(text) for text in set(texts)}
    keys = [known[text] for text in texts]
    uses = Counter(keys)
    twins = np.array([key is not None and uses[key] > 1 for key in keys])
    if stations.has_geometry and twins.any():
        xy = stations.points(progress.part(0, 0.7))[twins]
        metres = in_metres(xy, stations.crs, progress.part(0.7, 1))
        twins[twins] = _at_one_place([keys[row] for row in rows_in(twins)], metres)
    if twins.any():
        remarks.warn(
            tr(
                "Layer {layer} holds the same station more than once, by {field}: {keys}. Each "
                "row counts, so totals are too high. Delete the duplicates.",
                layer=quoted(stations.name),
                field=quoted(column.name),
                keys=column.tally(twins),
            )
        )


def _at_one_place(keys: Sequence[str | None], metres: Floats) -> Bools:
    """The rows that share their key and, to the metre, their place with another."""
    rows = list(zip(keys, *metres.round().T.tolist()))
    uses = Counter(rows)
    return np.array([uses[row] > 1 for row in rows]) & finite_rows(metres)
