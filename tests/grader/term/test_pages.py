"""The desk's pages for the term and for an assignment's decisions."""

import io

import openpyxl


def worked_out(opened):
    pages = (opened.get("/term").text for _ in range(200))
    return next(page for page in pages if 'id="updating"' not in page)


def test_the_term_is_weighed_and_downloaded(quizzes, desk):
    opened = desk(quizzes.root)
    form = {"assignment": ["a", "b"], "weight-a": "١٫٥", "weight-b": "0,5", "best": ""}
    assert "<th>14</th>" in worked_out(opened)
    opened.post("/term", data=form)
    page = worked_out(opened)
    assert "<th>17</th>" in page and "<th>14</th>" not in page
    assert 'id="term-workbook"' in page and "&lt;b&gt;Third" in page and "<b>Third" not in page
    book = openpyxl.load_workbook(io.BytesIO(opened.get("/term/workbook").content))
    assert [row[2] for sheet in book.worksheets[:2] for row in list(sheet.values)[1:]] == [17, 13, 11, 1]
    assert opened.get("/term/list").text.count("<table") == 2
    assert opened.post("/term", data=form | {"weight-a": "9", "best": "some"}).status_code == 400
    assert quizzes.means() == [17, 13, 11, 1]


def test_each_decision_is_made_and_undone_on_its_page(quizzes, desk):
    opened, path = desk(quizzes.root), "/assignment/a/rules"
    forms = [
        {"decision": "due", "date": "2021-03-10", "time": ""},
        {"decision": "late", "per_day": "2"},
        {"decision": "extend", "student": "102", "date": "2021-03-12", "time": "08:30"},
        {"decision": "excuse", "student": "104"},
        {"decision": "void", "part": "a/test-1e"},
        {"decision": "option", "part": "a/test-1a", "option": "2"},
    ]
    before = opened.get(path).text
    assert [opened.post(path, data=form).status_code for form in forms] == [200] * 6
    page = opened.get(path).text
    assert page.count('name="undo"') == 6 and "2021-03-12 08:30" in page and "<b>Third" not in page
    assert quizzes.marks("a") == [20, 20, 10, None]
    refused = opened.post(path, data={"decision": "late", "per_day": "<i>"})
    assert refused.status_code == 400 and "&lt;i&gt;" in refused.text
    assert [opened.post(path, data=form | {"undo": "yes"}).status_code for form in forms] == [200] * 6
    assert opened.get(path).text == before
