"""Four stations in two floods, for the tests of what passes from one step to the next."""

import json

from support import default_data, layer, point, raster, run

PERIODS = {"RETURN_PERIODS": "30,200"}


def four_stations(folder, **columns):
    """The layer, and the parameters for its flood maps. D stays dry."""
    depths = {"mild": [0.5, 0.2, 0, 0], "rare": [1.5, 0.6, 0.25, 0]}
    for name, cells in depths.items():
        if not (folder / f"{name}.tif").exists():
            raster(folder / f"{name}.tif", cells)
    usual = {
        "name": list("ABCD"),
        "threshold": [0.3, 0.3, 0.5, 0.3],
        "condition": ["good", "poor", "very poor", "very good"],
        "ageing": ["new", "old", "very old", "very new"],
        "material": ["concrete"] * 4,
        "residents": [400, 20, 150, 0],
    }
    stations = layer([point(5 + 10 * n, 5) for n in range(4)], **{**usual, **columns})
    maps = [str(folder / f"{name}.tif") for name in depths]
    return stations, {"DEPTH": maps, "SCENARIOS": "Starkregen, selten; extrem"}


def assess(folder, **parameters):
    stations, maps = four_stations(folder)
    return run("assess", **{"INPUT": stations, **maps, **parameters})


def strict_model(folder):
    """The built-in model with the class limits 0.1, 0.2 and 0.3."""
    data = default_data()
    data["name"], data["risk"]["class_limits"] = "Strict", [0.1, 0.2, 0.3]
    (folder / "strict.json").write_text(json.dumps(data), encoding="utf-8")
    return str(folder / "strict.json")
