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


def test_a_wide_list_is_printed_across_several_pages_each_with_the_names(tmp_path):
    figures = [BookColumn(f"Figure number {n}", CellKind.WHOLE, [n]) for n in range(20)]
    table = BookTable([BookColumn("Station", CellKind.TEXT, ["a"]), *figures])
    write_workbook([BookSheet("Ranking", [table])], tmp_path / "a.xlsx", SILENT)
    page = openpyxl.load_workbook(tmp_path / "a.xlsx")["Ranking"]
    assert (page.page_setup.fitToWidth, page.print_title_cols) == (2, "$A:$A")
