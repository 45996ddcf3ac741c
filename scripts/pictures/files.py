"""Where the pictures go, and how they are kept small."""

from __future__ import annotations

from pathlib import Path

from checkout import ROOT
from PIL import Image, ImageOps

IMAGES = ROOT / "docs" / "images"
WORK = ROOT / ".build" / "pictures"
_GAP_PX = 12


def town_folder(locale: str = "en_US") -> Path:
    return WORK / f"town_{locale}"


def results_folder(locale: str = "en_US") -> Path:
    return WORK / f"results_{locale}"


def save_side_by_side(parts: list[Path], target: Path, *, framed: bool = False) -> None:
    """As one PNG of 256 colours."""
    pictures = [Image.open(part).convert("RGB") for part in parts]
    if framed:
        pictures = [ImageOps.expand(picture, 1, "grey") for picture in pictures]
    width = sum(picture.width + _GAP_PX for picture in pictures) - _GAP_PX
    joined = Image.new("RGB", (width, max(picture.height for picture in pictures)), "white")
    left = 0
    for picture in pictures:
        joined.paste(picture, (left, 0))
        left += picture.width + _GAP_PX
    # The usual median cut spends its colours on the terrain, and greys the small symbols.
    joined.quantize(256, Image.Quantize.LIBIMAGEQUANT).save(target, optimize=True)
