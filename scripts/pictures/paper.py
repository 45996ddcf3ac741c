"""The first page of the sample town's board paper, beside its first station sheet."""

from __future__ import annotations

import subprocess

from .files import IMAGES, results_folder, save_side_by_side

BY_LOCALE = {"en_US": "paper.png", "de_DE": "paper.de.png"}


def make(locale: str) -> None:
    """From the results of the town's study in that language."""
    pages = []
    for document in ("paper", "stations"):
        pdf = results_folder(locale) / f"{document}.pdf"
        options = ["-png", "-singlefile", "-r", "80"]
        subprocess.run(["pdftoppm", *options, pdf, pdf.with_suffix("")], check=True)
        pages.append(pdf.with_suffix(".png"))
    save_side_by_side(pages, IMAGES / BY_LOCALE[locale], framed=True)
