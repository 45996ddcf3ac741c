"""The input files of `town_cases`: the synthetic sample town, and variations of it."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from checkout import ROOT
from osgeo import gdal

Runner = Callable[..., object]
"""Runs an algorithm, given its id and its parameters as keywords."""

SCENARIOS = ("1_rare", "2_exceptional", "3_extreme")
MARKUP = "<b>A&B</b> $x$"

# Further fields, as SQL, under names that the algorithms look for.
_RICH = {
    "stations": {
        "name TEXT": f"'{MARKUP}' || fid",
        "age REAL": "fid + 5",
        "radius_m REAL": "CASE WHEN fid % 3 THEN fid % 7 END",
        "repair_eur REAL": "CASE WHEN fid % 2 THEN 40000 + 500 * fid END",
        "outage_h REAL": "CASE WHEN fid % 3 THEN 24 + fid END",
        "voll REAL": "CASE WHEN fid % 4 = 0 THEN 12000 END",
        "rate REAL": "0.001 * (1 + fid % 5)",
        "repair_h REAL": "4 + fid % 3",
        "trafo_rate REAL": "0.002 * (1 + fid % 2)",
        "trafo_h REAL": "9",
        "bays INTEGER": "CASE WHEN fid % 4 = 0 THEN 4 END",
        "transformers INTEGER": "CASE WHEN fid % 6 = 0 THEN 2 END",
        "generation_kw REAL": "50 * (fid % 4)",
        "increment REAL": "0.5 * (fid % 3)",
        "trip_at REAL": "CASE WHEN fid % 10 = 0 THEN 6 END",
        "fragility TEXT": "CASE WHEN fid % 5 = 0 THEN 'weak' END",
    },
    "lines": {
        "length_km REAL": "CASE WHEN fid % 4 = 0 THEN 0.9 END",
        "chance REAL": "0.01 * (fid % 5)",
    },
    "sources": {"trip_at REAL": "7.5"},
    "switches": {
        "minutes REAL": "CASE WHEN fid % 7 = 0 THEN 20 END",
        "cost REAL": "CASE WHEN fid % 2 THEN 9000 + 10 * fid END",
        "kind TEXT": "CASE fid WHEN 41 THEN 'fuse' WHEN 85 THEN 'breaker' ELSE kind END",
    },
    "faults": {
        "incident INTEGER": "CASE WHEN fid > 2 THEN fid ELSE 1 END",
        "asset_id TEXT": "CASE WHEN fid % 3 THEN asset_id END",
    },
    "ict_nodes": {"station_id TEXT": "CASE WHEN fid % 2 THEN 'ONS-01' || fid END"},
    "facilities": {"station_id TEXT": "'ONS-00' || fid"},
    "mains": {"breaks INTEGER": "year_laid < 1960 AND fid % 4 = 0 OR fid % 25 = 0"},
    "new_lines": {"ground TEXT": "NULL", "replaces TEXT": "'L-062'"},
    "soil": {
        "ground TEXT": "CASE fid WHEN 1 THEN 'sand' WHEN 2 THEN 'clay' ELSE 'loam' END",
    },
}
# What real layers look like: gaps, words for numbers, and features without a place.
_UNTIDY = {
    "stations": [
        "geom = NULL WHERE fid = 7",
        "condition = NULL, residents = NULL WHERE fid IN (3, 21)",
        "ageing = 'so so', type = 'Hütte' WHERE fid = 12",
        "threshold = NULL WHERE fid % 5 = 2",
        "power_kva = -5, node = 7 WHERE fid = 30",
        "customers = NULL, peak_kw = NULL, zone = NULL WHERE fid = 16",
        "load_kw = NULL, rating_kva = NULL, failed = NULL WHERE fid = 44",
        "name = NULL, material = NULL WHERE fid = 50",
    ],
    "lines": [
        "geom = NULL WHERE fid = 60",
        "rate = NULL, type = NULL WHERE fid = 9",
        "repair_h = NULL, line_id = NULL WHERE fid = 25",
        "voltage_kv = 15 WHERE fid = 33",
        "type = 'Gartenschlauch', voltage_kv = NULL WHERE fid = 40",
    ],
    "switches": [
        "geom = NULL WHERE fid = 20",
        "kind = NULL, remote = NULL WHERE fid = 31",
        "open = 0 WHERE fid = (SELECT min(fid) FROM switches WHERE open)",
    ],
    "connections": [
        "consumption_kwh = NULL WHERE fid % 200 = 0",
        "station_id = 'ONS-999' WHERE fid % 301 = 0 OR station_id = 'ONS-033'",
        "station_id = NULL, geom = NULL WHERE fid = 5",
        "kind = 'Laterne' WHERE fid = 77",
    ],
    "faults": [
        "asset_id = 'L-999' WHERE fid = 2",
        "asset_id = NULL, geom = NULL WHERE fid = 4",
        "duration_h = NULL, model = NULL WHERE fid = 6",
        "model = 'VHA' WHERE fid = 8",
    ],
    "mains": [
        "geom = NULL WHERE fid = 11",
        "year_laid = NULL WHERE fid % 100 = 0",
        "material = NULL, wall_mm = NULL WHERE fid % 130 = 0",
        "material = 'Holz', consequence = NULL, dn = 2000 WHERE fid = 17",
    ],
    "repairs": [
        "geom = NULL WHERE fid = 3",
        "mode = 'Baggerschaden' WHERE fid % 20 = 0",
        "mode = NULL WHERE fid = 9",
        "year = 1850 WHERE fid = 15",
    ],
}
_TABLES = {
    "german": """Stationsname;Zustand;Alterserscheinung;Baumaterial;Leistung;Einwohner;Note
        Süd;sehr gut;neu;Beton;1.250,5;310;=1+1
        Nord;schlecht;alt;Blech;80,25;;alt
        Ost;0,4;sehr alt;Kunststoff;k. A.;95;
        West;gut;;Beton;150;140;""",
    "measures": """measure,kind,height_cm,station_type,cost
        plinth,raise,40,all,9000
        plinth,raise,40,tower,
        door,seal,80,all,4000
        new,replace,200,compact,50000""",
    "fragility": """class,curve,a,b
        station,lognormal,0.6,0.5
        weak,table,0.05,0
        weak,table,0.5,0.8
        source,weibull_points,0.5,0.05
        source,weibull_points,1.5,0.6
        line,weibull,1.2,2
        cable,weibull,3,2
        connection,weibull,1.1,3
        ict,weibull,0.7,3
        ict_link,weibull,1.5,2""",
    "soils": """class,ph,n,a,b,c
        1,9,0.2,0.002,3,0.02
        2,7,0.3,0.005,4,0.06
        3,6,0.4,0.01,7,0.1
        4,5,0.5,0.02,9,0.12
        5,3,0.6,0.03,11,0.2""",
}


def make_inputs(folder: Path, run: Runner) -> None:
    """Fill `folder` with the sample town's own files, and all that is derived from them."""
    run("gridrisk:sampledata", OUTPUT=str(folder))
    _vary_layers(folder, run)
    _vary_rasters(folder)
    for name, text in _TABLES.items():
        rows = "".join(f"{row.strip()}\n" for row in text.splitlines())
        (folder / f"{name}.csv").write_text(rows, encoding="utf-8")
    _write_model(folder / "model.json")
    _run_earlier_steps(folder, run)


