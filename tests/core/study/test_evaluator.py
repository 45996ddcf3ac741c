"""After a change only what it touches runs again, and the result is that of a run from scratch."""

import random
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateTransformContext

from gridrisk.core.errors import CancelledError, InputError
from gridrisk.core.grid import Damage, LimitMode, RecoverySettings
from gridrisk.core.maps.units import LengthUnit
from gridrisk.core.planning import ProtectionSettings
from gridrisk.core.progress import Progress
from gridrisk.core.risk import default_model
from gridrisk.core.study.evaluator import Evaluator
from gridrisk.core.study.study import MeasureRow, StudyRecovery, TableSource
from gridrisk.core.study.study_file import load_study
from gridrisk.processing_provider.inputs.study_files import StudyFiles

KEYS = [f"ONS-{n:03}" for n in range(1, 61)]
PLINTH = MeasureRow("plinth", "raise", 80, 9000)


def evaluator():
    return Evaluator(StudyFiles(QgsCoordinateTransformContext()))


@pytest.fixture
def study(town, tmp_path):
    """A copy, whose files may be changed. Few draws keep the plan quick."""
    folder = shutil.copytree(Path(town["STUDY"]).parent, tmp_path / "town")
    whole = load_study(folder / "study.json")
    plan = replace(whole.plan, settings=ProtectionSettings(draws=20))
    return replace(whole, plan=plan, recovery=None)


def tables_of(results):
    steps = [results.supply, results.exposure, results.health, results.criticality, results.risk]
    steps += [results.loss, results.plan, *results.outages, *results.recoveries]
    tables = [step and step.stations for step in steps]
    return [*tables, results.power, results.lines, results.switching, results.figures]


def assert_equal(partly, whole):
    for one, other in zip(tables_of(partly), tables_of(whole), strict=True):
        assert (one is None) == (other is None)
        if one is not None:
            assert (one.fields, one.notes) == (other.fields, other.notes)
            for name in one:
                np.testing.assert_array_equal(one[name], other[name], name)
    assert (partly.remarks, partly.hints) == (whole.remarks, whole.hints)
    assert repr(partly.plan and partly.plan.totals) == repr(whole.plan and whole.plan.totals)


def with_weights(study, exposure):
    model = study.model or default_model()
    rest = (1 - exposure) / 2
    weights = (exposure, rest, rest)
    return replace(study, model=replace(model, risk=replace(model.risk, weights=weights)))


def with_scenario(study, position, **changes):
    scenarios = list(study.scenarios)
    scenarios[position] = replace(scenarios[position], **changes)
    return replace(study, scenarios=tuple(scenarios))


def raise_water(path, factor):
    dataset = gdal.Open(path, gdal.GA_Update)
    band = dataset.GetRasterBand(1)
    cells = np.frombuffer(band.ReadRaster(), "f4")
    band.WriteRaster(
        0,
        0,
        band.XSize,
        band.YSize,
        np.where(cells > 0, cells * np.float32(factor), cells).tobytes(),
    )


def set_field(path, field, value):
    dataset = ogr.Open(path, 1)
    dataset.ExecuteSQL(f"UPDATE {Path(path).stem} SET {field} = {value} WHERE fid % 3 = 0")


