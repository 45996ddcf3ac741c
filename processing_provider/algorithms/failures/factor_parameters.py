"""The numbered sets of parameters by which `sections` takes factors from other layers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.failures.input_fields import value_field
from ....core.failures.settings import FactorLayer, FactorRule
from ....core.i18n import tr
from ...framework import parameters as p
from .parameters import ANY_GEOMETRY, read_words, text_parameter

if TYPE_CHECKING:
    from ....core.progress import Progress
    from ...framework.run import Run


_SLOTS, _ADVANCED_SLOTS = (1, 2, 3, 4, 5), (3, 4, 5)


def factor_parameters() -> list[p.Parameter]:
    parameters: list[p.Parameter] = []
    for n in _SLOTS:
        if n in _ADVANCED_SLOTS:
            parameters.extend(map(p.advanced, _main_parameters(n)))
        else:
            parameters.extend(_main_parameters(n))
        parameters.extend(map(p.advanced, _text_parameters(n)))
    return parameters


def read_factor_layers(run: Run, progress: Progress) -> list[FactorLayer]:
    filled = [n for n in _SLOTS if run.given(f"FACTOR_{n}")]
    return [
        FactorLayer(
            table=run.table(f"FACTOR_{n}", part),
            number=n,
            rule=FactorRule(run.choice(f"FACTOR_{n}_RULE")),
            reach_m=run.number(f"FACTOR_{n}_DISTANCE"),
            classes=read_words(run, f"FACTOR_{n}_ORDER"),
            result_name=run.text(f"FACTOR_{n}_NAME"),
        )
        for n, part in progress.split(filled)
    ]


def _main_parameters(n: int) -> list[p.Parameter]:
    return [
        p.source(
            f"FACTOR_{n}",
            tr("Factor {n}: layer", n=n),
            tr(
                "Soil, trees, roads, other mains. For more than five, run this again on its result."
            ),
            ANY_GEOMETRY,
            optional=True,
        ),
        p.choice(
            f"FACTOR_{n}_RULE",
            tr("Factor {n}: rule", n=n),
            tr("With no feature within the distance, a class is empty and a value is 0."),
            [tr("Present or not"), tr("Worst class"), tr("Greatest value")],
        ),
        p.field_for(value_field(n), tr("With the class or the value."), parent=f"FACTOR_{n}"),
        p.setting(
            f"FACTOR_{n}_DISTANCE",
            tr("Factor {n}: distance (m)", n=n),
            tr("0 takes what a section touches."),
            FactorLayer.limits("reach_m"),
        ),
    ]


def _text_parameters(n: int) -> list[p.Parameter]:
    return [
        text_parameter(
            f"FACTOR_{n}_ORDER",
            tr("Factor {n}: classes", n=n),
            tr(
                "From best to worst, separated by semicolons. Empty: the highest number is the "
                "worst."
            ),
        ),
        text_parameter(
            f"FACTOR_{n}_NAME",
            tr("Factor {n}: result field", n=n),
            tr("Empty: named after the field or the layer."),
        ),
    ]
