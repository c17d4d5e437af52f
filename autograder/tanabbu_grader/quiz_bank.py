"""The public address of `load_bank`."""

from tanabbu_grader.questions.quiz_bank import load_bank

__all__ = ["load_bank"]