def random_edit(study, first, rng):
    """`first` is the study as it began, from which parts come back."""
    position, key = rng.randrange(len(study.scenarios)), rng.choice(KEYS)
    scenario, plan, grid = study.scenarios[position], study.plan or first.plan, first.grid
    folder = Path(first.stations.source).parent

    def changed_file(change, *arguments):
        change(*arguments)
        return study

    edits = [
        lambda: replace(study, thresholds_m={**study.thresholds_m, key: rng.choice([0.05, 0.9])}),
        lambda: with_weights(study, rng.choice([0.4, 0.8])),
        lambda: replace(study, costs=replace(study.costs, repair_eur=rng.choice([None, 9e4]))),
        lambda: replace(study, costs=replace(study.costs, outage_h=rng.choice([None, 12]))),
        lambda: replace(study, plan=replace(plan, budget_eur=rng.choice([0, 2e4, 3e5]))),
        lambda: replace(study, plan=replace(plan, measures=(PLINTH,), forced={key: "plinth"})),
        lambda: replace(study, plan=replace(plan, excluded={key: ()})),
        lambda: replace(study, plan=None),
        lambda: replace(study, grid=rng.choice([None, replace(grid, limit_mode=LimitMode.OFF)])),
        lambda: replace(study, grid=replace(grid, damage=rng.choice(list(Damage)))),
        lambda: replace(study, scenarios=tuple(rng.sample(first.scenarios, rng.randint(1, 3)))),
        lambda: with_scenario(study, position, name=f"{scenario.name}!"),
        lambda: with_scenario(study, position, return_period=rng.choice([None, 11 + position])),
        lambda: with_scenario(study, position, maps=replace(scenario.maps, unit=LengthUnit.FEET)),
        lambda: with_scenario(study, position, maps=replace(scenario.maps, velocity="")),
        lambda: replace(study, assessment=replace(study.assessment, radius_m=rng.choice([0, 9]))),
        lambda: replace(study, connections=TableSource(str(folder / "connections.gpkg"))),
        lambda: replace(study, stations=replace(study.stations, fields={"power": "peak_kw"})),
        lambda: replace(study, stations=replace(study.stations, fields={"load": "peak_kw"})),
        lambda: replace(
            study, stations=replace(study.stations, labels={"condition": {"gut": "poor"}})
        ),
        lambda: changed_file(raise_water, scenario.maps.depth, 1.5),
        lambda: changed_file(set_field, study.stations.source, "customers", rng.randint(1, 500)),
    ]
    return rng.choice(edits)()


@pytest.mark.parametrize("seed", range(5))
def test_after_any_edits_the_results_are_those_of_a_run_from_scratch(study, seed):
    rng, kept, first = random.Random(seed), evaluator(), study
    for step in range(1, 13):
        study = random_edit(study, first, rng)
        if rng.random() < 0.2:
            seen, stop = [0], rng.random()
            cancelling = Progress(seen.append, lambda seen=seen, stop=stop: seen[-1] > stop)
            try:
                kept.results(study, cancelling)
            except CancelledError:
                assert seen[-1] > stop
        results = kept.results(study, with_plan=step % 4 != 1)
        if step % 4 == 0:
            assert_equal(results, evaluator().results(study))


def test_the_order_of_repair_follows_every_edit_and_is_kept_where_none_touches_it(study):
    crews = StudyRecovery(RecoverySettings(repair_h=8, generators_kva=[400]), sets_durations=True)
    study = replace(study, scenarios=study.scenarios[:2], plan=None, recovery=crews)
    kept = evaluator()
    failing = np.flatnonzero(kept.results(study).exposure.stations["expo_1"] >= 0.5)
    folder = Path(study.stations.source).parent
    edits = [
        lambda: replace(study, thresholds_m={KEYS[failing[0]]: 0.9}),
        lambda: with_weights(study, 0.2),
        lambda: replace(study, facilities=TableSource(str(folder / "facilities.gpkg"))),
        lambda: replace(study, stations=replace(study.stations, fields={"facilities": "node"})),
        lambda: replace(study, recovery=replace(crews, settings=replace(crews.settings, crews=3))),
    ]
    for edit in edits:
        assert_equal(kept.results(study := edit()), evaluator().results(study))
    kept.results(replace(study, costs=replace(study.costs, repair_eur=9e4)))
    assert set(kept.worked) == {"stakes", "loss"}


