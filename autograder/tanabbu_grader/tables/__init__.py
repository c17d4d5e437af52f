"""Spreadsheets that people bring, and the table of answers as a delivery."""
