"""The bank of multiple-choice questions, read from a folder of YAML files."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from pydantic import model_validator

from tanabbu.language import LANGUAGES
from tanabbu_grader.common.texts import refusal
from tanabbu_grader.questions.model import BankQuestion, Option, Text
from tanabbu_grader.questions.schema import Count, Several, Slug, Words, check_options
from tanabbu_grader.questions.validation import Schema, fault, validated
from tanabbu_grader.questions.yaml_files import read_yaml


class BankText(Schema):
    """The bank's texts are in both languages, on one line, and use dollar signs only around formulas."""

    ar: Words
    en: Words

    @property
    def text(self) -> Text:
        return {lang: " ".join(getattr(self, lang).split()) for lang in LANGUAGES}

    @model_validator(mode="after")
    def _has_plain_formulas(self) -> Self:
        for chunks in (words.split("$") for words in self.text.values()):
            if len(chunks) % 2 == 0 or not all(map(str.strip, chunks[1::2])):
                raise fault("bad_formula")
        return self


class BankOption(Schema):
    text: BankText
    why: BankText
    right: bool = False

    @property
    def option(self) -> Option:
        return Option(self.text.text, self.why.text, self.right)


class BankQuestionFields(Schema):
    id: Slug
    axis: Count
    lesson: Slug
    sheet: Count | None = None
    place: Count | None = None
    text: BankText
    options: Several[BankOption]

    @model_validator(mode="after")
    def _can_be_marked(self) -> Self:
        if (self.sheet is None) != (self.place is None):
            raise fault("missing", field="place" if self.sheet else "sheet")
        options = [each.option for each in self.options]
        check_options(options, decided=False)
        if any(len({option.text[lang] for option in options}) < len(options) for lang in LANGUAGES):
            raise fault("same_options")
        return self


class BankFile(Schema):
    format: Count
    questions: Several[BankQuestionFields]


@dataclass(frozen=True)
class Bank:
    questions: tuple[BankQuestion, ...]

    def __iter__(self) -> Iterator[BankQuestion]:
        return iter(self.questions)

    def __len__(self) -> int:
        return len(self.questions)

    def __getitem__(self, question_id: str) -> BankQuestion:
        for question in self:
            if question.id == question_id:
                return question
        raise refusal("quiz_bank.no_such_question", id=question_id)

    def sheet(self, number: int) -> tuple[BankQuestion, ...]:
        on_sheet = (question for question in self if question.sheet == number)
        return tuple(sorted(on_sheet, key=lambda question: question.place or 0))

    def axis(self, number: int) -> tuple[BankQuestion, ...]:
        return tuple(question for question in self if question.axis == number)

    def lesson(self, name: str) -> tuple[BankQuestion, ...]:
        return tuple(question for question in self if question.lesson == name)


def _questions(path: Path) -> Iterator[BankQuestion]:
    for each in validated(BankFile, read_yaml(path), path.name).questions:
        yield BankQuestion(
            id=each.id,
            text=each.text.text,
            points=1.0,
            hint=None,
            options=tuple(fields.option for fields in each.options),
            decision=None,
            lesson=each.lesson,
            axis=each.axis,
            sheet=each.sheet,
            place=each.place,
        )


def load_bank(folder: Path | str) -> Bank:
    """Read and check a quiz bank.

    folder: where its `.yaml` files lie.

    Returns every question, in the order of the files' names.
    """
    paths = sorted(path for path in Path(folder).glob("*.y*ml") if not path.name.startswith("."))
    if not paths:
        raise refusal("quiz_bank.no_files", folder=folder)
    questions: list[BankQuestion] = []
    holders: dict[object, str] = {}
    for path in paths:
        for question in _questions(path):
            where = f"{path.name}, {question.id}"
            seat = (question.sheet, question.place) if question.sheet else None
            for key, claim in (("same_id", question.id), ("same_place", seat)):
                if claim and claim in holders:
                    raise refusal(f"quiz_bank.{key}", where=where, other=holders[claim])
                holders[claim] = where
            questions.append(question)
    return Bank(tuple(questions))
