"""Measures GridRisk against its peers in one run, and prints the tables of docs/performance.md.

Give the names of some benchmarks to run only those. Each short time is the best of five.
"""

from __future__ import annotations

import json
import os
import re
import sys
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

import data
import numpy as np
from checkout import ROOT, import_as_gridrisk
from make_zip import make_zip
from measure import Cost, best, best_in_turns, process, seconds
from osgeo import gdal
from qgis_profile import Profile, run_arguments

HERE, FOLDER = Path(__file__).parent, ROOT / ".build" / "bench"
PERMUTATIONS, K = 9999, 8
missed: list[str] = []
remarks: list[str] = []


@cache
def profile() -> Profile:
    ready = Profile(FOLDER / "profile")
    ready.install(make_zip(FOLDER))
    process(ready.command(*run_arguments("setup")), ready.environment())
    return ready


def gridrisk(algorithm: str, **parameters: object) -> Cost:
    parameters.setdefault("OUTPUT", FOLDER / f"{algorithm}.gpkg")
    return process(
        profile().command(*run_arguments(algorithm, **parameters)), profile().environment()
    )


def script(name: str, *arguments: object) -> Cost:
    return process([sys.executable, HERE / name, *arguments])


def ratio(work: str, peer: str, ours: float, theirs: float, least: float = 0) -> None:
    aim, times = f"{least}×" if least else "", float(f"{theirs / ours:.3g}")
    print(
        f"| {work} | {ours:.2f} s | {peer} | {theirs:.2f} s | {times:g}× | {aim} |",
        flush=True,
    )
    if theirs / ours < least:
        missed.append(f"{work} against {peer}")


def exposure() -> None:
    """Flood maps come in both forms. In the second, only GridRisk searches around the stations."""
    _exposure("`exposure`, whole process; dry land is 0", 0)
    _exposure("`exposure`, whole process; dry land has no data", data.NODATA)


def _exposure(work: str, dry: int) -> None:
    (depths, velocities), stations = data.flood_rasters(FOLDER, dry), data.stations(FOLDER, 30_000)
    model, output, rasters = FOLDER / "zonal.model3", FOLDER / "zonal.gpkg", depths + velocities
    name = script("zonal_peer.py", "save", model, stations, *rasters).output.strip()
    without_plugin = Profile(FOLDER / "plain_profile")
    command = without_plugin.command(*run_arguments(str(model), **{name: output}))
    ours, peer, bare, decoding = best_in_turns(
        lambda: gridrisk("exposure", INPUT=stations, DEPTH=depths, VELOCITY=velocities).seconds,
        lambda: process(command, without_plugin.environment()).seconds,
        lambda: script("zonal_peer.py", "run", output, stations, *rasters).seconds,
        partial(seconds, lambda: [len(gdal.Open(str(path)).ReadRaster()) for path in rasters]),
    )
    ratio(work, "QGIS's buffer and six zonal statistics", ours, peer, 1.8)
    ratio("The same", "Those in bare PyQGIS, which starts sooner", ours, bare)
    ratio("The same", "Only decoding the blocks, one thread", ours, decoding)


def mesh() -> None:
    stations, path = data.stations(FOLDER, 5000), data.mesh(FOLDER, 1)
    ours, peer, reading = best_in_turns(
        lambda: gridrisk("exposure", INPUT=stations, DEPTH=path).seconds,
        lambda: script("mesh_peer.py", "run", path, FOLDER / "zonal.gpkg", stations).seconds,
        lambda: script("mesh_peer.py", "read", path).seconds,
        runs=3,
    )
    work = "`exposure` on a mesh of a million faces"
    ratio(work, "QGIS's rasterising and zonal statistics", ours, peer, 2)
    ratio("The same", "Only reading the mesh", ours, reading)
    for steps in (1, 10, 100):
        cost = gridrisk("exposure", INPUT=stations, DEPTH=data.mesh(FOLDER, steps))
        remarks.append(f"Mesh with {steps} steps: {cost.seconds:.1f} s, {cost.megabytes:.0f} MB")
        if cost.megabytes * 2**20 > 2e9:
            missed.append(f"memory at {steps} steps")


def tiles() -> None:
    stations, vrt = data.stations(FOLDER, 5000), FOLDER / "tiles.vrt"
    folder = data.tiles(FOLDER, data.flood_rasters(FOLDER)[0][-1])
    build = ["gdalbuildvrt", "-q", "-overwrite", vrt, *sorted(folder.glob("*.tif"))]
    ours, peer = best_in_turns(
        lambda: gridrisk("exposure", INPUT=stations, DEPTH=folder).seconds,
        lambda: process(build).seconds + gridrisk("exposure", INPUT=stations, DEPTH=vrt).seconds,
        runs=3,
    )
    ratio("`exposure` on a folder of 2,025 tiles", "`gdalbuildvrt`, then `exposure`", ours, peer, 1)


