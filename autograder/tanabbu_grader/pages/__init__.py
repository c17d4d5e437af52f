"""The homework as one web page: writing it, and reading what it hands in. The site shares its boxes."""
