"""A small synthetic grid in pandapower's JSON, to try the import on.

A 110/20 kV transformer feeds an open cable ring and an overhead spur, north of the sample town.
One station has its low-voltage grid, and a battery is there to be left out.
"""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

_VERSION = "3.1.2"  # Of the format that is written.
# Name, kV, longitude and latitude.
_BUSES = (
    ("UW Nord 110 kV", 110, 9.020, 48.790),
    ("UW Nord", 20, 9.020, 48.790),
    ("Ahornweg", 20, 9.011, 48.794),
    ("Birkenhof", 20, 9.009, 48.801),
    ("Erlenbach", 20, 9.019, 48.806),
    ("Fichtenau", 20, 9.030, 48.802),
    ("Gewerbepark", 20, 9.029, 48.795),
    ("Hochhof", 20, 9.045, 48.808),
    ("Birkenhof NS", 0.4, 9.009, 48.801),
    ("Birkenhof Schule", 0.4, 9.007, 48.802),
)
# Type code, kind, Ω/km, Ω/km, nF/km and kA, as in pandapower's library of standard types.
_CABLE = ("NA2XS2Y 1x185 RM/25 12/20 kV", "cs", 0.161, 0.117, 273.0, 0.362)
_OVERHEAD = ("48-AL1/8-ST1A 20.0", "ol", 0.5939, 0.372, 9.5, 0.21)
_LOW_VOLTAGE = ("NAYY 4x150 SE", "cs", 0.208, 0.08, 261.0, 0.27)
# Buses, km and type. The ring's lines come first.
_LINES = (
    (1, 2, 0.9, *_CABLE),
    (2, 3, 0.9, *_CABLE),
    (3, 4, 1.0, *_CABLE),
    (4, 5, 1.0, *_CABLE),
    (5, 6, 0.9, *_CABLE),
    (6, 1, 1.0, *_CABLE),
    (5, 7, 1.4, *_OVERHEAD),
    (8, 9, 0.2, *_LOW_VOLTAGE),
)
_OPEN_POINT = (3, 4)  # Its line and its bus.
_TRANSFORMERS = (
    ("UW Nord T1", 0, 1, 25.0, 110.0, 20.0, 11.2, 0.28, 14.0, 0.07, -1),
    ("Birkenhof T1", 3, 8, 0.4, 20.0, 0.4, 6.0, 1.4, 1.35, 0.34, 0),
)
_LOADS_MW = {2: 0.32, 4: 0.28, 5: 0.22, 6: 0.65, 7: 0.05, 8: 0.18, 9: 0.06}


def write_pandapower_sample(path: Path) -> None:
    net = {
        **{name: _frame(rows) for name, rows in _tables().items()},
        "name": "Synthetic sample of GridRisk",
        "version": _VERSION,
        "format_version": "3.1.0",
        "f_hz": 50.0,
    }
    document = {"_module": "pandapower.auxiliary", "_class": "pandapowerNet", "_object": net}
    path.write_text(json.dumps(document, indent=2), encoding="utf-8")


def _tables() -> dict[str, list[dict[str, Any]]]:
    line_columns = ["from_bus", "to_bus", "length_km", "std_type", "type"]
    line_columns += ["r_ohm_per_km", "x_ohm_per_km", "c_nf_per_km", "max_i_ka"]
    transformer_columns = ["name", "hv_bus", "lv_bus", "sn_mva", "vn_hv_kv", "vn_lv_kv"]
    transformer_columns += ["vk_percent", "vkr_percent", "pfe_kw", "i0_percent", "tap_pos"]
    running = {"scaling": 1.0, "in_service": True}
    single = {"parallel": 1, "df": 1.0, "in_service": True}
    taps = {"tap_side": "hv", "tap_neutral": 0, "tap_step_percent": 1.5, "tap_step_degree": 0.0}
    taps |= {"tap_changer_type": "Ratio", "tap_dependency_table": False, "shift_degree": 150.0}
    constant = {"const_z_percent": 0.0, "const_i_percent": 0.0}
    return {
        "bus": [
            {"name": name, "vn_kv": kv, "type": "b", "in_service": True, "geo": _point(lon, lat)}
            for name, kv, lon, lat in _BUSES
        ],
        "line": [
            {"name": f"Leitung {n}", **dict(zip(line_columns, own)), "g_us_per_km": 0.0, **single}
            for n, own in enumerate(_LINES, 1)
        ],
        "trafo": [
            {**dict(zip(transformer_columns, own)), **taps, **single} for own in _TRANSFORMERS
        ],
        "switch": [_switch(line, bus) for line, own in enumerate(_LINES[:-1]) for bus in own[:2]],
        "ext_grid": [
            {"bus": 0, "vm_pu": 1.0, "va_degree": 0.0, "slack_weight": 1.0, "in_service": True}
        ],
        "load": [
            {"bus": bus, "p_mw": mw, "q_mvar": mw / 4, **constant, **running}
            for bus, mw in _LOADS_MW.items()
        ],
        "sgen": [
            {"name": "PV Hochhof", "type": "PV", "bus": 7, "p_mw": 0.4, "q_mvar": 0.0, **running}
        ],
        "storage": [{"name": "Batterie", "bus": 6, "p_mw": 0.1, "q_mvar": 0.0, **running}],
    }


def _switch(line: int, bus: Any) -> dict[str, Any]:
    return {
        "name": f"{_BUSES[bus][0]}, Leitung {line + 1}",
        "bus": bus,
        "element": line,
        "et": "l",
        "type": "CB" if bus == 1 else "LBS",
        "closed": (line, bus) != _OPEN_POINT,
        "z_ohm": 0.0,
    }


def _point(lon: float, lat: float) -> str:
    return json.dumps({"coordinates": [lon, lat], "type": "Point"})


def _frame(rows: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    data = [list(row.values()) for row in rows]
    table = {"columns": list(rows[0]), "index": list(range(len(rows))), "data": data}
    return {
        "_module": "pandas.core.frame",
        "_class": "DataFrame",
        "_object": json.dumps(table),
        "orient": "split",
    }
