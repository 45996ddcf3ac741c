"""A model as scikit-fuzzy's control system: the reference of the tests and of the benchmark."""

import operator
from functools import reduce

import numpy as np
import skfuzzy
from skfuzzy import control

from gridrisk.core.risk.rules import And, Is, Not, variables_in


def control_system(model, steps):
    """From rows to results. With every corner on a step, only the centroid is inexact."""
    universe = np.arange(steps + 1) / steps
    variables = {v.name: control.Antecedent(universe, v.name) for v in model.variables}
    output = control.Consequent(universe, "health")
    for target, terms in zip(
        [*variables.values(), output], [*(v.terms for v in model.variables), model.output]
    ):
        for term in terms:
            target[term.name] = skfuzzy.trapmf(universe, term.shape)

    def build(node):
        if isinstance(node, Is):
            return variables[node.variable][node.term]
        if isinstance(node, Not):
            return ~build(node.part)
        return reduce(
            operator.and_ if isinstance(node, And) else operator.or_, map(build, node.parts)
        )

    rules = [control.Rule(build(rule.condition), output[rule.outcome]) for rule in model.rules]
    simulation = control.ControlSystemSimulation(control.ControlSystem(rules))
    used = set().union(*(variables_in(rule.condition) for rule in model.rules))

    def infer(row):
        simulation.inputs({name: x for name, x in zip(variables, row) if name in used})
        simulation.output.clear()  # Where no rule fires, it would keep the previous result.
        simulation.compute()
        return simulation.output.get("health", np.nan)

    return lambda rows: [infer(row) for row in rows]
