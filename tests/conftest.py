from types import SimpleNamespace

import matplotlib
import pytest
from hypothesis import settings

from tanabbu import language
from tanabbu_course.cli import main
from tanabbu_course.site.practice import exercises

matplotlib.use("Agg")
settings.register_profile("seeded", derandomize=True, max_examples=40, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english_unless_asked(monkeypatch):
    monkeypatch.delenv("TANABBU_LANG", raising=False)
    monkeypatch.setattr(language, "_chosen", None)


@pytest.fixture(scope="session", autouse=True)
def few_exercises():
    """Sites are written with two exercises a method, to be quick. Gives the real number."""
    real = exercises.PER_METHOD
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(exercises, "PER_METHOD", 2)
        yield real


@pytest.fixture
def command(capsys):
    """Run `tanabbu WORDS…` in this process; gives its status, out and err."""

    def run(*words):
        capsys.readouterr()
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run
