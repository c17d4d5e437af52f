"""Assignments and quiz questions written in a form, and saved as the class's ordinary files."""
