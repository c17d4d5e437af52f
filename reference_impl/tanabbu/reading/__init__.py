"""Reading tables and series as people save them.

From the bottom up: `text` and `decoding`; `numbers` and `labels`, which read one cell; `delimited`,
`workbooks` and `tables`, which give rows of cells; `entries`, `grid`, `time_columns` and `long_form`,
which find the layout; `values`, `axis` and `filling`, which make one regular series of it; and `series`,
the only module that needs pandas.
"""
