"""What a class changes in nbgrader's configuration. Ordinary assignments are released as usual."""

from typing import Any

from nbformat import NotebookNode
from nbgrader import preprocessors
from nbgrader.converters import GenerateAssignment, GenerateFeedback
from traitlets.config import Config

from tanabbu_grader.notebooks.cells import METADATA_KEY


class KeepPlaceholders(preprocessors.ClearSolutions):  # type: ignore[misc]
    """Our answer cells bring their own placeholders, so a solution is replaced by nothing."""

    def preprocess(self, nb: NotebookNode, resources: Any) -> tuple[NotebookNode, Any]:
        if METADATA_KEY not in nb.metadata:
            return preprocessors.ClearSolutions(parent=self.parent).preprocess(nb, resources)  # type: ignore[no-any-return]
        self.code_stub, self.text_stub = {"python": ""}, ""
        nb, resources = super().preprocess(nb, resources)
        for cell in nb.cells:
            cell.source = cell.source.rstrip()
        return nb, resources


def configure(config: Config) -> None:
    config.GenerateAssignment.preprocessors = [
        KeepPlaceholders if step is preprocessors.ClearSolutions else step
        for step in GenerateAssignment.preprocessors.default()
    ]
    # A rubric lies in its question's locked cell, where formgrader shows it; a task cell would stay pending.
    config.ClearMarkScheme.enforce_metadata = False
    config.GenerateFeedback.preprocessors = [
        preprocessors.ClearHiddenTests,
        preprocessors.ClearMarkScheme,
        *GenerateFeedback.preprocessors.default(),
    ]
