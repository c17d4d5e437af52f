import asyncio
import queue
import threading
from contextlib import suppress
from types import SimpleNamespace

import matplotlib
import pytest
import requests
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


@pytest.fixture
def desk():
    """`desk(root)` gives its `address` with the token, its `home` without, and `get` and `post` by path."""
    from tanabbu_course.desk.server import serve

    running = []

    def opened(root):
        ready = queue.Queue()

        def announce(address):
            ready.put((address, asyncio.get_running_loop(), asyncio.current_task()))

        def run():
            with suppress(asyncio.CancelledError):
                asyncio.run(serve(root, announce))

        (thread := threading.Thread(target=run, daemon=True)).start()
        address, loop, task = ready.get(timeout=60)
        home, session = address.partition("/?")[0], requests.Session()
        session.trust_env = False
        session.get(address)
        running.append((session, thread, loop, task))
        return SimpleNamespace(
            address=address,
            home=home,
            get=lambda path, **options: session.get(home + path, **options),
            post=lambda path, **options: session.post(home + path, **options),
            put=lambda path, **options: session.put(home + path, **options),
        )

    yield opened
    for session, thread, loop, task in running:
        session.close()
        loop.call_soon_threadsafe(task.cancel)
        thread.join(60)
