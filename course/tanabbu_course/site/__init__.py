"""The built notebooks as web pages that need no server and make no outside request."""