def clusters() -> None:
    sys.path.insert(0, str(Path(sys.prefix, "peers")))
    import esda
    import pygeoda

    from gridrisk.core.stats.neighbours import nearest
    from gridrisk.core.stats.permutations import Statistic, permute
    from gridrisk.core.stats.weights import SpatialWeights

    stations, (xy, values) = data.stations(FOLDER, 50_000), data.pattern(50_000)
    gdal.VectorTranslate(str(FOLDER / "points.shp"), str(stations), accessMode="overwrite")
    theirs = pygeoda.knn_weights(pygeoda.open(str(FOLDER / "points.shp")), K)
    options = {"permutations": PERMUTATIONS, "permutation_method": "lookup-table", "cpu_threads": 2}
    calls = [
        seconds(partial(statistic, theirs, values.tolist(), **options))
        for statistic in (pygeoda.local_moran, pygeoda.local_gstar, pygeoda.local_geary)
    ]
    whole = best(lambda: gridrisk("clusters", INPUT=stations, FIELDS="value").seconds)
    ratio("`clusters`, whole process", "pygeoda's three calls", whole, sum(calls), 2)

    z, weights = (values - values.mean()) / values.std(), SpatialWeights(nearest(xy, K).links)
    alone = best(
        partial(
            seconds, lambda: permute(weights.links, [Statistic.neighbour_sum(z)], PERMUTATIONS, 1)
        )
    )
    local = partial(esda.Moran_Local, z, weights.row_standardised, keep_simulations=False, n_jobs=1)
    local(permutations=9)  # Compiles numba's code, which is not to be timed.
    permuting = seconds(partial(local, permutations=PERMUTATIONS)) - seconds(
        partial(local, permutations=0)
    )
    ratio("Permutation test of local Moran", "pygeoda's `local_moran`", alone, calls[0], 10)
    ratio("The same", "esda with numba", alone, permuting, 30)


def health() -> None:
    from fuzzy_reference import control_system

    from gridrisk.core.risk import default_model, health_index

    rows, model = np.random.default_rng(0).random((100_000, 3)), default_model().health
    inputs = {variable.name: column.tolist() for variable, column in zip(model.variables, rows.T)}
    ours = best(partial(seconds, lambda: health_index(inputs)))
    # A coarse universe is the quickest that still holds every corner; 2,000 rows are scaled up.
    theirs = seconds(partial(control_system(model, steps=100), rows[:2000])) * len(rows) / 2000
    ratio("Health index", "scikit-fuzzy's control system", ours, theirs, 500)


def in_qgis(*jobs: list[tuple[str, dict[str, object]]]) -> list[float]:
    return list(map(float, script("in_qgis.py", json.dumps(jobs, default=str)).output.split()))


def reliability() -> None:
    outputs = {name: FOLDER / f"{name.lower()}.gpkg" for name in ("OUTPUT", "OUTPUT_LINES")}
    grids = [data.grid(FOLDER, feeders) for feeders in (500, 1000, 2000)]
    copy = [
        ("native:savefeatures", {"INPUT": path, "OUTPUT": FOLDER / f"copy_{path.name}"})
        for path in grids[1].values()
    ]
    jobs = ([("gridrisk:reliability", {**grid, **outputs, "BAY_SWITCHES": 1})] for grid in grids)
    theirs, half, ours, double = in_qgis(copy, *jobs)
    ratio("`reliability`, 1,000 feeders", "QGIS copying the layers", ours, theirs, 0.2)
    ratio("The same", "Itself on 500 feeders", ours, half)
    ratio("The same", "Itself on 2,000 feeders", ours, double)


def limits() -> None:
    sys.path.insert(0, str(Path(sys.prefix, "peers")))
    import loaded_grid
    from switching import pandapower_loop

    from gridrisk.core import grid

    def timed(feeders: int, mode: grid.LimitMode) -> Callable[[], float]:
        joined = grid.Grid.from_tables(**loaded_grid.tables(feeders))
        settings = grid.ReliabilitySettings(limit_mode=mode)
        return lambda: seconds(partial(grid.reliability, joined, settings))

    modes = grid.LimitMode.REPORT, grid.LimitMode.ENFORCE
    theirs, *ours = best_in_turns(
        partial(pandapower_loop, loaded_grid.tables(50)),
        *(timed(feeders, mode) for mode in modes for feeders in (50, 100, 200)),
        runs=3,
    )
    checking, enforcing = ours[:3], ours[3:]
    work = "Checking every line fault, 2,000 stations"
    ratio(work, "A loop in pandapower, with numba", checking[0], theirs, 30)
    ratio("Enforcing the limits there", "Checking them", enforcing[0], checking[0], 0.1)
    for name, times in (("Checking", checking), ("Enforcing", enforcing)):
        ratio(f"{name}, 4,000 stations", "Twice that of 2,000", times[1], 2 * times[0], 0.75)
        ratio(f"{name}, 8,000 stations", "Four times that of 2,000", times[2], 4 * times[0], 0.75)


