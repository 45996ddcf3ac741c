"""A study of six stations in a row, small enough to be worked out by hand.

| Station | Threshold | HQ10 | HQ100 | Customers | Repair |
|---|---|---|---|---|---|
| Mühle | 10 cm | dry | 41 cm | 312 | 50,000 € |
| Ring 10 | 30 cm | 90 cm | 200 cm | 20 | 10,000 € |
| Ring 2 | 50 cm | dry | 20 cm | 1 | 10,000 € |
| Berg | none | dry | dry | 40 | 10,000 € |
| <b>Hof</b> | 30 cm | dry | 100 cm | unknown | 200,000 € |
| Fern | 30 cm | off the map | off the map | 7 | 10,000 € |

With floods of 10 and 100 years, a year's mean is 0.045 of the first and 0.055 of the second.
"""

import json
from dataclasses import replace

from qgis.core import QgsCoordinateTransformContext

from gridrisk.core.planning.settings import LossSettings
from gridrisk.core.study.evaluator import Evaluator
from gridrisk.core.study.study import (
    MapSources,
    MeasureRow,
    Study,
    StudyGrid,
    StudyPlan,
    StudyScenario,
    TableSource,
)
from gridrisk.processing_provider.inputs.study_files import StudyFiles
from support import UTM, X0, Y0, raster

MILL, RING_10, RING_2, HILL, FARM, FAR = range(6)
STATIONS = {
    "station_id": ["S1", "S2", "S3", "S4", "S5", "S6"],
    "name": ["Mühle", "Ring 10", "Ring 2", "Berg", "<b>Hof</b>", "Fern"],
    "threshold_m": [0.1, 0.3, 0.5, None, 0.3, 0.3],
    "customers": [312, 20, 1, 40, None, 7],
    "repair_eur": [50_000, 10_000, 10_000, 10_000, 200_000, 10_000],
}
PLACES = [[X0 + x, Y0 + 50] for x in (50, 150, 250, 350, 450, 950)]
DEPTHS_M = {10: [0, 0.9, 0, 0, 0], 100: [0.41, 2, 0.2, 0, 1]}
MEASURES = (
    MeasureRow(measure="plinth", kind="raise", height_cm=50, cost=9000),
    MeasureRow(measure="wall", kind="seal", height_cm=120, cost=20_000),
)


def small_study(folder, **columns):
    """With other or further `columns` of the stations; None leaves one out."""
    columns = {name: own for name, own in {**STATIONS, **columns}.items() if own is not None}
    scenarios = [
        StudyScenario(f"HQ{years}", MapSources(raster(folder / f"{years}.tif", own, 100.0)), years)
        for years, own in DEPTHS_M.items()
    ]
    return Study(
        stations=written(folder / "stations.geojson", "Point", PLACES, columns),
        scenarios=tuple(scenarios),
        costs=LossSettings(),
    )


def with_plan(study, budget_eur):
    """The horizon is 20 years without interest, so that a benefit is 20 yearly savings."""
    plan = StudyPlan(budget_eur, measures=MEASURES)
    settings = replace(plan.settings, years=20, discount_percent=0)
    return replace(study, plan=replace(plan, settings=settings))


def with_grid(study, folder):
    """One feeder from the far end: Fern, Hof, Berg, Ring 2, Ring 10, Mühle."""
    source = [X0 + 1050, Y0 + 50]
    courses = [list(ends) for ends in zip(PLACES, [*PLACES[1:], source])]
    grid = StudyGrid(
        lines=written(folder / "lines.geojson", "LineString", courses, {}),
        sources=written(folder / "sources.geojson", "Point", [source], {"name": ["UW"]}),
    )
    return replace(study, grid=grid)


def with_classes(study, folder):
    """One scenario of the classes up to 50 cm, over 50 cm, up to 50 cm, dry, up to 50 cm."""
    path = raster(folder / "classes.tif", [1, 2, 1, 0, 1], 100.0, dtype="u1", nodata=0)
    maps = MapSources(path, classes="1=0..0.5; 2=0.5..")
    return replace(study, scenarios=(StudyScenario("HQ100", maps, 100),))


def without_periods(study):
    scenarios = tuple(replace(own, return_period=None) for own in study.scenarios)
    return replace(study, scenarios=scenarios)


def evaluated(study):
    return Evaluator(StudyFiles(QgsCoordinateTransformContext())).results(study)


def plain(text):
    """With ordinary spaces."""
    return text.replace("\u00a0", " ").replace("\u202f", " ")


def written(path, kind, shapes, columns):
    features = [
        {
            "type": "Feature",
            "geometry": {"type": kind, "coordinates": shape},
            "properties": {name: values[row] for name, values in columns.items()},
        }
        for row, shape in enumerate(shapes)
    ]
    crs = {"type": "name", "properties": {"name": UTM}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return TableSource(str(path))
