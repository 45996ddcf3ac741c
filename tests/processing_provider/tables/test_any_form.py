"""One table in random combinations of the forms that planners' tables have.

Each must give the result of the clean table, or an error that names the cause.
"""

from dataclasses import dataclass
from random import Random

import pytest
from qgis.core import QgsProcessingException
from sheets import Shown, as_text, in_project, write

from support import layer, run

pytestmark = pytest.mark.usefixtures("qgis_new_project")

STATIONS = [101, 102, 103]
KWH_PER_RESIDENT = 1700
UNITS = {
    1: ["kWh", "kWh/a", "KWH", "Kilowattstunden"],
    1000: ["MWh", "MWh/a", "mwh", "MWh pro Jahr", "Megawattstunden", "Tsd. kWh"],
    1_000_000: ["GWh", "Mio. kWh"],
}
HEADINGS = ["{} ({})", "{} [{}]", "{} in {}", "{} {}", "{}_{}", "{} / {}", "{}, {}", "{}\n(in {})"]
UNIT_PLACES = ["heading", "row beneath", "row above", "cell format", "field", "title"]
TITLES = [["Hausanschlüsse 2025"], ["Stadtwerke Musterstadt"], ["Stand:", "01.03.2026"], []]
FOOTNOTES = [["Quelle: Abrechnung"], ["* geschätzt"], ["Seite 1 von 1"], ["Stand:", "01.03.2026"]]
TOTALS = ["Summe", "Gesamt", "Total", "Gesamtergebnis", "Σ", "Netz gesamt", "Alle Stationen", None]
SUBTOTALS = ["Summe", "Zwischensumme", "Ergebnis", "Station gesamt"]


@dataclass
class Connection:
    station: int
    kind: str
    residents: int
    kwh: float


def random_connections(random):
    """Each household is well within the consumption of its whole number of residents."""
    found = []
    for station in STATIONS:
        for _ in range(random.randint(2, 4)):
            residents = random.randint(1, 6)
            kwh = residents * KWH_PER_RESIDENT + random.randint(-600, 600)
            found.append(Connection(station, "Haushalt", residents, kwh))
        if random.random() < 0.5:
            found.append(Connection(station, "Gewerbe", 0, random.randint(9000, 90_000)))
    return found


class RandomForm:
    """The rows of a sheet, with the columns station, kind, consumption and perhaps its unit."""

    def __init__(self, random):
        self.random = random
        self.size = random.choice(list(UNITS))
        self.unit = random.choice(UNITS[self.size])
        self.unit_place = random.choice(UNIT_PLACES)
        self.subtotal = random.choice(SUBTOTALS) if self.sometimes() else None

    def sometimes(self):
        return self.random.random() < 0.4

    def rows(self, connections):
        rows = [*self.titles(), *self.header()]
        for station in STATIONS:
            own = [row for row in connections if row.station == station]
            rows += [self.row(station, row.kind, row.kwh) for row in own]
            if self.subtotal:
                rows.append(self.subtotal_row(station, sum(row.kwh for row in own)))
            if self.sometimes():
                rows.append([])
        if self.sometimes():
            label = self.random.choice(TOTALS)
            rows.append(self.row(label, None, sum(row.kwh for row in connections)))
        if self.sometimes():
            rows += [[], *self.random.sample(FOOTNOTES, self.random.randint(1, 2))]
        margin = [None] * self.sometimes()
        return [[*margin, *row] for row in rows]

    def titles(self):
        lines = self.random.sample(TITLES, self.random.randint(0, 3))
        return [*lines, [f"Alle Werte in {self.unit}"]] if self.unit_place == "title" else lines

    def header(self):
        names = [
            self.random.choice(["Stationsnummer", "ONS", "station_id"]),
            self.random.choice(["Kundenart", "ART", "kind"]),
            self.random.choice(["Jahresverbrauch", "Verbrauch", "consumption"]),
        ]
        units = [None, None, self.random.choice(["{}", "[{}]", "({})"]).format(self.unit)]
        with_unit = self.random.choice(HEADINGS).format(names[2], self.unit)
        return {
            "heading": [[*names[:2], with_unit]],
            "row beneath": [names, units],
            "row above": [units, names],
            "field": [[*names, "Einheit"]],
        }.get(self.unit_place, [names])

    def row(self, first, second, kwh):
        amount = kwh if self.size == 1 else kwh / self.size
        if self.unit_place == "cell format":
            return [first, second, Shown(amount, self.unit)]
        return [first, second, amount, *([self.unit] if self.unit_place == "field" else [])]

    def subtotal_row(self, station, kwh):
        if self.subtotal == "Ergebnis":  # As Excel writes it.
            return self.row(f"{station} Ergebnis", None, kwh)
        return self.row(station, self.subtotal, kwh)


def write_somehow(folder, rows, random):
    """The file, and for a text file the position of its decimal mark in `DECIMAL_MARK`."""
    suffix = random.choice(["csv", "csv", "xlsx", "xlsx", "ods"])
    path = folder / f"Anschlüsse.{suffix}"
    if suffix == "csv":
        delimiter, german = random.choice([(";", True), ("\t", True), (",", False), (";", False)])
        width = random.choice([0, max(map(len, rows))])  # Excel fills up each row.
        filled = [[*row, *[None] * (width - len(row))] for row in rows]
        text = as_text(filled, delimiter, german)
        encodings = ["utf-8", "utf-8-sig", "utf-16", *([] if "Σ" in text else ["cp1252"])]
        path.write_bytes(text.encode(random.choice(encodings)))
        return path, 1 if german else 2
    others = {
        "Deckblatt": [["Netzdaten"], [], ["Bearbeitung:", "Abteilung Netz"]],
        "Vorjahr": [["ONS", "Art", "Verbrauch"], [101, "Haushalt", 99_000]],
        "Tabelle3": [],
    }
    sheets = [("Daten", rows), *random.sample(list(others.items()), random.randint(0, 3))]
    random.shuffle(sheets)
    write(path, dict(sheets), hidden=["Vorjahr"])
    if suffix == "xlsx" and random.random() < 0.3:
        return in_project(f"{path}|layername=Daten"), None
    return path, None


@pytest.mark.parametrize("seed", range(120))
def test_any_form_gives_the_result_of_the_clean_table(tmp_path, seed):
    random = Random(seed)
    connections = random_connections(random)
    rows = RandomForm(random).rows(connections)
    source, mark = write_somehow(tmp_path, rows, random)

    def supply(**more):
        return run("supply", INPUT=layer(Stationsnummer=STATIONS), CONNECTIONS=source, **more)

    try:
        result = supply()
    except QgsProcessingException as error:
        # Such as 3.400 in every row of a text file. What the message advises must then help.
        if mark is None or "is ambiguous" not in str(error):
            pytest.fail(f"{error}\n{source}\n{as_text(rows)}")
        result = supply(DECIMAL_MARK=mark)

    by_station = [[row for row in connections if row.station == own] for own in STATIONS]
    residents = [sum(row.residents for row in own) for own in by_station]
    businesses = [sum(row.kind == "Gewerbe" for row in own) for own in by_station]
    found = result["residents"], result["businesses"], result["note"]
    expected = residents, businesses, [None] * len(STATIONS)
    assert found == expected, f"{source}\n{as_text(rows)}\n{result.warnings}"
    assert "no station, and" not in result.warnings, f"{source}\n{as_text(rows)}"
