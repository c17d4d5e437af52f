"""The term's marks, its workbook, the roster's groups, and the class report's questions."""

import re
from itertools import combinations

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tanabbu_grader.gradebook.term import Weighting
from tanabbu_grader.intake.roster import read_roster


def test_only_what_was_set_counts_with_its_weight_and_the_best(quizzes):
    assert quizzes.term()["0104"] == {
        "student": "0104",
        "name": "Fourth Student",
        "section": "A",
        "group": "2",
        "mark": 2,
        "status": "final",
        "assignments": {"a": 0, "b": 4},
        "states": {"a": "missing", "b": "final"},
        "dropped": [],
    }
    quizzes.run("weigh", "a", "3")
    assert quizzes.means() == [17, 13, 11, 1]
    quizzes.run("best", "1")
    assert quizzes.means() == [20, 16, 20, 4]
    quizzes.run("weigh", "a", "3", "--always")
    assert quizzes.means() == [17, 13, 11, 1]
    quizzes.run("best", "--undo")
    quizzes.run("weigh", "a", "--undo")
    assert quizzes.means() == [14, 14, 14, 2]
    quizzes.run("weigh", "b", "0")
    assert quizzes.means() == [20, 12, 8, 0]


@given(
    st.lists(st.tuples(st.integers(0, 20), st.integers(1, 9)), min_size=2, max_size=7),
    st.integers(1, 6),
    st.integers(0, 1),
)
def test_the_best_are_those_that_give_the_highest_mean(marked, best, always):
    marks, weights = ({str(at): pair[side] for at, pair in enumerate(marked)} for side in (0, 1))
    weighting, pool = Weighting(weights, ["0"] * always, best), marked[always:]
    choices = (np.array([*marked[:always], *each]) for each in combinations(pool, min(best, len(pool))))
    highest = max(np.average(each[:, 0], weights=each[:, 1]) for each in choices)
    assert weighting.mean(weighting.kept(marks)) == pytest.approx(highest)


def test_missing_awaited_unmarked_and_flagged_work_are_told_apart(quizzes):
    def of_c():
        return [
            (row["states"]["c"], row["assignments"]["c"], row["status"]) for row in quizzes.term().values()
        ]

    quizzes.run("due", "c", "2021-01-01")
    assert of_c() == [("awaited", None, "provisional")] * 4
    quizzes.grade("c", {"0101": ["perhaps", *"1111"]})
    # Nobody of group 2 has handed in, as when its zip is forgotten.
    assert of_c()[:3] == [
        ("attention", None, "provisional"),
        ("missing", 0, "final"),
        ("unfound", 0, "provisional"),
    ]
    (quizzes.root / "submitted/0103/c").mkdir()
    quizzes.run("extend", "c", "0102", "--until", "2199-01-01")
    assert of_c()[1:] == [
        ("awaited", None, "provisional"),
        ("unmarked", None, "provisional"),
        ("missing", 0, "final"),
    ]
    assert quizzes.means() == [14, 14, 14, pytest.approx(4 / 3)]
    # A mistyped number may be the missing student's.
    quizzes.grade("c", {"0140": "11111"})
    assert of_c()[3] == ("unfound", 0, "provisional") and "0140" in quizzes.term()


def test_the_workbook_has_a_sheet_for_each_group_and_an_edited_one_is_kept(quizzes):
    quizzes.run("excuse", "b", "0103")
    quizzes.run("term", "--lang", "en")
    path = quizzes.root / "exports/term.xlsx"
    book = openpyxl.load_workbook(path)
    assert book.sheetnames[:2] == ["Section A – Group 1", "Section A – Group 2"]
    assert book.worksheets[0]["B3"].value == "=Second Student" and book.worksheets[0]["B3"].data_type == "s"
    assert [row[2:6] for row in book.worksheets[1].values][1:] == [
        (8, "Final", 8, "Excused"),
        (2, "Final", "Missing (0)", 4),
    ]
    printed = (quizzes.root / "exports/term.html").read_text("utf-8")
    assert "&lt;b&gt;Third" in printed and printed.count("<table") == 2
    book.worksheets[0]["C2"] = 19
    book.save(path)
    quizzes.run("term")
    quizzes.run("term")
    (edited,) = path.parent.glob("term-edited*")
    assert openpyxl.load_workbook(edited).worksheets[0]["C2"].value == 19


