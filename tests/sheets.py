"""Writes rows as the CSV, XLSX and ODS files that planners have, and loads them as QGIS does."""

from dataclasses import dataclass
from datetime import date, timedelta

import openpyxl
from odf import opendocument, style, table, text
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer


@dataclass(frozen=True)
class Shown:
    """A number whose cell format shows a unit after it, or in XLSX has a `code` of its own."""

    value: float
    unit: str = ""
    code: str = ""


@dataclass(frozen=True)
class Merged:
    """A cell that spans several rows, in which None then stands beneath it."""

    value: object
    rows: int


class Hidden(list):
    """A row that the sheet does not show."""


def write(path, rows, hidden=()):
    """By the suffix. For a workbook of several sheets, `rows` maps their names to their rows."""
    sheets = rows if isinstance(rows, dict) else {"Blatt 1": rows}
    if path.suffix == ".csv":
        path.write_text(as_text(rows), encoding="utf-8", newline="")
    else:
        {".xlsx": _write_xlsx, ".ods": _write_ods}[path.suffix](path, sheets, hidden)
    return path


def as_text(rows, delimiter=";", german=True, newline="\r\n"):
    def cell(value):
        shown = displayed(value, german)
        return f'"{shown}"' if delimiter in shown or "\n" in shown else shown

    return "".join(delimiter.join(map(cell, row)) + newline for row in rows)


def displayed(value, german=True):
    """A cell as a spreadsheet program shows it."""
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, Shown):
        return f"{displayed(value.value, german)} {value.unit}"
    if isinstance(value, timedelta):
        return "{}:{:02}".format(*divmod(round(value.total_seconds() / 60), 60))
    if isinstance(value, date):
        return f"{value:%d.%m.%Y}"
    return f"{value:,}".translate(str.maketrans(",.", ".,")) if german else str(value)


def in_project(source, provider="ogr"):
    loaded = QgsVectorLayer(str(source), "stations", provider)
    assert loaded.isValid()
    return QgsProject.instance().addMapLayer(loaded)


def selected(loaded):
    return QgsProcessingFeatureSourceDefinition(loaded.id(), True)


def _write_xlsx(path, sheets, hidden):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for number, row in enumerate(rows, 1):
            sheet.row_dimensions[number].hidden = isinstance(row, Hidden)
            for column, value in enumerate(row, 1):
                if isinstance(value, Shown):
                    code = value.code or f'0.0# "{value.unit}"'
                    sheet.cell(number, column, value.value).number_format = code
                elif isinstance(value, Merged):
                    sheet.cell(number, column, value.value)
                    sheet.merge_cells(None, number, column, number + value.rows - 1, column)
                elif value not in (None, ""):
                    sheet.cell(number, column, value)
    book.active = next(n for n, name in enumerate(sheets) if name not in hidden)
    book.save(path)


def _write_ods(path, sheets, hidden):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, display in (("shown", "true"), ("hidden", "false")):
        book.automaticstyles.addElement(look := style.Style(name=name, family="table"))
        look.addElement(style.TableProperties(display=display))
    for name, rows in sheets.items():
        sheet = table.Table(name=name, stylename="hidden" if name in hidden else "shown")
        for row in rows:
            sheet.addElement(line := table.TableRow())
            if isinstance(row, Hidden):
                line.setAttribute("visibility", "filter")
            for value in row or [None]:
                line.addElement(_ods_cell(value))
        book.spreadsheet.addElement(sheet)
    book.save(str(path))


def _ods_cell(value):
    if value in (None, ""):
        return table.TableCell()
    if isinstance(value, Merged):
        (cell := _ods_cell(value.value)).setAttribute("numberrowsspanned", value.rows)
        return cell
    if isinstance(value, str):
        cell = table.TableCell(valuetype="string")
    elif isinstance(value, timedelta):
        hours, minutes = displayed(value).split(":")
        cell = table.TableCell(valuetype="time", timevalue=f"PT{hours:0>2}H{minutes}M00S")
    elif isinstance(value, date):
        cell = table.TableCell(valuetype="date", datevalue=value.isoformat())
    else:
        cell = table.TableCell(valuetype="float", value=getattr(value, "value", value))
    for paragraph in displayed(value).split("\n"):
        cell.addElement(text.P(text=paragraph))
    return cell
