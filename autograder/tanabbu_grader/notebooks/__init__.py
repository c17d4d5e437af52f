"""The notebook as a delivery: writing it, and reading it back into a `Submission`."""
