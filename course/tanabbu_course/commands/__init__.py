"""One module per command: its docstring is the help, with `configure(parser)` and `run(args)`.

`tanabbu --help` imports them all, so slow imports belong inside `run`.
"""
