"""The cells of an assignment that carry points in nbgrader's gradebook."""

from nbgrader import api


def graded_cells(assignment: api.Assignment) -> dict[str, api.GradeCell | api.TaskCell]:
    """By their keys, NOTEBOOK/CELL."""
    return {
        f"{notebook.name}/{cell.name}": cell
        for notebook in assignment.notebooks
        for cell in (*notebook.grade_cells, *notebook.task_cells)
    }