def test_the_report_names_questions_and_says_how_they_separate(quizzes):
    # The strong have 1a to 1c right and 1d wrong, and the weak the reverse. Everyone has 1e.
    chosen = ["11121"] * 4 + ["12121", "21121", "12211", "22121"] + ["22211"] * 4
    with (quizzes.root / "roster.csv").open("a", encoding="utf-8") as roster:
        roster.writelines(f"0{number},Student {number},B,3\n" for number in range(105, 113))
    quizzes.grade("c", {f"0{101 + at}": each for at, each in enumerate(chosen)}, "--lang", "en")
    report = (quizzes.root / "exports/c/report.html").read_text("utf-8")
    rows = [
        [re.sub("<.*?>|[\u2066-\u2069]", "", cell) for cell in re.findall("<td.*?>(.*?)</td>", row)]
        for row in re.findall("<tr>(.*?)</tr>", report)
    ]
    rows = {row[0]: row[1:] for row in rows if row}
    right = np.array([[option == "1" for option in each] for each in chosen], float)
    for place, label in enumerate(["1a", "1b", "1c", "1d"]):
        expected = np.corrcoef(right[:, place], right.sum(axis=1) - right[:, place])[0, 1]
        assert float(rows[label][-2].replace("−", "-")) == pytest.approx(expected, abs=0.0051)
    assert (rows["1b"][0], rows["1b"][-1], rows["1d"][-1]) == (
        "Which comes 5th?",
        "Well",
        "Reversed: check it",
    )
    assert rows["1e"][-1] == "No differences to compare"
    assert rows["Section A – Group 1"] == ["2", "2", "16", "100%"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("رقم التسجيل,الاسم,المجموعة,الفوج\n1001,س ص,ب,3\n1002,ع ل,ب,4", [("ب", "3"), ("ب", "4")]),
        ("رقم التسجيل,الاسم,المجموعة\n1001,س ص,3\n1002,ع ل,4", [("", "3"), ("", "4")]),
        ("Matricule,Nom,Groupe TD\n1001,A B,G1\n1002,C D,\n1003,E F,G1", [("", "G1"), ("", ""), ("", "G1")]),
        (
            "Matricule,Nom,Gr.\n1001,A B,1\n1002,C D,\n1003,E F,2\n1004,G H,",
            [("", "1")] * 2 + [("", "2")] * 2,
        ),
        (
            "Section : A\nGroupe N° 01\nMatricule,Nom\n1001,A B\n\nGroupe N° 02\nMatricule,Nom\n1002,C D",
            [("A", "01"), ("A", "02")],
        ),
        ("Matricule,Nom\nGroupe 1,\n1001,A B\nGroupe 2,\n1002,C D", [("", "1"), ("", "2")]),
        ("قائمة الفوج 7\nرقم التسجيل,الاسم\n1001,س ص", [("", "7")]),
        ("Liste du groupe d'étudiants 2026\nMatricule,Nom,Grade\n1001,A B,12", [("", "")]),
    ],
)
def test_groups_and_sections_are_read_as_lists_give_them(tmp_path, text, expected):
    (tmp_path / "roster.csv").write_text(text, "utf-8")
    assert [(each.section, each.group) for each in read_roster(tmp_path).students] == expected


def test_a_roster_with_a_sheet_for_each_group(tmp_path):
    book = openpyxl.Workbook()
    for number, name in enumerate(["الفوج 1", "G2"], 1001):
        sheet = book.create_sheet(name)
        sheet.append(["Matricule", "Nom"])
        sheet.append([number, "A B"])
    book.save(tmp_path / "roster.xlsx")
    assert [each.group for each in read_roster(tmp_path).students] == ["1", "G2"]
