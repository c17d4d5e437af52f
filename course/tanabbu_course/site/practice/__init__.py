"""The site as a place to work: practice in boxes, exams against the clock, and a page of progress.

The pages only compare figures with the marker's ranges, which are found when the site is written.
"""
