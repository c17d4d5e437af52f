"""The self-check in a live shell, where a value can outlast the line that set it."""

import json
import os
import time
from types import SimpleNamespace

import pytest
from IPython.core.events import EventManager, available_events

ANSWER = "# answer-2b\nslope_2b = 4\nintercept_2b = 16"


@pytest.fixture
def kernel(work, shown, monkeypatch, tmp_path):
    """Runs cells as IPython does, without a shell that would outlive the test."""
    shell = SimpleNamespace(input_transformers_cleanup=[])
    shell.events = EventManager(shell, available_events)
    monkeypatch.setattr("IPython.get_ipython", lambda: shell)
    monkeypatch.setenv("JPY_SESSION_NAME", str(tmp_path / "work.ipynb"))
    namespace = work("exam-2022").run().namespace

    def run(source):
        shell.events.trigger("pre_run_cell", SimpleNamespace(raw_cell=source, cell_id=None))
        try:
            exec(source, namespace)
        except (SyntaxError, ZeroDivisionError):
            return ""
        return shown[-1] if shown else ""

    def save(source, seconds):
        path = tmp_path / "work.ipynb"
        path.write_text(json.dumps({"cells": [{"source": source.splitlines(True)}]}), "utf-8")
        os.utime(path, (time.time() + seconds,) * 2)

    run(ANSWER)
    return SimpleNamespace(run=run, save=save, check=lambda: run('tanabbu_sheet.check("2b")'))


@pytest.mark.parametrize(
    "edited",
    ["# answer-2b\nslope_2b = 1/0\nintercept_2b = 16", f"{ANSWER}\nif", "# answer-2b\nintercept_2b = 16"],
)
def test_no_tick_after_an_error_or_a_deleted_line(kernel, edited):
    assert "✓" in kernel.check()
    kernel.run(edited)
    told = kernel.check()
    assert "slope_2b is not defined" in told and "✓" not in told


def test_no_tick_when_checked_again_without_running_the_answer(kernel):
    assert "✓" in kernel.check()
    told = kernel.check()
    assert "may be an old answer" in told and "✓" not in told
    kernel.run(ANSWER)
    assert "✓" in kernel.check()


def test_no_tick_once_an_edit_is_saved_but_not_run(kernel):
    kernel.save(ANSWER.replace("4", "5"), seconds=10)
    assert "✓" not in kernel.check()
    told = kernel.run("tanabbu_sheet.finish()")
    assert "changed after their cells last ran: 2b" in told and "✓" not in told


def test_a_file_saved_before_the_run_says_nothing(kernel):
    kernel.save(ANSWER.replace("4", "5"), seconds=-10)
    assert "✓" in kernel.check()


def test_a_list_with_half_the_figures_is_not_ticked(work, shown):
    work("exam-2023").type(indices_2d="[-8,24, 35,98]").run().namespace["tanabbu_sheet"].check("2d")
    assert "holds 2 of the 4" in shown[-1] and "✓" not in shown[-1]
