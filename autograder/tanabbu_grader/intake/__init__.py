"""Taking in what the instructor brings, and tying each person's files to a student."""
