"""The fields that the yearly loss is made from, and those that `annual_loss` gives."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import RETURN_PERIOD, InputField, ResultField

DEPTH_FIELDS = InputField("depth_fields", label=Phrase("Depth fields (m)"))

PROBABILITY = ResultField("p", Phrase("Yearly probability"), unit="1/a")
FAILURES = ResultField("failures", Phrase("Failures"))
REPAIR_EUR = ResultField("repair_eur", Phrase("Repairs (€)"), unit="€")
CUSTOMER_HOURS = ResultField("cust_hours", Phrase("Customer-hours"), unit="h")
MWH = ResultField("mwh", Phrase("Energy lost (MWh)"), unit="MWh")
OUTAGE_EUR = ResultField("outage_eur", Phrase("Lost supply (€)"), unit="€")
TOTAL_EUR = ResultField("total_eur", Phrase("Total loss (€)"), unit="€")


def _a_year(name: str, loss: ResultField) -> ResultField:
    phrase = Phrase("{quantity}, a year").filled(quantity=loss.phrase)
    return ResultField(name, phrase, unit=f"{loss.unit or 1}/a")


YEARLY = {
    FAILURES: _a_year("p_annual", FAILURES),
    REPAIR_EUR: _a_year("yr_repair", REPAIR_EUR),
    CUSTOMER_HOURS: _a_year("yr_cust_h", CUSTOMER_HOURS),
    MWH: _a_year("yr_mwh", MWH),
    OUTAGE_EUR: _a_year("yr_outage", OUTAGE_EUR),
    TOTAL_EUR: _a_year("yr_eur", TOTAL_EUR),
}
"""For each loss on the curve, the field of the stations that holds its yearly mean."""

OF_STATIONS = tuple(YEARLY.values())
OF_CURVE = (RETURN_PERIOD, PROBABILITY, *YEARLY)

REPAIR_COST_FIELD = InputField(
    "cost_field",
    ("repair_eur", "repair_cost", "Reparaturkosten", "Wiederbeschaffungswert"),
    Phrase("Repair cost field (€)"),
)
