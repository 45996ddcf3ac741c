"""Translation of messages, without Qt: the plugin plugs its translator in here."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from string import Formatter


def _untranslated(text: str, count: int) -> str:
    """Empty, which leaves it to the English forms."""
    return ""


@dataclass
class _Language:
    code: str = "en"
    translate: Callable[[str], str] = str
    decimal_mark: str = "."
    translate_plural: Callable[[str, int], str] = _untranslated


_language = _Language()


def use_language(
    code: str = "en",
    translate: Callable[[str], str] = str,
    decimal_mark: str = ".",
    translate_plural: Callable[[str, int], str] = _untranslated,
) -> None:
    """Switch all later messages to a language; without arguments, back to English."""
    _language.code = code
    _language.translate = translate
    _language.decimal_mark = decimal_mark
    _language.translate_plural = translate_plural


def language() -> str:
    return _language.code


def decimal_mark() -> str:
    return _language.decimal_mark


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, which must be a literal, and fill in its `{placeholders}`."""
    return _translated(text, values)


def plural(count: float, one: str, several: str, /, **values: object) -> str:
    """As `tr`, in the form that the language has for this whole number.

    Beside the `values`, a text may use `{count}` for the number in digits, `{spelled}` for it as
    a word up to twelve, and `{Spelled}` for that at the start of a sentence.
    """
    whole = round(count)
    text = _language.translate_plural(several, whole) or _language.translate(
        one if whole == 1 else several
    )
    word = _spelled(whole)
    counted = {"count": grouped(whole), "spelled": word, "Spelled": word.capitalize()}
    return _filled(text, {**counted, **values})


def _spelled(count: int) -> str:
    """One has its own sentence, since its word changes with the noun."""
    words = tr("two three four five six seven eight nine ten eleven twelve").split()
    return words[count - 2] if 2 <= count < 2 + len(words) else grouped(count)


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
    return _filled(_language.translate(text), values)


def _filled(text: str, values: Mapping[str, object]) -> str:
    shown = {key: number(v) if isinstance(v, float) else v for key, v in values.items()}
    return text.format(**shown)


def number(value: float, decimals: int | None = None, digits: int = 6) -> str:
    """Write a number with the language's decimal mark."""
    text = f"{value:.{digits}g}" if decimals is None else f"{value:.{decimals}f}"
    return text.replace(".", _language.decimal_mark)


def grouped(value: float) -> str:
    """Rounded, with thin spaces between the thousands, which no language misreads."""
    return f"{round(value):,}".replace(",", "\u202f")


def today() -> str:
    """In an order that no reader of the language mistakes."""
    now = datetime.now().astimezone()
    return tr("{year}-{month}-{day}", year=now.year, month=f"{now:%m}", day=f"{now:%d}")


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
