"""Reading tables and series as people save them.

From the bottom up: `text` and `decoding`; `numbers`; `delimited`, `workbooks` and `tables`, which give
rows of cells; `labels` and `timeline`, which place rows in time; `grid` and `long_form`, which find
the layout; and `series`, the only module that needs pandas.
"""
