"""A full study of one series: tests, a held-out comparison of methods, and a forecast with intervals.

The figures come from `outliers`, `season`, `smoothing` and `intervals`, joined in `recommendation`, and from
`trend`, `comparison` and `cautions`. The words come from `report`, which `files` and `notebook` write out.
"""

from tanabbu.studies.whole import Study, study

__all__ = ["Study", "study"]