def rasters(folder: Path, kind: str) -> list[str]:
    """One for each scenario."""
    return [str(folder / f"{kind}_{scenario}.tif") for scenario in SCENARIOS]


def _vary_layers(folder: Path, run: Runner) -> None:
    for name, fields in _RICH.items():
        copy = _copy(folder, name, "rich")
        present = {field.name for field in copy.GetLayer().schema}
        for declaration, value in fields.items():
            field = declaration.split()[0]
            if field not in present:
                _execute(copy, f"ALTER TABLE {name} ADD COLUMN {declaration}")
            _execute(copy, f"UPDATE {name} SET {field} = {value}")
    for name, changes in _UNTIDY.items():
        copy = _copy(folder, name, "untidy")
        for change in changes:
            _execute(copy, f"UPDATE {name} SET {change}")
    for name in ("stations", "lines", "sources", "switches", "mains", "facilities", "zones"):
        _copy(folder, name, "degrees", dstSRS="EPSG:4326")
    _copy(folder, "stations", "bare", selectFields=["name"])
    _copy(folder, "lines", "bare", selectFields=["line_id"])
    _copy(folder, "soil", "part", where="fid = 2")

    stations, terrain = str(folder / "stations.gpkg"), str(folder / "terrain.tif")
    run("native:buffer", INPUT=stations, DISTANCE=3, OUTPUT=str(folder / "outlines.gpkg"))
    squares = str(folder / "squares.gpkg")
    size = {"TYPE": 2, "HSPACING": 300, "VSPACING": 300}
    run("native:creategrid", **size, EXTENT=stations, CRS="EPSG:25832", OUTPUT=squares)
    mean = {
        "INPUT_RASTER": terrain,
        "RASTER_BAND": 1,
        "COLUMN_PREFIX": "height_",
        "STATISTICS": [2],
    }
    run("native:zonalstatisticsfb", INPUT=squares, **mean, OUTPUT=str(folder / "heights.gpkg"))


