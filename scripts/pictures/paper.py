"""The first page of the sample town's board paper, beside its first station sheet; and two
pages of an emergency plan.
"""

from __future__ import annotations

import subprocess
from pathlib import Path

from .files import IMAGES, results_folder, save_side_by_side

BY_LOCALE = {"en_US": "paper.png", "de_DE": "paper.de.png"}

EMERGENCY = "emergency.png"
_OF_THE_SECOND_FLOOD = "Emergency plan: Exceptional"


def make(locale: str) -> None:
    """From the results of the town's study in that language."""
    pages = [_page(results_folder(locale) / f"{own}.pdf", 1) for own in ("paper", "stations")]
    save_side_by_side(pages, IMAGES / BY_LOCALE[locale], framed=True)
    if locale == "en_US":
        pdf = results_folder(locale) / "emergency.pdf"
        text = subprocess.run(["pdftotext", pdf, "-"], check=True, capture_output=True, text=True)
        of_pages = enumerate(text.stdout.split("\f"), 1)
        first = next(number for number, own in of_pages if _OF_THE_SECOND_FLOOD in own)
        pages = [_page(pdf, first), _page(pdf, first + 1)]
        save_side_by_side(pages, IMAGES / EMERGENCY, framed=True)


def _page(pdf: Path, number: int) -> Path:
    stem = pdf.with_name(f"{pdf.stem}_{number}")
    options = ["-png", "-singlefile", "-r", "80", "-f", str(number)]
    subprocess.run(["pdftoppm", *options, pdf, stem], check=True)
    return stem.with_suffix(".png")
