"""What to say of a table that a filter, a selection or a limit has cut down."""

from __future__ import annotations

from collections.abc import Sequence

from ..i18n import quoted, tr
from ..remarks import Remarks


def partial_text(table: str, restrictions: Sequence[str]) -> str:
    how = "; ".join(restrictions)
    return tr("Only a part of {layer} was read: {how}.", layer=quoted(table), how=how)


def warn_if_partial(table: str, restrictions: Sequence[str], remarks: Remarks) -> None:
    """For an analysis in which a row's result depends on the other rows."""
    if restrictions:
        effect = tr(
            "The other features count as if they did not exist, which can make the results of the "
            "rest wrong. Use the whole layer, and filter the result instead."
        )
        remarks.warn(f"{partial_text(table, restrictions)} {effect}")