def _copy(folder: Path, name: str, variation: str, **options: Any) -> gdal.Dataset:
    target, source = folder / f"{name}_{variation}.gpkg", folder / f"{name}.gpkg"
    return gdal.VectorTranslate(str(target), str(source), format="GPKG", **options)


def _execute(dataset: gdal.Dataset, statement: str) -> None:
    gdal.ErrorReset()
    dataset.ExecuteSQL(statement)
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _vary_rasters(folder: Path) -> None:
    def read(name: str) -> np.ndarray:
        cells = gdal.Open(str(folder / f"{name}.tif")).ReadAsArray()
        return np.where(cells == -9999, np.nan, cells)

    def write(name: str, cells: np.ndarray) -> None:
        like = gdal.Open(str(folder / "terrain.tif"))
        copy = gdal.GetDriverByName("GTiff").CreateCopy(str(folder / f"{name}.tif"), like)
        copy.GetRasterBand(1).WriteArray(np.nan_to_num(cells, nan=-9999))

    terrain, depth = read("terrain"), read("depth_3_extreme")
    write("level", terrain + depth)
    write("depth_cm", 100 * depth)
    write("velocity_cm", 100 * read("velocity_3_extreme"))
    height = (terrain - terrain.min()) / np.ptp(terrain)
    write("gust_2", 24 + 8 * height)
    write("gust_50", 33 + 12 * height)
    write("shaking", 0.3 - 0.2 * height)
    west = [0, 0, depth.shape[1] // 2, depth.shape[0]]
    gdal.Translate(str(folder / "depth_west.tif"), rasters(folder, "depth")[2], srcWin=west)
    _write_other_forms(folder)


def _write_other_forms(folder: Path) -> None:
    """The mildest flood as the classes of a river map, and all three as the steps of a series."""
    depths = rasters(folder, "depth")
    classes = gdal.Translate(str(folder / "classes.tif"), depths[0], noData=0)
    band = classes.GetRasterBand(1)
    band.WriteArray(np.digitize(gdal.Open(depths[0]).ReadAsArray(), [0, 0.5, 1, 2, 4], right=True))
    gdal.Translate(str(folder / "steps.tif"), gdal.BuildVRT("", depths, separate=True))


def _write_model(path: Path) -> None:
    """A model that is not the default one."""
    model = json.loads((ROOT / "tests/data/model_format_1.json").read_text(encoding="utf-8"))
    model["health"]["variables"][0]["fields"] = ["age"]
    model["risk"] = {
        "weights": {"exposure": 0.5, "health": 0.2, "criticality": 0.3},
        "class_limits": [0.2, 0.4, 0.7],
    }
    path.write_text(json.dumps(model), encoding="utf-8")


def _run_earlier_steps(folder: Path, run: Runner) -> None:
    """The results that other algorithms start from."""

    def file(name: str) -> str:
        return str(folder / f"{name}.gpkg")

    flood = {"DEPTH": rasters(folder, "depth"), "VELOCITY": rasters(folder, "velocity")}
    for variation in ("", "_rich", "_untidy", "_degrees", "_bare"):
        stations, assessed = file(f"stations{variation}"), file(f"assessed{variation}")
        run("gridrisk:assess", INPUT=stations, **flood, OUTPUT=assessed)
    own = {"INPUT": file("stations_rich"), "MODEL": str(folder / "model.json")}
    run("gridrisk:assess", **own, **flood, OUTPUT=file("assessed_own"))
    soil = {"FACTOR_1": file("soil"), "FACTOR_1_RULE": 1, "FACTOR_1_FIELD": "soil"}
    for variation in ("", "_untidy"):
        mains = {"INPUT": file(f"mains{variation}"), "REPAIRS": file("repairs"), "YEAR": 2025}
        run("gridrisk:sections", **mains, **soil, OUTPUT=file(f"sections{variation}"))
    run(
        "gridrisk:fitfailures",
        INPUT=file("sections"),
        FAILURES_FIELD="n_any",
        NUMERIC_FIELDS=["age", "dn", "soil"],
        CATEGORY_FIELDS=["material"],
        ALPHA=1,
        SAMPLES=5,
        FOLDS=0,
        FITTED_MODEL=str(folder / "fitted.json"),
        OUTPUT="TEMPORARY_OUTPUT",
    )
    assets = {"LINES": file("lines"), "STATIONS": file("stations")}
    run("gridrisk:faultlog", FAULTS=file("faults"), **assets, YEARS=25, RATES=file("own_rates"))
