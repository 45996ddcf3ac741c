import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gridrisk.core import InputError
from gridrisk.core.remarks import Remarks
from gridrisk.core.tables.choices import DecimalMark
from gridrisk.core.tables.column import Column
from gridrisk.core.tables.numbers import read_numbers

NAN = math.nan


def read(values, mark=DecimalMark.DETECT, **options):
    remarks = Remarks()
    return read_numbers(Column("f", values, mark), remarks, **options), remarks


@pytest.mark.parametrize(
    ("values", "unit", "expected"),
    [
        (["0,30", "1.234,5", "1 234", "1.234"], "", [0.3, 1234.5, 1234, 1234]),
        (["0.30", "1,234.5", "1\u00a0234", "1.234", "1'234"], "", [0.3, 1234.5, 1234, 1.234, 1234]),
        (["630 kVA", "0,63 MVA", "400kva", 250], "kVA", [630, 630, 400, 250]),
        (["30 cm", "0,3 m", "57cm", "300 mm", "1 ft"], "m", [0.3, 0.3, 0.57, 0.3, 0.3048]),
        (["1.234.567", "2.500"], "", [1234567, 2500]),
        (["0,300", "1,250"], "", [0.3, 1.25]),
        (["120 EW", "80 ew", "3"], "", [120, 80, 3]),
        (["1,2 Tsd.", "2 Mio", "800"], "", [1200, 2e6, 800]),
        (["1,5E+03", "−2", "+3", ",5"], "", [1500, -2, 3, 0.5]),
    ],
)
def test_text_is_read_as_numbers(values, unit, expected):
    numbers, remarks = read(values, unit=unit)
    assert numbers.values.tolist() == expected
    assert not remarks.notes


@pytest.mark.parametrize("value", ["-", "n/a", "k.A.", "k. A.", "", " ", "#NV", "NULL", None, NAN])
def test_ways_of_writing_no_value(value):
    numbers, remarks = read([value, "1"])
    assert numbers.missing.tolist() == [True, False]
    assert not remarks.warnings


@pytest.mark.parametrize(
    "value", ["viel", "1-2", "2 k", "01.03.2026", "12 34", "<5", "50 %", "1e999", math.inf, b"1"]
)
def test_unreadable_is_neither_missing_nor_a_number(value):
    numbers, remarks = read([value, "1"])
    assert numbers.invalid.tolist() == [True, False]
    assert np.isnan(numbers.values[0])
    assert list(remarks.notes) == [0]
    assert "“f”" in remarks.warnings[0]


def test_a_unit_of_another_kind_is_not_taken():
    assert read(["630 kW"], unit="kVA")[0].invalid.all()
    assert read(["3 kW", "3 MW"])[0].invalid.all()


def test_a_count_whose_multiplier_was_forgotten_is_not_taken():
    np.testing.assert_equal(read(["1,2 Tsd.", "0,8 Tsd.", "2"])[0].values, [1200, 800, NAN])


def test_an_ambiguous_column_says_so_and_can_be_settled():
    with pytest.raises(InputError, match=r"“f” is ambiguous: “1\.234”.*DECIMAL_MARK"):
        read(["1.234", "2.500", "800"])
    assert read(["1.234"], DecimalMark.COMMA)[0].values.tolist() == [1234]
    assert read(["1.234"], DecimalMark.POINT)[0].values.tolist() == [1.234]


def test_a_column_of_both_conventions_guesses_nothing():
    numbers, _ = read(["0,5", "0.25", "1.234"])
    np.testing.assert_equal(numbers.values, [0.5, 0.25, NAN])


def test_values_beyond_the_limits_are_not_clipped():
    numbers, remarks = read([50, 1, -0.1], limits=(0, 1))
    np.testing.assert_equal(numbers.values, [NAN, 1, NAN])
    assert remarks.notes[0] == ["f: “50” is outside the range 0 to 1."]


@given(st.lists(st.integers(-(10**11), 10**11), min_size=1), st.booleans(), st.booleans())
def test_numbers_survive_either_convention(cents, grouped, german):
    texts = [format(cent / 100, ",.2f" if grouped else ".2f") for cent in cents]
    if german:
        texts = [text.translate(str.maketrans(",.", ".,")) for text in texts]
    assert read(texts)[0].values.tolist() == [cent / 100 for cent in cents]


@given(st.lists(st.text("0123456789.,' -+ekm٣²", max_size=9) | st.text(max_size=5)))
def test_any_text_is_a_finite_number_missing_or_noted(texts):
    numbers, remarks = read(texts, DecimalMark.COMMA)
    assert not np.isinf(numbers.values).any()
    assert set(remarks.notes) == set(np.flatnonzero(numbers.invalid))
