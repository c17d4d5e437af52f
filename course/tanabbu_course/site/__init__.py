"""The built notebooks as web pages that need no server and make no outside request.

`pages.write_site` has each of its `PARTS` add to a `draft.Site`, and then renders and writes the whole.
"""
