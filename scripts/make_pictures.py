"""Writes the manual's pictures to docs/images: all, or the kinds named on the command line."""

from __future__ import annotations

import sys

from checkout import import_as_gridrisk
from demo import POWER_GRID_MODEL, run
from make_zip import make_zip
from pictures import paper, screenshots
from pictures.charts import save_figures
from pictures.files import RESULTS, TOWN, WORK
from qgis_profile import Profile

KINDS = ("figures", "paper", "screenshots")
SCIKIT_FUZZY = 0  # Its position among the choices of `setup`.


def figures() -> dict[str, object]:
    """What draws each file. The plugin must be importable by now."""
    from pictures import grid_figures, hazard_figures, page_figures, town_figures

    modules = (grid_figures, hazard_figures, page_figures, town_figures)
    return {name: draw for module in modules for name, draw in module.FIGURES.items()}


def picture_names() -> set[str]:
    return {*figures(), *paper.NAMES, *screenshots.NAMES}


def main(kinds: list[str]) -> None:
    if not set(kinds) <= set(KINDS):
        sys.exit(f"Choose from: {' '.join(KINDS)}")
    profile = Profile(WORK / "profile")
    profile.install(make_zip(WORK))
    run(profile, "setup", PACKAGES=[SCIKIT_FUZZY, POWER_GRID_MODEL])
    if "figures" in kinds or "paper" in kinds:
        run(profile, "sampledata", OUTPUT=TOWN)
        run(profile, "study", STUDY=TOWN / "study.json", OUTPUT=RESULTS)
    if "figures" in kinds:
        import_as_gridrisk()
        save_figures(figures())
    if "paper" in kinds:
        paper.make()
    if "screenshots" in kinds:
        screenshots.make(profile)


if __name__ == "__main__":
    main(sys.argv[1:] or list(KINDS))
