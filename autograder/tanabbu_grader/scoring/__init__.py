"""From a `Submission`, however it was delivered, to a score for each part."""
