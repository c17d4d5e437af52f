"""From lessons as authored to notebooks in both languages."""
