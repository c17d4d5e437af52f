"""The instructor's pages, over the same functions as the commands. Each module of `server.PAGES` adds some."""
