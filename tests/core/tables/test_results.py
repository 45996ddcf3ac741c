import math

import numpy as np
import pandas as pd
import pytest

from gridrisk.core import InputError
from gridrisk.core.i18n import Phrase
from gridrisk.core.remarks import Remarks
from gridrisk.core.risk.fields import DEPTH, PRIORITY, STATE
from gridrisk.core.tables.results import ResultTable


@pytest.fixture
def table():
    return ResultTable(
        {
            DEPTH.numbered(1, scenario="rare"): [0.5, None],
            DEPTH.numbered(2, scenario="{extreme}"): [1.5, 0],
            STATE.numbered(1, scenario="rare"): ["wet", None],
            PRIORITY: [1, math.nan],
        }
    )


def test_a_result_table_goes_into_a_frame_by_position(table):
    frame = pd.DataFrame({"name": ["A", "B"]}, index=[9, 4]).assign(**table)
    assert list(frame) == ["name", "depth_1", "depth_2", "state_1", "priority"]
    assert frame.loc[9].tolist() == ["A", 0.5, 1.5, "wet", 1]
    assert frame.loc[4, "state_1"] == ""
    assert np.isnan(frame.loc[4, "depth_1"])


def test_columns_are_reached_by_name_or_declaration(table):
    assert table[DEPTH.numbered(2)].tolist() == table["depth_2"].tolist() == [1.5, 0]
    assert [field.label for field in table.family(DEPTH)] == [
        "Depth (m): rare",
        "Depth (m): {extreme}",
    ]
    assert "depth_3" not in table
    with pytest.raises(KeyError):
        table[0]


def test_a_label_follows_the_language(table, german):
    assert table.field("priority").label.startswith("Priorität")
    assert str(Phrase("Depth (m): {scenario}")).endswith("(m): …")


def test_columns_of_different_lengths_or_one_name_are_a_fault():
    with pytest.raises(ValueError, match="length"):
        ResultTable({DEPTH: [1], PRIORITY: [1, 2]})
    with pytest.raises(ValueError, match="one name"):
        ResultTable({DEPTH.numbered(1, scenario="a"): [1], DEPTH.numbered(1, scenario="b"): [1]})


def test_an_error_brings_the_warnings_that_explain_it():
    outer, inner = Remarks(warnings=["first"]), Remarks(warnings=["second"])
    with pytest.raises(InputError) as caught, outer.kept_on_error(), inner.kept_on_error():
        raise InputError("stop")
    assert caught.value.remarks.warnings == ["first", "second"]
