"""Installs the plugin into a profile of its own and runs the study of the sample town."""

from __future__ import annotations

import sqlite3
import sys
from argparse import ArgumentParser
from contextlib import closing
from pathlib import Path

from checkout import ROOT
from make_zip import make_zip
from qgis_profile import Profile

HOME = ROOT / ".build" / "demo"
POWER_GRID_MODEL = 5  # Its position among the choices of `setup`.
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
               risk_3, class_3 FROM stations WHERE priority <= 10 ORDER BY priority"""
    print("\nThe stations at greatest risk, in the synthetic sample town:\n")
    print(f"{'':4}{'Station':23}{'Deepest':9}{'Risk: rare':15}{'exceptional':15}extreme")
    with closing(sqlite3.connect(result)) as database:
        for priority, key, name, depth, *risks in database.execute(query):
            cells = [f"{risk:.2f} {CLASSES[c]:10}" for risk, c in zip(risks[::2], risks[1::2])]
            print(f"{priority:2}  {key:9}{name:14}{depth:.2f} m   {''.join(cells).rstrip()}")


def print_dark_stations(result: Path) -> None:
    query = """SELECT name, customers, cause_2 FROM stations
               WHERE power_2 = 'cut_off' AND depth_2 = 0
               ORDER BY length(cause_2), customers DESC LIMIT 5"""
    print("\nDry in the exceptional flood, and yet without power:\n")
    with closing(sqlite3.connect(result)) as database:
        for name, customers, cause in database.execute(query):
            print(f"    {name:14}{customers:3} customers, cut off by the flooding of {cause}")


def print_plan(result: Path) -> None:
    query = """SELECT name, cost, benefit FROM stations WHERE cost > 0 ORDER BY benefit DESC"""
    print("\nWhat the budget should be spent on, with illustrative costs:\n")
    with closing(sqlite3.connect(result)) as database:
        for name, cost, benefit in database.execute(query):
            print(f"    {name:14}{cost:7,.0f} € avoid a loss of {benefit:7,.0f} €")


def main() -> None:
    ArgumentParser(description=__doc__).parse_args()
    profile, town, results = Profile(HOME / "profile"), HOME / "town", HOME / "results"
    profile.install(make_zip(HOME))
    run(profile, "setup")
    run(profile, "setup", PACKAGES=POWER_GRID_MODEL)
    run(profile, "sampledata", OUTPUT=town)
    run(profile, "study", STUDY=town / "study.json", OUTPUT=results)
    for show in (print_top_stations, print_dark_stations, print_plan):
        show(results / "results.gpkg")
    print(f"\nThe report, the layers and a QGIS project: {results}\nThe study: {town}")


if __name__ == "__main__":
    main()
