"""The fields of the table of measures, its default rows, and the result fields of `protect`."""

from __future__ import annotations

from ..grid.fields import COST, NET_VALUE
from ..i18n import Phrase
from ..tables.fields import InputField, ResultField

MEASURE = ResultField("measure", Phrase("Measure"), kind=str)
REASON = ResultField("reason", Phrase("Reason"), kind=str)
BENEFIT = ResultField("benefit", Phrase("Benefit (€)"), unit="€")
EUR_BEFORE = ResultField("eur_before", Phrase("Loss a year, before (€)"), unit="€/a")
EUR_AFTER = ResultField("eur_after", Phrase("Loss a year, after (€)"), unit="€/a")
CHANCE_BEFORE = ResultField("p_before", Phrase("Yearly chance of failure, before"), unit="1/a")
CHANCE_AFTER = ResultField("p_after", Phrase("Yearly chance of failure, after"), unit="1/a")
RISK_AFTER = ResultField("newrisk_N", Phrase("Risk after: {scenario}"))
CLASS_AFTER = ResultField("newcls_N", Phrase("Risk class after: {scenario}"), kind=int)
IN_EUROS = (COST, BENEFIT, NET_VALUE, EUR_BEFORE, EUR_AFTER)
OF_STATIONS = (MEASURE, REASON, *IN_EUROS, CHANCE_BEFORE, CHANCE_AFTER, RISK_AFTER, CLASS_AFTER)

CHOSEN, FORCED, EXCLUDED = "chosen", "forced", "excluded"
UNKNOWN_LOSS, NOT_AT_RISK, NONE_FOR_TYPE = "unknown_loss", "not_at_risk", "none_for_type"
OVER_BUDGET, NO_GAIN_IN_GRID = "budget", "no_gain_in_grid"
TOO_DEEP, DOES_NOT_PAY = "too_deep", "does_not_pay"
REASONS = {
    CHOSEN: Phrase("The measure is part of the best plan that was found."),
    FORCED: Phrase("The measure is forced."),
    UNKNOWN_LOSS: Phrase("The station's loss is unknown."),
    NOT_AT_RISK: Phrase("The station fails in none of the floods."),
    NONE_FOR_TYPE: Phrase("No measure is possible for this type of station."),
    OVER_BUDGET: Phrase("A measure would pay, but the budget does not reach it."),
    NO_GAIN_IN_GRID: Phrase(
        "A measure would pay if this station failed alone, but gains too little in the grid."
    ),
    EXCLUDED: Phrase("The measures that come into question are excluded."),
    TOO_DEEP: Phrase("The water is too deep: no measure pays, or halves the chance of failure."),
    DOES_NOT_PAY: Phrase("Every measure costs more than the loss that it avoids."),
}
"""The values of `REASON`, each with its sentence."""

FORCED_FIELD = InputField(
    "forced_field",
    ("forced_measure", "Pflichtmaßnahme", "vorgegebene Maßnahme"),
    label=Phrase("Forced measure field"),
)
EXCLUDED_FIELD = InputField(
    "excluded_field",
    ("excluded_measures", "excluded_measure", "Maßnahmenausschluss"),
    label=Phrase("Excluded measures field"),
)

BUDGET = ResultField("budget", Phrase("Budget (€)"), unit="€")
OF_CURVE = (BUDGET, BENEFIT, NET_VALUE)

NAME_FIELD = InputField("measure", ("measure", "name", "Maßnahme"))
KIND_FIELD = InputField("kind", ("kind", "Art"))
HEIGHT_FIELD = InputField(
    "height_cm", ("height_cm", "height", "height_m", "Höhe", "Höhe_cm", "Höhe_m")
)
STATION_TYPE_FIELD = InputField(
    "station_type",
    (
        "station_type",
        "type",
        "Stationstyp",
        "Typ",
        "Bauart",
        "Stationsart",
        "gilt für",
        "applies to",
    ),
)
COST_FIELD = InputField("cost", ("cost", "Kosten"), unit="€")
MEASURE_FIELDS = (NAME_FIELD, KIND_FIELD, HEIGHT_FIELD, STATION_TYPE_FIELD, COST_FIELD)

# Invented, to show the form. A row for a type overrides that for all; without a cost it rules out.
ILLUSTRATIVE = (
    ("raise_50", "raise", 50, "all", 15_000),
    ("raise_50", "raise", 50, "walk_in", 35_000),
    ("raise_50", "raise", 50, "tower", "-"),
    ("raise_100", "raise", 100, "all", 22_000),
    ("raise_100", "raise", 100, "walk_in", 45_000),
    ("raise_100", "raise", 100, "tower", "-"),
    ("seal_60", "seal", 60, "all", 6000),
    ("replace", "replace", 150, "all", 70_000),
)
