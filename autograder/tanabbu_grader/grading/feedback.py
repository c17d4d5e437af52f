"""Each student's feedback page: one file, in their language, that needs no script and no network."""

import shutil
from functools import cache
from hashlib import sha256
from html import escape
from pathlib import Path

from tanabbu.document import Note, Number, Paragraph
from tanabbu.render.html import block, direction, inline, stylesheet
from tanabbu_grader.class_folder import ClassFolder
from tanabbu_grader.files import write_whole
from tanabbu_grader.grading.course import Course
from tanabbu_grader.grading.gradebook import update_gradebook
from tanabbu_grader.grading.outcome import WORDED, Outcome, cell_key, load_outcome
from tanabbu_grader.grading.results import QuestionResult, StudentResult, results_of
from tanabbu_grader.grading.sections import Section, has_sections, load_sections
from tanabbu_grader.grading.submission import SECRET
from tanabbu_grader.intake.archives import TIMESTAMP
from tanabbu_grader.texts import TEXTS

# Everything of the student's is escaped; this is the second line of defence.
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


@cache
def _style() -> str:
    return stylesheet() + Path(__file__).with_name("feedback.css").read_text("utf-8")


def _fraction(score: float, out_of: float) -> str:
    return f'<bdi dir="ltr">{Number(score)} / {Number(out_of)}</bdi>'


def _short(title: str) -> str:
    return f"{inline(title.partition(':')[0])}: "


class _Page:
    def __init__(
        self, result: StudentResult, outcome: Outcome, notebook: str, sections: list[Section]
    ) -> None:
        self.result, self.notebook, self.lang = result, notebook, result.language
        self.preface, *self.sections = sections
        self.questions = {one.name: one for one in result.questions if one.notebook == notebook}
        self.findings = [
            found
            for found in outcome.findings
            if found.remark.key != WORDED
            and all(key.startswith(cell_key(notebook, "")) for key in found.cells)
        ]

    def say(self, key: str, **parameters: object) -> str:
        return block(Paragraph(TEXTS.rich(f"feedback.{key}", self.lang, **parameters)))

    def mark(self, question: QuestionResult, label: str = "") -> str:
        score, most = question.score, question.max_score
        if score is None:
            return f'<span class="mark">{label}{inline(TEXTS.text("feedback.pending", self.lang))}</span>'
        kind = "full" if score >= most else "part" if score > 0 else "none"
        return f'<span class="mark {kind}">{label}{_fraction(score, most)}</span>'

    def notes(self, name: str | None) -> str:
        """Those on one question, or with None those on more than one."""
        wanted = name and (cell_key(self.notebook, name),)
        return "".join(
            block(Note(found.remark.text(self.lang)))
            for found in self.findings
            if (found.cells == wanted if name else len(found.cells) != 1)
        )

    def summary(self) -> str:
        result = self.result
        total = inline(TEXTS.text("feedback.pending", self.lang))
        if result.out_of_20 is not None:
            total = _fraction(result.out_of_20, 20)
        name = (
            f"<div><h1><bdi>{inline(self.preface.title)}</bdi></h1><bdi>{escape(result.student)}</bdi></div>"
        )
        lines = [f'<header>{name}<div class="total">{total}</div></header>']
        if result.score is not None and result.max_score != 20:
            lines.append(self.say("points", score=result.score, most=result.max_score))
        if result.late_penalty:
            lines.append(self.say("late", points=result.late_penalty))
        if result.status == "needs-attention":
            lines.append(self.say("unsettled" if result.score is not None else "unmarked"))
        if result.pending and result.score is not None:
            lines.append(self.say("pending_points", points=result.pending))
        links = "".join(
            f'<a href="#q{place}">{self.mark(self.questions[one.name], _short(one.title))}</a>'
            for place, one in enumerate(self.sections)
        )
        return "".join([*lines, self.notes(None), self.preface.feedback, f"<nav>{links}</nav>"])

    def section(self, place: int, section: Section) -> str:
        question = self.questions[section.name]
        lines = [f"<h2><span>{inline(section.title)}</span>{self.mark(question)}</h2>", section.work]
        lines.append(self.notes(section.name))
        if question.manual:
            lines.append(self.say("by_instructor"))
        if question.comment:
            lines += [
                self.say("comment"),
                f'<pre class="comment" dir="auto">{escape(question.comment)}</pre>',
            ]
        return f'<section id="q{place}">{"".join(lines)}{section.feedback}</section>'

    def html(self, stamp: str) -> str:
        where = f'lang="{self.lang}" dir="{direction(self.lang)}"'
        sections = "\n".join(self.section(place, one) for place, one in enumerate(self.sections))
        return (
            f'{stamp}<html {where}><head><meta charset="utf-8">'
            f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{escape(self.preface.title)}</title><style>{_style()}</style></head>\n"
            f'<body class="tanabbu-page"><div class="tanabbu">{self.summary()}\n'
            f"{sections}</div></body></html>\n"
        )


def _begins(path: Path, text: str) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(len(text)) == text.encode()
    except FileNotFoundError:
        return False


def _write_pages(course: Course, result: StudentResult, outcome: Outcome) -> None:
    folder = course.folder("feedback", result.student)
    state = repr((result.status, result.score, result.late_penalty, result.questions, outcome))
    stamp = f"<!doctype html><!-- {sha256(state.encode()).hexdigest()} -->\n"
    pages = {question.notebook: folder / f"{question.notebook}.html" for question in result.questions}
    if all(_begins(path, stamp) for path in pages.values()):
        return
    folder.mkdir(parents=True, exist_ok=True)
    # `nbgrader release_feedback` finds the student's submission by these.
    for name in (TIMESTAMP, SECRET):
        if (origin := course.folder("autograded", result.student) / name).is_file():
            shutil.copyfile(origin, folder / name)
    for notebook, sections in load_sections(course, result.student).items():
        if notebook in pages:
            html = _Page(result, outcome, notebook, sections).html(stamp)
            write_whole(pages[notebook], html.encode("utf-8", "replace"))


def refresh(course: Course) -> list[StudentResult]:
    update_gradebook(course)
    results = results_of(course)
    for result in results:
        if (outcome := load_outcome(course, result.student)) and has_sections(course, result.student):
            _write_pages(course, result, outcome)
    return results


def refresh_feedback(classroom: ClassFolder, assignment: str) -> list[StudentResult]:
    """The class's results, once late penalties and pages have caught up with the instructor's marks."""
    return refresh(Course(classroom, assignment))
