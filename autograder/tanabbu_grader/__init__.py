"""Questions, marking, running submissions, the gradebook, Moodle and printed papers."""
