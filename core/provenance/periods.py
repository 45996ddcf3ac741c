"""Which return periods a step takes: those that it is given, else those of the table's record."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import InputError
from ..i18n import number, tr
from ..remarks import Remarks
from .record import Provenance


def chosen_periods(
    given: Sequence[float], provenance: Provenance, exposure_fields: Sequence[str], remarks: Remarks
) -> Sequence[float]:
    """They are not guessed from the scenarios' names, in which a number may mean anything."""
    if not exposure_fields:
        return given  # The analysis says what the table lacks.
    recorded = provenance.return_periods(exposure_fields)
    if not given and not recorded:
        names = [provenance.scenario_name(field) or field for field in exposure_fields]
        raise InputError(
            tr(
                "The layer has no return periods on record. Give one for each scenario "
                "({scenarios}) in “Return periods” (RETURN_PERIODS), such as 30,100,1000.",
                scenarios="; ".join(names),
            )
        )
    if not given:
        remarks.inform(
            tr("The layer's return periods are used: {years}.", years=as_written(recorded))
        )
    elif len(given) == len(recorded) and list(given) != recorded:
        remarks.warn(
            tr(
                "The return periods {given} were used, although the layer had {recorded}.",
                given=as_written(given),
                recorded=as_written(recorded),
            )
        )
    return given or recorded


def as_written(return_periods: Sequence[float]) -> str:
    return "; ".join(map(number, return_periods))
