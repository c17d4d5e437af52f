"""The quiz bank and numeric variants as Moodle XML."""
