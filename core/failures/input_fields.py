"""The fields that the failure models look for, and the default table of soil constants."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import DATE_NAMES, InputField

# Of the assets.
LAID_FIELD = InputField(
    "laid_field",
    names=("year_laid", "laid", "Baujahr", "Verlegejahr", "Einbaujahr"),
    label=Phrase("Year laid field"),
)
MATERIAL_FIELD = InputField(
    "material_field", names=("material", "Werkstoff"), label=Phrase("Pipe material field")
)
LENGTH_FIELD = InputField(
    "length_field",
    # Only with a unit, since a bare length may be in kilometres.
    names=("length_m", "Länge_m", "length (m)", "Länge (m)", "Länge [m]", "length_km", "Länge_km"),
    label=Phrase("Length field (m)"),
)
FAILURES_FIELD = InputField("failures_field", label=Phrase("Failures field"))

# For joining and counting the repairs.
_KEY_NAMES = ("asset_id", "pipe_id", "line_id", "station_id", "Leitungsnummer")
KEY_FIELD = InputField("key_field", names=_KEY_NAMES, label=Phrase("Asset id field"))
REPAIR_KEY_FIELD = InputField(
    "repair_key_field", names=_KEY_NAMES, label=Phrase("Field with the repair's asset")
)
MODE_FIELD = InputField(
    "mode_field", names=("mode", "Schadensart", "Schadensbild"), label=Phrase("Failure mode field")
)
DATE_FIELD = InputField("date_field", names=DATE_NAMES, label=Phrase("Repair date field"))


def value_field(number: int) -> InputField:
    """The field with the class or the value, in the layer of that number."""
    return InputField(f"factor_{number}_field", label=Phrase("Factor {n}: field").filled(n=number))


# For a fit.
NUMERIC_FIELDS = InputField("numeric_fields", label=Phrase("Numeric factors"))
CATEGORY_FIELDS = InputField("category_fields", label=Phrase("Category factors"))
ALL_FAILURES_FIELD = InputField(
    "all_failures_field", label=Phrase("Field with failures of all modes")
)

# For a prediction.
AGE_FIELD = InputField("age_field", names=("age", "Alter"), label=Phrase("Age field"))
WORKS_FIELD = InputField("works_field", label=Phrase("Factor that the works change"))

CONSEQUENCE_FIELD = InputField(
    "consequence_field",
    names=("consequence", "Schadensfolge", "Folgenklasse"),
    label=Phrase("Consequence class field"),
)

# For corrosion.
SOIL_FIELD = InputField(
    "soil_field",
    names=("soil", "soil_class", "Bodenklasse", "Boden"),
    label=Phrase("Soil class field"),
)
WALL_FIELD = InputField(
    "wall_field",
    names=("wall_mm", "wall", "Wanddicke", "Wandstärke"),
    label=Phrase("Wall thickness field (mm)"),
)
RATE_FIELD = InputField("rate_field", label=Phrase("Linear: rate field"))
RESISTIVITY_FIELD = InputField("resistivity_field", label=Phrase("Rossum: resistivity field"))

SOIL_CLASS_FIELD = InputField("class", names=("class", "Klasse"))
CONSTANT_FIELDS = (
    SOIL_CLASS_FIELD,
    *(InputField(key, names=(key,)) for key in ("ph", "n", "a", "b", "c")),
)
# Friedl's stand-ins, not measurements: soil class, pH, n, a (mm a year), b (mm), c (a year).
SOILS = (
    (1, 10, 0.16, 0.001, 2, 0.01),
    (2, 8, 0.29, 0.004, 4, 0.05),
    (3, 6, 0.42, 0.009, 6, 0.09),
    (4, 4, 0.48, 0.015, 8, 0.13),
    (5, 2, 0.69, 0.021, 10, 0.17),
)
