"""Prints a layout page by page, so that QGIS stays alive meanwhile and a cancel is heard."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import Qgis, QgsLayoutExporter, QgsLayoutRenderContext, QgsPrintLayout
from qgis.PyQt.QtCore import QMarginsF
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter

from ....core.progress import Progress
from ..drafts.draft import not_written
from .main_thread import clean_up_in_main_thread, in_main_thread

_DPI = 200


def print_to_pdf(layout: QgsPrintLayout, path: Path, title: str, progress: Progress) -> None:
    """From any thread. An atlas gives a page for each of its features."""
    printer = _Printer(layout)
    try:
        pages = in_main_thread(partial(printer.begin, path, title), progress.part(0, 0))
        for page, part in progress.split(range(pages)):
            in_main_thread(partial(printer.print_page, page), part)
    finally:
        clean_up_in_main_thread(printer.end)
    if not path.read_bytes().rstrip().endswith(b"%%EOF"):  # Qt does not tell of a full disk.
        raise not_written(path.name)


class _Printer:
    def __init__(self, layout: QgsPrintLayout) -> None:
        self._layout = layout
        self._writer: QPdfWriter | None = None
        self._painter: QPainter | None = None

    def begin(self, path: Path, title: str) -> int:
        """Returns the number of pages."""
        context = self._layout.renderContext()
        context.setDpi(_DPI)
        context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
        context.setFlag(QgsLayoutRenderContext.Flag.FlagForceVectorOutput, True)
        writer = self._writer = QPdfWriter(str(path))
        writer.setTitle(title)
        writer.setCreator("GridRisk")
        writer.setResolution(_DPI)
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF(0, 0, 0, 0))
        self._painter = QPainter()
        if not self._painter.begin(writer):
            raise not_written(path.name)
        if (atlas := self._layout.atlas()).enabled():
            atlas.beginRender()
            return int(atlas.count())
        return int(self._layout.pageCollection().pageCount())

    def print_page(self, page: int) -> None:
        if page and self._writer is not None:
            self._writer.newPage()
        if self._layout.atlas().enabled():
            self._layout.atlas().seekTo(page)
            page = 0
        QgsLayoutExporter(self._layout).renderPage(self._painter, page)

    def end(self) -> None:
        if self._painter is not None and self._painter.isActive():
            self._painter.end()
            if self._layout.atlas().enabled():
                self._layout.atlas().endRender()
        self._painter = self._writer = None
