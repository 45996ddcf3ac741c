"""Types, kinds and states as they stand in operators' tables."""

import numpy as np
import pytest
from pytest import approx

from gridrisk.core.grid.assets import line_type
from gridrisk.core.grid.drawing import Kind
from gridrisk.core.grid.wording import remote_flags, switch_kinds, switch_states
from gridrisk.core.remarks import Remarks
from gridrisk.core.tables.column import Column
from gridrisk.core.tables.frames import as_table

LINE_TYPES = {
    ("cable", "xlpe"): [
        *("NA2XS(FL)2Y", "NA2XS(FL)2Y 3x1x150 RM/25 12/20 kV", "NA2XS (FL) 2Y", "na2xs_fl_2y"),
        *("(N)A2XS(FL)2Y", "N2XS(FL)2Y", "NA2XSFL2Y", "NA 2XS2Y", "A2XS(FL)2Y", "2XS(FL)2Y"),
        *("3x1x185NA2XS2Y", "N2XSEY", "NA2XY", "E-A2XHCJ2Y", "XKDT 150", "VPE (FL)", "XLPE"),
    ],
    ("cable", "paper_mass"): ["NAKBA 3x95", "NEKEBA", "NAEKEBA", "NHKBA", "NAKLEY", "NKRA", "PILC"],
    ("cable", "pvc"): ["NAYY-J 4x150", "NYSEY", "NYCWY", "NYFGY"],
    ("cable", "pe"): ["NA2YSY", "N2YSY", "NA2YS(FL)2Y", "PE-Kabel"],
    ("cable", "all"): ["cs", "Erdkabel", "EPR"],
    ("overhead_line", "all"): [
        *("48-AL1/8-ST1A", "48-AL1/8-ST1A 20.0", "243-AL1/39-ST1A 110.0", "94-AL3", "95-AL1"),
        *("Al/St 95/15", "AL-ST 50/8", "AlSt95/15", "95/15 Al/St", "3x Al/St 70/12", "St/Al 50"),
        *("Al/Stahl 95/15", "ACSR Dog", "AAAC 100", "Aldrey 70", "E-AlMgSi 95", "Cu-Seil 35"),
        *("FL", "FL 95", "MS-FL", "20 kV (FL)", "Freileitung", "ol", "OHL", "NFA2X 4x70"),
        "Al/St 95/15, PE-isoliert",
    ],
    ("", ""): ["Al 95", "Cu 35", "3x150", "Fläche", "Altstadt", "Flur 7", "naked", "A 2x150", ""],
}


@pytest.mark.parametrize("kind", LINE_TYPES)
def test_line_types(kind):
    assert {own: line_type(own) for own in LINE_TYPES[kind]} == dict.fromkeys(
        LINE_TYPES[kind], kind
    )


@pytest.mark.parametrize(
    ("kind", "labels"),
    [
        (Kind.BREAKER, ["CB", "cb", "LS", "Vakuum-Leistungsschalter", "SF6 circuit breaker"]),
        (Kind.FUSE, ["HH", "HH-Sicherung 63 A", "Lasttrennschalter mit Sicherung", "switch-fuse"]),
        (Kind.DISCONNECTOR, ["LBS", "DS", "LTS", "Lasttrennschalter (SF6)", "load breaker"]),
        (np.nan, ["Erdungstrenner", "Lastschalter ohne Sicherung", "Schaltr"]),
    ],
)
def test_switch_kinds(kind, labels):
    remarks = Remarks()
    found = switch_kinds(Column("kind", labels), len(labels), remarks)
    assert found == approx([kind] * len(labels), nan_ok=True)
    assert len(remarks.notes) == (len(labels) if np.isnan(kind) else 0)


@pytest.mark.parametrize(
    ("flag", "labels"),
    [
        (1, ["Motorantrieb ferngesteuert", "Fernsteuerung", "remote-controlled", "SCADA", "ja"]),
        (0, ["nicht ferngesteuert", "Motorantrieb ohne Fernsteuerung", "Handantrieb", "nein"]),
        (0, ["Motorantrieb vor Ort", "not remote", "Hand, ferngemeldet"]),
        (np.nan, ["Motorantrieb", "ferngemeldet", "Fernsteuerung vorbereitet", "Fernwirk defekt"]),
    ],
)
def test_remote_control(flag, labels):
    found = remote_flags(Column("remote", labels), len(labels), Remarks())
    assert found == approx([flag] * len(labels), nan_ok=True)


@pytest.mark.parametrize(
    ("columns", "chosen"),
    [
        ({"closed": [True, False]}, {}),
        ({"closed": [1, 0]}, {"open_field": ["closed"]}),
        ({"geschlossen": ["ja", "nein"]}, {}),
        ({"closed": ["geschlossen", "offen"]}, {}),
        ({"Schaltzustand": ["eingeschaltet", "geöffnet"]}, {}),
        ({"Schaltzustand": [1, 0]}, {"closed_field": ["Schaltzustand"]}),
        ({"open": [0, None], "closed": [None, 0]}, {}),
    ],
)
def test_a_closed_and_an_open_switch(columns, chosen):
    table, remarks = as_table(columns, "switches"), Remarks()
    table.chosen = chosen
    assert switch_states(table, remarks, None).tolist() == [0, 1]
    assert not remarks.notes


@pytest.mark.parametrize("columns", [{"closed": ["x", None]}, {"open": [0, 1], "closed": [1, 1]}])
def test_a_doubtful_state_is_noted(columns):
    remarks = Remarks()
    switch_states(as_table(columns, "switches"), remarks, None)
    assert list(remarks.notes) == [1]
