import nbformat
import pytest

KERNEL = {"name": "python3", "display_name": "Python", "language": "python"}
FLAGS = {
    "answer": {"solution": True},
    "setup": {"locked": True},
    "test": {"grade": True, "locked": True, "points": 1},
    "task": {"task": True, "locked": True, "points": 1},
}


def cell(role, name, source):
    make = nbformat.v4.new_markdown_cell if role == "task" else nbformat.v4.new_code_cell
    plain = {"grade": False, "solution": False, "locked": False, "grade_id": name, "schema_version": 3}
    return make(source, metadata={"nbgrader": plain | FLAGS[role]})


@pytest.fixture(scope="session")
def ordinary(new_class, nbgrader):
    """Makes a class with the ordinary assignment `own`, of notebooks of (role, name, source) and files."""

    def release(notebooks, files):
        own = new_class("own")
        (source := own.folder.source("own").parent).mkdir()
        for name, cells in notebooks.items():
            made = nbformat.v4.new_notebook(
                cells=[cell(*each) for each in cells], metadata={"kernelspec": KERNEL}
            )
            nbformat.write(made, source / f"{name}.ipynb")
        for name, text in files.items():
            (source / name).write_text(text, "utf-8")
        nbgrader([own.root, "generate_assignment", "own"])
        return own

    return release


@pytest.fixture(scope="session")
def hand_in():
    """Hands in the release with `answers` by cell name, cells `added` after the named one, and `files`."""

    def write(own, student, answers, added=(), files=()):
        (folder := own.folder.submission("own", student).parent).mkdir(parents=True)
        for path in own.folder.release("own").parent.iterdir():
            if path.suffix != ".ipynb":
                (folder / path.name).write_bytes(path.read_bytes())
                continue
            notebook, cells = nbformat.read(path, 4), []
            for each in notebook.cells:
                name = each.metadata.nbgrader.grade_id
                each.source = answers.get(name, each.source)
                cells += [each, *(nbformat.v4.new_code_cell(code) for after, code in added if after == name)]
            notebook.cells = cells
            nbformat.write(notebook, folder / path.name)
        for name, text in files:
            (folder / name).write_text(text, "utf-8")
        return folder

    return write
