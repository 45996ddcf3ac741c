"""The first page of the sample town's board paper, beside its first station sheet."""

from __future__ import annotations

import subprocess

from .files import IMAGES, RESULTS, WORK, save_side_by_side

NAMES = ["paper.png"]


def make() -> None:
    pages = []
    for document in ("paper", "stations"):
        options = ["-png", "-singlefile", "-r", "80"]
        subprocess.run(
            ["pdftoppm", *options, RESULTS / f"{document}.pdf", WORK / document], check=True
        )
        pages.append(WORK / f"{document}.png")
    save_side_by_side(pages, IMAGES / NAMES[0], framed=True)
