"""Runs of steps that several methods share."""
