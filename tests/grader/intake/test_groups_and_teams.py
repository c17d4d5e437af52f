"""Several groups' zips and worksheets, and teams' zips: each mark and page must reach its own student."""

import csv
import io
import itertools
import json
import os
import zipfile
from types import SimpleNamespace

import pytest

from tanabbu.errors import InputError
from tanabbu_grader.exports.writing import export
from tanabbu_grader.gradebook.results import StudentResult
from tanabbu_grader.intake.taking_in import take_in
from tanabbu_grader.scoring.scores import Score

ONE = {11: "Student Alpha", 12: "Student Beta"}
TWO = {21: "Student Gamma", 22: "Student Delta"}
clock = itertools.count(2_000_000_000)


def work(people, marks):
    """A zip's entries. Each file holds the mark that it earns."""
    return {
        f"{name}_{number}_assignsubmission_file/a.ipynb": str(mark)
        for (number, name), mark in zip(people.items(), marks, strict=False)
    }


def download(course, name, people, heading="Full name", grades=None, team=None, folder=None):
    path = (folder or course.downloads) / f"Grades-{name}.csv"
    lines = [f"Identifier,{heading},{'Group,' * bool(team)}Grade,Maximum grade"] + [
        f"Participant {number},{person},{f'{team},' * bool(team)}{(grades or {}).get(number, '')},20"
        for number, person in people.items()
    ]
    path.write_text("\n".join(lines), "utf-8-sig")
    os.utime(path, (when := next(clock), when))
    return path


def exported(course):
    """What Moodle would read in each upload, by participant number; and the keys of the remarks."""
    results = []
    for path, text in course.submitted().items():
        student = path.partition("/")[0]
        (course.root / "feedback" / student / "ps1").mkdir(parents=True, exist_ok=True)
        (course.root / "feedback" / student / "ps1/ps1.html").write_text(text, "utf-8")
        results.append(StudentResult(student, float(text), 0, "en", (), {"ps1/a": Score(float(text), 20)}))
    remarks = export(SimpleNamespace(classroom=course.classroom, assignment="ps1"), results).remarks
    assert "{" not in "".join(remark.text(lang) for remark in remarks for lang in ("ar", "en"))
    found = {}
    for path in (course.root / "exports/ps1").glob("*.csv"):
        rows = csv.DictReader(io.StringIO(path.read_text("utf-8-sig")))
        found[path.name] = {int(row["Identifier"][12:]): int(row["Grade"]) for row in rows if row["Grade"]}
    for path in (course.root / "exports/ps1").glob("*.zip"):
        with zipfile.ZipFile(path) as archive:
            found[path.name] = {int(one.split("_")[1]): int(archive.read(one)) for one in archive.namelist()}
    return found, [remark.key.rpartition(".")[2] for remark in remarks if not remark.key.endswith("upload")]


def pair(marks, label=""):
    ending = f"-Grades-{label}" if label else ""
    return {f"worksheet{ending}.csv": marks, f"feedback{ending}.zip": marks}


BOTH = pair({11: 1, 12: 2}, "G1") | pair({21: 3, 22: 4}, "G2")


@pytest.fixture
def groups(course):
    download(course, "G1", ONE)
    download(course, "G2", TWO)
    course.take(work(ONE, (1, 2)))
    assert exported(course) == (pair({11: 1, 12: 2}), [])
    course.take(work(TWO, (3, 4)))
    assert exported(course) == (BOTH, ["several"])
    return course


@pytest.mark.parametrize("order", ["ABab", "bBaA", "abBA", "AbaB"])
def test_zips_and_named_sheets_in_any_order(course, tmp_path, order):
    zips = {"A": work(ONE, (1, 2)), "B": work(TWO, (3, 4))}
    sheets = {
        "a": download(course, "G1", ONE, folder=tmp_path),
        "b": download(course, "G2", TWO, folder=tmp_path),
    }
    for step in order:
        course.take(zips.get(step), worksheet=sheets.get(step))
    assert exported(course)[0] == BOTH


