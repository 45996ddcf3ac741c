"""Brings i18n/*.ts up to date with the texts of `tr`, `plural` and `Phrase`, and compiles them.

Qt's `pylupdate` cannot do the first part: it knows only `tr` as a method, with a class as context.
"""

from __future__ import annotations

import ast
import subprocess
import xml.etree.ElementTree as ET
from pathlib import Path
from typing import NamedTuple, Union

from checkout import ROOT

CONTEXT = "GridRisk"
LANGUAGES = ("de",)
PLURAL = "plural"
MARKERS = ("tr", "Phrase", PLURAL)


class PluralText(NamedTuple):
    one: str
    several: str


Text = Union[str, PluralText]


def source_texts() -> dict[Text, str]:
    """Every text to translate, with the file in which it first stands."""
    texts: dict[Text, str] = {}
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
            is_plural = call.func.id == PLURAL
            literals = call.args[1:3] if is_plural else call.args[:1]
            if not all(isinstance(own, ast.Constant) for own in literals):
                raise SystemExit(f"{path}:{call.lineno}: {call.func.id}() needs a literal text")
            text = PluralText(*(own.value for own in literals)) if is_plural else literals[0].value
            texts.setdefault(text, path.relative_to(ROOT).as_posix())
    return texts


def ts_path(language: str) -> Path:
    return ROOT / "i18n" / f"gridrisk_{language}.ts"


def read_ts(language: str) -> dict[Text, Text]:
    """What is not yet translated is empty."""
    messages = ET.parse(ts_path(language)).iter("message") if ts_path(language).exists() else ()
    translated: dict[Text, Text] = {}
    for message in messages:
        source = message.findtext("source")
        if message.get("numerus"):
            forms = [own.text for own in message.iter("numerusform")]
            text = PluralText(message.findtext("extracomment"), source)
            translated[text] = PluralText(*forms) if all(forms) else ""
        else:
            translated[source] = message.findtext("translation") or ""
    return translated


def write_ts(language: str, translated: dict[Text, Text]) -> None:
    root = ET.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = CONTEXT
    for text, file in source_texts().items():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "location", filename=f"../{file}")
        state = {} if translated.get(text) else {"type": "unfinished"}
        if isinstance(text, PluralText):
            message.set("numerus", "yes")
            ET.SubElement(message, "source").text = text.several
            ET.SubElement(message, "comment").text = PLURAL
            ET.SubElement(message, "extracomment").text = text.one
            translation = ET.SubElement(message, "translation", state)
            for form in translated.get(text) or PluralText("", ""):
                ET.SubElement(translation, "numerusform").text = form
        else:
            ET.SubElement(message, "source").text = text
            ET.SubElement(message, "translation", state).text = translated.get(text)
    ET.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    ts_path(language).write_text(head + ET.tostring(root, "unicode") + "\n", encoding="utf-8")


if __name__ == "__main__":
    for code in LANGUAGES:
        write_ts(code, read_ts(code))
        subprocess.run(["lrelease", ts_path(code)], check=True)
