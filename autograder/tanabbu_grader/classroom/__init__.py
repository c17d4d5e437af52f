"""An instructor's class folder, and releasing assignments in it."""
