"""Reading a JSON file so that every problem is reported with its place, and writing it readably."""

from __future__ import annotations

import json
import math
import os
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from .errors import ModelError
from .files import decode
from .i18n import listing, quoted, tr

T = TypeVar("T")
MAX_FILE_BYTES = 2_000_000
LARGEST = 1e15
"""No number in a document may be further from 0."""
_ABSENT = object()
_LINE_WIDTH = 100
_NESTED = (dict, list, tuple)


class _Object(dict[str, Any]):
    """A JSON object that remembers repeated keys, of which `json` would silently keep the last."""

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__()
        self.repeated = []
        for key, value in pairs:
            if key in self:
                self.repeated.append(key)
            self[key] = value


@dataclass(frozen=True)
class Node:
    """A value in a document. On a problem, a getter records it and returns a harmless stand-in."""

    value: Any
    place: str
    problems: list[str]

    @property
    def is_present(self) -> bool:
        return self.value is not _ABSENT

    def complain(self, problem: str) -> None:
        """Record a problem, unless the node is absent, which its parent has reported."""
        if self.is_present:
            self.problems.append(f"{self.place}: {problem}" if self.place else problem)

    def expected(self, what: str) -> None:
        """Record that `what` should stand here, and what does."""
        shown = self.value if isinstance(self.value, str) else json.dumps(self.value, default=str)
        self.complain(tr("Expected {expected}; found {found}.", expected=what, found=quoted(shown)))

    def keys(self, required: Sequence[str], optional: Sequence[str] = ()) -> Node:
        """Check that this is an object with just these keys."""
        if not isinstance(self.value, dict):
            self.expected(tr("entries in braces"))
            return self
        known = [*required, *optional]
        for key in getattr(self.value, "repeated", ()):
            self.complain(tr("The entry {key} appears twice.", key=quoted(key)))
        for key in self.value:
            if key not in known:
                self.complain(
                    tr(
                        "Unknown entry {key}. Known: {known}.",
                        key=quoted(key),
                        known=listing(known),
                    )
                )
        for key in required:
            if key not in self.value:
                self.complain(tr("The entry {key} is missing.", key=quoted(key)))
        return self

    def __getitem__(self, key: str) -> Node:
        value = self.value.get(key, _ABSENT) if isinstance(self.value, dict) else _ABSENT
        return Node(value, f"{self.place}.{key}" if self.place else key, self.problems)

    def entries(self) -> dict[str, Node]:
        """Those of an object that may have any keys."""
        if not isinstance(self.value, dict):
            self.expected(tr("entries in braces"))
            return {}
        return {key: self[key] for key in self.value}

    def items(self, fewest: int = 0, most: int = 1000) -> list[Node]:
        """The elements of a list; the place of each is its name, or its number from 1."""
        if not isinstance(self.value, (list, tuple)):
            self.expected(tr("a list in square brackets"))
            return []
        if not fewest <= len(self.value) <= most:
            wanted = most if fewest == most else tr("{low} to {high}", low=fewest, high=most)
            self.complain(
                tr(
                    "The list needs {wanted} entries, not {count}.",
                    wanted=wanted,
                    count=len(self.value),
                )
            )
            return []
        return [
            Node(item, f"{self.place}[{_name_of(item) or position}]", self.problems)
            for position, item in enumerate(self.value, 1)
        ]

    def text(self, *, blank: bool = False) -> str:
        if isinstance(self.value, str) and (blank or self.value.strip()) and _is_text(self.value):
            return self.value
        self.expected(tr("text in quotation marks"))
        return ""

    def texts(self) -> tuple[str, ...]:
        return tuple(item.text() for item in self.items())

    def choice(self, options: Sequence[str]) -> str:
        if self.value in options:
            return str(self.value)
        self.expected(tr("one of {names}", names=listing(options)))
        return ""

    def number(self, low: float = -LARGEST, high: float = LARGEST) -> float:
        """A number within the limits, else NaN, which passes every later comparison check."""
        if isinstance(self.value, bool) or not isinstance(self.value, (int, float)):
            self.expected(tr("a number with a decimal point and no quotation marks"))
        elif not low <= self.value <= high:
            self.expected(tr("a number from {low} to {high}", low=low, high=high))
        else:
            return float(self.value)
        return math.nan

    def whole(self) -> int:
        if type(self.value) is int and abs(self.value) <= LARGEST:
            return self.value
        self.expected(tr("a whole number"))
        return 0

    def flag(self) -> bool:
        if not isinstance(self.value, bool):
            self.expected(tr("one of {names}", names="true, false"))
        return self.value is True

    def positive(self, high: float = LARGEST) -> float:
        if self.value == 0:
            self.expected(tr("a number above 0"))
            return math.nan
        return self.number(0, high)

    def rising(self, count: int, low: float = -LARGEST, high: float = LARGEST) -> tuple[float, ...]:
        """Exactly `count` numbers, none smaller than the one before."""
        values = tuple(item.number(low, high) for item in self.items(count, count))
        if any(later < earlier for earlier, later in zip(values, values[1:])):
            self.expected(tr("numbers in rising order"))
        return values or (math.nan,) * count


