"""Exam papers and their keys, from the definitions that the notebooks use."""
