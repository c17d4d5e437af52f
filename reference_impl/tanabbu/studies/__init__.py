"""A full study of one series: tests, a held-out comparison of methods, and a forecast with intervals.

The figures come from `outliers`, `season`, `smoothing` and `intervals`, joined in `recommendation`, and from
`trend` and `comparison`; `base` holds them. The words come from `cautions` and `report`, which `files` and
`notebook` write out. `whole` runs the study and presents it.
"""

from tanabbu.studies.whole import Study, study

__all__ = ["Study", "study"]
