"""The instructor's pages, over the same functions as the commands. `server.PAGES` lists their modules."""