def test_a_fresh_download_and_a_resubmission_change_only_their_group(groups):
    download(groups, "G1 (1)", ONE | {13: "Student Late"}, grades={11: 1, 12: 19})
    assert groups.take(work(ONE | {13: "Student Late"}, (5, 2, 6))) == ["worksheet_found"]
    assert groups.take(work(TWO, (3, 4))) == []
    found, said = exported(groups)
    assert found == BOTH | {
        "worksheet-Grades-G1.csv": {11: 5, 12: 19, 13: 6},
        "feedback-Grades-G1.zip": {11: 5, 12: 2, 13: 6},
    }
    assert said == ["kept", "several"]


def test_a_student_who_changes_group_takes_no_sheet_away(groups):
    download(groups, "G2", TWO | {12: ONE[12]}, grades={12: 19})
    groups.take(work(TWO, (3, 4)))
    found = exported(groups)[0]
    assert found["worksheet-Grades-G1.csv"] == {11: 1, 12: 19}
    assert found["worksheet-Grades-G2.csv"] == {21: 3, 22: 4, 12: 19}


def test_the_whole_class_s_sheet_replaces_the_groups_and_edits_are_kept(groups):
    (groups.root / "exports/ps1/worksheet-Grades-G1.csv").write_text("Identifier,Grade", "utf-8")
    download(groups, "all", ONE | TWO)
    groups.take(work(ONE, (1, 2)))
    everyone = pair({11: 1, 12: 2, 21: 3, 22: 4})
    assert exported(groups) == (everyone | {"worksheet-Grades-G1-edited-1.csv": {}}, ["set_aside"])


def test_a_group_s_sheet_does_not_replace_the_whole_class_s(course):
    download(course, "all", ONE | {21: TWO[21]})
    course.take(work(ONE | TWO, (1, 2, 3)))
    course.take(worksheet=download(course, "G1", ONE))
    assert exported(course)[0] == pair({11: 1, 12: 2, 21: 3}, "all") | pair({11: 1, 12: 2}, "G1")


def test_a_student_who_has_left_does_not_keep_an_old_sheet_alive(course):
    download(course, "G1", ONE | TWO)
    course.take(work(ONE | TWO, (1, 2, 3, 4)))
    download(course, "G1 (1)", ONE | {21: TWO[21]})
    course.take(work(ONE, (1, 2)))
    course.take(work(ONE, (1, 2)))
    found, said = exported(course)
    assert (found["worksheet.csv"], said) == ({11: 1, 12: 2, 21: 3}, ["unchecked"])


def test_separate_assignments_that_each_list_the_whole_class(course):
    download(course, "G1", ONE | {13: TWO[21], 14: TWO[22]})
    download(course, "G2", TWO | {23: ONE[11], 24: ONE[12]})
    course.take(work(ONE, (1, 2)))
    course.take(work(TWO, (3, 4)))
    assert (exported(course)[0], course.remarks()) == (BOTH, {})


def test_two_sites_that_give_the_same_numbers(course):
    other = dict(zip(ONE, TWO.values(), strict=True))
    download(course, "G1", ONE)
    download(course, "G2", other)
    for people, marks in ((ONE, (1, 2)), (other, (3, 4)), (ONE, (5, 2))):
        course.take(work(people, marks))
    assert exported(course)[0] == pair({11: 5, 12: 2}, "G1") | pair({11: 3, 12: 4}, "G2")


def test_a_renamed_account_stays_one_person(course):
    course.take(work(ONE, (1, 2)))
    download(course, "G1", ONE | {11: "طالب أول"})
    course.take(work(ONE | {11: "طالب أول"}, (1, 2)))
    assert exported(course) == (pair({11: 1, 12: 2}), [])


def test_a_folder_of_zips_gives_each_person_s_newest_files(course, zipped):
    for name, files in (("b", work(ONE, (9, 2))), ("c", work(TWO, (3, 4))), ("a", work(ONE, (1,)))):
        (course.downloads / f"{name}.zip").write_bytes(zipped(files))
        os.utime(course.downloads / f"{name}.zip", (when := next(clock), when))
    download(course, "G1", ONE)
    download(course, "G2", TWO)
    take_in(course.classroom, "ps1", course.downloads)
    assert exported(course)[0] == BOTH


