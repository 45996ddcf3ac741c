"""Builds a report from blocks. All text is escaped here, so callers pass it plain."""

from __future__ import annotations

import math
from base64 import b64encode
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from html import escape
from typing import Any, Union

from qgis.core import Qgis

from ....core.i18n import decimal_mark, grouped, language, number, today, tr
from ....core.study.quantities import euros_text
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from ... import about

MAX_ROWS = 200


@dataclass(frozen=True)
class Swatch:
    """A table cell with a dot of colour before its text."""

    text: str
    colour: str


class Written(str):
    """A table cell that is a number already written out."""


class Stressed(Written):
    """One that the reader must not miss."""


def whole(value: float) -> Written:
    return Written("–" if math.isnan(value) else grouped(value))


def rounded(value: float) -> Written:
    """To three digits, or to a whole number if it has more."""
    if not 0 < abs(value) < 100:
        return whole(value)
    text = f"{value:.{2 - math.floor(math.log10(abs(value)))}f}"
    return Written(text.rstrip("0").rstrip(".").replace(".", decimal_mark()))


def euros(value: float) -> Written:
    """Of a figure that has been rounded already."""
    return Written(euros_text(value, exact=True))


def p_value(p: float) -> Written:
    return Written("–" if math.isnan(p) else f"< {number(1e-4, 4)}" if p < 1e-4 else number(p, 4))


@dataclass(frozen=True)
class ReportTable:
    """A table whose floats are written with `decimals`.

    Attributes:
        total: The number of rows before cutting.
        ends_in_sum: Its last row is the sum of the others.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    decimals: int = 2
    total: int = 0
    ends_in_sum: bool = False

    @classmethod
    def of(
        cls,
        results: ResultTable,
        formats: Mapping[ResultField, Callable[[Any], object]] | None = None,
        *,
        rows: slice = slice(None),
        decimals: int = 2,
    ) -> ReportTable:
        """Some rows of a result table under its labels. `formats` writes some fields' values."""
        written = {field.name: write for field, write in (formats or {}).items()}
        cells = [
            [written[name](value) if name in written else value for name, value in row.items()]
            for row in results.rows()[rows]
        ]
        return cls([field.label for field in results.fields], cells, decimals=decimals)


@dataclass(frozen=True)
class Chart:
    svg: bytes
    caption: str


@dataclass(frozen=True)
class Subheading:
    text: str


@dataclass(frozen=True)
class Bullets:
    texts: Sequence[str]


Block = Union[str, ReportTable, Chart, Subheading, Bullets]


@dataclass(frozen=True)
class Finding:
    """The `answer` in a few sentences, and in smaller type what must be read `beside` it."""

    answer: str
    beside: str = ""

    def __str__(self) -> str:
        return f"{self.answer} {self.beside}".strip()


@dataclass(frozen=True)
class Title:
    """`of` says whose or which data the `subject` was studied for; it may be empty."""

    subject: str
    of: str


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]


def inputs_section(used: Mapping[str, str], infos: Sequence[str]) -> Section:
    """What each parameter came to, by its label, and what was assumed."""
    made = tr(
        "Made on {date} with GridRisk {version} in QGIS {qgis}.",
        date=f"{today()} {datetime.now().astimezone():%H:%M}",
        version=about.version(),
        qgis=Qgis.version().partition("-")[0],
    )
    return Section(tr("Model and inputs"), [ReportTable((), list(used.items())), *infos, made])


def page(
    title: Title, finding: Finding | str, warnings: Sequence[str], sections: Sequence[Section]
) -> str:
    """The whole HTML, which needs no other file."""
    if isinstance(finding, str):
        finding = Finding(finding)
    dated = " · ".join(filter(None, [title.of, tr("As of {date}", date=today())]))
    body = [
        f'<h1>{escape(title.subject)} <span class="dated">{escape(dated)}</span></h1>',
        f'<p class="finding">{escape(finding.answer)}</p>',
        _block(finding.beside),
        _warnings(warnings),
        *map(_section, sections),
    ]
    name = f"{title.subject} · {dated}"
    css = (about.ROOT / "resources" / "report.css").read_text(encoding="utf-8")
    head = f'<meta charset="utf-8"><title>{escape(name)}</title><style>{css}</style>'
    start = f'<!DOCTYPE html>\n<html lang="{language()}"><head>{head}</head><body>\n'
    return start + "\n".join(body) + "\n</body></html>\n"


def _warnings(warnings: Sequence[str]) -> str:
    if not warnings:
        return ""
    heading = f"<h2>{escape(tr('Read this first'))}</h2>"
    return f'<div class="warnings">{heading}{_block(Bullets(warnings))}</div>'


def _section(section: Section) -> str:
    blocks = "\n".join(map(_block, section.blocks))
    return f"<section><h2>{escape(section.title)}</h2>\n{blocks}</section>"


def _block(block: Block) -> str:
    if isinstance(block, Chart):
        image = f'<img alt="{escape(block.caption)}" src="data:image/svg+xml;base64,'
        caption = f"<figcaption>{escape(block.caption)}</figcaption>"
        return f'<figure>{image}{b64encode(block.svg).decode()}">{caption}</figure>'
    if isinstance(block, ReportTable):
        return _table(block)
    if isinstance(block, Subheading):
        return f"<h3>{escape(block.text)}</h3>"
    if isinstance(block, Bullets):
        return "<ul>" + "".join(f"<li>{escape(text)}</li>" for text in block.texts) + "</ul>"
    return f"<p>{escape(block)}</p>" if block else ""


def _table(table: ReportTable) -> str:
    rows = table.rows[:MAX_ROWS]
    numeric = [
        any(isinstance(cell, (int, float, Written)) for cell in column) for column in zip(*rows)
    ]
    kinds = [' class="number"' if right else "" for right in numeric] or [""] * len(table.header)
    header = "".join(f"<th{kind}>{escape(text)}</th>" for kind, text in zip(kinds, table.header))
    body = "\n".join(
        "<tr>"
        + "".join(f"<td{kind}>{_cell(cell, table.decimals)}</td>" for kind, cell in zip(kinds, row))
        + "</tr>"
        for row in rows
    )
    start = '<table class="summed">' if table.ends_in_sum else "<table>"
    html = f"{start}<thead><tr>{header}</tr></thead><tbody>\n{body}</tbody></table>"
    if (total := max(table.total, len(table.rows))) > len(rows):
        more = tr(
            "These are the first {shown} of {total} rows; the layer has them all.",
            shown=len(rows),
            total=grouped(total),
        )
        html += _block(more)
    return html


def _cell(value: object, decimals: int) -> str:
    if isinstance(value, Swatch):
        dot = f'<span class="dot" style="background:{escape(value.colour)}"></span>'
        return f'<span class="tag">{dot}{escape(value.text)}</span>'
    if isinstance(value, Stressed):
        return f"<strong>{escape(value)}</strong>"
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return "–"
    text = number(value, decimals) if isinstance(value, float) else str(value)
    return escape(text).replace("\n", "<br>")
