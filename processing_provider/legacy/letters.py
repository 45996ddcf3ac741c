"""Mends umlauts in a table that QGIS has read in the wrong encoding."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache

from ...core.i18n import listing, quoted, tr
from ...core.progress import Progress
from ...core.remarks import Remarks
from .layer_table import LayerTable

_LOST = "\ufffd"
_NOT_ASCII = re.compile(r"[^\0-\x7f]+")


def mend_letters(
    table: LayerTable, true_texts: Callable[[], Iterable[str]], remarks: Remarks, progress: Progress
) -> LayerTable:
    """`true_texts` gives the file's texts rightly decoded, and is called if letters are lost."""
    unmended: dict[str, None] = {}

    @cache
    def candidates() -> dict[str, set[str]]:
        found = defaultdict(set)
        for text in true_texts():
            if not text.isascii():
                found[_outline(text)].add(text.strip())
        return found

    @cache
    def mended(text: str) -> str:
        if _LOST not in text:
            return _decoded_once(text)
        if len(fitting := candidates().get(_outline(text), ())) == 1:
            return next(iter(fitting))
        unmended[text] = None
        return text

    for feature in progress.each(table.features, len(table)):
        for position, value in enumerate(feature.attributes()):
            if isinstance(value, str) and not value.isascii() and mended(value) != value:
                feature.setAttribute(position, mended(value))
    table = table.renamed([mended(name) for name in table.field_names])
    if unmended:
        remarks.warn(
            tr(
                "Some letters of {layer} cannot be read: {texts}. Set the layer's encoding under "
                "Properties > Source, usually to windows-1252.",
                layer=quoted(table.name),
                texts=listing(map(quoted, unmended), 5),
            )
        )
    return table


def _outline(text: str) -> str:
    """What survives any wrong decoding."""
    return _NOT_ASCII.sub("?", text.strip())


def _decoded_once(text: str) -> str:
    """`SÃ¼d` is the UTF-8 of `Süd`, read byte by byte. Real words are almost never valid UTF-8."""
    if not re.search("[ÂÃâ]", text):
        return text
    data = b"".join(
        bytes([ord(c)]) if ord(c) < 256 else c.encode("cp1252", "replace") for c in text
    )
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return text
