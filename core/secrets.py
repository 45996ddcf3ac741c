"""Keeps the passwords in layers' sources out of logs and reports, which get passed around."""

from __future__ import annotations

import re

_HIDDEN = "***"
# A quotation may lack its end, since QGIS cuts a source short to make a name of it.
_VALUE = r"""'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?|\{[^}\n]*\}?|[^\s;&|,]+"""
_KEYS = r"password|passwd|pwd|\w*token|api_?key|authkey|\w*secret\w*|sig|[\w-]*signature"
_PATTERNS = (
    re.compile(rf"(\b(?:{_KEYS}) ?= ?)(?:{_VALUE})", re.IGNORECASE),
    re.compile(r"(://[^/\s:@']+:)[^/\s]+(?=@)"),  # https://name:password@host
    re.compile(r"(\b(?:OCI|ODBC):[^/\s@]+/)\S+(?=@)"),  # OCI:name/password@host
)


def without_secrets(text: str) -> str:
    for pattern in _PATTERNS:
        text = pattern.sub(rf"\g<1>{_HIDDEN}", text)
    return text
