"""A model's names and rules in the user's language."""

from __future__ import annotations

from ..i18n import tr
from .rules import And, Condition, Is, Not, Rule


def display_name(name: str) -> str:
    """The default model's names are translated; the user's own are shown as they are."""
    return {
        "condition": tr("condition"),
        "ageing": tr("ageing"),
        "material": tr("material"),
        "very_good": tr("very good"),
        "good": tr("good"),
        "poor": tr("poor"),
        "very_poor": tr("very poor"),
        "very_new": tr("very new"),
        "new": tr("new"),
        "old": tr("old"),
        "very_old": tr("very old"),
        "low": tr("low"),
        "medium": tr("medium"),
        "high": tr("high"),
        "power": tr("power"),
        "node": tr("node"),
        "residents": tr("residents"),
        "businesses": tr("businesses"),
        "facilities": tr("facilities"),
        "compact": tr("compact"),
        "walk_in": tr("walk-in"),
        "tower": tr("tower"),
        "pole": tr("pole"),
    }.get(name, name.replace("_", " "))


def sentence(rule: Rule) -> str:
    """The rule as the editor shows it."""
    return tr(
        "If {condition}, the health index is {outcome}.",
        condition=_clause(rule.condition),
        outcome=display_name(rule.outcome),
    )


def _clause(condition: Condition, nested: bool = False) -> str:
    if isinstance(condition, Is):
        return tr("{variable} is {term}", **_names(condition))
    if isinstance(condition, Not):
        if isinstance(condition.part, Is):
            return tr("{variable} is not {term}", **_names(condition.part))
        return tr("not {condition}", condition=_clause(condition.part, nested=True))
    word = tr("and") if isinstance(condition, And) else tr("or")
    text = f" {word} ".join(_clause(part, nested=True) for part in condition.parts)
    return f"({text})" if nested else text


def _names(test: Is) -> dict[str, str]:
    return {"variable": display_name(test.variable), "term": display_name(test.term)}
