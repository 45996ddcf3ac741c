"""How the workbook's cells are laid out."""

import openpyxl

from gridrisk.core.progress import SILENT
from gridrisk.core.study.documents.workbook import BookColumn, BookSheet, BookTable, CellKind
from gridrisk.processing_provider.outputs.documents.xlsx import write_workbook


def test_a_name_that_is_longer_than_its_column_gets_a_second_line(tmp_path):
    names = ["Budget", "Für seltenere Ereignisse gilt der Schaden des seltensten"]
    columns = [BookColumn("Input", CellKind.TEXT, names), BookColumn("n", CellKind.WHOLE, [1, 2])]
    write_workbook([BookSheet("Inputs", [BookTable(columns)])], tmp_path / "a.xlsx", SILENT)
    page = openpyxl.load_workbook(tmp_path / "a.xlsx")["Inputs"]
    assert [bool(page[cell].alignment.wrap_text) for cell in ("A2", "A3")] == [False, True]
    assert page.row_dimensions[3].height == 30
