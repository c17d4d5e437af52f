"""What the packages export says how to call it."""

import inspect
import re

import pytest

import tanabbu
import tanabbu_course
from tanabbu.methods import method_names
from tanabbu.studies import Study
from tanabbu_course.examples import Example
from tanabbu_grader import Sheet
from tanabbu_grader.student.practice import Exercise

EXPORTED = [getattr(package, name) for package in (tanabbu, tanabbu_course) for name in package.__all__]
MEMBERS = [
    member
    for kind in (tanabbu.Result, Study, Example, Sheet, Exercise)
    for name, member in inspect.getmembers(kind)
    if not name.startswith("_")
]
FUNCTIONS = [each for each in EXPORTED + MEMBERS if inspect.isfunction(each)]


@pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.__qualname__)
def test_a_function_documents_each_parameter_and_then_its_result(function):
    about = inspect.getdoc(function) or ""
    parameters = [name for name in inspect.signature(function).parameters if name != "self"]
    assert re.findall(r"^(\w+): \S", about, re.MULTILINE) == parameters
    gives_a_result = inspect.signature(function).return_annotation is not None
    assert about.partition("\n\n")[2].split("\n\n")[-1].startswith("Returns ") or not gives_a_result


@pytest.mark.parametrize("method", method_names())
def test_a_methods_help_gives_its_purpose_and_leaves_out_what_is_for_python(command, method):
    purpose = getattr(tanabbu, method.replace("-", "_")).__doc__.partition("\n")[0]
    shown = "".join(command("solve", method, "--help").out.split())
    assert "".join(purpose.split()) in shown
    assert "Returns" not in shown and "pandas" not in shown
