"""The first release's way to draw a series and to judge whether it suits an exercise. Frozen.

That release stored no data, so its students' work is marked on whatever this folder draws again. The
workers and mistakes here are copies of the marker's of that time, which leaves the marker free to change.
tests/released holds them to what they drew.
"""
