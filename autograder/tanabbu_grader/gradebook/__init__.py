"""What is kept of each graded submission, and nbgrader's database of marks."""
