"""How the grid's results look."""

from __future__ import annotations

from dataclasses import replace

from ....core.grid import (
    fields,
    flow_fields,
    limit_fields,
    outage_fields,
    reliability_fields,
    remote_fields,
    variant_fields,
)
from ....core.grid.problems import problem_titles
from ....core.i18n import tr
from ....core.tables.fields import ResultField
from ....core.tables.results import ResultTable
from .views import PURPLES, RISK_COLOURS, Category, View, label_view, range_view, scaled_view

# From the palette of Okabe and Ito, which stays apart with any colour blindness.
BLUE, SKY, GREEN, ORANGE = "#0072b2", "#56b4e9", "#009e73", "#e69f00"
RED, PINK, GREY, BLACK = "#d55e00", "#cc79a7", "#b4b9bd", "#1d1d1d"
LINE_COLOURS = (GREY, *RISK_COLOURS[1:])


def _view(
    field: ResultField, looks: dict[str, tuple[str, str]], plain: str = "", title: str = ""
) -> View:
    return label_view(field, looks, plain, unknown=tr("not assessed"), title=title)


def outage_views(stations: ResultTable) -> list[View]:
    alone = scaled_view(stations, outage_fields.ALONE_CUSTOMERS)
    return [state_view(), alone, *limits_views(stations)]


def reliability_views(stations: ResultTable) -> list[View]:
    return [
        minutes_view(),
        zollenkopf_view(),
        n_minus_1_view(),
        scaled_view(stations, reliability_fields.SAIDI_PART),
        *limits_views(stations),
    ]


def line_fault_views(lines: ResultTable) -> list[View]:
    costs = (fields.CAUSED_MINUTES, fields.CAUSED_MWH, fields.LEFT_KW)
    return [*(scaled_view(lines, field, LINE_COLOURS) for field in costs), *limits_views(lines)]


def limits_views(table: ResultTable) -> list[View]:
    """None if nothing was checked."""
    if (table[limit_fields.LIMITS] == flow_fields.NOT_CHECKED).all():
        return []
    return [limits_view()]


def limits_view() -> View:
    looks = {
        limit_fields.VIOLATED: (tr("back-feeding breaks a limit"), "#a3141b"),
        limit_fields.LIMITED: (tr("held back by a limit"), ORANGE),
        flow_fields.NOT_CHECKED: (tr("not checked"), "#f0e442"),
        flow_fields.WITHIN_LIMITS: (tr("within the limits"), SKY),
    }
    return label_view(
        limit_fields.LIMITS, looks, flow_fields.WITHIN_LIMITS, unknown=tr("no back-feeding")
    )


def pick_views(switches: ResultTable) -> list[View]:
    picks = View(
        name=tr("Chosen switches"),
        field=remote_fields.PICK.name,
        categories=[
            Category(value=1, label=tr("first pick"), colour=RED, size_mm=4.4),
            Category(value=2, label=tr("later pick"), colour=ORANGE, size_mm=3.6),
        ],
        unknown=tr("not chosen"),
        limits=(1,),
        outline="square",
    )
    return [picks, scaled_view(switches, remote_fields.ALONE_MWH)]


def proposal_view() -> View:
    return View(
        name=tr("Proposed lines"),
        field=variant_fields.RANK.name,
        categories=[
            Category(value=1, label=tr("the best proposal"), colour=PURPLES[-1], size_mm=4.4),
            Category(value=2, label=tr("further proposal"), colour=PURPLES[-2], size_mm=2.4),
        ],
        unknown=tr("drawn variant"),
        limits=(1,),
    )


def variant_views(stations: ResultTable) -> list[View]:
    return [change_view(field) for field in stations.family(variant_fields.CHANGE)]


def state_view() -> View:
    looks = {
        "failed": (tr("failed"), RISK_COLOURS[2]),
        "cut_off": (tr("intact, but cut off"), BLACK),
        "restored": (tr("back after switching"), ORANGE),
        "supplied": (tr("not interrupted"), "#f4f1e6"),
    }
    return _view(outage_fields.STATE, looks, "supplied", title=tr("State after the failure"))


def line_state_view() -> View:
    looks = {
        "dead": (tr("line dead"), BLACK),
        "partly_dead": (tr("line partly dead"), PINK),
        "restored": (tr("line back after switching"), ORANGE),
        "supplied": (tr("line live"), "#858c92"),
    }
    return _view(outage_fields.STATE, looks, "supplied", title=tr("State after the failure"))


def action_view() -> View:
    looks = {"trips": (tr("trips"), PINK), "open": (tr("open"), RED), "close": (tr("close"), GREEN)}
    return replace(_view(outage_fields.ACTION, looks), outline="square")


def problem_view() -> View:
    titles = problem_titles()
    colours = zip(titles.values(), (BLACK, BLUE, RED, PINK, ORANGE, SKY, GREEN))
    return replace(_view(fields.PROBLEM, dict(zip(titles, colours))), outline="diamond")


def zollenkopf_view() -> View:
    looks = {
        "ok": (tr("within the limit"), SKY),
        "warning": (tr("near the limit"), ORANGE),
        "reinforce": (tr("reinforce"), "#a3141b"),
    }
    return _view(reliability_fields.ZOLLENKOPF_CLASS, looks, "ok")


def n_minus_1_view() -> View:
    looks = {
        "ok": (tr("passes"), SKY),
        "single_route": (tr("only one route"), "#a3141b"),
        "no_switch": (tr("a switch is lacking"), ORANGE),
        "too_slow": (tr("switching is too slow"), PINK),
        "limits": (tr("held back by a limit"), BLACK),
    }
    return _view(reliability_fields.N_MINUS_1, looks, "ok")


def minutes_view() -> View:
    return range_view(fields.OUT_MINUTES, RISK_COLOURS, (5, 15, 60))


def change_view(field: ResultField) -> View:
    return range_view(
        field,
        colours=(BLUE, SKY, "#f4f1e6", RED),
        limits=(-10, -1e-9, 0),
        labels=[tr("better by 10 min and more"), tr("better"), tr("unchanged"), tr("worse")],
        sizes_mm=(3.6, 3, 2.2, 4),
    )
