"""Makes the plugin speak the language of QGIS."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..core import i18n
from .about import ROOT

CONTEXT = "GridRisk"
PLURAL = "plural"  # The comment that tells a text with plural forms from the same one without.


def follow_qgis() -> None:
    switch_to(QgsApplication.locale()[:2])


def switch_to(code: str) -> None:
    """Use this language if there is a translation, else English."""
    # The translator is not installed in the application: `qgis_process` needs it too, and
    # unloading the plugin then has nothing to undo.
    translator = QTranslator()
    if not translator.load(str(ROOT / "i18n" / f"gridrisk_{code}.qm")):
        i18n.use_language()
        return

    def translate(text: str) -> str:
        return translator.translate(CONTEXT.encode(), text.encode()) or text

    def translate_plural(text: str, count: int) -> str:
        return translator.translate(CONTEXT.encode(), text.encode(), PLURAL.encode(), count)

    i18n.use_language(code, translate, QLocale(code).decimalPoint(), translate_plural)
