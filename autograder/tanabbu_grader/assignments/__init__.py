"""Assignments: their definitions, the notebooks made from them, and how answers are harvested and marked."""
