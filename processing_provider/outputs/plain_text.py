"""Values as text that stays text."""

from __future__ import annotations

import json
import re
from typing import Any

from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QByteArray, Qt

from ..inputs.layer_table import without_null

# What a spreadsheet would run as a formula; a lone dash or a negative number is harmless.
_TYPED_FORMULA = re.compile(r"\s*[=@]|\s*[-+](?![-\d., ]*$)")
SPREADSHEETS = {".csv": _TYPED_FORMULA, ".tsv": _TYPED_FORMULA, ".ods": re.compile("of:=")}


def inert(value: Any, suffix: str) -> Any:
    """With an apostrophe before a formula: CSV has no text type, and GDAL writes `of:=` as one."""
    return f"'{value}" if isinstance(value, str) and SPREADSHEETS[suffix].match(value) else value


def as_plain_text(value: Any) -> str | None:
    """For a list, a map, a geometry or bytes, where the format has no such field."""
    value = without_null(value)
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, (QByteArray, QgsGeometry)):
        return _simple(value)
    return json.dumps(value, ensure_ascii=False, default=_simple)


def _simple(value: Any) -> str | None:
    if without_null(value) is None:
        return None
    if isinstance(value, QByteArray):
        return bytes(value).hex()
    if isinstance(value, QgsGeometry):
        return value.asWkt()
    return value.toString(Qt.DateFormat.ISODate) if hasattr(value, "toString") else str(value)
