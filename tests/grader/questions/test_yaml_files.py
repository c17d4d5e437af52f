"""What YAML would lose or misread is kept, warned of, or refused with its cause."""

import pytest

from tanabbu.errors import InputError
from tanabbu_grader.questions.yaml_files import read_yaml


@pytest.fixture
def read(tmp_path):
    def content(text):
        (tmp_path / "a.yaml").write_bytes(text.replace("\n", "\r\n").encode("utf-8-sig"))
        return read_yaml(tmp_path / "a.yaml")

    return content


@pytest.mark.parametrize(
    ("text", "content"),
    [
        ("text: Shop #1 and shop #2  # a note", {"text": "Shop #1 and shop #2"}),
        ("text: {ar: المتجر #١, en: Shop #1}", {"text": {"ar": "المتجر #١", "en": "Shop #1"}}),
        ("en: #1 is best", {"en": "#1 is best"}),
        ("en: See shop\n  #2 first", {"en": "See shop #2 first"}),
        ("# top\nen: Shop\n#1 is next\npoints: 2 #1 more", {"en": "Shop", "points": 2}),
        ("en: 'a # b' # a note\ntext: # both\n  ar: x", {"en": "a # b", "text": {"ar": "x"}}),
        ("solution: |\n  x = 1 # one\n", {"solution": "x = 1 # one\n"}),
        ("title: 1.50\nwhy: no\nhint: null", {"title": "1.50", "why": "no", "hint": None}),
        ("y: [1,2,3]\nz: [1.5,2, 3]", {"y": [1, 2, 3], "z": [1.5, 2, 3]}),
    ],
)
def test_words_are_whole_and_comments_are_comments(read, caplog, text, content):
    assert read(text) == content
    assert not caplog.text


@pytest.mark.parametrize("rest", [" # of units", " #promo", "  #1"])
def test_what_may_be_either_is_left_out_with_a_warning(read, caplog, rest):
    assert read(f"format: 1\nen: The{rest}") == {"format": 1, "en": "The"}
    assert f'a.yaml, line 2: "{rest.strip()}" was read as a comment' in caplog.text


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("ask: {slope: 2,5}", "2.5"),
        ("ask: {slope: 2,5, intercept: 1,5}", "2.5"),
        ("options: {alpha: 0,05}", "0.05"),
        ("part: {number: -3,25, tolerance: 1}", "-3.25"),
        ("part: {tolerance: 0,5%}", "0.5%"),
        ("y: [-12,5, 13.2]", "-12.5"),
    ],
)
def test_a_decimal_comma_is_named_with_what_to_write(read, text, meant):
    with pytest.raises(InputError, match=f"line 1: .*decimal comma.*Write .{meant}"):
        read(text)