def proposals() -> None:
    from proposed_lines import times

    ours, theirs, candidates = times(feeders=10, most_m=450)
    ratio("The best three new lines, 400 stations", f"Each of {candidates} alone", ours, theirs, 1)


def restoration() -> None:
    """Not a matter of speed: how near the restoration comes to the best one."""
    from switching import quality

    remarks.extend([quality(500, 11), quality(150, 18), quality(200, 11, anywhere=True)])


def recovery() -> None:
    from repair_orders import times

    from gridrisk.core.grid import LimitMode

    cases = {
        "`recovery` of 200 among 20,000 stations, limits checked": (LimitMode.REPORT, False),
        "The same, all on ten feeders": (LimitMode.REPORT, True),
        "Scattered, without limits": (LimitMode.OFF, False),
        "Scattered, limits enforced": (LimitMode.ENFORCE, False),
    }
    for work, (mode, together) in cases.items():
        ratio(work, "One `outage`", *times(mode, together=together), 0.05)


def repair_orders() -> None:
    """Not a matter of speed: how near the order of repair comes to the best one."""
    from repair_orders import quality

    remarks.extend(quality())


def planning() -> None:
    depths, velocities = data.flood_rasters(FOLDER)
    assessed, stations = FOLDER / "planned.gpkg", data.stations(FOLDER, 10_000, attributes=True)
    first = {"INPUT": stations, "DEPTH": depths, "VELOCITY": velocities, "OUTPUT": assessed}
    varied = {"INPUT": assessed, "OUTPUT": FOLDER / "sensitivity.gpkg"}
    theirs, ours = in_qgis([("gridrisk:assess", first)], [("gridrisk:sensitivity", varied)])
    ratio("`sensitivity`, 1,000 runs", "One `assess` of its 10,000 stations", ours, theirs, 0.1)
    memory = gridrisk("sensitivity", **varied).megabytes
    missed.extend(["memory of `sensitivity`"] * (memory * 2**20 > 1e9))
    plan = gridrisk(
        "protect", INPUT=assessed, RETURN_PERIODS="30,100,1000", COST=90_000, BUDGET=12_345_678
    )
    gap = re.search(r"GAP:\s*(\S+)", plan.output)[1]
    remarks.append(f"`sensitivity`: {memory:.0f} MB. `protect`: {plan.seconds:.1f} s, gap {gap} €.")


def plans_in_the_grid() -> None:
    from plans_in_grid import at_scale, quality

    remarks.extend([quality(100, 12, 6), quality(100, 14, 9), quality(25, 16, 12)])
    remarks.append(quality(3, 11, 6, within_limits=True))
    remarks.extend([at_scale(250, 0.05), at_scale(250, 0.2)])


def study() -> None:
    """The plan comes later than the list in the panel, so it is timed apart."""
    depths, velocities = data.flood_rasters(FOLDER)
    stations = data.stations(FOLDER, 10_000, attributes=True)
    maps = zip((30, 100, 1000), map(str, depths), map(str, velocities))
    content = {
        "format_version": 1,
        "stations": str(stations),
        "scenarios": [
            {"name": f"HQ{years}", "return_period": years, "depth": depth, "velocity": velocity}
            for years, depth, velocity in maps
        ],
        "costs": {"repair_eur": 90_000},
        "plan": {"budget_eur": 12_345_678},
    }
    (path := FOLDER / "study.json").write_text(json.dumps(content), encoding="utf-8")
    times = json.loads(script("study_changes.py", path).output.splitlines()[-1])
    whole, calculation = times.pop("whole"), times.pop("calculation")
    ratio("A study of 10,000 stations, only calculated", "`study`", calculation, whole)
    remarks.append(f"The panel's layers of 10,000 stations: {times.pop('layers'):.2f} s.")
    for change, own in times.items():
        ratio(change, "`study`", own, whole, 0 if change.endswith("the plan too") else 20)


def ranked_list() -> None:
    times = json.loads(script("ranked_list.py", 600_000).output.splitlines()[-1])
    said = ", ".join(f"{work} {own:.2f} s" for work, own in times.items())
    remarks.append(f"The panel's list of 600,000 stations: {said}.")
    if times["scrolling"] > 0.1 or times["sorting by a figure"] > 1:
        missed.append("the panel's list")


