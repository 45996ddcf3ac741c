"""The headings and the spellings of coordinates."""

import pytest

from gridrisk.core.remarks import Remarks
from gridrisk.core.tables.coordinate_fields import FieldPair, field_pairs
from gridrisk.core.tables.coordinates import read_coordinates
from gridrisk.core.tables.frames import as_table


@pytest.mark.parametrize(
    "headings",
    [
        "Rechtswert|Hochwert",
        "RW|HW",
        "Ostwert [m]|Nordwert [m]",
        "UTM32_Ost|UTM32_Nord",
        "UTM32N E|UTM32N N",
        "Rechtswert (X)|Hochwert (Y)",
        "Rechtswert (Y)|Hochwert (X)",
        "GK-Rechts|GK-Hoch",
        "X-Koordinate|Y-Koordinate",
        "POINT_X|POINT_Y",
        "xcoord|ycoord",
        "Easting|Northing",
        "lon|lat",
        "Längengrad|Breitengrad",
        "geogr. Länge|geogr. Breite",
        "Longitude (WGS 84)|Latitude (WGS 84)",
    ],
)
def test_usual_headings(headings):
    x, y = headings.split("|")
    assert [(pair.x, pair.y) for pair in field_pairs(["Name", y, "Typ", x])] == [(x, y)]


@pytest.mark.parametrize("headings", ["Rechtswert|lat", "x_gk|y_utm", "max|may", "HW100|x"])
def test_fields_that_are_no_pair(headings):
    assert field_pairs(headings.split("|")) == []


@pytest.mark.parametrize(
    ("x", "y", "expected"),
    [
        ("540.010", "5.415.010", [540_010, 5_415_010]),
        ("540,010", "5,415,010", [540_010, 5_415_010]),
        ("540010,250", "5415010,250", [540_010.25, 5_415_010.25]),
        ("9,546° O", "48,887° N", [9.546, 48.887]),
        ("W 9° 30'", "S 48° 15' 36''", [-9.5, -48.26]),
        ("9.5 W", "-48.25°", [-9.5, -48.25]),
    ],
)
def test_spellings(x, y, expected):
    table = as_table({"x": [x], "y": [y]}, "s")
    assert read_coordinates(table, FieldPair("x", "y"), Remarks())[0] == pytest.approx(expected)
