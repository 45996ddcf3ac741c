"""Drafts a study's documents as outputs of a run, so that all are replaced or none."""

from __future__ import annotations

import shutil
from collections.abc import Collection
from contextlib import suppress
from itertools import count
from pathlib import Path

from ...core.errors import InputError, MissingPackageError
from ...core.i18n import tr
from ...core.optional import require
from ...core.progress import Progress
from ...core.study.documents.digest import Digest
from ...core.study.documents.sheets import MOST_SHEETS, limit_text
from ...core.study.documents.survey_list import SurveyList, survey_list
from ...core.study.documents.workbook import workbook
from ...core.study.results import StudyResults
from ..inputs.study_files import StudyFiles
from ..inputs.survey_file import read_survey_file
from ..outputs.documents.printing import PRINTED, Document, Layouts
from ..outputs.documents.xlsx import write_workbook
from ..outputs.drafts.draft import not_written
from ..outputs.reports import study as reports
from .run import Run

LAYOUT_DATA = "layouts.gpkg"


def draft_documents(
    run: Run,
    results: StudyResults,
    documents: Collection[Document],
    *,
    folder: Path,
    layout_data: Path,
    progress: Progress,
) -> Layouts | None:
    """Each is an output of the run under its own name. Without a PDF there are no layouts."""
    digest, part = Digest(results), progress.part
    survey = survey_list(digest)
    reader = StudyFiles(run.context.transformContext())
    if Document.REPORT in documents:
        text = reports.report(digest, survey, reader, run.warnings, part(0, 0.25))
        try:
            _draft(run, folder, Document.REPORT).write_bytes(text.encode("utf-8"))
        except OSError as error:
            raise not_written(folder / Document.REPORT.value, error.strerror) from error
    if Document.WORKBOOK in documents:
        _keep_filled_in(run, results, folder / Document.WORKBOOK.value, reader)
        _draft_workbook(run, digest, survey, folder, part(0.25, 0.35))
    if not (paths := {own: _draft(run, folder, own) for own in PRINTED if own in documents}):
        return None
    if (logo := results.study.logo) and not Path(logo).is_file():
        run.warn(tr("The logo {path} is missing, so the pages have none.", path=logo))
    with_sheets = Document.SHEETS in documents
    if with_sheets and digest.is_affected.sum() > MOST_SHEETS:
        run.warn(limit_text(digest))
    layouts = Layouts.prepared(digest, survey, reader, layout_data, list(paths), part(0.35, 0.65))
    layouts.print(paths, run.context.project(), part(0.65, 1))
    return layouts


def without_the_impossible(run: Run, documents: Collection[Document]) -> list[Document]:
    """A missing package should not cost a long run its other results."""
    try:
        if Document.WORKBOOK in documents:
            require("openpyxl")
    except MissingPackageError as error:
        run.warn(tr("The workbook is not written. {reason}", reason=error))
        return [own for own in documents if own is not Document.WORKBOOK]
    return list(documents)


def _draft(run: Run, folder: Path, document: Document) -> Path:
    return run.outputs.file(document.name, folder / document.value)


def _draft_workbook(
    run: Run, digest: Digest, survey: SurveyList, folder: Path, progress: Progress
) -> None:
    sheets = workbook(digest, survey, reports.inputs(digest.results))
    write_workbook(sheets, _draft(run, folder, Document.WORKBOOK), progress)


def _keep_filled_in(run: Run, results: StudyResults, path: Path, reader: StudyFiles) -> None:
    """Measurements that have not been read back must not be lost with the old workbook."""
    if not path.is_file():
        return
    with suppress(InputError):  # What cannot be read any more may hold them all the more.
        found = read_survey_file(path, reader, results.keys)
        if found.applied_to(results.study) == results.study and not found.remarks.warnings:
            return
    names = (f"{path.stem}_filled{number if number > 1 else ''}" for number in count(1))
    copy = next(own for own in map(path.with_stem, names) if not own.exists())
    try:
        shutil.copy2(path, copy)
    except OSError as error:
        raise not_written(copy, error.strerror) from error
    run.warn(
        tr(
            "The earlier workbook may hold measured thresholds that are not in the study. It is "
            "kept as {path}; read it back as the survey list.",
            path=copy,
        )
    )
