"""Scenarios built from other formats."""
