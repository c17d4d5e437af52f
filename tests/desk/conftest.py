"""The `desk` fixture is in tests/conftest.py, so that browser tests have it too."""
