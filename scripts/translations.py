"""Brings i18n/*.ts up to date with the `tr` and `Phrase` texts in the source, and compiles them.

Qt's `pylupdate` cannot do the first part: it knows only `tr` as a method, with a class as context.
"""

from __future__ import annotations

import ast
import subprocess
import xml.etree.ElementTree as ET
from pathlib import Path

from checkout import ROOT

CONTEXT = "GridRisk"
LANGUAGES = ("de",)
MARKERS = ("tr", "Phrase")


def source_texts() -> dict[str, str]:
    """Every text to translate, with the file in which it first stands."""
    texts: dict[str, str] = {}
    folders = ("core", "processing_provider", "ui")
    for path in [
        ROOT / "plugin.py",
        *(p for f in folders for p in sorted((ROOT / f).rglob("*.py"))),
    ]:
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = [
            n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") in MARKERS
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if not isinstance(call.args[0], ast.Constant):
                raise SystemExit(f"{path}:{call.lineno}: {call.func.id}() needs a literal text")
            texts.setdefault(call.args[0].value, path.relative_to(ROOT).as_posix())
    return texts


def ts_path(language: str) -> Path:
    return ROOT / "i18n" / f"gridrisk_{language}.ts"


def read_ts(language: str) -> dict[str, str]:
    messages = ET.parse(ts_path(language)).iter("message") if ts_path(language).exists() else ()
    return {m.findtext("source"): m.findtext("translation") or "" for m in messages}


def write_ts(language: str, translated: dict[str, str]) -> None:
    root = ET.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = CONTEXT
    for text, file in source_texts().items():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "location", filename=f"../{file}")
        ET.SubElement(message, "source").text = text
        state = {} if translated.get(text) else {"type": "unfinished"}
        ET.SubElement(message, "translation", state).text = translated.get(text)
    ET.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    ts_path(language).write_text(head + ET.tostring(root, "unicode") + "\n", encoding="utf-8")


if __name__ == "__main__":
    for code in LANGUAGES:
        write_ts(code, read_ts(code))
        subprocess.run(["lrelease", ts_path(code)], check=True)