def test_the_sheet_of_a_first_release_class_is_one_of_the_groups(course):
    download(course, "G1", ONE)
    course.take(work(ONE, (1, 2)))
    path = course.root / "moodle/ps1/register.json"
    stored = json.loads(path.read_bytes())
    del stored["sheets"]
    path.write_text(json.dumps(stored), "utf-8")
    assert exported(course) == (pair({11: 1, 12: 2}), [])
    course.take(work(TWO, (3, 4)), worksheet=[download(course, "G2", TWO)])
    assert exported(course)[0]["worksheet-1.csv"] == {11: 1, 12: 2}


def test_the_same_students_under_other_numbers_are_another_assignment_s(groups, tmp_path):
    with pytest.raises(InputError, match="lists none"):
        groups.take(worksheet=download(groups, "other", {31: ONE[11], 32: ONE[12]}, folder=tmp_path))


@pytest.mark.parametrize("team", ["Groupe 1", "Les Lions", "1", "Alpha", "Student Alma"])
@pytest.mark.parametrize(
    "sheet",
    [
        None,
        {"people": ONE},
        {"people": ONE, "heading": "ًالاسم كاملا"},
        {"people": ONE, "heading": "Nombre completo"},
        {"people": dict.fromkeys(ONE, "Submitted"), "heading": "Status"},
    ],
    ids=["no sheet", "names", "Arabic", "unknown heading", "blind"],
)
def test_a_team_s_number_reaches_no_participant(course, team, sheet):
    (course.root / "roster.csv").write_text("id,name\n1001,Student Alpha\n1002,Student Beta\n", "utf-8")
    if sheet:
        download(course, "G1", **sheet)
    course.take(work({11: team}, (7,)))
    (course.root / "moodle/ps1/who-is-who.csv").write_text("who,student\nmoodle:11,1002\n", "utf-8")
    course.take()
    found, said = exported(course)
    assert (found, said[-1]) == ({}, "unchecked")


@pytest.mark.parametrize("heading", ["Full name", "Status"])
def test_a_team_named_after_a_student_is_known_by_the_sheet(course, heading):
    (course.root / "roster.csv").write_text("id,name\n1002,Student Beta\n", "utf-8")
    download(course, "G1", ONE, heading, team="Student Beta")
    course.take(work({11: "Student Beta"}, (7,)))
    found, said = exported(course)
    assert (found, said[-1]) == ({}, "team")


def test_a_team_s_zip_leaves_the_participant_s_own_work_alone(course):
    download(course, "G1", ONE)
    course.take(work(ONE, (1, 2)))
    course.take(work({11: "Groupe 1"}, (7,)))
    assert exported(course) == (pair({11: 1, 12: 2}), ["unchecked"])


def test_with_no_sheet_the_roster_vouches_for_the_pages(course):
    (course.root / "roster.csv").write_text("id,name\n1001,Student Alpha\n", "utf-8")
    course.take(work(ONE, (1, 2)))
    assert exported(course) == ({"feedback.zip": {11: 1}}, ["missing", "unchecked"])


def test_with_nothing_to_check_names_by_the_pages_go_with_a_warning(course):
    course.take(work(ONE, (1, 2)))
    assert exported(course) == ({"feedback.zip": {11: 1, 12: 2}}, ["missing", "no_check"])


def test_blind_marking_is_filled_and_says_that_no_name_was_checked(course):
    download(course, "G1", dict.fromkeys(ONE, "Submitted"), "Status")
    course.take(work(dict.fromkeys(ONE, "المشارك"), (1, 2)))
    assert exported(course) == (pair({11: 1, 12: 2}), ["blind"])


@pytest.mark.parametrize(("heading", "said"), [("ًالاسم كاملا", []), ("Nombre completo", ["no_names"])])
def test_names_are_checked_under_any_heading(course, heading, said):
    download(course, "G1", ONE | {12: "Someone Else"}, heading)
    course.take(work(ONE, (1, 2)))
    assert exported(course) == (pair({11: 1}), [*said, "unchecked"])


def test_an_emptied_column_of_names_is_reported(course):
    (course.root / "roster.csv").write_text("id,name\n1001,Student Alpha\n", "utf-8")
    download(course, "G1", dict.fromkeys(ONE, ""))
    course.take(work(ONE, (1, 2)))
    assert exported(course) == (pair({11: 1}), ["no_names", "unchecked"])
