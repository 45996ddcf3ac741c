"""The part of GitHub's Markdown that the manual uses, as HTML.

QGIS brings no Markdown package. The reader in Qt 5 gives headings no anchors, and loses the text
that follows a `<br>`. A test holds every page against markdown-it-py.
"""

from __future__ import annotations

import html
import re
from collections.abc import Callable

_BLOCK = re.compile(
    r"""^(?:
        ```\w*\n(?P<code>(?:.*\n)*?)```$
      | <!--.*-->$
      | (?P<level>\#{1,6})\ (?P<heading>.+)
      | (?P<table>(?:\|.*\n)+)
      | (?P<bullets>-\ .+\n(?:(?:-|\ +)\ .+\n)*)
      | (?P<steps>\d+\.\ .+\n(?:(?:\d+\.|\ +)\ .+\n)*)
      | (?P<paragraph>(?:.+\n)+)
    )""",
    re.MULTILINE | re.VERBOSE,
)
_INLINE = re.compile(
    r"""`(?P<code>[^`]+)`
      | \\(?P<escaped>[^\w\s])
      | (?P<line_break><br>)
      | (?P<is_image>!)?\[(?P<label>[^\[\]]+)\]\((?P<target>[^)\s]+)\)
      | \*\*(?P<strong>\S.*?)\*\*(?!\*)
      | \*(?P<emphasis>[^\s*][^*]*)(?<!\s)\*
      | (?P<special>[&<>"])""",
    re.DOTALL | re.VERBOSE,
)
_ITEM = re.compile(r"^(?:-|\d+\.) ", re.MULTILINE)
_CELL_BORDER = re.compile(r"(?<!\\)\|")

Address = Callable[[str], str]


def to_html(text: str, address: Address = str) -> str:
    """`address` gives the place in the HTML for the target of each link and picture."""
    return "\n".join(_block(match, address) for match in _BLOCK.finditer(f"{text}\n"))


def anchor(heading: str) -> str:
    """As GitHub makes it, so that the same links work there."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _block(match: re.Match[str], address: Address) -> str:
    if match["code"] is not None:
        return f"<pre><code>{html.escape(match['code'])}</code></pre>"
    if heading := match["heading"]:
        tag = f"h{len(match['level'])}"
        return f'<{tag} id="{anchor(heading)}">{_inline(heading, address)}</{tag}>'
    if match["table"]:
        head, _rule, *rows = match["table"].splitlines()
        body = "\n".join(_row(row, "td", address) for row in rows)
        return f"<table><thead>{_row(head, 'th', address)}</thead><tbody>{body}</tbody></table>"
    if items := match["bullets"] or match["steps"]:
        tag = "ul" if match["bullets"] else "ol"
        entries = (f"<li>{_inline(item, address)}</li>" for item in _ITEM.split(items)[1:])
        return f"<{tag}>{''.join(entries)}</{tag}>"
    if match["paragraph"]:
        return f"<p>{_inline(match['paragraph'], address)}</p>"
    return ""  # A comment


def _row(row: str, tag: str, address: Address) -> str:
    cells = (cell.replace("\\|", "|") for cell in _CELL_BORDER.split(row)[1:-1])
    return f"<tr>{''.join(f'<{tag}>{_inline(cell, address)}</{tag}>' for cell in cells)}</tr>"


def _inline(text: str, address: Address) -> str:
    def replace(match: re.Match[str]) -> str:
        if match["code"]:
            return f"<code>{html.escape(match['code'])}</code>"
        if match["target"]:
            target = html.escape(address(match["target"]))
            if match["is_image"]:
                return f'<img src="{target}" alt="{html.escape(match["label"])}">'
            return f'<a href="{target}">{_inline(match["label"], address)}</a>'
        if match["strong"]:
            return f"<strong>{_inline(match['strong'], address)}</strong>"
        if match["emphasis"]:
            return f"<em>{_inline(match['emphasis'], address)}</em>"
        return match["line_break"] or html.escape(match["escaped"] or match["special"])

    return _INLINE.sub(replace, text.strip())
