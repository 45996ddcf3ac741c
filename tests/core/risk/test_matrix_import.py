import pytest

from gridrisk.core import ModelError
from gridrisk.core.risk import default_model
from gridrisk.core.risk.matrix_import import matrix_from_text

CRITERIA = default_model().criticality.criteria[:3]
MATRIX = ((1, 1 / 3, 1 / 5), (3, 1, 1 / 2), (5, 2, 1))


@pytest.mark.parametrize(
    "text",
    [
        "1\t1/3\t1/5\n3\t1\t1/2\n5\t2\t1\n",
        "1;0,33;0,2\r\n3;1;0,5\r\n5;2;1",
        '1,"0,333",0.2\n3,1,0.5\n\n5,2,1',
        "1;1/3;1/5\n;1;1/2\n;;1",
        "1\n3;1\n5;2;1",
        "Paarvergleich "
        "2026;;;\n\n;power;node;residents;\npower;-;1/3;1/5;\nnode;;-;1/2;\nresidents;;;-;",
        "Kriterium;Einwohner;NKB;Leistung\nLeistung;1/5;1/3;1\nEinwohner;1;2;5\nNKB;1/2;1;3",
        "residents,node,power\n1,2,5\n1/2,1,3\n1/5,1/3,1",
        "residents;1;2;5\nnode;1/2;1;3\npower;1/5;1/3;1",
    ],
)
def test_tables_as_people_make_them(text):
    assert matrix_from_text(text, CRITERIA) == MATRIX


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "has 0 × 0 cells"),
        ("1;2\n1/2;1", "3 criteria, but the table has 2 × 2 cells"),
        ("1;1;1;1\n" * 4, "4 × 4 cells"),
        (
            "1;01. Mrz;1\n3;1;1\n1;1;1",
            r"row 1, column 2 \(power against node\): “01. Mrz” is a date",
        ),
        ("1;;1\n;1;1\n1;1;1", "row 1, column 2"),
        ("a;b;c\n1;1;1\n1;1;1\n1;1;1", "not the model's criteria"),
    ],
)
def test_what_cannot_be_read_says_why(text, message):
    with pytest.raises(ModelError, match=message):
        matrix_from_text(text, CRITERIA)
