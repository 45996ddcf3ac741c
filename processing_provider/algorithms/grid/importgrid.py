"""`gridrisk:importgrid`"""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
)

from ....core.grid import ImportSettings, import_fields
from ....core.i18n import tr
from ...framework import grid_parameters as g
from ...framework import parameters as p
from ...framework.base import Algorithm
from ...framework.flow_parameters import OUTPUT_SOURCES

if TYPE_CHECKING:
    from ...framework.run import Run

VOLTAGE, CRS = "VOLTAGE", "CRS"
OUTPUT_SWITCHES, OMITTED = "OUTPUT_SWITCHES", "OMITTED"


class ImportGridAlgorithm(Algorithm):
    ID, GROUP = "importgrid", "grid"
    MAKES_INPUTS = True
    RESULTS: ClassVar = {
        p.OUTPUT: import_fields.OF_STATIONS,
        g.OUTPUT_LINES: import_fields.OF_LINES,
        OUTPUT_SOURCES: import_fields.OF_SOURCES,
        OUTPUT_SWITCHES: import_fields.OF_SWITCHES,
        OMITTED: import_fields.OF_OMISSIONS,
    }

    def displayName(self) -> str:
        return tr("Import a grid (pandapower, CGMES)")

    def description(self) -> list[str]:
        return [
            tr(
                "Turns one voltage level of a network calculation's file into layers of stations, "
                "lines, sources and switches."
            ),
            tr(
                "It reads pandapower's JSON, and CGMES, which PowerFactory, SINCAL and NEPLAN can "
                "export. Transformers from above and external grids become sources. All behind a "
                "transformer to a lower level is summed into its station."
            ),
            tr(
                "The log lists what could not be carried over. Such files hold no failure rates "
                "and no customers, so add those to the layers afterwards."
            ),
        ]

    def inputs(self) -> list[p.Parameter]:
        kinds = f"{tr('Grid files (*.json *.zip *.xml *.rdf)')};;{tr('All files (*.*)')}"
        file = QgsProcessingParameterFile(p.INPUT, tr("Grid file"), fileFilter=kinds)
        crs = QgsProcessingParameterCrs(CRS, tr("CRS of the coordinates"), optional=True)
        return [
            p.helped(
                file,
                tr(
                    "pandapower's JSON, a ZIP of CGMES files, or one of the CGMES files of a "
                    "folder, which brings the others along. CGMES needs the package pandapower."
                ),
            ),
            p.setting(
                VOLTAGE,
                tr("Voltage level (kV)"),
                tr("Empty: the medium-voltage level with the most lines."),
                ImportSettings.limits("voltage_kv"),
            ),
            p.helped(
                crs,
                tr(
                    "Empty: the one that the file names, or WGS 84 if the coordinates fit the "
                    "lines' lengths as degrees. Otherwise the layers get none."
                ),
            ),
            p.sink(p.OUTPUT, tr("Stations"), tr("With their load, generation and transformers.")),
            _layer(g.OUTPUT_LINES, tr("Lines"), tr("With their nodes, impedances and ratings.")),
            _layer(
                OUTPUT_SOURCES, tr("Sources"), tr("The busbars that are fed, with their voltages.")
            ),
            _layer(OUTPUT_SWITCHES, tr("Switches"), tr("Those in the bays, and the couplers.")),
            p.sink(
                OMITTED,
                tr("Not carried over"),
                tr("What was left out or simplified, with counts and the power concerned."),
                optional=True,
            ),
            p.report(),
        ]

    def outputs(self) -> list[QgsProcessingOutputDefinition]:
        return p.numbers(
            {
                "VOLTAGE_KV": tr("Voltage (kV)"),
                "LOAD_KW": tr("Load (kW)"),
                "GENERATION_KW": tr("Generation (kW)"),
            }
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ....core.grid import import_grid
        from ...framework.delivery import deliver_report, deliver_table
        from ...inputs.crs import LayerCrs
        from ...outputs.reports import grid_import as reports
        from ...outputs.styles import grid_import as looks

        part = run.progress.part
        path = Path(run.path(p.INPUT))
        run.used[run.label(p.INPUT)] = str(path)
        run.files.append((path, ""))
        crs = run.crs(CRS)
        result = import_grid(
            path,
            ImportSettings(voltage_kv=run.optional_number(VOLTAGE), crs=crs.text if crs else ""),
            define_crs=partial(LayerCrs.named, context=run.context.transformContext()),
            progress=part(0, 0.6),
        )
        run.log(result.remarks)
        if crs is not None and result.lines.crs is None:
            run.without_effect(CRS, always=True)

        stations, lines, sources = result.stations, result.lines, result.sources
        return {
            **deliver_table(run, OMITTED, result.omitted, part(0.6, 0.62)),
            **deliver_table(run, g.OUTPUT_LINES, lines, part(0.62, 0.75), looks.line_views(lines)),
            **deliver_table(
                run, OUTPUT_SWITCHES, result.switches, part(0.75, 0.88), looks.switch_views()
            ),
            **deliver_table(run, p.OUTPUT, stations, part(0.88, 0.98), looks.station_views()),
            **deliver_table(
                run, OUTPUT_SOURCES, sources, part(0.98, 1), looks.source_views(sources)
            ),
            **deliver_report(run, reports.finding(result), reports.sections(result)),
            "VOLTAGE_KV": result.totals.voltage_kv,
            "LOAD_KW": result.totals.load_kw,
            "GENERATION_KW": result.totals.gen_kw,
        }


def _layer(name: str, label: str, help_text: str) -> p.Parameter:
    """The dialog makes it unless told otherwise, and a script may leave it out."""
    parameter = p.sink(name, label, help_text, optional=True)
    parameter.setCreateByDefault(True)
    return parameter
