"""Translation of messages, without Qt: the plugin plugs its translator in here."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from string import Formatter


@dataclass
class _Language:
    code: str = "en"
    translate: Callable[[str], str] = str
    decimal_mark: str = "."


_language = _Language()


def use_language(
    code: str = "en", translate: Callable[[str], str] = str, decimal_mark: str = "."
) -> None:
    """Switch all later messages to a language; without arguments, back to English."""
    _language.code = code
    _language.translate = translate
    _language.decimal_mark = decimal_mark


def language() -> str:
    return _language.code


def decimal_mark() -> str:
    return _language.decimal_mark


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, which must be a literal, and fill in its `{placeholders}`."""
    return _translated(text, values)


@dataclass(frozen=True)
class Phrase:
    """A literal for declarations, which are made before the language is known.

    `str` translates it. A placeholder that has not been `filled` shows as an ellipsis.
    """

    text: str
    values: tuple[tuple[str, object], ...] = ()

    def filled(self, **values: object) -> Phrase:
        return replace(self, values=(*self.values, *values.items()))

    def __str__(self) -> str:
        unfilled = {name: "…" for _, name, _, _ in Formatter().parse(self.text) if name}
        return _translated(self.text, {**unfilled, **dict(self.values)})


def _translated(text: str, values: Mapping[str, object]) -> str:
    shown = {key: number(v) if isinstance(v, float) else v for key, v in values.items()}
    return _language.translate(text).format(**shown)


def number(value: float, decimals: int | None = None, digits: int = 6) -> str:
    """Write a number with the language's decimal mark."""
    text = f"{value:.{digits}g}" if decimals is None else f"{value:.{decimals}f}"
    return text.replace(".", _language.decimal_mark)


def grouped(value: float) -> str:
    """Rounded, with thin spaces between the thousands, which no language misreads."""
    return f"{round(value):,}".replace(",", "\u202f")


def quoted(value: object) -> str:
    """Quote a user's value, shortened so that one huge cell cannot flood a message."""
    text = number(value) if isinstance(value, float) else str(value)
    return tr("“{text}”", text=text if len(text) <= 60 else text[:59] + "…")


def listing(items: Iterable[object], most: int = 12) -> str:
    """Join items with commas, saying how many were left off."""
    texts = [str(item) for item in items]
    shown = ", ".join(texts[:most])
    if len(texts) > most:
        return tr("{items} and {count} more", items=shown, count=len(texts) - most)
    return shown