def hazards() -> None:
    from plain_loops import loop

    grid = data.grid(FOLDER, 50)
    common = {**grid, "BAY_SWITCHES": 1, "OUTPUT": "memory:", "OUTPUT_LINES": "memory:"}
    for name, work, events, parameters in (
        ("storm", "1,000 years", 30_000, {"GUST_2": 30, "GUST_50": 40, "FAILURES_PER_YEAR": 4}),
        ("earthquake", "100,000 years", 50_000, {"ZONES": data.zone(FOLDER)}),
    ):
        (ours,) = in_qgis([(f"gridrisk:{name}", {**common, **parameters})])
        theirs = 10 * best(partial(seconds, loop(grid, name, events // 10)))
        ratio(f"`{name}`, {work}", "A plain loop", ours, theirs, 10)


def cascade() -> None:
    sys.path.insert(0, str(Path(sys.prefix, "peers")))
    from cascade_loop import times

    ours, theirs = times(draws=2000)
    ratio(
        "The cascade, 2,000 draws on 30 buses", "A loop in pandapower, with numba", ours, theirs, 20
    )


def failures() -> None:
    from failure_reference import known_records, statsmodels_stepwise
    from gridrisk.core.failures.procedure import draw_samples, fit_ensemble
    from gridrisk.core.failures.settings import FitSettings

    design, records = known_records(0, 16_000, 15)
    ours = best(
        partial(
            seconds, lambda: fit_ensemble(design, records, FitSettings(), np.random.default_rng(1))
        )
    )
    rows, y = draw_samples(records, FitSettings(), np.random.default_rng(1))
    theirs = seconds(
        lambda: [statsmodels_stepwise(design.x[own], y, design.factor, 0.05) for own in rows]
    )
    ratio("30 stepwise fits, 19 factors", "statsmodels", ours, theirs, 1)


def scale() -> None:
    depths, velocities = data.flood_rasters(FOLDER)
    print(
        "\n| Stations | `assess` | Memory | `clusters` | Memory | Reports "
        "|\n|---|---|---|---|---|---|"
    )
    for count in (6000, 60_000, 600_000):
        runs = {
            "assess": {
                "INPUT": data.stations(FOLDER, count, attributes=True),
                "DEPTH": depths,
                "VELOCITY": velocities,
            },
            "clusters": {"INPUT": FOLDER / "assess.gpkg"},
        }
        for name, parameters in runs.items():
            parameters.update(OUTPUT=FOLDER / f"{name}.gpkg", REPORT=FOLDER / f"{name}.html")
        costs = [gridrisk(name, **parameters) for name, parameters in runs.items()]
        size = max((FOLDER / f"{name}.html").stat().st_size for name in runs) / 1e6
        cells = "".join(f" {cost.seconds:.1f} s | {cost.megabytes:,.0f} MB |" for cost in costs)
        print(f"| {count:,} |{cells} up to {size:.1f} MB |", flush=True)
        missed.extend(f"memory at {count}" for cost in costs if cost.megabytes * 2**20 > 4e9)
    print()
    for name, parameters in runs.items():
        output = script("watched_run.py", name, json.dumps(parameters, default=str)).output
        deaf, still = map(float, output.split())
        print(f"`{name}`: longest wait for a cancel {deaf:.1f} s, for progress {still:.1f} s")


def mosaic() -> None:
    print("\n| Mosaic | `exposure`, 30,000 stations | Memory |\n|---|---|---|")
    for cells in (6000, 100_000):
        depth = data.mosaic(FOLDER, data.flood_rasters(FOLDER)[0][-1], cells)
        cost = gridrisk("exposure", INPUT=data.stations(FOLDER, 30_000, cells), DEPTH=depth)
        print(f"| {cells:,}² cells | {cost.seconds:.1f} s | {cost.megabytes:.0f} MB |", flush=True)


def start() -> None:
    """Processing's own start is the yardstick, for machines of another speed."""
    runs = [list(map(float, script("watched_run.py").output.split())) for _ in range(5)]
    loading, processing = map(min, zip(*runs))
    print(
        f"\nLoading the plugin: {loading:.2f} s. Processing's own start: {processing:.2f} s. "
        f"Ratio: {loading / processing:.2f}."
    )
    if loading > 0.2:
        missed.append("loading")


if __name__ == "__main__":
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Users compile the plugin only once.
    FOLDER.mkdir(parents=True, exist_ok=True)
    import_as_gridrisk()
    print("| Work | GridRisk | Peer | Peer's time | Ratio | Aim |\n|---|---|---|---|---|---|")
    for benchmark in (
        exposure,
        mesh,
        tiles,
        clusters,
        health,
        reliability,
        limits,
        proposals,
        restoration,
        recovery,
        repair_orders,
        planning,
        plans_in_the_grid,
        study,
        ranked_list,
        hazards,
        cascade,
        failures,
        scale,
        mosaic,
        start,
    ):
        if benchmark.__name__ in (sys.argv[1:] or [benchmark.__name__]):
            benchmark()
    print("", *remarks, sep="\n")
    sys.exit(f"Missed: {'; '.join(missed)}" if missed else 0)
