"""Writes the manual's pictures to docs/images: all, or the kinds named on the command line."""

from __future__ import annotations

import shutil
import sys

from checkout import import_as_gridrisk
from demo import POWER_GRID_MODEL, run
from make_zip import make_zip
from pictures import paper, screenshots
from pictures.charts import save_figures
from pictures.files import WORK, results_folder, town_folder
from qgis_profile import Profile

KINDS = ("figures", "paper", "screenshots")
SCIKIT_FUZZY, OPENPYXL = 0, 7  # Their positions among the choices of `setup`.


def figures() -> dict[str, object]:
    """What draws each file. The plugin must be importable by now."""
    from pictures import cascade_figures, grid_figures, hazard_figures, page_figures, town_figures

    modules = (cascade_figures, grid_figures, hazard_figures, page_figures, town_figures)
    return {name: draw for module in modules for name, draw in module.FIGURES.items()}


def picture_names() -> set[str]:
    return {*figures(), *paper.BY_LOCALE.values(), paper.EMERGENCY, *screenshots.NAMES}


def run_sample_study(profile: Profile, locale: str) -> None:
    profile = Profile(profile.home, {"LANG": f"{locale}.UTF-8", "LC_ALL": f"{locale}.UTF-8"})
    run(profile, "sampledata", OUTPUT=town_folder(locale))
    run(profile, "study", STUDY=town_folder(locale) / "study.json", OUTPUT=results_folder(locale))


def main(kinds: list[str]) -> None:
    if not set(kinds) <= set(KINDS):
        sys.exit(f"Choose from: {' '.join(KINDS)}")
    profile = Profile(WORK / "profile")
    # The last screenshots have left their language in the settings.
    shutil.rmtree(profile.folder / "QGIS", ignore_errors=True)
    profile.install(make_zip(WORK))
    run(profile, "setup", PACKAGES=[SCIKIT_FUZZY, POWER_GRID_MODEL, OPENPYXL])
    if "figures" in kinds or "paper" in kinds:
        for locale in paper.BY_LOCALE:
            run_sample_study(profile, locale)
    if "figures" in kinds:
        import_as_gridrisk()
        save_figures(figures())
    if "paper" in kinds:
        for locale in paper.BY_LOCALE:
            paper.make(locale)
    if "screenshots" in kinds:
        screenshots.make(profile)


if __name__ == "__main__":
    main(sys.argv[1:] or list(KINDS))
