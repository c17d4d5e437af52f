"""From whatever a student handed in to a clean notebook in the shape of the release."""
