"""Fuzzy rules as text: `IF condition IS good AND ageing IS NOT very_old THEN health IS low`.

    rule   = "IF" any "THEN" "health" "IS" term
    any    = all {"OR" all}
    all    = single {"AND" single}
    single = "NOT" single | "(" any ")" | variable "IS" ["NOT"] term

Rules are parsed into a tree and never run as code.
"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Union

from ..errors import ModelError
from ..i18n import listing, quoted, tr
from ..tables.labels import normalise

OUTPUT = "health"
KEYWORDS = ("IF", "THEN", "AND", "OR", "IS", "NOT")
MAX_NESTING = 20
MAX_RULE_LENGTH = 2000


@dataclass(frozen=True)
class Is:
    """The simplest condition: a test of one variable."""

    variable: str
    term: str


@dataclass(frozen=True)
class Not:
    part: Condition


@dataclass(frozen=True)
class And:
    parts: tuple[Condition, ...]


@dataclass(frozen=True)
class Or:
    parts: tuple[Condition, ...]


Condition = Union[Is, Not, And, Or]


@dataclass(frozen=True)
class Rule:
    """Where the `condition` holds, the health index is the output term named `outcome`."""

    condition: Condition
    outcome: str

    def __str__(self) -> str:
        return f"IF {_write(self.condition)} THEN {OUTPUT} IS {self.outcome}"


def is_name(text: str) -> bool:
    """Whether a variable or term of this name can be written in a rule."""
    return re.fullmatch(r"\w+", text) is not None and text.upper() not in KEYWORDS


def tests_in(condition: Condition) -> list[Is]:
    if isinstance(condition, Is):
        return [condition]
    parts = (condition.part,) if isinstance(condition, Not) else condition.parts
    return [test for part in parts for test in tests_in(part)]


def variables_in(condition: Condition) -> set[str]:
    return {test.variable for test in tests_in(condition)}


def rewritten(condition: Condition, change: Callable[[Is], Is]) -> Condition:
    """The condition with each of its tests changed."""
    if isinstance(condition, Is):
        return change(condition)
    if isinstance(condition, Not):
        return Not(rewritten(condition.part, change))
    return type(condition)(tuple(rewritten(part, change) for part in condition.parts))


def parse_rule(text: str, terms: Mapping[str, Sequence[str]], outcomes: Sequence[str]) -> Rule:
    """Parse a rule over the variables in `terms`, or raise a `ModelError` that says what is off."""
    if len(text) > MAX_RULE_LENGTH:
        raise ModelError(tr("A rule may have at most {most} characters.", most=MAX_RULE_LENGTH))
    parser = _Parser(text, terms)
    parser.expect("IF")
    condition = parser.any_of(0)
    parser.expect("THEN")
    parser.name([OUTPUT])
    parser.expect("IS")
    rule = Rule(condition, parser.name(outcomes))
    if parser.words:
        raise parser.unexpected(tr("the end of the rule"))
    return rule


class _Parser:
    """By recursive descent. `words` are those still to be read."""

    def __init__(self, text: str, terms: Mapping[str, Sequence[str]]) -> None:
        self.words = deque(re.findall(r"\w+|\S", text))
        self.terms = terms

    def any_of(self, depth: int) -> Condition:
        return self._chain("OR", Or, lambda: self._all_of(depth))

    def accept(self, keyword: str) -> bool:
        found = bool(self.words) and self.words[0].upper() == keyword
        if found:
            self.words.popleft()
        return found

    def expect(self, keyword: str) -> None:
        if not self.accept(keyword):
            raise self.unexpected(quoted(keyword))

    def name(self, known: Sequence[str]) -> str:
        for name in known:
            if self.words and normalise(self.words[0]) == normalise(name):
                self.words.popleft()
                return name
        raise self.unexpected(tr("one of {names}", names=listing(known)))

    def unexpected(self, expected: str) -> ModelError:
        found = quoted(self.words[0]) if self.words else tr("the end of the rule")
        return ModelError(tr("Expected {expected}; found {found}.", expected=expected, found=found))

    def _chain(
        self, keyword: str, join: type[And | Or], part: Callable[[], Condition]
    ) -> Condition:
        parts = [part()]
        while self.accept(keyword):
            parts.append(part())
        return parts[0] if len(parts) == 1 else join(tuple(parts))

    def _all_of(self, depth: int) -> Condition:
        return self._chain("AND", And, lambda: self._single(depth))

    def _single(self, depth: int) -> Condition:
        if depth > MAX_NESTING:
            raise ModelError(tr("A rule may be nested at most {most} deep.", most=MAX_NESTING))
        if self.accept("NOT"):
            return Not(self._single(depth + 1))
        if self.accept("("):
            inner = self.any_of(depth + 1)
            self.expect(")")
            return inner
        variable = self.name(list(self.terms))
        self.expect("IS")
        negated = self.accept("NOT")
        test = Is(variable, self.name(self.terms[variable]))
        return Not(test) if negated else test


def _write(condition: Condition, parent: Condition | None = None) -> str:
    if isinstance(condition, Is):
        return f"{condition.variable} IS {condition.term}"
    if isinstance(condition, Not):
        if isinstance(condition.part, Is):
            return f"{condition.part.variable} IS NOT {condition.part.term}"
        return f"NOT {_write(condition.part, condition)}"
    keyword = " AND " if isinstance(condition, And) else " OR "
    text = keyword.join(_write(part, condition) for part in condition.parts)
    bare = parent is None or (isinstance(parent, Or) and isinstance(condition, And))
    return text if bare else f"({text})"
