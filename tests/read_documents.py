"""Reads PDFs back with Poppler and workbooks with GDAL, neither of which has written them."""

import re
import subprocess
import xml.etree.ElementTree as ET
from itertools import combinations
from unicodedata import normalize

from osgeo import gdal
from small_study import plain

MM = 72 / 25.4
CODE_NAME = re.compile(r"\b[A-Za-z]+_\w+|\b(?:nan|None|NULL)\b|[{}]")


def _poppler(path, option):
    command = ["pdftotext", option, "-enc", "UTF-8", str(path), "-"]
    text = subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout
    return re.sub("[\ufb00-\ufb04]", lambda ligature: normalize("NFKC", ligature[0]), text)


def pdf_pages(path):
    """Each page's lines, in which two spaces part the columns."""
    pages = plain(_poppler(path, "-layout")).split("\f")[:-1]
    return [[re.sub("  +", "  ", own.strip()) for own in page.splitlines()] for page in pages]


def pdf_texts(path):
    """Each page's words in the order in which they were printed, on one line."""
    return [" ".join(plain(page).split()) for page in _poppler(path, "-raw").split("\f")[:-1]]


def misplaced_words(path):
    """Those beyond the margins of A4, and those that overlap."""
    found = []
    for page in ET.fromstring(_poppler(path, "-bbox")).iterfind(".//{*}page"):
        words = [
            (own.text, *(float(own.get(side)) / MM for side in ("xMin", "xMax", "yMin", "yMax")))
            for own in page
        ]
        found += [
            text
            for text, left, right, top, bottom in words
            if left < 19.5 or right > 193 or top < 10 or bottom > 287
        ]
        for (one, *a), (other, *b) in combinations(words, 2):
            if min(a[1], b[1]) - max(a[0], b[0]) > 0.6 < min(a[3], b[3]) - max(a[2], b[2]):
                found.append((one, other))
    return found


def euros_in(line):
    return [int(own.replace(" ", "")) for own in re.findall(r"(-?\d+(?: \d{3})*) €", line)]


def sheets_of(path):
    """By name, the rows that are not empty. Every cell is a text, or None."""
    with_options = {"OGR_XLSX_HEADERS": "DISABLE", "OGR_XLSX_FIELD_TYPES": "STRING"}
    for name, value in with_options.items():
        gdal.SetConfigOption(name, value)
    try:
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        layers = map(file.GetLayer, range(file.GetLayerCount()))
        rows = {own.GetName(): [list(row.items().values()) for row in own] for own in layers}
    finally:
        for name in with_options:
            gdal.SetConfigOption(name, None)
    return {name: [row for row in own if any(row)] for name, own in rows.items()}


def records(rows):
    headings, *others = rows
    return [dict(zip(headings, row)) for row in others]
