"""Rules that hold across the three packages."""

import re
import tomllib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGES = [
    ROOT / "reference_impl/tanabbu",
    ROOT / "autograder/tanabbu_grader",
    ROOT / "course/tanabbu_course",
]


def entries(folder):
    def flat(table, prefix):
        for key, value in table.items():
            yield from (
                flat(value, f"{prefix}.{key}") if isinstance(value, dict) else [(f"{prefix}.{key}", value)]
            )

    return {
        key: text
        for path in folder.glob("*.toml")
        for key, text in flat(tomllib.loads(path.read_text("utf-8")), path.stem)
    }


@pytest.mark.parametrize("package", PACKAGES, ids=lambda path: path.name)
def test_both_catalogues_have_the_same_entries_and_parameters(package):
    arabic, english = (entries(package / "locales" / lang) for lang in ("ar", "en"))
    assert arabic.keys() == english.keys()
    for key, text in english.items():
        assert set(re.findall(r"\{(\w+)\}", text)) == set(re.findall(r"\{(\w+)\}", arabic[key])), key


def test_a_students_notes_belong_to_real_findings_and_name_no_cell():
    english = entries(PACKAGES[1] / "locales" / "en")
    own = {key.removeprefix("for_students."): text for key, text in english.items() if "for_students." in key}
    assert own
    for key, text in own.items():
        ours, theirs = (set(re.findall(r"\{(\w+)\}", each)) for each in (text, english[key]))
        assert ours <= theirs - {"cell", "cells"}, key
