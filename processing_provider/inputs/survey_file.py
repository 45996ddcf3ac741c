"""Opens a filled-in survey list: the study's workbook, or its one sheet in any format."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ...core.errors import InputError
from ...core.i18n import quoted, tr
from ...core.progress import SILENT
from ...core.study.inputs import StudyReader, TableRequest, TableRole
from ...core.study.station_keys import StationKeys
from ...core.study.survey import SHEET_NAMES, Measurements, read_survey
from ...core.tables.choices import DecimalMark


def read_survey_file(path: Path, reader: StudyReader, keys: StationKeys) -> Measurements:
    if not path.is_file():
        raise InputError(tr("{source} cannot be opened as a layer or table.", source=quoted(path)))
    sheet = next((name for name in _sheets(path) if name in SHEET_NAMES), None)
    request = TableRequest(
        role=TableRole.SURVEY,
        source=str(path) if sheet is None else f"{path}|layername={sheet}",
        decimal_mark=DecimalMark.DETECT,
        crs="",
        coordinates=(),
    )
    return read_survey(reader.table(request, None, SILENT).table, keys)


def _sheets(path: Path) -> list[str]:
    try:
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLSX", "ODS", "XLS"])
    except RuntimeError:  # If another plugin has switched GDAL's exceptions on.
        return []
    return [file.GetLayer(own).GetName() for own in range(file.GetLayerCount())] if file else []
