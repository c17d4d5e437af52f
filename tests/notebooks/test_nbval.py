"""Every built notebook under nbval, with warnings failing.

One kernel serves them all and is emptied between them: starting one each would take longer than the lessons.
A notebook is one test, so that its cells stay in order however the tests are shared among workers.
"""

import nbformat
import pytest
from nbval.kernel import CURRENT_ENV_KERNEL_NAME, RunningKernel
from nbval.plugin import IPyNbFile, NbCellError

from tanabbu_course.paths import MATERIAL

NOTEBOOKS = sorted([*MATERIAL.glob("ar/*.ipynb"), *MATERIAL.glob("en/*.ipynb")])
AFRESH = """
%reset -f
%config InlineBackend.print_figure_kwargs = dict(dpi=30, bbox_inches=None)
import os, warnings, tanabbu
os.chdir({folder!r})
tanabbu.set_language("en")
warnings.simplefilter("error", UserWarning)
warnings.simplefilter("error", RuntimeWarning)
warnings.simplefilter("error", FutureWarning)
del os, warnings, tanabbu
"""


@pytest.fixture(scope="module")
def kernel():
    running = RunningKernel(CURRENT_ENV_KERNEL_NAME)
    yield running
    running.stop()


@pytest.fixture
def validate(kernel, request, tmp_path):
    def run(path):
        kernel.kc.execute_interactive(AFRESH.format(folder=str(tmp_path)), silent=True, timeout=120)
        notebook = IPyNbFile.from_parent(request.session, path=path)
        # Saved outputs are compared with their sources in test_lessons.py.
        notebook.kernel, notebook.compare_outputs = kernel, False
        for cell in notebook.collect():
            cell.output_timeout = 60
            try:
                cell.runtest()
            except NbCellError as error:
                pytest.fail(f"{cell.cell.id}: {error}\n{error.inner_traceback}", pytrace=False)
            for output in cell.test_outputs:
                if output.get("name") == "stderr":
                    pytest.fail(f"{cell.cell.id}: {output.text}", pytrace=False)

    return run


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_notebook_runs_without_error_or_warning(validate, path):
    validate(path)


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("import numpy; numpy.log(0)", "divide by zero"),
        ("import sys; print('careful', file=sys.stderr)", "careful"),
        ("tanabbu.set_language('ar')", "NameError"),
    ],
)
def test_a_warning_or_a_missing_import_fails(validate, tmp_path, code, cause):
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code)]), tmp_path / "a.ipynb")
    with pytest.raises(pytest.fail.Exception, match=cause):
        validate(tmp_path / "a.ipynb")
