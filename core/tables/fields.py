"""The declarations of the fields that an analysis looks for, and of those that it gives."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..i18n import Phrase
from .units import heading_units

_NUMBER = "_N"


@dataclass(frozen=True)
class InputField:
    """A field that an analysis looks for in a table.

    Attributes:
        key: Names the user's own choice of a field. In capitals, it is the parameter's name.
        names: What the field is usually called, in order of preference.
        label: What messages and dialogs call it. Without one, it goes by its table and its key.
        unit: That of its numbers, where neither the label nor the first name ends in it.
    """

    key: str
    names: tuple[str, ...] = ()
    label: Phrase | str = ""
    unit: str = ""

    @property
    def wanted_unit(self) -> str:
        """Empty for a count, a label or a key."""
        label = self.label.text if isinstance(self.label, Phrase) else self.label
        said = [own for text in (label, *self.names[:1]) for own in heading_units(text) if own.stem]
        return self.unit or next((own.unit.text for own in said), "")


@dataclass(frozen=True)
class ResultField:
    """A field of a result, as the writer, the legends, the reports and the reference know it.

    Attributes:
        name: At most ten characters, for shapefiles. One that ends in `_N` stands for a field for
            each scenario or variant, which `numbered` gives.
        phrase: The label before translation.
        unit: As the reference shows it; empty for counts, shares, indices and texts.
        kind: float, int or str.
    """

    name: str
    phrase: Phrase
    unit: str = ""
    kind: type = float

    @property
    def label(self) -> str:
        return str(self.phrase)

    def about(self, **details: object) -> ResultField:
        """The same field with the placeholders of its label filled in."""
        return replace(self, phrase=self.phrase.filled(**details))

    def numbered(self, number: int, **details: object) -> ResultField:
        """The field of one scenario or variant, from 1. Its label may show the `{number}`."""
        return replace(self.about(number=number, **details), name=f"{self.stem}_{number}")

    @property
    def stem(self) -> str:
        """The `depth` of `depth_N`."""
        return self.name.removesuffix(_NUMBER)


# These two are found as a pair; see `coordinate_fields`.
X_FIELD = InputField("x_field", label=Phrase("Easting field (x)"))
Y_FIELD = InputField("y_field", label=Phrase("Northing field (y)"))

EVENT_COUNT = ResultField("events", Phrase("Events"), kind=int)
RETURN_PERIOD = ResultField("years", Phrase("Return period (years)"), unit="a")
LAYER = ResultField("layer", Phrase("Layer"), kind=str)
NOTE = ResultField("note", Phrase("Note"), kind=str)

NAME = InputField(
    "name_field",
    names=("name", "Stationsname", "Bezeichnung", "station_id", "Stationsnummer", "station", "id"),
    label=Phrase("Station name field"),
)

DATE_NAMES = ("date", "year", "Datum", "Schadensdatum", "Störungsdatum", "Jahr")
