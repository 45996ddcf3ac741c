import pytest

from gridrisk.core.tables.labels import as_key, matching_fields, normalise


def test_spellings_of_one_label():
    assert len(set(map(normalise, ["Sehr Gut", " sehr_gut ", "SEHR-GUT", "sehr\u00a0gut"]))) == 1
    assert normalise("mäßig") == normalise("MAESSIG") == normalise("ma\u0308ßig")


@pytest.mark.parametrize(("one", "other"), [("1-2", "12"), ("-1", "1"), ("1 2", "12")])
def test_digits_keep_their_separators(one, other):
    assert normalise(one) != normalise(other)


def test_spellings_of_one_key():
    assert {as_key(key) for key in ["007", "7", "7.0", "7,0", " 7 ", 7, 7.0]} == {"7"}
    assert as_key("ons 12") == as_key("ONS  12 ")
    assert as_key("-") is None


@pytest.mark.parametrize(
    ("one", "other"),
    [("7.1", "7.10"), ("7.000", "7"), ("1e3", "1000"), ("90071992547409931", "90071992547409932")],
)
def test_different_keys_stay_different(one, other):
    assert as_key(one) != as_key(other)


def test_fields_are_found_in_any_case_and_cut_short():
    fields = ["ALTERSERSC", "zustand", "Condition"]
    assert matching_fields(["condition", "Zustand"], fields) == ["Condition", "zustand"]
    assert matching_fields(["Alterserscheinung"], fields) == ["ALTERSERSC"]
    assert matching_fields(["Zustandsdatum"], fields) == []
