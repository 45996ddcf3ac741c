"""The rules of docs/contributing.md that can be read off the source."""

import ast
from collections import defaultdict
from itertools import chain

import pytest
from checkout import ROOT

SOURCE = {
    path.relative_to(ROOT).as_posix(): ast.parse(path.read_text(encoding="utf-8"))
    for folder in ("core", "processing_provider", "ui")
    for path in sorted((ROOT / folder).rglob("*.py"))
}
PROVIDER = "processing_provider"
ALGORITHMS = f"{PROVIDER}/algorithms"
GROUPS = sorted(path.name for path in (ROOT / ALGORITHMS).iterdir() if list(path.glob("*.py")))


def nodes(kind, folder=""):
    """Each node of this kind under the folder, with its file."""
    found = [
        (file, node)
        for file, tree in SOURCE.items()
        if file.startswith(folder)
        for node in ast.walk(tree)
        if isinstance(node, kind)
    ]
    assert found
    return found


def imports(folder):
    """Each file's imports, the plugin's own as paths from its root."""
    for file, node in nodes((ast.Import, ast.ImportFrom), folder):
        if isinstance(node, ast.Import):
            yield from ((file, alias.name.replace(".", "/")) for alias in node.names)
            continue
        base = file.split("/")[: -node.level] if node.level else []
        module = [*base, *filter(None, (node.module or "").split("."))]
        yield from ((file, "/".join([*module, alias.name])) for alias in node.names)


def shown(file, node):
    return f"{file}:{node.lineno}: {ast.unparse(node)[:80]}"


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("core", ["qgis", "osgeo", "matplotlib", PROVIDER, "ui"]),
        (f"{PROVIDER}/inputs", [f"{PROVIDER}/outputs", f"{PROVIDER}/framework", ALGORITHMS]),
        (f"{PROVIDER}/outputs", [f"{PROVIDER}/framework", ALGORITHMS]),
        (f"{PROVIDER}/framework", [ALGORITHMS]),
        (PROVIDER, ["ui"]),
        (ALGORITHMS, ["numpy", "scipy", "math", "statistics"]),
        *(
            (f"{ALGORITHMS}/{group}", [f"{ALGORITHMS}/{g}" for g in GROUPS if g != group])
            for group in GROUPS
        ),
    ],
)
def test_imports_run_one_way(folder, forbidden):
    prefixes = tuple(f"{name}/" for name in forbidden)
    assert [pair for pair in imports(folder) if f"{pair[1]}/".startswith(prefixes)] == []


def test_algorithms_hold_no_arithmetic():
    """Not even a `+` between texts or lists, which a reader would have to tell from a sum."""
    ordering = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)
    reducing = {"sum", "min", "max", "round", "abs", "mean", "any", "all"}

    def calculates(node):
        if isinstance(node, (ast.BinOp, ast.AugAssign)):
            return not isinstance(node.op, ast.BitOr)  # That joins types.
        if isinstance(node, ast.Compare):
            return any(isinstance(operator, ordering) for operator in node.ops)
        return getattr(node.func, "id", getattr(node.func, "attr", "")) in reducing

    candidates = nodes((ast.BinOp, ast.AugAssign, ast.Compare, ast.Call), ALGORITHMS)
    assert [shown(file, node) for file, node in candidates if calculates(node)] == []


def test_no_result_column_is_reached_by_its_position():
    def is_position(index):
        parts = [index.lower, index.upper] if isinstance(index, ast.Slice) else [index]
        numbers = [getattr(part, "operand", part) for part in parts]
        return any(isinstance(getattr(number, "value", None), int) for number in numbers)

    def holds_columns(node):
        name = ast.unparse(node).lower().rpartition(".")[2]
        return name in ("columns", "fields", "views", "results") or name.startswith("of_")

    offences = [
        shown(file, node)
        for file, node in nodes(ast.Subscript, PROVIDER)
        if is_position(node.slice) and holds_columns(node.value)
    ]
    assert offences == []


def test_a_class_name_has_one_meaning():
    files = defaultdict(list)
    for file, node in nodes(ast.ClassDef):
        if not node.name.startswith("_"):
            files[node.name].append(file)
    assert {name: where for name, where in files.items() if len(where) > 1} == {}


def test_large_records_are_built_with_keywords():
    """No type checker can tell four arrays apart."""
    records = [
        node
        for _, node in nodes(ast.ClassDef)
        if any("dataclass" in ast.unparse(decorator) for decorator in node.decorator_list)
    ]
    names = {record.name for record in records}
    own_calls = {
        call
        for call in chain.from_iterable(map(ast.walk, records))
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "cls"
    }
    offences = [
        shown(file, call)
        for file, call in nodes(ast.Call)
        if call in own_calls or getattr(call.func, "id", getattr(call.func, "attr", "")) in names
        if len(call.args) > 3 or any(isinstance(part, ast.Starred) for part in call.args)
    ]
    assert offences == []


def test_a_result_field_is_declared_once():
    places = defaultdict(list)
    for file, call in nodes(ast.Call):
        if getattr(call.func, "id", "") == "ResultField":
            assert file.startswith("core/"), shown(file, call)
            places[ast.unparse(call)].append(f"{file}:{call.lineno}")
    assert {text: where for text, where in places.items() if len(where) > 1} == {}
