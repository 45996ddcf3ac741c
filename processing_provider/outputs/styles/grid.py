"""How the grid's results look."""

from __future__ import annotations

from ....core.grid.problems import problem_titles
from ....core.i18n import tr
from ...legacy.views import label_view, range_view
from .views import RISK_COLOURS, View

# From the palette of Okabe and Ito, which stays apart with any colour blindness.
BLUE, SKY, GREEN, ORANGE = "#0072b2", "#56b4e9", "#009e73", "#e69f00"
RED, PINK, GREY, BLACK = "#d55e00", "#cc79a7", "#b4b9bd", "#1d1d1d"
LINE_COLOURS = (GREY, *RISK_COLOURS[1:])


def _view(name: str, field: str, looks: dict[str, tuple[str, str]], plain: str = "") -> View:
    return label_view(name, field, looks, plain, tr("not assessed"))


def state_view() -> View:
    looks = {
        "failed": (tr("failed"), BLUE),
        "cut_off": (tr("intact, but cut off"), BLACK),
        "restored": (tr("back after switching"), ORANGE),
        "supplied": (tr("not interrupted"), "#f4f1e6"),
    }
    return _view(tr("State after the failure"), "state", looks, "supplied")


def line_state_view() -> View:
    looks = {
        "dead": (tr("line dead"), BLACK),
        "partly_dead": (tr("line partly dead"), PINK),
        "restored": (tr("line back after switching"), ORANGE),
        "supplied": (tr("line live"), GREY),
    }
    return _view(tr("State after the failure"), "state", looks, "supplied")


def action_view() -> View:
    looks = {"trips": (tr("trips"), PINK), "open": (tr("open"), RED), "close": (tr("close"), GREEN)}
    return _view(tr("Action"), "action", looks)


def problem_view() -> View:
    titles = problem_titles()
    colours = zip(titles.values(), (BLACK, BLUE, RED, PINK, ORANGE, SKY))
    return _view(tr("Problem"), "problem", dict(zip(titles, colours)))


def zollenkopf_view() -> View:
    looks = {
        "ok": (tr("within the limit"), SKY),
        "warning": (tr("near the limit"), ORANGE),
        "reinforce": (tr("reinforce"), "#a3141b"),
    }
    return _view(tr("Zollenkopf criterion"), "zk_class", looks, "ok")


def n_minus_1_view() -> View:
    looks = {
        "ok": (tr("passes"), SKY),
        "single_route": (tr("only one route"), "#a3141b"),
        "no_switch": (tr("a switch is lacking"), ORANGE),
        "too_slow": (tr("switching is too slow"), PINK),
    }
    return _view(tr("(N-1) criterion"), "n1", looks, "ok")


def minutes_view(name: str, field: str) -> View:
    return range_view(name, field, RISK_COLOURS, (5, 15, 60))


def change_view(name: str, field: str) -> View:
    labels = [tr("better by 10 min and more"), tr("better"), tr("unchanged"), tr("worse")]
    return range_view(
        name, field, (BLUE, SKY, "#f4f1e6", RED), (-10, -1e-9, 0), labels, (3.6, 3, 2.2, 4)
    )
