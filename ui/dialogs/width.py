"""Widens an algorithm's dialog until nothing in it scrolls sideways.

QGIS opens every dialog with room for about sixty letters, or for two columns of a table.
"""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QHeaderView, QLabel, QScrollArea, QSplitter, QWidget

# In letters: the frames around an advanced parameter, and the buttons beside a table.
_FRAMES, _TABLE_BUTTONS = 9, 32


def widen(dialog: QWidget, algorithm: QgsProcessingAlgorithm) -> None:
    """As far as the screen allows. It never makes a dialog narrower."""
    area, splitter = dialog.findChild(QScrollArea), dialog.findChild(QSplitter)
    if area is None or splitter is None:
        return
    lacking = _needed_width(area, algorithm) - area.viewport().width()
    if lacking <= 0:
        return
    form, *beside = splitter.sizes()
    screen = dialog.screen().availableGeometry()
    dialog.resize(min(dialog.width() + lacking, screen.width()), dialog.height())
    dialog.move(max(screen.left(), min(dialog.x(), screen.right() - dialog.width())), dialog.y())
    dialog.layout().activate()
    splitter.setSizes([form + lacking, *beside])


def _needed_width(area: QScrollArea, algorithm: QgsProcessingAlgorithm) -> int:
    """Also for what is folded away, and for the tables, which open in the same place."""
    letter = area.fontMetrics().averageCharWidth()
    widths = [area.widget().minimumSizeHint().width()]
    for widget in area.findChildren((QLabel, QComboBox)):
        widths.append(widget.minimumSizeHint().width() + _FRAMES * letter)
    column = QHeaderView(Qt.Orientation.Horizontal).defaultSectionSize()
    for parameter in algorithm.parameterDefinitions():
        if parameter.type() == "matrix":
            widths.append(len(parameter.headers()) * column + _TABLE_BUTTONS * letter)
    return max(widths)
