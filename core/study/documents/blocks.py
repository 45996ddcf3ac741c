"""The parts of which a printed document is made. All their texts are plain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Union

from ...arrays import Floats
from ..key_figures import KeyFigure


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Lead:
    """What the reader must not miss."""

    title: str
    text: str


@dataclass(frozen=True)
class Figures:
    figures: Sequence[KeyFigure]


@dataclass(frozen=True)
class BulletList:
    """Sentences in a list, the weightiest first. `more` stands for those that find no room."""

    texts: Sequence[str]
    more: str = ""


@dataclass(frozen=True)
class TextColumn:
    """`share` is its width, in proportion to the others'."""

    heading: str
    share: float = 1
    is_number: bool = True


@dataclass(frozen=True)
class TextTable:
    columns: Sequence[TextColumn]
    rows: Sequence[Sequence[str]]
    has_total: bool = False


@dataclass(frozen=True)
class MapBlock:
    """A map for each of these scenarios, by their positions. One alone is drawn large.

    If it `shows_repairs`, that has the labels of its emergency plan, and not the measures.
    """

    scenarios: Sequence[int]
    titles: Sequence[str]
    caption: str = ""
    shows_repairs: bool = False


@dataclass(frozen=True)
class BudgetCurve:
    """The benefit against the budget, and the plan's own place on it."""

    budget_eur: Floats
    benefit_eur: Floats
    plan_cost_eur: float
    plan_benefit_eur: float
    caption: str


@dataclass(frozen=True)
class NewPage:
    """What follows begins on a page of its own."""


Block = Union[str, Heading, Lead, Figures, BulletList, TextTable, MapBlock, BudgetCurve, NewPage]
