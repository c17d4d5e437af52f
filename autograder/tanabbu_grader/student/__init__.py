"""What runs in a student's own notebook: their data, self-checks, practice, and nbgrader's hidden test."""
