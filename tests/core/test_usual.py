"""The warnings about figures that are more likely a slip, as a notebook gets them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gridrisk.core.grid.usual_figures import RECORD_YEARS, VOLL
from gridrisk.core.planning import LossSettings, annual_loss
from gridrisk.core.remarks import Remarks
from gridrisk.core.tables.column import Column


def of_figure(usual, value):
    usual.check(value, remarks := Remarks())
    return remarks.warnings


def of_field(values, general=None):
    VOLL.check_field(Column("voll", values), np.array(values, float), remarks := Remarks(), general)
    return remarks


def test_a_warning_names_the_figure_the_range_and_the_slip():
    stations = {"expo_1": [1.0], "load_kw": [1000]}
    result = annual_loss(stations, [100], LossSettings(repair_eur=0, outage_h=1, voll_eur_mwh=4.9))
    assert result.remarks.warnings == [
        "Value of lost load (€/MWh): 4.9 is unusual. The usual range is 500 to 200\u202f000. "
        "Is it in €/kWh? Then it should be 4900. Your figure was used as given."
    ]
    assert result.totals.total_eur == pytest.approx(0.049)


@pytest.mark.usefixtures("german")
def test_the_warning_in_german():
    (warning,) = of_figure(VOLL, 4.9)
    assert warning.startswith("Ausfallkosten (€/MWh): 4,9 ist ungewöhnlich.")


def test_a_calendar_year_for_a_number_of_years():
    assert "2024 is unusual. The usual range ends at 60. Is it a calendar year?" in "".join(
        of_figure(RECORD_YEARS, 2024)
    )
    assert of_figure(RECORD_YEARS, 25) == []


@pytest.mark.parametrize("value", [None, 0, float("nan"), 500, 200_000])
def test_nothing_zero_and_the_ends_of_the_range_are_no_slips(value):
    assert of_figure(VOLL, value) == []


def test_no_slip_is_named_that_does_not_explain_the_figure():
    assert "?" not in of_figure(VOLL, 1e9)[0]


@given(st.lists(st.floats(1000, 40_000), min_size=1, max_size=20))
def test_a_usual_field_passes_and_the_same_per_kilowatt_hour_does_not(values):
    assert of_field(values).warnings == []
    (warning,) = of_field([value / 1000 for value in values]).warnings
    assert f"{len(values)} of {len(values)} values " in warning
    assert "Is it in €/kWh?" in warning


def test_in_a_usual_field_only_values_far_off_are_doubted():
    remarks = of_field([4900, 9000, 4900, 300, 4.9, 0, None])
    assert "“voll”, 1 of 5 values is unusual: 4.9." in remarks.warnings[0]
    assert list(remarks.notes) == [4]


def test_the_general_figure_does_not_hide_or_repeat_a_slip():
    assert "1 of 1 values" in of_field([4900, 4900, 100], general=4900).warnings[0]
    assert of_field([4.9, 4.9, 4900], general=4.9).warnings == []
