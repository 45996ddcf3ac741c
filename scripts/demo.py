"""Installs the plugin into a profile of its own and assesses the sample town."""

from __future__ import annotations

import sqlite3
import sys
from contextlib import closing
from pathlib import Path

from checkout import ROOT
from make_zip import make_zip
from qgis_profile import Profile

HOME = ROOT / ".build" / "demo"
CLASSES = {1: "low", 2: "medium", 3: "elevated", 4: "high"}


def run(profile: Profile, algorithm: str, **parameters: object) -> None:
    print(f"qgis_process run gridrisk:{algorithm}", flush=True)
    result = profile.run(algorithm, **parameters)
    if result.returncode:
        sys.exit(
            f"{result.stdout}\ngridrisk:{algorithm} failed with exit code {result.returncode}."
        )


def print_top_stations(result: Path) -> None:
    query = """SELECT priority, station_id, name, depth_3, risk_1, class_1, risk_2, class_2,
               risk_3, class_3 FROM risk WHERE priority <= 10 ORDER BY priority"""
    print("\nThe stations to protect first, in the synthetic sample town:\n")
    print(f"{'':4}{'Station':23}{'Deepest':9}{'Risk: rare':15}{'exceptional':15}extreme")
    with closing(sqlite3.connect(result)) as database:
        for priority, key, name, depth, *risks in database.execute(query):
            cells = [f"{risk:.2f} {CLASSES[c]:10}" for risk, c in zip(risks[::2], risks[1::2])]
            print(f"{priority:2}  {key:9}{name:14}{depth:.2f} m   {''.join(cells).rstrip()}")


def print_dark_stations(result: Path) -> None:
    query = """SELECT name, customers, cause FROM outage WHERE state = 'cut_off' AND depth_2 = 0
               ORDER BY length(cause), customers DESC LIMIT 5"""
    print("\nDry in the exceptional flood, and yet without power:\n")
    with closing(sqlite3.connect(result)) as database:
        for name, customers, cause in database.execute(query):
            print(f"    {name:14}{customers:3} customers, cut off by the flooding of {cause}")


def main() -> None:
    profile, town = Profile(HOME / "profile"), HOME / "town"
    result, report = HOME / "risk.gpkg", HOME / "risk.html"
    profile.install(make_zip(HOME))
    run(profile, "setup")
    run(profile, "sampledata", OUTPUT=town)
    run(
        profile,
        "assess",
        INPUT=town / "stations.gpkg",
        DEPTH=sorted(town.glob("depth_*.tif")),
        VELOCITY=sorted(town.glob("velocity_*.tif")),
        SCENARIOS="rare,exceptional,extreme",
        OUTPUT=result,
        REPORT=report,
    )
    grid = {name: town / f"{name.lower()}.gpkg" for name in ("LINES", "SOURCES", "SWITCHES")}
    outage = {"OUTPUT": HOME / "outage.gpkg", "REPORT": HOME / "outage.html"}
    run(profile, "outage", STATIONS=result, **grid, FAILED='"expo_2" >= 0.5', **outage)
    print_top_stations(result)
    print_dark_stations(outage["OUTPUT"])
    print(f"\nLayers (.gpkg) and reports (.html): {HOME}\nInputs: {town}")


if __name__ == "__main__":
    main()
