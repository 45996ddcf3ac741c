"""The report of a study: its answer, its lists and maps, each step's details, and the method."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from ....core.geometry.crs import Crs
from ....core.grid.limit_fields import LIMIT_MWH
from ....core.i18n import quoted, tr
from ....core.maps.picture import WaterPictures, Window
from ....core.progress import Progress
from ....core.risk.failing import review_priority
from ....core.risk.fields import EXPOSURE_FIELDS
from ....core.study.documents.decision import decision
from ....core.study.documents.digest import Digest
from ....core.study.documents.floods import danger, flood_legend, flood_table, flood_title
from ....core.study.documents.maps import water_in
from ....core.study.documents.open_questions import open_questions
from ....core.study.documents.survey_list import SurveyList, survey_list
from ....core.study.inputs import StudyReader, TableRole
from ....core.study.results import StudyResults
from ....core.study.station_story import sentences
from ..notes import note_column
from . import annual, flood, flood_method, outage, protection, recovery, supply
from .findings import in_scenarios, priority_advice
from .flood_maps import FloodScene
from .flooded import Flooded
from .grid import draw_grid, problems_sections
from .limits import bottleneck_sections
from .page import (
    Block,
    Bullets,
    Finding,
    ReportTable,
    Section,
    Subheading,
    Title,
    Written,
    inputs_section,
    page,
)
from .risk_statistics import statistics_sections
from .study_changes import changes_section
from .study_inputs import reading_in_words, settings_in_words


def logged_finding(results: StudyResults) -> str:
    digest = Digest(results)
    return str(_finding(digest, survey_list(digest)))


def report(
    digest: Digest,
    survey: SurveyList,
    reader: StudyReader,
    warnings: Sequence[str],
    progress: Progress,
) -> str:
    results, part = digest.results, progress.part
    flooded = _flooded(digest, reader)
    grid = results.grid
    backdrop = partial(draw_grid, grid.topology, None, with_ties=False) if grid else None
    scene = FloodScene.of(flooded, part(0, 0.05), grid, backdrop)
    questions = open_questions(digest, survey)
    sections = [
        _floods_section(digest),
        *([] if results.changes is None else [changes_section(results.changes)]),
        *_plan_sections(results, flooded, scene, part(0.05, 0.3)),
        _priority_section(results, flooded),
        *flood.risk_map_sections(results.risk, flooded, scene, part(0.3, 0.7)),
        *([Section(tr("What is not known"), [Bullets(questions)])] if questions else []),
        *flood.unassessed_sections(results.risk.details, flooded, _notes(results)),
        *_loss_sections(results, flooded, part(0.7, 0.77)),
        *_outage_sections(digest, flooded.titles, part(0.77, 0.92)),
        *statistics_sections(results.risk, results.model.model, part(0.92, 1)),
        *_method_sections(results),
        inputs_section(inputs(results), results.remarks.infos),
    ]
    title = Title(digest.title, results.study.operator)
    return page(title, _finding(digest, survey), warnings, sections)


def _finding(digest: Digest, survey: SurveyList) -> Finding:
    """That of the board paper."""
    return Finding(danger(digest), decision(digest, survey))


def _flooded(digest: Digest, reader: StudyReader) -> Flooded:
    def water(
        scenario: int, window: Window, crs: Crs | None, progress: Progress
    ) -> WaterPictures | None:
        return water_in(digest, reader, scenario, [window], crs, progress)

    titles = [flood_title(digest, own) for own in range(len(digest.scenarios))]
    return Flooded(stations=digest.results.stations, outcomes=digest, titles=titles, water=water)


def _floods_section(digest: Digest) -> Section:
    scenarios = list(range(len(digest.scenarios)))
    printed = flood_table(digest, scenarios)
    rows = [
        [Written(text) if own.is_number else text for own, text in zip(printed.columns, row)]
        for row in printed.rows
    ]
    table = ReportTable([own.heading for own in printed.columns], rows)
    return Section(tr("What happens in each flood"), [table, flood_legend(digest, scenarios)])


def _plan_sections(
    results: StudyResults, flooded: Flooded, scene: FloodScene | None, progress: Progress
) -> list[Section]:
    if (plan := results.plan) is None or not flooded.outcomes.is_wet.any():
        return []
    mapped = scene if plan.totals.chosen else None  # Without measures it is the map of the list.
    own = [
        *protection.plan_sections(flooded, plan, mapped, progress.part(0, 0.8)),
        *protection.budget_sections(plan, progress.part(0.8, 1)),
    ]
    return [_gathered(tr("Protection plan"), protection.proof_sentences(plan), own)]


def _priority_section(results: StudyResults, flooded: Flooded) -> Section:
    risk, study = results.risk.details, results.study
    periods = [own.return_period or 0 for own in study.mildest_first]
    where = in_scenarios(results.risk.scenarios, periods if study.has_return_periods else ())
    advice = priority_advice(review_priority(risk), risk, where, flooded.outcomes.names)
    listed = flood.priority_section(risk, flooded)
    return Section(listed.title, [str(advice), *listed.blocks])


def _notes(results: StudyResults) -> list[str | None]:
    by_step = {
        "exposure": results.exposure.stations.notes,
        "health": results.health.stations.notes,
        "criticality": results.criticality.stations.notes,
        "riskindex": results.risk.stations.notes,
    }
    return note_column(results.stations.base, by_step)


def _outage_sections(digest: Digest, titles: Sequence[str], progress: Progress) -> list[Section]:
    """Of the floods in which stations fail. Only the worst has its load flow shown."""
    if (grid := digest.results.grid) is None:
        return []
    found = []
    for scenario, result in enumerate(digest.results.outages):
        if result.totals.failed.stations:
            own = [
                *outage.cut_off_sections(grid, result),
                *outage.switching_sections(result.switching),
                *bottleneck_sections(result.stations, LIMIT_MWH),
                *(outage.flow_sections(grid, result, progress) if scenario == digest.worst else []),
            ]
            title = tr("Loss of supply: {scenario}", scenario=titles[scenario])
            found.append(_gathered(title, outage.finding(result), own))
            if recoveries := digest.results.recoveries:
                repaired = recoveries[scenario]
                own = recovery.list_sections(grid, repaired)
                own += recovery.curve_sections(repaired) if scenario == digest.worst else []
                title = tr("Order of repair: {scenario}", scenario=titles[scenario])
                found.append(_gathered(title, str(recovery.finding(grid, repaired)), own))
    return [*found, *problems_sections(grid.problems)]


def _loss_sections(results: StudyResults, flooded: Flooded, progress: Progress) -> list[Section]:
    if (loss := results.loss) is None or not flooded.outcomes.is_wet.any():
        return []
    opening = sentences(
        annual.yearly_sentence(loss.totals),
        tr("Only the stations' own losses count here, not those of the stations behind them."),
        annual.caveats(loss.totals),
    )
    own = [
        annual.list_section(flooded, loss),
        *annual.curve_sections(flooded.titles, loss, progress),
    ]
    return [_gathered(tr("Expected yearly loss"), opening, own)]


def _gathered(title: str, opening: str, sections: Sequence[Section]) -> Section:
    """Several sections as the parts of one."""
    blocks: list[Block] = [opening]
    for section in sections:
        blocks += [Subheading(section.title), *section.blocks]
    return Section(title, blocks)


def _method_sections(results: StudyResults) -> list[Section]:
    model = results.model.model
    return [
        *flood_method.criticality_sections(results.criticality),
        *(supply.sections(results.supply) if results.supply else []),
        *flood_method.health_sections(results.health, model),
        *flood_method.exposure_sections(results.exposure, model),
    ]


def inputs(results: StudyResults) -> dict[str, str]:
    """What each input and setting was, in words and by its label."""
    labels = {
        TableRole.STATIONS: tr("Stations"),
        TableRole.CONNECTIONS: tr("House connections"),
        TableRole.FACILITIES: tr("Critical facilities"),
        TableRole.LINES: tr("Lines"),
        TableRole.SOURCES: tr("Sources"),
        TableRole.SWITCHES: tr("Switches"),
        TableRole.MEASURES: tr("Measures"),
    }
    study = results.study
    used = {labels[role]: own.description for role, own in results.read.items()}
    for scenario in study.mildest_first:
        label = tr("Scenario {name}", name=quoted(scenario.name))
        used[label] = "\n".join([*scenario.maps.sources, *reading_in_words(scenario.maps)])
    used[tr("Model")] = results.model.title
    for purpose, use in results.remarks.used.items():
        if not purpose.endswith(f": {use.fields}"):  # A field that is its own key says nothing.
            used[purpose] = use.description
    used.pop(str(EXPOSURE_FIELDS.label), None)  # A study makes them itself.
    return used | settings_in_words(results)
