"""The fields that `supply` looks for, and those that it gives."""

from __future__ import annotations

from ..i18n import Phrase
from ..tables.fields import LAYER, NOTE, InputField, ResultField

# The model gives the usual names.
STATION_KEY_FIELD = InputField("station_key_field", label=Phrase("Station key field"))
CONNECTION_KEY_FIELD = InputField(
    "connection_key_field", label=Phrase("Station key of the connections")
)
FACILITY_KEY_FIELD = InputField("facility_key_field", label=Phrase("Station key of the facilities"))
CONSUMPTION_FIELD = InputField("consumption_field", label=Phrase("Yearly consumption field (kWh)"))
KIND_FIELD = InputField("kind_field", label=Phrase("Kind of connection field"))

RESIDENTS = ResultField("residents", Phrase("Residents"), kind=int)
BUSINESSES = ResultField("businesses", Phrase("Businesses"), kind=int)
FACILITIES = ResultField("facilities", Phrase("Critical facilities"), kind=int)
OF_STATIONS = (RESIDENTS, BUSINESSES, FACILITIES)

ROW = ResultField("row", Phrase("Row"), kind=int)
CONTENT = ResultField("content", Phrase("Content"), kind=str)
MATCHED = ResultField("matched", Phrase("Has a station (1 yes, 0 no)"), kind=int)
OF_DOUBTFUL_ROWS = (LAYER, ROW, CONTENT, MATCHED, NOTE)