def read_text(path: str | os.PathLike[str], heading: str) -> str:
    """A file's text, or a `ModelError` under this heading."""
    try:
        with Path(path).open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        problem = tr("{reason}. Check the path.", reason=error.strerror)
        raise ModelError(heading, [problem]) from error
    if len(data) > MAX_FILE_BYTES:
        problem = tr("A model file may have at most {size} MB.", size=MAX_FILE_BYTES / 1e6)
        raise ModelError(heading, [problem])
    return decode(data)


def build(text: str, heading: str, reader: Callable[[Node], T]) -> T:
    """What `reader` makes of the text, or a `ModelError` with every problem that it found."""
    try:
        root = parse(text)
        built = reader(root)
    except ModelError as error:
        raise ModelError(heading, [str(error)]) from None
    if root.problems:
        raise ModelError(heading, root.problems)
    return built


def check_version(root: Node, known: int) -> None:
    """A later format ends the reading, as all its news would be reported as faults."""
    version = root["format_version"]
    if type(version.value) is int and version.value > known:
        raise ModelError(
            tr(
                "The file has format version {found}, and this GridRisk reads up to version "
                "{known}. Update the plugin.",
                found=version.value,
                known=known,
            )
        )
    if type(version.value) is not int or version.value != known:
        version.expected(str(known))


def parse(text: str) -> Node:
    try:
        return Node(json.loads(text, object_pairs_hook=_Object), "", [])
    except json.JSONDecodeError as error:
        line_start = error.pos - error.colno + 1
        nearby = text[max(line_start, error.pos - 30) : error.pos + 20]
        problem = tr(
            "Line {line}, column {column}, near {text}: this is not valid JSON. Look for a missing "
            "or extra comma, a decimal comma, curly quotation marks, or a fraction or date without "
            "quotation marks.",
            line=error.lineno,
            column=error.colno,
            text=quoted(nearby.partition("\n")[0].strip()),
        )
    except (RecursionError, ValueError):
        problem = tr("The file is nested too deeply or holds an absurdly long number.")
    raise ModelError(problem)


def render(value: Any, indent: str = "", lead: int = 0) -> str:
    """JSON with each short list or object on one line, so that a matrix looks like one.

    `lead` is the width of the key that stands before the value on its line.
    """
    flat = json.dumps(value, ensure_ascii=False)
    if not isinstance(value, _NESTED) or not value:
        return flat
    is_table = not isinstance(value, dict) and any(isinstance(part, _NESTED) for part in value)
    if not is_table and len(indent) + lead + len(flat) < _LINE_WIDTH:
        return flat
    inner = indent + "  "
    if isinstance(value, dict):
        opening, closing = "{", "}"
        leads = {f"{json.dumps(key, ensure_ascii=False)}: ": part for key, part in value.items()}
        lines = [text + render(part, inner, len(text)) for text, part in leads.items()]
    else:
        opening, closing = "[", "]"
        lines = [render(part, inner) for part in value]
    body = ",\n".join(inner + line for line in lines)
    return f"{opening}\n{body}\n{indent}{closing}"


def _name_of(item: object) -> str:
    name = item.get("name") if isinstance(item, dict) else None
    return name[:40] if isinstance(name, str) and _is_text(name) else ""


def _is_text(text: str) -> bool:
    """False for lone surrogates, which JSON can spell and no file can hold."""
    return re.search("[\ud800-\udfff]", text) is None
