"""Settings that refuse the impossible, by the dialogs' own limits, and warn of the unusual."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from enum import Enum
from numbers import Real
from typing import Any

from .errors import InputError
from .i18n import listing, quoted, tr
from .remarks import Remarks
from .usual import Usual


@dataclass(frozen=True)
class Limits:
    """Of a number, which must be whole if its `default` is an int, and may be None if that is."""

    low: float
    high: float
    default: float | None


SEEDS = Limits(low=0, high=2**31 - 1, default=1)


def within(low: float, high: float, *, default: float | None, usual: Usual | None = None) -> Any:
    """Declares a number of some `Settings`. Beyond its `usual` range it gets a warning."""
    limits = Limits(low=low, high=high, default=default)
    return field(default=default, metadata={Limits: limits, Usual: usual})


def random_seed() -> Any:
    """Declares the seed of some `Settings`. The same seed always gives the same result."""
    return within(SEEDS.low, SEEDS.high, default=SEEDS.default)


@dataclass(frozen=True)
class Settings:
    """The base of every analysis's settings. Give them by keyword, as later releases add more."""

    def __post_init__(self) -> None:
        for declared in fields(self):
            name = declared.name
            value = getattr(self, declared.name)
            if Limits in declared.metadata:
                value = _number(name, value, declared.metadata[Limits])
            elif isinstance(declared.default, Enum):
                value = _member(name, value, type(declared.default))
            elif "bool" in str(declared.type) and value not in (True, False, declared.default):
                raise InputError(
                    tr(
                        "The setting {name} must be one of {choices}, but is {value}.",
                        name=name,
                        choices="True, False",
                        value=quoted(value),
                    )
                )
            object.__setattr__(self, name, value)

    def warn_of_slips(self, remarks: Remarks) -> None:
        """Of each number beyond its usual range, also in the settings that these hold."""
        for declared in fields(self):
            value = getattr(self, declared.name)
            if isinstance(value, Settings):
                value.warn_of_slips(remarks)
            elif (usual := declared.metadata.get(Usual)) is not None:
                usual.check(value, remarks)

    @classmethod
    def limits(cls, name: str) -> Limits:
        return cls.__dataclass_fields__[name].metadata[Limits]

    @classmethod
    def refuse_other(cls, given: object) -> None:
        """For published analyses, whose second argument is easily taken for something else."""
        if not isinstance(given, cls):
            raise InputError(
                tr(
                    "The settings must be of type {wanted}, but are of type {kind}.",
                    wanted=cls.__name__,
                    kind=type(given).__name__,
                )
            )


def checked(name: str, value: Any, low: float, high: float) -> float:
    """For a number that an analysis takes beside its settings."""
    if isinstance(value, bool) or not isinstance(value, Real) or not low <= float(value) <= high:
        raise InputError(
            tr(
                "The setting {name} must be a number from {low} to {high}, but is {value}.",
                name=name,
                low=low,
                high=high,
                value=quoted(value),
            )
        )
    return float(value)


def _number(name: str, value: Any, limits: Limits) -> float | None:
    if value is None and limits.default is None:
        return None
    number = checked(name, value, limits.low, limits.high)
    if not isinstance(limits.default, int):
        return number
    if not number.is_integer():
        raise InputError(
            tr(
                "The setting {name} must be a whole number, but is {value}.",
                name=name,
                value=quoted(value),
            )
        )
    return int(number)


def _member(name: str, value: Any, kind: type[Enum]) -> Enum:
    try:
        return kind(value)
    except ValueError:
        raise InputError(
            tr(
                "The setting {name} must be one of {choices}, but is {value}.",
                name=name,
                choices=listing(f"{kind.__name__}.{member.name}" for member in kind),
                value=quoted(value),
            )
        ) from None
