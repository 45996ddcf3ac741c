"""Writes the manual as HTML when it is first asked for, so that it has only one source."""

from __future__ import annotations

import html
import os
import re
import shutil
import tempfile
from functools import cache, partial
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingUtils

from ...core import i18n
from ..about import ROOT
from .markdown import to_html

_README = Path("README.md")
_STYLE = ROOT / "resources" / "manual.css"
_PAGE = """<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} – GridRisk</title>
<style>{style}</style>
</head>
<body>
<nav>{contents}</nav>
<main>{body}</main>
</body>
</html>
"""
_FORWARD = """<!DOCTYPE html>
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url={target}">
<a href="{target}">{target}</a>
"""
# A row of the README's table of pages: a link, or a bold heading.
_CONTENTS_ROW = re.compile(r"^\| (\[.+?\]\(docs/.+?\)|\*\*.+?\*\*) \|", re.MULTILINE)


def tutorial_url() -> str:
    """In the language that the plugin speaks, if there is such a tutorial."""
    docs = _written() / "docs"
    translated = docs / f"tutorial.{i18n.language()}.html"
    return (translated if translated.exists() else docs / "tutorial.html").as_uri()


def reference_url(algorithm: str) -> str:
    """A page that forwards to the algorithm's section: Windows drops a local file's anchor.

    Empty if it cannot be written, since QGIS asks whenever it opens the algorithm's dialog.
    """
    if QgsApplication.platform() == "qgis_process":  # Its temporary folder ends with the command.
        return f"{(ROOT / 'docs' / 'algorithms.md').as_uri()}#{algorithm}"
    try:
        page = _written() / f"{algorithm}.html"
        target = f"docs/algorithms.html#{algorithm}"
        page.write_text(_FORWARD.format(target=target), encoding="utf-8")
    except OSError:
        return ""
    return page.as_uri()


@cache
def _folder() -> Path:
    """QGIS removes it at its end, and an updated plugin gets a new one."""
    return Path(tempfile.mkdtemp(prefix="gridrisk_manual_", dir=QgsProcessingUtils.tempFolder()))


def _written() -> Path:
    folder = _folder()
    if not (folder / _README).with_suffix(".html").exists():
        _write(folder)
    return folder


def _write(folder: Path) -> None:
    """The README comes last, as the sign that all is there."""
    pages = [page.relative_to(ROOT) for page in (ROOT / "docs").glob("*.md")]
    rows = _CONTENTS_ROW.findall((ROOT / _README).read_text(encoding="utf-8"))
    contents = "\n".join(f"- {row}" for row in ["[GridRisk](README.md)", *rows])
    style = _STYLE.read_text(encoding="utf-8")
    (folder / "docs").mkdir(parents=True, exist_ok=True)
    for page in [*pages, _README]:
        text = (ROOT / page).read_text(encoding="utf-8")
        written = _PAGE.format(
            language=Path(page.stem).suffix.lstrip(".") or "en",
            title=html.escape(text.partition("\n")[0].lstrip("# ")),
            style=style,
            contents=to_html(contents, partial(_from_readme, page)),
            body=to_html(text, partial(_address, folder, page)),
        )
        (folder / page).with_suffix(".html").write_text(written, encoding="utf-8")


def _from_readme(page: Path, target: str) -> str:
    return "../" * len(page.parent.parts) + _as_html(target)


def _as_html(target: str) -> str:
    return re.sub(r"\.md(?=#|$)", ".html", target)


def _address(folder: Path, page: Path, target: str) -> str:
    """A picture or another file of the plugin is copied to where its link leads."""
    if not re.search(r"^https?:|^#|\.md(#|$)", target):
        file = os.path.normpath(page.parent / target)
        if (ROOT / file).is_file():
            (folder / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(ROOT / file, folder / file)
    return target if target.startswith("http") else _as_html(target)
