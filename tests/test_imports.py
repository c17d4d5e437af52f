"""Imports run one way: between the packages, between folders, and between modules."""

import ast
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
# Each may import only those before it.
PACKAGES = [
    ROOT / "reference_impl/tanabbu",
    ROOT / "autograder/tanabbu_grader",
    ROOT / "course/tanabbu_course",
]


def imports(package):
    """Each module's imports, wherever in it they stand. A folder's own module is `FOLDER.__init__`."""
    paths = {
        ".".join(path.relative_to(package.parent).with_suffix("").parts): path
        for path in sorted(package.rglob("*.py"))
    }

    def module(name):
        return next((each for each in (name, f"{name}.__init__") if each in paths), None)

    graph = {name: set() for name in paths}
    for name, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                graph[name] |= {module(each.name) or each.name for each in node.names}
            elif isinstance(node, ast.ImportFrom):
                home = resolve_name("." * node.level + (node.module or ""), name.rpartition(".")[0])
                graph[name] |= {module(f"{home}.{each.name}") or module(home) or home for each in node.names}
    return graph


def among_siblings(graph):
    """Each import as one between two entries of a folder, a subfolder counting as one entry."""
    siblings = defaultdict(set)
    for name, imported in graph.items():
        for other in imported & graph.keys() - {name}:
            ours, theirs = name.split("."), other.split(".")
            depth = next(at for at, (a, b) in enumerate(zip(ours, theirs, strict=False), 1) if a != b)
            siblings[".".join(ours[:depth])].add(".".join(theirs[:depth]))
    return siblings


def circle(graph):
    """A circle, each name importing the next; empty if there is none."""
    try:
        TopologicalSorter({name: sorted(others) for name, others in graph.items()}).prepare()
    except CycleError as error:
        return error.args[1][::-1]
    return []


@pytest.mark.parametrize("package", PACKAGES[:2], ids=lambda path: path.name)
def test_imports_run_one_way(package):
    later = {other.name for other in PACKAGES[PACKAGES.index(package) + 1 :]}
    for name, imported in imports(package).items():
        assert not later & {other.partition(".")[0] for other in imported}, name


@pytest.mark.parametrize("package", PACKAGES, ids=lambda path: path.name)
def test_no_circle_among_modules(package):
    found = circle(imports(package))
    assert not found, " -> ".join(found)


@pytest.mark.parametrize("package", PACKAGES, ids=lambda path: path.name)
def test_no_circle_among_folders(package):
    found = circle(among_siblings(imports(package)))
    assert not found, " -> ".join(found)


def made_up(folder, sources):
    for name, source in sources.items():
        path = folder / "toy" / f"{name}.py"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(source, "utf-8")
    return imports(folder / "toy")


@pytest.mark.parametrize(
    "back",
    [
        "import toy.a",
        "from toy import a",
        "from . import a",
        "def late():\n    from toy.a import name",
        "if TYPE_CHECKING:\n    from .a import Name",
    ],
)
def test_a_circle_of_modules_is_found(tmp_path, back):
    graph = made_up(tmp_path, {"a": "import toy.b", "b": "import toy.c", "c": back})
    assert circle(graph) == ["toy.a", "toy.b", "toy.c", "toy.a"]


@pytest.mark.parametrize("top", ["__init__", "top"])
def test_a_circle_of_folders_is_found_where_the_modules_have_none(tmp_path, top):
    sources = {f"deep/x/{top}": "import toy.deep.y", "deep/y": "import toy.deep.x.low", "deep/x/low": ""}
    graph = made_up(tmp_path, sources)
    assert not circle(graph)
    assert set(circle(among_siblings(graph))) == {"toy.deep.x", "toy.deep.y"}
