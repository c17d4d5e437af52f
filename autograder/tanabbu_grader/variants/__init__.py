"""The data of one student or one paper. Nothing here asks the marker, so no change to it moves any data."""
