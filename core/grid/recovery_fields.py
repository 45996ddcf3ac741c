"""The fields that `recovery` looks for, and those that it gives."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import InputField, ResultField
from . import limit_fields
from .outage_fields import LOST_MWH, STATE, STEP

# Not `repair_h`, which is the time for a fault in the switchgear, and no flooded station's.
WORK_FIELD = InputField(
    "work_field", ("work_h", "Instandsetzungsdauer"), Phrase("Repair time field (h)")
)
ACCESS_FIELD = InputField(
    "access_field", ("access_h", "Zugang_nach"), Phrase("Field for when the water has gone (h)")
)
FACILITIES_FIELD = InputField(
    "facilities_field", ("facilities", "Infrastruktur"), Phrase("Critical facilities field")
)
PRIORITY_FIELD = InputField("priority_field", ("priority", "Priorität"), Phrase("Priority field"))

ORDER = ResultField("order", Phrase("Order of repair"), kind=int)
CREW = ResultField("crew", Phrase("Crew"), kind=int)
START = ResultField("start_h", Phrase("Repair begins after (h)"), unit="h")
DONE = ResultField("done_h", Phrase("Repair done after (h)"), unit="h")
GENERATOR = ResultField("generator", Phrase("Generator (kVA)"), unit="kVA")
BACK = ResultField("back_h", Phrase("Power back after (h)"), unit="h")
GRID_BACK = ResultField("grid_h", Phrase("Grid back after (h)"), unit="h")
CUSTOMER_HOURS = ResultField("lost_ch", Phrase("Customer-hours lost"), unit="h")
OF_STATIONS = (
    STATE,
    ORDER,
    CREW,
    START,
    DONE,
    GENERATOR,
    BACK,
    GRID_BACK,
    CUSTOMER_HOURS,
    LOST_MWH,
    limit_fields.LIMITS,
    limit_fields.LIMIT_KIND,
    limit_fields.LIMIT_AT,
)

STATION = ResultField("station", Phrase("Station"), kind=str)
STILL_DARK = ResultField("dark_after", Phrase("Customers without power afterwards"))
OF_CREW_LISTS = (CREW, STEP, ORDER, STATION, START, DONE, STILL_DARK)

HOUR = ResultField("hour", Phrase("From hour"), unit="h")
DARK = ResultField("dark", Phrase("Customers without power"))
DARK_BY_PRIORITY = ResultField("dark_prio", Phrase("The same when repairing by priority"))
OF_CURVE = (HOUR, DARK, DARK_BY_PRIORITY)
