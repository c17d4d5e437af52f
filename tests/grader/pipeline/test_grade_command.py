import json
import re
import zipfile

import pytest


def test_a_moodle_zip_becomes_a_table_json_and_files_to_upload(new_class, command, tmp_path):
    exam, download = new_class(), tmp_path / "download.zip"
    solved = new_class().hand_in("x").read_bytes()
    with zipfile.ZipFile(download, "w") as archive:
        archive.writestr("Student 01_11_assignsubmission_file/الحل (1).ipynb", solved)
        archive.writestr("Student 02_12_assignsubmission_file/exam-2022.ipynb", b"")
    shown = command("grade", "exam-2022", download, "--class", exam.root)
    assert shown.status == 0
    assert re.search(r"student-01 .*\b20\b", shown.out)
    assert "Graded: 1. Needing attention: 1." in shown.out
    assert "2/2" in shown.err
    assert all(f"{path}" in shown.out for path in exam.root.glob("exports/exam-2022/*.zip"))
    assert list(exam.root.glob("exports/exam-2022/*.zip"))
    first, second = json.loads(
        command("grade", "exam-2022", "--class", exam.root, "--json", "--lang", "ar").out
    )
    assert (first["status"], first["score"], first["max_score"]) == ("graded", 20, 20)
    assert (second["status"], second["score"]) == ("needs-attention", None)
    assert "فارغ" in second["notes"][0]


@pytest.mark.parametrize(("words", "said"), [((), "كُتب"), (("--lang", "en"), "Wrote")])
def test_an_arabic_class_is_answered_in_arabic_unless_asked(new_class, command, tmp_path, words, said):
    settings = new_class().root / "tanabbu.toml"
    settings.write_text(settings.read_text("utf-8").replace('"both"', '"ar"'), "utf-8")
    shown = command(
        "solution", "exam-2022", "--class", settings.parent, "--out", tmp_path / "x.ipynb", *words
    )
    assert shown.out.startswith(said)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["exam-1999"], "exam-2022, hw3-trend"),
        (["../exam-2022"], "exam-2022, hw3-trend"),
        (["exam-2022"], "Nothing has been handed in"),
        (["exam-2022", "absent.zip"], "absent.zip"),
        (["exam-2022", "--jobs", "0"], "--jobs"),
    ],
)
def test_a_refusal_is_one_line_that_names_the_cause(new_class, command, words, cause):
    done = command("grade", *words, "--class", new_class().root, "--json")
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert cause in done.err


def test_a_damaged_gradebook_or_release_is_named(new_class, command):
    exam = new_class()
    exam.folder.release("exam-2022").unlink()
    assert "Release the assignment again" in command("grade", "exam-2022", "--class", exam.root).err
    (exam.root / "gradebook.db").write_bytes(b"not a database" * 100)
    assert "gradebook cannot be used" in command("grade", "exam-2022", "--class", exam.root).err


def test_the_zero_of_a_blank_notebook_comes_with_its_cause(new_class):
    exam = new_class()
    exam.hand_in("solved")
    exam.hand_in("blank").write_bytes(exam.folder.release("exam-2022").read_bytes())
    blank, solved = exam.grade().values()
    assert (blank.score, [remark.key for remark in blank.remarks], solved.remarks) == (
        0,
        ["grading.blank"],
        (),
    )