def test_a_change_runs_only_what_it_touches(study):
    kept = evaluator()
    kept.results(study)

    def worked(changed):
        nonlocal study
        kept.results(study := changed)
        return {name if isinstance(name, str) else name[0] for name in kept.worked}

    reading = {"read", "water", "grid", "outages"}
    assert worked(study) == set()
    after = {"outage with the plan"}  # Only where the plan keeps other stations from failing.
    assert worked(replace(study, plan=replace(study.plan, budget_eur=5e4))) == {"plan", *after}
    of_excluding = worked(replace(study, plan=replace(study.plan, excluded={KEYS[3]: ()})))
    assert of_excluding - after == {"plan"}
    of_costs = worked(replace(study, costs=replace(study.costs, repair_eur=9e4)))
    assert of_costs - after == {"stakes", "loss", "appraisal", "plan"}
    assert not worked(with_weights(study, 0.8)) & {*reading, "exposure", "outage", "health"}
    assert not worked(replace(study, thresholds_m={KEYS[3]: 0.9})) & {*reading, "health"}
    chosen = replace(study.stations, fields={"threshold": "load_kw"})
    assert not worked(replace(study, stations=chosen)) & reading
    assert not worked(with_scenario(study, 0, name="Other", return_period=5000)) & reading

    raise_water(study.scenarios[1].maps.depth, 2)
    assert kept.changed_sources() == [study.scenarios[1].maps.depth]
    worked(study)
    assert [name[1] for name in kept.worked if name[0] == "water"] == [study.scenarios[1].maps]
    assert kept.changed_sources() == []


def test_a_time_series_is_timed_for_another_threshold_without_being_read_again(study, tmp_path):
    """The water rises evenly to its peak in two hours, and falls as fast."""
    scenario = study.scenarios[2]
    peak = gdal.Open(scenario.maps.depth)
    path = str(tmp_path / "series.tif")
    series = gdal.Translate(path, peak, bandList=[1] * 5)
    cells = np.frombuffer(peak.ReadRaster(), "f4")
    for band, share in enumerate([0, 0.5, 1, 0.5, 0], 1):
        step = np.where(cells > 0, cells * np.float32(share), cells)
        size = peak.RasterXSize, peak.RasterYSize
        series.GetRasterBand(band).WriteRaster(0, 0, *size, step.tobytes())
    del series
    maps = replace(scenario.maps, depth=path, velocity="", step_minutes=60)
    study = replace(study, scenarios=(replace(scenario, maps=maps),), grid=None, plan=None)
    kept = evaluator()
    depth_m = kept.results(study).exposure.stations["depth_1"]
    row = int(np.nanargmax(depth_m))
    for share in (0.25, 0.9):
        changed = replace(study, thresholds_m={KEYS[row]: share * depth_m[row]})
        stations = kept.results(changed).exposure.stations
        assert ("water", maps) not in kept.worked
        assert stations["arrive_1"][row] == pytest.approx(2 * share, abs=1e-4)
        assert stations["above_1"][row] == pytest.approx(4 * (1 - share), abs=1e-4)


def test_a_correction_changes_just_its_station(study):
    study = replace(study, grid=None, plan=None)
    before = evaluator().results(study).exposure.stations
    corrected = replace(study, thresholds_m={KEYS[3].lower(): 0.77, "gone": 0.2})
    results = evaluator().results(corrected)
    after = results.exposure.stations
    assert np.flatnonzero(after["hw_used"] != before["hw_used"]).tolist() == [3]
    assert after["hw_used"][3] == 0.77
    assert "corrected in the study" in after.notes[3][0]
    assert any("were not applied: “gone”" in text for text in results.remarks.warnings)


def test_a_label_counts_as_what_the_planner_means_by_it(study):
    study = replace(study, grid=None, plan=None)
    set_field(study.stations.source, "condition", "'poor'")
    expected = evaluator().results(study).health.stations["health"]
    set_field(study.stations.source, "condition", "'So lala'")
    assert np.isnan(evaluator().results(study).health.stations["health"][2::3]).all()
    meant = replace(study.stations, labels={"Condition": {"so lala": "poor"}})
    found = evaluator().results(replace(study, stations=meant)).health.stations["health"]
    assert found.tolist() == expected.tolist()


def test_missing_files_are_all_named(study):
    for path in (study.grid.lines.source, study.scenarios[2].maps.velocity):
        Path(path).unlink()
    with pytest.raises(InputError, match=r"missing: .*velocity_3_extreme\.tif, .*lines\.gpkg"):
        evaluator().results(study)
