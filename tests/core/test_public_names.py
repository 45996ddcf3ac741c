"""The public packages import their names on first use, and still behave like plain ones."""

import ast
import pkgutil
from importlib import import_module
from pathlib import Path

import pytest


@pytest.fixture(params=["risk", "stats", "grid", "planning"])
def package(request):
    return import_module(f"gridrisk.core.{request.param}")


def test_a_script_gets_what_the_type_checker_sees(package):
    source = ast.parse(Path(package.__file__).read_text(encoding="utf-8"))
    (for_types,) = [node.body for node in source.body if isinstance(node, ast.If)]
    seen = {
        alias.name: getattr(
            import_module("." * node.level + node.module, package.__name__), alias.name
        )
        for node in for_types
        for alias in node.names
    }
    assert {name: getattr(package, name) for name in package.__all__} == seen


def test_the_names_are_offered_for_completion(package):
    assert set(package.__all__) <= set(dir(package))


def test_no_module_hides_a_public_name(package):
    modules = {module.name for module in pkgutil.iter_modules(package.__path__)}
    assert modules & set(package.__all__) == set()


def test_an_unknown_name_is_an_attribute_error(package):
    with pytest.raises(AttributeError, match=f"'{package.__name__}' has no attribute 'nothing'"):
        _ = package.nothing
