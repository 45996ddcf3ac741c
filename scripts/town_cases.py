"""Runs of every algorithm on the sample town, which together reach its options and inputs.

`compare.py` makes all of them, and the tests some. An algorithm's first case is its fullest.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from town_inputs import rasters


@dataclass(frozen=True)
class Case:
    algorithm: str
    name: str
    parameters: dict[str, Any]
    """Only the inputs: whoever runs the case sets the destinations."""
    language: str = "en"
    suffix: str = "gpkg"
    """The format of the sinks."""
    refused: bool = False
    """Whether the run is meant to end in an error."""


def cases(folder: Path) -> list[Case]:
    """All cases, on the files that `town_inputs.make_inputs` puts into `folder`."""
    town = _Town(folder)
    groups = (_flood, _statistics, _planning, _grid, _failure_data, _hazards, _failure_models)
    found = [case for group in groups for case in group(town)]
    found += _grid_import(town)
    found += [_case("sampledata", "full"), _case("sampledata", "another seed", SEED=2)]
    full = [case for case in found if case.name == "full"]
    return found + [replace(case, name="German", language="de") for case in full]


@dataclass(frozen=True)
class _Town:
    folder: Path

    def __call__(self, name: str) -> str:
        """The path of a file, which is a GeoPackage unless it has a suffix."""
        return str(self.folder / (name if "." in name else f"{name}.gpkg"))

    def flood(self) -> dict[str, list[str]]:
        return {name: rasters(self.folder, name.lower()) for name in ("DEPTH", "VELOCITY")}

    def wires(self, variation: str = "", switches: bool = True) -> dict[str, str]:
        """The grid without its stations."""
        layers = {
            "LINES": self(f"lines{variation}"),
            "SOURCES": self("sources" if variation == "_untidy" else f"sources{variation}"),
        }
        if switches:
            layers["SWITCHES"] = self(f"switches{variation}")
        return layers

    def grid(self, variation: str = "", switches: bool = True) -> dict[str, str]:
        return {"STATIONS": self(f"assessed{variation}"), **self.wires(variation, switches)}


def _case(algorithm: str, name: str, *shared: dict[str, Any], **own: Any) -> Case:
    """Of parameters with the same name, the last counts."""
    parameters = {key: value for part in (*shared, own) for key, value in part.items()}
    return Case(algorithm, name, parameters)


def _refused(algorithm: str, name: str, *shared: dict[str, Any], **own: Any) -> Case:
    return replace(_case(algorithm, name, *shared, **own), refused=True)


# fmt: off
def _flood(town: _Town) -> Iterator[Case]:
    flood, model = town.flood(), {"MODEL": town("model.json")}
    extreme = {"DEPTH": flood["DEPTH"][2:]}
    plain, rich, untidy, bare = (
        {"INPUT": town(f"stations{variation}")} for variation in ("", "_rich", "_untidy", "_bare")
    )
    yield _case("assess", "full", rich, flood, SCENARIOS="rare,exceptional,extreme")
    yield _case("assess", "untidy", untidy, flood)
    yield _case("assess", "worst", untidy, extreme, MISSING=1, SCORE_LIMITS=1, NODATA=1)
    yield _case("assess", "own model", rich, extreme, model, NAME_FIELD="station_id")
    yield _case("assess", "only places", bare, extreme)
    yield _case("assess", "again with fewer scenarios", extreme, INPUT=town("assessed"))
    yield replace(_case("assess", "shapefile", untidy, extreme), suffix="shp")

    yield _case("exposure", "full", rich, flood, BUFFER=1.5)
    yield _case("exposure", "outlines", flood, model, INPUT=town("outlines"))
    yield _case("exposure", "degrees", extreme, INPUT=town("stations_degrees"), RADIUS=6)
    yield _case("exposure", "levels", plain, DEPTH=[town("level.tif")], TERRAIN=town("terrain.tif"))
    yield _case("exposure", "centimetres", plain, DEPTH=[town("depth_cm.tif")], DEPTH_UNIT=1,
                VELOCITY=[town("velocity_cm.tif")], VELOCITY_UNIT=1, RADIUS=0)
    yield _case("exposure", "half a map", untidy, DEPTH=[town("depth_west.tif")], DEPTH_UNIT=2)
    forms = {"DEPTH": [town("classes.tif"), town("steps.tif")], "CLASSES": "hwrm"}
    for algorithm in ("exposure", "assess"):
        yield _case(algorithm, "classes and steps", rich, forms, STEP_MINUTES=20)
    yield _case("exposure", "wrong order", plain, DEPTH=flood["DEPTH"][::-1])
    yield _refused("exposure", "too few velocities", plain, flood, VELOCITY=flood["VELOCITY"][:1])

    for name in ("health", "criticality"):
        yield _case(name, "full", rich)
        yield _case(name, "untidy", untidy)
        yield _case(name, "best", untidy, MISSING=2)
        yield _case(name, "own model", rich, model)
        yield replace(_case(name, "text file", INPUT=town("german.csv"), MISSING=1), suffix="csv")
        yield _refused(name, "no fields", bare)
    yield _case("criticality", "quantiles", plain, SCORE_LIMITS=1, POWER_FIELD="peak_kw")

    houses = {"CONNECTIONS": town("connections")}
    yield _case("supply", "full", rich, houses, FACILITIES=town("facilities_rich"))
    yield _case("supply", "nearest", plain, houses, JOIN=1, MAX_DISTANCE=120, UNCONNECTED=1)
    yield _case("supply", "untidy", untidy, CONNECTIONS=town("connections_untidy"))
    yield _case("supply", "text file", INPUT=town("assessed"), CONNECTIONS=town("connections.csv"))
    yield _case("supply", "only facilities", bare, FACILITIES=town("facilities_degrees"))
    yield _refused("supply", "nothing to count", plain)

    yield _case("riskindex", "full", INPUT=town("assessed_rich"), SCENARIOS="a;b;c")
    yield _case("riskindex", "untidy", model, INPUT=town("assessed_untidy"))
    yield _case("riskindex", "chosen fields", INPUT=town("assessed"),
                EXPOSURE_FIELDS=["expo_3"], HEALTH_FIELD="node")
    yield _case("riskindex", "empty indices", INPUT=town("assessed_bare"))
    yield _refused("riskindex", "no exposure", bare)

    yield _case("chain", "full", rich, flood, FAILED_FIELD="failed")
    yield _case("chain", "without outages", untidy, extreme)


def _statistics(town: _Town) -> Iterator[Case]:
    plain, rich, untidy, degrees = (
        {"INPUT": town(f"assessed{variation}")}
        for variation in ("", "_rich", "_untidy", "_degrees")
    )
    one = {"FIELDS": ["risk_3"], "PERMUTATIONS": 999}
    yield _case("moran", "full", rich, K_VALUES="4,8")
    yield _case("moran", "untidy", untidy, one, SEED=5)
    yield _case("moran", "no permutations", degrees, one, K_VALUES="6", PERMUTATIONS=0)
    yield _refused("moran", "too many neighbours", plain, one, K_VALUES="80")

    yield _case("clusters", "full", rich)
    yield _case("clusters", "untidy", untidy, one, K=5, CORRECTION=1, ALPHA=0.1, SEED=5)
    yield _case("clusters", "shortest band", degrees, one, WEIGHTS=1, INFERENCE=1)
    yield _case("clusters", "band with islands", plain, one, WEIGHTS=1, DISTANCE=200, CORRECTION=2)
    yield _case("clusters", "queen", one, INPUT=town("heights"), FIELDS=["height_mean"],
                WEIGHTS=2, INFERENCE=2)
    yield _refused("clusters", "queen on points", plain, one, WEIGHTS=2)

    failed = {"FAILED_FIELD": "failed"}
    yield _case("validate", "full", rich, failed)
    yield _case("validate", "untidy", untidy, failed, RISK_FIELD="expo_2", LIMIT=0.3)
    yield _case("validate", "area", degrees, failed, AREA=town("soil_part"))
    yield _case("validate", "no better than chance", plain, failed, RISK_FIELD="node")
    yield _refused("validate", "not an outage field", plain, FAILED_FIELD="zone")
    yield _case("calibrate", "full", rich)
    yield _case("calibrate", "by a map", plain, DEPTH_FIELD="depth_1", VELOCITY_FIELD="veloc_1")
    yield _refused("calibrate", "no depths", plain, DEPTH_FIELD="power_kva")


def _planning(town: _Town) -> Iterator[Case]:
    plain, rich, untidy, bare = (
        {"INPUT": town(f"assessed{variation}")} for variation in ("", "_rich", "_untidy", "_bare")
    )
    own = {"INPUT": town("assessed_own"), "MODEL": town("model.json")}
    periods = {"RETURN_PERIODS": "30,100,1000"}
    stakes = {**periods, "COST": 60_000, "OUTAGE_HOURS": 72, "VOLL": 4900}
    own_curve = {"COST_MODEL": 2, "COST_CURVE": "0.3:20; 1:100"}
    yield _case("annualloss", "full", rich, stakes)
    yield _case("annualloss", "only chances", bare, periods)
    yield _case("annualloss", "only repairs", plain, periods, COST=60_000, COST_MODEL=1, RARE_END=1)
    yield _case("annualloss", "only supply", plain, periods, OUTAGE_HOURS=10, VOLL=9000)
    yield _case("annualloss", "untidy", untidy, stakes, own_curve, MILD_END=1, HARMLESS_YEARS=10)
    yield _case("annualloss", "chosen fields", plain, stakes, own_curve, RETURN_PERIODS="100",
                EXPOSURE_FIELDS=["expo_2"], DEPTH_FIELDS=["depth_3"])
    yield _case("annualloss", "by the repairs", plain, periods, town.wires(""), DURATION=1,
                VOLL=4900, CREWS=2, REPAIR_HOURS=8, ACCESS_HOURS=6)
    yield _refused("annualloss", "too few periods", plain, RETURN_PERIODS="30,100")

    yield _case("sensitivity", "full", rich, RUNS=200)
    yield _case("sensitivity", "untidy", untidy, RUNS=100, TOP=5, SEED=3, WEIGHT_RANGE=50,
                DEPTH_RANGE=10, VELOCITY_RANGE=0, JUDGEMENT_RANGE=2, HEALTH_RANGE=0.3)
    yield _case("sensitivity", "only exposure", bare, RUNS=100, THRESHOLD_RANGE=60)
    yield _case("sensitivity", "own model", own, RUNS=100)
    yield _refused("sensitivity", "wrong model", INPUT=own["INPUT"], RUNS=100)
    yield _refused("sensitivity", "not assessed", INPUT=town("stations"))

    budget = {**stakes, "BUDGET": 60_000}
    yield _case("protect", "full", rich, budget, town.wires("_rich"), DRAWS=200)
    yield _case("protect", "within limits", plain, budget, town.wires(""), DRAWS=100, LIMITS=1)
    yield _case("protect", "in the grid", plain, budget, town.wires(""), DRAWS=100, CHOICE=1)
    yield _case("protect", "without a grid", plain, budget)
    yield _case("protect", "own measures", rich, budget, own_curve, MEASURES=town("measures.csv"),
                DISCOUNT=2, YEARS=30, MILD_END=1, RARE_END=1)
    yield _case("protect", "untidy", untidy, budget, COST_MODEL=1)
    yield _case("protect", "untidy grid", untidy, budget, town.wires("_untidy"), DRAWS=100,
                DAMAGE=1, SEED=4)
    yield _case("protect", "own model", own, budget)
    yield _case("protect", "nothing pays", bare, periods, COST=100, BUDGET=20_000)
    yield _refused("protect", "lines without sources", plain, budget, LINES=town("lines"))


def _grid(town: _Town) -> Iterator[Case]:
    plain, rich, untidy = town.grid(), town.grid("_rich"), town.grid("_untidy")
    unswitched, degrees = town.grid(switches=False), town.grid("_degrees")
    yield _case("loadflow", "full", rich, GENERATION=50, MIN_VOLTAGE=0.95, LOADING_LIMIT=20)
    yield _case("loadflow", "plain", plain, COS_PHI=0.9)
    yield _case("loadflow", "closed rings", unswitched)
    yield _case("loadflow", "untidy", untidy)
    yield _refused("loadflow", "no electrical data", plain, LINES=town("lines_bare"))

    flooded = {"FAILED": '"expo_3" >= 0.5'}
    yield _case("outage", "full", rich, flooded, OUTAGE_HOURS=48)
    yield _case("outage", "within limits", plain, FAILED='"expo_2" >= 0.5', OUTAGE_HOURS=48,
                LIMITS=1)
    yield _case("outage", "nothing fails", plain)
    yield _case("outage", "no switch layer", unswitched, flooded, DAMAGE=1, MANUAL_MINUTES=30)
    yield _case("outage", "no switches at all", unswitched, FAILED="fid = 20", BAY_SWITCHES=2)
    yield _case("outage", "degrees", degrees, FAILED='"expo_1" >= 0.5', BAY_SWITCHES=1,
                REMOTE_MINUTES=1, SNAP=2, BAY_DISTANCE=5, OUTAGE_HOURS=12)
    yield _case("outage", "passing through", plain, flooded, DAMAGE=2,
                STATIONS=town("assessed_bare"))
    yield _case("outage", "source fails", plain, FAILED_SOURCES="true", OUTAGE_HOURS=3)
    unsure = {"FAILED": 'CASE WHEN fid % 9 > 0 THEN "expo_2" >= 0.5 END', "OUTAGE_HOURS": 24}
    for missing, name in enumerate(("untidy", "worst", "best")):
        yield _case("outage", name, untidy, unsure, MISSING=missing)
    yield _refused("outage", "unknown field", plain, FAILED='"expo_9" > 0')
    crews = {"CREWS": 2, "REPAIR_HOURS": 8, "ACCESS_HOURS": 6}
    yield _case("recovery", "full", rich, flooded, crews, GENERATORS="400; 250", LIMITS=1)
    yield _case("recovery", "nothing fails", plain)
    yield _case("recovery", "untidy", untidy, unsure, GENERATORS="2 x 400")
    yield _case("recovery", "source fails", degrees, FAILED_SOURCES="true", OUTAGE_HOURS=3)
    yield _refused("recovery", "no repair time", plain, flooded)

    fallback = {"RATE": 0.05, "REPAIR_HOURS": 8}
    yield _case("reliability", "full", rich, MAX_MWH=0.03, MAX_LEFT_MW=0.3)
    yield _case("reliability", "plain", plain)
    yield _case("reliability", "within limits", plain, LIMITS=1)
    yield _case("reliability", "no switch layer", unswitched, MAX_HOURS=1, WARNING_SHARE=0.5)
    yield _case("reliability", "degrees", degrees, IGNORED_MINUTES=3, RESERVE_HOURS=0.5)
    yield _case("reliability", "untidy", untidy, fallback)
    yield _case("reliability", "unknown rates", untidy)
    yield _case("reliability", "only places", plain, fallback, STATIONS=town("outlines"),
                LINES=town("lines_bare"))
    yield _refused("reliability", "no rates", plain, LINES=town("lines_bare"))

    yield _case("remoteswitches", "full", rich, BUDGET=40_000)
    yield _case("remoteswitches", "those that pay", plain, SELECTION=1, COST=900, VOLL=20_000,
                COUNT=3, DISCOUNT=3, YEARS=15, CANDIDATES='"open" = 1 OR fid % 4 = 0')
    yield _case("remoteswitches", "assumed switches", unswitched, COUNT=1, IGNORED_MINUTES=3)
    yield _case("remoteswitches", "untidy", untidy, fallback, COUNT=2)
    yield _case("remoteswitches", "within limits", plain, COUNT=2, LIMITS=1)
    yield _case("remoteswitches", "growth", plain, COUNT=1, GROWTH=80, BASE_YEAR=2025,
                TARGET_YEAR=2040, CASE_TABLE=["winter", 100, 0, 0.5, "summer", 40, 100, 0.5])
    yield _case("remoteswitches", "none pays", plain, SELECTION=1)

    lines, switches = {"NEW_LINES": town("new_lines")}, {"NEW_SWITCHES": town("new_switches")}
    yield _case("variants", "full", rich, lines, switches, MAX_MWH=0.03)
    yield _case("variants", "only lines", degrees, lines, VOLL=200_000, YEARS=30, DISCOUNT=2)
    yield _case("variants", "untidy", untidy, fallback, lines, switches, SWITCH_YEARS=10,
                VOLL=2_000_000)
    yield _case("variants", "within limits", plain, lines, switches, LIMITS=1)
    yield _case("variants", "proposals", plain, MAX_LENGTH=200, PROPOSAL_COUNT=2, GROWTH=80,
                BASE_YEAR=2025, TARGET_YEAR=2040)
    yield _case("variants", "no cost", plain, NEW_LINES=town("new_lines_rich"))
    yield _refused("variants", "nothing drawn", plain)


def _grid_import(town: _Town) -> Iterator[Case]:
    file = {"INPUT": town("pandapower.json")}
    yield _case("importgrid", "full", file)
    yield _case("importgrid", "low voltage", file, VOLTAGE=0.4, CRS="EPSG:4258")
    yield _refused("importgrid", "no such level", file, VOLTAGE=10)
    yield _refused("importgrid", "foreign file", INPUT=town("model.json"))


def _failure_data(town: _Town) -> Iterator[Case]:
    plain, rich, untidy = (
        {"LINES": town(f"lines{variation}"), "STATIONS": town(f"stations{variation}")}
        for variation in ("", "_rich", "_untidy")
    )
    hours = {"CABLE_HOURS": 15, "OVERHEAD_HOURS": 6, "SWITCHGEAR_HOURS": 7, "TRANSFORMER_HOURS": 8}
    yield _case("failurerates", "full", rich, hours)
    yield _case("failurerates", "TINETZ", plain, DATA=1, DEFERRED=2)
    yield _case("failurerates", "deferred apart", plain, DATA=1, DEFERRED=3)
    yield _case("failurerates", "own rates", plain, RATES=town("own_rates"), NEUTRAL=1, DEFERRED=1)
    yield _case("failurerates", "untidy", untidy)
    yield _case("failurerates", "assumptions", untidy, LINE_TYPE=1, OTHER_VOLTAGES=1, NEUTRAL=2)
    yield _case("failurerates", "only lines", LINES=town("lines_bare"), LINE_TYPE=2, VOLTAGE=10)
    yield _case("failurerates", "only stations", STATIONS=town("stations_bare"))
    yield _refused("failurerates", "no assets")

    yield _case("faultlog", "full", rich, FAULTS=town("faults_rich"), YEARS=25)
    yield _case("faultlog", "untidy", untidy, FAULTS=town("faults_untidy"), YEARS=10, NEUTRAL=1)
    yield _case("faultlog", "only lines", LINES=town("lines_degrees"), FAULTS=town("faults_rich"),
                YEARS=25, MAX_DISTANCE=5)
    yield _case("faultlog", "only stations", STATIONS=town("stations"), FAULTS=town("faults"),
                YEARS=25)


def _hazards(town: _Town) -> Iterator[Case]:
    plain, rich, untidy = town.grid(), town.grid("_rich"), town.grid("_untidy")
    degrees = town.grid("_degrees", switches=False)
    ict = {"ICT_NODES": town("ict_nodes_rich"), "ICT_LINKS": town("ict_links")}
    curves, draws = {"FRAGILITY": town("fragility.csv")}, {"DRAWS": 500}
    flood = {"HAZARD": town("depth_2_exceptional.tif"),
             "FRAGILITY_TABLE": ["station", "flood", "0.3", "-", "ict", "flood", "0.1", "-"]}
    yield _case("footprint", "full", rich, ict, curves, draws, HAZARD=town("shaking.tif"),
                CORRELATION=0.5, SPACING=250)
    yield _case("footprint", "field", plain, draws, PROBABILITY_FIELD="expo_2")
    yield _case("footprint", "line field", rich, draws, LINE_PROBABILITY_FIELD="chance",
                DAMAGE=1, SEED=2, ICT_NODES=town("ict_nodes"), BACKUP_FAILURE=0.5)
    yield _case("footprint", "flood", degrees, ict, flood, draws, RADIUS=5, DAMAGE=2)
    yield _case("footprint", "untidy", untidy, ict, flood, draws)
    yield _case("footprint", "nothing known", plain, flood, draws, NODATA=1)
    yield _case("footprint", "untidy field", untidy, draws, PROBABILITY_FIELD="expo_3")
    transformers = {"FRAGILITY_TABLE": ["transformer", "weibull", "0.7", "3"]}
    yield _case("footprint", "transformers", plain, transformers, draws, HAZARD=town("shaking.tif"))
    meshed = town.grid(switches=False)
    cascade = {"CASCADE": 1, "TRIP_LOADING": 80, "HIDDEN_FAILURE": 0.02, "LIMITS": 1,
               "CASE_TABLE": ["winter", "100", "0", "0.5", "summer", "60", "100", "0.5"]}
    yield _case("footprint", "cascade", meshed, cascade, curves, draws, HAZARD=town("shaking.tif"))
    yield _refused("footprint", "no event", plain)

    gusts = {"GUST_2": 28, "GUST_50": 38, "YEARS": 200}
    yield _case("storm", "full", rich, ict, gusts, FAILURES_PER_YEAR=0.5, ICT_OVERHEAD=1)
    yield _case("storm", "rasters", degrees, GUST_2_RASTER=town("gust_2.tif"),
                GUST_50_RASTER=town("gust_50.tif"), YEARS=100, SCALE=120, SHAPE=3, SPACING=400,
                STORMS_PER_YEAR=10, SCATTER=0.3, CORRELATION_KM=5, DECAY_KM=100, DIRECTION=45,
                SPREAD=20, SEED=2)
    yield _case("storm", "untidy", untidy, ict, gusts, FAILURES_PER_YEAR=0.2)
    yield _case("storm", "cascade", meshed, cascade, gusts, FAILURES_PER_YEAR=0.5)
    yield _refused("storm", "gusts swapped", plain, GUST_2=38, GUST_50=28, FAILURES_PER_YEAR=1)

    zones = {"ZONES": town("zones"), "YEARS": 20_000}
    yield _case("earthquake", "full", rich, ict, zones, curves, CORRELATION=0.3)
    yield _case("earthquake", "plain", plain, zones, CONVERSION=1)
    yield _case("earthquake", "degrees", degrees, zones, ZONES=town("zones_degrees"), CONVERSION=2,
                C0=0.3, C1=0.3, SPREADING=2.5, ABSORPTION=0.004, DAMAGE=2, SEED=2)
    yield _case("earthquake", "untidy", untidy, ict, zones)
    yield _case("earthquake", "transformers", plain, zones, transformers)
    yield _case("earthquake", "cascade", meshed, cascade, zones)
    yield _refused("earthquake", "zones without rates", plain, ZONES=town("soil"))


def _failure_models(town: _Town) -> Iterator[Case]:
    year = {"YEAR": 2025}
    factors = {
        "FACTOR_1": town("soil"), "FACTOR_1_RULE": 1, "FACTOR_1_FIELD": "soil",
        "FACTOR_2": town("lines"), "FACTOR_2_DISTANCE": 15, "FACTOR_2_NAME": "near_cable",
        "FACTOR_3": town("stations"), "FACTOR_3_RULE": 2, "FACTOR_3_FIELD": "load_kw",
        "FACTOR_3_DISTANCE": 60,
        "FACTOR_4": town("soil_rich"), "FACTOR_4_RULE": 1, "FACTOR_4_FIELD": "ground",
        "FACTOR_4_ORDER": "sand; loam; clay",
    }
    yield _case("sections", "full", year, factors, INPUT=town("mains"), REPAIRS=town("repairs"))
    yield _case("sections", "untidy", year, INPUT=town("mains_untidy"), MAX_DISTANCE=2,
                REPAIRS=town("repairs_untidy"), MODES="digger = Baggerschaden", MAX_LENGTH=0)
    yield _case("sections", "degrees", year, INPUT=town("mains_degrees"), MAX_LENGTH=30,
                FACTOR_1=town("soil_part"))
    yield _case("sections", "points by id", year, INPUT=town("stations"), REPAIRS=town("faults"),
                KEY_FIELD="station_id")

    plain, untidy = {"INPUT": town("sections")}, {"INPUT": town("sections_untidy")}
    fit = {"FAILURES_FIELD": "n_any", "NUMERIC_FIELDS": ["age", "dn", "length_m"],
           "CATEGORY_FIELDS": ["material", "soil"], "SAMPLES": 6}
    yield _case("fitfailures", "full", plain, fit, FOLDS=3)
    yield _case("fitfailures", "as in the source", plain, fit, FAILURES_FIELD="n_hole", CASES=1,
                ALL_FAILURES_FIELD="n_any", FINAL=1, FOLDS=0, CUTOFF=0.6, SEED=2)
    yield _case("fitfailures", "untidy", untidy, fit, ALPHA=1, FOLDS=2)
    yield _case("fitfailures", "measured lines", INPUT=town("mains_rich"), FAILURES_FIELD="breaks",
                NUMERIC_FIELDS=["year_laid"], SAMPLES=3, FOLDS=0)
    yield _case("fitfailures", "points", INPUT=town("assessed_untidy"), FAILURES_FIELD="failed",
                NUMERIC_FIELDS=["risk_3", "load_kw"], SAMPLES=3, FOLDS=0)
    yield _refused("fitfailures", "no factors", plain, FAILURES_FIELD="n_any")

    fitted = {"FITTED_MODEL": town("fitted.json")}
    works = {"WORKS": town("soil_part"), "WORKS_FIELD": "dn", "WORKS_VALUE": "200"}
    yield _case("predictfailures", "full", plain, fitted, works, YEARS_AHEAD=10, BUDGET_KM=2)
    yield _case("predictfailures", "today", plain, fitted)
    yield _case("predictfailures", "untidy", untidy, fitted, works, WORKS_FIELD="material",
                WORKS_VALUE="PE", WORKS_DISTANCE=30, BUDGET_COUNT=25, BREAKS="0.02; 0.05; 0.2; 0.4")
    yield _refused("predictfailures", "factors missing", fitted, INPUT=town("mains"))

    yield _case("corrosion", "full", plain, year, FAILURES_FIELD="n_hole")
    yield _case("corrosion", "linear", untidy, year, PIT_MODEL=1, RATE=0.08, FERROUS="Holz")
    yield _case("corrosion", "Rossum", untidy, year, PIT_MODEL=2, ROSSUM_CONSTANT=20,
                RESISTIVITY=3000, SOILS=town("soils.csv"))
    yield _case("corrosion", "own fields", plain, year, PIT_MODEL=2, ROSSUM_CONSTANT=5,
                RESISTIVITY_FIELD="dn")
    yield _refused("corrosion", "linear without a rate", plain, year, PIT_MODEL=1)
# fmt: on
